import type { ComponentChildren, JSX } from 'preact';
import { Icon, type IconName } from './icon.tsx';

interface ButtonProps {
  icon?: IconName;
  /** Its name, where its words are missing or do not say enough. */
  label?: string;
  look?: 'primary' | 'quiet' | 'danger';
  /** It keeps the focus, where a disabled button would drop it. */
  isOff?: boolean;
  isPressed?: boolean;
  onClick(): void;
  children?: ComponentChildren;
}

export function Button({ icon, label, look, isOff, isPressed, onClick, children }: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={['button', look, !children && 'bare'].filter(Boolean).join(' ')}
      aria-label={label}
      title={children ? undefined : label}
      aria-disabled={isOff || undefined}
      aria-pressed={isPressed}
      onClick={() => isOff || onClick()}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
