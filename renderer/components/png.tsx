import { type ComponentProps, useCallback } from 'react';

/** An image that the host has sent as bytes. */
export function Png({ bytes, alt, ...rest }: ComponentProps<'img'> & { bytes: Uint8Array; alt: string }) {
  const load = useCallback(
    (image: HTMLImageElement) => {
      const address = URL.createObjectURL(new Blob([bytes as BlobPart], { type: 'image/png' }));
      image.src = address;
      return () => URL.revokeObjectURL(address);
    },
    [bytes],
  );
  return <img ref={load} alt={alt} {...rest} />;
}
