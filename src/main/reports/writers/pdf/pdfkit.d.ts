// Two things in PDFKit's manual that its published types lack.
import type { Font } from 'fontkit';

declare global {
  namespace PDFKit.Mixins {
    /** Features as an object, which is the only way to turn one off. */
    type FeatureSwitches = Partial<Record<OpenTypeFeatures, boolean>>;
    type SwitchedTextOptions = Omit<TextOptions, 'features'> & { features?: FeatureSwitches };

    interface PDFText {
      text(text: string, x: number, y: number, options: SwitchedTextOptions): this;
    }

    interface PDFFont {
      /** A font that fontkit has opened already. */
      registerFont(name: string, font: Font): this;
    }
  }
}
