croff-index 1
truncate 6
shortest 3
whole 0
ignore XYZ
folder /home/ann
file 63 946684800 0 2 papers
unindexed 
keys 49
1990 0
1991 1
ann 0
chan 1
frogs 0
lee 0
toads 1
