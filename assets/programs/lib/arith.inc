; Arithmetic that the 8080 has no instructions for. It needs nothing else,
; and keeps nothing in memory.

; HL = B times C. Changes A and DE.
; As on paper: for each bit of B, from the top, double the total, and add C
; if the bit is a 1.
MULT:   LXI     H,0
        MOV     D,H
        MOV     E,C
        MOV     A,B
        STC                     ; a marker follows B's bits through A
        ADC     A
MULT1:  JNC     MULT2
        DAD     D
MULT2:  ADD     A               ; the next bit goes to the carry
        RZ                      ; that was the marker: all eight are done
        PUSH    PSW             ; DAD would spoil the carry
        DAD     H
        POP     PSW
        JMP     MULT1

; HL = HL divided by C, with the remainder in A and carry clear. If C is 0,
; sets carry and leaves HL alone. Changes B.
; Long division: bits leave the top of HL for the remainder, and the bits of
; the answer fill the room that they leave at the bottom.
DIVID:  MOV     A,C
        CPI     1
        RC
        XRA     A
        MVI     B,16
DIVI1:  DAD     H
        RAL                     ; bring down the next bit
        JC      DIVI2           ; nine bits are surely more than C
        CMP     C
        JC      DIVI3
DIVI2:  SUB     C               ; it goes once
        INR     L
DIVI3:  DCR     B
        JNZ     DIVI1
        ORA     A
        RET

; The next four work on numbers of B bytes (0 means 256), lowest byte first.
; The answer replaces the number at DE. Each leaves DE and HL just past the
; numbers, and changes A and B. INX and DCR leave the carry alone, which is
; what lets it pass from one byte to the next.

; Adds the number at HL to that at DE. Carry means that it overflowed.
BINAD:  ORA     A               ; no carry into the first byte
BINA1:  LDAX    D
        ADC     M
        STAX    D
        INX     D
        INX     H
        DCR     B
        JNZ     BINA1
        RET

; Takes the number at HL from that at DE. Carry means that it went below 0.
BINSU:  ORA     A
BINS1:  LDAX    D
        SBB     M
        STAX    D
        INX     D
        INX     H
        DCR     B
        JNZ     BINS1
        RET

; As BINAD, in BCD: two decimal digits to a byte.
BCDAD:  ORA     A
BCDA1:  LDAX    D
        ADC     M
        DAA                     ; make each half carry at ten, not sixteen
        STAX    D
        INX     D
        INX     H
        DCR     B
        JNZ     BCDA1
        RET

; As BINSU, in BCD. DAA works only after adding, so this adds what the number
; at HL lacks of 99...9, and one more. A carry then means no borrow.
BCDSU:  STC                     ; the one more
BCDS1:  MVI     A,99H
        ACI     0               ; 99 or 9A, so the SUB cannot borrow
        SUB     M
        XCHG
        ADD     M
        DAA
        MOV     M,A
        XCHG
        INX     D
        INX     H
        DCR     B
        JNZ     BCDS1
        CMC
        RET

; Jumps to entry A, counted from 0, of the table of addresses at HL. If this
; was called, the entry's RET goes back to the caller. Changes DE and HL.
BRANC:  MOV     E,A
        MVI     D,0
        DAD     D               ; twice, since an address is two bytes
        DAD     D
        MOV     E,M
        INX     H
        MOV     D,M
        XCHG
        PCHL
