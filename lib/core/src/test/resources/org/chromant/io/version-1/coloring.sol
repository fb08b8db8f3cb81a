c Chromant format version 1
c vertex 1 is José
c vertex 2 is Anna Lee
c vertex 3 is 1001
s col 3
l 1 1
l 2 2
l 3 3
