; BASIC's terminal. The interrupt puts keys into a ring at HEAD, and GETKEY
; takes them out at TAIL. The ring is empty when the two are equal.

CTRLC   EQU     03H
HTAB    EQU     09H
CTRLU   EQU     15H
DEL     EQU     7FH

; Empties the ring and starts the interrupts.
OPEN:   LXI     H,RING
        SHLD    HEAD
        SHLD    TAIL
        XRA     A
        STA     BREAK
        STA     PRIOR
        MVI     A,TTYRS
        OUT     TTYS
        MVI     A,TTY8N+RXINT
        OUT     TTYS
        EI
        RET

; The RST 7 handler. Ctrl-C only raises a flag, which BASIC looks at between
; statements, where it is safe to stop.
KEYIN:  PUSH    PSW
        PUSH    D
        PUSH    H
        IN      TTYS
        ANI     RXRDY
        JZ      STRAY
        LHLD    HEAD
        CALL    ROUND
        XCHG
        LHLD    TAIL
        RST     COMPARE
        JZ      FULL
        LHLD    HEAD
        IN      TTYD
        ANI     7FH
        MOV     M,A
        XCHG
        SHLD    HEAD
        CPI     CTRLC
        JNZ     KEYOUT
        STA     BREAK
        SHLD    TAIL            ; what was typed ahead is called off too
KEYOUT: POP     H
        POP     D
        POP     PSW
        EI
        RET

; With no room, the key stays in the 2SIO until GETKEY has made some. That
; holds up a paste, and also any Ctrl-C behind it; RESET still works.
FULL:   MVI     A,TTY8N
        OUT     TTYS
        JMP     KEYOUT

; An OUT has set another board interrupting. Left on, it would never stop.
STRAY:  OUT     00H             ; the SIO; A is 0
        OUT     06H             ; the cassette
        OUT     VI
        MVI     A,TTY8N
        OUT     TTYS+2          ; the 2SIO's second port
        JMP     KEYOUT

; Moves HL one place round the ring. Changes only A.
ROUND:  INX     H
        MOV     A,H
        CPI     RINGEND/256
        RNZ
        MVI     H,RING/256
        RET

; Sleeps until there is a key, and gives it in A. Keeps BC, DE and HL.
GETKEY: PUSH    B
        PUSH    D
        PUSH    H
GETK1:  DI                      ; or a key could slip in just before the HLT
        LDA     BREAK
        ORA     A
        JNZ     GETK3
        LHLD    HEAD
        XCHG
        LHLD    TAIL
        RST     COMPARE
        JNZ     GETK2
        EI                      ; takes effect only after the next instruction
        HLT
        JMP     GETK1
GETK2:  MOV     E,M
        CALL    ROUND
        SHLD    TAIL
        MVI     A,TTY8N+RXINT   ; in case the ring was full
        OUT     TTYS
        EI
        PUSH    D
        LHLD    SEED            ; what is typed is RND's only source of luck
        MVI     D,0
        DAD     D
        CALL    STIR
        POP     D
        MOV     A,E
        POP     H
        POP     D
        POP     B
        RET
GETK3:  EI
        JMP     EBREAK

; Reads a line into TYPED, ends it with a 0 and points HL at it. Sets carry
; if keys had to be refused. B counts the keys kept, and C marks a refusal.
GETLINE: LXI    H,TYPED
        LXI     B,0
GETL1:  CALL    GETKEY
GETL2:  MOV     E,A
        LDA     PRIOR
        MOV     D,A
        MOV     A,E
        STA     PRIOR
        CPI     CR
        JZ      GETL7
        CPI     LF
        JZ      GETL6
        CPI     BS
        JZ      GETL4
        CPI     DEL
        JZ      GETL4
        CPI     CTRLU
        JZ      GETL5
        CPI     ESC
        JZ      ARROW
        CPI     HTAB
        JNZ     GETL3
        MVI     A,' '
GETL3:  CPI     ' '
        JC      GETL1           ; other control keys mean nothing
        MOV     M,A
        MOV     A,B
        CPI     LONG
        JZ      REFUSE
        MOV     A,M
        CALL    PUTCH
        INX     H
        INR     B
        LDA     COLUMN
        ORA     A
        CZ      CRLF            ; that key filled the row
        JMP     GETL1
GETL4:  CALL    RUBOUT
        JMP     GETL1
GETL5:  CALL    RUBOUT
        JNZ     GETL5
        JMP     GETL1
GETL6:  MOV     A,D
        CPI     CR              ; CR and LF together end only one line
        JZ      GETL1
GETL7:  MVI     M,0
        CALL    CRLF
        LXI     H,TYPED
        MOV     A,C
        RAR
        RET
REFUSE: MVI     C,1
        MVI     A,BELL
        CALL    PUTCH
        JMP     GETL1

; Swallows what an arrow key or the like sends: ESC [ and on to a letter.
ARROW:  CALL    GETKEY
        CPI     '['
        JNZ     GETL2
ARRO1:  CALL    GETKEY
        CPI     ' '
        JC      GETL2
        CPI     '@'
        JC      ARRO1
        JMP     GETL1

; Takes back GETLINE's last key, if there is one. Sets Z if none is left.
RUBOUT: MOV     A,B
        ORA     A
        RZ
        MVI     C,0
        DCX     H
        LDA     COLUMN
        ORA     A
        JNZ     RUBO1
        CALL    SAY             ; it is at the end of the row above
        DB      ESC,'[A',ESC,'[79C',ESC,'[K',0
        MVI     A,WIDTH-1
        STA     COLUMN
        DCR     B
        RET
RUBO1:  CALL    SAY
        DB      BS,' ',BS,0
        DCR     B
        RET

; Starts a new line, unless the cursor is at the start of one. Changes A.
FRESH:  LDA     COLUMN
        ORA     A
        RZ

; Starts a new line. Changes A.
CRLF:   MVI     A,CR
        CALL    PUTCH
        MVI     A,LF            ; and on into PUTCH

; Prints the character in A, and keeps count of the column. Changes nothing.
PUTCH:  PUSH    H
        PUSH    PSW
PUTC1:  IN      TTYS
        ANI     TXRDY
        JZ      PUTC1
        POP     PSW
        OUT     TTYD
        PUSH    PSW
        LXI     H,COLUMN
        CPI     CR
        JZ      PUTC3
        CPI     BS
        JZ      PUTC2
        CPI     ' '
        JC      PUTC4
        INR     M
        MOV     A,M
        CPI     WIDTH
        JC      PUTC4
        JMP     PUTC3
PUTC2:  DCR     M
        JP      PUTC4
PUTC3:  MVI     M,0
PUTC4:  POP     PSW
        POP     H
        RET

; Prints HL with its sign, and loses the sign. Changes A.
SIGNED: MOV     A,H
        ORA     A
        JP      PUTDE
        MVI     A,'-'
        CALL    PUTCH
        CALL    NEGATE
        JMP     PUTDE
