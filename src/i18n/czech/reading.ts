export const reading = {
  'Filter: {filter}': 'Filtr: {filter}',
  'Finished.': 'Dokončeno.',
  '{rowCount|row|rows}': '{rowCount|řádek|řádky|řádků}',
  'Until you change one of these, Save in the window sets it to suit Excel in your region.':
    'Dokud některou z těchto voleb nezměníte, nastaví ji příkaz Uložit v okně podle Excelu ve vaší oblasti.',
  'Showing {count} of {rowCount|row|rows}.': 'Zobrazeno: {count} z {rowCount|řádku|řádků|řádků}.',
  'Filter: {filter} ({count} of {rowCount|row|rows})': 'Filtr: {filter} ({count} z {rowCount|řádku|řádků|řádků})',
  'Grouped by {heading}.': 'Seskupeno podle sloupce {heading}.',
  '{count|column is|columns are} hidden.': '{count|sloupec je skrytý|sloupce jsou skryté|sloupců je skrytých}.',
  'Print and Save take the whole report.': 'Tiskne a ukládá se celá sestava.',
  'Print and Save take the grid as it is. To send it, show it as a report.':
    'Mřížka se vytiskne i uloží tak, jak je. Chcete-li ji odeslat, zobrazte ji jako sestavu.',
  'a cross-tab cannot be filtered or regrouped, because its cells are totals already':
    'křížovou tabulku nelze filtrovat ani přeskupit, protože její buňky už jsou součty',
  'a top list cannot be filtered or regrouped, because its ranking takes all the rows':
    'žebříček nelze filtrovat ani přeskupit, protože pořadí vychází ze všech řádků',
  'a running balance would be wrong with other rows or in another order':
    'průběžný zůstatek by s jinými řádky nebo v jiném pořadí nebyl správný',
  'a document, such as an invoice, would be wrong without all of its lines':
    'doklad, například faktura, by bez všech svých řádků nebyl správný',
  'rows are missing, so a view’s totals would be wrong': 'chybějí řádky, takže součty pohledu by nebyly správné',
  'not in this report': 'v této sestavě nelze',
  'Sort ascending': 'Seřadit vzestupně',
  'Sort descending': 'Seřadit sestupně',
  '{heading} is one of {values}': '{heading} je jedna z hodnot {values}',
  '{heading} is none of {values}': '{heading} není žádná z hodnot {values}',
  'Show as report': 'Zobrazit jako sestavu',
  'Reset the grid': 'Obnovit mřížku',
  'Back to the whole report': 'Zpět k celé sestavě',
  'This is your own view, made in the grid. Print, Save and Send take it as it is.':
    'Toto je váš vlastní pohled z mřížky. Takto se vytiskne, uloží i odešle.',
  'Group by this column': 'Seskupit podle tohoto sloupce',
  'Total this column': 'Sečíst tento sloupec',
  Wider: 'Rozšířit',
  Narrower: 'Zúžit',
  'Freeze up to this column': 'Ukotvit po tento sloupec',
  'Hide this column': 'Skrýt tento sloupec',
  'Show the column {heading}': 'Zobrazit sloupec {heading}',
  'Options of {heading}': 'Možnosti sloupce {heading}',
  'Sort, group, total, freeze or hide': 'Seřadit, seskupit, sečíst, ukotvit nebo skrýt',
  'Sum of {count|value|values}: {sum}': 'Součet {count|hodnoty|hodnot|hodnot}: {sum}',
  'Sum of {count|value|values}, without the totals: {sum}':
    'Součet {count|hodnoty|hodnot|hodnot} bez mezisoučtů: {sum}',
  '{heading} is empty': '{heading}: prázdné',
  '{heading} is not empty': '{heading}: neprázdné',
  '{heading} is {condition}': '{heading} je {condition}',
  '{heading} contains “{text}”': '{heading} obsahuje „{text}“',
  filtered: 'filtrováno',
  'several columns are named {name}; the script must tell them apart':
    'více sloupců se jmenuje {name}; skript je musí rozlišit',
  'this report cannot be made from other rows: {why}': 'tuto sestavu nelze vytvořit z jiných řádků: {why}',
  'Keep as a script': 'Ponechat jako skript',
  'only a SELECT whose columns have different names can be filtered or sorted in a script':
    've skriptu lze filtrovat a řadit jen SELECT, jehož sloupce mají různé názvy',
  'column {number} has no name in the SQL; give it one with AS':
    'sloupec {number} nemá v SQL název; pojmenujte jej pomocí AS',
  'the query sorts by something that its result lacks; sort the grid by a column first':
    'dotaz řadí podle něčeho, co v jeho výsledku není; nejprve seřaďte mřížku podle některého sloupce',
  'this filter cannot be written as SQL: {words}; clear it, and add a condition to the script':
    'tento filtr nelze zapsat v SQL: {words}; zrušte jej a přidejte podmínku do skriptu',
  'the view’s query must stand once in the script itself, as it was when it ran':
    'dotaz pohledu musí být přímo ve skriptu, právě jednou a v podobě, v jaké byl spuštěn',
};
