@echo off
setlocal DisableDelayedExpansion
"%~dp0app\node.exe" "%~dp0app\gridlens.js" %*
exit /b %errorlevel%
