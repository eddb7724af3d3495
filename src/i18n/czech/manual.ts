export const manual: Readonly<Record<string, string>> = {
  'Start here': 'Začněte zde',
  'Everyday work': 'Běžná práce',
  'Making reports': 'Tvorba sestav',
  Administration: 'Správa',
  Reference: 'Referenční část',
};
