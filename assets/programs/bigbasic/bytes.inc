; Small helpers for characters, addresses and blocks.

; These set carry if A is of that kind. They keep all but the flags.
ALNUM:  CALL    DIGIT
        RC
LETTER: PUSH    B
        MOV     B,A
        ORI     20H
        SUI     'a'
        CPI     26
        MOV     A,B
        POP     B
        RET
DIGIT:  CPI     '0'
        CMC
        RNC
        CPI     '9'+1
        RET

; Sets carry if A is a hex digit, and then gives its value.
HEXDIG: SUI     '0'
        CPI     10
        RC
        ADI     '0'
        ORI     20H
        SUI     'a'
        CPI     6
        RNC
        ADI     10
        STC
        RET

UPPER:  CPI     'a'
        RC
        CPI     'z'+1
        RNC
        SUI     20H
        RET

; Steps HL over spaces, and gives the character after them.
PASSBY: MOV     A,M
        CPI     ' '
        RNZ
        INX     H
        JMP     PASSBY

; Compares HL with DE, as CMP would. Keeps BC, DE and HL.
CMPHD:  MOV     A,H
        CMP     D
        RNZ
        MOV     A,L
        CMP     E
        RET

; Takes DE from HL.
SUBHD:  MOV     A,L
        SUB     E
        MOV     L,A
        MOV     A,H
        SBB     D
        MOV     H,A
        RET

NEGDE:  XRA     A
        SUB     E
        MOV     E,A
        SBB     A
        SUB     D
        MOV     D,A
        RET

; These copy B bytes, or BC, from HL to DE, and leave both after them.
COPY:   INR     B
        DCR     B
        RZ
COPY1:  MOV     A,M
        STAX    D
        INX     H
        INX     D
        DCR     B
        JNZ     COPY1
        RET
MOVE:   MOV     A,B
        ORA     C
        RZ
        MOV     A,M
        STAX    D
        INX     H
        INX     D
        DCX     B
        JMP     MOVE

; Clears BC bytes at HL, and leaves HL after them. Keeps DE.
ZEROS:  MOV     A,B
        ORA     C
        RZ
        MVI     M,0
        INX     H
        DCX     B
        JMP     ZEROS
