; From a number to decimal digits.

; Puts the first A digits of the number in DIGBUF, and in DECADE the power of
; ten that the first stands for. A is 6 or 7. The number is scaled until it is a
; whole number of just that many digits.
DECIML: STA     WANTED
        CALL    FABS
        LXI     H,WORK
        CALL    STORE
        LXI     H,DIGBUF
        MVI     A,7
DECI0:  MVI     M,'0'
        INX     H
        DCR     A
        JNZ     DECI0
        DCR     A
        STA     DECADE
        MOV     A,B
        ORA     A
        RZ
        LXI     D,77            ; a power of two is 77/256 of a power of ten
        CALL    MUL8
        LXI     D,-129*77-8
        DAD     D
        MOV     A,H             ; which may be one too few
DECI1:  STA     DECADE
        MOV     B,A
        LDA     WANTED
        SUB     B
        DCR     A
        LXI     H,WORK
        CALL    LOAD
        CALL    SCALE
        MVI     A,INTPOW
        SUB     B
        JC      DECI2
        MOV     L,A             ; round it to a whole number
        CALL    SHIFT
        MOV     A,B
        RAL
        MOV     A,E
        ACI     0
        MOV     E,A
        MOV     A,D
        ACI     0
        MOV     D,A
        MOV     A,C
        ACI     0
        MOV     C,A
        JC      DECI2
        LXI     H,UNITS
        LDA     WANTED
        CPI     7
        JZ      DECI3
        LXI     H,UNITS+3
DECI3:  CALL    GOESIN          ; has it a digit too many?
        CPI     '0'
        JZ      DECI4
DECI2:  LDA     DECADE
        INR     A
        JMP     DECI1
DECI4:  PUSH    H
        LXI     H,DIGBUF
DECI6:  XTHL                    ; one digit each time round
        CALL    GOESIN
        XTHL
        MOV     M,A
        INX     H
        MOV     A,C
        ORA     D
        ORA     E
        JNZ     DECI6
        POP     H
        RET

; Takes the unit at HL out of CDE as often as it goes, and gives that as a
; digit. Leaves HL at the next unit.
GOESIN: MOV     A,C
        MOV     C,M
        INX     H
        MOV     B,M
        INX     H
        PUSH    H
        MOV     H,M
        XCHG                    ; A and HL are the number, D and BC the unit
        MVI     E,'0'-1
GOES1:  INR     E
        DAD     B
        ADC     D
        JC      GOES1
        PUSH    PSW             ; that was once too often
        MOV     A,L
        SUB     C
        MOV     L,A
        MOV     A,H
        SBB     B
        MOV     H,A
        POP     B
        MOV     A,B
        SBB     D
        MOV     C,A
        MOV     A,E
        XCHG
        POP     H
        INX     H
        RET

; Puts the number in NUMBUF as PRINT shows it, and gives that in HL and its
; length in B. From .01 up to 999999 it has no power of ten.
FORMAT: LXI     H,NUMBUF
        MVI     M,' '
        MOV     A,B
        ORA     A
        JNZ     FORM1
        INX     H
        MVI     M,'0'
        DCX     H
        MVI     B,2
        RET
FORM1:  MOV     A,C
        ORA     A
        JP      FORM2
        MVI     M,'-'
FORM2:  MVI     A,6
        CALL    DECIML
        LXI     H,DIGBUF+6      ; pass over the zeros at the end
        MVI     B,7
FORM3:  DCX     H               ; B becomes the number of digits that matter
        DCR     B
        MOV     A,M
        CPI     '0'
        JZ      FORM3
        LXI     H,NUMBUF+1
        LXI     D,DIGBUF
        LDA     DECADE
        ADI     2
        CPI     8
        PUSH    PSW
        JC      FORM4
        MVI     A,2
FORM4:  DCR     A               ; this many go before the point
        MOV     C,A
        JP      FORM5
        MVI     M,'.'
        INX     H
        MVI     M,'0'
        INX     H
        JMP     FORM7
FORM5:  CMP     B
        JC      FORM6
        MOV     B,A
FORM6:  MOV     A,C             ; the point, if it goes here
        ORA     A
        JNZ     FORM7
        MVI     M,'.'
        INX     H
FORM7:  LDAX    D
        MOV     M,A
        INX     D
        INX     H
        DCR     C
        DCR     B
        JNZ     FORM6
        POP     PSW
        LDA     DECADE
        CNC     TENTH
        MOV     A,L
        SUI     NUMBUF AND 0FFH
        MOV     B,A
        LXI     H,NUMBUF
        RET

; Puts at HL an E, and the power of ten in A.
TENTH:  MVI     M,'E'
        INX     H
        MVI     M,'+'
        ORA     A
        JP      TNTH1
        MVI     M,'-'
        CMA
        INR     A
TNTH1:  INX     H
        MVI     M,'0'-1
TNTH2:  INR     M
        SUI     10
        JNC     TNTH2
        INX     H
        ADI     '0'+10
        MOV     M,A
        INX     H
        RET
