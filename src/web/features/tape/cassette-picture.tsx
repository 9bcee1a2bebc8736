// A portable recorder seen from above, and an oscilloscope on its lead.

import './cassette.css';
import type { JSX } from 'preact';
import { ACR_BYTES_PER_SECOND } from '../../../audio/modulate.ts';
import { Scope } from './scope.tsx';

export interface CassetteProps {
  name: string;
  /** Both are in bytes. */
  position: number;
  length: number;
  /** The one at the head. Without it the line is idle. */
  byte?: number;
  motion: 'stop' | 'play' | 'record';
}

const [HUB_RADIUS, FULL_RADIUS] = [12, 29];
const DEGREES_PER_BYTE = 220 / ACR_BYTES_PER_SECOND;
const LONGEST_LABEL = 17;
const KEYS = [
  { down: ['record'], glyph: 'M-3 0a3 3 0 106 0 3 3 0 10-6 0' },
  { down: ['record', 'play'], glyph: 'M-2.5-3.5L3.5 0l-6 3.500z' },
  { down: [], glyph: 'M0-3L-5 0l5 3zM5-3L0 0l5 3z' },
  { down: [], glyph: 'M0-3L5 0L0 3zM-5-3L0 0l-5 3z' },
  { down: [], glyph: 'M-3-3h6v6h-6z' },
];

/** The tape's area is what stays the same, as it passes from one reel to the other. */
const packRadius = (share: number): number => Math.sqrt(HUB_RADIUS ** 2 + share * (FULL_RADIUS ** 2 - HUB_RADIUS ** 2));

function Hub({ x, position }: { x: number; position: number }): JSX.Element {
  return (
    <g transform={`translate(${x} 62) rotate(${(-position * DEGREES_PER_BYTE) % 360})`}>
      <circle r="10.5" fill="#f1ece0" />
      <circle r="7" fill="#0b0a09" />
      <circle r="5.8" fill="none" stroke="#f1ece0" stroke-width="3" pathLength={18} stroke-dasharray="1 2" />
      <circle r="2.6" fill="#8d9396" />
      <circle cy="-8.8" r="1.1" fill="#c8452e" />
    </g>
  );
}

function Cassette({ name, position, length }: CassetteProps): JSX.Element {
  const wound = Math.min(1, position / Math.max(1, length));
  return (
    <g>
      <rect x="17" y="15" width="156" height="97" rx="5" fill="#2a2826" stroke="#48443f" />
      <path d="M28 21h134l4 4v60a2 2 0 01-2 2H26a2 2 0 01-2-2V25z" fill="#efe5c9" />
      <path d="M24 66h142v7H24z" fill="#e9a23b" />
      <path d="M24 73h142v7H24z" fill="#c8452e" />
      <path d="M44 40.500h114" stroke="#b9ad8d" stroke-width="0.7" />
      <text class="side" x="30" y="39">
        A
      </text>
      <text class="title" x="46" y="38">
        {name.length > LONGEST_LABEL ? `${name.slice(0, LONGEST_LABEL - 1)}…` : name}
      </text>
      <rect x="47" y="47" width="96" height="30" rx="15" fill="#171615" />
      <svg x="76" y="52" width="38" height="20" viewBox="76 52 38 20" aria-hidden="true">
        <rect x="76" y="52" width="38" height="20" fill="#75706a" />
        <circle cx="62" cy="62" r={packRadius(1 - 0.85 * wound) + 3} fill="#54301a" />
        <circle cx="128" cy="62" r={packRadius(0.1 + 0.85 * wound) + 3} fill="#54301a" />
        <path d="M85 59v6M90 60v4M95 58v8M100 60v4M105 59v6" stroke="#efe5c9aa" stroke-width="0.6" />
      </svg>
      <Hub x={62} position={position} />
      <Hub x={128} position={position} />
      <path d="M47 112l6-20h84l6 20z" fill="#33302d" stroke="#48443f" />
      <path d="M62 106h.1M77 103h.1M113 103h.1M128 106h.1" stroke="#0b0a09" stroke-width="5" stroke-linecap="round" />
      <path
        d="M22 20h.1M168 20h.1M22 107h.1M168 107h.1M95 97h.1"
        stroke="#8d9396"
        stroke-width="3"
        stroke-linecap="round"
      />
    </g>
  );
}

function Recorder(props: CassetteProps): JSX.Element {
  const { position, motion } = props;
  const counter = String(Math.floor(position / ACR_BYTES_PER_SECOND) % 1000).padStart(3, '0');
  return (
    <svg class={`recorder ${motion}`} viewBox="0 0 256 150" aria-hidden="true">
      <defs>
        <linearGradient id="recorder-metal" x2="0" y2="1">
          <stop stop-color="#d9dcdc" />
          <stop offset="0.5" stop-color="#aeb3b5" />
          <stop offset="1" stop-color="#868c8f" />
        </linearGradient>
        <linearGradient id="recorder-lid" x2="1" y2="0.7">
          <stop stop-color="#fff" stop-opacity="0.16" />
          <stop offset="0.42" stop-color="#fff" stop-opacity="0.04" />
          <stop offset="0.425" stop-color="#000" stop-opacity="0.04" />
          <stop offset="1" stop-color="#000" stop-opacity="0.22" />
        </linearGradient>
        <pattern id="recorder-grille" width="4.5" height="4.5" x="187" y="69" patternUnits="userSpaceOnUse">
          <circle cx="2.25" cy="2.25" r="1.3" fill="#1d1c1b" />
        </pattern>
      </defs>
      <rect x="0.5" y="0.5" width="255" height="149" rx="9" fill="#2f2c29" stroke="#55504a" />
      <rect x="5" y="5" width="246" height="117" rx="5" fill="url(#recorder-metal)" />
      <rect x="11" y="10" width="168" height="107" rx="4" fill="#0b0a09" />
      <Cassette {...props} />
      <rect x="11" y="10" width="168" height="107" rx="4" fill="url(#recorder-lid)" />
      <rect x="186" y="10" width="58" height="32" rx="2.5" fill="#f4dfa4" stroke="#3a3835" stroke-width="1.5" />
      <path d="M193 27a34 34 0 0133-7" fill="none" stroke="#3a3020" stroke-width="3" stroke-dasharray="0.7 4" />
      <path d="M227 20.300a34 34 0 0110 6.7" fill="none" stroke="#c8452e" stroke-width="3" />
      <path class="needle" d="M215 41V17" stroke="#1d1c1b" />
      <path d="M208 42a7 6 0 0114 0z" fill="#3a3835" />
      <rect x="186" y="48" width="38" height="16" rx="2" fill="#0b0a09" />
      <text class="counter" x="189.5" y="60">
        {counter}
      </text>
      <circle class="lamp" cx="236" cy="56" r="4" stroke="#3a3835" stroke-width="1.5" />
      <rect x="187" y="69" width="58.5" height="49.5" fill="url(#recorder-grille)" />
      <rect x="11" y="125" width="168" height="22" rx="2" fill="#0b0a09" />
      {KEYS.map(({ down, glyph }, index) => {
        const isDown = (down as string[]).includes(motion);
        return (
          <g key={glyph} transform={`translate(${28.5 + 33.2 * index} 135)`} class={isDown ? 'down' : undefined}>
            <rect x="-15.8" y="-9" width="31.6" height="20" rx="2" fill={index ? 'url(#recorder-metal)' : '#c8452e'} />
            <path d={glyph} transform="translate(0 1)" fill={index ? '#2a2826' : '#f9e9e0'} />
          </g>
        );
      })}
      <text class="maker" x="215" y="139">
        DATA
      </text>
    </svg>
  );
}

const DESCRIPTIONS = { stop: 'stopped', play: 'playing', record: 'recording' };

export function CassettePicture(props: CassetteProps): JSX.Element {
  return (
    <div class="cassette" role="img" aria-label={`The cassette recorder, ${DESCRIPTIONS[props.motion]}`}>
      <Recorder {...props} />
      <Scope byte={props.byte} />
    </div>
  );
}
