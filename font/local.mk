nobase_dist_pkgdata_DATA += \
    font/devascii/B font/devascii/BI font/devascii/DESC font/devascii/I font/devascii/R \
    font/devlatin1/B font/devlatin1/BI font/devlatin1/DESC font/devlatin1/I font/devlatin1/R \
    font/devps/AB font/devps/ABI font/devps/AI font/devps/AR font/devps/BMB font/devps/BMBI \
    font/devps/BMI font/devps/BMR font/devps/CB font/devps/CBI font/devps/CI font/devps/CR \
    font/devps/DESC font/devps/EURO font/devps/HB font/devps/HBI font/devps/HI font/devps/HNB \
    font/devps/HNBI font/devps/HNI font/devps/HNR font/devps/HR font/devps/NB font/devps/NBI \
    font/devps/NI font/devps/NR font/devps/PB font/devps/PBI font/devps/PI font/devps/PR \
    font/devps/S font/devps/SS font/devps/TB font/devps/TBI font/devps/TI font/devps/TR \
    font/devps/ZCMI font/devps/ZD font/devps/ZDR font/devps/dingbats-reverse.ps \
    font/devps/download font/devps/euro.pfa font/devps/symbol-slanted.ps font/devps/text.enc \
    font/devutf8/B font/devutf8/BI font/devutf8/DESC font/devutf8/I font/devutf8/R

EXTRA_DIST += font/tools
