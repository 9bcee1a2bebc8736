; The symbols, and the room that they and the arrays take. Each is:
;
;   value (4)  link (2)  kind  length  name
;
; The value is a variable's own, a constant's, or the address of an array, a
; DEF FN or a line, with 0 for "not known yet". The links join the symbols into
; 64 chains, newest first, so that a search has only a few to try.

LINKAT  EQU     4
KINDAT  EQU     6
CHAINS  EQU     64

; Gives in DE the symbol for what has been gathered, making it if need be.
LOOKUP: LXI     H,NAMLEN
        MOV     B,M
        XRA     A
LOOK1:  INX     H               ; mix the name's characters, to choose a chain
        RLC
        ADD     M
        DCR     B
        JNZ     LOOK1
        ANI     CHAINS-1
        ADD     A
        MOV     E,A
        MOV     D,B
        LXI     H,HEADS
        DAD     D
        PUSH    H
LOOK2:  MOV     E,M             ; follow the chain
        INX     H
        MOV     D,M
        MOV     A,D
        ORA     A
        JZ      LOOK4
        LXI     H,KINDAT
        DAD     D
        PUSH    D
        LXI     D,KIND
        LDAX    D
        CMP     M
        JNZ     LOOK3
        INX     D
        INX     H
        CALL    SAME
LOOK3:  POP     D
        LXI     H,LINKAT
        DAD     D
        JNZ     LOOK2
        POP     H
        RET
LOOK4:  LDA     NAMLEN          ; it is new
        MOV     E,A
        LXI     H,KINDAT+2
        DAD     D
        XCHG
        MVI     C,1             ; it may use the margin, so that commands work when memory is full
        CALL    RESERV
        XTHL                    ; put it at the head of the chain
        MOV     C,M
        INX     H
        MOV     B,M
        POP     D
        PUSH    H
        PUSH    D
        LXI     H,LINKAT
        DAD     D
        MOV     M,C
        INX     H
        MOV     M,B
        INX     H
        XCHG
        LXI     H,KIND
        MVI     B,2
        CALL    COPY
        LDA     NAMLEN
        MOV     B,A
        CALL    COPY
        POP     D
        POP     H
        MOV     M,D
        DCX     H
        MOV     M,E
        RET

; Sets Z if the counted texts at DE and HL are the same.
SAME:   LDAX    D
        CMP     M
        RNZ
        MOV     B,A
SAME1:  INX     D
        INX     H
        LDAX    D
        CMP     M
        RNZ
        DCR     B
        JNZ     SAME1
        RET

MARGIN  EQU     2               ; pages that are kept between the strings and the stack

; Makes sure of DE bytes, and C pages more. Keeps BC and DE.
FITS:   CALL    SPARE
        RNC
        CALL    COLLEC
        CALL    SPARE
        RNC
        JMP     NOROOM
SPARE:  LHLD    HEAPTP
        DAD     D
        RC
        MOV     A,H
        ADD     C
        RC
        LXI     H,0
        DAD     SP
        CMP     H
        CMC
        RET

; Makes sure of a page of stack. Keeps BC and HL.
ROOM:   XCHG
        LXI     H,0
        DAD     SP
        LDA     HEAPTP+1
        INR     A
        CMP     H
        XCHG
        RC
        SHLD    PTR
        PUSH    B
        LXI     D,0
        MVI     C,2
        CALL    FITS
        POP     B
        LHLD    PTR
        RET

; Takes DE bytes of zeros from under the symbols, if C pages will be left, and
; gives their address in HL. The stack is there, so it is moved down first.
RESERV: CALL    FITS
        LHLD    BOTTOM
        MOV     B,H
        MOV     C,L
        CALL    SUBHD
        SHLD    BOTTOM
        LXI     H,0             ; the stack's new place
        DAD     SP
        CALL    SUBHD
        SPHL
        XCHG
        DAD     D
        PUSH    B
        MOV     A,C             ; BC is how much is on it
        SUB     L
        MOV     C,A
        MOV     A,B
        SBB     H
        MOV     B,A
        CALL    MOVE
        POP     H
        CALL    SUBHD
        MOV     B,H
        MOV     C,L
        XCHG
        CALL    ZEROS
        LHLD    BOTTOM
        RET

; Forgets all that has happened since the program was last changed: the
; variables' values, arrays, strings, loops, and the symbols of direct commands.
; TIDY does so only if there may be any. Both start the stack afresh, so they
; are called only from the top level. They keep HL.
TIDY:   LDA     USED
        ORA     A
        RZ
WIPE:   SHLD    SAVED
        LXI     H,HEADS
        MVI     B,CHAINS
WIPE1:  PUSH    B
        CALL    SWEEP
        POP     B
        INX     H
        INX     H
        DCR     B
        JNZ     WIPE1
        CALL    NOTEMP
        LHLD    HEAP
        SHLD    HEAPTP
        LXI     H,PROGRM+HEADER
        CALL    REWIND
        POP     D
        LHLD    SYMEND
        SHLD    BOTTOM
        SPHL
        LXI     H,0
        PUSH    H
        PUSH    D
        SHLD    CONTAT
        SHLD    TIMER
        SHLD    TIMER+1
        SHLD    KEYS
        SHLD    KEYS+1
        CALL    CLOCK
        LHLD    SAVED
        RET

; Does that for the chain whose head is at HL. Keeps HL.
SWEEP:  PUSH    H
SWEE1:  MOV     E,M             ; follow the chain
        INX     H
        MOV     D,M
        MOV     A,D
        ORA     A
        JZ      SWEE3
        LHLD    SYMEND
        XCHG
        CALL    CMPHD
        XCHG
        LXI     H,LINKAT
        JC      SWEE2
        LXI     H,KINDAT
        DAD     D
        MOV     A,M
        XCHG
        LXI     B,LINKAT
        CPI     TCONST          ; a constant keeps its value
        JZ      SWEE4
        CALL    ZEROS
        JMP     SWEE1
SWEE4:  DAD     B
        JMP     SWEE1
SWEE2:  DAD     D               ; it is too new to be the program's
        MOV     E,M
        INX     H
        MOV     D,M
        POP     H
        MOV     M,E
        INX     H
        MOV     M,D
        DCX     H
        JMP     SWEEP
SWEE3:  POP     H
        RET
