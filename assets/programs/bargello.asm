; Bargello: Dazzler needlework, short enough to toggle in.
; To play: Switches A8 to A11 choose among sixteen stitches. The last eight
; bytes are the wools, so try your own: red is 1, green 2, blue 4 and bright
; 8, in both halves of the byte.
;
; Each byte's shade is the one before it plus a step, and the steps repeat
; with every row. Between them they gain half a colour, so each row is the one
; above, moved on. The clock's RST leads straight to the next frame.
;
; toggle80: --irq rtc=1

        INCLUDE lib/ports.inc
        INCLUDE lib/video.inc

IMAGE   EQU     6000H           ; over 512 this is also the format we want

        ORG     0
        MVI     A,SHOWN+LARGE+TINTS
        OUT     DAZON           ; show the picture
        OUT     DAZFM           ; 64 dots square, in colour
        MVI     C,0             ; C is the shade; RST 1 comes next
FRAME:  LXI     H,IMAGE-16      ; one row too many makes it flow
        SPHL                    ; the stack lies under that
        MVI     D,0             ; DE will point at a wool
SEW:    IN      SENSE           ; the switches
        XRA     L               ; shuffle the columns
        XRI     5               ; which makes flames if all are down
        ANI     15              ; a row of a quarter is 16 bytes
        ADD     A               ; times two
        ADD     A               ; four
        ADD     A               ; eight
        SUI     59              ; is a step from -59 to 61
        ADD     C               ; take it
        MOV     C,A             ; to the new shade
        RLC                     ; whose
        RLC                     ; top
        RLC                     ; three bits
        ANI     7               ; alone
        ADI     WOOLS           ; choose a wool
        MOV     E,A             ; point at it
        LDAX    D               ; fetch it
        MOV     M,A             ; and sew two dots
        INX     H               ; move along
        MOV     A,H             ; are all 2K
        CPI     IMAGE/256+8     ; done?
        JNZ     SEW             ; not yet
        MVI     A,VION+CLKON+CLKOK
        OUT     VI              ; ask for a tick
        EI                      ; let it in
        HLT                     ; and sleep until then

WOOLS:  DB      44H,0CCH,0EEH,0FFH,0BBH,99H,0DDH,55H
        END
