import './controls.css';
import './surfaces.css';

export * from './arrows';
export * from './button';
export * from './dialog';
export * from './fields';
export * from './hooks';
export * from './menu';
export * from './notice';
export * from './overlays';
export * from './png';
export * from './scroller';
export * from './splitter';
export * from './tabs';
export * from './toasts';
export * from './transfer';
