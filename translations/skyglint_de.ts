<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <extra-origin>Machine-made: translated by a language model, and not checked by a native speaker.</extra-origin>
  <context>
    <name>Text</name>
    <message>
      <source>  %1 epochs at %2 s, from %3 to %4</source>
      <translation>  %1 Epochen im Abstand von %2 s, von %3 bis %4</translation>
    </message>
    <message>
      <source>  Position %1, %2, %3 m</source>
      <translation>  Position %1, %2, %3 m</translation>
    </message>
    <message>
      <source>  Receiver %1, antenna %2</source>
      <translation>  Empfänger %1, Antenne %2</translation>
    </message>
    <message>
      <source> (write 2018-01-01T12:00:00)</source>
      <translation> (schreiben Sie 2018-01-01T12:00:00)</translation>
    </message>
    <message>
      <source>"%1" is no date. Write it as 2022-11-27.</source>
      <translation>„%1“ ist kein Datum. Schreiben Sie es wie 2022-11-27.</translation>
    </message>
    <message>
      <source>"%1" is no date. Write it as 2024-05-03, or leave it empty.</source>
      <translation>„%1“ ist kein Datum. Schreiben Sie es wie 2024-05-03 oder lassen Sie es leer.</translation>
    </message>
    <message>
      <source>"%1" is no time.</source>
      <translation>„%1“ ist keine Zeit.</translation>
    </message>
    <message>
      <source>"%1" is not a value for %2</source>
      <translation>„%1“ ist kein Wert für %2</translation>
    </message>
    <message>
      <source>"from" must lie before "to".</source>
      <translation>„from“ muss vor „to“ liegen.</translation>
    </message>
    <message>
      <source>"inputs" must be a list of paths.</source>
      <translation>"inputs" muss eine Liste von Pfaden sein.</translation>
    </message>
    <message>
      <source>"settings" must give one value for each option name.</source>
      <translation>"settings" muss zu jedem Optionsnamen einen Wert angeben.</translation>
    </message>
    <message>
      <source>%1 %2 rising %3, azimuth %4°</source>
      <translation>%1 %2 aufgehend %3, Azimut %4°</translation>
    </message>
    <message>
      <source>%1 %2 setting %3, azimuth %4°</source>
      <translation>%1 %2 untergehend %3, Azimut %4°</translation>
    </message>
    <message>
      <source>%1 (%)</source>
      <translation>%1 (%)</translation>
    </message>
    <message>
      <source>%1 (continued)</source>
      <translation>%1 (Fortsetzung)</translation>
    </message>
    <message>
      <source>%1 (held out)</source>
      <translation>%1 (unabhängige Daten)</translation>
    </message>
    <message>
      <source>%1 (held out, simulated)</source>
      <translation>%1 (unabhängige Daten, simuliert)</translation>
    </message>
    <message>
      <source>%1 (mm)</source>
      <translation>%1 (mm)</translation>
    </message>
    <message>
      <source>%1 (not found)</source>
      <translation>%1 (nicht gefunden)</translation>
    </message>
    <message>
      <source>%1 (see "%2")</source>
      <translation>%1 (siehe „%2“)</translation>
    </message>
    <message>
      <source>%1 (simulated)</source>
      <translation>%1 (simuliert)</translation>
    </message>
    <message>
      <source>%1 Lines left out, from this one on: %2.</source>
      <translation>%1 Ab dieser Zeile ausgelassene Zeilen: %2.</translation>
    </message>
    <message>
      <source>%1 Nothing is written. Add another day, or name a method.</source>
      <translation>%1 Es wird nichts geschrieben. Fügen Sie einen weiteren Tag hinzu oder nennen Sie ein Verfahren.</translation>
    </message>
    <message>
      <source>%1 See the warnings in the report.</source>
      <translation>%1 Siehe die Warnungen im Bericht.</translation>
    </message>
    <message>
      <source>%1 The default is used.</source>
      <translation>%1 Der Standardwert wird verwendet.</translation>
    </message>
    <message>
      <source>%1 alarms. The last:</source>
      <translation>%1 Alarme. Der letzte:</translation>
    </message>
    <message>
      <source>%1 and %2 are %3 km apart, which is too long a baseline for this method: the atmosphere would hide the multipath. Use a base within about 500 m.</source>
      <translation>%1 und %2 liegen %3 km auseinander; diese Basislinie ist für das Verfahren zu lang: Die Atmosphäre würde die Mehrwegeeffekte verdecken. Verwenden Sie eine Basis im Umkreis von etwa 500 m.</translation>
    </message>
    <message>
      <source>%1 and %2 are no latitude and longitude in decimal degrees. Check the columns (--columns).</source>
      <translation>%1 und %2 sind keine Breite und Länge in Dezimalgrad. Prüfen Sie die Spalten (--columns).</translation>
    </message>
    <message>
      <source>%1 and %2 share no phase that can be used (%3).</source>
      <translation>%1 und %2 haben keine verwendbare Phase gemeinsam (%3).</translation>
    </message>
    <message>
      <source>%1 before and after the filter</source>
      <translation>%1 vor und nach dem Filter</translation>
    </message>
    <message>
      <source>%1 by %2 m</source>
      <translation>%1 um %2 m</translation>
    </message>
    <message>
      <source>%1 by direction</source>
      <translation>%1 nach Richtung</translation>
    </message>
    <message>
      <source>%1 by elevation</source>
      <translation>%1 nach Elevation</translation>
    </message>
    <message>
      <source>%1 by satellite</source>
      <translation>%1 nach Satellit</translation>
    </message>
    <message>
      <source>%1 cannot be calibrated. %2</source>
      <translation>%1 lässt sich nicht kalibrieren. %2</translation>
    </message>
    <message>
      <source>%1 cannot be formed: that needs residuals of phase on two carriers of the system.</source>
      <translation>%1 lässt sich nicht bilden: Dazu sind Phasenresiduen auf zwei Trägern des Systems nötig.</translation>
    </message>
    <message>
      <source>%1 cannot be reached (%2)</source>
      <translation>%1 ist nicht erreichbar (%2)</translation>
    </message>
    <message>
      <source>%1 cannot be started: %2. Install it again.</source>
      <translation>%1 lässt sich nicht starten: %2. Installieren Sie es erneut.</translation>
    </message>
    <message>
      <source>%1 cannot be tested for multipath by its SNR.</source>
      <translation>%1 lässt sich nicht anhand des SNR auf Mehrwegeeffekte testen.</translation>
    </message>
    <message>
      <source>%1 code observations are left out for want of an orbit.</source>
      <translation>%1 Codebeobachtungen werden mangels Bahndaten ausgelassen.</translation>
    </message>
    <message>
      <source>%1 comes twice in one epoch, as if the next epoch's line were lost. The positions up to the epoch after are left out.</source>
      <translation>%1 kommt in einer Epoche zweimal vor, als fehlte die Zeile der nächsten Epoche. Die Positionen bis zur übernächsten Epoche werden ausgelassen.</translation>
    </message>
    <message>
      <source>%1 crashed on this raw log. Convert it to RINEX with the maker's program.</source>
      <translation>%1 ist bei diesen Rohdaten abgestürzt. Konvertieren Sie sie mit dem Programm des Herstellers nach RINEX.</translation>
    </message>
    <message>
      <source>%1 dB below the usual SNR</source>
      <translation>%1 dB unter dem üblichen SNR</translation>
    </message>
    <message>
      <source>%1 days</source>
      <translation>%1 Tage</translation>
    </message>
    <message>
      <source>%1 days lack files, and at most %2 are downloaded at once. Choose a shorter period.</source>
      <translation>Für %1 Tage fehlen Dateien, doch höchstens %2 werden auf einmal heruntergeladen. Wählen Sie einen kürzeren Zeitraum.</translation>
    </message>
    <message>
      <source>%1 did not end within %2 s. Convert this raw log to RINEX yourself.</source>
      <translation>%1 wurde nicht innerhalb von %2 s fertig. Konvertieren Sie diese Rohdaten selbst nach RINEX.</translation>
    </message>
    <message>
      <source>%1 disagrees with the other carriers on %2 of %3 passes. The surface may not be level, there may be two, or it may lie deeper than the sampling resolves.</source>
      <translation>%1 widerspricht den anderen Trägern in %2 von %3 Durchgängen. Die Fläche ist womöglich nicht waagerecht, es sind zwei, oder sie liegt tiefer, als die Abtastung auflöst.</translation>
    </message>
    <message>
      <source>%1 epochs are solved twice, as in a combined solution. The first is used.</source>
      <translation>%1 Epochen sind zweimal gelöst, wie in einer kombinierten Lösung. Die erste Lösung wird verwendet.</translation>
    </message>
    <message>
      <source>%1 epochs, every %2 s</source>
      <translation>%1 Epochen, alle %2 s</translation>
    </message>
    <message>
      <source>%1 fall from %2 to %3 %4 (%5) %6.</source>
      <translation>%1 sinken %6 von %2 auf %3 %4 (%5).</translation>
    </message>
    <message>
      <source>%1 files are not as they were when the project was saved, so results may differ.</source>
      <translation>%1 Dateien sind nicht mehr wie beim Speichern des Projekts; die Ergebnisse können daher abweichen.</translation>
    </message>
    <message>
      <source>%1 files have changed on disk since they were read.</source>
      <translation>%1 Dateien wurden seit dem Einlesen auf dem Datenträger geändert.</translation>
    </message>
    <message>
      <source>%1 files or folders are no longer where the project has them.</source>
      <translation>%1 Dateien oder Ordner liegen nicht mehr dort, wo das Projekt sie erwartet.</translation>
    </message>
    <message>
      <source>%1 gives no residuals of the chosen signals in the chosen period. It needs orbits, and at least 20 minutes of phase on two carriers of GPS, Galileo or BeiDou together with a station within %2 km. Single carriers need fixed ambiguities.</source>
      <translation>%1 liefert im gewählten Zeitraum keine Residuen der gewählten Signale. Nötig sind Bahndaten und mindestens 20 Minuten Phase auf zwei Trägern von GPS, Galileo oder BeiDou gemeinsam mit einer Station im Umkreis von %2 km. Einzelne Träger brauchen festgesetzte Mehrdeutigkeiten.</translation>
    </message>
    <message>
      <source>%1 has a rapid solution, not a final one.</source>
      <translation>Für %1 gibt es eine Rapid-Lösung, keine finale.</translation>
    </message>
    <message>
      <source>%1 has changed on disk since it was read.</source>
      <translation>%1 wurde seit dem Einlesen auf dem Datenträger geändert.</translation>
    </message>
    <message>
      <source>%1 has format version %2, and this Skyglint reads up to version %3. Install a newer Skyglint.</source>
      <translation>%1 hat die Formatversion %2, dieses Skyglint liest aber nur bis Version %3. Installieren Sie ein neueres Skyglint.</translation>
    </message>
    <message>
      <source>%1 has no PPP on %2.</source>
      <translation>%1 hat am %2 keine PPP-Lösung.</translation>
    </message>
    <message>
      <source>%1 has no SNR. Convert the receiver's files to RINEX again, with the S observations.</source>
      <translation>%1 hat kein SNR. Konvertieren Sie die Dateien des Empfängers erneut nach RINEX, mit den S-Beobachtungen.</translation>
    </message>
    <message>
      <source>%1 has no arc of %2 epochs and %3 s without a slip. Use a longer period.</source>
      <translation>%1 hat keinen Bogen von %2 Epochen und %3 s ohne Phasensprung. Verwenden Sie einen längeren Zeitraum.</translation>
    </message>
    <message>
      <source>%1 has no arc of SNR within the chosen period, signals and mask. Check those, and that the orbits cover its days.</source>
      <translation>%1 hat keinen SNR-Bogen innerhalb der Auswahl von Zeitraum, Signalen und Maske. Prüfen Sie diese und ob die Bahndaten die Tage abdecken.</translation>
    </message>
    <message>
      <source>%1 has no carrier phase, which a baseline needs.</source>
      <translation>%1 hat keine Trägerphase, wie eine Basislinie sie braucht.</translation>
    </message>
    <message>
      <source>%1 has no code in the chosen period.</source>
      <translation>%1 hat im gewählten Zeitraum keinen Code.</translation>
    </message>
    <message>
      <source>%1 has no epochs</source>
      <translation>%1 hat keine Epochen</translation>
    </message>
    <message>
      <source>%1 has no mask, and its observations suggest none above the cut-off.</source>
      <translation>%1 hat keine Maske, und die Beobachtungen legen über der Grenzelevation keine nahe.</translation>
    </message>
    <message>
      <source>%1 has no mask.</source>
      <translation>%1 hat keine Maske.</translation>
    </message>
    <message>
      <source>%1 has no mask. One over its bad sectors would hide %2 of the observations above the cut-off.</source>
      <translation>%1 hat keine Maske. Eine über den schlechten Sektoren würde %2 der Beobachtungen über der Grenzelevation ausblenden.</translation>
    </message>
    <message>
      <source>%1 has no observation within the choice.</source>
      <translation>%1 hat keine Beobachtung innerhalb der Auswahl.</translation>
    </message>
    <message>
      <source>%1 has no observations in the chosen period.</source>
      <translation>%1 hat im gewählten Zeitraum keine Beobachtungen.</translation>
    </message>
    <message>
      <source>%1 has no option %2.</source>
      <translation>%1 hat keine Option %2.</translation>
    </message>
    <message>
      <source>%1 has no phase among the signals chosen, so there is nothing to plan for.</source>
      <translation>%1 hat unter den gewählten Signalen keine Phase; es gibt daher nichts zu planen.</translation>
    </message>
    <message>
      <source>%1 has no phase in the chosen period.</source>
      <translation>%1 hat im gewählten Zeitraum keine Phase.</translation>
    </message>
    <message>
      <source>%1 has no position in its header, and none can be solved from its code. Add orbits for its days.</source>
      <translation>%1 hat keine Position im Header, und aus dem Code lässt sich keine berechnen. Fügen Sie Bahndaten für diese Tage hinzu.</translation>
    </message>
    <message>
      <source>%1 has no records with orbits outside the calibration's period, so none is counted. Add its observations and orbits for other days.</source>
      <translation>%1 hat außerhalb des Kalibrierzeitraums keine Datensätze mit Bahndaten; daher wird keiner gezählt. Fügen Sie Beobachtungen und Bahndaten anderer Tage hinzu.</translation>
    </message>
    <message>
      <source>%1 has no such block. Choose a satellite that is below %2° at a time when it observed.</source>
      <translation>%1 hat keinen solchen Block. Wählen Sie einen Satelliten, der zu einer Beobachtungszeit der Station unter %2° steht.</translation>
    </message>
    <message>
      <source>%1 has the SNR of only one frequency (%2), and the detector compares two. It needs a dual-frequency receiver; two days of one frequency can still be compared.</source>
      <translation>%1 hat das SNR nur einer Frequenz (%2), der Detektor vergleicht aber zwei. Er braucht einen Zweifrequenzempfänger; zwei Tage einer Frequenz lassen sich dennoch vergleichen.</translation>
    </message>
    <message>
      <source>%1 is a clean site.</source>
      <translation>%1 ist ein sauberer Standort.</translation>
    </message>
    <message>
      <source>%1 is a fair site, with %2.</source>
      <translation>%1 ist ein mäßiger Standort: %2.</translation>
    </message>
    <message>
      <source>%1 is a poor site, with %2.</source>
      <translation>%1 ist ein schlechter Standort: %2.</translation>
    </message>
    <message>
      <source>%1 is already corrected in this way, and a second time would add the error back with the other sign. Give the original files.</source>
      <translation>%1 ist bereits auf diese Weise korrigiert; ein zweites Mal würde den Fehler mit umgekehrtem Vorzeichen wieder hinzufügen. Geben Sie die Originaldateien an.</translation>
    </message>
    <message>
      <source>%1 is combined from %2 here, and from %3 in Skyglint. A map of the one does not correct the other.</source>
      <translation>%1 wird hier aus %2 gebildet, in Skyglint aus %3. Eine Karte der einen Kombination korrigiert die andere nicht.</translation>
    </message>
    <message>
      <source>%1 is given twice. Give another address a [NAME] of its own.</source>
      <translation>%1 ist zweimal angegeben. Geben Sie einer weiteren Adresse einen eigenen [NAME].</translation>
    </message>
    <message>
      <source>%1 is left out of this file, since it overlaps in time with %2.</source>
      <translation>%1 wird aus dieser Datei ausgelassen, da sich die Zeit mit %2 überschneidet.</translation>
    </message>
    <message>
      <source>%1 is left out of this file, since stored counts cannot be cut to the chosen period. Choose whole days.</source>
      <translation>%1 wird aus dieser Datei ausgelassen, da sich gespeicherte Zählungen nicht auf den gewählten Zeitraum kürzen lassen. Wählen Sie ganze Tage.</translation>
    </message>
    <message>
      <source>%1 is left out on %2. It needs phase on two carriers of GPS, Galileo or BeiDou, at whole multiples of %3 s, and orbits for that day.</source>
      <translation>%1 wird am %2 ausgelassen. Nötig sind Phase auf zwei Trägern von GPS, Galileo oder BeiDou zu ganzen Vielfachen von %3 s und Bahndaten für diesen Tag.</translation>
    </message>
    <message>
      <source>%1 is left out, as it has no position. Write one into its header.</source>
      <translation>%1 wird mangels Position ausgelassen. Tragen Sie eine in den Header ein.</translation>
    </message>
    <message>
      <source>%1 is left out. %2</source>
      <translation>%1 wird ausgelassen. %2</translation>
    </message>
    <message>
      <source>%1 is no longer where the project has it.</source>
      <translation>%1 liegt nicht mehr dort, wo das Projekt es erwartet.</translation>
    </message>
    <message>
      <source>%1 is not among the stations of the network. Choose one of the ranking.</source>
      <translation>%1 gehört nicht zu den Stationen des Netzes. Wählen Sie eine aus der Rangliste.</translation>
    </message>
    <message>
      <source>%1 is not as it was when the project was saved, so results may differ.</source>
      <translation>%1 ist nicht mehr wie beim Speichern des Projekts; die Ergebnisse können daher abweichen.</translation>
    </message>
    <message>
      <source>%1 is not corrected, as its map is not shown to help on held-out data. Add more days: GPS tracks repeat daily.</source>
      <translation>%1 wird nicht korrigiert, da ein Nutzen der Karte auf unabhängigen Daten nicht belegt ist. Fügen Sie weitere Tage hinzu: GPS-Spuren wiederholen sich täglich.</translation>
    </message>
    <message>
      <source>%1 is not tested: it has no orbits, or no records in the chosen period above %2° and the mask.</source>
      <translation>%1 wird nicht getestet: Es gibt keine Bahndaten oder im gewählten Zeitraum keine Datensätze über %2° und der Maske.</translation>
    </message>
    <message>
      <source>%1 is not tested: it has the SNR of only one frequency (%2).</source>
      <translation>%1 wird nicht getestet: Es liegt nur das SNR einer Frequenz vor (%2).</translation>
    </message>
    <message>
      <source>%1 is not tested: the calibration has fewer than %2 records of it with two frequencies.</source>
      <translation>%1 wird nicht getestet: Die Kalibrierung hat davon weniger als %2 Datensätze mit zwei Frequenzen.</translation>
    </message>
    <message>
      <source>%1 is not tested: the saved calibration does not cover it.</source>
      <translation>%1 wird nicht getestet: von der gespeicherten Kalibrierung nicht abgedeckt.</translation>
    </message>
    <message>
      <source>%1 is not tested: the saved calibration is of %2, and the files lack some of these.</source>
      <translation>%1 wird nicht getestet: Die gespeicherte Kalibrierung gilt für %2, und einige davon fehlen in den Dateien.</translation>
    </message>
    <message>
      <source>%1 is of both %2 and %3 at the same time. Give each its dates.</source>
      <translation>%1 gehört zugleich zu %2 und zu %3. Geben Sie für beide den Zeitraum an.</translation>
    </message>
    <message>
      <source>%1 is off by %2, confirmed at %3.</source>
      <translation>%1 weicht um %2 ab, bestätigt am %3.</translation>
    </message>
    <message>
      <source>%1 is paired with the base's %2, which has the same carrier.</source>
      <translation>%1 wird mit %2 der Basis gepaart, das denselben Träger hat.</translation>
    </message>
    <message>
      <source>%1 is taken as the station and %2 as its base. Choose a station or a base to change that.</source>
      <translation>%1 wird als Station und %2 als ihre Basis genommen. Wählen Sie eine Station oder eine Basis, um das zu ändern.</translation>
    </message>
    <message>
      <source>%1 is traced with a sky brightness of %2.</source>
      <translation>%1 wird mit einer Himmelshelligkeit von %2 nachgezeichnet.</translation>
    </message>
    <message>
      <source>%1 is tracked without the code, and its SNR follows the other carrier's. It gives no heights and no correction.</source>
      <translation>%1 wird ohne den Code empfangen, und sein SNR folgt dem des anderen Trägers. Es liefert keine Höhen und keine Korrektur.</translation>
    </message>
    <message>
      <source>%1 less the same tracks earlier, mostly on %2</source>
      <translation>%1 minus dieselben Spuren zuvor, meist am %2</translation>
    </message>
    <message>
      <source>%1 lines are no rows of an SNR table and are left out; this is the first.</source>
      <translation>%1 Zeilen sind keine Zeilen einer SNR-Tabelle und werden ausgelassen; dies ist die erste.</translation>
    </message>
    <message>
      <source>%1 m below the antenna, all around</source>
      <translation>%1 m unter der Antenne, ringsum</translation>
    </message>
    <message>
      <source>%1 m below the antenna, azimuth %2 to %3°</source>
      <translation>%1 m unter der Antenne, Azimut %2 bis %3°</translation>
    </message>
    <message>
      <source>%1 min</source>
      <translation>%1 min</translation>
    </message>
    <message>
      <source>%1 more records are damaged and left out. Get the file again from its source.</source>
      <translation>%1 weitere Datensätze sind beschädigt und werden ausgelassen. Holen Sie die Datei erneut von ihrer Quelle.</translation>
    </message>
    <message>
      <source>%1 more rows are left out.</source>
      <translation>%1 weitere Zeilen werden ausgelassen.</translation>
    </message>
    <message>
      <source>%1 must be a number from %2 to %3.</source>
      <translation>%1 muss eine Zahl von %2 bis %3 sein.</translation>
    </message>
    <message>
      <source>%1 navigation</source>
      <translation>%1 Navigation</translation>
    </message>
    <message>
      <source>%1 needs --out. %2</source>
      <translation>%1 braucht --out. %2</translation>
    </message>
    <message>
      <source>%1 needs a value.</source>
      <translation>%1 braucht einen Wert.</translation>
    </message>
    <message>
      <source>%1 needs files or folders.</source>
      <translation>%1 braucht Dateien oder Ordner.</translation>
    </message>
    <message>
      <source>%1 observations are left out for want of an orbit. Add navigation or SP3 files for every system and day.</source>
      <translation>%1 Beobachtungen werden mangels Bahndaten ausgelassen. Fügen Sie Navigations- oder SP3-Dateien für jedes System und jeden Tag hinzu.</translation>
    </message>
    <message>
      <source>%1 of %2</source>
      <translation>%1 von %2</translation>
    </message>
    <message>
      <source>%1 of %2 arcs are corrected.</source>
      <translation>%1 von %2 Bögen sind korrigiert.</translation>
    </message>
    <message>
      <source>%1 of %2 arcs show a clear reflector.</source>
      <translation>%1 von %2 Bögen zeigen einen eindeutigen Reflektor.</translation>
    </message>
    <message>
      <source>%1 of %2 cannot be in dB-Hz, and is not used. Convert the receiver's log again, with SNR in dB-Hz.</source>
      <translation>%1 von %2 kann nicht in dB-Hz sein und wird nicht verwendet. Konvertieren Sie die Rohdaten des Empfängers erneut, mit SNR in dB-Hz.</translation>
    </message>
    <message>
      <source>%1 of %2 epochs are left out for their fix quality (--fix-quality).</source>
      <translation>%1 von %2 Epochen werden wegen ihrer Lösungsqualität ausgelassen (--fix-quality).</translation>
    </message>
    <message>
      <source>%1 of %2 records stay uncorrected for want of an orbit or a GLONASS channel (%3). Add navigation files that have them.</source>
      <translation>%1 von %2 Datensätzen bleiben mangels Bahndaten oder GLONASS-Kanal unkorrigiert (%3). Fügen Sie Navigationsdateien hinzu, die diese enthalten.</translation>
    </message>
    <message>
      <source>%1 of %2 rows repeat another's time with other coordinates. If a spreadsheet dropped the seconds, save the times in full; if the rows are of several points, name their column (--columns point=N).</source>
      <translation>%1 von %2 Zeilen wiederholen die Zeit einer anderen mit anderen Koordinaten. Hat eine Tabellenkalkulation die Sekunden weggelassen, speichern Sie die Zeiten vollständig; gehören die Zeilen zu mehreren Punkten, nennen Sie deren Spalte (--columns point=N).</translation>
    </message>
    <message>
      <source>%1 of observations missing</source>
      <translation>%1 fehlende Beobachtungen</translation>
    </message>
    <message>
      <source>%1 of the %2 residuals go unused, since their cells hold fewer than %3. Add days, or choose larger cells or the estimator auto.</source>
      <translation>%1 der %2-Residuen bleiben ungenutzt, weil ihre Zellen weniger als %3 enthalten. Fügen Sie Tage hinzu oder wählen Sie größere Zellen oder den Schätzer auto.</translation>
    </message>
    <message>
      <source>%1 of the estimates of %2 are fixed on no baseline. These are ionosphere-free float estimates, with nothing for the single carriers.</source>
      <translation>%1 der Schätzwerte von %2 sind auf keiner Basislinie festgesetzt. Dies sind ionosphärenfreie Float-Schätzwerte, ohne Werte für die einzelnen Träger.</translation>
    </message>
    <message>
      <source>%1 of the records of %2 are flagged at t = %3, in-sample.</source>
      <translation>%1 der Datensätze von %2 sind bei t = %3 markiert, auf Kalibrierdaten.</translation>
    </message>
    <message>
      <source>%1 of the records of %2 are flagged at t = %3.</source>
      <translation>%1 der Datensätze von %2 sind bei t = %3 markiert.</translation>
    </message>
    <message>
      <source>%1 of the sky bad</source>
      <translation>%1 des Himmels schlecht</translation>
    </message>
    <message>
      <source>%1 on day %2 after it</source>
      <translation>%1 an Tag %2 danach</translation>
    </message>
    <message>
      <source>%1 phase observations are left out for want of an orbit. Add navigation or SP3 files for every system and day.</source>
      <translation>%1 Phasenbeobachtungen werden mangels Bahndaten ausgelassen. Fügen Sie Navigations- oder SP3-Dateien für jedes System und jeden Tag hinzu.</translation>
    </message>
    <message>
      <source>%1 records of %2 have no orbit, so the mask cannot remove them. Add navigation files for all their systems and days.</source>
      <translation>%1 Datensätze von %2 haben keine Bahndaten; die Maske kann sie daher nicht entfernen. Fügen Sie Navigationsdateien für alle ihre Systeme und Tage hinzu.</translation>
    </message>
    <message>
      <source>%1 residuals lie in %2 %3. Of these cells, %4 have a significant mean and %5 have too few residuals. Of the residuals, %6 are outliers and %7 go unused.</source>
      <translation>Die %1-Residuen belegen %2 %3. Von diesen Zellen haben %4 ein signifikantes Mittel und %5 zu wenige Residuen. Von den Residuen sind %6 Ausreißer, %7 bleiben ungenutzt.</translation>
    </message>
    <message>
      <source>%1 residuals of %2</source>
      <translation>Die %1-Residuen von %2</translation>
    </message>
    <message>
      <source>%1 residuals of %2 are given twice; the first of each is used.</source>
      <translation>%1 Residuen von %2 sind doppelt angegeben; verwendet wird jeweils das erste.</translation>
    </message>
    <message>
      <source>%1 residuals of %2 have an RMS of %3.</source>
      <translation>Die %1-Residuen von %2 haben einen RMS von %3.</translation>
    </message>
    <message>
      <source>%1 rise from %2 to %3 %4 (%5) %6.</source>
      <translation>%1 steigen %6 von %2 auf %3 %4 (%5).</translation>
    </message>
    <message>
      <source>%1 runs from %2 to %3</source>
      <translation>%1 reicht von %2 bis %3</translation>
    </message>
    <message>
      <source>%1 s</source>
      <translation>%1 s</translation>
    </message>
    <message>
      <source>%1 satellites of %2</source>
      <translation>%1 Satelliten von %2</translation>
    </message>
    <message>
      <source>%1 shows no level reflector that three passes agree on.</source>
      <translation>%1 zeigt keinen waagerechten Reflektor, in dem drei Durchgänge übereinstimmen.</translation>
    </message>
    <message>
      <source>%1 signals</source>
      <translation>%1 Signale</translation>
    </message>
    <message>
      <source>%1 slips per hour and phase</source>
      <translation>%1 Phasensprünge je Stunde und Phase</translation>
    </message>
    <message>
      <source>%1 stations</source>
      <translation>%1 Stationen</translation>
    </message>
    <message>
      <source>%1 stay at %2 %3 %4.</source>
      <translation>%1 bleiben %4 bei %2 %3.</translation>
    </message>
    <message>
      <source>%1 takes %2.</source>
      <translation>%1 erwartet %2.</translation>
    </message>
    <message>
      <source>%1 takes no files.</source>
      <translation>%1 nimmt keine Dateien an.</translation>
    </message>
    <message>
      <source>%1 times the usual SNR ripple</source>
      <translation>das %1-Fache der üblichen SNR-Welligkeit</translation>
    </message>
    <message>
      <source>%1 times the usual code multipath</source>
      <translation>das %1-Fache des üblichen Code-Mehrwegeeffekts</translation>
    </message>
    <message>
      <source>%1 to %2</source>
      <translation>%1 bis %2</translation>
    </message>
    <message>
      <source>%1 to %2 GPS time</source>
      <translation>%1 bis %2 GPS-Zeit</translation>
    </message>
    <message>
      <source>%1 values are corrected in:</source>
      <translation>%1 Werte sind korrigiert in:</translation>
    </message>
    <message>
      <source>%1 was chosen but gives no residuals.</source>
      <translation>%1 wurde gewählt, liefert aber keine Residuen.</translation>
    </message>
    <message>
      <source>%1 was chosen but has no SNR.</source>
      <translation>%1 wurde gewählt, hat aber kein SNR.</translation>
    </message>
    <message>
      <source>%1 was silent for %2 s</source>
      <translation>%1 antwortete %2 s lang nicht</translation>
    </message>
    <message>
      <source>%1 would give %2 errors of up to %3, with periods of %4 to %5 (median %6) on the tracks of %7.</source>
      <translation>%1 ergäbe auf den Spuren von %7 für %2 Fehler bis %3, mit Perioden von %4 bis %5 (Median %6).</translation>
    </message>
    <message>
      <source>%1 × %2 mm; as PNG, %3 × %4 pixels.</source>
      <translation>%1 × %2 mm; als PNG %3 × %4 Pixel.</translation>
    </message>
    <message>
      <source>%1, %2 %3 to %4</source>
      <translation>%1, %2 %3 bis %4</translation>
    </message>
    <message>
      <source>%1, %2 clear arcs</source>
      <translation>%1, %2 eindeutige Bögen</translation>
    </message>
    <message>
      <source>%1, %2, ellipsoidal height %3 m</source>
      <translation>%1, %2, ellipsoidische Höhe %3 m</translation>
    </message>
    <message>
      <source>%1, %2. %3</source>
      <translation>%1, %2. %3</translation>
    </message>
    <message>
      <source>%1, all arcs</source>
      <translation>%1, alle Bögen</translation>
    </message>
    <message>
      <source>%1, and %2</source>
      <translation>%1 und %2</translation>
    </message>
    <message>
      <source>%1, baseline</source>
      <translation>%1, Basislinie</translation>
    </message>
    <message>
      <source>%1, every %2 s</source>
      <translation>%1, alle %2 s</translation>
    </message>
    <message>
      <source>%1, frequency %2</source>
      <translation>%1, Frequenz %2</translation>
    </message>
    <message>
      <source>%1, in-sample</source>
      <translation>%1, auf Kalibrierdaten</translation>
    </message>
    <message>
      <source>%1, last fitted</source>
      <translation>%1, zuletzt geschätzt</translation>
    </message>
    <message>
      <source>%1, left out</source>
      <translation>%1, ausgelassen</translation>
    </message>
    <message>
      <source>%1, serial number %2</source>
      <translation>%1, Seriennummer %2</translation>
    </message>
    <message>
      <source>%1, the first %2 of %3</source>
      <translation>%1, die ersten %2 von %3</translation>
    </message>
    <message>
      <source>%1: %2</source>
      <translation>%1: %2</translation>
    </message>
    <message>
      <source>%1: %2 (%3).</source>
      <translation>%1: %2 (%3).</translation>
    </message>
    <message>
      <source>%1: %2 values</source>
      <translation>%1: %2 Werte</translation>
    </message>
    <message>
      <source>%1: RMS %2 mm</source>
      <translation>%1: RMS %2 mm</translation>
    </message>
    <message>
      <source>%1: RMS %2 to %3 mm</source>
      <translation>%1: RMS von %2 auf %3 mm</translation>
    </message>
    <message>
      <source>%1: RMS from %2 to %3 mm</source>
      <translation>%1: RMS von %2 auf %3 mm</translation>
    </message>
    <message>
      <source>%1: SD %2 to %3</source>
      <translation>%1: Std.-Abw. von %2 auf %3</translation>
    </message>
    <message>
      <source>%1: on the one day, the gain in %2 residuals is %3.</source>
      <translation>%1: An dem einen Tag beträgt der Gewinn in den %2-Residuen %3.</translation>
    </message>
    <message>
      <source>%1: the average SD of a satellite's %2 residuals is %3 before, and %4 after.</source>
      <translation>%1: Die mittlere Std.-Abw. der %2-Residuen eines Satelliten beträgt vorher %3 und nachher %4.</translation>
    </message>
    <message>
      <source>%1: the daily gain in %2 residuals lies between %3 and %4.</source>
      <translation>%1: Der tägliche Gewinn in den %2-Residuen liegt zwischen %3 und %4.</translation>
    </message>
    <message>
      <source>%1; detected cells only (%2)</source>
      <translation>%1; nur detektierte Zellen (%2)</translation>
    </message>
    <message>
      <source>%1° E</source>
      <translation>%1° O</translation>
    </message>
    <message>
      <source>%1° N</source>
      <translation>%1° N</translation>
    </message>
    <message>
      <source>%1° S</source>
      <translation>%1° S</translation>
    </message>
    <message>
      <source>%1° W</source>
      <translation>%1° W</translation>
    </message>
    <message>
      <source>&amp;About Skyglint</source>
      <translation>Ü&amp;ber Skyglint</translation>
    </message>
    <message>
      <source>&amp;Arc</source>
      <translation>Bo&amp;gen</translation>
    </message>
    <message>
      <source>&amp;Cancel the work</source>
      <translation>Berechnung &amp;abbrechen</translation>
    </message>
    <message>
      <source>&amp;Clear</source>
      <translation>&amp;Leeren</translation>
    </message>
    <message>
      <source>&amp;Clear this list</source>
      <translation>Liste &amp;leeren</translation>
    </message>
    <message>
      <source>&amp;Component</source>
      <translation>&amp;Komponente</translation>
    </message>
    <message>
      <source>&amp;Copy figure</source>
      <translation>Abbildung &amp;kopieren</translation>
    </message>
    <message>
      <source>&amp;Day compared</source>
      <translation>&amp;Vergleichstag</translation>
    </message>
    <message>
      <source>&amp;Draw</source>
      <translation>&amp;Zeichnen</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
      <source>&amp;Edit station…</source>
      <translation>&amp;Station bearbeiten…</translation>
    </message>
    <message>
      <source>&amp;Export figure…</source>
      <translation>Abbildung &amp;exportieren…</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Datei</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>&amp;Hilfe</translation>
    </message>
    <message>
      <source>&amp;Iteration</source>
      <translation>&amp;Iteration</translation>
    </message>
    <message>
      <source>&amp;Judged by</source>
      <translation>&amp;Kriterium</translation>
    </message>
    <message>
      <source>&amp;Less the map</source>
      <translation>M&amp;inus die Karte</translation>
    </message>
    <message>
      <source>&amp;Light or dark</source>
      <translation>&amp;Hell oder dunkel</translation>
    </message>
    <message>
      <source>&amp;Locate moved files…</source>
      <translation>&amp;Verschobene Dateien suchen…</translation>
    </message>
    <message>
      <source>&amp;Logo…</source>
      <translation>&amp;Logo…</translation>
    </message>
    <message>
      <source>&amp;Map</source>
      <translation>&amp;Karte</translation>
    </message>
    <message>
      <source>&amp;New project</source>
      <translation>&amp;Neues Projekt</translation>
    </message>
    <message>
      <source>&amp;Next corner</source>
      <translation>&amp;Nächster Eckpunkt</translation>
    </message>
    <message>
      <source>&amp;Notes</source>
      <translation>A&amp;nmerkungen</translation>
    </message>
    <message>
      <source>&amp;Open project…</source>
      <translation>Projekt ö&amp;ffnen…</translation>
    </message>
    <message>
      <source>&amp;Over</source>
      <translation>Üb&amp;er</translation>
    </message>
    <message>
      <source>&amp;Previous corner</source>
      <translation>&amp;Voriger Eckpunkt</translation>
    </message>
    <message>
      <source>&amp;Propose</source>
      <translation>&amp;Vorschlagen</translation>
    </message>
    <message>
      <source>&amp;Quantity</source>
      <translation>&amp;Größe</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>&amp;Beenden</translation>
    </message>
    <message>
      <source>&amp;Read the files again</source>
      <translation>Dateien neu &amp;einlesen</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
      <source>&amp;Remove from the project</source>
      <translation>Aus dem Projekt &amp;entfernen</translation>
    </message>
    <message>
      <source>&amp;Save mask…</source>
      <translation>Maske &amp;speichern…</translation>
    </message>
    <message>
      <source>&amp;Save project</source>
      <translation>Projekt &amp;speichern</translation>
    </message>
    <message>
      <source>&amp;Save…</source>
      <translation>&amp;Speichern…</translation>
    </message>
    <message>
      <source>&amp;Sections</source>
      <translation>Ab&amp;schnitte</translation>
    </message>
    <message>
      <source>&amp;Shortcuts</source>
      <translation>&amp;Tastenkürzel</translation>
    </message>
    <message>
      <source>&amp;Signal</source>
      <translation>&amp;Signal</translation>
    </message>
    <message>
      <source>&amp;System</source>
      <translation>&amp;System</translation>
    </message>
    <message>
      <source>&amp;Trace</source>
      <translation>&amp;Nachzeichnen</translation>
    </message>
    <message>
      <source>&amp;Try the demo site</source>
      <translation>Demo-&amp;Standort ausprobieren</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>&amp;Rückgängig</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Ansicht</translation>
    </message>
    <message>
      <source>&amp;Waves…</source>
      <translation>&amp;Wellen…</translation>
    </message>
    <message>
      <source>(default %1)</source>
      <translation>(Standard: %1)</translation>
    </message>
    <message>
      <source>, shift %1, limit %2</source>
      <translation>, Verschiebung %1, Grenze %2</translation>
    </message>
    <message>
      <source>--%1 has no effect on the estimator auto. Add --estimator cells or congruent.</source>
      <translation>--%1 wirkt nicht auf den Schätzer auto. Ergänzen Sie --estimator cells oder congruent.</translation>
    </message>
    <message>
      <source>--%1 takes %2, not "%3".</source>
      <translation>--%1 erwartet %2, nicht „%3“.</translation>
    </message>
    <message>
      <source>--calibrate-from must lie before --calibrate-until.</source>
      <translation>--calibrate-from muss vor --calibrate-until liegen.</translation>
    </message>
    <message>
      <source>--clean needs --out, a folder for the cleaned RINEX.</source>
      <translation>--clean braucht --out, einen Ordner für das bereinigte RINEX.</translation>
    </message>
    <message>
      <source>--describe takes markdown, man or bash, not "%1".</source>
      <translation>--describe erwartet markdown, man oder bash, nicht „%1“.</translation>
    </message>
    <message>
      <source>--download gets these from public archives: %1.</source>
      <translation>--download holt dies aus öffentlichen Archiven: %1.</translation>
    </message>
    <message>
      <source>--from must lie before --to.</source>
      <translation>--from muss vor --to liegen.</translation>
    </message>
    <message>
      <source>--greatest-height must lie at least 1 m above --least-height.</source>
      <translation>--greatest-height muss mindestens 1 m über --least-height liegen.</translation>
    </message>
    <message>
      <source>--page takes one of %1, not "%2".</source>
      <translation>--page erwartet einen der Werte %1, nicht „%2“.</translation>
    </message>
    <message>
      <source>--reflect-to must lie at least 2° above --reflect-from.</source>
      <translation>--reflect-to muss mindestens 2° über --reflect-from liegen.</translation>
    </message>
    <message>
      <source>1° cells from a PRIDE mhm file</source>
      <translation>1°-Zellen aus einer mhm-Datei von PRIDE</translation>
    </message>
    <message>
      <source>5 to 30°, %1 clear arcs</source>
      <translation>5 bis 30°, %1 eindeutige Bögen</translation>
    </message>
    <message>
      <source>5 to 30°, all arcs</source>
      <translation>5 bis 30°, alle Bögen</translation>
    </message>
    <message>
      <source>5% (s)</source>
      <translation>5% (s)</translation>
    </message>
    <message>
      <source>90° less half the field of view across that circle: 0 for a lens of 180°.</source>
      <translation>90° minus den halben Bildwinkel über diesen Kreis: 0 für ein Objektiv mit 180°.</translation>
    </message>
    <message>
      <source>95% (s)</source>
      <translation>95% (s)</translation>
    </message>
    <message>
      <source>A .pdf or .html file, or a folder for both.</source>
      <translation>Eine .pdf- oder .html-Datei oder ein Ordner für beide.</translation>
    </message>
    <message>
      <source>A CSV file for the filtered series.</source>
      <translation>Eine CSV-Datei für die gefilterte Zeitreihe.</translation>
    </message>
    <message>
      <source>A CSV grid, PRIDE's mhm file, an ANTEX entry, or Skyglint's own map. auto goes by the file's name: .csv, mhm_, .atx or .skymap.</source>
      <translation>Ein CSV-Raster, die mhm-Datei von PRIDE, ein ANTEX-Eintrag oder Skyglints eigene Karte. auto richtet sich nach dem Dateinamen: .csv, mhm_, .atx oder .skymap.</translation>
    </message>
    <message>
      <source>A Hatanaka epoch should start here, but a line is damaged, added or lost. Epochs build on each other, so all up to the next fresh start is left out. Fetch the file again.</source>
      <translation>Hier sollte eine Hatanaka-Epoche beginnen, doch eine Zeile ist beschädigt, überzählig oder fehlt. Die Epochen bauen aufeinander auf; daher wird alles bis zum nächsten Neubeginn ausgelassen. Holen Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>A baseline needs a second receiver nearby that observed at the same time. Add its RINEX files.</source>
      <translation>Eine Basislinie braucht einen zweiten Empfänger in der Nähe, der gleichzeitig beobachtet hat. Fügen Sie seine RINEX-Dateien hinzu.</translation>
    </message>
    <message>
      <source>A baseline needs two receivers, and the files hold only %1. Add the observations of a base nearby, best within 500 m.</source>
      <translation>Eine Basislinie braucht zwei Empfänger, die Dateien enthalten aber nur %1. Fügen Sie die Beobachtungen einer nahen Basis hinzu, am besten im Umkreis von 500 m.</translation>
    </message>
    <message>
      <source>A block is %1 min of a satellite below %2°. It is affected if most of its ionosphere-free double differences have an SD above %3 mm and correlate by %4 or more. A station is affected from %5% of its blocks on, if those are three or more.</source>
      <translation>Ein Block umfasst %1 min eines Satelliten unter %2°. Er ist betroffen, wenn die meisten seiner ionosphärenfreien Doppeldifferenzen eine Standardabweichung über %3 mm haben und mit mindestens %4 korrelieren. Eine Station ist ab %5% ihrer Blöcke betroffen, sofern das mindestens drei sind.</translation>
    </message>
    <message>
      <source>A cell of the sky is bad if a phase slips this often in an hour of tracking.</source>
      <translation>Eine Himmelszelle ist schlecht, wenn eine Phase in einer Stunde Empfang so oft springt.</translation>
    </message>
    <message>
      <source>A cell of the sky is bad if its SNR lies this far below the station's median at that elevation.</source>
      <translation>Eine Himmelszelle ist schlecht, wenn ihr SNR so weit unter dem Median der Station bei dieser Elevation liegt.</translation>
    </message>
    <message>
      <source>A cell of the sky is bad if its code multipath is this many times the station's median at that elevation.</source>
      <translation>Eine Himmelszelle ist schlecht, wenn ihr Code-Mehrwegeeffekt dieses Vielfache des Medians der Station bei dieser Elevation beträgt.</translation>
    </message>
    <message>
      <source>A cell of the sky is blocked if this much of its expected phase is missing.</source>
      <translation>Eine Himmelszelle ist abgeschattet, wenn so viel ihrer erwarteten Phase fehlt.</translation>
    </message>
    <message>
      <source>A cell of the sky is detected when this share of the blocks that cross it is affected.</source>
      <translation>Eine Himmelszelle gilt als detektiert, wenn dieser Anteil der sie kreuzenden Blöcke betroffen ist.</translation>
    </message>
    <message>
      <source>A cell with fewer residuals is left empty. If not given: 1 for fixed cells; for congruent cells it follows from the significance level, and is 15 at 0.05.</source>
      <translation>Eine Zelle mit weniger Residuen bleibt leer. Ohne Angabe: 1 für feste Zellen; für kongruente Zellen folgt sie aus dem Signifikanzniveau und ist 15 bei 0,05.</translation>
    </message>
    <message>
      <source>A clean site with the same type of receiver and antenna. By default a saved calibration among the files, or else the station itself.</source>
      <translation>Ein sauberer Standort mit demselben Empfänger- und Antennentyp. Standardmäßig eine gespeicherte Kalibrierung unter den Dateien, sonst die Station selbst.</translation>
    </message>
    <message>
      <source>A coordinate list may hold %1 stations. Leave out those that are not needed.</source>
      <translation>Eine Koordinatenliste darf %1 Stationen enthalten. Lassen Sie die nicht benötigten weg.</translation>
    </message>
    <message>
      <source>A corrected value of this epoch is too large for RINEX. Check the correction.</source>
      <translation>Ein korrigierter Wert dieser Epoche ist zu groß für RINEX. Prüfen Sie die Korrektur.</translation>
    </message>
    <message>
      <source>A difference needs two maps, and the files hold %1. Give two .skymap files.</source>
      <translation>Eine Differenz braucht zwei Karten, die Dateien enthalten %1. Geben Sie zwei .skymap-Dateien an.</translation>
    </message>
    <message>
      <source>A file for the residuals, which other commands read: CSV, or without loss if it ends in .skyres.</source>
      <translation>Eine Datei für die Residuen, die andere Befehle lesen: CSV oder, wenn sie auf .skyres endet, verlustfrei.</translation>
    </message>
    <message>
      <source>A file that holds no usable observations was joined on here, and is left out. Give it as a file of its own.</source>
      <translation>Hier wurde eine Datei ohne brauchbare Beobachtungen angehängt; sie wird ausgelassen. Geben Sie sie als eigene Datei an.</translation>
    </message>
    <message>
      <source>A folder for copies of the files, which otherwise stay in the cache.</source>
      <translation>Ein Ordner für Kopien der Dateien, die sonst im Cache bleiben.</translation>
    </message>
    <message>
      <source>A folder for tables and figures, and with --correct for maps and RINEX.</source>
      <translation>Ein Ordner für Tabellen und Abbildungen, mit --correct auch für Karten und RINEX.</translation>
    </message>
    <message>
      <source>A folder for the cleaned RINEX, the calibration, the tables and the figures.</source>
      <translation>Ein Ordner für das bereinigte RINEX, die Kalibrierung, die Tabellen und die Abbildungen.</translation>
    </message>
    <message>
      <source>A folder for the corrected files, the tables and the figures.</source>
      <translation>Ein Ordner für die korrigierten Dateien, die Tabellen und die Abbildungen.</translation>
    </message>
    <message>
      <source>A folder for the corrected files.</source>
      <translation>Ein Ordner für die korrigierten Dateien.</translation>
    </message>
    <message>
      <source>A folder for the figures and for the tables of waves, blocks, alarms and the simulated step.</source>
      <translation>Ein Ordner für die Abbildungen und für die Tabellen der Wellen, Blöcke, Alarme und des simulierten Sprungs.</translation>
    </message>
    <message>
      <source>A folder for the figures.</source>
      <translation>Ein Ordner für die Abbildungen.</translation>
    </message>
    <message>
      <source>A folder for the files.</source>
      <translation>Ein Ordner für die Dateien.</translation>
    </message>
    <message>
      <source>A folder for the map and the figures.</source>
      <translation>Ein Ordner für die Karte und die Abbildungen.</translation>
    </message>
    <message>
      <source>A folder for the map of the last days, the tables and the figures.</source>
      <translation>Ein Ordner für die Karte der letzten Tage, die Tabellen und die Abbildungen.</translation>
    </message>
    <message>
      <source>A folder for the mask files, tables, figures and cleaned RINEX.</source>
      <translation>Ein Ordner für Maskendateien, Tabellen, Abbildungen und bereinigtes RINEX.</translation>
    </message>
    <message>
      <source>A folder for the tables and the figures.</source>
      <translation>Ein Ordner für die Tabellen und die Abbildungen.</translation>
    </message>
    <message>
      <source>A folder for the tables, as CSV, and the figures. Or a file that ends in .skyqc, for counts that a later run merges.</source>
      <translation>Ein Ordner für die Tabellen als CSV und die Abbildungen. Oder eine Datei, die auf .skyqc endet, für Zählungen, die ein späterer Lauf zusammenführt.</translation>
    </message>
    <message>
      <source>A gain is 1 − RMS after / RMS before, on the same observations. It is held out if the map has not seen them; otherwise it is in-sample, and flatters the map.</source>
      <translation>Ein Gewinn ist 1 − RMS nachher / RMS vorher, auf denselben Beobachtungen. Er gilt auf unabhängigen Daten, wenn die Karte diese nicht kennt; sonst gilt er auf Kalibrierdaten und schönt die Karte.</translation>
    </message>
    <message>
      <source>A level surface below the antenna makes the SNR of a rising or setting satellite oscillate, at a rate set by its depth (Rost and Wanninger 2009). The depth is the peak of each arc's Lomb-Scargle periodogram; arcs that agree in depth and azimuth form a surface.</source>
      <translation>Eine waagerechte Fläche unter der Antenne lässt das SNR eines auf- oder untergehenden Satelliten schwingen, mit einer von ihrer Tiefe bestimmten Frequenz (Rost and Wanninger 2009). Die Tiefe ist das Maximum des Lomb-Scargle-Periodogramms jedes Bogens; Bögen, die in Tiefe und Azimut übereinstimmen, bilden eine Fläche.</translation>
    </message>
    <message>
      <source>A map holds only for the antenna and the surroundings that it was made with.</source>
      <translation>Eine Karte gilt nur für die Antenne und die Umgebung, mit denen sie erstellt wurde.</translation>
    </message>
    <message>
      <source>A map of %1 cannot be split between its two phases, so it corrects nothing. Calibrate the phases themselves.</source>
      <translation>Eine Karte von %1 lässt sich nicht auf die beiden Phasen aufteilen und korrigiert daher nichts. Kalibrieren Sie die Phasen selbst.</translation>
    </message>
    <message>
      <source>A map of earlier days can be tried only with two days or more, and these residuals hold one. Add further days.</source>
      <translation>Eine Karte früherer Tage lässt sich erst ab zwei Tagen erproben, diese Residuen umfassen aber nur einen. Fügen Sie weitere Tage hinzu.</translation>
    </message>
    <message>
      <source>A map of one day gains %1 in the next day's %2 residuals of %3.</source>
      <translation>Die Karte eines Tages gewinnt %1 in den %2-Residuen von %3 am Folgetag.</translation>
    </message>
    <message>
      <source>A map of the triple combination cannot be split among its three phases, so it corrects nothing. Calibrate with a base, or correct the phases from their SNR.</source>
      <translation>Eine Karte der Dreifrequenzkombination lässt sich nicht auf deren drei Phasen aufteilen und korrigiert daher nichts. Kalibrieren Sie mit einer Basis oder korrigieren Sie die Phasen aus ihrem SNR.</translation>
    </message>
    <message>
      <source>A mask is measured only on the observations that it keeps, so its count is lower.</source>
      <translation>Eine Maske wird nur an den Beobachtungen gemessen, die sie behält; ihre Anzahl ist daher kleiner.</translation>
    </message>
    <message>
      <source>A mask names the directions whose observations are left out. A proposed mask covers the bad sectors of the site-quality check, taken down to the horizon.</source>
      <translation>Eine Maske nennt die Richtungen, deren Beobachtungen ausgelassen werden. Eine vorgeschlagene Maske deckt die schlechten Sektoren aus der Prüfung der Standortqualität ab, bis hinab zum Horizont.</translation>
    </message>
    <message>
      <source>A network needs at least %1 stations that observed at the same time, and five or more are better. The files hold %2: add at least %3 more.</source>
      <translation>Ein Netz braucht mindestens %1 Stationen, die gleichzeitig beobachtet haben; fünf oder mehr sind besser. Die Dateien enthalten %2: Fügen Sie noch mindestens %3 hinzu.</translation>
    </message>
    <message>
      <source>A network needs at least %1 stations within %2 km of one of them. Add nearer stations, or raise the reach (--network-reach).</source>
      <translation>Ein Netz braucht mindestens %1 Stationen im Umkreis von %2 km um eine von ihnen. Fügen Sie nähere Stationen hinzu oder erhöhen Sie die Reichweite (--network-reach).</translation>
    </message>
    <message>
      <source>A network's corrections are judged by the ionosphere-free phase. Add it to the chosen signals, such as G:IF, or choose none.</source>
      <translation>Die Korrekturen eines Netzes werden an der ionosphärenfreien Phase beurteilt. Nehmen Sie sie in die gewählten Signale auf, etwa G:IF, oder wählen Sie keine.</translation>
    </message>
    <message>
      <source>A network's residuals cannot be stored for merging, since its detected cells depend on all days. Calibrate each station in a run of its own, or write a CSV file.</source>
      <translation>Die Residuen eines Netzes lassen sich nicht zum Zusammenführen speichern, da seine detektierten Zellen von allen Tagen abhängen. Kalibrieren Sie jede Station in einem eigenen Lauf, oder schreiben Sie eine CSV-Datei.</translation>
    </message>
    <message>
      <source>A new map is fitted, as that among the files cannot be tried. %1</source>
      <translation>Es wird eine neue Karte geschätzt, da sich die unter den Dateien nicht testen lässt. %1</translation>
    </message>
    <message>
      <source>A picture within an archive is not read. Unpack it.</source>
      <translation>Ein Bild in einem Archiv wird nicht gelesen. Entpacken Sie es.</translation>
    </message>
    <message>
      <source>A project within a folder or an archive is not opened. To open it, give the project's own file.</source>
      <translation>Ein Projekt in einem Ordner oder Archiv wird nicht geöffnet. Geben Sie zum Öffnen die Projektdatei selbst an.</translation>
    </message>
    <message>
      <source>A reflection changes the signal strength (SNR) differently on each frequency. A record is flagged if the differences between frequencies depart from their calibration by more than a threshold t, which depends on the elevation (Strode and Groves 2016; Špánik 2021).</source>
      <translation>Eine Reflexion ändert die Signalstärke (SNR) auf jeder Frequenz anders. Ein Datensatz wird markiert, wenn die Differenzen zwischen den Frequenzen um mehr als eine elevationsabhängige Schwelle t von ihrer Kalibrierung abweichen (Strode and Groves 2016; Špánik 2021).</translation>
    </message>
    <message>
      <source>A reflector is clear if its peak is this many times the periodogram's mean.</source>
      <translation>Ein Reflektor ist eindeutig, wenn sein Maximum dieses Vielfache des Mittels des Periodogramms beträgt.</translation>
    </message>
    <message>
      <source>A residual file has no SNR: this needs the RINEX files.</source>
      <translation>Eine Residuendatei hat kein SNR: Dazu sind die RINEX-Dateien nötig.</translation>
    </message>
    <message>
      <source>A residual file has no position to find repeat times from: this needs the RINEX files.</source>
      <translation>Eine Residuendatei hat keine Position, aus der sich Wiederholzeiten bestimmen ließen: Dazu sind die RINEX-Dateien nötig.</translation>
    </message>
    <message>
      <source>A residual is a code less a combination of two phases that cancels range, clocks and ionosphere (Estey and Meertens 1999), with the mean of each unbroken arc removed. It holds the multipath and noise of the code, and says nothing of the phase.</source>
      <translation>Ein Residuum ist ein Code abzüglich einer Kombination zweier Phasen, die Entfernung, Uhren und Ionosphäre eliminiert (Estey and Meertens 1999), nach Abzug des Mittels jedes ununterbrochenen Bogens. Es enthält Mehrwegeeffekt und Rauschen des Codes und sagt nichts über die Phase aus.</translation>
    </message>
    <message>
      <source>A residual is a combination of three phases that cancels range, clocks and ionosphere. It mixes the multipath of the three, so it diagnoses a site but cannot correct one phase.</source>
      <translation>Ein Residuum ist eine Kombination dreier Phasen, die Entfernung, Uhren und Ionosphäre eliminiert. Es mischt die Mehrwegeeffekte der drei und taugt daher zur Diagnose eines Standorts, kann aber keine einzelne Phase korrigieren.</translation>
    </message>
    <message>
      <source>A rover beside a steel wall, and a base 100 m away. See the wall on the sky, and what a map gains on a day that it has not seen.</source>
      <translation>Ein Rover neben einer Stahlwand und eine Basis in 100 m Abstand. Sehen Sie die Wand am Himmel und was eine Karte an einem Tag gewinnt, den sie nicht kennt.</translation>
    </message>
    <message>
      <source>A row of an elevation mask holds an azimuth from 0 to 360, not below the one before, and an elevation from 0 to 90. Mend this row.</source>
      <translation>Eine Zeile einer Elevationsmaske enthält ein Azimut von 0 bis 360, nicht kleiner als das vorige, und eine Elevation von 0 bis 90. Berichtigen Sie diese Zeile.</translation>
    </message>
    <message>
      <source>A sector is bad where four or more adjoining cells of 10° by 5° reach %1, %2, %3, or %4. Usual is the station's median at that elevation.</source>
      <translation>Ein Sektor ist schlecht, wo mindestens vier benachbarte Zellen von 10° mal 5° eine dieser Grenzen erreichen: %1, %2, %3 oder %4. Als üblich gilt der Median der Station bei dieser Elevation.</translation>
    </message>
    <message>
      <source>A signal is named by its system (G GPS, R GLONASS, E Galileo, C BeiDou) and its type (L phase, C or P code, S signal strength, IF ionosphere-free phase). Held-out data took no part in making the correction that is tried on it; an in-sample figure flatters.</source>
      <translation>Ein Signal wird nach seinem System (G GPS, R GLONASS, E Galileo, C BeiDou) und seinem Typ benannt (L Phase, C oder P Code, S Signalstärke, IF ionosphärenfreie Phase). Unabhängige Daten sind nicht in die Korrektur eingegangen, die an ihnen getestet wird; ein Wert auf Kalibrierdaten ist geschönt.</translation>
    </message>
    <message>
      <source>A simulated step needs blocks after the reference</source>
      <translation>Ein simulierter Sprung braucht Blöcke nach der Referenz</translation>
    </message>
    <message>
      <source>A site is clean up to %1 m of code multipath, %2 of observations missing and %3 slip per hour and phase, with no bad sector; it is poor above %4 m, %5, %6 slips or %7 of bad sky.</source>
      <translation>Ein Standort ist sauber bis %1 m Code-Mehrwegeeffekt, %2 fehlende Beobachtungen und %3 Phasensprung je Stunde und Phase, ohne schlechten Sektor; er ist schlecht über %4 m, %5, %6 Phasensprüngen oder %7 schlechtem Himmel.</translation>
    </message>
    <message>
      <source>A station is affected when this share of its blocks is.</source>
      <translation>Eine Station ist betroffen, wenn dieser Anteil ihrer Blöcke es ist.</translation>
    </message>
    <message>
      <source>A station needs a name and a place on the Earth: X, Y and Z in metres, or latitude, longitude and height. Write them as plain numbers, with no units and no grouping of digits.</source>
      <translation>Eine Station braucht einen Namen und einen Ort auf der Erde: X, Y und Z in Metern oder Breite, Länge und Höhe. Schreiben Sie reine Zahlen, ohne Einheiten und ohne Zifferngruppierung.</translation>
    </message>
    <message>
      <source>A step from one day to the next points to a change at the site.</source>
      <translation>Ein Sprung von einem Tag zum nächsten deutet auf eine Veränderung am Standort.</translation>
    </message>
    <message>
      <source>A table of residuals needs the columns time, station, satellite, signal, azimuth_deg, elevation_deg and residual_m. Add those that it lacks.</source>
      <translation>Eine Residuentabelle braucht die Spalten time, station, satellite, signal, azimuth_deg, elevation_deg und residual_m. Ergänzen Sie die fehlenden.</translation>
    </message>
    <message>
      <source>A title for figures, in which {title} stands for the figure's own.</source>
      <translation>Ein Titel für Abbildungen, in dem {title} für den eigenen Titel der Abbildung steht.</translation>
    </message>
    <message>
      <source>A wall %1 m away</source>
      <translation>Eine Wand in %1 m Abstand</translation>
    </message>
    <message>
      <source>A wall %1 m away at azimuth %2°</source>
      <translation>Eine Wand in %1 m Abstand bei Azimut %2°</translation>
    </message>
    <message>
      <source>A wall shows twice: it blocks the sky behind it, and reflects the satellites opposite. The limits of the verdict are Skyglint's own.</source>
      <translation>Eine Wand zeigt sich zweimal: Sie verdeckt den Himmel dahinter und reflektiert die Satelliten gegenüber. Die Grenzwerte des Urteils sind Skyglints eigene.</translation>
    </message>
    <message>
      <source>A wrong position or antenna height can pass for multipath. Over long baselines the ionosphere hides the multipath of L1 and L2 alone, so the gain lies in their combinations.</source>
      <translation>Eine falsche Position oder Antennenhöhe kann wie ein Mehrwegeeffekt aussehen. Auf langen Basislinien verdeckt die Ionosphäre den Mehrwegeeffekt von L1 und L2 allein; der Gewinn liegt daher in ihren Kombinationen.</translation>
    </message>
    <message>
      <source>ALARM %1 (quiet blocks that exceed: %2)</source>
      <translation>ALARM %1 (ruhige Blöcke über der Grenze: %2)</translation>
    </message>
    <message>
      <source>ANTEX entry</source>
      <translation>ANTEX-Eintrag</translation>
    </message>
    <message>
      <source>About Skyglint</source>
      <translation>Über Skyglint</translation>
    </message>
    <message>
      <source>Add &amp;files…</source>
      <translation>&amp;Dateien hinzufügen…</translation>
    </message>
    <message>
      <source>Add a RINEX navigation file or an SP3 file of each day. Receivers write navigation files, and the IGS's data centres keep both kinds (BRDC, SP3).</source>
      <translation>Fügen Sie für jeden Tag eine RINEX-Navigationsdatei oder eine SP3-Datei hinzu. Empfänger schreiben Navigationsdateien, und die Datenzentren des IGS halten beide Arten vor (BRDC, SP3).</translation>
    </message>
    <message>
      <source>Add a fol&amp;der…</source>
      <translation>&amp;Ordner hinzufügen…</translation>
    </message>
    <message>
      <source>Add a folder</source>
      <translation>Ordner hinzufügen</translation>
    </message>
    <message>
      <source>Add another .skymap file to subtract it from the map that is shown.</source>
      <translation>Fügen Sie eine weitere .skymap-Datei hinzu, um sie von der gezeigten Karte abzuziehen.</translation>
    </message>
    <message>
      <source>Add clock files with an interval of 30 s.</source>
      <translation>Fügen Sie Uhrendateien mit einem Intervall von 30 s hinzu.</translation>
    </message>
    <message>
      <source>Add files</source>
      <translation>Dateien hinzufügen</translation>
    </message>
    <message>
      <source>Add files that they recorded at the same time.</source>
      <translation>Fügen Sie Dateien hinzu, die sie gleichzeitig aufgezeichnet haben.</translation>
    </message>
    <message>
      <source>Add observations and orbits to see how many of them the mask hides.</source>
      <translation>Fügen Sie Beobachtungen und Bahndaten hinzu, um zu sehen, wie viele Beobachtungen die Maske ausblendet.</translation>
    </message>
    <message>
      <source>Add observations and their orbits to see what it gains.</source>
      <translation>Fügen Sie Beobachtungen und ihre Bahndaten hinzu, um ihren Gewinn zu sehen.</translation>
    </message>
    <message>
      <source>Add precise orbits (SP3) and clocks of that day.</source>
      <translation>Fügen Sie präzise Bahndaten (SP3) und Uhren dieses Tages hinzu.</translation>
    </message>
    <message>
      <source>Add the IGS antenna file that the orbits were made with.</source>
      <translation>Fügen Sie die IGS-Antennendatei hinzu, mit der die Bahndaten erstellt wurden.</translation>
    </message>
    <message>
      <source>Add the RINEX observation files of your receivers: plain, Hatanaka or compressed. A receiver's own software converts its logs to RINEX.</source>
      <translation>Fügen Sie die RINEX-Beobachtungsdateien Ihrer Empfänger hinzu: unkomprimiert, Hatanaka oder gepackt. Die Software des Empfängers wandelt seine Rohdaten in RINEX um.</translation>
    </message>
    <message>
      <source>Add the observations of a base to see what cleaning does to coordinates.</source>
      <translation>Fügen Sie die Beobachtungen einer Basis hinzu, um zu sehen, wie die Bereinigung auf Koordinaten wirkt.</translation>
    </message>
    <message>
      <source>Add the obstructions in the picture among the files to the mask.</source>
      <translation>Die Hindernisse aus dem Bild unter den Dateien zur Maske hinzufügen.</translation>
    </message>
    <message>
      <source>Add the sky in which the station has trouble, or tracks nothing, to the mask.</source>
      <translation>Den Himmel, in dem die Station Störungen hat oder nichts empfängt, zur Maske hinzufügen.</translation>
    </message>
    <message>
      <source>Addresses:</source>
      <translation>Adressen:</translation>
    </message>
    <message>
      <source>Adjusting the network</source>
      <translation>Netz wird ausgeglichen</translation>
    </message>
    <message>
      <source>Affected</source>
      <translation>Betroffen</translation>
    </message>
    <message>
      <source>Affected: %1 of the SDs exceed %2 mm, and %3 of the correlations reach %4.</source>
      <translation>Betroffen: %1 der Standardabweichungen überschreiten %2 mm, und %3 der Korrelationen erreichen %4.</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Nachher</translation>
    </message>
    <message>
      <source>After (mm)</source>
      <translation>Nachher (mm)</translation>
    </message>
    <message>
      <source>After a [NAME], the keys are grade, from, until, orbits, clocks, navigation and antennas.</source>
      <translation>Nach einem [NAME] lauten die Schlüssel grade, from, until, orbits, clocks, navigation und antennas.</translation>
    </message>
    <message>
      <source>Against the network, its phase has multipath: %1 of %2 blocks are affected (%3).</source>
      <translation>Gegen das Netz zeigt die Phase der Station Mehrwegeeffekte: %1 von %2 Blöcken sind betroffen (%3).</translation>
    </message>
    <message>
      <source>Against the network, its phase is clean: %1 of %2 blocks are affected (%3).</source>
      <translation>Gegen das Netz ist die Phase der Station sauber: %1 von %2 Blöcken sind betroffen (%3).</translation>
    </message>
    <message>
      <source>Age</source>
      <translation>Alter</translation>
    </message>
    <message>
      <source>Age (days)</source>
      <translation>Alter (Tage)</translation>
    </message>
    <message>
      <source>Age of the map (days)</source>
      <translation>Alter der Karte (Tage)</translation>
    </message>
    <message>
      <source>Alarm level</source>
      <translation>Alarmniveau</translation>
    </message>
    <message>
      <source>Alarm:</source>
      <translation>Alarm:</translation>
    </message>
    <message>
      <source>Alarms, with the false ones measured on the reference</source>
      <translation>Alarme, mit den an der Referenz gemessenen Fehlalarmen</translation>
    </message>
    <message>
      <source>Aligning the picture</source>
      <translation>Bild wird ausgerichtet</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Alle</translation>
    </message>
    <message>
      <source>All (%)</source>
      <translation>Alle (%)</translation>
    </message>
    <message>
      <source>All are tried on %1 to %2. Maps and the sidereal filter learn only from what lies before; the SNR correction sees no phase.</source>
      <translation>Alle werden von %1 bis %2 getestet. Karten und der siderische Filter lernen nur aus dem, was davor liegt; die SNR-Korrektur sieht keine Phase.</translation>
    </message>
    <message>
      <source>All neighbours of %1 are affected on %2, so the residuals hold some of their multipath. Add clean stations.</source>
      <translation>Alle Nachbarn von %1 sind am %2 betroffen; die Residuen enthalten daher einen Teil ihrer Mehrwegeeffekte. Fügen Sie saubere Stationen hinzu.</translation>
    </message>
    <message>
      <source>All remedies are tried on the same last part of the data. The maps and the sidereal filter learn from the earlier part; the filter subtracts what each satellite showed when it last passed. The SNR correction derives the phase error from the SNR (Rost and Wanninger 2009).</source>
      <translation>Alle Abhilfen werden am selben letzten Teil der Daten getestet. Die Karten und der siderische Filter lernen aus dem früheren Teil; der Filter zieht ab, was jeder Satellit bei seinem letzten Durchgang zeigte. Die SNR-Korrektur leitet den Phasenfehler aus dem SNR ab (Rost and Wanninger 2009).</translation>
    </message>
    <message>
      <source>All signals</source>
      <translation>Alle Signale</translation>
    </message>
    <message>
      <source>All signals together</source>
      <translation>Alle Signale zusammen</translation>
    </message>
    <message>
      <source>Allow for the bending of low rays in a standard atmosphere, which adds about 0.6% to a height. Never applied to simulated data, whose rays are straight.</source>
      <translation>Die Krümmung flacher Strahlen in einer Standardatmosphäre berücksichtigen, was eine Höhe um etwa 0,6% vergrößert. Wird nie auf simulierte Daten angewandt, deren Strahlen gerade sind.</translation>
    </message>
    <message>
      <source>Alt with an underlined letter reaches a page's buttons and lists.</source>
      <translation>Mit Alt und einem unterstrichenen Buchstaben erreichen Sie die Schaltflächen und Listen einer Seite.</translation>
    </message>
    <message>
      <source>Ambiguities</source>
      <translation>Mehrdeutigkeiten</translation>
    </message>
    <message>
      <source>Ambiguities are fixed for %1 of the estimates, against %2 alone.</source>
      <translation>Die Mehrdeutigkeiten sind für %1 der Schätzwerte festgesetzt, allein gegen %2.</translation>
    </message>
    <message>
      <source>Ambiguities are fixed for %1 of the estimates, against %2 stations.</source>
      <translation>Die Mehrdeutigkeiten sind für %1 der Schätzwerte festgesetzt, gegen %2 Stationen.</translation>
    </message>
    <message>
      <source>Ambiguities fixed, by baseline</source>
      <translation>Festgesetzte Mehrdeutigkeiten nach Basislinie</translation>
    </message>
    <message>
      <source>Amplitude</source>
      <translation>Amplitude</translation>
    </message>
    <message>
      <source>Amplitude (%1)</source>
      <translation>Amplitude (%1)</translation>
    </message>
    <message>
      <source>Amplitude (V/V)</source>
      <translation>Amplitude (V/V)</translation>
    </message>
    <message>
      <source>Amplitude (mm)</source>
      <translation>Amplitude (mm)</translation>
    </message>
    <message>
      <source>Amplitude over trend</source>
      <translation>Amplitude / Trend</translation>
    </message>
    <message>
      <source>An ANTEX entry holds phase, and this map is of %1. Export it as a CSV grid.</source>
      <translation>Ein ANTEX-Eintrag enthält Phase, diese Karte gilt aber für %1. Exportieren Sie sie als CSV-Raster.</translation>
    </message>
    <message>
      <source>An ANTEX file, such as the IGS's igs20.atx, takes the antennas' own patterns out of the residuals. It matters where their types differ.</source>
      <translation>Eine ANTEX-Datei wie igs20.atx des IGS entfernt die Phasenzentrumsvariationen der Antennen aus den Residuen. Das ist bei verschiedenen Antennentypen wichtig.</translation>
    </message>
    <message>
      <source>An RTKLIB mask holds only a horizon line, so the parts of regions that have open sky below them are left out of it. A .skymask file keeps them.</source>
      <translation>Eine RTKLIB-Maske enthält nur eine Horizontlinie; Teile von Bereichen mit freiem Himmel darunter fehlen daher in ihr. Eine .skymask-Datei behält sie.</translation>
    </message>
    <message>
      <source>An SNR table has its date only in its name, and this name gives none, so its times count from 1980-01-06. Name it like mchl0100.25.snr66.</source>
      <translation>Eine SNR-Tabelle trägt ihr Datum nur im Namen, und dieser Name nennt keines; ihre Zeiten zählen daher ab 1980-01-06. Benennen Sie sie wie mchl0100.25.snr66.</translation>
    </message>
    <message>
      <source>An SNR table holds no phase to correct. Add the RINEX observations of %1.</source>
      <translation>Eine SNR-Tabelle enthält keine Phase zum Korrigieren. Fügen Sie die RINEX-Beobachtungen von %1 hinzu.</translation>
    </message>
    <message>
      <source>An address may hold no user or password. Choose an archive that needs no login.</source>
      <translation>Eine Adresse darf weder Benutzer noch Passwort enthalten. Wählen Sie ein Archiv ohne Anmeldung.</translation>
    </message>
    <message>
      <source>An address must start with https:// or http://, end in a file's name, and hold no blank.</source>
      <translation>Eine Adresse muss mit https:// oder http:// beginnen, auf einen Dateinamen enden und darf kein Leerzeichen enthalten.</translation>
    </message>
    <message>
      <source>An alarm needs two blocks after the reference.</source>
      <translation>Ein Alarm braucht zwei Blöcke nach der Referenz.</translation>
    </message>
    <message>
      <source>An empty field keeps what the files say, shown in grey. The position is X, Y, Z in metres, or latitude, longitude and ellipsoidal height, with decimal points. The files are not changed.</source>
      <translation>Ein leeres Feld behält die grau gezeigte Angabe der Dateien. Die Position ist X, Y, Z in Metern oder Breite, Länge und ellipsoidische Höhe, mit Dezimalpunkt. Die Dateien werden nicht geändert.</translation>
    </message>
    <message>
      <source>An epoch should start here, but the line is damaged or lost. All up to the next epoch is left out.</source>
      <translation>Hier sollte eine Epoche beginnen, doch die Zeile ist beschädigt oder fehlt. Alles bis zur nächsten Epoche wird ausgelassen.</translation>
    </message>
    <message>
      <source>An mhm file holds ionosphere-free values, which %1 cannot give. Calibrate with PPP, or with both carriers of a system.</source>
      <translation>Eine mhm-Datei enthält ionosphärenfreie Werte, die sich aus %1 nicht bilden lassen. Kalibrieren Sie mit PPP oder mit beiden Trägern eines Systems.</translation>
    </message>
    <message>
      <source>An ordinary lens does not reach the horizon. Give the elevation at the radius (--photo-edge): 90° less half the field of view.</source>
      <translation>Ein gewöhnliches Objektiv reicht nicht bis zum Horizont. Geben Sie die Elevation am Radius an (--photo-edge): 90° minus den halben Bildwinkel.</translation>
    </message>
    <message>
      <source>An orthographic lens sees nothing below the horizon. Give an elevation at the radius (--photo-edge) of at least 0°.</source>
      <translation>Ein orthografisches Objektiv sieht nichts unter dem Horizont. Geben Sie eine Elevation am Radius (--photo-edge) von mindestens 0° an.</translation>
    </message>
    <message>
      <source>Antenna</source>
      <translation>Antenne</translation>
    </message>
    <message>
      <source>Antenna calibrations</source>
      <translation>Antennenkalibrierungen</translation>
    </message>
    <message>
      <source>Antenna height</source>
      <translation>Antennenhöhe</translation>
    </message>
    <message>
      <source>Antenna serial number</source>
      <translation>Antennen-Seriennummer</translation>
    </message>
    <message>
      <source>Antenna type</source>
      <translation>Antennentyp</translation>
    </message>
    <message>
      <source>Antenna: %1</source>
      <translation>Antenne: %1</translation>
    </message>
    <message>
      <source>Antennas</source>
      <translation>Antennen</translation>
    </message>
    <message>
      <source>Anubis quality report</source>
      <translation>Anubis-Qualitätsbericht</translation>
    </message>
    <message>
      <source>Anubis's block means removed</source>
      <translation>Blockmittel von Anubis abgezogen</translation>
    </message>
    <message>
      <source>Applying the correction</source>
      <translation>Korrektur wird angebracht</translation>
    </message>
    <message>
      <source>Approximate position</source>
      <translation>Näherungsposition</translation>
    </message>
    <message>
      <source>Arc&amp;hives…</source>
      <translation>Ar&amp;chive…</translation>
    </message>
    <message>
      <source>Archive</source>
      <translation>Archiv</translation>
    </message>
    <message>
      <source>Archives</source>
      <translation>Archive</translation>
    </message>
    <message>
      <source>Arcs</source>
      <translation>Bögen</translation>
    </message>
    <message>
      <source>Arcs fixed</source>
      <translation>Bögen festgesetzt</translation>
    </message>
    <message>
      <source>Are these coordinates in metres or in millimetres? The header does not say. Set the unit (--coordinate-unit) to m, cm or mm.</source>
      <translation>Sind diese Koordinaten in Metern oder in Millimetern? Die Kopfzeile sagt es nicht. Setzen Sie die Einheit (--coordinate-unit) auf m, cm oder mm.</translation>
    </message>
    <message>
      <source>Around</source>
      <translation>Umfeld</translation>
    </message>
    <message>
      <source>Arrows</source>
      <translation>Pfeiltasten</translation>
    </message>
    <message>
      <source>As &amp;%1…</source>
      <translation>Als &amp;%1…</translation>
    </message>
    <message>
      <source>As read: %1 epochs, %2 s apart</source>
      <translation>Wie gelesen: %1 Epochen im Abstand von %2 s</translation>
    </message>
    <message>
      <source>At %1 km the baseline is long for this method: the residuals hold atmosphere as well as multipath. A base within about 500 m is best.</source>
      <translation>Mit %1 km ist die Basislinie für dieses Verfahren lang: Die Residuen enthalten neben Mehrwegeeffekten auch Atmosphäre. Am besten ist eine Basis im Umkreis von etwa 500 m.</translation>
    </message>
    <message>
      <source>At %1 more places: %2</source>
      <translation>An %1 weiteren Stellen: %2</translation>
    </message>
    <message>
      <source>At a clean site, multipath falls steadily with elevation.</source>
      <translation>An einem sauberen Standort nehmen Mehrwegeeffekte mit der Elevation stetig ab.</translation>
    </message>
    <message>
      <source>At a clean site, signal strength rises smoothly with elevation.</source>
      <translation>An einem sauberen Standort steigt die Signalstärke gleichmäßig mit der Elevation.</translation>
    </message>
    <message>
      <source>Author</source>
      <translation>Autor</translation>
    </message>
    <message>
      <source>Auto map</source>
      <translation>Auto-Karte</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <source>Azimuth %1°
Elevation %2°</source>
      <translation>Azimut %1°
Elevation %2°</translation>
    </message>
    <message>
      <source>Azimuth %1°, elevation %2°
%3: %4</source>
      <translation>Azimut %1°, Elevation %2°
%3: %4</translation>
    </message>
    <message>
      <source>Azimuth (°)</source>
      <translation>Azimut (°)</translation>
    </message>
    <message>
      <source>Azimuths, clockwise, and their heights in metres: 15-105:7.2,285-340:1.5. Other arcs take the one height if it is given, and else stay untouched.</source>
      <translation>Azimute im Uhrzeigersinn und ihre Höhen in Metern: 15-105:7.2,285-340:1.5. Andere Bögen erhalten die einheitliche Höhe, falls sie angegeben ist, und bleiben sonst unverändert.</translation>
    </message>
    <message>
      <source>Bad</source>
      <translation>Schlecht</translation>
    </message>
    <message>
      <source>Bad sector</source>
      <translation>Schlechter Sektor</translation>
    </message>
    <message>
      <source>Bad sky (%)</source>
      <translation>Schlechter Himmel (%)</translation>
    </message>
    <message>
      <source>Base</source>
      <translation>Basis</translation>
    </message>
    <message>
      <source>Base %1</source>
      <translation>Basis %1</translation>
    </message>
    <message>
      <source>Baseline, marker to marker</source>
      <translation>Basislinie, Vermarkung zu Vermarkung</translation>
    </message>
    <message>
      <source>Baselines and positions are mixed in this file. Split it here.</source>
      <translation>In dieser Datei sind Basislinien und Positionen gemischt. Teilen Sie sie hier.</translation>
    </message>
    <message>
      <source>Baselines of %1</source>
      <translation>Basislinien von %1</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Vorher</translation>
    </message>
    <message>
      <source>Before (mm)</source>
      <translation>Vorher (mm)</translation>
    </message>
    <message>
      <source>Before and after cleaning, same epochs · %1 of %2 epochs lost</source>
      <translation>Vor und nach der Bereinigung, gleiche Epochen · %1 von %2 Epochen verloren</translation>
    </message>
    <message>
      <source>Before the filter; Hann window of %1 s.</source>
      <translation>Vor dem Filter; Hann-Fenster von %1 s.</translation>
    </message>
    <message>
      <source>Before the first [NAME], the keys are version, timeout_s, retries and largest_mb.</source>
      <translation>Vor dem ersten [NAME] lauten die Schlüssel version, timeout_s, retries und largest_mb.</translation>
    </message>
    <message>
      <source>Best for %1: %2, from %3 to %4 (%5) on held-out data.</source>
      <translation>Am besten für %1: %2, von %3 auf %4 (%5) auf unabhängigen Daten.</translation>
    </message>
    <message>
      <source>Best.</source>
      <translation>Am besten.</translation>
    </message>
    <message>
      <source>Bloc&amp;k</source>
      <translation>Bloc&amp;k</translation>
    </message>
    <message>
      <source>Block</source>
      <translation>Block</translation>
    </message>
    <message>
      <source>Block length</source>
      <translation>Blocklänge</translation>
    </message>
    <message>
      <source>Block start</source>
      <translation>Blockbeginn</translation>
    </message>
    <message>
      <source>Blocked</source>
      <translation>Abgeschattet</translation>
    </message>
    <message>
      <source>Blocked from</source>
      <translation>Abgeschattet ab</translation>
    </message>
    <message>
      <source>Blocks</source>
      <translation>Blöcke</translation>
    </message>
    <message>
      <source>Blocks affected (%)</source>
      <translation>Betroffene Blöcke (%)</translation>
    </message>
    <message>
      <source>Blocks; the SD after is in-sample</source>
      <translation>Blöcke; Std.-Abw. nachher auf Kalibrierdaten</translation>
    </message>
    <message>
      <source>Builds a correction map and measures its gain on held-out data.</source>
      <translation>Erstellt eine Korrekturkarte und misst ihren Gewinn auf unabhängigen Daten.</translation>
    </message>
    <message>
      <source>By day</source>
      <translation>Nach Tag</translation>
    </message>
    <message>
      <source>By signal</source>
      <translation>Nach Signal</translation>
    </message>
    <message>
      <source>C&amp;opy</source>
      <translation>&amp;Kopieren</translation>
    </message>
    <message>
      <source>CSV</source>
      <translation>CSV</translation>
    </message>
    <message>
      <source>CSV grid</source>
      <translation>CSV-Raster</translation>
    </message>
    <message>
      <source>Cache</source>
      <translation>Zwischenspeicher</translation>
    </message>
    <message>
      <source>Calibrate all satellites of a system together, each block apart, or each satellite apart. Blocks come from an ANTEX file or a table.</source>
      <translation>Alle Satelliten eines Systems gemeinsam, jeden Block für sich oder jeden Satelliten für sich kalibrieren. Die Blöcke stammen aus einer ANTEX-Datei oder einer Tabelle.</translation>
    </message>
    <message>
      <source>Calibrate each affected station and give its held-out gain. With --out, write its map and its corrected RINEX.</source>
      <translation>Jede betroffene Station kalibrieren und ihren Gewinn auf unabhängigen Daten angeben. Mit --out ihre Karte und ihr korrigiertes RINEX schreiben.</translation>
    </message>
    <message>
      <source>Calibrate from</source>
      <translation>Kalibrieren ab</translation>
    </message>
    <message>
      <source>Calibrate on</source>
      <translation>Kalibrieren an</translation>
    </message>
    <message>
      <source>Calibrate until</source>
      <translation>Kalibrieren bis</translation>
    </message>
    <message>
      <source>Calibrated on %1, %2 to %3, mode %4.</source>
      <translation>Kalibriert an %1, %2 bis %3, Modus %4.</translation>
    </message>
    <message>
      <source>Calibrated on the tested data, the detector shows what stands out from the rest of the site, not what is bad all round. Removing observations can make positions worse.</source>
      <translation>Auf den getesteten Daten kalibriert, zeigt der Detektor, was sich vom übrigen Standort abhebt, nicht, was ringsum schlecht ist. Das Entfernen von Beobachtungen kann Positionen verschlechtern.</translation>
    </message>
    <message>
      <source>Calibrating the affected stations</source>
      <translation>Betroffene Stationen werden kalibriert</translation>
    </message>
    <message>
      <source>Calibration</source>
      <translation>Kalibrierung</translation>
    </message>
    <message>
      <source>Calibration: %1</source>
      <translation>Kalibrierung: %1</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <source>Cancelled</source>
      <translation>Abgebrochen</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Abgebrochen.</translation>
    </message>
    <message>
      <source>Cancelled. Dimmed plots are out of date.</source>
      <translation>Abgebrochen. Abgeblendete Diagramme sind veraltet.</translation>
    </message>
    <message>
      <source>Cannot read this file: %1.</source>
      <translation>Diese Datei kann nicht gelesen werden: %1.</translation>
    </message>
    <message>
      <source>Cannot read this project: %1.</source>
      <translation>Dieses Projekt kann nicht gelesen werden: %1.</translation>
    </message>
    <message>
      <source>Cannot write the screenshot.</source>
      <translation>Das Bildschirmfoto kann nicht geschrieben werden.</translation>
    </message>
    <message>
      <source>Cannot write this file: %1. Choose another place, or make room there.</source>
      <translation>Diese Datei kann nicht geschrieben werden: %1. Wählen Sie einen anderen Ort oder schaffen Sie dort Platz.</translation>
    </message>
    <message>
      <source>Cell limit</source>
      <translation>Zellengrenze</translation>
    </message>
    <message>
      <source>Cell map</source>
      <translation>Zellenkarte</translation>
    </message>
    <message>
      <source>Cell means of a network's single carriers hold the ionosphere that repeats from day to day. That shows as a gain here, but can harm users of one carrier. The estimator auto is free of it.</source>
      <translation>Zellmittel der einzelnen Träger eines Netzes enthalten die Ionosphäre, die sich von Tag zu Tag wiederholt. Das erscheint hier als Gewinn, kann aber Nutzern eines einzelnen Trägers schaden. Der Schätzer auto ist frei davon.</translation>
    </message>
    <message>
      <source>Cell size</source>
      <translation>Zellengröße</translation>
    </message>
    <message>
      <source>Cell width</source>
      <translation>Zellenbreite</translation>
    </message>
    <message>
      <source>Cells</source>
      <translation>Zellen</translation>
    </message>
    <message>
      <source>Cells of 10° by 2° that affected blocks cross</source>
      <translation>Zellen von 10° mal 2°, die von betroffenen Blöcken gekreuzt werden</translation>
    </message>
    <message>
      <source>Centre from the left</source>
      <translation>Mitte von links</translation>
    </message>
    <message>
      <source>Centre from the top</source>
      <translation>Mitte von oben</translation>
    </message>
    <message>
      <source>Change (dB)</source>
      <translation>Änderung (dB)</translation>
    </message>
    <message>
      <source>Change of SNR (dB)</source>
      <translation>SNR-Änderung (dB)</translation>
    </message>
    <message>
      <source>Changed (%)</source>
      <translation>Geändert (%)</translation>
    </message>
    <message>
      <source>Changes gather at %1.</source>
      <translation>Änderungen häufen sich bei %1.</translation>
    </message>
    <message>
      <source>Changes of transmit power</source>
      <translation>Änderungen der Sendeleistung</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Kontrolle</translation>
    </message>
    <message>
      <source>Check the table before you use these files. %1</source>
      <translation>Prüfen Sie die Tabelle, bevor Sie diese Dateien verwenden. %1</translation>
    </message>
    <message>
      <source>Checking the files</source>
      <translation>Dateien werden geprüft</translation>
    </message>
    <message>
      <source>Choose signals under “Show” to see their reference functions.</source>
      <translation>Wählen Sie unter „Anzeige“ Signale, um ihre Referenzfunktionen zu sehen.</translation>
    </message>
    <message>
      <source>Chooses the noise. Equal seeds give equal files.</source>
      <translation>Bestimmt das Rauschen. Gleiche Startwerte ergeben gleiche Dateien.</translation>
    </message>
    <message>
      <source>Clean</source>
      <translation>Sauber</translation>
    </message>
    <message>
      <source>Clean &amp;RINEX…</source>
      <translation>&amp;RINEX bereinigen…</translation>
    </message>
    <message>
      <source>Clean cells are shown as 0</source>
      <translation>Saubere Zellen werden als 0 dargestellt</translation>
    </message>
    <message>
      <source>Clean sites: %1. Fair: %2. Poor: %3.</source>
      <translation>Saubere Standorte: %1. Mäßige: %2. Schlechte: %3.</translation>
    </message>
    <message>
      <source>Cleaned RINEX:</source>
      <translation>Bereinigtes RINEX:</translation>
    </message>
    <message>
      <source>Cleaning RINEX files</source>
      <translation>RINEX-Dateien werden bereinigt</translation>
    </message>
    <message>
      <source>Cleaning leaves none of the %1 epochs enough satellites for a position.</source>
      <translation>Nach der Bereinigung hat keine der %1 Epochen genügend Satelliten für eine Position.</translation>
    </message>
    <message>
      <source>Cleaning removes %1 of the %2 records of %3 (%4): %5 masked and %6 flagged.</source>
      <translation>Die Bereinigung entfernt %1 der %2 Datensätze von %3 (%4): %5 maskierte und %6 markierte.</translation>
    </message>
    <message>
      <source>Cleaning removes %1 of the %2 records of %3 in the chosen period (%4): %5 masked and %6 flagged.</source>
      <translation>Die Bereinigung entfernt %1 der %2 Datensätze von %3 im gewählten Zeitraum (%4): %5 maskierte und %6 markierte.</translation>
    </message>
    <message>
      <source>Cleaning takes the RMS of single-epoch coordinates (east, north, up) from %1 to %2 %3, on the same %4 epochs. %5 of %6 epochs are lost.</source>
      <translation>Die Bereinigung ändert den RMS der Einzelepochen-Koordinaten (Ost, Nord, Hoch) von %1 auf %2 %3, in denselben %4 Epochen. %5 von %6 Epochen gehen verloren.</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Eindeutig</translation>
    </message>
    <message>
      <source>Clear the selection</source>
      <translation>Auswahl aufheben</translation>
    </message>
    <message>
      <source>Clock</source>
      <translation>Uhr</translation>
    </message>
    <message>
      <source>Clock jumps</source>
      <translation>Uhrensprünge</translation>
    </message>
    <message>
      <source>Clock jumps: %1.</source>
      <translation>Uhrensprünge: %1.</translation>
    </message>
    <message>
      <source>Clocks (s)</source>
      <translation>Uhren (s)</translation>
    </message>
    <message>
      <source>Clocks fit only the orbits of their own solution, and none could be had for %1. Add its clock file, or remove it so that both are downloaded.</source>
      <translation>Uhren passen nur zu den Bahndaten ihrer eigenen Lösung, und für %1 waren keine erhältlich. Fügen Sie die zugehörige Uhrendatei hinzu oder entfernen Sie die Bahndatei, damit beide heruntergeladen werden.</translation>
    </message>
    <message>
      <source>Clocks for %1, for PPP</source>
      <translation>Uhren für %1, für PPP</translation>
    </message>
    <message>
      <source>Coarse clocks</source>
      <translation>Grobe Uhren</translation>
    </message>
    <message>
      <source>Coarsest SNR</source>
      <translation>Gröbstes SNR</translation>
    </message>
    <message>
      <source>Code</source>
      <translation>Code</translation>
    </message>
    <message>
      <source>Code (ms)</source>
      <translation>Code (ms)</translation>
    </message>
    <message>
      <source>Code multipath by direction. North is up, and the rim is the horizon.</source>
      <translation>Code-Mehrwegeeffekt nach Richtung. Norden ist oben, der Rand ist der Horizont.</translation>
    </message>
    <message>
      <source>Code multipath is a code less a combination of two phases that cancels range, clocks and ionosphere (Estey and Meertens 1999). Completeness compares the phases received with those that the orbits lead one to expect.</source>
      <translation>Der Code-Mehrwegeeffekt ist ein Code abzüglich einer Kombination zweier Phasen, die Entfernung, Uhren und Ionosphäre eliminiert (Estey and Meertens 1999). Die Vollständigkeit vergleicht die empfangenen Phasen mit den nach den Bahndaten zu erwartenden.</translation>
    </message>
    <message>
      <source>Code multipath is the code less a combination of two phases that cancels range and ionosphere. With geodetic equipment, an RMS up to 0.5 m is clean and one above 1 m is poor.</source>
      <translation>Der Code-Mehrwegeeffekt ist der Code abzüglich einer Kombination zweier Phasen, die Entfernung und Ionosphäre eliminiert. Mit geodätischer Ausrüstung ist ein RMS bis 0,5 m sauber und einer über 1 m schlecht.</translation>
    </message>
    <message>
      <source>Code multipath needs phase on two carriers, which %1 lacks. Its signal strength, slips and completeness can still be inspected.</source>
      <translation>Der Code-Mehrwegeeffekt braucht Phase auf zwei Trägern, die %1 nicht hat. Signalstärke, Phasensprünge und Vollständigkeit lassen sich dennoch untersuchen.</translation>
    </message>
    <message>
      <source>Code multipath of the main code, worst grade first</source>
      <translation>Code-Mehrwegeeffekt des Hauptcodes, schlechteste Bewertung zuerst</translation>
    </message>
    <message>
      <source>Code multipath on %1 is %2 m RMS, %3.</source>
      <translation>Der Code-Mehrwegeeffekt auf %1 beträgt %2 m RMS, %3.</translation>
    </message>
    <message>
      <source>Code multipath rests on %1 of %2 observations. The others lack a second carrier, or an arc of %3 epochs and %4 s without a slip.</source>
      <translation>Der Code-Mehrwegeeffekt beruht auf %1 von %2 Beobachtungen. Den übrigen fehlt ein zweiter Träger oder ein Bogen von %3 Epochen und %4 s ohne Phasensprung.</translation>
    </message>
    <message>
      <source>Colour scales of signed values run from minus this to plus this, in their own unit.</source>
      <translation>Farbskalen für Werte mit Vorzeichen reichen von minus bis plus diesem Wert, in ihrer eigenen Einheit.</translation>
    </message>
    <message>
      <source>Colours</source>
      <translation>Farben</translation>
    </message>
    <message>
      <source>Column %1 holds "%2", not a plain number.</source>
      <translation>Spalte %1 enthält „%2“, keine reine Zahl.</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Spalten</translation>
    </message>
    <message>
      <source>Combining the observations</source>
      <translation>Beobachtungen werden kombiniert</translation>
    </message>
    <message>
      <source>Command</source>
      <translation>Befehl</translation>
    </message>
    <message>
      <source>Comparing days</source>
      <translation>Tage werden verglichen</translation>
    </message>
    <message>
      <source>Comparing positions</source>
      <translation>Positionen werden verglichen</translation>
    </message>
    <message>
      <source>Comparing the maps</source>
      <translation>Karten werden verglichen</translation>
    </message>
    <message>
      <source>Comparing the remedies</source>
      <translation>Abhilfen werden verglichen</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Vergleich</translation>
    </message>
    <message>
      <source>Complete (%)</source>
      <translation>Vollständig (%)</translation>
    </message>
    <message>
      <source>Completeness is %1% down to the report's own cut-off, and is not graded.</source>
      <translation>Die Vollständigkeit beträgt %1% bis zur Grenzelevation des Berichts und wird nicht bewertet.</translation>
    </message>
    <message>
      <source>Completeness is %1%.</source>
      <translation>Die Vollständigkeit beträgt %1%.</translation>
    </message>
    <message>
      <source>Component</source>
      <translation>Komponente</translation>
    </message>
    <message>
      <source>Compute &amp;again</source>
      <translation>&amp;Neu berechnen</translation>
    </message>
    <message>
      <source>Compute again</source>
      <translation>Neu berechnen</translation>
    </message>
    <message>
      <source>Computing periodograms</source>
      <translation>Periodogramme werden berechnet</translation>
    </message>
    <message>
      <source>Computing residuals</source>
      <translation>Residuen werden berechnet</translation>
    </message>
    <message>
      <source>Computing the periodogram</source>
      <translation>Periodogramm wird berechnet</translation>
    </message>
    <message>
      <source>Confirmed</source>
      <translation>Bestätigt</translation>
    </message>
    <message>
      <source>Congruent cells</source>
      <translation>Kongruente Zellen</translation>
    </message>
    <message>
      <source>Congruent cells of %1</source>
      <translation>Kongruente Zellen von %1</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Inhalt</translation>
    </message>
    <message>
      <source>Coordinate list</source>
      <translation>Koordinatenliste</translation>
    </message>
    <message>
      <source>Coordinate series</source>
      <translation>Koordinatenzeitreihe</translation>
    </message>
    <message>
      <source>Coordinates</source>
      <translation>Koordinaten</translation>
    </message>
    <message>
      <source>Coordinates from single epochs, before and after: what a kinematic solution would gain.</source>
      <translation>Koordinaten aus Einzelepochen, vorher und nachher: was eine kinematische Lösung gewinnen würde.</translation>
    </message>
    <message>
      <source>Coordinates, CSV</source>
      <translation>Koordinaten, CSV</translation>
    </message>
    <message>
      <source>Copy all</source>
      <translation>Alles kopieren</translation>
    </message>
    <message>
      <source>Correct</source>
      <translation>Korrigieren</translation>
    </message>
    <message>
      <source>Correct &amp;RINEX…</source>
      <translation>&amp;RINEX korrigieren…</translation>
    </message>
    <message>
      <source>Correct &amp;with</source>
      <translation>Korrigieren &amp;mit</translation>
    </message>
    <message>
      <source>Correct only cells whose mean differs significantly from zero. auto is on for congruent cells.</source>
      <translation>Nur Zellen korrigieren, deren Mittel signifikant von null abweicht. Bei auto ist das für kongruente Zellen eingeschaltet.</translation>
    </message>
    <message>
      <source>Corrected RINEX:</source>
      <translation>Korrigiertes RINEX:</translation>
    </message>
    <message>
      <source>Corrected already</source>
      <translation>Bereits korrigiert</translation>
    </message>
    <message>
      <source>Correcting RINEX files</source>
      <translation>RINEX-Dateien werden korrigiert</translation>
    </message>
    <message>
      <source>Correcting the affected stations</source>
      <translation>Betroffene Stationen werden korrigiert</translation>
    </message>
    <message>
      <source>Correction</source>
      <translation>Korrektur</translation>
    </message>
    <message>
      <source>Corrects phase from the SNR, checks the gain, and writes RINEX.</source>
      <translation>Korrigiert die Phase aus dem SNR, prüft den Gewinn und schreibt RINEX.</translation>
    </message>
    <message>
      <source>Correlation</source>
      <translation>Korrelation</translation>
    </message>
    <message>
      <source>Correlation limit</source>
      <translation>Korrelationsgrenze</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <source>Count and SD</source>
      <translation>Anzahl und Std.-Abw.</translation>
    </message>
    <message>
      <source>Count, all signals</source>
      <translation>Anzahl, alle Signale</translation>
    </message>
    <message>
      <source>Counting what is hidden</source>
      <translation>Ausgeblendetes wird gezählt</translation>
    </message>
    <message>
      <source>Curve</source>
      <translation>Kurve</translation>
    </message>
    <message>
      <source>Cut-off</source>
      <translation>Grenzelevation</translation>
    </message>
    <message>
      <source>Cutting SNR into arcs</source>
      <translation>SNR wird in Bögen zerlegt</translation>
    </message>
    <message>
      <source>Cycle (days)</source>
      <translation>Zyklus (Tage)</translation>
    </message>
    <message>
      <source>DPH files of several days must lie in folders named by the day of the year, such as 061 or 2024_061, and --dph-start must be on the first of these days.</source>
      <translation>DPH-Dateien mehrerer Tage müssen in Ordnern liegen, die nach dem Tag des Jahres benannt sind, etwa 061 oder 2024_061, und --dph-start muss auf den ersten dieser Tage fallen.</translation>
    </message>
    <message>
      <source>Damaged RINEX</source>
      <translation>Beschädigtes RINEX</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <source>Date order</source>
      <translation>Datumsfolge</translation>
    </message>
    <message>
      <source>Day</source>
      <translation>Tag</translation>
    </message>
    <message>
      <source>Day by day</source>
      <translation>Tag für Tag</translation>
    </message>
    <message>
      <source>Day by day: %1</source>
      <translation>Tag für Tag: %1</translation>
    </message>
    <message>
      <source>Day, %1</source>
      <translation>Tag, %1</translation>
    </message>
    <message>
      <source>Days</source>
      <translation>Tage</translation>
    </message>
    <message>
      <source>Days in a rolling map</source>
      <translation>Tage einer gleitenden Karte</translation>
    </message>
    <message>
      <source>Days on which the map does not fit: %1.</source>
      <translation>Tage, zu denen die Karte nicht passt: %1.</translation>
    </message>
    <message>
      <source>Days stacked</source>
      <translation>Gestapelte Tage</translation>
    </message>
    <message>
      <source>Default: %1 %2</source>
      <translation>Standard: %1 %2</translation>
    </message>
    <message>
      <source>Definition</source>
      <translation>Definition</translation>
    </message>
    <message>
      <source>Deformation</source>
      <translation>Deformation</translation>
    </message>
    <message>
      <source>Delay (s)</source>
      <translation>Verzögerung (s)</translation>
    </message>
    <message>
      <source>Demo s&amp;cenes</source>
      <translation>De&amp;mo-Szenen</translation>
    </message>
    <message>
      <source>Deriving phase errors from SNR</source>
      <translation>Phasenfehler werden aus dem SNR abgeleitet</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Details</translation>
    </message>
    <message>
      <source>Detected</source>
      <translation>Detektiert</translation>
    </message>
    <message>
      <source>Detected E (%)</source>
      <translation>Erkannt O (%)</translation>
    </message>
    <message>
      <source>Detected cells only</source>
      <translation>Nur detektierte Zellen</translation>
    </message>
    <message>
      <source>Detected slips</source>
      <translation>Erkannte Sprünge</translation>
    </message>
    <message>
      <source>Detection</source>
      <translation>Detektion</translation>
    </message>
    <message>
      <source>Detection by SNR</source>
      <translation>Detektion mit SNR</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Differenz</translation>
    </message>
    <message>
      <source>Difference (%1)</source>
      <translation>Differenz (%1)</translation>
    </message>
    <message>
      <source>Difference (dB)</source>
      <translation>Differenz (dB)</translation>
    </message>
    <message>
      <source>Differencing the receivers</source>
      <translation>Differenzen der Empfänger werden gebildet</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Verwerfen</translation>
    </message>
    <message>
      <source>Do&amp;wnload missing files</source>
      <translation>Fehlende Dateien herunter&amp;laden</translation>
    </message>
    <message>
      <source>Does "%1" start with the day or with the month? Set the date order (--date-order) to day-first or month-first.</source>
      <translation>Beginnt „%1“ mit dem Tag oder mit dem Monat? Setzen Sie die Datumsfolge (--date-order) auf „Tag zuerst“ (day-first) oder „Monat zuerst“ (month-first).</translation>
    </message>
    <message>
      <source>Dome</source>
      <translation>Kuppel</translation>
    </message>
    <message>
      <source>Download</source>
      <translation>Herunterladen</translation>
    </message>
    <message>
      <source>Downloading</source>
      <translation>Herunterladen</translation>
    </message>
    <message>
      <source>Downloading %1 from %2</source>
      <translation>%1 wird von %2 heruntergeladen</translation>
    </message>
    <message>
      <source>Downloads cannot be kept in this folder. Make it writable.</source>
      <translation>Downloads lassen sich in diesem Ordner nicht ablegen. Machen Sie ihn beschreibbar.</translation>
    </message>
    <message>
      <source>Draft, not yet tested</source>
      <translation>Entwurf, noch nicht geprüft</translation>
    </message>
    <message>
      <source>Drag a corner to move it; Delete removes it. Keys: arrows, Space, Page Down, Ctrl+Z.</source>
      <translation>Ziehen verschiebt einen Eckpunkt; Entf entfernt ihn. Tasten: Pfeile, Leertaste, Bild ab, Strg+Z.</translation>
    </message>
    <message>
      <source>Drag along the skyline, or click to add a corner.</source>
      <translation>Ziehen Sie entlang der Horizontlinie oder klicken Sie, um einen Eckpunkt hinzuzufügen.</translation>
    </message>
    <message>
      <source>Drag the dome, or press the arrow keys, to turn it. A double click turns it back.</source>
      <translation>Ziehen Sie die Kuppel oder drücken Sie die Pfeiltasten, um sie zu drehen. Ein Doppelklick dreht sie zurück.</translation>
    </message>
    <message>
      <source>Draw the titles of figures. The note that says simulated, held out or in-sample stays in any case.</source>
      <translation>Die Titel der Abbildungen zeichnen. Der Vermerk zu simulierten, unabhängigen oder Kalibrierdaten bleibt in jedem Fall.</translation>
    </message>
    <message>
      <source>Drawing figures</source>
      <translation>Abbildungen werden gezeichnet</translation>
    </message>
    <message>
      <source>Drawing the map</source>
      <translation>Karte wird gezeichnet</translation>
    </message>
    <message>
      <source>Drawing the preview</source>
      <translation>Vorschau wird gezeichnet</translation>
    </message>
    <message>
      <source>Drop RINEX files or a folder here</source>
      <translation>RINEX-Dateien oder einen Ordner hierher ziehen</translation>
    </message>
    <message>
      <source>Drop above</source>
      <translation>Verwerfen über</translation>
    </message>
    <message>
      <source>Drop files or a folder on this window: RINEX observations with orbits for their days, or a series of coordinates. Skyglint turns to the page that suits them.</source>
      <translation>Ziehen Sie Dateien oder einen Ordner auf dieses Fenster: RINEX-Beobachtungen mit Bahndaten für deren Tage oder eine Koordinatenzeitreihe. Skyglint wechselt zur passenden Seite.</translation>
    </message>
    <message>
      <source>Dry run</source>
      <translation>Probelauf</translation>
    </message>
    <message>
      <source>E</source>
      <translation>O</translation>
    </message>
    <message>
      <source>E</source>
      <comment>east</comment>
      <translation>O</translation>
    </message>
    <message>
      <source>E %1, N %2, U %3 m</source>
      <translation>O %1, N %2, H %3 m</translation>
    </message>
    <message>
      <source>E&amp;xport figures</source>
      <translation>Abbildungen e&amp;xportieren</translation>
    </message>
    <message>
      <source>Each line needs a satellite, such as G05, and its block.</source>
      <translation>Jede Zeile braucht einen Satelliten, etwa G05, und seinen Block.</translation>
    </message>
    <message>
      <source>Each of %1 blocks of %2 h is corrected by a map tuned and fitted without it. Tracks repeat only on another day, so the gain on later days is usually larger.</source>
      <translation>Jeder der %1 Blöcke von %2 h wird mit einer Karte korrigiert, die ohne ihn abgestimmt und geschätzt wurde. Spuren wiederholen sich erst an einem anderen Tag; der Gewinn an späteren Tagen ist daher meist größer.</translation>
    </message>
    <message>
      <source>Each of the %1 days is corrected by a map tuned and fitted without it.</source>
      <translation>Jeder der %1 Tage wird mit einer Karte korrigiert, die ohne ihn abgestimmt und geschätzt wurde.</translation>
    </message>
    <message>
      <source>Each point is one rise or setting: how far the surface lies below the antenna, by azimuth. Click one to see its SNR with the fitted wave, and the periodogram whose peak gave the height.</source>
      <translation>Jeder Punkt ist ein Auf- oder Untergang: wie tief die Fläche unter der Antenne liegt, nach Azimut. Klicken Sie auf einen Punkt, um sein SNR mit der angepassten Welle zu sehen und das Periodogramm, dessen Maximum die Höhe ergab.</translation>
    </message>
    <message>
      <source>Each point is one rising or setting arc. A level row is a surface.</source>
      <translation>Jeder Punkt ist ein auf- oder untergehender Bogen. Eine waagerechte Reihe ist eine Fläche.</translation>
    </message>
    <message>
      <source>Each residual at its satellite's direction, and over time. Blue is negative, red or orange positive. Bands that run across neighbouring tracks are multipath. A selection in one plot lights up in the other.</source>
      <translation>Jedes Residuum in der Richtung seines Satelliten und über der Zeit. Blau ist negativ, Rot oder Orange positiv. Streifen quer über benachbarte Spuren sind Mehrwegeeffekte. Eine Auswahl in einem Diagramm leuchtet im anderen auf.</translation>
    </message>
    <message>
      <source>Earlier by (s)</source>
      <translation>Früher um (s)</translation>
    </message>
    <message>
      <source>Earlier each day by (s)</source>
      <translation>Täglich früher um (s)</translation>
    </message>
    <message>
      <source>East</source>
      <translation>Ost</translation>
    </message>
    <message>
      <source>East (km)</source>
      <translation>Ost (km)</translation>
    </message>
    <message>
      <source>East (m)</source>
      <translation>Ost (m)</translation>
    </message>
    <message>
      <source>East (mm)</source>
      <translation>Ost (mm)</translation>
    </message>
    <message>
      <source>East lies anticlockwise of north, as it does for a camera that looks up.</source>
      <translation>Osten liegt von Norden aus gegen den Uhrzeigersinn, wie bei einer nach oben gerichteten Kamera.</translation>
    </message>
    <message>
      <source>East of the antenna (m)</source>
      <translation>Östlich der Antenne (m)</translation>
    </message>
    <message>
      <source>East, north and up from the base's marker to the station's, good to millimetres. Solved if not given.</source>
      <translation>Ost, Nord und Hoch von der Vermarkung der Basis zu der der Station, millimetergenau. Wird ohne Angabe berechnet.</translation>
    </message>
    <message>
      <source>East, north and up, before and after the filter.</source>
      <translation>Ost, Nord und Hoch, vor und nach dem Filter.</translation>
    </message>
    <message>
      <source>Edit &amp;station…</source>
      <translation>&amp;Station bearbeiten…</translation>
    </message>
    <message>
      <source>Edit station</source>
      <translation>Station bearbeiten</translation>
    </message>
    <message>
      <source>Edited in this project; F2 shows how.</source>
      <translation>In diesem Projekt bearbeitet; F2 zeigt, wie.</translation>
    </message>
    <message>
      <source>Edits apply to observations only.</source>
      <translation>Änderungen gelten nur für Beobachtungen.</translation>
    </message>
    <message>
      <source>Elevation %1°</source>
      <translation>Elevation %1°</translation>
    </message>
    <message>
      <source>Elevation (°)</source>
      <translation>Elevation (°)</translation>
    </message>
    <message>
      <source>Elevation at the radius</source>
      <translation>Elevation am Radius</translation>
    </message>
    <message>
      <source>Elevation × azimuth (°)</source>
      <translation>Elevation × Azimut (°)</translation>
    </message>
    <message>
      <source>Empty</source>
      <translation>Leer</translation>
    </message>
    <message>
      <source>Encircle a region, or click its corners and press Enter.</source>
      <translation>Umfahren Sie einen Bereich, oder klicken Sie seine Eckpunkte an und drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
      <source>End of signed colour scales</source>
      <translation>Ende der ±-Farbskalen</translation>
    </message>
    <message>
      <source>Enough</source>
      <translation>Genug</translation>
    </message>
    <message>
      <source>Epochs</source>
      <translation>Epochen</translation>
    </message>
    <message>
      <source>Epochs left out because they repeat a time: %1.</source>
      <translation>Wegen wiederholter Zeit ausgelassene Epochen: %1.</translation>
    </message>
    <message>
      <source>Epochs left unfiltered, because their block holds fewer than %1: %2.</source>
      <translation>Ungefilterte Epochen, weil ihr Block weniger als %1 enthält: %2.</translation>
    </message>
    <message>
      <source>Epochs lost</source>
      <translation>Verlorene Epochen</translation>
    </message>
    <message>
      <source>Epochs missing from the files: %1.</source>
      <translation>In den Dateien fehlende Epochen: %1.</translation>
    </message>
    <message>
      <source>Epochs this many standard deviations from their block's mean are interpolated. 0 keeps all.</source>
      <translation>Epochen, die so viele Standardabweichungen vom Mittel ihres Blocks abweichen, werden interpoliert. 0 behält alle.</translation>
    </message>
    <message>
      <source>Equipment</source>
      <translation>Ausrüstung</translation>
    </message>
    <message>
      <source>Equipment changed</source>
      <translation>Ausrüstung gewechselt</translation>
    </message>
    <message>
      <source>Error (mm)</source>
      <translation>Fehler (mm)</translation>
    </message>
    <message>
      <source>Esc</source>
      <translation>Esc</translation>
    </message>
    <message>
      <source>Estimator</source>
      <translation>Schätzer</translation>
    </message>
    <message>
      <source>Every observation of %1 lies below the cut-off or behind the mask.</source>
      <translation>Jede Beobachtung von %1 liegt unter der Grenzelevation oder hinter der Maske.</translation>
    </message>
    <message>
      <source>Ex&amp;port map…</source>
      <translation>Karte ex&amp;portieren…</translation>
    </message>
    <message>
      <source>Export &amp;residuals…</source>
      <translation>&amp;Residuen exportieren…</translation>
    </message>
    <message>
      <source>Export &amp;series…</source>
      <translation>&amp;Zeitreihe exportieren…</translation>
    </message>
    <message>
      <source>Export CSV</source>
      <translation>CSV exportieren</translation>
    </message>
    <message>
      <source>Export CSV…</source>
      <translation>CSV exportieren…</translation>
    </message>
    <message>
      <source>Export counts…</source>
      <translation>Zählungen exportieren…</translation>
    </message>
    <message>
      <source>Export figure</source>
      <translation>Abbildung exportieren</translation>
    </message>
    <message>
      <source>Export map</source>
      <translation>Karte exportieren</translation>
    </message>
    <message>
      <source>Export residuals</source>
      <translation>Residuen exportieren</translation>
    </message>
    <message>
      <source>Export ta&amp;bles…</source>
      <translation>Tabe&amp;llen exportieren…</translation>
    </message>
    <message>
      <source>Export table</source>
      <translation>Tabelle exportieren</translation>
    </message>
    <message>
      <source>Export the &amp;data…</source>
      <translation>&amp;Daten exportieren…</translation>
    </message>
    <message>
      <source>Export the figure's data</source>
      <translation>Daten der Abbildung exportieren</translation>
    </message>
    <message>
      <source>Fall in RMS (%)</source>
      <translation>Rückgang des RMS (%)</translation>
    </message>
    <message>
      <source>False (%)</source>
      <translation>Fehlalarme (%)</translation>
    </message>
    <message>
      <source>False, blocks</source>
      <translation>Fehlalarme, Blöcke</translation>
    </message>
    <message>
      <source>False, confirmed (%)</source>
      <translation>Fehlalarme, bestätigt (%)</translation>
    </message>
    <message>
      <source>False, pairs</source>
      <translation>Fehlalarme, Paare</translation>
    </message>
    <message>
      <source>Figure %1. %2</source>
      <translation>Abbildung %1. %2</translation>
    </message>
    <message>
      <source>Figures</source>
      <translation>Abbildungen</translation>
    </message>
    <message>
      <source>Figures are labelled where their data are simulated or in-sample. Keep those labels when you quote them.</source>
      <translation>Abbildungen sind gekennzeichnet, wenn ihre Daten simuliert oder Kalibrierdaten sind. Behalten Sie diese Kennzeichnung beim Zitieren bei.</translation>
    </message>
    <message>
      <source>Figures are written as %1, not as "%2".</source>
      <translation>Abbildungen werden als %1 geschrieben, nicht als „%2“.</translation>
    </message>
    <message>
      <source>Figures:</source>
      <translation>Abbildungen:</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Datei</translation>
    </message>
    <message>
      <source>Files downloaded: %1. Taken from the cache: %2.</source>
      <translation>Heruntergeladene Dateien: %1. Aus dem Cache genommen: %2.</translation>
    </message>
    <message>
      <source>Files, folders or a project, in any order.</source>
      <translation>Dateien, Ordner oder ein Projekt, in beliebiger Reihenfolge.</translation>
    </message>
    <message>
      <source>Files:</source>
      <translation>Dateien:</translation>
    </message>
    <message>
      <source>Fill empty cells</source>
      <translation>Leere Zellen füllen</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Filter</translation>
    </message>
    <message>
      <source>Filtering coordinates</source>
      <translation>Koordinaten werden gefiltert</translation>
    </message>
    <message>
      <source>Filters multipath from a coordinate series and tests it for deformation.</source>
      <translation>Filtert Mehrwegeeffekte aus einer Koordinatenzeitreihe und testet sie auf Deformation.</translation>
    </message>
    <message>
      <source>Finding directions</source>
      <translation>Richtungen werden bestimmt</translation>
    </message>
    <message>
      <source>Finding reflectors</source>
      <translation>Reflektoren werden gesucht</translation>
    </message>
    <message>
      <source>Finds level surfaces below the antenna from the swings of the SNR, and derives the phase error that they cause. It needs one static receiver and orbits.</source>
      <translation>Findet aus den Schwingungen des SNR waagerechte Flächen unter der Antenne und leitet den Phasenfehler ab, den sie verursachen. Nötig sind ein statischer Empfänger und Bahndaten.</translation>
    </message>
    <message>
      <source>Finds the heights of the reflectors around an antenna from its SNR.</source>
      <translation>Bestimmt aus dem SNR einer Antenne die Höhen der Reflektoren in ihrem Umfeld.</translation>
    </message>
    <message>
      <source>Finds the stations of a network that have multipath, and corrects them.</source>
      <translation>Findet die Stationen eines Netzes mit Mehrwegeeffekten und korrigiert sie.</translation>
    </message>
    <message>
      <source>Finds which stations of a reference network suffer from phase multipath, and from which directions. It needs dual-frequency observations of three or more stations, and orbits.</source>
      <translation>Findet, welche Stationen eines Referenznetzes unter Mehrwegeeffekten der Phase leiden und aus welchen Richtungen. Nötig sind Zweifrequenzbeobachtungen von mindestens drei Stationen und Bahndaten.</translation>
    </message>
    <message>
      <source>Finds, maps and removes GNSS multipath.</source>
      <translation>Findet, kartiert und entfernt GNSS-Mehrwegeeffekte.</translation>
    </message>
    <message>
      <source>First</source>
      <translation>Erste</translation>
    </message>
    <message>
      <source>First RMS (mm)</source>
      <translation>Erster RMS (mm)</translation>
    </message>
    <message>
      <source>Fit all waves of a block once more, together.</source>
      <translation>Alle Wellen eines Blocks noch einmal gemeinsam anpassen.</translation>
    </message>
    <message>
      <source>Fit for %1 m</source>
      <translation>Anpassung für %1 m</translation>
    </message>
    <message>
      <source>Fits a map of multipath by direction, measures its gain on data that it has not seen, and corrects RINEX files with it. It needs residuals, best of two days or more.</source>
      <translation>Schätzt eine Karte der Mehrwegeeffekte nach Richtung, misst ihren Gewinn auf Daten, die sie nicht kennt, und korrigiert damit RINEX-Dateien. Nötig sind Residuen, am besten von zwei oder mehr Tagen.</translation>
    </message>
    <message>
      <source>Fitted to %1</source>
      <translation>Geschätzt aus %1</translation>
    </message>
    <message>
      <source>Fitting and testing the map</source>
      <translation>Karte wird geschätzt und getestet</translation>
    </message>
    <message>
      <source>Fitting the map</source>
      <translation>Karte wird geschätzt</translation>
    </message>
    <message>
      <source>Fix quality</source>
      <translation>Lösungsqualität</translation>
    </message>
    <message>
      <source>Fixed cells</source>
      <translation>Feste Zellen</translation>
    </message>
    <message>
      <source>Fixed cells of %1</source>
      <translation>Feste Zellen von %1</translation>
    </message>
    <message>
      <source>Fixing ambiguities</source>
      <translation>Mehrdeutigkeiten werden festgesetzt</translation>
    </message>
    <message>
      <source>Flagged</source>
      <translation>Markiert</translation>
    </message>
    <message>
      <source>Flagged at t = %1</source>
      <translation>Markiert bei t = %1</translation>
    </message>
    <message>
      <source>Flagged slips</source>
      <translation>Markierte Sprünge</translation>
    </message>
    <message>
      <source>Flags</source>
      <translation>Markierungen</translation>
    </message>
    <message>
      <source>Flags by satellite</source>
      <translation>Markierungen nach Satellit</translation>
    </message>
    <message>
      <source>Flags by system</source>
      <translation>Markierungen nach System</translation>
    </message>
    <message>
      <source>Flags gather at %1.</source>
      <translation>Markierungen häufen sich bei %1.</translation>
    </message>
    <message>
      <source>Flags multipath by the SNR of two or three frequencies, and cleans RINEX.</source>
      <translation>Markiert Mehrwegeeffekte anhand des SNR von zwei oder drei Frequenzen und bereinigt RINEX.</translation>
    </message>
    <message>
      <source>Flags observations whose SNR differs between the carriers otherwise than in a calibration, and writes RINEX without them. It needs one receiver with SNR on two or three carriers, and orbits.</source>
      <translation>Markiert Beobachtungen, deren SNR sich zwischen den Trägern anders unterscheidet als in einer Kalibrierung, und schreibt RINEX ohne sie. Nötig sind ein Empfänger mit SNR auf zwei oder drei Trägern und Bahndaten.</translation>
    </message>
    <message>
      <source>Flags that gather in one direction point to a reflector there.</source>
      <translation>Markierungen, die sich in einer Richtung häufen, deuten auf einen Reflektor dort.</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>Ordner</translation>
    </message>
    <message>
      <source>Folder for the cleaned RINEX</source>
      <translation>Ordner für das bereinigte RINEX</translation>
    </message>
    <message>
      <source>Folder for the cleaned RINEX files</source>
      <translation>Ordner für die bereinigten RINEX-Dateien</translation>
    </message>
    <message>
      <source>Folder for the corrected RINEX files</source>
      <translation>Ordner für die korrigierten RINEX-Dateien</translation>
    </message>
    <message>
      <source>Folder for the figures</source>
      <translation>Ordner für die Abbildungen</translation>
    </message>
    <message>
      <source>Folder for the maps and the corrected RINEX files</source>
      <translation>Ordner für die Karten und die korrigierten RINEX-Dateien</translation>
    </message>
    <message>
      <source>Folder for the simulated files</source>
      <translation>Ordner für die simulierten Dateien</translation>
    </message>
    <message>
      <source>Folder for the tables</source>
      <translation>Ordner für die Tabellen</translation>
    </message>
    <message>
      <source>Follow the files</source>
      <translation>Dateien mitlesen</translation>
    </message>
    <message>
      <source>Following the files</source>
      <translation>Dateien werden mitgelesen</translation>
    </message>
    <message>
      <source>Font</source>
      <translation>Schrift</translation>
    </message>
    <message>
      <source>Font size</source>
      <translation>Schriftgröße</translation>
    </message>
    <message>
      <source>Formal SD (m)</source>
      <translation>Formale Std.-Abw. (m)</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Format</translation>
    </message>
    <message>
      <source>Frequencies</source>
      <translation>Frequenzen</translation>
    </message>
    <message>
      <source>Frequencies to leave in the series, such as a structure's own: 0.2-0.3Hz, or as periods 30-40s. Separate bands by commas.</source>
      <translation>Frequenzen, die in der Zeitreihe bleiben sollen, etwa Eigenfrequenzen eines Bauwerks: 0.2-0.3Hz, oder als Perioden 30-40s. Trennen Sie Bänder durch Kommas.</translation>
    </message>
    <message>
      <source>Frequency (mHz)</source>
      <translation>Frequenz (mHz)</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Von</translation>
    </message>
    <message>
      <source>From %1
to %2</source>
      <translation>Von %1
bis %2</translation>
    </message>
    <message>
      <source>From %1; edits go to the project, not to the file.</source>
      <translation>Aus %1; Änderungen gehen ins Projekt, nicht in die Datei.</translation>
    </message>
    <message>
      <source>From (°)</source>
      <translation>Von (°)</translation>
    </message>
    <message>
      <source>From SNR</source>
      <translation>Aus SNR</translation>
    </message>
    <message>
      <source>From azimuth (°)</source>
      <translation>Ab Azimut (°)</translation>
    </message>
    <message>
      <source>From elevation (°)</source>
      <translation>Ab Elevation (°)</translation>
    </message>
    <message>
      <source>From median (m)</source>
      <translation>Abstand zum Median (m)</translation>
    </message>
    <message>
      <source>From the orbits</source>
      <translation>Aus den Bahndaten</translation>
    </message>
    <message>
      <source>Further messages: %1.</source>
      <translation>Weitere Meldungen: %1.</translation>
    </message>
    <message>
      <source>GAMIT residuals (DPH)</source>
      <translation>GAMIT-Residuen (DPH)</translation>
    </message>
    <message>
      <source>GAMIT's DPH files state no date, interval or system. Give all three, such as --dph-start 2024-03-01T00:00:00 --dph-interval 30 --dph-system G.</source>
      <translation>Die DPH-Dateien von GAMIT nennen weder Datum noch Intervall noch System. Geben Sie alle drei an, etwa --dph-start 2024-03-01T00:00:00 --dph-interval 30 --dph-system G.</translation>
    </message>
    <message>
      <source>GAMIT: interval</source>
      <translation>GAMIT: Intervall</translation>
    </message>
    <message>
      <source>GAMIT: start</source>
      <translation>GAMIT: Beginn</translation>
    </message>
    <message>
      <source>GAMIT: system</source>
      <translation>GAMIT: System</translation>
    </message>
    <message>
      <source>GLONASS frequency channels</source>
      <translation>GLONASS-Frequenzkanäle</translation>
    </message>
    <message>
      <source>GNSS multipath report</source>
      <translation>Bericht zu GNSS-Mehrwegeeffekten</translation>
    </message>
    <message>
      <source>GPS time</source>
      <translation>GPS-Zeit</translation>
    </message>
    <message>
      <source>GPS time, %1</source>
      <translation>GPS-Zeit, %1</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>Gewinn</translation>
    </message>
    <message>
      <source>Gain (%)</source>
      <translation>Gewinn (%)</translation>
    </message>
    <message>
      <source>Gain by elevation</source>
      <translation>Gewinn nach Elevation</translation>
    </message>
    <message>
      <source>Gain by signal</source>
      <translation>Gewinn nach Signal</translation>
    </message>
    <message>
      <source>Gains</source>
      <translation>Gewinne</translation>
    </message>
    <message>
      <source>Gaps in the series: %1, together %2 s. They are not filled in.</source>
      <translation>Lücken in der Zeitreihe: %1, zusammen %2 s. Sie werden nicht gefüllt.</translation>
    </message>
    <message>
      <source>Gathering SNR</source>
      <translation>SNR wird gesammelt</translation>
    </message>
    <message>
      <source>Gathers the findings, figures and tables of every analysis that the files allow into one document, as PDF or HTML.</source>
      <translation>Fasst Befunde, Abbildungen und Tabellen jeder Analyse, die die Dateien erlauben, in einem Dokument zusammen, als PDF oder HTML.</translation>
    </message>
    <message>
      <source>Get missing orbits, clocks and antenna files from public archives.</source>
      <translation>Fehlende Bahndaten, Uhren und Antennendateien aus öffentlichen Archiven holen.</translation>
    </message>
    <message>
      <source>Gets the orbits, clocks and antenna file that the observations lack.</source>
      <translation>Holt Bahndaten, Uhren und Antennendatei, die zu den Beobachtungen fehlen.</translation>
    </message>
    <message>
      <source>Give a codeless phase, whose own SNR is of no use, the correction of the open signal on the same carrier, where the satellite sends one.</source>
      <translation>Einer codelosen Phase, deren eigenes SNR unbrauchbar ist, die Korrektur des offenen Signals auf demselben Träger geben, sofern der Satellit eines sendet.</translation>
    </message>
    <message>
      <source>Give either --demo or files, not both.</source>
      <translation>Geben Sie entweder --demo oder Dateien an, nicht beides.</translation>
    </message>
    <message>
      <source>Give the observation files: their days decide what is downloaded.</source>
      <translation>Geben Sie die Beobachtungsdateien an: Deren Tage bestimmen, was heruntergeladen wird.</translation>
    </message>
    <message>
      <source>Give up after</source>
      <translation>Aufgeben nach</translation>
    </message>
    <message>
      <source>Gives the periods and errors that the ground or a wall would cause.</source>
      <translation>Gibt die Perioden und Fehler an, die der Boden oder eine Wand verursachen würde.</translation>
    </message>
    <message>
      <source>Gives the residuals of a station, by signal.</source>
      <translation>Gibt die Residuen einer Station nach Signal aus.</translation>
    </message>
    <message>
      <source>Go to the &amp;next panel</source>
      <translation>Zum &amp;nächsten Bereich</translation>
    </message>
    <message>
      <source>Goes online, to the public archives listed under File, Archives.</source>
      <translation>Geht online, zu den öffentlichen Archiven unter Datei, Archive.</translation>
    </message>
    <message>
      <source>Grade</source>
      <translation>Bewertung</translation>
    </message>
    <message>
      <source>Gradients</source>
      <translation>Gradienten</translation>
    </message>
    <message>
      <source>Greatest height</source>
      <translation>Größte Höhe</translation>
    </message>
    <message>
      <source>Grid step</source>
      <translation>Rasterweite</translation>
    </message>
    <message>
      <source>Ground %1 m below the antenna</source>
      <translation>Boden %1 m unter der Antenne</translation>
    </message>
    <message>
      <source>Half of the stations or more are affected, but the test needs most to be clean. Raise the SD limit, or add stations.</source>
      <translation>Mindestens die Hälfte der Stationen ist betroffen, doch für den Test müssen die meisten sauber sein. Erhöhen Sie die Std.-Abw.-Grenze oder fügen Sie Stationen hinzu.</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <source>Height (m)</source>
      <translation>Höhe (m)</translation>
    </message>
    <message>
      <source>Height (°)</source>
      <translation>Höhe (°)</translation>
    </message>
    <message>
      <source>Height above reflector (m)</source>
      <translation>Höhe über Reflektor (m)</translation>
    </message>
    <message>
      <source>Height used (m)</source>
      <translation>Verwendete Höhe (m)</translation>
    </message>
    <message>
      <source>Heights</source>
      <translation>Höhen</translation>
    </message>
    <message>
      <source>Heights by sector</source>
      <translation>Höhen nach Sektor</translation>
    </message>
    <message>
      <source>Held out; calibrated on %1</source>
      <translation>Unabhängige Daten; kalibriert an %1</translation>
    </message>
    <message>
      <source>Held-out data</source>
      <translation>Unabhängige Daten</translation>
    </message>
    <message>
      <source>Held-out data of %1</source>
      <translation>Unabhängige Daten vom %1</translation>
    </message>
    <message>
      <source>Held-out gain (%)</source>
      <translation>Gewinn, unabh. Daten (%)</translation>
    </message>
    <message>
      <source>Held-out gains: %1.</source>
      <translation>Gewinne auf unabhängigen Daten: %1.</translation>
    </message>
    <message>
      <source>Help on this &amp;page</source>
      <translation>Hilfe zu dieser &amp;Seite</translation>
    </message>
    <message>
      <source>Hidden</source>
      <translation>Ausgeblendet</translation>
    </message>
    <message>
      <source>Hidden observations</source>
      <translation>Ausgeblendete Beobachtungen</translation>
    </message>
    <message>
      <source>Hidden observations (simulated)</source>
      <translation>Ausgeblendete Beobachtungen (simuliert)</translation>
    </message>
    <message>
      <source>High from</source>
      <translation>Hoch ab</translation>
    </message>
    <message>
      <source>Highest elevation</source>
      <translation>Größte Elevation</translation>
    </message>
    <message>
      <source>Hours a day</source>
      <translation>Stunden je Tag</translation>
    </message>
    <message>
      <source>How a cell's outliers are removed. f-test repeats a 3σ rule and an F-test. two-step drops what lies 3σ from the median. auto is f-test for congruent cells, two-step for a network's fixed cells, and otherwise none.</source>
      <translation>Wie die Ausreißer einer Zelle entfernt werden. f-test wiederholt eine 3σ-Regel und einen F-Test. two-step verwirft, was 3σ vom Median entfernt liegt. auto ist f-test für kongruente Zellen, two-step für die festen Zellen eines Netzes und sonst „keine“ (none).</translation>
    </message>
    <message>
      <source>How a table means 03/05/2024. auto asks if in doubt.</source>
      <translation>Wie eine Tabelle 03/05/2024 meint. auto fragt im Zweifel nach.</translation>
    </message>
    <message>
      <source>How long the receivers observe each day, from midnight.</source>
      <translation>Wie lange die Empfänger jeden Tag beobachten, ab Mitternacht.</translation>
    </message>
    <message>
      <source>How many carriers to compare. With 3, a satellite that has only two is tested on those.</source>
      <translation>Wie viele Träger verglichen werden. Bei 3 wird ein Satellit, der nur zwei hat, auf diesen getestet.</translation>
    </message>
    <message>
      <source>How many residuals each cell rests on.</source>
      <translation>Auf wie vielen Residuen jede Zelle beruht.</translation>
    </message>
    <message>
      <source>How much of the smoothed earlier residuals is subtracted. Chosen from the first day if not given.</source>
      <translation>Wie viel von den geglätteten früheren Residuen abgezogen wird. Ohne Angabe aus dem ersten Tag bestimmt.</translation>
    </message>
    <message>
      <source>How the SNR of repeated tracks has changed. Changes that gather in one direction mean that something has changed there.</source>
      <translation>Wie sich das SNR wiederholter Spuren geändert hat. Häufen sich Änderungen in einer Richtung, hat sich dort etwas verändert.</translation>
    </message>
    <message>
      <source>How the columns of a table were understood.</source>
      <translation>Wie die Spalten einer Tabelle gedeutet wurden.</translation>
    </message>
    <message>
      <source>How the residuals are distributed.</source>
      <translation>Wie die Residuen verteilt sind.</translation>
    </message>
    <message>
      <source>How well a simulated step is found with and without the filter.</source>
      <translation>Wie gut ein simulierter Sprung mit und ohne Filter gefunden wird.</translation>
    </message>
    <message>
      <source>In %1 of %2 blocks the filter stopped at %3 waves (--most-waves), though more pass the stop rule.</source>
      <translation>In %1 von %2 Blöcken hörte der Filter bei %3 Wellen auf (--most-waves), obwohl mehr die Abbruchregel bestehen.</translation>
    </message>
    <message>
      <source>In an affected block, most correlations between the double differences reach this.</source>
      <translation>In einem betroffenen Block erreichen die meisten Korrelationen zwischen den Doppeldifferenzen diesen Wert.</translation>
    </message>
    <message>
      <source>In an affected block, most double differences have a standard deviation above this.</source>
      <translation>In einem betroffenen Block haben die meisten Doppeldifferenzen eine Standardabweichung über diesem Wert.</translation>
    </message>
    <message>
      <source>In braces, an address may hold only %1.</source>
      <translation>In geschweiften Klammern darf eine Adresse nur %1 enthalten.</translation>
    </message>
    <message>
      <source>In each block of time the strongest waves of each coordinate are fitted and removed (Zhang and Schwieger). The mean of each block is then tested against a reference period. The waves are fitted to the same data, so the scatter after the filter is in-sample.</source>
      <translation>In jedem Zeitblock werden die stärksten Wellen jeder Koordinate angepasst und entfernt (Zhang and Schwieger). Das Mittel jedes Blocks wird dann gegen einen Referenzzeitraum getestet. Die Wellen werden an dieselben Daten angepasst; die Streuung nach dem Filter gilt daher auf Kalibrierdaten.</translation>
    </message>
    <message>
      <source>In the plot, table or list that has the focus</source>
      <translation>Im Diagramm, in der Tabelle oder Liste mit dem Fokus</translation>
    </message>
    <message>
      <source>In the rolling calibration, so many observed days correct the next.</source>
      <translation>Bei der gleitenden Kalibrierung korrigieren so viele beobachtete Tage den nächsten.</translation>
    </message>
    <message>
      <source>In tracing, what is at least this bright in blue is sky. By default the level that best splits the picture in two.</source>
      <translation>Beim Nachzeichnen gilt als Himmel, was in Blau mindestens so hell ist. Standardmäßig der Wert, der das Bild am besten zweiteilt.</translation>
    </message>
    <message>
      <source>In-sample</source>
      <translation>Auf Kalibrierdaten</translation>
    </message>
    <message>
      <source>In-sample gain (%)</source>
      <translation>Gewinn, Kalibrierdaten (%)</translation>
    </message>
    <message>
      <source>In-sample.</source>
      <translation>Auf Kalibrierdaten.</translation>
    </message>
    <message>
      <source>In-sample. Zero is the mean.</source>
      <translation>Auf Kalibrierdaten. Null ist das Mittel.</translation>
    </message>
    <message>
      <source>In-sample. Zero is the reference mean.</source>
      <translation>Auf Kalibrierdaten. Null ist das Mittel der Referenz.</translation>
    </message>
    <message>
      <source>In-sample: only what stands out from the rest of this site is flagged. Calibrate on a clean site or period to see the rest.</source>
      <translation>Auf Kalibrierdaten: Markiert wird nur, was sich vom Rest dieses Standorts abhebt. Kalibrieren Sie an einem sauberen Standort oder Zeitraum, um das Übrige zu sehen.</translation>
    </message>
    <message>
      <source>In-sample: these data overlap those that the map was fitted to, %1 to %2. Choose another period for a fair test.</source>
      <translation>Auf Kalibrierdaten: Diese Daten überschneiden sich mit denen, aus denen die Karte geschätzt wurde, %1 bis %2. Wählen Sie für einen fairen Test einen anderen Zeitraum.</translation>
    </message>
    <message>
      <source>In-sample: with under two hours of data nothing can be held out, so these figures flatter the map.</source>
      <translation>Auf Kalibrierdaten: Bei weniger als zwei Stunden Daten lässt sich nichts zum Testen zurückhalten; diese Zahlen schönen daher die Karte.</translation>
    </message>
    <message>
      <source>Incomplete residuals</source>
      <translation>Unvollständige Residuen</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Eingabe</translation>
    </message>
    <message>
      <source>Input files</source>
      <translation>Eingabedateien</translation>
    </message>
    <message>
      <source>Inspecting %1</source>
      <translation>%1 wird untersucht</translation>
    </message>
    <message>
      <source>Inspecting the observations</source>
      <translation>Beobachtungen werden untersucht</translation>
    </message>
    <message>
      <source>Interpolate the empty cells of the cells estimator from the nearest filled ones. Otherwise they correct nothing.</source>
      <translation>Die leeren Zellen des Schätzers „Zellen“ (cells) aus den nächsten gefüllten interpolieren. Sonst korrigieren sie nichts.</translation>
    </message>
    <message>
      <source>Interpolating them adds centimetres to the residuals, which hide the multipath.</source>
      <translation>Ihre Interpolation fügt den Residuen Zentimeter hinzu, die die Mehrwegeeffekte verdecken.</translation>
    </message>
    <message>
      <source>Interpolating them would add centimetres, so only their own epochs are used, and a map has far fewer residuals to go by.</source>
      <translation>Ihre Interpolation würde Zentimeter hinzufügen; daher werden nur ihre eigenen Epochen verwendet, und eine Karte stützt sich auf weit weniger Residuen.</translation>
    </message>
    <message>
      <source>Interval</source>
      <translation>Intervall</translation>
    </message>
    <message>
      <source>Ionosphere-free, against %1 · azimuth %2°, elevation %3°</source>
      <translation>Ionosphärenfrei, gegen %1 · Azimut %2°, Elevation %3°</translation>
    </message>
    <message>
      <source>Issued on %1</source>
      <translation>Erstellt am %1</translation>
    </message>
    <message>
      <source>Issued on %1 by %2</source>
      <translation>Erstellt am %1 von %2</translation>
    </message>
    <message>
      <source>It gives no residuals.</source>
      <translation>Die Station liefert keine Residuen.</translation>
    </message>
    <message>
      <source>It is built on Qt %1, QCustomPlot and Eigen. The help of each page names the papers behind it.</source>
      <translation>Sie baut auf Qt %1, QCustomPlot und Eigen auf. Die Hilfe jeder Seite nennt die zugrunde liegenden Veröffentlichungen.</translation>
    </message>
    <message>
      <source>It leaves out the most disturbed sky (%1 of the records).</source>
      <translation>Die Kalibrierung lässt den am stärksten gestörten Himmel aus (%1 der Datensätze).</translation>
    </message>
    <message>
      <source>It needs phase on two carriers of GPS, GLONASS, Galileo or BeiDou.</source>
      <translation>Nötig ist Phase auf zwei Trägern von GPS, GLONASS, Galileo oder BeiDou.</translation>
    </message>
    <message>
      <source>It needs phase on two carriers, chosen as G:IF, R:IF, E:IF or C:IF.</source>
      <translation>Nötig ist Phase auf zwei Trägern, gewählt als G:IF, R:IF, E:IF oder C:IF.</translation>
    </message>
    <message>
      <source>Iteration %1: %2.</source>
      <translation>Iteration %1: %2.</translation>
    </message>
    <message>
      <source>Its phase could not be tested against the network.</source>
      <translation>Die Phase der Station ließ sich nicht gegen das Netz testen.</translation>
    </message>
    <message>
      <source>Its position by PPP is X %1, Y %2, Z %3 m.</source>
      <translation>Die Position aus PPP ist X %1, Y %2, Z %3 m.</translation>
    </message>
    <message>
      <source>Joint refit</source>
      <translation>Gemeinsam anpassen</translation>
    </message>
    <message>
      <source>Judges and ranks sites by code multipath, slips and completeness.</source>
      <translation>Beurteilt und ordnet Standorte nach Code-Mehrwegeeffekt, Phasensprüngen und Vollständigkeit.</translation>
    </message>
    <message>
      <source>Judging the sky</source>
      <translation>Himmel wird beurteilt</translation>
    </message>
    <message>
      <source>Judging the stations</source>
      <translation>Stationen werden beurteilt</translation>
    </message>
    <message>
      <source>Jumps of the receiver's clock by whole milliseconds.</source>
      <translation>Sprünge der Empfängeruhr um ganze Millisekunden.</translation>
    </message>
    <message>
      <source>Keep reading the files as they grow, and take each block once it is whole.</source>
      <translation>Die Dateien weiterlesen, während sie wachsen, und jeden Block nehmen, sobald er vollständig ist.</translation>
    </message>
    <message>
      <source>Keep slow results on disk, and use them again while the files and options are the same.</source>
      <translation>Aufwendige Ergebnisse auf der Festplatte behalten und wiederverwenden, solange Dateien und Optionen gleich sind.</translation>
    </message>
    <message>
      <source>Keep steps</source>
      <translation>Sprünge erhalten</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <source>Known baseline</source>
      <translation>Bekannte Basislinie</translation>
    </message>
    <message>
      <source>Lang&amp;uage</source>
      <translation>S&amp;prache</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Sprache</translation>
    </message>
    <message>
      <source>Largest phase errors</source>
      <translation>Größte Phasenfehler</translation>
    </message>
    <message>
      <source>Least clear peak</source>
      <translation>Kleinstes eindeutiges Maximum</translation>
    </message>
    <message>
      <source>Least count in a cell</source>
      <translation>Mindestanzahl je Zelle</translation>
    </message>
    <message>
      <source>Least count in a cell: %1</source>
      <translation>Mindestanzahl je Zelle: %1</translation>
    </message>
    <message>
      <source>Least height</source>
      <translation>Kleinste Höhe</translation>
    </message>
    <message>
      <source>Least strength</source>
      <translation>Mindeststärke</translation>
    </message>
    <message>
      <source>Lend L2C to codeless L2</source>
      <translation>L2C auf codeloses L2 übertragen</translation>
    </message>
    <message>
      <source>Length (km)</source>
      <translation>Länge (km)</translation>
    </message>
    <message>
      <source>Less other carriers (m)</source>
      <translation>Minus andere Träger (m)</translation>
    </message>
    <message>
      <source>Limit (m)</source>
      <translation>Grenze (m)</translation>
    </message>
    <message>
      <source>Limit (mm)</source>
      <translation>Grenze (mm)</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Zeile</translation>
    </message>
    <message>
      <source>Line %1: %2</source>
      <translation>Zeile %1: %2</translation>
    </message>
    <message>
      <source>Listing the files</source>
      <translation>Dateien werden aufgelistet</translation>
    </message>
    <message>
      <source>Lists the stations, signals and periods that the files hold.</source>
      <translation>Listet die Stationen, Signale und Zeiträume der Dateien auf.</translation>
    </message>
    <message>
      <source>Located %1 of %2.</source>
      <translation>%1 von %2 gefunden.</translation>
    </message>
    <message>
      <source>Locate…</source>
      <translation>Suchen…</translation>
    </message>
    <message>
      <source>Logo</source>
      <translation>Logo</translation>
    </message>
    <message>
      <source>Logo of the report</source>
      <translation>Logo des Berichts</translation>
    </message>
    <message>
      <source>Look for snow, a new antenna or changed surroundings. If the change lasts, calibrate anew.</source>
      <translation>Achten Sie auf Schnee, eine neue Antenne oder eine veränderte Umgebung. Bleibt die Änderung, kalibrieren Sie neu.</translation>
    </message>
    <message>
      <source>Look for snow, a new antenna or changed surroundings. If there are none, the map holds mostly noise: calibrate with more days.</source>
      <translation>Achten Sie auf Schnee, eine neue Antenne oder eine veränderte Umgebung. Trifft nichts davon zu, enthält die Karte vor allem Rauschen: Kalibrieren Sie mit mehr Tagen.</translation>
    </message>
    <message>
      <source>Look for steps within each block, so that the waves do not absorb them.</source>
      <translation>In jedem Block nach Sprüngen suchen, damit die Wellen sie nicht aufnehmen.</translation>
    </message>
    <message>
      <source>Looking for trouble</source>
      <translation>Störungen werden gesucht</translation>
    </message>
    <message>
      <source>Low-pass</source>
      <translation>Tiefpass</translation>
    </message>
    <message>
      <source>Low-passed</source>
      <translation>Tiefpassgefiltert</translation>
    </message>
    <message>
      <source>Lowest elevation</source>
      <translation>Kleinste Elevation</translation>
    </message>
    <message>
      <source>Made for</source>
      <translation>Bestimmt für</translation>
    </message>
    <message>
      <source>Main sector</source>
      <translation>Hauptsektor</translation>
    </message>
    <message>
      <source>Make one with --mask, --propose or --trace, or add a mask file.</source>
      <translation>Erstellen Sie eine mit --mask, --propose oder --trace, oder fügen Sie eine Maskendatei hinzu.</translation>
    </message>
    <message>
      <source>Making the report</source>
      <translation>Bericht wird erstellt</translation>
    </message>
    <message>
      <source>Manoeuvred, left out</source>
      <translation>Manöver, ausgelassen</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Karte</translation>
    </message>
    <message>
      <source>Map:</source>
      <translation>Karte:</translation>
    </message>
    <message>
      <source>Map: %1</source>
      <translation>Karte: %1</translation>
    </message>
    <message>
      <source>Maps</source>
      <translation>Karten</translation>
    </message>
    <message>
      <source>Marker</source>
      <translation>Punktname</translation>
    </message>
    <message>
      <source>Marker to antenna</source>
      <translation>Vermarkung bis Antenne</translation>
    </message>
    <message>
      <source>Marker: %1</source>
      <translation>Punktname: %1</translation>
    </message>
    <message>
      <source>Marks the part of a station's sky that is not to be used. Draw it, have it proposed from the data, or trace it in a photograph. It needs observations and orbits.</source>
      <translation>Kennzeichnet den Teil des Himmels einer Station, der nicht verwendet werden soll. Zeichnen Sie ihn, lassen Sie ihn aus den Daten vorschlagen oder in einem Foto nachzeichnen. Nötig sind Beobachtungen und Bahndaten.</translation>
    </message>
    <message>
      <source>Mask</source>
      <translation>Maske</translation>
    </message>
    <message>
      <source>Mask: %1</source>
      <translation>Maske: %1</translation>
    </message>
    <message>
      <source>Masked</source>
      <translation>Maskiert</translation>
    </message>
    <message>
      <source>Mean (%1)</source>
      <translation>Mittel (%1)</translation>
    </message>
    <message>
      <source>Mean (mm)</source>
      <translation>Mittel (mm)</translation>
    </message>
    <message>
      <source>Mean after (mm)</source>
      <translation>Mittel nachher (mm)</translation>
    </message>
    <message>
      <source>Mean before (mm)</source>
      <translation>Mittel vorher (mm)</translation>
    </message>
    <message>
      <source>Mean difference (mm)</source>
      <translation>Mittlere Differenz (mm)</translation>
    </message>
    <message>
      <source>Means by antenna type</source>
      <translation>Mittel nach Antennentyp</translation>
    </message>
    <message>
      <source>Means by receiver type</source>
      <translation>Mittel nach Empfängertyp</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Gemessen</translation>
    </message>
    <message>
      <source>Median</source>
      <translation>Median</translation>
    </message>
    <message>
      <source>Median (dB)</source>
      <translation>Median (dB)</translation>
    </message>
    <message>
      <source>Median (m)</source>
      <translation>Median (m)</translation>
    </message>
    <message>
      <source>Median (s)</source>
      <translation>Median (s)</translation>
    </message>
    <message>
      <source>Median SD (mm)</source>
      <translation>Median der Std.-Abw. (mm)</translation>
    </message>
    <message>
      <source>Median height (m)</source>
      <translation>Median der Höhe (m)</translation>
    </message>
    <message>
      <source>Message</source>
      <translation>Meldung</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Verfahren</translation>
    </message>
    <message>
      <source>Methods and inputs</source>
      <translation>Verfahren und Eingaben</translation>
    </message>
    <message>
      <source>Mirror the picture</source>
      <translation>Bild spiegeln</translation>
    </message>
    <message>
      <source>Misses its track by (°)</source>
      <translation>Spurabweichung (°)</translation>
    </message>
    <message>
      <source>Missing (%)</source>
      <translation>Fehlend (%)</translation>
    </message>
    <message>
      <source>Missing:</source>
      <translation>Es fehlt:</translation>
    </message>
    <message>
      <source>Mode</source>
      <translation>Modus</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modell</translation>
    </message>
    <message>
      <source>Modelling the ranges</source>
      <translation>Entfernungen werden modelliert</translation>
    </message>
    <message>
      <source>Most epochs have float ambiguities, which take in part of the multipath. A fixed solution gives a better map.</source>
      <translation>Die meisten Epochen haben Float-Mehrdeutigkeiten, die einen Teil der Mehrwegeeffekte aufnehmen. Eine Fixed-Lösung ergibt eine bessere Karte.</translation>
    </message>
    <message>
      <source>Most of it lies at %1.</source>
      <translation>Das meiste liegt bei %1.</translation>
    </message>
    <message>
      <source>Most waves</source>
      <translation>Max. Wellen</translation>
    </message>
    <message>
      <source>Mostly at</source>
      <translation>Meist bei</translation>
    </message>
    <message>
      <source>Moving average</source>
      <translation>Gleitendes Mittel</translation>
    </message>
    <message>
      <source>Multipath</source>
      <translation>Mehrwegeeffekt</translation>
    </message>
    <message>
      <source>Multipath (%1)</source>
      <translation>Mehrwegeeffekt (%1)</translation>
    </message>
    <message>
      <source>Multipath (m)</source>
      <translation>Mehrweg (m)</translation>
    </message>
    <message>
      <source>Multipath / usual</source>
      <translation>Mehrweg / üblich</translation>
    </message>
    <message>
      <source>Multipath RMS (m)</source>
      <translation>Mehrweg-RMS (m)</translation>
    </message>
    <message>
      <source>Multipath definition</source>
      <translation>Mehrweg-Definition</translation>
    </message>
    <message>
      <source>Multipath from</source>
      <translation>Mehrweg ab</translation>
    </message>
    <message>
      <source>Multipath map</source>
      <translation>Mehrwegekarte</translation>
    </message>
    <message>
      <source>Multipath, Anubis (m)</source>
      <translation>Mehrweg, Anubis (m)</translation>
    </message>
    <message>
      <source>Multipath, arc (m)</source>
      <translation>Mehrweg, Bogen (m)</translation>
    </message>
    <message>
      <source>Multipath, moving %1 (m)</source>
      <translation>Mehrweg, gleitend %1 (m)</translation>
    </message>
    <message>
      <source>Multipath, moving (m)</source>
      <translation>Mehrweg, gleitend (m)</translation>
    </message>
    <message>
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <source>N</source>
      <comment>north</comment>
      <translation>N</translation>
    </message>
    <message>
      <source>N (%)</source>
      <translation>N (%)</translation>
    </message>
    <message>
      <source>NMEA positions</source>
      <translation>NMEA-Positionen</translation>
    </message>
    <message>
      <source>Name a command before %1.</source>
      <translation>Geben Sie vor %1 einen Befehl an.</translation>
    </message>
    <message>
      <source>Name a command.</source>
      <translation>Geben Sie einen Befehl an.</translation>
    </message>
    <message>
      <source>Names</source>
      <translation>Namen</translation>
    </message>
    <message>
      <source>Neighbours</source>
      <translation>Nachbarn</translation>
    </message>
    <message>
      <source>Network</source>
      <translation>Netz</translation>
    </message>
    <message>
      <source>New names for stations, such as "0001: ROOF | 0002: BASE". In this and the other --station- options, NAME: may be left out if there is one station.</source>
      <translation>Neue Namen für Stationen, etwa "0001: ROOF | 0002: BASE". In dieser und den anderen Optionen mit --station- darf NAME: entfallen, wenn es nur eine Station gibt.</translation>
    </message>
    <message>
      <source>No RMC or ZDA sentence gives the date, so the days count from 1980-01-06.</source>
      <translation>Kein RMC- oder ZDA-Satz nennt das Datum; die Tage zählen daher ab 1980-01-06.</translation>
    </message>
    <message>
      <source>No alarm in %1 tested blocks.</source>
      <translation>Kein Alarm in %1 getesteten Blöcken.</translation>
    </message>
    <message>
      <source>No antenna calibration</source>
      <translation>Keine Antennenkalibrierung</translation>
    </message>
    <message>
      <source>No antenna file could be had.</source>
      <translation>Es war keine Antennendatei erhältlich.</translation>
    </message>
    <message>
      <source>No antenna file holds "%1", so the entry has the map alone, with no offset and no pattern of the antenna. In place of a real calibration it would move the height by centimetres: add the antenna file.</source>
      <translation>Keine Antennendatei enthält „%1“; der Eintrag hat daher nur die Karte, ohne Offset und Phasenzentrumsvariationen der Antenne. Anstelle einer echten Kalibrierung würde er die Höhe um Zentimeter verschieben: Fügen Sie die Antennendatei hinzu.</translation>
    </message>
    <message>
      <source>No antenna file holds this antenna. Correct its name with F2, or add the IGS's igs20.atx.</source>
      <translation>Keine Antennendatei enthält diese Antenne. Berichtigen Sie ihren Namen mit F2 oder fügen Sie igs20.atx des IGS hinzu.</translation>
    </message>
    <message>
      <source>No arc qualifies for a correction from SNR.</source>
      <translation>Kein Bogen eignet sich für eine Korrektur aus dem SNR.</translation>
    </message>
    <message>
      <source>No arc qualifies, so the copies hold the phases as they were.</source>
      <translation>Kein Bogen eignet sich; die Kopien enthalten daher die Phasen unverändert.</translation>
    </message>
    <message>
      <source>No arc shows a clear reflector.</source>
      <translation>Kein Bogen zeigt einen eindeutigen Reflektor.</translation>
    </message>
    <message>
      <source>No base</source>
      <translation>Keine Basis</translation>
    </message>
    <message>
      <source>No block can be tested. %1</source>
      <translation>Kein Block lässt sich testen. %1</translation>
    </message>
    <message>
      <source>No block can be tested. That needs at least %1 stations that observed together for %2 min within the chosen period, with phase on two carriers of GPS, Galileo or BeiDou, and orbits for that time.</source>
      <translation>Kein Block lässt sich testen. Dazu sind mindestens %1 Stationen nötig, die im gewählten Zeitraum %2 min gemeinsam beobachtet haben, mit Phase auf zwei Trägern von GPS, Galileo oder BeiDou, sowie Bahndaten für diese Zeit.</translation>
    </message>
    <message>
      <source>No block holds %1 epochs. Give a longer series, or longer blocks (--block).</source>
      <translation>Kein Block enthält %1 Epochen. Geben Sie eine längere Zeitreihe oder längere Blöcke an (--block).</translation>
    </message>
    <message>
      <source>No block of the reference period is at least half full, so none is tested.</source>
      <translation>Kein Block des Referenzzeitraums ist mindestens halb voll; daher wird keiner getestet.</translation>
    </message>
    <message>
      <source>No check by a baseline. %1</source>
      <translation>Keine Kontrolle durch eine Basislinie. %1</translation>
    </message>
    <message>
      <source>No check by the triple combination. %1</source>
      <translation>Keine Kontrolle durch die Dreifrequenzkombination. %1</translation>
    </message>
    <message>
      <source>No clocks could be had for %1, so those of the orbit file are used.</source>
      <translation>Für %1 waren keine Uhren erhältlich; daher werden die der Bahndatei verwendet.</translation>
    </message>
    <message>
      <source>No code or phase lies within the chosen period, signals, cut-off and mask. Widen the choice.</source>
      <translation>Weder Code noch Phase passen zur Auswahl von Zeitraum, Signalen, Grenzelevation und Maske. Erweitern Sie die Auswahl.</translation>
    </message>
    <message>
      <source>No coordinate list or SINEX has these stations, so their positions come from their headers: %1. Add them, or check their names.</source>
      <translation>Keine Koordinatenliste und keine SINEX-Datei enthält diese Stationen, daher stammen ihre Positionen aus ihren Headern: %1. Ergänzen Sie sie, oder prüfen Sie ihre Namen.</translation>
    </message>
    <message>
      <source>No data</source>
      <translation>Keine Daten</translation>
    </message>
    <message>
      <source>No epoch has enough satellites for a position of its own, even before cleaning.</source>
      <translation>Schon vor der Bereinigung hat keine Epoche genügend Satelliten für eine eigene Position.</translation>
    </message>
    <message>
      <source>No epochs</source>
      <translation>Keine Epochen</translation>
    </message>
    <message>
      <source>No file is missing.</source>
      <translation>Es fehlt keine Datei.</translation>
    </message>
    <message>
      <source>No logo</source>
      <translation>Kein Logo</translation>
    </message>
    <message>
      <source>No multipath is detected in any cell of the sky of %1. A map that keeps to the detected cells corrects nothing.</source>
      <translation>In keiner Himmelszelle von %1 werden Mehrwegeeffekte detektiert. Eine Karte, die sich auf die detektierten Zellen beschränkt, korrigiert nichts.</translation>
    </message>
    <message>
      <source>No navigation file, which gives the GLONASS channels, could be had for %1.</source>
      <translation>Für %1 war keine Navigationsdatei erhältlich, die die GLONASS-Kanäle liefert.</translation>
    </message>
    <message>
      <source>No neighbour of %1 observed on %2, so there are no residuals then.</source>
      <translation>Kein Nachbar von %1 hat am %2 beobachtet; für diesen Tag gibt es daher keine Residuen.</translation>
    </message>
    <message>
      <source>No observation gave a residual. Lower the cut-off, or choose other signals.</source>
      <translation>Keine Beobachtung ergab ein Residuum. Senken Sie die Grenzelevation oder wählen Sie andere Signale.</translation>
    </message>
    <message>
      <source>No observation lies within the chosen period and that of the orbits.</source>
      <translation>Keine Beobachtung liegt im gewählten Zeitraum und in dem der Bahndaten.</translation>
    </message>
    <message>
      <source>No observation of %1 has an orbit within the chosen period. Add a navigation or SP3 file for its days.</source>
      <translation>Keine Beobachtung von %1 hat im gewählten Zeitraum Bahndaten. Fügen Sie eine Navigations- oder SP3-Datei für diese Tage hinzu.</translation>
    </message>
    <message>
      <source>No observation of %1 with an orbit lies within the chosen period, signals and cut-off. Add orbits for its days, or widen the choice.</source>
      <translation>Keine Beobachtung von %1 mit Bahndaten passt zur Auswahl von Zeitraum, Signalen und Grenzelevation. Fügen Sie Bahndaten für diese Tage hinzu oder erweitern Sie die Auswahl.</translation>
    </message>
    <message>
      <source>No observations</source>
      <translation>Keine Beobachtungen</translation>
    </message>
    <message>
      <source>No orbits</source>
      <translation>Keine Bahndaten</translation>
    </message>
    <message>
      <source>No orbits of %1 could be had for %2.</source>
      <translation>Für %2 waren keine Bahndaten von %1 erhältlich.</translation>
    </message>
    <message>
      <source>No part of the picture is as bright as that. Give a lower sky brightness.</source>
      <translation>Kein Teil des Bildes ist so hell. Geben Sie eine geringere Himmelshelligkeit an.</translation>
    </message>
    <message>
      <source>No periodogram of this arc: %1.</source>
      <translation>Kein Periodogramm dieses Bogens: %1.</translation>
    </message>
    <message>
      <source>No precise orbits could be had for %1.</source>
      <translation>Für %1 waren keine präzisen Bahndaten erhältlich.</translation>
    </message>
    <message>
      <source>No precise orbits, which PPP needs, could be had for %1.</source>
      <translation>Für %1 waren keine präzisen Bahndaten erhältlich, wie PPP sie braucht.</translation>
    </message>
    <message>
      <source>No record is tested.</source>
      <translation>Kein Datensatz wird getestet.</translation>
    </message>
    <message>
      <source>No record of %1 can be tested. Each needs an orbit, a place within the chosen period, cut-off and mask, and the SNR of two signals that the calibration has too.</source>
      <translation>Kein Datensatz von %1 lässt sich testen. Jeder braucht Bahndaten, eine Lage innerhalb von gewähltem Zeitraum, Grenzelevation und Maske sowie das SNR zweier Signale, die auch die Kalibrierung hat.</translation>
    </message>
    <message>
      <source>No record of %1 is left to test outside the calibration's period.</source>
      <translation>Außerhalb des Kalibrierzeitraums bleibt kein Datensatz von %1 zum Testen.</translation>
    </message>
    <message>
      <source>No remedy improves %1 on held-out data.</source>
      <translation>Keine Abhilfe verbessert %1 auf unabhängigen Daten.</translation>
    </message>
    <message>
      <source>No residual of %1 lies within the chosen period, signals, cut-off and mask.</source>
      <translation>Kein Residuum von %1 passt zur Auswahl von Zeitraum, Signalen, Grenzelevation und Maske.</translation>
    </message>
    <message>
      <source>No resolution gains anything in held-out %1 residuals, though %2 gain %3 in-sample.</source>
      <translation>Keine Auflösung bringt bei unabhängigen %1-Residuen einen Gewinn, obwohl %2 auf Kalibrierdaten %3 gewinnen.</translation>
    </message>
    <message>
      <source>No result from these files and parameters</source>
      <translation>Kein Ergebnis mit diesen Dateien und Parametern</translation>
    </message>
    <message>
      <source>No second receiver observed nearby at the same time, so these are residuals of code. With a base, they would be of phase.</source>
      <translation>Kein zweiter Empfänger hat gleichzeitig in der Nähe beobachtet; dies sind daher Coderesiduen. Mit einer Basis wären es Phasenresiduen.</translation>
    </message>
    <message>
      <source>No sector of the sky stands out.</source>
      <translation>Kein Sektor des Himmels fällt auf.</translation>
    </message>
    <message>
      <source>No sector stands out.</source>
      <translation>Kein Sektor fällt auf.</translation>
    </message>
    <message>
      <source>No series is named "%1". The files hold %2.</source>
      <translation>Keine Zeitreihe heißt „%1“. Die Dateien enthalten %2.</translation>
    </message>
    <message>
      <source>No single-epoch positions: they need a base, and enough satellites at once.</source>
      <translation>Keine Einzelepochen-Positionen: Dazu sind eine Basis und genügend Satelliten zugleich nötig.</translation>
    </message>
    <message>
      <source>No single-epoch positions: they need phase residuals of enough satellites at once.</source>
      <translation>Keine Einzelepochen-Positionen: Dazu sind Phasenresiduen von genügend Satelliten zugleich nötig.</translation>
    </message>
    <message>
      <source>No station is corrected.</source>
      <translation>Keine Station wird korrigiert.</translation>
    </message>
    <message>
      <source>No station is edited. %1</source>
      <translation>Keine Station wird geändert. %1</translation>
    </message>
    <message>
      <source>No station needs a correction.</source>
      <translation>Keine Station braucht eine Korrektur.</translation>
    </message>
    <message>
      <source>No three stations observed together on the first day, with phase on two carriers and with orbits. Choose a station or a period, or add files.</source>
      <translation>Am ersten Tag haben keine drei Stationen gemeinsam beobachtet, mit Phase auf zwei Trägern und mit Bahndaten. Wählen Sie eine Station oder einen Zeitraum oder fügen Sie Dateien hinzu.</translation>
    </message>
    <message>
      <source>No track of %1 lies in front of this reflector. Check that the orbits cover the period, and the cut-off and the mask.</source>
      <translation>Keine Spur von %1 liegt vor diesem Reflektor. Prüfen Sie, ob die Bahndaten den Zeitraum abdecken, sowie Grenzelevation und Maske.</translation>
    </message>
    <message>
      <source>No track repeats. Add another day of this station: GPS repeats daily, Galileo after ten days.</source>
      <translation>Keine Spur wiederholt sich. Fügen Sie einen weiteren Tag dieser Station hinzu: GPS wiederholt sich täglich, Galileo nach zehn Tagen.</translation>
    </message>
    <message>
      <source>No track repeats: this needs observations and orbits of the day before for GPS, and of 7 to 10 days before for the other systems.</source>
      <translation>Keine Spur wiederholt sich: Dazu sind für GPS Beobachtungen und Bahndaten des Vortags nötig, für die anderen Systeme die von 7 bis 10 Tagen zuvor.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Keine</translation>
    </message>
    <message>
      <source>None (optional)</source>
      <translation>Keine (optional)</translation>
    </message>
    <message>
      <source>None for %1</source>
      <translation>Keine für %1</translation>
    </message>
    <message>
      <source>None lies within the chosen period: change it.</source>
      <translation>Keine liegt im gewählten Zeitraum: Ändern Sie ihn.</translation>
    </message>
    <message>
      <source>None of the %1 stations has a block that is affected by multipath.</source>
      <translation>Keine der %1 Stationen hat einen von Mehrwegeeffekten betroffenen Block.</translation>
    </message>
    <message>
      <source>None of the %1 stations is affected by multipath. The worst is %2, with %3 of its blocks.</source>
      <translation>Keine der %1 Stationen ist von Mehrwegeeffekten betroffen. Die schlechteste ist %2, mit %3 ihrer Blöcke.</translation>
    </message>
    <message>
      <source>None of the chosen signals gives residuals of this kind. Choose from %1.</source>
      <translation>Keines der gewählten Signale liefert Residuen dieser Art. Wählen Sie aus %1.</translation>
    </message>
    <message>
      <source>None of the files is of use for a report. Add observations, and orbits for their days.</source>
      <translation>Keine der Dateien ist für einen Bericht brauchbar. Fügen Sie Beobachtungen und Bahndaten für deren Tage hinzu.</translation>
    </message>
    <message>
      <source>None of these files can be used. Give RINEX, SP3, ANTEX or Skyglint's own files.</source>
      <translation>Keine dieser Dateien ist verwendbar. Geben Sie RINEX, SP3, ANTEX oder Skyglints eigene Dateien an.</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Nord</translation>
    </message>
    <message>
      <source>North (km)</source>
      <translation>Nord (km)</translation>
    </message>
    <message>
      <source>North (m)</source>
      <translation>Nord (m)</translation>
    </message>
    <message>
      <source>North (mm)</source>
      <translation>Nord (mm)</translation>
    </message>
    <message>
      <source>North in the picture</source>
      <translation>Norden im Bild</translation>
    </message>
    <message>
      <source>North of the antenna (m)</source>
      <translation>Nördlich der Antenne (m)</translation>
    </message>
    <message>
      <source>Not affected</source>
      <translation>Nicht betroffen</translation>
    </message>
    <message>
      <source>Not affected: %1 of the SDs exceed %2 mm, and %3 of the correlations reach %4.</source>
      <translation>Nicht betroffen: %1 der Standardabweichungen überschreiten %2 mm, und %3 der Korrelationen erreichen %4.</translation>
    </message>
    <message>
      <source>Not all could be had. Try again later, or add an archive to the list (--archives).</source>
      <translation>Nicht alles war erhältlich. Versuchen Sie es später erneut oder ergänzen Sie die Liste um ein Archiv (--archives).</translation>
    </message>
    <message>
      <source>Not both maps have %1. Choose a signal of the table.</source>
      <translation>Nicht beide Karten enthalten %1. Wählen Sie ein Signal aus der Tabelle.</translation>
    </message>
    <message>
      <source>Not given in the files</source>
      <translation>In den Dateien nicht angegeben</translation>
    </message>
    <message>
      <source>Not possible with these files</source>
      <translation>Mit diesen Dateien nicht möglich</translation>
    </message>
    <message>
      <source>Not possible with these files:</source>
      <translation>Mit diesen Dateien nicht möglich:</translation>
    </message>
    <message>
      <source>Not possible with these files: %1. The report gives the reasons.</source>
      <translation>Mit diesen Dateien nicht möglich: %1. Der Bericht nennt die Gründe.</translation>
    </message>
    <message>
      <source>Not read yet</source>
      <translation>Noch nicht gelesen</translation>
    </message>
    <message>
      <source>Not tested</source>
      <translation>Nicht getestet</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>Nicht verwendet</translation>
    </message>
    <message>
      <source>Not within the chosen period</source>
      <translation>Nicht im gewählten Zeitraum</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Anmerkungen</translation>
    </message>
    <message>
      <source>Nothing could be downloaded.</source>
      <translation>Es konnte nichts heruntergeladen werden.</translation>
    </message>
    <message>
      <source>Nothing is missing.</source>
      <translation>Es fehlt nichts.</translation>
    </message>
    <message>
      <source>Nothing is saved. --out FOLDER keeps the cleaned RINEX, the calibration, the tables and the figures.</source>
      <translation>Es wird nichts gespeichert. --out ORDNER speichert das bereinigte RINEX, die Kalibrierung, die Tabellen und die Abbildungen.</translation>
    </message>
    <message>
      <source>Nothing is saved. --out FOLDER keeps the corrected RINEX.</source>
      <translation>Es wird nichts gespeichert. --out ORDNER speichert das korrigierte RINEX.</translation>
    </message>
    <message>
      <source>Nothing is saved. --out FOLDER keeps the map and the figures.</source>
      <translation>Es wird nichts gespeichert. --out ORDNER speichert die Karte und die Abbildungen.</translation>
    </message>
    <message>
      <source>Nothing is saved. --out FOLDER keeps the maps and the corrected RINEX.</source>
      <translation>Es wird nichts gespeichert. --out ORDNER speichert die Karten und das korrigierte RINEX.</translation>
    </message>
    <message>
      <source>Observations</source>
      <translation>Beobachtungen</translation>
    </message>
    <message>
      <source>Observations below this elevation are left out.</source>
      <translation>Beobachtungen unter dieser Elevation werden ausgelassen.</translation>
    </message>
    <message>
      <source>Observations fixed (%)</source>
      <translation>Beobachtungen festgesetzt (%)</translation>
    </message>
    <message>
      <source>Observations left out:</source>
      <translation>Ausgelassene Beobachtungen:</translation>
    </message>
    <message>
      <source>Observed</source>
      <translation>Beobachtet</translation>
    </message>
    <message>
      <source>Ocean loading, BLQ</source>
      <translation>Ozeanauflast, BLQ</translation>
    </message>
    <message>
      <source>Of %1 stations, %2 are affected by multipath: %3. The worst is %4, with %5 of its blocks.</source>
      <translation>Von %1 Stationen sind %2 von Mehrwegeeffekten betroffen: %3. Die schlechteste ist %4, mit %5 ihrer Blöcke.</translation>
    </message>
    <message>
      <source>Of %1 stations, %2 has the most code multipath (%3 m) and %4 the least (%5 m).</source>
      <translation>Von %1 Stationen hat %2 den größten Code-Mehrwegeeffekt (%3 m) und %4 den kleinsten (%5 m).</translation>
    </message>
    <message>
      <source>Of %1 stations, %2 is affected by multipath, in %3 of its blocks.</source>
      <translation>Von %1 Stationen ist %2 von Mehrwegeeffekten betroffen, in %3 ihrer Blöcke.</translation>
    </message>
    <message>
      <source>Of %1 stations, %2 is taken, as the most affected on the first day. Choose a station to change that.</source>
      <translation>Von %1 Stationen wird %2 genommen, da am ersten Tag am stärksten betroffen. Wählen Sie eine Station, um das zu ändern.</translation>
    </message>
    <message>
      <source>Of %1 stations, %2 is taken. Choose a station to change that.</source>
      <translation>Von %1 Stationen wird %2 genommen. Wählen Sie eine Station, um das zu ändern.</translation>
    </message>
    <message>
      <source>Of the SNR tables, those of %1 are taken. Choose a station to change that.</source>
      <translation>Von den SNR-Tabellen werden die von %1 genommen. Wählen Sie eine Station, um das zu ändern.</translation>
    </message>
    <message>
      <source>Of the residual files of %1, only the .skyres files are used.</source>
      <translation>Von den Residuendateien von %1 werden nur die .skyres-Dateien verwendet.</translation>
    </message>
    <message>
      <source>Offset (mm)</source>
      <translation>Abweichung (mm)</translation>
    </message>
    <message>
      <source>On %1 the SNR of repeated tracks differs from the time before by %2 dB RMS (median %3 dB), and %4 of it has changed.</source>
      <translation>Am %1 weicht das SNR wiederholter Spuren um %2 dB RMS vom vorigen Mal ab (Median %3 dB), und %4 davon haben sich geändert.</translation>
    </message>
    <message>
      <source>On %1 the antenna of %2 is no longer the one it began with. A map holds for one antenna: choose a period before or after the change.</source>
      <translation>Am %1 hat %2 nicht mehr dieselbe Antenne wie zu Beginn. Eine Karte gilt für eine Antenne: Wählen Sie einen Zeitraum vor oder nach dem Wechsel.</translation>
    </message>
    <message>
      <source>On a baseline, residuals hold the station's multipath less that of its base. What all satellites share at one epoch cannot be told from a clock, and is not in them.</source>
      <translation>Auf einer Basislinie enthalten die Residuen den Mehrwegeeffekt der Station abzüglich dessen ihrer Basis. Was allen Satelliten einer Epoche gemeinsam ist, lässt sich nicht von einer Uhr trennen und ist nicht enthalten.</translation>
    </message>
    <message>
      <source>On every page, F1 tells what its plots mean.</source>
      <translation>Auf jeder Seite erklärt F1, was ihre Diagramme bedeuten.</translation>
    </message>
    <message>
      <source>On held-out %1 residuals, %2 do best and gain %3. In-sample, %4 do best and gain %5.</source>
      <translation>Bei unabhängigen %1-Residuen sind %2 am besten und gewinnen %3. Auf Kalibrierdaten sind %4 am besten und gewinnen %5.</translation>
    </message>
    <message>
      <source>On one day or more there are no precise orbits or clocks of %1, which are left out.</source>
      <translation>An mindestens einem Tag fehlen präzise Bahndaten oder Uhren für %1; diese werden ausgelassen.</translation>
    </message>
    <message>
      <source>On the %1 with a clear reflector it goes %2.</source>
      <translation>Auf den %1 Bögen mit eindeutigem Reflektor geht sie %2.</translation>
    </message>
    <message>
      <source>On the last day, the held-out gain in %4 residuals of %5 is %1 with a map of one day, and %2 with one of %3 days.</source>
      <translation>Am letzten Tag beträgt der Gewinn auf unabhängigen Daten in den %4-Residuen von %5 mit der Karte eines Tages %1 und mit einer aus %3 Tagen %2.</translation>
    </message>
    <message>
      <source>On the observations that it keeps.</source>
      <translation>Auf den verbleibenden Beobachtungen.</translation>
    </message>
    <message>
      <source>One epoch, at %1</source>
      <translation>Eine Epoche, um %1</translation>
    </message>
    <message>
      <source>One map is for %1, and the other for %2. Compare maps that share a signal.</source>
      <translation>Eine Karte gilt für %1, die andere für %2. Vergleichen Sie Karten mit einem gemeinsamen Signal.</translation>
    </message>
    <message>
      <source>One quantity on the sky, by elevation and by satellite. Multipath normally grows towards the horizon; a patch higher up points to a reflector.</source>
      <translation>Eine Größe am Himmel, nach Elevation und nach Satellit. Mehrwegeeffekte nehmen normalerweise zum Horizont hin zu; ein Fleck weiter oben deutet auf einen Reflektor.</translation>
    </message>
    <message>
      <source>One receiver with precise orbits and clocks. See what a map gains without a base.</source>
      <translation>Ein Empfänger mit präzisen Bahnen und Uhren. Sehen Sie, was eine Karte ohne Basis gewinnt.</translation>
    </message>
    <message>
      <source>One signal</source>
      <translation>Ein Signal</translation>
    </message>
    <message>
      <source>Only %1 observed, and a baseline needs both receivers.</source>
      <translation>Nur %1 hat beobachtet, eine Basislinie braucht aber beide Empfänger.</translation>
    </message>
    <message>
      <source>Only %1 of the sky was seen for long enough; observe for longer to judge the rest.</source>
      <translation>Nur %1 des Himmels wurden lange genug gesehen; beobachten Sie länger, um den Rest zu beurteilen.</translation>
    </message>
    <message>
      <source>Only gzip, compress, bzip2, zip and tar are unpacked. Unpack this file yourself.</source>
      <translation>Nur gzip, compress, bzip2, zip und tar werden entpackt. Entpacken Sie diese Datei selbst.</translation>
    </message>
    <message>
      <source>Only one of the maps was made with an antenna file, so the antenna's pattern is in the difference.</source>
      <translation>Nur eine der Karten wurde mit einer Antennendatei erstellt, daher stecken die Variationen der Antenne in der Differenz.</translation>
    </message>
    <message>
      <source>Only the residuals of a baseline give coordinates. Add a coordinate file or, if two of the receivers are within 20 km, set the source (--kind) to baseline.</source>
      <translation>Nur die Residuen einer Basislinie ergeben Koordinaten. Fügen Sie eine Koordinatendatei hinzu oder setzen Sie, wenn zwei der Empfänger höchstens 20 km auseinander liegen, die Quelle (--kind) auf „Basislinie“ (baseline).</translation>
    </message>
    <message>
      <source>Open project</source>
      <translation>Projekt öffnen</translation>
    </message>
    <message>
      <source>Open the simulated demo site.</source>
      <translation>Den simulierten Demo-Standort öffnen.</translation>
    </message>
    <message>
      <source>Option: --%1</source>
      <translation>Option: --%1</translation>
    </message>
    <message>
      <source>Orbits</source>
      <translation>Bahndaten</translation>
    </message>
    <message>
      <source>Orbits are missing for %1, on all days or some. Their signals are listed without cut-off, mask or direction. Add their navigation or SP3 files.</source>
      <translation>Für %1 fehlen Bahndaten, an allen oder einigen Tagen. Deren Signale werden ohne Grenzelevation, Maske und Richtung aufgeführt. Fügen Sie ihre Navigations- oder SP3-Dateien hinzu.</translation>
    </message>
    <message>
      <source>Orbits of %1 for %2</source>
      <translation>Bahndaten von %1 für %2</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>Grad</translation>
    </message>
    <message>
      <source>Other files</source>
      <translation>Weitere Dateien</translation>
    </message>
    <message>
      <source>Outlier limit</source>
      <translation>Ausreißergrenze</translation>
    </message>
    <message>
      <source>Outliers</source>
      <translation>Ausreißer</translation>
    </message>
    <message>
      <source>Outliers and significance</source>
      <translation>Ausreißer und Signifikanz</translation>
    </message>
    <message>
      <source>Overlaps are averaged</source>
      <translation>Überlappungen sind gemittelt</translation>
    </message>
    <message>
      <source>Overrules the guessed columns of a table, by number or name: time=1+2,east=3,north=4,up=5. Other roles are x, y, z, lat, lon, height, quality and point; 0 is none.</source>
      <translation>Ersetzt die vermuteten Spalten einer Tabelle, nach Nummer oder Name: time=1+2,east=3,north=4,up=5. Weitere Rollen sind x, y, z, lat, lon, height, quality und point; 0 ist keine.</translation>
    </message>
    <message>
      <source>PDF document</source>
      <translation>PDF-Dokument</translation>
    </message>
    <message>
      <source>PNG image</source>
      <translation>PNG-Bild</translation>
    </message>
    <message>
      <source>PPP needs precise orbits and clocks. Add the SP3 and clock files of the days observed, and the IGS antenna file.</source>
      <translation>PPP braucht präzise Bahndaten und Uhren. Fügen Sie die SP3- und Uhrendateien der beobachteten Tage und die IGS-Antennendatei hinzu.</translation>
    </message>
    <message>
      <source>PPP of each day</source>
      <translation>PPP je Tag</translation>
    </message>
    <message>
      <source>PRIDE looks for this file under the name %1.</source>
      <translation>PRIDE sucht diese Datei unter dem Namen %1.</translation>
    </message>
    <message>
      <source>PRIDE map</source>
      <translation>PRIDE-Karte</translation>
    </message>
    <message>
      <source>PRIDE map (mhm)</source>
      <translation>PRIDE-Karte (mhm)</translation>
    </message>
    <message>
      <source>PRIDE marks this epoch with * as unreliable.</source>
      <translation>PRIDE kennzeichnet diese Epoche mit * als unzuverlässig.</translation>
    </message>
    <message>
      <source>PRIDE positions</source>
      <translation>PRIDE-Positionen</translation>
    </message>
    <message>
      <source>PRIDE residuals</source>
      <translation>PRIDE-Residuen</translation>
    </message>
    <message>
      <source>Page %1 of %2</source>
      <translation>Seite %1 von %2</translation>
    </message>
    <message>
      <source>Pages of the report: %1.</source>
      <translation>Seiten des Berichts: %1.</translation>
    </message>
    <message>
      <source>Pan a plot</source>
      <translation>Diagramm verschieben</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>Papier</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <source>Passes</source>
      <translation>Durchgänge</translation>
    </message>
    <message>
      <source>Patches and bands of one colour point to multipath.</source>
      <translation>Flecken und Bänder einer Farbe deuten auf Mehrwegeeffekte.</translation>
    </message>
    <message>
      <source>Peak to noise</source>
      <translation>Maximum zu Rauschen</translation>
    </message>
    <message>
      <source>Peak: %1 at %2 min</source>
      <translation>Maximum: %1 bei %2 min</translation>
    </message>
    <message>
      <source>Period (min)</source>
      <translation>Periode (min)</translation>
    </message>
    <message>
      <source>Period (s)</source>
      <translation>Periode (s)</translation>
    </message>
    <message>
      <source>Period search</source>
      <translation>Periodensuche</translation>
    </message>
    <message>
      <source>Periodogram</source>
      <translation>Periodogramm</translation>
    </message>
    <message>
      <source>Periods of %1</source>
      <translation>Perioden von %1</translation>
    </message>
    <message>
      <source>Phase (ms)</source>
      <translation>Phase (ms)</translation>
    </message>
    <message>
      <source>Phase error (mm)</source>
      <translation>Phasenfehler (mm)</translation>
    </message>
    <message>
      <source>Phase residuals larger than this share of a cycle are left out. 0.5 keeps all: large residuals often repeat from day to day.</source>
      <translation>Phasenresiduen über diesem Anteil eines Zyklus werden ausgelassen. 0,5 behält alle: Große Residuen wiederholen sich oft von Tag zu Tag.</translation>
    </message>
    <message>
      <source>Photograph</source>
      <translation>Foto</translation>
    </message>
    <message>
      <source>Picture</source>
      <translation>Bild</translation>
    </message>
    <message>
      <source>Pictures (*.png *.jpg *.jpeg)</source>
      <translation>Bilder (*.png *.jpg *.jpeg)</translation>
    </message>
    <message>
      <source>Planned, not measured</source>
      <translation>Geplant, nicht gemessen</translation>
    </message>
    <message>
      <source>Planner</source>
      <translation>Planung</translation>
    </message>
    <message>
      <source>Planning</source>
      <translation>Planung läuft</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <source>Point or file</source>
      <translation>Punkt oder Datei</translation>
    </message>
    <message>
      <source>Polynomial order</source>
      <translation>Polynomgrad</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Position</translation>
    </message>
    <message>
      <source>Position gain (%)</source>
      <translation>Positionsgewinn (%)</translation>
    </message>
    <message>
      <source>Position: %1°, %2°
Ellipsoidal height: %3 m</source>
      <translation>Position: %1°, %2°
Ellipsoidische Höhe: %3 m</translation>
    </message>
    <message>
      <source>Positions</source>
      <translation>Positionen</translation>
    </message>
    <message>
      <source>Positions from single epochs with and without the mask, and the epochs lost. It needs a base.</source>
      <translation>Positionen aus Einzelepochen mit und ohne Maske sowie die verlorenen Epochen. Dazu ist eine Basis nötig.</translation>
    </message>
    <message>
      <source>Positions used, and their offsets from the headers. Refined ones are good only relative to each other.</source>
      <translation>Verwendete Positionen und ihre Abweichungen von den Headern. Verbesserte sind nur relativ zueinander genau.</translation>
    </message>
    <message>
      <source>Precise orbits for %1, for PPP</source>
      <translation>Präzise Bahndaten für %1, für PPP</translation>
    </message>
    <message>
      <source>Predicts what level ground or a wall would do on the tracks that a station has observed, to help choose a place, a height and a recording interval.</source>
      <translation>Sagt voraus, was ebener Boden oder eine Wand auf den von einer Station beobachteten Spuren bewirken würde, als Hilfe bei der Wahl von Standort, Höhe und Aufzeichnungsintervall.</translation>
    </message>
    <message>
      <source>Preparing plots</source>
      <translation>Diagramme werden vorbereitet</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Vorschau</translation>
    </message>
    <message>
      <source>Preview of the report</source>
      <translation>Vorschau des Berichts</translation>
    </message>
    <message>
      <source>Print one JSON object, and nothing else, on standard output.</source>
      <translation>Ein JSON-Objekt und sonst nichts auf die Standardausgabe schreiben.</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Probleme</translation>
    </message>
    <message>
      <source>Problems and notes (%1)</source>
      <translation>Probleme und Hinweise (%1)</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <source>Projection</source>
      <translation>Projektion</translation>
    </message>
    <message>
      <source>Projects that you save will be listed here.</source>
      <translation>Projekte, die Sie speichern, erscheinen hier.</translation>
    </message>
    <message>
      <source>Propose</source>
      <translation>Vorschlagen</translation>
    </message>
    <message>
      <source>Proposes, traces, converts and applies a mask of the sky.</source>
      <translation>Schlägt eine Himmelsmaske vor, zeichnet sie nach, konvertiert sie und wendet sie an.</translation>
    </message>
    <message>
      <source>Protected bands</source>
      <translation>Geschützte Bänder</translation>
    </message>
    <message>
      <source>Q</source>
      <translation>Q</translation>
    </message>
    <message>
      <source>Quality</source>
      <translation>Qualität</translation>
    </message>
    <message>
      <source>R&amp;ecent projects</source>
      <translation>Let&amp;zte Projekte</translation>
    </message>
    <message>
      <source>RINEX clocks</source>
      <translation>RINEX-Uhren</translation>
    </message>
    <message>
      <source>RINEX version "%1" cannot be read. Convert the file to version 2, 3 or 4.</source>
      <translation>RINEX-Version „%1“ ist nicht lesbar. Konvertieren Sie die Datei in Version 2, 3 oder 4.</translation>
    </message>
    <message>
      <source>RINEX weather</source>
      <translation>RINEX-Wetterdaten</translation>
    </message>
    <message>
      <source>RMS</source>
      <translation>RMS</translation>
    </message>
    <message>
      <source>RMS %1</source>
      <translation>RMS %1</translation>
    </message>
    <message>
      <source>RMS %1 dB; %2 changed</source>
      <translation>RMS %1 dB; %2 geändert</translation>
    </message>
    <message>
      <source>RMS (%1)</source>
      <translation>RMS (%1)</translation>
    </message>
    <message>
      <source>RMS (dB)</source>
      <translation>RMS (dB)</translation>
    </message>
    <message>
      <source>RMS (m)</source>
      <translation>RMS (m)</translation>
    </message>
    <message>
      <source>RMS (mm)</source>
      <translation>RMS (mm)</translation>
    </message>
    <message>
      <source>RMS after</source>
      <translation>RMS nachher</translation>
    </message>
    <message>
      <source>RMS before</source>
      <translation>RMS vorher</translation>
    </message>
    <message>
      <source>RMS before and after the SNR correction</source>
      <translation>RMS vor und nach der SNR-Korrektur</translation>
    </message>
    <message>
      <source>RMS by elevation</source>
      <translation>RMS nach Elevation</translation>
    </message>
    <message>
      <source>RMS by signal</source>
      <translation>RMS nach Signal</translation>
    </message>
    <message>
      <source>RMS difference (mm)</source>
      <translation>RMS der Differenz (mm)</translation>
    </message>
    <message>
      <source>RMS of single-epoch positions</source>
      <translation>RMS der Einzelepochen-Positionen</translation>
    </message>
    <message>
      <source>RMS of single-epoch positions (simulated)</source>
      <translation>RMS der Einzelepochen-Positionen (simuliert)</translation>
    </message>
    <message>
      <source>RMS of single-epoch positions, before and after cleaning</source>
      <translation>RMS der Einzelepochen-Positionen vor und nach der Bereinigung</translation>
    </message>
    <message>
      <source>RMS of the ionosphere-free phase, on held-out data</source>
      <translation>RMS der ionosphärenfreien Phase, auf unabhängigen Daten</translation>
    </message>
    <message>
      <source>RTCM states no date, so this log is taken to be within three days of %1, when the file last changed. If it is not, put its date into its name, as in base_2024-03-01.rtcm3.</source>
      <translation>RTCM nennt kein Datum; es wird daher angenommen, dass diese Aufzeichnung höchstens drei Tage vom %1 entfernt liegt, der letzten Änderung der Datei. Falls nicht, schreiben Sie das Datum in den Namen, wie in base_2024-03-01.rtcm3.</translation>
    </message>
    <message>
      <source>RTCM states no date. A GPS ephemeris puts this log near %1.</source>
      <translation>RTCM nennt kein Datum. Einer GPS-Ephemeride nach stammt diese Aufzeichnung etwa vom %1.</translation>
    </message>
    <message>
      <source>RTCM states no date. The file's name puts this log near %1.</source>
      <translation>RTCM nennt kein Datum. Dem Dateinamen nach stammt diese Aufzeichnung etwa vom %1.</translation>
    </message>
    <message>
      <source>RTKLIB elevation mask</source>
      <translation>RTKLIB-Elevationsmaske</translation>
    </message>
    <message>
      <source>RTKLIB may combine other carriers of %1 than Skyglint does (E5b or B2I). Leave this system out of a map that is to correct RINEX files.</source>
      <translation>RTKLIB kombiniert womöglich andere Träger von %1 als Skyglint (E5b oder B2I). Lassen Sie dieses System in einer Karte aus, die RINEX-Dateien korrigieren soll.</translation>
    </message>
    <message>
      <source>RTKLIB positions</source>
      <translation>RTKLIB-Positionen</translation>
    </message>
    <message>
      <source>RTKLIB residuals</source>
      <translation>RTKLIB-Residuen</translation>
    </message>
    <message>
      <source>RTKLIB writes the first carrier and the ionosphere-free combination alike. These residuals are taken as %1; --stat-signal changes that.</source>
      <translation>RTKLIB schreibt den ersten Träger und die ionosphärenfreie Kombination gleich. Diese Residuen werden als %1 gedeutet; --stat-signal ändert das.</translation>
    </message>
    <message>
      <source>RTKLIB's convbin finds no observations in this raw log (%1). Have the receiver log its raw measurements, or try the maker's converter.</source>
      <translation>convbin aus RTKLIB findet in diesen Rohdaten (%1) keine Beobachtungen. Lassen Sie den Empfänger seine Rohmessungen aufzeichnen oder versuchen Sie den Konverter des Herstellers.</translation>
    </message>
    <message>
      <source>RTKLIB's status files name no station, so %1 is taken from a file's name. If the rover has another name, give it (--stat-station).</source>
      <translation>Die Statusdateien von RTKLIB nennen keine Station; %1 wird daher einem Dateinamen entnommen. Heißt der Rover anders, geben Sie den Namen an (--stat-station).</translation>
    </message>
    <message>
      <source>RTKLIB: signal</source>
      <translation>RTKLIB: Signal</translation>
    </message>
    <message>
      <source>RTKLIB: station</source>
      <translation>RTKLIB: Station</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Radius</translation>
    </message>
    <message>
      <source>Range of other colour scales</source>
      <translation>Bereich anderer Farbskalen</translation>
    </message>
    <message>
      <source>Ranking</source>
      <translation>Rangliste</translation>
    </message>
    <message>
      <source>Ranking, Equipment, Days</source>
      <translation>Rangliste, Ausrüstung, Tage</translation>
    </message>
    <message>
      <source>Raw log</source>
      <translation>Rohdaten</translation>
    </message>
    <message>
      <source>Reach</source>
      <translation>Reichweite</translation>
    </message>
    <message>
      <source>Read again</source>
      <translation>Neu einlesen</translation>
    </message>
    <message>
      <source>Reading coordinates</source>
      <translation>Koordinaten werden gelesen</translation>
    </message>
    <message>
      <source>Reading files</source>
      <translation>Dateien werden gelesen</translation>
    </message>
    <message>
      <source>Reading observations</source>
      <translation>Beobachtungen werden gelesen</translation>
    </message>
    <message>
      <source>Reading the block's day</source>
      <translation>Tag des Blocks wird gelesen</translation>
    </message>
    <message>
      <source>Reading the picture</source>
      <translation>Bild wird gelesen</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Grund</translation>
    </message>
    <message>
      <source>Receiver</source>
      <translation>Empfänger</translation>
    </message>
    <message>
      <source>Receiver: %1</source>
      <translation>Empfänger: %1</translation>
    </message>
    <message>
      <source>Recent projects</source>
      <translation>Letzte Projekte</translation>
    </message>
    <message>
      <source>Record</source>
      <translation>Protokoll</translation>
    </message>
    <message>
      <source>Record every %1 s or less to resolve them.</source>
      <translation>Zeichnen Sie alle %1 s oder öfter auf, um sie aufzulösen.</translation>
    </message>
    <message>
      <source>Records</source>
      <translation>Datensätze</translation>
    </message>
    <message>
      <source>Records above the threshold are flagged.</source>
      <translation>Datensätze über der Schwelle werden markiert.</translation>
    </message>
    <message>
      <source>Records above this threshold are flagged, and left out of cleaned RINEX. At 3, one in a thousand of the calibration is; lower values flag more.</source>
      <translation>Datensätze über dieser Schwelle werden markiert und im bereinigten RINEX ausgelassen. Bei 3 trifft das einen von tausend der Kalibrierung; kleinere Werte markieren mehr.</translation>
    </message>
    <message>
      <source>Records of kinds that Skyglint does not use are left out: %1.</source>
      <translation>Datensatzarten, die Skyglint nicht verwendet, werden ausgelassen: %1.</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Wiederherstellen</translation>
    </message>
    <message>
      <source>Reducing the stations</source>
      <translation>Stationen werden reduziert</translation>
    </message>
    <message>
      <source>Reference</source>
      <translation>Referenz</translation>
    </message>
    <message>
      <source>Reference blocks</source>
      <translation>Referenzblöcke</translation>
    </message>
    <message>
      <source>Reference from</source>
      <translation>Referenz ab</translation>
    </message>
    <message>
      <source>Reference stations</source>
      <translation>Referenzstationen</translation>
    </message>
    <message>
      <source>Reference stations far apart. Find out which of them suffer from multipath, and from which directions.</source>
      <translation>Weit auseinander liegende Referenzstationen. Finden Sie heraus, welche unter Mehrwegeeffekten leiden und aus welchen Richtungen.</translation>
    </message>
    <message>
      <source>Reference: %1 to %2. Test: %3, at %4.</source>
      <translation>Referenz: %1 bis %2. Test: %3, bei %4.</translation>
    </message>
    <message>
      <source>References</source>
      <translation>Literatur</translation>
    </message>
    <message>
      <source>Reflected over direct amplitude</source>
      <translation>Reflektierte / direkte Amplitude</translation>
    </message>
    <message>
      <source>Reflected share</source>
      <translation>Reflektierter Anteil</translation>
    </message>
    <message>
      <source>Reflector distance (m)</source>
      <translation>Reflektorabstand (m)</translation>
    </message>
    <message>
      <source>Reflectors</source>
      <translation>Reflektoren</translation>
    </message>
    <message>
      <source>Reflectors at %1: %2.</source>
      <translation>Reflektoren bei %1: %2.</translation>
    </message>
    <message>
      <source>Refraction</source>
      <translation>Refraktion</translation>
    </message>
    <message>
      <source>Rejected because</source>
      <translation>Verworfen, Grund</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>Bemerkung</translation>
    </message>
    <message>
      <source>Remedies</source>
      <translation>Abhilfen</translation>
    </message>
    <message>
      <source>Remedy</source>
      <translation>Abhilfe</translation>
    </message>
    <message>
      <source>Remove &amp;corner</source>
      <translation>Eck&amp;punkt entfernen</translation>
    </message>
    <message>
      <source>Remove &amp;line or region</source>
      <translation>&amp;Linie oder Bereich entfernen</translation>
    </message>
    <message>
      <source>Repeat time</source>
      <translation>Wiederholzeit</translation>
    </message>
    <message>
      <source>Repeat times</source>
      <translation>Wiederholzeiten</translation>
    </message>
    <message>
      <source>Repeat times need the orbits of the day before as well.</source>
      <translation>Wiederholzeiten brauchen auch die Bahndaten des Vortags.</translation>
    </message>
    <message>
      <source>Repeating this report</source>
      <translation>Diesen Bericht wiederholen</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <source>Report:</source>
      <translation>Bericht:</translation>
    </message>
    <message>
      <source>Reset to defaults</source>
      <translation>Auf Standard zurücksetzen</translation>
    </message>
    <message>
      <source>Residual (%1)</source>
      <translation>Residuum (%1)</translation>
    </message>
    <message>
      <source>Residual (mm)</source>
      <translation>Residuum (mm)</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Residuen</translation>
    </message>
    <message>
      <source>Residuals need the satellites' directions. Add a navigation or SP3 file.</source>
      <translation>Residuen brauchen die Richtungen der Satelliten. Fügen Sie eine Navigations- oder SP3-Datei hinzu.</translation>
    </message>
    <message>
      <source>Residuals, CSV</source>
      <translation>Residuen, CSV</translation>
    </message>
    <message>
      <source>Residuals:</source>
      <translation>Residuen:</translation>
    </message>
    <message>
      <source>Resolution</source>
      <translation>Auflösung</translation>
    </message>
    <message>
      <source>Resolved (%)</source>
      <translation>Aufgelöst (%)</translation>
    </message>
    <message>
      <source>Rolling</source>
      <translation>Gleitend</translation>
    </message>
    <message>
      <source>Running the detector</source>
      <translation>Detektor läuft</translation>
    </message>
    <message>
      <source>S</source>
      <translation>S</translation>
    </message>
    <message>
      <source>S</source>
      <comment>south</comment>
      <translation>S</translation>
    </message>
    <message>
      <source>S&amp;tation</source>
      <translation>S&amp;tation</translation>
    </message>
    <message>
      <source>SD (%1)</source>
      <translation>Std.-Abw. (%1)</translation>
    </message>
    <message>
      <source>SD (mm)</source>
      <translation>Std.-Abw. (mm)</translation>
    </message>
    <message>
      <source>SD after (mm)</source>
      <translation>Std.-Abw. nachher (mm)</translation>
    </message>
    <message>
      <source>SD before (mm)</source>
      <translation>Std.-Abw. vorher (mm)</translation>
    </message>
    <message>
      <source>SD by satellite</source>
      <translation>Std.-Abw. nach Satellit</translation>
    </message>
    <message>
      <source>SD limit</source>
      <translation>Std.-Abw.-Grenze</translation>
    </message>
    <message>
      <source>SD of double differences (mm)</source>
      <translation>Std.-Abw. der Doppeldifferenzen (mm)</translation>
    </message>
    <message>
      <source>SINEX positions</source>
      <translation>SINEX-Positionen</translation>
    </message>
    <message>
      <source>SNR</source>
      <translation>SNR</translation>
    </message>
    <message>
      <source>SNR (dB-Hz)</source>
      <translation>SNR (dB-Hz)</translation>
    </message>
    <message>
      <source>SNR and its fit</source>
      <translation>SNR und Anpassung</translation>
    </message>
    <message>
      <source>SNR below usual (dB)</source>
      <translation>SNR unter üblich (dB)</translation>
    </message>
    <message>
      <source>SNR calibration</source>
      <translation>SNR-Kalibrierung</translation>
    </message>
    <message>
      <source>SNR correction by arc</source>
      <translation>SNR-Korrektur nach Bogen</translation>
    </message>
    <message>
      <source>SNR corrects phase, not code.</source>
      <translation>SNR korrigiert die Phase, nicht den Code.</translation>
    </message>
    <message>
      <source>SNR flags on the sky</source>
      <translation>SNR-Markierungen am Himmel</translation>
    </message>
    <message>
      <source>SNR in too coarse steps</source>
      <translation>SNR in zu groben Stufen</translation>
    </message>
    <message>
      <source>SNR of repeated tracks, day to day</source>
      <translation>SNR wiederholter Spuren, von Tag zu Tag</translation>
    </message>
    <message>
      <source>SNR ripple</source>
      <translation>SNR-Welligkeit</translation>
    </message>
    <message>
      <source>SNR ripple (dB)</source>
      <translation>SNR-Welligkeit (dB)</translation>
    </message>
    <message>
      <source>SNR ripple / usual</source>
      <translation>SNR-Welligkeit / üblich</translation>
    </message>
    <message>
      <source>SNR, then map</source>
      <translation>SNR, dann Karte</translation>
    </message>
    <message>
      <source>SVG drawing</source>
      <translation>SVG-Zeichnung</translation>
    </message>
    <message>
      <source>Sa&amp;tellite</source>
      <translation>Sa&amp;tellit</translation>
    </message>
    <message>
      <source>Satellite</source>
      <translation>Satellit</translation>
    </message>
    <message>
      <source>Satellite blocks</source>
      <translation>Satellitenblöcke</translation>
    </message>
    <message>
      <source>Satellite shown</source>
      <translation>Gezeigter Satellit</translation>
    </message>
    <message>
      <source>Satellites</source>
      <translation>Satelliten</translation>
    </message>
    <message>
      <source>Satellites below this elevation are tested. Those above are taken as free of multipath.</source>
      <translation>Satelliten unter dieser Elevation werden getestet. Die darüber gelten als frei von Mehrwegeeffekten.</translation>
    </message>
    <message>
      <source>Save &amp;PDF…</source>
      <translation>PD&amp;F speichern…</translation>
    </message>
    <message>
      <source>Save &amp;all</source>
      <translation>&amp;Alle speichern</translation>
    </message>
    <message>
      <source>Save H&amp;TML…</source>
      <translation>H&amp;TML speichern…</translation>
    </message>
    <message>
      <source>Save c&amp;alibration…</source>
      <translation>&amp;Kalibrierung speichern…</translation>
    </message>
    <message>
      <source>Save calibration</source>
      <translation>Kalibrierung speichern</translation>
    </message>
    <message>
      <source>Save m&amp;ap…</source>
      <translation>Kar&amp;te speichern…</translation>
    </message>
    <message>
      <source>Save map</source>
      <translation>Karte speichern</translation>
    </message>
    <message>
      <source>Save mask</source>
      <translation>Maske speichern</translation>
    </message>
    <message>
      <source>Save project</source>
      <translation>Projekt speichern</translation>
    </message>
    <message>
      <source>Save project &amp;as…</source>
      <translation>Projekt speichern &amp;unter…</translation>
    </message>
    <message>
      <source>Save the changes to this project?</source>
      <translation>Änderungen an diesem Projekt speichern?</translation>
    </message>
    <message>
      <source>Save the report</source>
      <translation>Bericht speichern</translation>
    </message>
    <message>
      <source>Saved calibration of %1, %2 to %3, mode %4.</source>
      <translation>Gespeicherte Kalibrierung von %1, %2 bis %3, Modus %4.</translation>
    </message>
    <message>
      <source>Saving the map</source>
      <translation>Karte wird gespeichert</translation>
    </message>
    <message>
      <source>Say what the mask does to single-epoch coordinates. It needs a base.</source>
      <translation>Angeben, wie die Maske auf Einzelepochen-Koordinaten wirkt. Dazu ist eine Basis nötig.</translation>
    </message>
    <message>
      <source>Scene</source>
      <translation>Szene</translation>
    </message>
    <message>
      <source>Score</source>
      <translation>Störwert</translation>
    </message>
    <message>
      <source>Search step</source>
      <translation>Suchschritt</translation>
    </message>
    <message>
      <source>Searching for the baseline</source>
      <translation>Basislinie wird gesucht</translation>
    </message>
    <message>
      <source>Second</source>
      <translation>Zweite</translation>
    </message>
    <message>
      <source>Second RMS (mm)</source>
      <translation>Zweiter RMS (mm)</translation>
    </message>
    <message>
      <source>Sections</source>
      <translation>Abschnitte</translation>
    </message>
    <message>
      <source>See --help.</source>
      <translation>Siehe --help.</translation>
    </message>
    <message>
      <source>See skyglint-cli --help.</source>
      <translation>Siehe skyglint-cli --help.</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Startwert</translation>
    </message>
    <message>
      <source>Seen from azimuth %1°, elevation %2°; rings every 30°</source>
      <translation>Blick aus Azimut %1°, Elevation %2°; Ringe alle 30°</translation>
    </message>
    <message>
      <source>Select what a plot shows</source>
      <translation>Auswählen, was ein Diagramm zeigt</translation>
    </message>
    <message>
      <source>Series</source>
      <translation>Zeitreihe</translation>
    </message>
    <message>
      <source>Sets size, font size, resolution and colours of figures: for the screen, a journal's column (85 mm), a page (170 mm) or a slide.</source>
      <translation>Legt Größe, Schriftgröße, Auflösung und Farben der Abbildungen fest: für den Bildschirm, eine Zeitschriftenspalte (85 mm), eine Seite (170 mm) oder eine Folie.</translation>
    </message>
    <message>
      <source>Setting the pages</source>
      <translation>Seiten werden gesetzt</translation>
    </message>
    <message>
      <source>Settings in force</source>
      <translation>Geltende Einstellungen</translation>
    </message>
    <message>
      <source>Sh&amp;ow</source>
      <translation>An&amp;zeige</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Anteil</translation>
    </message>
    <message>
      <source>Share (%)</source>
      <translation>Anteil (%)</translation>
    </message>
    <message>
      <source>Share carried</source>
      <translation>Übertragener Anteil</translation>
    </message>
    <message>
      <source>Share in a bin of %1 %2 (%)</source>
      <translation>Anteil je Klasse von %1 %2 (%)</translation>
    </message>
    <message>
      <source>Shift (mm)</source>
      <translation>Verschiebung (mm)</translation>
    </message>
    <message>
      <source>Shortcuts</source>
      <translation>Tastenkürzel</translation>
    </message>
    <message>
      <source>Show &amp;all</source>
      <translation>&amp;Alles zeigen</translation>
    </message>
    <message>
      <source>Show no progress and no notes.</source>
      <translation>Keinen Fortschritt und keine Hinweise anzeigen.</translation>
    </message>
    <message>
      <source>Show the double differences of a block of this satellite.</source>
      <translation>Die Doppeldifferenzen eines Blocks dieses Satelliten zeigen.</translation>
    </message>
    <message>
      <source>Show the double differences of the block that holds this time. --station alone shows that station's worst block.</source>
      <translation>Die Doppeldifferenzen des Blocks zeigen, der diese Zeit enthält. --station allein zeigt den schlechtesten Block dieser Station.</translation>
    </message>
    <message>
      <source>Show the title</source>
      <translation>Titel anzeigen</translation>
    </message>
    <message>
      <source>Shows what is left of the observations once geometry, clocks and ambiguities are taken out: mostly multipath and noise. It needs observations and orbits, best with a base nearby, or residual files.</source>
      <translation>Zeigt, was von den Beobachtungen bleibt, wenn Geometrie, Uhren und Mehrdeutigkeiten abgezogen sind: vor allem Mehrwegeeffekte und Rauschen. Nötig sind Beobachtungen und Bahndaten, am besten mit einer nahen Basis, oder Residuendateien.</translation>
    </message>
    <message>
      <source>Si&amp;mulate a site…</source>
      <translation>S&amp;tandort simulieren…</translation>
    </message>
    <message>
      <source>Sidereal</source>
      <translation>Siderisch</translation>
    </message>
    <message>
      <source>Sidereal filter</source>
      <translation>Siderischer Filter</translation>
    </message>
    <message>
      <source>Sidereal low-pass</source>
      <translation>Siderischer Tiefpass</translation>
    </message>
    <message>
      <source>Sidereal share</source>
      <translation>Siderischer Anteil</translation>
    </message>
    <message>
      <source>Signal</source>
      <translation>Signal</translation>
    </message>
    <message>
      <source>Signals</source>
      <translation>Signale</translation>
    </message>
    <message>
      <source>Signals to show</source>
      <translation>Gezeigte Signale</translation>
    </message>
    <message>
      <source>Signals whose SNR comes in larger steps than this stay untouched.</source>
      <translation>Signale, deren SNR in größeren Stufen als dieser vorliegt, bleiben unverändert.</translation>
    </message>
    <message>
      <source>Signals, Satellites</source>
      <translation>Signale, Satelliten</translation>
    </message>
    <message>
      <source>Significance level</source>
      <translation>Signifikanzniveau</translation>
    </message>
    <message>
      <source>Significant</source>
      <translation>Signifikant</translation>
    </message>
    <message>
      <source>Simulate a site</source>
      <translation>Standort simulieren</translation>
    </message>
    <message>
      <source>Simulated data</source>
      <translation>Simulierte Daten</translation>
    </message>
    <message>
      <source>Simulated data. %1</source>
      <translation>Simulierte Daten. %1</translation>
    </message>
    <message>
      <source>Simulated scenes</source>
      <translation>Simulierte Szenen</translation>
    </message>
    <message>
      <source>Simulated step</source>
      <translation>Simulierter Sprung</translation>
    </message>
    <message>
      <source>Simulated step of %1, %2 and %3 at %4, the series taken as quiet</source>
      <translation>Simulierter Sprung von %1, %2 und %3 am %4, Zeitreihe als ruhig angenommen</translation>
    </message>
    <message>
      <source>Simulating</source>
      <translation>Simulation läuft</translation>
    </message>
    <message>
      <source>Simulating the scene</source>
      <translation>Szene wird simuliert</translation>
    </message>
    <message>
      <source>Simulating the site</source>
      <translation>Standort wird simuliert</translation>
    </message>
    <message>
      <source>Single-epoch coordinate</source>
      <translation>Einzelepochen-Koordinate</translation>
    </message>
    <message>
      <source>Single-epoch positions</source>
      <translation>Einzelepochen-Positionen</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Standort</translation>
    </message>
    <message>
      <source>Site quality</source>
      <translation>Standortqualität</translation>
    </message>
    <message>
      <source>Size, &amp;font and colours…</source>
      <translation>&amp;Größe, Schrift und Farben…</translation>
    </message>
    <message>
      <source>Size, font and colours of figures</source>
      <translation>Größe, Schrift und Farben der Abbildungen</translation>
    </message>
    <message>
      <source>Sky</source>
      <translation>Himmel</translation>
    </message>
    <message>
      <source>Sky (%)</source>
      <translation>Himmel (%)</translation>
    </message>
    <message>
      <source>Sky and obstruction cannot be told apart: the picture is about equally bright all over. Check its alignment, give a sky brightness, or draw the mask by hand.</source>
      <translation>Himmel und Hindernis lassen sich nicht unterscheiden: Das Bild ist überall etwa gleich hell. Prüfen Sie seine Ausrichtung, geben Sie eine Himmelshelligkeit an oder zeichnen Sie die Maske von Hand.</translation>
    </message>
    <message>
      <source>Sky and periods</source>
      <translation>Himmel und Perioden</translation>
    </message>
    <message>
      <source>Sky and time</source>
      <translation>Himmel und Zeit</translation>
    </message>
    <message>
      <source>Sky brightness</source>
      <translation>Himmelshelligkeit</translation>
    </message>
    <message>
      <source>Sky map</source>
      <translation>Himmelskarte</translation>
    </message>
    <message>
      <source>Sky mask</source>
      <translation>Himmelsmaske</translation>
    </message>
    <message>
      <source>Sky, Time</source>
      <translation>Himmel, Zeit</translation>
    </message>
    <message>
      <source>Skyglint ended without saving a project. Its state of %1 can be recovered.</source>
      <translation>Skyglint wurde beendet, ohne ein Projekt zu speichern. Dessen Stand vom %1 kann wiederhergestellt werden.</translation>
    </message>
    <message>
      <source>Skyglint finds, maps and removes GNSS multipath.

Usage: skyglint-cli COMMAND [FILES...] [OPTIONS]

%1

FILES are files, folders or a project, in any order.
skyglint-cli COMMAND --help lists a command's options.</source>
      <translation>Skyglint findet, kartiert und entfernt GNSS-Mehrwegeeffekte.

Aufruf: skyglint-cli BEFEHL [DATEIEN...] [OPTIONEN]

%1

DATEIEN sind Dateien, Ordner oder ein Projekt, in beliebiger Reihenfolge.
skyglint-cli BEFEHL --help listet die Optionen eines Befehls auf.</translation>
    </message>
    <message>
      <source>Skyglint has changed the files of %1 before (%2). If that removed phase multipath, it is now removed twice: the SNR still shows all of it.</source>
      <translation>Skyglint hat die Dateien von %1 schon einmal geändert (%2). Wurden dabei Mehrwegeeffekte der Phase entfernt, geschieht das nun doppelt: Das SNR zeigt sie noch vollständig.</translation>
    </message>
    <message>
      <source>Skyglint has changed the files of %1 before (%2). This correction is right for them only if it was made from files changed in the same way.</source>
      <translation>Skyglint hat die Dateien von %1 schon einmal geändert (%2). Diese Korrektur stimmt für sie nur, wenn sie aus ebenso geänderten Dateien erstellt wurde.</translation>
    </message>
    <message>
      <source>Skyglint has corrected this file, but not all other files of station %1 alike. They are joined all the same; load them apart to compare them.</source>
      <translation>Skyglint hat diese Datei korrigiert, aber nicht alle anderen Dateien der Station %1 ebenso. Sie werden trotzdem verbunden; laden Sie sie zum Vergleichen getrennt.</translation>
    </message>
    <message>
      <source>Skyglint has met a fault of its own: %1</source>
      <translation>In Skyglint ist ein interner Fehler aufgetreten: %1</translation>
    </message>
    <message>
      <source>Skyglint help</source>
      <translation>Skyglint-Hilfe</translation>
    </message>
    <message>
      <source>Skyglint project</source>
      <translation>Skyglint-Projekt</translation>
    </message>
    <message>
      <source>Skyglint projects (*.skyglint);;All files (*)</source>
      <translation>Skyglint-Projekte (*.skyglint);;Alle Dateien (*)</translation>
    </message>
    <message>
      <source>Slips</source>
      <translation>Phasensprünge</translation>
    </message>
    <message>
      <source>Slips from</source>
      <translation>Phasensprünge ab</translation>
    </message>
    <message>
      <source>Slips per hour</source>
      <translation>Phasensprünge je Stunde</translation>
    </message>
    <message>
      <source>Slips, Anubis</source>
      <translation>Sprünge, Anubis</translation>
    </message>
    <message>
      <source>Slips: %1 flagged by the receiver, %2 more detected.</source>
      <translation>Phasensprünge: %1 vom Empfänger markiert, %2 weitere erkannt.</translation>
    </message>
    <message>
      <source>Slips: %1.</source>
      <translation>Phasensprünge: %1.</translation>
    </message>
    <message>
      <source>Smaller bad sectors: %1.</source>
      <translation>Kleinere schlechte Sektoren: %1.</translation>
    </message>
    <message>
      <source>Solution</source>
      <translation>Lösung</translation>
    </message>
    <message>
      <source>Solving single epochs</source>
      <translation>Einzelepochen werden gelöst</translation>
    </message>
    <message>
      <source>Solving the PPP</source>
      <translation>PPP wird berechnet</translation>
    </message>
    <message>
      <source>Solving the baseline</source>
      <translation>Basislinie wird berechnet</translation>
    </message>
    <message>
      <source>Solving the receivers' clocks</source>
      <translation>Empfängeruhren werden berechnet</translation>
    </message>
    <message>
      <source>Some GLONASS channels are unknown, and code multipath needs them. Add a GLONASS navigation file.</source>
      <translation>Einige GLONASS-Kanäle sind unbekannt, für den Code-Mehrwegeeffekt aber nötig. Fügen Sie eine GLONASS-Navigationsdatei hinzu.</translation>
    </message>
    <message>
      <source>Some are still missing.</source>
      <translation>Einige fehlen noch.</translation>
    </message>
    <message>
      <source>Some header positions are off against the others: %1. The table of positions has those that are used instead.</source>
      <translation>Einige Header-Positionen weichen gegenüber den anderen ab: %1. Die Tabelle der Positionen nennt die stattdessen verwendeten.</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Quelle</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>Quellen</translation>
    </message>
    <message>
      <source>Space</source>
      <translation>Leertaste</translation>
    </message>
    <message>
      <source>Spectrogram</source>
      <translation>Spektrogramm</translation>
    </message>
    <message>
      <source>Spread (m)</source>
      <translation>Streuung (m)</translation>
    </message>
    <message>
      <source>Standard deviation (%1)</source>
      <translation>Standardabweichung (%1)</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Beginn</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Station</translation>
    </message>
    <message>
      <source>Station %1</source>
      <translation>Station %1</translation>
    </message>
    <message>
      <source>Station %1 has no frequency channel for %2, whose phase on bands 1 and 2 cannot be used. Add a GLONASS navigation file.</source>
      <translation>Station %1 hat keinen Frequenzkanal für %2; deren Phase auf den Bändern 1 und 2 ist nicht verwendbar. Fügen Sie eine GLONASS-Navigationsdatei hinzu.</translation>
    </message>
    <message>
      <source>Station %1 has no usable position in its header. Add navigation or SP3 files of its time, so that one can be solved from code.</source>
      <translation>Station %1 hat keine brauchbare Position im Header. Fügen Sie Navigations- oder SP3-Dateien ihrer Zeit hinzu, damit sich eine aus dem Code berechnen lässt.</translation>
    </message>
    <message>
      <source>Station %1 is edited. RINEX that Skyglint writes keeps the header of its input.</source>
      <translation>Station %1 ist bearbeitet. RINEX, das Skyglint schreibt, behält den Header der Eingabe.</translation>
    </message>
    <message>
      <source>Station limit</source>
      <translation>Stationsgrenze</translation>
    </message>
    <message>
      <source>Station name</source>
      <translation>Stationsname</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Stationen</translation>
    </message>
    <message>
      <source>Stations and equipment</source>
      <translation>Stationen und Ausrüstung</translation>
    </message>
    <message>
      <source>Stations farther apart than this are not neighbours.</source>
      <translation>Stationen, die weiter auseinander liegen, sind keine Nachbarn.</translation>
    </message>
    <message>
      <source>Stations, the worst first</source>
      <translation>Stationen, die schlechteste zuerst</translation>
    </message>
    <message>
      <source>Stations, with their shares of affected blocks</source>
      <translation>Stationen mit ihren Anteilen betroffener Blöcke</translation>
    </message>
    <message>
      <source>Stations, worst first</source>
      <translation>Stationen, schlechteste zuerst</translation>
    </message>
    <message>
      <source>Statistic (t)</source>
      <translation>Testgröße (t)</translation>
    </message>
    <message>
      <source>Statistic S (dB)</source>
      <translation>Testgröße S (dB)</translation>
    </message>
    <message>
      <source>Stay offline, and list what is missing and the addresses that would be tried.</source>
      <translation>Offline bleiben und auflisten, was fehlt und welche Adressen versucht würden.</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Sprung</translation>
    </message>
    <message>
      <source>Step time</source>
      <translation>Sprungzeitpunkt</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Sprünge</translation>
    </message>
    <message>
      <source>Stop following once the files have not changed for this long. By default only Ctrl+C stops it.</source>
      <translation>Das Mitlesen beenden, wenn sich die Dateien so lange nicht geändert haben. Standardmäßig beendet es nur Strg+C.</translation>
    </message>
    <message>
      <source>Stop rule</source>
      <translation>Abbruchregel</translation>
    </message>
    <message>
      <source>Stored quality</source>
      <translation>Gespeicherte Qualität</translation>
    </message>
    <message>
      <source>Stored residuals</source>
      <translation>Gespeicherte Residuen</translation>
    </message>
    <message>
      <source>Studies</source>
      <translation>Untersuchungen</translation>
    </message>
    <message>
      <source>Studies the stacking of many days: cells, resolutions, and a rolling calibration.</source>
      <translation>Untersucht das Stapeln vieler Tage: Zellen, Auflösungen und eine gleitende Kalibrierung.</translation>
    </message>
    <message>
      <source>Study</source>
      <translation>Untersuchung</translation>
    </message>
    <message>
      <source>Studying the map</source>
      <translation>Karte wird untersucht</translation>
    </message>
    <message>
      <source>Subtracts the earlier of two maps from the later.</source>
      <translation>Zieht die frühere von zwei Karten von der späteren ab.</translation>
    </message>
    <message>
      <source>Suggested</source>
      <translation>Vorgeschlagen</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Fläche</translation>
    </message>
    <message>
      <source>Surfaces found</source>
      <translation>Gefundene Flächen</translation>
    </message>
    <message>
      <source>Swings of the SNR that are faster than this many times the reflector's own are removed before the derivative is taken.</source>
      <translation>Schwingungen des SNR, die schneller sind als dieses Vielfache der Reflektorschwingung, werden vor dem Ableiten entfernt.</translation>
    </message>
    <message>
      <source>System</source>
      <translation>System</translation>
    </message>
    <message>
      <source>Systems</source>
      <translation>Systeme</translation>
    </message>
    <message>
      <source>Table %1. %2</source>
      <translation>Tabelle %1. %2</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tabellen</translation>
    </message>
    <message>
      <source>Tables:</source>
      <translation>Tabellen:</translation>
    </message>
    <message>
      <source>Takes the waves of multipath out of a series of coordinates, and tests it for deformation. It needs only the coordinates: RTKLIB, NMEA, PRIDE or a table.</source>
      <translation>Entfernt die Wellen der Mehrwegeeffekte aus einer Koordinatenzeitreihe und testet sie auf Deformation. Nötig sind nur die Koordinaten: RTKLIB, NMEA, PRIDE oder eine Tabelle.</translation>
    </message>
    <message>
      <source>Taking checksums</source>
      <translation>Prüfsummen werden berechnet</translation>
    </message>
    <message>
      <source>Tells whether a place is good, and which part of its sky is bad. One receiver's observations are enough; orbits add the directions.</source>
      <translation>Zeigt, ob ein Standort gut ist und welcher Teil seines Himmels schlecht ist. Die Beobachtungen eines Empfängers genügen; Bahndaten liefern die Richtungen dazu.</translation>
    </message>
    <message>
      <source>Test</source>
      <translation>Test</translation>
    </message>
    <message>
      <source>Test: %1, at %2.</source>
      <translation>Test: %1, bei %2.</translation>
    </message>
    <message>
      <source>Tested</source>
      <translation>Getestet</translation>
    </message>
    <message>
      <source>Testing blocks</source>
      <translation>Blöcke werden getestet</translation>
    </message>
    <message>
      <source>Testing for deformation</source>
      <translation>Deformationstest läuft</translation>
    </message>
    <message>
      <source>Testing the network</source>
      <translation>Netz wird getestet</translation>
    </message>
    <message>
      <source>That is more than a million epochs for each station. Choose fewer days or hours, or a longer interval.</source>
      <translation>Das sind über eine Million Epochen je Station. Wählen Sie weniger Tage oder Stunden oder ein längeres Intervall.</translation>
    </message>
    <message>
      <source>That leaves centimetres in the residuals, and up to a decimetre in the position.</source>
      <translation>Das hinterlässt Zentimeter in den Residuen und bis zu einem Dezimeter in der Position.</translation>
    </message>
    <message>
      <source>That may leave too few satellites for a position.</source>
      <translation>Damit bleiben womöglich zu wenige Satelliten für eine Position.</translation>
    </message>
    <message>
      <source>That may leave too few satellites for a position. Hide less; for a proposed mask, clear it and raise the limits.</source>
      <translation>Damit bleiben womöglich zu wenige Satelliten für eine Position. Blenden Sie weniger aus; leeren Sie eine vorgeschlagene Maske und erhöhen Sie die Grenzwerte.</translation>
    </message>
    <message>
      <source>That of a fisheye or an ordinary lens pointed at the zenith, or of a panorama: equirectangular (panorama) or cylindrical. auto takes a picture twice as wide as high for a panorama, and any other for equidistant.</source>
      <translation>Die eines Fischauges oder eines gewöhnlichen Objektivs, zum Zenit gerichtet, oder die eines Panoramas: Plattkarte (panorama) oder zylindrisch (cylindrical). auto hält ein Bild, das doppelt so breit wie hoch ist, für ein Panorama und jedes andere für äquidistant.</translation>
    </message>
    <message>
      <source>The %1 residuals of that day hold only %2% of its pattern.</source>
      <translation>Die %1-Residuen dieses Tages enthalten nur %2% ihres Musters.</translation>
    </message>
    <message>
      <source>The 3D scatter within a block goes from %1 to %2, %3 less (in-sample).</source>
      <translation>Die 3D-Streuung innerhalb eines Blocks geht von %1 auf %2, %3 weniger (auf Kalibrierdaten).</translation>
    </message>
    <message>
      <source>The DPH files of %1 are not used, since it has other residual files.</source>
      <translation>Die DPH-Dateien von %1 werden nicht verwendet, da es für die Station andere Residuendateien gibt.</translation>
    </message>
    <message>
      <source>The GLONASS channels of %1 are unknown. Add a GLONASS navigation file.</source>
      <translation>Die GLONASS-Kanäle von %1 sind unbekannt. Fügen Sie eine GLONASS-Navigationsdatei hinzu.</translation>
    </message>
    <message>
      <source>The GPS time at which the calibration ends. Flags are counted from then on.</source>
      <translation>Die GPS-Zeit, zu der die Kalibrierung endet. Ab dann werden Markierungen gezählt.</translation>
    </message>
    <message>
      <source>The GPS time at which to stop; it is not used itself.</source>
      <translation>Die GPS-Zeit des Endes; sie selbst wird nicht verwendet.</translation>
    </message>
    <message>
      <source>The GPS time of epoch 1 of GAMIT's DPH files; of the first day, if there are many.</source>
      <translation>Die GPS-Zeit der Epoche 1 der DPH-Dateien von GAMIT; bei mehreren Tagen die des ersten.</translation>
    </message>
    <message>
      <source>The Map page fits and saves a map. Add a saved .skymap file to try it on other days, or to correct their RINEX files.</source>
      <translation>Die Seite „Karte“ schätzt und speichert eine Karte. Fügen Sie eine gespeicherte .skymap-Datei hinzu, um sie an anderen Tagen zu testen oder deren RINEX-Dateien zu korrigieren.</translation>
    </message>
    <message>
      <source>The PPP of %1 is uncertain by %2, and its unknowns take up much of the multipath. Give more hours of that day.</source>
      <translation>Die PPP-Lösung vom %1 ist um %2 unsicher, und ihre Unbekannten nehmen einen Großteil der Mehrwegeeffekte auf. Geben Sie mehr Stunden dieses Tages an.</translation>
    </message>
    <message>
      <source>The RMS before and after. The correction never sees a phase, so this is an independent check.</source>
      <translation>Der RMS vorher und nachher. Die Korrektur sieht nie eine Phase; dies ist also eine unabhängige Kontrolle.</translation>
    </message>
    <message>
      <source>The SNR calibration is damaged. Restore it from a copy, or calibrate again.</source>
      <translation>Die SNR-Kalibrierung ist beschädigt. Stellen Sie sie aus einer Kopie wieder her oder kalibrieren Sie erneut.</translation>
    </message>
    <message>
      <source>The SNR correction cannot be checked: that needs phase on three carriers, or a base.</source>
      <translation>Die SNR-Korrektur lässt sich nicht kontrollieren: Dazu ist Phase auf drei Trägern oder eine Basis nötig.</translation>
    </message>
    <message>
      <source>The SNR correction makes %1 worse. It holds for one level reflector below the antenna; try a sky map instead.</source>
      <translation>Die SNR-Korrektur verschlechtert %1. Sie gilt für einen einzelnen waagerechten Reflektor unter der Antenne; versuchen Sie stattdessen eine Himmelskarte.</translation>
    </message>
    <message>
      <source>The SNR correction takes the %1 residuals against %2 %3.</source>
      <translation>Die SNR-Korrektur bringt die %1-Residuen gegen %2 %3.</translation>
    </message>
    <message>
      <source>The SNR correction takes the triple combination of %1 %2 over all arcs.</source>
      <translation>Die SNR-Korrektur bringt die Dreifrequenzkombination von %1 über alle Bögen %2.</translation>
    </message>
    <message>
      <source>The SNR of %1 allows no correction. %2</source>
      <translation>Das SNR von %1 erlaubt keine Korrektur. %2</translation>
    </message>
    <message>
      <source>The SNR of these satellites is not used, for want of an orbit or a GLONASS channel: %1.</source>
      <translation>Das SNR dieser Satelliten wird mangels Bahndaten oder GLONASS-Kanal nicht verwendet: %1.</translation>
    </message>
    <message>
      <source>The SNR tables of %1 cannot be joined, as their names do not give their days. Name them like mchl0100.25.snr66.</source>
      <translation>Die SNR-Tabellen von %1 lassen sich nicht verbinden, da ihre Namen die Tage nicht angeben. Benennen Sie sie wie mchl0100.25.snr66.</translation>
    </message>
    <message>
      <source>The amplitude by period in the selected arc. A far reflector gives short periods, and a near one long periods.</source>
      <translation>Die Amplitude nach Periode im gewählten Bogen. Ein ferner Reflektor ergibt kurze Perioden, ein naher lange.</translation>
    </message>
    <message>
      <source>The angles of %1 orbits are in semicircles, where RINEX asks for radians. Skyglint converts them; other programs may misplace these satellites.</source>
      <translation>Die Winkel der %1-Bahnen sind in Halbkreisen angegeben, wo RINEX Radiant verlangt. Skyglint rechnet sie um; andere Programme platzieren diese Satelliten womöglich falsch.</translation>
    </message>
    <message>
      <source>The antenna "%1" is left out: %2.</source>
      <translation>Die Antenne „%1“ wird ausgelassen: %2.</translation>
    </message>
    <message>
      <source>The antenna and radome in place of the header's: "ROVR: TRM57971.00 TZGD".</source>
      <translation>Antenne und Radom anstelle der Angabe im Header: "ROVR: TRM57971.00 TZGD".</translation>
    </message>
    <message>
      <source>The antenna and radome of the ANTEX entry, such as TRM59800.00 SCIS. By default those of the map, or else of its station's observations.</source>
      <translation>Antenne und Radom des ANTEX-Eintrags, etwa TRM59800.00 SCIS. Standardmäßig die der Karte, sonst die der Beobachtungen ihrer Station.</translation>
    </message>
    <message>
      <source>The antenna file %1 is over half a year older than the observations, so some of its satellites may have been replaced.</source>
      <translation>Die Antennendatei %1 ist über ein halbes Jahr älter als die Beobachtungen; einige ihrer Satelliten können daher ersetzt worden sein.</translation>
    </message>
    <message>
      <source>The antenna file lacks %1.</source>
      <translation>Die Antennendatei enthält nichts für %1.</translation>
    </message>
    <message>
      <source>The antenna of %1, "%2", is not in the antenna file, so it is not modelled. Add an ANTEX file that has it.</source>
      <translation>Die Antenne von %1, „%2“, steht nicht in der Antennendatei und wird daher nicht modelliert. Fügen Sie eine ANTEX-Datei hinzu, die sie enthält.</translation>
    </message>
    <message>
      <source>The antenna of %1, "%2", is not in the antenna file, so neither antenna is modelled. If they differ, the height may be centimetres off, and the map takes in their difference. Add an ANTEX file that has it.</source>
      <translation>Die Antenne von %1, „%2“, steht nicht in der Antennendatei; daher wird keine der beiden Antennen modelliert. Sind sie verschieden, kann die Höhe um Zentimeter falsch sein, und die Karte nimmt ihre Differenz auf. Fügen Sie eine ANTEX-Datei hinzu, die die Antenne enthält.</translation>
    </message>
    <message>
      <source>The antenna seems to have moved at %1. Use only a period in which it stood still.</source>
      <translation>Die Antenne scheint sich um %1 bewegt zu haben. Verwenden Sie nur einen Zeitraum, in dem sie stillstand.</translation>
    </message>
    <message>
      <source>The antenna's height above level ground.</source>
      <translation>Die Höhe der Antenne über ebenem Boden.</translation>
    </message>
    <message>
      <source>The antenna's number in place of the header's: "ROVR: 1441".</source>
      <translation>Die Nummer der Antenne anstelle der im Header: "ROVR: 1441".</translation>
    </message>
    <message>
      <source>The antenna's own pattern is thinned to a grid of 5°.</source>
      <translation>Die Phasenzentrumsvariationen der Antenne werden auf ein Raster von 5° ausgedünnt.</translation>
    </message>
    <message>
      <source>The azimuths from a panorama's left edge to its right.</source>
      <translation>Der Azimutbereich vom linken bis zum rechten Rand eines Panoramas.</translation>
    </message>
    <message>
      <source>The base has an antenna of the same type. A program that ignores serial numbers, such as RTKLIB, applies the entry at both ends, where it cancels. Give that program corrected RINEX files instead.</source>
      <translation>Die Basis hat eine Antenne desselben Typs. Ein Programm, das Seriennummern ignoriert, etwa RTKLIB, bringt den Eintrag an beiden Enden an, wo er sich aufhebt. Geben Sie diesem Programm stattdessen korrigierte RINEX-Dateien.</translation>
    </message>
    <message>
      <source>The base of the baseline. By default that of the map, or else the nearest station that observed at the same time.</source>
      <translation>Die Basis der Basislinie. Standardmäßig die der Karte, sonst die nächste Station, die gleichzeitig beobachtet hat.</translation>
    </message>
    <message>
      <source>The baseline differs by %1 from the map's. A map does not hold once an antenna has moved.</source>
      <translation>Die Basislinie weicht um %1 von der der Karte ab. Eine Karte gilt nicht mehr, sobald eine Antenne bewegt wurde.</translation>
    </message>
    <message>
      <source>The baseline from %1 is %2.</source>
      <translation>Die Basislinie von %1 aus ist %2.</translation>
    </message>
    <message>
      <source>The baseline is doubtful: %1.</source>
      <translation>Die Basislinie ist zweifelhaft: %1.</translation>
    </message>
    <message>
      <source>The baseline lies %1 from that of most days, which is taken for it. If an antenna has moved, leave these days out.</source>
      <translation>Die Basislinie weicht um %1 von der der meisten Tage ab, die dafür verwendet wird. Wurde eine Antenne bewegt, lassen Sie diese Tage weg.</translation>
    </message>
    <message>
      <source>The baselines on which it is tested.</source>
      <translation>Die Basislinien, auf denen die Station getestet wird.</translation>
    </message>
    <message>
      <source>The block mode needs each satellite's block. Add an ANTEX file with satellite antennas, or a CSV table with the columns satellite, block, from and to.</source>
      <translation>Der Blockmodus braucht den Block jedes Satelliten. Fügen Sie eine ANTEX-Datei mit Satellitenantennen oder eine CSV-Tabelle mit den Spalten satellite, block, from und to hinzu.</translation>
    </message>
    <message>
      <source>The block of %1 is unknown, so they are tested against all satellites of their system. Add an ANTEX file or a table of blocks that covers these days.</source>
      <translation>Der Block von %1 ist unbekannt; sie werden daher gegen alle Satelliten ihres Systems getestet. Fügen Sie eine ANTEX-Datei oder eine Blocktabelle hinzu, die diese Tage abdeckt.</translation>
    </message>
    <message>
      <source>The blocks tested against the reference, and the alarms.</source>
      <translation>Die gegen die Referenz getesteten Blöcke und die Alarme.</translation>
    </message>
    <message>
      <source>The calibration is of other equipment (%1) than is tested (%2). Flags may show that difference, and no multipath.</source>
      <translation>Die Kalibrierung stammt von anderer Ausrüstung (%1) als der getesteten (%2). Markierungen zeigen womöglich diesen Unterschied und keine Mehrwegeeffekte.</translation>
    </message>
    <message>
      <source>The calibration needs %1 records with the SNR of two frequencies, and %2 has fewer in its period. Choose a longer period, or another site.</source>
      <translation>Die Kalibrierung braucht %1 Datensätze mit dem SNR zweier Frequenzen, und %2 hat in ihrem Zeitraum weniger. Wählen Sie einen längeren Zeitraum oder einen anderen Standort.</translation>
    </message>
    <message>
      <source>The cells of %1 are cut short, so part of the sky stays uncorrected. Fetch the file again.</source>
      <translation>Die Zellen von %1 sind abgeschnitten; ein Teil des Himmels bleibt daher unkorrigiert. Holen Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>The cells whose mean stands out from their scatter.</source>
      <translation>Die Zellen, deren Mittel sich von ihrer Streuung abhebt.</translation>
    </message>
    <message>
      <source>The chance of a false alarm in a cell's F-test or t-test.</source>
      <translation>Die Wahrscheinlichkeit eines Fehlalarms im F-Test oder t-Test einer Zelle.</translation>
    </message>
    <message>
      <source>The chance that a quiet block exceeds its limit, in each component.</source>
      <translation>Die Wahrscheinlichkeit, dass ein ruhiger Block seine Grenze überschreitet, je Komponente.</translation>
    </message>
    <message>
      <source>The checksum of this sentence is wrong.</source>
      <translation>Die Prüfsumme dieses Satzes ist falsch.</translation>
    </message>
    <message>
      <source>The chosen signals of %1 do not give the SNR of two frequencies of one system, which the detector compares. Choose more signals.</source>
      <translation>Die gewählten Signale von %1 liefern nicht das SNR zweier Frequenzen eines Systems, das der Detektor vergleicht. Wählen Sie mehr Signale.</translation>
    </message>
    <message>
      <source>The clock of %1 cannot be read, so only its position is used.</source>
      <translation>Die Uhr von %1 ist nicht lesbar; daher wird nur die Position verwendet.</translation>
    </message>
    <message>
      <source>The clock of %1 cannot be solved from code, so its time tags are taken as exact. If they are not, the residuals are wrong.</source>
      <translation>Die Uhr von %1 lässt sich nicht aus dem Code berechnen; die Zeitstempel gelten daher als exakt. Sind sie es nicht, sind die Residuen falsch.</translation>
    </message>
    <message>
      <source>The columns are read as --columns %1.</source>
      <translation>Die Spalten werden als --columns %1 gelesen.</translation>
    </message>
    <message>
      <source>The correction assumes one dominant reflection from the ground. Beside a wall it can do harm, and the page then says so.</source>
      <translation>Die Korrektur setzt eine vorherrschende Reflexion am Boden voraus. Neben einer Wand kann sie schaden; die Seite weist dann darauf hin.</translation>
    </message>
    <message>
      <source>The correction for each direction.</source>
      <translation>Die Korrektur für jede Richtung.</translation>
    </message>
    <message>
      <source>The correction moves the static position by %1.</source>
      <translation>Die Korrektur verschiebt die statische Position um %1.</translation>
    </message>
    <message>
      <source>The counted records are held out from it.</source>
      <translation>Die gezählten Datensätze sind von der Kalibrierung unabhängig.</translation>
    </message>
    <message>
      <source>The course needs this quantity on two days or more.</source>
      <translation>Der Verlauf braucht diese Größe an mindestens zwei Tagen.</translation>
    </message>
    <message>
      <source>The demo site is simulated.</source>
      <translation>Der Demo-Standort ist simuliert.</translation>
    </message>
    <message>
      <source>The difference is %1 less %2.</source>
      <translation>Die Differenz ist %1 minus %2.</translation>
    </message>
    <message>
      <source>The differences of SNR that are normal at each elevation, for the signals chosen.</source>
      <translation>Die SNR-Differenzen, die bei jeder Elevation normal sind, für die gewählten Signale.</translation>
    </message>
    <message>
      <source>The directions in which the station's phase is affected.</source>
      <translation>Die Richtungen, in denen die Phase der Station betroffen ist.</translation>
    </message>
    <message>
      <source>The distance to a wall, to plan for it in place of the ground. 0 is no wall.</source>
      <translation>Der Abstand zu einer Wand, für die anstelle des Bodens geplant wird. 0 bedeutet keine Wand.</translation>
    </message>
    <message>
      <source>The document as it will be saved: the verdict first, then the station and the analyses. Each figure means what it means on its own page.</source>
      <translation>Das Dokument, wie es gespeichert wird: zuerst das Urteil, dann die Station und die Analysen. Jede Abbildung bedeutet dasselbe wie auf ihrer eigenen Seite.</translation>
    </message>
    <message>
      <source>The edit "%1" of %2 is not used: these files have no such station.</source>
      <translation>Die Änderung „%1“ von %2 wird nicht verwendet: Diese Dateien enthalten keine solche Station.</translation>
    </message>
    <message>
      <source>The ends of colour scales of magnitudes, in their own unit, such as 0,2.5.</source>
      <translation>Die Enden der Farbskalen für Beträge, in ihrer eigenen Einheit, etwa 0,2.5.</translation>
    </message>
    <message>
      <source>The entry carries %1 of the mean square of the map of %2. A program that ignores azimuth, such as RTKLIB, gets %3.</source>
      <translation>Der Eintrag überträgt %1 des mittleren Quadrats der Karte von %2. Ein Programm, das das Azimut ignoriert, etwa RTKLIB, erhält %3.</translation>
    </message>
    <message>
      <source>The entry is right only if the other program used this same antenna calibration.</source>
      <translation>Der Eintrag stimmt nur, wenn das andere Programm dieselbe Antennenkalibrierung verwendet hat.</translation>
    </message>
    <message>
      <source>The entry needs the antenna's name, of at most 16 characters and a radome. Add observations of %1, or give it (--antex-antenna "TRM59800.00 SCIS").</source>
      <translation>Der Eintrag braucht den Namen der Antenne, mit höchstens 16 Zeichen und einem Radom. Fügen Sie Beobachtungen von %1 hinzu oder geben Sie ihn an (--antex-antenna "TRM59800.00 SCIS").</translation>
    </message>
    <message>
      <source>The entry of "%1" in the antenna files holds a map already, which would then count twice. Leave out the file that Skyglint exported, and give the original one.</source>
      <translation>Der Eintrag „%1“ in den Antennendateien enthält schon eine Karte, die dann doppelt zählen würde. Lassen Sie die von Skyglint exportierte Datei weg und geben Sie die ursprüngliche an.</translation>
    </message>
    <message>
      <source>The entry of the station's antenna is one that Skyglint exported. The residuals hold only what its map left. To make a map, leave that antenna file out.</source>
      <translation>Der Eintrag der Stationsantenne wurde von Skyglint exportiert. Die Residuen enthalten nur, was dessen Karte übrig ließ. Lassen Sie diese Antennendatei weg, um eine Karte zu erstellen.</translation>
    </message>
    <message>
      <source>The epochs are %1 s apart, and a block must hold %2 to %3 of them. Set the block length (--block) to between %4 and %5 s.</source>
      <translation>Die Epochen liegen %1 s auseinander, und ein Block muss %2 bis %3 davon enthalten. Setzen Sie die Blocklänge (--block) auf %4 bis %5 s.</translation>
    </message>
    <message>
      <source>The error that the map expects from each direction, or the count or uncertainty behind it. Hatching means no data: nothing is corrected there. The bars give the RMS by elevation before and after.</source>
      <translation>Der Fehler, den die Karte aus jeder Richtung erwartet, oder die Anzahl oder Unsicherheit dahinter. Schraffur heißt keine Daten: Dort wird nichts korrigiert. Die Balken zeigen den RMS nach Elevation vorher und nachher.</translation>
    </message>
    <message>
      <source>The fall of the RMS with each remedy. Below zero, it does harm.</source>
      <translation>Der Rückgang des RMS mit jeder Abhilfe. Unter null schadet sie.</translation>
    </message>
    <message>
      <source>The figure is on the clipboard.</source>
      <translation>Die Abbildung ist in der Zwischenablage.</translation>
    </message>
    <message>
      <source>The figure would have %1 × %2 pixels, and the limit is %3 million. Lower the resolution or the size.</source>
      <translation>Die Abbildung hätte %1 × %2 Pixel, die Grenze liegt bei %3 Millionen. Verringern Sie die Auflösung oder die Größe.</translation>
    </message>
    <message>
      <source>The file ends after %1 of its %2 epochs. Get it again from its source.</source>
      <translation>Die Datei endet nach %1 ihrer %2 Epochen. Holen Sie sie erneut von ihrer Quelle.</translation>
    </message>
    <message>
      <source>The file ends before END OF HEADER. Get it again from its source.</source>
      <translation>Die Datei endet vor END OF HEADER. Holen Sie sie erneut von ihrer Quelle.</translation>
    </message>
    <message>
      <source>The file ends in the middle of an epoch. The records before the cut are used.</source>
      <translation>Die Datei endet mitten in einer Epoche. Die Datensätze davor werden verwendet.</translation>
    </message>
    <message>
      <source>The file holds %1 cells of 1°, for %2.</source>
      <translation>Die Datei enthält %1 Zellen von 1°, für %2.</translation>
    </message>
    <message>
      <source>The file holds the whole map.</source>
      <translation>Die Datei enthält die ganze Karte.</translation>
    </message>
    <message>
      <source>The file name of the PNG or JPEG picture, among the files, that shows the sky. By default one named after the station, or else the first.</source>
      <translation>Der Name des PNG- oder JPEG-Bildes unter den Dateien, das den Himmel zeigt. Standardmäßig eines, das nach der Station benannt ist, sonst das erste.</translation>
    </message>
    <message>
      <source>The file says that the receiver moves. Skyglint needs one that stands still: use only the time in which it did.</source>
      <translation>Laut Datei bewegt sich der Empfänger. Skyglint braucht einen ruhenden: Verwenden Sie nur die Zeit, in der er stillstand.</translation>
    </message>
    <message>
      <source>The file that lists the archives to download from. By default the user's own list, or else the built-in one.</source>
      <translation>Die Datei mit der Liste der Archive, aus denen heruntergeladen wird. Standardmäßig die eigene Liste des Benutzers, sonst die eingebaute.</translation>
    </message>
    <message>
      <source>The file to write; with --map-format, it may be a folder.</source>
      <translation>Die zu schreibende Datei; mit --map-format darf es ein Ordner sein.</translation>
    </message>
    <message>
      <source>The files do not give this figure.</source>
      <translation>Die Dateien ergeben diese Abbildung nicht.</translation>
    </message>
    <message>
      <source>The files hold no coordinates. Add RTKLIB .pos, NMEA, PRIDE kin_ or CSV files with rows of a time and three coordinates, or RINEX of two receivers with orbits.</source>
      <translation>Die Dateien enthalten keine Koordinaten. Fügen Sie RTKLIB-.pos-, NMEA-, PRIDE-kin_- oder CSV-Dateien mit Zeilen aus einer Zeit und drei Koordinaten hinzu, oder RINEX zweier Empfänger mit Bahndaten.</translation>
    </message>
    <message>
      <source>The files hold several SNR calibrations. Keep only the one to test %1 with.</source>
      <translation>Die Dateien enthalten mehrere SNR-Kalibrierungen. Behalten Sie nur die, mit der %1 getestet werden soll.</translation>
    </message>
    <message>
      <source>The files of %1 are already corrected with this map. Try it on the original files, or look at the residuals of these.</source>
      <translation>Die Dateien von %1 sind bereits mit dieser Karte korrigiert. Testen Sie sie an den Originaldateien oder sehen Sie sich die Residuen dieser Dateien an.</translation>
    </message>
    <message>
      <source>The files of %1 have changed. Try again.</source>
      <translation>Die Dateien von %1 haben sich geändert. Versuchen Sie es erneut.</translation>
    </message>
    <message>
      <source>The files of %1 hold no SNR in dB-Hz, and the detector compares the SNR of two frequencies. Convert the receiver's log again with its S observations.</source>
      <translation>Die Dateien von %1 enthalten kein SNR in dB-Hz, der Detektor vergleicht aber das SNR zweier Frequenzen. Konvertieren Sie die Rohdaten des Empfängers erneut mit den S-Beobachtungen.</translation>
    </message>
    <message>
      <source>The files tell too little to grade %1.</source>
      <translation>Die Dateien sagen zu wenig aus, um %1 zu bewerten.</translation>
    </message>
    <message>
      <source>The filter cannot tell multipath from a real vibration of the same period. Protect the periods that you monitor.</source>
      <translation>Der Filter kann Mehrwegeeffekte nicht von einer echten Schwingung gleicher Periode unterscheiden. Schützen Sie die Perioden, die Sie überwachen.</translation>
    </message>
    <message>
      <source>The first GPS time to calibrate on. Given alone, flags are counted before it.</source>
      <translation>Die erste GPS-Zeit der Kalibrierung. Wird nur sie angegeben, werden die Markierungen davor gezählt.</translation>
    </message>
    <message>
      <source>The first GPS time to use, such as 2018-01-01T12:00:00.</source>
      <translation>Die erste zu verwendende GPS-Zeit, etwa 2018-01-01T12:00:00.</translation>
    </message>
    <message>
      <source>The first rows of %1</source>
      <translation>Die ersten Zeilen von %1</translation>
    </message>
    <message>
      <source>The fixing failed for %1 of the estimates of %2. These are ionosphere-free float estimates, with nothing for the single carriers. Whole days, nearer stations, known positions and an antenna file help.</source>
      <translation>Die Festsetzung schlug für %1 der Schätzwerte von %2 fehl. Dies sind ionosphärenfreie Float-Schätzwerte, ohne Werte für die einzelnen Träger. Ganze Tage, nähere Stationen, bekannte Positionen und eine Antennendatei helfen.</translation>
    </message>
    <message>
      <source>The flagged records on the sky, and the test statistic over time and elevation. A record above the threshold is flagged.</source>
      <translation>Die markierten Datensätze am Himmel und die Testgröße über Zeit und Elevation. Ein Datensatz über der Schwelle wird markiert.</translation>
    </message>
    <message>
      <source>The font "%1" is not installed. Choose another, such as %2.</source>
      <translation>Die Schrift „%1“ ist nicht installiert. Wählen Sie eine andere, etwa %2.</translation>
    </message>
    <message>
      <source>The format of the figures. csv gives the data behind them.</source>
      <translation>Das Format der Abbildungen. csv liefert die zugrunde liegenden Daten.</translation>
    </message>
    <message>
      <source>The gain by days stacked, by age and in a rolling calibration needs two days or more.</source>
      <translation>Der Gewinn nach gestapelten Tagen, nach Alter und bei gleitender Kalibrierung braucht mindestens zwei Tage.</translation>
    </message>
    <message>
      <source>The gain by signal and by elevation.</source>
      <translation>Der Gewinn nach Signal und nach Elevation.</translation>
    </message>
    <message>
      <source>The given position of %1 lies over %2 m from where its observations put it, and is not used. It may be that of another station of this name.</source>
      <translation>Die vorgegebene Position von %1 liegt über %2 m von der aus den Beobachtungen entfernt und wird nicht verwendet. Sie gehört womöglich zu einer anderen Station dieses Namens.</translation>
    </message>
    <message>
      <source>The grade must be final or rapid.</source>
      <translation>grade muss final oder rapid sein.</translation>
    </message>
    <message>
      <source>The greatest height that is searched. Each arc stops sooner if its sampling cannot resolve it: near 13 m on L1 at 30 s.</source>
      <translation>Die größte gesuchte Höhe. Jeder Bogen endet früher, wenn seine Abtastung sie nicht auflösen kann: bei etwa 13 m auf L1 mit 30 s.</translation>
    </message>
    <message>
      <source>The grid has %1 by %2 cells for each signal. Subtract its values from the observations.</source>
      <translation>Das Raster hat %1 mal %2 Zellen je Signal. Ziehen Sie seine Werte von den Beobachtungen ab.</translation>
    </message>
    <message>
      <source>The ground that reflects, seen from above.</source>
      <translation>Der reflektierende Boden, von oben gesehen.</translation>
    </message>
    <message>
      <source>The header does not list the number of observation types that it announces. Those listed are used.</source>
      <translation>Der Header nennt nicht so viele Beobachtungstypen, wie er ankündigt. Die genannten werden verwendet.</translation>
    </message>
    <message>
      <source>The header has no END OF HEADER line. It is taken to end here.</source>
      <translation>Der Header hat keine Zeile END OF HEADER. Sein Ende wird hier angenommen.</translation>
    </message>
    <message>
      <source>The header has no position, so one was solved from code.</source>
      <translation>Der Header hat keine Position; sie wurde daher aus dem Code berechnet.</translation>
    </message>
    <message>
      <source>The header lists no observation types for this satellite's system, so its record is left out.</source>
      <translation>Der Header nennt keine Beobachtungstypen für das System dieses Satelliten; sein Datensatz wird daher ausgelassen.</translation>
    </message>
    <message>
      <source>The header lists no observation types, so the records cannot be read. Fetch or convert the file again.</source>
      <translation>Der Header nennt keine Beobachtungstypen; die Datensätze sind daher nicht lesbar. Holen oder konvertieren Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>The header position of %1 lies %2 m from where its code puts it. The position from code is used.</source>
      <translation>Die Headerposition von %1 liegt %2 m von der Codeposition entfernt. Die Codeposition wird verwendet.</translation>
    </message>
    <message>
      <source>The header's RINEX VERSION / TYPE line is missing or damaged. Fetch the file again.</source>
      <translation>Die Headerzeile RINEX VERSION / TYPE fehlt oder ist beschädigt. Holen Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>The header's position is %1 km from the one that the code gives, which is used instead.</source>
      <translation>Die Position im Header liegt %1 km von der Codeposition entfernt, die stattdessen verwendet wird.</translation>
    </message>
    <message>
      <source>The height before and after the filter.</source>
      <translation>Die Höhe vor und nach dem Filter.</translation>
    </message>
    <message>
      <source>The height of figures. By default, the one that suits the width.</source>
      <translation>Die Höhe der Abbildungen. Standardmäßig die zur Breite passende.</translation>
    </message>
    <message>
      <source>The height of the antenna's phase centre above a level reflector. By default each arc's own.</source>
      <translation>Die Höhe des Phasenzentrums der Antenne über einem waagerechten Reflektor. Standardmäßig die eigene jedes Bogens.</translation>
    </message>
    <message>
      <source>The height of the antenna's reference point above the marker, in place of the header's: "ROVR: 1.512".</source>
      <translation>Die Höhe des Antennenreferenzpunkts über der Vermarkung anstelle der im Header: "ROVR: 1.512".</translation>
    </message>
    <message>
      <source>The highest elevation that goes into an arc's periodogram. An arc must cover 70% of the range.</source>
      <translation>Die größte Elevation, die in das Periodogramm eines Bogens eingeht. Ein Bogen muss 70% des Bereichs abdecken.</translation>
    </message>
    <message>
      <source>The hours a day must be from %1 to %2.</source>
      <translation>Die Stunden je Tag müssen zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
      <source>The interval changes, but slips per hour and missing epochs are counted as if it were always %1 s. Choose a period with one interval.</source>
      <translation>Das Intervall wechselt, aber Phasensprünge je Stunde und fehlende Epochen werden gezählt, als wäre es immer %1 s. Wählen Sie einen Zeitraum mit einem einzigen Intervall.</translation>
    </message>
    <message>
      <source>The interval must be from %1 to %2 seconds.</source>
      <translation>Das Intervall muss zwischen %1 und %2 Sekunden liegen.</translation>
    </message>
    <message>
      <source>The ionosphere-free double differences of one block, to each neighbour. Curves that swing together are the station's multipath; one that swings alone is that neighbour's.</source>
      <translation>Die ionosphärenfreien Doppeldifferenzen eines Blocks zu jedem Nachbarn. Kurven, die gemeinsam schwingen, sind der Mehrwegeeffekt der Station; schwingt eine allein, ist es der dieses Nachbarn.</translation>
    </message>
    <message>
      <source>The ionosphere-free phase of each station is differenced against its neighbours. Multipath is put down to a station where its baselines vary together, and the baselines between its neighbours do not (Wanninger and May 2001).</source>
      <translation>Für die ionosphärenfreie Phase jeder Station werden Differenzen zu ihren Nachbarn gebildet. Mehrwegeeffekte werden einer Station zugeschrieben, wenn ihre Basislinien gemeinsam schwanken und die Basislinien zwischen ihren Nachbarn nicht (Wanninger and May 2001).</translation>
    </message>
    <message>
      <source>The ionosphere-free phases are formed from %1.</source>
      <translation>Die ionosphärenfreien Phasen werden aus %1 gebildet.</translation>
    </message>
    <message>
      <source>The kind of this record cannot be read, so it is left out.</source>
      <translation>Die Art dieses Datensatzes ist nicht lesbar; er wird daher ausgelassen.</translation>
    </message>
    <message>
      <source>The language of messages, figures and reports. German and Slovak are machine-made.</source>
      <translation>Die Sprache der Meldungen, Abbildungen und Berichte. Deutsch und Slowakisch sind maschinell übersetzt.</translation>
    </message>
    <message>
      <source>The language takes effect when Skyglint is next started.

The German and Slovak translations are machine-made. Where one is unclear, the English text holds.</source>
      <translation>Die Sprache gilt ab dem nächsten Start von Skyglint.

Die deutsche und die slowakische Übersetzung sind maschinell erstellt. Im Zweifel gilt der englische Text.</translation>
    </message>
    <message>
      <source>The least amplitude of a clear reflection, as a share of the direct signal's. 0.07 moves L1 by up to 2 mm.</source>
      <translation>Die kleinste Amplitude einer eindeutigen Reflexion als Anteil der des direkten Signals. 0,07 verschiebt L1 um bis zu 2 mm.</translation>
    </message>
    <message>
      <source>The least height above a reflector that is searched.</source>
      <translation>Die kleinste gesuchte Höhe über einem Reflektor.</translation>
    </message>
    <message>
      <source>The length of the moving average in epochs. teqc takes 50 at any interval; at 1 s, 1500 match what 50 give at 30 s.</source>
      <translation>Die Länge des gleitenden Mittels in Epochen. teqc nimmt 50 bei jedem Intervall; bei 1 s entsprechen 1500 dem, was 50 bei 30 s ergeben.</translation>
    </message>
    <message>
      <source>The length of the quiet period. By default 16 blocks, or half of a shorter series that is not being followed.</source>
      <translation>Die Länge des ruhigen Zeitraums. Standardmäßig 16 Blöcke oder die Hälfte einer kürzeren Zeitreihe, die nicht mitgelesen wird.</translation>
    </message>
    <message>
      <source>The list of archives has no other source for it.</source>
      <translation>Die Archivliste hat dafür keine weitere Quelle.</translation>
    </message>
    <message>
      <source>The lowest elevation that goes into an arc's periodogram.</source>
      <translation>Die kleinste Elevation, die in das Periodogramm eines Bogens eingeht.</translation>
    </message>
    <message>
      <source>The map among the files has seen these data, so a new one is fitted and tested.</source>
      <translation>Die Karte unter den Dateien kennt diese Daten; daher wird eine neue geschätzt und getestet.</translation>
    </message>
    <message>
      <source>The map corrects only the cells in which the network has detected multipath. Elsewhere it would add errors of the ionosphere to each carrier.</source>
      <translation>Die Karte korrigiert nur die Zellen, in denen das Netz Mehrwegeeffekte detektiert hat. Anderswo würde sie jedem Träger Fehler der Ionosphäre hinzufügen.</translation>
    </message>
    <message>
      <source>The map does not cover this signal.</source>
      <translation>Die Karte deckt dieses Signal nicht ab.</translation>
    </message>
    <message>
      <source>The map does not fit</source>
      <translation>Die Karte passt nicht</translation>
    </message>
    <message>
      <source>The map does not fit from %1 to %2.</source>
      <translation>Die Karte passt vom %1 bis zum %2 nicht.</translation>
    </message>
    <message>
      <source>The map does not fit on %1.</source>
      <translation>Die Karte passt am %1 nicht.</translation>
    </message>
    <message>
      <source>The map has nothing for %1, which stay as they are.</source>
      <translation>Die Karte enthält nichts für %1; diese bleiben unverändert.</translation>
    </message>
    <message>
      <source>The map holds the multipath of %1 less that of its base %2. With another base, or in PPP, it helps only as far as %2 is free of multipath.</source>
      <translation>Die Karte enthält den Mehrwegeeffekt von %1 abzüglich dessen der Basis %2. Mit einer anderen Basis oder bei PPP hilft sie nur, soweit %2 frei von Mehrwegeeffekten ist.</translation>
    </message>
    <message>
      <source>The map holds the multipath of %1 less that of the base %2 ("%3"), and is tried here against %4 ("%5").</source>
      <translation>Die Karte enthält den Mehrwegeeffekt von %1 abzüglich dessen der Basis %2 („%3“) und wird hier gegen %4 („%5“) getestet.</translation>
    </message>
    <message>
      <source>The map is a least-squares collocation of the residuals by direction, in a smooth part, rings of elevation and a fine part. Cross-validation within the training data sets the lengths and the weight of each.</source>
      <translation>Die Karte ist eine Kollokation der Residuen nach kleinsten Quadraten über der Richtung, mit einem glatten Anteil, Elevationsringen und einem feinen Anteil. Eine Kreuzvalidierung innerhalb der Kalibrierdaten bestimmt die Längen und das Gewicht jedes Anteils.</translation>
    </message>
    <message>
      <source>The map is damaged. Restore it from a copy, or calibrate again.</source>
      <translation>Die Karte ist beschädigt. Stellen Sie sie aus einer Kopie wieder her oder kalibrieren Sie erneut.</translation>
    </message>
    <message>
      <source>The map is for %1, and none of these is among the signals given. Use a map made from the same signals.</source>
      <translation>Die Karte gilt für %1, und keines davon ist unter den angegebenen Signalen. Verwenden Sie eine Karte aus denselben Signalen.</translation>
    </message>
    <message>
      <source>The map is of %1, which is not among these files. Choose the station to correct.</source>
      <translation>Die Karte gehört zur Station %1, die nicht unter diesen Dateien ist. Wählen Sie die zu korrigierende Station.</translation>
    </message>
    <message>
      <source>The map is of simulated data.</source>
      <translation>Die Karte beruht auf simulierten Daten.</translation>
    </message>
    <message>
      <source>The map is of station %1, not of %2.</source>
      <translation>Die Karte gehört zur Station %1, nicht zu %2.</translation>
    </message>
    <message>
      <source>The map is the mean residual of each cell of azimuth and elevation (Špánik 2021).</source>
      <translation>Die Karte ist das mittlere Residuum jeder Zelle aus Azimut und Elevation (Špánik 2021).</translation>
    </message>
    <message>
      <source>The map makes these signals worse by more than 1%: %1. Leave them out when you correct, or calibrate with more days.</source>
      <translation>Die Karte verschlechtert diese Signale um mehr als 1%: %1. Lassen Sie sie beim Korrigieren aus oder kalibrieren Sie mit mehr Tagen.</translation>
    </message>
    <message>
      <source>The map moves the static position by %1. If it was made with a given baseline, check that baseline.</source>
      <translation>Die Karte verschiebt die statische Position um %1. Falls sie mit einer vorgegebenen Basislinie erstellt wurde, prüfen Sie diese Basislinie.</translation>
    </message>
    <message>
      <source>The map of %1 is the last that was fitted in this project's window.</source>
      <translation>Die Karte von %1 ist die zuletzt im Fenster dieses Projekts geschätzte.</translation>
    </message>
    <message>
      <source>The map of %1 is zero, so it adds nothing.</source>
      <translation>Die Karte von %1 ist null und trägt daher nichts bei.</translation>
    </message>
    <message>
      <source>The map of %1 was fitted to %2.</source>
      <translation>Die Karte von %1 wurde an %2 angepasst.</translation>
    </message>
    <message>
      <source>The map of %1, less that of %2</source>
      <translation>Die Karte von %1 minus die von %2</translation>
    </message>
    <message>
      <source>The map on a dome; the residuals by satellite, day and cell; the gain by cell size, by days stacked and by the map's age; each day corrected from those before it; and the difference from a saved map. A highlighted day is one that the map does not fit.</source>
      <translation>Die Karte auf einer Kuppel; die Residuen nach Satellit, Tag und Zelle; der Gewinn nach Zellgröße, gestapelten Tagen und Alter der Karte; jeder Tag aus den Vortagen korrigiert; und die Differenz zu einer gespeicherten Karte. Zu einem hervorgehobenen Tag passt die Karte nicht.</translation>
    </message>
    <message>
      <source>The map stacks the residuals in cells of about equal area, with tests for outliers and for the significance of each mean (Fuhrmann et al. 2014).</source>
      <translation>Die Karte stapelt die Residuen in etwa flächengleichen Zellen, mit Tests auf Ausreißer und auf die Signifikanz jedes Mittels (Fuhrmann et al. 2014).</translation>
    </message>
    <message>
      <source>The map stops fitting on %1, and does not fit up to %2.</source>
      <translation>Die Karte passt ab dem %1 nicht mehr, bis zum %2.</translation>
    </message>
    <message>
      <source>The map was fitted to %1 to %2, and has seen none of these data.</source>
      <translation>Die Karte wurde aus %1 bis %2 geschätzt und kennt keine dieser Daten.</translation>
    </message>
    <message>
      <source>The map was made %1 m from where %2 is now.</source>
      <translation>Die Karte wurde %1 m vom jetzigen Ort von %2 entfernt erstellt.</translation>
    </message>
    <message>
      <source>The map was made from %1, and these residuals from other carriers, whose multipath differs.</source>
      <translation>Die Karte wurde aus %1 erstellt, diese Residuen aber aus anderen Trägern mit anderen Mehrwegeeffekten.</translation>
    </message>
    <message>
      <source>The map was made with an antenna file, and is tried without. Add that file.</source>
      <translation>Die Karte wurde mit einer Antennendatei erstellt und wird ohne sie getestet. Fügen Sie diese Datei hinzu.</translation>
    </message>
    <message>
      <source>The map was made with another reference than these residuals, so this gain cannot be compared with its own.</source>
      <translation>Die Karte wurde mit einer anderen Referenz erstellt als diese Residuen; dieser Gewinn ist daher nicht mit ihrem eigenen vergleichbar.</translation>
    </message>
    <message>
      <source>The map was made with the antenna "%1", and %2 has "%3".</source>
      <translation>Die Karte wurde mit der Antenne „%1“ erstellt, %2 hat aber „%3“.</translation>
    </message>
    <message>
      <source>The map was made with the antenna numbered "%1", and %2 has "%3".</source>
      <translation>Die Karte wurde mit der Antenne Nummer „%1“ erstellt, %2 hat aber „%3“.</translation>
    </message>
    <message>
      <source>The map was made without an antenna file, so it holds the antennas' patterns already. Leave the antenna file out, or calibrate again with it.</source>
      <translation>Die Karte wurde ohne Antennendatei erstellt und enthält daher bereits die Phasenzentrumsvariationen der Antennen. Lassen Sie die Antennendatei weg oder kalibrieren Sie erneut mit ihr.</translation>
    </message>
    <message>
      <source>The map was made without an antenna file, so the antenna's pattern may now count twice. Calibrate again with that file.</source>
      <translation>Die Karte wurde ohne Antennendatei erstellt; die Phasenzentrumsvariationen der Antenne zählen daher jetzt womöglich doppelt. Kalibrieren Sie erneut mit dieser Datei.</translation>
    </message>
    <message>
      <source>The map was made without the antenna's calibration, so it holds the pattern that PRIDE removes too. Calibrate again with an antenna file.</source>
      <translation>Die Karte wurde ohne die Kalibrierung der Antenne erstellt und enthält daher die Phasenzentrumsvariationen, die auch PRIDE entfernt. Kalibrieren Sie erneut mit einer Antennendatei.</translation>
    </message>
    <message>
      <source>The map was made without the antenna's calibration, so it removes the antenna's pattern too. Process these files without one, or calibrate again with it.</source>
      <translation>Die Karte wurde ohne Antennenkalibrierung erstellt und entfernt daher auch die Variationen der Antenne. Werten Sie diese Dateien ohne Kalibrierung aus oder erstellen Sie die Karte mit ihr neu.</translation>
    </message>
    <message>
      <source>The maps are of two antennas, "%1" and "%2".</source>
      <translation>Die Karten gehören zu zwei Antennen, „%1“ und „%2“.</translation>
    </message>
    <message>
      <source>The maps are of two stations, %1 and %2.</source>
      <translation>Die Karten gehören zu zwei Stationen, %1 und %2.</translation>
    </message>
    <message>
      <source>The maps have two bases, %1 and %2, whose multipath is in the difference.</source>
      <translation>Die Karten haben zwei Basisstationen, %1 und %2, deren Mehrwegeeffekte in der Differenz stecken.</translation>
    </message>
    <message>
      <source>The maps have two sources, %1 and %2.</source>
      <translation>Die Karten haben zwei Quellen, %1 und %2.</translation>
    </message>
    <message>
      <source>The maps hold residuals in no common part of the sky. Compare maps of the same hours, or of whole days.</source>
      <translation>Die Karten haben in keinem gemeinsamen Teil des Himmels Residuen. Vergleichen Sie Karten derselben Stunden oder ganzer Tage.</translation>
    </message>
    <message>
      <source>The marker's position in place of the header's: NAME: X,Y,Z in metres, or NAME: latitude,longitude,height in degrees and metres above the ellipsoid.</source>
      <translation>Die Position der Vermarkung anstelle der des Headers: NAME: X,Y,Z in Metern oder NAME: Breite,Länge,Höhe in Grad und Metern über dem Ellipsoid.</translation>
    </message>
    <message>
      <source>The markers "%1" and "%2" are joined as station %3. If they are two places, load their files apart.</source>
      <translation>Die Punkte „%1“ und „%2“ werden zur Station %3 verbunden. Sind es zwei Orte, laden Sie ihre Dateien getrennt.</translation>
    </message>
    <message>
      <source>The mask hides %1 of the sky. %2</source>
      <translation>Die Maske blendet %1 des Himmels aus. %2</translation>
    </message>
    <message>
      <source>The mask hides every observation.</source>
      <translation>Die Maske blendet jede Beobachtung aus.</translation>
    </message>
    <message>
      <source>The mask in force over the satellites' tracks.</source>
      <translation>Die geltende Maske über den Spuren der Satelliten.</translation>
    </message>
    <message>
      <source>The mask of %1 hides %2 of its observations, %3 of those above %4°, and %5 of the sky.</source>
      <translation>Die Maske von %1 blendet %2 der Beobachtungen aus, %3 derer über %4° und %5 des Himmels.</translation>
    </message>
    <message>
      <source>The mask of %1 is not used: these files have no such station.</source>
      <translation>Die Maske von %1 wird nicht verwendet: Diese Dateien enthalten keine solche Station.</translation>
    </message>
    <message>
      <source>The mask over the tracks, the trouble or a photograph. All below the horizon line and within the regions is hidden. The table counts the hidden observations by azimuth.</source>
      <translation>Die Maske über den Spuren, den Störungen oder einem Foto. Alles unter der Horizontlinie und innerhalb der Bereiche wird ausgeblendet. Die Tabelle zählt die ausgeblendeten Beobachtungen nach Azimut.</translation>
    </message>
    <message>
      <source>The mask, and its horizon line for RTKLIB:</source>
      <translation>Die Maske und ihre Horizontlinie für RTKLIB:</translation>
    </message>
    <message>
      <source>The mean of each block, with the limits of the test and any alarms.</source>
      <translation>Das Mittel jedes Blocks, mit den Grenzen des Tests und etwaigen Alarmen.</translation>
    </message>
    <message>
      <source>The methods, settings, checksums of the inputs and version with which the report can be repeated.</source>
      <translation>Verfahren, Einstellungen, Prüfsummen der Eingaben und Version, mit denen sich der Bericht wiederholen lässt.</translation>
    </message>
    <message>
      <source>The million lines before this one are almost empty: the file is damaged.</source>
      <translation>Die Million Zeilen vor dieser sind fast leer: Die Datei ist beschädigt.</translation>
    </message>
    <message>
      <source>The most waves in one block and component. 0 turns the wave filter off.</source>
      <translation>Die Höchstzahl der Wellen je Block und Komponente. 0 schaltet den Wellenfilter ab.</translation>
    </message>
    <message>
      <source>The name "%1" implies no format. Name a .csv, .atx, .skymap or mhm_ file, or give --map-format.</source>
      <translation>Aus dem Namen „%1“ ergibt sich kein Format. Nennen Sie eine .csv-, .atx-, .skymap- oder mhm_-Datei oder geben Sie --map-format an.</translation>
    </message>
    <message>
      <source>The name of a report ends in .pdf or .html, and "%1" does not.</source>
      <translation>Der Name eines Berichts endet auf .pdf oder .html, „%1“ aber nicht.</translation>
    </message>
    <message>
      <source>The name of an installed font for figures.</source>
      <translation>Der Name einer installierten Schrift für Abbildungen.</translation>
    </message>
    <message>
      <source>The name of the rover of an RTKLIB status file, which does not state it. By default the first four characters of the file's name.</source>
      <translation>Der Name des Rovers einer RTKLIB-Statusdatei, die ihn nicht nennt. Standardmäßig die ersten vier Zeichen des Dateinamens.</translation>
    </message>
    <message>
      <source>The notes take %1.</source>
      <translation>Für die Anmerkungen gilt: %1.</translation>
    </message>
    <message>
      <source>The number of days must be from %1 to %2.</source>
      <translation>Die Anzahl der Tage muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
      <source>The number of days to simulate.</source>
      <translation>Die Anzahl der zu simulierenden Tage.</translation>
    </message>
    <message>
      <source>The number of nearest stations that each station is tested against.</source>
      <translation>Die Anzahl der nächstgelegenen Stationen, gegen die jede Station getestet wird.</translation>
    </message>
    <message>
      <source>The number of stations of the scene network.</source>
      <translation>Die Anzahl der Stationen der Szene „Netz“ (network).</translation>
    </message>
    <message>
      <source>The number of threads. By default all cores.</source>
      <translation>Die Anzahl der Threads. Standardmäßig alle Kerne.</translation>
    </message>
    <message>
      <source>The number of threads. One for each core by default.</source>
      <translation>Die Anzahl der Threads. Standardmäßig einer je Kern.</translation>
    </message>
    <message>
      <source>The ocean loading table has no site within 10 km of %1. Near a coast that leaves up to centimetres in the residuals. Add a table for this station.</source>
      <translation>Die Tabelle der Ozeanauflast hat keinen Ort im Umkreis von 10 km um %1. In Küstennähe bleiben dadurch bis zu Zentimeter in den Residuen. Fügen Sie eine Tabelle für diese Station hinzu.</translation>
    </message>
    <message>
      <source>The orbit files do not cover the observations made on %1. Add a navigation or SP3 file for that day and for the systems observed.</source>
      <translation>Die Bahndateien decken die Beobachtungen vom %1 nicht ab. Fügen Sie eine Navigations- oder SP3-Datei für diesen Tag und die beobachteten Systeme hinzu.</translation>
    </message>
    <message>
      <source>The orbit files do not cover the observations of %1. Add a navigation or SP3 file for that day and for the systems observed.</source>
      <translation>Die Bahndateien decken die Beobachtungen (%1) nicht ab. Fügen Sie eine Navigations- oder SP3-Datei für diesen Tag und die beobachteten Systeme hinzu.</translation>
    </message>
    <message>
      <source>The orbits cover only %1% of the time observed on %2, and the rest is left out. Add a navigation or SP3 file for that day.</source>
      <translation>Die Bahndaten decken nur %1 % der am %2 beobachteten Zeit ab; der Rest wird ausgelassen. Fügen Sie für diesen Tag eine Navigations- oder SP3-Datei hinzu.</translation>
    </message>
    <message>
      <source>The order of a polynomial reference function.</source>
      <translation>Der Grad einer polynomialen Referenzfunktion.</translation>
    </message>
    <message>
      <source>The order of the polynomial that stands for the direct signal. It is lowered on arcs with few swings.</source>
      <translation>Der Grad des Polynoms, das für das direkte Signal steht. Er wird bei Bögen mit wenigen Schwingungen verringert.</translation>
    </message>
    <message>
      <source>The other pages leave out what the mask hides. A mask also weakens the geometry, so check the coordinates. The proposal and the tracing are Skyglint's own.</source>
      <translation>Die anderen Seiten lassen aus, was die Maske ausblendet. Eine Maske schwächt auch die Geometrie; prüfen Sie daher die Koordinaten. Vorschlag und Nachzeichnung sind Skyglints eigene Verfahren.</translation>
    </message>
    <message>
      <source>The others: %1.</source>
      <translation>Die übrigen: %1.</translation>
    </message>
    <message>
      <source>The page to show: %1.</source>
      <translation>Die anzuzeigende Seite: %1.</translation>
    </message>
    <message>
      <source>The pages</source>
      <translation>Die Seiten</translation>
    </message>
    <message>
      <source>The part of the sky that is left out, in azimuth/elevation: a horizon line (0/5 90/15 200/8), sectors (140-190/25) and regions (region 300/40 320/40 310/55), with ; between them. NAME: in front keeps it to one station, and | separates stations. By default the mask files apply; none switches them off.</source>
      <translation>Der ausgelassene Teil des Himmels, in Azimut/Elevation: eine Horizontlinie (0/5 90/15 200/8), Sektoren (140-190/25) und Bereiche (region 300/40 320/40 310/55), getrennt durch ;. Ein vorangestelltes NAME: beschränkt sie auf eine Station, und | trennt Stationen. Standardmäßig gelten die Maskendateien; none schaltet sie ab.</translation>
    </message>
    <message>
      <source>The path of a PNG or JPEG picture for the first page.</source>
      <translation>Der Pfad eines PNG- oder JPEG-Bildes für die erste Seite.</translation>
    </message>
    <message>
      <source>The periodogram of one block, and the waves that were found in it and removed.</source>
      <translation>Das Periodogramm eines Blocks und die darin gefundenen und entfernten Wellen.</translation>
    </message>
    <message>
      <source>The periodograms by azimuth, and the patches of ground that reflect, seen from above.</source>
      <translation>Die Periodogramme nach Azimut und die reflektierenden Bodenflächen von oben gesehen.</translation>
    </message>
    <message>
      <source>The periods by elevation, and the largest error of each phase.</source>
      <translation>Die Perioden nach Elevation und der größte Fehler jeder Phase.</translation>
    </message>
    <message>
      <source>The periods of the maps overlap. What they share makes them more alike.</source>
      <translation>Die Zeiträume der Karten überlappen sich. Die gemeinsamen Daten machen sie ähnlicher.</translation>
    </message>
    <message>
      <source>The person or firm that signs the report.</source>
      <translation>Die Person oder Firma, die den Bericht unterzeichnet.</translation>
    </message>
    <message>
      <source>The phase error of one reflection in each direction, and its period by elevation. A period is resolved if it lasts four epochs or more. Periods longer than a session do not average out.</source>
      <translation>Der Phasenfehler einer Reflexion in jeder Richtung und seine Periode nach Elevation. Eine Periode ist aufgelöst, wenn sie mindestens vier Epochen dauert. Perioden, die länger als eine Session sind, mitteln sich nicht heraus.</translation>
    </message>
    <message>
      <source>The phase of %1 contradicts its given position, which is refined instead. Check the position and the antenna's height, and add an ANTEX file if there is none.</source>
      <translation>Die Phase von %1 widerspricht der vorgegebenen Position, die stattdessen verbessert wird. Prüfen Sie Position und Antennenhöhe und fügen Sie eine ANTEX-Datei hinzu, falls keine vorliegt.</translation>
    </message>
    <message>
      <source>The phase of %1 contradicts the position that is kept, by enough to pass for multipath at it and its neighbours. Correct the position or the antenna's height, or let positions be refined.</source>
      <translation>Die Phase von %1 widerspricht der beibehaltenen Position so stark, dass es dort und bei den Nachbarn wie ein Mehrwegeeffekt aussieht. Berichtigen Sie Position oder Antennenhöhe, oder lassen Sie die Positionen verbessern.</translation>
    </message>
    <message>
      <source>The phases of %1 are already corrected from SNR, and a second time would add the error back with the other sign. Give the original files.</source>
      <translation>Die Phasen von %1 sind bereits aus dem SNR korrigiert; ein zweites Mal würde den Fehler mit umgekehrtem Vorzeichen wieder hinzufügen. Geben Sie die Originaldateien an.</translation>
    </message>
    <message>
      <source>The phases put the station %1 mm from the baseline given. A map takes that difference in, and moves corrected positions to the baseline given.</source>
      <translation>Den Phasen nach weicht die Station %1 mm von der vorgegebenen Basislinie ab. Eine Karte nimmt diese Differenz auf und verschiebt korrigierte Positionen auf die vorgegebene Basislinie.</translation>
    </message>
    <message>
      <source>The plan and the ranking give each station's share of affected blocks. A block is a stretch of one low satellite. It is affected if the baselines to most neighbours show the same large error, which must then be the station's own. The skyplot shows where such blocks gather.</source>
      <translation>Netzplan und Rangliste zeigen für jede Station den Anteil betroffener Blöcke. Ein Block ist ein Abschnitt eines tief stehenden Satelliten. Er ist betroffen, wenn die Basislinien zu den meisten Nachbarn denselben großen Fehler zeigen, der dann von der Station selbst stammen muss. Der Skyplot zeigt, wo sich solche Blöcke häufen.</translation>
    </message>
    <message>
      <source>The position from each epoch alone, about the static position.</source>
      <translation>Die Position aus jeder einzelnen Epoche, bezogen auf die statische Position.</translation>
    </message>
    <message>
      <source>The position of %1 is %2 from the median of the days. Check the antenna's height in the header. If the antenna has moved, one map does not hold.</source>
      <translation>Die Position vom %1 liegt %2 vom Median der Tage entfernt. Prüfen Sie die Antennenhöhe im Header. Wurde die Antenne bewegt, gilt nicht eine Karte für alle Tage.</translation>
    </message>
    <message>
      <source>The position of %1 is not in its header and cannot be solved from its code. Add orbits for its day, or write APPROX POSITION XYZ into the header.</source>
      <translation>Die Position von %1 steht nicht im Header und lässt sich nicht aus dem Code berechnen. Fügen Sie Bahndaten für den Tag hinzu oder tragen Sie APPROX POSITION XYZ in den Header ein.</translation>
    </message>
    <message>
      <source>The positions that were used, and how far they lie from the headers.</source>
      <translation>Die verwendeten Positionen und ihr Abstand von denen der Header.</translation>
    </message>
    <message>
      <source>The precise orbits and clocks of that day lack %1. Add some of all systems (MGEX), or choose another system.</source>
      <translation>In den präzisen Bahnen und Uhren dieses Tages fehlt %1. Fügen Sie solche für alle Systeme (MGEX) hinzu oder wählen Sie ein anderes System.</translation>
    </message>
    <message>
      <source>The project is recovered. Save it to keep it.</source>
      <translation>Das Projekt ist wiederhergestellt. Speichern Sie es, um es zu behalten.</translation>
    </message>
    <message>
      <source>The project lists %1, which is not there. Put it back, or add it from its new place.</source>
      <translation>Das Projekt führt %1 auf, doch die Datei fehlt. Legen Sie sie zurück oder fügen Sie sie von ihrem neuen Ort hinzu.</translation>
    </message>
    <message>
      <source>The proposed mask over the satellites' tracks. No result here applies it.</source>
      <translation>Die vorgeschlagene Maske über den Spuren der Satelliten. Kein Ergebnis hier wendet sie an.</translation>
    </message>
    <message>
      <source>The radius of a zenith photograph's circle. At 100 it fills the shorter side.</source>
      <translation>Der Radius des Kreises eines Zenitfotos. Bei 100 füllt er die kürzere Seite.</translation>
    </message>
    <message>
      <source>The ranking mixes Anubis reports with observation files. Their definitions of code multipath differ, so compare each kind only with its own.</source>
      <translation>Die Rangliste mischt Anubis-Berichte mit Beobachtungsdateien. Sie definieren den Code-Mehrwegeeffekt verschieden; vergleichen Sie daher jede Art nur mit ihresgleichen.</translation>
    </message>
    <message>
      <source>The record of %1 has a value that is missing or impossible, so it is left out.</source>
      <translation>Der Datensatz von %1 hat einen fehlenden oder unmöglichen Wert und wird daher ausgelassen.</translation>
    </message>
    <message>
      <source>The record of %1 has too many lines. Those that do not belong to it are left out.</source>
      <translation>Der Datensatz von %1 hat zu viele Zeilen. Die nicht zugehörigen werden ausgelassen.</translation>
    </message>
    <message>
      <source>The record of %1 is cut short, so it is left out.</source>
      <translation>Der Datensatz von %1 ist abgeschnitten und wird daher ausgelassen.</translation>
    </message>
    <message>
      <source>The reference function: how the difference of two SNRs depends on elevation. A spline has a knot every 10°.</source>
      <translation>Die Referenzfunktion: wie die Differenz zweier SNR von der Elevation abhängt. Ein Spline hat alle 10° einen Knoten.</translation>
    </message>
    <message>
      <source>The reflected amplitude over the direct one, α.</source>
      <translation>Das Verhältnis der reflektierten zur direkten Amplitude, α.</translation>
    </message>
    <message>
      <source>The report has no directions by time step. Run Anubis with navigation files, and with sec_mpx, sec_snr and sec_ele of 2.</source>
      <translation>Der Bericht hat keine Richtungen je Zeitschritt. Führen Sie Anubis mit Navigationsdateien und mit sec_mpx, sec_snr und sec_ele gleich 2 aus.</translation>
    </message>
    <message>
      <source>The report has no logo, as this is no PNG or JPEG picture of at most 50 million pixels. Choose another.</source>
      <translation>Der Bericht hat kein Logo, da dies kein PNG- oder JPEG-Bild mit höchstens 50 Millionen Pixeln ist. Wählen Sie ein anderes.</translation>
    </message>
    <message>
      <source>The residual files are not used, since the observations are here too.</source>
      <translation>Die Residuendateien werden nicht verwendet, da auch die Beobachtungen vorliegen.</translation>
    </message>
    <message>
      <source>The residuals are read from the files, as another program or an earlier run computed them.</source>
      <translation>Die Residuen werden aus den Dateien gelesen, wie ein anderes Programm oder ein früherer Lauf sie berechnet hat.</translation>
    </message>
    <message>
      <source>The residuals before and after, on the same scale. Patterns that stay did not repeat.</source>
      <translation>Die Residuen vorher und nachher im selben Maßstab. Muster, die bleiben, haben sich nicht wiederholt.</translation>
    </message>
    <message>
      <source>The residuals of %1 are taken from a residual file. Choose a station or a source to use something else.</source>
      <translation>Die Residuen von %1 stammen aus einer Residuendatei. Wählen Sie eine Station oder eine Quelle, um etwas anderes zu verwenden.</translation>
    </message>
    <message>
      <source>The residuals of all satellites over time.</source>
      <translation>Die Residuen aller Satelliten über der Zeit.</translation>
    </message>
    <message>
      <source>The resolution of PNG, and of the points and heatmaps in SVG and PDF.</source>
      <translation>Die Auflösung von PNG sowie der Punkte und Heatmaps in SVG und PDF.</translation>
    </message>
    <message>
      <source>The rover moves, or the files of several are joined, and all is taken as one site. Give one file for each place.</source>
      <translation>Der Rover bewegt sich, oder die Dateien mehrerer Rover sind zusammengefügt, und alles gilt als ein Standort. Geben Sie für jeden Ort eine Datei an.</translation>
    </message>
    <message>
      <source>The same for each signal.</source>
      <translation>Dasselbe für jedes Signal.</translation>
    </message>
    <message>
      <source>The same observations before and after the correction, on one scale.</source>
      <translation>Dieselben Beobachtungen vor und nach der Korrektur, im selben Maßstab.</translation>
    </message>
    <message>
      <source>The sampling is uneven: %1 of the steps are no multiple of %2 s. Waves are fitted at the true times.</source>
      <translation>Die Abtastung ist ungleichmäßig: %1 der Schritte sind kein Vielfaches von %2 s. Die Wellen werden zu den wahren Zeiten angepasst.</translation>
    </message>
    <message>
      <source>The sampling resolves heights up to %1 m on nine arcs in ten; a deeper surface would show at a false height.</source>
      <translation>Die Abtastung löst auf neun von zehn Bögen Höhen bis %1 m auf; eine tiefere Fläche erschiene in falscher Höhe.</translation>
    </message>
    <message>
      <source>The satellites' clocks are %1 min apart on %2 of the days.</source>
      <translation>Die Werte der Satellitenuhren liegen an %2 der Tage %1 min auseinander.</translation>
    </message>
    <message>
      <source>The scale of a table's times. auto takes GPS time unless the table says UTC.</source>
      <translation>Die Skala der Zeiten einer Tabelle. auto nimmt GPS-Zeit, sofern die Tabelle nicht UTC angibt.</translation>
    </message>
    <message>
      <source>The scatter before and after, by elevation.</source>
      <translation>Die Streuung vorher und nachher, nach Elevation.</translation>
    </message>
    <message>
      <source>The scatter of each satellite, before and after.</source>
      <translation>Die Streuung jedes Satelliten, vorher und nachher.</translation>
    </message>
    <message>
      <source>The scatter within each block, before and after.</source>
      <translation>Die Streuung innerhalb jedes Blocks, vorher und nachher.</translation>
    </message>
    <message>
      <source>The second pass tests each station again without the neighbours that the first finds affected.</source>
      <translation>Der zweite Durchgang testet jede Station erneut ohne die Nachbarn, die der erste als betroffen erkennt.</translation>
    </message>
    <message>
      <source>The sections, title, author, logo and notes. The analyses follow the parameters of their own pages.</source>
      <translation>Abschnitte, Titel, Autor, Logo und Anmerkungen. Die Analysen folgen den Parametern ihrer eigenen Seiten.</translation>
    </message>
    <message>
      <source>The series has under two epochs in the chosen period.</source>
      <translation>Die Zeitreihe hat im gewählten Zeitraum weniger als zwei Epochen.</translation>
    </message>
    <message>
      <source>The series of %1 is used. These are of another place or of the same time, and are left out: %2. Choose with --series-name.</source>
      <translation>Die Zeitreihe von %1 wird verwendet. Diese stammen von einem anderen Ort oder aus derselben Zeit und werden ausgelassen: %2. Wählen Sie mit --series-name.</translation>
    </message>
    <message>
      <source>The shares flagged, by system and by satellite.</source>
      <translation>Die markierten Anteile nach System und nach Satellit.</translation>
    </message>
    <message>
      <source>The sidereal filter alone gains %1 on later days (held out).</source>
      <translation>Der siderische Filter allein gewinnt an späteren Tagen %1 (auf unabhängigen Daten).</translation>
    </message>
    <message>
      <source>The sidereal filter is off, because it would alter the protected bands.</source>
      <translation>Der siderische Filter ist aus, weil er die geschützten Bänder verändern würde.</translation>
    </message>
    <message>
      <source>The sidereal filter leaves out %1: manoeuvred, or off the usual orbit.</source>
      <translation>Der siderische Filter lässt %1 aus: Manöver oder abseits der üblichen Bahn.</translation>
    </message>
    <message>
      <source>The signals of the figures and studies. With two carriers, also their wide lane, ionosphere-free and geometry-free combination: G:WL, G:IF, G:GF.</source>
      <translation>Die Signale der Abbildungen und Untersuchungen. Bei zwei Trägern auch deren Widelane, ionosphärenfreie und geometriefreie Kombination: G:WL, G:IF, G:GF.</translation>
    </message>
    <message>
      <source>The signals to use, such as G:L1C,E:L5Q, or G:L1 in RINEX 2. All by default.</source>
      <translation>Die zu verwendenden Signale, etwa G:L1C,E:L5Q, oder G:L1 in RINEX 2. Standardmäßig alle.</translation>
    </message>
    <message>
      <source>The significance level at which a wave is accepted.</source>
      <translation>Das Signifikanzniveau, bei dem eine Welle angenommen wird.</translation>
    </message>
    <message>
      <source>The site "%1" is left out: it needs three rows of eleven amplitudes in metres, and three of phases.</source>
      <translation>Der Ort „%1“ wird ausgelassen: Er braucht drei Zeilen mit elf Amplituden in Metern und drei mit Phasen.</translation>
    </message>
    <message>
      <source>The site to simulate: a base and a rover, a lone station with precise orbits and clocks, or a network.</source>
      <translation>Der zu simulierende Standort: Basis und Rover, eine Einzelstation mit präzisen Bahndaten und Uhren oder ein Netz.</translation>
    </message>
    <message>
      <source>The size of the axes' labels. Other text, lines and dots keep in proportion.</source>
      <translation>Die Größe der Achsenbeschriftung. Übriger Text, Linien und Punkte bleiben im Verhältnis dazu.</translation>
    </message>
    <message>
      <source>The size of the pages.</source>
      <translation>Die Größe der Seiten.</translation>
    </message>
    <message>
      <source>The size of the simulated step in each component. It overrules the size in standard deviations.</source>
      <translation>Die Größe des simulierten Sprungs in jeder Komponente. Sie hat Vorrang vor der Größe in Standardabweichungen.</translation>
    </message>
    <message>
      <source>The size of the simulated step, in standard deviations of the whole series.</source>
      <translation>Die Größe des simulierten Sprungs in Standardabweichungen der ganzen Zeitreihe.</translation>
    </message>
    <message>
      <source>The sky from above, with north up and the zenith in the middle. A cell's score is its worst trouble over that trouble's threshold: missing observations, code multipath, slips or weak signals. Bad sectors are outlined.</source>
      <translation>Der Himmel von oben, mit Norden oben und dem Zenit in der Mitte. Der Störwert einer Zelle ist ihre stärkste Störung, geteilt durch deren Schwelle: fehlende Beobachtungen, Code-Mehrwegeeffekt, Phasensprünge oder schwache Signale. Schlechte Sektoren sind umrandet.</translation>
    </message>
    <message>
      <source>The sky needs orbits, and some minutes of data.</source>
      <translation>Der Himmel braucht Bahndaten und einige Minuten an Daten.</translation>
    </message>
    <message>
      <source>The solution is doubtful.</source>
      <translation>Die Lösung ist zweifelhaft.</translation>
    </message>
    <message>
      <source>The standard deviation of the window that smooths the earlier residuals. Chosen from the first day if not given.</source>
      <translation>Die Standardabweichung des Fensters, das die früheren Residuen glättet. Ohne Angabe aus dem ersten Tag bestimmt.</translation>
    </message>
    <message>
      <source>The standard output is incomplete. Send it to a place with more room.</source>
      <translation>Die Standardausgabe ist unvollständig. Leiten Sie sie an einen Ort mit mehr Platz.</translation>
    </message>
    <message>
      <source>The start of the quiet period that later blocks are compared with. By default that of the series.</source>
      <translation>Der Beginn des ruhigen Zeitraums, mit dem spätere Blöcke verglichen werden. Standardmäßig der der Zeitreihe.</translation>
    </message>
    <message>
      <source>The static baseline is solved from the phase differences between the two receivers, with the integers fixed. A residual is what is left of a phase once the clocks are removed, and holds the multipath of the station less that of the base (Špánik 2021).</source>
      <translation>Die statische Basislinie wird aus den Phasendifferenzen zwischen den beiden Empfängern berechnet, mit festgesetzten Mehrdeutigkeiten. Ein Residuum ist, was von einer Phase nach Elimination der Uhren bleibt; es enthält den Mehrwegeeffekt der Station abzüglich dessen der Basis (Špánik 2021).</translation>
    </message>
    <message>
      <source>The station and the base are both %1. Choose two stations.</source>
      <translation>Station und Basis sind beide %1. Wählen Sie zwei Stationen.</translation>
    </message>
    <message>
      <source>The station to work on. By default that of the map, or else the one with the most broken phase.</source>
      <translation>Die zu bearbeitende Station. Standardmäßig die der Karte, sonst die mit den meisten Phasenunterbrechungen.</translation>
    </message>
    <message>
      <source>The station's antenna, "%1", has no calibration here. The height may be a decimetre off, and the residuals and their map take in the antenna's pattern, so that map must not be used together with a calibration. Add an antenna file that has it.</source>
      <translation>Für die Antenne der Station, „%1“, liegt hier keine Kalibrierung vor. Die Höhe kann um einen Dezimeter falsch sein, und die Residuen und ihre Karte nehmen die Phasenzentrumsvariationen der Antenne auf; diese Karte darf daher nicht zusammen mit einer Kalibrierung verwendet werden. Fügen Sie eine Antennendatei hinzu, die die Antenne enthält.</translation>
    </message>
    <message>
      <source>The station's ionosphere-free phase is compared with that of its neighbours in the network, and what is common to its baselines is taken as its own (Wanninger and May 2001).</source>
      <translation>Die ionosphärenfreie Phase der Station wird mit der ihrer Nachbarn im Netz verglichen; was ihren Basislinien gemeinsam ist, wird ihr selbst zugeschrieben (Wanninger and May 2001).</translation>
    </message>
    <message>
      <source>The station's position is not in the header and cannot be solved, so no direction is known.</source>
      <translation>Die Position der Station steht nicht im Header und lässt sich nicht berechnen; daher ist keine Richtung bekannt.</translation>
    </message>
    <message>
      <source>The station's position, clock, troposphere and ambiguities are solved from precise orbits and clocks. A residual is what is left of the ionosphere-free phase (Fuhrmann et al. 2014). Beside multipath it holds the errors of those models.</source>
      <translation>Position, Uhr, Troposphäre und Mehrdeutigkeiten der Station werden mit präzisen Bahndaten und Uhren geschätzt. Ein Residuum ist, was von der ionosphärenfreien Phase bleibt (Fuhrmann et al. 2014). Neben Mehrwegeeffekten enthält es die Fehler dieser Modelle.</translation>
    </message>
    <message>
      <source>The stations and their verdicts.</source>
      <translation>Die Stationen und ihre Urteile.</translation>
    </message>
    <message>
      <source>The stations compared. Receivers that smooth their code show less than their site has.</source>
      <translation>Die Stationen im Vergleich. Empfänger, die ihren Code glätten, zeigen weniger, als ihr Standort hat.</translation>
    </message>
    <message>
      <source>The stations side by side, by antenna and receiver, and from day to day.</source>
      <translation>Die Stationen im Vergleich, nach Antenne und Empfänger und von Tag zu Tag.</translation>
    </message>
    <message>
      <source>The step in azimuth at the horizon. If not given: the cell size, or twice that for congruent cells.</source>
      <translation>Die Schrittweite im Azimut am Horizont. Ohne Angabe: die Zellengröße, bei kongruenten Zellen das Doppelte.</translation>
    </message>
    <message>
      <source>The step in elevation. If not given: 0.5° for fixed cells, and 1° for those of a network and for congruent cells.</source>
      <translation>Die Schrittweite in Elevation. Ohne Angabe: 0,5° für feste Zellen und 1° für die eines Netzes und für kongruente Zellen.</translation>
    </message>
    <message>
      <source>The step of the CSV grid, in azimuth and in elevation.</source>
      <translation>Die Weite des CSV-Rasters in Azimut und Elevation.</translation>
    </message>
    <message>
      <source>The step of the fixed period search.</source>
      <translation>Die Schrittweite der festen Periodensuche.</translation>
    </message>
    <message>
      <source>The steps for one arc: the amplitude and its trend, their quotient, and the phase error that follows. Where the error matches the measured residual, the method works.</source>
      <translation>Die Schritte für einen Bogen: die Amplitude und ihr Trend, deren Quotient und der daraus folgende Phasenfehler. Wo der Fehler zum gemessenen Residuum passt, funktioniert das Verfahren.</translation>
    </message>
    <message>
      <source>The stored quality of %1 is not used, since its observations are here too.</source>
      <translation>Die gespeicherte Qualität von %1 wird nicht verwendet, da auch die Beobachtungen vorliegen.</translation>
    </message>
    <message>
      <source>The stored quality of %1 keeps the cut-off (%2°), signals, mask and moving average that it was counted with. To change them, use the observations.</source>
      <translation>Die gespeicherte Qualität von %1 behält die Grenzelevation (%2°), die Signale, die Maske und das gleitende Mittel, mit denen sie gezählt wurde. Um sie zu ändern, verwenden Sie die Beobachtungen.</translation>
    </message>
    <message>
      <source>The surfaces, and every arc with the reason for its rejection.</source>
      <translation>Die Flächen und jeder Bogen mit dem Grund, aus dem er verworfen wurde.</translation>
    </message>
    <message>
      <source>The system of GAMIT's DPH files: G for GPS, R GLONASS, E Galileo, C BeiDou.</source>
      <translation>Das System der DPH-Dateien von GAMIT: G für GPS, R GLONASS, E Galileo, C BeiDou.</translation>
    </message>
    <message>
      <source>The table gives no date, so the days count from 1980-01-06.</source>
      <translation>Die Tabelle nennt kein Datum; die Tage zählen daher ab 1980-01-06.</translation>
    </message>
    <message>
      <source>The table has no column "%1". Give --columns a name from its header, or a number from 1 to %2.</source>
      <translation>Die Tabelle hat keine Spalte „%1“. Geben Sie bei --columns einen Namen aus der Kopfzeile oder eine Zahl von 1 bis %2 an.</translation>
    </message>
    <message>
      <source>The text leaves no room for the plot in %1 × %2 mm. Make the figure larger or the font smaller.</source>
      <translation>Der Text lässt in %1 × %2 mm keinen Platz für das Diagramm. Vergrößern Sie die Abbildung oder verkleinern Sie die Schrift.</translation>
    </message>
    <message>
      <source>The time after which the multipath repeats. The default is the mean of GPS.</source>
      <translation>Die Zeit, nach der sich der Mehrwegeeffekt wiederholt. Standard ist das Mittel von GPS.</translation>
    </message>
    <message>
      <source>The time between epochs.</source>
      <translation>Die Zeit zwischen den Epochen.</translation>
    </message>
    <message>
      <source>The time between the epochs of GAMIT's DPH files, as in session.info.</source>
      <translation>Die Zeit zwischen den Epochen der DPH-Dateien von GAMIT, wie in session.info.</translation>
    </message>
    <message>
      <source>The time between the epochs that are used, unless most stations record more slowly.</source>
      <translation>Die Zeit zwischen den verwendeten Epochen, sofern die meisten Stationen nicht langsamer aufzeichnen.</translation>
    </message>
    <message>
      <source>The time between the estimates of the troposphere's zenith delay in a PPP.</source>
      <translation>Die Zeit zwischen den Schätzungen der troposphärischen Zenitverzögerung bei PPP.</translation>
    </message>
    <message>
      <source>The time of this epoch cannot be read, so its positions are left out.</source>
      <translation>Die Zeit dieser Epoche ist nicht lesbar; ihre Positionen werden daher ausgelassen.</translation>
    </message>
    <message>
      <source>The time over which a satellite is tested at once.</source>
      <translation>Die Zeit, über die ein Satellit am Stück getestet wird.</translation>
    </message>
    <message>
      <source>The time system "%1" is unknown. Use a clock file in GPS time.</source>
      <translation>Das Zeitsystem „%1“ ist unbekannt. Verwenden Sie eine Uhrendatei in GPS-Zeit.</translation>
    </message>
    <message>
      <source>The time system "%1" is unknown. Use an orbit file in GPS time.</source>
      <translation>Das Zeitsystem „%1“ ist unbekannt. Verwenden Sie eine Bahndatei in GPS-Zeit.</translation>
    </message>
    <message>
      <source>The title of the report, also at the head of each page.</source>
      <translation>Der Titel des Berichts, auch im Kopf jeder Seite.</translation>
    </message>
    <message>
      <source>The transmit power of %1 changes, typically by %2 dB. That is allowed for, and not flagged.</source>
      <translation>Die Sendeleistung von %1 ändert sich, typisch um %2 dB. Das wird berücksichtigt und nicht markiert.</translation>
    </message>
    <message>
      <source>The triple combination cannot be split among its phases: this needs a base.</source>
      <translation>Die Dreifrequenzkombination lässt sich nicht auf ihre Phasen aufteilen: Dazu ist eine Basis nötig.</translation>
    </message>
    <message>
      <source>The triple combination needs phase on three carriers, which %1 lacks. Use code multipath, or add a base station.</source>
      <translation>Die Dreifrequenzkombination braucht Phase auf drei Trägern, die %1 nicht hat. Verwenden Sie den Code-Mehrwegeeffekt oder fügen Sie eine Basisstation hinzu.</translation>
    </message>
    <message>
      <source>The true baseline from %1 to %2 is %3.</source>
      <translation>Die wahre Basislinie von %1 nach %2 ist %3.</translation>
    </message>
    <message>
      <source>The true position of %1 is X %2, Y %3, Z %4 m.</source>
      <translation>Die wahre Position von %1 ist X %2, Y %3, Z %4 m.</translation>
    </message>
    <message>
      <source>The two antennas differ and there is no antenna file, so the height may be centimetres off, and the map takes in the antennas' difference. Add an ANTEX file if you process with one.</source>
      <translation>Die beiden Antennen sind verschieden, und es gibt keine Antennendatei; die Höhe kann daher um Zentimeter falsch sein, und die Karte nimmt die Differenz der Antennen auf. Fügen Sie eine ANTEX-Datei hinzu, wenn Sie mit einer auswerten.</translation>
    </message>
    <message>
      <source>The two carriers of %1 never have a residual at the same time. Choose another signal.</source>
      <translation>Die beiden Träger von %1 haben nie gleichzeitig ein Residuum. Wählen Sie ein anderes Signal.</translation>
    </message>
    <message>
      <source>The two receivers have no epoch in common: %1, and %2.</source>
      <translation>Die beiden Empfänger haben keine gemeinsame Epoche: %1, und %2.</translation>
    </message>
    <message>
      <source>The unit of a table's coordinates. auto takes it from the header, and asks if in doubt.</source>
      <translation>Die Einheit der Koordinaten einer Tabelle. auto entnimmt sie der Kopfzeile und fragt im Zweifel nach.</translation>
    </message>
    <message>
      <source>The width of figures.</source>
      <translation>Die Breite der Abbildungen.</translation>
    </message>
    <message>
      <source>The window was closed before its results came.</source>
      <translation>Das Fenster wurde geschlossen, bevor die Ergebnisse vorlagen.</translation>
    </message>
    <message>
      <source>The worst solutions to use. auto takes the best qualities that make up half of the epochs.</source>
      <translation>Die schlechtesten noch verwendeten Lösungen. auto nimmt die besten Qualitäten, die zusammen die Hälfte der Epochen ausmachen.</translation>
    </message>
    <message>
      <source>Their &amp;data as CSV…</source>
      <translation>Deren &amp;Daten als CSV…</translation>
    </message>
    <message>
      <source>Their SD (mm)</source>
      <translation>Deren Std.-Abw. (mm)</translation>
    </message>
    <message>
      <source>Their correlation is %1.</source>
      <translation>Ihre Korrelation beträgt %1.</translation>
    </message>
    <message>
      <source>Their offsets are estimated instead, which leaves millimetres in the residuals and centimetres in the position.</source>
      <translation>Deren Offsets werden stattdessen geschätzt, was Millimeter in den Residuen und Zentimeter in der Position hinterlässt.</translation>
    </message>
    <message>
      <source>Their time tags never agree within 30 ms. Convert the logs again with one interval, aligned to the minute.</source>
      <translation>Ihre Zeitstempel stimmen nie auf 30 ms überein. Konvertieren Sie die Rohdaten erneut mit einem einheitlichen, an der Minute ausgerichteten Intervall.</translation>
    </message>
    <message>
      <source>There are no earlier data to learn from: this needs two hours at least.</source>
      <translation>Es gibt keine früheren Daten zum Lernen: Dazu sind mindestens zwei Stunden nötig.</translation>
    </message>
    <message>
      <source>There are no observation files of %1 to correct.</source>
      <translation>Es gibt keine Beobachtungsdateien von %1 zum Korrigieren.</translation>
    </message>
    <message>
      <source>There are no observations within the chosen period.</source>
      <translation>Im gewählten Zeitraum gibt es keine Beobachtungen.</translation>
    </message>
    <message>
      <source>There are no observations. Add RINEX observation files, and a navigation or SP3 file for their days.</source>
      <translation>Es gibt keine Beobachtungen. Fügen Sie RINEX-Beobachtungsdateien und eine Navigations- oder SP3-Datei für deren Tage hinzu.</translation>
    </message>
    <message>
      <source>There are no orbits of GPS, Galileo or BeiDou for %1, so that day is left out. Add a navigation or SP3 file for it.</source>
      <translation>Für den %1 gibt es keine Bahndaten von GPS, Galileo oder BeiDou, daher wird dieser Tag ausgelassen. Fügen Sie dafür eine Navigations- oder SP3-Datei hinzu.</translation>
    </message>
    <message>
      <source>There are no orbits, which give each observation its direction. Add a navigation or SP3 file for the days observed.</source>
      <translation>Es fehlen Bahndaten, die jeder Beobachtung ihre Richtung geben. Fügen Sie eine Navigations- oder SP3-Datei für die beobachteten Tage hinzu.</translation>
    </message>
    <message>
      <source>There are several maps: %1. Give one, or choose the station of one.</source>
      <translation>Es gibt mehrere Karten: %1. Geben Sie eine an oder wählen Sie die Station einer davon.</translation>
    </message>
    <message>
      <source>There are several stations, so --%1 must name one, as in "%2: %3".</source>
      <translation>Es gibt mehrere Stationen; --%1 muss daher eine nennen, wie in "%2: %3".</translation>
    </message>
    <message>
      <source>There is no SNR table of "%1". Choose another station, such as %2.</source>
      <translation>Es gibt keine SNR-Tabelle von „%1“. Wählen Sie eine andere Station, etwa %2.</translation>
    </message>
    <message>
      <source>There is no SNR. Export it with the observations to have weak signals found.</source>
      <translation>Es gibt kein SNR. Exportieren Sie es mit den Beobachtungen, damit schwache Signale gefunden werden.</translation>
    </message>
    <message>
      <source>There is no antenna file for the satellites.</source>
      <translation>Es gibt keine Antennendatei für die Satelliten.</translation>
    </message>
    <message>
      <source>There is no calibration to save: it needs the SNR of two frequencies.</source>
      <translation>Es gibt keine Kalibrierung zum Speichern: Dazu ist das SNR zweier Frequenzen nötig.</translation>
    </message>
    <message>
      <source>There is no carrier phase, which code multipath and slips need.</source>
      <translation>Es fehlt die Trägerphase, die für Code-Mehrwegeeffekt und Phasensprünge nötig ist.</translation>
    </message>
    <message>
      <source>There is no code multipath, which needs code, and phase on two carriers. With one carrier, only flagged slips and those over 10 m are found.</source>
      <translation>Der Code-Mehrwegeeffekt ist nicht bestimmbar; dazu sind Code sowie Phase auf zwei Trägern nötig. Mit einem Träger werden nur markierte Phasensprünge und solche über 10 m gefunden.</translation>
    </message>
    <message>
      <source>There is no code multipath: no arc with two carriers lasts %1 epochs and %2 s.</source>
      <translation>Der Code-Mehrwegeeffekt ist nicht bestimmbar: Kein Bogen mit zwei Trägern dauert %1 Epochen und %2 s.</translation>
    </message>
    <message>
      <source>There is no command "%1". The commands are %2.</source>
      <translation>Den Befehl „%1“ gibt es nicht. Die Befehle sind %2.</translation>
    </message>
    <message>
      <source>There is no display. Use skyglint-cli, or --screenshot.</source>
      <translation>Es gibt kein Display. Verwenden Sie skyglint-cli oder --screenshot.</translation>
    </message>
    <message>
      <source>There is no map. Add a .skymap file; calibrating a site makes one.</source>
      <translation>Es gibt keine Karte. Fügen Sie eine .skymap-Datei hinzu; sie entsteht beim Kalibrieren eines Standorts.</translation>
    </message>
    <message>
      <source>There is no mask yet.</source>
      <translation>Es gibt noch keine Maske.</translation>
    </message>
    <message>
      <source>There is no mask, so nothing would be removed.</source>
      <translation>Es gibt keine Maske, daher würde nichts entfernt.</translation>
    </message>
    <message>
      <source>There is no mask, so nothing would be removed. Draw or propose one.</source>
      <translation>Es gibt keine Maske, daher würde nichts entfernt. Zeichnen Sie eine oder lassen Sie eine vorschlagen.</translation>
    </message>
    <message>
      <source>There is no mask: draw or propose one first.</source>
      <translation>Es gibt keine Maske: Zeichnen Sie zuerst eine oder lassen Sie eine vorschlagen.</translation>
    </message>
    <message>
      <source>There is no picture "%1" among the files. Add it to them.</source>
      <translation>Unter den Dateien gibt es kein Bild „%1“. Fügen Sie es hinzu.</translation>
    </message>
    <message>
      <source>There is no picture for this station. Drop a zenith photograph or a panorama, as PNG or JPEG, on the window.</source>
      <translation>Für diese Station gibt es kein Bild. Ziehen Sie ein Zenitfoto oder ein Panorama als PNG oder JPEG auf das Fenster.</translation>
    </message>
    <message>
      <source>There is no picture to trace for this station. Add a zenith photograph or a panorama, as PNG or JPEG, or name one with --photo.</source>
      <translation>Für diese Station gibt es kein Bild zum Nachzeichnen. Fügen Sie ein Zenitfoto oder ein Panorama als PNG oder JPEG hinzu, oder geben Sie eines mit --photo an.</translation>
    </message>
    <message>
      <source>There is no place to convert this raw log: %1.</source>
      <translation>Es gibt keinen Speicherort zum Konvertieren dieser Rohdaten: %1.</translation>
    </message>
    <message>
      <source>There is no scene "%1". Choose from: %2.</source>
      <translation>Die Szene „%1“ gibt es nicht. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
      <source>There is no series to draw yet.</source>
      <translation>Es gibt noch keine Zeitreihe zum Zeichnen.</translation>
    </message>
    <message>
      <source>There is no station "%1" in these files. Choose one of %2.</source>
      <translation>In diesen Dateien gibt es keine Station „%1“. Wählen Sie eine aus %2.</translation>
    </message>
    <message>
      <source>There is no such file or folder.</source>
      <translation>Diese Datei oder diesen Ordner gibt es nicht.</translation>
    </message>
    <message>
      <source>There is no such file or folder. Check the path.</source>
      <translation>Diese Datei oder diesen Ordner gibt es nicht. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
      <source>There is not enough memory. Choose a shorter period or fewer signals.</source>
      <translation>Der Arbeitsspeicher reicht nicht. Wählen Sie einen kürzeren Zeitraum oder weniger Signale.</translation>
    </message>
    <message>
      <source>There is not enough memory. Give fewer files at a time.</source>
      <translation>Der Arbeitsspeicher reicht nicht. Geben Sie weniger Dateien auf einmal an.</translation>
    </message>
    <message>
      <source>There is nothing to draw a mask on. Add RINEX observations with a navigation or SP3 file, a photograph of the sky, or a mask file.</source>
      <translation>Es gibt nichts, worauf sich eine Maske zeichnen ließe. Fügen Sie RINEX-Beobachtungen mit einer Navigations- oder SP3-Datei, ein Foto des Himmels oder eine Maskendatei hinzu.</translation>
    </message>
    <message>
      <source>These are more than %1 station-days. Residuals, maps and the network go through all of them, one day at a time. All else works on each station's first day: open fewer files to see another.</source>
      <translation>Dies sind mehr als %1 Stationstage. Residuen, Karten und das Netz gehen alle durch, Tag für Tag. Alles andere arbeitet mit dem ersten Tag jeder Station: Öffnen Sie weniger Dateien, um einen anderen zu sehen.</translation>
    </message>
    <message>
      <source>These are single-epoch coordinates about the static solution, with its integers: they cannot show movement beyond a quarter of a wavelength.</source>
      <translation>Dies sind Einzelepochen-Koordinaten um die statische Lösung, mit deren ganzzahligen Mehrdeutigkeiten: Bewegungen über eine Viertelwellenlänge hinaus können sie nicht zeigen.</translation>
    </message>
    <message>
      <source>These calibrations are relative to a reference antenna. They serve a short baseline only if both antennas come from this file; prefer absolute ones.</source>
      <translation>Diese Kalibrierungen sind relativ zu einer Referenzantenne. Für eine kurze Basislinie taugen sie nur, wenn beide Antennen aus dieser Datei stammen; bevorzugen Sie absolute.</translation>
    </message>
    <message>
      <source>These figures come from an Anubis report. Its short blocks give lower code multipath than whole arcs do. Its completeness and slips cover whole files down to its own cut-off, have no direction, and do not tell flagged slips from detected ones.</source>
      <translation>Diese Werte stammen aus einem Anubis-Bericht. Seine kurzen Blöcke ergeben einen kleineren Code-Mehrwegeeffekt als ganze Bögen. Vollständigkeit und Phasensprünge gelten dort für ganze Dateien bis zu seiner eigenen Grenzelevation, haben keine Richtung und trennen markierte nicht von erkannten Phasensprüngen.</translation>
    </message>
    <message>
      <source>These heights are doubtful: the carriers disagree on most passes.</source>
      <translation>Diese Höhen sind zweifelhaft: Die Träger widersprechen sich bei den meisten Durchgängen.</translation>
    </message>
    <message>
      <source>These residuals are not marked as ionosphere-free and in metres. Give the res_ file of PRIDE PPP-AR 3.</source>
      <translation>Diese Residuen sind nicht als ionosphärenfrei und in Metern gekennzeichnet. Geben Sie die res_-Datei von PRIDE PPP-AR 3 an.</translation>
    </message>
    <message>
      <source>These residuals are of %1, and those of %2 of other carriers, whose multipath differs. Leave one of them out.</source>
      <translation>Diese Residuen stammen aus %1, die in %2 aber aus anderen Trägern mit anderen Mehrwegeeffekten. Lassen Sie eine der Dateien weg.</translation>
    </message>
    <message>
      <source>These residuals differ from those of %1 in kind, base or reference. Make all days with the same --kind, --base and --reference.</source>
      <translation>Diese Residuen unterscheiden sich von denen in %1 in Art, Basis oder Referenz. Berechnen Sie alle Tage mit denselben Werten für --kind, --base und --reference.</translation>
    </message>
    <message>
      <source>These residuals do not give %1. Choose from %2.</source>
      <translation>Diese Residuen ergeben kein %1. Wählen Sie aus %2.</translation>
    </message>
    <message>
      <source>These residuals were made with %1. Give this run the same.</source>
      <translation>Diese Residuen wurden mit %1 berechnet. Geben Sie diesem Lauf dasselbe an.</translation>
    </message>
    <message>
      <source>These signals are left out, as they give no combination that PRIDE uses: %1.</source>
      <translation>Diese Signale werden ausgelassen, da sie keine Kombination ergeben, die PRIDE verwendet: %1.</translation>
    </message>
    <message>
      <source>These stations are not tested: %1. Each needs %2 others within %3 km that observed at the same time. Add such stations, or raise the reach.</source>
      <translation>Diese Stationen werden nicht getestet: %1. Jede braucht %2 weitere im Umkreis von %3 km, die gleichzeitig beobachtet haben. Fügen Sie solche Stationen hinzu oder erhöhen Sie die Reichweite.</translation>
    </message>
    <message>
      <source>These stations have under %1 blocks, which cover little of their sky: %2. A whole day gives a reliable verdict.</source>
      <translation>Diese Stationen haben weniger als %1 Blöcke, die wenig von ihrem Himmel abdecken: %2. Ein ganzer Tag ergibt ein zuverlässiges Urteil.</translation>
    </message>
    <message>
      <source>They are ionosphere-free float estimates.</source>
      <translation>Es sind ionosphärenfreie Float-Schätzwerte.</translation>
    </message>
    <message>
      <source>Third</source>
      <translation>Dritte</translation>
    </message>
    <message>
      <source>This Anubis report holds neither code multipath nor SNR. Run Anubis with sec_mpx, sec_snr and sec_ele of 2.</source>
      <translation>Dieser Anubis-Bericht enthält weder Code-Mehrwegeeffekt noch SNR. Führen Sie Anubis mit sec_mpx, sec_snr und sec_ele gleich 2 aus.</translation>
    </message>
    <message>
      <source>This GGA sentence holds no fix.</source>
      <translation>Dieser GGA-Satz enthält keine Positionslösung.</translation>
    </message>
    <message>
      <source>This Hatanaka record is damaged or cut. The values that build on it are left out, until the satellite's signals start anew.</source>
      <translation>Dieser Hatanaka-Datensatz ist beschädigt oder abgeschnitten. Die darauf aufbauenden Werte werden ausgelassen, bis die Signale des Satelliten neu beginnen.</translation>
    </message>
    <message>
      <source>This RINEX file does not hold observations.</source>
      <translation>Diese RINEX-Datei enthält keine Beobachtungen.</translation>
    </message>
    <message>
      <source>This RTKLIB status file holds no phase residuals. Solve a baseline or PPP with out-outstat=residual (rnx2rtkp -y 2).</source>
      <translation>Diese RTKLIB-Statusdatei enthält keine Phasenresiduen. Berechnen Sie eine Basislinie oder PPP mit out-outstat=residual (rnx2rtkp -y 2).</translation>
    </message>
    <message>
      <source>This SINEX file has no station positions in a block SOLUTION/ESTIMATE. Give a file of a coordinate solution.</source>
      <translation>Diese SINEX-Datei hat keine Stationspositionen in einem Block SOLUTION/ESTIMATE. Geben Sie die Datei einer Koordinatenlösung an.</translation>
    </message>
    <message>
      <source>This SNR calibration</source>
      <translation>Diese SNR-Kalibrierung</translation>
    </message>
    <message>
      <source>This SNR calibration is larger than the limit of 64 MB.</source>
      <translation>Diese SNR-Kalibrierung überschreitet die Grenze von 64 MB.</translation>
    </message>
    <message>
      <source>This SNR table holds no row of 9 or 11 numbers.</source>
      <translation>Diese SNR-Tabelle enthält keine Zeile mit 9 oder 11 Zahlen.</translation>
    </message>
    <message>
      <source>This antenna file would be replaced by the station's entry, and lose its calibrations. Give it as an input, and choose another name for the output.</source>
      <translation>Diese Antennendatei würde durch den Eintrag der Station ersetzt und verlöre ihre Kalibrierungen. Geben Sie sie als Eingabe an und wählen Sie für die Ausgabe einen anderen Namen.</translation>
    </message>
    <message>
      <source>This applies only where %1 is: %2.</source>
      <translation>Gilt nur bei %1: %2.</translation>
    </message>
    <message>
      <source>This arc has no measured residual: that needs three carriers, or a base.</source>
      <translation>Dieser Bogen hat kein gemessenes Residuum: Dazu sind drei Träger oder eine Basis nötig.</translation>
    </message>
    <message>
      <source>This arc is too short for a periodogram</source>
      <translation>Dieser Bogen ist zu kurz für ein Periodogramm</translation>
    </message>
    <message>
      <source>This arc stays untouched: %1.</source>
      <translation>Dieser Bogen bleibt unverändert: %1.</translation>
    </message>
    <message>
      <source>This arc takes the correction of the open signal.</source>
      <translation>Dieser Bogen übernimmt die Korrektur des offenen Signals.</translation>
    </message>
    <message>
      <source>This archive has over %1 members. Split it.</source>
      <translation>Dieses Archiv hat über %1 Einträge. Teilen Sie es auf.</translation>
    </message>
    <message>
      <source>This archive holds no files.</source>
      <translation>Dieses Archiv enthält keine Dateien.</translation>
    </message>
    <message>
      <source>This archive needs a password. Unpack it yourself.</source>
      <translation>Dieses Archiv braucht ein Passwort. Entpacken Sie es selbst.</translation>
    </message>
    <message>
      <source>This cell is damaged, and is left out.</source>
      <translation>Diese Zelle ist beschädigt und wird ausgelassen.</translation>
    </message>
    <message>
      <source>This clock file holds no satellite's clock (records of type AS). Get the clock file that goes with the orbits.</source>
      <translation>Diese Uhrendatei enthält keine Satellitenuhr (Datensätze vom Typ AS). Holen Sie die Uhrendatei, die zu den Bahndaten gehört.</translation>
    </message>
    <message>
      <source>This clock is cut short or impossible, so it is left out.</source>
      <translation>Dieser Uhrenwert ist abgeschnitten oder unmöglich und wird daher ausgelassen.</translation>
    </message>
    <message>
      <source>This compressed file cannot be unpacked (%1). Fetch or pack it again.</source>
      <translation>Diese komprimierte Datei lässt sich nicht entpacken (%1). Holen oder packen Sie sie erneut.</translation>
    </message>
    <message>
      <source>This compressed file is cut short; what it holds before the cut is read. Fetch it again to get the rest.</source>
      <translation>Diese komprimierte Datei ist abgeschnitten; ihr Inhalt bis dahin wird gelesen. Holen Sie sie erneut, um den Rest zu erhalten.</translation>
    </message>
    <message>
      <source>This coordinate list holds no station. %1</source>
      <translation>Diese Koordinatenliste enthält keine Station. %1</translation>
    </message>
    <message>
      <source>This epoch does not have the number of satellites that it announces. Those found are used.</source>
      <translation>Diese Epoche hat nicht die angekündigte Anzahl von Satelliten. Die gefundenen werden verwendet.</translation>
    </message>
    <message>
      <source>This epoch has too few or too many lines for its satellites, so it is unknown whose values they are. It is left out.</source>
      <translation>Diese Epoche hat zu wenige oder zu viele Zeilen für ihre Satelliten; es ist daher unbekannt, zu wem die Werte gehören. Sie wird ausgelassen.</translation>
    </message>
    <message>
      <source>This epoch is damaged, and is left out.</source>
      <translation>Diese Epoche ist beschädigt und wird ausgelassen.</translation>
    </message>
    <message>
      <source>This epoch is not later than the one before it. Epochs are put in order, and of a value given twice the first is used.</source>
      <translation>Diese Epoche ist nicht später als die vorige. Die Epochen werden sortiert, und von einem doppelten Wert wird der erste verwendet.</translation>
    </message>
    <message>
      <source>This epoch names a satellite of no known system or number. Its record is left out.</source>
      <translation>Diese Epoche nennt einen Satelliten mit unbekanntem System oder unbekannter Nummer. Sein Datensatz wird ausgelassen.</translation>
    </message>
    <message>
      <source>This file</source>
      <translation>Diese Datei</translation>
    </message>
    <message>
      <source>This file can no longer be read, so the report has no checksum of it.</source>
      <translation>Diese Datei ist nicht mehr lesbar; der Bericht enthält daher keine Prüfsumme von ihr.</translation>
    </message>
    <message>
      <source>This file exceeds the limit of %1 entries of one kind. Store fewer days, signals or stations in each file.</source>
      <translation>Diese Datei überschreitet die Grenze von %1 Einträgen einer Art. Speichern Sie weniger Tage, Signale oder Stationen je Datei.</translation>
    </message>
    <message>
      <source>This file expands to over %1 times its size, which GNSS data does not. If you trust it, unpack it yourself.</source>
      <translation>Diese Datei wächst beim Entpacken auf über das %1-Fache, was GNSS-Daten nicht tun. Wenn Sie ihr vertrauen, entpacken Sie sie selbst.</translation>
    </message>
    <message>
      <source>This file goes back to days before its start, which are left out. Split it by day.</source>
      <translation>Diese Datei springt auf Tage vor ihrem Beginn zurück; diese werden ausgelassen. Teilen Sie sie nach Tagen auf.</translation>
    </message>
    <message>
      <source>This file goes on after its end. If files were joined, give each by itself.</source>
      <translation>Diese Datei geht nach ihrem Ende weiter. Wurden Dateien aneinandergehängt, geben Sie jede einzeln an.</translation>
    </message>
    <message>
      <source>This file has a header but no readable observations. Fetch or convert it again.</source>
      <translation>Diese Datei hat einen Header, aber keine lesbaren Beobachtungen. Holen oder konvertieren Sie sie erneut.</translation>
    </message>
    <message>
      <source>This file has a header but no residuals. Fetch or make it again.</source>
      <translation>Diese Datei hat einen Header, aber keine Residuen. Holen oder erstellen Sie sie erneut.</translation>
    </message>
    <message>
      <source>This file has changed since it was read. Load it again.</source>
      <translation>Diese Datei hat sich seit dem Einlesen geändert. Laden Sie sie erneut.</translation>
    </message>
    <message>
      <source>This file has changed since the project was saved.</source>
      <translation>Diese Datei hat sich seit dem Speichern des Projekts geändert.</translation>
    </message>
    <message>
      <source>This file has left its folder since the project was saved.</source>
      <translation>Diese Datei ist seit dem Speichern des Projekts aus ihrem Ordner verschwunden.</translation>
    </message>
    <message>
      <source>This file has no header. Its times are taken as GPS time, and its rows as %1.</source>
      <translation>Diese Datei hat keinen Header. Ihre Zeiten werden als GPS-Zeit gedeutet und ihre Zeilen als %1.</translation>
    </message>
    <message>
      <source>This file has over %1 epochs. Split it, or thin it out.</source>
      <translation>Diese Datei hat über %1 Epochen. Teilen Sie sie auf oder dünnen Sie sie aus.</translation>
    </message>
    <message>
      <source>This file holds both %1 and %2. Give one file for each site.</source>
      <translation>Diese Datei enthält sowohl %1 als auch %2. Geben Sie je Standort eine Datei an.</translation>
    </message>
    <message>
      <source>This file holds both %1 and %2. Split it into one file for each station.</source>
      <translation>Diese Datei enthält sowohl %1 als auch %2. Teilen Sie sie in eine Datei je Station auf.</translation>
    </message>
    <message>
      <source>This file holds no usable position. %1</source>
      <translation>Diese Datei enthält keine brauchbare Position. %1</translation>
    </message>
    <message>
      <source>This file holds several markers. Only %1 is used.</source>
      <translation>Diese Datei enthält mehrere Punkte. Nur %1 wird verwendet.</translation>
    </message>
    <message>
      <source>This file holds weather data, which is not used.</source>
      <translation>Diese Datei enthält Wetterdaten, die nicht verwendet werden.</translation>
    </message>
    <message>
      <source>This file is damaged or cut short. Copy it again, or repeat the run that made it.</source>
      <translation>Diese Datei ist beschädigt oder abgeschnitten. Kopieren Sie sie erneut, oder wiederholen Sie den Lauf, der sie erzeugt hat.</translation>
    </message>
    <message>
      <source>This file is empty. Fetch or copy it again.</source>
      <translation>Diese Datei ist leer. Holen oder kopieren Sie sie erneut.</translation>
    </message>
    <message>
      <source>This file is gone. Locate it, or remove it from the project.</source>
      <translation>Diese Datei ist nicht mehr da. Suchen Sie sie oder entfernen Sie sie aus dem Projekt.</translation>
    </message>
    <message>
      <source>This file is new in its folder since the project was saved.</source>
      <translation>Diese Datei ist seit dem Speichern des Projekts neu in ihrem Ordner.</translation>
    </message>
    <message>
      <source>This file is not joined to station %1, because %2. Its station is named %3.</source>
      <translation>Diese Datei wird nicht der Station %1 zugeordnet, weil %2. Ihre Station erhält den Namen %3.</translation>
    </message>
    <message>
      <source>This file is not used: it is in no format that Skyglint reads.</source>
      <translation>Diese Datei wird nicht verwendet: Sie hat kein Format, das Skyglint liest.</translation>
    </message>
    <message>
      <source>This file is packed more than %1 times over. Unpack it yourself.</source>
      <translation>Diese Datei ist mehr als %1-mal ineinander gepackt. Entpacken Sie sie selbst.</translation>
    </message>
    <message>
      <source>This file was counted with another cut-off, moving average or program than %1. Make all days alike.</source>
      <translation>Diese Datei wurde mit anderer Grenzelevation, anderem gleitenden Mittel oder anderem Programm gezählt als %1. Berechnen Sie alle Tage gleich.</translation>
    </message>
    <message>
      <source>This file was made with another %1 than %2. Make all days alike.</source>
      <translation>Diese Datei wurde mit einem anderen Wert für %1 erzeugt als %2. Berechnen Sie alle Tage gleich.</translation>
    </message>
    <message>
      <source>This folder holds no files, or cannot be read.</source>
      <translation>Dieser Ordner enthält keine Dateien oder ist nicht lesbar.</translation>
    </message>
    <message>
      <source>This header line cannot be read, and is passed over.</source>
      <translation>Diese Headerzeile ist nicht lesbar und wird übergangen.</translation>
    </message>
    <message>
      <source>This is RINEX %1. Convert it to version 2, 3 or 4.</source>
      <translation>Dies ist RINEX %1. Konvertieren Sie es in Version 2, 3 oder 4.</translation>
    </message>
    <message>
      <source>This is a folder. Choose another name for the report.</source>
      <translation>Dies ist ein Ordner. Wählen Sie einen anderen Namen für den Bericht.</translation>
    </message>
    <message>
      <source>This is a model, not a measurement. It takes the reflection as equally strong from all directions; real surfaces and antennas return less from high satellites.</source>
      <translation>Dies ist ein Modell, keine Messung. Es nimmt die Reflexion aus allen Richtungen als gleich stark an; reale Flächen und Antennen liefern von hohen Satelliten weniger.</translation>
    </message>
    <message>
      <source>This is a phone's raw log. Convert it to RINEX first, or have the app log RINEX.</source>
      <translation>Dies sind Rohdaten eines Smartphones. Konvertieren Sie sie zuerst nach RINEX oder lassen Sie die App RINEX aufzeichnen.</translation>
    </message>
    <message>
      <source>This is a receiver's raw log (%1). To open it, install RTKLIB's convbin (on Debian and Ubuntu: sudo apt install rtklib), or convert it to RINEX with the maker's program.</source>
      <translation>Dies sind Rohdaten eines Empfängers (%1). Installieren Sie zum Öffnen convbin aus RTKLIB (unter Debian und Ubuntu: sudo apt install rtklib) oder konvertieren Sie sie mit dem Programm des Herstellers nach RINEX.</translation>
    </message>
    <message>
      <source>This is a web page, not GNSS data. If it came from a download, the server sent an error or a login page: fetch the file again.</source>
      <translation>Dies ist eine Webseite, keine GNSS-Daten. Stammt sie aus einem Download, hat der Server eine Fehler- oder Anmeldeseite gesendet: Holen Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>This is free software under the GNU General Public License, version 3 or later. It comes with no warranty.</source>
      <translation>Dies ist freie Software unter der GNU General Public License, Version 3 oder später. Es besteht keine Gewährleistung.</translation>
    </message>
    <message>
      <source>This is no table of times and coordinates.</source>
      <translation>Dies ist keine Tabelle mit Zeiten und Koordinaten.</translation>
    </message>
    <message>
      <source>This is not RINEX: it does not start with a RINEX VERSION / TYPE line.</source>
      <translation>Dies ist kein RINEX: Die Datei beginnt nicht mit einer Zeile RINEX VERSION / TYPE.</translation>
    </message>
    <message>
      <source>This is not a RINEX navigation file: it has no RINEX VERSION / TYPE line.</source>
      <translation>Dies ist keine RINEX-Navigationsdatei: Sie hat keine Zeile RINEX VERSION / TYPE.</translation>
    </message>
    <message>
      <source>This is not a Skyglint project: it lacks the format's name or version.</source>
      <translation>Dies ist kein Skyglint-Projekt: Name oder Version des Formats fehlt.</translation>
    </message>
    <message>
      <source>This is not an SP3 file: no line starts with #a, #b, #c or #d.</source>
      <translation>Dies ist keine SP3-Datei: Keine Zeile beginnt mit #a, #b, #c oder #d.</translation>
    </message>
    <message>
      <source>This is one of the input files, which are never overwritten. Choose another place for the output.</source>
      <translation>Dies ist eine der Eingabedateien, die nie überschrieben werden. Wählen Sie einen anderen Ort für die Ausgabe.</translation>
    </message>
    <message>
      <source>This is too large to be a project (over %1 MB).</source>
      <translation>Dies ist zu groß für ein Projekt (über %1 MB).</translation>
    </message>
    <message>
      <source>This line is damaged, and so are perhaps later ones. They are passed over. Fetch the file again.</source>
      <translation>Diese Zeile ist beschädigt, vielleicht auch spätere. Sie werden übergangen. Holen Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>This line is neither [NAME] nor KEY = VALUE.</source>
      <translation>Diese Zeile ist weder [NAME] noch SCHLÜSSEL = WERT.</translation>
    </message>
    <message>
      <source>This line is no SP3 record, so it is left out.</source>
      <translation>Diese Zeile ist kein SP3-Datensatz und wird daher ausgelassen.</translation>
    </message>
    <message>
      <source>This line is no clock record, so it is left out.</source>
      <translation>Diese Zeile ist kein Uhrendatensatz und wird daher ausgelassen.</translation>
    </message>
    <message>
      <source>This line is not a day, a second and X, Y and Z.</source>
      <translation>Diese Zeile besteht nicht aus Tag, Sekunde und X, Y und Z.</translation>
    </message>
    <message>
      <source>This line is not a time, a position, Q and a satellite count.</source>
      <translation>Diese Zeile besteht nicht aus Zeit, Position, Q und Satellitenanzahl.</translation>
    </message>
    <message>
      <source>This line is over %1 MB long: the file is damaged, or is not text.</source>
      <translation>Diese Zeile ist über %1 MB lang: Die Datei ist beschädigt oder kein Text.</translation>
    </message>
    <message>
      <source>This line is passed over, as is any other like it. %1</source>
      <translation>Diese Zeile wird übergangen, wie jede andere ihrer Art. %1</translation>
    </message>
    <message>
      <source>This list is of version %1, and this Skyglint reads version 1. Update it.</source>
      <translation>Diese Liste hat Version %1, dieses Skyglint liest aber Version 1. Aktualisieren Sie es.</translation>
    </message>
    <message>
      <source>This list of archives cannot be read, or is over 1 MB. Check the path.</source>
      <translation>Diese Archivliste ist nicht lesbar oder größer als 1 MB. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
      <source>This looks like RINEX, but its first line, RINEX VERSION / TYPE, is missing or damaged. Fetch or convert the file again.</source>
      <translation>Dies sieht wie RINEX aus, doch die erste Zeile, RINEX VERSION / TYPE, fehlt oder ist beschädigt. Holen oder konvertieren Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>This map</source>
      <translation>Diese Karte</translation>
    </message>
    <message>
      <source>This map does not list its days, so a trial on those same days would pass for held-out.</source>
      <translation>Diese Karte nennt ihre Tage nicht; ein Test an ebendiesen Tagen würde daher als unabhängig gelten.</translation>
    </message>
    <message>
      <source>This map is larger than the limit of 1 GB.</source>
      <translation>Diese Karte überschreitet die Grenze von 1 GB.</translation>
    </message>
    <message>
      <source>This map is saved within the project, where skyglint-cli finds it too. To try it on other days, press Enter: that saves it as a file and adds the file.</source>
      <translation>Diese Karte ist im Projekt gespeichert, wo auch skyglint-cli sie findet. Um sie an anderen Tagen zu testen, drücken Sie die Eingabetaste: Das speichert sie als Datei und fügt die Datei hinzu.</translation>
    </message>
    <message>
      <source>This mask</source>
      <translation>Diese Maske</translation>
    </message>
    <message>
      <source>This mask ends at azimuth %1°, so, as in RTKLIB, it hides nothing from there to 360°. Add a row for 360 to close it.</source>
      <translation>Diese Maske endet bei Azimut %1° und blendet daher, wie in RTKLIB, von dort bis 360° nichts aus. Fügen Sie eine Zeile für 360 hinzu, um sie zu schließen.</translation>
    </message>
    <message>
      <source>This mask has more corners than the limit of %1.</source>
      <translation>Diese Maske hat mehr als die zulässigen %1 Eckpunkte.</translation>
    </message>
    <message>
      <source>This mask is damaged: %1. Mend it, or save it anew.</source>
      <translation>Diese Maske ist beschädigt: %1. Reparieren Sie sie oder speichern Sie sie neu.</translation>
    </message>
    <message>
      <source>This mask is larger than the limit of 16 MB.</source>
      <translation>Diese Maske überschreitet die Grenze von 16 MB.</translation>
    </message>
    <message>
      <source>This mask names no station, so it holds for all; edits hold for this one alone.</source>
      <translation>Diese Maske nennt keine Station und gilt daher für alle; Änderungen gelten nur für diese Station.</translation>
    </message>
    <message>
      <source>This mask names no station. It applies to the station in its file's name, or else to the station that is worked on, and to no other.</source>
      <translation>Diese Maske nennt keine Station. Sie gilt für die Station in ihrem Dateinamen, sonst für die gerade bearbeitete Station, und für keine andere.</translation>
    </message>
    <message>
      <source>This mhm file holds no cells. Fetch or make it again.</source>
      <translation>Diese mhm-Datei enthält keine Zellen. Holen oder erstellen Sie sie erneut.</translation>
    </message>
    <message>
      <source>This ocean loading table holds no whole site. Get it again from its source.</source>
      <translation>Diese Tabelle der Ozeanauflast enthält keinen vollständigen Ort. Holen Sie sie erneut von ihrer Quelle.</translation>
    </message>
    <message>
      <source>This picture cannot be read: %1. Save it again as JPEG, or as a PNG of at most 30 megapixels.</source>
      <translation>Dieses Bild ist nicht lesbar: %1. Speichern Sie es erneut als JPEG oder als PNG mit höchstens 30 Megapixeln.</translation>
    </message>
    <message>
      <source>This picture is larger than the limit of 250 megapixels. Save a smaller copy.</source>
      <translation>Dieses Bild überschreitet die Grenze von 250 Megapixeln. Speichern Sie eine kleinere Kopie.</translation>
    </message>
    <message>
      <source>This position is cut short or impossible, so it is left out.</source>
      <translation>Diese Position ist abgeschnitten oder unmöglich und wird daher ausgelassen.</translation>
    </message>
    <message>
      <source>This project</source>
      <translation>Dieses Projekt</translation>
    </message>
    <message>
      <source>This project is damaged: %1</source>
      <translation>Dieses Projekt ist beschädigt: %1</translation>
    </message>
    <message>
      <source>This project is damaged: %1. Mend it, or open its input files and save it anew.</source>
      <translation>Dieses Projekt ist beschädigt: %1. Reparieren Sie es, oder öffnen Sie seine Eingabedateien und speichern Sie es neu.</translation>
    </message>
    <message>
      <source>This project would be over %1 MB. Save some of its maps as files, and remove them.</source>
      <translation>Dieses Projekt wäre größer als %1 MB. Speichern Sie einige seiner Karten als Dateien und entfernen Sie sie.</translation>
    </message>
    <message>
      <source>This raw log (%1) is read through RTKLIB's convbin.</source>
      <translation>Diese Rohdaten (%1) werden über convbin aus RTKLIB gelesen.</translation>
    </message>
    <message>
      <source>This raw log is passed over for %1 beside it. To read it, give it by name.</source>
      <translation>Diese Rohdatendatei wird zugunsten von %1 daneben übergangen. Um sie zu lesen, geben Sie sie mit Namen an.</translation>
    </message>
    <message>
      <source>This record has more values than the header has types. The rest are left out.</source>
      <translation>Dieser Datensatz hat mehr Werte, als der Header Typen hat. Die übrigen werden ausgelassen.</translation>
    </message>
    <message>
      <source>This record is damaged, and is left out.</source>
      <translation>Dieser Datensatz ist beschädigt und wird ausgelassen.</translation>
    </message>
    <message>
      <source>This record names no satellite, so it is left out.</source>
      <translation>Dieser Datensatz nennt keinen Satelliten und wird daher ausgelassen.</translation>
    </message>
    <message>
      <source>This row is damaged. What cannot be read, here and below, is left out.</source>
      <translation>Diese Zeile ist beschädigt. Was hier und weiter unten nicht lesbar ist, wird ausgelassen.</translation>
    </message>
    <message>
      <source>This row is left out: %1.</source>
      <translation>Diese Zeile wird ausgelassen: %1.</translation>
    </message>
    <message>
      <source>This satellite is given twice in one epoch. Its first record is used.</source>
      <translation>Dieser Satellit steht zweimal in einer Epoche. Sein erster Datensatz wird verwendet.</translation>
    </message>
    <message>
      <source>This satellite's record is damaged or cut, and is left out.</source>
      <translation>Der Datensatz dieses Satelliten ist beschädigt oder abgeschnitten und wird ausgelassen.</translation>
    </message>
    <message>
      <source>This station has no block.</source>
      <translation>Diese Station hat keinen Block.</translation>
    </message>
    <message>
      <source>This table has more than %1 sites. Keep only those you need.</source>
      <translation>Diese Tabelle hat mehr als %1 Orte. Behalten Sie nur die benötigten.</translation>
    </message>
    <message>
      <source>This table of satellite blocks is longer than the limit of %1 lines.</source>
      <translation>Diese Tabelle der Satellitenblöcke überschreitet die Grenze von %1 Zeilen.</translation>
    </message>
    <message>
      <source>This version has no setting "%1", and ignores it.</source>
      <translation>Diese Version kennt die Einstellung „%1“ nicht und ignoriert sie.</translation>
    </message>
    <message>
      <source>Threads</source>
      <translation>Threads</translation>
    </message>
    <message>
      <source>Threshold t</source>
      <translation>Schwelle t</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Zeit</translation>
    </message>
    <message>
      <source>Time scale</source>
      <translation>Zeitskala</translation>
    </message>
    <message>
      <source>Time shown</source>
      <translation>Gezeigte Zeit</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Titel</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Bis</translation>
    </message>
    <message>
      <source>To</source>
      <comment>a neighbouring station</comment>
      <translation>Nach</translation>
    </message>
    <message>
      <source>To %1: SD %2 mm</source>
      <translation>Zu %1: Std.-Abw. %2 mm</translation>
    </message>
    <message>
      <source>To %1: SD %2 mm, left out</source>
      <translation>Zu %1: Std.-Abw. %2 mm, ausgelassen</translation>
    </message>
    <message>
      <source>To (°)</source>
      <translation>Bis (°)</translation>
    </message>
    <message>
      <source>To be corrected</source>
      <translation>Zu korrigieren</translation>
    </message>
    <message>
      <source>To be detected, the simulated step (--step-time) must lie between the end of the reference, %1, and the start of the last block, %2.</source>
      <translation>Um erkannt zu werden, muss der simulierte Sprung (--step-time) zwischen dem Ende der Referenz, %1, und dem Beginn des letzten Blocks, %2, liegen.</translation>
    </message>
    <message>
      <source>To station</source>
      <translation>Zu Station</translation>
    </message>
    <message>
      <source>Too few satellites have code and unbroken phase for long enough. Give several hours.</source>
      <translation>Zu wenige Satelliten haben lange genug Code und ununterbrochene Phase. Geben Sie mehrere Stunden an.</translation>
    </message>
    <message>
      <source>Trace</source>
      <translation>Nachzeichnen</translation>
    </message>
    <message>
      <source>Tracing the sky</source>
      <translation>Himmel wird nachgezeichnet</translation>
    </message>
    <message>
      <source>Treatment</source>
      <translation>Behandlung</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>Trend</translation>
    </message>
    <message>
      <source>Tried on the reference itself, it fails %1 quiet cases.</source>
      <translation>An der Referenz selbst erprobt, schlägt er in %1 ruhigen Fällen an.</translation>
    </message>
    <message>
      <source>Tried: %1.</source>
      <translation>Versucht: %1.</translation>
    </message>
    <message>
      <source>Tries every remedy that the files allow on the same held-out data.</source>
      <translation>Testet jede Abhilfe, die die Dateien erlauben, auf denselben unabhängigen Daten.</translation>
    </message>
    <message>
      <source>Tries every remedy that the files allow on the same held-out observations, and corrects RINEX files with the best. It needs observations and orbits, best of two days.</source>
      <translation>Testet jede Abhilfe, die die Dateien erlauben, auf denselben unabhängigen Beobachtungen und korrigiert RINEX-Dateien mit der besten. Nötig sind Beobachtungen und Bahndaten, am besten von zwei Tagen.</translation>
    </message>
    <message>
      <source>Tries the .skymap among the files on the other files.</source>
      <translation>Testet die .skymap unter den Dateien an den übrigen Dateien.</translation>
    </message>
    <message>
      <source>Troposphere</source>
      <translation>Troposphäre</translation>
    </message>
    <message>
      <source>Trouble</source>
      <translation>Störung</translation>
    </message>
    <message>
      <source>Trust held-out figures only; in-sample ones flatter the map. A map holds for one antenna in unchanged surroundings.</source>
      <translation>Vertrauen Sie nur Zahlen aus unabhängigen Daten; solche aus den Kalibrierdaten schönen die Karte. Eine Karte gilt für eine Antenne in unveränderter Umgebung.</translation>
    </message>
    <message>
      <source>Try the demo &amp;network</source>
      <translation>Demo-&amp;Netz ausprobieren</translation>
    </message>
    <message>
      <source>Try the lone station</source>
      <translation>Einzelstation ausprobieren</translation>
    </message>
    <message>
      <source>Trying maps on later days</source>
      <translation>Karten werden an späteren Tagen erprobt</translation>
    </message>
    <message>
      <source>Trying the map</source>
      <translation>Karte wird getestet</translation>
    </message>
    <message>
      <source>Two Anubis reports of %1 overlap on %2. The one that starts first is used.</source>
      <translation>Zwei Anubis-Berichte von %1 überschneiden sich am %2. Der früher beginnende wird verwendet.</translation>
    </message>
    <message>
      <source>Two stations would be named %1. Choose another name.</source>
      <translation>Zwei Stationen würden %1 heißen. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <source>U (%)</source>
      <translation>H (%)</translation>
    </message>
    <message>
      <source>Under half of the epochs are fixed, so worse solutions are used too. Their errors are far larger than multipath.</source>
      <translation>Weniger als die Hälfte der Epochen hat eine Fixed-Lösung; daher werden auch schlechtere Lösungen verwendet. Deren Fehler sind weit größer als Mehrwegeeffekte.</translation>
    </message>
    <message>
      <source>Under two of the %1 epochs have the chosen fix quality. Try --fix-quality all.</source>
      <translation>Weniger als zwei der %1 Epochen haben die gewählte Lösungsqualität. Versuchen Sie --fix-quality all.</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <source>Unknown</source>
      <translation>Unbekannt</translation>
    </message>
    <message>
      <source>Unknown satellite antennas</source>
      <translation>Unbekannte Satellitenantennen</translation>
    </message>
    <message>
      <source>Unreadable</source>
      <translation>Unlesbar</translation>
    </message>
    <message>
      <source>Unsaved changes</source>
      <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Unbenannt</translation>
    </message>
    <message>
      <source>Untouched because</source>
      <translation>Unverändert, Grund</translation>
    </message>
    <message>
      <source>Untouched: %1.</source>
      <translation>Unverändert: %1.</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>Hoch</translation>
    </message>
    <message>
      <source>Up (m)</source>
      <translation>Hoch (m)</translation>
    </message>
    <message>
      <source>Usage: skyglint-cli %1%2 [OPTIONS]

%3

%4</source>
      <translation>Aufruf: skyglint-cli %1%2 [OPTIONEN]

%3

%4</translation>
    </message>
    <message>
      <source>Used</source>
      <translation>Verwendet</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Urteil</translation>
    </message>
    <message>
      <source>W</source>
      <translation>W</translation>
    </message>
    <message>
      <source>W</source>
      <comment>west</comment>
      <translation>W</translation>
    </message>
    <message>
      <source>Wait for the results, save the window and exit.</source>
      <translation>Auf die Ergebnisse warten, das Fenster als Bild speichern und beenden.</translation>
    </message>
    <message>
      <source>Waiting for the first block to fill.</source>
      <translation>Warten, bis der erste Block voll ist.</translation>
    </message>
    <message>
      <source>Wall azimuth</source>
      <translation>Wandazimut</translation>
    </message>
    <message>
      <source>Wall distance</source>
      <translation>Wandabstand</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>Warnung</translation>
    </message>
    <message>
      <source>Wave level</source>
      <translation>Wellenniveau</translation>
    </message>
    <message>
      <source>Waves</source>
      <translation>Wellen</translation>
    </message>
    <message>
      <source>Waves are fitted, and deformation is tested, in blocks of this length.</source>
      <translation>In Blöcken dieser Länge werden Wellen angepasst und wird auf Deformation getestet.</translation>
    </message>
    <message>
      <source>Waves of &amp;block</source>
      <translation>Wellen von B&amp;lock</translation>
    </message>
    <message>
      <source>Waves; a reflector's distance is only an order of magnitude</source>
      <translation>Wellen; der Reflektorabstand ist nur eine Größenordnung</translation>
    </message>
    <message>
      <source>Weak from</source>
      <translation>Schwach ab</translation>
    </message>
    <message>
      <source>Weak signal</source>
      <translation>Schwaches Signal</translation>
    </message>
    <message>
      <source>Web page</source>
      <translation>Webseite</translation>
    </message>
    <message>
      <source>What a PPP does where the satellites' clocks are more than 30 s apart: thin the observations to the clocks' epochs, or interpolate, which adds centimetres.</source>
      <translation>Was PPP tut, wenn die Werte der Satellitenuhren mehr als 30 s auseinander liegen: die Beobachtungen auf die Epochen der Uhren ausdünnen oder interpolieren, was Zentimeter hinzufügt.</translation>
    </message>
    <message>
      <source>What a map of each affected station gains on held-out data, and whether it is to be corrected.</source>
      <translation>Was eine Karte jeder betroffenen Station auf unabhängigen Daten gewinnt und ob die Station korrigiert werden soll.</translation>
    </message>
    <message>
      <source>What an RTKLIB status file of one frequency holds: the first carrier, or the ionosphere-free combination (if). auto takes l1 for a baseline and if for PPP.</source>
      <translation>Was eine RTKLIB-Statusdatei mit einer Frequenz enthält: den ersten Träger oder die ionosphärenfreie Kombination (if). auto nimmt l1 für eine Basislinie und if für PPP.</translation>
    </message>
    <message>
      <source>What cleaning does to coordinates is not known. %1</source>
      <translation>Wie die Bereinigung auf Koordinaten wirkt, ist unbekannt. %1</translation>
    </message>
    <message>
      <source>What each remedy gains in the RMS of residuals and of positions. A remedy that the files do not allow is listed with the reason.</source>
      <translation>Was jede Abhilfe im RMS der Residuen und der Positionen gewinnt. Eine Abhilfe, die die Dateien nicht erlauben, wird mit dem Grund aufgeführt.</translation>
    </message>
    <message>
      <source>What follows the verdict: a list of station, quality, network, residuals, map, detection, mask, reflectors, remedies, series and methods; or all, or none.</source>
      <translation>Was auf das Urteil folgt: eine Liste aus station, quality, network, residuals, map, detection, mask, reflectors, remedies, series und methods; oder all oder none.</translation>
    </message>
    <message>
      <source>What is taken out of code multipath: the mean of each slip-free arc, or a moving average as in teqc, which also removes slow multipath.</source>
      <translation>Was vom Code-Mehrwegeeffekt abgezogen wird: das Mittel jedes sprungfreien Bogens oder ein gleitendes Mittel wie in teqc, das auch langsame Mehrwegeeffekte entfernt.</translation>
    </message>
    <message>
      <source>What it does</source>
      <translation>Funktion</translation>
    </message>
    <message>
      <source>What it leaves of that day's %1 residuals is over 1.5 times the usual.</source>
      <translation>Von den %1-Residuen dieses Tages lässt sie mehr als das 1,5-Fache des Üblichen übrig.</translation>
    </message>
    <message>
      <source>What removes the receivers' clocks at each epoch: the weighted mean of all satellites, or the highest satellite, which is then pinned at zero.</source>
      <translation>Was die Empfängeruhren in jeder Epoche eliminiert: das gewichtete Mittel aller Satelliten oder der höchste Satellit, der dann auf null gesetzt wird.</translation>
    </message>
    <message>
      <source>What the cleaning does to coordinates from single epochs.</source>
      <translation>Wie die Bereinigung auf Koordinaten aus Einzelepochen wirkt.</translation>
    </message>
    <message>
      <source>What the source has estimated on the way, such as positions.</source>
      <translation>Was die Quelle nebenbei geschätzt hat, etwa Positionen.</translation>
    </message>
    <message>
      <source>What was used, and what was left out and why.</source>
      <translation>Was verwendet wurde, und was ausgelassen wurde und warum.</translation>
    </message>
    <message>
      <source>When each satellite returns to its track, which the sidereal filter relies on. GPS comes about four minutes earlier each day. A satellite far from the others has manoeuvred.</source>
      <translation>Wann jeder Satellit auf seine Spur zurückkehrt; darauf beruht der siderische Filter. GPS kommt jeden Tag etwa vier Minuten früher. Ein Satellit weitab der anderen hat ein Manöver ausgeführt.</translation>
    </message>
    <message>
      <source>When the simulated step happens. By default in the middle of the first tested block.</source>
      <translation>Wann der simulierte Sprung eintritt. Standardmäßig in der Mitte des ersten getesteten Blocks.</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>Wo</translation>
    </message>
    <message>
      <source>Where both hold residuals, the %1 maps have an RMS of %2 and %3, and differ by %4.</source>
      <translation>Wo beide Residuen haben, betragen die RMS der %1-Karten %2 und %3, und sie unterscheiden sich um %4.</translation>
    </message>
    <message>
      <source>Where is %1?</source>
      <translation>Wo ist %1?</translation>
    </message>
    <message>
      <source>Where north lies: clockwise from the top, or from a panorama's left edge.</source>
      <translation>Wo Norden liegt: im Uhrzeigersinn von oben oder vom linken Rand eines Panoramas aus.</translation>
    </message>
    <message>
      <source>Where the files hold several series: the name of a point, or part of a file's name. The longest series by default.</source>
      <translation>Wenn die Dateien mehrere Zeitreihen enthalten: der Name eines Punkts oder ein Teil eines Dateinamens. Standardmäßig die längste Zeitreihe.</translation>
    </message>
    <message>
      <source>Where the residuals come from: phase on a baseline; from one receiver its code multipath, the triple combination of its phases, or its PPP; or a network of reference stations. auto takes the best source that the files allow.</source>
      <translation>Woher die Residuen stammen: aus der Phase auf einer Basislinie; bei einem Empfänger aus seinem Code-Mehrwegeeffekt, der Dreifrequenzkombination seiner Phasen oder seinem PPP; oder aus einem Netz von Referenzstationen. auto nimmt die beste Quelle, die die Dateien erlauben.</translation>
    </message>
    <message>
      <source>Where the series spans days, first subtract what the day before showed.</source>
      <translation>Umfasst die Zeitreihe mehrere Tage, zuerst abziehen, was der Vortag zeigte.</translation>
    </message>
    <message>
      <source>Where the sky gives trouble. Above 1, a measure is past its threshold.</source>
      <translation>Wo der Himmel Störungen zeigt. Über 1 liegt ein Wert jenseits seiner Schwelle.</translation>
    </message>
    <message>
      <source>Where the wall stands. If not given, it is taken to face every satellite.</source>
      <translation>Wo die Wand steht. Ohne Angabe gilt sie als jedem Satelliten zugewandt.</translation>
    </message>
    <message>
      <source>Where the zenith lies across the picture's width.</source>
      <translation>Wo der Zenit in der Bildbreite liegt.</translation>
    </message>
    <message>
      <source>Where the zenith, or a panorama's horizon, lies down the picture's height.</source>
      <translation>Wo der Zenit oder der Horizont eines Panoramas in der Bildhöhe liegt.</translation>
    </message>
    <message>
      <source>Whether a PPP estimates or ignores the offsets of the satellites' antennas that the antenna file lacks, or is too old to know.</source>
      <translation>Ob PPP die Offsets der Satellitenantennen schätzt oder ignoriert, die in der Antennendatei fehlen oder für die sie zu alt ist.</translation>
    </message>
    <message>
      <source>Whether a PPP estimates the tilt of the troposphere, once a day.</source>
      <translation>Ob PPP die Neigung der Troposphäre schätzt, einmal am Tag.</translation>
    </message>
    <message>
      <source>Whether a block's linear trend stays in the series. auto keeps it where a line fits as well as a wave.</source>
      <translation>Ob der lineare Trend eines Blocks in der Zeitreihe bleibt. auto behält ihn, wo eine Gerade so gut passt wie eine Welle.</translation>
    </message>
    <message>
      <source>Which columns hold the time and the three coordinates? So far: %1, where 0 is none. Choose them (--columns).</source>
      <translation>Welche Spalten enthalten die Zeit und die drei Koordinaten? Bisher: %1, wobei 0 keine bedeutet. Wählen Sie sie aus (--columns).</translation>
    </message>
    <message>
      <source>Which periods are strong at which time.</source>
      <translation>Welche Perioden zu welcher Zeit stark sind.</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Breite</translation>
    </message>
    <message>
      <source>Width (°)</source>
      <translation>Breite (°)</translation>
    </message>
    <message>
      <source>Width of a panorama</source>
      <translation>Panoramabreite</translation>
    </message>
    <message>
      <source>With Skyglint %1, and the input files laid out as below:</source>
      <translation>Mit Skyglint %1 und den wie unten angeordneten Eingabedateien:</translation>
    </message>
    <message>
      <source>With a map that ends on %1, the held-out gain in %3 residuals of %4 is %2.</source>
      <translation>Mit einer Karte, die am %1 endet, beträgt der Gewinn auf unabhängigen Daten in den %3-Residuen von %4 %2.</translation>
    </message>
    <message>
      <source>With each day corrected from the days before it, the held-out gain in %3 residuals of %4 is %1 over all, and %2 on the last day.</source>
      <translation>Wird jeder Tag aus den Vortagen korrigiert, beträgt der Gewinn auf unabhängigen Daten in den %3-Residuen von %4 insgesamt %1 und am letzten Tag %2.</translation>
    </message>
    <message>
      <source>With the mask (mm)</source>
      <translation>Mit Maske (mm)</translation>
    </message>
    <message>
      <source>With under %1 reference blocks, slow multipath is not known well: trust neither the limits nor the false alarm rate far.</source>
      <translation>Mit weniger als %1 Referenzblöcken sind langsame Mehrwegeeffekte schlecht bekannt: Vertrauen Sie den Grenzen und der Fehlalarmrate nur bedingt.</translation>
    </message>
    <message>
      <source>With under two hours of %1 residuals nothing can be held out, and in-sample gains cannot choose a resolution.</source>
      <translation>Bei weniger als zwei Stunden %1-Residuen bleiben keine unabhängigen Daten, und Gewinne auf Kalibrierdaten taugen nicht zur Wahl der Auflösung.</translation>
    </message>
    <message>
      <source>Without azimuth</source>
      <translation>Ohne Azimut</translation>
    </message>
    <message>
      <source>Without directions the sky is not judged.</source>
      <translation>Ohne Richtungen wird der Himmel nicht beurteilt.</translation>
    </message>
    <message>
      <source>Without effect at present:</source>
      <translation>Derzeit ohne Wirkung:</translation>
    </message>
    <message>
      <source>Without orbits no cut-off or mask applies. A navigation or SP3 file for these days would add completeness, the figures by elevation and direction, and the bad sectors.</source>
      <translation>Ohne Bahndaten gelten weder Grenzelevation noch Maske. Eine Navigations- oder SP3-Datei für diese Tage ergäbe zusätzlich die Vollständigkeit, die Werte nach Elevation und Richtung und die schlechten Sektoren.</translation>
    </message>
    <message>
      <source>Without the mask (mm)</source>
      <translation>Ohne Maske (mm)</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>Berechnung läuft…</translation>
    </message>
    <message>
      <source>Worst measure / its threshold</source>
      <translation>Schlechtester Wert / seine Schwelle</translation>
    </message>
    <message>
      <source>Worst measure over its limit</source>
      <translation>Schlechtester Wert / sein Grenzwert</translation>
    </message>
    <message>
      <source>Write the station's RINEX without the hidden observations into the --out folder.</source>
      <translation>Das RINEX der Station ohne die ausgeblendeten Beobachtungen in den Ordner von --out schreiben.</translation>
    </message>
    <message>
      <source>Writes a report of every analysis that the files allow.</source>
      <translation>Schreibt einen Bericht über jede Analyse, die die Dateien erlauben.</translation>
    </message>
    <message>
      <source>Writes a simulated site as RINEX and navigation files.</source>
      <translation>Schreibt einen simulierten Standort als RINEX- und Navigationsdateien.</translation>
    </message>
    <message>
      <source>Writes corrected RINEX, by the .skymap among the files or by --method.</source>
      <translation>Schreibt korrigiertes RINEX, mit der .skymap unter den Dateien oder nach --method.</translation>
    </message>
    <message>
      <source>Writes the map among the files as a CSV grid, PRIDE mhm or ANTEX.</source>
      <translation>Schreibt die Karte unter den Dateien als CSV-Raster, PRIDE mhm oder ANTEX.</translation>
    </message>
    <message>
      <source>Writing CSV</source>
      <translation>CSV wird geschrieben</translation>
    </message>
    <message>
      <source>Writing RINEX</source>
      <translation>RINEX wird geschrieben</translation>
    </message>
    <message>
      <source>Writing cleaned RINEX</source>
      <translation>Bereinigtes RINEX wird geschrieben</translation>
    </message>
    <message>
      <source>Writing residuals</source>
      <translation>Residuen werden geschrieben</translation>
    </message>
    <message>
      <source>Writing tables</source>
      <translation>Tabellen werden geschrieben</translation>
    </message>
    <message>
      <source>Writing the map</source>
      <translation>Karte wird geschrieben</translation>
    </message>
    <message>
      <source>Writing the mask</source>
      <translation>Maske wird geschrieben</translation>
    </message>
    <message>
      <source>Writing the report</source>
      <translation>Bericht wird geschrieben</translation>
    </message>
    <message>
      <source>Wrote %1 files to %2.</source>
      <translation>%1 Dateien wurden nach %2 geschrieben.</translation>
    </message>
    <message>
      <source>Wrote %1.</source>
      <translation>%1 wurde geschrieben.</translation>
    </message>
    <message>
      <source>X (m)</source>
      <translation>X (m)</translation>
    </message>
    <message>
      <source>X, Y and Z, or latitude, longitude and height, of a place on the Earth's surface</source>
      <translation>X, Y und Z oder Breite, Länge und Höhe eines Ortes auf der Erdoberfläche</translation>
    </message>
    <message>
      <source>X, Y, Z</source>
      <translation>X, Y, Z</translation>
    </message>
    <message>
      <source>Y (m)</source>
      <translation>Y (m)</translation>
    </message>
    <message>
      <source>Your changes are kept in %1, which skyglint-cli reads too.</source>
      <translation>Ihre Änderungen werden in %1 gespeichert; auch skyglint-cli liest diese Datei.</translation>
    </message>
    <message>
      <source>Your own files</source>
      <translation>Ihre eigenen Dateien</translation>
    </message>
    <message>
      <source>Your own words, as plain text. They follow the verdict.</source>
      <translation>Ihre eigenen Worte als reiner Text. Sie folgen auf das Urteil.</translation>
    </message>
    <message>
      <source>Z (m)</source>
      <translation>Z (m)</translation>
    </message>
    <message>
      <source>Zenith delay (m)</source>
      <translation>Zenitverzögerung (m)</translation>
    </message>
    <message>
      <source>Zenith delay every</source>
      <translation>Zenitverzögerung alle</translation>
    </message>
    <message>
      <source>Zoom &amp;in</source>
      <translation>Ve&amp;rgrößern</translation>
    </message>
    <message>
      <source>Zoom &amp;out</source>
      <translation>Verkle&amp;inern</translation>
    </message>
    <message>
      <source>a GPS time such as 2018-01-01T12:00:00</source>
      <translation>eine GPS-Zeit wie 2018-01-01T12:00:00</translation>
    </message>
    <message>
      <source>a date cannot be read</source>
      <translation>ein Datum ist nicht lesbar</translation>
    </message>
    <message>
      <source>a fine part (length %1°, %2% repeats)</source>
      <translation>ein feiner Anteil (Länge %1°, %2% wiederholen sich)</translation>
    </message>
    <message>
      <source>a frequency has no name or no grid</source>
      <translation>eine Frequenz hat keinen Namen oder kein Raster</translation>
    </message>
    <message>
      <source>a frequency has no offset</source>
      <translation>eine Frequenz hat keinen Offset</translation>
    </message>
    <message>
      <source>a high satellite, which serves as a reference</source>
      <translation>ein hoher Satellit, der als Referenz dient</translation>
    </message>
    <message>
      <source>a list of %1</source>
      <translation>eine Liste aus %1</translation>
    </message>
    <message>
      <source>a list of signals such as G:L1C,E:L5Q</source>
      <translation>eine Liste von Signalen wie G:L1C,E:L5Q</translation>
    </message>
    <message>
      <source>a low and a high value such as 0,2.5</source>
      <translation>einen unteren und einen oberen Wert wie 0,2.5</translation>
    </message>
    <message>
      <source>a number from %1 to %2</source>
      <translation>eine Zahl von %1 bis %2</translation>
    </message>
    <message>
      <source>a number is missing or cannot be read</source>
      <translation>eine Zahl fehlt oder ist nicht lesbar</translation>
    </message>
    <message>
      <source>a number of metres from -100 to 100</source>
      <translation>eine Angabe in Metern von -100 bis 100</translation>
    </message>
    <message>
      <source>a region needs at least three pairs of azimuth and elevation</source>
      <translation>ein Bereich braucht mindestens drei Paare aus Azimut und Elevation</translation>
    </message>
    <message>
      <source>a satellite such as G05</source>
      <translation>einen Satelliten wie G05</translation>
    </message>
    <message>
      <source>a smooth part</source>
      <translation>ein glatter Anteil</translation>
    </message>
    <message>
      <source>a text of at most 20 characters</source>
      <translation>einen Text von höchstens 20 Zeichen</translation>
    </message>
    <message>
      <source>a wave of %1 s is taken</source>
      <translation>eine Welle von %1 s wird angenommen</translation>
    </message>
    <message>
      <source>a whole number from %1 to %2</source>
      <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
      <source>access is denied (HTTP %1)</source>
      <translation>der Zugriff wird verweigert (HTTP %1)</translation>
    </message>
    <message>
      <source>adding files</source>
      <translation>Dateien hinzufügen</translation>
    </message>
    <message>
      <source>affected</source>
      <translation>betroffen</translation>
    </message>
    <message>
      <source>after</source>
      <translation>nachher</translation>
    </message>
    <message>
      <source>alarm</source>
      <translation>Alarm</translation>
    </message>
    <message>
      <source>all</source>
      <translation>alle</translation>
    </message>
    <message>
      <source>all</source>
      <comment>choice</comment>
      <translation>alle</translation>
    </message>
    <message>
      <source>all blocks</source>
      <translation>alle Blöcke</translation>
    </message>
    <message>
      <source>all records</source>
      <translation>alle Datensätze</translation>
    </message>
    <message>
      <source>all round</source>
      <translation>ringsum</translation>
    </message>
    <message>
      <source>amplitude and trend</source>
      <translation>Amplitude und Trend</translation>
    </message>
    <message>
      <source>an IGS name of at most 20 characters, such as TRM57971.00 TZGD</source>
      <translation>einen IGS-Namen von höchstens 20 Zeichen, etwa TRM57971.00 TZGD</translation>
    </message>
    <message>
      <source>an antenna seems to have moved between %1 and %2. Use only a period in which both stood still</source>
      <translation>Eine Antenne scheint sich zwischen %1 und %2 bewegt zu haben. Verwenden Sie nur einen Zeitraum, in dem beide stillstanden</translation>
    </message>
    <message>
      <source>an antenna seems to stand elsewhere on %1. Use only days with one set-up</source>
      <translation>Eine Antenne scheint am %1 anderswo zu stehen. Verwenden Sie nur Tage mit derselben Aufstellung</translation>
    </message>
    <message>
      <source>an azimuth is missing</source>
      <translation>ein Azimut fehlt</translation>
    </message>
    <message>
      <source>an offset belongs to no frequency</source>
      <translation>ein Offset gehört zu keiner Frequenz</translation>
    </message>
    <message>
      <source>and %1 more</source>
      <translation>und %1 weitere</translation>
    </message>
    <message>
      <source>another position fits the phases nearly as well. Use a longer period or more signals</source>
      <translation>Eine andere Position passt fast ebenso gut zu den Phasen. Verwenden Sie einen längeren Zeitraum oder mehr Signale</translation>
    </message>
    <message>
      <source>arc</source>
      <comment>choice</comment>
      <translation>Bogen</translation>
    </message>
    <message>
      <source>arc mean removed</source>
      <translation>Bogenmittel abgezogen</translation>
    </message>
    <message>
      <source>at first</source>
      <translation>anfangs</translation>
    </message>
    <message>
      <source>at most %1 characters</source>
      <translation>höchstens %1 Zeichen</translation>
    </message>
    <message>
      <source>at most %1 corners and %2 parts</source>
      <translation>höchstens %1 Eckpunkte und %2 Teile</translation>
    </message>
    <message>
      <source>auto</source>
      <comment>choice</comment>
      <translation>auto</translation>
    </message>
    <message>
      <source>auto holds the positions of a coordinate list or SINEX unless the phase contradicts them, and refines all others. refine refines all, and keep none.</source>
      <translation>auto hält die Positionen einer Koordinatenliste oder SINEX fest, sofern die Phase ihnen nicht widerspricht, und verbessert alle anderen. refine verbessert alle, „beibehalten“ (keep) keine.</translation>
    </message>
    <message>
      <source>auto tunes itself by cross-validation and corrects only what repeats. cells takes the mean of each cell of a fixed grid. congruent takes tested means of cells of equal size, and needs about ten days.</source>
      <translation>auto stimmt sich durch Kreuzvalidierung selbst ab und korrigiert nur, was sich wiederholt. „Zellen“ (cells) nimmt das Mittel jeder Zelle eines festen Rasters. congruent nimmt getestete Mittel gleich großer Zellen und braucht etwa zehn Tage.</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>automatisch</translation>
    </message>
    <message>
      <source>azimuth %1 to %2°</source>
      <translation>Azimut %1 bis %2°</translation>
    </message>
    <message>
      <source>azimuth %1 to %2°, %3</source>
      <translation>Azimut %1 bis %2°, %3</translation>
    </message>
    <message>
      <source>azimuth %1–%2°, elevation %3–%4°</source>
      <translation>Azimut %1–%2°, Elevation %3–%4°</translation>
    </message>
    <message>
      <source>azimuths and heights of 0.1 to 150 m, such as 15-105:7.2,285-340:1.5</source>
      <translation>Azimute und Höhen von 0,1 bis 150 m, etwa 15-105:7.2,285-340:1.5</translation>
    </message>
    <message>
      <source>bad sectors</source>
      <translation>schlechte Sektoren</translation>
    </message>
    <message>
      <source>bands with their unit, such as 0.2-0.3Hz,30-40s</source>
      <translation>Bänder mit ihrer Einheit, etwa 0.2-0.3Hz,30-40s</translation>
    </message>
    <message>
      <source>baseline</source>
      <translation>Basislinie</translation>
    </message>
    <message>
      <source>baseline</source>
      <comment>choice</comment>
      <translation>Basislinie</translation>
    </message>
    <message>
      <source>before</source>
      <translation>vorher</translation>
    </message>
    <message>
      <source>behind the mask</source>
      <translation>hinter der Maske</translation>
    </message>
    <message>
      <source>below %1°</source>
      <translation>unter %1°</translation>
    </message>
    <message>
      <source>below the cut-off</source>
      <translation>unter der Grenzelevation</translation>
    </message>
    <message>
      <source>best</source>
      <comment>choice</comment>
      <translation>beste</translation>
    </message>
    <message>
      <source>between the epochs of coarse clocks</source>
      <translation>zwischen den Epochen grober Uhren</translation>
    </message>
    <message>
      <source>block</source>
      <comment>choice</comment>
      <translation>Block</translation>
    </message>
    <message>
      <source>block mean</source>
      <translation>Blockmittel</translation>
    </message>
    <message>
      <source>block means against the reference</source>
      <translation>Blockmittel gegenüber der Referenz</translation>
    </message>
    <message>
      <source>by azimuth</source>
      <translation>nach Azimut</translation>
    </message>
    <message>
      <source>by elevation</source>
      <translation>nach Elevation</translation>
    </message>
    <message>
      <source>by satellite</source>
      <translation>nach Satellit</translation>
    </message>
    <message>
      <source>by signal</source>
      <translation>nach Signal</translation>
    </message>
    <message>
      <source>cells</source>
      <comment>choice</comment>
      <translation>Zellen</translation>
    </message>
    <message>
      <source>cells: counts, SD, outliers and significance. resolutions: the gain by cell size. days: the gain by days stacked. age: the gain by a map's age. rolling: each day corrected from those before it.</source>
      <translation>cells: Anzahl, Std.-Abw., Ausreißer und Signifikanz. resolutions: Gewinn nach Zellgröße. days: Gewinn nach Zahl der gestapelten Tage. age: Gewinn nach Alter der Karte. rolling: jeder Tag aus den Vortagen korrigiert.</translation>
    </message>
    <message>
      <source>change of SNR</source>
      <translation>SNR-Änderung</translation>
    </message>
    <message>
      <source>changing parameters</source>
      <translation>Parameter ändern</translation>
    </message>
    <message>
      <source>changing “%1”</source>
      <translation>„%1“ ändern</translation>
    </message>
    <message>
      <source>clean</source>
      <translation>sauber</translation>
    </message>
    <message>
      <source>clock jumps</source>
      <translation>Uhrensprünge</translation>
    </message>
    <message>
      <source>code</source>
      <translation>Code</translation>
    </message>
    <message>
      <source>code</source>
      <comment>choice</comment>
      <translation>Code</translation>
    </message>
    <message>
      <source>code multipath</source>
      <translation>Code-Mehrwegeeffekt</translation>
    </message>
    <message>
      <source>code multipath of %1 m</source>
      <translation>Code-Mehrwegeeffekt von %1 m</translation>
    </message>
    <message>
      <source>codeless SNR that follows the other carrier</source>
      <translation>codeloses SNR, das dem anderen Träger folgt</translation>
    </message>
    <message>
      <source>column</source>
      <comment>choice</comment>
      <translation>Spalte</translation>
    </message>
    <message>
      <source>combined from %1 layers</source>
      <translation>aus %1 Ebenen kombiniert</translation>
    </message>
    <message>
      <source>congruent</source>
      <comment>choice</comment>
      <translation>kongruent</translation>
    </message>
    <message>
      <source>congruent cells of %1</source>
      <translation>kongruente Zellen von %1</translation>
    </message>
    <message>
      <source>corners as azimuth/elevation, up to 360/90 and with decimal points, such as 0/5 90/12.5; sectors such as 140-190/25; or none</source>
      <translation>Eckpunkte als Azimut/Elevation, bis 360/90 und mit Dezimalpunkt, etwa 0/5 90/12.5; Sektoren wie 140-190/25; oder none</translation>
    </message>
    <message>
      <source>correction for %1 m</source>
      <translation>Korrektur für %1 m</translation>
    </message>
    <message>
      <source>correlated</source>
      <comment>choice</comment>
      <translation>korreliert</translation>
    </message>
    <message>
      <source>correlated compares a block's shift with the scatter of the reference blocks' means. paper compares it with the block's SD, independent with that SD over √n.</source>
      <translation>„korreliert“ (correlated) vergleicht die Verschiebung eines Blocks mit der Streuung der Mittel der Referenzblöcke. „wie publiziert“ (paper) vergleicht sie mit der Standardabweichung des Blocks, „unabhängig“ (independent) mit dieser geteilt durch √n.</translation>
    </message>
    <message>
      <source>count</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <source>cut-off %L1°</source>
      <translation>Grenzelevation %L1°</translation>
    </message>
    <message>
      <source>cycles</source>
      <comment>choice</comment>
      <translation>Zyklen</translation>
    </message>
    <message>
      <source>cylindrical</source>
      <comment>choice</comment>
      <translation>zylindrisch</translation>
    </message>
    <message>
      <source>daily</source>
      <comment>choice</comment>
      <translation>täglich</translation>
    </message>
    <message>
      <source>damaged</source>
      <translation>beschädigt</translation>
    </message>
    <message>
      <source>dark</source>
      <comment>choice</comment>
      <translation>dunkel</translation>
    </message>
    <message>
      <source>day-first</source>
      <comment>choice</comment>
      <translation>Tag zuerst</translation>
    </message>
    <message>
      <source>demo</source>
      <comment>choice</comment>
      <translation>Demo</translation>
    </message>
    <message>
      <source>detected phase multipath</source>
      <translation>detektierte Mehrwegeeffekte der Phase</translation>
    </message>
    <message>
      <source>difference of two maps</source>
      <translation>Differenz zweier Karten</translation>
    </message>
    <message>
      <source>distribution</source>
      <translation>Verteilung</translation>
    </message>
    <message>
      <source>does not fit</source>
      <translation>passt nicht</translation>
    </message>
    <message>
      <source>double differences</source>
      <translation>Doppeldifferenzen</translation>
    </message>
    <message>
      <source>east, north and up</source>
      <translation>Ost, Nord und Hoch</translation>
    </message>
    <message>
      <source>east, north, up</source>
      <translation>Ost, Nord, Hoch</translation>
    </message>
    <message>
      <source>editing a station</source>
      <translation>Station bearbeiten</translation>
    </message>
    <message>
      <source>elevation %1 to %2°</source>
      <translation>Elevation %1 bis %2°</translation>
    </message>
    <message>
      <source>elevation %1–%2°, all around</source>
      <translation>Elevation %1–%2°, ringsum</translation>
    </message>
    <message>
      <source>en</source>
      <comment>the code of the language of this translation</comment>
      <translation>de</translation>
    </message>
    <message>
      <source>equidistant</source>
      <comment>choice</comment>
      <translation>äquidistant</translation>
    </message>
    <message>
      <source>equisolid</source>
      <comment>choice</comment>
      <translation>flächentreu</translation>
    </message>
    <message>
      <source>error</source>
      <translation>Fehler</translation>
    </message>
    <message>
      <source>estimate</source>
      <comment>choice</comment>
      <translation>schätzen</translation>
    </message>
    <message>
      <source>estimate adds a zenith delay for each station and two hours to the standard atmosphere, so that weather is not taken for multipath.</source>
      <translation>estimate ergänzt die Standardatmosphäre um eine Zenitverzögerung je Station und zwei Stunden, damit Wetter nicht für Mehrwegeeffekte gehalten wird.</translation>
    </message>
    <message>
      <source>every azimuth, %1</source>
      <translation>Azimut 0 bis 360°, %1</translation>
    </message>
    <message>
      <source>exceeds</source>
      <translation>über Grenze</translation>
    </message>
    <message>
      <source>f-test</source>
      <comment>choice</comment>
      <translation>F-Test</translation>
    </message>
    <message>
      <source>failed: %1</source>
      <translation>fehlgeschlagen: %1</translation>
    </message>
    <message>
      <source>fair</source>
      <translation>mäßig</translation>
    </message>
    <message>
      <source>filter</source>
      <comment>choice</comment>
      <translation>filtern</translation>
    </message>
    <message>
      <source>fine</source>
      <comment>choice</comment>
      <translation>fein</translation>
    </message>
    <message>
      <source>fine goes from coarse to fine. fixed tries every period at a fixed step, as the paper does. none takes the periodogram's period.</source>
      <translation>„fein“ (fine) geht von grob zu fein. „fest“ (fixed) versucht jede Periode mit fester Schrittweite, wie in der Veröffentlichung. „keine“ (none) nimmt die Periode des Periodogramms.</translation>
    </message>
    <message>
      <source>first Fresnel zones</source>
      <translation>erste Fresnelzonen</translation>
    </message>
    <message>
      <source>fisher allows for the highest peak having been picked. paper takes the t and χ² tests alone, which noise passes too.</source>
      <translation>fisher berücksichtigt, dass das höchste Maximum ausgewählt wurde. „wie publiziert“ (paper) nimmt allein den t- und den χ²-Test, die auch Rauschen besteht.</translation>
    </message>
    <message>
      <source>fit a new one</source>
      <translation>neu schätzen</translation>
    </message>
    <message>
      <source>fitted waves</source>
      <translation>angepasste Wellen</translation>
    </message>
    <message>
      <source>fix</source>
      <comment>choice</comment>
      <translation>festsetzen</translation>
    </message>
    <message>
      <source>fix gives residuals of both carriers wherever their ambiguities can be fixed. float gives only those of the ionosphere-free combination.</source>
      <translation>fix liefert Residuen beider Träger, wo immer sich ihre Mehrdeutigkeiten festsetzen lassen. float liefert nur die der ionosphärenfreien Kombination.</translation>
    </message>
    <message>
      <source>fixed</source>
      <comment>choice</comment>
      <translation>fest</translation>
    </message>
    <message>
      <source>fixed cells of %1</source>
      <translation>feste Zellen von %1</translation>
    </message>
    <message>
      <source>float</source>
      <comment>choice</comment>
      <translation>float</translation>
    </message>
    <message>
      <source>from %1 to %2 (gain %3)</source>
      <translation>von %1 auf %2 (Gewinn %3)</translation>
    </message>
    <message>
      <source>gain by day</source>
      <translation>Gewinn nach Tag</translation>
    </message>
    <message>
      <source>gain by days stacked</source>
      <translation>Gewinn nach gestapelten Tagen</translation>
    </message>
    <message>
      <source>gain by elevation</source>
      <translation>Gewinn nach Elevation</translation>
    </message>
    <message>
      <source>gain by resolution</source>
      <translation>Gewinn nach Auflösung</translation>
    </message>
    <message>
      <source>gain by the map's age</source>
      <translation>Gewinn nach Alter der Karte</translation>
    </message>
    <message>
      <source>given</source>
      <translation>vorgegeben</translation>
    </message>
    <message>
      <source>gnssrefl SNR table</source>
      <translation>gnssrefl-SNR-Tabelle</translation>
    </message>
    <message>
      <source>grey</source>
      <comment>choice</comment>
      <translation>grau</translation>
    </message>
    <message>
      <source>header</source>
      <translation>Header</translation>
    </message>
    <message>
      <source>heights by arc</source>
      <translation>Höhen nach Bogen</translation>
    </message>
    <message>
      <source>heights by signal</source>
      <translation>Höhen nach Signal</translation>
    </message>
    <message>
      <source>highest</source>
      <comment>choice</comment>
      <translation>höchster</translation>
    </message>
    <message>
      <source>horizon line</source>
      <translation>Horizontlinie</translation>
    </message>
    <message>
      <source>horizon_deg must list azimuths and elevations, and regions_deg such lists</source>
      <translation>horizon_deg muss Azimute und Elevationen auflisten und regions_deg solche Listen</translation>
    </message>
    <message>
      <source>ignore</source>
      <comment>choice</comment>
      <translation>ignorieren</translation>
    </message>
    <message>
      <source>in-sample</source>
      <translation>auf Kalibrierdaten</translation>
    </message>
    <message>
      <source>independent</source>
      <comment>choice</comment>
      <translation>unabhängig</translation>
    </message>
    <message>
      <source>individual</source>
      <comment>choice</comment>
      <translation>einzeln</translation>
    </message>
    <message>
      <source>interpolate</source>
      <comment>choice</comment>
      <translation>interpolieren</translation>
    </message>
    <message>
      <source>it comes from another receiver at the same time</source>
      <translation>sie von einem anderen Empfänger zur selben Zeit stammt</translation>
    </message>
    <message>
      <source>it covers the same time, but Skyglint has corrected the one and not the other, or not alike</source>
      <translation>sie dieselbe Zeit abdeckt, Skyglint aber nur eine von beiden oder beide verschieden korrigiert hat</translation>
    </message>
    <message>
      <source>it has no type or no frequency</source>
      <translation>sie hat keinen Typ oder keine Frequenz</translation>
    </message>
    <message>
      <source>it has too few fields</source>
      <translation>sie hat zu wenige Felder</translation>
    </message>
    <message>
      <source>it is cut short</source>
      <translation>der Eintrag ist abgeschnitten</translation>
    </message>
    <message>
      <source>it lacks the format's name or version</source>
      <translation>Name oder Version des Formats fehlt</translation>
    </message>
    <message>
      <source>it lies %1 m away</source>
      <translation>sie %1 m entfernt liegt</translation>
    </message>
    <message>
      <source>it needs phase on three carriers</source>
      <translation>Phase auf drei Trägern nötig</translation>
    </message>
    <message>
      <source>it needs phase on two carriers</source>
      <translation>Phase auf zwei Trägern nötig</translation>
    </message>
    <message>
      <source>it rests on less than two minutes of data. Use a longer period</source>
      <translation>Sie beruht auf weniger als zwei Minuten Daten. Verwenden Sie einen längeren Zeitraum</translation>
    </message>
    <message>
      <source>its ambiguity is not fixed</source>
      <translation>Mehrdeutigkeit nicht festgesetzt</translation>
    </message>
    <message>
      <source>its arc between slips is too short</source>
      <translation>Bogen zwischen Phasensprüngen zu kurz</translation>
    </message>
    <message>
      <source>its arc fits far worse than the others</source>
      <translation>der Bogen passt weit schlechter als die anderen</translation>
    </message>
    <message>
      <source>its arc is too short, or it has no reference satellite or station</source>
      <translation>Bogen zu kurz, oder kein Referenzsatellit oder keine Referenzstation</translation>
    </message>
    <message>
      <source>its day has no solution</source>
      <translation>der Tag hat keine Lösung</translation>
    </message>
    <message>
      <source>its grid is stated after its values</source>
      <translation>ihr Raster steht erst nach ihren Werten</translation>
    </message>
    <message>
      <source>keep</source>
      <comment>choice</comment>
      <translation>beibehalten</translation>
    </message>
    <message>
      <source>km</source>
      <translation>km</translation>
    </message>
    <message>
      <source>larger than the chosen limit</source>
      <translation>größer als die gewählte Grenze</translation>
    </message>
    <message>
      <source>lat, lon, height</source>
      <translation>Breite, Länge, Höhe</translation>
    </message>
    <message>
      <source>legal</source>
      <comment>choice</comment>
      <translation>US Legal</translation>
    </message>
    <message>
      <source>letter</source>
      <comment>choice</comment>
      <translation>US Letter</translation>
    </message>
    <message>
      <source>light</source>
      <comment>choice</comment>
      <translation>hell</translation>
    </message>
    <message>
      <source>light or dark. By default that of the desktop.</source>
      <translation>light oder dark. Standardmäßig wie der Desktop.</translation>
    </message>
    <message>
      <source>limit</source>
      <translation>Grenze</translation>
    </message>
    <message>
      <source>locating files</source>
      <translation>Dateien suchen</translation>
    </message>
    <message>
      <source>lone</source>
      <comment>choice</comment>
      <translation>Einzelstation</translation>
    </message>
    <message>
      <source>low Earth orbiters</source>
      <translation>LEO-Satelliten</translation>
    </message>
    <message>
      <source>map</source>
      <comment>choice</comment>
      <translation>Karte</translation>
    </message>
    <message>
      <source>map applies the .skymap among the files. The others are fitted to the files; best is the one that does best on held-out data.</source>
      <translation>map wendet die .skymap unter den Dateien an. Die anderen werden aus den Dateien geschätzt; best ist das Verfahren, das auf unabhängigen Daten am besten abschneidet.</translation>
    </message>
    <message>
      <source>map uncertainty</source>
      <translation>Unsicherheit der Karte</translation>
    </message>
    <message>
      <source>mask</source>
      <comment>choice</comment>
      <translation>Maske</translation>
    </message>
    <message>
      <source>mean</source>
      <comment>choice</comment>
      <translation>Mittel</translation>
    </message>
    <message>
      <source>mean and SD by satellite</source>
      <translation>Mittel und Std.-Abw. nach Satellit</translation>
    </message>
    <message>
      <source>mean by satellite</source>
      <translation>Mittel nach Satellit</translation>
    </message>
    <message>
      <source>means of cells of %1° × %2°</source>
      <translation>Mittel von Zellen von %1° × %2°</translation>
    </message>
    <message>
      <source>means of cells of %1° × %2°, gaps filled</source>
      <translation>Mittel von Zellen von %1° × %2°, Lücken gefüllt</translation>
    </message>
    <message>
      <source>means of congruent cells of %1° × %2°</source>
      <translation>Mittel kongruenter Zellen von %1° × %2°</translation>
    </message>
    <message>
      <source>member %1</source>
      <translation>Eintrag %1</translation>
    </message>
    <message>
      <source>missing code</source>
      <translation>fehlender Code</translation>
    </message>
    <message>
      <source>mm</source>
      <translation>mm</translation>
    </message>
    <message>
      <source>month-first</source>
      <comment>choice</comment>
      <translation>Monat zuerst</translation>
    </message>
    <message>
      <source>moving average of %1 epochs removed</source>
      <translation>gleitendes Mittel über %1 Epochen abgezogen</translation>
    </message>
    <message>
      <source>multipath map</source>
      <translation>Mehrwegekarte</translation>
    </message>
    <message>
      <source>network</source>
      <comment>choice</comment>
      <translation>Netz</translation>
    </message>
    <message>
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <source>no clear reflector</source>
      <translation>kein eindeutiger Reflektor</translation>
    </message>
    <message>
      <source>no code at its epoch gives the receiver's clock</source>
      <translation>kein Code der Epoche liefert die Empfängeruhr</translation>
    </message>
    <message>
      <source>no cut-off</source>
      <translation>keine Grenzelevation</translation>
    </message>
    <message>
      <source>no data</source>
      <translation>keine Daten</translation>
    </message>
    <message>
      <source>no further wave is taken</source>
      <translation>keine weitere Welle wird angenommen</translation>
    </message>
    <message>
      <source>no orbit</source>
      <translation>keine Bahndaten</translation>
    </message>
    <message>
      <source>no phase of this signal</source>
      <translation>keine Phase dieses Signals</translation>
    </message>
    <message>
      <source>no precise clock</source>
      <translation>keine präzise Uhr</translation>
    </message>
    <message>
      <source>no precise orbit</source>
      <translation>keine präzisen Bahndaten</translation>
    </message>
    <message>
      <source>no reflector at the height given</source>
      <translation>kein Reflektor in der angegebenen Höhe</translation>
    </message>
    <message>
      <source>no: the gain is in-sample</source>
      <translation>nein: Gewinn nur auf Kalibrierdaten gemessen</translation>
    </message>
    <message>
      <source>no: there is no gain</source>
      <translation>nein: kein Gewinn</translation>
    </message>
    <message>
      <source>none</source>
      <translation>keine</translation>
    </message>
    <message>
      <source>none</source>
      <comment>choice</comment>
      <translation>keine</translation>
    </message>
    <message>
      <source>not among the chosen signals</source>
      <translation>nicht unter den gewählten Signalen</translation>
    </message>
    <message>
      <source>not found</source>
      <translation>nicht gefunden</translation>
    </message>
    <message>
      <source>not observed at the base</source>
      <translation>an der Basis nicht beobachtet</translation>
    </message>
    <message>
      <source>not tested</source>
      <translation>nicht getestet</translation>
    </message>
    <message>
      <source>not used</source>
      <translation>nicht verwendet</translation>
    </message>
    <message>
      <source>note</source>
      <translation>Hinweis</translation>
    </message>
    <message>
      <source>observations left out</source>
      <translation>ausgelassene Beobachtungen</translation>
    </message>
    <message>
      <source>observed at the base only</source>
      <translation>nur an der Basis beobachtet</translation>
    </message>
    <message>
      <source>off</source>
      <comment>choice</comment>
      <translation>aus</translation>
    </message>
    <message>
      <source>on</source>
      <comment>choice</comment>
      <translation>ein</translation>
    </message>
    <message>
      <source>on held-out data</source>
      <translation>auf unabhängigen Daten</translation>
    </message>
    <message>
      <source>one mask for each station</source>
      <translation>eine Maske je Station</translation>
    </message>
    <message>
      <source>one of %1</source>
      <translation>einen der Werte %1</translation>
    </message>
    <message>
      <source>one value for each station</source>
      <translation>einen Wert je Station</translation>
    </message>
    <message>
      <source>or its size</source>
      <translation>oder seine Größe</translation>
    </message>
    <message>
      <source>orthographic</source>
      <comment>choice</comment>
      <translation>orthografisch</translation>
    </message>
    <message>
      <source>outliers in each cell</source>
      <translation>Ausreißer je Zelle</translation>
    </message>
    <message>
      <source>outside the sectors given</source>
      <translation>außerhalb der angegebenen Sektoren</translation>
    </message>
    <message>
      <source>page</source>
      <comment>choice</comment>
      <translation>Seite</translation>
    </message>
    <message>
      <source>panorama</source>
      <comment>choice</comment>
      <translation>Panorama</translation>
    </message>
    <message>
      <source>paper</source>
      <comment>choice</comment>
      <translation>wie publiziert</translation>
    </message>
    <message>
      <source>peak at %1 m</source>
      <translation>Maximum bei %1 m</translation>
    </message>
    <message>
      <source>peak at the end of the heights searched</source>
      <translation>Maximum am Rand der gesuchten Höhen</translation>
    </message>
    <message>
      <source>periodogram</source>
      <translation>Periodogramm</translation>
    </message>
    <message>
      <source>periodogram of %1 from %2</source>
      <translation>Periodogramm für %1 ab %2</translation>
    </message>
    <message>
      <source>periodograms by azimuth</source>
      <translation>Periodogramme nach Azimut</translation>
    </message>
    <message>
      <source>periods to expect</source>
      <translation>zu erwartende Perioden</translation>
    </message>
    <message>
      <source>perspective</source>
      <comment>choice</comment>
      <translation>perspektivisch</translation>
    </message>
    <message>
      <source>phase</source>
      <translation>Phase</translation>
    </message>
    <message>
      <source>phase error to expect</source>
      <translation>zu erwartender Phasenfehler</translation>
    </message>
    <message>
      <source>photograph</source>
      <translation>Foto</translation>
    </message>
    <message>
      <source>photograph and tracks</source>
      <translation>Foto und Spuren</translation>
    </message>
    <message>
      <source>polynomial</source>
      <comment>choice</comment>
      <translation>Polynom</translation>
    </message>
    <message>
      <source>poor</source>
      <translation>schlecht</translation>
    </message>
    <message>
      <source>positions</source>
      <translation>Positionen</translation>
    </message>
    <message>
      <source>positions over time</source>
      <translation>Positionen über der Zeit</translation>
    </message>
    <message>
      <source>print</source>
      <comment>choice</comment>
      <translation>Druck</translation>
    </message>
    <message>
      <source>protected</source>
      <translation>geschützt</translation>
    </message>
    <message>
      <source>quiet</source>
      <translation>ruhig</translation>
    </message>
    <message>
      <source>quotient</source>
      <translation>Quotient</translation>
    </message>
    <message>
      <source>reference</source>
      <translation>Referenz</translation>
    </message>
    <message>
      <source>reference functions</source>
      <translation>Referenzfunktionen</translation>
    </message>
    <message>
      <source>refine</source>
      <comment>choice</comment>
      <translation>verbessern</translation>
    </message>
    <message>
      <source>refined</source>
      <translation>verbessert</translation>
    </message>
    <message>
      <source>reflector heights</source>
      <translation>Reflektorhöhen</translation>
    </message>
    <message>
      <source>regions</source>
      <translation>Bereiche</translation>
    </message>
    <message>
      <source>regions of at least three corners</source>
      <translation>Bereiche mit mindestens drei Eckpunkten</translation>
    </message>
    <message>
      <source>remaining</source>
      <translation>verbleibend</translation>
    </message>
    <message>
      <source>remedies compared</source>
      <translation>Abhilfen im Vergleich</translation>
    </message>
    <message>
      <source>remedies for code</source>
      <translation>Abhilfen für den Code</translation>
    </message>
    <message>
      <source>remedies for phase, by its triple combination</source>
      <translation>Abhilfen für die Phase, nach ihrer Dreifrequenzkombination</translation>
    </message>
    <message>
      <source>removed</source>
      <translation>entfernt</translation>
    </message>
    <message>
      <source>removing a map</source>
      <translation>Karte entfernen</translation>
    </message>
    <message>
      <source>removing files</source>
      <translation>Dateien entfernen</translation>
    </message>
    <message>
      <source>repeat time of each satellite</source>
      <translation>Wiederholzeit jedes Satelliten</translation>
    </message>
    <message>
      <source>residuals</source>
      <translation>Residuen</translation>
    </message>
    <message>
      <source>residuals by cell</source>
      <translation>Residuen nach Zelle</translation>
    </message>
    <message>
      <source>residuals in each cell</source>
      <translation>Residuen je Zelle</translation>
    </message>
    <message>
      <source>residuals in the map</source>
      <translation>Residuen in der Karte</translation>
    </message>
    <message>
      <source>residuals on the sky</source>
      <translation>Residuen am Himmel</translation>
    </message>
    <message>
      <source>residuals over time</source>
      <translation>Residuen über der Zeit</translation>
    </message>
    <message>
      <source>rings</source>
      <translation>Ringe</translation>
    </message>
    <message>
      <source>roles and columns, such as time=1,east=2,north=3,up=4</source>
      <translation>Rollen und Spalten, etwa time=1,east=2,north=3,up=4</translation>
    </message>
    <message>
      <source>rolling calibration</source>
      <translation>gleitende Kalibrierung</translation>
    </message>
    <message>
      <source>sampled too sparsely for the height</source>
      <translation>für die Höhe zu grob abgetastet</translation>
    </message>
    <message>
      <source>scatter in each cell</source>
      <translation>Streuung je Zelle</translation>
    </message>
    <message>
      <source>screen</source>
      <comment>choice</comment>
      <translation>Bildschirm</translation>
    </message>
    <message>
      <source>screen has the window's colours. print draws signed values from dark to light, so that a grey copy keeps their sign. grey is that copy. auto follows the preset.</source>
      <translation>„Bildschirm“ (screen) hat die Farben des Fensters. „Druck“ (print) zeichnet Werte mit Vorzeichen von dunkel nach hell, sodass eine Graukopie das Vorzeichen bewahrt. „grau“ (grey) ist diese Kopie. auto folgt der Voreinstellung.</translation>
    </message>
    <message>
      <source>sectors between two azimuths from 0 to 360, such as 140-190/25</source>
      <translation>Sektoren zwischen zwei Azimuten von 0 bis 360, etwa 140-190/25</translation>
    </message>
    <message>
      <source>sidereal</source>
      <comment>choice</comment>
      <translation>siderisch</translation>
    </message>
    <message>
      <source>signals used</source>
      <translation>verwendete Signale</translation>
    </message>
    <message>
      <source>significance of each mean</source>
      <translation>Signifikanz jedes Mittels</translation>
    </message>
    <message>
      <source>single-epoch positions</source>
      <translation>Einzelepochen-Positionen</translation>
    </message>
    <message>
      <source>site</source>
      <translation>Standort</translation>
    </message>
    <message>
      <source>sky mask</source>
      <translation>Himmelsmaske</translation>
    </message>
    <message>
      <source>slide</source>
      <comment>choice</comment>
      <translation>Folie</translation>
    </message>
    <message>
      <source>slips</source>
      <translation>Phasensprünge</translation>
    </message>
    <message>
      <source>snr-map</source>
      <comment>choice</comment>
      <translation>SNR + Karte</translation>
    </message>
    <message>
      <source>spectrogram of %1</source>
      <translation>Spektrogramm für %1</translation>
    </message>
    <message>
      <source>spline</source>
      <comment>choice</comment>
      <translation>Spline</translation>
    </message>
    <message>
      <source>standard</source>
      <comment>choice</comment>
      <translation>Standard</translation>
    </message>
    <message>
      <source>standard deviation of each block</source>
      <translation>Standardabweichung jedes Blocks</translation>
    </message>
    <message>
      <source>statistic over elevation</source>
      <translation>Testgröße über der Elevation</translation>
    </message>
    <message>
      <source>statistic over time</source>
      <translation>Testgröße über der Zeit</translation>
    </message>
    <message>
      <source>stereographic</source>
      <comment>choice</comment>
      <translation>stereografisch</translation>
    </message>
    <message>
      <source>surfaces</source>
      <translation>Flächen</translation>
    </message>
    <message>
      <source>t = 1 (%)</source>
      <translation>t = 1 (%)</translation>
    </message>
    <message>
      <source>t = 1, 2, 3</source>
      <translation>t = 1, 2, 3</translation>
    </message>
    <message>
      <source>t = 2 (%)</source>
      <translation>t = 2 (%)</translation>
    </message>
    <message>
      <source>t = 3 (%)</source>
      <translation>t = 3 (%)</translation>
    </message>
    <message>
      <source>t = 3 at 30° (dB)</source>
      <translation>t = 3 bei 30° (dB)</translation>
    </message>
    <message>
      <source>t-test</source>
      <translation>t-Test</translation>
    </message>
    <message>
      <source>that of its carriers</source>
      <translation>die ihrer Träger</translation>
    </message>
    <message>
      <source>the GLONASS channel is unknown: add a GLONASS navigation file</source>
      <translation>der GLONASS-Kanal ist unbekannt: Fügen Sie eine GLONASS-Navigationsdatei hinzu</translation>
    </message>
    <message>
      <source>the base has no epoch at that time</source>
      <translation>die Basis hat zu dieser Zeit keine Epoche</translation>
    </message>
    <message>
      <source>the best</source>
      <translation>der besten</translation>
    </message>
    <message>
      <source>the code of %1</source>
      <translation>den Code von %1</translation>
    </message>
    <message>
      <source>the difference of two maps</source>
      <translation>die Differenz zweier Karten</translation>
    </message>
    <message>
      <source>the file covers only %1 to %2</source>
      <translation>die Datei deckt nur %1 bis %2 ab</translation>
    </message>
    <message>
      <source>the file holds no records</source>
      <translation>die Datei enthält keine Datensätze</translation>
    </message>
    <message>
      <source>the file is over the limit of %1 MB</source>
      <translation>die Datei überschreitet die Grenze von %1 MB</translation>
    </message>
    <message>
      <source>the only satellite with this signal at its epoch</source>
      <translation>einziger Satellit mit diesem Signal in der Epoche</translation>
    </message>
    <message>
      <source>the phases are close to random. Check that neither antenna moved</source>
      <translation>Die Phasen sind nahezu zufällig. Prüfen Sie, ob sich eine der Antennen bewegt hat</translation>
    </message>
    <message>
      <source>the phases do not fit the baseline given. Check it, or leave it out</source>
      <translation>Die Phasen passen nicht zur vorgegebenen Basislinie. Prüfen Sie diese oder lassen Sie sie weg</translation>
    </message>
    <message>
      <source>the receiver marks the half cycle as unresolved</source>
      <translation>der Empfänger kennzeichnet den Halbzyklus als ungelöst</translation>
    </message>
    <message>
      <source>the reply is not one whole file</source>
      <translation>die Antwort ist keine einzelne vollständige Datei</translation>
    </message>
    <message>
      <source>the reply is something else (%1)</source>
      <translation>die Antwort ist etwas anderes (%1)</translation>
    </message>
    <message>
      <source>the residuals of %1</source>
      <translation>die Residuen von %1</translation>
    </message>
    <message>
      <source>the satellite is geostationary</source>
      <translation>der Satellit ist geostationär</translation>
    </message>
    <message>
      <source>the satellite is in eclipse, or turning</source>
      <translation>der Satellit ist im Erdschatten oder dreht sich</translation>
    </message>
    <message>
      <source>the satellite is marked unhealthy</source>
      <translation>der Satellit ist als „unhealthy“ gekennzeichnet</translation>
    </message>
    <message>
      <source>the server answers HTTP %1</source>
      <translation>der Server antwortet mit HTTP %1</translation>
    </message>
    <message>
      <source>the step of its grid does not fit the range</source>
      <translation>die Weite ihres Rasters passt nicht zum Bereich</translation>
    </message>
    <message>
      <source>the system has no such band</source>
      <translation>das System hat kein solches Band</translation>
    </message>
    <message>
      <source>the transfer broke off</source>
      <translation>die Übertragung brach ab</translation>
    </message>
    <message>
      <source>the transfer took over %1 s</source>
      <translation>die Übertragung dauerte über %1 s</translation>
    </message>
    <message>
      <source>the triple combination of %1</source>
      <translation>die Dreifrequenzkombination von %1</translation>
    </message>
    <message>
      <source>there is no %1</source>
      <translation>%1 ist nicht vorhanden</translation>
    </message>
    <message>
      <source>thin</source>
      <comment>choice</comment>
      <translation>ausdünnen</translation>
    </message>
    <message>
      <source>this system is not processed</source>
      <translation>dieses System wird nicht ausgewertet</translation>
    </message>
    <message>
      <source>three numbers such as -135.031,18.431,6.848</source>
      <translation>drei Zahlen wie -135.031,18.431,6.848</translation>
    </message>
    <message>
      <source>threshold</source>
      <translation>Schwelle</translation>
    </message>
    <message>
      <source>too small a range of elevations</source>
      <translation>zu kleiner Elevationsbereich</translation>
    </message>
    <message>
      <source>tracks</source>
      <translation>Spuren</translation>
    </message>
    <message>
      <source>triple</source>
      <comment>choice</comment>
      <translation>Dreifrequenz</translation>
    </message>
    <message>
      <source>trouble</source>
      <translation>Störungen</translation>
    </message>
    <message>
      <source>trouble by direction</source>
      <translation>Störungen nach Richtung</translation>
    </message>
    <message>
      <source>trouble, all signals</source>
      <translation>Störungen, alle Signale</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true oder false</translation>
    </message>
    <message>
      <source>try %1</source>
      <translation>%1 testen</translation>
    </message>
    <message>
      <source>two-step</source>
      <comment>choice</comment>
      <translation>zweistufig</translation>
    </message>
    <message>
      <source>uncertainty</source>
      <translation>Unsicherheit</translation>
    </message>
    <message>
      <source>unknown</source>
      <translation>unbekannt</translation>
    </message>
    <message>
      <source>unknown</source>
      <comment>choice</comment>
      <translation>unbekannt</translation>
    </message>
    <message>
      <source>value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <source>waiting: %1</source>
      <translation>wartet: %1</translation>
    </message>
    <message>
      <source>warning</source>
      <translation>Warnung</translation>
    </message>
    <message>
      <source>with</source>
      <translation>mit</translation>
    </message>
    <message>
      <source>with</source>
      <comment>a second column of the time</comment>
      <translation>und</translation>
    </message>
    <message>
      <source>without</source>
      <translation>ohne</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <source>yyyy-mm-dd hh:mm</source>
      <translation>JJJJ-MM-TT hh:mm</translation>
    </message>
    <message>
      <source>zero: nothing was seen to repeat</source>
      <translation>null: keine Wiederholung erkennbar</translation>
    </message>
    <message>
      <source>|t|; 0 if not significant</source>
      <translation>|t|; 0, wenn nicht signifikant</translation>
    </message>
    <message>
      <source>β</source>
      <translation>β</translation>
    </message>
    <message>
      <source>σ (dB)</source>
      <translation>σ (dB)</translation>
    </message>
  </context>
</TS>
