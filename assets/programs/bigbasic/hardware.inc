; Reaching the machine itself: memory, ports and machine code.

PEEK:   CALL    WHOLE
        LDAX    D
        JMP     FBYTE

; POKE is refused wherever it could wreck BASIC or the program.
POKE:   CALL    GETADR
        PUSH    D
        LXI     H,USRAT-1       ; not the vectors
        CALL    CMPHD
        JNC     NOTOUR
        MOV     A,D             ; the rest of the first page is free
        CPI     WARM SHR 8
        JC      POKE1
        LDA     TOP+1           ; and so is the picture
        DCR     A
        CMP     D
        JC      POKE1
        LDA     HEAPTP+1        ; and what lies between the strings and the stack
        CMP     D
        JNC     NOTOUR
        LXI     H,-256
        DAD     SP
        MOV     A,D
        CMP     H
        JNC     NOTOUR
POKE1:  LHLD    PTR
        CALL    COMMA
        CALL    GETBYT
        XTHL
        MOV     M,E
        POP     H
        JMP     DONE
NOTOUR: CALL    FAULT
        DB      'BASIC IS USING THAT MEMORY',0

INP:    CALL    TOBYTE
        MOV     A,E
        CALL    PORTIN
        JMP     FBYTE

; Reads the port in A. The terminal's keys have already been taken by the
; interrupt, so for its ports the ring answers instead. Keeps BC, DE and HL.
PORTIN: CPI     TTYD
        JZ      PORT2
        CPI     TTYS
        JZ      PORT3
        STA     PORT1+1         ; the 8080 cannot take a port from a register
PORT1:  IN      0
        RET
PORT2:  CALL    POLL
        RNZ
        XRA     A
        RET
PORT3:  CALL    ANYKEY
        MVI     A,TXRDY
        RZ
        ORI     RXRDY
        RET

; The terminal's control port is left alone, or Ctrl-C could be lost for good.
DOOUT:  CALL    GETBYT
        PUSH    D
        CALL    COMMA
        CALL    GETBYT
        POP     B
        MOV     A,C
        CPI     TTYS
        JZ      DONE
        STA     DOOU1+1
        MOV     A,E
DOOU1:  OUT     0
        JMP     DONE

; WAIT port,mask,flip waits until (INP(port) XOR flip) AND mask is not 0.
WAIT:   CALL    GETBYT
        PUSH    D
        CALL    COMMA
        CALL    GETBYT
        PUSH    D
        MVI     E,0
        MOV     A,M
        CPI     TCOMMA
        JNZ     WAIT1
        INX     H
        CALL    GETBYT
WAIT1:  POP     B
        MOV     D,C
        POP     B
WAIT2:  MOV     A,C
        CALL    PORTIN
        XRA     E
        ANA     D
        JNZ     DONE
        LDA     BROKEN
        ORA     A
        JZ      WAIT2
        JMP     DONE

; The routine gets a whole number in DE, and leaves its answer there.
USR:    CALL    WHOLE
        LXI     H,FLOAT         ; its RET will make DE a number
        PUSH    H
        LHLD    USRAT
        PCHL
NOUSR:  CALL    FAULT
        DB      'USR NEEDS A DEF USR=ADDRESS FIRST',0

DEFUSR: MVI     A,TEQUAL
        CALL    NEED
        CALL    GETADR
        XCHG
        SHLD    USRAT
        XCHG
        JMP     DONE
