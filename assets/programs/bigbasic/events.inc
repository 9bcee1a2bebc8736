; ON TIMER and ON KEY. An interrupt may come in the middle of anything, so its
; handler only leaves a note and sets EVENT. Before the next statement, BASIC
; sees that, and makes a GOSUB of it.
;
; TIMER and KEYS each hold a state and then the place of the subroutine.

ARMED   EQU     1
BUSY    EQU     2               ; its subroutine has not returned yet
TICKED  EQU     2               ; the numbers in their frames
KEYED   EQU     3

; The clock's interrupt handler, 60 times a second while the timer is on.
TICK:   PUSH    PSW
        PUSH    H
        MVI     A,VION+CLKON+CLKOK
        OUT     VI
        LHLD    TICKS           ; count down
        DCX     H
        MOV     A,H
        ORA     L
        JNZ     TICK1
        INR     A
        STA     DUE
        STA     EVENT
        LHLD    PERIOD
TICK1:  SHLD    TICKS
        POP     H
        POP     PSW
        EI
        RET

; Runs the clock only if it is wanted, so that an idle machine is truly idle.
; Keeps BC, DE and HL.
CLOCK:  LDA     TIMER
        ANI     ARMED
        MVI     A,VION+CLKON
        JNZ     CLOC1
NOCLOK: MVI     A,VION+CLKOK
CLOC1:  OUT     VI
        RET

HAPPEN: XRA     A
        STA     EVENT
        LDA     BROKEN
        ORA     A
        JNZ     BREAK
        MOV     A,H             ; a direct command is never interrupted
        CPI     PROGRM SHR 8
        JC      STAT1
        LDA     TIMER           ; is the timer on, and due?
        CPI     ARMED
        JNZ     HAPP1
        LDA     DUE
        ORA     A
        JZ      HAPP1
        XRA     A
        STA     DUE
        LXI     D,TIMER
        MVI     C,TICKED
        JMP     HAPP2
HAPP1:  LDA     KEYS            ; or ON KEY, with a key waiting?
        CPI     ARMED
        JNZ     STAT1
        CALL    ANYKEY
        JZ      STAT1
        LDA     TAIL
        STA     KEYWAS
        LXI     D,KEYS
        MVI     C,KEYED
HAPP2:  XCHG                    ; make a GOSUB of it
        MVI     M,ARMED+BUSY
        INX     H
        MOV     A,M
        INX     H
        MOV     H,M
        MOV     L,A
        PUSH    H
        XCHG
        MVI     A,1             ; the other may be due as well
        STA     EVENT
        JMP     ENTER

; RETURN has met the frame numbered A, which goes back to a statement at HL.
RESUME: STA     EVENT
        LXI     D,TIMER
        CPI     TICKED
        JZ      RESU1
        LDA     TAIL
        MOV     B,A
        LDA     KEYWAS
        CMP     B
        CZ      POLL            ; a key that was not read must not call again
        LXI     D,KEYS
RESU1:  LDAX    D
        ANI     ARMED
        STAX    D
        JMP     STATE

; ON TIMER(seconds) GOSUB line.
ONTIME: CALL    NESTED
        JC      MISFIT
        SHLD    PTR
        LXI     H,SIXTY         ; seconds to ticks
        CALL    MULM
        CALL    NEARST
        CALL    WHOLE
        MOV     A,C
        ORA     A
        JM      BADVAL
        MOV     A,D
        ORA     E
        JNZ     ONTI1
        INX     D
ONTI1:  PUSH    D
        LHLD    PTR
        MVI     A,TGOSUB
        CALL    NEED
        CALL    TARGET
        MVI     A,VION+CLKRS+CLKOK
        OUT     VI
        XCHG
        SHLD    TIMER+1
        POP     H
        SHLD    PERIOD
        SHLD    TICKS
        XCHG
        XRA     A
        STA     DUE
        STA     TIMER
TIMON:  LXI     D,TIMER
        JMP     ARM

ONKEY:  CALL    TARGET
        XCHG
        SHLD    KEYS+1
        XCHG
        XRA     A
        STA     KEYS
KEYON:  LXI     D,KEYS
ARM:    INX     D
        INX     D
        LDAX    D
        DCX     D
        DCX     D
        ORA     A
        JZ      DONE            ; it has no line
        STA     EVENT
        LDAX    D
        ORI     ARMED
        JMP     SWITCH

TIMOFF: LXI     D,TIMER
        JMP     DISARM
KEYOFF: LXI     D,KEYS
DISARM: LDAX    D
        ANI     BUSY
SWITCH: STAX    D
        CALL    CLOCK
        JMP     DONE

; INKEY$ is the next key, or nothing.
INKEYS: SHLD    PTR
        CALL    POLL
        MOV     C,A
        MVI     A,0
        JZ      FILLED
        INR     A
        JMP     FILLED
