; The ports and bits of the video boards and joysticks. It makes no bytes.

DAZON   EQU     0EH             ; OUT: the Dazzler's picture address, over 512
SHOWN   EQU     80H             ; add to turn it on
DAZFM   EQU     0FH             ; OUT: its format
TINTS   EQU     10H             ; colours, not greys
LARGE   EQU     20H             ; 64 dots square in 2K, not 32 in 512 bytes

BTNS    EQU     18H             ; IN: four buttons a stick, 0 when pressed
JOY1X   EQU     19H             ; IN: right is positive
JOY1Y   EQU     1AH             ; IN: forward is positive
JOY2X   EQU     1BH
JOY2Y   EQU     1CH
SPKR1   EQU     19H             ; OUT: where each stick's speaker is held
SPKR2   EQU     1BH

VDM     EQU     0C8H            ; OUT: the row that the VDM-1 shows first
VDRAM   EQU     0CC00H          ; its 16 rows of 64 characters
INVRT   EQU     80H             ; add to a character for dark on light
