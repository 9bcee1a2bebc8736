; Add: Adds two numbers in memory, the classic first program.
; To play: Press STOP, set the toggles to 202 in octal (A7 and A1 up) and
; press EXAMINE. The DATA lamps show the sum of the numbers at 200 and 201.

        ORG     0
AGAIN:  LXI     H,FIRST         ; point at the first number
        MOV     A,M             ; fetch it
        INX     H
        ADD     M               ; add the second
        INX     H
        MOV     M,A             ; store the sum after them
        JMP     AGAIN           ; loop, since STOP cannot end a halt

        ORG     200Q
FIRST:  DB      5
        DB      3
SUM:    DS      1
        END
