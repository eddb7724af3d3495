@echo off
rem The command line of an installed app on Windows.
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0..\..\Greenbar.exe" "%~dp0..\app.asar.unpacked\dist\main\cli.cjs" %*
exit /b %errorlevel%
