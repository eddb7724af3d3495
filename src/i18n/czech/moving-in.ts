export const movingIn: Readonly<Record<string, string>> = {
  'the file is not UTF-8 and was read as {codePage}; check its accented letters':
    'soubor není v UTF-8 a byl načten jako {codePage}; zkontrolujte diakritiku',
  'cannot convert {file}: {cause}': 'soubor {file} nelze převést: {cause}',
  'there is no such file or folder': 'takový soubor ani složka neexistuje',
  'the library must lie apart from {folder}': 'knihovna musí ležet mimo složku {folder}',
  '{path} is no installation of IBMiSqlScripts: it holds neither scriptfiles nor paramfiles/Q_Parameters.txt':
    '{path} není instalace IBMiSqlScripts: neobsahuje scriptfiles ani paramfiles/Q_Parameters.txt',
  'the library has another script of that name': 'v knihovně je jiný skript téhož názvu',
  'as {name}, since {cause}': 'pod názvem {name}, protože {cause}',
  'its library list stays; the old one is {libraries}': 'jeho seznam knihoven zůstává; původní je {libraries}',
  'user {user}, libraries {libraries}': 'uživatel {user}, knihovny {libraries}',
  '{where} is chosen here': 'zde je zvoleno {where}',
  'there is no connection to reach it by': 'chybí připojení, přes které by bylo dostupné',
  '{key} is “{text}”': '{key} je „{text}“',
  '{origin}, which is not valid': '{origin}, což není platná hodnota',
  '{origin}, but “{own}” is chosen here': '{origin}, ale zde je zvoleno „{own}“',
  'Import from Query/400': 'Import z Query/400',
  'On the IBM i, write each query to a source member, and copy the members to this computer as text.':
    'Na IBM i zapište každý dotaz do zdrojového členu a členy zkopírujte jako text do tohoto počítače.',
  'The source holds a query’s SQL and description. Add its breaks and totals afterwards, in the designer.':
    'Zdroj obsahuje SQL a popis dotazu. Skupiny a součty doplňte potom v návrháři.',
  'Folder in the library': 'Složka v knihovně',
  'No script is replaced.': 'Žádný skript se nepřepíše.',
  'Import files…': 'Importovat soubory…',
  'Import a folder…': 'Importovat složku…',
  'Files to import': 'Soubory k importu',
  'Folder to import': 'Složka k importu',
  'Script and warnings': 'Skript a varování',
  Actions: 'Akce',
  '{file} is too large to be a query': 'soubor {file} je na dotaz příliš velký',
  Refused: 'Odmítnuto',
  'To check': 'Ke kontrole',
  Converted: 'Převedeno',
  'Open {name}': 'Otevřít {name}',
  Open: 'Otevřít',
  'IBMiSqlScripts is on this computer': 'V tomto počítači je IBMiSqlScripts',
  'Coming from IBMiSqlScripts?': 'Přecházíte z IBMiSqlScripts?',
  'Greenbar can copy its settings and {count|script|scripts} from {folder}':
    'Greenbar může zkopírovat jeho nastavení a {count|skript|skripty|skriptů} ze složky {folder}',
  'Greenbar can copy its scripts and settings.': 'Greenbar může zkopírovat jeho skripty a nastavení.',
  'Take them over': 'Převzít je',
  'Another folder…': 'Jiná složka…',
  'Name its folder…': 'Zadat jeho složku…',
  'No, thanks': 'Ne, děkuji',
  'Not taken': 'Nepřevzato',
  'Taken over': 'Převzato',
  'Here already': 'Už zde je',
  Language: 'Jazyk',
  'Numbers and dates': 'Formát čísel a data',
  'Mark for null values': 'Značka pro hodnoty null',
  'Spaces between columns': 'Mezery mezi sloupci',
  'Number pattern': 'Maska čísel',
  'Font size in print': 'Velikost písma v tisku',
  'Font size in the editor': 'Velikost písma v editoru',
  'Connection {name}': 'Připojení {name}',
  'Repository {name}': 'Úložiště {name}',
  'Settings in {name}': 'Nastavení v souboru {name}',
  'Use {name}': 'Použít {name}',
  'Reports run on {inUse} until you switch to your IBM i.':
    'Dokud nepřepnete na své IBM i, spouštějí se sestavy přes připojení {inUse}.',
  'Move in from IBMiSqlScripts': 'Přechod z IBMiSqlScripts',
  'Greenbar copies its scripts and settings. Nothing in its folder changes, and no script here is replaced.':
    'Greenbar zkopíruje jeho skripty a nastavení. V jeho složce se nic nezmění a žádný zdejší skript se nepřepíše.',
  'Folder of the old program': 'Složka původního programu',
  'The one that holds scriptfiles and paramfiles': 'Ta, ve které jsou scriptfiles a paramfiles',
  'Taking over…': 'Přebírá se…',
  'Take over': 'Převzít',
  'it holds no SQL statement': 'neobsahuje žádný příkaz SQL',
  'Not converted: {warning}': 'Nepřevedeno: {warning}',
  'the sort sequence {value} is not carried over; the connection’s sort language applies':
    'třídicí posloupnost {value} se nepřenáší; platí jazyk řazení z připojení',
  'the record V {number} with the value {value} is not carried over':
    'záznam V {number} s hodnotou {value} se nepřenáší',
  'check the join: RTVQMQRY is reported to write an outer or exception join as an inner join, which gives other rows':
    'zkontrolujte spojení tabulek: RTVQMQRY údajně zapisuje vnější a výjimkové spojení jako vnitřní, které vrací jiné řádky',
  '&{name} stands for a name or a piece of SQL, which a parameter cannot; replace it before you run this':
    '&{name} zastupuje název nebo část SQL, což parametr neumí; před spuštěním to nahraďte',
  '{name} is inside a string, and stays text': '{name} je uvnitř řetězce a zůstává textem',
  '{name} is listed again for a summary or a break, which the source does not hold; add it in the designer':
    'sloupec {name} je uveden znovu kvůli souhrnu nebo seskupení, které zdroj neobsahuje; doplňte je v návrháři',
  'it is a form from RTVQMFORM, and only queries can be converted':
    'jde o formulář z RTVQMFORM, ale převést lze jen dotazy',
  'it is not query source from RTVQMQRY, which starts with an “H QM4 05 Q” record':
    'nejde o zdroj dotazu z RTVQMQRY, který začíná záznamem „H QM4 05 Q“',
  'a query may have at most {characters|character|characters} and {variables|variable|variables}':
    'dotaz smí mít nejvýše {characters|znak|znaky|znaků} a {variables|proměnnou|proměnné|proměnných}',
};
