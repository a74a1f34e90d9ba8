@echo off
rem Starts wallctl. JAVA_HOME chooses the Java, and WALLCTL_JAVA_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0java.options" %WALLCTL_JAVA_OPTS% -cp "%~dp0..\lib\*" wallctl.launcher.Main %*
exit /b %ERRORLEVEL%
