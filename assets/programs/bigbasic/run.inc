; The heart of the interpreter, and the statements that steer it.
;
; Between statements the stack holds only frames, over a word of 0. A GOSUB's
; frame is a small number and the place to come back to. A FOR's is in
; loops.inc. Every statement ends by jumping to DONE or STATE.

CALLED  EQU     1               ; the number in a frame made by GOSUB itself

; A statement has been done, and HL should be at its end.
DONE:   MOV     A,M
        INX     H
        CPI     TCOLON
        JZ      STATE
        CPI     TEOL
        JNZ     DONE1
NEWLN:  MOV     E,M             ; step over the trailer and the next line's header
        INX     H
        MOV     D,M
        DAD     D

; A statement begins at HL. This is the only place where events are noticed.
STATE:  LDA     EVENT
        ORA     A
        JNZ     HAPPEN
STAT1:  MOV     A,M
        INX     H
        CPI     TVAR            ; the commonest statement gets the shortest way
        JZ      LETVAR
        CPI     TLET
        JC      STAT2

; Goes to the routine for the token in A. Keeps BC and HL.
OBEY:   XCHG
        MOV     L,A
        MVI     H,DOERS SHR 8
        MOV     A,M
        INR     H
        MOV     H,M
        MOV     L,A
        PUSH    H               ; RET will jump to it
        XCHG
        RET

STAT2:  CPI     TABS            ; it is a variable of another kind, or a mistake
        JC      SYNBAK
        CPI     TVAR
        JC      NOSUCH
        DCX     H
        JMP     LET
DONE1:  CPI     TELSE
        JNC     OBEY
        JMP     SYNBAK

REMARK: CALL    SKIP1
        JMP     DONE

; To come upon ELSE is to have done the part after THEN.
SKIPLN: CALL    TOEOL
        JMP     DONE

DOIF:   MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        XCHG
        DAD     D
        PUSH    H
        XCHG                    ; where to go if it is false
        MVI     A,TXOR
        CALL    EVALTO
        JC      MISFIT
        MOV     A,M
        CPI     TCOMMA
        JNZ     DOIF1
        INX     H
DOIF1:  MOV     A,M
        CPI     TGOTO
        JZ      DOIF2
        CPI     TTHEN
        JNZ     SYNTAX
        INX     H
DOIF2:  POP     D
        MOV     A,B             ; any number but 0 is true
        ORA     A
        JNZ     STAT1
        XCHG                    ; it is false
        MOV     A,M
        INX     H
        CPI     TEOL
        JZ      NEWLN
        JMP     STAT1

JUMP:   DCX     H
GOTO:   CALL    TARGET
        XCHG
        JMP     STATE

; Steps over a line number, and points DE at that line's first token. The line
; is sought only once, and then its symbol remembers.
TARGET: MOV     A,M
        CPI     TLINE
        JNZ     SYNTAX
        INX     H
        MOV     C,M
        INX     H
        MOV     B,M
        INX     H
        LDAX    B
        MOV     E,A
        INX     B
        LDAX    B
        MOV     D,A
        ORA     A
        RNZ                     ; the symbol knew
        SHLD    PTR
        PUSH    B
        DCX     B
        MOV     D,B
        MOV     E,C
        CALL    SYMNO
        CALL    FINDLN
        JNZ     NOLINE
        CALL    NUMOF
        JZ      NOLINE
        LXI     D,HEADER
        DAD     D
        XCHG
        POP     H               ; tell the symbol
        MOV     M,D
        DCX     H
        MOV     M,E
        LHLD    PTR
        RET
NOLINE: CALL    FAULT
        DB      'NO SUCH LINE',0

GOSUB:  CALL    TARGET
        PUSH    D
        CALL    TOEND
        MVI     C,CALLED

; Makes a frame of kind C that returns to HL, and goes to the place on the stack.
ENTER:  CALL    ROOM
        XTHL
        MVI     B,0
        PUSH    B
        JMP     STATE

; Any loops that the subroutine left unfinished are dropped.
RETURN: CALL    ATEND
        SHLD    PTR
        LXI     D,0FFFFH
        CALL    FINDFR          ; no variable lies there
        MOV     A,M             ; is that a GOSUB's frame, or the stack's end?
        ORA     A
        JZ      NOSUB
        SPHL
        POP     B
        POP     H
        CPI     CALLED
        JZ      DONE
        JMP     RESUME
NOSUB:  CALL    FAULT
        DB      'RETURN WITHOUT GOSUB',0

ON:     CALL    GETBYT
        MOV     A,M
        CPI     TGOTO
        JZ      ON1
        CPI     TGOSUB
        JNZ     SYNTAX
ON1:    MOV     B,A
        MOV     C,E
ON2:    INX     H               ; count along the list
        DCR     C
        JZ      ON3
        MOV     A,M
        CPI     TLINE
        JNZ     SYNTAX
        CALL    SKIP
        MOV     A,M
        CPI     TCOMMA
        JZ      ON2
        JMP     DONE
ON3:    MOV     A,B
        CPI     TGOTO
        JZ      GOTO
        JMP     GOSUB

STOP:   CALL    ATEND
        CALL    PAUSE
        DCX     H
        JMP     BREA1
BREAK:  CALL    PAUSE
BREA1:  CALL    FRESH
        CALL    SAY
        DB      'BREAK',0
        CALL    WHERE
        JMP     READY

DOEND:  CALL    ATEND
        CALL    PAUSE
        JMP     READY

; The last line has been run, so there is nothing to go on with.
FINISH: MOV     A,H
        CPI     PROGRM SHR 8
        JC      READY
        LXI     H,0
        SHLD    CONTAT
        JMP     READY

; Notes HL as the place for CONT, unless it is in a direct command.
PAUSE:  MOV     A,H
        CPI     PROGRM SHR 8
        RC
        SHLD    CONTAT
        RET

CONT:   CALL    ATEND
        SHLD    PTR
        LHLD    CONTAT
        MOV     A,H
        STA     EVENT
        ORA     A
        JNZ     STATE
        CALL    FAULT
        DB      'NOTHING TO CONTINUE',0

; A new direct command is about to replace the last. Any frame that would
; return into that one is sent to NOWHER.
DISOWN: LXI     H,2
        DAD     SP
DISO1:  MOV     A,M
        INX     H
        ORA     M
        RZ
        MOV     A,M
        ORA     A
        LXI     D,2
        JZ      DISO2
        LXI     D,FRAME-2
DISO2:  DAD     D
        MOV     A,M
        CPI     PROGRM SHR 8
        JNC     DISO3
        MVI     M,NOWHER SHR 8
        DCX     H
        MVI     M,NOWHER AND 0FFH
        INX     H
DISO3:  INX     H
        JMP     DISO1
NOWHER: DB      TCOLON,TFINIS
