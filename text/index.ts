export * from './cp866';
export * from './encoding';
export * from './hex';
export * from './language';
export * from './stored-format';
