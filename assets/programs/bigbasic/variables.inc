; Giving a variable a value.

; The short way, for a plain variable whose token has been passed.
LETVAR: MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        MOV     A,M
        CPI     TEQUAL
        JNZ     NOSUCH
        INX     H
        PUSH    D               ; the address waits while the value is worked out
        MVI     A,TXOR
        CALL    EVALTO
        JC      MISFIT
        XTHL
        MOV     M,E
        INX     H
        MOV     M,D
        INX     H
        MOV     M,C
        INX     H
        MOV     M,B
        POP     H
        JMP     DONE

LET:    CALL    ASSIGN
        LHLD    PTR
        JMP     DONE

; Does the assignment at HL, and leaves its end in PTR.
ASSIGN: CALL    PLACE
        PUSH    D
        PUSH    PSW
        MOV     A,M
        CPI     TEQUAL
        JNZ     NOSUCH
        INX     H
        MVI     A,TXOR
        CALL    EVALTO
        SHLD    PTR
        POP     H
        MOV     A,H
        POP     H

; Stores a value at HL, in a variable of the type in A.
PUT:    JC      PUT1
        ORA     A
        JZ      STORE
        CPI     DOLLAR
        JZ      MIXED
        PUSH    H               ; a % variable takes only a whole number
        CALL    SHORT
        CALL    FLOAT
        POP     H
        JMP     STORE
PUT1:   CPI     DOLLAR
        JZ      PUTSTR
        JMP     MIXED

; Steps over any variable. Gives its address in DE, and its type in A.
PLACE:  MOV     A,M
        SUI     TVAR
        CPI     TLET-TVAR
        JNC     SYNTAX
        INX     H
        CPI     TARRAY-TVAR
        JNC     PLCE1
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        RET
PLCE1:  SUI     TARRAY-TVAR
        PUSH    PSW
        CALL    ELEMNT
        POP     PSW
        RET
