10 REM Stopwatch: Both interrupts, in ten lines of BASIC.
20 REM To play: The space bar stops and starts it, L notes a lap and Q quits.
30 REM The main program is line 120 alone: interrupts do all the rest.
40 REM
100 PRINT:PRINT "SPACE STOPS AND STARTS, L NOTES A LAP, Q QUITS."
110 G=-1:ON TIMER(.1) GOSUB 200:ON KEY GOSUB 300
120 GOTO 120
200 T=T+1:M=INT(T/600):PRINT CHR$(13);
210 PRINT USING "### MIN ##.# SEC";M;(T-600*M)/10;:RETURN
300 K=ASC(INKEY$) OR 32
310 IF K=32 THEN G=NOT G:IF G THEN TIMER ON ELSE TIMER OFF
320 IF K=ASC("l") THEN N=N+1:PRINT "  LAP";N
330 IF K=ASC("q") THEN END
340 RETURN
