// PDFKit's manual also allows features as an object, which is the only way to turn one off.
// Its published types know only the list.
declare namespace PDFKit.Mixins {
  type FeatureSwitches = Partial<Record<OpenTypeFeatures, boolean>>;
  type SwitchedTextOptions = Omit<TextOptions, 'features'> & { features?: FeatureSwitches };

  interface PDFText {
    text(text: string, x: number, y: number, options: SwitchedTextOptions): this;
    widthOfString(text: string, options: SwitchedTextOptions): number;
  }
}
