import { CFB } from '@e965/xlsx';

/** A zip, or the compound file that an xls workbook is kept in. */
interface Container {
  FullPaths: string[];
}

/** The part of the spreadsheet library that opens containers. It comes without types. */
export const containers = CFB as {
  read(bytes: Buffer, options: { type: 'buffer' }): Container;
  find(container: Container, name: string): { content: Uint8Array | number[] } | null;
  write(container: Container, options: { type: 'buffer'; fileType: 'zip' }): Buffer;
  utils: { cfb_add(container: Container, name: string, content: Buffer): void };
};
