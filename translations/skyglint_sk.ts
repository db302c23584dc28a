<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sk" sourcelanguage="en">
  <extra-origin>Machine-made: translated by a language model, and not checked by a native speaker.</extra-origin>
  <context>
    <name>Text</name>
    <message>
      <source>  %1 epochs at %2 s, from %3 to %4</source>
      <translation>  Počet epoch: %1 po %2 s, od %3 do %4</translation>
    </message>
    <message>
      <source>  Position %1, %2, %3 m</source>
      <translation>  Poloha %1, %2, %3 m</translation>
    </message>
    <message>
      <source>  Receiver %1, antenna %2</source>
      <translation>  Prijímač %1, anténa %2</translation>
    </message>
    <message>
      <source> (write 2018-01-01T12:00:00)</source>
      <translation> (píšte 2018-01-01T12:00:00)</translation>
    </message>
    <message>
      <source>"%1" is no date. Write it as 2022-11-27.</source>
      <translation>„%1“ nie je dátum. Zapíšte ho v tvare 2022-11-27.</translation>
    </message>
    <message>
      <source>"%1" is no date. Write it as 2024-05-03, or leave it empty.</source>
      <translation>„%1“ nie je dátum. Zapíšte ho v tvare 2024-05-03 alebo ho nechajte prázdny.</translation>
    </message>
    <message>
      <source>"%1" is no time.</source>
      <translation>„%1“ nie je čas.</translation>
    </message>
    <message>
      <source>"%1" is not a value for %2</source>
      <translation>„%1“ nie je hodnota pre %2</translation>
    </message>
    <message>
      <source>"from" must lie before "to".</source>
      <translation>„from“ musí byť pred „to“.</translation>
    </message>
    <message>
      <source>"inputs" must be a list of paths.</source>
      <translation>"inputs" musí byť zoznam ciest.</translation>
    </message>
    <message>
      <source>"settings" must give one value for each option name.</source>
      <translation>"settings" musí pre každý názov voľby uvádzať jednu hodnotu.</translation>
    </message>
    <message>
      <source>%1 %2 rising %3, azimuth %4°</source>
      <translation>%1 %2 vychádza %3, azimut %4°</translation>
    </message>
    <message>
      <source>%1 %2 setting %3, azimuth %4°</source>
      <translation>%1 %2 zapadá %3, azimut %4°</translation>
    </message>
    <message>
      <source>%1 (%)</source>
      <translation>%1 (%)</translation>
    </message>
    <message>
      <source>%1 (continued)</source>
      <translation>%1 (pokračovanie)</translation>
    </message>
    <message>
      <source>%1 (held out)</source>
      <translation>%1 (nezávislé údaje)</translation>
    </message>
    <message>
      <source>%1 (held out, simulated)</source>
      <translation>%1 (nezávislé údaje, simulácia)</translation>
    </message>
    <message>
      <source>%1 (mm)</source>
      <translation>%1 (mm)</translation>
    </message>
    <message>
      <source>%1 (not found)</source>
      <translation>%1 (nenájdené)</translation>
    </message>
    <message>
      <source>%1 (see "%2")</source>
      <translation>%1 (pozrite „%2“)</translation>
    </message>
    <message>
      <source>%1 (simulated)</source>
      <translation>%1 (simulácia)</translation>
    </message>
    <message>
      <source>%1 Lines left out, from this one on: %2.</source>
      <translation>%1 Počet vynechaných riadkov, počnúc týmto: %2.</translation>
    </message>
    <message>
      <source>%1 Nothing is written. Add another day, or name a method.</source>
      <translation>%1 Nič sa nezapíše. Pridajte ďalší deň alebo uveďte metódu.</translation>
    </message>
    <message>
      <source>%1 See the warnings in the report.</source>
      <translation>%1 Pozrite upozornenia v správe.</translation>
    </message>
    <message>
      <source>%1 The default is used.</source>
      <translation>%1 Použije sa predvolená hodnota.</translation>
    </message>
    <message>
      <source>%1 alarms. The last:</source>
      <translation>Počet alarmov: %1. Posledný:</translation>
    </message>
    <message>
      <source>%1 and %2 are %3 km apart, which is too long a baseline for this method: the atmosphere would hide the multipath. Use a base within about 500 m.</source>
      <translation>%1 a %2 sú od seba %3 km, čo je pre túto metódu pridlhá základnica: atmosféra by viaccestné šírenie prekryla. Použite bázu približne do 500 m.</translation>
    </message>
    <message>
      <source>%1 and %2 are no latitude and longitude in decimal degrees. Check the columns (--columns).</source>
      <translation>%1 a %2 nie sú šírka a dĺžka v desatinných stupňoch. Skontrolujte stĺpce (--columns).</translation>
    </message>
    <message>
      <source>%1 and %2 share no phase that can be used (%3).</source>
      <translation>%1 a %2 nemajú žiadnu spoločnú použiteľnú fázu (%3).</translation>
    </message>
    <message>
      <source>%1 before and after the filter</source>
      <translation>%1 pred filtrom a po ňom</translation>
    </message>
    <message>
      <source>%1 by %2 m</source>
      <translation>%1 o %2 m</translation>
    </message>
    <message>
      <source>%1 by direction</source>
      <translation>%1 podľa smeru</translation>
    </message>
    <message>
      <source>%1 by elevation</source>
      <translation>%1 podľa elevácie</translation>
    </message>
    <message>
      <source>%1 by satellite</source>
      <translation>%1 podľa družíc</translation>
    </message>
    <message>
      <source>%1 cannot be calibrated. %2</source>
      <translation>Stanicu %1 nemožno kalibrovať. %2</translation>
    </message>
    <message>
      <source>%1 cannot be formed: that needs residuals of phase on two carriers of the system.</source>
      <translation>%1 nemožno vytvoriť: vyžaduje to rezíduá fázy na dvoch nosných vlnách systému.</translation>
    </message>
    <message>
      <source>%1 cannot be reached (%2)</source>
      <translation>server %1 je nedostupný (%2)</translation>
    </message>
    <message>
      <source>%1 cannot be started: %2. Install it again.</source>
      <translation>%1 nemožno spustiť: %2. Nainštalujte ho znova.</translation>
    </message>
    <message>
      <source>%1 cannot be tested for multipath by its SNR.</source>
      <translation>Stanicu %1 nemožno testovať na viaccestné šírenie podľa SNR.</translation>
    </message>
    <message>
      <source>%1 code observations are left out for want of an orbit.</source>
      <translation>Kódové observácie vynechané pre chýbajúcu dráhu: %1.</translation>
    </message>
    <message>
      <source>%1 comes twice in one epoch, as if the next epoch's line were lost. The positions up to the epoch after are left out.</source>
      <translation>%1 je v jednej epoche dvakrát, akoby chýbal riadok ďalšej epochy. Polohy až po nasledujúcu epochu sa vynechajú.</translation>
    </message>
    <message>
      <source>%1 crashed on this raw log. Convert it to RINEX with the maker's program.</source>
      <translation>%1 na tomto surovom zázname zlyhal. Preveďte ho na RINEX programom výrobcu.</translation>
    </message>
    <message>
      <source>%1 dB below the usual SNR</source>
      <translation>%1 dB pod bežným SNR</translation>
    </message>
    <message>
      <source>%1 days</source>
      <translation>viac dní (%1)</translation>
    </message>
    <message>
      <source>%1 days lack files, and at most %2 are downloaded at once. Choose a shorter period.</source>
      <translation>Počet dní s chýbajúcimi súbormi je %1 a naraz možno stiahnuť najviac %2. Zvoľte kratšie obdobie.</translation>
    </message>
    <message>
      <source>%1 did not end within %2 s. Convert this raw log to RINEX yourself.</source>
      <translation>%1 neskončil do %2 s. Preveďte tento surový záznam na RINEX sami.</translation>
    </message>
    <message>
      <source>%1 disagrees with the other carriers on %2 of %3 passes. The surface may not be level, there may be two, or it may lie deeper than the sampling resolves.</source>
      <translation>%1 sa nezhoduje s ostatnými nosnými vlnami v %2 z %3 preletov. Plocha možno nie je vodorovná, môžu byť dve, alebo leží hlbšie, než vzorkovanie rozlíši.</translation>
    </message>
    <message>
      <source>%1 epochs are solved twice, as in a combined solution. The first is used.</source>
      <translation>Niektoré epochy (%1) sú riešené dvakrát, ako v kombinovanom riešení. Použije sa prvé riešenie.</translation>
    </message>
    <message>
      <source>%1 epochs, every %2 s</source>
      <translation>Počet epoch: %1, interval %2 s</translation>
    </message>
    <message>
      <source>%1 fall from %2 to %3 %4 (%5) %6.</source>
      <translation>%1 klesajú z %2 na %3 %4 (%5) %6.</translation>
    </message>
    <message>
      <source>%1 files are not as they were when the project was saved, so results may differ.</source>
      <translation>Niektoré súbory (%1) sa od uloženia projektu zmenili, výsledky sa preto môžu líšiť.</translation>
    </message>
    <message>
      <source>%1 files have changed on disk since they were read.</source>
      <translation>Niektoré súbory (%1) sa od načítania na disku zmenili.</translation>
    </message>
    <message>
      <source>%1 files or folders are no longer where the project has them.</source>
      <translation>Niektoré súbory alebo priečinky (%1) už nie sú na mieste uvedenom v projekte.</translation>
    </message>
    <message>
      <source>%1 gives no residuals of the chosen signals in the chosen period. It needs orbits, and at least 20 minutes of phase on two carriers of GPS, Galileo or BeiDou together with a station within %2 km. Single carriers need fixed ambiguities.</source>
      <translation>%1 nedáva vo zvolenom období žiadne rezíduá zvolených signálov. Vyžaduje dráhy a aspoň 20 minút fázy na dvoch nosných vlnách GPS, Galileo alebo BeiDou súčasne so stanicou do %2 km. Jednotlivé nosné vlny vyžadujú fixované ambiguity.</translation>
    </message>
    <message>
      <source>%1 has a rapid solution, not a final one.</source>
      <translation>Pre %1 je k dispozícii rýchle riešenie (rapid), nie konečné (final).</translation>
    </message>
    <message>
      <source>%1 has changed on disk since it was read.</source>
      <translation>Súbor %1 sa od načítania na disku zmenil.</translation>
    </message>
    <message>
      <source>%1 has format version %2, and this Skyglint reads up to version %3. Install a newer Skyglint.</source>
      <translation>%1 má formát verzie %2 a tento Skyglint číta najviac verziu %3. Nainštalujte novší Skyglint.</translation>
    </message>
    <message>
      <source>%1 has no PPP on %2.</source>
      <translation>%1 nemá PPP dňa %2.</translation>
    </message>
    <message>
      <source>%1 has no SNR. Convert the receiver's files to RINEX again, with the S observations.</source>
      <translation>%1 nemá SNR. Preveďte súbory prijímača na RINEX znova, aj s observáciami S.</translation>
    </message>
    <message>
      <source>%1 has no arc of %2 epochs and %3 s without a slip. Use a longer period.</source>
      <translation>%1 nemá žiadny oblúk s dĺžkou %2 epoch a %3 s bez fázového skoku. Použite dlhšie obdobie.</translation>
    </message>
    <message>
      <source>%1 has no arc of SNR within the chosen period, signals and mask. Check those, and that the orbits cover its days.</source>
      <translation>%1 nemá žiadny oblúk SNR, ktorý vyhovuje zvolenému obdobiu, signálom a maske. Skontrolujte ich a tiež to, či dráhy pokrývajú dni merania.</translation>
    </message>
    <message>
      <source>%1 has no carrier phase, which a baseline needs.</source>
      <translation>%1 nemá fázu nosnej vlny, ktorú základnica vyžaduje.</translation>
    </message>
    <message>
      <source>%1 has no code in the chosen period.</source>
      <translation>%1 nemá vo zvolenom období kód.</translation>
    </message>
    <message>
      <source>%1 has no epochs</source>
      <translation>%1 nemá žiadne epochy</translation>
    </message>
    <message>
      <source>%1 has no mask, and its observations suggest none above the cut-off.</source>
      <translation>%1 nemá masku a z jej observácií nad hraničnou eleváciou žiadna nevyplýva.</translation>
    </message>
    <message>
      <source>%1 has no mask.</source>
      <translation>%1 nemá masku.</translation>
    </message>
    <message>
      <source>%1 has no mask. One over its bad sectors would hide %2 of the observations above the cut-off.</source>
      <translation>%1 nemá masku. Maska cez jej zlé sektory by zakryla %2 observácií nad hraničnou eleváciou.</translation>
    </message>
    <message>
      <source>%1 has no observation within the choice.</source>
      <translation>%1 nemá v rámci výberu žiadnu observáciu.</translation>
    </message>
    <message>
      <source>%1 has no observations in the chosen period.</source>
      <translation>%1 nemá vo zvolenom období žiadne observácie.</translation>
    </message>
    <message>
      <source>%1 has no option %2.</source>
      <translation>%1 nemá voľbu %2.</translation>
    </message>
    <message>
      <source>%1 has no phase among the signals chosen, so there is nothing to plan for.</source>
      <translation>%1 nemá medzi zvolenými signálmi fázu, takže nie je čo plánovať.</translation>
    </message>
    <message>
      <source>%1 has no phase in the chosen period.</source>
      <translation>%1 nemá vo zvolenom období fázu.</translation>
    </message>
    <message>
      <source>%1 has no position in its header, and none can be solved from its code. Add orbits for its days.</source>
      <translation>%1 nemá v hlavičke polohu a z kódu ju nemožno vypočítať. Pridajte dráhy pre dni merania.</translation>
    </message>
    <message>
      <source>%1 has no records with orbits outside the calibration's period, so none is counted. Add its observations and orbits for other days.</source>
      <translation>%1 nemá mimo obdobia kalibrácie žiadne záznamy s dráhami, preto sa žiadny nezapočíta. Pridajte observácie a dráhy pre ďalšie dni.</translation>
    </message>
    <message>
      <source>%1 has no such block. Choose a satellite that is below %2° at a time when it observed.</source>
      <translation>%1 nemá taký blok. Vyberte družicu, ktorá je pod %2° v čase, keď stanica merala.</translation>
    </message>
    <message>
      <source>%1 has the SNR of only one frequency (%2), and the detector compares two. It needs a dual-frequency receiver; two days of one frequency can still be compared.</source>
      <translation>%1 má SNR len jednej frekvencie (%2) a detektor porovnáva dve. Vyžaduje dvojfrekvenčný prijímač; dva dni jednej frekvencie však porovnať možno.</translation>
    </message>
    <message>
      <source>%1 is a clean site.</source>
      <translation>%1 je čisté stanovisko.</translation>
    </message>
    <message>
      <source>%1 is a fair site, with %2.</source>
      <translation>%1 je prijateľné stanovisko: %2.</translation>
    </message>
    <message>
      <source>%1 is a poor site, with %2.</source>
      <translation>%1 je nevyhovujúce stanovisko: %2.</translation>
    </message>
    <message>
      <source>%1 is already corrected in this way, and a second time would add the error back with the other sign. Give the original files.</source>
      <translation>Stanica %1 je už takto korigovaná a druhá korekcia by chybu vrátila s opačným znamienkom. Zadajte pôvodné súbory.</translation>
    </message>
    <message>
      <source>%1 is combined from %2 here, and from %3 in Skyglint. A map of the one does not correct the other.</source>
      <translation>%1 sa tu kombinuje z %2, no v programe Skyglint z %3. Mapa jednej kombinácie nekoriguje druhú.</translation>
    </message>
    <message>
      <source>%1 is given twice. Give another address a [NAME] of its own.</source>
      <translation>Kľúč %1 je uvedený dvakrát. Ďalšej adrese dajte vlastný [NÁZOV].</translation>
    </message>
    <message>
      <source>%1 is left out of this file, since it overlaps in time with %2.</source>
      <translation>%1 sa z tohto súboru vynecháva, lebo sa časovo prekrýva s %2.</translation>
    </message>
    <message>
      <source>%1 is left out of this file, since stored counts cannot be cut to the chosen period. Choose whole days.</source>
      <translation>%1 sa z tohto súboru vynecháva, lebo uložené počty nemožno orezať na zvolené obdobie. Zvoľte celé dni.</translation>
    </message>
    <message>
      <source>%1 is left out on %2. It needs phase on two carriers of GPS, Galileo or BeiDou, at whole multiples of %3 s, and orbits for that day.</source>
      <translation>Stanica %1 sa dňa %2 vynechá. Vyžaduje fázu na dvoch nosných vlnách GPS, Galileo alebo BeiDou v celých násobkoch %3 s a dráhy pre ten deň.</translation>
    </message>
    <message>
      <source>%1 is left out, as it has no position. Write one into its header.</source>
      <translation>Stanica %1 sa vynechá, lebo nemá polohu. Zapíšte ju do jej hlavičky.</translation>
    </message>
    <message>
      <source>%1 is left out. %2</source>
      <translation>%1 sa vynechá. %2</translation>
    </message>
    <message>
      <source>%1 is no longer where the project has it.</source>
      <translation>%1 už nie je na mieste uvedenom v projekte.</translation>
    </message>
    <message>
      <source>%1 is not among the stations of the network. Choose one of the ranking.</source>
      <translation>%1 nie je medzi stanicami siete. Vyberte niektorú z poradia.</translation>
    </message>
    <message>
      <source>%1 is not as it was when the project was saved, so results may differ.</source>
      <translation>Súbor %1 sa od uloženia projektu zmenil, výsledky sa preto môžu líšiť.</translation>
    </message>
    <message>
      <source>%1 is not corrected, as its map is not shown to help on held-out data. Add more days: GPS tracks repeat daily.</source>
      <translation>%1 sa nekoriguje, lebo sa nepreukázalo, že jej mapa pomáha na nezávislých údajoch. Pridajte ďalšie dni: stopy GPS sa opakujú denne.</translation>
    </message>
    <message>
      <source>%1 is not tested: it has no orbits, or no records in the chosen period above %2° and the mask.</source>
      <translation>%1 sa netestuje: nemá dráhy alebo nemá vo zvolenom období záznamy nad %2° a nad maskou.</translation>
    </message>
    <message>
      <source>%1 is not tested: it has the SNR of only one frequency (%2).</source>
      <translation>%1 sa netestuje: má SNR len jednej frekvencie (%2).</translation>
    </message>
    <message>
      <source>%1 is not tested: the calibration has fewer than %2 records of it with two frequencies.</source>
      <translation>%1 sa netestuje: počet jeho dvojfrekvenčných záznamov v kalibrácii je menší ako %2.</translation>
    </message>
    <message>
      <source>%1 is not tested: the saved calibration does not cover it.</source>
      <translation>%1 sa netestuje: uložená kalibrácia ho nepokrýva.</translation>
    </message>
    <message>
      <source>%1 is not tested: the saved calibration is of %2, and the files lack some of these.</source>
      <translation>%1 sa netestuje: uložená kalibrácia je pre %2 a niektoré z nich v súboroch chýbajú.</translation>
    </message>
    <message>
      <source>%1 is of both %2 and %3 at the same time. Give each its dates.</source>
      <translation>%1 patrí v rovnakom čase do %2 aj %3. Uveďte pri každom jeho dátumy.</translation>
    </message>
    <message>
      <source>%1 is off by %2, confirmed at %3.</source>
      <translation>%1 sa odchyľuje o %2, potvrdené %3.</translation>
    </message>
    <message>
      <source>%1 is paired with the base's %2, which has the same carrier.</source>
      <translation>%1 sa páruje so signálom bázy %2, ktorý má rovnakú nosnú vlnu.</translation>
    </message>
    <message>
      <source>%1 is taken as the station and %2 as its base. Choose a station or a base to change that.</source>
      <translation>Ako stanica sa použije %1 a ako jej báza %2. Zmeníte to výberom stanice alebo bázy.</translation>
    </message>
    <message>
      <source>%1 is traced with a sky brightness of %2.</source>
      <translation>%1 sa obkresľuje s jasom oblohy %2.</translation>
    </message>
    <message>
      <source>%1 is tracked without the code, and its SNR follows the other carrier's. It gives no heights and no correction.</source>
      <translation>%1 sa sleduje bez kódu a jeho SNR kopíruje SNR druhej nosnej vlny. Nedáva výšky ani korekciu.</translation>
    </message>
    <message>
      <source>%1 less the same tracks earlier, mostly on %2</source>
      <translation>%1 mínus tie isté stopy skôr, väčšinou z %2</translation>
    </message>
    <message>
      <source>%1 lines are no rows of an SNR table and are left out; this is the first.</source>
      <translation>Niektoré riadky (%1) nie sú riadkami tabuľky SNR a vynechajú sa; toto je prvý z nich.</translation>
    </message>
    <message>
      <source>%1 m below the antenna, all around</source>
      <translation>%1 m pod anténou, dookola</translation>
    </message>
    <message>
      <source>%1 m below the antenna, azimuth %2 to %3°</source>
      <translation>%1 m pod anténou, azimut %2 až %3°</translation>
    </message>
    <message>
      <source>%1 min</source>
      <translation>%1 min</translation>
    </message>
    <message>
      <source>%1 more records are damaged and left out. Get the file again from its source.</source>
      <translation>Ďalšie poškodené a vynechané záznamy: %1. Získajte súbor znova zo zdroja.</translation>
    </message>
    <message>
      <source>%1 more rows are left out.</source>
      <translation>Ďalšie vynechané riadky: %1.</translation>
    </message>
    <message>
      <source>%1 must be a number from %2 to %3.</source>
      <translation>%1 musí byť číslo od %2 do %3.</translation>
    </message>
    <message>
      <source>%1 navigation</source>
      <translation>Navigačné údaje %1</translation>
    </message>
    <message>
      <source>%1 needs --out. %2</source>
      <translation>%1 vyžaduje --out. %2</translation>
    </message>
    <message>
      <source>%1 needs a value.</source>
      <translation>%1 vyžaduje hodnotu.</translation>
    </message>
    <message>
      <source>%1 needs files or folders.</source>
      <translation>%1 vyžaduje súbory alebo priečinky.</translation>
    </message>
    <message>
      <source>%1 observations are left out for want of an orbit. Add navigation or SP3 files for every system and day.</source>
      <translation>Observácie vynechané pre chýbajúcu dráhu: %1. Pridajte navigačné súbory alebo súbory SP3 pre každý systém a deň.</translation>
    </message>
    <message>
      <source>%1 of %2</source>
      <translation>%1 z %2</translation>
    </message>
    <message>
      <source>%1 of %2 arcs are corrected.</source>
      <translation>Korigované oblúky: %1 z %2.</translation>
    </message>
    <message>
      <source>%1 of %2 arcs show a clear reflector.</source>
      <translation>Oblúky so zreteľnou odrazovou plochou: %1 z %2.</translation>
    </message>
    <message>
      <source>%1 of %2 cannot be in dB-Hz, and is not used. Convert the receiver's log again, with SNR in dB-Hz.</source>
      <translation>%1 stanice %2 nemôže byť v dB-Hz a nepoužije sa. Preveďte záznam prijímača znova so SNR v dB-Hz.</translation>
    </message>
    <message>
      <source>%1 of %2 epochs are left out for their fix quality (--fix-quality).</source>
      <translation>Epochy vynechané pre kvalitu riešenia (--fix-quality): %1 z %2.</translation>
    </message>
    <message>
      <source>%1 of %2 records stay uncorrected for want of an orbit or a GLONASS channel (%3). Add navigation files that have them.</source>
      <translation>Záznamy bez korekcie pre chýbajúcu dráhu alebo kanál GLONASS: %1 z %2 (%3). Pridajte navigačné súbory, ktoré ich obsahujú.</translation>
    </message>
    <message>
      <source>%1 of %2 rows repeat another's time with other coordinates. If a spreadsheet dropped the seconds, save the times in full; if the rows are of several points, name their column (--columns point=N).</source>
      <translation>Riadky, ktoré opakujú čas iného riadka s inými súradnicami: %1 z %2. Ak tabuľkový procesor odstránil sekundy, uložte časy celé; ak riadky patria viacerým bodom, uveďte ich stĺpec (--columns point=N).</translation>
    </message>
    <message>
      <source>%1 of observations missing</source>
      <translation>%1 chýbajúcich observácií</translation>
    </message>
    <message>
      <source>%1 of the %2 residuals go unused, since their cells hold fewer than %3. Add days, or choose larger cells or the estimator auto.</source>
      <translation>%1 rezíduí %2 zostáva nevyužitých, pretože ich bunky ich majú menej ako %3. Pridajte dni alebo zvoľte väčšie bunky či metódu odhadu auto.</translation>
    </message>
    <message>
      <source>%1 of the estimates of %2 are fixed on no baseline. These are ionosphere-free float estimates, with nothing for the single carriers.</source>
      <translation>%1 odhadov stanice %2 nie je fixovaných na žiadnej základnici. Sú to bezionosférické odhady typu float, bez hodnôt pre jednotlivé nosné vlny.</translation>
    </message>
    <message>
      <source>%1 of the records of %2 are flagged at t = %3, in-sample.</source>
      <translation>Označených je %1 záznamov stanice %2 pri t = %3, na kalibračných údajoch.</translation>
    </message>
    <message>
      <source>%1 of the records of %2 are flagged at t = %3.</source>
      <translation>Označených je %1 záznamov stanice %2 pri t = %3.</translation>
    </message>
    <message>
      <source>%1 of the sky bad</source>
      <translation>%1 zlej oblohy</translation>
    </message>
    <message>
      <source>%1 on day %2 after it</source>
      <translation>%1 v %2. deň po nej</translation>
    </message>
    <message>
      <source>%1 phase observations are left out for want of an orbit. Add navigation or SP3 files for every system and day.</source>
      <translation>Fázové observácie vynechané pre chýbajúcu dráhu: %1. Pridajte navigačné súbory alebo súbory SP3 pre každý systém a deň.</translation>
    </message>
    <message>
      <source>%1 records of %2 have no orbit, so the mask cannot remove them. Add navigation files for all their systems and days.</source>
      <translation>Niektoré záznamy (%1) stanice %2 nemajú dráhu, preto ich maska nemôže odstrániť. Pridajte navigačné súbory pre všetky ich systémy a dni.</translation>
    </message>
    <message>
      <source>%1 residuals lie in %2 %3. Of these cells, %4 have a significant mean and %5 have too few residuals. Of the residuals, %6 are outliers and %7 go unused.</source>
      <translation>Rezíduá %1 obsadzujú %3 v počte %2. Z týchto buniek má %4 významný priemer a %5 primálo rezíduí. Z rezíduí je %6 odľahlých a %7 sa nepoužije.</translation>
    </message>
    <message>
      <source>%1 residuals of %2</source>
      <translation>Rezíduá %1 stanice %2</translation>
    </message>
    <message>
      <source>%1 residuals of %2 are given twice; the first of each is used.</source>
      <translation>Niektoré rezíduá (%1) pre %2 sú uvedené dvakrát; použije sa vždy prvé.</translation>
    </message>
    <message>
      <source>%1 residuals of %2 have an RMS of %3.</source>
      <translation>Rezíduá %1 stanice %2 majú RMS %3.</translation>
    </message>
    <message>
      <source>%1 rise from %2 to %3 %4 (%5) %6.</source>
      <translation>%1 rastú z %2 na %3 %4 (%5) %6.</translation>
    </message>
    <message>
      <source>%1 runs from %2 to %3</source>
      <translation>%1 meria od %2 do %3</translation>
    </message>
    <message>
      <source>%1 s</source>
      <translation>%1 s</translation>
    </message>
    <message>
      <source>%1 satellites of %2</source>
      <translation>družice %2 (počet: %1)</translation>
    </message>
    <message>
      <source>%1 shows no level reflector that three passes agree on.</source>
      <translation>%1 nevykazuje žiadnu vodorovnú odrazovú plochu, na ktorej by sa zhodli tri prelety.</translation>
    </message>
    <message>
      <source>%1 signals</source>
      <translation>Signály: %1</translation>
    </message>
    <message>
      <source>%1 slips per hour and phase</source>
      <translation>počet fázových skokov %1 za hodinu a fázu</translation>
    </message>
    <message>
      <source>%1 stations</source>
      <translation>Počet staníc: %1</translation>
    </message>
    <message>
      <source>%1 stay at %2 %3 %4.</source>
      <translation>%1 zostávajú na %2 %3 %4.</translation>
    </message>
    <message>
      <source>%1 takes %2.</source>
      <translation>%1 vyžaduje %2.</translation>
    </message>
    <message>
      <source>%1 takes no files.</source>
      <translation>%1 neprijíma súbory.</translation>
    </message>
    <message>
      <source>%1 times the usual SNR ripple</source>
      <translation>%1-násobok bežného zvlnenia SNR</translation>
    </message>
    <message>
      <source>%1 times the usual code multipath</source>
      <translation>%1-násobok bežného viaccestného šírenia kódu</translation>
    </message>
    <message>
      <source>%1 to %2</source>
      <translation>%1 až %2</translation>
    </message>
    <message>
      <source>%1 to %2 GPS time</source>
      <translation>%1 až %2 času GPS</translation>
    </message>
    <message>
      <source>%1 values are corrected in:</source>
      <translation>Korigované hodnoty (%1) sú v:</translation>
    </message>
    <message>
      <source>%1 was chosen but gives no residuals.</source>
      <translation>Signál %1 bol zvolený, ale nedáva rezíduá.</translation>
    </message>
    <message>
      <source>%1 was chosen but has no SNR.</source>
      <translation>Signál %1 bol zvolený, ale nemá SNR.</translation>
    </message>
    <message>
      <source>%1 was silent for %2 s</source>
      <translation>server %1 neodpovedal %2 s</translation>
    </message>
    <message>
      <source>%1 would give %2 errors of up to %3, with periods of %4 to %5 (median %6) on the tracks of %7.</source>
      <translation>%1: chyby %2 by dosahovali až %3, s periódami od %4 do %5 (medián %6) na stopách stanice %7.</translation>
    </message>
    <message>
      <source>%1 × %2 mm; as PNG, %3 × %4 pixels.</source>
      <translation>%1 × %2 mm; ako PNG %3 × %4 px.</translation>
    </message>
    <message>
      <source>%1, %2 %3 to %4</source>
      <translation>%1, %2 %3 až %4</translation>
    </message>
    <message>
      <source>%1, %2 clear arcs</source>
      <translation>%1, zreteľné oblúky: %2</translation>
    </message>
    <message>
      <source>%1, %2, ellipsoidal height %3 m</source>
      <translation>%1, %2, elipsoidická výška %3 m</translation>
    </message>
    <message>
      <source>%1, %2. %3</source>
      <translation>%1, %2. %3</translation>
    </message>
    <message>
      <source>%1, all arcs</source>
      <translation>%1, všetky oblúky</translation>
    </message>
    <message>
      <source>%1, and %2</source>
      <translation>%1 a %2</translation>
    </message>
    <message>
      <source>%1, baseline</source>
      <translation>%1, základnica</translation>
    </message>
    <message>
      <source>%1, every %2 s</source>
      <translation>%1, interval %2 s</translation>
    </message>
    <message>
      <source>%1, frequency %2</source>
      <translation>%1, frekvencia %2</translation>
    </message>
    <message>
      <source>%1, in-sample</source>
      <translation>%1, na kalibračných údajoch</translation>
    </message>
    <message>
      <source>%1, last fitted</source>
      <translation>%1, posledný odhad</translation>
    </message>
    <message>
      <source>%1, left out</source>
      <translation>%1, vynechané</translation>
    </message>
    <message>
      <source>%1, serial number %2</source>
      <translation>%1, výrobné číslo %2</translation>
    </message>
    <message>
      <source>%1, the first %2 of %3</source>
      <translation>%1, začiatok (%2 z %3)</translation>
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
      <translation>%1: počet hodnôt %2</translation>
    </message>
    <message>
      <source>%1: RMS %2 mm</source>
      <translation>%1: RMS %2 mm</translation>
    </message>
    <message>
      <source>%1: RMS %2 to %3 mm</source>
      <translation>%1: RMS z %2 na %3 mm</translation>
    </message>
    <message>
      <source>%1: RMS from %2 to %3 mm</source>
      <translation>%1: RMS z %2 na %3 mm</translation>
    </message>
    <message>
      <source>%1: SD %2 to %3</source>
      <translation>%1: sm. odch. z %2 na %3</translation>
    </message>
    <message>
      <source>%1: on the one day, the gain in %2 residuals is %3.</source>
      <translation>%1: v jediný deň je zlepšenie rezíduí %2 %3.</translation>
    </message>
    <message>
      <source>%1: the average SD of a satellite's %2 residuals is %3 before, and %4 after.</source>
      <translation>%1: priemerná smerodajná odchýlka rezíduí %2 jednej družice je %3 pred korekciou a %4 po nej.</translation>
    </message>
    <message>
      <source>%1: the daily gain in %2 residuals lies between %3 and %4.</source>
      <translation>%1: denné zlepšenie rezíduí %2 je od %3 do %4.</translation>
    </message>
    <message>
      <source>%1; detected cells only (%2)</source>
      <translation>%1; len detegované bunky (%2)</translation>
    </message>
    <message>
      <source>%1° E</source>
      <translation>%1° v. d.</translation>
    </message>
    <message>
      <source>%1° N</source>
      <translation>%1° s. š.</translation>
    </message>
    <message>
      <source>%1° S</source>
      <translation>%1° j. š.</translation>
    </message>
    <message>
      <source>%1° W</source>
      <translation>%1° z. d.</translation>
    </message>
    <message>
      <source>&amp;About Skyglint</source>
      <translation>&amp;O programe Skyglint</translation>
    </message>
    <message>
      <source>&amp;Arc</source>
      <translation>&amp;Oblúk</translation>
    </message>
    <message>
      <source>&amp;Cancel the work</source>
      <translation>&amp;Prerušiť výpočet</translation>
    </message>
    <message>
      <source>&amp;Clear</source>
      <translation>&amp;Vymazať</translation>
    </message>
    <message>
      <source>&amp;Clear this list</source>
      <translation>&amp;Vymazať tento zoznam</translation>
    </message>
    <message>
      <source>&amp;Component</source>
      <translation>Z&amp;ložka</translation>
    </message>
    <message>
      <source>&amp;Copy figure</source>
      <translation>&amp;Kopírovať obrázok</translation>
    </message>
    <message>
      <source>&amp;Day compared</source>
      <translation>Porovnávaný &amp;deň</translation>
    </message>
    <message>
      <source>&amp;Draw</source>
      <translation>&amp;Kresliť</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Upraviť</translation>
    </message>
    <message>
      <source>&amp;Edit station…</source>
      <translation>&amp;Upraviť stanicu…</translation>
    </message>
    <message>
      <source>&amp;Export figure…</source>
      <translation>&amp;Exportovať obrázok…</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Súbor</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>&amp;Pomocník</translation>
    </message>
    <message>
      <source>&amp;Iteration</source>
      <translation>&amp;Iterácia</translation>
    </message>
    <message>
      <source>&amp;Judged by</source>
      <translation>&amp;Kritérium</translation>
    </message>
    <message>
      <source>&amp;Less the map</source>
      <translation>&amp;Odčítať mapu</translation>
    </message>
    <message>
      <source>&amp;Light or dark</source>
      <translation>&amp;Svetlý alebo tmavý vzhľad</translation>
    </message>
    <message>
      <source>&amp;Locate moved files…</source>
      <translation>&amp;Vyhľadať presunuté súbory…</translation>
    </message>
    <message>
      <source>&amp;Logo…</source>
      <translation>&amp;Logo…</translation>
    </message>
    <message>
      <source>&amp;Map</source>
      <translation>&amp;Mapa</translation>
    </message>
    <message>
      <source>&amp;New project</source>
      <translation>&amp;Nový projekt</translation>
    </message>
    <message>
      <source>&amp;Next corner</source>
      <translation>&amp;Nasledujúci vrchol</translation>
    </message>
    <message>
      <source>&amp;Notes</source>
      <translation>Poz&amp;námky</translation>
    </message>
    <message>
      <source>&amp;Open project…</source>
      <translation>&amp;Otvoriť projekt…</translation>
    </message>
    <message>
      <source>&amp;Over</source>
      <translation>Po&amp;dklad</translation>
    </message>
    <message>
      <source>&amp;Previous corner</source>
      <translation>&amp;Predchádzajúci vrchol</translation>
    </message>
    <message>
      <source>&amp;Propose</source>
      <translation>&amp;Navrhnúť</translation>
    </message>
    <message>
      <source>&amp;Quantity</source>
      <translation>&amp;Veličina</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>U&amp;končiť</translation>
    </message>
    <message>
      <source>&amp;Read the files again</source>
      <translation>Načítať súbory &amp;znova</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>&amp;Zopakovať</translation>
    </message>
    <message>
      <source>&amp;Remove from the project</source>
      <translation>&amp;Odstrániť z projektu</translation>
    </message>
    <message>
      <source>&amp;Save mask…</source>
      <translation>Uložiť &amp;masku…</translation>
    </message>
    <message>
      <source>&amp;Save project</source>
      <translation>Uložiť &amp;projekt</translation>
    </message>
    <message>
      <source>&amp;Save…</source>
      <translation>&amp;Uložiť…</translation>
    </message>
    <message>
      <source>&amp;Sections</source>
      <translation>Č&amp;asti</translation>
    </message>
    <message>
      <source>&amp;Shortcuts</source>
      <translation>&amp;Klávesové skratky</translation>
    </message>
    <message>
      <source>&amp;Signal</source>
      <translation>S&amp;ignál</translation>
    </message>
    <message>
      <source>&amp;System</source>
      <translation>Podľa s&amp;ystému</translation>
    </message>
    <message>
      <source>&amp;Trace</source>
      <translation>&amp;Obkresliť</translation>
    </message>
    <message>
      <source>&amp;Try the demo site</source>
      <translation>Vyskúšať &amp;ukážkové stanovisko</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>Vrá&amp;tiť</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Zobraziť</translation>
    </message>
    <message>
      <source>&amp;Waves…</source>
      <translation>&amp;Vlny…</translation>
    </message>
    <message>
      <source>(default %1)</source>
      <translation>(predvolene %1)</translation>
    </message>
    <message>
      <source>, shift %1, limit %2</source>
      <translation>, posun %1, medza %2</translation>
    </message>
    <message>
      <source>--%1 has no effect on the estimator auto. Add --estimator cells or congruent.</source>
      <translation>--%1 nemá vplyv na metódu odhadu auto. Pridajte --estimator cells alebo congruent.</translation>
    </message>
    <message>
      <source>--%1 takes %2, not "%3".</source>
      <translation>--%1 vyžaduje %2, nie „%3“.</translation>
    </message>
    <message>
      <source>--calibrate-from must lie before --calibrate-until.</source>
      <translation>--calibrate-from musí byť pred --calibrate-until.</translation>
    </message>
    <message>
      <source>--clean needs --out, a folder for the cleaned RINEX.</source>
      <translation>--clean vyžaduje --out, priečinok pre vyčistený RINEX.</translation>
    </message>
    <message>
      <source>--describe takes markdown, man or bash, not "%1".</source>
      <translation>--describe prijíma markdown, man alebo bash, nie „%1“.</translation>
    </message>
    <message>
      <source>--download gets these from public archives: %1.</source>
      <translation>--download získa z verejných archívov toto: %1.</translation>
    </message>
    <message>
      <source>--from must lie before --to.</source>
      <translation>--from musí byť pred --to.</translation>
    </message>
    <message>
      <source>--greatest-height must lie at least 1 m above --least-height.</source>
      <translation>--greatest-height musí byť aspoň 1 m nad --least-height.</translation>
    </message>
    <message>
      <source>--page takes one of %1, not "%2".</source>
      <translation>--page prijíma jednu z hodnôt %1, nie „%2“.</translation>
    </message>
    <message>
      <source>--reflect-to must lie at least 2° above --reflect-from.</source>
      <translation>--reflect-to musí byť aspoň 2° nad --reflect-from.</translation>
    </message>
    <message>
      <source>1° cells from a PRIDE mhm file</source>
      <translation>bunky 1° zo súboru PRIDE mhm</translation>
    </message>
    <message>
      <source>5 to 30°, %1 clear arcs</source>
      <translation>5 až 30°, zreteľné oblúky: %1</translation>
    </message>
    <message>
      <source>5 to 30°, all arcs</source>
      <translation>5 až 30°, všetky oblúky</translation>
    </message>
    <message>
      <source>5% (s)</source>
      <translation>5% (s)</translation>
    </message>
    <message>
      <source>90° less half the field of view across that circle: 0 for a lens of 180°.</source>
      <translation>90° mínus polovica zorného poľa cez tento kruh: 0 pre objektív so 180°.</translation>
    </message>
    <message>
      <source>95% (s)</source>
      <translation>95% (s)</translation>
    </message>
    <message>
      <source>A .pdf or .html file, or a folder for both.</source>
      <translation>Súbor .pdf alebo .html, prípadne priečinok pre oba.</translation>
    </message>
    <message>
      <source>A CSV file for the filtered series.</source>
      <translation>Súbor CSV pre filtrovaný rad.</translation>
    </message>
    <message>
      <source>A CSV grid, PRIDE's mhm file, an ANTEX entry, or Skyglint's own map. auto goes by the file's name: .csv, mhm_, .atx or .skymap.</source>
      <translation>Mriežka CSV, súbor mhm programu PRIDE, záznam ANTEX alebo vlastná mapa programu Skyglint. auto sa riadi názvom súboru: .csv, mhm_, .atx alebo .skymap.</translation>
    </message>
    <message>
      <source>A Hatanaka epoch should start here, but a line is damaged, added or lost. Epochs build on each other, so all up to the next fresh start is left out. Fetch the file again.</source>
      <translation>Tu by sa mala začínať epocha Hatanaka, ale riadok je poškodený, navyše alebo chýba. Epochy na seba nadväzujú, preto sa všetko po ďalší nový začiatok vynechá. Získajte súbor znova.</translation>
    </message>
    <message>
      <source>A baseline needs a second receiver nearby that observed at the same time. Add its RINEX files.</source>
      <translation>Základnica vyžaduje druhý prijímač v blízkosti, ktorý meral v rovnakom čase. Pridajte jeho súbory RINEX.</translation>
    </message>
    <message>
      <source>A baseline needs two receivers, and the files hold only %1. Add the observations of a base nearby, best within 500 m.</source>
      <translation>Základnica vyžaduje dva prijímače a súbory obsahujú len %1. Pridajte observácie blízkej bázy, najlepšie do 500 m.</translation>
    </message>
    <message>
      <source>A block is %1 min of a satellite below %2°. It is affected if most of its ionosphere-free double differences have an SD above %3 mm and correlate by %4 or more. A station is affected from %5% of its blocks on, if those are three or more.</source>
      <translation>Blok je %1 min družice pod %2°. Je ovplyvnený, ak má väčšina jeho bezionosférických dvojitých diferencií smerodajnú odchýlku nad %3 mm a koreláciu aspoň %4. Stanica je ovplyvnená od %5% svojich blokov, ak sú aspoň tri.</translation>
    </message>
    <message>
      <source>A cell of the sky is bad if a phase slips this often in an hour of tracking.</source>
      <translation>Bunka oblohy je zlá, ak v nej za hodinu sledovania nastane toľko fázových skokov.</translation>
    </message>
    <message>
      <source>A cell of the sky is bad if its SNR lies this far below the station's median at that elevation.</source>
      <translation>Bunka oblohy je zlá, ak je jej SNR o toľko pod mediánom stanice v danej elevácii.</translation>
    </message>
    <message>
      <source>A cell of the sky is bad if its code multipath is this many times the station's median at that elevation.</source>
      <translation>Bunka oblohy je zlá, ak je jej viaccestné šírenie kódu takýmto násobkom mediánu stanice v danej elevácii.</translation>
    </message>
    <message>
      <source>A cell of the sky is blocked if this much of its expected phase is missing.</source>
      <translation>Bunka oblohy je zatienená, ak v nej chýba takýto podiel očakávanej fázy.</translation>
    </message>
    <message>
      <source>A cell of the sky is detected when this share of the blocks that cross it is affected.</source>
      <translation>Bunka oblohy je detegovaná, ak je ovplyvnený tento podiel blokov, ktoré ňou prechádzajú.</translation>
    </message>
    <message>
      <source>A cell with fewer residuals is left empty. If not given: 1 for fixed cells; for congruent cells it follows from the significance level, and is 15 at 0.05.</source>
      <translation>Bunka s menším počtom rezíduí zostane prázdna. Ak nie je zadaný: 1 pre pevné bunky; pre zhodné bunky vyplýva z hladiny významnosti a pri 0,05 je 15.</translation>
    </message>
    <message>
      <source>A clean site with the same type of receiver and antenna. By default a saved calibration among the files, or else the station itself.</source>
      <translation>Čisté stanovisko s rovnakým typom prijímača a antény. Predvolene uložená kalibrácia spomedzi súborov, inak samotná stanica.</translation>
    </message>
    <message>
      <source>A coordinate list may hold %1 stations. Leave out those that are not needed.</source>
      <translation>Najväčší počet staníc v zozname súradníc je %1. Vynechajte tie, ktoré nie sú potrebné.</translation>
    </message>
    <message>
      <source>A corrected value of this epoch is too large for RINEX. Check the correction.</source>
      <translation>Korigovaná hodnota tejto epochy je pre RINEX priveľká. Skontrolujte korekciu.</translation>
    </message>
    <message>
      <source>A difference needs two maps, and the files hold %1. Give two .skymap files.</source>
      <translation>Rozdiel vyžaduje dve mapy a ich počet v súboroch je %1. Zadajte dva súbory .skymap.</translation>
    </message>
    <message>
      <source>A file for the residuals, which other commands read: CSV, or without loss if it ends in .skyres.</source>
      <translation>Súbor pre rezíduá, ktorý čítajú ostatné príkazy: CSV, alebo bezstratový, ak sa končí na .skyres.</translation>
    </message>
    <message>
      <source>A file that holds no usable observations was joined on here, and is left out. Give it as a file of its own.</source>
      <translation>Tu bol pripojený súbor bez použiteľných observácií a vynechá sa. Zadajte ho ako samostatný súbor.</translation>
    </message>
    <message>
      <source>A folder for copies of the files, which otherwise stay in the cache.</source>
      <translation>Priečinok pre kópie súborov, ktoré inak zostanú vo vyrovnávacej pamäti.</translation>
    </message>
    <message>
      <source>A folder for tables and figures, and with --correct for maps and RINEX.</source>
      <translation>Priečinok pre tabuľky a obrázky, s --correct aj pre mapy a RINEX.</translation>
    </message>
    <message>
      <source>A folder for the cleaned RINEX, the calibration, the tables and the figures.</source>
      <translation>Priečinok pre vyčistený RINEX, kalibráciu, tabuľky a obrázky.</translation>
    </message>
    <message>
      <source>A folder for the corrected files, the tables and the figures.</source>
      <translation>Priečinok pre korigované súbory, tabuľky a obrázky.</translation>
    </message>
    <message>
      <source>A folder for the corrected files.</source>
      <translation>Priečinok pre korigované súbory.</translation>
    </message>
    <message>
      <source>A folder for the figures and for the tables of waves, blocks, alarms and the simulated step.</source>
      <translation>Priečinok pre obrázky a pre tabuľky vĺn, blokov, alarmov a simulovaného skoku.</translation>
    </message>
    <message>
      <source>A folder for the figures.</source>
      <translation>Priečinok pre obrázky.</translation>
    </message>
    <message>
      <source>A folder for the files.</source>
      <translation>Priečinok pre súbory.</translation>
    </message>
    <message>
      <source>A folder for the map and the figures.</source>
      <translation>Priečinok pre mapu a obrázky.</translation>
    </message>
    <message>
      <source>A folder for the map of the last days, the tables and the figures.</source>
      <translation>Priečinok pre mapu z posledných dní, tabuľky a obrázky.</translation>
    </message>
    <message>
      <source>A folder for the mask files, tables, figures and cleaned RINEX.</source>
      <translation>Priečinok pre súbory masky, tabuľky, obrázky a vyčistený RINEX.</translation>
    </message>
    <message>
      <source>A folder for the tables and the figures.</source>
      <translation>Priečinok pre tabuľky a obrázky.</translation>
    </message>
    <message>
      <source>A folder for the tables, as CSV, and the figures. Or a file that ends in .skyqc, for counts that a later run merges.</source>
      <translation>Priečinok pre tabuľky vo formáte CSV a obrázky. Alebo súbor končiaci sa na .skyqc pre počty, ktoré zlúči neskorší beh.</translation>
    </message>
    <message>
      <source>A gain is 1 − RMS after / RMS before, on the same observations. It is held out if the map has not seen them; otherwise it is in-sample, and flatters the map.</source>
      <translation>Zlepšenie je 1 − RMS po / RMS pred na tých istých observáciách. Ak ich mapa nevidela, ide o zlepšenie na nezávislých údajoch; inak je na kalibračných údajoch a mapu prikrášľuje.</translation>
    </message>
    <message>
      <source>A level surface below the antenna makes the SNR of a rising or setting satellite oscillate, at a rate set by its depth (Rost and Wanninger 2009). The depth is the peak of each arc's Lomb-Scargle periodogram; arcs that agree in depth and azimuth form a surface.</source>
      <translation>Vodorovná plocha pod anténou spôsobuje kmitanie SNR vychádzajúcej alebo zapadajúcej družice s frekvenciou danou jej hĺbkou (Rost and Wanninger 2009). Hĺbku udáva vrchol Lombovho-Scarglovho periodogramu každého oblúka; oblúky zhodné v hĺbke a azimute tvoria plochu.</translation>
    </message>
    <message>
      <source>A map holds only for the antenna and the surroundings that it was made with.</source>
      <translation>Mapa platí len pre anténu a okolie, s ktorými vznikla.</translation>
    </message>
    <message>
      <source>A map of %1 cannot be split between its two phases, so it corrects nothing. Calibrate the phases themselves.</source>
      <translation>Mapu pre %1 nemožno rozdeliť medzi jej dve fázy, preto nič nekoriguje. Kalibrujte samotné fázy.</translation>
    </message>
    <message>
      <source>A map of earlier days can be tried only with two days or more, and these residuals hold one. Add further days.</source>
      <translation>Mapu zo skorších dní možno vyskúšať len s aspoň dvoma dňami a tieto rezíduá obsahujú jeden. Pridajte ďalšie dni.</translation>
    </message>
    <message>
      <source>A map of one day gains %1 in the next day's %2 residuals of %3.</source>
      <translation>Mapa z jedného dňa zlepší rezíduá %2 stanice %3 v nasledujúci deň o %1.</translation>
    </message>
    <message>
      <source>A map of the triple combination cannot be split among its three phases, so it corrects nothing. Calibrate with a base, or correct the phases from their SNR.</source>
      <translation>Mapu trojfrekvenčnej kombinácie nemožno rozdeliť medzi jej tri fázy, preto nič nekoriguje. Kalibrujte s bázou alebo korigujte fázy z ich SNR.</translation>
    </message>
    <message>
      <source>A mask is measured only on the observations that it keeps, so its count is lower.</source>
      <translation>Maska sa hodnotí len na observáciách, ktoré ponechá, preto má nižší počet.</translation>
    </message>
    <message>
      <source>A mask names the directions whose observations are left out. A proposed mask covers the bad sectors of the site-quality check, taken down to the horizon.</source>
      <translation>Maska určuje smery, z ktorých sa observácie vynechajú. Navrhnutá maska pokrýva zlé sektory z kontroly kvality stanoviska, predĺžené až po horizont.</translation>
    </message>
    <message>
      <source>A network needs at least %1 stations that observed at the same time, and five or more are better. The files hold %2: add at least %3 more.</source>
      <translation>Sieť vyžaduje stanice, ktoré merali v rovnakom čase, najmenej %1, lepšie päť a viac. Počet v súboroch je %2: pridajte ešte aspoň %3.</translation>
    </message>
    <message>
      <source>A network needs at least %1 stations within %2 km of one of them. Add nearer stations, or raise the reach (--network-reach).</source>
      <translation>Sieť vyžaduje stanice (aspoň %1) do %2 km od jednej z nich. Pridajte bližšie stanice alebo zväčšite dosah (--network-reach).</translation>
    </message>
    <message>
      <source>A network's corrections are judged by the ionosphere-free phase. Add it to the chosen signals, such as G:IF, or choose none.</source>
      <translation>Korekcie siete sa hodnotia podľa bezionosférickej fázy. Pridajte ju medzi zvolené signály, napríklad G:IF, alebo nezvoľte žiadne.</translation>
    </message>
    <message>
      <source>A network's residuals cannot be stored for merging, since its detected cells depend on all days. Calibrate each station in a run of its own, or write a CSV file.</source>
      <translation>Rezíduá siete nemožno uložiť na zlúčenie, lebo jej detegované bunky závisia od všetkých dní. Kalibrujte každú stanicu v samostatnom behu alebo zapíšte súbor CSV.</translation>
    </message>
    <message>
      <source>A new map is fitted, as that among the files cannot be tried. %1</source>
      <translation>Odhadne sa nová mapa, pretože zadanú nemožno vyskúšať. %1</translation>
    </message>
    <message>
      <source>A picture within an archive is not read. Unpack it.</source>
      <translation>Snímka v archíve sa nenačíta. Rozbaľte ju.</translation>
    </message>
    <message>
      <source>A project within a folder or an archive is not opened. To open it, give the project's own file.</source>
      <translation>Projekt v priečinku alebo archíve sa neotvára. Ak ho chcete otvoriť, zadajte priamo súbor projektu.</translation>
    </message>
    <message>
      <source>A reflection changes the signal strength (SNR) differently on each frequency. A record is flagged if the differences between frequencies depart from their calibration by more than a threshold t, which depends on the elevation (Strode and Groves 2016; Špánik 2021).</source>
      <translation>Odraz mení silu signálu (SNR) na každej frekvencii inak. Záznam sa označí, ak sa rozdiely medzi frekvenciami odchyľujú od kalibrácie o viac ako prah t, ktorý závisí od elevácie (Strode and Groves 2016; Špánik 2021).</translation>
    </message>
    <message>
      <source>A reflector is clear if its peak is this many times the periodogram's mean.</source>
      <translation>Odrazová plocha je zreteľná, ak je jej vrchol takýmto násobkom priemeru periodogramu.</translation>
    </message>
    <message>
      <source>A residual file has no SNR: this needs the RINEX files.</source>
      <translation>Súbor rezíduí nemá SNR: vyžaduje to súbory RINEX.</translation>
    </message>
    <message>
      <source>A residual file has no position to find repeat times from: this needs the RINEX files.</source>
      <translation>Súbor rezíduí nemá polohu, z ktorej by sa určili doby opakovania: vyžaduje to súbory RINEX.</translation>
    </message>
    <message>
      <source>A residual is a code less a combination of two phases that cancels range, clocks and ionosphere (Estey and Meertens 1999), with the mean of each unbroken arc removed. It holds the multipath and noise of the code, and says nothing of the phase.</source>
      <translation>Rezíduum je kód mínus kombinácia dvoch fáz, ktorá vylúči vzdialenosť, hodiny a ionosféru (Estey and Meertens 1999), po odčítaní priemeru každého neprerušeného oblúka. Obsahuje viaccestné šírenie a šum kódu a o fáze nehovorí nič.</translation>
    </message>
    <message>
      <source>A residual is a combination of three phases that cancels range, clocks and ionosphere. It mixes the multipath of the three, so it diagnoses a site but cannot correct one phase.</source>
      <translation>Rezíduum je kombinácia troch fáz, ktorá vylúči vzdialenosť, hodiny a ionosféru. Mieša viaccestné šírenie všetkých troch, takže stanovisko diagnostikuje, ale jednotlivú fázu korigovať nedokáže.</translation>
    </message>
    <message>
      <source>A rover beside a steel wall, and a base 100 m away. See the wall on the sky, and what a map gains on a day that it has not seen.</source>
      <translation>Rover pri oceľovej stene a báza vzdialená 100 m. Pozrite si stenu na oblohe a zlepšenie, ktoré mapa prinesie v deň, ktorý nevidela.</translation>
    </message>
    <message>
      <source>A row of an elevation mask holds an azimuth from 0 to 360, not below the one before, and an elevation from 0 to 90. Mend this row.</source>
      <translation>Riadok elevačnej masky obsahuje azimut od 0 do 360, nie menší ako predchádzajúci, a eleváciu od 0 do 90. Opravte tento riadok.</translation>
    </message>
    <message>
      <source>A sector is bad where four or more adjoining cells of 10° by 5° reach %1, %2, %3, or %4. Usual is the station's median at that elevation.</source>
      <translation>Sektor je zlý, ak aspoň štyri susediace bunky 10° × 5° dosiahnu niektorú z hodnôt: %1, %2, %3 alebo %4. Bežná hodnota je medián stanice v danej elevácii.</translation>
    </message>
    <message>
      <source>A signal is named by its system (G GPS, R GLONASS, E Galileo, C BeiDou) and its type (L phase, C or P code, S signal strength, IF ionosphere-free phase). Held-out data took no part in making the correction that is tried on it; an in-sample figure flatters.</source>
      <translation>Signál je pomenovaný podľa systému (G GPS, R GLONASS, E Galileo, C BeiDou) a typu (L fáza, C alebo P kód, S sila signálu, IF bezionosférická fáza). Nezávislé údaje sa nepodieľali na tvorbe korekcie, ktorá sa na nich skúša; výsledok na kalibračných údajoch je prikrášlený.</translation>
    </message>
    <message>
      <source>A simulated step needs blocks after the reference</source>
      <translation>Simulovaný skok vyžaduje bloky po referencii</translation>
    </message>
    <message>
      <source>A site is clean up to %1 m of code multipath, %2 of observations missing and %3 slip per hour and phase, with no bad sector; it is poor above %4 m, %5, %6 slips or %7 of bad sky.</source>
      <translation>Stanovisko je čisté do %1 m viaccestného šírenia kódu, %2 chýbajúcich observácií a počtu fázových skokov %3 za hodinu a fázu, bez zlého sektora; nevyhovujúce je nad %4 m, %5, počtom skokov %6 alebo %7 zlej oblohy.</translation>
    </message>
    <message>
      <source>A station is affected when this share of its blocks is.</source>
      <translation>Stanica je ovplyvnená, ak je ovplyvnený tento podiel jej blokov.</translation>
    </message>
    <message>
      <source>A station needs a name and a place on the Earth: X, Y and Z in metres, or latitude, longitude and height. Write them as plain numbers, with no units and no grouping of digits.</source>
      <translation>Stanica musí mať názov a miesto na Zemi: X, Y a Z v metroch alebo šírku, dĺžku a výšku. Zapíšte ich ako obyčajné čísla bez jednotiek a bez zoskupovania číslic.</translation>
    </message>
    <message>
      <source>A step from one day to the next points to a change at the site.</source>
      <translation>Skok z jedného dňa na druhý ukazuje na zmenu na stanovisku.</translation>
    </message>
    <message>
      <source>A table of residuals needs the columns time, station, satellite, signal, azimuth_deg, elevation_deg and residual_m. Add those that it lacks.</source>
      <translation>Tabuľka rezíduí vyžaduje stĺpce time, station, satellite, signal, azimuth_deg, elevation_deg a residual_m. Doplňte chýbajúce.</translation>
    </message>
    <message>
      <source>A title for figures, in which {title} stands for the figure's own.</source>
      <translation>Názov obrázkov, v ktorom {title} zastupuje vlastný názov obrázka.</translation>
    </message>
    <message>
      <source>A wall %1 m away</source>
      <translation>Stena vo vzdialenosti %1 m</translation>
    </message>
    <message>
      <source>A wall %1 m away at azimuth %2°</source>
      <translation>Stena vo vzdialenosti %1 m v azimute %2°</translation>
    </message>
    <message>
      <source>A wall shows twice: it blocks the sky behind it, and reflects the satellites opposite. The limits of the verdict are Skyglint's own.</source>
      <translation>Stena sa prejaví dvakrát: zakrýva oblohu za sebou a odráža signály protiľahlých družíc. Medze hodnotenia sú vlastné medze programu Skyglint.</translation>
    </message>
    <message>
      <source>A wrong position or antenna height can pass for multipath. Over long baselines the ionosphere hides the multipath of L1 and L2 alone, so the gain lies in their combinations.</source>
      <translation>Nesprávna poloha alebo výška antény sa môže javiť ako viaccestné šírenie. Na dlhých základniciach ionosféra prekrýva viaccestné šírenie samotných L1 a L2, preto sa zlepšenie prejaví v ich kombináciách.</translation>
    </message>
    <message>
      <source>ALARM %1 (quiet blocks that exceed: %2)</source>
      <translation>ALARM %1 (pokojné bloky nad medzou: %2)</translation>
    </message>
    <message>
      <source>ANTEX entry</source>
      <translation>Záznam ANTEX</translation>
    </message>
    <message>
      <source>About Skyglint</source>
      <translation>O programe Skyglint</translation>
    </message>
    <message>
      <source>Add &amp;files…</source>
      <translation>Pridať &amp;súbory…</translation>
    </message>
    <message>
      <source>Add a RINEX navigation file or an SP3 file of each day. Receivers write navigation files, and the IGS's data centres keep both kinds (BRDC, SP3).</source>
      <translation>Pridajte pre každý deň navigačný súbor RINEX alebo súbor SP3. Navigačné súbory zapisujú prijímače a dátové centrá IGS uchovávajú oba druhy (BRDC, SP3).</translation>
    </message>
    <message>
      <source>Add a fol&amp;der…</source>
      <translation>Pri&amp;dať priečinok…</translation>
    </message>
    <message>
      <source>Add a folder</source>
      <translation>Pridať priečinok</translation>
    </message>
    <message>
      <source>Add another .skymap file to subtract it from the map that is shown.</source>
      <translation>Pridajte ďalší súbor .skymap, ktorý sa odčíta od zobrazenej mapy.</translation>
    </message>
    <message>
      <source>Add clock files with an interval of 30 s.</source>
      <translation>Pridajte súbory hodín s intervalom 30 s.</translation>
    </message>
    <message>
      <source>Add files</source>
      <translation>Pridať súbory</translation>
    </message>
    <message>
      <source>Add files that they recorded at the same time.</source>
      <translation>Pridajte súbory, ktoré zaznamenali v rovnakom čase.</translation>
    </message>
    <message>
      <source>Add observations and orbits to see how many of them the mask hides.</source>
      <translation>Pridajte observácie a dráhy, aby ste videli, koľko z nich maska zakrýva.</translation>
    </message>
    <message>
      <source>Add observations and their orbits to see what it gains.</source>
      <translation>Pridajte observácie a ich dráhy, aby ste videli, aké zlepšenie prináša.</translation>
    </message>
    <message>
      <source>Add precise orbits (SP3) and clocks of that day.</source>
      <translation>Pridajte presné dráhy (SP3) a hodiny z toho dňa.</translation>
    </message>
    <message>
      <source>Add the IGS antenna file that the orbits were made with.</source>
      <translation>Pridajte súbor antén IGS, s ktorým boli dráhy vytvorené.</translation>
    </message>
    <message>
      <source>Add the RINEX observation files of your receivers: plain, Hatanaka or compressed. A receiver's own software converts its logs to RINEX.</source>
      <translation>Pridajte observačné súbory RINEX zo svojich prijímačov: obyčajné, Hatanaka alebo komprimované. Záznamy prijímača prevedie na RINEX jeho vlastný softvér.</translation>
    </message>
    <message>
      <source>Add the observations of a base to see what cleaning does to coordinates.</source>
      <translation>Ak chcete vidieť vplyv čistenia na súradnice, pridajte observácie bázy.</translation>
    </message>
    <message>
      <source>Add the obstructions in the picture among the files to the mask.</source>
      <translation>Pridať do masky prekážky zo snímky, ktorá je medzi súbormi.</translation>
    </message>
    <message>
      <source>Add the sky in which the station has trouble, or tracks nothing, to the mask.</source>
      <translation>Pridať do masky časť oblohy, v ktorej má stanica problémy alebo nič nesleduje.</translation>
    </message>
    <message>
      <source>Addresses:</source>
      <translation>Adresy:</translation>
    </message>
    <message>
      <source>Adjusting the network</source>
      <translation>Vyrovnanie siete</translation>
    </message>
    <message>
      <source>Affected</source>
      <translation>Ovplyvnené</translation>
    </message>
    <message>
      <source>Affected: %1 of the SDs exceed %2 mm, and %3 of the correlations reach %4.</source>
      <translation>Ovplyvnený: %1 smerodajných odchýlok prekračuje %2 mm a %3 korelácií dosahuje %4.</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Po</translation>
    </message>
    <message>
      <source>After (mm)</source>
      <translation>Po (mm)</translation>
    </message>
    <message>
      <source>After a [NAME], the keys are grade, from, until, orbits, clocks, navigation and antennas.</source>
      <translation>Za [NÁZOV] sú kľúčmi grade, from, until, orbits, clocks, navigation a antennas.</translation>
    </message>
    <message>
      <source>Against the network, its phase has multipath: %1 of %2 blocks are affected (%3).</source>
      <translation>Voči sieti vykazuje jej fáza viaccestné šírenie: ovplyvnené bloky %1 z %2 (%3).</translation>
    </message>
    <message>
      <source>Against the network, its phase is clean: %1 of %2 blocks are affected (%3).</source>
      <translation>Voči sieti je jej fáza čistá: ovplyvnené bloky %1 z %2 (%3).</translation>
    </message>
    <message>
      <source>Age</source>
      <translation>Vek</translation>
    </message>
    <message>
      <source>Age (days)</source>
      <translation>Vek (dni)</translation>
    </message>
    <message>
      <source>Age of the map (days)</source>
      <translation>Vek mapy (dni)</translation>
    </message>
    <message>
      <source>Alarm level</source>
      <translation>Hladina alarmu</translation>
    </message>
    <message>
      <source>Alarm:</source>
      <translation>Alarm:</translation>
    </message>
    <message>
      <source>Alarms, with the false ones measured on the reference</source>
      <translation>Alarmy, s falošnými zistenými na referencii</translation>
    </message>
    <message>
      <source>Aligning the picture</source>
      <translation>Orientovanie snímky</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Všetky</translation>
    </message>
    <message>
      <source>All (%)</source>
      <translation>Všetky (%)</translation>
    </message>
    <message>
      <source>All are tried on %1 to %2. Maps and the sidereal filter learn only from what lies before; the SNR correction sees no phase.</source>
      <translation>Všetky sa skúšajú na období %1 až %2. Mapy a siderický filter sa učia len z toho, čo mu predchádza; korekcia zo SNR fázu nevidí.</translation>
    </message>
    <message>
      <source>All neighbours of %1 are affected on %2, so the residuals hold some of their multipath. Add clean stations.</source>
      <translation>Všetci susedia stanice %1 sú dňa %2 ovplyvnení, preto rezíduá obsahujú časť ich viaccestného šírenia. Pridajte čisté stanice.</translation>
    </message>
    <message>
      <source>All remedies are tried on the same last part of the data. The maps and the sidereal filter learn from the earlier part; the filter subtracts what each satellite showed when it last passed. The SNR correction derives the phase error from the SNR (Rost and Wanninger 2009).</source>
      <translation>Všetky opatrenia sa skúšajú na tej istej poslednej časti údajov. Mapy a siderický filter sa učia zo skoršej časti; filter odčíta to, čo každá družica vykázala pri poslednom prelete. Korekcia zo SNR odvodzuje chybu fázy zo SNR (Rost and Wanninger 2009).</translation>
    </message>
    <message>
      <source>All signals</source>
      <translation>Všetky signály</translation>
    </message>
    <message>
      <source>All signals together</source>
      <translation>Všetky signály spolu</translation>
    </message>
    <message>
      <source>Allow for the bending of low rays in a standard atmosphere, which adds about 0.6% to a height. Never applied to simulated data, whose rays are straight.</source>
      <translation>Zohľadniť ohyb nízkych lúčov v štandardnej atmosfére, čo zväčší výšku asi o 0,6%. Nikdy sa nepoužije na simulované údaje, ktorých lúče sú priame.</translation>
    </message>
    <message>
      <source>Alt with an underlined letter reaches a page's buttons and lists.</source>
      <translation>Alt s podčiarknutým písmenom aktivuje tlačidlá a zoznamy stránky.</translation>
    </message>
    <message>
      <source>Ambiguities</source>
      <translation>Ambiguity</translation>
    </message>
    <message>
      <source>Ambiguities are fixed for %1 of the estimates, against %2 alone.</source>
      <translation>Ambiguity sú fixované pre %1 odhadov, len voči %2.</translation>
    </message>
    <message>
      <source>Ambiguities are fixed for %1 of the estimates, against %2 stations.</source>
      <translation>Ambiguity sú fixované pre %1 odhadov, voči %2 staniciam.</translation>
    </message>
    <message>
      <source>Ambiguities fixed, by baseline</source>
      <translation>Fixované ambiguity podľa základníc</translation>
    </message>
    <message>
      <source>Amplitude</source>
      <translation>Amplitúda</translation>
    </message>
    <message>
      <source>Amplitude (%1)</source>
      <translation>Amplitúda (%1)</translation>
    </message>
    <message>
      <source>Amplitude (V/V)</source>
      <translation>Amplitúda (V/V)</translation>
    </message>
    <message>
      <source>Amplitude (mm)</source>
      <translation>Amplitúda (mm)</translation>
    </message>
    <message>
      <source>Amplitude over trend</source>
      <translation>Amplitúda / trend</translation>
    </message>
    <message>
      <source>An ANTEX entry holds phase, and this map is of %1. Export it as a CSV grid.</source>
      <translation>Záznam ANTEX obsahuje fázu, no táto mapa je pre: %1. Exportujte ju ako mriežku CSV.</translation>
    </message>
    <message>
      <source>An ANTEX file, such as the IGS's igs20.atx, takes the antennas' own patterns out of the residuals. It matters where their types differ.</source>
      <translation>Súbor ANTEX, napríklad igs20.atx od IGS, odstráni z rezíduí vlastné variácie antén. Je to dôležité, ak sa ich typy líšia.</translation>
    </message>
    <message>
      <source>An RTKLIB mask holds only a horizon line, so the parts of regions that have open sky below them are left out of it. A .skymask file keeps them.</source>
      <translation>Maska RTKLIB obsahuje len líniu horizontu, preto sa z nej vynechajú časti oblastí, pod ktorými je voľná obloha. Súbor .skymask ich zachová.</translation>
    </message>
    <message>
      <source>An SNR table has its date only in its name, and this name gives none, so its times count from 1980-01-06. Name it like mchl0100.25.snr66.</source>
      <translation>Tabuľka SNR má dátum len v názve a tento názov ho neuvádza, preto sa jej časy počítajú od 1980-01-06. Nazvite ju podľa vzoru mchl0100.25.snr66.</translation>
    </message>
    <message>
      <source>An SNR table holds no phase to correct. Add the RINEX observations of %1.</source>
      <translation>Tabuľka SNR neobsahuje fázu, ktorú by bolo možné korigovať. Pridajte observácie RINEX stanice %1.</translation>
    </message>
    <message>
      <source>An address may hold no user or password. Choose an archive that needs no login.</source>
      <translation>Adresa nesmie obsahovať používateľa ani heslo. Zvoľte archív, ktorý nevyžaduje prihlásenie.</translation>
    </message>
    <message>
      <source>An address must start with https:// or http://, end in a file's name, and hold no blank.</source>
      <translation>Adresa sa musí začínať na https:// alebo http://, končiť názvom súboru a nesmie obsahovať medzeru.</translation>
    </message>
    <message>
      <source>An alarm needs two blocks after the reference.</source>
      <translation>Alarm vyžaduje dva bloky po referencii.</translation>
    </message>
    <message>
      <source>An empty field keeps what the files say, shown in grey. The position is X, Y, Z in metres, or latitude, longitude and ellipsoidal height, with decimal points. The files are not changed.</source>
      <translation>Prázdne pole ponechá údaj zo súborov, zobrazený sivou. Poloha je X, Y, Z v metroch alebo šírka, dĺžka a elipsoidická výška, s desatinnou bodkou. Súbory sa nemenia.</translation>
    </message>
    <message>
      <source>An epoch should start here, but the line is damaged or lost. All up to the next epoch is left out.</source>
      <translation>Tu by sa mala začínať epocha, ale riadok je poškodený alebo chýba. Všetko po ďalšiu epochu sa vynechá.</translation>
    </message>
    <message>
      <source>An mhm file holds ionosphere-free values, which %1 cannot give. Calibrate with PPP, or with both carriers of a system.</source>
      <translation>Súbor mhm obsahuje bezionosférické hodnoty, ktoré z %1 nemožno získať. Kalibrujte pomocou PPP alebo s oboma nosnými vlnami systému.</translation>
    </message>
    <message>
      <source>An ordinary lens does not reach the horizon. Give the elevation at the radius (--photo-edge): 90° less half the field of view.</source>
      <translation>Bežný objektív nedosiahne po horizont. Zadajte eleváciu na polomere (--photo-edge): 90° mínus polovica zorného poľa.</translation>
    </message>
    <message>
      <source>An orthographic lens sees nothing below the horizon. Give an elevation at the radius (--photo-edge) of at least 0°.</source>
      <translation>Ortografický objektív nevidí nič pod horizontom. Zadajte eleváciu na polomere (--photo-edge) aspoň 0°.</translation>
    </message>
    <message>
      <source>Antenna</source>
      <translation>Anténa</translation>
    </message>
    <message>
      <source>Antenna calibrations</source>
      <translation>Kalibrácie antén</translation>
    </message>
    <message>
      <source>Antenna height</source>
      <translation>Výška antény</translation>
    </message>
    <message>
      <source>Antenna serial number</source>
      <translation>Výrobné číslo antény</translation>
    </message>
    <message>
      <source>Antenna type</source>
      <translation>Typ antény</translation>
    </message>
    <message>
      <source>Antenna: %1</source>
      <translation>Anténa: %1</translation>
    </message>
    <message>
      <source>Antennas</source>
      <translation>Antény</translation>
    </message>
    <message>
      <source>Anubis quality report</source>
      <translation>Správa o kvalite Anubis</translation>
    </message>
    <message>
      <source>Anubis's block means removed</source>
      <translation>po odčítaní priemerov blokov Anubis</translation>
    </message>
    <message>
      <source>Applying the correction</source>
      <translation>Zavádzanie korekcie</translation>
    </message>
    <message>
      <source>Approximate position</source>
      <translation>Približná poloha</translation>
    </message>
    <message>
      <source>Arc&amp;hives…</source>
      <translation>Arc&amp;hívy…</translation>
    </message>
    <message>
      <source>Archive</source>
      <translation>Archív</translation>
    </message>
    <message>
      <source>Archives</source>
      <translation>Archívy</translation>
    </message>
    <message>
      <source>Arcs</source>
      <translation>Oblúky</translation>
    </message>
    <message>
      <source>Arcs fixed</source>
      <translation>Fixované oblúky</translation>
    </message>
    <message>
      <source>Are these coordinates in metres or in millimetres? The header does not say. Set the unit (--coordinate-unit) to m, cm or mm.</source>
      <translation>Sú tieto súradnice v metroch alebo v milimetroch? Hlavička to neuvádza. Nastavte jednotku (--coordinate-unit) na m, cm alebo mm.</translation>
    </message>
    <message>
      <source>Around</source>
      <translation>Okolie</translation>
    </message>
    <message>
      <source>Arrows</source>
      <translation>Šípky</translation>
    </message>
    <message>
      <source>As &amp;%1…</source>
      <translation>Ako &amp;%1…</translation>
    </message>
    <message>
      <source>As read: %1 epochs, %2 s apart</source>
      <translation>Načítané: počet epoch %1, interval %2 s</translation>
    </message>
    <message>
      <source>At %1 km the baseline is long for this method: the residuals hold atmosphere as well as multipath. A base within about 500 m is best.</source>
      <translation>Základnica %1 km je pre túto metódu dlhá: rezíduá obsahujú okrem viaccestného šírenia aj vplyv atmosféry. Najlepšia je báza približne do 500 m.</translation>
    </message>
    <message>
      <source>At %1 more places: %2</source>
      <translation>Na ďalších miestach (%1): %2</translation>
    </message>
    <message>
      <source>At a clean site, multipath falls steadily with elevation.</source>
      <translation>Na čistom stanovisku viaccestné šírenie s eleváciou plynule klesá.</translation>
    </message>
    <message>
      <source>At a clean site, signal strength rises smoothly with elevation.</source>
      <translation>Na čistom stanovisku sila signálu s eleváciou plynule rastie.</translation>
    </message>
    <message>
      <source>Author</source>
      <translation>Autor</translation>
    </message>
    <message>
      <source>Auto map</source>
      <translation>Automatická mapa</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <source>Azimuth %1°
Elevation %2°</source>
      <translation>Azimut %1°
Elevácia %2°</translation>
    </message>
    <message>
      <source>Azimuth %1°, elevation %2°
%3: %4</source>
      <translation>Azimut %1°, elevácia %2°
%3: %4</translation>
    </message>
    <message>
      <source>Azimuth (°)</source>
      <translation>Azimut (°)</translation>
    </message>
    <message>
      <source>Azimuths, clockwise, and their heights in metres: 15-105:7.2,285-340:1.5. Other arcs take the one height if it is given, and else stay untouched.</source>
      <translation>Azimuty v smere hodinových ručičiek a ich výšky v metroch: 15-105:7.2,285-340:1.5. Ostatné oblúky použijú jednotnú výšku, ak je zadaná, inak zostanú bez zmeny.</translation>
    </message>
    <message>
      <source>Bad</source>
      <translation>Zlá</translation>
    </message>
    <message>
      <source>Bad sector</source>
      <translation>Zlý sektor</translation>
    </message>
    <message>
      <source>Bad sky (%)</source>
      <translation>Zlá obloha (%)</translation>
    </message>
    <message>
      <source>Base</source>
      <translation>Báza</translation>
    </message>
    <message>
      <source>Base %1</source>
      <translation>Báza %1</translation>
    </message>
    <message>
      <source>Baseline, marker to marker</source>
      <translation>Základnica z bodu na bod</translation>
    </message>
    <message>
      <source>Baselines and positions are mixed in this file. Split it here.</source>
      <translation>V tomto súbore sú zmiešané základnice a polohy. Rozdeľte ho na tomto mieste.</translation>
    </message>
    <message>
      <source>Baselines of %1</source>
      <translation>Základnice stanice %1</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Pred</translation>
    </message>
    <message>
      <source>Before (mm)</source>
      <translation>Pred (mm)</translation>
    </message>
    <message>
      <source>Before and after cleaning, same epochs · %1 of %2 epochs lost</source>
      <translation>Pred čistením a po ňom, tie isté epochy · stratené epochy: %1 z %2</translation>
    </message>
    <message>
      <source>Before the filter; Hann window of %1 s.</source>
      <translation>Pred filtrom; Hannovo okno %1 s.</translation>
    </message>
    <message>
      <source>Before the first [NAME], the keys are version, timeout_s, retries and largest_mb.</source>
      <translation>Pred prvým [NÁZOV] sú kľúčmi version, timeout_s, retries a largest_mb.</translation>
    </message>
    <message>
      <source>Best for %1: %2, from %3 to %4 (%5) on held-out data.</source>
      <translation>Najlepšie pre %1: %2, z %3 na %4 (%5) na nezávislých údajoch.</translation>
    </message>
    <message>
      <source>Best.</source>
      <translation>Najlepšie.</translation>
    </message>
    <message>
      <source>Bloc&amp;k</source>
      <translation>Blo&amp;k</translation>
    </message>
    <message>
      <source>Block</source>
      <translation>Blok</translation>
    </message>
    <message>
      <source>Block length</source>
      <translation>Dĺžka bloku</translation>
    </message>
    <message>
      <source>Block start</source>
      <translation>Začiatok bloku</translation>
    </message>
    <message>
      <source>Blocked</source>
      <translation>Zatienenie</translation>
    </message>
    <message>
      <source>Blocked from</source>
      <translation>Zatienené od</translation>
    </message>
    <message>
      <source>Blocks</source>
      <translation>Bloky</translation>
    </message>
    <message>
      <source>Blocks affected (%)</source>
      <translation>Ovplyvnené bloky (%)</translation>
    </message>
    <message>
      <source>Blocks; the SD after is in-sample</source>
      <translation>Bloky; sm. odch. po filtri je na kalibračných údajoch</translation>
    </message>
    <message>
      <source>Builds a correction map and measures its gain on held-out data.</source>
      <translation>Vytvorí korekčnú mapu a zmeria zlepšenie na nezávislých údajoch.</translation>
    </message>
    <message>
      <source>By day</source>
      <translation>Po dňoch</translation>
    </message>
    <message>
      <source>By signal</source>
      <translation>Podľa signálu</translation>
    </message>
    <message>
      <source>C&amp;opy</source>
      <translation>&amp;Kopírovať</translation>
    </message>
    <message>
      <source>CSV</source>
      <translation>CSV</translation>
    </message>
    <message>
      <source>CSV grid</source>
      <translation>Mriežka CSV</translation>
    </message>
    <message>
      <source>Cache</source>
      <translation>Vyrovnávacia pamäť</translation>
    </message>
    <message>
      <source>Calibrate all satellites of a system together, each block apart, or each satellite apart. Blocks come from an ANTEX file or a table.</source>
      <translation>Kalibrovať všetky družice systému spolu, každý blok osobitne alebo každú družicu osobitne. Bloky sa berú zo súboru ANTEX alebo z tabuľky.</translation>
    </message>
    <message>
      <source>Calibrate each affected station and give its held-out gain. With --out, write its map and its corrected RINEX.</source>
      <translation>Kalibrovať každú ovplyvnenú stanicu a uviesť zlepšenie na nezávislých údajoch. S --out zapísať jej mapu a korigovaný RINEX.</translation>
    </message>
    <message>
      <source>Calibrate from</source>
      <translation>Kalibrovať od</translation>
    </message>
    <message>
      <source>Calibrate on</source>
      <translation>Kalibrovať na</translation>
    </message>
    <message>
      <source>Calibrate until</source>
      <translation>Kalibrovať do</translation>
    </message>
    <message>
      <source>Calibrated on %1, %2 to %3, mode %4.</source>
      <translation>Kalibrované na stanici %1, %2 až %3, režim %4.</translation>
    </message>
    <message>
      <source>Calibrated on the tested data, the detector shows what stands out from the rest of the site, not what is bad all round. Removing observations can make positions worse.</source>
      <translation>Ak je detektor kalibrovaný na testovaných údajoch, ukazuje, čo sa vymyká zo zvyšku stanoviska, nie čo je zlé všade. Odstránenie observácií môže polohy zhoršiť.</translation>
    </message>
    <message>
      <source>Calibrating the affected stations</source>
      <translation>Kalibrácia ovplyvnených staníc</translation>
    </message>
    <message>
      <source>Calibration</source>
      <translation>Kalibrácia</translation>
    </message>
    <message>
      <source>Calibration: %1</source>
      <translation>Kalibrácia: %1</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Zrušiť</translation>
    </message>
    <message>
      <source>Cancelled</source>
      <translation>Prerušené</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Prerušené.</translation>
    </message>
    <message>
      <source>Cancelled. Dimmed plots are out of date.</source>
      <translation>Prerušené. Stlmené grafy nie sú aktuálne.</translation>
    </message>
    <message>
      <source>Cannot read this file: %1.</source>
      <translation>Tento súbor nemožno čítať: %1.</translation>
    </message>
    <message>
      <source>Cannot read this project: %1.</source>
      <translation>Tento projekt nemožno čítať: %1.</translation>
    </message>
    <message>
      <source>Cannot write the screenshot.</source>
      <translation>Snímku okna nemožno zapísať.</translation>
    </message>
    <message>
      <source>Cannot write this file: %1. Choose another place, or make room there.</source>
      <translation>Tento súbor nemožno zapísať: %1. Zvoľte iné miesto alebo tam uvoľnite priestor.</translation>
    </message>
    <message>
      <source>Cell limit</source>
      <translation>Medza bunky</translation>
    </message>
    <message>
      <source>Cell map</source>
      <translation>Bunková mapa</translation>
    </message>
    <message>
      <source>Cell means of a network's single carriers hold the ionosphere that repeats from day to day. That shows as a gain here, but can harm users of one carrier. The estimator auto is free of it.</source>
      <translation>Priemery buniek pre jednotlivé nosné vlny siete obsahujú vplyv ionosféry, ktorý sa zo dňa na deň opakuje. Tu sa to prejaví ako zlepšenie, no používateľom jednej nosnej vlny to môže uškodiť. Metóda odhadu auto tým netrpí.</translation>
    </message>
    <message>
      <source>Cell size</source>
      <translation>Veľkosť bunky</translation>
    </message>
    <message>
      <source>Cell width</source>
      <translation>Šírka bunky</translation>
    </message>
    <message>
      <source>Cells</source>
      <translation>Bunky</translation>
    </message>
    <message>
      <source>Cells of 10° by 2° that affected blocks cross</source>
      <translation>Bunky 10° × 2°, ktorými prechádzajú ovplyvnené bloky</translation>
    </message>
    <message>
      <source>Centre from the left</source>
      <translation>Stred zľava</translation>
    </message>
    <message>
      <source>Centre from the top</source>
      <translation>Stred zhora</translation>
    </message>
    <message>
      <source>Change (dB)</source>
      <translation>Zmena (dB)</translation>
    </message>
    <message>
      <source>Change of SNR (dB)</source>
      <translation>Zmena SNR (dB)</translation>
    </message>
    <message>
      <source>Changed (%)</source>
      <translation>Zmenené (%)</translation>
    </message>
    <message>
      <source>Changes gather at %1.</source>
      <translation>Zmeny sa sústreďujú tu: %1.</translation>
    </message>
    <message>
      <source>Changes of transmit power</source>
      <translation>Zmeny vysielacieho výkonu</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Kontrola</translation>
    </message>
    <message>
      <source>Check the table before you use these files. %1</source>
      <translation>Pred použitím týchto súborov skontrolujte tabuľku. %1</translation>
    </message>
    <message>
      <source>Checking the files</source>
      <translation>Kontrola súborov</translation>
    </message>
    <message>
      <source>Choose signals under “Show” to see their reference functions.</source>
      <translation>V zozname „Zobraziť“ vyberte signály, ktorých referenčné funkcie chcete vidieť.</translation>
    </message>
    <message>
      <source>Chooses the noise. Equal seeds give equal files.</source>
      <translation>Určuje šum. Rovnaké hodnoty dávajú rovnaké súbory.</translation>
    </message>
    <message>
      <source>Clean</source>
      <translation>Čisté</translation>
    </message>
    <message>
      <source>Clean &amp;RINEX…</source>
      <translation>Vyčistiť &amp;RINEX…</translation>
    </message>
    <message>
      <source>Clean cells are shown as 0</source>
      <translation>Čisté bunky sú zobrazené ako 0</translation>
    </message>
    <message>
      <source>Clean sites: %1. Fair: %2. Poor: %3.</source>
      <translation>Čisté stanoviská: %1. Prijateľné: %2. Nevyhovujúce: %3.</translation>
    </message>
    <message>
      <source>Cleaned RINEX:</source>
      <translation>Vyčistený RINEX:</translation>
    </message>
    <message>
      <source>Cleaning RINEX files</source>
      <translation>Čistenie súborov RINEX</translation>
    </message>
    <message>
      <source>Cleaning leaves none of the %1 epochs enough satellites for a position.</source>
      <translation>Po čistení nemá žiadna z epoch (%1) dosť družíc na určenie polohy.</translation>
    </message>
    <message>
      <source>Cleaning removes %1 of the %2 records of %3 (%4): %5 masked and %6 flagged.</source>
      <translation>Čistenie odstráni %1 z %2 záznamov stanice %3 (%4): zakryté %5, označené %6.</translation>
    </message>
    <message>
      <source>Cleaning removes %1 of the %2 records of %3 in the chosen period (%4): %5 masked and %6 flagged.</source>
      <translation>Čistenie odstráni %1 z %2 záznamov stanice %3 vo zvolenom období (%4): zakryté %5, označené %6.</translation>
    </message>
    <message>
      <source>Cleaning takes the RMS of single-epoch coordinates (east, north, up) from %1 to %2 %3, on the same %4 epochs. %5 of %6 epochs are lost.</source>
      <translation>Čistenie mení RMS jednoepochových súradníc (východ, sever, výška) z %1 na %2 %3 na tých istých epochách (%4). Stratené epochy: %5 z %6.</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Zreteľné</translation>
    </message>
    <message>
      <source>Clear the selection</source>
      <translation>Zrušiť výber</translation>
    </message>
    <message>
      <source>Clock</source>
      <translation>Hodiny</translation>
    </message>
    <message>
      <source>Clock jumps</source>
      <translation>Skoky hodín</translation>
    </message>
    <message>
      <source>Clock jumps: %1.</source>
      <translation>Skoky hodín: %1.</translation>
    </message>
    <message>
      <source>Clocks (s)</source>
      <translation>Hodiny (s)</translation>
    </message>
    <message>
      <source>Clocks fit only the orbits of their own solution, and none could be had for %1. Add its clock file, or remove it so that both are downloaded.</source>
      <translation>Hodiny sa hodia len k dráham z vlastného riešenia a pre %1 sa ich nepodarilo získať. Pridajte príslušný súbor hodín alebo odstráňte súbor dráh, aby sa stiahli oba.</translation>
    </message>
    <message>
      <source>Clocks for %1, for PPP</source>
      <translation>Hodiny pre %1, na PPP</translation>
    </message>
    <message>
      <source>Coarse clocks</source>
      <translation>Riedke hodiny</translation>
    </message>
    <message>
      <source>Coarsest SNR</source>
      <translation>Najhrubšie SNR</translation>
    </message>
    <message>
      <source>Code</source>
      <translation>Kód</translation>
    </message>
    <message>
      <source>Code (ms)</source>
      <translation>Kód (ms)</translation>
    </message>
    <message>
      <source>Code multipath by direction. North is up, and the rim is the horizon.</source>
      <translation>Viaccestné šírenie kódu podľa smeru. Sever je hore a okraj je horizont.</translation>
    </message>
    <message>
      <source>Code multipath is a code less a combination of two phases that cancels range, clocks and ionosphere (Estey and Meertens 1999). Completeness compares the phases received with those that the orbits lead one to expect.</source>
      <translation>Viaccestné šírenie kódu je kód mínus kombinácia dvoch fáz, ktorá vylúči vzdialenosť, hodiny a ionosféru (Estey and Meertens 1999). Úplnosť porovnáva prijaté fázy s tými, ktoré možno podľa dráh očakávať.</translation>
    </message>
    <message>
      <source>Code multipath is the code less a combination of two phases that cancels range and ionosphere. With geodetic equipment, an RMS up to 0.5 m is clean and one above 1 m is poor.</source>
      <translation>Viaccestné šírenie kódu je kód mínus kombinácia dvoch fáz, ktorá vylúči vzdialenosť a ionosféru. Pri geodetickej aparatúre znamená RMS do 0,5 m čisté stanovisko a nad 1 m nevyhovujúce.</translation>
    </message>
    <message>
      <source>Code multipath needs phase on two carriers, which %1 lacks. Its signal strength, slips and completeness can still be inspected.</source>
      <translation>Viaccestné šírenie kódu vyžaduje fázu na dvoch nosných vlnách, ktorú %1 nemá. Silu signálu, fázové skoky a úplnosť však skontrolovať možno.</translation>
    </message>
    <message>
      <source>Code multipath of the main code, worst grade first</source>
      <translation>Viaccestné šírenie hlavného kódu, od najhoršieho hodnotenia</translation>
    </message>
    <message>
      <source>Code multipath on %1 is %2 m RMS, %3.</source>
      <translation>Viaccestné šírenie kódu na %1 má RMS %2 m, %3.</translation>
    </message>
    <message>
      <source>Code multipath rests on %1 of %2 observations. The others lack a second carrier, or an arc of %3 epochs and %4 s without a slip.</source>
      <translation>Viaccestné šírenie kódu vychádza z %1 z %2 observácií. Ostatným chýba druhá nosná vlna alebo oblúk s dĺžkou %3 epoch a %4 s bez fázového skoku.</translation>
    </message>
    <message>
      <source>Colour scales of signed values run from minus this to plus this, in their own unit.</source>
      <translation>Farebné stupnice hodnôt so znamienkom siahajú od mínus po plus túto hodnotu, vo vlastnej jednotke.</translation>
    </message>
    <message>
      <source>Colours</source>
      <translation>Farby</translation>
    </message>
    <message>
      <source>Column %1 holds "%2", not a plain number.</source>
      <translation>Stĺpec %1 obsahuje „%2“, nie obyčajné číslo.</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Stĺpce</translation>
    </message>
    <message>
      <source>Combining the observations</source>
      <translation>Kombinovanie observácií</translation>
    </message>
    <message>
      <source>Command</source>
      <translation>Príkaz</translation>
    </message>
    <message>
      <source>Comparing days</source>
      <translation>Porovnávanie dní</translation>
    </message>
    <message>
      <source>Comparing positions</source>
      <translation>Porovnávanie polôh</translation>
    </message>
    <message>
      <source>Comparing the maps</source>
      <translation>Porovnávanie máp</translation>
    </message>
    <message>
      <source>Comparing the remedies</source>
      <translation>Porovnávanie opatrení</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Porovnanie</translation>
    </message>
    <message>
      <source>Complete (%)</source>
      <translation>Úplnosť (%)</translation>
    </message>
    <message>
      <source>Completeness is %1% down to the report's own cut-off, and is not graded.</source>
      <translation>Úplnosť je %1% po vlastnú hraničnú eleváciu správy a nehodnotí sa.</translation>
    </message>
    <message>
      <source>Completeness is %1%.</source>
      <translation>Úplnosť je %1%.</translation>
    </message>
    <message>
      <source>Component</source>
      <translation>Zložka</translation>
    </message>
    <message>
      <source>Compute &amp;again</source>
      <translation>&amp;Vypočítať znova</translation>
    </message>
    <message>
      <source>Compute again</source>
      <translation>Vypočítať znova</translation>
    </message>
    <message>
      <source>Computing periodograms</source>
      <translation>Výpočet periodogramov</translation>
    </message>
    <message>
      <source>Computing residuals</source>
      <translation>Výpočet rezíduí</translation>
    </message>
    <message>
      <source>Computing the periodogram</source>
      <translation>Výpočet periodogramu</translation>
    </message>
    <message>
      <source>Confirmed</source>
      <translation>Potvrdené</translation>
    </message>
    <message>
      <source>Congruent cells</source>
      <translation>Zhodné bunky</translation>
    </message>
    <message>
      <source>Congruent cells of %1</source>
      <translation>Zhodné bunky %1</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Obsah</translation>
    </message>
    <message>
      <source>Coordinate list</source>
      <translation>Zoznam súradníc</translation>
    </message>
    <message>
      <source>Coordinate series</source>
      <translation>Rad súradníc</translation>
    </message>
    <message>
      <source>Coordinates</source>
      <translation>Súradnice</translation>
    </message>
    <message>
      <source>Coordinates from single epochs, before and after: what a kinematic solution would gain.</source>
      <translation>Jednoepochové súradnice pred korekciou a po nej: o koľko by sa zlepšilo kinematické riešenie.</translation>
    </message>
    <message>
      <source>Coordinates, CSV</source>
      <translation>Súradnice, CSV</translation>
    </message>
    <message>
      <source>Copy all</source>
      <translation>Kopírovať všetko</translation>
    </message>
    <message>
      <source>Correct</source>
      <translation>Korigovať</translation>
    </message>
    <message>
      <source>Correct &amp;RINEX…</source>
      <translation>Korigovať &amp;RINEX…</translation>
    </message>
    <message>
      <source>Correct &amp;with</source>
      <translation>&amp;Metóda korekcie</translation>
    </message>
    <message>
      <source>Correct only cells whose mean differs significantly from zero. auto is on for congruent cells.</source>
      <translation>Korigovať len bunky, ktorých priemer sa významne líši od nuly. auto znamená zapnuté pre zhodné bunky.</translation>
    </message>
    <message>
      <source>Corrected RINEX:</source>
      <translation>Korigovaný RINEX:</translation>
    </message>
    <message>
      <source>Corrected already</source>
      <translation>Už korigované</translation>
    </message>
    <message>
      <source>Correcting RINEX files</source>
      <translation>Korigovanie súborov RINEX</translation>
    </message>
    <message>
      <source>Correcting the affected stations</source>
      <translation>Korigovanie ovplyvnených staníc</translation>
    </message>
    <message>
      <source>Correction</source>
      <translation>Korekcia</translation>
    </message>
    <message>
      <source>Corrects phase from the SNR, checks the gain, and writes RINEX.</source>
      <translation>Koriguje fázu zo SNR, overí zlepšenie a zapíše RINEX.</translation>
    </message>
    <message>
      <source>Correlation</source>
      <translation>Korelácia</translation>
    </message>
    <message>
      <source>Correlation limit</source>
      <translation>Medza korelácie</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Počet</translation>
    </message>
    <message>
      <source>Count and SD</source>
      <translation>Počet a sm. odch.</translation>
    </message>
    <message>
      <source>Count, all signals</source>
      <translation>Počet, všetky signály</translation>
    </message>
    <message>
      <source>Counting what is hidden</source>
      <translation>Počítanie zakrytých observácií</translation>
    </message>
    <message>
      <source>Curve</source>
      <translation>Krivka</translation>
    </message>
    <message>
      <source>Cut-off</source>
      <translation>Hraničná elevácia</translation>
    </message>
    <message>
      <source>Cutting SNR into arcs</source>
      <translation>Delenie SNR na oblúky</translation>
    </message>
    <message>
      <source>Cycle (days)</source>
      <translation>Cyklus (dni)</translation>
    </message>
    <message>
      <source>DPH files of several days must lie in folders named by the day of the year, such as 061 or 2024_061, and --dph-start must be on the first of these days.</source>
      <translation>Súbory DPH z viacerých dní musia byť v priečinkoch nazvaných podľa dňa v roku, napríklad 061 alebo 2024_061, a --dph-start musí byť v prvom z týchto dní.</translation>
    </message>
    <message>
      <source>Damaged RINEX</source>
      <translation>Poškodený RINEX</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Dátum</translation>
    </message>
    <message>
      <source>Date order</source>
      <translation>Poradie v dátume</translation>
    </message>
    <message>
      <source>Day</source>
      <translation>Deň</translation>
    </message>
    <message>
      <source>Day by day</source>
      <translation>Po dňoch</translation>
    </message>
    <message>
      <source>Day by day: %1</source>
      <translation>Po dňoch: %1</translation>
    </message>
    <message>
      <source>Day, %1</source>
      <translation>Deň, %1</translation>
    </message>
    <message>
      <source>Days</source>
      <translation>Dni</translation>
    </message>
    <message>
      <source>Days in a rolling map</source>
      <translation>Dni v kĺzavej mape</translation>
    </message>
    <message>
      <source>Days on which the map does not fit: %1.</source>
      <translation>Dni, v ktorých mapa nevyhovuje: %1.</translation>
    </message>
    <message>
      <source>Days stacked</source>
      <translation>Zlúčené dni</translation>
    </message>
    <message>
      <source>Default: %1 %2</source>
      <translation>Predvolené: %1 %2</translation>
    </message>
    <message>
      <source>Definition</source>
      <translation>Definícia</translation>
    </message>
    <message>
      <source>Deformation</source>
      <translation>Deformácia</translation>
    </message>
    <message>
      <source>Delay (s)</source>
      <translation>Oneskorenie (s)</translation>
    </message>
    <message>
      <source>Demo s&amp;cenes</source>
      <translation>Ukážkové s&amp;cény</translation>
    </message>
    <message>
      <source>Deriving phase errors from SNR</source>
      <translation>Odvodzovanie chýb fázy zo SNR</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Podrobnosti</translation>
    </message>
    <message>
      <source>Detected</source>
      <translation>Detegované</translation>
    </message>
    <message>
      <source>Detected E (%)</source>
      <translation>Odhalené E (%)</translation>
    </message>
    <message>
      <source>Detected cells only</source>
      <translation>Len detegované bunky</translation>
    </message>
    <message>
      <source>Detected slips</source>
      <translation>Zistené skoky</translation>
    </message>
    <message>
      <source>Detection</source>
      <translation>Detekcia</translation>
    </message>
    <message>
      <source>Detection by SNR</source>
      <translation>Detekcia podľa SNR</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Rozdiel</translation>
    </message>
    <message>
      <source>Difference (%1)</source>
      <translation>Rozdiel (%1)</translation>
    </message>
    <message>
      <source>Difference (dB)</source>
      <translation>Rozdiel (dB)</translation>
    </message>
    <message>
      <source>Differencing the receivers</source>
      <translation>Tvorba diferencií medzi prijímačmi</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Zahodiť</translation>
    </message>
    <message>
      <source>Do&amp;wnload missing files</source>
      <translation>S&amp;tiahnuť chýbajúce súbory</translation>
    </message>
    <message>
      <source>Does "%1" start with the day or with the month? Set the date order (--date-order) to day-first or month-first.</source>
      <translation>Začína sa „%1“ dňom alebo mesiacom? Nastavte poradie v dátume (--date-order) na day-first alebo month-first.</translation>
    </message>
    <message>
      <source>Dome</source>
      <translation>Kupola</translation>
    </message>
    <message>
      <source>Download</source>
      <translation>Stiahnuť</translation>
    </message>
    <message>
      <source>Downloading</source>
      <translation>Sťahovanie</translation>
    </message>
    <message>
      <source>Downloading %1 from %2</source>
      <translation>Sťahovanie %1 z %2</translation>
    </message>
    <message>
      <source>Downloads cannot be kept in this folder. Make it writable.</source>
      <translation>Do tohto priečinka nemožno ukladať stiahnuté súbory. Povoľte doň zápis.</translation>
    </message>
    <message>
      <source>Draft, not yet tested</source>
      <translation>Náčrt, zatiaľ neoverený</translation>
    </message>
    <message>
      <source>Drag a corner to move it; Delete removes it. Keys: arrows, Space, Page Down, Ctrl+Z.</source>
      <translation>Vrchol presuniete ťahaním; Delete ho odstráni. Klávesy: šípky, medzerník, Page Down, Ctrl+Z.</translation>
    </message>
    <message>
      <source>Drag along the skyline, or click to add a corner.</source>
      <translation>Ťahajte pozdĺž horizontu alebo kliknutím pridajte vrchol.</translation>
    </message>
    <message>
      <source>Drag the dome, or press the arrow keys, to turn it. A double click turns it back.</source>
      <translation>Kupolu otočíte ťahaním alebo šípkami. Dvojité kliknutie ju vráti späť.</translation>
    </message>
    <message>
      <source>Draw the titles of figures. The note that says simulated, held out or in-sample stays in any case.</source>
      <translation>Kresliť názvy obrázkov. Poznámka o simulovaných, nezávislých alebo kalibračných údajoch zostane vždy.</translation>
    </message>
    <message>
      <source>Drawing figures</source>
      <translation>Kreslenie obrázkov</translation>
    </message>
    <message>
      <source>Drawing the map</source>
      <translation>Kreslenie mapy</translation>
    </message>
    <message>
      <source>Drawing the preview</source>
      <translation>Kreslenie náhľadu</translation>
    </message>
    <message>
      <source>Drop RINEX files or a folder here</source>
      <translation>Sem presuňte súbory RINEX alebo priečinok</translation>
    </message>
    <message>
      <source>Drop above</source>
      <translation>Vyradiť nad</translation>
    </message>
    <message>
      <source>Drop files or a folder on this window: RINEX observations with orbits for their days, or a series of coordinates. Skyglint turns to the page that suits them.</source>
      <translation>Presuňte do tohto okna súbory alebo priečinok: observácie RINEX s dráhami pre ich dni alebo rad súradníc. Skyglint prejde na stránku, ktorá sa k nim hodí.</translation>
    </message>
    <message>
      <source>Dry run</source>
      <translation>Nanečisto</translation>
    </message>
    <message>
      <source>E</source>
      <translation>V</translation>
    </message>
    <message>
      <source>E</source>
      <comment>east</comment>
      <translation>V</translation>
    </message>
    <message>
      <source>E %1, N %2, U %3 m</source>
      <translation>E %1, N %2, U %3 m</translation>
    </message>
    <message>
      <source>E&amp;xport figures</source>
      <translation>E&amp;xportovať obrázky</translation>
    </message>
    <message>
      <source>Each line needs a satellite, such as G05, and its block.</source>
      <translation>Každý riadok musí mať družicu, napríklad G05, a jej blok.</translation>
    </message>
    <message>
      <source>Each of %1 blocks of %2 h is corrected by a map tuned and fitted without it. Tracks repeat only on another day, so the gain on later days is usually larger.</source>
      <translation>Každý z blokov (%1 po %2 h) je korigovaný mapou vyladenou a odhadnutou bez neho. Stopy sa opakujú až v iný deň, preto býva zlepšenie v ďalších dňoch väčšie.</translation>
    </message>
    <message>
      <source>Each of the %1 days is corrected by a map tuned and fitted without it.</source>
      <translation>Každý z dní (%1) je korigovaný mapou vyladenou a odhadnutou bez neho.</translation>
    </message>
    <message>
      <source>Each point is one rise or setting: how far the surface lies below the antenna, by azimuth. Click one to see its SNR with the fitted wave, and the periodogram whose peak gave the height.</source>
      <translation>Každý bod je jeden východ alebo západ družice: ako hlboko pod anténou plocha leží, podľa azimutu. Kliknutím na bod zobrazíte jeho SNR s preloženou vlnou a periodogram, ktorého vrchol určil výšku.</translation>
    </message>
    <message>
      <source>Each point is one rising or setting arc. A level row is a surface.</source>
      <translation>Každý bod je jeden stúpajúci alebo klesajúci oblúk. Vodorovný rad je plocha.</translation>
    </message>
    <message>
      <source>Each residual at its satellite's direction, and over time. Blue is negative, red or orange positive. Bands that run across neighbouring tracks are multipath. A selection in one plot lights up in the other.</source>
      <translation>Každé rezíduum v smere svojej družice a v čase. Modrá je záporná, červená alebo oranžová kladná. Pásy naprieč susednými stopami sú viaccestné šírenie. Výber v jednom grafe sa zvýrazní v druhom.</translation>
    </message>
    <message>
      <source>Earlier by (s)</source>
      <translation>Skôr o (s)</translation>
    </message>
    <message>
      <source>Earlier each day by (s)</source>
      <translation>Každý deň skôr o (s)</translation>
    </message>
    <message>
      <source>East</source>
      <translation>Východ</translation>
    </message>
    <message>
      <source>East (km)</source>
      <translation>Východ (km)</translation>
    </message>
    <message>
      <source>East (m)</source>
      <translation>Východ (m)</translation>
    </message>
    <message>
      <source>East (mm)</source>
      <translation>Východ (mm)</translation>
    </message>
    <message>
      <source>East lies anticlockwise of north, as it does for a camera that looks up.</source>
      <translation>Východ leží od severu proti smeru hodinových ručičiek, ako pri fotoaparáte namierenom nahor.</translation>
    </message>
    <message>
      <source>East of the antenna (m)</source>
      <translation>Východne od antény (m)</translation>
    </message>
    <message>
      <source>East, north and up from the base's marker to the station's, good to millimetres. Solved if not given.</source>
      <translation>Východ, sever a výška z bodu bázy na bod stanice s milimetrovou presnosťou. Ak nie je zadaná, vypočíta sa.</translation>
    </message>
    <message>
      <source>East, north and up, before and after the filter.</source>
      <translation>Východ, sever a výška pred filtrom a po ňom.</translation>
    </message>
    <message>
      <source>Edit &amp;station…</source>
      <translation>&amp;Upraviť stanicu…</translation>
    </message>
    <message>
      <source>Edit station</source>
      <translation>Upraviť stanicu</translation>
    </message>
    <message>
      <source>Edited in this project; F2 shows how.</source>
      <translation>Upravené v tomto projekte; F2 ukáže ako.</translation>
    </message>
    <message>
      <source>Edits apply to observations only.</source>
      <translation>Úpravy sa týkajú iba observácií.</translation>
    </message>
    <message>
      <source>Elevation %1°</source>
      <translation>Elevácia %1°</translation>
    </message>
    <message>
      <source>Elevation (°)</source>
      <translation>Elevácia (°)</translation>
    </message>
    <message>
      <source>Elevation at the radius</source>
      <translation>Elevácia na polomere</translation>
    </message>
    <message>
      <source>Elevation × azimuth (°)</source>
      <translation>Elevácia × azimut (°)</translation>
    </message>
    <message>
      <source>Empty</source>
      <translation>Prázdny</translation>
    </message>
    <message>
      <source>Encircle a region, or click its corners and press Enter.</source>
      <translation>Obkrúžte oblasť alebo kliknite na jej vrcholy a stlačte Enter.</translation>
    </message>
    <message>
      <source>End of signed colour scales</source>
      <translation>Koniec stupníc so znamienkom</translation>
    </message>
    <message>
      <source>Enough</source>
      <translation>Dostatok</translation>
    </message>
    <message>
      <source>Epochs</source>
      <translation>Epochy</translation>
    </message>
    <message>
      <source>Epochs left out because they repeat a time: %1.</source>
      <translation>Epochy vynechané pre opakovaný čas: %1.</translation>
    </message>
    <message>
      <source>Epochs left unfiltered, because their block holds fewer than %1: %2.</source>
      <translation>Epochy ponechané bez filtrovania, lebo ich blok ich obsahuje menej ako %1: %2.</translation>
    </message>
    <message>
      <source>Epochs lost</source>
      <translation>Stratené epochy</translation>
    </message>
    <message>
      <source>Epochs missing from the files: %1.</source>
      <translation>Epochy chýbajúce v súboroch: %1.</translation>
    </message>
    <message>
      <source>Epochs this many standard deviations from their block's mean are interpolated. 0 keeps all.</source>
      <translation>Epochy vzdialené od priemeru svojho bloku o toľko smerodajných odchýlok sa interpolujú. 0 ponechá všetky.</translation>
    </message>
    <message>
      <source>Equipment</source>
      <translation>Vybavenie</translation>
    </message>
    <message>
      <source>Equipment changed</source>
      <translation>Zmena vybavenia</translation>
    </message>
    <message>
      <source>Error (mm)</source>
      <translation>Chyba (mm)</translation>
    </message>
    <message>
      <source>Esc</source>
      <translation>Esc</translation>
    </message>
    <message>
      <source>Estimator</source>
      <translation>Metóda odhadu</translation>
    </message>
    <message>
      <source>Every observation of %1 lies below the cut-off or behind the mask.</source>
      <translation>Všetky observácie stanice %1 ležia pod hraničnou eleváciou alebo za maskou.</translation>
    </message>
    <message>
      <source>Ex&amp;port map…</source>
      <translation>&amp;Exportovať mapu…</translation>
    </message>
    <message>
      <source>Export &amp;residuals…</source>
      <translation>Exportovať &amp;rezíduá…</translation>
    </message>
    <message>
      <source>Export &amp;series…</source>
      <translation>Exportovať &amp;rad…</translation>
    </message>
    <message>
      <source>Export CSV</source>
      <translation>Exportovať CSV</translation>
    </message>
    <message>
      <source>Export CSV…</source>
      <translation>Exportovať CSV…</translation>
    </message>
    <message>
      <source>Export counts…</source>
      <translation>Exportovať počty…</translation>
    </message>
    <message>
      <source>Export figure</source>
      <translation>Exportovať obrázok</translation>
    </message>
    <message>
      <source>Export map</source>
      <translation>Exportovať mapu</translation>
    </message>
    <message>
      <source>Export residuals</source>
      <translation>Exportovať rezíduá</translation>
    </message>
    <message>
      <source>Export ta&amp;bles…</source>
      <translation>Exportovať ta&amp;buľky…</translation>
    </message>
    <message>
      <source>Export table</source>
      <translation>Exportovať tabuľku</translation>
    </message>
    <message>
      <source>Export the &amp;data…</source>
      <translation>Exportovať ú&amp;daje…</translation>
    </message>
    <message>
      <source>Export the figure's data</source>
      <translation>Exportovať údaje obrázka</translation>
    </message>
    <message>
      <source>Fall in RMS (%)</source>
      <translation>Pokles RMS (%)</translation>
    </message>
    <message>
      <source>False (%)</source>
      <translation>Falošné (%)</translation>
    </message>
    <message>
      <source>False, blocks</source>
      <translation>Falošné, bloky</translation>
    </message>
    <message>
      <source>False, confirmed (%)</source>
      <translation>Falošné, potvrdené (%)</translation>
    </message>
    <message>
      <source>False, pairs</source>
      <translation>Falošné, dvojice</translation>
    </message>
    <message>
      <source>Figure %1. %2</source>
      <translation>Obrázok %1. %2</translation>
    </message>
    <message>
      <source>Figures</source>
      <translation>Obrázky</translation>
    </message>
    <message>
      <source>Figures are labelled where their data are simulated or in-sample. Keep those labels when you quote them.</source>
      <translation>Obrázky zo simulovaných alebo kalibračných údajov sú tak označené. Pri ich preberaní tieto označenia zachovajte.</translation>
    </message>
    <message>
      <source>Figures are written as %1, not as "%2".</source>
      <translation>Obrázky sa zapisujú ako %1, nie ako „%2“.</translation>
    </message>
    <message>
      <source>Figures:</source>
      <translation>Obrázky:</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Súbor</translation>
    </message>
    <message>
      <source>Files downloaded: %1. Taken from the cache: %2.</source>
      <translation>Stiahnuté súbory: %1. Z vyrovnávacej pamäte: %2.</translation>
    </message>
    <message>
      <source>Files, folders or a project, in any order.</source>
      <translation>Súbory, priečinky alebo projekt v ľubovoľnom poradí.</translation>
    </message>
    <message>
      <source>Files:</source>
      <translation>Súbory:</translation>
    </message>
    <message>
      <source>Fill empty cells</source>
      <translation>Vyplniť prázdne bunky</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Filter</translation>
    </message>
    <message>
      <source>Filtering coordinates</source>
      <translation>Filtrovanie súradníc</translation>
    </message>
    <message>
      <source>Filters multipath from a coordinate series and tests it for deformation.</source>
      <translation>Odfiltruje viaccestné šírenie z radu súradníc a otestuje ho na deformácie.</translation>
    </message>
    <message>
      <source>Finding directions</source>
      <translation>Určovanie smerov</translation>
    </message>
    <message>
      <source>Finding reflectors</source>
      <translation>Hľadanie odrazových plôch</translation>
    </message>
    <message>
      <source>Finds level surfaces below the antenna from the swings of the SNR, and derives the phase error that they cause. It needs one static receiver and orbits.</source>
      <translation>Z kolísania SNR nájde vodorovné plochy pod anténou a odvodí chybu fázy, ktorú spôsobujú. Vyžaduje jeden statický prijímač a dráhy.</translation>
    </message>
    <message>
      <source>Finds the heights of the reflectors around an antenna from its SNR.</source>
      <translation>Určí zo SNR výšky odrazových plôch v okolí antény.</translation>
    </message>
    <message>
      <source>Finds the stations of a network that have multipath, and corrects them.</source>
      <translation>Nájde v sieti stanice s viaccestným šírením a koriguje ich.</translation>
    </message>
    <message>
      <source>Finds which stations of a reference network suffer from phase multipath, and from which directions. It needs dual-frequency observations of three or more stations, and orbits.</source>
      <translation>Zistí, ktoré stanice referenčnej siete trpia viaccestným šírením fázy a z ktorých smerov. Vyžaduje dvojfrekvenčné observácie aspoň troch staníc a dráhy.</translation>
    </message>
    <message>
      <source>Finds, maps and removes GNSS multipath.</source>
      <translation>Vyhľadáva, mapuje a odstraňuje viaccestné šírenie signálov GNSS.</translation>
    </message>
    <message>
      <source>First</source>
      <translation>Prvá</translation>
    </message>
    <message>
      <source>First RMS (mm)</source>
      <translation>RMS prvej (mm)</translation>
    </message>
    <message>
      <source>Fit all waves of a block once more, together.</source>
      <translation>Odhadnúť všetky vlny bloku ešte raz, spoločne.</translation>
    </message>
    <message>
      <source>Fit for %1 m</source>
      <translation>Krivka pre %1 m</translation>
    </message>
    <message>
      <source>Fits a map of multipath by direction, measures its gain on data that it has not seen, and corrects RINEX files with it. It needs residuals, best of two days or more.</source>
      <translation>Odhadne mapu viaccestného šírenia podľa smeru, zmeria zlepšenie na údajoch, ktoré mapa nevidela, a koriguje ňou súbory RINEX. Vyžaduje rezíduá, najlepšie aspoň z dvoch dní.</translation>
    </message>
    <message>
      <source>Fitted to %1</source>
      <translation>Odhad z obdobia %1</translation>
    </message>
    <message>
      <source>Fitting and testing the map</source>
      <translation>Odhad a testovanie mapy</translation>
    </message>
    <message>
      <source>Fitting the map</source>
      <translation>Odhad mapy</translation>
    </message>
    <message>
      <source>Fix quality</source>
      <translation>Kvalita riešenia</translation>
    </message>
    <message>
      <source>Fixed cells</source>
      <translation>Pevné bunky</translation>
    </message>
    <message>
      <source>Fixed cells of %1</source>
      <translation>Pevné bunky %1</translation>
    </message>
    <message>
      <source>Fixing ambiguities</source>
      <translation>Fixovanie ambiguít</translation>
    </message>
    <message>
      <source>Flagged</source>
      <translation>Označené</translation>
    </message>
    <message>
      <source>Flagged at t = %1</source>
      <translation>Označené pri t = %1</translation>
    </message>
    <message>
      <source>Flagged slips</source>
      <translation>Označené skoky</translation>
    </message>
    <message>
      <source>Flags</source>
      <translation>Označenia</translation>
    </message>
    <message>
      <source>Flags by satellite</source>
      <translation>Označenia podľa družíc</translation>
    </message>
    <message>
      <source>Flags by system</source>
      <translation>Označenia podľa systémov</translation>
    </message>
    <message>
      <source>Flags gather at %1.</source>
      <translation>Označenia sa sústreďujú tu: %1.</translation>
    </message>
    <message>
      <source>Flags multipath by the SNR of two or three frequencies, and cleans RINEX.</source>
      <translation>Označí viaccestné šírenie podľa SNR dvoch alebo troch frekvencií a vyčistí RINEX.</translation>
    </message>
    <message>
      <source>Flags observations whose SNR differs between the carriers otherwise than in a calibration, and writes RINEX without them. It needs one receiver with SNR on two or three carriers, and orbits.</source>
      <translation>Označí observácie, ktorých SNR sa medzi nosnými vlnami líši inak ako pri kalibrácii, a zapíše RINEX bez nich. Vyžaduje jeden prijímač so SNR na dvoch alebo troch nosných vlnách a dráhy.</translation>
    </message>
    <message>
      <source>Flags that gather in one direction point to a reflector there.</source>
      <translation>Označenia sústredené v jednom smere ukazujú na odrazovú plochu v tom smere.</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>Priečinok</translation>
    </message>
    <message>
      <source>Folder for the cleaned RINEX</source>
      <translation>Priečinok pre vyčistený RINEX</translation>
    </message>
    <message>
      <source>Folder for the cleaned RINEX files</source>
      <translation>Priečinok pre vyčistené súbory RINEX</translation>
    </message>
    <message>
      <source>Folder for the corrected RINEX files</source>
      <translation>Priečinok pre korigované súbory RINEX</translation>
    </message>
    <message>
      <source>Folder for the figures</source>
      <translation>Priečinok pre obrázky</translation>
    </message>
    <message>
      <source>Folder for the maps and the corrected RINEX files</source>
      <translation>Priečinok pre mapy a korigované súbory RINEX</translation>
    </message>
    <message>
      <source>Folder for the simulated files</source>
      <translation>Priečinok pre simulované súbory</translation>
    </message>
    <message>
      <source>Folder for the tables</source>
      <translation>Priečinok pre tabuľky</translation>
    </message>
    <message>
      <source>Follow the files</source>
      <translation>Sledovať súbory</translation>
    </message>
    <message>
      <source>Following the files</source>
      <translation>Sledovanie súborov</translation>
    </message>
    <message>
      <source>Font</source>
      <translation>Písmo</translation>
    </message>
    <message>
      <source>Font size</source>
      <translation>Veľkosť písma</translation>
    </message>
    <message>
      <source>Formal SD (m)</source>
      <translation>Formálna sm. odch. (m)</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Formát</translation>
    </message>
    <message>
      <source>Frequencies</source>
      <translation>Frekvencie</translation>
    </message>
    <message>
      <source>Frequencies to leave in the series, such as a structure's own: 0.2-0.3Hz, or as periods 30-40s. Separate bands by commas.</source>
      <translation>Frekvencie, ktoré majú v rade zostať, napríklad vlastné frekvencie konštrukcie: 0.2-0.3Hz alebo ako periódy 30-40s. Pásma oddeľte čiarkami.</translation>
    </message>
    <message>
      <source>Frequency (mHz)</source>
      <translation>Frekvencia (mHz)</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Od</translation>
    </message>
    <message>
      <source>From %1
to %2</source>
      <translation>Od %1
do %2</translation>
    </message>
    <message>
      <source>From %1; edits go to the project, not to the file.</source>
      <translation>Zo súboru %1; úpravy sa ukladajú do projektu, nie do súboru.</translation>
    </message>
    <message>
      <source>From (°)</source>
      <translation>Od (°)</translation>
    </message>
    <message>
      <source>From SNR</source>
      <translation>Zo SNR</translation>
    </message>
    <message>
      <source>From azimuth (°)</source>
      <translation>Od azimutu (°)</translation>
    </message>
    <message>
      <source>From elevation (°)</source>
      <translation>Od elevácie (°)</translation>
    </message>
    <message>
      <source>From median (m)</source>
      <translation>Od mediánu (m)</translation>
    </message>
    <message>
      <source>From the orbits</source>
      <translation>Z dráh</translation>
    </message>
    <message>
      <source>Further messages: %1.</source>
      <translation>Ďalšie hlásenia: %1.</translation>
    </message>
    <message>
      <source>GAMIT residuals (DPH)</source>
      <translation>Rezíduá GAMIT (DPH)</translation>
    </message>
    <message>
      <source>GAMIT's DPH files state no date, interval or system. Give all three, such as --dph-start 2024-03-01T00:00:00 --dph-interval 30 --dph-system G.</source>
      <translation>Súbory DPH programu GAMIT neuvádzajú dátum, interval ani systém. Zadajte všetky tri, napríklad --dph-start 2024-03-01T00:00:00 --dph-interval 30 --dph-system G.</translation>
    </message>
    <message>
      <source>GAMIT: interval</source>
      <translation>GAMIT: interval</translation>
    </message>
    <message>
      <source>GAMIT: start</source>
      <translation>GAMIT: začiatok</translation>
    </message>
    <message>
      <source>GAMIT: system</source>
      <translation>GAMIT: systém</translation>
    </message>
    <message>
      <source>GLONASS frequency channels</source>
      <translation>Frekvenčné kanály GLONASS</translation>
    </message>
    <message>
      <source>GNSS multipath report</source>
      <translation>Správa o viaccestnom šírení GNSS</translation>
    </message>
    <message>
      <source>GPS time</source>
      <translation>Čas GPS</translation>
    </message>
    <message>
      <source>GPS time, %1</source>
      <translation>Čas GPS, %1</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>Zlepšenie</translation>
    </message>
    <message>
      <source>Gain (%)</source>
      <translation>Zlepšenie (%)</translation>
    </message>
    <message>
      <source>Gain by elevation</source>
      <translation>Zlepšenie podľa elevácie</translation>
    </message>
    <message>
      <source>Gain by signal</source>
      <translation>Zlepšenie podľa signálu</translation>
    </message>
    <message>
      <source>Gains</source>
      <translation>Zlepšenia</translation>
    </message>
    <message>
      <source>Gaps in the series: %1, together %2 s. They are not filled in.</source>
      <translation>Medzery v rade: %1, spolu %2 s. Nevypĺňajú sa.</translation>
    </message>
    <message>
      <source>Gathering SNR</source>
      <translation>Zber SNR</translation>
    </message>
    <message>
      <source>Gathers the findings, figures and tables of every analysis that the files allow into one document, as PDF or HTML.</source>
      <translation>Zhromaždí zistenia, obrázky a tabuľky všetkých analýz, ktoré súbory umožňujú, do jedného dokumentu PDF alebo HTML.</translation>
    </message>
    <message>
      <source>Get missing orbits, clocks and antenna files from public archives.</source>
      <translation>Získať chýbajúce dráhy, hodiny a súbory antén z verejných archívov.</translation>
    </message>
    <message>
      <source>Gets the orbits, clocks and antenna file that the observations lack.</source>
      <translation>Získa dráhy, hodiny a súbor antén, ktoré k observáciám chýbajú.</translation>
    </message>
    <message>
      <source>Give a codeless phase, whose own SNR is of no use, the correction of the open signal on the same carrier, where the satellite sends one.</source>
      <translation>Použiť pre bezkódovú fázu, ktorej vlastné SNR je nepoužiteľné, korekciu otvoreného signálu na tej istej nosnej vlne, ak ho družica vysiela.</translation>
    </message>
    <message>
      <source>Give either --demo or files, not both.</source>
      <translation>Zadajte buď --demo, alebo súbory, nie oboje.</translation>
    </message>
    <message>
      <source>Give the observation files: their days decide what is downloaded.</source>
      <translation>Zadajte observačné súbory: ich dni určujú, čo sa stiahne.</translation>
    </message>
    <message>
      <source>Give up after</source>
      <translation>Skončiť po</translation>
    </message>
    <message>
      <source>Gives the periods and errors that the ground or a wall would cause.</source>
      <translation>Uvedie periódy a chyby, ktoré by spôsobil terén alebo stena.</translation>
    </message>
    <message>
      <source>Gives the residuals of a station, by signal.</source>
      <translation>Uvedie rezíduá stanice podľa signálov.</translation>
    </message>
    <message>
      <source>Go to the &amp;next panel</source>
      <translation>Prejsť na &amp;nasledujúci panel</translation>
    </message>
    <message>
      <source>Goes online, to the public archives listed under File, Archives.</source>
      <translation>Pripojí sa cez internet k verejným archívom uvedeným v ponuke Súbor, Archívy.</translation>
    </message>
    <message>
      <source>Grade</source>
      <translation>Hodnotenie</translation>
    </message>
    <message>
      <source>Gradients</source>
      <translation>Gradienty</translation>
    </message>
    <message>
      <source>Greatest height</source>
      <translation>Najväčšia výška</translation>
    </message>
    <message>
      <source>Grid step</source>
      <translation>Krok mriežky</translation>
    </message>
    <message>
      <source>Ground %1 m below the antenna</source>
      <translation>Terén %1 m pod anténou</translation>
    </message>
    <message>
      <source>Half of the stations or more are affected, but the test needs most to be clean. Raise the SD limit, or add stations.</source>
      <translation>Ovplyvnená je aspoň polovica staníc, no test vyžaduje, aby bola väčšina čistá. Zvýšte medzu smerodajnej odchýlky alebo pridajte stanice.</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Výška</translation>
    </message>
    <message>
      <source>Height (m)</source>
      <translation>Výška (m)</translation>
    </message>
    <message>
      <source>Height (°)</source>
      <translation>Výška (°)</translation>
    </message>
    <message>
      <source>Height above reflector (m)</source>
      <translation>Výška nad odrazovou plochou (m)</translation>
    </message>
    <message>
      <source>Height used (m)</source>
      <translation>Použitá výška (m)</translation>
    </message>
    <message>
      <source>Heights</source>
      <translation>Výšky</translation>
    </message>
    <message>
      <source>Heights by sector</source>
      <translation>Výšky podľa sektorov</translation>
    </message>
    <message>
      <source>Held out; calibrated on %1</source>
      <translation>Nezávislé údaje; kalibrované na %1</translation>
    </message>
    <message>
      <source>Held-out data</source>
      <translation>Nezávislé údaje</translation>
    </message>
    <message>
      <source>Held-out data of %1</source>
      <translation>Nezávislé údaje z %1</translation>
    </message>
    <message>
      <source>Held-out gain (%)</source>
      <translation>Zlepšenie, nezávislé údaje (%)</translation>
    </message>
    <message>
      <source>Held-out gains: %1.</source>
      <translation>Zlepšenia na nezávislých údajoch: %1.</translation>
    </message>
    <message>
      <source>Help on this &amp;page</source>
      <translation>Pomocník k tejto &amp;stránke</translation>
    </message>
    <message>
      <source>Hidden</source>
      <translation>Zakryté</translation>
    </message>
    <message>
      <source>Hidden observations</source>
      <translation>Zakryté observácie</translation>
    </message>
    <message>
      <source>Hidden observations (simulated)</source>
      <translation>Zakryté observácie (simulácia)</translation>
    </message>
    <message>
      <source>High from</source>
      <translation>Vysoké od</translation>
    </message>
    <message>
      <source>Highest elevation</source>
      <translation>Najvyššia elevácia</translation>
    </message>
    <message>
      <source>Hours a day</source>
      <translation>Hodín denne</translation>
    </message>
    <message>
      <source>How a cell's outliers are removed. f-test repeats a 3σ rule and an F-test. two-step drops what lies 3σ from the median. auto is f-test for congruent cells, two-step for a network's fixed cells, and otherwise none.</source>
      <translation>Ako sa z bunky odstraňujú odľahlé hodnoty. f-test opakuje pravidlo 3σ a F-test. two-step vyradí, čo leží 3σ od mediánu. auto je f-test pre zhodné bunky, two-step pre pevné bunky siete, inak none.</translation>
    </message>
    <message>
      <source>How a table means 03/05/2024. auto asks if in doubt.</source>
      <translation>Čo v tabuľke znamená 03/05/2024. auto sa pri pochybnosti opýta.</translation>
    </message>
    <message>
      <source>How long the receivers observe each day, from midnight.</source>
      <translation>Ako dlho prijímače každý deň merajú, od polnoci.</translation>
    </message>
    <message>
      <source>How many carriers to compare. With 3, a satellite that has only two is tested on those.</source>
      <translation>Koľko nosných vĺn porovnávať. Pri 3 sa družica, ktorá má len dve, testuje na nich.</translation>
    </message>
    <message>
      <source>How many residuals each cell rests on.</source>
      <translation>O koľko rezíduí sa opiera každá bunka.</translation>
    </message>
    <message>
      <source>How much of the smoothed earlier residuals is subtracted. Chosen from the first day if not given.</source>
      <translation>Aká časť vyhladených skorších rezíduí sa odčíta. Ak nie je zadaná, určí sa z prvého dňa.</translation>
    </message>
    <message>
      <source>How the SNR of repeated tracks has changed. Changes that gather in one direction mean that something has changed there.</source>
      <translation>Ako sa zmenilo SNR opakovaných stôp. Zmeny sústredené v jednom smere znamenajú, že sa tam niečo zmenilo.</translation>
    </message>
    <message>
      <source>How the columns of a table were understood.</source>
      <translation>Ako boli interpretované stĺpce tabuľky.</translation>
    </message>
    <message>
      <source>How the residuals are distributed.</source>
      <translation>Rozdelenie rezíduí.</translation>
    </message>
    <message>
      <source>How well a simulated step is found with and without the filter.</source>
      <translation>Ako dobre sa simulovaný skok odhalí s filtrom a bez neho.</translation>
    </message>
    <message>
      <source>In %1 of %2 blocks the filter stopped at %3 waves (--most-waves), though more pass the stop rule.</source>
      <translation>V %1 z %2 blokov sa filter zastavil pri počte vĺn %3 (--most-waves), hoci pravidlom ukončenia ich prejde viac.</translation>
    </message>
    <message>
      <source>In an affected block, most correlations between the double differences reach this.</source>
      <translation>V ovplyvnenom bloku dosahuje väčšina korelácií medzi dvojitými diferenciami túto hodnotu.</translation>
    </message>
    <message>
      <source>In an affected block, most double differences have a standard deviation above this.</source>
      <translation>V ovplyvnenom bloku má väčšina dvojitých diferencií smerodajnú odchýlku nad touto hodnotou.</translation>
    </message>
    <message>
      <source>In braces, an address may hold only %1.</source>
      <translation>V zložených zátvorkách smie adresa obsahovať len %1.</translation>
    </message>
    <message>
      <source>In each block of time the strongest waves of each coordinate are fitted and removed (Zhang and Schwieger). The mean of each block is then tested against a reference period. The waves are fitted to the same data, so the scatter after the filter is in-sample.</source>
      <translation>V každom časovom bloku sa odhadnú a odstránia najsilnejšie vlny každej súradnice (Zhang and Schwieger). Priemer každého bloku sa potom testuje voči referenčnému obdobiu. Vlny sa odhadujú z tých istých údajov, takže rozptyl po filtri platí na kalibračných údajoch.</translation>
    </message>
    <message>
      <source>In the plot, table or list that has the focus</source>
      <translation>V aktívnom grafe, tabuľke alebo zozname</translation>
    </message>
    <message>
      <source>In the rolling calibration, so many observed days correct the next.</source>
      <translation>Z toľkých dní merania sa pri kĺzavej kalibrácii koriguje nasledujúci.</translation>
    </message>
    <message>
      <source>In tracing, what is at least this bright in blue is sky. By default the level that best splits the picture in two.</source>
      <translation>Pri obkresľovaní je oblohou to, čo má v modrej aspoň tento jas. Predvolene úroveň, ktorá snímku najlepšie rozdelí na dve časti.</translation>
    </message>
    <message>
      <source>In-sample</source>
      <translation>Kalibračné údaje</translation>
    </message>
    <message>
      <source>In-sample gain (%)</source>
      <translation>Zlepšenie, kalibr. údaje (%)</translation>
    </message>
    <message>
      <source>In-sample.</source>
      <translation>Na kalibračných údajoch.</translation>
    </message>
    <message>
      <source>In-sample. Zero is the mean.</source>
      <translation>Na kalibračných údajoch. Nula je priemer.</translation>
    </message>
    <message>
      <source>In-sample. Zero is the reference mean.</source>
      <translation>Na kalibračných údajoch. Nula je referenčný priemer.</translation>
    </message>
    <message>
      <source>In-sample: only what stands out from the rest of this site is flagged. Calibrate on a clean site or period to see the rest.</source>
      <translation>Na kalibračných údajoch: označí sa len to, čo sa vymyká zo zvyšku tohto stanoviska. Ak chcete vidieť aj ostatné, kalibrujte na čistom stanovisku alebo období.</translation>
    </message>
    <message>
      <source>In-sample: these data overlap those that the map was fitted to, %1 to %2. Choose another period for a fair test.</source>
      <translation>Na kalibračných údajoch: tieto údaje sa prekrývajú s tými, z ktorých bola mapa odhadnutá, %1 až %2. Na objektívny test zvoľte iné obdobie.</translation>
    </message>
    <message>
      <source>In-sample: with under two hours of data nothing can be held out, so these figures flatter the map.</source>
      <translation>Na kalibračných údajoch: z menej ako dvoch hodín nemožno vyčleniť nezávislé údaje, preto tieto čísla mapu prikrášľujú.</translation>
    </message>
    <message>
      <source>Incomplete residuals</source>
      <translation>Neúplné rezíduá</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Vstup</translation>
    </message>
    <message>
      <source>Input files</source>
      <translation>Vstupné súbory</translation>
    </message>
    <message>
      <source>Inspecting %1</source>
      <translation>Kontrola stanice %1</translation>
    </message>
    <message>
      <source>Inspecting the observations</source>
      <translation>Kontrola observácií</translation>
    </message>
    <message>
      <source>Interpolate the empty cells of the cells estimator from the nearest filled ones. Otherwise they correct nothing.</source>
      <translation>Interpolovať prázdne bunky metódy cells z najbližších vyplnených. Inak nič nekorigujú.</translation>
    </message>
    <message>
      <source>Interpolating them adds centimetres to the residuals, which hide the multipath.</source>
      <translation>Ich interpolácia pridáva do rezíduí centimetre, ktoré prekryjú viaccestné šírenie.</translation>
    </message>
    <message>
      <source>Interpolating them would add centimetres, so only their own epochs are used, and a map has far fewer residuals to go by.</source>
      <translation>Ich interpolácia by pridala centimetre, preto sa použijú len ich vlastné epochy a mapa má k dispozícii oveľa menej rezíduí.</translation>
    </message>
    <message>
      <source>Interval</source>
      <translation>Interval</translation>
    </message>
    <message>
      <source>Ionosphere-free, against %1 · azimuth %2°, elevation %3°</source>
      <translation>Bezionosférické, voči %1 · azimut %2°, elevácia %3°</translation>
    </message>
    <message>
      <source>Issued on %1</source>
      <translation>Vydané dňa %1</translation>
    </message>
    <message>
      <source>Issued on %1 by %2</source>
      <translation>Vydané dňa %1, vyhotovil(a) %2</translation>
    </message>
    <message>
      <source>It gives no residuals.</source>
      <translation>Nedáva žiadne rezíduá.</translation>
    </message>
    <message>
      <source>It is built on Qt %1, QCustomPlot and Eigen. The help of each page names the papers behind it.</source>
      <translation>Je postavený na Qt %1, QCustomPlot a Eigen. Pomocník každej stránky uvádza články, z ktorých vychádza.</translation>
    </message>
    <message>
      <source>It leaves out the most disturbed sky (%1 of the records).</source>
      <translation>Vynecháva najviac rušenú časť oblohy (%1 záznamov).</translation>
    </message>
    <message>
      <source>It needs phase on two carriers of GPS, GLONASS, Galileo or BeiDou.</source>
      <translation>Vyžaduje fázu na dvoch nosných vlnách GPS, GLONASS, Galileo alebo BeiDou.</translation>
    </message>
    <message>
      <source>It needs phase on two carriers, chosen as G:IF, R:IF, E:IF or C:IF.</source>
      <translation>Vyžaduje fázu na dvoch nosných vlnách, zvolenú ako G:IF, R:IF, E:IF alebo C:IF.</translation>
    </message>
    <message>
      <source>Iteration %1: %2.</source>
      <translation>Iterácia %1: %2.</translation>
    </message>
    <message>
      <source>Its phase could not be tested against the network.</source>
      <translation>Jej fázu nebolo možné otestovať voči sieti.</translation>
    </message>
    <message>
      <source>Its position by PPP is X %1, Y %2, Z %3 m.</source>
      <translation>Poloha z PPP je X %1, Y %2, Z %3 m.</translation>
    </message>
    <message>
      <source>Joint refit</source>
      <translation>Spoločné vyrovnanie</translation>
    </message>
    <message>
      <source>Judges and ranks sites by code multipath, slips and completeness.</source>
      <translation>Hodnotí a zoradí stanoviská podľa viaccestného šírenia kódu, fázových skokov a úplnosti.</translation>
    </message>
    <message>
      <source>Judging the sky</source>
      <translation>Hodnotenie oblohy</translation>
    </message>
    <message>
      <source>Judging the stations</source>
      <translation>Hodnotenie staníc</translation>
    </message>
    <message>
      <source>Jumps of the receiver's clock by whole milliseconds.</source>
      <translation>Skoky hodín prijímača o celé milisekundy.</translation>
    </message>
    <message>
      <source>Keep reading the files as they grow, and take each block once it is whole.</source>
      <translation>Priebežne čítať rastúce súbory a spracovať každý blok, len čo je úplný.</translation>
    </message>
    <message>
      <source>Keep slow results on disk, and use them again while the files and options are the same.</source>
      <translation>Uchovať zdĺhavé výsledky na disku a použiť ich znova, kým sú súbory a voľby rovnaké.</translation>
    </message>
    <message>
      <source>Keep steps</source>
      <translation>Zachovať skoky</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Druh</translation>
    </message>
    <message>
      <source>Known baseline</source>
      <translation>Známa základnica</translation>
    </message>
    <message>
      <source>Lang&amp;uage</source>
      <translation>&amp;Jazyk</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Jazyk</translation>
    </message>
    <message>
      <source>Largest phase errors</source>
      <translation>Najväčšie chyby fázy</translation>
    </message>
    <message>
      <source>Least clear peak</source>
      <translation>Najmenší zreteľný vrchol</translation>
    </message>
    <message>
      <source>Least count in a cell</source>
      <translation>Najmenší počet v bunke</translation>
    </message>
    <message>
      <source>Least count in a cell: %1</source>
      <translation>Najmenší počet v bunke: %1</translation>
    </message>
    <message>
      <source>Least height</source>
      <translation>Najmenšia výška</translation>
    </message>
    <message>
      <source>Least strength</source>
      <translation>Najmenšia sila</translation>
    </message>
    <message>
      <source>Lend L2C to codeless L2</source>
      <translation>L2C pre bezkódovú L2</translation>
    </message>
    <message>
      <source>Length (km)</source>
      <translation>Dĺžka (km)</translation>
    </message>
    <message>
      <source>Less other carriers (m)</source>
      <translation>Mínus ostatné nosné (m)</translation>
    </message>
    <message>
      <source>Limit (m)</source>
      <translation>Medza (m)</translation>
    </message>
    <message>
      <source>Limit (mm)</source>
      <translation>Medza (mm)</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Riadok</translation>
    </message>
    <message>
      <source>Line %1: %2</source>
      <translation>Riadok %1: %2</translation>
    </message>
    <message>
      <source>Listing the files</source>
      <translation>Zostavovanie zoznamu súborov</translation>
    </message>
    <message>
      <source>Lists the stations, signals and periods that the files hold.</source>
      <translation>Vypíše stanice, signály a obdobia, ktoré súbory obsahujú.</translation>
    </message>
    <message>
      <source>Located %1 of %2.</source>
      <translation>Nájdené: %1 z %2.</translation>
    </message>
    <message>
      <source>Locate…</source>
      <translation>Vyhľadať…</translation>
    </message>
    <message>
      <source>Logo</source>
      <translation>Logo</translation>
    </message>
    <message>
      <source>Logo of the report</source>
      <translation>Logo správy</translation>
    </message>
    <message>
      <source>Look for snow, a new antenna or changed surroundings. If the change lasts, calibrate anew.</source>
      <translation>Skontrolujte, či nenapadol sneh, nevymenila sa anténa alebo sa nezmenilo okolie. Ak zmena trvá, kalibrujte nanovo.</translation>
    </message>
    <message>
      <source>Look for snow, a new antenna or changed surroundings. If there are none, the map holds mostly noise: calibrate with more days.</source>
      <translation>Skontrolujte, či nenapadol sneh, nevymenila sa anténa alebo sa nezmenilo okolie. Ak nie, mapa obsahuje prevažne šum: kalibrujte z viacerých dní.</translation>
    </message>
    <message>
      <source>Look for steps within each block, so that the waves do not absorb them.</source>
      <translation>Hľadať v každom bloku skoky, aby ich vlny nepohltili.</translation>
    </message>
    <message>
      <source>Looking for trouble</source>
      <translation>Hľadanie problémov</translation>
    </message>
    <message>
      <source>Low-pass</source>
      <translation>Dolný priepust</translation>
    </message>
    <message>
      <source>Low-passed</source>
      <translation>Po dolnom priepuste</translation>
    </message>
    <message>
      <source>Lowest elevation</source>
      <translation>Najnižšia elevácia</translation>
    </message>
    <message>
      <source>Made for</source>
      <translation>Určenie</translation>
    </message>
    <message>
      <source>Main sector</source>
      <translation>Hlavný sektor</translation>
    </message>
    <message>
      <source>Make one with --mask, --propose or --trace, or add a mask file.</source>
      <translation>Vytvorte ju pomocou --mask, --propose alebo --trace, alebo pridajte súbor masky.</translation>
    </message>
    <message>
      <source>Making the report</source>
      <translation>Tvorba správy</translation>
    </message>
    <message>
      <source>Manoeuvred, left out</source>
      <translation>Manéver, vynechané</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Map:</source>
      <translation>Mapa:</translation>
    </message>
    <message>
      <source>Map: %1</source>
      <translation>Mapa: %1</translation>
    </message>
    <message>
      <source>Maps</source>
      <translation>Mapy</translation>
    </message>
    <message>
      <source>Marker</source>
      <translation>Bod</translation>
    </message>
    <message>
      <source>Marker to antenna</source>
      <translation>Z bodu na anténu</translation>
    </message>
    <message>
      <source>Marker: %1</source>
      <translation>Bod: %1</translation>
    </message>
    <message>
      <source>Marks the part of a station's sky that is not to be used. Draw it, have it proposed from the data, or trace it in a photograph. It needs observations and orbits.</source>
      <translation>Vyznačí časť oblohy stanice, ktorá sa nemá používať. Nakreslite ju, dajte ju navrhnúť z údajov alebo ju obkreslite z fotografie. Vyžaduje observácie a dráhy.</translation>
    </message>
    <message>
      <source>Mask</source>
      <translation>Maska</translation>
    </message>
    <message>
      <source>Mask: %1</source>
      <translation>Maska: %1</translation>
    </message>
    <message>
      <source>Masked</source>
      <translation>Maskované</translation>
    </message>
    <message>
      <source>Mean (%1)</source>
      <translation>Priemer (%1)</translation>
    </message>
    <message>
      <source>Mean (mm)</source>
      <translation>Priemer (mm)</translation>
    </message>
    <message>
      <source>Mean after (mm)</source>
      <translation>Priemer po (mm)</translation>
    </message>
    <message>
      <source>Mean before (mm)</source>
      <translation>Priemer pred (mm)</translation>
    </message>
    <message>
      <source>Mean difference (mm)</source>
      <translation>Priemerný rozdiel (mm)</translation>
    </message>
    <message>
      <source>Means by antenna type</source>
      <translation>Priemery podľa typu antény</translation>
    </message>
    <message>
      <source>Means by receiver type</source>
      <translation>Priemery podľa typu prijímača</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Namerané</translation>
    </message>
    <message>
      <source>Median</source>
      <translation>Medián</translation>
    </message>
    <message>
      <source>Median (dB)</source>
      <translation>Medián (dB)</translation>
    </message>
    <message>
      <source>Median (m)</source>
      <translation>Medián (m)</translation>
    </message>
    <message>
      <source>Median (s)</source>
      <translation>Medián (s)</translation>
    </message>
    <message>
      <source>Median SD (mm)</source>
      <translation>Medián sm. odch. (mm)</translation>
    </message>
    <message>
      <source>Median height (m)</source>
      <translation>Medián výšky (m)</translation>
    </message>
    <message>
      <source>Message</source>
      <translation>Hlásenie</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Metóda</translation>
    </message>
    <message>
      <source>Methods and inputs</source>
      <translation>Metódy a vstupy</translation>
    </message>
    <message>
      <source>Mirror the picture</source>
      <translation>Zrkadliť snímku</translation>
    </message>
    <message>
      <source>Misses its track by (°)</source>
      <translation>Odchýlka od stopy (°)</translation>
    </message>
    <message>
      <source>Missing (%)</source>
      <translation>Chýba (%)</translation>
    </message>
    <message>
      <source>Missing:</source>
      <translation>Chýba:</translation>
    </message>
    <message>
      <source>Mode</source>
      <translation>Režim</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Model</translation>
    </message>
    <message>
      <source>Modelling the ranges</source>
      <translation>Modelovanie vzdialeností</translation>
    </message>
    <message>
      <source>Most epochs have float ambiguities, which take in part of the multipath. A fixed solution gives a better map.</source>
      <translation>Väčšina epoch má ambiguity typu float, ktoré pohlcujú časť viaccestného šírenia. Fixované riešenie dáva lepšiu mapu.</translation>
    </message>
    <message>
      <source>Most of it lies at %1.</source>
      <translation>Najviac ho je tu: %1.</translation>
    </message>
    <message>
      <source>Most waves</source>
      <translation>Najviac vĺn</translation>
    </message>
    <message>
      <source>Mostly at</source>
      <translation>Prevažne v</translation>
    </message>
    <message>
      <source>Moving average</source>
      <translation>Kĺzavý priemer</translation>
    </message>
    <message>
      <source>Multipath</source>
      <translation>Viaccestné šírenie</translation>
    </message>
    <message>
      <source>Multipath (%1)</source>
      <translation>Viaccestné šírenie (%1)</translation>
    </message>
    <message>
      <source>Multipath (m)</source>
      <translation>Viaccestnosť (m)</translation>
    </message>
    <message>
      <source>Multipath / usual</source>
      <translation>Viaccestnosť / bežná</translation>
    </message>
    <message>
      <source>Multipath RMS (m)</source>
      <translation>RMS viaccestnosti (m)</translation>
    </message>
    <message>
      <source>Multipath definition</source>
      <translation>Definícia viaccestnosti</translation>
    </message>
    <message>
      <source>Multipath from</source>
      <translation>Viaccestnosť od</translation>
    </message>
    <message>
      <source>Multipath map</source>
      <translation>Mapa viaccestného šírenia</translation>
    </message>
    <message>
      <source>Multipath, Anubis (m)</source>
      <translation>Viaccestnosť, Anubis (m)</translation>
    </message>
    <message>
      <source>Multipath, arc (m)</source>
      <translation>Viaccestnosť, oblúk (m)</translation>
    </message>
    <message>
      <source>Multipath, moving %1 (m)</source>
      <translation>Viaccestnosť, kĺzavý %1 (m)</translation>
    </message>
    <message>
      <source>Multipath, moving (m)</source>
      <translation>Viaccestnosť, kĺzavý (m)</translation>
    </message>
    <message>
      <source>N</source>
      <translation>S</translation>
    </message>
    <message>
      <source>N</source>
      <comment>north</comment>
      <translation>S</translation>
    </message>
    <message>
      <source>N (%)</source>
      <translation>N (%)</translation>
    </message>
    <message>
      <source>NMEA positions</source>
      <translation>Polohy NMEA</translation>
    </message>
    <message>
      <source>Name a command before %1.</source>
      <translation>Pred %1 uveďte príkaz.</translation>
    </message>
    <message>
      <source>Name a command.</source>
      <translation>Uveďte príkaz.</translation>
    </message>
    <message>
      <source>Names</source>
      <translation>Názvy</translation>
    </message>
    <message>
      <source>Neighbours</source>
      <translation>Susedia</translation>
    </message>
    <message>
      <source>Network</source>
      <translation>Sieť</translation>
    </message>
    <message>
      <source>New names for stations, such as "0001: ROOF | 0002: BASE". In this and the other --station- options, NAME: may be left out if there is one station.</source>
      <translation>Nové názvy staníc, napríklad "0001: ROOF | 0002: BASE". V tejto aj v ostatných voľbách --station- možno NÁZOV: vynechať, ak je stanica len jedna.</translation>
    </message>
    <message>
      <source>No RMC or ZDA sentence gives the date, so the days count from 1980-01-06.</source>
      <translation>Žiadna veta RMC ani ZDA neuvádza dátum, preto sa dni počítajú od 1980-01-06.</translation>
    </message>
    <message>
      <source>No alarm in %1 tested blocks.</source>
      <translation>Žiadny alarm (počet testovaných blokov: %1).</translation>
    </message>
    <message>
      <source>No antenna calibration</source>
      <translation>Chýba kalibrácia antény</translation>
    </message>
    <message>
      <source>No antenna file could be had.</source>
      <translation>Nepodarilo sa získať súbor antén.</translation>
    </message>
    <message>
      <source>No antenna file holds "%1", so the entry has the map alone, with no offset and no pattern of the antenna. In place of a real calibration it would move the height by centimetres: add the antenna file.</source>
      <translation>Žiadny súbor antén neobsahuje „%1“, preto má záznam len mapu, bez odsadenia a variácií antény. Namiesto skutočnej kalibrácie by posunul výšku o centimetre: pridajte súbor antén.</translation>
    </message>
    <message>
      <source>No antenna file holds this antenna. Correct its name with F2, or add the IGS's igs20.atx.</source>
      <translation>Túto anténu neobsahuje žiadny súbor antén. Opravte jej názov klávesom F2 alebo pridajte igs20.atx od IGS.</translation>
    </message>
    <message>
      <source>No arc qualifies for a correction from SNR.</source>
      <translation>Žiadny oblúk nespĺňa podmienky korekcie zo SNR.</translation>
    </message>
    <message>
      <source>No arc qualifies, so the copies hold the phases as they were.</source>
      <translation>Žiadny oblúk nespĺňa podmienky, preto kópie obsahujú pôvodné fázy.</translation>
    </message>
    <message>
      <source>No arc shows a clear reflector.</source>
      <translation>Žiadny oblúk nevykazuje zreteľnú odrazovú plochu.</translation>
    </message>
    <message>
      <source>No base</source>
      <translation>Žiadna báza</translation>
    </message>
    <message>
      <source>No block can be tested. %1</source>
      <translation>Žiadny blok nemožno testovať. %1</translation>
    </message>
    <message>
      <source>No block can be tested. That needs at least %1 stations that observed together for %2 min within the chosen period, with phase on two carriers of GPS, Galileo or BeiDou, and orbits for that time.</source>
      <translation>Žiadny blok nemožno testovať. Treba na to stanice (aspoň %1), ktoré vo zvolenom období merali súčasne %2 min, s fázou na dvoch nosných vlnách GPS, Galileo alebo BeiDou, a dráhy pre ten čas.</translation>
    </message>
    <message>
      <source>No block holds %1 epochs. Give a longer series, or longer blocks (--block).</source>
      <translation>Žiadny blok nemá potrebný počet epoch (%1). Zadajte dlhší rad alebo dlhšie bloky (--block).</translation>
    </message>
    <message>
      <source>No block of the reference period is at least half full, so none is tested.</source>
      <translation>Žiadny blok referenčného obdobia nie je aspoň spolovice plný, preto sa žiadny netestuje.</translation>
    </message>
    <message>
      <source>No check by a baseline. %1</source>
      <translation>Bez kontroly základnicou. %1</translation>
    </message>
    <message>
      <source>No check by the triple combination. %1</source>
      <translation>Bez kontroly trojfrekvenčnou kombináciou. %1</translation>
    </message>
    <message>
      <source>No clocks could be had for %1, so those of the orbit file are used.</source>
      <translation>Pre %1 sa nepodarilo získať hodiny, preto sa použijú hodiny zo súboru dráh.</translation>
    </message>
    <message>
      <source>No code or phase lies within the chosen period, signals, cut-off and mask. Widen the choice.</source>
      <translation>Žiadny kód ani fáza nevyhovuje zvolenému obdobiu, signálom, hraničnej elevácii a maske. Rozšírte výber.</translation>
    </message>
    <message>
      <source>No coordinate list or SINEX has these stations, so their positions come from their headers: %1. Add them, or check their names.</source>
      <translation>Tieto stanice nie sú v žiadnom zozname súradníc ani v súbore SINEX, preto ich polohy pochádzajú z hlavičiek: %1. Doplňte ich alebo skontrolujte ich názvy.</translation>
    </message>
    <message>
      <source>No data</source>
      <translation>Bez údajov</translation>
    </message>
    <message>
      <source>No epoch has enough satellites for a position of its own, even before cleaning.</source>
      <translation>Žiadna epocha nemá dosť družíc na samostatnú polohu, ani pred čistením.</translation>
    </message>
    <message>
      <source>No epochs</source>
      <translation>Žiadne epochy</translation>
    </message>
    <message>
      <source>No file is missing.</source>
      <translation>Žiadny súbor nechýba.</translation>
    </message>
    <message>
      <source>No logo</source>
      <translation>Bez loga</translation>
    </message>
    <message>
      <source>No multipath is detected in any cell of the sky of %1. A map that keeps to the detected cells corrects nothing.</source>
      <translation>V žiadnej bunke oblohy stanice %1 nie je detegované viaccestné šírenie. Mapa obmedzená na detegované bunky nič nekoriguje.</translation>
    </message>
    <message>
      <source>No navigation file, which gives the GLONASS channels, could be had for %1.</source>
      <translation>Pre %1 sa nepodarilo získať navigačný súbor, ktorý udáva kanály GLONASS.</translation>
    </message>
    <message>
      <source>No neighbour of %1 observed on %2, so there are no residuals then.</source>
      <translation>Žiadny sused stanice %1 nemeral dňa %2, preto z toho dňa nie sú rezíduá.</translation>
    </message>
    <message>
      <source>No observation gave a residual. Lower the cut-off, or choose other signals.</source>
      <translation>Žiadna observácia nedala rezíduum. Znížte hraničnú eleváciu alebo zvoľte iné signály.</translation>
    </message>
    <message>
      <source>No observation lies within the chosen period and that of the orbits.</source>
      <translation>Žiadna observácia neleží vo zvolenom období a zároveň v období dráh.</translation>
    </message>
    <message>
      <source>No observation of %1 has an orbit within the chosen period. Add a navigation or SP3 file for its days.</source>
      <translation>Žiadna observácia stanice %1 nemá vo zvolenom období dráhu. Pridajte pre jej dni navigačný súbor alebo súbor SP3.</translation>
    </message>
    <message>
      <source>No observation of %1 with an orbit lies within the chosen period, signals and cut-off. Add orbits for its days, or widen the choice.</source>
      <translation>Žiadna observácia stanice %1 s dráhou nevyhovuje zvolenému obdobiu, signálom a hraničnej elevácii. Pridajte dráhy pre jej dni alebo rozšírte výber.</translation>
    </message>
    <message>
      <source>No observations</source>
      <translation>Žiadne observácie</translation>
    </message>
    <message>
      <source>No orbits</source>
      <translation>Žiadne dráhy</translation>
    </message>
    <message>
      <source>No orbits of %1 could be had for %2.</source>
      <translation>Nepodarilo sa získať dráhy %1 pre %2.</translation>
    </message>
    <message>
      <source>No part of the picture is as bright as that. Give a lower sky brightness.</source>
      <translation>Žiadna časť snímky nie je taká jasná. Zadajte nižší jas oblohy.</translation>
    </message>
    <message>
      <source>No periodogram of this arc: %1.</source>
      <translation>Tento oblúk nemá periodogram: %1.</translation>
    </message>
    <message>
      <source>No precise orbits could be had for %1.</source>
      <translation>Pre %1 sa nepodarilo získať presné dráhy.</translation>
    </message>
    <message>
      <source>No precise orbits, which PPP needs, could be had for %1.</source>
      <translation>Pre %1 sa nepodarilo získať presné dráhy, ktoré PPP vyžaduje.</translation>
    </message>
    <message>
      <source>No record is tested.</source>
      <translation>Netestuje sa žiadny záznam.</translation>
    </message>
    <message>
      <source>No record of %1 can be tested. Each needs an orbit, a place within the chosen period, cut-off and mask, and the SNR of two signals that the calibration has too.</source>
      <translation>Žiadny záznam stanice %1 nemožno testovať. Každý musí mať dráhu, vyhovovať zvolenému obdobiu, hraničnej elevácii a maske a mať SNR dvoch signálov, ktoré má aj kalibrácia.</translation>
    </message>
    <message>
      <source>No record of %1 is left to test outside the calibration's period.</source>
      <translation>Mimo obdobia kalibrácie nezostal na testovanie žiadny záznam stanice %1.</translation>
    </message>
    <message>
      <source>No remedy improves %1 on held-out data.</source>
      <translation>Žiadne opatrenie nezlepšuje %1 na nezávislých údajoch.</translation>
    </message>
    <message>
      <source>No residual of %1 lies within the chosen period, signals, cut-off and mask.</source>
      <translation>Žiadne rezíduum stanice %1 nevyhovuje zvolenému obdobiu, signálom, hraničnej elevácii a maske.</translation>
    </message>
    <message>
      <source>No resolution gains anything in held-out %1 residuals, though %2 gain %3 in-sample.</source>
      <translation>Žiadne rozlíšenie nezlepšuje nezávislé rezíduá %1, hoci %2 dávajú na kalibračných údajoch zlepšenie %3.</translation>
    </message>
    <message>
      <source>No result from these files and parameters</source>
      <translation>Z týchto súborov a parametrov nie je výsledok</translation>
    </message>
    <message>
      <source>No second receiver observed nearby at the same time, so these are residuals of code. With a base, they would be of phase.</source>
      <translation>V blízkosti nemeral v rovnakom čase druhý prijímač, preto ide o rezíduá kódu. S bázou by išlo o rezíduá fázy.</translation>
    </message>
    <message>
      <source>No sector of the sky stands out.</source>
      <translation>Žiadny sektor oblohy nevyčnieva.</translation>
    </message>
    <message>
      <source>No sector stands out.</source>
      <translation>Žiadny sektor nevyčnieva.</translation>
    </message>
    <message>
      <source>No series is named "%1". The files hold %2.</source>
      <translation>Žiadny rad nemá názov „%1“. Súbory obsahujú: %2.</translation>
    </message>
    <message>
      <source>No single-epoch positions: they need a base, and enough satellites at once.</source>
      <translation>Žiadne jednoepochové polohy: vyžadujú bázu a dostatok družíc súčasne.</translation>
    </message>
    <message>
      <source>No single-epoch positions: they need phase residuals of enough satellites at once.</source>
      <translation>Žiadne jednoepochové polohy: vyžadujú fázové rezíduá dostatočného počtu družíc súčasne.</translation>
    </message>
    <message>
      <source>No station is corrected.</source>
      <translation>Žiadna stanica sa nekoriguje.</translation>
    </message>
    <message>
      <source>No station is edited. %1</source>
      <translation>Žiadna stanica nie je upravená. %1</translation>
    </message>
    <message>
      <source>No station needs a correction.</source>
      <translation>Žiadna stanica nepotrebuje korekciu.</translation>
    </message>
    <message>
      <source>No three stations observed together on the first day, with phase on two carriers and with orbits. Choose a station or a period, or add files.</source>
      <translation>V prvý deň nemerali súčasne žiadne tri stanice s fázou na dvoch nosných vlnách a s dráhami. Zvoľte stanicu alebo obdobie, alebo pridajte súbory.</translation>
    </message>
    <message>
      <source>No track of %1 lies in front of this reflector. Check that the orbits cover the period, and the cut-off and the mask.</source>
      <translation>Žiadna stopa stanice %1 neleží pred touto odrazovou plochou. Skontrolujte, či dráhy pokrývajú obdobie, a tiež hraničnú eleváciu a masku.</translation>
    </message>
    <message>
      <source>No track repeats. Add another day of this station: GPS repeats daily, Galileo after ten days.</source>
      <translation>Žiadna stopa sa neopakuje. Pridajte ďalší deň tejto stanice: GPS sa opakuje denne, Galileo po desiatich dňoch.</translation>
    </message>
    <message>
      <source>No track repeats: this needs observations and orbits of the day before for GPS, and of 7 to 10 days before for the other systems.</source>
      <translation>Žiadna stopa sa neopakuje: vyžaduje to observácie a dráhy z predchádzajúceho dňa pre GPS a spred 7 až 10 dní pre ostatné systémy.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Žiadne</translation>
    </message>
    <message>
      <source>None (optional)</source>
      <translation>Žiadne (nepovinné)</translation>
    </message>
    <message>
      <source>None for %1</source>
      <translation>Chýbajú pre %1</translation>
    </message>
    <message>
      <source>None lies within the chosen period: change it.</source>
      <translation>Žiadna neleží vo zvolenom období: zmeňte ho.</translation>
    </message>
    <message>
      <source>None of the %1 stations has a block that is affected by multipath.</source>
      <translation>Žiadna z %1 staníc nemá blok ovplyvnený viaccestným šírením.</translation>
    </message>
    <message>
      <source>None of the %1 stations is affected by multipath. The worst is %2, with %3 of its blocks.</source>
      <translation>Žiadna z %1 staníc nie je ovplyvnená viaccestným šírením. Najhoršia je %2 s %3 svojich blokov.</translation>
    </message>
    <message>
      <source>None of the chosen signals gives residuals of this kind. Choose from %1.</source>
      <translation>Žiadny zo zvolených signálov nedáva rezíduá tohto druhu. Vyberte z týchto: %1.</translation>
    </message>
    <message>
      <source>None of the files is of use for a report. Add observations, and orbits for their days.</source>
      <translation>Žiadny zo súborov nie je pre správu použiteľný. Pridajte observácie a dráhy pre ich dni.</translation>
    </message>
    <message>
      <source>None of these files can be used. Give RINEX, SP3, ANTEX or Skyglint's own files.</source>
      <translation>Žiadny z týchto súborov nemožno použiť. Zadajte RINEX, SP3, ANTEX alebo vlastné súbory programu Skyglint.</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Sever</translation>
    </message>
    <message>
      <source>North (km)</source>
      <translation>Sever (km)</translation>
    </message>
    <message>
      <source>North (m)</source>
      <translation>Sever (m)</translation>
    </message>
    <message>
      <source>North (mm)</source>
      <translation>Sever (mm)</translation>
    </message>
    <message>
      <source>North in the picture</source>
      <translation>Sever na snímke</translation>
    </message>
    <message>
      <source>North of the antenna (m)</source>
      <translation>Severne od antény (m)</translation>
    </message>
    <message>
      <source>Not affected</source>
      <translation>Neovplyvnené</translation>
    </message>
    <message>
      <source>Not affected: %1 of the SDs exceed %2 mm, and %3 of the correlations reach %4.</source>
      <translation>Neovplyvnený: %1 smerodajných odchýlok prekračuje %2 mm a %3 korelácií dosahuje %4.</translation>
    </message>
    <message>
      <source>Not all could be had. Try again later, or add an archive to the list (--archives).</source>
      <translation>Nepodarilo sa získať všetko. Skúste to neskôr alebo pridajte do zoznamu archív (--archives).</translation>
    </message>
    <message>
      <source>Not both maps have %1. Choose a signal of the table.</source>
      <translation>Signál %1 nie je v oboch mapách. Zvoľte signál z tabuľky.</translation>
    </message>
    <message>
      <source>Not given in the files</source>
      <translation>V súboroch neuvedené</translation>
    </message>
    <message>
      <source>Not possible with these files</source>
      <translation>S týmito súbormi nie je možné</translation>
    </message>
    <message>
      <source>Not possible with these files:</source>
      <translation>S týmito súbormi nie je možné:</translation>
    </message>
    <message>
      <source>Not possible with these files: %1. The report gives the reasons.</source>
      <translation>S týmito súbormi nie je možné: %1. Dôvody uvádza správa.</translation>
    </message>
    <message>
      <source>Not read yet</source>
      <translation>Zatiaľ nenačítané</translation>
    </message>
    <message>
      <source>Not tested</source>
      <translation>Netestované</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>Nepoužité</translation>
    </message>
    <message>
      <source>Not within the chosen period</source>
      <translation>Mimo zvoleného obdobia</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Poznámky</translation>
    </message>
    <message>
      <source>Nothing could be downloaded.</source>
      <translation>Nepodarilo sa nič stiahnuť.</translation>
    </message>
    <message>
      <source>Nothing is missing.</source>
      <translation>Nič nechýba.</translation>
    </message>
    <message>
      <source>Nothing is saved. --out FOLDER keeps the cleaned RINEX, the calibration, the tables and the figures.</source>
      <translation>Nič sa neukladá. --out PRIEČINOK uloží vyčistený RINEX, kalibráciu, tabuľky a obrázky.</translation>
    </message>
    <message>
      <source>Nothing is saved. --out FOLDER keeps the corrected RINEX.</source>
      <translation>Nič sa neukladá. --out PRIEČINOK uloží korigovaný RINEX.</translation>
    </message>
    <message>
      <source>Nothing is saved. --out FOLDER keeps the map and the figures.</source>
      <translation>Nič sa neukladá. --out PRIEČINOK uloží mapu a obrázky.</translation>
    </message>
    <message>
      <source>Nothing is saved. --out FOLDER keeps the maps and the corrected RINEX.</source>
      <translation>Nič sa neukladá. --out PRIEČINOK uloží mapy a korigovaný RINEX.</translation>
    </message>
    <message>
      <source>Observations</source>
      <translation>Observácie</translation>
    </message>
    <message>
      <source>Observations below this elevation are left out.</source>
      <translation>Observácie pod touto eleváciou sa vynechajú.</translation>
    </message>
    <message>
      <source>Observations fixed (%)</source>
      <translation>Fixované observácie (%)</translation>
    </message>
    <message>
      <source>Observations left out:</source>
      <translation>Vynechané observácie:</translation>
    </message>
    <message>
      <source>Observed</source>
      <translation>Observované</translation>
    </message>
    <message>
      <source>Ocean loading, BLQ</source>
      <translation>Oceánske zaťaženie, BLQ</translation>
    </message>
    <message>
      <source>Of %1 stations, %2 are affected by multipath: %3. The worst is %4, with %5 of its blocks.</source>
      <translation>Počet staníc ovplyvnených viaccestným šírením je %2 z %1: %3. Najhoršia je %4 s %5 svojich blokov.</translation>
    </message>
    <message>
      <source>Of %1 stations, %2 has the most code multipath (%3 m) and %4 the least (%5 m).</source>
      <translation>Z %1 staníc má najväčšie viaccestné šírenie kódu %2 (%3 m) a najmenšie %4 (%5 m).</translation>
    </message>
    <message>
      <source>Of %1 stations, %2 is affected by multipath, in %3 of its blocks.</source>
      <translation>Z %1 staníc je viaccestným šírením ovplyvnená %2, a to v %3 svojich blokov.</translation>
    </message>
    <message>
      <source>Of %1 stations, %2 is taken, as the most affected on the first day. Choose a station to change that.</source>
      <translation>Z %1 staníc sa použije %2, lebo je v prvý deň najviac ovplyvnená. Zmeníte to výberom stanice.</translation>
    </message>
    <message>
      <source>Of %1 stations, %2 is taken. Choose a station to change that.</source>
      <translation>Z %1 staníc sa použije %2. Zmeníte to výberom stanice.</translation>
    </message>
    <message>
      <source>Of the SNR tables, those of %1 are taken. Choose a station to change that.</source>
      <translation>Z tabuliek SNR sa použijú tabuľky stanice %1. Zmeníte to výberom stanice.</translation>
    </message>
    <message>
      <source>Of the residual files of %1, only the .skyres files are used.</source>
      <translation>Zo súborov rezíduí stanice %1 sa použijú len súbory .skyres.</translation>
    </message>
    <message>
      <source>Offset (mm)</source>
      <translation>Odchýlka (mm)</translation>
    </message>
    <message>
      <source>On %1 the SNR of repeated tracks differs from the time before by %2 dB RMS (median %3 dB), and %4 of it has changed.</source>
      <translation>Dňa %1 sa SNR opakovaných stôp líši od predchádzajúceho preletu o %2 dB RMS (medián %3 dB) a zmenilo sa z neho %4.</translation>
    </message>
    <message>
      <source>On %1 the antenna of %2 is no longer the one it began with. A map holds for one antenna: choose a period before or after the change.</source>
      <translation>Dňa %1 už stanica %2 nemá tú istú anténu ako na začiatku. Mapa platí pre jednu anténu: zvoľte obdobie pred výmenou alebo po nej.</translation>
    </message>
    <message>
      <source>On a baseline, residuals hold the station's multipath less that of its base. What all satellites share at one epoch cannot be told from a clock, and is not in them.</source>
      <translation>Na základnici obsahujú rezíduá viaccestné šírenie stanice mínus viaccestné šírenie jej bázy. Čo je v jednej epoche spoločné všetkým družiciam, nemožno odlíšiť od hodín a v rezíduách to nie je.</translation>
    </message>
    <message>
      <source>On every page, F1 tells what its plots mean.</source>
      <translation>Na každej stránke vysvetlí F1 význam jej grafov.</translation>
    </message>
    <message>
      <source>On held-out %1 residuals, %2 do best and gain %3. In-sample, %4 do best and gain %5.</source>
      <translation>Na nezávislých rezíduách %1 sú najlepšie %2 so zlepšením %3. Na kalibračných údajoch sú najlepšie %4 so zlepšením %5.</translation>
    </message>
    <message>
      <source>On one day or more there are no precise orbits or clocks of %1, which are left out.</source>
      <translation>Aspoň v jednom dni chýbajú presné dráhy alebo hodiny pre %1, preto sa vynechajú.</translation>
    </message>
    <message>
      <source>On the %1 with a clear reflector it goes %2.</source>
      <translation>Na oblúkoch so zreteľnou odrazovou plochou (%1) sa mení %2.</translation>
    </message>
    <message>
      <source>On the last day, the held-out gain in %4 residuals of %5 is %1 with a map of one day, and %2 with one of %3 days.</source>
      <translation>V posledný deň je zlepšenie rezíduí %4 stanice %5 na nezávislých údajoch %1 s mapou z jedného dňa a %2 s mapou z %3 dní.</translation>
    </message>
    <message>
      <source>On the observations that it keeps.</source>
      <translation>Na observáciách, ktoré ponechá.</translation>
    </message>
    <message>
      <source>One epoch, at %1</source>
      <translation>Jedna epocha, v čase %1</translation>
    </message>
    <message>
      <source>One map is for %1, and the other for %2. Compare maps that share a signal.</source>
      <translation>Jedna mapa je pre %1 a druhá pre %2. Porovnávajte mapy so spoločným signálom.</translation>
    </message>
    <message>
      <source>One quantity on the sky, by elevation and by satellite. Multipath normally grows towards the horizon; a patch higher up points to a reflector.</source>
      <translation>Jedna veličina na oblohe, podľa elevácie a podľa družíc. Viaccestné šírenie zvyčajne rastie k horizontu; škvrna vyššie ukazuje na odrazovú plochu.</translation>
    </message>
    <message>
      <source>One receiver with precise orbits and clocks. See what a map gains without a base.</source>
      <translation>Jeden prijímač s presnými dráhami a hodinami. Pozrite sa, čo prinesie mapa bez bázy.</translation>
    </message>
    <message>
      <source>One signal</source>
      <translation>Jeden signál</translation>
    </message>
    <message>
      <source>Only %1 observed, and a baseline needs both receivers.</source>
      <translation>Merala len stanica %1 a základnica vyžaduje oba prijímače.</translation>
    </message>
    <message>
      <source>Only %1 of the sky was seen for long enough; observe for longer to judge the rest.</source>
      <translation>Dostatočne dlho bolo pozorovaných len %1 oblohy; na posúdenie zvyšku merajte dlhšie.</translation>
    </message>
    <message>
      <source>Only gzip, compress, bzip2, zip and tar are unpacked. Unpack this file yourself.</source>
      <translation>Rozbaľujú sa len gzip, compress, bzip2, zip a tar. Tento súbor rozbaľte sami.</translation>
    </message>
    <message>
      <source>Only one of the maps was made with an antenna file, so the antenna's pattern is in the difference.</source>
      <translation>Len jedna z máp vznikla so súborom antén, preto rozdiel obsahuje variácie antény.</translation>
    </message>
    <message>
      <source>Only the residuals of a baseline give coordinates. Add a coordinate file or, if two of the receivers are within 20 km, set the source (--kind) to baseline.</source>
      <translation>Súradnice dávajú len rezíduá základnice. Pridajte súbor súradníc alebo, ak sú dva z prijímačov od seba najviac 20 km, nastavte zdroj (--kind) na baseline.</translation>
    </message>
    <message>
      <source>Open project</source>
      <translation>Otvoriť projekt</translation>
    </message>
    <message>
      <source>Open the simulated demo site.</source>
      <translation>Otvoriť simulované ukážkové stanovisko.</translation>
    </message>
    <message>
      <source>Option: --%1</source>
      <translation>Voľba: --%1</translation>
    </message>
    <message>
      <source>Orbits</source>
      <translation>Dráhy</translation>
    </message>
    <message>
      <source>Orbits are missing for %1, on all days or some. Their signals are listed without cut-off, mask or direction. Add their navigation or SP3 files.</source>
      <translation>Chýbajú dráhy pre %1, vo všetkých alebo v niektorých dňoch. Ich signály sú uvedené bez hraničnej elevácie, masky a smeru. Pridajte ich navigačné súbory alebo súbory SP3.</translation>
    </message>
    <message>
      <source>Orbits of %1 for %2</source>
      <translation>Dráhy %1 pre %2</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>Stupeň</translation>
    </message>
    <message>
      <source>Other files</source>
      <translation>Ostatné súbory</translation>
    </message>
    <message>
      <source>Outlier limit</source>
      <translation>Medza odľahlosti</translation>
    </message>
    <message>
      <source>Outliers</source>
      <translation>Odľahlé hodnoty</translation>
    </message>
    <message>
      <source>Outliers and significance</source>
      <translation>Odľahlé hodnoty a významnosť</translation>
    </message>
    <message>
      <source>Overlaps are averaged</source>
      <translation>Prekryty sú spriemerované</translation>
    </message>
    <message>
      <source>Overrules the guessed columns of a table, by number or name: time=1+2,east=3,north=4,up=5. Other roles are x, y, z, lat, lon, height, quality and point; 0 is none.</source>
      <translation>Nahradí odhadnuté stĺpce tabuľky, číslom alebo názvom: time=1+2,east=3,north=4,up=5. Ďalšie roly sú x, y, z, lat, lon, height, quality a point; 0 znamená žiadny.</translation>
    </message>
    <message>
      <source>PDF document</source>
      <translation>Dokument PDF</translation>
    </message>
    <message>
      <source>PNG image</source>
      <translation>Obrázok PNG</translation>
    </message>
    <message>
      <source>PPP needs precise orbits and clocks. Add the SP3 and clock files of the days observed, and the IGS antenna file.</source>
      <translation>PPP vyžaduje presné dráhy a hodiny. Pridajte súbory SP3 a súbory hodín pre dni merania a súbor antén IGS.</translation>
    </message>
    <message>
      <source>PPP of each day</source>
      <translation>PPP jednotlivých dní</translation>
    </message>
    <message>
      <source>PRIDE looks for this file under the name %1.</source>
      <translation>PRIDE hľadá tento súbor pod názvom %1.</translation>
    </message>
    <message>
      <source>PRIDE map</source>
      <translation>Mapa PRIDE</translation>
    </message>
    <message>
      <source>PRIDE map (mhm)</source>
      <translation>Mapa PRIDE (mhm)</translation>
    </message>
    <message>
      <source>PRIDE marks this epoch with * as unreliable.</source>
      <translation>PRIDE označuje túto epochu znakom * ako nespoľahlivú.</translation>
    </message>
    <message>
      <source>PRIDE positions</source>
      <translation>Polohy PRIDE</translation>
    </message>
    <message>
      <source>PRIDE residuals</source>
      <translation>Rezíduá PRIDE</translation>
    </message>
    <message>
      <source>Page %1 of %2</source>
      <translation>Strana %1 z %2</translation>
    </message>
    <message>
      <source>Pages of the report: %1.</source>
      <translation>Počet strán správy: %1.</translation>
    </message>
    <message>
      <source>Pan a plot</source>
      <translation>Posunúť graf</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>Papier</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parametre</translation>
    </message>
    <message>
      <source>Passes</source>
      <translation>Prechody</translation>
    </message>
    <message>
      <source>Patches and bands of one colour point to multipath.</source>
      <translation>Škvrny a pásy jednej farby ukazujú na viaccestné šírenie.</translation>
    </message>
    <message>
      <source>Peak to noise</source>
      <translation>Vrchol k šumu</translation>
    </message>
    <message>
      <source>Peak: %1 at %2 min</source>
      <translation>Vrchol: %1 pri %2 min</translation>
    </message>
    <message>
      <source>Period (min)</source>
      <translation>Perióda (min)</translation>
    </message>
    <message>
      <source>Period (s)</source>
      <translation>Perióda (s)</translation>
    </message>
    <message>
      <source>Period search</source>
      <translation>Hľadanie periódy</translation>
    </message>
    <message>
      <source>Periodogram</source>
      <translation>Periodogram</translation>
    </message>
    <message>
      <source>Periods of %1</source>
      <translation>Periódy %1</translation>
    </message>
    <message>
      <source>Phase (ms)</source>
      <translation>Fáza (ms)</translation>
    </message>
    <message>
      <source>Phase error (mm)</source>
      <translation>Chyba fázy (mm)</translation>
    </message>
    <message>
      <source>Phase residuals larger than this share of a cycle are left out. 0.5 keeps all: large residuals often repeat from day to day.</source>
      <translation>Fázové rezíduá väčšie ako tento podiel cyklu sa vynechajú. 0,5 ponechá všetky: veľké rezíduá sa často zo dňa na deň opakujú.</translation>
    </message>
    <message>
      <source>Photograph</source>
      <translation>Fotografia</translation>
    </message>
    <message>
      <source>Picture</source>
      <translation>Snímka</translation>
    </message>
    <message>
      <source>Pictures (*.png *.jpg *.jpeg)</source>
      <translation>Obrázky (*.png *.jpg *.jpeg)</translation>
    </message>
    <message>
      <source>Planned, not measured</source>
      <translation>Plán, nie meranie</translation>
    </message>
    <message>
      <source>Planner</source>
      <translation>Plánovač</translation>
    </message>
    <message>
      <source>Planning</source>
      <translation>Plánovanie</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Bod</translation>
    </message>
    <message>
      <source>Point or file</source>
      <translation>Bod alebo súbor</translation>
    </message>
    <message>
      <source>Polynomial order</source>
      <translation>Stupeň polynómu</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Poloha</translation>
    </message>
    <message>
      <source>Position gain (%)</source>
      <translation>Zlepšenie polohy (%)</translation>
    </message>
    <message>
      <source>Position: %1°, %2°
Ellipsoidal height: %3 m</source>
      <translation>Poloha: %1°, %2°
Elipsoidická výška: %3 m</translation>
    </message>
    <message>
      <source>Positions</source>
      <translation>Polohy</translation>
    </message>
    <message>
      <source>Positions from single epochs with and without the mask, and the epochs lost. It needs a base.</source>
      <translation>Jednoepochové polohy s maskou a bez nej a stratené epochy. Vyžaduje bázu.</translation>
    </message>
    <message>
      <source>Positions used, and their offsets from the headers. Refined ones are good only relative to each other.</source>
      <translation>Použité polohy a ich odchýlky od hlavičiek. Spresnené polohy sú presné len voči sebe navzájom.</translation>
    </message>
    <message>
      <source>Precise orbits for %1, for PPP</source>
      <translation>Presné dráhy pre %1, na PPP</translation>
    </message>
    <message>
      <source>Predicts what level ground or a wall would do on the tracks that a station has observed, to help choose a place, a height and a recording interval.</source>
      <translation>Predpovedá vplyv vodorovného terénu alebo steny na stopách, ktoré stanica observovala, a pomáha tak zvoliť miesto, výšku a interval záznamu.</translation>
    </message>
    <message>
      <source>Preparing plots</source>
      <translation>Príprava grafov</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Náhľad</translation>
    </message>
    <message>
      <source>Preview of the report</source>
      <translation>Náhľad správy</translation>
    </message>
    <message>
      <source>Print one JSON object, and nothing else, on standard output.</source>
      <translation>Vypísať na štandardný výstup jeden objekt JSON a nič iné.</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Problémy</translation>
    </message>
    <message>
      <source>Problems and notes (%1)</source>
      <translation>Problémy a poznámky (%1)</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <source>Projection</source>
      <translation>Projekcia</translation>
    </message>
    <message>
      <source>Projects that you save will be listed here.</source>
      <translation>Tu sa zobrazia projekty, ktoré uložíte.</translation>
    </message>
    <message>
      <source>Propose</source>
      <translation>Navrhnúť</translation>
    </message>
    <message>
      <source>Proposes, traces, converts and applies a mask of the sky.</source>
      <translation>Navrhne, obkreslí, prevedie a použije masku oblohy.</translation>
    </message>
    <message>
      <source>Protected bands</source>
      <translation>Chránené pásma</translation>
    </message>
    <message>
      <source>Q</source>
      <translation>Q</translation>
    </message>
    <message>
      <source>Quality</source>
      <translation>Kvalita</translation>
    </message>
    <message>
      <source>R&amp;ecent projects</source>
      <translation>N&amp;edávne projekty</translation>
    </message>
    <message>
      <source>RINEX clocks</source>
      <translation>Hodiny RINEX</translation>
    </message>
    <message>
      <source>RINEX version "%1" cannot be read. Convert the file to version 2, 3 or 4.</source>
      <translation>RINEX verzie „%1“ nemožno čítať. Preveďte súbor na verziu 2, 3 alebo 4.</translation>
    </message>
    <message>
      <source>RINEX weather</source>
      <translation>Meteoúdaje RINEX</translation>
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
      <translation>RMS %1 dB; zmenené %2</translation>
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
      <translation>RMS po</translation>
    </message>
    <message>
      <source>RMS before</source>
      <translation>RMS pred</translation>
    </message>
    <message>
      <source>RMS before and after the SNR correction</source>
      <translation>RMS pred korekciou zo SNR a po nej</translation>
    </message>
    <message>
      <source>RMS by elevation</source>
      <translation>RMS podľa elevácie</translation>
    </message>
    <message>
      <source>RMS by signal</source>
      <translation>RMS podľa signálu</translation>
    </message>
    <message>
      <source>RMS difference (mm)</source>
      <translation>RMS rozdielu (mm)</translation>
    </message>
    <message>
      <source>RMS of single-epoch positions</source>
      <translation>RMS jednoepochových polôh</translation>
    </message>
    <message>
      <source>RMS of single-epoch positions (simulated)</source>
      <translation>RMS jednoepochových polôh (simulácia)</translation>
    </message>
    <message>
      <source>RMS of single-epoch positions, before and after cleaning</source>
      <translation>RMS jednoepochových polôh pred čistením a po ňom</translation>
    </message>
    <message>
      <source>RMS of the ionosphere-free phase, on held-out data</source>
      <translation>RMS bezionosférickej fázy na nezávislých údajoch</translation>
    </message>
    <message>
      <source>RTCM states no date, so this log is taken to be within three days of %1, when the file last changed. If it is not, put its date into its name, as in base_2024-03-01.rtcm3.</source>
      <translation>RTCM neuvádza dátum, preto sa predpokladá, že záznam vznikol v rozmedzí troch dní od %1, keď sa súbor naposledy zmenil. Ak nie, uveďte dátum v jeho názve, napríklad base_2024-03-01.rtcm3.</translation>
    </message>
    <message>
      <source>RTCM states no date. A GPS ephemeris puts this log near %1.</source>
      <translation>RTCM neuvádza dátum. Podľa efemeríd GPS je tento záznam približne z %1.</translation>
    </message>
    <message>
      <source>RTCM states no date. The file's name puts this log near %1.</source>
      <translation>RTCM neuvádza dátum. Podľa názvu súboru je tento záznam približne z %1.</translation>
    </message>
    <message>
      <source>RTKLIB elevation mask</source>
      <translation>Elevačná maska RTKLIB</translation>
    </message>
    <message>
      <source>RTKLIB may combine other carriers of %1 than Skyglint does (E5b or B2I). Leave this system out of a map that is to correct RINEX files.</source>
      <translation>RTKLIB môže kombinovať iné nosné vlny systému %1 než Skyglint (E5b alebo B2I). Z mapy určenej na korekciu súborov RINEX tento systém vynechajte.</translation>
    </message>
    <message>
      <source>RTKLIB positions</source>
      <translation>Polohy RTKLIB</translation>
    </message>
    <message>
      <source>RTKLIB residuals</source>
      <translation>Rezíduá RTKLIB</translation>
    </message>
    <message>
      <source>RTKLIB writes the first carrier and the ionosphere-free combination alike. These residuals are taken as %1; --stat-signal changes that.</source>
      <translation>RTKLIB zapisuje prvú nosnú vlnu a bezionosférickú kombináciu rovnako. Tieto rezíduá sa považujú za %1; zmení to --stat-signal.</translation>
    </message>
    <message>
      <source>RTKLIB's convbin finds no observations in this raw log (%1). Have the receiver log its raw measurements, or try the maker's converter.</source>
      <translation>Program convbin z RTKLIB nenašiel v tomto surovom zázname (%1) žiadne observácie. Nastavte v prijímači záznam surových meraní alebo skúste konvertor výrobcu.</translation>
    </message>
    <message>
      <source>RTKLIB's status files name no station, so %1 is taken from a file's name. If the rover has another name, give it (--stat-station).</source>
      <translation>Stavové súbory RTKLIB neuvádzajú stanicu, preto sa %1 preberá z názvu súboru. Ak má rover iný názov, zadajte ho (--stat-station).</translation>
    </message>
    <message>
      <source>RTKLIB: signal</source>
      <translation>RTKLIB: signál</translation>
    </message>
    <message>
      <source>RTKLIB: station</source>
      <translation>RTKLIB: stanica</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Polomer</translation>
    </message>
    <message>
      <source>Range of other colour scales</source>
      <translation>Rozsah ostatných stupníc</translation>
    </message>
    <message>
      <source>Ranking</source>
      <translation>Poradie</translation>
    </message>
    <message>
      <source>Ranking, Equipment, Days</source>
      <translation>Poradie, Vybavenie, Dni</translation>
    </message>
    <message>
      <source>Raw log</source>
      <translation>Surový záznam</translation>
    </message>
    <message>
      <source>Reach</source>
      <translation>Dosah</translation>
    </message>
    <message>
      <source>Read again</source>
      <translation>Načítať znova</translation>
    </message>
    <message>
      <source>Reading coordinates</source>
      <translation>Načítavanie súradníc</translation>
    </message>
    <message>
      <source>Reading files</source>
      <translation>Načítavanie súborov</translation>
    </message>
    <message>
      <source>Reading observations</source>
      <translation>Načítavanie observácií</translation>
    </message>
    <message>
      <source>Reading the block's day</source>
      <translation>Načítavanie dňa bloku</translation>
    </message>
    <message>
      <source>Reading the picture</source>
      <translation>Načítavanie snímky</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Dôvod</translation>
    </message>
    <message>
      <source>Receiver</source>
      <translation>Prijímač</translation>
    </message>
    <message>
      <source>Receiver: %1</source>
      <translation>Prijímač: %1</translation>
    </message>
    <message>
      <source>Recent projects</source>
      <translation>Nedávne projekty</translation>
    </message>
    <message>
      <source>Record</source>
      <translation>Záznam</translation>
    </message>
    <message>
      <source>Record every %1 s or less to resolve them.</source>
      <translation>Na ich rozlíšenie zaznamenávajte s intervalom najviac %1 s.</translation>
    </message>
    <message>
      <source>Records</source>
      <translation>Záznamy</translation>
    </message>
    <message>
      <source>Records above the threshold are flagged.</source>
      <translation>Záznamy nad prahom sú označené.</translation>
    </message>
    <message>
      <source>Records above this threshold are flagged, and left out of cleaned RINEX. At 3, one in a thousand of the calibration is; lower values flag more.</source>
      <translation>Záznamy nad týmto prahom sa označia a z vyčistených súborov RINEX sa vynechajú. Pri 3 je to jeden z tisíca záznamov kalibrácie; nižšie hodnoty označia viac.</translation>
    </message>
    <message>
      <source>Records of kinds that Skyglint does not use are left out: %1.</source>
      <translation>Vynechajú sa záznamy druhov, ktoré Skyglint nepoužíva: %1.</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Obnoviť</translation>
    </message>
    <message>
      <source>Reducing the stations</source>
      <translation>Redukcia staníc</translation>
    </message>
    <message>
      <source>Reference</source>
      <translation>Referencia</translation>
    </message>
    <message>
      <source>Reference blocks</source>
      <translation>Referenčné bloky</translation>
    </message>
    <message>
      <source>Reference from</source>
      <translation>Referencia od</translation>
    </message>
    <message>
      <source>Reference stations</source>
      <translation>Referenčné stanice</translation>
    </message>
    <message>
      <source>Reference stations far apart. Find out which of them suffer from multipath, and from which directions.</source>
      <translation>Navzájom vzdialené referenčné stanice. Zistite, ktoré z nich trpia viaccestným šírením a z ktorých smerov.</translation>
    </message>
    <message>
      <source>Reference: %1 to %2. Test: %3, at %4.</source>
      <translation>Referencia: %1 až %2. Test: %3, na hladine %4.</translation>
    </message>
    <message>
      <source>References</source>
      <translation>Literatúra</translation>
    </message>
    <message>
      <source>Reflected over direct amplitude</source>
      <translation>Odrazená / priama amplitúda</translation>
    </message>
    <message>
      <source>Reflected share</source>
      <translation>Odrazený podiel</translation>
    </message>
    <message>
      <source>Reflector distance (m)</source>
      <translation>Vzdialenosť plochy (m)</translation>
    </message>
    <message>
      <source>Reflectors</source>
      <translation>Odrazy</translation>
    </message>
    <message>
      <source>Reflectors at %1: %2.</source>
      <translation>Odrazové plochy pri %1: %2.</translation>
    </message>
    <message>
      <source>Refraction</source>
      <translation>Refrakcia</translation>
    </message>
    <message>
      <source>Rejected because</source>
      <translation>Dôvod zamietnutia</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>Poznámka</translation>
    </message>
    <message>
      <source>Remedies</source>
      <translation>Opatrenia</translation>
    </message>
    <message>
      <source>Remedy</source>
      <translation>Opatrenie</translation>
    </message>
    <message>
      <source>Remove &amp;corner</source>
      <translation>Odstrániť &amp;vrchol</translation>
    </message>
    <message>
      <source>Remove &amp;line or region</source>
      <translation>Odstrániť &amp;líniu alebo oblasť</translation>
    </message>
    <message>
      <source>Repeat time</source>
      <translation>Doba opakovania</translation>
    </message>
    <message>
      <source>Repeat times</source>
      <translation>Doby opakovania</translation>
    </message>
    <message>
      <source>Repeat times need the orbits of the day before as well.</source>
      <translation>Doby opakovania vyžadujú aj dráhy z predchádzajúceho dňa.</translation>
    </message>
    <message>
      <source>Repeating this report</source>
      <translation>Zopakovanie tejto správy</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Správa</translation>
    </message>
    <message>
      <source>Report:</source>
      <translation>Správa:</translation>
    </message>
    <message>
      <source>Reset to defaults</source>
      <translation>Obnoviť predvolené</translation>
    </message>
    <message>
      <source>Residual (%1)</source>
      <translation>Rezíduum (%1)</translation>
    </message>
    <message>
      <source>Residual (mm)</source>
      <translation>Rezíduum (mm)</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Rezíduá</translation>
    </message>
    <message>
      <source>Residuals need the satellites' directions. Add a navigation or SP3 file.</source>
      <translation>Rezíduá vyžadujú smery družíc. Pridajte navigačný súbor alebo súbor SP3.</translation>
    </message>
    <message>
      <source>Residuals, CSV</source>
      <translation>Rezíduá, CSV</translation>
    </message>
    <message>
      <source>Residuals:</source>
      <translation>Rezíduá:</translation>
    </message>
    <message>
      <source>Resolution</source>
      <translation>Rozlíšenie</translation>
    </message>
    <message>
      <source>Resolved (%)</source>
      <translation>Rozlíšené (%)</translation>
    </message>
    <message>
      <source>Rolling</source>
      <translation>Kĺzavá</translation>
    </message>
    <message>
      <source>Running the detector</source>
      <translation>Prebieha detekcia</translation>
    </message>
    <message>
      <source>S</source>
      <translation>J</translation>
    </message>
    <message>
      <source>S</source>
      <comment>south</comment>
      <translation>J</translation>
    </message>
    <message>
      <source>S&amp;tation</source>
      <translation>S&amp;tanica</translation>
    </message>
    <message>
      <source>SD (%1)</source>
      <translation>Sm. odch. (%1)</translation>
    </message>
    <message>
      <source>SD (mm)</source>
      <translation>Sm. odch. (mm)</translation>
    </message>
    <message>
      <source>SD after (mm)</source>
      <translation>Sm. odch. po (mm)</translation>
    </message>
    <message>
      <source>SD before (mm)</source>
      <translation>Sm. odch. pred (mm)</translation>
    </message>
    <message>
      <source>SD by satellite</source>
      <translation>sm. odch. podľa družíc</translation>
    </message>
    <message>
      <source>SD limit</source>
      <translation>Medza sm. odch.</translation>
    </message>
    <message>
      <source>SD of double differences (mm)</source>
      <translation>Sm. odch. dvojitých diferencií (mm)</translation>
    </message>
    <message>
      <source>SINEX positions</source>
      <translation>Polohy SINEX</translation>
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
      <translation>SNR a preložená krivka</translation>
    </message>
    <message>
      <source>SNR below usual (dB)</source>
      <translation>SNR pod bežným (dB)</translation>
    </message>
    <message>
      <source>SNR calibration</source>
      <translation>Kalibrácia SNR</translation>
    </message>
    <message>
      <source>SNR correction by arc</source>
      <translation>korekcia zo SNR podľa oblúkov</translation>
    </message>
    <message>
      <source>SNR corrects phase, not code.</source>
      <translation>SNR koriguje fázu, nie kód.</translation>
    </message>
    <message>
      <source>SNR flags on the sky</source>
      <translation>označenia podľa SNR na oblohe</translation>
    </message>
    <message>
      <source>SNR in too coarse steps</source>
      <translation>SNR s príliš hrubým krokom</translation>
    </message>
    <message>
      <source>SNR of repeated tracks, day to day</source>
      <translation>SNR opakovaných stôp zo dňa na deň</translation>
    </message>
    <message>
      <source>SNR ripple</source>
      <translation>zvlnenie SNR</translation>
    </message>
    <message>
      <source>SNR ripple (dB)</source>
      <translation>Zvlnenie SNR (dB)</translation>
    </message>
    <message>
      <source>SNR ripple / usual</source>
      <translation>Zvlnenie SNR / bežné</translation>
    </message>
    <message>
      <source>SNR, then map</source>
      <translation>SNR, potom mapa</translation>
    </message>
    <message>
      <source>SVG drawing</source>
      <translation>Kresba SVG</translation>
    </message>
    <message>
      <source>Sa&amp;tellite</source>
      <translation>&amp;Družica</translation>
    </message>
    <message>
      <source>Satellite</source>
      <translation>Družica</translation>
    </message>
    <message>
      <source>Satellite blocks</source>
      <translation>Bloky družíc</translation>
    </message>
    <message>
      <source>Satellite shown</source>
      <translation>Zobrazená družica</translation>
    </message>
    <message>
      <source>Satellites</source>
      <translation>Družice</translation>
    </message>
    <message>
      <source>Satellites below this elevation are tested. Those above are taken as free of multipath.</source>
      <translation>Družice pod touto eleváciou sa testujú. Tie nad ňou sa považujú za nezaťažené viaccestným šírením.</translation>
    </message>
    <message>
      <source>Save &amp;PDF…</source>
      <translation>Uložiť P&amp;DF…</translation>
    </message>
    <message>
      <source>Save &amp;all</source>
      <translation>Uložiť &amp;všetky</translation>
    </message>
    <message>
      <source>Save H&amp;TML…</source>
      <translation>Uložiť H&amp;TML…</translation>
    </message>
    <message>
      <source>Save c&amp;alibration…</source>
      <translation>Uložiť &amp;kalibráciu…</translation>
    </message>
    <message>
      <source>Save calibration</source>
      <translation>Uložiť kalibráciu</translation>
    </message>
    <message>
      <source>Save m&amp;ap…</source>
      <translation>Uložiť m&amp;apu…</translation>
    </message>
    <message>
      <source>Save map</source>
      <translation>Uložiť mapu</translation>
    </message>
    <message>
      <source>Save mask</source>
      <translation>Uložiť masku</translation>
    </message>
    <message>
      <source>Save project</source>
      <translation>Uložiť projekt</translation>
    </message>
    <message>
      <source>Save project &amp;as…</source>
      <translation>Uložiť projekt &amp;ako…</translation>
    </message>
    <message>
      <source>Save the changes to this project?</source>
      <translation>Uložiť zmeny v tomto projekte?</translation>
    </message>
    <message>
      <source>Save the report</source>
      <translation>Uložiť správu</translation>
    </message>
    <message>
      <source>Saved calibration of %1, %2 to %3, mode %4.</source>
      <translation>Uložená kalibrácia stanice %1, %2 až %3, režim %4.</translation>
    </message>
    <message>
      <source>Saving the map</source>
      <translation>Ukladanie mapy</translation>
    </message>
    <message>
      <source>Say what the mask does to single-epoch coordinates. It needs a base.</source>
      <translation>Uviesť vplyv masky na jednoepochové súradnice. Vyžaduje bázu.</translation>
    </message>
    <message>
      <source>Scene</source>
      <translation>Scéna</translation>
    </message>
    <message>
      <source>Score</source>
      <translation>Skóre</translation>
    </message>
    <message>
      <source>Search step</source>
      <translation>Krok hľadania</translation>
    </message>
    <message>
      <source>Searching for the baseline</source>
      <translation>Hľadanie základnice</translation>
    </message>
    <message>
      <source>Second</source>
      <translation>Druhá</translation>
    </message>
    <message>
      <source>Second RMS (mm)</source>
      <translation>RMS druhej (mm)</translation>
    </message>
    <message>
      <source>Sections</source>
      <translation>Časti</translation>
    </message>
    <message>
      <source>See --help.</source>
      <translation>Pozrite --help.</translation>
    </message>
    <message>
      <source>See skyglint-cli --help.</source>
      <translation>Pozrite skyglint-cli --help.</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Inicializácia šumu</translation>
    </message>
    <message>
      <source>Seen from azimuth %1°, elevation %2°; rings every 30°</source>
      <translation>Pohľad z azimutu %1°, elevácie %2°; kružnice po 30°</translation>
    </message>
    <message>
      <source>Select what a plot shows</source>
      <translation>Vybrať, čo graf zobrazuje</translation>
    </message>
    <message>
      <source>Series</source>
      <translation>Časový rad</translation>
    </message>
    <message>
      <source>Sets size, font size, resolution and colours of figures: for the screen, a journal's column (85 mm), a page (170 mm) or a slide.</source>
      <translation>Nastaví veľkosť, veľkosť písma, rozlíšenie a farby obrázkov: pre obrazovku, stĺpec časopisu (85 mm), stranu (170 mm) alebo prezentáciu.</translation>
    </message>
    <message>
      <source>Setting the pages</source>
      <translation>Sadzba strán</translation>
    </message>
    <message>
      <source>Settings in force</source>
      <translation>Platné nastavenia</translation>
    </message>
    <message>
      <source>Sh&amp;ow</source>
      <translation>Zo&amp;braziť</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Podiel</translation>
    </message>
    <message>
      <source>Share (%)</source>
      <translation>Podiel (%)</translation>
    </message>
    <message>
      <source>Share carried</source>
      <translation>Prenesený podiel</translation>
    </message>
    <message>
      <source>Share in a bin of %1 %2 (%)</source>
      <translation>Podiel v triede šírky %1 %2 (%)</translation>
    </message>
    <message>
      <source>Shift (mm)</source>
      <translation>Posun (mm)</translation>
    </message>
    <message>
      <source>Shortcuts</source>
      <translation>Klávesové skratky</translation>
    </message>
    <message>
      <source>Show &amp;all</source>
      <translation>Zobraziť vše&amp;tko</translation>
    </message>
    <message>
      <source>Show no progress and no notes.</source>
      <translation>Nezobrazovať priebeh ani poznámky.</translation>
    </message>
    <message>
      <source>Show the double differences of a block of this satellite.</source>
      <translation>Zobraziť dvojité diferencie bloku tejto družice.</translation>
    </message>
    <message>
      <source>Show the double differences of the block that holds this time. --station alone shows that station's worst block.</source>
      <translation>Zobraziť dvojité diferencie bloku, ktorý obsahuje tento čas. Samotné --station zobrazí najhorší blok danej stanice.</translation>
    </message>
    <message>
      <source>Show the title</source>
      <translation>Zobraziť názov</translation>
    </message>
    <message>
      <source>Shows what is left of the observations once geometry, clocks and ambiguities are taken out: mostly multipath and noise. It needs observations and orbits, best with a base nearby, or residual files.</source>
      <translation>Ukazuje, čo zostane z observácií po odstránení geometrie, hodín a ambiguít: najmä viaccestné šírenie a šum. Vyžaduje observácie a dráhy, najlepšie s blízkou bázou, alebo súbory rezíduí.</translation>
    </message>
    <message>
      <source>Si&amp;mulate a site…</source>
      <translation>Si&amp;mulovať stanovisko…</translation>
    </message>
    <message>
      <source>Sidereal</source>
      <translation>Siderický filter</translation>
    </message>
    <message>
      <source>Sidereal filter</source>
      <translation>Siderický filter</translation>
    </message>
    <message>
      <source>Sidereal low-pass</source>
      <translation>Siderický dolný priepust</translation>
    </message>
    <message>
      <source>Sidereal share</source>
      <translation>Siderický podiel</translation>
    </message>
    <message>
      <source>Signal</source>
      <translation>Signál</translation>
    </message>
    <message>
      <source>Signals</source>
      <translation>Signály</translation>
    </message>
    <message>
      <source>Signals to show</source>
      <translation>Zobrazené signály</translation>
    </message>
    <message>
      <source>Signals whose SNR comes in larger steps than this stay untouched.</source>
      <translation>Signály, ktorých SNR má väčší krok ako tento, zostanú bez zmeny.</translation>
    </message>
    <message>
      <source>Signals, Satellites</source>
      <translation>Signály, Družice</translation>
    </message>
    <message>
      <source>Significance level</source>
      <translation>Hladina významnosti</translation>
    </message>
    <message>
      <source>Significant</source>
      <translation>Významný</translation>
    </message>
    <message>
      <source>Simulate a site</source>
      <translation>Simulovať stanovisko</translation>
    </message>
    <message>
      <source>Simulated data</source>
      <translation>Simulované údaje</translation>
    </message>
    <message>
      <source>Simulated data. %1</source>
      <translation>Simulované údaje. %1</translation>
    </message>
    <message>
      <source>Simulated scenes</source>
      <translation>Simulované scény</translation>
    </message>
    <message>
      <source>Simulated step</source>
      <translation>Simulovaný skok</translation>
    </message>
    <message>
      <source>Simulated step of %1, %2 and %3 at %4, the series taken as quiet</source>
      <translation>Simulovaný skok %1, %2 a %3 v čase %4, rad sa považuje za pokojný</translation>
    </message>
    <message>
      <source>Simulating</source>
      <translation>Simulovanie</translation>
    </message>
    <message>
      <source>Simulating the scene</source>
      <translation>Simulovanie scény</translation>
    </message>
    <message>
      <source>Simulating the site</source>
      <translation>Simulovanie stanoviska</translation>
    </message>
    <message>
      <source>Single-epoch coordinate</source>
      <translation>Jednoepochová súradnica</translation>
    </message>
    <message>
      <source>Single-epoch positions</source>
      <translation>Jednoepochové polohy</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Stanovisko</translation>
    </message>
    <message>
      <source>Site quality</source>
      <translation>Kvalita stanoviska</translation>
    </message>
    <message>
      <source>Size, &amp;font and colours…</source>
      <translation>Veľkosť, písmo a &amp;farby…</translation>
    </message>
    <message>
      <source>Size, font and colours of figures</source>
      <translation>Veľkosť, písmo a farby obrázkov</translation>
    </message>
    <message>
      <source>Sky</source>
      <translation>Obloha</translation>
    </message>
    <message>
      <source>Sky (%)</source>
      <translation>Obloha (%)</translation>
    </message>
    <message>
      <source>Sky and obstruction cannot be told apart: the picture is about equally bright all over. Check its alignment, give a sky brightness, or draw the mask by hand.</source>
      <translation>Oblohu a prekážky nemožno rozlíšiť: snímka je všade približne rovnako jasná. Skontrolujte jej orientáciu, zadajte jas oblohy alebo nakreslite masku ručne.</translation>
    </message>
    <message>
      <source>Sky and periods</source>
      <translation>Obloha a periódy</translation>
    </message>
    <message>
      <source>Sky and time</source>
      <translation>Obloha a čas</translation>
    </message>
    <message>
      <source>Sky brightness</source>
      <translation>Jas oblohy</translation>
    </message>
    <message>
      <source>Sky map</source>
      <translation>Mapa oblohy</translation>
    </message>
    <message>
      <source>Sky mask</source>
      <translation>Maska oblohy</translation>
    </message>
    <message>
      <source>Sky, Time</source>
      <translation>Obloha, Čas</translation>
    </message>
    <message>
      <source>Skyglint ended without saving a project. Its state of %1 can be recovered.</source>
      <translation>Skyglint skončil bez uloženia projektu. Jeho stav z %1 možno obnoviť.</translation>
    </message>
    <message>
      <source>Skyglint finds, maps and removes GNSS multipath.

Usage: skyglint-cli COMMAND [FILES...] [OPTIONS]

%1

FILES are files, folders or a project, in any order.
skyglint-cli COMMAND --help lists a command's options.</source>
      <translation>Skyglint vyhľadáva, mapuje a odstraňuje viaccestné šírenie signálov GNSS.

Použitie: skyglint-cli PRÍKAZ [SÚBORY...] [VOĽBY]

%1

SÚBORY sú súbory, priečinky alebo projekt v ľubovoľnom poradí.
skyglint-cli PRÍKAZ --help vypíše voľby príkazu.</translation>
    </message>
    <message>
      <source>Skyglint has changed the files of %1 before (%2). If that removed phase multipath, it is now removed twice: the SNR still shows all of it.</source>
      <translation>Skyglint už súbory stanice %1 zmenil (%2). Ak sa tým odstránilo viaccestné šírenie fázy, teraz sa odstráni dvakrát: SNR ho stále ukazuje celé.</translation>
    </message>
    <message>
      <source>Skyglint has changed the files of %1 before (%2). This correction is right for them only if it was made from files changed in the same way.</source>
      <translation>Skyglint už súbory stanice %1 zmenil (%2). Táto korekcia je pre ne správna, len ak vznikla zo súborov zmenených rovnako.</translation>
    </message>
    <message>
      <source>Skyglint has corrected this file, but not all other files of station %1 alike. They are joined all the same; load them apart to compare them.</source>
      <translation>Skyglint korigoval tento súbor, ale nie všetky ostatné súbory stanice %1 rovnako. Napriek tomu sa spoja; ak ich chcete porovnať, načítajte ich osobitne.</translation>
    </message>
    <message>
      <source>Skyglint has met a fault of its own: %1</source>
      <translation>V programe Skyglint nastala vnútorná chyba: %1</translation>
    </message>
    <message>
      <source>Skyglint help</source>
      <translation>Pomocník programu Skyglint</translation>
    </message>
    <message>
      <source>Skyglint project</source>
      <translation>Projekt Skyglint</translation>
    </message>
    <message>
      <source>Skyglint projects (*.skyglint);;All files (*)</source>
      <translation>Projekty Skyglint (*.skyglint);;Všetky súbory (*)</translation>
    </message>
    <message>
      <source>Slips</source>
      <translation>Fázové skoky</translation>
    </message>
    <message>
      <source>Slips from</source>
      <translation>Fázové skoky od</translation>
    </message>
    <message>
      <source>Slips per hour</source>
      <translation>Fáz. skoky za hodinu</translation>
    </message>
    <message>
      <source>Slips, Anubis</source>
      <translation>Skoky, Anubis</translation>
    </message>
    <message>
      <source>Slips: %1 flagged by the receiver, %2 more detected.</source>
      <translation>Fázové skoky: označené prijímačom %1, ďalšie zistené %2.</translation>
    </message>
    <message>
      <source>Slips: %1.</source>
      <translation>Fázové skoky: %1.</translation>
    </message>
    <message>
      <source>Smaller bad sectors: %1.</source>
      <translation>Menšie zlé sektory: %1.</translation>
    </message>
    <message>
      <source>Solution</source>
      <translation>Riešenie</translation>
    </message>
    <message>
      <source>Solving single epochs</source>
      <translation>Riešenie jednotlivých epoch</translation>
    </message>
    <message>
      <source>Solving the PPP</source>
      <translation>Riešenie PPP</translation>
    </message>
    <message>
      <source>Solving the baseline</source>
      <translation>Riešenie základnice</translation>
    </message>
    <message>
      <source>Solving the receivers' clocks</source>
      <translation>Riešenie hodín prijímačov</translation>
    </message>
    <message>
      <source>Some GLONASS channels are unknown, and code multipath needs them. Add a GLONASS navigation file.</source>
      <translation>Niektoré kanály GLONASS nie sú známe a sú potrebné na určenie viaccestného šírenia kódu. Pridajte navigačný súbor GLONASS.</translation>
    </message>
    <message>
      <source>Some are still missing.</source>
      <translation>Niektoré stále chýbajú.</translation>
    </message>
    <message>
      <source>Some header positions are off against the others: %1. The table of positions has those that are used instead.</source>
      <translation>Niektoré polohy v hlavičkách sa voči ostatným odchyľujú: %1. V tabuľke polôh sú tie, ktoré sa použijú namiesto nich.</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Zdroj</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>Zdroje</translation>
    </message>
    <message>
      <source>Space</source>
      <translation>Medzerník</translation>
    </message>
    <message>
      <source>Spectrogram</source>
      <translation>Spektrogram</translation>
    </message>
    <message>
      <source>Spread (m)</source>
      <translation>Rozptyl (m)</translation>
    </message>
    <message>
      <source>Standard deviation (%1)</source>
      <translation>Smerodajná odchýlka (%1)</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Začiatok</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Stanica</translation>
    </message>
    <message>
      <source>Station %1</source>
      <translation>Stanica %1</translation>
    </message>
    <message>
      <source>Station %1 has no frequency channel for %2, whose phase on bands 1 and 2 cannot be used. Add a GLONASS navigation file.</source>
      <translation>Stanica %1 nemá frekvenčný kanál pre %2, takže ich fázu v pásmach 1 a 2 nemožno použiť. Pridajte navigačný súbor GLONASS.</translation>
    </message>
    <message>
      <source>Station %1 has no usable position in its header. Add navigation or SP3 files of its time, so that one can be solved from code.</source>
      <translation>Stanica %1 nemá v hlavičke použiteľnú polohu. Pridajte navigačné súbory alebo súbory SP3 pre jej čas, aby sa dala vypočítať z kódu.</translation>
    </message>
    <message>
      <source>Station %1 is edited. RINEX that Skyglint writes keeps the header of its input.</source>
      <translation>Stanica %1 je upravená. RINEX, ktorý Skyglint zapíše, si ponechá hlavičku vstupu.</translation>
    </message>
    <message>
      <source>Station limit</source>
      <translation>Medza stanice</translation>
    </message>
    <message>
      <source>Station name</source>
      <translation>Názov stanice</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Stanice</translation>
    </message>
    <message>
      <source>Stations and equipment</source>
      <translation>Stanice a vybavenie</translation>
    </message>
    <message>
      <source>Stations farther apart than this are not neighbours.</source>
      <translation>Stanice, ktoré sú od seba ďalej, nie sú susedmi.</translation>
    </message>
    <message>
      <source>Stations, the worst first</source>
      <translation>Stanice od najhoršej</translation>
    </message>
    <message>
      <source>Stations, with their shares of affected blocks</source>
      <translation>Stanice s podielmi ovplyvnených blokov</translation>
    </message>
    <message>
      <source>Stations, worst first</source>
      <translation>Stanice od najhoršej</translation>
    </message>
    <message>
      <source>Statistic (t)</source>
      <translation>Štatistika (t)</translation>
    </message>
    <message>
      <source>Statistic S (dB)</source>
      <translation>Štatistika S (dB)</translation>
    </message>
    <message>
      <source>Stay offline, and list what is missing and the addresses that would be tried.</source>
      <translation>Zostať offline a vypísať, čo chýba a ktoré adresy by sa skúšali.</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Skok</translation>
    </message>
    <message>
      <source>Step time</source>
      <translation>Čas skoku</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Skoky</translation>
    </message>
    <message>
      <source>Stop following once the files have not changed for this long. By default only Ctrl+C stops it.</source>
      <translation>Ukončiť sledovanie, keď sa súbory takto dlho nezmenia. Predvolene ho ukončí len Ctrl+C.</translation>
    </message>
    <message>
      <source>Stop rule</source>
      <translation>Pravidlo ukončenia</translation>
    </message>
    <message>
      <source>Stored quality</source>
      <translation>Uložená kvalita</translation>
    </message>
    <message>
      <source>Stored residuals</source>
      <translation>Uložené rezíduá</translation>
    </message>
    <message>
      <source>Studies</source>
      <translation>Štúdie</translation>
    </message>
    <message>
      <source>Studies the stacking of many days: cells, resolutions, and a rolling calibration.</source>
      <translation>Skúma zlučovanie mnohých dní: bunky, rozlíšenia a kĺzavú kalibráciu.</translation>
    </message>
    <message>
      <source>Study</source>
      <translation>Štúdia</translation>
    </message>
    <message>
      <source>Studying the map</source>
      <translation>Skúmanie mapy</translation>
    </message>
    <message>
      <source>Subtracts the earlier of two maps from the later.</source>
      <translation>Odčíta staršiu z dvoch máp od novšej.</translation>
    </message>
    <message>
      <source>Suggested</source>
      <translation>Navrhnuté</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Plocha</translation>
    </message>
    <message>
      <source>Surfaces found</source>
      <translation>Nájdené plochy</translation>
    </message>
    <message>
      <source>Swings of the SNR that are faster than this many times the reflector's own are removed before the derivative is taken.</source>
      <translation>Kmity SNR rýchlejšie ako tento násobok kmitov od odrazovej plochy sa pred derivovaním odstránia.</translation>
    </message>
    <message>
      <source>System</source>
      <translation>Systém</translation>
    </message>
    <message>
      <source>Systems</source>
      <translation>Systémy</translation>
    </message>
    <message>
      <source>Table %1. %2</source>
      <translation>Tabuľka %1. %2</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tabuľky</translation>
    </message>
    <message>
      <source>Tables:</source>
      <translation>Tabuľky:</translation>
    </message>
    <message>
      <source>Takes the waves of multipath out of a series of coordinates, and tests it for deformation. It needs only the coordinates: RTKLIB, NMEA, PRIDE or a table.</source>
      <translation>Odstráni z radu súradníc vlny viaccestného šírenia a otestuje ho na deformácie. Vyžaduje len súradnice: RTKLIB, NMEA, PRIDE alebo tabuľku.</translation>
    </message>
    <message>
      <source>Taking checksums</source>
      <translation>Výpočet kontrolných súčtov</translation>
    </message>
    <message>
      <source>Tells whether a place is good, and which part of its sky is bad. One receiver's observations are enough; orbits add the directions.</source>
      <translation>Zistí, či je miesto vhodné a ktorá časť jeho oblohy je zlá. Stačia observácie jedného prijímača; dráhy doplnia smery.</translation>
    </message>
    <message>
      <source>Test</source>
      <translation>Test</translation>
    </message>
    <message>
      <source>Test: %1, at %2.</source>
      <translation>Test: %1, na hladine %2.</translation>
    </message>
    <message>
      <source>Tested</source>
      <translation>Testované</translation>
    </message>
    <message>
      <source>Testing blocks</source>
      <translation>Testovanie blokov</translation>
    </message>
    <message>
      <source>Testing for deformation</source>
      <translation>Testovanie deformácií</translation>
    </message>
    <message>
      <source>Testing the network</source>
      <translation>Testovanie siete</translation>
    </message>
    <message>
      <source>That is more than a million epochs for each station. Choose fewer days or hours, or a longer interval.</source>
      <translation>To je viac ako milión epoch na každú stanicu. Zvoľte menej dní alebo hodín, alebo dlhší interval.</translation>
    </message>
    <message>
      <source>That leaves centimetres in the residuals, and up to a decimetre in the position.</source>
      <translation>To ponechá centimetre v rezíduách a až decimeter v polohe.</translation>
    </message>
    <message>
      <source>That may leave too few satellites for a position.</source>
      <translation>Na určenie polohy môže zostať primálo družíc.</translation>
    </message>
    <message>
      <source>That may leave too few satellites for a position. Hide less; for a proposed mask, clear it and raise the limits.</source>
      <translation>Na určenie polohy môže zostať primálo družíc. Zakryte menej; navrhnutú masku vymažte a zvýšte medze.</translation>
    </message>
    <message>
      <source>That of a fisheye or an ordinary lens pointed at the zenith, or of a panorama: equirectangular (panorama) or cylindrical. auto takes a picture twice as wide as high for a panorama, and any other for equidistant.</source>
      <translation>Projekcia rybieho oka alebo bežného objektívu namiereného do zenitu, alebo panorámy: ekvirektangulárna (panorama) či valcová (cylindrical). auto považuje snímku so šírkou dvojnásobnou oproti výške za panorámu a každú inú za ekvidištančnú.</translation>
    </message>
    <message>
      <source>The %1 residuals of that day hold only %2% of its pattern.</source>
      <translation>Rezíduá %1 z toho dňa obsahujú len %2% jej vzoru.</translation>
    </message>
    <message>
      <source>The 3D scatter within a block goes from %1 to %2, %3 less (in-sample).</source>
      <translation>3D rozptyl v bloku sa mení z %1 na %2, o %3 menej (na kalibračných údajoch).</translation>
    </message>
    <message>
      <source>The DPH files of %1 are not used, since it has other residual files.</source>
      <translation>Súbory DPH stanice %1 sa nepoužijú, pretože má iné súbory rezíduí.</translation>
    </message>
    <message>
      <source>The GLONASS channels of %1 are unknown. Add a GLONASS navigation file.</source>
      <translation>Kanály GLONASS pre %1 nie sú známe. Pridajte navigačný súbor GLONASS.</translation>
    </message>
    <message>
      <source>The GPS time at which the calibration ends. Flags are counted from then on.</source>
      <translation>Čas GPS konca kalibrácie. Označenia sa počítajú od neho.</translation>
    </message>
    <message>
      <source>The GPS time at which to stop; it is not used itself.</source>
      <translation>Čas GPS, v ktorom sa má skončiť; sám sa už nepoužije.</translation>
    </message>
    <message>
      <source>The GPS time of epoch 1 of GAMIT's DPH files; of the first day, if there are many.</source>
      <translation>Čas GPS epochy 1 v súboroch DPH programu GAMIT; pri viacerých dňoch z prvého dňa.</translation>
    </message>
    <message>
      <source>The Map page fits and saves a map. Add a saved .skymap file to try it on other days, or to correct their RINEX files.</source>
      <translation>Stránka Mapa odhadne a uloží mapu. Pridajte uložený súbor .skymap, ak ho chcete vyskúšať na iných dňoch alebo korigovať ich súbory RINEX.</translation>
    </message>
    <message>
      <source>The PPP of %1 is uncertain by %2, and its unknowns take up much of the multipath. Give more hours of that day.</source>
      <translation>PPP pre %1 má neistotu %2 a jeho neznáme pohlcujú veľkú časť viaccestného šírenia. Zadajte viac hodín z toho dňa.</translation>
    </message>
    <message>
      <source>The RMS before and after. The correction never sees a phase, so this is an independent check.</source>
      <translation>RMS pred korekciou a po nej. Korekcia fázu nikdy nevidí, takže ide o nezávislú kontrolu.</translation>
    </message>
    <message>
      <source>The SNR calibration is damaged. Restore it from a copy, or calibrate again.</source>
      <translation>Kalibrácia SNR je poškodená. Obnovte ju z kópie alebo kalibrujte znova.</translation>
    </message>
    <message>
      <source>The SNR correction cannot be checked: that needs phase on three carriers, or a base.</source>
      <translation>Korekciu zo SNR nemožno overiť: vyžaduje to fázu na troch nosných vlnách alebo bázu.</translation>
    </message>
    <message>
      <source>The SNR correction makes %1 worse. It holds for one level reflector below the antenna; try a sky map instead.</source>
      <translation>Korekcia zo SNR zhoršuje %1. Platí pre jednu vodorovnú odrazovú plochu pod anténou; skúste radšej mapu oblohy.</translation>
    </message>
    <message>
      <source>The SNR correction takes the %1 residuals against %2 %3.</source>
      <translation>Korekcia zo SNR mení rezíduá %1 voči %2 %3.</translation>
    </message>
    <message>
      <source>The SNR correction takes the triple combination of %1 %2 over all arcs.</source>
      <translation>Korekcia zo SNR mení trojfrekvenčnú kombináciu %1 %2 na všetkých oblúkoch.</translation>
    </message>
    <message>
      <source>The SNR of %1 allows no correction. %2</source>
      <translation>SNR stanice %1 neumožňuje korekciu. %2</translation>
    </message>
    <message>
      <source>The SNR of these satellites is not used, for want of an orbit or a GLONASS channel: %1.</source>
      <translation>SNR týchto družíc sa nepoužije, lebo chýba dráha alebo kanál GLONASS: %1.</translation>
    </message>
    <message>
      <source>The SNR tables of %1 cannot be joined, as their names do not give their days. Name them like mchl0100.25.snr66.</source>
      <translation>Tabuľky SNR stanice %1 nemožno spojiť, lebo ich názvy neudávajú dni. Nazvite ich podľa vzoru mchl0100.25.snr66.</translation>
    </message>
    <message>
      <source>The amplitude by period in the selected arc. A far reflector gives short periods, and a near one long periods.</source>
      <translation>Amplitúda podľa periódy vo vybranom oblúku. Vzdialená odrazová plocha dáva krátke periódy, blízka dlhé.</translation>
    </message>
    <message>
      <source>The angles of %1 orbits are in semicircles, where RINEX asks for radians. Skyglint converts them; other programs may misplace these satellites.</source>
      <translation>Uhly dráh (%1) sú v polkruhoch, hoci RINEX vyžaduje radiány. Skyglint ich prevedie; iné programy môžu tieto družice umiestniť nesprávne.</translation>
    </message>
    <message>
      <source>The antenna "%1" is left out: %2.</source>
      <translation>Anténa „%1“ sa vynechá: %2.</translation>
    </message>
    <message>
      <source>The antenna and radome in place of the header's: "ROVR: TRM57971.00 TZGD".</source>
      <translation>Anténa a radóm namiesto údajov z hlavičky: "ROVR: TRM57971.00 TZGD".</translation>
    </message>
    <message>
      <source>The antenna and radome of the ANTEX entry, such as TRM59800.00 SCIS. By default those of the map, or else of its station's observations.</source>
      <translation>Anténa a radóm záznamu ANTEX, napríklad TRM59800.00 SCIS. Predvolene podľa mapy, inak podľa observácií jej stanice.</translation>
    </message>
    <message>
      <source>The antenna file %1 is over half a year older than the observations, so some of its satellites may have been replaced.</source>
      <translation>Súbor antén %1 je o vyše pol roka starší ako observácie, takže niektoré jeho družice už mohli byť nahradené.</translation>
    </message>
    <message>
      <source>The antenna file lacks %1.</source>
      <translation>V súbore antén chýba: %1.</translation>
    </message>
    <message>
      <source>The antenna of %1, "%2", is not in the antenna file, so it is not modelled. Add an ANTEX file that has it.</source>
      <translation>Anténa stanice %1, „%2“, nie je v súbore antén, preto sa nemodeluje. Pridajte súbor ANTEX, ktorý ju obsahuje.</translation>
    </message>
    <message>
      <source>The antenna of %1, "%2", is not in the antenna file, so neither antenna is modelled. If they differ, the height may be centimetres off, and the map takes in their difference. Add an ANTEX file that has it.</source>
      <translation>Anténa stanice %1, „%2“, nie je v súbore antén, preto sa nemodeluje ani jedna anténa. Ak sa líšia, výška môže byť chybná o centimetre a mapa ich rozdiel pohltí. Pridajte súbor ANTEX, ktorý ju obsahuje.</translation>
    </message>
    <message>
      <source>The antenna seems to have moved at %1. Use only a period in which it stood still.</source>
      <translation>Anténa sa v čase %1 zrejme pohla. Použite len obdobie, v ktorom stála na mieste.</translation>
    </message>
    <message>
      <source>The antenna's height above level ground.</source>
      <translation>Výška antény nad vodorovným terénom.</translation>
    </message>
    <message>
      <source>The antenna's number in place of the header's: "ROVR: 1441".</source>
      <translation>Číslo antény namiesto čísla z hlavičky: "ROVR: 1441".</translation>
    </message>
    <message>
      <source>The antenna's own pattern is thinned to a grid of 5°.</source>
      <translation>Vlastné variácie antény sú zriedené na mriežku 5°.</translation>
    </message>
    <message>
      <source>The azimuths from a panorama's left edge to its right.</source>
      <translation>Rozsah azimutov od ľavého okraja panorámy po pravý.</translation>
    </message>
    <message>
      <source>The base has an antenna of the same type. A program that ignores serial numbers, such as RTKLIB, applies the entry at both ends, where it cancels. Give that program corrected RINEX files instead.</source>
      <translation>Báza má anténu rovnakého typu. Program, ktorý ignoruje výrobné čísla, napríklad RTKLIB, použije záznam na oboch koncoch, čím sa vyruší. Takému programu dajte radšej korigované súbory RINEX.</translation>
    </message>
    <message>
      <source>The base of the baseline. By default that of the map, or else the nearest station that observed at the same time.</source>
      <translation>Báza základnice. Predvolene báza mapy, inak najbližšia stanica, ktorá merala v rovnakom čase.</translation>
    </message>
    <message>
      <source>The baseline differs by %1 from the map's. A map does not hold once an antenna has moved.</source>
      <translation>Základnica sa od základnice mapy líši o %1. Po premiestnení antény mapa neplatí.</translation>
    </message>
    <message>
      <source>The baseline from %1 is %2.</source>
      <translation>Základnica z %1 je %2.</translation>
    </message>
    <message>
      <source>The baseline is doubtful: %1.</source>
      <translation>Základnica je pochybná: %1.</translation>
    </message>
    <message>
      <source>The baseline lies %1 from that of most days, which is taken for it. If an antenna has moved, leave these days out.</source>
      <translation>Základnica sa líši o %1 od základnice väčšiny dní, ktorá sa použije namiesto nej. Ak sa anténa pohla, tieto dni vynechajte.</translation>
    </message>
    <message>
      <source>The baselines on which it is tested.</source>
      <translation>Základnice, na ktorých sa testuje.</translation>
    </message>
    <message>
      <source>The block mode needs each satellite's block. Add an ANTEX file with satellite antennas, or a CSV table with the columns satellite, block, from and to.</source>
      <translation>Režim podľa blokov vyžaduje blok každej družice. Pridajte súbor ANTEX s anténami družíc alebo tabuľku CSV so stĺpcami satellite, block, from a to.</translation>
    </message>
    <message>
      <source>The block of %1 is unknown, so they are tested against all satellites of their system. Add an ANTEX file or a table of blocks that covers these days.</source>
      <translation>Blok družíc %1 nie je známy, preto sa testujú voči všetkým družiciam svojho systému. Pridajte súbor ANTEX alebo tabuľku blokov, ktorá pokrýva tieto dni.</translation>
    </message>
    <message>
      <source>The blocks tested against the reference, and the alarms.</source>
      <translation>Bloky testované voči referencii a alarmy.</translation>
    </message>
    <message>
      <source>The calibration is of other equipment (%1) than is tested (%2). Flags may show that difference, and no multipath.</source>
      <translation>Kalibrácia patrí inému vybaveniu (%1), než sa testuje (%2). Označenia môžu ukazovať tento rozdiel, a nie viaccestné šírenie.</translation>
    </message>
    <message>
      <source>The calibration needs %1 records with the SNR of two frequencies, and %2 has fewer in its period. Choose a longer period, or another site.</source>
      <translation>Kalibrácia vyžaduje záznamy so SNR dvoch frekvencií v počte %1 a %2 ich má v jej období menej. Zvoľte dlhšie obdobie alebo iné stanovisko.</translation>
    </message>
    <message>
      <source>The cells of %1 are cut short, so part of the sky stays uncorrected. Fetch the file again.</source>
      <translation>Bunky pre %1 sú neúplné, takže časť oblohy zostane bez korekcie. Získajte súbor znova.</translation>
    </message>
    <message>
      <source>The cells whose mean stands out from their scatter.</source>
      <translation>Bunky, ktorých priemer vyčnieva z ich rozptylu.</translation>
    </message>
    <message>
      <source>The chance of a false alarm in a cell's F-test or t-test.</source>
      <translation>Pravdepodobnosť falošného alarmu v F-teste alebo t-teste bunky.</translation>
    </message>
    <message>
      <source>The chance that a quiet block exceeds its limit, in each component.</source>
      <translation>Pravdepodobnosť, že pokojný blok prekročí svoju medzu, v každej zložke.</translation>
    </message>
    <message>
      <source>The checksum of this sentence is wrong.</source>
      <translation>Kontrolný súčet tejto vety je nesprávny.</translation>
    </message>
    <message>
      <source>The chosen signals of %1 do not give the SNR of two frequencies of one system, which the detector compares. Choose more signals.</source>
      <translation>Zvolené signály stanice %1 nedávajú SNR dvoch frekvencií jedného systému, ktoré detektor porovnáva. Zvoľte viac signálov.</translation>
    </message>
    <message>
      <source>The clock of %1 cannot be read, so only its position is used.</source>
      <translation>Hodiny družice %1 sa nedajú prečítať, preto sa použije len jej poloha.</translation>
    </message>
    <message>
      <source>The clock of %1 cannot be solved from code, so its time tags are taken as exact. If they are not, the residuals are wrong.</source>
      <translation>Hodiny stanice %1 nemožno vypočítať z kódu, preto sa jej časové značky považujú za presné. Ak nie sú, rezíduá sú nesprávne.</translation>
    </message>
    <message>
      <source>The columns are read as --columns %1.</source>
      <translation>Stĺpce sa čítajú ako --columns %1.</translation>
    </message>
    <message>
      <source>The correction assumes one dominant reflection from the ground. Beside a wall it can do harm, and the page then says so.</source>
      <translation>Korekcia predpokladá jeden prevládajúci odraz od terénu. Pri stene môže uškodiť a stránka na to vtedy upozorní.</translation>
    </message>
    <message>
      <source>The correction for each direction.</source>
      <translation>Korekcia pre každý smer.</translation>
    </message>
    <message>
      <source>The correction moves the static position by %1.</source>
      <translation>Korekcia posúva statickú polohu o %1.</translation>
    </message>
    <message>
      <source>The counted records are held out from it.</source>
      <translation>Započítané záznamy sú od nej nezávislé.</translation>
    </message>
    <message>
      <source>The course needs this quantity on two days or more.</source>
      <translation>Priebeh vyžaduje túto veličinu aspoň z dvoch dní.</translation>
    </message>
    <message>
      <source>The demo site is simulated.</source>
      <translation>Ukážkové stanovisko je simulované.</translation>
    </message>
    <message>
      <source>The difference is %1 less %2.</source>
      <translation>Rozdiel je %1 mínus %2.</translation>
    </message>
    <message>
      <source>The differences of SNR that are normal at each elevation, for the signals chosen.</source>
      <translation>Rozdiely SNR, ktoré sú pre zvolené signály bežné v jednotlivých eleváciách.</translation>
    </message>
    <message>
      <source>The directions in which the station's phase is affected.</source>
      <translation>Smery, v ktorých je fáza stanice ovplyvnená.</translation>
    </message>
    <message>
      <source>The distance to a wall, to plan for it in place of the ground. 0 is no wall.</source>
      <translation>Vzdialenosť k stene, ak sa má plánovať pre ňu namiesto terénu. 0 znamená bez steny.</translation>
    </message>
    <message>
      <source>The document as it will be saved: the verdict first, then the station and the analyses. Each figure means what it means on its own page.</source>
      <translation>Dokument tak, ako sa uloží: najprv hodnotenie, potom stanica a analýzy. Každý obrázok má rovnaký význam ako na svojej stránke.</translation>
    </message>
    <message>
      <source>The edit "%1" of %2 is not used: these files have no such station.</source>
      <translation>Úprava „%1“ stanice %2 sa nepoužije: v týchto súboroch taká stanica nie je.</translation>
    </message>
    <message>
      <source>The ends of colour scales of magnitudes, in their own unit, such as 0,2.5.</source>
      <translation>Konce farebných stupníc veľkostí vo vlastnej jednotke, napríklad 0,2.5.</translation>
    </message>
    <message>
      <source>The entry carries %1 of the mean square of the map of %2. A program that ignores azimuth, such as RTKLIB, gets %3.</source>
      <translation>Záznam prenáša %1 stredného štvorca mapy pre %2. Program, ktorý ignoruje azimut, napríklad RTKLIB, získa %3.</translation>
    </message>
    <message>
      <source>The entry is right only if the other program used this same antenna calibration.</source>
      <translation>Záznam je správny, len ak druhý program použil tú istú kalibráciu antény.</translation>
    </message>
    <message>
      <source>The entry needs the antenna's name, of at most 16 characters and a radome. Add observations of %1, or give it (--antex-antenna "TRM59800.00 SCIS").</source>
      <translation>Záznam vyžaduje názov antény, najviac 16 znakov a radóm. Pridajte observácie stanice %1 alebo ho zadajte (--antex-antenna "TRM59800.00 SCIS").</translation>
    </message>
    <message>
      <source>The entry of "%1" in the antenna files holds a map already, which would then count twice. Leave out the file that Skyglint exported, and give the original one.</source>
      <translation>Záznam „%1“ v súboroch antén už obsahuje mapu, ktorá by sa tak započítala dvakrát. Vynechajte súbor, ktorý exportoval Skyglint, a zadajte pôvodný.</translation>
    </message>
    <message>
      <source>The entry of the station's antenna is one that Skyglint exported. The residuals hold only what its map left. To make a map, leave that antenna file out.</source>
      <translation>Záznam antény stanice exportoval Skyglint. Rezíduá obsahujú len to, čo jeho mapa ponechala. Ak chcete vytvoriť mapu, tento súbor antén vynechajte.</translation>
    </message>
    <message>
      <source>The epochs are %1 s apart, and a block must hold %2 to %3 of them. Set the block length (--block) to between %4 and %5 s.</source>
      <translation>Interval epoch je %1 s a blok ich musí obsahovať %2 až %3. Nastavte dĺžku bloku (--block) na %4 až %5 s.</translation>
    </message>
    <message>
      <source>The error that the map expects from each direction, or the count or uncertainty behind it. Hatching means no data: nothing is corrected there. The bars give the RMS by elevation before and after.</source>
      <translation>Chyba, ktorú mapa očakáva z každého smeru, alebo príslušný počet či neistota. Šrafovanie znamená chýbajúce údaje: tam sa nič nekoriguje. Stĺpce udávajú RMS podľa elevácie pred korekciou a po nej.</translation>
    </message>
    <message>
      <source>The fall of the RMS with each remedy. Below zero, it does harm.</source>
      <translation>Pokles RMS pri každom opatrení. Pod nulou opatrenie škodí.</translation>
    </message>
    <message>
      <source>The figure is on the clipboard.</source>
      <translation>Obrázok je v schránke.</translation>
    </message>
    <message>
      <source>The figure would have %1 × %2 pixels, and the limit is %3 million. Lower the resolution or the size.</source>
      <translation>Obrázok by mal %1 × %2 px a limit je %3 mil. Znížte rozlíšenie alebo veľkosť.</translation>
    </message>
    <message>
      <source>The file ends after %1 of its %2 epochs. Get it again from its source.</source>
      <translation>Súbor sa končí po %1 z %2 epoch. Získajte ho znova zo zdroja.</translation>
    </message>
    <message>
      <source>The file ends before END OF HEADER. Get it again from its source.</source>
      <translation>Súbor sa končí pred END OF HEADER. Získajte ho znova zo zdroja.</translation>
    </message>
    <message>
      <source>The file ends in the middle of an epoch. The records before the cut are used.</source>
      <translation>Súbor sa končí uprostred epochy. Použijú sa záznamy pred prerušením.</translation>
    </message>
    <message>
      <source>The file holds %1 cells of 1°, for %2.</source>
      <translation>Súbor obsahuje bunky veľkosti 1° (počet: %1) pre %2.</translation>
    </message>
    <message>
      <source>The file holds the whole map.</source>
      <translation>Súbor obsahuje celú mapu.</translation>
    </message>
    <message>
      <source>The file name of the PNG or JPEG picture, among the files, that shows the sky. By default one named after the station, or else the first.</source>
      <translation>Názov snímky PNG alebo JPEG spomedzi súborov, ktorá zobrazuje oblohu. Predvolene snímka nazvaná podľa stanice, inak prvá.</translation>
    </message>
    <message>
      <source>The file says that the receiver moves. Skyglint needs one that stands still: use only the time in which it did.</source>
      <translation>Podľa súboru sa prijímač pohybuje. Skyglint vyžaduje nehybný prijímač: použite len čas, keď stál.</translation>
    </message>
    <message>
      <source>The file that lists the archives to download from. By default the user's own list, or else the built-in one.</source>
      <translation>Súbor so zoznamom archívov na sťahovanie. Predvolene vlastný zoznam používateľa, inak vstavaný.</translation>
    </message>
    <message>
      <source>The file to write; with --map-format, it may be a folder.</source>
      <translation>Výstupný súbor; s --map-format to môže byť priečinok.</translation>
    </message>
    <message>
      <source>The files do not give this figure.</source>
      <translation>Zo súborov nemožno tento údaj určiť.</translation>
    </message>
    <message>
      <source>The files hold no coordinates. Add RTKLIB .pos, NMEA, PRIDE kin_ or CSV files with rows of a time and three coordinates, or RINEX of two receivers with orbits.</source>
      <translation>Súbory neobsahujú súradnice. Pridajte súbory RTKLIB .pos, NMEA, PRIDE kin_ alebo CSV s riadkami s časom a tromi súradnicami, alebo RINEX dvoch prijímačov s dráhami.</translation>
    </message>
    <message>
      <source>The files hold several SNR calibrations. Keep only the one to test %1 with.</source>
      <translation>Súbory obsahujú viac kalibrácií SNR. Ponechajte len tú, s ktorou sa má testovať %1.</translation>
    </message>
    <message>
      <source>The files of %1 are already corrected with this map. Try it on the original files, or look at the residuals of these.</source>
      <translation>Súbory stanice %1 sú už touto mapou korigované. Vyskúšajte ju na pôvodných súboroch alebo si pozrite rezíduá týchto.</translation>
    </message>
    <message>
      <source>The files of %1 have changed. Try again.</source>
      <translation>Súbory stanice %1 sa zmenili. Skúste to znova.</translation>
    </message>
    <message>
      <source>The files of %1 hold no SNR in dB-Hz, and the detector compares the SNR of two frequencies. Convert the receiver's log again with its S observations.</source>
      <translation>Súbory stanice %1 neobsahujú SNR v dB-Hz a detektor porovnáva SNR dvoch frekvencií. Preveďte záznam prijímača znova aj s observáciami S.</translation>
    </message>
    <message>
      <source>The files tell too little to grade %1.</source>
      <translation>Súbory poskytujú primálo údajov na hodnotenie stanoviska %1.</translation>
    </message>
    <message>
      <source>The filter cannot tell multipath from a real vibration of the same period. Protect the periods that you monitor.</source>
      <translation>Filter nerozlíši viaccestné šírenie od skutočného kmitania s rovnakou periódou. Periódy, ktoré monitorujete, nastavte ako chránené.</translation>
    </message>
    <message>
      <source>The first GPS time to calibrate on. Given alone, flags are counted before it.</source>
      <translation>Čas GPS začiatku kalibrácie. Ak je zadaný sám, označenia sa počítajú pred ním.</translation>
    </message>
    <message>
      <source>The first GPS time to use, such as 2018-01-01T12:00:00.</source>
      <translation>Prvý použitý čas GPS, napríklad 2018-01-01T12:00:00.</translation>
    </message>
    <message>
      <source>The first rows of %1</source>
      <translation>Prvé riadky súboru %1</translation>
    </message>
    <message>
      <source>The fixing failed for %1 of the estimates of %2. These are ionosphere-free float estimates, with nothing for the single carriers. Whole days, nearer stations, known positions and an antenna file help.</source>
      <translation>Fixovanie zlyhalo pre %1 odhadov stanice %2. Sú to bezionosférické odhady typu float, bez hodnôt pre jednotlivé nosné vlny. Pomôžu celé dni, bližšie stanice, známe polohy a súbor antén.</translation>
    </message>
    <message>
      <source>The flagged records on the sky, and the test statistic over time and elevation. A record above the threshold is flagged.</source>
      <translation>Označené záznamy na oblohe a testovacia štatistika v závislosti od času a elevácie. Záznam nad prahom sa označí.</translation>
    </message>
    <message>
      <source>The font "%1" is not installed. Choose another, such as %2.</source>
      <translation>Písmo „%1“ nie je nainštalované. Zvoľte iné, napríklad %2.</translation>
    </message>
    <message>
      <source>The format of the figures. csv gives the data behind them.</source>
      <translation>Formát obrázkov. csv poskytne ich podkladové údaje.</translation>
    </message>
    <message>
      <source>The gain by days stacked, by age and in a rolling calibration needs two days or more.</source>
      <translation>Zlepšenie podľa počtu zlúčených dní, podľa veku a pri kĺzavej kalibrácii vyžaduje aspoň dva dni.</translation>
    </message>
    <message>
      <source>The gain by signal and by elevation.</source>
      <translation>Zlepšenie podľa signálu a podľa elevácie.</translation>
    </message>
    <message>
      <source>The given position of %1 lies over %2 m from where its observations put it, and is not used. It may be that of another station of this name.</source>
      <translation>Zadaná poloha stanice %1 leží vyše %2 m od polohy podľa jej observácií a nepoužije sa. Môže patriť inej stanici s týmto názvom.</translation>
    </message>
    <message>
      <source>The grade must be final or rapid.</source>
      <translation>Hodnota grade musí byť final alebo rapid.</translation>
    </message>
    <message>
      <source>The greatest height that is searched. Each arc stops sooner if its sampling cannot resolve it: near 13 m on L1 at 30 s.</source>
      <translation>Najväčšia hľadaná výška. Každý oblúk skončí skôr, ak ju jeho vzorkovanie nerozlíši: na L1 pri 30 s okolo 13 m.</translation>
    </message>
    <message>
      <source>The grid has %1 by %2 cells for each signal. Subtract its values from the observations.</source>
      <translation>Mriežka má pre každý signál %1 × %2 buniek. Jej hodnoty odčítajte od observácií.</translation>
    </message>
    <message>
      <source>The ground that reflects, seen from above.</source>
      <translation>Odrážajúci terén pri pohľade zhora.</translation>
    </message>
    <message>
      <source>The header does not list the number of observation types that it announces. Those listed are used.</source>
      <translation>Hlavička neobsahuje toľko typov observácií, koľko ohlasuje. Použijú sa uvedené.</translation>
    </message>
    <message>
      <source>The header has no END OF HEADER line. It is taken to end here.</source>
      <translation>Hlavička nemá riadok END OF HEADER. Predpokladá sa, že sa končí tu.</translation>
    </message>
    <message>
      <source>The header has no position, so one was solved from code.</source>
      <translation>Hlavička nemá polohu, preto bola vypočítaná z kódu.</translation>
    </message>
    <message>
      <source>The header lists no observation types for this satellite's system, so its record is left out.</source>
      <translation>Hlavička neuvádza typy observácií pre systém tejto družice, preto sa jej záznam vynechá.</translation>
    </message>
    <message>
      <source>The header lists no observation types, so the records cannot be read. Fetch or convert the file again.</source>
      <translation>Hlavička neuvádza typy observácií, preto záznamy nemožno čítať. Získajte alebo preveďte súbor znova.</translation>
    </message>
    <message>
      <source>The header position of %1 lies %2 m from where its code puts it. The position from code is used.</source>
      <translation>Poloha stanice %1 v hlavičke leží %2 m od polohy podľa jej kódu. Použije sa poloha z kódu.</translation>
    </message>
    <message>
      <source>The header's RINEX VERSION / TYPE line is missing or damaged. Fetch the file again.</source>
      <translation>Riadok hlavičky RINEX VERSION / TYPE chýba alebo je poškodený. Získajte súbor znova.</translation>
    </message>
    <message>
      <source>The header's position is %1 km from the one that the code gives, which is used instead.</source>
      <translation>Poloha v hlavičke je %1 km od polohy určenej z kódu, ktorá sa použije namiesto nej.</translation>
    </message>
    <message>
      <source>The height before and after the filter.</source>
      <translation>Výška pred filtrom a po ňom.</translation>
    </message>
    <message>
      <source>The height of figures. By default, the one that suits the width.</source>
      <translation>Výška obrázkov. Predvolene taká, ktorá sa hodí k šírke.</translation>
    </message>
    <message>
      <source>The height of the antenna's phase centre above a level reflector. By default each arc's own.</source>
      <translation>Výška fázového centra antény nad vodorovnou odrazovou plochou. Predvolene vlastná výška každého oblúka.</translation>
    </message>
    <message>
      <source>The height of the antenna's reference point above the marker, in place of the header's: "ROVR: 1.512".</source>
      <translation>Výška referenčného bodu antény nad bodom namiesto výšky z hlavičky: "ROVR: 1.512".</translation>
    </message>
    <message>
      <source>The highest elevation that goes into an arc's periodogram. An arc must cover 70% of the range.</source>
      <translation>Najvyššia elevácia, ktorá vstupuje do periodogramu oblúka. Oblúk musí pokrývať 70% rozsahu.</translation>
    </message>
    <message>
      <source>The hours a day must be from %1 to %2.</source>
      <translation>Počet hodín denne musí byť od %1 do %2.</translation>
    </message>
    <message>
      <source>The interval changes, but slips per hour and missing epochs are counted as if it were always %1 s. Choose a period with one interval.</source>
      <translation>Interval sa mení, ale fázové skoky za hodinu a chýbajúce epochy sa počítajú, akoby bol stále %1 s. Zvoľte obdobie s jediným intervalom.</translation>
    </message>
    <message>
      <source>The interval must be from %1 to %2 seconds.</source>
      <translation>Interval musí byť od %1 do %2 sekúnd.</translation>
    </message>
    <message>
      <source>The ionosphere-free double differences of one block, to each neighbour. Curves that swing together are the station's multipath; one that swings alone is that neighbour's.</source>
      <translation>Bezionosférické dvojité diferencie jedného bloku ku každému susedovi. Krivky, ktoré kolíšu spoločne, sú viaccestné šírenie stanice; krivka, ktorá kolíše sama, patrí danému susedovi.</translation>
    </message>
    <message>
      <source>The ionosphere-free phase of each station is differenced against its neighbours. Multipath is put down to a station where its baselines vary together, and the baselines between its neighbours do not (Wanninger and May 2001).</source>
      <translation>Bezionosférická fáza každej stanice sa diferencuje voči jej susedom. Viaccestné šírenie sa pripíše stanici tam, kde sa jej základnice menia spoločne a základnice medzi jej susedmi nie (Wanninger and May 2001).</translation>
    </message>
    <message>
      <source>The ionosphere-free phases are formed from %1.</source>
      <translation>Bezionosférické fázy sú vytvorené z %1.</translation>
    </message>
    <message>
      <source>The kind of this record cannot be read, so it is left out.</source>
      <translation>Druh tohto záznamu sa nedá prečítať, preto sa záznam vynechá.</translation>
    </message>
    <message>
      <source>The language of messages, figures and reports. German and Slovak are machine-made.</source>
      <translation>Jazyk hlásení, obrázkov a správ. Nemčina a slovenčina sú preložené strojovo.</translation>
    </message>
    <message>
      <source>The language takes effect when Skyglint is next started.

The German and Slovak translations are machine-made. Where one is unclear, the English text holds.</source>
      <translation>Zmena jazyka sa prejaví pri ďalšom spustení programu Skyglint.

Nemecký a slovenský preklad sú strojové. Pri nejasnostiach platí anglický text.</translation>
    </message>
    <message>
      <source>The least amplitude of a clear reflection, as a share of the direct signal's. 0.07 moves L1 by up to 2 mm.</source>
      <translation>Najmenšia amplitúda zreteľného odrazu ako podiel amplitúdy priameho signálu. 0,07 posunie L1 až o 2 mm.</translation>
    </message>
    <message>
      <source>The least height above a reflector that is searched.</source>
      <translation>Najmenšia hľadaná výška nad odrazovou plochou.</translation>
    </message>
    <message>
      <source>The length of the moving average in epochs. teqc takes 50 at any interval; at 1 s, 1500 match what 50 give at 30 s.</source>
      <translation>Dĺžka kĺzavého priemeru v epochách. teqc používa 50 pri každom intervale; pri 1 s zodpovedá 1500 tomu, čo dáva 50 pri 30 s.</translation>
    </message>
    <message>
      <source>The length of the quiet period. By default 16 blocks, or half of a shorter series that is not being followed.</source>
      <translation>Dĺžka pokojného obdobia. Predvolene 16 blokov alebo polovica kratšieho radu, ktorý sa priebežne nesleduje.</translation>
    </message>
    <message>
      <source>The list of archives has no other source for it.</source>
      <translation>Zoznam archívov na to nemá iný zdroj.</translation>
    </message>
    <message>
      <source>The lowest elevation that goes into an arc's periodogram.</source>
      <translation>Najnižšia elevácia, ktorá vstupuje do periodogramu oblúka.</translation>
    </message>
    <message>
      <source>The map among the files has seen these data, so a new one is fitted and tested.</source>
      <translation>Zadaná mapa tieto údaje už videla, preto sa odhadne a otestuje nová.</translation>
    </message>
    <message>
      <source>The map corrects only the cells in which the network has detected multipath. Elsewhere it would add errors of the ionosphere to each carrier.</source>
      <translation>Mapa koriguje len bunky, v ktorých sieť detegovala viaccestné šírenie. Inde by ku každej nosnej vlne pridala chyby z ionosféry.</translation>
    </message>
    <message>
      <source>The map does not cover this signal.</source>
      <translation>Mapa tento signál nepokrýva.</translation>
    </message>
    <message>
      <source>The map does not fit</source>
      <translation>Mapa nevyhovuje</translation>
    </message>
    <message>
      <source>The map does not fit from %1 to %2.</source>
      <translation>Mapa nevyhovuje od %1 do %2.</translation>
    </message>
    <message>
      <source>The map does not fit on %1.</source>
      <translation>Mapa nevyhovuje dňa %1.</translation>
    </message>
    <message>
      <source>The map has nothing for %1, which stay as they are.</source>
      <translation>Mapa nemá nič pre %1; tieto signály zostávajú bez zmeny.</translation>
    </message>
    <message>
      <source>The map holds the multipath of %1 less that of its base %2. With another base, or in PPP, it helps only as far as %2 is free of multipath.</source>
      <translation>Mapa obsahuje viaccestné šírenie stanice %1 mínus viaccestné šírenie jej bázy %2. S inou bázou alebo v PPP pomôže len natoľko, nakoľko je %2 bez viaccestného šírenia.</translation>
    </message>
    <message>
      <source>The map holds the multipath of %1 less that of the base %2 ("%3"), and is tried here against %4 ("%5").</source>
      <translation>Mapa obsahuje viaccestné šírenie stanice %1 mínus viaccestné šírenie bázy %2 („%3“), no tu sa skúša voči %4 („%5“).</translation>
    </message>
    <message>
      <source>The map is a least-squares collocation of the residuals by direction, in a smooth part, rings of elevation and a fine part. Cross-validation within the training data sets the lengths and the weight of each.</source>
      <translation>Mapa je kolokácia rezíduí podľa smeru metódou najmenších štvorcov, zložená z hladkej časti, elevačných prstencov a jemnej časti. Dĺžky a váhu každej z nich určuje krížová validácia v rámci kalibračných údajov.</translation>
    </message>
    <message>
      <source>The map is damaged. Restore it from a copy, or calibrate again.</source>
      <translation>Mapa je poškodená. Obnovte ju z kópie alebo kalibrujte znova.</translation>
    </message>
    <message>
      <source>The map is for %1, and none of these is among the signals given. Use a map made from the same signals.</source>
      <translation>Mapa je pre %1 a žiadny z nich nie je medzi zadanými signálmi. Použite mapu vytvorenú z rovnakých signálov.</translation>
    </message>
    <message>
      <source>The map is of %1, which is not among these files. Choose the station to correct.</source>
      <translation>Mapa patrí stanici %1, ktorá v týchto súboroch nie je. Zvoľte stanicu, ktorá sa má korigovať.</translation>
    </message>
    <message>
      <source>The map is of simulated data.</source>
      <translation>Mapa je zo simulovaných údajov.</translation>
    </message>
    <message>
      <source>The map is of station %1, not of %2.</source>
      <translation>Mapa patrí stanici %1, nie %2.</translation>
    </message>
    <message>
      <source>The map is the mean residual of each cell of azimuth and elevation (Špánik 2021).</source>
      <translation>Mapa je priemerné rezíduum každej bunky azimutu a elevácie (Špánik 2021).</translation>
    </message>
    <message>
      <source>The map makes these signals worse by more than 1%: %1. Leave them out when you correct, or calibrate with more days.</source>
      <translation>Mapa zhoršuje tieto signály o viac ako 1%: %1. Pri korekcii ich vynechajte alebo kalibrujte z viacerých dní.</translation>
    </message>
    <message>
      <source>The map moves the static position by %1. If it was made with a given baseline, check that baseline.</source>
      <translation>Mapa posúva statickú polohu o %1. Ak vznikla so zadanou základnicou, skontrolujte túto základnicu.</translation>
    </message>
    <message>
      <source>The map of %1 is the last that was fitted in this project's window.</source>
      <translation>Mapa stanice %1 je posledná, ktorá bola odhadnutá v okne tohto projektu.</translation>
    </message>
    <message>
      <source>The map of %1 is zero, so it adds nothing.</source>
      <translation>Mapa pre %1 je nulová, takže nič nepridáva.</translation>
    </message>
    <message>
      <source>The map of %1 was fitted to %2.</source>
      <translation>Mapa stanice %1 bola odhadnutá z obdobia %2.</translation>
    </message>
    <message>
      <source>The map of %1, less that of %2</source>
      <translation>Mapa %1 mínus mapa %2</translation>
    </message>
    <message>
      <source>The map on a dome; the residuals by satellite, day and cell; the gain by cell size, by days stacked and by the map's age; each day corrected from those before it; and the difference from a saved map. A highlighted day is one that the map does not fit.</source>
      <translation>Mapa na kupole; rezíduá podľa družíc, dní a buniek; zlepšenie podľa veľkosti bunky, počtu zlúčených dní a veku mapy; každý deň korigovaný z predchádzajúcich; a rozdiel oproti uloženej mape. Zvýraznený je deň, ktorému mapa nevyhovuje.</translation>
    </message>
    <message>
      <source>The map stacks the residuals in cells of about equal area, with tests for outliers and for the significance of each mean (Fuhrmann et al. 2014).</source>
      <translation>Mapa zhromažďuje rezíduá v bunkách s približne rovnakou plochou, s testami odľahlých hodnôt a významnosti každého priemeru (Fuhrmann et al. 2014).</translation>
    </message>
    <message>
      <source>The map stops fitting on %1, and does not fit up to %2.</source>
      <translation>Mapa prestáva vyhovovať dňa %1 a nevyhovuje až do %2.</translation>
    </message>
    <message>
      <source>The map was fitted to %1 to %2, and has seen none of these data.</source>
      <translation>Mapa bola odhadnutá z obdobia %1 až %2 a žiadne z týchto údajov nevidela.</translation>
    </message>
    <message>
      <source>The map was made %1 m from where %2 is now.</source>
      <translation>Mapa vznikla %1 m od miesta, kde je teraz %2.</translation>
    </message>
    <message>
      <source>The map was made from %1, and these residuals from other carriers, whose multipath differs.</source>
      <translation>Mapa vznikla z %1, no tieto rezíduá z iných nosných vĺn, ktoré majú iné viaccestné šírenie.</translation>
    </message>
    <message>
      <source>The map was made with an antenna file, and is tried without. Add that file.</source>
      <translation>Mapa vznikla so súborom antén a skúša sa bez neho. Pridajte tento súbor.</translation>
    </message>
    <message>
      <source>The map was made with another reference than these residuals, so this gain cannot be compared with its own.</source>
      <translation>Mapa vznikla s inou referenciou než tieto rezíduá, preto toto zlepšenie nemožno porovnať s jej vlastným.</translation>
    </message>
    <message>
      <source>The map was made with the antenna "%1", and %2 has "%3".</source>
      <translation>Mapa vznikla s anténou „%1“ a %2 má „%3“.</translation>
    </message>
    <message>
      <source>The map was made with the antenna numbered "%1", and %2 has "%3".</source>
      <translation>Mapa vznikla s anténou číslo „%1“ a %2 má „%3“.</translation>
    </message>
    <message>
      <source>The map was made without an antenna file, so it holds the antennas' patterns already. Leave the antenna file out, or calibrate again with it.</source>
      <translation>Mapa vznikla bez súboru antén, takže variácie antén už obsahuje. Súbor antén vynechajte alebo s ním kalibrujte znova.</translation>
    </message>
    <message>
      <source>The map was made without an antenna file, so the antenna's pattern may now count twice. Calibrate again with that file.</source>
      <translation>Mapa vznikla bez súboru antén, takže variácie antény sa teraz môžu započítať dvakrát. Kalibrujte znova s týmto súborom.</translation>
    </message>
    <message>
      <source>The map was made without the antenna's calibration, so it holds the pattern that PRIDE removes too. Calibrate again with an antenna file.</source>
      <translation>Mapa vznikla bez kalibrácie antény, takže obsahuje variácie, ktoré odstraňuje aj PRIDE. Kalibrujte znova so súborom antén.</translation>
    </message>
    <message>
      <source>The map was made without the antenna's calibration, so it removes the antenna's pattern too. Process these files without one, or calibrate again with it.</source>
      <translation>Mapa vznikla bez kalibrácie antény, takže odstraňuje aj variácie antény. Spracujte tieto súbory bez nej alebo s ňou kalibrujte znova.</translation>
    </message>
    <message>
      <source>The maps are of two antennas, "%1" and "%2".</source>
      <translation>Mapy patria dvom anténam, „%1“ a „%2“.</translation>
    </message>
    <message>
      <source>The maps are of two stations, %1 and %2.</source>
      <translation>Mapy patria dvom staniciam, %1 a %2.</translation>
    </message>
    <message>
      <source>The maps have two bases, %1 and %2, whose multipath is in the difference.</source>
      <translation>Mapy majú dve bázy, %1 a %2, ktorých viaccestné šírenie je zahrnuté v rozdiele.</translation>
    </message>
    <message>
      <source>The maps have two sources, %1 and %2.</source>
      <translation>Mapy majú dva zdroje, %1 a %2.</translation>
    </message>
    <message>
      <source>The maps hold residuals in no common part of the sky. Compare maps of the same hours, or of whole days.</source>
      <translation>Mapy nemajú rezíduá v žiadnej spoločnej časti oblohy. Porovnávajte mapy z rovnakých hodín alebo z celých dní.</translation>
    </message>
    <message>
      <source>The marker's position in place of the header's: NAME: X,Y,Z in metres, or NAME: latitude,longitude,height in degrees and metres above the ellipsoid.</source>
      <translation>Poloha bodu namiesto polohy z hlavičky: NÁZOV: X,Y,Z v metroch alebo NÁZOV: šírka,dĺžka,výška v stupňoch a metroch nad elipsoidom.</translation>
    </message>
    <message>
      <source>The markers "%1" and "%2" are joined as station %3. If they are two places, load their files apart.</source>
      <translation>Body „%1“ a „%2“ sú spojené ako stanica %3. Ak ide o dve miesta, načítajte ich súbory osobitne.</translation>
    </message>
    <message>
      <source>The mask hides %1 of the sky. %2</source>
      <translation>Maska zakrýva %1 oblohy. %2</translation>
    </message>
    <message>
      <source>The mask hides every observation.</source>
      <translation>Maska zakrýva všetky observácie.</translation>
    </message>
    <message>
      <source>The mask in force over the satellites' tracks.</source>
      <translation>Platná maska nad stopami družíc.</translation>
    </message>
    <message>
      <source>The mask of %1 hides %2 of its observations, %3 of those above %4°, and %5 of the sky.</source>
      <translation>Maska stanice %1 zakrýva %2 jej observácií, %3 z tých nad %4° a %5 oblohy.</translation>
    </message>
    <message>
      <source>The mask of %1 is not used: these files have no such station.</source>
      <translation>Maska stanice %1 sa nepoužije: v týchto súboroch taká stanica nie je.</translation>
    </message>
    <message>
      <source>The mask over the tracks, the trouble or a photograph. All below the horizon line and within the regions is hidden. The table counts the hidden observations by azimuth.</source>
      <translation>Maska nad stopami, problémami alebo fotografiou. Všetko pod líniou horizontu a vnútri oblastí je zakryté. Tabuľka udáva počty zakrytých observácií podľa azimutu.</translation>
    </message>
    <message>
      <source>The mask, and its horizon line for RTKLIB:</source>
      <translation>Maska a jej línia horizontu pre RTKLIB:</translation>
    </message>
    <message>
      <source>The mean of each block, with the limits of the test and any alarms.</source>
      <translation>Priemer každého bloku s medzami testu a prípadnými alarmami.</translation>
    </message>
    <message>
      <source>The methods, settings, checksums of the inputs and version with which the report can be repeated.</source>
      <translation>Metódy, nastavenia, kontrolné súčty vstupov a verzia, s ktorými možno správu zopakovať.</translation>
    </message>
    <message>
      <source>The million lines before this one are almost empty: the file is damaged.</source>
      <translation>Milión riadkov pred týmto je takmer prázdnych: súbor je poškodený.</translation>
    </message>
    <message>
      <source>The most waves in one block and component. 0 turns the wave filter off.</source>
      <translation>Najväčší počet vĺn v jednom bloku a zložke. 0 vypne filter vĺn.</translation>
    </message>
    <message>
      <source>The name "%1" implies no format. Name a .csv, .atx, .skymap or mhm_ file, or give --map-format.</source>
      <translation>Z názvu „%1“ nevyplýva formát. Uveďte súbor .csv, .atx, .skymap alebo mhm_, alebo zadajte --map-format.</translation>
    </message>
    <message>
      <source>The name of a report ends in .pdf or .html, and "%1" does not.</source>
      <translation>Názov správy sa musí končiť na .pdf alebo .html, čo „%1“ nespĺňa.</translation>
    </message>
    <message>
      <source>The name of an installed font for figures.</source>
      <translation>Názov nainštalovaného písma pre obrázky.</translation>
    </message>
    <message>
      <source>The name of the rover of an RTKLIB status file, which does not state it. By default the first four characters of the file's name.</source>
      <translation>Názov rovera pre stavový súbor RTKLIB, ktorý ho neuvádza. Predvolene prvé štyri znaky názvu súboru.</translation>
    </message>
    <message>
      <source>The notes take %1.</source>
      <translation>Poznámky vyžadujú %1.</translation>
    </message>
    <message>
      <source>The number of days must be from %1 to %2.</source>
      <translation>Počet dní musí byť od %1 do %2.</translation>
    </message>
    <message>
      <source>The number of days to simulate.</source>
      <translation>Počet simulovaných dní.</translation>
    </message>
    <message>
      <source>The number of nearest stations that each station is tested against.</source>
      <translation>Počet najbližších staníc, voči ktorým sa každá stanica testuje.</translation>
    </message>
    <message>
      <source>The number of stations of the scene network.</source>
      <translation>Počet staníc v scéne network.</translation>
    </message>
    <message>
      <source>The number of threads. By default all cores.</source>
      <translation>Počet vlákien. Predvolene všetky jadrá.</translation>
    </message>
    <message>
      <source>The number of threads. One for each core by default.</source>
      <translation>Počet vlákien. Predvolene jedno na každé jadro.</translation>
    </message>
    <message>
      <source>The ocean loading table has no site within 10 km of %1. Near a coast that leaves up to centimetres in the residuals. Add a table for this station.</source>
      <translation>Tabuľka oceánskeho zaťaženia nemá žiadne miesto do 10 km od %1. Pri pobreží to v rezíduách ponechá až centimetre. Pridajte tabuľku pre túto stanicu.</translation>
    </message>
    <message>
      <source>The orbit files do not cover the observations made on %1. Add a navigation or SP3 file for that day and for the systems observed.</source>
      <translation>Súbory dráh nepokrývajú observácie zo dňa %1. Pridajte navigačný súbor alebo súbor SP3 pre daný deň a pre observované systémy.</translation>
    </message>
    <message>
      <source>The orbit files do not cover the observations of %1. Add a navigation or SP3 file for that day and for the systems observed.</source>
      <translation>Súbory dráh nepokrývajú observácie z %1. Pridajte navigačný súbor alebo súbor SP3 pre ten deň a pre observované systémy.</translation>
    </message>
    <message>
      <source>The orbits cover only %1% of the time observed on %2, and the rest is left out. Add a navigation or SP3 file for that day.</source>
      <translation>Dráhy pokrývajú len %1 % času merania dňa %2 a zvyšok sa vynechá. Pridajte pre ten deň navigačný súbor alebo súbor SP3.</translation>
    </message>
    <message>
      <source>The order of a polynomial reference function.</source>
      <translation>Stupeň polynomickej referenčnej funkcie.</translation>
    </message>
    <message>
      <source>The order of the polynomial that stands for the direct signal. It is lowered on arcs with few swings.</source>
      <translation>Stupeň polynómu, ktorý predstavuje priamy signál. Na oblúkoch s malým počtom kmitov sa znižuje.</translation>
    </message>
    <message>
      <source>The other pages leave out what the mask hides. A mask also weakens the geometry, so check the coordinates. The proposal and the tracing are Skyglint's own.</source>
      <translation>Ostatné stránky vynechávajú, čo maska zakrýva. Maska tiež oslabuje geometriu, preto skontrolujte súradnice. Návrh a obkreslenie sú vlastné metódy programu Skyglint.</translation>
    </message>
    <message>
      <source>The others: %1.</source>
      <translation>Ostatné: %1.</translation>
    </message>
    <message>
      <source>The page to show: %1.</source>
      <translation>Stránka, ktorá sa má zobraziť: %1.</translation>
    </message>
    <message>
      <source>The pages</source>
      <translation>Stránky</translation>
    </message>
    <message>
      <source>The part of the sky that is left out, in azimuth/elevation: a horizon line (0/5 90/15 200/8), sectors (140-190/25) and regions (region 300/40 320/40 310/55), with ; between them. NAME: in front keeps it to one station, and | separates stations. By default the mask files apply; none switches them off.</source>
      <translation>Vynechaná časť oblohy v tvare azimut/elevácia: línia horizontu (0/5 90/15 200/8), sektory (140-190/25) a oblasti (region 300/40 320/40 310/55), oddelené znakom ;. NÁZOV: na začiatku ju obmedzí na jednu stanicu a | oddeľuje stanice. Predvolene platia súbory masiek; none ich vypne.</translation>
    </message>
    <message>
      <source>The path of a PNG or JPEG picture for the first page.</source>
      <translation>Cesta k obrázku PNG alebo JPEG pre prvú stranu.</translation>
    </message>
    <message>
      <source>The periodogram of one block, and the waves that were found in it and removed.</source>
      <translation>Periodogram jedného bloku a vlny, ktoré sa v ňom našli a odstránili.</translation>
    </message>
    <message>
      <source>The periodograms by azimuth, and the patches of ground that reflect, seen from above.</source>
      <translation>Periodogramy podľa azimutu a odrážajúce časti terénu pri pohľade zhora.</translation>
    </message>
    <message>
      <source>The periods by elevation, and the largest error of each phase.</source>
      <translation>Periódy podľa elevácie a najväčšia chyba každej fázy.</translation>
    </message>
    <message>
      <source>The periods of the maps overlap. What they share makes them more alike.</source>
      <translation>Obdobia máp sa prekrývajú. Spoločné údaje ich robia podobnejšími.</translation>
    </message>
    <message>
      <source>The person or firm that signs the report.</source>
      <translation>Osoba alebo firma, ktorá správu podpisuje.</translation>
    </message>
    <message>
      <source>The phase error of one reflection in each direction, and its period by elevation. A period is resolved if it lasts four epochs or more. Periods longer than a session do not average out.</source>
      <translation>Chyba fázy z jedného odrazu v každom smere a jej perióda podľa elevácie. Perióda je rozlíšená, ak trvá aspoň štyri epochy. Periódy dlhšie ako meranie sa priemerovaním nevylúčia.</translation>
    </message>
    <message>
      <source>The phase of %1 contradicts its given position, which is refined instead. Check the position and the antenna's height, and add an ANTEX file if there is none.</source>
      <translation>Fáza stanice %1 odporuje jej zadanej polohe, ktorá sa preto spresní. Skontrolujte polohu a výšku antény a pridajte súbor ANTEX, ak chýba.</translation>
    </message>
    <message>
      <source>The phase of %1 contradicts the position that is kept, by enough to pass for multipath at it and its neighbours. Correct the position or the antenna's height, or let positions be refined.</source>
      <translation>Fáza stanice %1 odporuje ponechanej polohe natoľko, že sa to na nej aj u susedov javí ako viaccestné šírenie. Opravte polohu alebo výšku antény, alebo nechajte polohy spresniť.</translation>
    </message>
    <message>
      <source>The phases of %1 are already corrected from SNR, and a second time would add the error back with the other sign. Give the original files.</source>
      <translation>Fázy stanice %1 sú už korigované zo SNR a druhá korekcia by chybu vrátila s opačným znamienkom. Zadajte pôvodné súbory.</translation>
    </message>
    <message>
      <source>The phases put the station %1 mm from the baseline given. A map takes that difference in, and moves corrected positions to the baseline given.</source>
      <translation>Podľa fáz leží stanica %1 mm od zadanej základnice. Mapa tento rozdiel pohltí a korigované polohy posunie na zadanú základnicu.</translation>
    </message>
    <message>
      <source>The plan and the ranking give each station's share of affected blocks. A block is a stretch of one low satellite. It is affected if the baselines to most neighbours show the same large error, which must then be the station's own. The skyplot shows where such blocks gather.</source>
      <translation>Plán a poradie udávajú podiel ovplyvnených blokov každej stanice. Blok je úsek jednej nízkej družice. Je ovplyvnený, ak základnice k väčšine susedov vykazujú rovnakú veľkú chybu, ktorá potom musí patriť samotnej stanici. Graf oblohy ukazuje, kde sa také bloky sústreďujú.</translation>
    </message>
    <message>
      <source>The position from each epoch alone, about the static position.</source>
      <translation>Poloha z každej epochy samostatne, okolo statickej polohy.</translation>
    </message>
    <message>
      <source>The position of %1 is %2 from the median of the days. Check the antenna's height in the header. If the antenna has moved, one map does not hold.</source>
      <translation>Poloha zo dňa %1 je %2 od mediánu dní. Skontrolujte výšku antény v hlavičke. Ak sa anténa pohla, jedna mapa neplatí.</translation>
    </message>
    <message>
      <source>The position of %1 is not in its header and cannot be solved from its code. Add orbits for its day, or write APPROX POSITION XYZ into the header.</source>
      <translation>Poloha stanice %1 nie je v hlavičke a nedá sa vypočítať z kódu. Pridajte dráhy pre jej deň alebo zapíšte do hlavičky APPROX POSITION XYZ.</translation>
    </message>
    <message>
      <source>The positions that were used, and how far they lie from the headers.</source>
      <translation>Použité polohy a ich vzdialenosť od polôh v hlavičkách.</translation>
    </message>
    <message>
      <source>The precise orbits and clocks of that day lack %1. Add some of all systems (MGEX), or choose another system.</source>
      <translation>V presných dráhach a hodinách toho dňa chýba %1. Pridajte produkty pre všetky systémy (MGEX) alebo zvoľte iný systém.</translation>
    </message>
    <message>
      <source>The project is recovered. Save it to keep it.</source>
      <translation>Projekt je obnovený. Ak ho chcete zachovať, uložte ho.</translation>
    </message>
    <message>
      <source>The project lists %1, which is not there. Put it back, or add it from its new place.</source>
      <translation>Projekt uvádza súbor %1, ktorý tam nie je. Vráťte ho späť alebo ho pridajte z nového miesta.</translation>
    </message>
    <message>
      <source>The proposed mask over the satellites' tracks. No result here applies it.</source>
      <translation>Navrhnutá maska nad stopami družíc. Žiadny z uvedených výsledkov ju nepoužíva.</translation>
    </message>
    <message>
      <source>The radius of a zenith photograph's circle. At 100 it fills the shorter side.</source>
      <translation>Polomer kruhu zenitovej fotografie. Pri 100 vypĺňa kratšiu stranu.</translation>
    </message>
    <message>
      <source>The ranking mixes Anubis reports with observation files. Their definitions of code multipath differ, so compare each kind only with its own.</source>
      <translation>Poradie mieša správy Anubis s observačnými súbormi. Ich definície viaccestného šírenia kódu sa líšia, preto porovnávajte len v rámci rovnakého druhu.</translation>
    </message>
    <message>
      <source>The record of %1 has a value that is missing or impossible, so it is left out.</source>
      <translation>Záznam družice %1 má chýbajúcu alebo nezmyselnú hodnotu, preto sa vynechá.</translation>
    </message>
    <message>
      <source>The record of %1 has too many lines. Those that do not belong to it are left out.</source>
      <translation>Záznam družice %1 má priveľa riadkov. Tie, ktoré k nemu nepatria, sa vynechajú.</translation>
    </message>
    <message>
      <source>The record of %1 is cut short, so it is left out.</source>
      <translation>Záznam družice %1 je neúplný, preto sa vynechá.</translation>
    </message>
    <message>
      <source>The reference function: how the difference of two SNRs depends on elevation. A spline has a knot every 10°.</source>
      <translation>Referenčná funkcia: ako rozdiel dvoch SNR závisí od elevácie. Splajn má uzol každých 10°.</translation>
    </message>
    <message>
      <source>The reflected amplitude over the direct one, α.</source>
      <translation>Pomer odrazenej amplitúdy k priamej, α.</translation>
    </message>
    <message>
      <source>The report has no directions by time step. Run Anubis with navigation files, and with sec_mpx, sec_snr and sec_ele of 2.</source>
      <translation>Správa nemá smery pre jednotlivé časové kroky. Spustite Anubis s navigačnými súbormi a so sec_mpx, sec_snr a sec_ele nastavenými na 2.</translation>
    </message>
    <message>
      <source>The report has no logo, as this is no PNG or JPEG picture of at most 50 million pixels. Choose another.</source>
      <translation>Správa nemá logo, pretože toto nie je obrázok PNG ani JPEG s najviac 50 miliónmi pixelov. Zvoľte iný.</translation>
    </message>
    <message>
      <source>The residual files are not used, since the observations are here too.</source>
      <translation>Súbory rezíduí sa nepoužijú, pretože sú tu aj observácie.</translation>
    </message>
    <message>
      <source>The residuals are read from the files, as another program or an earlier run computed them.</source>
      <translation>Rezíduá sa načítajú zo súborov tak, ako ich vypočítal iný program alebo skorší výpočet.</translation>
    </message>
    <message>
      <source>The residuals before and after, on the same scale. Patterns that stay did not repeat.</source>
      <translation>Rezíduá pred korekciou a po nej v rovnakej mierke. Vzory, ktoré zostali, sa neopakovali.</translation>
    </message>
    <message>
      <source>The residuals of %1 are taken from a residual file. Choose a station or a source to use something else.</source>
      <translation>Rezíduá stanice %1 sa preberajú zo súboru rezíduí. Ak chcete použiť niečo iné, zvoľte stanicu alebo zdroj.</translation>
    </message>
    <message>
      <source>The residuals of all satellites over time.</source>
      <translation>Rezíduá všetkých družíc v čase.</translation>
    </message>
    <message>
      <source>The resolution of PNG, and of the points and heatmaps in SVG and PDF.</source>
      <translation>Rozlíšenie PNG a tiež bodov a teplotných máp v SVG a PDF.</translation>
    </message>
    <message>
      <source>The rover moves, or the files of several are joined, and all is taken as one site. Give one file for each place.</source>
      <translation>Rover sa pohybuje alebo sú spojené súbory viacerých a všetko sa berie ako jedno stanovisko. Zadajte pre každé miesto jeden súbor.</translation>
    </message>
    <message>
      <source>The same for each signal.</source>
      <translation>To isté pre každý signál.</translation>
    </message>
    <message>
      <source>The same observations before and after the correction, on one scale.</source>
      <translation>Tie isté observácie pred korekciou a po nej v jednej mierke.</translation>
    </message>
    <message>
      <source>The sampling is uneven: %1 of the steps are no multiple of %2 s. Waves are fitted at the true times.</source>
      <translation>Vzorkovanie je nerovnomerné: časť krokov (%1) nie je násobkom %2 s. Vlny sa odhadujú v skutočných časoch.</translation>
    </message>
    <message>
      <source>The sampling resolves heights up to %1 m on nine arcs in ten; a deeper surface would show at a false height.</source>
      <translation>Vzorkovanie rozlíši výšky do %1 m na deviatich oblúkoch z desiatich; hlbšia plocha by sa ukázala v nesprávnej výške.</translation>
    </message>
    <message>
      <source>The satellites' clocks are %1 min apart on %2 of the days.</source>
      <translation>Hodiny družíc majú interval %1 min (počet takých dní: %2).</translation>
    </message>
    <message>
      <source>The scale of a table's times. auto takes GPS time unless the table says UTC.</source>
      <translation>Stupnica časov v tabuľke. auto použije čas GPS, pokiaľ tabuľka neuvádza UTC.</translation>
    </message>
    <message>
      <source>The scatter before and after, by elevation.</source>
      <translation>Rozptyl pred korekciou a po nej podľa elevácie.</translation>
    </message>
    <message>
      <source>The scatter of each satellite, before and after.</source>
      <translation>Rozptyl každej družice pred korekciou a po nej.</translation>
    </message>
    <message>
      <source>The scatter within each block, before and after.</source>
      <translation>Rozptyl v každom bloku pred filtrom a po ňom.</translation>
    </message>
    <message>
      <source>The second pass tests each station again without the neighbours that the first finds affected.</source>
      <translation>Druhý prechod testuje každú stanicu znova bez susedov, ktorých prvý označil za ovplyvnených.</translation>
    </message>
    <message>
      <source>The sections, title, author, logo and notes. The analyses follow the parameters of their own pages.</source>
      <translation>Časti, názov, autor, logo a poznámky. Analýzy sa riadia parametrami svojich stránok.</translation>
    </message>
    <message>
      <source>The series has under two epochs in the chosen period.</source>
      <translation>Rad má vo zvolenom období menej ako dve epochy.</translation>
    </message>
    <message>
      <source>The series of %1 is used. These are of another place or of the same time, and are left out: %2. Choose with --series-name.</source>
      <translation>Použije sa rad %1. Tieto sú z iného miesta alebo z rovnakého času a vynechajú sa: %2. Vyberte pomocou --series-name.</translation>
    </message>
    <message>
      <source>The shares flagged, by system and by satellite.</source>
      <translation>Označené podiely podľa systémov a podľa družíc.</translation>
    </message>
    <message>
      <source>The sidereal filter alone gains %1 on later days (held out).</source>
      <translation>Samotný siderický filter prináša v ďalších dňoch zlepšenie %1 (na nezávislých údajoch).</translation>
    </message>
    <message>
      <source>The sidereal filter is off, because it would alter the protected bands.</source>
      <translation>Siderický filter je vypnutý, lebo by zmenil chránené pásma.</translation>
    </message>
    <message>
      <source>The sidereal filter leaves out %1: manoeuvred, or off the usual orbit.</source>
      <translation>Siderický filter vynecháva %1: manéver alebo nezvyčajná dráha.</translation>
    </message>
    <message>
      <source>The signals of the figures and studies. With two carriers, also their wide lane, ionosphere-free and geometry-free combination: G:WL, G:IF, G:GF.</source>
      <translation>Signály pre obrázky a štúdie. Pri dvoch nosných vlnách aj ich kombinácia wide-lane, bezionosférická a bezgeometrická: G:WL, G:IF, G:GF.</translation>
    </message>
    <message>
      <source>The signals to use, such as G:L1C,E:L5Q, or G:L1 in RINEX 2. All by default.</source>
      <translation>Použité signály, napríklad G:L1C,E:L5Q alebo G:L1 v RINEX 2. Predvolene všetky.</translation>
    </message>
    <message>
      <source>The significance level at which a wave is accepted.</source>
      <translation>Hladina významnosti, na ktorej sa vlna prijme.</translation>
    </message>
    <message>
      <source>The site "%1" is left out: it needs three rows of eleven amplitudes in metres, and three of phases.</source>
      <translation>Stanovisko „%1“ sa vynechá: vyžaduje tri riadky po jedenásť amplitúd v metroch a tri riadky fáz.</translation>
    </message>
    <message>
      <source>The site to simulate: a base and a rover, a lone station with precise orbits and clocks, or a network.</source>
      <translation>Simulované stanovisko: báza a rover, samostatná stanica s presnými dráhami a hodinami alebo sieť.</translation>
    </message>
    <message>
      <source>The size of the axes' labels. Other text, lines and dots keep in proportion.</source>
      <translation>Veľkosť popisov osí. Ostatný text, čiary a body sa menia úmerne.</translation>
    </message>
    <message>
      <source>The size of the pages.</source>
      <translation>Veľkosť strán.</translation>
    </message>
    <message>
      <source>The size of the simulated step in each component. It overrules the size in standard deviations.</source>
      <translation>Veľkosť simulovaného skoku v každej zložke. Má prednosť pred veľkosťou v smerodajných odchýlkach.</translation>
    </message>
    <message>
      <source>The size of the simulated step, in standard deviations of the whole series.</source>
      <translation>Veľkosť simulovaného skoku v smerodajných odchýlkach celého radu.</translation>
    </message>
    <message>
      <source>The sky from above, with north up and the zenith in the middle. A cell's score is its worst trouble over that trouble's threshold: missing observations, code multipath, slips or weak signals. Bad sectors are outlined.</source>
      <translation>Obloha zhora, so severom hore a zenitom v strede. Skóre bunky je jej najhorší problém vydelený prahom tohto problému: chýbajúce observácie, viaccestné šírenie kódu, fázové skoky alebo slabé signály. Zlé sektory sú orámované.</translation>
    </message>
    <message>
      <source>The sky needs orbits, and some minutes of data.</source>
      <translation>Obloha vyžaduje dráhy a niekoľko minút údajov.</translation>
    </message>
    <message>
      <source>The solution is doubtful.</source>
      <translation>Riešenie je pochybné.</translation>
    </message>
    <message>
      <source>The standard deviation of the window that smooths the earlier residuals. Chosen from the first day if not given.</source>
      <translation>Smerodajná odchýlka okna, ktoré vyhladzuje skoršie rezíduá. Ak nie je zadaná, určí sa z prvého dňa.</translation>
    </message>
    <message>
      <source>The standard output is incomplete. Send it to a place with more room.</source>
      <translation>Štandardný výstup je neúplný. Presmerujte ho na miesto, kde je viac priestoru.</translation>
    </message>
    <message>
      <source>The start of the quiet period that later blocks are compared with. By default that of the series.</source>
      <translation>Začiatok pokojného obdobia, s ktorým sa porovnávajú neskoršie bloky. Predvolene začiatok radu.</translation>
    </message>
    <message>
      <source>The static baseline is solved from the phase differences between the two receivers, with the integers fixed. A residual is what is left of a phase once the clocks are removed, and holds the multipath of the station less that of the base (Špánik 2021).</source>
      <translation>Statická základnica sa rieši z rozdielov fáz medzi oboma prijímačmi s fixovanými celočíselnými ambiguitami. Rezíduum je to, čo zostane z fázy po odstránení hodín, a obsahuje viaccestné šírenie stanice mínus viaccestné šírenie bázy (Špánik 2021).</translation>
    </message>
    <message>
      <source>The station and the base are both %1. Choose two stations.</source>
      <translation>Stanicou aj bázou je %1. Zvoľte dve stanice.</translation>
    </message>
    <message>
      <source>The station to work on. By default that of the map, or else the one with the most broken phase.</source>
      <translation>Spracúvaná stanica. Predvolene stanica mapy, inak tá s najviac prerušovanou fázou.</translation>
    </message>
    <message>
      <source>The station's antenna, "%1", has no calibration here. The height may be a decimetre off, and the residuals and their map take in the antenna's pattern, so that map must not be used together with a calibration. Add an antenna file that has it.</source>
      <translation>Anténa stanice „%1“ tu nemá kalibráciu. Výška môže byť chybná o decimeter a rezíduá i ich mapa preberajú variácie antény, preto sa táto mapa nesmie použiť spolu s kalibráciou. Pridajte súbor antén, ktorý ju obsahuje.</translation>
    </message>
    <message>
      <source>The station's ionosphere-free phase is compared with that of its neighbours in the network, and what is common to its baselines is taken as its own (Wanninger and May 2001).</source>
      <translation>Bezionosférická fáza stanice sa porovnáva s fázou jej susedov v sieti a to, čo je jej základniciam spoločné, sa pripíše jej samej (Wanninger and May 2001).</translation>
    </message>
    <message>
      <source>The station's position is not in the header and cannot be solved, so no direction is known.</source>
      <translation>Poloha stanice nie je v hlavičke a nedá sa vypočítať, preto nie je známy žiadny smer.</translation>
    </message>
    <message>
      <source>The station's position, clock, troposphere and ambiguities are solved from precise orbits and clocks. A residual is what is left of the ionosphere-free phase (Fuhrmann et al. 2014). Beside multipath it holds the errors of those models.</source>
      <translation>Poloha stanice, hodiny, troposféra a ambiguity sa riešia z presných dráh a hodín. Rezíduum je to, čo zostane z bezionosférickej fázy (Fuhrmann et al. 2014). Okrem viaccestného šírenia obsahuje chyby týchto modelov.</translation>
    </message>
    <message>
      <source>The stations and their verdicts.</source>
      <translation>Stanice a ich hodnotenia.</translation>
    </message>
    <message>
      <source>The stations compared. Receivers that smooth their code show less than their site has.</source>
      <translation>Porovnanie staníc. Prijímače, ktoré kód vyhladzujú, ukazujú menej, než ich stanovisko má.</translation>
    </message>
    <message>
      <source>The stations side by side, by antenna and receiver, and from day to day.</source>
      <translation>Stanice vedľa seba, podľa antény a prijímača a po dňoch.</translation>
    </message>
    <message>
      <source>The step in azimuth at the horizon. If not given: the cell size, or twice that for congruent cells.</source>
      <translation>Krok v azimute na horizonte. Ak nie je zadaný: veľkosť bunky, pre zhodné bunky jej dvojnásobok.</translation>
    </message>
    <message>
      <source>The step in elevation. If not given: 0.5° for fixed cells, and 1° for those of a network and for congruent cells.</source>
      <translation>Krok v elevácii. Ak nie je zadaný: 0,5° pre pevné bunky a 1° pre bunky siete a pre zhodné bunky.</translation>
    </message>
    <message>
      <source>The step of the CSV grid, in azimuth and in elevation.</source>
      <translation>Krok mriežky CSV v azimute aj v elevácii.</translation>
    </message>
    <message>
      <source>The step of the fixed period search.</source>
      <translation>Krok pri hľadaní periódy s pevným krokom.</translation>
    </message>
    <message>
      <source>The steps for one arc: the amplitude and its trend, their quotient, and the phase error that follows. Where the error matches the measured residual, the method works.</source>
      <translation>Kroky pre jeden oblúk: amplitúda a jej trend, ich podiel a výsledná chyba fázy. Kde sa chyba zhoduje s nameraným rezíduom, metóda funguje.</translation>
    </message>
    <message>
      <source>The stored quality of %1 is not used, since its observations are here too.</source>
      <translation>Uložená kvalita stanice %1 sa nepoužije, lebo sú tu aj jej observácie.</translation>
    </message>
    <message>
      <source>The stored quality of %1 keeps the cut-off (%2°), signals, mask and moving average that it was counted with. To change them, use the observations.</source>
      <translation>Uložená kvalita stanice %1 si ponecháva hraničnú eleváciu (%2°), signály, masku a kĺzavý priemer, s ktorými bola spočítaná. Ak ich chcete zmeniť, použite observácie.</translation>
    </message>
    <message>
      <source>The surfaces, and every arc with the reason for its rejection.</source>
      <translation>Plochy a každý oblúk s dôvodom jeho zamietnutia.</translation>
    </message>
    <message>
      <source>The system of GAMIT's DPH files: G for GPS, R GLONASS, E Galileo, C BeiDou.</source>
      <translation>Systém v súboroch DPH programu GAMIT: G pre GPS, R GLONASS, E Galileo, C BeiDou.</translation>
    </message>
    <message>
      <source>The table gives no date, so the days count from 1980-01-06.</source>
      <translation>Tabuľka neuvádza dátum, preto sa dni počítajú od 1980-01-06.</translation>
    </message>
    <message>
      <source>The table has no column "%1". Give --columns a name from its header, or a number from 1 to %2.</source>
      <translation>Tabuľka nemá stĺpec „%1“. Zadajte v --columns názov z jej hlavičky alebo číslo od 1 do %2.</translation>
    </message>
    <message>
      <source>The text leaves no room for the plot in %1 × %2 mm. Make the figure larger or the font smaller.</source>
      <translation>Text nenecháva pri rozmere %1 × %2 mm miesto na graf. Zväčšite obrázok alebo zmenšite písmo.</translation>
    </message>
    <message>
      <source>The time after which the multipath repeats. The default is the mean of GPS.</source>
      <translation>Čas, po ktorom sa viaccestné šírenie opakuje. Predvolený je priemer pre GPS.</translation>
    </message>
    <message>
      <source>The time between epochs.</source>
      <translation>Čas medzi epochami.</translation>
    </message>
    <message>
      <source>The time between the epochs of GAMIT's DPH files, as in session.info.</source>
      <translation>Čas medzi epochami v súboroch DPH programu GAMIT, ako v session.info.</translation>
    </message>
    <message>
      <source>The time between the epochs that are used, unless most stations record more slowly.</source>
      <translation>Čas medzi použitými epochami, pokiaľ väčšina staníc nezaznamenáva pomalšie.</translation>
    </message>
    <message>
      <source>The time between the estimates of the troposphere's zenith delay in a PPP.</source>
      <translation>Čas medzi odhadmi zenitového oneskorenia troposféry v PPP.</translation>
    </message>
    <message>
      <source>The time of this epoch cannot be read, so its positions are left out.</source>
      <translation>Čas tejto epochy sa nedá prečítať, preto sa jej polohy vynechajú.</translation>
    </message>
    <message>
      <source>The time over which a satellite is tested at once.</source>
      <translation>Časový úsek, v ktorom sa družica testuje naraz.</translation>
    </message>
    <message>
      <source>The time system "%1" is unknown. Use a clock file in GPS time.</source>
      <translation>Časový systém „%1“ je neznámy. Použite súbor hodín v čase GPS.</translation>
    </message>
    <message>
      <source>The time system "%1" is unknown. Use an orbit file in GPS time.</source>
      <translation>Časový systém „%1“ je neznámy. Použite súbor dráh v čase GPS.</translation>
    </message>
    <message>
      <source>The title of the report, also at the head of each page.</source>
      <translation>Názov správy, uvedený aj v hlavičke každej strany.</translation>
    </message>
    <message>
      <source>The transmit power of %1 changes, typically by %2 dB. That is allowed for, and not flagged.</source>
      <translation>Vysielací výkon %1 sa mení, typicky o %2 dB. To sa zohľadňuje a neoznačuje.</translation>
    </message>
    <message>
      <source>The triple combination cannot be split among its phases: this needs a base.</source>
      <translation>Trojfrekvenčnú kombináciu nemožno rozdeliť medzi jej fázy: vyžaduje to bázu.</translation>
    </message>
    <message>
      <source>The triple combination needs phase on three carriers, which %1 lacks. Use code multipath, or add a base station.</source>
      <translation>Trojfrekvenčná kombinácia vyžaduje fázu na troch nosných vlnách, ktorú %1 nemá. Použite viaccestné šírenie kódu alebo pridajte bázu.</translation>
    </message>
    <message>
      <source>The true baseline from %1 to %2 is %3.</source>
      <translation>Skutočná základnica z %1 na %2 je %3.</translation>
    </message>
    <message>
      <source>The true position of %1 is X %2, Y %3, Z %4 m.</source>
      <translation>Skutočná poloha %1 je X %2, Y %3, Z %4 m.</translation>
    </message>
    <message>
      <source>The two antennas differ and there is no antenna file, so the height may be centimetres off, and the map takes in the antennas' difference. Add an ANTEX file if you process with one.</source>
      <translation>Antény sa líšia a chýba súbor antén, takže výška môže byť chybná o centimetre a mapa pohltí rozdiel antén. Ak pri spracovaní používate súbor ANTEX, pridajte ho.</translation>
    </message>
    <message>
      <source>The two carriers of %1 never have a residual at the same time. Choose another signal.</source>
      <translation>Dve nosné vlny signálu %1 nemajú nikdy rezíduum v rovnakom čase. Zvoľte iný signál.</translation>
    </message>
    <message>
      <source>The two receivers have no epoch in common: %1, and %2.</source>
      <translation>Prijímače nemajú žiadnu spoločnú epochu: %1 a %2.</translation>
    </message>
    <message>
      <source>The unit of a table's coordinates. auto takes it from the header, and asks if in doubt.</source>
      <translation>Jednotka súradníc v tabuľke. auto ju prevezme z hlavičky a pri pochybnosti sa opýta.</translation>
    </message>
    <message>
      <source>The width of figures.</source>
      <translation>Šírka obrázkov.</translation>
    </message>
    <message>
      <source>The window was closed before its results came.</source>
      <translation>Okno sa zavrelo skôr, než boli výsledky hotové.</translation>
    </message>
    <message>
      <source>The worst solutions to use. auto takes the best qualities that make up half of the epochs.</source>
      <translation>Najhoršie riešenia, ktoré sa ešte použijú. auto použije najlepšie kvality, ktoré tvoria polovicu epoch.</translation>
    </message>
    <message>
      <source>Their &amp;data as CSV…</source>
      <translation>Ich ú&amp;daje ako CSV…</translation>
    </message>
    <message>
      <source>Their SD (mm)</source>
      <translation>Ich sm. odch. (mm)</translation>
    </message>
    <message>
      <source>Their correlation is %1.</source>
      <translation>Ich korelácia je %1.</translation>
    </message>
    <message>
      <source>Their offsets are estimated instead, which leaves millimetres in the residuals and centimetres in the position.</source>
      <translation>Ich odsadenia sa preto odhadujú, čo ponechá milimetre v rezíduách a centimetre v polohe.</translation>
    </message>
    <message>
      <source>Their time tags never agree within 30 ms. Convert the logs again with one interval, aligned to the minute.</source>
      <translation>Ich časové značky sa nikdy nezhodujú do 30 ms. Preveďte záznamy znova s rovnakým intervalom, zarovnaným na celú minútu.</translation>
    </message>
    <message>
      <source>There are no earlier data to learn from: this needs two hours at least.</source>
      <translation>Nie sú skoršie údaje, z ktorých by sa dalo učiť: treba aspoň dve hodiny.</translation>
    </message>
    <message>
      <source>There are no observation files of %1 to correct.</source>
      <translation>Nie sú žiadne observačné súbory stanice %1 na korekciu.</translation>
    </message>
    <message>
      <source>There are no observations within the chosen period.</source>
      <translation>Vo zvolenom období nie sú žiadne observácie.</translation>
    </message>
    <message>
      <source>There are no observations. Add RINEX observation files, and a navigation or SP3 file for their days.</source>
      <translation>Chýbajú observácie. Pridajte observačné súbory RINEX a navigačný súbor alebo súbor SP3 pre ich dni.</translation>
    </message>
    <message>
      <source>There are no orbits of GPS, Galileo or BeiDou for %1, so that day is left out. Add a navigation or SP3 file for it.</source>
      <translation>Pre deň %1 chýbajú dráhy GPS, Galileo aj BeiDou, preto sa vynechá. Pridajte preň navigačný súbor alebo súbor SP3.</translation>
    </message>
    <message>
      <source>There are no orbits, which give each observation its direction. Add a navigation or SP3 file for the days observed.</source>
      <translation>Chýbajú dráhy, ktoré určujú smer každej observácie. Pridajte navigačný súbor alebo súbor SP3 pre dni merania.</translation>
    </message>
    <message>
      <source>There are several maps: %1. Give one, or choose the station of one.</source>
      <translation>Máp je viac: %1. Zadajte jednu alebo zvoľte stanicu jednej z nich.</translation>
    </message>
    <message>
      <source>There are several stations, so --%1 must name one, as in "%2: %3".</source>
      <translation>Staníc je viac, preto musí --%1 jednu uviesť, napríklad "%2: %3".</translation>
    </message>
    <message>
      <source>There is no SNR table of "%1". Choose another station, such as %2.</source>
      <translation>Pre „%1“ nie je tabuľka SNR. Zvoľte inú stanicu, napríklad %2.</translation>
    </message>
    <message>
      <source>There is no SNR. Export it with the observations to have weak signals found.</source>
      <translation>Chýba SNR. Exportujte ho s observáciami, aby sa dali nájsť slabé signály.</translation>
    </message>
    <message>
      <source>There is no antenna file for the satellites.</source>
      <translation>Pre družice nie je súbor antén.</translation>
    </message>
    <message>
      <source>There is no calibration to save: it needs the SNR of two frequencies.</source>
      <translation>Nie je čo uložiť: kalibrácia vyžaduje SNR dvoch frekvencií.</translation>
    </message>
    <message>
      <source>There is no carrier phase, which code multipath and slips need.</source>
      <translation>Chýba fáza nosnej vlny, ktorá je potrebná na určenie viaccestného šírenia kódu a fázových skokov.</translation>
    </message>
    <message>
      <source>There is no code multipath, which needs code, and phase on two carriers. With one carrier, only flagged slips and those over 10 m are found.</source>
      <translation>Viaccestné šírenie kódu nemožno určiť: vyžaduje kód a fázu na dvoch nosných vlnách. S jednou nosnou vlnou sa nájdu len označené fázové skoky a skoky nad 10 m.</translation>
    </message>
    <message>
      <source>There is no code multipath: no arc with two carriers lasts %1 epochs and %2 s.</source>
      <translation>Viaccestné šírenie kódu nemožno určiť: žiadny oblúk s dvoma nosnými vlnami nedosahuje dĺžku %1 epoch a %2 s.</translation>
    </message>
    <message>
      <source>There is no command "%1". The commands are %2.</source>
      <translation>Príkaz „%1“ neexistuje. Príkazy sú: %2.</translation>
    </message>
    <message>
      <source>There is no display. Use skyglint-cli, or --screenshot.</source>
      <translation>Displej nie je k dispozícii. Použite skyglint-cli alebo --screenshot.</translation>
    </message>
    <message>
      <source>There is no map. Add a .skymap file; calibrating a site makes one.</source>
      <translation>Chýba mapa. Pridajte súbor .skymap; vznikne kalibráciou stanoviska.</translation>
    </message>
    <message>
      <source>There is no mask yet.</source>
      <translation>Maska zatiaľ neexistuje.</translation>
    </message>
    <message>
      <source>There is no mask, so nothing would be removed.</source>
      <translation>Maska neexistuje, takže by sa nič neodstránilo.</translation>
    </message>
    <message>
      <source>There is no mask, so nothing would be removed. Draw or propose one.</source>
      <translation>Maska neexistuje, takže by sa nič neodstránilo. Nakreslite ju alebo ju dajte navrhnúť.</translation>
    </message>
    <message>
      <source>There is no mask: draw or propose one first.</source>
      <translation>Maska neexistuje: najprv ju nakreslite alebo dajte navrhnúť.</translation>
    </message>
    <message>
      <source>There is no picture "%1" among the files. Add it to them.</source>
      <translation>Snímka „%1“ nie je medzi súbormi. Pridajte ju k nim.</translation>
    </message>
    <message>
      <source>There is no picture for this station. Drop a zenith photograph or a panorama, as PNG or JPEG, on the window.</source>
      <translation>Pre túto stanicu nie je snímka. Presuňte do okna zenitovú fotografiu alebo panorámu vo formáte PNG či JPEG.</translation>
    </message>
    <message>
      <source>There is no picture to trace for this station. Add a zenith photograph or a panorama, as PNG or JPEG, or name one with --photo.</source>
      <translation>Pre túto stanicu nie je snímka na obkreslenie. Pridajte zenitovú fotografiu alebo panorámu vo formáte PNG či JPEG, alebo ju zadajte cez --photo.</translation>
    </message>
    <message>
      <source>There is no place to convert this raw log: %1.</source>
      <translation>Tento surový záznam nie je kam previesť: %1.</translation>
    </message>
    <message>
      <source>There is no scene "%1". Choose from: %2.</source>
      <translation>Scéna „%1“ neexistuje. Vyberte z týchto: %2.</translation>
    </message>
    <message>
      <source>There is no series to draw yet.</source>
      <translation>Zatiaľ nie je žiadny rad na vykreslenie.</translation>
    </message>
    <message>
      <source>There is no station "%1" in these files. Choose one of %2.</source>
      <translation>Stanica „%1“ v týchto súboroch nie je. Zvoľte jednu z týchto: %2.</translation>
    </message>
    <message>
      <source>There is no such file or folder.</source>
      <translation>Taký súbor ani priečinok neexistuje.</translation>
    </message>
    <message>
      <source>There is no such file or folder. Check the path.</source>
      <translation>Taký súbor ani priečinok neexistuje. Skontrolujte cestu.</translation>
    </message>
    <message>
      <source>There is not enough memory. Choose a shorter period or fewer signals.</source>
      <translation>Nedostatok pamäte. Zvoľte kratšie obdobie alebo menej signálov.</translation>
    </message>
    <message>
      <source>There is not enough memory. Give fewer files at a time.</source>
      <translation>Nedostatok pamäte. Zadajte naraz menej súborov.</translation>
    </message>
    <message>
      <source>There is nothing to draw a mask on. Add RINEX observations with a navigation or SP3 file, a photograph of the sky, or a mask file.</source>
      <translation>Masku nie je na čo kresliť. Pridajte observácie RINEX s navigačným súborom alebo súborom SP3, fotografiu oblohy alebo súbor masky.</translation>
    </message>
    <message>
      <source>These are more than %1 station-days. Residuals, maps and the network go through all of them, one day at a time. All else works on each station's first day: open fewer files to see another.</source>
      <translation>Súčet dní všetkých staníc presahuje %1. Rezíduá, mapy a sieť ich prejdú všetky, deň po dni. Všetko ostatné pracuje s prvým dňom každej stanice: ak chcete vidieť iný, otvorte menej súborov.</translation>
    </message>
    <message>
      <source>These are single-epoch coordinates about the static solution, with its integers: they cannot show movement beyond a quarter of a wavelength.</source>
      <translation>Sú to jednoepochové súradnice okolo statického riešenia s jeho celočíselnými ambiguitami: nemôžu ukázať pohyb väčší ako štvrtina vlnovej dĺžky.</translation>
    </message>
    <message>
      <source>These calibrations are relative to a reference antenna. They serve a short baseline only if both antennas come from this file; prefer absolute ones.</source>
      <translation>Tieto kalibrácie sú relatívne voči referenčnej anténe. Pre krátku základnicu poslúžia, len ak sú obe antény z tohto súboru; uprednostnite absolútne.</translation>
    </message>
    <message>
      <source>These figures come from an Anubis report. Its short blocks give lower code multipath than whole arcs do. Its completeness and slips cover whole files down to its own cut-off, have no direction, and do not tell flagged slips from detected ones.</source>
      <translation>Tieto hodnoty pochádzajú zo správy Anubis. Jej krátke bloky dávajú nižšie viaccestné šírenie kódu než celé oblúky. Jej úplnosť a fázové skoky sa vzťahujú na celé súbory po jej vlastnú hraničnú eleváciu, nemajú smer a nerozlišujú označené skoky od zistených.</translation>
    </message>
    <message>
      <source>These heights are doubtful: the carriers disagree on most passes.</source>
      <translation>Tieto výšky sú pochybné: nosné vlny sa pri väčšine preletov nezhodujú.</translation>
    </message>
    <message>
      <source>These residuals are not marked as ionosphere-free and in metres. Give the res_ file of PRIDE PPP-AR 3.</source>
      <translation>Tieto rezíduá nie sú označené ako bezionosférické a v metroch. Zadajte súbor res_ z PRIDE PPP-AR 3.</translation>
    </message>
    <message>
      <source>These residuals are of %1, and those of %2 of other carriers, whose multipath differs. Leave one of them out.</source>
      <translation>Tieto rezíduá sú z %1, no rezíduá v %2 z iných nosných vĺn, ktoré majú iné viaccestné šírenie. Jeden zo súborov vynechajte.</translation>
    </message>
    <message>
      <source>These residuals differ from those of %1 in kind, base or reference. Make all days with the same --kind, --base and --reference.</source>
      <translation>Tieto rezíduá sa od rezíduí v %1 líšia druhom, bázou alebo referenciou. Spracujte všetky dni s rovnakými voľbami --kind, --base a --reference.</translation>
    </message>
    <message>
      <source>These residuals do not give %1. Choose from %2.</source>
      <translation>Tieto rezíduá nedávajú %1. Vyberte z týchto: %2.</translation>
    </message>
    <message>
      <source>These residuals were made with %1. Give this run the same.</source>
      <translation>Tieto rezíduá vznikli s voľbou %1. Zadajte tomuto behu rovnakú.</translation>
    </message>
    <message>
      <source>These signals are left out, as they give no combination that PRIDE uses: %1.</source>
      <translation>Tieto signály sa vynechajú, lebo nedávajú kombináciu, ktorú PRIDE používa: %1.</translation>
    </message>
    <message>
      <source>These stations are not tested: %1. Each needs %2 others within %3 km that observed at the same time. Add such stations, or raise the reach.</source>
      <translation>Tieto stanice sa netestujú: %1. Každá potrebuje ďalšie stanice (%2) do %3 km, ktoré merali v rovnakom čase. Pridajte také stanice alebo zväčšite dosah.</translation>
    </message>
    <message>
      <source>These stations have under %1 blocks, which cover little of their sky: %2. A whole day gives a reliable verdict.</source>
      <translation>Tieto stanice majú počet blokov menší ako %1, čo pokrýva len malú časť ich oblohy: %2. Spoľahlivé hodnotenie poskytne celý deň.</translation>
    </message>
    <message>
      <source>They are ionosphere-free float estimates.</source>
      <translation>Sú to bezionosférické odhady typu float.</translation>
    </message>
    <message>
      <source>Third</source>
      <translation>Tretia</translation>
    </message>
    <message>
      <source>This Anubis report holds neither code multipath nor SNR. Run Anubis with sec_mpx, sec_snr and sec_ele of 2.</source>
      <translation>Táto správa Anubis neobsahuje viaccestné šírenie kódu ani SNR. Spustite Anubis so sec_mpx, sec_snr a sec_ele nastavenými na 2.</translation>
    </message>
    <message>
      <source>This GGA sentence holds no fix.</source>
      <translation>Táto veta GGA neobsahuje určenú polohu.</translation>
    </message>
    <message>
      <source>This Hatanaka record is damaged or cut. The values that build on it are left out, until the satellite's signals start anew.</source>
      <translation>Tento záznam Hatanaka je poškodený alebo neúplný. Hodnoty, ktoré naň nadväzujú, sa vynechajú, kým sa signály družice nezačnú nanovo.</translation>
    </message>
    <message>
      <source>This RINEX file does not hold observations.</source>
      <translation>Tento súbor RINEX neobsahuje observácie.</translation>
    </message>
    <message>
      <source>This RTKLIB status file holds no phase residuals. Solve a baseline or PPP with out-outstat=residual (rnx2rtkp -y 2).</source>
      <translation>Tento stavový súbor RTKLIB neobsahuje fázové rezíduá. Vypočítajte základnicu alebo PPP s out-outstat=residual (rnx2rtkp -y 2).</translation>
    </message>
    <message>
      <source>This SINEX file has no station positions in a block SOLUTION/ESTIMATE. Give a file of a coordinate solution.</source>
      <translation>Tento súbor SINEX nemá polohy staníc v bloku SOLUTION/ESTIMATE. Zadajte súbor súradnicového riešenia.</translation>
    </message>
    <message>
      <source>This SNR calibration</source>
      <translation>Táto kalibrácia SNR</translation>
    </message>
    <message>
      <source>This SNR calibration is larger than the limit of 64 MB.</source>
      <translation>Táto kalibrácia SNR prekračuje limit 64 MB.</translation>
    </message>
    <message>
      <source>This SNR table holds no row of 9 or 11 numbers.</source>
      <translation>Táto tabuľka SNR neobsahuje žiadny riadok s 9 alebo 11 číslami.</translation>
    </message>
    <message>
      <source>This antenna file would be replaced by the station's entry, and lose its calibrations. Give it as an input, and choose another name for the output.</source>
      <translation>Tento súbor antén by sa nahradil záznamom stanice a prišiel by o svoje kalibrácie. Zadajte ho ako vstup a pre výstup zvoľte iný názov.</translation>
    </message>
    <message>
      <source>This applies only where %1 is: %2.</source>
      <translation>Platí len vtedy, keď %1 je: %2.</translation>
    </message>
    <message>
      <source>This arc has no measured residual: that needs three carriers, or a base.</source>
      <translation>Tento oblúk nemá namerané rezíduum: to vyžaduje tri nosné vlny alebo bázu.</translation>
    </message>
    <message>
      <source>This arc is too short for a periodogram</source>
      <translation>Tento oblúk je na periodogram prikrátky</translation>
    </message>
    <message>
      <source>This arc stays untouched: %1.</source>
      <translation>Tento oblúk zostáva bez zmeny: %1.</translation>
    </message>
    <message>
      <source>This arc takes the correction of the open signal.</source>
      <translation>Tento oblúk preberá korekciu otvoreného signálu.</translation>
    </message>
    <message>
      <source>This archive has over %1 members. Split it.</source>
      <translation>Tento archív má viac ako %1 položiek. Rozdeľte ho.</translation>
    </message>
    <message>
      <source>This archive holds no files.</source>
      <translation>Tento archív neobsahuje žiadne súbory.</translation>
    </message>
    <message>
      <source>This archive needs a password. Unpack it yourself.</source>
      <translation>Tento archív vyžaduje heslo. Rozbaľte ho sami.</translation>
    </message>
    <message>
      <source>This cell is damaged, and is left out.</source>
      <translation>Táto bunka je poškodená a vynechá sa.</translation>
    </message>
    <message>
      <source>This clock file holds no satellite's clock (records of type AS). Get the clock file that goes with the orbits.</source>
      <translation>Tento súbor hodín neobsahuje hodiny žiadnej družice (záznamy typu AS). Získajte súbor hodín, ktorý patrí k dráham.</translation>
    </message>
    <message>
      <source>This clock is cut short or impossible, so it is left out.</source>
      <translation>Tento záznam hodín je neúplný alebo nezmyselný, preto sa vynechá.</translation>
    </message>
    <message>
      <source>This compressed file cannot be unpacked (%1). Fetch or pack it again.</source>
      <translation>Tento komprimovaný súbor nemožno rozbaliť (%1). Získajte alebo zbaľte ho znova.</translation>
    </message>
    <message>
      <source>This compressed file is cut short; what it holds before the cut is read. Fetch it again to get the rest.</source>
      <translation>Tento komprimovaný súbor je neúplný; načíta sa obsah po miesto prerušenia. Ak chcete aj zvyšok, získajte ho znova.</translation>
    </message>
    <message>
      <source>This coordinate list holds no station. %1</source>
      <translation>Tento zoznam súradníc neobsahuje žiadnu stanicu. %1</translation>
    </message>
    <message>
      <source>This epoch does not have the number of satellites that it announces. Those found are used.</source>
      <translation>Táto epocha nemá počet družíc, ktorý uvádza. Použijú sa nájdené.</translation>
    </message>
    <message>
      <source>This epoch has too few or too many lines for its satellites, so it is unknown whose values they are. It is left out.</source>
      <translation>Táto epocha má na svoje družice primálo alebo priveľa riadkov, takže nie je známe, komu hodnoty patria. Vynechá sa.</translation>
    </message>
    <message>
      <source>This epoch is damaged, and is left out.</source>
      <translation>Táto epocha je poškodená a vynechá sa.</translation>
    </message>
    <message>
      <source>This epoch is not later than the one before it. Epochs are put in order, and of a value given twice the first is used.</source>
      <translation>Táto epocha nie je neskoršia ako predchádzajúca. Epochy sa zoradia a z dvakrát uvedenej hodnoty sa použije prvá.</translation>
    </message>
    <message>
      <source>This epoch names a satellite of no known system or number. Its record is left out.</source>
      <translation>Táto epocha uvádza družicu neznámeho systému alebo čísla. Jej záznam sa vynechá.</translation>
    </message>
    <message>
      <source>This file</source>
      <translation>Tento súbor</translation>
    </message>
    <message>
      <source>This file can no longer be read, so the report has no checksum of it.</source>
      <translation>Tento súbor už nemožno čítať, preto správa nemá jeho kontrolný súčet.</translation>
    </message>
    <message>
      <source>This file exceeds the limit of %1 entries of one kind. Store fewer days, signals or stations in each file.</source>
      <translation>Tento súbor prekračuje medzu počtu položiek jedného druhu: %1. Do každého súboru uložte menej dní, signálov alebo staníc.</translation>
    </message>
    <message>
      <source>This file expands to over %1 times its size, which GNSS data does not. If you trust it, unpack it yourself.</source>
      <translation>Tento súbor sa rozbalí na viac než %1-násobok svojej veľkosti, čo sa pri údajoch GNSS nestáva. Ak mu dôverujete, rozbaľte ho sami.</translation>
    </message>
    <message>
      <source>This file goes back to days before its start, which are left out. Split it by day.</source>
      <translation>Tento súbor sa vracia k dňom pred svojím začiatkom, ktoré sa vynechajú. Rozdeľte ho po dňoch.</translation>
    </message>
    <message>
      <source>This file goes on after its end. If files were joined, give each by itself.</source>
      <translation>Tento súbor pokračuje aj za svojím koncom. Ak boli súbory spojené, zadajte každý osobitne.</translation>
    </message>
    <message>
      <source>This file has a header but no readable observations. Fetch or convert it again.</source>
      <translation>Tento súbor má hlavičku, ale žiadne čitateľné observácie. Získajte alebo preveďte ho znova.</translation>
    </message>
    <message>
      <source>This file has a header but no residuals. Fetch or make it again.</source>
      <translation>Tento súbor má hlavičku, ale žiadne rezíduá. Získajte alebo vytvorte ho znova.</translation>
    </message>
    <message>
      <source>This file has changed since it was read. Load it again.</source>
      <translation>Tento súbor sa od načítania zmenil. Načítajte ho znova.</translation>
    </message>
    <message>
      <source>This file has changed since the project was saved.</source>
      <translation>Tento súbor sa od uloženia projektu zmenil.</translation>
    </message>
    <message>
      <source>This file has left its folder since the project was saved.</source>
      <translation>Tento súbor od uloženia projektu zmizol zo svojho priečinka.</translation>
    </message>
    <message>
      <source>This file has no header. Its times are taken as GPS time, and its rows as %1.</source>
      <translation>Tento súbor nemá hlavičku. Jeho časy sa považujú za čas GPS a riadky za %1.</translation>
    </message>
    <message>
      <source>This file has over %1 epochs. Split it, or thin it out.</source>
      <translation>Tento súbor má viac ako %1 epoch. Rozdeľte ho alebo zrieďte.</translation>
    </message>
    <message>
      <source>This file holds both %1 and %2. Give one file for each site.</source>
      <translation>Tento súbor obsahuje %1 aj %2. Zadajte pre každé stanovisko jeden súbor.</translation>
    </message>
    <message>
      <source>This file holds both %1 and %2. Split it into one file for each station.</source>
      <translation>Tento súbor obsahuje %1 aj %2. Rozdeľte ho na jeden súbor pre každú stanicu.</translation>
    </message>
    <message>
      <source>This file holds no usable position. %1</source>
      <translation>Tento súbor neobsahuje použiteľnú polohu. %1</translation>
    </message>
    <message>
      <source>This file holds several markers. Only %1 is used.</source>
      <translation>Tento súbor obsahuje viac bodov. Použije sa len %1.</translation>
    </message>
    <message>
      <source>This file holds weather data, which is not used.</source>
      <translation>Tento súbor obsahuje meteorologické údaje, ktoré sa nepoužívajú.</translation>
    </message>
    <message>
      <source>This file is damaged or cut short. Copy it again, or repeat the run that made it.</source>
      <translation>Tento súbor je poškodený alebo neúplný. Skopírujte ho znova alebo zopakujte beh, ktorý ho vytvoril.</translation>
    </message>
    <message>
      <source>This file is empty. Fetch or copy it again.</source>
      <translation>Tento súbor je prázdny. Získajte alebo skopírujte ho znova.</translation>
    </message>
    <message>
      <source>This file is gone. Locate it, or remove it from the project.</source>
      <translation>Tento súbor chýba. Vyhľadajte ho alebo ho odstráňte z projektu.</translation>
    </message>
    <message>
      <source>This file is new in its folder since the project was saved.</source>
      <translation>Tento súbor pribudol do priečinka po uložení projektu.</translation>
    </message>
    <message>
      <source>This file is not joined to station %1, because %2. Its station is named %3.</source>
      <translation>Tento súbor sa nepripojí k stanici %1, pretože %2. Jeho stanica má názov %3.</translation>
    </message>
    <message>
      <source>This file is not used: it is in no format that Skyglint reads.</source>
      <translation>Tento súbor sa nepoužije: nie je v žiadnom formáte, ktorý Skyglint číta.</translation>
    </message>
    <message>
      <source>This file is packed more than %1 times over. Unpack it yourself.</source>
      <translation>Tento súbor je zbalený viac ako %1-krát. Rozbaľte ho sami.</translation>
    </message>
    <message>
      <source>This file was counted with another cut-off, moving average or program than %1. Make all days alike.</source>
      <translation>Tento súbor bol spočítaný s inou hraničnou eleváciou, iným kĺzavým priemerom alebo iným programom než %1. Spracujte všetky dni rovnako.</translation>
    </message>
    <message>
      <source>This file was made with another %1 than %2. Make all days alike.</source>
      <translation>Tento súbor vznikol s inou hodnotou voľby %1 než %2. Spracujte všetky dni rovnako.</translation>
    </message>
    <message>
      <source>This folder holds no files, or cannot be read.</source>
      <translation>Tento priečinok neobsahuje súbory alebo ho nemožno čítať.</translation>
    </message>
    <message>
      <source>This header line cannot be read, and is passed over.</source>
      <translation>Tento riadok hlavičky sa nedá prečítať a preskočí sa.</translation>
    </message>
    <message>
      <source>This is RINEX %1. Convert it to version 2, 3 or 4.</source>
      <translation>Toto je RINEX %1. Preveďte ho na verziu 2, 3 alebo 4.</translation>
    </message>
    <message>
      <source>This is a folder. Choose another name for the report.</source>
      <translation>Toto je priečinok. Zvoľte pre správu iný názov.</translation>
    </message>
    <message>
      <source>This is a model, not a measurement. It takes the reflection as equally strong from all directions; real surfaces and antennas return less from high satellites.</source>
      <translation>Toto je model, nie meranie. Predpokladá rovnako silný odraz zo všetkých smerov; pri skutočných plochách a anténach je odraz od vysokých družíc slabší.</translation>
    </message>
    <message>
      <source>This is a phone's raw log. Convert it to RINEX first, or have the app log RINEX.</source>
      <translation>Toto je surový záznam z telefónu. Najprv ho preveďte na RINEX alebo nastavte v aplikácii záznam vo formáte RINEX.</translation>
    </message>
    <message>
      <source>This is a receiver's raw log (%1). To open it, install RTKLIB's convbin (on Debian and Ubuntu: sudo apt install rtklib), or convert it to RINEX with the maker's program.</source>
      <translation>Toto je surový záznam prijímača (%1). Na jeho otvorenie nainštalujte convbin z RTKLIB (v systémoch Debian a Ubuntu: sudo apt install rtklib) alebo ho preveďte na RINEX programom výrobcu.</translation>
    </message>
    <message>
      <source>This is a web page, not GNSS data. If it came from a download, the server sent an error or a login page: fetch the file again.</source>
      <translation>Toto je webová stránka, nie údaje GNSS. Ak pochádza zo sťahovania, server poslal chybovú alebo prihlasovaciu stránku: získajte súbor znova.</translation>
    </message>
    <message>
      <source>This is free software under the GNU General Public License, version 3 or later. It comes with no warranty.</source>
      <translation>Toto je slobodný softvér pod licenciou GNU General Public License verzie 3 alebo novšej. Poskytuje sa bez záruky.</translation>
    </message>
    <message>
      <source>This is no table of times and coordinates.</source>
      <translation>Toto nie je tabuľka časov a súradníc.</translation>
    </message>
    <message>
      <source>This is not RINEX: it does not start with a RINEX VERSION / TYPE line.</source>
      <translation>Toto nie je RINEX: nezačína sa riadkom RINEX VERSION / TYPE.</translation>
    </message>
    <message>
      <source>This is not a RINEX navigation file: it has no RINEX VERSION / TYPE line.</source>
      <translation>Toto nie je navigačný súbor RINEX: nemá riadok RINEX VERSION / TYPE.</translation>
    </message>
    <message>
      <source>This is not a Skyglint project: it lacks the format's name or version.</source>
      <translation>Toto nie je projekt Skyglint: chýba v ňom názov alebo verzia formátu.</translation>
    </message>
    <message>
      <source>This is not an SP3 file: no line starts with #a, #b, #c or #d.</source>
      <translation>Toto nie je súbor SP3: žiadny riadok sa nezačína na #a, #b, #c ani #d.</translation>
    </message>
    <message>
      <source>This is one of the input files, which are never overwritten. Choose another place for the output.</source>
      <translation>Toto je jeden zo vstupných súborov a tie sa nikdy neprepisujú. Zvoľte pre výstup iné miesto.</translation>
    </message>
    <message>
      <source>This is too large to be a project (over %1 MB).</source>
      <translation>Tento súbor je na projekt priveľký (vyše %1 MB).</translation>
    </message>
    <message>
      <source>This line is damaged, and so are perhaps later ones. They are passed over. Fetch the file again.</source>
      <translation>Tento riadok je poškodený a možno aj ďalšie. Preskočia sa. Získajte súbor znova.</translation>
    </message>
    <message>
      <source>This line is neither [NAME] nor KEY = VALUE.</source>
      <translation>Tento riadok nie je ani [NÁZOV], ani KĽÚČ = HODNOTA.</translation>
    </message>
    <message>
      <source>This line is no SP3 record, so it is left out.</source>
      <translation>Tento riadok nie je záznam SP3, preto sa vynechá.</translation>
    </message>
    <message>
      <source>This line is no clock record, so it is left out.</source>
      <translation>Tento riadok nie je záznam hodín, preto sa vynechá.</translation>
    </message>
    <message>
      <source>This line is not a day, a second and X, Y and Z.</source>
      <translation>Tento riadok nemá tvar deň, sekunda a X, Y a Z.</translation>
    </message>
    <message>
      <source>This line is not a time, a position, Q and a satellite count.</source>
      <translation>Tento riadok nemá tvar čas, poloha, Q a počet družíc.</translation>
    </message>
    <message>
      <source>This line is over %1 MB long: the file is damaged, or is not text.</source>
      <translation>Tento riadok je dlhší ako %1 MB: súbor je poškodený alebo nie je textový.</translation>
    </message>
    <message>
      <source>This line is passed over, as is any other like it. %1</source>
      <translation>Tento riadok sa preskočí, rovnako ako každý podobný. %1</translation>
    </message>
    <message>
      <source>This list is of version %1, and this Skyglint reads version 1. Update it.</source>
      <translation>Tento zoznam má verziu %1 a tento Skyglint číta verziu 1. Aktualizujte ho.</translation>
    </message>
    <message>
      <source>This list of archives cannot be read, or is over 1 MB. Check the path.</source>
      <translation>Tento zoznam archívov nemožno čítať alebo má viac ako 1 MB. Skontrolujte cestu.</translation>
    </message>
    <message>
      <source>This looks like RINEX, but its first line, RINEX VERSION / TYPE, is missing or damaged. Fetch or convert the file again.</source>
      <translation>Vyzerá to ako RINEX, ale prvý riadok, RINEX VERSION / TYPE, chýba alebo je poškodený. Získajte alebo preveďte súbor znova.</translation>
    </message>
    <message>
      <source>This map</source>
      <translation>Táto mapa</translation>
    </message>
    <message>
      <source>This map does not list its days, so a trial on those same days would pass for held-out.</source>
      <translation>Táto mapa neuvádza svoje dni, takže skúška na tých istých dňoch by sa javila ako skúška na nezávislých údajoch.</translation>
    </message>
    <message>
      <source>This map is larger than the limit of 1 GB.</source>
      <translation>Táto mapa prekračuje limit 1 GB.</translation>
    </message>
    <message>
      <source>This map is saved within the project, where skyglint-cli finds it too. To try it on other days, press Enter: that saves it as a file and adds the file.</source>
      <translation>Táto mapa je uložená v projekte, kde ju nájde aj skyglint-cli. Ak ju chcete vyskúšať na iných dňoch, stlačte Enter: uloží sa ako súbor a ten sa pridá.</translation>
    </message>
    <message>
      <source>This mask</source>
      <translation>Táto maska</translation>
    </message>
    <message>
      <source>This mask ends at azimuth %1°, so, as in RTKLIB, it hides nothing from there to 360°. Add a row for 360 to close it.</source>
      <translation>Táto maska sa končí v azimute %1°, takže rovnako ako v RTKLIB odtiaľ po 360° nič nezakrýva. Uzavrite ju pridaním riadka pre 360.</translation>
    </message>
    <message>
      <source>This mask has more corners than the limit of %1.</source>
      <translation>Počet vrcholov tejto masky prekračuje limit %1.</translation>
    </message>
    <message>
      <source>This mask is damaged: %1. Mend it, or save it anew.</source>
      <translation>Táto maska je poškodená: %1. Opravte ju alebo ju uložte nanovo.</translation>
    </message>
    <message>
      <source>This mask is larger than the limit of 16 MB.</source>
      <translation>Táto maska prekračuje limit 16 MB.</translation>
    </message>
    <message>
      <source>This mask names no station, so it holds for all; edits hold for this one alone.</source>
      <translation>Táto maska neuvádza stanicu, preto platí pre všetky; úpravy platia len pre túto.</translation>
    </message>
    <message>
      <source>This mask names no station. It applies to the station in its file's name, or else to the station that is worked on, and to no other.</source>
      <translation>Táto maska neuvádza stanicu. Platí pre stanicu z názvu svojho súboru, inak pre spracúvanú stanicu, a pre žiadnu inú.</translation>
    </message>
    <message>
      <source>This mhm file holds no cells. Fetch or make it again.</source>
      <translation>Tento súbor mhm neobsahuje bunky. Získajte alebo vytvorte ho znova.</translation>
    </message>
    <message>
      <source>This ocean loading table holds no whole site. Get it again from its source.</source>
      <translation>Táto tabuľka oceánskeho zaťaženia neobsahuje žiadne úplné stanovisko. Získajte ju znova zo zdroja.</translation>
    </message>
    <message>
      <source>This picture cannot be read: %1. Save it again as JPEG, or as a PNG of at most 30 megapixels.</source>
      <translation>Túto snímku nemožno čítať: %1. Uložte ju znova ako JPEG alebo ako PNG s najviac 30 megapixelmi.</translation>
    </message>
    <message>
      <source>This picture is larger than the limit of 250 megapixels. Save a smaller copy.</source>
      <translation>Táto snímka prekračuje limit 250 megapixelov. Uložte menšiu kópiu.</translation>
    </message>
    <message>
      <source>This position is cut short or impossible, so it is left out.</source>
      <translation>Táto poloha je neúplná alebo nezmyselná, preto sa vynechá.</translation>
    </message>
    <message>
      <source>This project</source>
      <translation>Tento projekt</translation>
    </message>
    <message>
      <source>This project is damaged: %1</source>
      <translation>Tento projekt je poškodený: %1</translation>
    </message>
    <message>
      <source>This project is damaged: %1. Mend it, or open its input files and save it anew.</source>
      <translation>Tento projekt je poškodený: %1. Opravte ho alebo otvorte jeho vstupné súbory a uložte ho nanovo.</translation>
    </message>
    <message>
      <source>This project would be over %1 MB. Save some of its maps as files, and remove them.</source>
      <translation>Tento projekt by mal vyše %1 MB. Uložte niektoré jeho mapy ako súbory a odstráňte ich z neho.</translation>
    </message>
    <message>
      <source>This raw log (%1) is read through RTKLIB's convbin.</source>
      <translation>Tento surový záznam (%1) sa číta cez convbin z RTKLIB.</translation>
    </message>
    <message>
      <source>This raw log is passed over for %1 beside it. To read it, give it by name.</source>
      <translation>Namiesto tohto surového záznamu sa použije %1 vedľa neho. Ak ho chcete načítať, zadajte ho názvom.</translation>
    </message>
    <message>
      <source>This record has more values than the header has types. The rest are left out.</source>
      <translation>Tento záznam má viac hodnôt, než má hlavička typov. Zvyšné sa vynechajú.</translation>
    </message>
    <message>
      <source>This record is damaged, and is left out.</source>
      <translation>Tento záznam je poškodený a vynechá sa.</translation>
    </message>
    <message>
      <source>This record names no satellite, so it is left out.</source>
      <translation>Tento záznam neuvádza družicu, preto sa vynechá.</translation>
    </message>
    <message>
      <source>This row is damaged. What cannot be read, here and below, is left out.</source>
      <translation>Tento riadok je poškodený. Čo sa tu a nižšie nedá prečítať, vynechá sa.</translation>
    </message>
    <message>
      <source>This row is left out: %1.</source>
      <translation>Tento riadok sa vynechá: %1.</translation>
    </message>
    <message>
      <source>This satellite is given twice in one epoch. Its first record is used.</source>
      <translation>Táto družica je v jednej epoche uvedená dvakrát. Použije sa jej prvý záznam.</translation>
    </message>
    <message>
      <source>This satellite's record is damaged or cut, and is left out.</source>
      <translation>Záznam tejto družice je poškodený alebo neúplný a vynechá sa.</translation>
    </message>
    <message>
      <source>This station has no block.</source>
      <translation>Táto stanica nemá žiadny blok.</translation>
    </message>
    <message>
      <source>This table has more than %1 sites. Keep only those you need.</source>
      <translation>Táto tabuľka má viac ako %1 stanovísk. Ponechajte len tie, ktoré potrebujete.</translation>
    </message>
    <message>
      <source>This table of satellite blocks is longer than the limit of %1 lines.</source>
      <translation>Táto tabuľka blokov družíc prekračuje limit %1 riadkov.</translation>
    </message>
    <message>
      <source>This version has no setting "%1", and ignores it.</source>
      <translation>Táto verzia nemá nastavenie „%1“ a ignoruje ho.</translation>
    </message>
    <message>
      <source>Threads</source>
      <translation>Vlákna</translation>
    </message>
    <message>
      <source>Threshold t</source>
      <translation>Prah t</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Čas</translation>
    </message>
    <message>
      <source>Time scale</source>
      <translation>Časová stupnica</translation>
    </message>
    <message>
      <source>Time shown</source>
      <translation>Zobrazený čas</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Názov</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Do</translation>
    </message>
    <message>
      <source>To</source>
      <comment>a neighbouring station</comment>
      <translation>K stanici</translation>
    </message>
    <message>
      <source>To %1: SD %2 mm</source>
      <translation>Na %1: sm. odch. %2 mm</translation>
    </message>
    <message>
      <source>To %1: SD %2 mm, left out</source>
      <translation>Na %1: sm. odch. %2 mm, vynechané</translation>
    </message>
    <message>
      <source>To (°)</source>
      <translation>Do (°)</translation>
    </message>
    <message>
      <source>To be corrected</source>
      <translation>Korigovať</translation>
    </message>
    <message>
      <source>To be detected, the simulated step (--step-time) must lie between the end of the reference, %1, and the start of the last block, %2.</source>
      <translation>Aby sa simulovaný skok (--step-time) dal odhaliť, musí ležať medzi koncom referencie, %1, a začiatkom posledného bloku, %2.</translation>
    </message>
    <message>
      <source>To station</source>
      <translation>Na stanicu</translation>
    </message>
    <message>
      <source>Too few satellites have code and unbroken phase for long enough. Give several hours.</source>
      <translation>Primálo družíc má dostatočne dlho kód a neprerušenú fázu. Zadajte niekoľko hodín.</translation>
    </message>
    <message>
      <source>Trace</source>
      <translation>Obkresliť</translation>
    </message>
    <message>
      <source>Tracing the sky</source>
      <translation>Obkresľovanie oblohy</translation>
    </message>
    <message>
      <source>Treatment</source>
      <translation>Spracovanie</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>Trend</translation>
    </message>
    <message>
      <source>Tried on the reference itself, it fails %1 quiet cases.</source>
      <translation>Pri skúške na samotnej referencii zlyháva v %1 pokojných prípadov.</translation>
    </message>
    <message>
      <source>Tried: %1.</source>
      <translation>Vyskúšané: %1.</translation>
    </message>
    <message>
      <source>Tries every remedy that the files allow on the same held-out data.</source>
      <translation>Vyskúša všetky opatrenia, ktoré súbory umožňujú, na tých istých nezávislých údajoch.</translation>
    </message>
    <message>
      <source>Tries every remedy that the files allow on the same held-out observations, and corrects RINEX files with the best. It needs observations and orbits, best of two days.</source>
      <translation>Vyskúša všetky opatrenia, ktoré súbory umožňujú, na tých istých nezávislých observáciách a najlepším koriguje súbory RINEX. Vyžaduje observácie a dráhy, najlepšie z dvoch dní.</translation>
    </message>
    <message>
      <source>Tries the .skymap among the files on the other files.</source>
      <translation>Vyskúša zadaný súbor .skymap na ostatných súboroch.</translation>
    </message>
    <message>
      <source>Troposphere</source>
      <translation>Troposféra</translation>
    </message>
    <message>
      <source>Trouble</source>
      <translation>Problém</translation>
    </message>
    <message>
      <source>Trust held-out figures only; in-sample ones flatter the map. A map holds for one antenna in unchanged surroundings.</source>
      <translation>Dôverujte len výsledkom na nezávislých údajoch; tie na kalibračných mapu prikrášľujú. Mapa platí pre jednu anténu v nezmenenom okolí.</translation>
    </message>
    <message>
      <source>Try the demo &amp;network</source>
      <translation>Vyskúšať ukážkovú s&amp;ieť</translation>
    </message>
    <message>
      <source>Try the lone station</source>
      <translation>Vyskúšať samostatnú stanicu</translation>
    </message>
    <message>
      <source>Trying maps on later days</source>
      <translation>Skúšanie máp na neskorších dňoch</translation>
    </message>
    <message>
      <source>Trying the map</source>
      <translation>Skúšanie mapy</translation>
    </message>
    <message>
      <source>Two Anubis reports of %1 overlap on %2. The one that starts first is used.</source>
      <translation>Dve správy Anubis stanice %1 sa dňa %2 prekrývajú. Použije sa tá, ktorá sa začína skôr.</translation>
    </message>
    <message>
      <source>Two stations would be named %1. Choose another name.</source>
      <translation>Dve stanice by mali názov %1. Zvoľte iný názov.</translation>
    </message>
    <message>
      <source>U (%)</source>
      <translation>U (%)</translation>
    </message>
    <message>
      <source>Under half of the epochs are fixed, so worse solutions are used too. Their errors are far larger than multipath.</source>
      <translation>Fixovaná je menej ako polovica epoch, preto sa použijú aj horšie riešenia. Ich chyby sú oveľa väčšie ako viaccestné šírenie.</translation>
    </message>
    <message>
      <source>Under two of the %1 epochs have the chosen fix quality. Try --fix-quality all.</source>
      <translation>Zvolenú kvalitu riešenia majú menej ako dve z epoch (%1). Skúste --fix-quality all.</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Jednotka</translation>
    </message>
    <message>
      <source>Unknown</source>
      <translation>Neznámy</translation>
    </message>
    <message>
      <source>Unknown satellite antennas</source>
      <translation>Neznáme antény družíc</translation>
    </message>
    <message>
      <source>Unreadable</source>
      <translation>Nečitateľné</translation>
    </message>
    <message>
      <source>Unsaved changes</source>
      <translation>Neuložené zmeny</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Bez názvu</translation>
    </message>
    <message>
      <source>Untouched because</source>
      <translation>Dôvod ponechania</translation>
    </message>
    <message>
      <source>Untouched: %1.</source>
      <translation>Bez zmeny: %1.</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>Výška</translation>
    </message>
    <message>
      <source>Up (m)</source>
      <translation>Výška (m)</translation>
    </message>
    <message>
      <source>Usage: skyglint-cli %1%2 [OPTIONS]

%3

%4</source>
      <translation>Použitie: skyglint-cli %1%2 [VOĽBY]

%3

%4</translation>
    </message>
    <message>
      <source>Used</source>
      <translation>Použité</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Hodnotenie</translation>
    </message>
    <message>
      <source>W</source>
      <translation>Z</translation>
    </message>
    <message>
      <source>W</source>
      <comment>west</comment>
      <translation>Z</translation>
    </message>
    <message>
      <source>Wait for the results, save the window and exit.</source>
      <translation>Počkať na výsledky, uložiť snímku okna a skončiť.</translation>
    </message>
    <message>
      <source>Waiting for the first block to fill.</source>
      <translation>Čaká sa na naplnenie prvého bloku.</translation>
    </message>
    <message>
      <source>Wall azimuth</source>
      <translation>Azimut steny</translation>
    </message>
    <message>
      <source>Wall distance</source>
      <translation>Vzdialenosť steny</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>Upozornenie</translation>
    </message>
    <message>
      <source>Wave level</source>
      <translation>Hladina pre vlny</translation>
    </message>
    <message>
      <source>Waves</source>
      <translation>Vlny</translation>
    </message>
    <message>
      <source>Waves are fitted, and deformation is tested, in blocks of this length.</source>
      <translation>V blokoch tejto dĺžky sa odhadujú vlny a testuje deformácia.</translation>
    </message>
    <message>
      <source>Waves of &amp;block</source>
      <translation>Vlny &amp;bloku</translation>
    </message>
    <message>
      <source>Waves; a reflector's distance is only an order of magnitude</source>
      <translation>Vlny; vzdialenosť odrazovej plochy je len rádový odhad</translation>
    </message>
    <message>
      <source>Weak from</source>
      <translation>Slabé od</translation>
    </message>
    <message>
      <source>Weak signal</source>
      <translation>Slabý signál</translation>
    </message>
    <message>
      <source>Web page</source>
      <translation>Webová stránka</translation>
    </message>
    <message>
      <source>What a PPP does where the satellites' clocks are more than 30 s apart: thin the observations to the clocks' epochs, or interpolate, which adds centimetres.</source>
      <translation>Čo PPP urobí, ak majú hodiny družíc interval nad 30 s: zriedi observácie na epochy hodín (thin) alebo interpoluje (interpolate), čo pridá centimetre.</translation>
    </message>
    <message>
      <source>What a map of each affected station gains on held-out data, and whether it is to be corrected.</source>
      <translation>Aké zlepšenie prináša mapa každej ovplyvnenej stanice na nezávislých údajoch a či sa má stanica korigovať.</translation>
    </message>
    <message>
      <source>What an RTKLIB status file of one frequency holds: the first carrier, or the ionosphere-free combination (if). auto takes l1 for a baseline and if for PPP.</source>
      <translation>Čo obsahuje jednofrekvenčný stavový súbor RTKLIB: prvú nosnú vlnu alebo bezionosférickú kombináciu (if). auto použije l1 pre základnicu a if pre PPP.</translation>
    </message>
    <message>
      <source>What cleaning does to coordinates is not known. %1</source>
      <translation>Vplyv čistenia na súradnice nie je známy. %1</translation>
    </message>
    <message>
      <source>What each remedy gains in the RMS of residuals and of positions. A remedy that the files do not allow is listed with the reason.</source>
      <translation>O koľko každé opatrenie zlepší RMS rezíduí a polôh. Opatrenie, ktoré súbory neumožňujú, je uvedené s dôvodom.</translation>
    </message>
    <message>
      <source>What follows the verdict: a list of station, quality, network, residuals, map, detection, mask, reflectors, remedies, series and methods; or all, or none.</source>
      <translation>Čo nasleduje za hodnotením: zoznam z hodnôt station, quality, network, residuals, map, detection, mask, reflectors, remedies, series a methods; alebo all, alebo none.</translation>
    </message>
    <message>
      <source>What is taken out of code multipath: the mean of each slip-free arc, or a moving average as in teqc, which also removes slow multipath.</source>
      <translation>Čo sa odčíta od viaccestného šírenia kódu: priemer každého oblúka bez fázových skokov alebo kĺzavý priemer ako v teqc, ktorý odstráni aj pomalé viaccestné šírenie.</translation>
    </message>
    <message>
      <source>What it does</source>
      <translation>Čo robí</translation>
    </message>
    <message>
      <source>What it leaves of that day's %1 residuals is over 1.5 times the usual.</source>
      <translation>To, čo z rezíduí %1 toho dňa ponechá, presahuje 1.5-násobok bežnej hodnoty.</translation>
    </message>
    <message>
      <source>What removes the receivers' clocks at each epoch: the weighted mean of all satellites, or the highest satellite, which is then pinned at zero.</source>
      <translation>Čím sa v každej epoche odstránia hodiny prijímačov: váženým priemerom všetkých družíc alebo najvyššou družicou, ktorá je potom pevne na nule.</translation>
    </message>
    <message>
      <source>What the cleaning does to coordinates from single epochs.</source>
      <translation>Vplyv čistenia na jednoepochové súradnice.</translation>
    </message>
    <message>
      <source>What the source has estimated on the way, such as positions.</source>
      <translation>Čo zdroj popri tom odhadol, napríklad polohy.</translation>
    </message>
    <message>
      <source>What was used, and what was left out and why.</source>
      <translation>Čo sa použilo, čo sa vynechalo a prečo.</translation>
    </message>
    <message>
      <source>When each satellite returns to its track, which the sidereal filter relies on. GPS comes about four minutes earlier each day. A satellite far from the others has manoeuvred.</source>
      <translation>Kedy sa každá družica vracia na svoju stopu, z čoho vychádza siderický filter. GPS prichádza každý deň asi o štyri minúty skôr. Družica ďaleko od ostatných manévrovala.</translation>
    </message>
    <message>
      <source>When the simulated step happens. By default in the middle of the first tested block.</source>
      <translation>Kedy simulovaný skok nastane. Predvolene v strede prvého testovaného bloku.</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>Kde</translation>
    </message>
    <message>
      <source>Where both hold residuals, the %1 maps have an RMS of %2 and %3, and differ by %4.</source>
      <translation>Tam, kde obe obsahujú rezíduá, majú mapy %1 RMS %2 a %3 a líšia sa o %4.</translation>
    </message>
    <message>
      <source>Where is %1?</source>
      <translation>Kde je %1?</translation>
    </message>
    <message>
      <source>Where north lies: clockwise from the top, or from a panorama's left edge.</source>
      <translation>Kde leží sever: v smere hodinových ručičiek od horného okraja alebo od ľavého okraja panorámy.</translation>
    </message>
    <message>
      <source>Where the files hold several series: the name of a point, or part of a file's name. The longest series by default.</source>
      <translation>Ak súbory obsahujú viac radov: názov bodu alebo časť názvu súboru. Predvolene najdlhší rad.</translation>
    </message>
    <message>
      <source>Where the residuals come from: phase on a baseline; from one receiver its code multipath, the triple combination of its phases, or its PPP; or a network of reference stations. auto takes the best source that the files allow.</source>
      <translation>Odkiaľ pochádzajú rezíduá: z fázy na základnici; pri jednom prijímači z jeho viaccestného šírenia kódu, z trojfrekvenčnej kombinácie jeho fáz alebo z jeho PPP; alebo zo siete referenčných staníc. auto použije najlepší zdroj, ktorý súbory umožňujú.</translation>
    </message>
    <message>
      <source>Where the series spans days, first subtract what the day before showed.</source>
      <translation>Ak rad pokrýva viac dní, najprv odčítať to, čo ukázal predchádzajúci deň.</translation>
    </message>
    <message>
      <source>Where the sky gives trouble. Above 1, a measure is past its threshold.</source>
      <translation>Kde obloha spôsobuje problémy. Nad 1 ukazovateľ prekračuje svoj prah.</translation>
    </message>
    <message>
      <source>Where the wall stands. If not given, it is taken to face every satellite.</source>
      <translation>Kde stena stojí. Ak nie je zadaný, predpokladá sa, že je obrátená ku každej družici.</translation>
    </message>
    <message>
      <source>Where the zenith lies across the picture's width.</source>
      <translation>Poloha zenitu v smere šírky snímky.</translation>
    </message>
    <message>
      <source>Where the zenith, or a panorama's horizon, lies down the picture's height.</source>
      <translation>Poloha zenitu alebo horizontu panorámy v smere výšky snímky.</translation>
    </message>
    <message>
      <source>Whether a PPP estimates or ignores the offsets of the satellites' antennas that the antenna file lacks, or is too old to know.</source>
      <translation>Či PPP odhaduje, alebo ignoruje odsadenia antén družíc, ktoré v súbore antén chýbajú alebo ich pre svoj vek nemôže poznať.</translation>
    </message>
    <message>
      <source>Whether a PPP estimates the tilt of the troposphere, once a day.</source>
      <translation>Či PPP raz denne odhaduje sklon troposféry.</translation>
    </message>
    <message>
      <source>Whether a block's linear trend stays in the series. auto keeps it where a line fits as well as a wave.</source>
      <translation>Či lineárny trend bloku zostane v rade. auto ho ponechá tam, kde priamka vyhovuje rovnako dobre ako vlna.</translation>
    </message>
    <message>
      <source>Which columns hold the time and the three coordinates? So far: %1, where 0 is none. Choose them (--columns).</source>
      <translation>Ktoré stĺpce obsahujú čas a tri súradnice? Zatiaľ: %1, kde 0 znamená žiadny. Zvoľte ich (--columns).</translation>
    </message>
    <message>
      <source>Which periods are strong at which time.</source>
      <translation>Ktoré periódy sú kedy výrazné.</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Šírka</translation>
    </message>
    <message>
      <source>Width (°)</source>
      <translation>Šírka (°)</translation>
    </message>
    <message>
      <source>Width of a panorama</source>
      <translation>Šírka panorámy</translation>
    </message>
    <message>
      <source>With Skyglint %1, and the input files laid out as below:</source>
      <translation>S programom Skyglint %1 a so vstupnými súbormi usporiadanými ako nižšie:</translation>
    </message>
    <message>
      <source>With a map that ends on %1, the held-out gain in %3 residuals of %4 is %2.</source>
      <translation>S mapou, ktorá sa končí %1, je zlepšenie rezíduí %3 stanice %4 na nezávislých údajoch %2.</translation>
    </message>
    <message>
      <source>With each day corrected from the days before it, the held-out gain in %3 residuals of %4 is %1 over all, and %2 on the last day.</source>
      <translation>Ak sa každý deň koriguje z predchádzajúcich dní, zlepšenie rezíduí %3 stanice %4 na nezávislých údajoch je celkovo %1 a v posledný deň %2.</translation>
    </message>
    <message>
      <source>With the mask (mm)</source>
      <translation>S maskou (mm)</translation>
    </message>
    <message>
      <source>With under %1 reference blocks, slow multipath is not known well: trust neither the limits nor the false alarm rate far.</source>
      <translation>Pri menej ako %1 referenčných blokoch nie je pomalé viaccestné šírenie dobre známe: príliš sa nespoliehajte na medze ani na mieru falošných alarmov.</translation>
    </message>
    <message>
      <source>With under two hours of %1 residuals nothing can be held out, and in-sample gains cannot choose a resolution.</source>
      <translation>Z menej ako dvoch hodín rezíduí %1 nemožno vyčleniť nezávislé údaje a podľa zlepšení na kalibračných údajoch nemožno zvoliť rozlíšenie.</translation>
    </message>
    <message>
      <source>Without azimuth</source>
      <translation>Bez azimutu</translation>
    </message>
    <message>
      <source>Without directions the sky is not judged.</source>
      <translation>Bez smerov sa obloha nehodnotí.</translation>
    </message>
    <message>
      <source>Without effect at present:</source>
      <translation>Momentálne bez vplyvu:</translation>
    </message>
    <message>
      <source>Without orbits no cut-off or mask applies. A navigation or SP3 file for these days would add completeness, the figures by elevation and direction, and the bad sectors.</source>
      <translation>Bez dráh sa neuplatní hraničná elevácia ani maska. Navigačný súbor alebo súbor SP3 pre tieto dni by doplnil úplnosť, hodnoty podľa elevácie a smeru a zlé sektory.</translation>
    </message>
    <message>
      <source>Without the mask (mm)</source>
      <translation>Bez masky (mm)</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>Prebieha výpočet…</translation>
    </message>
    <message>
      <source>Worst measure / its threshold</source>
      <translation>Najhorší ukazovateľ / jeho prah</translation>
    </message>
    <message>
      <source>Worst measure over its limit</source>
      <translation>Najhorší ukazovateľ / jeho medza</translation>
    </message>
    <message>
      <source>Write the station's RINEX without the hidden observations into the --out folder.</source>
      <translation>Zapísať RINEX stanice bez zakrytých observácií do priečinka --out.</translation>
    </message>
    <message>
      <source>Writes a report of every analysis that the files allow.</source>
      <translation>Zapíše správu o všetkých analýzach, ktoré súbory umožňujú.</translation>
    </message>
    <message>
      <source>Writes a simulated site as RINEX and navigation files.</source>
      <translation>Zapíše simulované stanovisko ako RINEX a navigačné súbory.</translation>
    </message>
    <message>
      <source>Writes corrected RINEX, by the .skymap among the files or by --method.</source>
      <translation>Zapíše RINEX korigovaný podľa zadaného súboru .skymap alebo podľa --method.</translation>
    </message>
    <message>
      <source>Writes the map among the files as a CSV grid, PRIDE mhm or ANTEX.</source>
      <translation>Zapíše zadanú mapu ako mriežku CSV, PRIDE mhm alebo ANTEX.</translation>
    </message>
    <message>
      <source>Writing CSV</source>
      <translation>Zápis CSV</translation>
    </message>
    <message>
      <source>Writing RINEX</source>
      <translation>Zápis súborov RINEX</translation>
    </message>
    <message>
      <source>Writing cleaned RINEX</source>
      <translation>Zápis vyčistených súborov RINEX</translation>
    </message>
    <message>
      <source>Writing residuals</source>
      <translation>Zápis rezíduí</translation>
    </message>
    <message>
      <source>Writing tables</source>
      <translation>Zápis tabuliek</translation>
    </message>
    <message>
      <source>Writing the map</source>
      <translation>Zápis mapy</translation>
    </message>
    <message>
      <source>Writing the mask</source>
      <translation>Zápis masky</translation>
    </message>
    <message>
      <source>Writing the report</source>
      <translation>Zápis správy</translation>
    </message>
    <message>
      <source>Wrote %1 files to %2.</source>
      <translation>Súbory (%1) boli zapísané do %2.</translation>
    </message>
    <message>
      <source>Wrote %1.</source>
      <translation>Zapísané: %1.</translation>
    </message>
    <message>
      <source>X (m)</source>
      <translation>X (m)</translation>
    </message>
    <message>
      <source>X, Y and Z, or latitude, longitude and height, of a place on the Earth's surface</source>
      <translation>X, Y a Z alebo šírku, dĺžku a výšku miesta na zemskom povrchu</translation>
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
      <translation>Vaše zmeny sa ukladajú do súboru %1, ktorý číta aj skyglint-cli.</translation>
    </message>
    <message>
      <source>Your own files</source>
      <translation>Vlastné súbory</translation>
    </message>
    <message>
      <source>Your own words, as plain text. They follow the verdict.</source>
      <translation>Vaše vlastné slová ako obyčajný text. Nasledujú za hodnotením.</translation>
    </message>
    <message>
      <source>Z (m)</source>
      <translation>Z (m)</translation>
    </message>
    <message>
      <source>Zenith delay (m)</source>
      <translation>Zenitové oneskorenie (m)</translation>
    </message>
    <message>
      <source>Zenith delay every</source>
      <translation>Interval zenit. oneskorenia</translation>
    </message>
    <message>
      <source>Zoom &amp;in</source>
      <translation>P&amp;riblížiť</translation>
    </message>
    <message>
      <source>Zoom &amp;out</source>
      <translation>&amp;Oddialiť</translation>
    </message>
    <message>
      <source>a GPS time such as 2018-01-01T12:00:00</source>
      <translation>čas GPS, napríklad 2018-01-01T12:00:00</translation>
    </message>
    <message>
      <source>a date cannot be read</source>
      <translation>dátum sa nedá prečítať</translation>
    </message>
    <message>
      <source>a fine part (length %1°, %2% repeats)</source>
      <translation>jemná časť (dĺžka %1°, opakuje sa %2%)</translation>
    </message>
    <message>
      <source>a frequency has no name or no grid</source>
      <translation>frekvencia nemá názov alebo mriežku</translation>
    </message>
    <message>
      <source>a frequency has no offset</source>
      <translation>frekvencia nemá odsadenie</translation>
    </message>
    <message>
      <source>a high satellite, which serves as a reference</source>
      <translation>vysoká družica, ktorá slúži ako referenčná</translation>
    </message>
    <message>
      <source>a list of %1</source>
      <translation>zoznam z hodnôt %1</translation>
    </message>
    <message>
      <source>a list of signals such as G:L1C,E:L5Q</source>
      <translation>zoznam signálov, napríklad G:L1C,E:L5Q</translation>
    </message>
    <message>
      <source>a low and a high value such as 0,2.5</source>
      <translation>dolnú a hornú hodnotu, napríklad 0,2.5</translation>
    </message>
    <message>
      <source>a number from %1 to %2</source>
      <translation>číslo od %1 do %2</translation>
    </message>
    <message>
      <source>a number is missing or cannot be read</source>
      <translation>číslo chýba alebo sa nedá prečítať</translation>
    </message>
    <message>
      <source>a number of metres from -100 to 100</source>
      <translation>počet metrov od -100 do 100</translation>
    </message>
    <message>
      <source>a region needs at least three pairs of azimuth and elevation</source>
      <translation>oblasť vyžaduje aspoň tri dvojice azimutu a elevácie</translation>
    </message>
    <message>
      <source>a satellite such as G05</source>
      <translation>družicu, napríklad G05</translation>
    </message>
    <message>
      <source>a smooth part</source>
      <translation>hladká časť</translation>
    </message>
    <message>
      <source>a text of at most 20 characters</source>
      <translation>text s najviac 20 znakmi</translation>
    </message>
    <message>
      <source>a wave of %1 s is taken</source>
      <translation>prijíma sa vlna s periódou %1 s</translation>
    </message>
    <message>
      <source>a whole number from %1 to %2</source>
      <translation>celé číslo od %1 do %2</translation>
    </message>
    <message>
      <source>access is denied (HTTP %1)</source>
      <translation>prístup je zamietnutý (HTTP %1)</translation>
    </message>
    <message>
      <source>adding files</source>
      <translation>pridanie súborov</translation>
    </message>
    <message>
      <source>affected</source>
      <translation>ovplyvnená</translation>
    </message>
    <message>
      <source>after</source>
      <translation>po</translation>
    </message>
    <message>
      <source>alarm</source>
      <translation>alarm</translation>
    </message>
    <message>
      <source>all</source>
      <translation>všetky</translation>
    </message>
    <message>
      <source>all</source>
      <comment>choice</comment>
      <translation>všetky</translation>
    </message>
    <message>
      <source>all blocks</source>
      <translation>všetky bloky</translation>
    </message>
    <message>
      <source>all records</source>
      <translation>všetky záznamy</translation>
    </message>
    <message>
      <source>all round</source>
      <translation>dookola</translation>
    </message>
    <message>
      <source>amplitude and trend</source>
      <translation>amplitúda a trend</translation>
    </message>
    <message>
      <source>an IGS name of at most 20 characters, such as TRM57971.00 TZGD</source>
      <translation>názov IGS s najviac 20 znakmi, napríklad TRM57971.00 TZGD</translation>
    </message>
    <message>
      <source>an antenna seems to have moved between %1 and %2. Use only a period in which both stood still</source>
      <translation>anténa sa medzi %1 a %2 zrejme pohla. Použite len obdobie, v ktorom obe stáli na mieste</translation>
    </message>
    <message>
      <source>an antenna seems to stand elsewhere on %1. Use only days with one set-up</source>
      <translation>anténa dňa %1 zrejme stojí inde. Použite len dni s rovnakým postavením</translation>
    </message>
    <message>
      <source>an azimuth is missing</source>
      <translation>chýba azimut</translation>
    </message>
    <message>
      <source>an offset belongs to no frequency</source>
      <translation>odsadenie nepatrí žiadnej frekvencii</translation>
    </message>
    <message>
      <source>and %1 more</source>
      <translation>a ďalšie (%1)</translation>
    </message>
    <message>
      <source>another position fits the phases nearly as well. Use a longer period or more signals</source>
      <translation>iná poloha vyhovuje fázam takmer rovnako dobre. Použite dlhšie obdobie alebo viac signálov</translation>
    </message>
    <message>
      <source>arc</source>
      <comment>choice</comment>
      <translation>oblúk</translation>
    </message>
    <message>
      <source>arc mean removed</source>
      <translation>po odčítaní priemeru oblúka</translation>
    </message>
    <message>
      <source>at first</source>
      <translation>na začiatku</translation>
    </message>
    <message>
      <source>at most %1 characters</source>
      <translation>text s počtom znakov najviac %1</translation>
    </message>
    <message>
      <source>at most %1 corners and %2 parts</source>
      <translation>najviac %1 vrcholov a %2 častí</translation>
    </message>
    <message>
      <source>auto</source>
      <comment>choice</comment>
      <translation>auto</translation>
    </message>
    <message>
      <source>auto holds the positions of a coordinate list or SINEX unless the phase contradicts them, and refines all others. refine refines all, and keep none.</source>
      <translation>auto ponechá polohy zo zoznamu súradníc alebo zo súboru SINEX, pokiaľ im fáza neodporuje, a všetky ostatné spresní. refine (spresniť) spresní všetky, keep (ponechať) žiadnu.</translation>
    </message>
    <message>
      <source>auto tunes itself by cross-validation and corrects only what repeats. cells takes the mean of each cell of a fixed grid. congruent takes tested means of cells of equal size, and needs about ten days.</source>
      <translation>auto sa ladí krížovou validáciou a koriguje len to, čo sa opakuje. cells (bunky) berie priemer každej bunky pevnej mriežky. congruent (zhodné bunky) berie testované priemery buniek rovnakej veľkosti a vyžaduje asi desať dní.</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>automaticky</translation>
    </message>
    <message>
      <source>azimuth %1 to %2°</source>
      <translation>azimut %1 až %2°</translation>
    </message>
    <message>
      <source>azimuth %1 to %2°, %3</source>
      <translation>azimut %1 až %2°, %3</translation>
    </message>
    <message>
      <source>azimuth %1–%2°, elevation %3–%4°</source>
      <translation>azimut %1–%2°, elevácia %3–%4°</translation>
    </message>
    <message>
      <source>azimuths and heights of 0.1 to 150 m, such as 15-105:7.2,285-340:1.5</source>
      <translation>azimuty a výšky od 0,1 do 150 m, napríklad 15-105:7.2,285-340:1.5</translation>
    </message>
    <message>
      <source>bad sectors</source>
      <translation>zlé sektory</translation>
    </message>
    <message>
      <source>bands with their unit, such as 0.2-0.3Hz,30-40s</source>
      <translation>pásma s jednotkou, napríklad 0.2-0.3Hz,30-40s</translation>
    </message>
    <message>
      <source>baseline</source>
      <translation>základnica</translation>
    </message>
    <message>
      <source>baseline</source>
      <comment>choice</comment>
      <translation>základnica</translation>
    </message>
    <message>
      <source>before</source>
      <translation>pred</translation>
    </message>
    <message>
      <source>behind the mask</source>
      <translation>za maskou</translation>
    </message>
    <message>
      <source>below %1°</source>
      <translation>pod %1°</translation>
    </message>
    <message>
      <source>below the cut-off</source>
      <translation>pod hraničnou eleváciou</translation>
    </message>
    <message>
      <source>best</source>
      <comment>choice</comment>
      <translation>najlepšia</translation>
    </message>
    <message>
      <source>between the epochs of coarse clocks</source>
      <translation>medzi epochami riedkych hodín</translation>
    </message>
    <message>
      <source>block</source>
      <comment>choice</comment>
      <translation>blok</translation>
    </message>
    <message>
      <source>block mean</source>
      <translation>priemer bloku</translation>
    </message>
    <message>
      <source>block means against the reference</source>
      <translation>priemery blokov voči referencii</translation>
    </message>
    <message>
      <source>by azimuth</source>
      <translation>podľa azimutu</translation>
    </message>
    <message>
      <source>by elevation</source>
      <translation>podľa elevácie</translation>
    </message>
    <message>
      <source>by satellite</source>
      <translation>podľa družíc</translation>
    </message>
    <message>
      <source>by signal</source>
      <translation>podľa signálu</translation>
    </message>
    <message>
      <source>cells</source>
      <comment>choice</comment>
      <translation>bunky</translation>
    </message>
    <message>
      <source>cells: counts, SD, outliers and significance. resolutions: the gain by cell size. days: the gain by days stacked. age: the gain by a map's age. rolling: each day corrected from those before it.</source>
      <translation>cells: počty, smerodajná odchýlka, odľahlé hodnoty a významnosť. resolutions: zlepšenie podľa veľkosti bunky. days: zlepšenie podľa počtu zlúčených dní. age: zlepšenie podľa veku mapy. rolling: každý deň korigovaný z predchádzajúcich.</translation>
    </message>
    <message>
      <source>change of SNR</source>
      <translation>zmena SNR</translation>
    </message>
    <message>
      <source>changing parameters</source>
      <translation>zmenu parametrov</translation>
    </message>
    <message>
      <source>changing “%1”</source>
      <translation>zmenu „%1“</translation>
    </message>
    <message>
      <source>clean</source>
      <translation>čisté</translation>
    </message>
    <message>
      <source>clock jumps</source>
      <translation>skoky hodín</translation>
    </message>
    <message>
      <source>code</source>
      <translation>kód</translation>
    </message>
    <message>
      <source>code</source>
      <comment>choice</comment>
      <translation>kód</translation>
    </message>
    <message>
      <source>code multipath</source>
      <translation>viaccestné šírenie kódu</translation>
    </message>
    <message>
      <source>code multipath of %1 m</source>
      <translation>viaccestné šírenie kódu %1 m</translation>
    </message>
    <message>
      <source>codeless SNR that follows the other carrier</source>
      <translation>bezkódové SNR, ktoré kopíruje druhú nosnú vlnu</translation>
    </message>
    <message>
      <source>column</source>
      <comment>choice</comment>
      <translation>stĺpec</translation>
    </message>
    <message>
      <source>combined from %1 layers</source>
      <translation>kombinácia %1 vrstiev</translation>
    </message>
    <message>
      <source>congruent</source>
      <comment>choice</comment>
      <translation>zhodné bunky</translation>
    </message>
    <message>
      <source>congruent cells of %1</source>
      <translation>zhodné bunky %1</translation>
    </message>
    <message>
      <source>corners as azimuth/elevation, up to 360/90 and with decimal points, such as 0/5 90/12.5; sectors such as 140-190/25; or none</source>
      <translation>vrcholy v tvare azimut/elevácia, do 360/90 a s desatinnou bodkou, napríklad 0/5 90/12.5; sektory, napríklad 140-190/25; alebo none</translation>
    </message>
    <message>
      <source>correction for %1 m</source>
      <translation>korekcia pre %1 m</translation>
    </message>
    <message>
      <source>correlated</source>
      <comment>choice</comment>
      <translation>korelovaný</translation>
    </message>
    <message>
      <source>correlated compares a block's shift with the scatter of the reference blocks' means. paper compares it with the block's SD, independent with that SD over √n.</source>
      <translation>correlated (korelovaný) porovnáva posun bloku s rozptylom priemerov referenčných blokov. paper (podľa článku) ho porovnáva so smerodajnou odchýlkou bloku, independent (nezávislý) s touto odchýlkou vydelenou √n.</translation>
    </message>
    <message>
      <source>count</source>
      <translation>počet</translation>
    </message>
    <message>
      <source>cut-off %L1°</source>
      <translation>hraničná elevácia %L1°</translation>
    </message>
    <message>
      <source>cycles</source>
      <comment>choice</comment>
      <translation>cykly</translation>
    </message>
    <message>
      <source>cylindrical</source>
      <comment>choice</comment>
      <translation>valcová</translation>
    </message>
    <message>
      <source>daily</source>
      <comment>choice</comment>
      <translation>denne</translation>
    </message>
    <message>
      <source>damaged</source>
      <translation>poškodený</translation>
    </message>
    <message>
      <source>dark</source>
      <comment>choice</comment>
      <translation>tmavý</translation>
    </message>
    <message>
      <source>day-first</source>
      <comment>choice</comment>
      <translation>najprv deň</translation>
    </message>
    <message>
      <source>demo</source>
      <comment>choice</comment>
      <translation>ukážka</translation>
    </message>
    <message>
      <source>detected phase multipath</source>
      <translation>detegované viaccestné šírenie fázy</translation>
    </message>
    <message>
      <source>difference of two maps</source>
      <translation>rozdiel dvoch máp</translation>
    </message>
    <message>
      <source>distribution</source>
      <translation>rozdelenie</translation>
    </message>
    <message>
      <source>does not fit</source>
      <translation>nevyhovuje</translation>
    </message>
    <message>
      <source>double differences</source>
      <translation>dvojité diferencie</translation>
    </message>
    <message>
      <source>east, north and up</source>
      <translation>východ, sever a výšku</translation>
    </message>
    <message>
      <source>east, north, up</source>
      <translation>východ, sever, výška</translation>
    </message>
    <message>
      <source>editing a station</source>
      <translation>úpravu stanice</translation>
    </message>
    <message>
      <source>elevation %1 to %2°</source>
      <translation>elevácia %1 až %2°</translation>
    </message>
    <message>
      <source>elevation %1–%2°, all around</source>
      <translation>elevácia %1–%2°, dookola</translation>
    </message>
    <message>
      <source>en</source>
      <comment>the code of the language of this translation</comment>
      <translation>sk</translation>
    </message>
    <message>
      <source>equidistant</source>
      <comment>choice</comment>
      <translation>ekvidištančná</translation>
    </message>
    <message>
      <source>equisolid</source>
      <comment>choice</comment>
      <translation>rovnakoplochá</translation>
    </message>
    <message>
      <source>error</source>
      <translation>chyba</translation>
    </message>
    <message>
      <source>estimate</source>
      <comment>choice</comment>
      <translation>odhadnúť</translation>
    </message>
    <message>
      <source>estimate adds a zenith delay for each station and two hours to the standard atmosphere, so that weather is not taken for multipath.</source>
      <translation>estimate pridá k štandardnej atmosfére zenitové oneskorenie pre každú stanicu a každé dve hodiny, aby sa počasie nepovažovalo za viaccestné šírenie.</translation>
    </message>
    <message>
      <source>every azimuth, %1</source>
      <translation>všetky azimuty, %1</translation>
    </message>
    <message>
      <source>exceeds</source>
      <translation>nad medzou</translation>
    </message>
    <message>
      <source>f-test</source>
      <comment>choice</comment>
      <translation>F-test</translation>
    </message>
    <message>
      <source>failed: %1</source>
      <translation>zlyhalo: %1</translation>
    </message>
    <message>
      <source>fair</source>
      <translation>prijateľné</translation>
    </message>
    <message>
      <source>filter</source>
      <comment>choice</comment>
      <translation>filtrovať</translation>
    </message>
    <message>
      <source>fine</source>
      <comment>choice</comment>
      <translation>jemné</translation>
    </message>
    <message>
      <source>fine goes from coarse to fine. fixed tries every period at a fixed step, as the paper does. none takes the periodogram's period.</source>
      <translation>fine (jemné) postupuje od hrubého kroku k jemnému. fixed (fixné) skúša každú periódu s pevným krokom ako v článku. none (žiadne) prevezme periódu z periodogramu.</translation>
    </message>
    <message>
      <source>first Fresnel zones</source>
      <translation>prvé Fresnelove zóny</translation>
    </message>
    <message>
      <source>fisher allows for the highest peak having been picked. paper takes the t and χ² tests alone, which noise passes too.</source>
      <translation>fisher zohľadňuje, že bol vybraný najvyšší vrchol. paper (podľa článku) používa len testy t a χ², ktorými prejde aj šum.</translation>
    </message>
    <message>
      <source>fit a new one</source>
      <translation>odhadnúť novú</translation>
    </message>
    <message>
      <source>fitted waves</source>
      <translation>preložené vlny</translation>
    </message>
    <message>
      <source>fix</source>
      <comment>choice</comment>
      <translation>fixovať</translation>
    </message>
    <message>
      <source>fix gives residuals of both carriers wherever their ambiguities can be fixed. float gives only those of the ionosphere-free combination.</source>
      <translation>fix dáva rezíduá oboch nosných vĺn všade, kde možno fixovať ich ambiguity. float dáva len rezíduá bezionosférickej kombinácie.</translation>
    </message>
    <message>
      <source>fixed</source>
      <comment>choice</comment>
      <translation>fixné</translation>
    </message>
    <message>
      <source>fixed cells of %1</source>
      <translation>pevné bunky %1</translation>
    </message>
    <message>
      <source>float</source>
      <comment>choice</comment>
      <translation>float</translation>
    </message>
    <message>
      <source>from %1 to %2 (gain %3)</source>
      <translation>z %1 na %2 (zlepšenie %3)</translation>
    </message>
    <message>
      <source>gain by day</source>
      <translation>zlepšenie po dňoch</translation>
    </message>
    <message>
      <source>gain by days stacked</source>
      <translation>zlepšenie podľa počtu zlúčených dní</translation>
    </message>
    <message>
      <source>gain by elevation</source>
      <translation>zlepšenie podľa elevácie</translation>
    </message>
    <message>
      <source>gain by resolution</source>
      <translation>zlepšenie podľa rozlíšenia</translation>
    </message>
    <message>
      <source>gain by the map's age</source>
      <translation>zlepšenie podľa veku mapy</translation>
    </message>
    <message>
      <source>given</source>
      <translation>zadaná</translation>
    </message>
    <message>
      <source>gnssrefl SNR table</source>
      <translation>Tabuľka SNR gnssrefl</translation>
    </message>
    <message>
      <source>grey</source>
      <comment>choice</comment>
      <translation>sivé</translation>
    </message>
    <message>
      <source>header</source>
      <translation>hlavička</translation>
    </message>
    <message>
      <source>heights by arc</source>
      <translation>výšky podľa oblúkov</translation>
    </message>
    <message>
      <source>heights by signal</source>
      <translation>výšky podľa signálu</translation>
    </message>
    <message>
      <source>highest</source>
      <comment>choice</comment>
      <translation>najvyššia</translation>
    </message>
    <message>
      <source>horizon line</source>
      <translation>línia horizontu</translation>
    </message>
    <message>
      <source>horizon_deg must list azimuths and elevations, and regions_deg such lists</source>
      <translation>horizon_deg musí byť zoznam azimutov a elevácií a regions_deg zoznam takých zoznamov</translation>
    </message>
    <message>
      <source>ignore</source>
      <comment>choice</comment>
      <translation>ignorovať</translation>
    </message>
    <message>
      <source>in-sample</source>
      <translation>na kalibračných údajoch</translation>
    </message>
    <message>
      <source>independent</source>
      <comment>choice</comment>
      <translation>nezávislý</translation>
    </message>
    <message>
      <source>individual</source>
      <comment>choice</comment>
      <translation>jednotlivo</translation>
    </message>
    <message>
      <source>interpolate</source>
      <comment>choice</comment>
      <translation>interpolovať</translation>
    </message>
    <message>
      <source>it comes from another receiver at the same time</source>
      <translation>pochádza z iného prijímača v rovnakom čase</translation>
    </message>
    <message>
      <source>it covers the same time, but Skyglint has corrected the one and not the other, or not alike</source>
      <translation>pokrýva rovnaký čas, ale Skyglint korigoval len jeden z nich alebo každý inak</translation>
    </message>
    <message>
      <source>it has no type or no frequency</source>
      <translation>nemá typ alebo frekvenciu</translation>
    </message>
    <message>
      <source>it has too few fields</source>
      <translation>má primálo polí</translation>
    </message>
    <message>
      <source>it is cut short</source>
      <translation>záznam je neúplný</translation>
    </message>
    <message>
      <source>it lacks the format's name or version</source>
      <translation>chýba v nej názov alebo verzia formátu</translation>
    </message>
    <message>
      <source>it lies %1 m away</source>
      <translation>leží vo vzdialenosti %1 m</translation>
    </message>
    <message>
      <source>it needs phase on three carriers</source>
      <translation>vyžaduje fázu na troch nosných vlnách</translation>
    </message>
    <message>
      <source>it needs phase on two carriers</source>
      <translation>vyžaduje fázu na dvoch nosných vlnách</translation>
    </message>
    <message>
      <source>it rests on less than two minutes of data. Use a longer period</source>
      <translation>vychádza z menej ako dvoch minút údajov. Použite dlhšie obdobie</translation>
    </message>
    <message>
      <source>its ambiguity is not fixed</source>
      <translation>ambiguita nie je fixovaná</translation>
    </message>
    <message>
      <source>its arc between slips is too short</source>
      <translation>oblúk medzi fázovými skokmi je prikrátky</translation>
    </message>
    <message>
      <source>its arc fits far worse than the others</source>
      <translation>oblúk vyhovuje oveľa horšie než ostatné</translation>
    </message>
    <message>
      <source>its arc is too short, or it has no reference satellite or station</source>
      <translation>oblúk je prikrátky alebo nemá referenčnú družicu či stanicu</translation>
    </message>
    <message>
      <source>its day has no solution</source>
      <translation>daný deň nemá riešenie</translation>
    </message>
    <message>
      <source>its grid is stated after its values</source>
      <translation>jej mriežka je uvedená až za hodnotami</translation>
    </message>
    <message>
      <source>keep</source>
      <comment>choice</comment>
      <translation>ponechať</translation>
    </message>
    <message>
      <source>km</source>
      <translation>km</translation>
    </message>
    <message>
      <source>larger than the chosen limit</source>
      <translation>väčšie ako zvolená medza</translation>
    </message>
    <message>
      <source>lat, lon, height</source>
      <translation>šírka, dĺžka, výška</translation>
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
      <translation>svetlý</translation>
    </message>
    <message>
      <source>light or dark. By default that of the desktop.</source>
      <translation>light alebo dark. Predvolene podľa pracovného prostredia.</translation>
    </message>
    <message>
      <source>limit</source>
      <translation>medza</translation>
    </message>
    <message>
      <source>locating files</source>
      <translation>vyhľadanie súborov</translation>
    </message>
    <message>
      <source>lone</source>
      <comment>choice</comment>
      <translation>samostatná stanica</translation>
    </message>
    <message>
      <source>low Earth orbiters</source>
      <translation>družice na nízkych dráhach</translation>
    </message>
    <message>
      <source>map</source>
      <comment>choice</comment>
      <translation>mapa</translation>
    </message>
    <message>
      <source>map applies the .skymap among the files. The others are fitted to the files; best is the one that does best on held-out data.</source>
      <translation>map (mapa) použije súbor .skymap spomedzi zadaných. Ostatné sa odhadnú zo súborov; best (najlepšia) je tá, ktorá na nezávislých údajoch obstojí najlepšie.</translation>
    </message>
    <message>
      <source>map uncertainty</source>
      <translation>neistota mapy</translation>
    </message>
    <message>
      <source>mask</source>
      <comment>choice</comment>
      <translation>maska</translation>
    </message>
    <message>
      <source>mean</source>
      <comment>choice</comment>
      <translation>priemer</translation>
    </message>
    <message>
      <source>mean and SD by satellite</source>
      <translation>priemer a sm. odch. podľa družíc</translation>
    </message>
    <message>
      <source>mean by satellite</source>
      <translation>priemer podľa družíc</translation>
    </message>
    <message>
      <source>means of cells of %1° × %2°</source>
      <translation>priemery buniek %1° × %2°</translation>
    </message>
    <message>
      <source>means of cells of %1° × %2°, gaps filled</source>
      <translation>priemery buniek %1° × %2°, medzery vyplnené</translation>
    </message>
    <message>
      <source>means of congruent cells of %1° × %2°</source>
      <translation>priemery zhodných buniek %1° × %2°</translation>
    </message>
    <message>
      <source>member %1</source>
      <translation>položka %1</translation>
    </message>
    <message>
      <source>missing code</source>
      <translation>chýbajúci kód</translation>
    </message>
    <message>
      <source>mm</source>
      <translation>mm</translation>
    </message>
    <message>
      <source>month-first</source>
      <comment>choice</comment>
      <translation>najprv mesiac</translation>
    </message>
    <message>
      <source>moving average of %1 epochs removed</source>
      <translation>po odčítaní kĺzavého priemeru z %1 epoch</translation>
    </message>
    <message>
      <source>multipath map</source>
      <translation>mapa viaccestného šírenia</translation>
    </message>
    <message>
      <source>network</source>
      <comment>choice</comment>
      <translation>sieť</translation>
    </message>
    <message>
      <source>no</source>
      <translation>nie</translation>
    </message>
    <message>
      <source>no clear reflector</source>
      <translation>bez zreteľnej odrazovej plochy</translation>
    </message>
    <message>
      <source>no code at its epoch gives the receiver's clock</source>
      <translation>v danej epoche chýba kód na určenie hodín prijímača</translation>
    </message>
    <message>
      <source>no cut-off</source>
      <translation>bez hraničnej elevácie</translation>
    </message>
    <message>
      <source>no data</source>
      <translation>bez údajov</translation>
    </message>
    <message>
      <source>no further wave is taken</source>
      <translation>ďalšia vlna sa neprijíma</translation>
    </message>
    <message>
      <source>no orbit</source>
      <translation>chýba dráha</translation>
    </message>
    <message>
      <source>no phase of this signal</source>
      <translation>chýba fáza tohto signálu</translation>
    </message>
    <message>
      <source>no precise clock</source>
      <translation>chýbajú presné hodiny</translation>
    </message>
    <message>
      <source>no precise orbit</source>
      <translation>chýba presná dráha</translation>
    </message>
    <message>
      <source>no reflector at the height given</source>
      <translation>v zadanej výške nie je odrazová plocha</translation>
    </message>
    <message>
      <source>no: the gain is in-sample</source>
      <translation>nie: zlepšenie je na kalibračných údajoch</translation>
    </message>
    <message>
      <source>no: there is no gain</source>
      <translation>nie: bez zlepšenia</translation>
    </message>
    <message>
      <source>none</source>
      <translation>žiadne</translation>
    </message>
    <message>
      <source>none</source>
      <comment>choice</comment>
      <translation>žiadne</translation>
    </message>
    <message>
      <source>not among the chosen signals</source>
      <translation>nie je medzi zvolenými signálmi</translation>
    </message>
    <message>
      <source>not found</source>
      <translation>nenájdené</translation>
    </message>
    <message>
      <source>not observed at the base</source>
      <translation>neobservované na báze</translation>
    </message>
    <message>
      <source>not tested</source>
      <translation>netestovaná</translation>
    </message>
    <message>
      <source>not used</source>
      <translation>nepoužitý</translation>
    </message>
    <message>
      <source>note</source>
      <translation>poznámka</translation>
    </message>
    <message>
      <source>observations left out</source>
      <translation>vynechané observácie</translation>
    </message>
    <message>
      <source>observed at the base only</source>
      <translation>observované len na báze</translation>
    </message>
    <message>
      <source>off</source>
      <comment>choice</comment>
      <translation>vypnuté</translation>
    </message>
    <message>
      <source>on</source>
      <comment>choice</comment>
      <translation>zapnuté</translation>
    </message>
    <message>
      <source>on held-out data</source>
      <translation>na nezávislých údajoch</translation>
    </message>
    <message>
      <source>one mask for each station</source>
      <translation>jednu masku pre každú stanicu</translation>
    </message>
    <message>
      <source>one of %1</source>
      <translation>jednu z hodnôt %1</translation>
    </message>
    <message>
      <source>one value for each station</source>
      <translation>jednu hodnotu pre každú stanicu</translation>
    </message>
    <message>
      <source>or its size</source>
      <translation>alebo jeho veľkosť</translation>
    </message>
    <message>
      <source>orthographic</source>
      <comment>choice</comment>
      <translation>ortografická</translation>
    </message>
    <message>
      <source>outliers in each cell</source>
      <translation>odľahlé hodnoty v každej bunke</translation>
    </message>
    <message>
      <source>outside the sectors given</source>
      <translation>mimo zadaných sektorov</translation>
    </message>
    <message>
      <source>page</source>
      <comment>choice</comment>
      <translation>strana</translation>
    </message>
    <message>
      <source>panorama</source>
      <comment>choice</comment>
      <translation>panoráma</translation>
    </message>
    <message>
      <source>paper</source>
      <comment>choice</comment>
      <translation>podľa článku</translation>
    </message>
    <message>
      <source>peak at %1 m</source>
      <translation>vrchol pri %1 m</translation>
    </message>
    <message>
      <source>peak at the end of the heights searched</source>
      <translation>vrchol na okraji hľadaných výšok</translation>
    </message>
    <message>
      <source>periodogram</source>
      <translation>periodogram</translation>
    </message>
    <message>
      <source>periodogram of %1 from %2</source>
      <translation>periodogram zložky %1 od %2</translation>
    </message>
    <message>
      <source>periodograms by azimuth</source>
      <translation>periodogramy podľa azimutu</translation>
    </message>
    <message>
      <source>periods to expect</source>
      <translation>očakávané periódy</translation>
    </message>
    <message>
      <source>perspective</source>
      <comment>choice</comment>
      <translation>perspektívna</translation>
    </message>
    <message>
      <source>phase</source>
      <translation>fáza</translation>
    </message>
    <message>
      <source>phase error to expect</source>
      <translation>očakávaná chyba fázy</translation>
    </message>
    <message>
      <source>photograph</source>
      <translation>fotografia</translation>
    </message>
    <message>
      <source>photograph and tracks</source>
      <translation>fotografia a stopy</translation>
    </message>
    <message>
      <source>polynomial</source>
      <comment>choice</comment>
      <translation>polynóm</translation>
    </message>
    <message>
      <source>poor</source>
      <translation>nevyhovujúce</translation>
    </message>
    <message>
      <source>positions</source>
      <translation>polohy</translation>
    </message>
    <message>
      <source>positions over time</source>
      <translation>polohy v čase</translation>
    </message>
    <message>
      <source>print</source>
      <comment>choice</comment>
      <translation>tlač</translation>
    </message>
    <message>
      <source>protected</source>
      <translation>chránená</translation>
    </message>
    <message>
      <source>quiet</source>
      <translation>pokojný</translation>
    </message>
    <message>
      <source>quotient</source>
      <translation>podiel</translation>
    </message>
    <message>
      <source>reference</source>
      <translation>referencia</translation>
    </message>
    <message>
      <source>reference functions</source>
      <translation>referenčné funkcie</translation>
    </message>
    <message>
      <source>refine</source>
      <comment>choice</comment>
      <translation>spresniť</translation>
    </message>
    <message>
      <source>refined</source>
      <translation>spresnená</translation>
    </message>
    <message>
      <source>reflector heights</source>
      <translation>výšky nad odrazovými plochami</translation>
    </message>
    <message>
      <source>regions</source>
      <translation>oblasti</translation>
    </message>
    <message>
      <source>regions of at least three corners</source>
      <translation>oblasti s aspoň tromi vrcholmi</translation>
    </message>
    <message>
      <source>remaining</source>
      <translation>zvyšok</translation>
    </message>
    <message>
      <source>remedies compared</source>
      <translation>porovnanie opatrení</translation>
    </message>
    <message>
      <source>remedies for code</source>
      <translation>opatrenia pre kód</translation>
    </message>
    <message>
      <source>remedies for phase, by its triple combination</source>
      <translation>opatrenia pre fázu podľa jej trojfrekvenčnej kombinácie</translation>
    </message>
    <message>
      <source>removed</source>
      <translation>odstránená</translation>
    </message>
    <message>
      <source>removing a map</source>
      <translation>odstránenie mapy</translation>
    </message>
    <message>
      <source>removing files</source>
      <translation>odstránenie súborov</translation>
    </message>
    <message>
      <source>repeat time of each satellite</source>
      <translation>doba opakovania každej družice</translation>
    </message>
    <message>
      <source>residuals</source>
      <translation>rezíduá</translation>
    </message>
    <message>
      <source>residuals by cell</source>
      <translation>rezíduá podľa buniek</translation>
    </message>
    <message>
      <source>residuals in each cell</source>
      <translation>rezíduá v každej bunke</translation>
    </message>
    <message>
      <source>residuals in the map</source>
      <translation>rezíduá v mape</translation>
    </message>
    <message>
      <source>residuals on the sky</source>
      <translation>rezíduá na oblohe</translation>
    </message>
    <message>
      <source>residuals over time</source>
      <translation>rezíduá v čase</translation>
    </message>
    <message>
      <source>rings</source>
      <translation>prstence</translation>
    </message>
    <message>
      <source>roles and columns, such as time=1,east=2,north=3,up=4</source>
      <translation>roly a stĺpce, napríklad time=1,east=2,north=3,up=4</translation>
    </message>
    <message>
      <source>rolling calibration</source>
      <translation>kĺzavá kalibrácia</translation>
    </message>
    <message>
      <source>sampled too sparsely for the height</source>
      <translation>na túto výšku príliš riedke vzorkovanie</translation>
    </message>
    <message>
      <source>scatter in each cell</source>
      <translation>rozptyl v každej bunke</translation>
    </message>
    <message>
      <source>screen</source>
      <comment>choice</comment>
      <translation>obrazovka</translation>
    </message>
    <message>
      <source>screen has the window's colours. print draws signed values from dark to light, so that a grey copy keeps their sign. grey is that copy. auto follows the preset.</source>
      <translation>screen (obrazovka) má farby okna. print (tlač) kreslí hodnoty so znamienkom od tmavej po svetlú, aby sivá kópia zachovala ich znamienko. grey (sivé) je táto kópia. auto sa riadi predvoľbou.</translation>
    </message>
    <message>
      <source>sectors between two azimuths from 0 to 360, such as 140-190/25</source>
      <translation>sektory medzi dvoma azimutmi od 0 do 360, napríklad 140-190/25</translation>
    </message>
    <message>
      <source>sidereal</source>
      <comment>choice</comment>
      <translation>siderický filter</translation>
    </message>
    <message>
      <source>signals used</source>
      <translation>použité signály</translation>
    </message>
    <message>
      <source>significance of each mean</source>
      <translation>významnosť každého priemeru</translation>
    </message>
    <message>
      <source>single-epoch positions</source>
      <translation>jednoepochové polohy</translation>
    </message>
    <message>
      <source>site</source>
      <translation>stanovisko</translation>
    </message>
    <message>
      <source>sky mask</source>
      <translation>maska oblohy</translation>
    </message>
    <message>
      <source>slide</source>
      <comment>choice</comment>
      <translation>prezentácia</translation>
    </message>
    <message>
      <source>slips</source>
      <translation>fázové skoky</translation>
    </message>
    <message>
      <source>snr-map</source>
      <comment>choice</comment>
      <translation>SNR a mapa</translation>
    </message>
    <message>
      <source>spectrogram of %1</source>
      <translation>spektrogram zložky %1</translation>
    </message>
    <message>
      <source>spline</source>
      <comment>choice</comment>
      <translation>splajn</translation>
    </message>
    <message>
      <source>standard</source>
      <comment>choice</comment>
      <translation>štandardná</translation>
    </message>
    <message>
      <source>standard deviation of each block</source>
      <translation>smerodajná odchýlka každého bloku</translation>
    </message>
    <message>
      <source>statistic over elevation</source>
      <translation>štatistika podľa elevácie</translation>
    </message>
    <message>
      <source>statistic over time</source>
      <translation>štatistika v čase</translation>
    </message>
    <message>
      <source>stereographic</source>
      <comment>choice</comment>
      <translation>stereografická</translation>
    </message>
    <message>
      <source>surfaces</source>
      <translation>plochy</translation>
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
      <translation>t = 3 pri 30° (dB)</translation>
    </message>
    <message>
      <source>t-test</source>
      <translation>t-test</translation>
    </message>
    <message>
      <source>that of its carriers</source>
      <translation>mapa jeho nosných vĺn</translation>
    </message>
    <message>
      <source>the GLONASS channel is unknown: add a GLONASS navigation file</source>
      <translation>kanál GLONASS nie je známy: pridajte navigačný súbor GLONASS</translation>
    </message>
    <message>
      <source>the base has no epoch at that time</source>
      <translation>báza nemá v tom čase epochu</translation>
    </message>
    <message>
      <source>the best</source>
      <translation>najlepšie</translation>
    </message>
    <message>
      <source>the code of %1</source>
      <translation>kód stanice %1</translation>
    </message>
    <message>
      <source>the difference of two maps</source>
      <translation>rozdiel dvoch máp</translation>
    </message>
    <message>
      <source>the file covers only %1 to %2</source>
      <translation>súbor pokrýva len %1 až %2</translation>
    </message>
    <message>
      <source>the file holds no records</source>
      <translation>súbor neobsahuje záznamy</translation>
    </message>
    <message>
      <source>the file is over the limit of %1 MB</source>
      <translation>súbor prekračuje limit %1 MB</translation>
    </message>
    <message>
      <source>the only satellite with this signal at its epoch</source>
      <translation>jediná družica s týmto signálom v danej epoche</translation>
    </message>
    <message>
      <source>the phases are close to random. Check that neither antenna moved</source>
      <translation>fázy sú takmer náhodné. Skontrolujte, či sa žiadna z antén nepohla</translation>
    </message>
    <message>
      <source>the phases do not fit the baseline given. Check it, or leave it out</source>
      <translation>fázy nezodpovedajú zadanej základnici. Skontrolujte ju alebo ju vynechajte</translation>
    </message>
    <message>
      <source>the receiver marks the half cycle as unresolved</source>
      <translation>prijímač označuje polcyklus ako nevyriešený</translation>
    </message>
    <message>
      <source>the reply is not one whole file</source>
      <translation>odpoveďou nie je jeden celý súbor</translation>
    </message>
    <message>
      <source>the reply is something else (%1)</source>
      <translation>odpoveďou je niečo iné (%1)</translation>
    </message>
    <message>
      <source>the residuals of %1</source>
      <translation>rezíduá stanice %1</translation>
    </message>
    <message>
      <source>the satellite is geostationary</source>
      <translation>družica je geostacionárna</translation>
    </message>
    <message>
      <source>the satellite is in eclipse, or turning</source>
      <translation>družica je v tieni Zeme alebo sa otáča</translation>
    </message>
    <message>
      <source>the satellite is marked unhealthy</source>
      <translation>družica je označená ako nepoužiteľná</translation>
    </message>
    <message>
      <source>the server answers HTTP %1</source>
      <translation>server odpovedá HTTP %1</translation>
    </message>
    <message>
      <source>the step of its grid does not fit the range</source>
      <translation>krok jej mriežky nezodpovedá rozsahu</translation>
    </message>
    <message>
      <source>the system has no such band</source>
      <translation>systém nemá také pásmo</translation>
    </message>
    <message>
      <source>the transfer broke off</source>
      <translation>prenos sa prerušil</translation>
    </message>
    <message>
      <source>the transfer took over %1 s</source>
      <translation>prenos trval vyše %1 s</translation>
    </message>
    <message>
      <source>the triple combination of %1</source>
      <translation>trojfrekvenčnú kombináciu stanice %1</translation>
    </message>
    <message>
      <source>there is no %1</source>
      <translation>%1 neexistuje</translation>
    </message>
    <message>
      <source>thin</source>
      <comment>choice</comment>
      <translation>preriediť</translation>
    </message>
    <message>
      <source>this system is not processed</source>
      <translation>tento systém sa nespracúva</translation>
    </message>
    <message>
      <source>three numbers such as -135.031,18.431,6.848</source>
      <translation>tri čísla, napríklad -135.031,18.431,6.848</translation>
    </message>
    <message>
      <source>threshold</source>
      <translation>prah</translation>
    </message>
    <message>
      <source>too small a range of elevations</source>
      <translation>primalý rozsah elevácií</translation>
    </message>
    <message>
      <source>tracks</source>
      <translation>stopy</translation>
    </message>
    <message>
      <source>triple</source>
      <comment>choice</comment>
      <translation>trojfrekvenčná</translation>
    </message>
    <message>
      <source>trouble</source>
      <translation>problémy</translation>
    </message>
    <message>
      <source>trouble by direction</source>
      <translation>problémy podľa smeru</translation>
    </message>
    <message>
      <source>trouble, all signals</source>
      <translation>problémy, všetky signály</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true alebo false</translation>
    </message>
    <message>
      <source>try %1</source>
      <translation>vyskúšať %1</translation>
    </message>
    <message>
      <source>two-step</source>
      <comment>choice</comment>
      <translation>dvojkrokové</translation>
    </message>
    <message>
      <source>uncertainty</source>
      <translation>neistota</translation>
    </message>
    <message>
      <source>unknown</source>
      <translation>neznáme</translation>
    </message>
    <message>
      <source>unknown</source>
      <comment>choice</comment>
      <translation>neznáme</translation>
    </message>
    <message>
      <source>value</source>
      <translation>hodnota</translation>
    </message>
    <message>
      <source>waiting: %1</source>
      <translation>čaká sa: %1</translation>
    </message>
    <message>
      <source>warning</source>
      <translation>upozornenie</translation>
    </message>
    <message>
      <source>with</source>
      <translation>s</translation>
    </message>
    <message>
      <source>with</source>
      <comment>a second column of the time</comment>
      <translation>a</translation>
    </message>
    <message>
      <source>without</source>
      <translation>bez</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>áno</translation>
    </message>
    <message>
      <source>yyyy-mm-dd hh:mm</source>
      <translation>rrrr-mm-dd hh:mm</translation>
    </message>
    <message>
      <source>zero: nothing was seen to repeat</source>
      <translation>nula: nezistilo sa žiadne opakovanie</translation>
    </message>
    <message>
      <source>|t|; 0 if not significant</source>
      <translation>|t|; 0, ak nie je významný</translation>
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
