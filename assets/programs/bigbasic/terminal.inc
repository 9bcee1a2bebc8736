; Keys come by interrupt, and wait in a ring until they are wanted.
; Printing is by polling, and keeps count of the column.

CTRLC   EQU     03H
ACRS    EQU     06H             ; the cassette's status: 0 means ready
ACRD    EQU     07H
TTY2S   EQU     12H             ; the second half of the 2SIO

; The keyboard's interrupt handler. When the ring is full a key is dropped,
; but it must still be read, or a Ctrl-C could never get past it.
KEYIN:  PUSH    PSW
        PUSH    H
        MVI     A,1             ; have the interpreter take a look
        STA     EVENT
        IN      TTYS
        ANI     RXRDY
        JZ      KEYI2
        IN      TTYD
        ANI     7FH
        CPI     CTRLC
        JZ      KEYI1
        LHLD    HEAD            ; put the key in the ring
        MVI     H,RING SHR 8
        MOV     M,A
        INR     L
        LDA     TAIL            ; and keep it, unless that fills the ring
        CMP     L
        JZ      KEYI3
        MOV     A,L
        STA     HEAD
        JMP     KEYI3
KEYI1:  STA     BROKEN          ; A is not 0
        LDA     TAIL            ; forget what was typed ahead
        STA     HEAD
        JMP     KEYI3
KEYI2:  MVI     A,TTY8N         ; it was not a key, so quiet the other line
        OUT     TTY2S
KEYI3:  POP     H
        POP     PSW
        EI
        RET

; Sets Z if no key is waiting. Keeps BC, DE and HL.
ANYKEY: PUSH    H
        LHLD    HEAD
        MOV     A,L
        CMP     H
        POP     H
        RET

; Takes the next key into A, or sets Z. Keeps BC, DE and HL.
POLL:   DI
        CALL    ANYKEY
        JZ      POLL1
        PUSH    H
        LXI     H,TAIL
        MOV     A,M
        INR     M
        MOV     L,A
        MVI     H,RING SHR 8
        ORI     1               ; clears Z and carry
        MOV     A,M
        POP     H
POLL1:  EI
        RET

; Waits for a key, or sets carry for Ctrl-C. Keeps BC, DE and HL.
GETKEY: DI
        LDA     BROKEN
        ORA     A
        STC
        JNZ     POLL1
        CALL    ANYKEY
        JNZ     POLL
        EI                      ; takes effect after HLT, so no key slips between
        HLT
        JMP     GETKEY

; Sends A to the terminal, or during CSAVE to the cassette. Keeps all.
SEND:   PUSH    PSW
        LDA     TAPING
        ORA     A
        JNZ     SEND2
SEND1:  IN      TTYS            ; wait for room
        ANI     TXRDY
        JZ      SEND1
        POP     PSW
        OUT     TTYD
        RET
SEND2:  IN      ACRS
        RAL
        JC      SEND2
        POP     PSW
        OUT     ACRD
        RET

; Starts a new line if this one is full. A width of 255 never is. Keeps all.
WRAP:   PUSH    PSW
        PUSH    H
        LDA     WIDE
        MOV     H,A
        INR     A
        JZ      WRAP1
        LDA     COLUMN
        CMP     H
        CNC     CRLF
WRAP1:  POP     H
        POP     PSW
        RET

; Prints A, on a new line if this one is full. PUTRAW never starts one.
; Both keep all but the flags.
PUTSP:  MVI     A,' '
PUTCH:  CPI     ' '
        CNC     WRAP
PUTRAW: PUSH    H
        LXI     H,COLUMN
        CPI     CR              ; CR goes back to column 0
        JNZ     PUTR1
        MVI     M,0
PUTR1:  CPI     ' '             ; other control codes take no room
        JC      PUTR2
        INR     M
        JNZ     PUTR2
        DCR     M
PUTR2:  POP     H
        JMP     SEND

; These start a new line, FRESH only if it must. They keep BC, DE and HL.
FRESH:  LDA     COLUMN
        ORA     A
        RZ
CRLF:   MVI     A,CR
        CALL    PUTRAW
        MVI     A,LF
        CALL    SEND
        LDA     NULLS

; Sends A zeros, to give the other end time.
PAD:    ORA     A
        RZ
        PUSH    PSW
        XRA     A
        CALL    SEND
        POP     PSW
        DCR     A
        JMP     PAD

; Prints A of the character in C, or A spaces. Keeps DE and HL.
SPACES: MVI     C,' '
REPEAT: MOV     B,A
        INR     B
REPE1:  DCR     B
        RZ
        MOV     A,C
        CALL    PUTCH
        JMP     REPE1

; Prints the text at HL up to a 0, and leaves HL after that.
PUTZ:   MOV     A,M
        INX     H
        ORA     A
        RZ
        CALL    PUTCH
        JMP     PUTZ

; Prints the text that follows the call. Keeps BC, DE and HL.
SAY:    XTHL
        CALL    PUTZ
        XTHL
        RET

; Prints the B characters at HL.
PUTS:   INR     B
PUTS1:  DCR     B
        RZ
        MOV     A,M
        CALL    PUTCH
        INX     H
        JMP     PUTS1
