; Offers Greenbar under "Open with" for .sql files, and leaves their default program as it is.

!macro customInstall
  WriteRegStr SHELL_CONTEXT "Software\Classes\Greenbar.sql" "" "SQL script"
  WriteRegStr SHELL_CONTEXT "Software\Classes\Greenbar.sql\DefaultIcon" "" "$INSTDIR\${APP_EXECUTABLE_FILENAME},0"
  WriteRegStr SHELL_CONTEXT "Software\Classes\Greenbar.sql\shell\open\command" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" -- "%1"'
  WriteRegStr SHELL_CONTEXT "Software\Classes\.sql\OpenWithProgids" "Greenbar.sql" ""
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, i 0, i 0)'
!macroend

!macro customUnInstall
  DeleteRegValue SHELL_CONTEXT "Software\Classes\.sql\OpenWithProgids" "Greenbar.sql"
  DeleteRegKey SHELL_CONTEXT "Software\Classes\Greenbar.sql"
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, i 0, i 0)'
!macroend
