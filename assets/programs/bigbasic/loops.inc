; FOR and NEXT. A loop's frame on the stack is:
;
;   variable's address (2)  step (4)  limit (4)  the place to go back to (2)

FRAME   EQU     12

; Points HL at the frame for the variable at DE, or the latest if DE is 0. With
; none, it sets carry and HL is at the first frame that is not a loop's.
FINDFR: LXI     H,2
        DAD     SP
FNDF1:  INX     H
        MOV     A,M
        DCX     H
        CPI     1
        RC
        CMP     D
        JNZ     FNDF2
        MOV     A,M
        CMP     E
        RZ
FNDF2:  MOV     A,D
        ORA     A
        RZ
        LXI     B,FRAME
        DAD     B
        JMP     FNDF1

; Steps over a loop's variable, and gives its address in DE.
LOOPER: MOV     A,M
        SUI     TVAR
        CPI     DOLLAR
        JNC     SYNTAX
        INX     H
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        RET

; The body is always run once. A new loop on a variable ends the old one.
FOR:    PUSH    H
        CALL    LOOPER
        XCHG
        SHLD    LOOPAT
        POP     H
        CALL    ASSIGN
        LHLD    LOOPAT
        XCHG
        CALL    FINDFR
        JC      FOR1
        LXI     B,FRAME
        DAD     B
        SPHL
FOR1:   LHLD    PTR
        MVI     A,TTO
        CALL    NEED
        PUSH    H               ; holds a place, which is filled in below
        CALL    NUMBER
        PUSH    B
        PUSH    D
        LXI     B,ONEHI
        LXI     D,0
        MOV     A,M
        CPI     TSTEP
        JNZ     FOR2
        INX     H
        CALL    NUMBER
FOR2:   PUSH    B
        PUSH    D
        XCHG
        LHLD    LOOPAT
        PUSH    H
        LXI     H,FRAME-2
        DAD     SP
        MOV     M,E
        INX     H
        MOV     M,D
        XCHG
        JMP     DONE

NEXT:   LXI     D,0
        MOV     A,M
        CPI     TELSE
NEXT1:  CC      LOOPER
        SHLD    PTR
        CALL    FINDFR
        JC      NOFOR
        SPHL                    ; drops any inner loops
        POP     H
        POP     D
        POP     B
        PUSH    B
        PUSH    D
        PUSH    H
        CALL    ADDM
        POP     H
        PUSH    H
        CALL    STORE
        LXI     H,6
        DAD     SP
        CALL    MEMARG
        CALL    FCMP            ; the limit against the variable
        LXI     H,5
        DAD     SP
        MOV     B,A
        MOV     A,M
        ORA     A
        MVI     A,EQUAL
        JZ      NEXT2
        DCX     H
        MOV     A,M
        RAL
        MVI     A,LESS
        JNC     NEXT2
        MVI     A,MORE
NEXT2:  CMP     B
        JZ      NEXT3
        LXI     H,FRAME-2
        DAD     SP
        MOV     A,M
        INX     H
        MOV     H,M
        MOV     L,A
        JMP     DONE
NEXT3:  LXI     H,FRAME
        DAD     SP
        SPHL
        LHLD    PTR
        MOV     A,M
        CPI     TCOMMA
        JNZ     DONE
        INX     H
        STC
        JMP     NEXT1

NOFOR:  CALL    FAULT
        DB      'NEXT WITHOUT FOR',0
