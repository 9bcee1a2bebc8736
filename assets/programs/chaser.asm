; Chaser: One light runs round and round the lamps A8 to A15.
; To play: Watch the address lamps, and raise switches A15 to A8 to hurry the
; light. A15 alone doubles its speed; with all eight up it is a blur.
;
; No port drives the lamps: they only show the address bus. So the program
; reads again and again from the address in DE, and throws the bytes away.
; D is then on the top eight lamps for long enough to be seen.

        INCLUDE lib/ports.inc

        ORG     0
        MVI     D,1             ; the light starts at A8
        LXI     B,8             ; the timer counts in eights
        MOV     L,B             ; from 0
STEP:   IN      SENSE           ; read the switches
        MOV     H,A             ; they give the timer a head start
GLOW:   LDAX    D               ; put D on the lamps
        LDAX    D               ; and again, to be brighter
        LDAX    D               ; and again
        LDAX    D               ; and again
        DAD     B               ; advance the timer in HL
        JNC     GLOW            ; until it overflows
        MOV     A,D             ; take the light
        RLC                     ; one place left; A15 wraps to A8
        MOV     D,A             ; and put it back
        JMP     STEP            ; for ever
        END
