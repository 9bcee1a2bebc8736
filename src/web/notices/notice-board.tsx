import type { JSX } from 'preact';
import { Icon } from '../ui/icon.tsx';
import { dismiss, notices } from './notices.ts';
import './notices.css';

export function NoticeBoard(): JSX.Element {
  return (
    <aside class="notices" aria-label="Messages" aria-live="polite">
      {notices.value.map(({ topic, tone, text, extra }) => (
        <div key={topic} class={`notice ${tone}`} role={tone === 'error' ? 'alert' : undefined}>
          <p>{text}</p>
          <button type="button" class="quiet icon" aria-label="Dismiss" onClick={() => dismiss(topic)}>
            <Icon name="close" />
          </button>
          {extra && <div class="notice-extra">{extra}</div>}
        </div>
      ))}
    </aside>
  );
}
