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
        CPI     1               ; a variable's address has a high byte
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
        CALL    NUMBER          ; the limit
        PUSH    B
        PUSH    D
        LXI     B,ONEHI         ; the step is 1, unless STEP says otherwise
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
        MOV     M,E             ; the body begins here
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
        POP     H               ; HL is the variable, and BCDE the step
        POP     D
        POP     B
        PUSH    B
        PUSH    D
        PUSH    H
        MOV     A,B
        SUI     ONEHI SHR 8
        ORA     C
        ORA     D
        ORA     E
        JZ      BYONE
NEXT4:  POP     H               ; add the step
        PUSH    H
        CALL    ADDM
        POP     H
        PUSH    H
        CALL    STORE
        LXI     H,6
        DAD     SP
        CALL    MEMARG
        CALL    FCMP            ; the limit against the variable
        LXI     H,5             ; the step's sign says which answer ends the loop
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
        LXI     H,FRAME-2       ; round again
        DAD     SP
        MOV     A,M
        INX     H
        MOV     H,M
        MOV     L,A
        JMP     DONE
NEXT3:  LXI     H,FRAME         ; it is over, so drop the frame
        DAD     SP
        SPHL
        LHLD    PTR
        MOV     A,M
        CPI     TCOMMA
        JNZ     DONE
        INX     H
        STC
        JMP     NEXT1

; Most loops count upwards by 1. For a variable from 1 to 65535 that is only to
; add one bit to its first two bytes, unless they overflow. And two positive
; numbers compare just as if their four bytes were whole numbers.
BYONE:  INX     H
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        MOV     A,M
        SUI     ONEHI SHR 8     ; which power of two is it?
        CPI     16
        JNC     BYON2
        PUSH    H
        ADD     A
        MOV     C,A
        MVI     B,0
        LXI     H,ONEBIT
        DAD     B
        MOV     A,M
        ADD     E
        MOV     E,A
        INX     H
        MOV     A,M
        ADC     D
        POP     H
        JC      BYON2
        JM      BYON2
        MOV     B,M
        DCX     H
        MOV     M,A
        MOV     C,A
        DCX     H
        MOV     M,E
        DCX     H
        MOV     D,M             ; take the variable from the limit
        LXI     H,6
        DAD     SP
        MOV     A,M
        SUB     D
        INX     H
        MOV     A,M
        SBB     E
        INX     H
        MOV     A,M
        MOV     E,A
        SBB     C
        INX     H
        MOV     A,M
        SBB     B
        JC      NEXT3
        MOV     A,E
        RAL
        JC      NEXT3
        INX     H
        MOV     A,M
        INX     H
        MOV     H,M
        MOV     L,A
        JMP     DONE
BYON2:  CALL    ONE
        JMP     NEXT4

; Where 1 lies in those two bytes, for each power.
ONEBIT: DW      8000H,4000H,2000H,1000H,800H,400H,200H,100H
        DW      80H,40H,20H,10H,8,4,2,1

NOFOR:  CALL    FAULT
        DB      'NEXT WITHOUT FOR',0
