@echo off
setlocal DisableDelayedExpansion
title gridlens
rem Started from inside the zip, this file is unpacked alone.
if not exist "%~dp0app\node.exe" goto packed
"%~dp0app\node.exe" "%~dp0app\gridlens.js" serve --open %*
set status=%errorlevel%
if %status%==1 pause
if %status%==2 pause
exit /b %status%

:packed
echo gridlens has to be unpacked first. Right-click the zip, choose "Extract All",
echo and then double-click "Open gridlens" in the new folder.
pause
exit /b 1
