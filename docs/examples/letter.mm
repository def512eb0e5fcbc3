.\" A business letter.  Format it with: croff letter.mm
.WA "The Secretary" "Riverside Allotment Society"
The Old Pump House
Riverside Lane
.WE
.IA "The Parks Officer" "Borough Council"
Town Hall
Market Square
.IE
.LO SA "Dear Parks Officer,"
.LO SJ "Water for the allotments"
.LT BL
\&
.P
The standpipe at the north gate has leaked since the frost, and a third of our plots now depend on
watering cans.
We ask the council to:
.AL
.LI
replace the standpipe before the sowing season;
.LI
fit a stopcock, so that we can drain the pipe each winter; and
.LI
credit the water that was lost.\*F
.FS
The meter showed 14 cubic metres more than in the same quarter last year.
.FE
.LE
.P
A member can open the gate on any weekday morning.
.FC "Yours faithfully,"
.SG
.NS 5
Meter readings
.NE
