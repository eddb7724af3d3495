import { msg, type Message } from '../../i18n/message';

const PAIRS: readonly (readonly [Message, Message])[] = [
  [msg('Find a script'), msg('Find a report')],
  [msg('All scripts'), msg('All reports')],
  [msg('Scripts'), msg('Reports')],
  [msg('Script'), msg('Report')],
  [msg('No script matches “{query}”.'), msg('No report matches “{query}”.')],
  [msg('This script may change data on {connection}'), msg('This report may change data on {connection}')],
  [msg('Sign on to {name} to run this script.'), msg('Sign on to {name} to run this report.')],
  [msg('The script has an error on line {line}: {message}'), msg('The report has an error on line {line}: {message}')],
  [msg('the script’s file is no longer there'), msg('the report is no longer in the library')],
  [msg('Save the latest text report of this script'), msg('Save the latest run of this report as text')],
  [
    msg('The engine stopped unexpectedly. Your scripts are safe; run your reports again.'),
    msg('The engine stopped unexpectedly. Run your reports again.'),
  ],
  [
    msg('Check the values that you entered. If they are right, send the details to the script’s author.'),
    msg('Check the values that you entered. If they are right, send the details to the report’s author.'),
  ],
  [
    msg('The script does not fit this database. Check the connection, or send the details to the script’s author.'),
    msg('The report does not fit this database. Check the connection, or send the details to the report’s author.'),
  ],
  [
    msg('the script left this transaction open, so it was rolled back; end it with COMMIT'),
    msg('the report left its changes unconfirmed, so they were undone; tell its author'),
  ],
  [
    msg('the script stops at its first failure: {left|statement|statements} not run'),
    msg('the report stops at its first failure: {left|step|steps} not run'),
  ],
  [
    msg('{action} on line {line} would break up the script’s transaction; nothing was run'),
    msg('{action} on line {line} would break up the report’s transaction; nothing was run'),
  ],
  [
    msg('the commit got no answer, so check the data before you run the script again: {cause}'),
    msg('the commit got no answer, so check the data before you run the report again: {cause}'),
  ],
  [msg('there is no script {wanted} in {root}'), msg('there is no report {wanted} in {root}')],
  [
    msg('a job runs the whole script, not your own view; go back to the whole report first'),
    msg('a job runs the whole report, not your own view; go back to the whole report first'),
  ],
  [msg('the script has no parameter {name}'), msg('the report has no prompt {name}')],
  [
    msg('several columns are named {name}; the script must tell them apart'),
    msg('several columns are named {name}; the report’s author must tell them apart'),
  ],
  [msg('Reports, where a script does not say'), msg('Reports, where their author does not say')],
];

const FOR_USERS = new Map(PAIRS.map(([general, forUsers]) => [general.text, forUsers.text]));

/** A person in the user role never sees a script, only its report, so the window calls it that. */
export function inUserWording({ text, values = {} }: Message): Message {
  const reworded = Object.entries(values).map(
    ([name, value]) => [name, typeof value === 'object' ? inUserWording(value) : value] as const,
  );
  return { text: FOR_USERS.get(text) ?? text, values: Object.fromEntries(reworded) };
}
