#include "base/omissions.h"

#include "base/diagnostic.h"

bool report_if_omitted(const char *name)
{
    static const char omitted[] = "lj4 grolj4 lbp grolbp X75 X75-12 X100 X100-12 gxditview chem";
    if (!span_is_among(span_of(name), omitted))
        return false;
    report_error(NULL,
                 "%s is not included in croff; to use groff's, install groff, put its programs on "
                 "PATH after croff's, and name its font and tmac folders with -F and -M",
                 name);
    return true;
}
