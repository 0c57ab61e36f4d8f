import { PALETTE, type Scheme } from '../markup/palette.ts';

/** The course's colours for Monaco's menus, lists and peeks, which would otherwise be VS Code's blues. */
export function widgetColours(scheme: Scheme): Record<string, string> {
  const { background, text, comment, keyword, selection } = PALETTE[scheme];
  const [surface, line] = scheme === 'light' ? ['#f9f4ea', '#c9bda8'] : ['#22201b', '#544d42'];
  const uses: [colour: string, names: string[]][] = [
    [background, ['input.background', 'peekViewEditor.background', 'peekViewEditorGutter.background']],
    [
      surface,
      [
        'editorActionList.background',
        'inputValidation.infoBackground',
        'menu.background',
        'peekViewResult.background',
        'peekViewTitle.background',
        'quickInput.background',
      ],
    ],
    [
      line,
      [
        'editorWidget.border',
        'menu.border',
        'menu.separatorBackground',
        'pickerGroup.border',
        'widget.border',
      ],
    ],
    [
      selection,
      [
        'list.activeSelectionBackground',
        'list.inactiveSelectionBackground',
        'menu.selectionBackground',
        'peekViewEditor.matchHighlightBackground',
        'peekViewResult.matchHighlightBackground',
        'peekViewResult.selectionBackground',
        'quickInputList.focusBackground',
      ],
    ],
    [
      text,
      [
        'descriptionForeground',
        'foreground',
        'list.activeSelectionForeground',
        'list.activeSelectionIconForeground',
        'menu.foreground',
        'menu.selectionForeground',
        'peekViewResult.fileForeground',
        'peekViewResult.lineForeground',
        'peekViewResult.selectionForeground',
        'peekViewTitleLabel.foreground',
      ],
    ],
    [`${selection}70`, ['list.hoverBackground']],
    [comment, ['peekViewTitleDescription.foreground']],
    [
      keyword,
      [
        'editorLink.activeForeground',
        'inputValidation.infoBorder',
        'list.focusHighlightForeground',
        'list.highlightForeground',
        'peekView.border',
        'pickerGroup.foreground',
        'textLink.foreground',
      ],
    ],
  ];
  return Object.fromEntries(uses.flatMap(([colour, names]) => names.map((name) => [name, colour])));
}
