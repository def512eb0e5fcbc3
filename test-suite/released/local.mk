# Building these against the installed form of the driver library is the test of its interface.
check_PROGRAMS += test-bin/released-driver test-bin/released-interface
test_bin_released_driver_SOURCES = test-suite/released/driver.c
test_bin_released_driver_LDADD = libcroff-driver.la
nodist_test_bin_released_interface_SOURCES = released-interface.c
test_bin_released_interface_LDADD = libcroff-driver.la
CLEANFILES += released-interface.c

released_folder = $(top_srcdir)/test-suite/released

released-interface.c: $(released_folder)/compare-interface.awk $(released_folder)/interface.h
	$(AM_V_GEN)$(AWK) -f $(released_folder)/compare-interface.awk $(released_folder)/interface.h \
	    >$@.new && mv $@.new $@
