; Where strings live.
;
; A string is known by its descriptor: its length, and the address of its
; characters. A variable is a descriptor. So is each of the TEMPS, a small stack
; for strings that are half-way through an expression.
;
; New characters go on top of the heap, and old ones are simply left there.
; When memory runs short, the collector slides down those that are still wanted.
; To tell which, each string in the heap is
;
;   length  owner (2)  characters
;
; and is alive only if its owner, a descriptor, still points to it. So the
; collector needs only one pass. But any string may move whenever memory is
; asked for: across that, hold a descriptor and never an address.

MOSTMP  EQU     40

; Empties the TEMPS.
NOTEMP: LXI     H,TEMPS
        SHLD    TMPTOP
        LXI     B,3*MOSTMP
        JMP     ZEROS

; Makes a temporary descriptor for the B characters at DE. It ends an operand:
; DE is the descriptor, HL is PTR and carry is set.
MKTEMP: LHLD    TMPTOP
        MOV     A,L
        CPI     (TEMPS+3*MOSTMP) AND 0FFH
        JZ      TANGLE
        PUSH    H
        MOV     M,B
        INX     H
        MOV     M,E
        INX     H
        MOV     M,D
        INX     H
        SHLD    TMPTOP
        POP     D
        LHLD    PTR
        STC
        RET
TANGLE: CALL    FAULT
        DB      'TOO MANY STRINGS AT ONCE',0

; Gives the length of the string at DE in B, and its characters in HL. If it
; was a temporary, that is the end of it. Keeps C.
TAKE:   XCHG
        MOV     B,M
        INX     H
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        LDA     TMPTOP          ; is it the top temporary?
        CMP     L
        JNZ     TAKE1
        LDA     TMPTOP+1
        CMP     H
        JNZ     TAKE1
        DCX     H
        MVI     M,0
        DCX     H
        DCX     H
        SHLD    TMPTOP
TAKE1:  XCHG
        RET

; Gives in HL room for A characters. MADE must follow. Keeps BC.
NEWSTR: STA     NEWLEN
        LXI     H,0
        ORA     A
        JZ      NEWS1
        PUSH    B
        MOV     E,A
        MOV     D,H
        INX     D
        INX     D
        INX     D
        MVI     C,MARGIN
        CALL    FITS
        POP     B
        LHLD    HEAPTP
        XCHG
        DAD     D
        SHLD    HEAPTP
        XCHG
        LDA     NEWLEN
        MOV     M,A
        INX     H
        MVI     M,0             ; it has no owner yet
        INX     H
        MVI     M,0
        INX     H
NEWS1:  SHLD    NEWAT
        RET

; Ends an operand with the string that NEWSTR made room for.
MADE:   LHLD    NEWAT
        XCHG
        LDA     NEWLEN
        MOV     B,A
        ORA     A
        JZ      MKTEMP
        PUSH    D
        CALL    MKTEMP
        XTHL
        DCX     H               ; the new descriptor owns it
        MOV     M,D
        DCX     H
        MOV     M,E
        POP     H
        RET

; Gives the variable at HL the string at DE. Text in the program never moves,
; and can be shared. A temporary's only changes owner. Any other is copied.
PUTSTR: PUSH    H
        INX     D
        INX     D
        LDAX    D
        DCX     D
        DCX     D
        CPI     PROGRM SHR 8    ; in a buffer, it must be copied
        JC      PSTR1
        MOV     A,D
        CPI     PROGRM SHR 8
        JC      PSTR2
        PUSH    D
        CALL    TAKE
        CALL    INHEAP
        POP     D
        JC      PSTR2
PSTR1:  LXI     B,0FF00H        ; all of it
        CALL    PART
PSTR2:  CALL    TAKE
        XCHG
        POP     H
        PUSH    H
        MOV     M,B
        INX     H
        MOV     M,E
        INX     H
        MOV     M,D
        XCHG                    ; in the heap, it must know its new owner
        CALL    INHEAP
        POP     D
        RC
        DCX     H
        MOV     M,D
        DCX     H
        MOV     M,E
        RET

; Clears carry if HL is in the heap. Keeps BC and HL.
INHEAP: XCHG
        LHLD    HEAP
        XCHG
        JMP     CMPHD

; The collector. HL reads and DE writes. Keeps BC and DE.
COLLEC: PUSH    B
        PUSH    D
        LHLD    HEAP
        MOV     D,H
        MOV     E,L
COLL1:  LDA     HEAPTP
        CMP     L
        JNZ     COLL2
        LDA     HEAPTP+1
        CMP     H
        JZ      COLL4
COLL2:  PUSH    H               ; BC is the owner
        INX     H
        MOV     C,M
        INX     H
        MOV     B,M
        INX     H
        INX     B               ; does it still point here?
        LDAX    B
        CMP     L
        JNZ     COLL3
        INX     B
        LDAX    B
        CMP     H
        JNZ     COLL3
        LXI     H,3
        DAD     D               ; alive, so tell the owner where it is going
        MOV     A,H
        STAX    B
        DCX     B
        MOV     A,L
        STAX    B
        POP     H
        MOV     C,M
        MVI     B,3
        CALL    COPY
        MOV     B,C
        CALL    COPY
        JMP     COLL1
COLL3:  POP     H               ; dead, so pass over it
        MOV     C,M
        MVI     B,0
        DAD     B
        INX     H
        INX     H
        INX     H
        JMP     COLL1
COLL4:  XCHG
        SHLD    HEAPTP
        POP     D
        POP     B
        RET

FRE:    CALL    PARENS
        CC      TAKE
        CALL    UNUSED
        JMP     GIVE

; The bytes that are free, as a number.
UNUSED: CALL    COLLEC
        LHLD    HEAPTP
        XCHG
        LXI     H,-256*(MARGIN+1)
        DAD     SP
        CALL    SUBHD
        JC      ZERO
        XCHG
        JMP     UFLOAT
