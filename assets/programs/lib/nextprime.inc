; Finding primes and printing them in columns. It needs print.inc, and keeps
; nothing in memory but on the stack.

; Steps HL on to the next prime, or back to 2 after the last that fits in 16
; bits. Start it from 1. Changes A, B and C.
NEXTPRIME:
        INX     H
        MOV     A,H
        ORA     L
        JNZ     NEXP1
        MVI     L,2
NEXP1:  MVI     C,2             ; the divisors: 2, 3, 5, 7, 9...
NEXP2:  PUSH    H
        XRA     A
        MVI     B,16
NEXP3:  DAD     H               ; long division, a bit at a time, leaves the
        RAL                     ; quotient in HL and the remainder in A
        JC      NEXP4
        CMP     C
        JC      NEXP5
NEXP4:  SUB     C
        INR     L
NEXP5:  DCR     B
        JNZ     NEXP3
        MOV     B,A
        MOV     A,L
        SUB     C
        MOV     A,H
        SBI     0
        POP     H
        RC                      ; quotient below divisor: past the square root
        MOV     A,B
        ORA     A
        JZ      NEXTPRIME       ; it divides exactly
        INR     C
        RZ                      ; no 16-bit number has a root above 255
        MOV     A,C
        ORI     1
        MOV     C,A
        JMP     NEXP2

; Prints HL in decimal, at the right of seven columns. Changes A, B and C.
PUTWIDE:
        CALL    SAY
        DB      '  ',0
        LXI     B,-10000
        CALL    PUTW1
        LXI     B,-1000
        CALL    PUTW1
        LXI     B,-100
        CALL    PUTW1
        LXI     B,-10
        CALL    PUTW1
        JMP     PUTDE
PUTW1:  PUSH    H               ; a space, if HL is too small for this place
        DAD     B
        POP     H
        RC
        MVI     A,' '
        JMP     PUTCH
