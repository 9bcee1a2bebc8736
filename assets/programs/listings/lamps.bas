10 REM Shows the sense switches as a row of lamps on the screen.
20 PRINT "Move switches A15 to A8. Ctrl-C stops.": PRINT
30 FOR I=15 TO 8 STEP -1: PRINT TAB(75-5*I);"A";I;: NEXT I: PRINT
40 L=-1
50 S=INP(255): IF S=L THEN 50
60 L=S: B=128: PRINT CHR$(13);
70 FOR I=1 TO 8
80   IF S AND B THEN PRINT "(";CHR$(27);"[91m*";CHR$(27);"[0m)  ";
90   IF (S AND B)=0 THEN PRINT "( )  ";
100   B=B/2
110 NEXT I
120 PRINT "= ";S;"  ";
130 GOTO 50
