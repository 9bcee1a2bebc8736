10 REM Finds the primes below 1000 with the sieve of Eratosthenes.
20 N=1000
30 REM @(I) becomes 1 once I is known to have a factor.
40 FOR I=2 TO N-1
50   IF @(I) THEN 100
60   PRINT I,: C=C+1
70   IF C MOD 9=0 THEN PRINT
80   IF I>N/I THEN 100
90   FOR J=I*I TO N-1 STEP I: @(J)=1: NEXT J
100 NEXT I
110 PRINT: PRINT "There are ";C;" primes below ";N;"."
