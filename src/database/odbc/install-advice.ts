import { msg, type Message } from '../../i18n/message';

export function driverManagerAdvice(platform = process.platform): Message {
  if (platform === 'win32') return msg('it is a part of Windows (odbc32.dll), so Windows needs repair');
  if (platform === 'darwin') return msg('install it with “brew install unixodbc”');
  return msg('install unixODBC: “apt install unixodbc” on Debian and Ubuntu, “dnf install unixODBC” on Red Hat');
}

export function driverAdvice(platform = process.platform): Message {
  if (platform === 'win32')
    return msg('for IBM i, install the Windows Application Package of IBM i Access Client Solutions');
  if (platform === 'darwin')
    return msg('for IBM i, install the macOS Application Package of IBM i Access Client Solutions');
  return msg(
    'for IBM i, install IBM’s package ibm-iaccess; others are odbc-postgresql, odbc-mariadb and libsqliteodbc',
  );
}
