@echo off
rem Resolves a .bndrun file into a distribution: assemble FILE.bndrun OUT [JAR or FOLDER...]
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "-Dwallctl.distribution=%~dp0.." -cp "%~dp0assembler\*" wallctl.assembler.Assembler %*
exit /b %ERRORLEVEL%
