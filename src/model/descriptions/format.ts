import { prose, token, type Format } from '../../xml/format.js';

/** The format of description files. */
export const descriptionFormat = {
  root: { doc: 'The root, of any name.', anyName: true, attributes: {}, children: ['description'] },
  description: {
    doc: 'The texts for one thing of a definition.',
    attributes: {
      id: token('What it describes, such as `Car` or `Car.type`, in any case.', { required: true }),
      source: prose('The text to translate, as `owgen export descriptions` gives it. It has no effect.'),
    },
    children: ['language'],
  },
  language: {
    doc: 'The text in one language, whose tag is the name of the element: `<de>`, `<de-CH>`.',
    anyName: true,
    holdsText: true,
    attributes: { text: prose('The text. Without this attribute, it is the content of the element.') },
  },
} as const satisfies Format;
