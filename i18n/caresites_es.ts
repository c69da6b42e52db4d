<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
 <context>
  <name>core/analyses/calibration/calibrate.py</name>
  <message>
   <source>The share of visits (TRIP_SHARE) is {trip_percent:g}. Enter a percentage above 1 and up to 100, such as 95.</source>
   <extracomment>core/analyses/calibration/calibrate.py CalibrationSettings.__post_init__; {trip_percent} is self.trip_percent</extracomment>
   <translation>El porcentaje de visitas (TRIP_SHARE) es {trip_percent:g}. Indique uno mayor que 1 y de hasta 100, como 95.</translation>
  </message>
  <message>
   <source>The shortest trip counted (MIN_COST)</source>
   <extracomment>core/analyses/calibration/calibrate.py CalibrationSettings.__post_init__; core/plans/problem.py Parameters.__post_init__</extracomment>
   <translation>El viaje más corto que se cuenta (MIN_COST)</translation>
  </message>
  <message>
   <source>The catchment (CATCHMENT)</source>
   <extracomment>core/analyses/calibration/calibrate.py CalibrationSettings.__post_init__; core/plans/problem.py Parameters.__post_init__</extracomment>
   <translation>El radio de captación (CATCHMENT)</translation>
  </message>
  <message>
   <source>The catchment (CATCHMENT) is beyond the cut-off (CUTOFF). Raise CUTOFF.</source>
   <extracomment>core/analyses/calibration/calibrate.py CalibrationSettings.__post_init__</extracomment>
   <translation>El radio de captación (CATCHMENT) supera el valor de corte (CUTOFF). Aumente CUTOFF.</translation>
  </message>
  <message>
   <source>No recorded visit to an open site has a known trip. Check the ids, the sites open today (EXISTING) and the cut-off (CUTOFF).</source>
   <extracomment>core/analyses/calibration/calibrate.py calibrate</extracomment>
   <translation>Ninguna visita registrada a un centro abierto tiene un viaje conocido. Revise los id, los centros abiertos hoy (EXISTING) y el valor de corte (CUTOFF).</translation>
  </message>
  <message>
   <source>{places} ({names})</source>
   <extracomment>core/analyses/calibration/calibrate.py _open_sites; core/travel/routing/answer_checks.py _summary; {places} is nouns.sites(len(unvisited)); {names} is quoted([sites.ids[row] for row in unvisited])</extracomment>
   <translation>{places} ({names})</translation>
  </message>
  <message>
   <source>They were taken as not open. If some were, say which sites were open with EXISTING.</source>
   <extracomment>core/analyses/calibration/calibrate.py _open_sites</extracomment>
   <translation>Se tomaron como no abiertos. Si alguno lo estaba, indique los centros abiertos con EXISTING.</translation>
  </message>
  <message>
   <source>They count as open and never chosen. If their records are missing, the decay is distorted.</source>
   <extracomment>core/analyses/calibration/calibrate.py _open_sites</extracomment>
   <translation>Cuentan como abiertos y nunca elegidos. Si faltan sus registros, el decaimiento se distorsiona.</translation>
  </message>
  <message>
   <source>No visits are recorded at {listed}.</source>
   <extracomment>core/analyses/calibration/calibrate.py _open_sites</extracomment>
   <translation>No hay visitas registradas en {listed}.</translation>
  </message>
  <message>
   <source>No visits</source>
   <extracomment>core/analyses/calibration/calibrate.py _open_sites</extracomment>
   <translation>Sin visitas</translation>
  </message>
  <message>
   <source>Left out: {visits} to {sites} that EXISTING does not count as open ({names}).</source>
   <extracomment>core/analyses/calibration/calibrate.py _open_sites; {visits} is nouns.visits(visits[closed].sum()); {sites} is nouns.sites(len(closed)); {names} is quoted([sites.ids[row] for row in closed])</extracomment>
   <translation>Se omite: {visits} a {sites} que EXISTING no incluye entre los abiertos ({names}).</translation>
  </message>
  <message>
   <source>Visited, but not among the open sites</source>
   <extracomment>core/analyses/calibration/calibrate.py _open_sites</extracomment>
   <translation>Con visitas, pero no figura entre los centros abiertos</translation>
  </message>
  <message>
   <source>Only pairs with visits have a known trip. The fit also needs the trips to the sites that clients passed over; if those are missing, the decay comes out too low.</source>
   <extracomment>core/analyses/calibration/calibrate.py _notice_trips_only</extracomment>
   <translation>Solo los pares con visitas tienen un viaje conocido. El ajuste también necesita los viajes a los centros que los usuarios no eligieron; si faltan, el decaimiento resulta demasiado bajo.</translation>
  </message>
  <message numerus="yes">
   <source>{n} visit had no route, or lay beyond the cut-off or the travel table, and was left out of the fit.</source>
   <comment>{n} visits had no route, or lay beyond the cut-off or the travel table, and were left out of the fit.</comment>
   <extracomment>core/analyses/calibration/calibrate.py _visits_without_cost; {n} is lost.visits.sum()</extracomment>
   <translation>
    <numerusform>{n} visita no tenía ruta, o quedaba más allá del valor de corte o de la tabla de viajes, y se omitió en el ajuste.</numerusform>
    <numerusform>{n} visitas no tenían ruta, o quedaban más allá del valor de corte o de la tabla de viajes, y se omitieron en el ajuste.</numerusform>
   </translation>
  </message>
  <message>
   <source>For the catchment, {n} of them count as longer than every other.</source>
   <extracomment>core/analyses/calibration/calibrate.py _visits_without_cost; {n} is longer</extracomment>
   <translation>Para el radio de captación, se toma como más largo que todos los demás el viaje de {n} de ellas.</translation>
  </message>
  <message>
   <source>The catchment ignores {n} of them, whose area or site has no known trip at all. If that is because a travel table is cut off, the catchment comes out too small: use a fuller table, or enter its cut-off as CUTOFF.</source>
   <extracomment>core/analyses/calibration/calibrate.py _visits_without_cost; {n} is lost.visits[~is_longer].sum()</extracomment>
   <translation>El radio de captación ignora {n} de ellas, cuya área o centro no tiene ningún viaje conocido. Si se debe a que la tabla de viajes está cortada, el radio resulta demasiado pequeño: use una tabla más completa o indique su valor de corte en CUTOFF.</translation>
  </message>
  <message>
   <source>No known trip for {visits} to site "{id}"</source>
   <extracomment>core/analyses/calibration/calibrate.py _visits_without_cost; {visits} is nouns.visits(visits); {id} is study.sites.ids[site]</extracomment>
   <translation>Sin viaje conocido para {visits} al centro «{id}»</translation>
  </message>
  <message>
   <source>{part:.0%} within {trip:,.1f}</source>
   <extracomment>core/analyses/calibration/calibrate.py _catchment; {part} is mark / 100; {trip} is cost</extracomment>
   <translation>{part:.0%} en hasta {trip:,.1f}</translation>
  </message>
  <message>
   <source>Trips made, in {unit}: {known}.</source>
   <extracomment>core/analyses/calibration/calibrate.py _catchment</extracomment>
   <translation>Viajes realizados, en {unit}: {known}.</translation>
  </message>
  <message>
   <source>Only {share_within:.1%} of the visits have a known trip, so no catchment is known to hold {trip_percent:g}%. Add longer trips (CUTOFF, or a fuller travel table), lower TRIP_SHARE, or set CATCHMENT.</source>
   <extracomment>core/analyses/calibration/calibrate.py _catchment; {share_within} is trips.share_within(np.finfo(float).max); {trip_percent} is settings.trip_percent</extracomment>
   <translation>Solo el {share_within:.1%} de las visitas tiene un viaje conocido, así que no se sabe qué radio de captación abarca el {trip_percent:g} %. Añada viajes más largos (CUTOFF, o una tabla más completa), reduzca TRIP_SHARE o indique CATCHMENT.</translation>
  </message>
  <message>
   <source>Suggested catchment: {limit:g} {unit}.</source>
   <extracomment>core/analyses/calibration/calibrate.py _catchment</extracomment>
   <translation>Radio de captación sugerido: {limit:g} {unit}.</translation>
  </message>
  <message>
   <source>Given catchment: {limit:g} {unit}.</source>
   <extracomment>core/analyses/calibration/calibrate.py _catchment</extracomment>
   <translation>Radio de captación indicado: {limit:g} {unit}.</translation>
  </message>
  <message>
   <source>It holds {part:percent} of the {visits} that count towards it; {others} beyond it or without a known trip had no part in the fit.</source>
   <extracomment>core/analyses/calibration/calibrate.py _catchment; {part} is trips.share_within(catchment); {visits} is nouns.visits(trips.visits.sum()); {others} is nouns.visits(beyond)</extracomment>
   <translation>Abarca el {part:percent} de un total de {visits}; el ajuste omite {others} más allá del radio o sin viaje conocido.</translation>
  </message>
  <message>
   <source>These clients prefer farther sites (the decay would be {decay:.2f}), which the model cannot express. Check the ids, and give sizes (SIZE) if large sites draw clients from afar.</source>
   <extracomment>core/analyses/calibration/calibrate.py _interval; {decay} is fit.decay</extracomment>
   <translation>Estos usuarios prefieren los centros más lejanos (el decaimiento sería {decay:.2f}), algo que el modelo no puede expresar. Revise los id e indique los tamaños (SIZE) si los centros grandes atraen usuarios de lejos.</translation>
  </message>
  <message>
   <source>Decay: {decay:.2f} ({confidence:.0%} confidence interval {low:.2f} to {high:.2f}), from {visits}; {areas} had a choice of sites.</source>
   <extracomment>core/analyses/calibration/calibrate.py _interval; {confidence} is CONFIDENCE; {visits} is nouns.visits(choices.visits.sum()); {areas} is nouns.areas(fit.areas)</extracomment>
   <translation>Decaimiento: {decay:.2f} (intervalo de confianza del {confidence:.0%}: {low:.2f} a {high:.2f}), a partir de {visits}; se podía elegir centro en {areas}.</translation>
  </message>
  <message>
   <source>The interval is {margin:.1f} times as wide as for independent visits, to allow for areas and sites that differ in more than distance and size.</source>
   <extracomment>core/analyses/calibration/calibrate.py _interval; {margin} is fit.margin / fit.plain_margin</extracomment>
   <translation>El intervalo es {margin:.1f} veces el de visitas independientes, porque las áreas y los centros difieren en algo más que distancia y tamaño.</translation>
  </message>
  <message>
   <source>The interval reaches zero: these records do not show that clients prefer nearer sites. Use more records, or plan with both ends of the interval.</source>
   <extracomment>core/analyses/calibration/calibrate.py _interval</extracomment>
   <translation>El intervalo llega a cero: estos registros no muestran que los usuarios prefieran los centros cercanos. Use más registros o planifique con ambos extremos del intervalo.</translation>
  </message>
  <message>
   <source>The decay rests on {areas}. That is too few to measure how alike the visits from one area are, so the interval may be too narrow.</source>
   <extracomment>core/analyses/calibration/calibrate.py _interval; {areas} is nouns.areas(fit.areas)</extracomment>
   <translation>El decaimiento se basa en {areas}. No basta para medir cuánto se parecen las visitas de una misma área, así que el intervalo puede ser demasiado estrecho.</translation>
  </message>
  <message>
   <source>The sites draw about {appeal_spread:.0%} more or fewer visits than their distances and sizes explain, which tends to make the decay too low. Give their sizes (SIZE), and check that all were open for the whole period.</source>
   <extracomment>core/analyses/calibration/calibrate.py _interval; {appeal_spread} is fit.appeal_spread</extracomment>
   <translation>Los centros atraen cerca de un {appeal_spread:.0%} más o menos de visitas de lo que explican su distancia y su tamaño, lo que tiende a subestimar el decaimiento. Indique sus tamaños (SIZE) y compruebe que todos estuvieron abiertos todo el período.</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/calibration/huff.py</name>
  <message>
   <source>The decay cannot be estimated: no area with visits has two open sites at different distances within the catchment. Use a larger catchment (CATCHMENT or TRIP_SHARE), or records from a region where clients have a choice.</source>
   <extracomment>core/analyses/calibration/huff.py fit_decay</extracomment>
   <translation>No se puede estimar el decaimiento: ningún área con visitas tiene dos centros abiertos a distinta distancia dentro del radio de captación. Use un radio mayor (CATCHMENT o TRIP_SHARE), o registros de una región donde los usuarios puedan elegir.</translation>
  </message>
  <message>
   <source>the nearest site</source>
   <extracomment>core/analyses/calibration/huff.py fit_decay</extracomment>
   <translation>al centro más cercano</translation>
  </message>
  <message>
   <source>the farthest site</source>
   <extracomment>core/analyses/calibration/huff.py fit_decay</extracomment>
   <translation>al centro más lejano</translation>
  </message>
  <message>
   <source>The decay cannot be estimated: within the catchment, all or nearly all visits go to {which}, so a steeper decay always fits better. Check that the records show where clients went and not where they were assigned, or use a larger catchment (CATCHMENT or TRIP_SHARE).</source>
   <extracomment>core/analyses/calibration/huff.py fit_decay</extracomment>
   <translation>No se puede estimar el decaimiento: dentro del radio de captación, todas o casi todas las visitas van {which}, así que un decaimiento más fuerte siempre ajusta mejor. Compruebe que los registros muestran adónde fueron los usuarios y no dónde estaban asignados, o use un radio mayor (CATCHMENT o TRIP_SHARE).</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/calibration/records.py</name>
  <message>
   <source>ATTENDANCE_AREA and ATTENDANCE_SITE are the same field. Choose one for each.</source>
   <extracomment>core/analyses/calibration/records.py read_attendance</extracomment>
   <translation>ATTENDANCE_AREA y ATTENDANCE_SITE son el mismo campo. Elija uno para cada uno.</translation>
  </message>
  <message>
   <source>Layer "{layer}" holds no visits. Check the table and the field VISITS.</source>
   <extracomment>core/analyses/calibration/records.py read_attendance; {layer} is sheet.name</extracomment>
   <translation>La capa «{layer}» no contiene visitas. Revise la tabla y el campo VISITS.</translation>
  </message>
  <message>
   <source>Read {visits} from field "{field}".</source>
   <extracomment>core/analyses/calibration/records.py read_attendance; {visits} is nouns.visits(visits.sum()); {field} is sheet.header[visit_column]</extracomment>
   <translation>Lectura del campo «{field}»: {visits}.</translation>
  </message>
  <message>
   <source>Each row of layer "{layer}" was counted as one visit, yet no area and site occur together twice. If a field holds the number of visits, choose it as VISITS.</source>
   <extracomment>core/analyses/calibration/records.py read_attendance; {layer} is sheet.name</extracomment>
   <translation>Cada fila de la capa «{layer}» se contó como una visita, pero ningún par de área y centro se repite. Si un campo contiene el número de visitas, elíjalo en VISITS.</translation>
  </message>
  <message>
   <source>Read {visits}, one for each row.</source>
   <extracomment>core/analyses/calibration/records.py read_attendance; {visits} is nouns.visits(len(sheet))</extracomment>
   <translation>Lectura: {visits}, una por fila.</translation>
  </message>
  <message>
   <source>{field}: {code:.12g} lies far above every other value, and was counted as visits. If it is a code for no value, make it blank.</source>
   <extracomment>core/analyses/calibration/records.py _visits; {field} is sheet.subject(column)</extracomment>
   <translation>{field}: {code:.12g} supera con mucho los demás valores y se contó como visitas. Si es un código de sin dato, déjelo en blanco.</translation>
  </message>
  <message>
   <source>{where}: the visits are blank or suppressed ({rows} in all), and count as zero. Suppressing small counts hides long trips, which makes the decay look steeper and the catchment smaller.</source>
   <extracomment>core/analyses/calibration/records.py _visits; {where} is sheet.where(column, blank[0]); {rows} is say('{n} row', '{n} rows', n=len(blank))</extracomment>
   <translation>{where}: las visitas están en blanco o suprimidas ({rows} en total) y cuentan como cero. Suprimir las cifras pequeñas oculta viajes largos, con lo que el decaimiento parece mayor y el radio de captación, menor.</translation>
  </message>
  <message numerus="yes">
   <source>{n} row</source>
   <comment>{n} rows</comment>
   <extracomment>core/analyses/calibration/records.py _visits; {n} is len(blank)</extracomment>
   <translation>
    <numerusform>{n} fila</numerusform>
    <numerusform>{n} filas</numerusform>
   </translation>
  </message>
  <message>
   <source>Blank or suppressed visits</source>
   <extracomment>core/analyses/calibration/records.py _visits</extracomment>
   <translation>Visitas en blanco o suprimidas</translation>
  </message>
  <message>
   <source>In layer "{layer}", the area and site fields seem to be swapped. Exchange ATTENDANCE_AREA and ATTENDANCE_SITE.</source>
   <extracomment>core/analyses/calibration/records.py _refuse_swap; {layer} is sheet.name</extracomment>
   <translation>En la capa «{layer}», los campos de área y de centro parecen invertidos. Intercambie ATTENDANCE_AREA y ATTENDANCE_SITE.</translation>
  </message>
  <message>
   <source>Layer "{layer}", field "{field}": {visits} ({part:.1%}) have an id that is not in layer "{places}": {names}.</source>
   <extracomment>core/analyses/calibration/records.py _match; {layer} is sheet.name; {field} is sheet.header[column]; {visits} is nouns.visits(by_id[lost].sum()); {part} is share; {places} is places.layer; {names} is quoted(names)</extracomment>
   <translation>Capa «{layer}», campo «{field}»: hay {visits} ({part:.1%}) con un id que no está en la capa «{places}»: {names}.</translation>
  </message>
  <message>
   <source>Its ids are {names}. Set {parameter} to the field that the records use, or filter the records to the region.</source>
   <extracomment>core/analyses/calibration/records.py _match; {names} is quoted(places.ids, 3)</extracomment>
   <translation>Sus id son {names}. Elija en {parameter} el campo que usan los registros, o filtre los registros por región.</translation>
  </message>
  <message>
   <source>They were left out.</source>
   <extracomment>core/analyses/calibration/records.py _match</extracomment>
   <translation>Se omitieron.</translation>
  </message>
  <message>
   <source>Id not in layer "{layer}"</source>
   <extracomment>core/analyses/calibration/records.py _match; {layer} is places.layer</extracomment>
   <translation>El id no está en la capa «{layer}»</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/conflict.py</name>
  <message numerus="yes">
   <source>ask for {n} site (FACILITIES)</source>
   <comment>ask for {n} sites (FACILITIES)</comment>
   <extracomment>core/analyses/conflict.py Diagnosis.easings; {n} is number</extracomment>
   <translation>
    <numerusform>pedir {n} centro (FACILITIES)</numerusform>
    <numerusform>pedir {n} centros (FACILITIES)</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/analyses/options/appraisal.py</name>
  <message>
   <source>Ask for 0 or more options (OPTIONS), which differ by 1 site or more (DIFFERENCE).</source>
   <extracomment>core/analyses/options/appraisal.py Brief.__post_init__</extracomment>
   <translation>Pida 0 o más opciones (OPTIONS), que difieran en 1 centro o más (DIFFERENCE).</translation>
  </message>
  <message>
   <source>Today</source>
   <extracomment>core/analyses/options/appraisal.py Brief.__post_init__; core/analyses/options/appraisal.py appraise; core/presenting/report/grids.py when</extracomment>
   <translation>Hoy</translation>
  </message>
  <message>
   <source>The plan "{name}" (OWN_OPTIONS) has no site. Correct it.</source>
   <extracomment>core/analyses/options/appraisal.py Brief.__post_init__</extracomment>
   <translation>El plan «{name}» (OWN_OPTIONS) no tiene ningún centro. Corríjalo.</translation>
  </message>
  <message>
   <source>Ask for at least one option (OPTIONS), or give a plan (OWN_OPTIONS).</source>
   <extracomment>core/analyses/options/appraisal.py appraise</extracomment>
   <translation>Pida al menos una opción (OPTIONS) o indique un plan (OWN_OPTIONS).</translation>
  </message>
  <message>
   <source>Scoring the options</source>
   <extracomment>core/analyses/options/appraisal.py appraise</extracomment>
   <translation>Evaluando las opciones</translation>
  </message>
  <message>
   <source>Option {number:d}</source>
   <extracomment>core/analyses/options/appraisal.py appraise</extracomment>
   <translation>Opción {number:d}</translation>
  </message>
  <message>
   <source>Finding option {number:d}</source>
   <extracomment>core/analyses/options/appraisal.py _Solves.ranked</extracomment>
   <translation>Buscando la opción {number:d}</translation>
  </message>
  <message>
   <source>Finding the best plan in the future "{name}"</source>
   <extracomment>core/analyses/options/appraisal.py _Solves.best</extracomment>
   <translation>Buscando el mejor plan en el futuro «{name}»</translation>
  </message>
  <message>
   <source>Finding the safest plan</source>
   <extracomment>core/analyses/options/appraisal.py _Solves.safest</extracomment>
   <translation>Buscando el plan más seguro</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/options/futures.py</name>
  <message>
   <source>The factor on travel in the future "{name}" (FUTURES) is {factor:g}. Enter a number above zero: 1.2 makes trips a fifth longer.</source>
   <extracomment>core/analyses/options/futures.py Future.__post_init__; {name} is self.name; {factor} is self.travel_factor</extracomment>
   <translation>El factor de viaje del futuro «{name}» (FUTURES) es {factor:g}. Indique un número mayor que cero: 1.2 alarga los viajes un 20 %.</translation>
  </message>
  <message>
   <source>The future "{name}" (FUTURES) cannot be used.</source>
   <extracomment>core/analyses/options/futures.py Future.refusal; {name} is self.name</extracomment>
   <translation>No se puede usar el futuro «{name}» (FUTURES).</translation>
  </message>
  <message>
   <source>as expected</source>
   <extracomment>core/analyses/options/futures.py as_expected</extracomment>
   <translation>según lo previsto</translation>
  </message>
  <message>
   <source>A row of {parameter} has no name. Give it one.</source>
   <extracomment>core/analyses/options/futures.py check_names</extracomment>
   <translation>Una fila de {parameter} no tiene nombre. Póngale uno.</translation>
  </message>
  <message>
   <source>The name "{name}" is taken ({parameter}). Choose another.</source>
   <extracomment>core/analyses/options/futures.py check_names</extracomment>
   <translation>El nombre «{name}» ya está en uso ({parameter}). Elija otro.</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/options/rows.py</name>
  <message>
   <source>The default solver (SOLVER) with more time (TIME_LIMIT) may settle that.</source>
   <extracomment>core/analyses/options/rows.py shortcomings</extracomment>
   <translation>El optimizador predeterminado (SOLVER) con más tiempo (TIME_LIMIT) puede aclararlo.</translation>
  </message>
  <message numerus="yes">
   <source>The options end at {found:count}, since no other plan keeps the rules.</source>
   <comment>The options end at {found:count}, since no other plan keeps the rules and differs by {n} sites.</comment>
   <extracomment>core/analyses/options/rows.py shortcomings</extracomment>
   <translation>
    <numerusform>Las opciones terminan en {found:count}, pues ningún otro plan cumple las reglas.</numerusform>
    <numerusform>Las opciones terminan en {found:count}, pues ningún otro plan cumple las reglas y difiere en {n} centros.</numerusform>
   </translation>
  </message>
  <message>
   <source>No further option was found, though one may exist.</source>
   <extracomment>core/analyses/options/rows.py shortcomings</extracomment>
   <translation>No se encontró otra opción, aunque puede existir.</translation>
  </message>
  <message>
   <source>Not proven to be the best of the plans left: {names:and}.</source>
   <extracomment>core/analyses/options/rows.py shortcomings; {names} is unproven</extracomment>
   <translation>Sin demostrar que sea el mejor de los planes restantes: {names:and}.</translation>
  </message>
  <message numerus="yes">
   <source>The best plan is not proven in the future {names}, so the regrets there may be greater.</source>
   <comment>The best plans are not proven in the futures {names}, so the regrets there may be greater.</comment>
   <extracomment>core/analyses/options/rows.py shortcomings; {n} is len(unproven); {names} is quoted(unproven)</extracomment>
   <translation>
    <numerusform>El mejor plan no está demostrado en el futuro {names}, así que allí las desventajas pueden ser mayores.</numerusform>
    <numerusform>Los mejores planes no están demostrados en los futuros {names}, así que allí las desventajas pueden ser mayores.</numerusform>
   </translation>
  </message>
  <message>
   <source>It is not proven that no plan is safer.</source>
   <extracomment>core/analyses/options/rows.py shortcomings</extracomment>
   <translation>No está demostrado que no haya un plan más seguro.</translation>
  </message>
  <message>
   <source>"{name}"</source>
   <extracomment>core/analyses/options/rows.py _no_safest; core/base/notice.py quoted; core/presenting/options_story.py Story.scope; {name} is appraisal.futures[at].name</extracomment>
   <translation>«{name}»</translation>
  </message>
  <message>
   <source>in all of the futures {names:and}</source>
   <extracomment>core/analyses/options/rows.py _no_safest</extracomment>
   <translation>en todos los futuros {names:and}</translation>
  </message>
  <message>
   <source>in the future {names:or}</source>
   <extracomment>core/analyses/options/rows.py _no_safest</extracomment>
   <translation>en el futuro {names:or}</translation>
  </message>
  <message>
   <source>There is no safest plan, since no plan keeps the rules {where}.</source>
   <extracomment>core/analyses/options/rows.py _no_safest</extracomment>
   <translation>No hay un plan más seguro, pues ninguno cumple las reglas {where}.</translation>
  </message>
  <message>
   <source>No plan was found that keeps the rules {where}, though one may exist.</source>
   <extracomment>core/analyses/options/rows.py _no_safest</extracomment>
   <translation>No se encontró un plan que cumpla las reglas {where}, aunque puede existir.</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/options/scores.py</name>
  <message>
   <source>the plan must have {sites}</source>
   <extracomment>core/analyses/options/scores.py _broken; core/model/request.py in_words; {sites} is as_notice(request.sites.need)</extracomment>
   <translation>el plan debe tener {sites}</translation>
  </message>
  <message>
   <source>the required sites must be open</source>
   <extracomment>core/analyses/options/scores.py _broken</extracomment>
   <translation>los centros obligatorios deben estar abiertos</translation>
  </message>
  <message>
   <source>the sites that are ruled out must stay closed</source>
   <extracomment>core/analyses/options/scores.py _broken</extracomment>
   <translation>los centros descartados deben quedar cerrados</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/planning.py</name>
  <message>
   <source>The longest trip that counts (TRIP_CAP)</source>
   <extracomment>core/analyses/planning.py Aiming.__post_init__</extracomment>
   <translation>El viaje más largo que cuenta (TRIP_CAP)</translation>
  </message>
  <message>
   <source>The aversion to long trips (AVERSION) is {aversion:g}. Enter a number from 0.001 to {most_aversion}. Usual values lie between 0.5 and 2.</source>
   <extracomment>core/analyses/planning.py Aiming.__post_init__; {aversion} is self.aversion; {most_aversion} is MOST_AVERSION</extracomment>
   <translation>La aversión a los viajes largos (AVERSION) es {aversion:g}. Indique un número de 0,001 a {most_aversion}. Lo habitual es entre 0,5 y 2.</translation>
  </message>
  <message>
   <source>Enter the number of sites to open (FACILITIES). It may be empty only with a budget (BUDGET) or a coverage to reach (TARGET_COVERAGE).</source>
   <extracomment>core/analyses/planning.py Planning.solve</extracomment>
   <translation>Indique el número de centros que abrir (FACILITIES). Solo puede quedar vacío con un presupuesto (BUDGET) o una meta de cobertura (TARGET_COVERAGE).</translation>
  </message>
  <message>
   <source>The fewest sites found that reach the target (TARGET_COVERAGE) are {number:count}, and it is not proven that fewer cannot. The default solver (SOLVER) with more time (TIME_LIMIT) may settle that.</source>
   <extracomment>core/analyses/planning.py Planning.solve; {number} is len(fewest.open_sites)</extracomment>
   <translation>El menor número de centros hallado que alcanza la meta (TARGET_COVERAGE) es {number:count}, y no está demostrado que no basten menos. El optimizador predeterminado (SOLVER) con más tiempo (TIME_LIMIT) puede aclararlo.</translation>
  </message>
  <message>
   <source>Under the maximum workload (MAX_WORKLOAD), {sites} can take only {room:count} of the {clients} within reach of a candidate. A plan of that size keeps the rule by leaving people out of reach. Raise the maximum, or open more sites.</source>
   <extracomment>core/analyses/planning.py Planning._warn_if_maximum_strands; {sites} is nouns.sites(len(sites)); {clients} is nouns.clients(reachable)</extracomment>
   <translation>Con la carga máxima (MAX_WORKLOAD), en {sites} solo hay lugar para {room:count} de {clients} al alcance de un candidato. Un plan de ese tamaño cumple la regla dejando gente fuera de alcance. Aumente el máximo o abra más centros.</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/refusal.py</name>
  <message>
   <source>The search reached the time limit.</source>
   <extracomment>core/analyses/refusal.py</extracomment>
   <translation>La búsqueda llegó al límite de tiempo.</translation>
  </message>
  <message>
   <source>The search was stopped.</source>
   <extracomment>core/analyses/refusal.py</extracomment>
   <translation>La búsqueda se detuvo.</translation>
  </message>
  <message>
   <source>allow more time (TIME_LIMIT)</source>
   <extracomment>core/analyses/refusal.py</extracomment>
   <translation>dar más tiempo (TIME_LIMIT)</translation>
  </message>
  <message>
   <source>let the search run on</source>
   <extracomment>core/analyses/refusal.py</extracomment>
   <translation>dejar que siga la búsqueda</translation>
  </message>
  <message>
   <source>A smaller change may work too.</source>
   <extracomment>core/analyses/refusal.py refusal</extracomment>
   <translation>Quizá baste un cambio menor.</translation>
  </message>
  <message>
   <source>This ends that conflict, though other rules may need easing too: {ways:,or}.</source>
   <extracomment>core/analyses/refusal.py refusal; {ways} is [as_notice(each.words) for each in easings]</extracomment>
   <translation>Esto resuelve ese conflicto, aunque quizá haya que relajar también otras reglas: {ways:,or}.</translation>
  </message>
  <message numerus="yes">
   <source>This gives a plan, with all the other rules as they are: {ways:;}.</source>
   <comment>Any one of these gives a plan, with all the other rules as they are: {ways:;}.</comment>
   <extracomment>core/analyses/refusal.py _cures; {n} is len(ways)</extracomment>
   <translation>
    <numerusform>Este cambio da un plan, sin tocar las demás reglas: {ways:;}.</numerusform>
    <numerusform>Cualquiera de estos cambios da un plan, sin tocar las demás reglas: {ways:;}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>This gives a plan: {ways:;}.</source>
   <comment>Any one of these gives a plan: {ways:;}.</comment>
   <extracomment>core/analyses/refusal.py _cures; {n} is len(ways)</extracomment>
   <translation>
    <numerusform>Este cambio da un plan: {ways:;}.</numerusform>
    <numerusform>Cualquiera de estos cambios da un plan: {ways:;}.</numerusform>
   </translation>
  </message>
  <message>
   <source>The most sites that can be opened is {most:count}.</source>
   <extracomment>core/analyses/refusal.py _too_many_sites</extracomment>
   <translation>El máximo de centros que se pueden abrir es {most:count}.</translation>
  </message>
  <message>
   <source>The largest valid plan found has {sites}.</source>
   <extracomment>core/analyses/refusal.py _too_many_sites; {sites} is sites.size_of(failure.largest)</extracomment>
   <translation>El mayor plan válido encontrado tiene {sites}.</translation>
  </message>
  <message numerus="yes">
   <source>No plan with {sites} can keep this rule: {needs:;}.</source>
   <comment>No plan with {sites} can keep these rules together: {needs:;}.</comment>
   <extracomment>core/analyses/refusal.py _finding</extracomment>
   <translation>
    <numerusform>Ningún plan con {sites} puede cumplir esta regla: {needs:;}.</numerusform>
    <numerusform>Ningún plan con {sites} puede cumplir estas reglas a la vez: {needs:;}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>No plan can keep this rule: {needs:;}.</source>
   <comment>No plan can keep these rules together: {needs:;}.</comment>
   <extracomment>core/analyses/refusal.py _finding</extracomment>
   <translation>
    <numerusform>Ningún plan puede cumplir esta regla: {needs:;}.</numerusform>
    <numerusform>Ningún plan puede cumplir estas reglas a la vez: {needs:;}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>No plan with {sites} was found that keeps this rule: {needs:;}.</source>
   <comment>No plan with {sites} was found that keeps these rules: {needs:;}.</comment>
   <extracomment>core/analyses/refusal.py _finding</extracomment>
   <translation>
    <numerusform>No se encontró ningún plan con {sites} que cumpla esta regla: {needs:;}.</numerusform>
    <numerusform>No se encontró ningún plan con {sites} que cumpla estas reglas: {needs:;}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>No plan was found that keeps this rule: {needs:;}.</source>
   <comment>No plan was found that keeps these rules: {needs:;}.</comment>
   <extracomment>core/analyses/refusal.py _finding</extracomment>
   <translation>
    <numerusform>No se encontró ningún plan que cumpla esta regla: {needs:;}.</numerusform>
    <numerusform>No se encontró ningún plan que cumpla estas reglas: {needs:;}.</numerusform>
   </translation>
  </message>
  <message>
   <source>This is proven.</source>
   <extracomment>core/analyses/refusal.py _finding</extracomment>
   <translation>Está demostrado.</translation>
  </message>
  <message>
   <source>It is not proven that none exists.</source>
   <extracomment>core/analyses/refusal.py _finding</extracomment>
   <translation>No está demostrado que no exista.</translation>
  </message>
  <message numerus="yes">
   <source>{n} site required (REQUIRED)</source>
   <comment>{n} sites required (REQUIRED)</comment>
   <extracomment>core/analyses/refusal.py _pins; {n} is required</extracomment>
   <translation>
    <numerusform>{n} centro obligatorio (REQUIRED)</numerusform>
    <numerusform>{n} centros obligatorios (REQUIRED)</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} site ruled out (EXCLUDED)</source>
   <comment>{n} sites ruled out (EXCLUDED)</comment>
   <extracomment>core/analyses/refusal.py _pins; {n} is excluded</extracomment>
   <translation>
    <numerusform>{n} centro descartado (EXCLUDED)</numerusform>
    <numerusform>{n} centros descartados (EXCLUDED)</numerusform>
   </translation>
  </message>
  <message>
   <source>That is with {pins:and}.</source>
   <extracomment>core/analyses/refusal.py _pins; {pins} is given</extracomment>
   <translation>Eso es con {pins:and}.</translation>
  </message>
  <message>
   <source>add candidate sites</source>
   <extracomment>core/analyses/refusal.py _advice; core/tools/classic/messages.py explain</extracomment>
   <translation>añadir centros candidatos</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/tradeoff/explore.py</name>
  <message>
   <source>Coverage falls from {before:percent} with {sites} to {after:percent} with {n}. Each plan is chosen afresh, not by adding to the last.</source>
   <extracomment>core/analyses/tradeoff/explore.py Tradeoff.coverage_falls; {before} is fewer.coverage; {sites} is nouns.sites(fewer.facilities); {after} is more.coverage; {n} is more.facilities</extracomment>
   <translation>La cobertura baja del {before:percent} con {sites} al {after:percent} con {n}. Cada plan se elige de nuevo, no ampliando el anterior.</translation>
  </message>
  <message>
   <source>The aim counts the length of trips and not who is in reach.</source>
   <extracomment>core/analyses/tradeoff/explore.py Tradeoff.coverage_falls</extracomment>
   <translation>El objetivo cuenta la longitud de los viajes, no quién queda al alcance.</translation>
  </message>
  <message>
   <source>The aim gives up some coverage for accessibility.</source>
   <extracomment>core/analyses/tradeoff/explore.py Tradeoff.coverage_falls</extracomment>
   <translation>El objetivo cede algo de cobertura a cambio de accesibilidad.</translation>
  </message>
  <message>
   <source>A minimum workload can also force sites to move so that more of them fit.</source>
   <extracomment>core/analyses/tradeoff/explore.py Tradeoff.coverage_falls</extracomment>
   <translation>Una carga mínima también puede obligar a trasladar centros para que quepan más.</translation>
  </message>
  <message>
   <source>The larger plan is also not proven to be the best.</source>
   <extracomment>core/analyses/tradeoff/explore.py Tradeoff.coverage_falls</extracomment>
   <translation>Tampoco está demostrado que el plan mayor sea el mejor.</translation>
  </message>
  <message>
   <source>Moving one site, then more</source>
   <extracomment>core/analyses/tradeoff/explore.py explore</extracomment>
   <translation>Trasladando un centro, y luego más</translation>
  </message>
  <message>
   <source>Weighing accessibility against coverage</source>
   <extracomment>core/analyses/tradeoff/explore.py explore</extracomment>
   <translation>Sopesando accesibilidad y cobertura</translation>
  </message>
  <message>
   <source>Trying other numbers of sites</source>
   <extracomment>core/analyses/tradeoff/explore.py explore</extracomment>
   <translation>Probando otros números de centros</translation>
  </message>
  <message>
   <source>Finding the fewest sites that match today</source>
   <extracomment>core/analyses/tradeoff/explore.py explore</extracomment>
   <translation>Buscando el mínimo de centros que iguala la situación actual</translation>
  </message>
  <message>
   <source>With {moves}: {refusal}</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer.moves; {moves} is nouns.moves(number); {refusal} is error.notice</extracomment>
   <translation>Con {moves}: {refusal}</translation>
  </message>
  <message numerus="yes">
   <source>The curve of moves lacks {n} plan.</source>
   <comment>The curve of moves lacks {n} plans.</comment>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer.moves; {n} is len(missing)</extracomment>
   <translation>
    <numerusform>A la curva de traslados le falta {n} plan.</numerusform>
    <numerusform>A la curva de traslados le faltan {n} planes.</numerusform>
   </translation>
  </message>
  <message>
   <source>The curve ends at {sites}.</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer.curve; {sites} is nouns.sites(max(plans))</extracomment>
   <translation>La curva termina en {sites}.</translation>
  </message>
  <message>
   <source>No plan that keeps the rules was found for these numbers of sites: {numbers}.</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer.curve; {numbers} is missing</extracomment>
   <translation>No se encontró un plan que cumpla las reglas con estos números de centros: {numbers}.</translation>
  </message>
  <message>
   <source>long ones counting for more</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer._goal</extracomment>
   <translation>más peso para los largos</translation>
  </message>
  <message>
   <source>each area weighed by its priority</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer._goal</extracomment>
   <translation>cada área ponderada por su prioridad</translation>
  </message>
  <message>
   <source>no trip counting as over {cap} {unit}</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer._goal; {cap} is planning.cap_in_words; {unit} is planning.ground.costs.unit</extracomment>
   <translation>un tope de {cap} {unit} por viaje</translation>
  </message>
  <message>
   <source>today's mean trip</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer._goal</extracomment>
   <translation>el viaje medio actual</translation>
  </message>
  <message>
   <source>today's trips</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer._goal</extracomment>
   <translation>los viajes actuales</translation>
  </message>
  <message>
   <source>{goal} (with {terms:,and})</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer._goal</extracomment>
   <translation>{goal} (con {terms:,and})</translation>
  </message>
  <message>
   <source>The run was stopped early, so some plans may be missing.</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer.warn_if_cut_short</extracomment>
   <translation>La ejecución se detuvo antes de tiempo, así que pueden faltar planes.</translation>
  </message>
  <message>
   <source>The time limit cut the search short, so some plans may be missing or not the best, and another run may give others. Raise TIME_LIMIT to let it finish.</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer.warn_if_cut_short</extracomment>
   <translation>El límite de tiempo cortó la búsqueda: algunos planes pueden faltar o no ser los mejores, y otra ejecución puede dar otros. Aumente TIME_LIMIT para que termine.</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/tradeoff/scores.py</name>
  <message>
   <source>both today's mean accessibility and coverage</source>
   <extracomment>core/analyses/tradeoff/scores.py Match</extracomment>
   <translation>tanto la accesibilidad media como la cobertura actuales</translation>
  </message>
  <message>
   <source>No plan that keeps the rules matches {goal}.</source>
   <extracomment>core/analyses/tradeoff/scores.py Match.statement; {goal} is self.goal</extracomment>
   <translation>Ningún plan que cumpla las reglas iguala {goal}.</translation>
  </message>
  <message>
   <source>No plan that keeps the rules and matches {goal} was found, though one may exist.</source>
   <extracomment>core/analyses/tradeoff/scores.py Match.statement; {goal} is self.goal</extracomment>
   <translation>No se encontró un plan que cumpla las reglas e iguale {goal}, aunque puede existir.</translation>
  </message>
  <message>
   <source>{sites} can match {goal}, and no fewer can while keeping the rules.</source>
   <extracomment>core/analyses/tradeoff/scores.py Match.statement</extracomment>
   <translation>Con {sites} es posible igualar {goal}, y con menos no, si se cumplen las reglas.</translation>
  </message>
  <message>
   <source>{sites} can match {goal}. Fewer may do, but not fewer than {n}.</source>
   <extracomment>core/analyses/tradeoff/scores.py Match.statement; {n} is self.at_least</extracomment>
   <translation>Con {sites} es posible igualar {goal}. Quizá basten menos, pero no menos de {n}.</translation>
  </message>
  <message>
   <source>{sites} can match {goal}. Fewer may do.</source>
   <extracomment>core/analyses/tradeoff/scores.py Match.statement</extracomment>
   <translation>Con {sites} es posible igualar {goal}. Quizá basten menos.</translation>
  </message>
 </context>
 <context>
  <name>core/base/checks.py</name>
  <message>
   <source>{what} is {value:g}. Enter a finite number that is zero or more.</source>
   <extracomment>core/base/checks.py require_number</extracomment>
   <translation>{what}: el valor es {value:g}. Indique un número finito, de cero o más.</translation>
  </message>
  <message>
   <source>{what} is {value:g}. Enter a finite number that is above zero.</source>
   <extracomment>core/base/checks.py require_number</extracomment>
   <translation>{what}: el valor es {value:g}. Indique un número finito mayor que cero.</translation>
  </message>
 </context>
 <context>
  <name>core/base/dates.py</name>
  <message>
   <source>January</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>enero</translation>
  </message>
  <message>
   <source>February</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>febrero</translation>
  </message>
  <message>
   <source>March</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>marzo</translation>
  </message>
  <message>
   <source>April</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>abril</translation>
  </message>
  <message>
   <source>May</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>mayo</translation>
  </message>
  <message>
   <source>June</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>junio</translation>
  </message>
  <message>
   <source>July</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>julio</translation>
  </message>
  <message>
   <source>August</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>agosto</translation>
  </message>
  <message>
   <source>September</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>septiembre</translation>
  </message>
  <message>
   <source>October</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>octubre</translation>
  </message>
  <message>
   <source>November</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>noviembre</translation>
  </message>
  <message>
   <source>December</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>diciembre</translation>
  </message>
  <message>
   <source>{day:d} {month} {year:d}</source>
   <extracomment>core/base/dates.py long_date; {day} is day.day; {month} is _MONTHS[day.month - 1]; {year} is day.year</extracomment>
   <translation>{day:d} de {month} de {year:d}</translation>
  </message>
 </context>
 <context>
  <name>core/base/errors.py</name>
  <message>
   <source>The plan failed its final check against the model's formulas, so it was discarded. This is a fault in CareSites: please report it. Another seed (SEED) or solver (SOLVER) may avoid it.</source>
   <extracomment>core/base/errors.py FailedCheck.__init__</extracomment>
   <translation>El plan no superó la comprobación final con las fórmulas del modelo y se desechó. Es un error de CareSites: notifíquelo, por favor. Otra semilla (SEED) u otro optimizador (SOLVER) puede evitarlo.</translation>
  </message>
  <message>
   <source>Cancelled. Nothing was written.</source>
   <extracomment>core/base/errors.py Cancelled.__init__</extracomment>
   <translation>Cancelado. No se escribió nada.</translation>
  </message>
 </context>
 <context>
  <name>core/base/libraries.py</name>
  <message>
   <source>Install the latest QGIS from qgis.org, which brings its own. Some earlier downloads for macOS lack SciPy, and that of QGIS 4.0.0 has one that does not load on Apple silicon.</source>
   <extracomment>core/base/libraries.py</extracomment>
   <translation>Instale el último QGIS desde qgis.org, que ya lo incluye. Algunas descargas anteriores para macOS no traen SciPy, y la de QGIS 4.0.0 trae uno que no se carga en los procesadores de Apple.</translation>
  </message>
  <message>
   <source>If you added NumPy or SciPy with pip, first remove that copy, which hides the one that suits QGIS.</source>
   <extracomment>core/base/libraries.py</extracomment>
   <translation>Si añadió NumPy o SciPy con pip, quite antes esa copia, que oculta la adecuada para QGIS.</translation>
  </message>
  <message>
   <source>Open OSGeo4W Setup from the Start menu, choose Advanced Install, install or reinstall {package}, and restart QGIS. Or install QGIS again from qgis.org.</source>
   <extracomment>core/base/libraries.py _advice</extracomment>
   <translation>Abra OSGeo4W Setup en el menú Inicio, elija la instalación avanzada, instale o reinstale {package} y reinicie QGIS. O instale QGIS de nuevo desde qgis.org.</translation>
  </message>
  <message>
   <source>Install or reinstall {package} with the package manager that installed QGIS, such as apt, and restart QGIS.</source>
   <extracomment>core/base/libraries.py _advice</extracomment>
   <translation>Instale o reinstale {package} con el gestor de paquetes que instaló QGIS, como apt, y reinicie QGIS.</translation>
  </message>
  <message>
   <source>CareSites needs {library}, which this QGIS lacks.</source>
   <extracomment>core/base/libraries.py _advice</extracomment>
   <translation>CareSites necesita {library}, que falta en este QGIS.</translation>
  </message>
  <message>
   <source>CareSites needs {library}, which does not load in this QGIS.</source>
   <extracomment>core/base/libraries.py _advice</extracomment>
   <translation>CareSites necesita {library}, que no se carga en este QGIS.</translation>
  </message>
 </context>
 <context>
  <name>core/base/limits.py</name>
  <message>
   <source>Use a smaller catchment or cut-off, fewer sites or larger areas, or plan one region at a time.</source>
   <extracomment>core/base/limits.py</extracomment>
   <translation>Use un radio de captación o un valor de corte menor, menos centros o áreas más grandes, o planifique región por región.</translation>
  </message>
  <message>
   <source>The computer ran out of memory. Use a smaller catchment, fewer sites or larger areas.</source>
   <extracomment>core/base/limits.py</extracomment>
   <translation>La computadora se quedó sin memoria. Use un radio de captación menor, menos centros o áreas más grandes.</translation>
  </message>
  <message>
   <source>{what} would need about {needed:,.1f} GB of memory, and {usable:,.1f} GB can be used on this computer.</source>
   <extracomment>core/base/limits.py require_memory; {what} is as_notice(what); {needed} is needed_bytes / 1000000000.0; {usable} is usable / 1000000000.0</extracomment>
   <translation>{what}: harían falta unos {needed:,.1f} GB de memoria, y en esta computadora se pueden usar {usable:,.1f} GB.</translation>
  </message>
  <message>
   <source>About {pairs:count} trips</source>
   <extracomment>core/base/limits.py require_pairs; core/travel/forecast.py require_room; {pairs} is _rounded(area_pairs + site_pairs)</extracomment>
   <translation>Unos {pairs:count} viajes</translation>
  </message>
  <message>
   <source>CARESITES_MEMORY_GB is "{setting}". Set it to a number, such as 8.</source>
   <extracomment>core/base/limits.py usable_bytes</extracomment>
   <translation>CARESITES_MEMORY_GB es «{setting}». Asígnele un número, como 8.</translation>
  </message>
 </context>
 <context>
  <name>core/base/notice.py</name>
  <message numerus="yes">
   <source>{names} and {n} more</source>
   <comment>{names} and {n} more</comment>
   <extracomment>core/base/notice.py quoted; {names} is shown; {n} is len(names) - most</extracomment>
   <translation>
    <numerusform>{names} y {n} más</numerusform>
    <numerusform>{names} y {n} más</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} site</source>
   <comment>{n} sites</comment>
   <extracomment>core/base/notice.py sites; gis/outputs/candidates.py candidates_table; {n} is len(chosen)</extracomment>
   <translation>
    <numerusform>{n} centro</numerusform>
    <numerusform>{n} centros</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} area</source>
   <comment>{n} areas</comment>
   <extracomment>core/base/notice.py areas</extracomment>
   <translation>
    <numerusform>{n} área</numerusform>
    <numerusform>{n} áreas</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} client</source>
   <comment>{n} clients</comment>
   <extracomment>core/base/notice.py clients</extracomment>
   <translation>
    <numerusform>{n} usuario</numerusform>
    <numerusform>{n} usuarios</numerusform>
   </translation>
  </message>
  <message>
   <source>{cost:amount} {unit}</source>
   <extracomment>core/base/notice.py trip</extracomment>
   <translation>{cost:amount} {unit}</translation>
  </message>
  <message>
   <source>{others} and {last}</source>
   <extracomment>core/base/notice.py _listed</extracomment>
   <translation>{others} y {last}</translation>
  </message>
  <message>
   <source>{others} or {last}</source>
   <extracomment>core/base/notice.py _listed</extracomment>
   <translation>{others} o {last}</translation>
  </message>
  <message>
   <source>{others}, and {last}</source>
   <extracomment>core/base/notice.py _listed</extracomment>
   <translation>{others}, y {last}</translation>
  </message>
  <message>
   <source>{others}, or {last}</source>
   <extracomment>core/base/notice.py _listed</extracomment>
   <translation>{others}, o {last}</translation>
  </message>
  <message>
   <source>minutes</source>
   <extracomment>core/base/notice.py; ui/form/outline.py unit_of</extracomment>
   <translation>minutos</translation>
  </message>
  <message>
   <source>hours</source>
   <extracomment>core/base/notice.py</extracomment>
   <translation>horas</translation>
  </message>
  <message>
   <source>seconds</source>
   <extracomment>core/base/notice.py</extracomment>
   <translation>segundos</translation>
  </message>
  <message>
   <source>km</source>
   <extracomment>core/base/notice.py; ui/form/outline.py unit_of</extracomment>
   <translation>km</translation>
  </message>
  <message>
   <source>metres</source>
   <extracomment>core/base/notice.py</extracomment>
   <translation>metros</translation>
  </message>
  <message>
   <source>miles</source>
   <extracomment>core/base/notice.py</extracomment>
   <translation>millas</translation>
  </message>
  <message>
   <source>cost units</source>
   <extracomment>core/base/notice.py</extracomment>
   <translation>unidades de viaje</translation>
  </message>
  <message>
   <source>seconds or metres</source>
   <extracomment>core/base/notice.py</extracomment>
   <translation>segundos o metros</translation>
  </message>
 </context>
 <context>
  <name>core/base/nouns.py</name>
  <message numerus="yes">
   <source>{n} road</source>
   <comment>{n} roads</comment>
   <extracomment>core/base/nouns.py roads</extracomment>
   <translation>
    <numerusform>{n} vía</numerusform>
    <numerusform>{n} vías</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} place</source>
   <comment>{n} places</comment>
   <extracomment>core/base/nouns.py places</extracomment>
   <translation>
    <numerusform>{n} lugar</numerusform>
    <numerusform>{n} lugares</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} visit</source>
   <comment>{n} visits</comment>
   <extracomment>core/base/nouns.py visits</extracomment>
   <translation>
    <numerusform>{n} visita</numerusform>
    <numerusform>{n} visitas</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} element</source>
   <comment>{n} elements</comment>
   <extracomment>core/base/nouns.py elements</extracomment>
   <translation>
    <numerusform>{n} elemento</numerusform>
    <numerusform>{n} elementos</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} request</source>
   <comment>{n} requests</comment>
   <extracomment>core/base/nouns.py requests</extracomment>
   <translation>
    <numerusform>{n} solicitud</numerusform>
    <numerusform>{n} solicitudes</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} minute</source>
   <comment>{n} minutes</comment>
   <extracomment>core/base/nouns.py minutes</extracomment>
   <translation>
    <numerusform>{n} minuto</numerusform>
    <numerusform>{n} minutos</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} move</source>
   <comment>{n} moves</comment>
   <extracomment>core/base/nouns.py moves; ui/scenarios/wording.py option_size; {n} is option.moves</extracomment>
   <translation>
    <numerusform>{n} traslado</numerusform>
    <numerusform>{n} traslados</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} road segment</source>
   <comment>{n} road segments</comment>
   <extracomment>core/base/nouns.py segments</extracomment>
   <translation>
    <numerusform>{n} tramo de vía</numerusform>
    <numerusform>{n} tramos de vía</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} fixed site</source>
   <comment>{n} fixed sites</comment>
   <extracomment>core/base/nouns.py fixed_sites</extracomment>
   <translation>
    <numerusform>{n} centro fijo</numerusform>
    <numerusform>{n} centros fijos</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} mobile stop</source>
   <comment>{n} mobile stops</comment>
   <extracomment>core/base/nouns.py stops; core/presenting/story.py site_counts; {n} is stops.sum()</extracomment>
   <translation>
    <numerusform>{n} parada móvil</numerusform>
    <numerusform>{n} paradas móviles</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/base/templates.py</name>
  <message>
   <source>“{label}”</source>
   <extracomment>core/base/templates.py with_labels</extracomment>
   <translation>«{label}»</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/budget.py</name>
  <message>
   <source>the new sites may cost at most {budget}</source>
   <extracomment>core/constraints/budget.py Budget.__init__; {budget} is words.money(budget)</extracomment>
   <translation>los centros nuevos pueden costar como máximo {budget}</translation>
  </message>
  <message>
   <source>raise the budget (BUDGET)</source>
   <extracomment>core/constraints/budget.py Budget.__init__; core/constraints/budget.py BudgetWithMachines.__init__</extracomment>
   <translation>aumentar el presupuesto (BUDGET)</translation>
  </message>
  <message>
   <source>the new sites and machines may cost at most {budget}</source>
   <extracomment>core/constraints/budget.py BudgetWithMachines.__init__; {budget} is words.money(budget)</extracomment>
   <translation>los centros y equipos nuevos pueden costar como máximo {budget}</translation>
  </message>
  <message>
   <source>raise the budget to {budget} (BUDGET)</source>
   <extracomment>core/constraints/budget.py _raised; {budget} is words.money(budget)</extracomment>
   <translation>aumentar el presupuesto a {budget} (BUDGET)</translation>
  </message>
  <message>
   <source>Budget</source>
   <extracomment>core/constraints/budget.py</extracomment>
   <translation>Presupuesto</translation>
  </message>
  <message>
   <source>The most to spend on new sites (SITE_COST) and on any machines, in the unit of their costs.</source>
   <extracomment>core/constraints/budget.py</extracomment>
   <translation>El gasto máximo en centros nuevos (SITE_COST) y en equipos, en la unidad de sus costos.</translation>
  </message>
  <message>
   <source>Cost of opening each site</source>
   <extracomment>core/constraints/budget.py</extracomment>
   <translation>Costo de abrir cada centro</translation>
  </message>
  <message>
   <source>A field of costs, in any currency. Sites that are open today cost nothing.</source>
   <extracomment>core/constraints/budget.py</extracomment>
   <translation>Un campo de costos, en cualquier moneda. Los centros abiertos hoy no cuestan nada.</translation>
  </message>
  <message>
   <source>A budget</source>
   <extracomment>core/constraints/budget.py</extracomment>
   <translation>Un presupuesto</translation>
  </message>
  <message>
   <source>A budget (BUDGET) needs the cost of each site. Choose its field (SITE_COST).</source>
   <extracomment>core/constraints/budget.py</extracomment>
   <translation>Un presupuesto (BUDGET) requiere el costo de cada centro. Elija su campo (SITE_COST).</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/declaration.py</name>
  <message>
   <source>In minutes or km.</source>
   <extracomment>core/constraints/declaration.py Unit</extracomment>
   <translation>En minutos o km.</translation>
  </message>
  <message>
   <source>In clients.</source>
   <extracomment>core/constraints/declaration.py Unit</extracomment>
   <translation>En usuarios.</translation>
  </message>
  <message>
   <source>No unit.</source>
   <extracomment>core/constraints/declaration.py Unit</extracomment>
   <translation>Sin unidad.</translation>
  </message>
  <message>
   <source>Enter a share from 0 to 1, such as 0.9 for 90%.</source>
   <extracomment>core/constraints/declaration.py Setting.check</extracomment>
   <translation>Indique una proporción de 0 a 1, como 0,9 para el 90 %.</translation>
  </message>
  <message>
   <source>Enter a whole number from 0 to {last}.</source>
   <extracomment>core/constraints/declaration.py Setting.check; {last} is len(self.options) - 1</extracomment>
   <translation>Indique un número entero de 0 a {last}.</translation>
  </message>
  <message>
   <source>Enter a finite number that is above zero.</source>
   <extracomment>core/constraints/declaration.py Setting.check</extracomment>
   <translation>Indique un número finito mayor que cero.</translation>
  </message>
  <message>
   <source>Enter a finite number that is zero or more.</source>
   <extracomment>core/constraints/declaration.py Setting.check</extracomment>
   <translation>Indique un número finito, de cero o más.</translation>
  </message>
  <message>
   <source>"{label}" ({parameter}) is {value:g}. {remedy}</source>
   <extracomment>core/constraints/declaration.py Setting.check</extracomment>
   <translation>«{label}» ({parameter}) es {value:g}. {remedy}</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/differs.py</name>
  <message>
   <source>the plan must differ from the earlier options</source>
   <extracomment>core/constraints/differs.py Differs</extracomment>
   <translation>el plan debe diferir de las opciones anteriores</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/keep_in_reach.py</name>
  <message>
   <source>let some clients drop out of reach (KEEP_IN_REACH)</source>
   <extracomment>core/constraints/keep_in_reach.py KeepInReach.__init__</extracomment>
   <translation>permitir que algunos usuarios queden fuera de alcance (KEEP_IN_REACH)</translation>
  </message>
  <message>
   <source>no one may drop out of reach</source>
   <extracomment>core/constraints/keep_in_reach.py KeepInReach.__init__</extracomment>
   <translation>nadie puede pasar a estar fuera de alcance</translation>
  </message>
  <message>
   <source>Let no one drop out of reach</source>
   <extracomment>core/constraints/keep_in_reach.py; core/plans/concerns.py _lose_reach</extracomment>
   <translation>Evitar que alguien pase a estar fuera de alcance</translation>
  </message>
  <message>
   <source>No area that has a site within the catchment today is left without one.</source>
   <extracomment>core/constraints/keep_in_reach.py</extracomment>
   <translation>Ningún área que hoy tenga un centro dentro del radio de captación se queda sin ninguno.</translation>
  </message>
  <message>
   <source>No one drops out of reach</source>
   <extracomment>core/constraints/keep_in_reach.py</extracomment>
   <translation>Nadie pasa a estar fuera de alcance</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/keep_zones.py</name>
  <message>
   <source>no zone may lose its last site, which takes {sites} in all</source>
   <extracomment>core/constraints/keep_zones.py KeepZones.__init__; {sites} is sites(self._least.sum())</extracomment>
   <translation>ninguna zona puede perder su último centro, lo que exige {sites} en total</translation>
  </message>
  <message>
   <source>let a zone lose its last site (KEEP_ZONES)</source>
   <extracomment>core/constraints/keep_zones.py KeepZones.__init__</extracomment>
   <translation>permitir que una zona pierda su último centro (KEEP_ZONES)</translation>
  </message>
  <message>
   <source>Let no zone lose its last site</source>
   <extracomment>core/constraints/keep_zones.py</extracomment>
   <translation>Evitar que una zona pierda su último centro</translation>
  </message>
  <message>
   <source>Each zone that has a site today still has one, though it may be another.</source>
   <extracomment>core/constraints/keep_zones.py</extracomment>
   <translation>Cada zona que hoy tiene un centro sigue teniendo uno, aunque sea otro.</translation>
  </message>
  <message>
   <source>No zone loses its last site</source>
   <extracomment>core/constraints/keep_zones.py</extracomment>
   <translation>Ninguna zona pierde su último centro</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/max_closures.py</name>
  <message>
   <source>at most {n} of today's sites may close</source>
   <extracomment>core/constraints/max_closures.py MaxClosures.__init__; {n} is most</extracomment>
   <translation>se puede cerrar como máximo {n} de los centros actuales</translation>
  </message>
  <message>
   <source>all of today's sites must stay open</source>
   <extracomment>core/constraints/max_closures.py MaxClosures.__init__</extracomment>
   <translation>todos los centros actuales deben seguir abiertos</translation>
  </message>
  <message>
   <source>allow more closures (MAX_CLOSURES)</source>
   <extracomment>core/constraints/max_closures.py MaxClosures.__init__</extracomment>
   <translation>permitir más cierres (MAX_CLOSURES)</translation>
  </message>
  <message>
   <source>let at least {n} of today's sites close (MAX_CLOSURES)</source>
   <extracomment>core/constraints/max_closures.py MaxClosures.dials; {n} is most</extracomment>
   <translation>permitir el cierre de al menos {n} de los centros actuales (MAX_CLOSURES)</translation>
  </message>
  <message>
   <source>Most of today's sites that may close</source>
   <extracomment>core/constraints/max_closures.py</extracomment>
   <translation>Máximo de centros actuales que pueden cerrar</translation>
  </message>
  <message>
   <source>In sites. 0 keeps them all. Empty lets any close. It needs the sites open today (EXISTING).</source>
   <extracomment>core/constraints/max_closures.py</extracomment>
   <translation>En centros. Con 0 se mantienen todos. Si queda vacío, puede cerrar cualquiera. Requiere los centros abiertos hoy (EXISTING).</translation>
  </message>
  <message>
   <source>A limit on closures</source>
   <extracomment>core/constraints/max_closures.py</extracomment>
   <translation>Un límite de cierres</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/max_extra_trip.py</name>
  <message>
   <source>no one's trip may grow by more than {extra} {unit}</source>
   <extracomment>core/constraints/max_extra_trip.py MaxExtraTrip.__init__</extracomment>
   <translation>ningún viaje puede alargarse más de {extra} {unit}</translation>
  </message>
  <message>
   <source>no one's trip may grow</source>
   <extracomment>core/constraints/max_extra_trip.py MaxExtraTrip.__init__</extracomment>
   <translation>ningún viaje puede alargarse</translation>
  </message>
  <message>
   <source>allow longer trips (MAX_EXTRA_TRIP)</source>
   <extracomment>core/constraints/max_extra_trip.py MaxExtraTrip.__init__</extracomment>
   <translation>permitir viajes más largos (MAX_EXTRA_TRIP)</translation>
  </message>
  <message>
   <source>allow trips up to {extra} {unit} longer (MAX_EXTRA_TRIP)</source>
   <extracomment>core/constraints/max_extra_trip.py MaxExtraTrip.dials; {unit} is self._unit</extracomment>
   <translation>permitir que los viajes se alarguen hasta {extra} {unit} (MAX_EXTRA_TRIP)</translation>
  </message>
  <message>
   <source>The trips end at {horizon} {unit}, so the rule on longer trips (MAX_EXTRA_TRIP) cannot be judged exactly for {clients}. Give a table with longer trips.</source>
   <extracomment>core/constraints/max_extra_trip.py _build; {horizon} is costs.horizon; {unit} is costs.unit; {clients} is notice.clients(unknown)</extracomment>
   <translation>Los viajes terminan en {horizon} {unit}, así que la regla sobre viajes más largos (MAX_EXTRA_TRIP) no se puede comprobar con exactitud para {clients}. Use una tabla con viajes más largos.</translation>
  </message>
  <message>
   <source>The rule on longer trips (MAX_EXTRA_TRIP) needs travel past the catchment, which the routing service did not give. Raise its cap on requests, or clear that rule.</source>
   <extracomment>core/constraints/max_extra_trip.py</extracomment>
   <translation>La regla sobre viajes más largos (MAX_EXTRA_TRIP) necesita viajes más allá del radio de captación, que el servicio de rutas no dio. Aumente su tope de solicitudes o quite esa regla.</translation>
  </message>
  <message>
   <source>Most that a trip may lengthen</source>
   <extracomment>core/constraints/max_extra_trip.py</extracomment>
   <translation>Máximo que puede alargarse un viaje</translation>
  </message>
  <message>
   <source>Nobody's trip to the nearest site grows by more than this from today's.</source>
   <extracomment>core/constraints/max_extra_trip.py</extracomment>
   <translation>Nadie ve alargarse más que esto su viaje actual al centro más cercano.</translation>
  </message>
  <message>
   <source>No trip gets much longer</source>
   <extracomment>core/constraints/max_extra_trip.py</extracomment>
   <translation>Ningún viaje se alarga mucho</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/max_units.py</name>
  <message numerus="yes">
   <source>the sites may need at most {n} machine, for {capacity} clients</source>
   <comment>the sites may need at most {n} machines, each for {capacity} clients</comment>
   <extracomment>core/constraints/max_units.py MaxUnits.__init__; {n} is most; {capacity} is machines.capacity</extracomment>
   <translation>
    <numerusform>los centros pueden necesitar como máximo {n} equipo, para {capacity} usuarios</numerusform>
    <numerusform>los centros pueden necesitar como máximo {n} equipos, cada uno para {capacity} usuarios</numerusform>
   </translation>
  </message>
  <message>
   <source>allow more machines (MAX_UNITS)</source>
   <extracomment>core/constraints/max_units.py MaxUnits.__init__</extracomment>
   <translation>permitir más equipos (MAX_UNITS)</translation>
  </message>
  <message numerus="yes">
   <source>allow {n} machine (MAX_UNITS)</source>
   <comment>allow {n} machines (MAX_UNITS)</comment>
   <extracomment>core/constraints/max_units.py MaxUnits.dials; {n} is int(most)</extracomment>
   <translation>
    <numerusform>permitir {n} equipo (MAX_UNITS)</numerusform>
    <numerusform>permitir {n} equipos (MAX_UNITS)</numerusform>
   </translation>
  </message>
  <message>
   <source>To count machines, enter the clients that one machine serves (UNIT_CAPACITY).</source>
   <extracomment>core/constraints/max_units.py</extracomment>
   <translation>Para contar equipos, indique los usuarios que atiende un equipo (UNIT_CAPACITY).</translation>
  </message>
  <message>
   <source>Clients that one machine serves</source>
   <extracomment>core/constraints/max_units.py</extracomment>
   <translation>Usuarios que atiende un equipo</translation>
  </message>
  <message>
   <source>Each open site gets as many machines or teams as its workload needs, and at least one.</source>
   <extracomment>core/constraints/max_units.py</extracomment>
   <translation>Cada centro abierto recibe los equipos (aparatos o personal) que exija su carga, y al menos uno.</translation>
  </message>
  <message>
   <source>Machines at each site today</source>
   <extracomment>core/constraints/max_units.py</extracomment>
   <translation>Equipos de cada centro hoy</translation>
  </message>
  <message>
   <source>A field of whole numbers. Empty is what today's workloads need.</source>
   <extracomment>core/constraints/max_units.py</extracomment>
   <translation>Un campo de números enteros. Si queda vacío, los que exigen las cargas actuales.</translation>
  </message>
  <message>
   <source>Cost of one more machine</source>
   <extracomment>core/constraints/max_units.py</extracomment>
   <translation>Costo de un equipo más</translation>
  </message>
  <message>
   <source>In the currency of the sites' costs. It counts towards the budget.</source>
   <extracomment>core/constraints/max_units.py</extracomment>
   <translation>En la moneda de los costos de los centros. Cuenta para el presupuesto.</translation>
  </message>
  <message>
   <source>Most machines in all</source>
   <extracomment>core/constraints/max_units.py</extracomment>
   <translation>Máximo de equipos en total</translation>
  </message>
  <message>
   <source>The open sites together may need at most this many. Empty sets no limit.</source>
   <extracomment>core/constraints/max_units.py</extracomment>
   <translation>Los centros abiertos no pueden necesitar más en total. Si queda vacío, no hay límite.</translation>
  </message>
  <message>
   <source>Machines</source>
   <extracomment>core/constraints/max_units.py; core/presenting/report/grids.py workloads; ui/pages/workloads.py workloads</extracomment>
   <translation>Equipos</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/max_workload.py</name>
  <message>
   <source>no site may have more than {clients}</source>
   <extracomment>core/constraints/max_workload.py MaxWorkload.__init__; {clients} is clients(most)</extracomment>
   <translation>ningún centro puede tener más de {clients}</translation>
  </message>
  <message>
   <source>no site may have more than {clients} for each unit of its size</source>
   <extracomment>core/constraints/max_workload.py MaxWorkload.__init__; {clients} is clients(most)</extracomment>
   <translation>ningún centro puede tener más de {clients} por unidad de tamaño</translation>
  </message>
  <message>
   <source>raise the maximum workload (MAX_WORKLOAD)</source>
   <extracomment>core/constraints/max_workload.py MaxWorkload.__init__</extracomment>
   <translation>aumentar la carga máxima (MAX_WORKLOAD)</translation>
  </message>
  <message>
   <source>raise the maximum workload to {most} (MAX_WORKLOAD)</source>
   <extracomment>core/constraints/max_workload.py MaxWorkload.dials</extracomment>
   <translation>aumentar la carga máxima a {most} (MAX_WORKLOAD)</translation>
  </message>
  <message>
   <source>Maximum workload of a site</source>
   <extracomment>core/constraints/max_workload.py</extracomment>
   <translation>Carga máxima de un centro</translation>
  </message>
  <message>
   <source>No open site expects more than this times its size. Empty sets no maximum.</source>
   <extracomment>core/constraints/max_workload.py</extracomment>
   <translation>Ningún centro abierto espera más que esto por su tamaño. Si queda vacío, no hay máximo.</translation>
  </message>
  <message>
   <source>A maximum workload</source>
   <extracomment>core/constraints/max_workload.py</extracomment>
   <translation>Una carga de trabajo máxima</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/min_per_zone.py</name>
  <message numerus="yes">
   <source>each zone must have a site if it can, which takes {sites} in all</source>
   <comment>each zone must have {n} sites or as many as it can, which takes {sites} in all</comment>
   <extracomment>core/constraints/min_per_zone.py MinPerZone.__init__; {n} is least; {sites} is sites(self._least.sum())</extracomment>
   <translation>
    <numerusform>cada zona debe tener un centro si es posible, lo que exige {sites} en total</numerusform>
    <numerusform>cada zona debe tener {n} centros o todos los posibles, lo que exige {sites} en total</numerusform>
   </translation>
  </message>
  <message>
   <source>ask for fewer sites in each zone (MIN_PER_ZONE)</source>
   <extracomment>core/constraints/min_per_zone.py MinPerZone.__init__</extracomment>
   <translation>pedir menos centros por zona (MIN_PER_ZONE)</translation>
  </message>
  <message>
   <source>let a zone go without a site (MIN_PER_ZONE)</source>
   <extracomment>core/constraints/min_per_zone.py _easing</extracomment>
   <translation>permitir zonas sin centro (MIN_PER_ZONE)</translation>
  </message>
  <message numerus="yes">
   <source>ask for {n} site in each zone (MIN_PER_ZONE)</source>
   <comment>ask for {n} sites in each zone (MIN_PER_ZONE)</comment>
   <extracomment>core/constraints/min_per_zone.py _easing; {n} is least</extracomment>
   <translation>
    <numerusform>pedir {n} centro por zona (MIN_PER_ZONE)</numerusform>
    <numerusform>pedir {n} centros por zona (MIN_PER_ZONE)</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} zone has too few sites that can open for the minimum of {least} (MIN_PER_ZONE): {names}. Add candidate sites there.</source>
   <comment>{n} zones have too few sites that can open for the minimum of {least} (MIN_PER_ZONE): {names}. Add candidate sites there.</comment>
   <extracomment>core/constraints/min_per_zone.py _build; {n} is len(short); {names} is quoted(short)</extracomment>
   <translation>
    <numerusform>{n} zona no tiene suficientes centros que puedan abrir para el mínimo de {least} (MIN_PER_ZONE): {names}. Añada allí centros candidatos.</numerusform>
    <numerusform>{n} zonas no tienen suficientes centros que puedan abrir para el mínimo de {least} (MIN_PER_ZONE): {names}. Añada allí centros candidatos.</numerusform>
   </translation>
  </message>
  <message>
   <source>Fewest sites in each zone</source>
   <extracomment>core/constraints/min_per_zone.py</extracomment>
   <translation>Mínimo de centros por zona</translation>
  </message>
  <message>
   <source>Each zone gets at least this many sites, or all that it has if those are fewer.</source>
   <extracomment>core/constraints/min_per_zone.py</extracomment>
   <translation>Cada zona recibe al menos estos centros, o todos los que tenga si son menos.</translation>
  </message>
  <message>
   <source>Sites in every zone</source>
   <extracomment>core/constraints/min_per_zone.py</extracomment>
   <translation>Centros en cada zona</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/min_spacing.py</name>
  <message>
   <source>a new site must be at least {spacing} {unit} from any other</source>
   <extracomment>core/constraints/min_spacing.py MinSpacing.__init__</extracomment>
   <translation>un centro nuevo debe estar al menos a {spacing} {unit} de cualquier otro</translation>
  </message>
  <message>
   <source>lower the spacing (MIN_SPACING)</source>
   <extracomment>core/constraints/min_spacing.py MinSpacing.__init__</extracomment>
   <translation>reducir la separación (MIN_SPACING)</translation>
  </message>
  <message>
   <source>lower the spacing to {spacing} {unit} (MIN_SPACING)</source>
   <extracomment>core/constraints/min_spacing.py MinSpacing.dials; {unit} is self._unit</extracomment>
   <translation>reducir la separación a {spacing} {unit} (MIN_SPACING)</translation>
  </message>
  <message>
   <source>The spacing of sites (MIN_SPACING) is judged by travel from the area nearest to each site, so two may really be nearer. Give a site-to-site travel table (SITE_MATRIX).</source>
   <extracomment>core/constraints/min_spacing.py _build</extracomment>
   <translation>La separación entre centros (MIN_SPACING) se mide desde el área más cercana a cada uno, así que dos pueden estar en realidad más cerca. Indique una tabla de viajes entre centros (SITE_MATRIX).</translation>
  </message>
  <message>
   <source>Least travel between sites</source>
   <extracomment>core/constraints/min_spacing.py</extracomment>
   <translation>Viaje mínimo entre centros</translation>
  </message>
  <message>
   <source>No two sites are nearer than this, unless both are open today or required.</source>
   <extracomment>core/constraints/min_spacing.py</extracomment>
   <translation>No hay dos centros más cerca que esto, salvo que ambos sean actuales u obligatorios.</translation>
  </message>
  <message>
   <source>New sites stand apart</source>
   <extracomment>core/constraints/min_spacing.py</extracomment>
   <translation>Centros nuevos separados</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/min_workload.py</name>
  <message>
   <source>each site needs a workload of {minimum}, unless it is remote or misses that today</source>
   <extracomment>core/constraints/min_workload.py MinWorkload.__init__</extracomment>
   <translation>cada centro necesita una carga de {minimum}, salvo que sea remoto o no la alcance hoy</translation>
  </message>
  <message>
   <source>each site needs a workload of {minimum}, unless it is remote</source>
   <extracomment>core/constraints/min_workload.py MinWorkload.__init__</extracomment>
   <translation>cada centro necesita una carga de {minimum}, salvo que sea remoto</translation>
  </message>
  <message>
   <source>lower the minimum workload (MIN_WORKLOAD)</source>
   <extracomment>core/constraints/min_workload.py MinWorkload.__init__; core/tools/participation/aim.py MinParticipants.__init__</extracomment>
   <translation>reducir la carga mínima (MIN_WORKLOAD)</translation>
  </message>
  <message>
   <source>lower the remote limit from {remote} (REMOTE)</source>
   <extracomment>core/constraints/min_workload.py MinWorkload.__init__</extracomment>
   <translation>reducir el límite de centro remoto, ahora {remote} (REMOTE)</translation>
  </message>
  <message>
   <source>lower the minimum workload to {minimum} (MIN_WORKLOAD)</source>
   <extracomment>core/constraints/min_workload.py MinWorkload.dials</extracomment>
   <translation>reducir la carga mínima a {minimum} (MIN_WORKLOAD)</translation>
  </message>
  <message>
   <source>exempt the sites that miss the minimum today (EXEMPT_TODAY)</source>
   <extracomment>core/constraints/min_workload.py MinWorkload.dials</extracomment>
   <translation>eximir a los centros que hoy no alcanzan el mínimo (EXEMPT_TODAY)</translation>
  </message>
  <message>
   <source>Minimum workload of a site</source>
   <extracomment>core/constraints/min_workload.py</extracomment>
   <translation>Carga mínima de un centro</translation>
  </message>
  <message>
   <source>Every open site must expect at least this many, unless it is remote. 0 sets no minimum.</source>
   <extracomment>core/constraints/min_workload.py</extracomment>
   <translation>Todo centro abierto debe esperar al menos esta cifra, salvo que sea remoto. Con 0 no hay mínimo.</translation>
  </message>
  <message>
   <source>Let today's small sites stay</source>
   <extracomment>core/constraints/min_workload.py</extracomment>
   <translation>Permitir los centros pequeños actuales</translation>
  </message>
  <message>
   <source>A site that misses the minimum workload today may stay open, and is flagged.</source>
   <extracomment>core/constraints/min_workload.py</extracomment>
   <translation>Un centro que hoy no alcanza la carga mínima puede seguir abierto, y se señala.</translation>
  </message>
  <message>
   <source>A minimum workload</source>
   <extracomment>core/constraints/min_workload.py</extracomment>
   <translation>Una carga de trabajo mínima</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/reach.py</name>
  <message>
   <source>at least one site must open</source>
   <extracomment>core/constraints/reach.py Reaches.any_site</extracomment>
   <translation>debe abrir al menos un centro</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/spending.py</name>
  <message>
   <source>Cost of opening it</source>
   <extracomment>core/constraints/spending.py with_spending</extracomment>
   <translation>Costo de abrirlo</translation>
  </message>
  <message numerus="yes">
   <source>The new site costs {spent}.</source>
   <comment>The new sites cost {spent}.</comment>
   <extracomment>core/constraints/spending.py with_spending; {n} is new; {spent} is money(spent)</extracomment>
   <translation>
    <numerusform>El centro nuevo cuesta {spent}.</numerusform>
    <numerusform>Los centros nuevos cuestan {spent}.</numerusform>
   </translation>
  </message>
  <message>
   <source>No site is new, so the plan spends nothing.</source>
   <extracomment>core/constraints/spending.py with_spending</extracomment>
   <translation>No hay centros nuevos, así que el plan no gasta nada.</translation>
  </message>
  <message>
   <source>Machines that it needs</source>
   <extracomment>core/constraints/spending.py with_spending</extracomment>
   <translation>Equipos que necesita</translation>
  </message>
  <message>
   <source>Machines to buy</source>
   <extracomment>core/constraints/spending.py with_spending; core/presenting/side_by_side.py _means</extracomment>
   <translation>Equipos que comprar</translation>
  </message>
  <message>
   <source>Use of its machines (0 to 1)</source>
   <extracomment>core/constraints/spending.py with_spending</extracomment>
   <translation>Uso de sus equipos (0 a 1)</translation>
  </message>
  <message>
   <source>The budget is {budget}.</source>
   <extracomment>core/constraints/spending.py with_spending; {budget} is money(terms.budget)</extracomment>
   <translation>El presupuesto es de {budget}.</translation>
  </message>
  <message numerus="yes">
   <source>The sites need {n} machine for {capacity} clients.</source>
   <comment>The sites need {n} machines, each for {capacity} clients.</comment>
   <extracomment>core/constraints/spending.py _machines; {n} is units.sum(); {capacity} is machines.capacity</extracomment>
   <translation>
    <numerusform>Los centros necesitan {n} equipo para {capacity} usuarios.</numerusform>
    <numerusform>Los centros necesitan {n} equipos, cada uno para {capacity} usuarios.</numerusform>
   </translation>
  </message>
  <message>
   <source>No machine has to be bought.</source>
   <extracomment>core/constraints/spending.py _machines</extracomment>
   <translation>No hay que comprar ningún equipo.</translation>
  </message>
  <message numerus="yes">
   <source>That takes {n} new one.</source>
   <comment>That takes {n} new ones.</comment>
   <extracomment>core/constraints/spending.py _machines; {n} is new</extracomment>
   <translation>
    <numerusform>Eso exige {n} nuevo.</numerusform>
    <numerusform>Eso exige {n} nuevos.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>That takes {n} new one, for {cost}.</source>
   <comment>That takes {n} new ones, for {cost}.</comment>
   <extracomment>core/constraints/spending.py _machines; {n} is new; {cost} is money(cost)</extracomment>
   <translation>
    <numerusform>Eso exige {n} nuevo, por {cost}.</numerusform>
    <numerusform>Eso exige {n} nuevos, por {cost}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Of today's machines, {n} is not needed where it stands, and is not moved.</source>
   <comment>Of today's machines, {n} are not needed where they stand, and are not moved.</comment>
   <extracomment>core/constraints/spending.py _machines; {n} is spare</extracomment>
   <translation>
    <numerusform>De los equipos actuales, {n} no hace falta donde está, y no se traslada.</numerusform>
    <numerusform>De los equipos actuales, {n} no hacen falta donde están, y no se trasladan.</numerusform>
   </translation>
  </message>
  <message>
   <source>Sites and machines together cost {spent}.</source>
   <extracomment>core/constraints/spending.py _machines; {spent} is money(spent)</extracomment>
   <translation>Centros y equipos cuestan en total {spent}.</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/target_coverage.py</name>
  <message>
   <source>at least {percent:digits6}% of clients must be in reach</source>
   <extracomment>core/constraints/target_coverage.py TargetCoverage.__init__; {percent} is 100 * target</extracomment>
   <translation>al menos el {percent:digits6} % de los usuarios debe estar al alcance</translation>
  </message>
  <message>
   <source>lower the target (TARGET_COVERAGE)</source>
   <extracomment>core/constraints/target_coverage.py TargetCoverage.__init__</extracomment>
   <translation>bajar la meta (TARGET_COVERAGE)</translation>
  </message>
  <message>
   <source>raise the catchment (CATCHMENT)</source>
   <extracomment>core/constraints/target_coverage.py TargetCoverage.__init__; core/tools/classic/aims.py serving_all; core/tools/participation/aim.py MinAtNearest.__init__</extracomment>
   <translation>ampliar el radio de captación (CATCHMENT)</translation>
  </message>
  <message>
   <source>lower the target to {target}, or {percent}% (TARGET_COVERAGE)</source>
   <extracomment>core/constraints/target_coverage.py TargetCoverage.dials; {percent} is 100 * target</extracomment>
   <translation>bajar la meta a {target}, es decir, al {percent} % (TARGET_COVERAGE)</translation>
  </message>
  <message>
   <source>Coverage to reach (0 to 1)</source>
   <extracomment>core/constraints/target_coverage.py</extracomment>
   <translation>Meta de cobertura (0 a 1)</translation>
  </message>
  <message>
   <source>The least share of clients with a site within the catchment, such as 0.9 for 90%.</source>
   <extracomment>core/constraints/target_coverage.py</extracomment>
   <translation>La proporción mínima de usuarios con un centro dentro del radio de captación, como 0,9 para el 90 %.</translation>
  </message>
  <message>
   <source>A target for those in reach</source>
   <extracomment>core/constraints/target_coverage.py</extracomment>
   <translation>Una meta de cobertura</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/terms.py</name>
  <message>
   <source>The site {site} has {units:g} machines today (UNITS_NOW). Enter a whole number.</source>
   <extracomment>core/constraints/terms.py Ground.machines; {site} is str(site) if self.study is None else self.study.site_names[site]; {units} is stated[site]</extracomment>
   <translation>El centro {site} tiene hoy {units:g} equipos (UNITS_NOW). Indique un número entero.</translation>
  </message>
  <message>
   <source>{names:and} can only be used with the sites that are open today. Say which they are (EXISTING or EXISTING_SITES), or clear that rule.</source>
   <extracomment>core/constraints/terms.py Ground._build; {names} is map(as_notice, of_today)</extracomment>
   <translation>Para usar {names:and} hacen falta los centros abiertos hoy. Indique cuáles son (EXISTING o EXISTING_SITES) o quite esa regla.</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/zones.py</name>
  <message>
   <source>Zone of each site</source>
   <extracomment>core/constraints/zones.py</extracomment>
   <translation>Zona de cada centro</translation>
  </message>
  <message>
   <source>Empty gives a site the zone (ZONE) of the area that contains it, or else of the nearest.</source>
   <extracomment>core/constraints/zones.py</extracomment>
   <translation>Si queda vacío, el centro toma la zona (ZONE) del área que lo contiene o, si no, de la más cercana.</translation>
  </message>
  <message>
   <source>No zones are given for the rule on zones. Choose the field with the zone of each site (SITE_ZONE), or that with the zone of each area (ZONE).</source>
   <extracomment>core/constraints/zones.py</extracomment>
   <translation>Faltan las zonas para la regla sobre zonas. Elija el campo con la zona de cada centro (SITE_ZONE) o con la de cada área (ZONE).</translation>
  </message>
  <message>
   <source>No site has a zone. Fill in the zones of the sites (SITE_ZONE) or of the areas (ZONE).</source>
   <extracomment>core/constraints/zones.py Zones.of</extracomment>
   <translation>Ningún centro tiene zona. Complete las zonas de los centros (SITE_ZONE) o de las áreas (ZONE).</translation>
  </message>
  <message>
   <source>Blank zone</source>
   <extracomment>core/constraints/zones.py _warn_of_blanks.warn</extracomment>
   <translation>Zona en blanco</translation>
  </message>
  <message numerus="yes">
   <source>{n} site has no zone of its own (SITE_ZONE), and takes that of its area: {names}.</source>
   <comment>{n} sites have no zone of their own (SITE_ZONE), and take those of their areas: {names}.</comment>
   <extracomment>core/constraints/zones.py _warn_of_blanks</extracomment>
   <translation>
    <numerusform>{n} centro no tiene zona propia (SITE_ZONE) y toma la de su área: {names}.</numerusform>
    <numerusform>{n} centros no tienen zona propia (SITE_ZONE) y toman la de su área: {names}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} site is in no zone, so the rules on zones leave it out: {names}. Fill in its zone.</source>
   <comment>{n} sites are in no zone, so the rules on zones leave them out: {names}. Fill in their zones.</comment>
   <extracomment>core/constraints/zones.py _warn_of_blanks</extracomment>
   <translation>
    <numerusform>{n} centro no está en ninguna zona, así que las reglas sobre zonas lo omiten: {names}. Complete su zona.</numerusform>
    <numerusform>{n} centros no están en ninguna zona, así que las reglas sobre zonas los omiten: {names}. Complete sus zonas.</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/inputs/census.py</name>
  <message>
   <source>Every census count is zero or blank. Choose the field that holds them (ZONE_TOTAL).</source>
   <extracomment>core/inputs/census.py census_factors</extracomment>
   <translation>Todas las cifras del censo son cero o están en blanco. Elija el campo que las contiene (ZONE_TOTAL).</translation>
  </message>
  <message>
   <source>Zone "{zone}" has {raster:count} people in the raster, and {census:count} in the census.</source>
   <extracomment>core/inputs/census.py census_factors; {zone} is names[row]; {raster} is in_raster[row]; {census} is census[row]</extracomment>
   <translation>La zona «{zone}» tiene {raster:count} personas en el ráster y {census:count} en el censo.</translation>
  </message>
  <message>
   <source>The table of zones (OUTPUT_ZONES) lists them all.</source>
   <extracomment>core/inputs/census.py census_factors</extracomment>
   <translation>La tabla de zonas (OUTPUT_ZONES) las enumera todas.</translation>
  </message>
  <message>
   <source>These zones have no census count, and keep the raster's people. Fill in their counts.</source>
   <extracomment>core/inputs/census.py census_factors</extracomment>
   <translation>Estas zonas no tienen cifra del censo y conservan la población del ráster. Complete sus cifras.</translation>
  </message>
  <message>
   <source>The raster has nobody in these zones, so each became one area with its census count. Add any missing tiles (MORE_INPUTS).</source>
   <extracomment>core/inputs/census.py census_factors</extracomment>
   <translation>El ráster no tiene a nadie en estas zonas, así que cada una pasó a ser un área con su cifra del censo. Añada las teselas que falten (MORE_INPUTS).</translation>
  </message>
  <message>
   <source>{example} In these zones one is over twice the other, and the census was followed. Check that both count the same people (ZONE_TOTAL).</source>
   <extracomment>core/inputs/census.py census_factors; {example} is lines.get(int(gaps.argmax()), '')</extracomment>
   <translation>{example} En estas zonas una cifra es más del doble de la otra, y se siguió el censo. Compruebe que ambas cuentan a las mismas personas (ZONE_TOTAL).</translation>
  </message>
  <message>
   <source>{finding} The zones: {zones}.</source>
   <extracomment>core/inputs/census.py census_factors; {finding} is notice; {zones} is quoted([names[row] for row in np.flatnonzero(zones)])</extracomment>
   <translation>{finding} Las zonas: {zones}.</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/field_doubts.py</name>
  <message>
   <source>{field} looks like a decile, a rank or an index, not a number of people.</source>
   <extracomment>core/inputs/field_doubts.py not_people; {field} is subject</extracomment>
   <translation>{field}: parece un decil, un rango o un índice, no un número de personas.</translation>
  </message>
  <message>
   <source>{field} looks like an id, not a number of people.</source>
   <extracomment>core/inputs/field_doubts.py not_people; {field} is subject</extracomment>
   <translation>{field}: parece un id, no un número de personas.</translation>
  </message>
  <message>
   <source>{field} looks like a density or a share, not a number of people.</source>
   <extracomment>core/inputs/field_doubts.py not_people; {field} is subject</extracomment>
   <translation>{field}: parece una densidad o una proporción, no un número de personas.</translation>
  </message>
  <message>
   <source>{field} looks like thousands or millions, not a number of people.</source>
   <extracomment>core/inputs/field_doubts.py not_people; {field} is subject</extracomment>
   <translation>{field}: parece estar en miles o millones, no en personas.</translation>
  </message>
  <message>
   <source>{field} looks like a measurement, not a number of people.</source>
   <extracomment>core/inputs/field_doubts.py not_people; {field} is subject</extracomment>
   <translation>{field}: parece una medida, no un número de personas.</translation>
  </message>
  <message>
   <source>Favour the lowest values</source>
   <extracomment>core/inputs/field_doubts.py not_weights</extracomment>
   <translation>Favorecer los valores más bajos</translation>
  </message>
  <message>
   <source>Favour the highest values</source>
   <extracomment>core/inputs/field_doubts.py not_weights</extracomment>
   <translation>Favorecer los valores más altos</translation>
  </message>
  <message>
   <source>{field} has negative values, which cannot be weights. If it is an index, say which end of it is in most need (PRIORITY_SCALE).</source>
   <extracomment>core/inputs/field_doubts.py not_weights; {field} is subject</extracomment>
   <translation>{field}: tiene valores negativos, que no pueden ser pesos. Si es un índice, indique qué extremo tiene más necesidad (PRIORITY_SCALE).</translation>
  </message>
  <message>
   <source>{field} looks like a decile, a rank or a measure of wealth. As weights, its highest values count most, which favours the richest areas if the lowest are the most deprived. Say which end is in most need (PRIORITY_SCALE).</source>
   <extracomment>core/inputs/field_doubts.py not_weights; {field} is subject</extracomment>
   <translation>{field}: parece un decil, un rango o una medida de riqueza. Como pesos, sus valores más altos cuentan más, lo que favorece a las áreas más ricas si los más bajos son las más desfavorecidas. Indique qué extremo tiene más necesidad (PRIORITY_SCALE).</translation>
  </message>
  <message numerus="yes">
   <source>{field} looks like an index, and {n} area has the value 0. A priority of 0 marks a neighbour, whose clients count in no figure. Say which end of the index is in most need (PRIORITY_SCALE).</source>
   <comment>{field} looks like an index, and {n} areas have the value 0. A priority of 0 marks a neighbour, whose clients count in no figure. Say which end of the index is in most need (PRIORITY_SCALE).</comment>
   <extracomment>core/inputs/field_doubts.py not_weights; {field} is subject; {n} is zeros</extracomment>
   <translation>
    <numerusform>{field}: parece un índice, y {n} área tiene el valor 0. La prioridad 0 marca un área vecina, cuyos usuarios no cuentan en ninguna cifra. Indique qué extremo del índice tiene más necesidad (PRIORITY_SCALE).</numerusform>
    <numerusform>{field}: parece un índice, y {n} áreas tienen el valor 0. La prioridad 0 marca un área vecina, cuyos usuarios no cuentan en ninguna cifra. Indique qué extremo del índice tiene más necesidad (PRIORITY_SCALE).</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/inputs/geocodes.py</name>
  <message>
   <source>Layer "{layer}": {areas} share their position with others, {most} of them at longitude {lon:.4f}, latitude {lat:.4f}. A geocoder puts the addresses that it cannot find at the centre of their town or country. If so, correct their positions.</source>
   <extracomment>core/inputs/geocodes.py report_heaps; {layer} is areas.layer; {areas} is tally(areas, heaped, 'area'); {most} is heights.max(); {lon} is areas.lon[row]; {lat} is areas.lat[row]</extracomment>
   <translation>Capa «{layer}»: {areas} comparten posición con otras, {most} de ellas en longitud {lon:.4f}, latitud {lat:.4f}. Un geocodificador sitúa las direcciones que no encuentra en medio de su localidad o país. Si es el caso, corrija sus posiciones.</translation>
  </message>
  <message>
   <source>Shares its position with many areas</source>
   <extracomment>core/inputs/geocodes.py report_heaps</extracomment>
   <translation>Comparte posición con muchas áreas</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/long_form.py</name>
  <message>
   <source>Layer "{layer}" seems to list its areas once for each "{field}" ({values}), so people are counted twice or more. Keep one of them with the filter of areas (DEMAND_FILTER).</source>
   <extracomment>core/inputs/long_form.py repeated_people</extracomment>
   <translation>La capa «{layer}» parece repetir sus áreas por cada «{field}» ({values}), así que la población se cuenta dos o más veces. Conserve un solo valor con el filtro de áreas (DEMAND_FILTER).</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/misplaced.py</name>
  <message>
   <source>Layer "{layer}": longitude and latitude seem swapped, or to have the wrong sign, in {places}. The first is given at longitude {x:.3f}, latitude {y:.3f}, far from the rest, and would lie among them at {lon:.3f}, {lat:.3f}.</source>
   <extracomment>core/inputs/misplaced.py _moved; {layer} is places.layer; {places} is tally(places, np.isin(np.arange(len(places)), rows), noun); {x} is places.lon[row]; {y} is places.lat[row]; {lon} is lon[row]; {lat} is lat[row]</extracomment>
   <translation>Capa «{layer}»: la longitud y la latitud parecen invertidas, o con el signo equivocado, en {places}. El primer caso figura en longitud {x:.3f}, latitud {y:.3f}, lejos del resto, y quedaría junto a los demás en {lon:.3f}; {lat:.3f}.</translation>
  </message>
  <message>
   <source>{finding} They were moved there for this run. Correct the layer.</source>
   <extracomment>core/inputs/misplaced.py _moved</extracomment>
   <translation>{finding} Se movieron allí para esta ejecución. Corrija la capa.</translation>
  </message>
  <message>
   <source>{finding} Correct the layer, or have them moved (MISPLACED).</source>
   <extracomment>core/inputs/misplaced.py _moved</extracomment>
   <translation>{finding} Corrija la capa o pida que se muevan (MISPLACED).</translation>
  </message>
  <message>
   <source>Move them there</source>
   <extracomment>core/inputs/misplaced.py _moved</extracomment>
   <translation>Moverlos allí</translation>
  </message>
  <message>
   <source>Longitude and latitude seem swapped, or to have the wrong sign</source>
   <extracomment>core/inputs/misplaced.py _moved</extracomment>
   <translation>La longitud y la latitud parecen invertidas, o con el signo equivocado</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/nested_areas.py</name>
  <message>
   <source>Layer "{layer}": area "{id}" has as many clients as all the others together ({clients:count}). If it is a total, every client is counted twice: remove it, or choose "Count their people once" for the repeated areas (REPEATED_AREAS).</source>
   <extracomment>core/inputs/nested_areas.py report_nested; {layer} is areas.layer; {id} is areas.ids[rows[0]]; {clients} is areas.clients[rows[0]]</extracomment>
   <translation>Capa «{layer}»: el área «{id}» tiene tantos usuarios como todas las demás juntas ({clients:count}). Si es un total, cada usuario se cuenta dos veces: quítela o elija «Contar su población una vez» para las áreas repetidas (REPEATED_AREAS).</translation>
  </message>
  <message>
   <source>Looks like the total of the other areas</source>
   <extracomment>core/inputs/nested_areas.py report_nested</extracomment>
   <translation>Parece el total de las demás áreas</translation>
  </message>
  <message numerus="yes">
   <source>Layer "{layer}": {clients:count} clients may be counted twice or more, since {n} area seems to be the total of others that are nested in it ({ids}). Filter the layer to one level, or choose "Count their people once" for the repeated areas (REPEATED_AREAS).</source>
   <comment>Layer "{layer}": {clients:count} clients may be counted twice or more, since {n} areas seem to be the total of others that are nested in them ({ids}). Filter the layer to one level, or choose "Count their people once" for the repeated areas (REPEATED_AREAS).</comment>
   <extracomment>core/inputs/nested_areas.py report_nested; {layer} is areas.layer; {clients} is twice.sum(); {n} is len(rows); {ids} is quoted([areas.ids[row] for row in rows], 3)</extracomment>
   <translation>
    <numerusform>Capa «{layer}»: {clients:count} usuarios pueden estar contados dos o más veces, pues {n} área parece ser el total de otras que contiene ({ids}). Filtre la capa a un solo nivel o elija «Contar su población una vez» para las áreas repetidas (REPEATED_AREAS).</numerusform>
    <numerusform>Capa «{layer}»: {clients:count} usuarios pueden estar contados dos o más veces, pues {n} áreas parecen ser el total de otras que contienen ({ids}). Filtre la capa a un solo nivel o elija «Contar su población una vez» para las áreas repetidas (REPEATED_AREAS).</numerusform>
   </translation>
  </message>
  <message>
   <source>Holds other areas, whose clients it seems to count again</source>
   <extracomment>core/inputs/nested_areas.py report_nested</extracomment>
   <translation>Contiene otras áreas, cuyos usuarios parece contar de nuevo</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/place_checks.py</name>
  <message>
   <source>Layer "{layer}": no usable geometry for {places}. They stay in the totals and the outputs, but there is no travel to or from them. Give them positions. A point such as 0, 0 far from the rest is a failed geocode, and counts as none.</source>
   <extracomment>core/inputs/place_checks.py report_unlocated; {layer} is places.layer; {places} is tally(places, ~places.located, noun)</extracomment>
   <translation>Capa «{layer}»: no hay geometría utilizable para {places}. Siguen en los totales y las salidas, pero sin viajes de ida ni de vuelta. Asígneles una posición. Un punto como 0, 0, lejos del resto, es una geocodificación fallida y no cuenta.</translation>
  </message>
  <message>
   <source>No usable geometry</source>
   <extracomment>core/inputs/place_checks.py report_unlocated</extracomment>
   <translation>Sin geometría utilizable</translation>
  </message>
  <message>
   <source>Layer "{layer}": parts that lie far apart in {places}. Each counts as one place at one point, in its largest part if it has one. {remedy}</source>
   <extracomment>core/inputs/place_checks.py report_scattered; {layer} is places.layer; {places} is tally(places, scattered, noun)</extracomment>
   <translation>Capa «{layer}»: hay partes muy separadas en {places}. Cada caso cuenta como un solo lugar en un punto, en su parte mayor si la hay. {remedy}</translation>
  </message>
  <message>
   <source>Has parts that lie far apart</source>
   <extracomment>core/inputs/place_checks.py report_scattered</extracomment>
   <translation>Tiene partes muy separadas</translation>
  </message>
  <message>
   <source>Layer "{layer}" is loaded in the wrong encoding, as "{text}" shows. Choose the right one in its properties, under Source.</source>
   <extracomment>core/inputs/place_checks.py report_garbled; {text} is garbled</extracomment>
   <translation>La capa «{layer}» está cargada con una codificación incorrecta, como muestra «{text}». Elija la correcta en sus propiedades, en Fuente.</translation>
  </message>
  <message>
   <source>Check the CRS of both layers, and the signs of their coordinates.</source>
   <extracomment>core/inputs/place_checks.py check_overlap</extracomment>
   <translation>Revise el SRC de ambas capas y los signos de sus coordenadas.</translation>
  </message>
  <message>
   <source>Longitude and latitude seem swapped in one of them: run Swap X and Y Coordinates on it.</source>
   <extracomment>core/inputs/place_checks.py check_overlap</extracomment>
   <translation>La longitud y la latitud parecen invertidas en una de ellas: aplíquele «Cambiar las coordenadas X e Y».</translation>
  </message>
  <message>
   <source>Nothing is in reach: {areas} and {sites}, more than {km} km apart. {remedy}</source>
   <extracomment>core/inputs/place_checks.py check_overlap; {areas} is _whereabouts(areas); {sites} is _whereabouts(sites); {km} is FAR_KM</extracomment>
   <translation>No hay nada al alcance: {areas} y {sites}, a más de {km} km una de otra. {remedy}</translation>
  </message>
  <message>
   <source>More than {km} km from every site</source>
   <extracomment>core/inputs/place_checks.py check_overlap; {km} is FAR_KM</extracomment>
   <translation>A más de {km} km de cualquier centro</translation>
  </message>
  <message>
   <source>More than {km} km from every area</source>
   <extracomment>core/inputs/place_checks.py check_overlap; {km} is FAR_KM</extracomment>
   <translation>A más de {km} km de cualquier área</translation>
  </message>
  <message>
   <source>{reason}, in layer "{layer}": {places}. Check their coordinates and its CRS.</source>
   <extracomment>core/inputs/place_checks.py check_overlap; {layer} is places.layer; {places} is tally(places, far, noun)</extracomment>
   <translation>{reason}, en la capa «{layer}»: {places}. Revise sus coordenadas y el SRC de la capa.</translation>
  </message>
  <message>
   <source>{places} with {clients} ({ids})</source>
   <extracomment>core/inputs/place_checks.py tally; {clients} is notices.clients(clients)</extracomment>
   <translation>{places} con {clients} ({ids})</translation>
  </message>
  <message>
   <source>{places} ({ids})</source>
   <extracomment>core/inputs/place_checks.py tally</extracomment>
   <translation>{places} ({ids})</translation>
  </message>
  <message>
   <source>layer "{layer}" lies near longitude {lon:.1f}, latitude {lat:.1f}</source>
   <extracomment>core/inputs/place_checks.py _whereabouts; {layer} is places.layer; {lon} is places.lon[row]; {lat} is places.lat[row]</extracomment>
   <translation>la capa «{layer}» está cerca de la longitud {lon:.1f}, latitud {lat:.1f}</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/quantities.py</name>
  <message>
   <source>{field}: {codes} taken as no value (NO_DATA).</source>
   <extracomment>core/inputs/quantities.py _blank; {field} is sheet.subject(column); {codes} is listed(np.unique(values[coded]).tolist())</extracomment>
   <translation>{field}: se toma {codes} como sin dato (NO_DATA).</translation>
  </message>
  <message>
   <source>{field}: {code:.12g} lies far from every other value, and was taken at its word. If it is a code for no value, enter it as one (NO_DATA).</source>
   <extracomment>core/inputs/quantities.py _report_code; {field} is sheet.subject(column)</extracomment>
   <translation>{field}: {code:.12g} está lejos de los demás valores y se tomó tal cual. Si es un código de sin dato, indíquelo como tal (NO_DATA).</translation>
  </message>
  <message>
   <source>Take {code:.12g} as no value</source>
   <extracomment>core/inputs/quantities.py _report_code</extracomment>
   <translation>Tomar {code:.12g} como sin dato</translation>
  </message>
  <message numerus="yes">
   <source>{field} has no value in {n} row (the first is {row}, which holds {held}).</source>
   <comment>{field} has no value in {n} rows (the first is {row}, which holds {held}).</comment>
   <extracomment>core/inputs/quantities.py Quantity.filled</extracomment>
   <translation>
    <numerusform>{field}: falta el valor en {n} fila (primer caso: {row}, que contiene {held}).</numerusform>
    <numerusform>{field}: falta el valor en {n} filas (primer caso: {row}, que contiene {held}).</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{field} has no value in {n} row (the first is {row}).</source>
   <comment>{field} has no value in {n} rows (the first is {row}).</comment>
   <extracomment>core/inputs/quantities.py Quantity.filled</extracomment>
   <translation>
    <numerusform>{field}: falta el valor en {n} fila (primer caso: {row}).</numerusform>
    <numerusform>{field}: falta el valor en {n} filas (primer caso: {row}).</numerusform>
   </translation>
  </message>
  <message>
   <source>{field}: every value is zero or blank. Set POPULATION to the field of clients.</source>
   <extracomment>core/inputs/quantities.py read_clients; {field} is clients.subject</extracomment>
   <translation>{field}: todos los valores son cero o están en blanco. Elija en POPULATION el campo de usuarios.</translation>
  </message>
  <message>
   <source>A blank or suppressed population, or a code for no value, is counted as zero.</source>
   <extracomment>core/inputs/quantities.py read_clients</extracomment>
   <translation>Una población en blanco o suprimida, o un código de sin dato, cuenta como cero.</translation>
  </message>
  <message>
   <source>Fill in estimates if clients live there.</source>
   <extracomment>core/inputs/quantities.py read_clients</extracomment>
   <translation>Añada estimaciones si allí viven usuarios.</translation>
  </message>
  <message>
   <source>The plan would follow it. Set POPULATION to the field that counts clients, or work them out with CLIENTS_FORMULA, where 1 counts each row once.</source>
   <extracomment>core/inputs/quantities.py read_clients</extracomment>
   <translation>El plan se guiaría por él. Elija en POPULATION el campo que cuenta usuarios, o calcúlelos con CLIENTS_FORMULA, donde 1 cuenta cada fila una vez.</translation>
  </message>
  <message numerus="yes">
   <source>Layer "{layer}": {n} area has under half a client, as the empty cells of a raster do. This model must reach every area, so it may decide where a site opens. Leave it out with the filter of areas (DEMAND_FILTER).</source>
   <comment>Layer "{layer}": {n} areas have under half a client each, as the empty cells of a raster do, and {clients} in all. This model must reach every area, so they may decide where sites open. Leave them out with the filter of areas (DEMAND_FILTER).</comment>
   <extracomment>core/inputs/quantities.py report_fractions; {layer} is areas.layer; {n} is len(slight); {clients} is areas.clients[slight].sum()</extracomment>
   <translation>
    <numerusform>Capa «{layer}»: {n} área tiene menos de medio usuario, como las celdas vacías de un ráster. Este modelo debe alcanzar todas las áreas, así que puede decidir dónde se abre un centro. Omítala con el filtro de áreas (DEMAND_FILTER).</numerusform>
    <numerusform>Capa «{layer}»: {n} áreas tienen menos de medio usuario cada una, como las celdas vacías de un ráster, y {clients} en total. Este modelo debe alcanzar todas las áreas, así que pueden decidir dónde se abre un centro. Omítalas con el filtro de áreas (DEMAND_FILTER).</numerusform>
   </translation>
  </message>
  <message>
   <source>Leave out areas of under half a client</source>
   <extracomment>core/inputs/quantities.py report_fractions</extracomment>
   <translation>Omitir las áreas con menos de medio usuario</translation>
  </message>
  <message>
   <source>Under half a client</source>
   <extracomment>core/inputs/quantities.py report_fractions</extracomment>
   <translation>Menos de medio usuario</translation>
  </message>
  <message>
   <source>A blank or suppressed count, or a code for no value, is counted as zero.</source>
   <extracomment>core/inputs/quantities.py read_group</extracomment>
   <translation>Una cifra en blanco o suprimida, o un código de sin dato, cuenta como cero.</translation>
  </message>
  <message>
   <source>The results for this group leave them out.</source>
   <extracomment>core/inputs/quantities.py read_group</extracomment>
   <translation>Quedan fuera de los resultados de este grupo.</translation>
  </message>
  <message>
   <source>Leave "{field}" out of the groups</source>
   <extracomment>core/inputs/quantities.py read_group</extracomment>
   <translation>Quitar «{field}» de los grupos</translation>
  </message>
  <message>
   <source>Give the results by "{field}"</source>
   <extracomment>core/inputs/quantities.py read_group</extracomment>
   <translation>Dar los resultados por «{field}»</translation>
  </message>
  <message>
   <source>As a group (GROUPS) its values count as people. For results by decile or class, give it as the zone (ZONE).</source>
   <extracomment>core/inputs/quantities.py read_group</extracomment>
   <translation>Como grupo (GROUPS), sus valores cuentan como personas. Para tener resultados por decil o clase, indíquelo como zona (ZONE).</translation>
  </message>
  <message>
   <source>{field}: every value is blank. Set PRIORITY to another field, or to none.</source>
   <extracomment>core/inputs/quantities.py read_priority; {field} is priority.subject</extracomment>
   <translation>{field}: todos los valores están en blanco. Elija en PRIORITY otro campo, o ninguno.</translation>
  </message>
  <message>
   <source>{field}: every area with clients has priority 0, which leaves nobody to plan for. Give the areas of your own region a PRIORITY above 0.</source>
   <extracomment>core/inputs/quantities.py read_priority; {field} is priority.subject</extracomment>
   <translation>{field}: todas las áreas con usuarios tienen prioridad 0, así que no hay para quién planificar. Dé a las áreas de su región un valor de PRIORITY mayor que 0.</translation>
  </message>
  <message>
   <source>A blank priority is counted as 1.</source>
   <extracomment>core/inputs/quantities.py read_priority</extracomment>
   <translation>Una prioridad en blanco cuenta como 1.</translation>
  </message>
  <message>
   <source>Fill in the priorities, with 0 for a neighbour beyond your border.</source>
   <extracomment>core/inputs/quantities.py read_priority</extracomment>
   <translation>Complete las prioridades, con 0 para las áreas vecinas fuera de su territorio.</translation>
  </message>
  <message numerus="yes">
   <source>{place}: the size is 0 ({n} site in all). Enter the size that the site would have if it were open, or leave the site out.</source>
   <comment>{place}: the size is 0 ({n} sites in all). Enter the size that the site would have if it were open, or leave the site out.</comment>
   <extracomment>core/inputs/quantities.py read_sizes; {place} is sheet.where(column, zero[0]); {n} is len(zero)</extracomment>
   <translation>
    <numerusform>{place}: el tamaño es 0 ({n} centro en total). Indique el tamaño que tendría el centro si estuviera abierto, u omítalo.</numerusform>
    <numerusform>{place}: el tamaño es 0 ({n} centros en total). Indique el tamaño que tendría el centro si estuviera abierto, u omítalo.</numerusform>
   </translation>
  </message>
  <message>
   <source>Leave out the sites of size 0</source>
   <extracomment>core/inputs/quantities.py read_sizes</extracomment>
   <translation>Omitir los centros de tamaño 0</translation>
  </message>
  <message>
   <source>A blank size, or a code for no value, is counted as size 1.</source>
   <extracomment>core/inputs/quantities.py read_sizes</extracomment>
   <translation>Un tamaño en blanco, o un código de sin dato, cuenta como tamaño 1.</translation>
  </message>
  <message>
   <source>Fill in the sizes.</source>
   <extracomment>core/inputs/quantities.py read_sizes</extracomment>
   <translation>Complete los tamaños.</translation>
  </message>
  <message>
   <source>{field}: the cost of every site that could open is blank. Fill in the costs, or set SITE_COST to another field.</source>
   <extracomment>core/inputs/quantities.py read_prices; {field} is prices.subject</extracomment>
   <translation>{field}: el costo de todos los centros que podrían abrir está en blanco. Complete los costos o elija otro campo en SITE_COST.</translation>
  </message>
  <message>
   <source>A blank cost is counted as {cost:,.10g}, the highest of any site.</source>
   <extracomment>core/inputs/quantities.py read_prices; {cost} is highest</extracomment>
   <translation>Un costo en blanco cuenta como {cost:,.10g}, el más alto de todos los centros.</translation>
  </message>
  <message>
   <source>Fill in the costs, with 0 for a site that is free.</source>
   <extracomment>core/inputs/quantities.py read_prices</extracomment>
   <translation>Complete los costos, con 0 para un centro sin costo.</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/repeated_areas.py</name>
  <message>
   <source>Count their people once</source>
   <extracomment>core/inputs/repeated_areas.py; algorithms/inputs.py area_definitions</extracomment>
   <translation>Contar su población una vez</translation>
  </message>
  <message>
   <source>position</source>
   <extracomment>core/inputs/repeated_areas.py area_keys</extracomment>
   <translation>posición</translation>
  </message>
  <message numerus="yes">
   <source>Layer "{layer}": {clients} may be counted twice, since {n} row repeats the {what} and the clients of an earlier row ({ids}). If they are parts or duplicates of one area, choose "Count their people once" for the repeated areas (REPEATED_AREAS).</source>
   <comment>Layer "{layer}": {clients} may be counted twice, since {n} rows repeat the {what} and the clients of an earlier row ({ids}). If they are parts or duplicates of one area, choose "Count their people once" for the repeated areas (REPEATED_AREAS).</comment>
   <extracomment>core/inputs/repeated_areas.py report_repeats; {layer} is areas.layer; {clients} is clients(areas.clients[again].sum()); {n} is len(again); {ids} is quoted([areas.ids[row] for row in again], 3)</extracomment>
   <translation>
    <numerusform>Capa «{layer}»: puede haber doble conteo de {clients}, pues {n} fila coincide en {what} y usuarios con una fila anterior ({ids}). Si son partes o duplicados de una misma área, elija «Contar su población una vez» para las áreas repetidas (REPEATED_AREAS).</numerusform>
    <numerusform>Capa «{layer}»: puede haber doble conteo de {clients}, pues {n} filas coinciden en {what} y usuarios con una fila anterior ({ids}). Si son partes o duplicados de una misma área, elija «Contar su población una vez» para las áreas repetidas (REPEATED_AREAS).</numerusform>
   </translation>
  </message>
  <message>
   <source>Repeats the {what} and the clients of an earlier row</source>
   <extracomment>core/inputs/repeated_areas.py report_repeats</extracomment>
   <translation>Coincide en {what} y usuarios con una fila anterior</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/repeated_sites.py</name>
  <message>
   <source>Likely duplicates, listed twice at about the same position: {sites}, {names}. The first is {gap:count} m from "{other}". Each counts as a site of its own, which doubles the supply there. Remove the duplicates, or choose "Count each site once" for the sites that are listed twice (REPEATED_SITES).</source>
   <extracomment>core/inputs/repeated_sites.py report_repeats; {sites} is notice.sites(len(again)); {names} is quoted([names[each] for each in again], 3); {other} is names[other]</extracomment>
   <translation>Probables duplicados, que figuran dos veces casi en la misma posición: {sites}, {names}. El primero está a {gap:count} m de «{other}». Cada uno cuenta como un centro distinto, lo que duplica allí la oferta. Quite los duplicados o elija «Contar cada centro una vez» para los centros que figuran dos veces (REPEATED_SITES).</translation>
  </message>
  <message>
   <source>Count each site once</source>
   <extracomment>core/inputs/repeated_sites.py report_repeats; algorithms/inputs.py site_definitions</extracomment>
   <translation>Contar cada centro una vez</translation>
  </message>
  <message>
   <source>Seems to be "{site}" again</source>
   <extracomment>core/inputs/repeated_sites.py report_repeats; {site} is names[other]</extracomment>
   <translation>Parece ser otra vez «{site}»</translation>
  </message>
  <message>
   <source>At the same position as a site of another name: {sites}, {names}. Each counts as a site of its own. Remove any that is a duplicate, and move any that a geocoder put at the centre of its town or postal code.</source>
   <extracomment>core/inputs/repeated_sites.py report_repeats; {sites} is notice.sites(len(stacked)); {names} is quoted([names[row] for row in stacked], 3)</extracomment>
   <translation>En la misma posición que un centro con otro nombre: {sites}, {names}. Cada uno cuenta como un centro distinto. Quite los duplicados y mueva los que un geocodificador haya puesto en medio de su localidad o código postal.</translation>
  </message>
  <message>
   <source>At the same position as "{site}"</source>
   <extracomment>core/inputs/repeated_sites.py report_repeats; {site} is names[other]</extracomment>
   <translation>En la misma posición que «{site}»</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/row_filters.py</name>
  <message>
   <source>Keep only the rows for "{value}"</source>
   <extracomment>core/inputs/row_filters.py keeping; core/inputs/stacked_levels.py report_levels; {value} is label</extracomment>
   <translation>Conservar solo las filas de «{value}»</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/site_names.py</name>
  <message>
   <source>N</source>
   <extracomment>core/inputs/site_names.py</extracomment>
   <translation>N</translation>
  </message>
  <message>
   <source>NE</source>
   <extracomment>core/inputs/site_names.py</extracomment>
   <translation>NE</translation>
  </message>
  <message>
   <source>E</source>
   <extracomment>core/inputs/site_names.py</extracomment>
   <translation>E</translation>
  </message>
  <message>
   <source>SE</source>
   <extracomment>core/inputs/site_names.py</extracomment>
   <translation>SE</translation>
  </message>
  <message>
   <source>S</source>
   <extracomment>core/inputs/site_names.py</extracomment>
   <translation>S</translation>
  </message>
  <message>
   <source>SW</source>
   <extracomment>core/inputs/site_names.py</extracomment>
   <translation>SO</translation>
  </message>
  <message>
   <source>W</source>
   <extracomment>core/inputs/site_names.py</extracomment>
   <translation>O</translation>
  </message>
  <message>
   <source>NW</source>
   <extracomment>core/inputs/site_names.py</extracomment>
   <translation>NO</translation>
  </message>
  <message>
   <source>({km:count} km {compass_point})</source>
   <extracomment>core/inputs/site_names.py after_places; {km} is apart / 1000; {compass_point} is _COMPASS[point]</extracomment>
   <translation>({km:count} km al {compass_point})</translation>
  </message>
  <message>
   <source>Site {row:d}</source>
   <extracomment>core/inputs/site_names.py made_distinct</extracomment>
   <translation>Centro {row:d}</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/site_status.py</name>
  <message numerus="yes">
   <source>Layer "{layer}": {n} site seems closed or not working, since its field "{field}" says {values}. It was counted like the others. Leave it out with the filter of sites (SITES_FILTER).</source>
   <comment>Layer "{layer}": {n} sites seem closed or not working, since their field "{field}" says {values}. They were counted like the others. Leave them out with the filter of sites (SITES_FILTER).</comment>
   <extracomment>core/inputs/site_status.py report_closed; {layer} is sheet.name; {n} is len(rows); {field} is title; {values} is quoted(list(dict.fromkeys((labels.distinct[labels.codes[row]] for row in rows)))</extracomment>
   <translation>
    <numerusform>Capa «{layer}»: {n} centro parece cerrado o fuera de servicio, pues su campo «{field}» dice {values}. Se contó como los demás. Omítalo con el filtro de centros (SITES_FILTER).</numerusform>
    <numerusform>Capa «{layer}»: {n} centros parecen cerrados o fuera de servicio, pues su campo «{field}» dice {values}. Se contaron como los demás. Omítalos con el filtro de centros (SITES_FILTER).</numerusform>
   </translation>
  </message>
  <message>
   <source>Leave out the closed sites</source>
   <extracomment>core/inputs/site_status.py report_closed</extracomment>
   <translation>Omitir los centros cerrados</translation>
  </message>
  <message>
   <source>Seems closed or not working</source>
   <extracomment>core/inputs/site_status.py report_closed</extracomment>
   <translation>Parece cerrado o fuera de servicio</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/stacked_levels.py</name>
  <message>
   <source>Layer "{layer}" seems to hold areas and the totals that they are nested in. By "{field}", "{coarse}" and "{fine}" each add up to {clients:count} clients, who are counted twice or more. Filter the layer to one level, such as "{fine}" (DEMAND_FILTER).</source>
   <extracomment>core/inputs/stacked_levels.py report_levels; {layer} is areas.layer; {field} is title; {coarse} is names[coarse]; {fine} is names[fine]; {clients} is sums[fine]</extracomment>
   <translation>La capa «{layer}» parece contener áreas y también los totales que las agrupan. Según «{field}», tanto «{coarse}» como «{fine}» suman {clients:count} usuarios, que se cuentan dos o más veces. Filtre la capa a un solo nivel, como «{fine}» (DEMAND_FILTER).</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/amounts.py</name>
  <message>
   <source>{cell} is in another currency than "{other}" in {row}. Convert the costs to one currency.</source>
   <extracomment>core/inputs/tables/amounts.py money; {cell} is sheet.quote([column], other); {other} is sheet.cells(column).at(one); {row} is sheet.row_name(one)</extracomment>
   <translation>{cell} está en otra moneda que «{other}» ({row}). Convierta los costos a una sola moneda.</translation>
  </message>
  <message>
   <source>{cell} was read as {value:,.12g}, and the others likewise.</source>
   <extracomment>core/inputs/tables/amounts.py money; {cell} is sheet.quote([column], row); {value} is values[row]</extracomment>
   <translation>{cell} se leyó como {value:,.12g}, y los demás de igual modo.</translation>
  </message>
  <message>
   <source>Travel table "{table}": "{text}" was read as hours and minutes, and the other trips likewise. If they are minutes and seconds, multiply them by 0.0166667 (MATRIX_SCALE).</source>
   <extracomment>core/inputs/tables/amounts.py costs_with_units; {table} is sheet.name; {text} is texts[short[0]]</extracomment>
   <translation>Tabla de viajes «{table}»: «{text}» se leyó como horas y minutos, y los demás viajes de igual modo. Si son minutos y segundos, multiplíquelos por 0,0166667 (MATRIX_SCALE).</translation>
  </message>
  <message>
   <source>Read them as minutes and seconds</source>
   <extracomment>core/inputs/tables/amounts.py costs_with_units</extracomment>
   <translation>Leerlos como minutos y segundos</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/code_pages.py</name>
  <message>
   <source>The encoding "{name}" (ENCODING) is not known. Enter one such as windows-1251, Shift_JIS or GBK, or leave it empty.</source>
   <extracomment>core/inputs/tables/code_pages.py known_encoding</extracomment>
   <translation>No se conoce la codificación «{name}» (ENCODING). Indique una como windows-1251, Shift_JIS o GBK, o déjela vacía.</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/codes.py</name>
  <message>
   <source>"{text}" is no list of codes ({parameter}). Enter numbers with spaces between them, such as -1 9999, or "none".</source>
   <extracomment>core/inputs/tables/codes.py parse_codes</extracomment>
   <translation>«{text}» no es una lista de códigos ({parameter}). Indique números separados por espacios, como -1 9999, o "none".</translation>
  </message>
  <message>
   <source>{codes} and others</source>
   <extracomment>core/inputs/tables/codes.py listed; {codes} is shown</extracomment>
   <translation>{codes} y otros</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/degrees.py</name>
  <message>
   <source>Layer "{layer}": positions come from {fields:and} (WGS 84).</source>
   <extracomment>core/inputs/tables/degrees.py typed_positions; {layer} is sheet.name</extracomment>
   <translation>Capa «{layer}»: las posiciones proceden de {fields:and} (WGS 84).</translation>
  </message>
  <message>
   <source>{cell} is not a position in degrees. Write it like -11.725 or 11°43′30″S, or leave it blank.</source>
   <extracomment>core/inputs/tables/degrees.py _unreadable; {cell} is sheet.quote([column], row)</extracomment>
   <translation>{cell} no es una posición en grados. Escríbala como -11.725 o 11°43′30″S, o déjela en blanco.</translation>
  </message>
  <message>
   <source>{place}: {value:g} is beyond {limit} degrees. Check that longitude and latitude are not swapped.</source>
   <extracomment>core/inputs/tables/degrees.py _refuse_beyond</extracomment>
   <translation>{place}: {value:g} supera los {limit} grados. Compruebe que la longitud y la latitud no están invertidas.</translation>
  </message>
  <message>
   <source>{place}: {value:.10g} is beyond {limit} degrees. If it lost its decimal mark, correct it. If the table is in metres, load it with "Add Delimited Text Layer" and choose its CRS.</source>
   <extracomment>core/inputs/tables/degrees.py _refuse_beyond</extracomment>
   <translation>{place}: {value:.10g} supera los {limit} grados. Si perdió el separador decimal, corríjalo. Si la tabla está en metros, cárguela con «Añadir capa de texto delimitado» y elija su SRC.</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/delimited.py</name>
  <message>
   <source>Reading layer "{layer}" ({size:,.1f} GB)</source>
   <extracomment>core/inputs/tables/delimited.py read_delimited; {layer} is name; {size} is size / 1000000000.0</extracomment>
   <translation>Leyendo la capa «{layer}» ({size:,.1f} GB)</translation>
  </message>
  <message>
   <source>Leave out the rows and columns that are not needed, such as pairs far beyond the catchment.</source>
   <extracomment>core/inputs/tables/delimited.py read_delimited</extracomment>
   <translation>Quite las filas y columnas innecesarias, como los pares muy alejados del radio de captación.</translation>
  </message>
  <message>
   <source>Layer "{layer}": a quotation mark at or above line {line} is not closed properly. Correct it, or save the table again from a spreadsheet.</source>
   <extracomment>core/inputs/tables/delimited.py read_delimited; {layer} is name; {line} is str(reader.line_num)</extracomment>
   <translation>Capa «{layer}»: hay unas comillas mal cerradas en la línea {line} o antes. Corríjalas o guarde de nuevo la tabla desde una hoja de cálculo.</translation>
  </message>
  <message>
   <source>Layer "{layer}" is a workbook, not text. Save it as .xlsx or as "CSV UTF-8".</source>
   <extracomment>core/inputs/tables/delimited.py _encoding; {layer} is name</extracomment>
   <translation>La capa «{layer}» es un libro de cálculo, no texto. Guárdela como .xlsx o como «CSV UTF-8».</translation>
  </message>
  <message>
   <source>Layer "{layer}" is not in the UTF-8 encoding, so the code page was guessed to be {encoding}: line {number} was read as "{line}". If that looks wrong, save the file as "CSV UTF-8", or name its encoding in ENCODING or in its properties.</source>
   <extracomment>core/inputs/tables/delimited.py _encoding; {layer} is name; {encoding} is 'cp1252' if mostly_utf8 else encoding; {number} is str(line_number)</extracomment>
   <translation>La capa «{layer}» no está en UTF-8, así que se supuso la codificación {encoding}: la línea {number} se leyó como «{line}». Si no parece correcto, guarde el archivo como «CSV UTF-8», o indique su codificación en ENCODING o en sus propiedades.</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/grid.py</name>
  <message>
   <source>Layer "{layer}" is empty. Export the table again.</source>
   <extracomment>core/inputs/tables/grid.py sheet_from_rows; {layer} is name</extracomment>
   <translation>La capa «{layer}» está vacía. Exporte la tabla de nuevo.</translation>
  </message>
  <message>
   <source>Layer "{layer}" seems to have no header, so row {row} was read as data.</source>
   <extracomment>core/inputs/tables/grid.py sheet_from_rows; {layer} is name; {row} is start</extracomment>
   <translation>La capa «{layer}» parece no tener encabezado, así que la fila {row} se leyó como datos.</translation>
  </message>
  <message>
   <source>Layer "{layer}": the header is in row {row}, and the rows above it were skipped.</source>
   <extracomment>core/inputs/tables/grid.py sheet_from_rows; {layer} is name; {row} is start</extracomment>
   <translation>Capa «{layer}»: el encabezado está en la fila {row}, y se omitieron las anteriores.</translation>
  </message>
  <message>
   <source>row {number}</source>
   <extracomment>core/inputs/tables/grid.py sheet_from_rows; core/inputs/tables/sheet.py Sheet.row_name; {number} is str(start + 1)</extracomment>
   <translation>fila {number}</translation>
  </message>
  <message numerus="yes">
   <source>Layer "{layer}": {n} row of totals or notes below the table, from row {row} ("{text}"), left out.</source>
   <comment>Layer "{layer}": {n} rows of totals or notes below the table, from row {row} ("{text}"), left out.</comment>
   <extracomment>core/inputs/tables/grid.py sheet_from_rows; {layer} is name; {n} is len(skipped); {row} is str(skipped[0][0]); {text} is skipped[0][1][0][:40]</extracomment>
   <translation>
    <numerusform>Capa «{layer}»: se omitió {n} fila de totales o notas bajo la tabla, desde la fila {row} («{text}»).</numerusform>
    <numerusform>Capa «{layer}»: se omitieron {n} filas de totales o notas bajo la tabla, desde la fila {row} («{text}»).</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Layer "{layer}": the header comes again in {n} row, left out.</source>
   <comment>Layer "{layer}": the header comes again in {n} rows, left out.</comment>
   <extracomment>core/inputs/tables/grid.py sheet_from_rows; {layer} is name; {n} is body.headers</extracomment>
   <translation>
    <numerusform>Capa «{layer}»: el encabezado se repite en {n} fila, que se omitió.</numerusform>
    <numerusform>Capa «{layer}»: el encabezado se repite en {n} filas, que se omitieron.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Layer "{layer}", row {row}: "{text}" lies beyond the {n} column of the header. Name every column, and put a value that holds the separator in quotes, as in "1,234".</source>
   <comment>Layer "{layer}", row {row}: "{text}" lies beyond the {n} columns of the header. Name every column, and put a value that holds the separator in quotes, as in "1,234".</comment>
   <extracomment>core/inputs/tables/grid.py _Body._fitted; {layer} is self._name; {row} is str(number); {text} is _filled(row[width:])[0][:40]; {n} is width</extracomment>
   <translation>
    <numerusform>Capa «{layer}», fila {row}: «{text}» queda fuera del encabezado, de {n} columna. Dé nombre a cada columna y ponga entre comillas los valores que contengan el separador, como "1,234".</numerusform>
    <numerusform>Capa «{layer}», fila {row}: «{text}» queda fuera del encabezado, de {n} columnas. Dé nombre a cada columna y ponga entre comillas los valores que contengan el separador, como "1,234".</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/ids.py</name>
  <message>
   <source>(no zone)</source>
   <extracomment>core/inputs/tables/ids.py zone_in_words; ui/scenarios/from_result.py _impacts</extracomment>
   <translation>(sin zona)</translation>
  </message>
  <message>
   <source>The id "{id}" could mean any of {ids} in layer "{layer}". Write the ids the same way in both tables, as text.</source>
   <extracomment>core/inputs/tables/ids.py IdMatcher._row; {id} is text; {ids} is quoted(alike); {layer} is self._layer</extracomment>
   <translation>El id «{id}» podría ser cualquiera de {ids} en la capa «{layer}». Escriba los id igual en ambas tablas, como texto.</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/label_rows.py</name>
  <message>
   <source>Layer "{layer}": {row} ("{text}") is a second header, not data, and was left out.</source>
   <extracomment>core/inputs/tables/label_rows.py report_label_rows; {row} is where; {text} is shown</extracomment>
   <translation>Capa «{layer}», {row}: «{text}» es un segundo encabezado, no datos, y se omitió.</translation>
  </message>
  <message>
   <source>If it is data, correct the words where numbers belong.</source>
   <extracomment>core/inputs/tables/label_rows.py report_label_rows</extracomment>
   <translation>Si son datos, corrija las palabras que ocupan el lugar de números.</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/sheet.py</name>
  <message>
   <source>Layer "{layer}" has no field "{field}". Set {parameter} to one of its fields: {fields}.</source>
   <extracomment>core/inputs/tables/sheet.py no_field_error; {field} is name; {fields} is quoted(fields, 12)</extracomment>
   <translation>La capa «{layer}» no tiene el campo «{field}». Elija en {parameter} uno de sus campos: {fields}.</translation>
  </message>
  <message>
   <source>Layer "{layer}" has {count} fields called "{field}". Rename all but one.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.find; {layer} is self.name; {count} is len(found); {field} is name</extracomment>
   <translation>La capa «{layer}» tiene {count} campos llamados «{field}». Cambie el nombre de todos menos uno.</translation>
  </message>
  <message>
   <source>Layer "{layer}" has shortened field names, and "{field}" may be any of {fields}. Set {parameter} to the right one.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.column; {layer} is self.name; {field} is name; {fields} is quoted(short)</extracomment>
   <translation>La capa «{layer}» tiene nombres de campo acortados, y «{field}» puede ser cualquiera de {fields}. Elija el correcto en {parameter}.</translation>
  </message>
  <message>
   <source>Use "{field}"</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.column; core/travel/table/layouts.py _report_rivals; core/travel/table/layouts.py _cost_column; {field} is each</extracomment>
   <translation>Usar «{field}»</translation>
  </message>
  <message>
   <source>Set {parameter} to one of the fields of layer "{layer}": {fields}.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.chosen_or_usual; {layer} is self.name; {fields} is quoted(self.header, 12)</extracomment>
   <translation>Elija en {parameter} uno de los campos de la capa «{layer}»: {fields}.</translation>
  </message>
  <message>
   <source>feature {number}</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.row_name</extracomment>
   <translation>objeto {number}</translation>
  </message>
  <message>
   <source>line {number}</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.row_name</extracomment>
   <translation>línea {number}</translation>
  </message>
  <message>
   <source>Layer "{layer}", field "{field}"</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.subject; {layer} is self.name; {field} is self.header[column]</extracomment>
   <translation>Capa «{layer}», campo «{field}»</translation>
  </message>
  <message>
   <source>{field}, {row}</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.where; {field} is self.subject(column); {row} is self.row_name(row)</extracomment>
   <translation>{field}, {row}</translation>
  </message>
  <message>
   <source>Give each row its own id, or set {parameter} to another field.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.unique_ids</extracomment>
   <translation>Dé a cada fila su propio id o elija otro campo en {parameter}.</translation>
  </message>
  <message numerus="yes">
   <source>{place}: the id is blank ({n} row in all).</source>
   <comment>{place}: the id is blank ({n} rows in all).</comment>
   <extracomment>core/inputs/tables/sheet.py Sheet.unique_ids; {place} is self.where(column, ids.index('')); {n} is ids.count('')</extracomment>
   <translation>
    <numerusform>{place}: el id está en blanco ({n} fila en total).</numerusform>
    <numerusform>{place}: el id está en blanco ({n} filas en total).</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{place}: the id "{id}" is a duplicate of the one in {row} ({n} repeat in all).</source>
   <comment>{place}: the id "{id}" is a duplicate of the one in {row} ({n} repeats in all).</comment>
   <extracomment>core/inputs/tables/sheet.py Sheet.unique_ids; {place} is self.where(column, row); {id} is text; {row} is self.row_name(first_rows[text]); {n} is len(ids) - len(set(ids))</extracomment>
   <translation>
    <numerusform>{place}: el id «{id}» ya figura en {row} ({n} repetición en total).</numerusform>
    <numerusform>{place}: el id «{id}» ya figura en {row} ({n} repeticiones en total).</numerusform>
   </translation>
  </message>
  <message>
   <source>{place}: the value is infinite. Correct it, or leave it blank.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.numbers; {place} is self.where(column, infinite[0])</extracomment>
   <translation>{place}: el valor es infinito. Corríjalo o déjelo en blanco.</translation>
  </message>
  <message>
   <source>{cell}, unlike "{other}" in {row}, uses another decimal mark. Write the whole field with a decimal point or with a decimal comma.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.number_columns; {other} is str(cells.at(other)); {row} is self.row_name(other % len(self))</extracomment>
   <translation>{cell} usa otro separador decimal que «{other}» ({row}). Escriba todo el campo con punto decimal o con coma decimal.</translation>
  </message>
  <message>
   <source>{cell} is ambiguous: the "{mark}" may mark thousands or decimals. Remove the thousands marks from the field, or add a 0 after the decimals of this value.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.number_columns; {mark} is error.mark</extracomment>
   <translation>{cell} es ambiguo: «{mark}» puede separar miles o decimales. Quite del campo los separadores de miles o añada un 0 tras los decimales de este valor.</translation>
  </message>
  <message>
   <source>{cell} is not a number. Correct it, or leave it blank.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.number_columns</extracomment>
   <translation>{cell} no es un número. Corríjalo o déjelo en blanco.</translation>
  </message>
  <message>
   <source>{cell} was read as {value:.12g}, and the other values likewise. If that is wrong, store them as numbers, not as text.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.number_columns; {cell} is quote(row); {value} is numbers.values[row]</extracomment>
   <translation>{cell} se leyó como {value:.12g}, y los demás valores de igual modo. Si no es correcto, guárdelos como números y no como texto.</translation>
  </message>
  <message>
   <source>{cell} was read as {value:.12g}. Such marks beside a number were ignored.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.number_columns; {cell} is quote(row); {value} is numbers.values[row]</extracomment>
   <translation>{cell} se leyó como {value:.12g}. Se ignoraron esos signos junto a los números.</translation>
  </message>
  <message numerus="yes">
   <source>{cell} is negative ({n} value in all).</source>
   <comment>{cell} is negative ({n} values in all).</comment>
   <extracomment>core/inputs/tables/sheet.py Sheet.refuse_negatives; {cell} is self.quote(columns, int(negative[0])); {n} is len(negative)</extracomment>
   <translation>
    <numerusform>{cell} es negativo ({n} valor en total).</numerusform>
    <numerusform>{cell} es negativo ({n} valores en total).</numerusform>
   </translation>
  </message>
  <message>
   <source>Correct it, or leave it blank if it stands for no value.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.refuse_negatives</extracomment>
   <translation>Corríjalo, o déjelo en blanco si significa sin dato.</translation>
  </message>
  <message>
   <source>Correct it, or leave it blank or enter it in {parameter} if it stands for no value.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.refuse_negatives</extracomment>
   <translation>Corríjalo o, si significa sin dato, déjelo en blanco o indíquelo en {parameter}.</translation>
  </message>
  <message>
   <source>{place}: "{text}"</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.quote; {place} is self.where(column, row); {text} is id_text(self.cells(column).at(row))[:60]</extracomment>
   <translation>{place}: «{text}»</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/workbook.py</name>
  <message>
   <source>Reading layer "{layer}"</source>
   <extracomment>core/inputs/tables/workbook.py read_workbook; gis/reading/sheets.py read_sheet; {layer} is name</extracomment>
   <translation>Leyendo la capa «{layer}»</translation>
  </message>
  <message>
   <source>Save the worksheet that is needed as CSV.</source>
   <extracomment>core/inputs/tables/workbook.py read_workbook</extracomment>
   <translation>Guarde como CSV la hoja que necesita.</translation>
  </message>
  <message>
   <source>Layer "{layer}": the worksheet "{tab}" was read.</source>
   <extracomment>core/inputs/tables/workbook.py read_workbook; {layer} is name</extracomment>
   <translation>Capa «{layer}»: se leyó la hoja «{tab}».</translation>
  </message>
  <message numerus="yes">
   <source>Layer "{layer}" has {n} row that is hidden or filtered out in the spreadsheet, and it was read too. If it should not count, copy the visible rows to a new file.</source>
   <comment>Layer "{layer}" has {n} rows that are hidden or filtered out in the spreadsheet, and they were read too. If they should not count, copy the visible rows to a new file.</comment>
   <extracomment>core/inputs/tables/workbook.py read_workbook; {layer} is name; {n} is hidden</extracomment>
   <translation>
    <numerusform>La capa «{layer}» tiene {n} fila oculta o filtrada en la hoja de cálculo, que también se leyó. Si no debe contar, copie las filas visibles a un archivo nuevo.</numerusform>
    <numerusform>La capa «{layer}» tiene {n} filas ocultas o filtradas en la hoja de cálculo, que también se leyeron. Si no deben contar, copie las filas visibles a un archivo nuevo.</numerusform>
   </translation>
  </message>
  <message>
   <source>Layer "{layer}" is empty, damaged, protected by a password or not an .xlsx workbook. Open it in a spreadsheet and save it again.</source>
   <extracomment>core/inputs/tables/workbook.py read_workbook; {layer} is name</extracomment>
   <translation>La capa «{layer}» está vacía, dañada o protegida con contraseña, o no es un libro .xlsx. Ábrala en una hoja de cálculo y guárdela de nuevo.</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/worksheet.py</name>
  <message>
   <source>formula without a saved result</source>
   <extracomment>core/inputs/tables/worksheet.py _RowReader._value</extracomment>
   <translation>fórmula sin resultado guardado</translation>
  </message>
 </context>
 <context>
  <name>core/model/request.py</name>
  <message numerus="yes">
   <source>the plan must include {n} required site</source>
   <comment>the plan must include {n} required sites</comment>
   <extracomment>core/model/request.py in_words; {n} is required</extracomment>
   <translation>
    <numerusform>el plan debe incluir {n} centro obligatorio</numerusform>
    <numerusform>el plan debe incluir {n} centros obligatorios</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/model/site_count.py</name>
  <message>
   <source>require fewer sites (REQUIRED)</source>
   <extracomment>core/model/site_count.py SiteCount.__init__</extracomment>
   <translation>marcar menos centros como obligatorios (REQUIRED)</translation>
  </message>
  <message>
   <source>rule out fewer sites</source>
   <extracomment>core/model/site_count.py SiteCount.__init__</extracomment>
   <translation>descartar menos centros</translation>
  </message>
  <message>
   <source>ask for {n} or fewer (FACILITIES)</source>
   <extracomment>core/model/site_count.py SiteCount.fewer; {n} is most</extracomment>
   <translation>pedir {n} o menos (FACILITIES)</translation>
  </message>
  <message>
   <source>The number of sites (FACILITIES) is {n}</source>
   <extracomment>core/model/site_count.py check_count; {n} is facilities</extracomment>
   <translation>El número de centros (FACILITIES) es {n}</translation>
  </message>
  <message>
   <source>{asked}. Enter 1 or more.</source>
   <extracomment>core/model/site_count.py check_count</extracomment>
   <translation>{asked}. Indique 1 o más.</translation>
  </message>
  <message>
   <source>Every site is ruled out, so there is none to choose. Rule out fewer sites.</source>
   <extracomment>core/model/site_count.py check_count</extracomment>
   <translation>Todos los centros están descartados, así que no hay ninguno que elegir. Descarte menos centros.</translation>
  </message>
  <message numerus="yes">
   <source>{asked}, but there is only {n} site to choose from.</source>
   <comment>{asked}, but there are only {n} sites to choose from.</comment>
   <extracomment>core/model/site_count.py check_count; {n} is available</extracomment>
   <translation>
    <numerusform>{asked}, pero solo hay {n} centro para elegir.</numerusform>
    <numerusform>{asked}, pero solo hay {n} centros para elegir.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} more is ruled out.</source>
   <comment>{n} more are ruled out.</comment>
   <extracomment>core/model/site_count.py check_count; {n} is ruled_out</extracomment>
   <translation>
    <numerusform>Hay {n} más descartado.</numerusform>
    <numerusform>Hay {n} más descartados.</numerusform>
   </translation>
  </message>
  <message>
   <source>Ask for at most {n}, or add candidate sites.</source>
   <extracomment>core/model/site_count.py check_count; {n} is available</extracomment>
   <translation>Pida como máximo {n} o añada centros candidatos.</translation>
  </message>
  <message>
   <source>{asked}, but {fewest:count} sites are required (REQUIRED), and they count towards it. Ask for at least {fewest:count}, or require fewer sites.</source>
   <extracomment>core/model/site_count.py check_count</extracomment>
   <translation>{asked}, pero hay {fewest:count} centros obligatorios (REQUIRED), que cuentan en ese número. Pida al menos {fewest:count} o marque menos como obligatorios.</translation>
  </message>
 </context>
 <context>
  <name>core/objectives/trips/allocation_table.py</name>
  <message>
   <source>The swap gains of {sites:count} sites</source>
   <extracomment>core/objectives/trips/allocation_table.py MedianObjective.__init__</extracomment>
   <translation>Las ganancias por intercambio de {sites:count} centros</translation>
  </message>
  <message>
   <source>Use fewer candidate sites.</source>
   <extracomment>core/objectives/trips/allocation_table.py MedianObjective.__init__</extracomment>
   <translation>Use menos centros candidatos.</translation>
  </message>
 </context>
 <context>
  <name>core/objectives/trips/capped.py</name>
  <message>
   <source>No client has a trip below {cap:or} (TRIP_CAP) to a site that may open, so every plan would score the same. Raise it.</source>
   <extracomment>core/objectives/trips/capped.py CappedTrips.choosing; {cap} is np.unique(self.cap)</extracomment>
   <translation>Ningún usuario tiene un viaje inferior a {cap:or} (TRIP_CAP) a un centro que pueda abrir, así que todos los planes puntuarían igual. Aumente ese valor.</translation>
  </message>
 </context>
 <context>
  <name>core/objectives/trips/transport.py</name>
  <message>
   <source>The clients could not be shared among the sites. Capacities (CAPACITY) need SciPy 1.10 or newer, and enough memory. Clear the capacity, or use fewer and larger areas.</source>
   <extracomment>core/objectives/trips/transport.py</extracomment>
   <translation>No se pudo repartir a los usuarios entre los centros. Las capacidades (CAPACITY) requieren SciPy 1.10 o posterior y memoria suficiente. Quite la capacidad o use menos áreas y más grandes.</translation>
  </message>
 </context>
 <context>
  <name>core/plans/assessment.py</name>
  <message>
   <source>0 to 0.5</source>
   <extracomment>core/plans/assessment.py</extracomment>
   <translation>de 0 a 0,5</translation>
  </message>
  <message>
   <source>0.5 to 1</source>
   <extracomment>core/plans/assessment.py</extracomment>
   <translation>de 0,5 a 1</translation>
  </message>
  <message>
   <source>1 or more</source>
   <extracomment>core/plans/assessment.py</extracomment>
   <translation>de 1 o más</translation>
  </message>
 </context>
 <context>
  <name>core/plans/concerns.py</name>
  <message>
   <source>{way:lower} ({ids})</source>
   <extracomment>core/plans/concerns.py with_advice; {way} is as_notice(each.label); {ids} is map(as_notice, each.parameters)</extracomment>
   <translation>{way:lower} ({ids})</translation>
  </message>
  <message>
   <source>If the other rules allow it, {ways:,or}.</source>
   <extracomment>core/plans/concerns.py with_advice</extracomment>
   <translation>Si las demás reglas lo permiten, puede {ways:,or}.</translation>
  </message>
  <message>
   <source>To mend that, {ways:,or}.</source>
   <extracomment>core/plans/concerns.py with_advice</extracomment>
   <translation>Para corregirlo, puede {ways:,or}.</translation>
  </message>
  <message>
   <source>For a plan like that, {ways:,or}.</source>
   <extracomment>core/plans/concerns.py with_advice</extracomment>
   <translation>Para un plan así, puede {ways:,or}.</translation>
  </message>
  <message>
   <source>A wider limit (REMOTE) exempts fewer, but may allow fewer sites too.</source>
   <extracomment>core/plans/concerns.py with_advice</extracomment>
   <translation>Un límite más amplio (REMOTE) exime a menos centros, pero también puede admitir menos.</translation>
  </message>
  <message>
   <source>Aim for short trips</source>
   <extracomment>core/plans/concerns.py</extracomment>
   <translation>Buscar viajes cortos</translation>
  </message>
  <message numerus="yes">
   <source>Close at most {n} site</source>
   <comment>Close at most {n} sites</comment>
   <extracomment>core/plans/concerns.py _most_close; {n} is most</extracomment>
   <translation>
    <numerusform>Cerrar como máximo {n} centro</numerusform>
    <numerusform>Cerrar como máximo {n} centros</numerusform>
   </translation>
  </message>
  <message>
   <source>{limit}, and exempt those below the minimum today</source>
   <extracomment>core/plans/concerns.py _most_close; {limit} is label</extracomment>
   <translation>{limit} y eximir a los que hoy no alcanzan el mínimo</translation>
  </message>
  <message>
   <source>The plan closes {closed:count} of today's {today:count} sites.</source>
   <extracomment>core/plans/concerns.py _most_close; {closed} is len(closed); {today} is now.sum()</extracomment>
   <translation>El plan cierra {closed:count} de los {today:count} centros actuales.</translation>
  </message>
  <message>
   <source>The plan closes all {closed:count} of today's sites.</source>
   <extracomment>core/plans/concerns.py _most_close; {closed} is len(closed)</extracomment>
   <translation>El plan cierra todos los centros actuales ({closed:count}).</translation>
  </message>
  <message>
   <source>Open today, and closed by a plan that closes most sites</source>
   <extracomment>core/plans/concerns.py _most_close</extracomment>
   <translation>Abierto hoy y cerrado por un plan que cierra la mayoría</translation>
  </message>
  <message>
   <source>Keep new sites {spacing} {unit} apart</source>
   <extracomment>core/plans/concerns.py _together; {spacing} is each</extracomment>
   <translation>Separar {spacing} {unit} los centros nuevos</translation>
  </message>
  <message>
   <source>{together:count} of the {sites} stand together, each within {apart} of another: {names}.</source>
   <extracomment>core/plans/concerns.py _together; {together} is len(rows); {sites} is sites(is_open.sum()); {apart} is trip(max(math.ceil(apart * 10), 1) / 10, unit); {names} is _names(effects, rows)</extracomment>
   <translation>De {sites}, {together:count} están juntos, cada uno a {apart} o menos de otro: {names}.</translation>
  </message>
  <message>
   <source>Stands next to another open site</source>
   <extracomment>core/plans/concerns.py _together</extracomment>
   <translation>Está junto a otro centro abierto</translation>
  </message>
  <message>
   <source>Lengthen no trip by more than {limit} {unit}</source>
   <extracomment>core/plans/concerns.py _longer_trips</extracomment>
   <translation>No alargar ningún viaje más de {limit} {unit}</translation>
  </message>
  <message>
   <source>{longer:count} of {clients} travel {extra} farther on average</source>
   <extracomment>core/plans/concerns.py _longer_trips; {longer} is longer.people; {clients} is clients(everyone.people); {extra} is trip(longer.mean, unit)</extracomment>
   <translation>{longer:count} de {clients} viajan {extra} más en promedio</translation>
  </message>
  <message>
   <source>Most clients have a longer trip: {who}.</source>
   <extracomment>core/plans/concerns.py _longer_trips</extracomment>
   <translation>La mayoría de los usuarios tiene un viaje más largo: {who}.</translation>
  </message>
  <message>
   <source>Trips get longer on the whole: {who}, and the mean trip rises from {before:amount} to {after}.</source>
   <extracomment>core/plans/concerns.py _longer_trips; {after} is trip(after, unit)</extracomment>
   <translation>En conjunto, los viajes se alargan: {who}, y el viaje medio sube de {before:amount} a {after}.</translation>
  </message>
  <message>
   <source>Has a site in reach today, and none in the plan</source>
   <extracomment>core/plans/concerns.py _lose_reach</extracomment>
   <translation>Tiene un centro al alcance hoy, y ninguno en el plan</translation>
  </message>
  <message>
   <source>In reach of a site today but not in the plan: {clients} in {areas}.</source>
   <extracomment>core/plans/concerns.py _lose_reach; {clients} is clients(study.counted[rows].sum()); {areas} is areas(len(culprits))</extracomment>
   <translation>Con un centro al alcance hoy, pero no en el plan: {clients} en {areas}.</translation>
  </message>
  <message>
   <source>Allow at most {limit} clients for a site</source>
   <extracomment>core/plans/concerns.py _overloaded</extracomment>
   <translation>Permitir como máximo {limit} usuarios por centro</translation>
  </message>
  <message>
   <source>Allow at most {limit} clients for each unit of a site's size</source>
   <extracomment>core/plans/concerns.py _overloaded</extracomment>
   <translation>Permitir como máximo {limit} usuarios por unidad de tamaño del centro</translation>
  </message>
  <message>
   <source>"{site}" would take {clients}, {times:.1f} times its share.</source>
   <extracomment>core/plans/concerns.py _overloaded; {site} is study.site_names[busiest]; {clients} is clients(plan.workload[busiest]); {times} is loads[busiest] / even</extracomment>
   <translation>«{site}» recibiría {clients}, {times:.1f} veces lo que le corresponde.</translation>
  </message>
  <message>
   <source>Takes several times its share</source>
   <extracomment>core/plans/concerns.py _overloaded</extracomment>
   <translation>Recibe varias veces lo que le corresponde</translation>
  </message>
  <message>
   <source>Set a minimum of {minimum}, which most sites can meet</source>
   <extracomment>core/plans/concerns.py _mostly_remote; {minimum} is lower</extracomment>
   <translation>Fijar un mínimo de {minimum}, que la mayoría puede alcanzar</translation>
  </message>
  <message>
   <source>{exempt:count} of the {sites} miss the minimum workload and are exempt as remote, with no other site within {remote} {unit}. The minimum then says little.</source>
   <extracomment>core/plans/concerns.py _mostly_remote; {exempt} is len(exempt); {sites} is sites(plan.is_open.sum())</extracomment>
   <translation>De {sites}, {exempt:count} no alcanzan la carga mínima y están exentos por remotos, sin otro centro a {remote} {unit} o menos. Así, el mínimo dice poco.</translation>
  </message>
  <message>
   <source>Below the minimum workload, and exempt as remote</source>
   <extracomment>core/plans/concerns.py _mostly_remote</extracomment>
   <translation>Bajo la carga mínima, y exento por remoto</translation>
  </message>
  <message>
   <source>A second opinion: under the same rules, a quick search for short trips found a plan with a mean trip of {trip} against this plan's {own_trip:amount}, and {coverage:share} of clients in reach against {own_coverage:share}.</source>
   <extracomment>core/plans/concerns.py _second_opinion; {trip} is trip(second.trips.mean, unit); {own_trip} is plan.trips.mean; {coverage} is second.coverage; {own_coverage} is plan.coverage</extracomment>
   <translation>Una segunda opinión: con las mismas reglas, una búsqueda rápida de viajes cortos halló un plan con un viaje medio de {trip}, frente a {own_trip:amount} en este, y el {coverage:share} de los usuarios al alcance, frente al {own_coverage:share}.</translation>
  </message>
 </context>
 <context>
  <name>core/plans/load_concerns.py</name>
  <message>
   <source>In reach</source>
   <extracomment>core/plans/load_concerns.py; core/presenting/map_classes.py _label; core/presenting/report/grids.py impacts</extracomment>
   <translation>Al alcance</translation>
  </message>
  <message>
   <source>Nearest</source>
   <extracomment>core/plans/load_concerns.py</extracomment>
   <translation>Más cercano</translation>
  </message>
  <message>
   <source>Shared</source>
   <extracomment>core/plans/load_concerns.py</extracomment>
   <translation>Repartido</translation>
  </message>
  <message>
   <source>The workloads leave out {clients} ({part:share}) who have no site in reach, so the sites may be busier than shown.</source>
   <extracomment>core/plans/load_concerns.py many_uncounted</extracomment>
   <translation>Las cargas omiten a {clients} ({part:share}) sin un centro al alcance, así que los centros pueden tener más trabajo del indicado.</translation>
  </message>
  <message>
   <source>Count everybody, at the nearest site</source>
   <extracomment>core/plans/load_concerns.py many_uncounted</extracomment>
   <translation>Contar a todos, en el centro más cercano</translation>
  </message>
  <message>
   <source>The workloads leave out {clients} ({part:share}) who have no known route to an open site, so the sites may be busier than shown.</source>
   <extracomment>core/plans/load_concerns.py many_uncounted</extracomment>
   <translation>Las cargas omiten a {clients} ({part:share}) sin ruta conocida a un centro abierto, así que los centros pueden tener más trabajo del indicado.</translation>
  </message>
  <message numerus="yes">
   <source>The plan closes {names} in order to meet the maximum workload. Without the maximum it would stay open, with {clients}. A busy site usually needs another machine, not closure.</source>
   <comment>The plan closes {names} in order to meet the maximum workload. Without the maximum they would stay open, with up to {clients}. A busy site usually needs another machine, not closure.</comment>
   <extracomment>core/plans/load_concerns.py closed_for_maximum; {n} is len(rows); {names} is quoted([study.site_names[row] for row in rows], 3); {clients} is clients(free.workload[rows].max())</extracomment>
   <translation>
    <numerusform>El plan cierra {names} para cumplir la carga máxima. Sin el máximo seguiría abierto, con {clients}. Un centro muy concurrido suele necesitar otro equipo, no el cierre.</numerusform>
    <numerusform>El plan cierra {names} para cumplir la carga máxima. Sin el máximo seguirían abiertos, con hasta {clients}. Un centro muy concurrido suele necesitar otro equipo, no el cierre.</numerusform>
   </translation>
  </message>
  <message>
   <source>Count machines for {clients} instead</source>
   <extracomment>core/plans/load_concerns.py closed_for_maximum; {clients} is clients(capacity)</extracomment>
   <translation>Contar en su lugar equipos para {clients}</translation>
  </message>
  <message>
   <source>Closed, as it would be above the maximum workload</source>
   <extracomment>core/plans/load_concerns.py closed_for_maximum</extracomment>
   <translation>Cerrado, porque superaría la carga máxima</translation>
  </message>
  <message>
   <source>As they are set, the workloads typically miss a site's real count by {miss:.0%}.</source>
   <extracomment>core/plans/load_concerns.py unlike_the_counts; {miss} is observed.as_set.miss</extracomment>
   <translation>Con los ajustes actuales, las cargas suelen desviarse un {miss:.0%} de la cifra real de un centro.</translation>
  </message>
  <message>
   <source>They add up to {predicted:count}, against {observed:count}.</source>
   <extracomment>core/plans/load_concerns.py unlike_the_counts; {predicted} is observed.as_set.predicted[observed.sites].sum(); {observed} is observed.counts[observed.sites].sum()</extracomment>
   <translation>Suman {predicted:count}, frente a {observed:count}.</translation>
  </message>
  <message>
   <source>Multiply the clients by {uptake:digits3}</source>
   <extracomment>core/plans/load_concerns.py _adopt; {uptake} is fit.uptake</extracomment>
   <translation>Multiplicar los usuarios por {uptake:digits3}</translation>
  </message>
  <message>
   <source>Adopt "{way}", with uptake {uptake:digits3}</source>
   <extracomment>core/plans/load_concerns.py _adopt</extracomment>
   <translation>Adoptar «{way}», con tasa de uso {uptake:digits3}</translation>
  </message>
  <message>
   <source>Adopt "{way}", with uptake {uptake:digits3} and decay {decay}</source>
   <extracomment>core/plans/load_concerns.py _adopt; {decay} is fit.decay</extracomment>
   <translation>Adoptar «{way}», con tasa de uso {uptake:digits3} y decaimiento {decay}</translation>
  </message>
 </context>
 <context>
  <name>core/plans/modes.py</name>
  <message>
   <source>car</source>
   <extracomment>core/plans/modes.py</extracomment>
   <translation>automóvil</translation>
  </message>
  <message>
   <source>public transport</source>
   <extracomment>core/plans/modes.py</extracomment>
   <translation>transporte público</translation>
  </message>
  <message>
   <source>The catchment of the second way (SECOND_CATCHMENT)</source>
   <extracomment>core/plans/modes.py second_catchment</extracomment>
   <translation>El radio de captación del segundo medio (SECOND_CATCHMENT)</translation>
  </message>
  <message>
   <source>{limit} {unit} by {first} or {other} by {second}</source>
   <extracomment>core/plans/modes.py SecondMode.limits_in_words</extracomment>
   <translation>{limit} {unit} en {first} o {other} en {second}</translation>
  </message>
 </context>
 <context>
  <name>core/plans/observed.py</name>
  <message>
   <source>No open site has a real count (OBSERVED) above zero. Fill in the counts, or choose no field.</source>
   <extracomment>core/plans/observed.py fit_counts</extracomment>
   <translation>Ningún centro abierto tiene una cifra real (OBSERVED) mayor que cero. Complete las cifras o no elija ningún campo.</translation>
  </message>
 </context>
 <context>
  <name>core/plans/plan_warnings.py</name>
  <message>
   <source>No client of "{areas}" is within reach of any site of "{sites}": the catchment (CATCHMENT) is {catchment} {unit}.</source>
   <extracomment>core/plans/plan_warnings.py require_reach; {areas} is study.areas.layer; {sites} is study.sites.layer; {catchment} is problem.parameters.catchment</extracomment>
   <translation>Ningún usuario de «{areas}» está al alcance de un centro de «{sites}»: el radio de captación (CATCHMENT) es de {catchment} {unit}.</translation>
  </message>
  <message>
   <source>The shortest trip is {cost} {unit}.</source>
   <extracomment>core/plans/plan_warnings.py require_reach; {cost} is costs.min()</extracomment>
   <translation>El viaje más corto es de {cost} {unit}.</translation>
  </message>
  <message>
   <source>Raise the catchment, and check its unit and that both layers have the right CRS.</source>
   <extracomment>core/plans/plan_warnings.py require_reach</extracomment>
   <translation>Amplíe el radio de captación, y revise su unidad y el SRC de ambas capas.</translation>
  </message>
  <message>
   <source>With a weight of coverage (ALPHA) of 0 the plan ignores who is left out, which can be most people. It covers {coverage:percent} of the clients. Raise ALPHA, or compare plans with the trade-off tool.</source>
   <extracomment>core/plans/plan_warnings.py warn_if_coverage_is_ignored; {coverage} is outcome.plan.coverage</extracomment>
   <translation>Con un peso de la cobertura (ALPHA) de 0, el plan ignora a quienes quedan fuera, que pueden ser la mayoría. Cubre al {coverage:percent} de los usuarios. Aumente ALPHA o compare planes con la herramienta de balance.</translation>
  </message>
  <message numerus="yes">
   <source>{n} open site</source>
   <comment>{n} open sites</comment>
   <extracomment>core/plans/plan_warnings.py _sites_below_minimum; {n} is len(rows)</extracomment>
   <translation>
    <numerusform>{n} centro abierto</numerusform>
    <numerusform>{n} centros abiertos</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} required site</source>
   <comment>{n} required sites</comment>
   <extracomment>core/plans/plan_warnings.py _sites_below_minimum; algorithms/tradeoff.py _flag_exempt_sites; {n} is len(rows)</extracomment>
   <translation>
    <numerusform>{n} centro obligatorio</numerusform>
    <numerusform>{n} centros obligatorios</numerusform>
   </translation>
  </message>
  <message>
   <source>Below the minimum workload of {minimum:or}: {sites}, {names}.</source>
   <extracomment>core/plans/plan_warnings.py _sites_below_minimum</extracomment>
   <translation>Bajo la carga mínima de {minimum:or}: {sites}, {names}.</translation>
  </message>
  <message>
   <source>Below the minimum workload of {minimum:or} and not remote: {sites}, {names}.</source>
   <extracomment>core/plans/plan_warnings.py _sites_below_minimum</extracomment>
   <translation>Bajo la carga mínima de {minimum:or} y sin exención por lejanía: {sites}, {names}.</translation>
  </message>
  <message>
   <source>Workload of {workload:,.1f} is below {minimum}</source>
   <extracomment>core/plans/plan_warnings.py _sites_below_minimum; {workload} is plan.workload[row]; {minimum} is minimums[row]</extracomment>
   <translation>La carga de {workload:,.1f} es inferior a {minimum}</translation>
  </message>
  <message>
   <source>Required sites stay open.</source>
   <extracomment>core/plans/plan_warnings.py _sites_below_minimum</extracomment>
   <translation>Los centros obligatorios siguen abiertos.</translation>
  </message>
  <message numerus="yes">
   <source>No client is within the catchment of {n} open site: {names}. Check their positions, or open fewer sites.</source>
   <comment>No client is within the catchment of {n} open sites: {names}. Check their positions, or open fewer sites.</comment>
   <extracomment>core/plans/plan_warnings.py _sites_without_clients; {n} is len(rows); {names} is _names(study, rows)</extracomment>
   <translation>
    <numerusform>No hay usuarios dentro del radio de captación de {n} centro abierto: {names}. Revise su posición o abra menos centros.</numerusform>
    <numerusform>No hay usuarios dentro del radio de captación de {n} centros abiertos: {names}. Revise su posición o abra menos centros.</numerusform>
   </translation>
  </message>
  <message>
   <source>Open, with no client within the catchment</source>
   <extracomment>core/plans/plan_warnings.py _sites_without_clients</extracomment>
   <translation>Abierto, sin usuarios dentro del radio de captación</translation>
  </message>
  <message>
   <source>No site, open or not, is within the catchment</source>
   <extracomment>core/plans/plan_warnings.py _clients_beyond_every_site</extracomment>
   <translation>Sin ningún centro, abierto o no, dentro del radio de captación</translation>
  </message>
  <message>
   <source>Beyond the catchment of every site, open or not: {clients} ({part:percent}) in {areas}. Only more candidate sites or a larger catchment can cover them.</source>
   <extracomment>core/plans/plan_warnings.py _clients_beyond_every_site; {clients} is clients(people); {part} is people / study.counted.sum(); {areas} is areas(len(culprits))</extracomment>
   <translation>Fuera del radio de captación de todos los centros, abiertos o no: {clients} ({part:percent}) en {areas}. Solo más centros candidatos o un radio mayor pueden darles cobertura.</translation>
  </message>
 </context>
 <context>
  <name>core/plans/problem.py</name>
  <message>
   <source>The minimum workload (MIN_WORKLOAD)</source>
   <extracomment>core/plans/problem.py Parameters.__post_init__</extracomment>
   <translation>La carga mínima (MIN_WORKLOAD)</translation>
  </message>
  <message>
   <source>The remote limit (REMOTE)</source>
   <extracomment>core/plans/problem.py Parameters.__post_init__</extracomment>
   <translation>El límite de centro remoto (REMOTE)</translation>
  </message>
  <message>
   <source>The weight of coverage (ALPHA)</source>
   <extracomment>core/plans/problem.py Parameters.__post_init__</extracomment>
   <translation>El peso de la cobertura (ALPHA)</translation>
  </message>
  <message>
   <source>The distance decay (DECAY)</source>
   <extracomment>core/plans/problem.py Parameters.__post_init__</extracomment>
   <translation>El decaimiento con la distancia (DECAY)</translation>
  </message>
  <message>
   <source>The population unit (PER_PEOPLE)</source>
   <extracomment>core/plans/problem.py Parameters.__post_init__</extracomment>
   <translation>La unidad de población (PER_PEOPLE)</translation>
  </message>
  <message>
   <source>The distance decay (DECAY) of {decay:g} is too steep to compute with. Usual values lie between 0.5 and 3.</source>
   <extracomment>core/plans/problem.py Parameters.__post_init__; {decay} is self.decay</extracomment>
   <translation>Un decaimiento con la distancia (DECAY) de {decay:g} es demasiado fuerte para el cálculo. Lo habitual es entre 0,5 y 3.</translation>
  </message>
  <message>
   <source>The costs have {areas} areas, so give {areas} numbers of clients.</source>
   <extracomment>core/plans/problem.py Problem.__post_init__</extracomment>
   <translation>Los viajes tienen {areas} áreas, así que indique {areas} cifras de usuarios.</translation>
  </message>
  <message>
   <source>The costs have {sites} sites, so give one size and one flag for each.</source>
   <extracomment>core/plans/problem.py Problem.__post_init__</extracomment>
   <translation>Los viajes tienen {sites} centros, así que indique un tamaño y una marca para cada uno.</translation>
  </message>
  <message>
   <source>The site-to-site trips must be a {sites} × {sites} table.</source>
   <extracomment>core/plans/problem.py Problem.__post_init__</extracomment>
   <translation>Los viajes entre centros deben ser una tabla de {sites} × {sites}.</translation>
  </message>
  <message>
   <source>Every number of clients must be finite and zero or more.</source>
   <extracomment>core/plans/problem.py Problem.__post_init__</extracomment>
   <translation>Cada número de usuarios debe ser finito, de cero o más.</translation>
  </message>
  <message>
   <source>The areas hold no clients. Check the population field (POPULATION).</source>
   <extracomment>core/plans/problem.py Problem.__post_init__</extracomment>
   <translation>Las áreas no tienen usuarios. Revise el campo de población (POPULATION).</translation>
  </message>
  <message>
   <source>Every priority (PRIORITY) must be finite and zero or more.</source>
   <extracomment>core/plans/problem.py Problem.__post_init__</extracomment>
   <translation>Cada prioridad (PRIORITY) debe ser finita, de cero o más.</translation>
  </message>
  <message>
   <source>Every area with clients has a priority (PRIORITY) of 0. Give some more than 0.</source>
   <extracomment>core/plans/problem.py Problem.__post_init__</extracomment>
   <translation>Todas las áreas con usuarios tienen una prioridad (PRIORITY) de 0. Dé más de 0 a algunas.</translation>
  </message>
  <message>
   <source>Every site size must be finite and above zero.</source>
   <extracomment>core/plans/problem.py Problem.__post_init__</extracomment>
   <translation>El tamaño de cada centro debe ser finito y mayor que cero.</translation>
  </message>
  <message>
   <source>A site cannot be both required and ruled out.</source>
   <extracomment>core/plans/problem.py Problem.__post_init__</extracomment>
   <translation>Un centro no puede ser obligatorio y estar descartado a la vez.</translation>
  </message>
  <message>
   <source>No client is within the catchment (CATCHMENT) of {catchment:g} of any site that may open. Raise the catchment, check that it is in the unit of the trips, and check that the areas and the sites are in the same region.</source>
   <extracomment>core/plans/problem.py check_reach; {catchment} is problem.parameters.catchment</extracomment>
   <translation>Ningún usuario está dentro del radio de captación (CATCHMENT) de {catchment:g} de un centro que pueda abrir. Amplíe el radio, y compruebe que está en la unidad de los viajes y que las áreas y los centros están en la misma región.</translation>
  </message>
 </context>
 <context>
  <name>core/plans/solution.py</name>
  <message>
   <source>The time limit (TIME_LIMIT)</source>
   <extracomment>core/plans/solution.py SolverSettings.__post_init__</extracomment>
   <translation>El límite de tiempo (TIME_LIMIT)</translation>
  </message>
  <message>
   <source>The random seed (SEED) is {seed:d}. Enter zero or more.</source>
   <extracomment>core/plans/solution.py SolverSettings.__post_init__; {seed} is self.seed</extracomment>
   <translation>La semilla aleatoria (SEED) es {seed:d}. Indique cero o más.</translation>
  </message>
  <message>
   <source>It is proven that no plan scores better on this aim under these rules.</source>
   <extracomment>core/plans/solution.py Solution.claim</extracomment>
   <translation>Está demostrado que, con estas reglas, ningún plan logra mejor este objetivo.</translation>
  </message>
  <message>
   <source>This plan keeps the rules. It is not proven that no other scores better on this aim.</source>
   <extracomment>core/plans/solution.py Solution.claim</extracomment>
   <translation>Este plan cumple las reglas. No está demostrado que ningún otro logre mejor este objetivo.</translation>
  </message>
  <message>
   <source>It is proven that this plan scores within {gap:g}% of the best on this aim under these rules.</source>
   <extracomment>core/plans/solution.py Solution.claim; {gap} is _percent_rounded_up(abs(self.objective - self.bound) / abs(self.bound))</extracomment>
   <translation>Está demostrado que, con estas reglas, este plan queda a un {gap:g} % o menos del mejor en este objetivo.</translation>
  </message>
  <message>
   <source>The time limit cut the search short, so another run may give another plan.</source>
   <extracomment>core/plans/solution.py Solution.claim</extracomment>
   <translation>El límite de tiempo cortó la búsqueda, así que otra ejecución puede dar otro plan.</translation>
  </message>
  <message>
   <source>The search was stopped early, so another run may give another plan.</source>
   <extracomment>core/plans/solution.py Solution.claim</extracomment>
   <translation>La búsqueda se detuvo antes de tiempo, así que otra ejecución puede dar otro plan.</translation>
  </message>
 </context>
 <context>
  <name>core/plans/study.py</name>
  <message>
   <source>{label}, today</source>
   <extracomment>core/plans/study.py Figure.of_today; algorithms/participation.py Participation.value_outputs; algorithms/plan_tool.py _trip_outputs; {label} is self.label</extracomment>
   <translation>{label}, hoy</translation>
  </message>
 </context>
 <context>
  <name>core/plans/two_step.py</name>
  <message>
   <source>The width of the Gaussian (SIGMA)</source>
   <extracomment>core/plans/two_step.py gaussian_width</extracomment>
   <translation>El ancho de la gaussiana (SIGMA)</translation>
  </message>
  <message>
   <source>The width of the Gaussian (SIGMA) is {sigma:g}, which gives no weight to most of the catchment of {catchment:g}. Enter at least {least:g}, in the catchment's unit, or lower the catchment.</source>
   <extracomment>core/plans/two_step.py gaussian_width; {least} is catchment / MOST_SIGMAS_PER_CATCHMENT</extracomment>
   <translation>El ancho de la gaussiana (SIGMA) es {sigma:g}, lo que deja sin peso casi todo el radio de captación de {catchment:g}. Indique al menos {least:g}, en la unidad del radio, o reduzca el radio.</translation>
  </message>
 </context>
 <context>
  <name>core/plans/vocabulary.py</name>
  <message>
   <source>clients</source>
   <extracomment>core/plans/vocabulary.py Vocabulary.who; ui/form/outline.py unit_of</extracomment>
   <translation>usuarios</translation>
  </message>
  <message>
   <source>{n} {who}</source>
   <extracomment>core/plans/vocabulary.py Vocabulary.clients; {who} is self.client_words</extracomment>
   <translation>{n} {who}</translation>
  </message>
  <message>
   <source>{amount:digits9} {currency}</source>
   <extracomment>core/plans/vocabulary.py Vocabulary.money; {currency} is self.currency</extracomment>
   <translation>{amount:digits9} {currency}</translation>
  </message>
  <message>
   <source>{sign}{amount:digits9}</source>
   <extracomment>core/plans/vocabulary.py Vocabulary.money</extracomment>
   <translation>{sign}{amount:digits9}</translation>
  </message>
  <message>
   <source>{money} {scale}</source>
   <extracomment>core/plans/vocabulary.py Vocabulary.money; {money} is signed</extracomment>
   <translation>{money} {scale}</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/charts/calibration.py</name>
  <message>
   <source>Decay {decay:.2f} ({confidence:.0%} interval {low:.2f} to {high:.2f}), catchment {reach:g} {unit}</source>
   <extracomment>core/presenting/charts/calibration.py calibration_chart; {decay} is calibration.decay; {confidence} is CONFIDENCE; {low} is calibration.low; {high} is calibration.high; {reach} is calibration.catchment; {unit} is study.costs.unit</extracomment>
   <translation>Decaimiento {decay:.2f} (intervalo del {confidence:.0%}: {low:.2f} a {high:.2f}), radio de {reach:g} {unit}</translation>
  </message>
  <message>
   <source>Observed</source>
   <extracomment>core/presenting/charts/calibration.py _draw_costs; core/presenting/charts/calibration.py _draw_sites</extracomment>
   <translation>Observadas</translation>
  </message>
  <message>
   <source>Beyond the catchment ({part:.1%} in all)</source>
   <extracomment>core/presenting/charts/calibration.py _draw_costs; {part} is 1 - trips.share_within(catchment)</extracomment>
   <translation>Fuera del radio ({part:.1%} en total)</translation>
  </message>
  <message>
   <source>Predicted</source>
   <extracomment>core/presenting/charts/calibration.py _draw_costs; core/presenting/charts/calibration.py _draw_sites</extracomment>
   <translation>Previstas</translation>
  </message>
  <message>
   <source>Visits by length of trip</source>
   <extracomment>core/presenting/charts/calibration.py _draw_costs</extracomment>
   <translation>Visitas por longitud del viaje</translation>
  </message>
  <message>
   <source>Trip ({unit})</source>
   <extracomment>core/presenting/charts/calibration.py _draw_costs; gis/outputs/results.py trips_table; gis/travel/cost_table.py cost_table; {unit} is study.costs.unit</extracomment>
   <translation>Viaje ({unit})</translation>
  </message>
  <message>
   <source>Visits</source>
   <extracomment>core/presenting/charts/calibration.py _draw_costs</extracomment>
   <translation>Visitas</translation>
  </message>
  <message>
   <source>Perfect fit</source>
   <extracomment>core/presenting/charts/calibration.py _draw_sites</extracomment>
   <translation>Ajuste perfecto</translation>
  </message>
  <message>
   <source>Site</source>
   <extracomment>core/presenting/charts/calibration.py _draw_sites; core/presenting/report/grids.py opening; core/presenting/report/grids.py closing</extracomment>
   <translation>Centro</translation>
  </message>
  <message>
   <source>Visits by site, within the catchment</source>
   <extracomment>core/presenting/charts/calibration.py _draw_sites</extracomment>
   <translation>Visitas por centro, dentro del radio</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/charts/figure.py</name>
  <message>
   <source>Charts need Matplotlib, which this QGIS lacks or cannot load. Install it (python3-matplotlib on Debian and Ubuntu), or leave the chart out.</source>
   <extracomment>core/presenting/charts/figure.py new_figure</extracomment>
   <translation>Los gráficos necesitan Matplotlib, que este QGIS no tiene o no puede cargar. Instálelo (python3-matplotlib en Debian y Ubuntu) u omita el gráfico.</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/charts/tradeoff.py</name>
  <message>
   <source>What moving today's sites brings</source>
   <extracomment>core/presenting/charts/tradeoff.py _by_moves</extracomment>
   <translation>Qué aporta trasladar centros actuales</translation>
  </message>
  <message>
   <source>Most sites moved (0 is today)</source>
   <extracomment>core/presenting/charts/tradeoff.py _by_moves</extracomment>
   <translation>Máximo de traslados (0 es hoy)</translation>
  </message>
  <message>
   <source>Fewer or more sites</source>
   <extracomment>core/presenting/charts/tradeoff.py _trips_by_count</extracomment>
   <translation>Menos o más centros</translation>
  </message>
  <message>
   <source>Today: {sites}</source>
   <extracomment>core/presenting/charts/tradeoff.py _trips_by_count; core/presenting/charts/tradeoff.py _today; {sites} is sites(today.facilities)</extracomment>
   <translation>Hoy: {sites}</translation>
  </message>
  <message>
   <source>Open sites</source>
   <extracomment>core/presenting/charts/tradeoff.py _trips_by_count; core/presenting/summary.py open_sites; gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Centros abiertos</translation>
  </message>
  <message>
   <source>Mean trip, and share of clients in reach</source>
   <extracomment>core/presenting/charts/tradeoff.py _trips</extracomment>
   <translation>Viaje medio y proporción de usuarios al alcance</translation>
  </message>
  <message>
   <source>Leaves out clients with no known trip</source>
   <extracomment>core/presenting/charts/tradeoff.py _trips</extracomment>
   <translation>Omite a los usuarios sin viaje conocido</translation>
  </message>
  <message>
   <source>Mean trip ({unit})</source>
   <extracomment>core/presenting/charts/tradeoff.py _trips; core/presenting/impact_columns.py impact_columns; core/presenting/report/grids.py impacts; {unit} is tradeoff.unit</extracomment>
   <translation>Viaje medio ({unit})</translation>
  </message>
  <message>
   <source>What {sites} can achieve</source>
   <extracomment>core/presenting/charts/tradeoff.py _by_weight; {sites} is sites(tradeoff.asked.facilities)</extracomment>
   <translation>Qué se logra con {sites}</translation>
  </message>
  <message>
   <source>Plans, by plan number</source>
   <extracomment>core/presenting/charts/tradeoff.py _by_weight</extracomment>
   <translation>Planes, por número de plan</translation>
  </message>
  <message>
   <source>Fewer or more sites, at α = {alpha}</source>
   <extracomment>core/presenting/charts/tradeoff.py _by_count; {alpha} is tradeoff.asked.alpha</extracomment>
   <translation>Menos o más centros, con α = {alpha}</translation>
  </message>
  <message>
   <source>Plans, by number of sites</source>
   <extracomment>core/presenting/charts/tradeoff.py _by_count</extracomment>
   <translation>Planes, por número de centros</translation>
  </message>
  <message>
   <source>Fewest that match today: {sites}</source>
   <extracomment>core/presenting/charts/tradeoff.py _by_count; {sites} is sites(match.facilities)</extracomment>
   <translation>Mínimo que iguala lo actual: {sites}</translation>
  </message>
  <message>
   <source>Your settings</source>
   <extracomment>core/presenting/charts/tradeoff.py _finish</extracomment>
   <translation>Sus ajustes</translation>
  </message>
  <message>
   <source>Coverage (% of clients in reach)</source>
   <extracomment>core/presenting/charts/tradeoff.py _finish</extracomment>
   <translation>Cobertura (% de usuarios al alcance)</translation>
  </message>
  <message>
   <source>Mean accessibility</source>
   <extracomment>core/presenting/charts/tradeoff.py _finish; core/presenting/impact_columns.py impact_columns; core/presenting/side_by_side.py _people</extracomment>
   <translation>Accesibilidad media</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/impact_columns.py</name>
  <message>
   <source>Zone</source>
   <extracomment>core/presenting/impact_columns.py impact_columns; core/presenting/report/content.py body; core/presenting/report/content.py _by_mode</extracomment>
   <translation>Zona</translation>
  </message>
  <message>
   <source>Group</source>
   <extracomment>core/presenting/impact_columns.py impact_columns; core/presenting/report/content.py body; core/presenting/report/content.py _by_mode</extracomment>
   <translation>Grupo</translation>
  </message>
  <message>
   <source>Areas</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Áreas</translation>
  </message>
  <message>
   <source>Clients</source>
   <extracomment>core/presenting/impact_columns.py impact_columns; core/presenting/report/appendix.py _shifts; core/presenting/report/content.py body</extracomment>
   <translation>Usuarios</translation>
  </message>
  <message>
   <source>People</source>
   <extracomment>core/presenting/impact_columns.py impact_columns; core/presenting/report/content.py body; core/presenting/report/content.py _by_mode</extracomment>
   <translation>Personas</translation>
  </message>
  <message>
   <source>Coverage (0 to 1)</source>
   <extracomment>core/presenting/impact_columns.py impact_columns; gis/outputs/options.py options_table; gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Cobertura (0 a 1)</translation>
  </message>
  <message>
   <source>Nine in ten travel at most ({unit})</source>
   <extracomment>core/presenting/impact_columns.py impact_columns; core/presenting/summary.py compare_trips</extracomment>
   <translation>Nueve de cada diez viajan hasta ({unit})</translation>
  </message>
  <message>
   <source>Longest trip ({unit})</source>
   <extracomment>core/presenting/impact_columns.py impact_columns; core/presenting/summary.py compare_trips</extracomment>
   <translation>Viaje más largo ({unit})</translation>
  </message>
  <message>
   <source>Without a route or a known trip</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Sin ruta o sin viaje conocido</translation>
  </message>
  <message>
   <source>Mean accessibility today</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Accesibilidad media hoy</translation>
  </message>
  <message>
   <source>Change in mean accessibility</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Cambio en la accesibilidad media</translation>
  </message>
  <message>
   <source>Coverage today (0 to 1)</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Cobertura hoy (0 a 1)</translation>
  </message>
  <message>
   <source>Mean trip today ({unit})</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Viaje medio hoy ({unit})</translation>
  </message>
  <message>
   <source>Nine in ten travel at most, today ({unit})</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Nueve de cada diez viajan hoy hasta ({unit})</translation>
  </message>
  <message>
   <source>Longest trip today ({unit})</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Viaje más largo hoy ({unit})</translation>
  </message>
  <message>
   <source>Without a route or a known trip today</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Sin ruta o sin viaje conocido hoy</translation>
  </message>
  <message>
   <source>With a shorter trip</source>
   <extracomment>core/presenting/impact_columns.py impact_columns; core/presenting/report/grids.py impacts</extracomment>
   <translation>Con un viaje más corto</translation>
  </message>
  <message>
   <source>Shorter on average by ({unit})</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Reducción media ({unit})</translation>
  </message>
  <message>
   <source>With a longer trip</source>
   <extracomment>core/presenting/impact_columns.py impact_columns; core/presenting/report/grids.py impacts</extracomment>
   <translation>Con un viaje más largo</translation>
  </message>
  <message>
   <source>Longer on average by ({unit})</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Aumento medio ({unit})</translation>
  </message>
  <message>
   <source>Mean trip by {mode} ({unit})</source>
   <extracomment>core/presenting/impact_columns.py _of_mode</extracomment>
   <translation>Viaje medio en {mode} ({unit})</translation>
  </message>
  <message>
   <source>Coverage by {mode} (0 to 1)</source>
   <extracomment>core/presenting/impact_columns.py _of_mode</extracomment>
   <translation>Cobertura en {mode} (0 a 1)</translation>
  </message>
  <message>
   <source>Without a known trip by {mode}</source>
   <extracomment>core/presenting/impact_columns.py _of_mode</extracomment>
   <translation>Sin viaje conocido en {mode}</translation>
  </message>
  <message>
   <source>{figure}, today</source>
   <extracomment>core/presenting/impact_columns.py _of_mode; {figure} is alias</extracomment>
   <translation>{figure}, hoy</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/map_classes.py</name>
  <message>
   <source>Loses more than half</source>
   <extracomment>core/presenting/map_classes.py</extracomment>
   <translation>Pierde más de la mitad</translation>
  </message>
  <message>
   <source>Loses 10% to 50%</source>
   <extracomment>core/presenting/map_classes.py</extracomment>
   <translation>Pierde del 10 % al 50 %</translation>
  </message>
  <message>
   <source>Loses 1% to 10%</source>
   <extracomment>core/presenting/map_classes.py</extracomment>
   <translation>Pierde del 1 % al 10 %</translation>
  </message>
  <message>
   <source>Within 1% of today</source>
   <extracomment>core/presenting/map_classes.py</extracomment>
   <translation>Varía menos del 1 %</translation>
  </message>
  <message>
   <source>Gains 1% to 10%</source>
   <extracomment>core/presenting/map_classes.py</extracomment>
   <translation>Gana del 1 % al 10 %</translation>
  </message>
  <message>
   <source>Gains 10% to 100%</source>
   <extracomment>core/presenting/map_classes.py</extracomment>
   <translation>Gana del 10 % al 100 %</translation>
  </message>
  <message>
   <source>Doubles, or comes into reach</source>
   <extracomment>core/presenting/map_classes.py</extracomment>
   <translation>Se duplica, o pasa a estar al alcance</translation>
  </message>
  <message>
   <source>Shorter by {span:lower}</source>
   <extracomment>core/presenting/map_classes.py trip_change_classes; {span} is t</extracomment>
   <translation>Se acorta {span:lower}</translation>
  </message>
  <message>
   <source>Longer by {span:lower}</source>
   <extracomment>core/presenting/map_classes.py trip_change_classes; {span} is t</extracomment>
   <translation>Se alarga {span:lower}</translation>
  </message>
  <message>
   <source>{x} {unit}</source>
   <extracomment>core/presenting/map_classes.py _label; {x} is each</extracomment>
   <translation>{x} {unit}</translation>
  </message>
  <message>
   <source>Under {high}</source>
   <extracomment>core/presenting/map_classes.py _label; {high} is end</extracomment>
   <translation>Menos de {high}</translation>
  </message>
  <message>
   <source>{low} or more</source>
   <extracomment>core/presenting/map_classes.py _label; {low} is start</extracomment>
   <translation>{low} o más</translation>
  </message>
  <message>
   <source>{low} to {high}</source>
   <extracomment>core/presenting/map_classes.py _label; gis/reading/vocabulary.py _plain_name; {high} is end; {low} is ends[1]</extracomment>
   <translation>De {low} a {high}</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/options_story.py</name>
  <message>
   <source>Worst case: {cost:lower}</source>
   <extracomment>core/presenting/options_story.py Story.worst_case; {cost} is cost_label(self.effects[0].outcome.study)</extracomment>
   <translation>Peor caso: {cost:lower}</translation>
  </message>
  <message>
   <source>Worst case: mean trip ({unit})</source>
   <extracomment>core/presenting/options_story.py Story.worst_case; {unit} is self.unit</extracomment>
   <translation>Peor caso: viaje medio ({unit})</translation>
  </message>
  <message>
   <source>Worst case: clients at the busiest site</source>
   <extracomment>core/presenting/options_story.py Story.worst_case</extracomment>
   <translation>Peor caso: usuarios del centro con más carga</translation>
  </message>
  <message>
   <source>Worst case: machines needed</source>
   <extracomment>core/presenting/options_story.py Story.worst_case</extracomment>
   <translation>Peor caso: equipos necesarios</translation>
  </message>
  <message>
   <source>Worst case: {regret:lower}</source>
   <extracomment>core/presenting/options_story.py Story.worst_case; {regret} is self.regret</extracomment>
   <translation>Peor caso: {regret:lower}</translation>
  </message>
  <message>
   <source>Futures in which it keeps the rules, of {all:count}</source>
   <extracomment>core/presenting/options_story.py Story.worst_case; {all} is len(option.standings)</extracomment>
   <translation>Futuros en que cumple las reglas, de {all:count}</translation>
  </message>
  <message>
   <source>Behind that future's best plan ({unit})</source>
   <extracomment>core/presenting/options_story.py Story.regret; {unit} is self.unit</extracomment>
   <translation>Desventaja ante el mejor plan de ese futuro ({unit})</translation>
  </message>
  <message>
   <source>Behind that future's best plan (share of the score)</source>
   <extracomment>core/presenting/options_story.py Story.regret</extracomment>
   <translation>Desventaja ante el mejor plan de ese futuro (parte de la puntuación)</translation>
  </message>
  <message>
   <source>The given sites were scored in each future. No other plan was searched for.</source>
   <extracomment>core/presenting/options_story.py Story.lead</extracomment>
   <translation>Los centros indicados se evaluaron en cada futuro. No se buscó ningún otro plan.</translation>
  </message>
  <message>
   <source>Of the plans that were found, {option} scores best as expected.</source>
   <extracomment>core/presenting/options_story.py Story.lead; {option} is best.name</extracomment>
   <translation>De los planes encontrados, {option} da el mejor resultado según lo previsto.</translation>
  </message>
  <message>
   <source>{option} is the safest of them.</source>
   <extracomment>core/presenting/options_story.py Story.lead; {option} is safest.name</extracomment>
   <translation>Entre ellos, {option} ofrece la mayor seguridad.</translation>
  </message>
  <message>
   <source>{option} scores best on the aim.</source>
   <extracomment>core/presenting/options_story.py Story.lead; {option} is first.name</extracomment>
   <translation>{option} es la que mejor logra el objetivo.</translation>
  </message>
  <message>
   <source>{option} scores best on the aim as expected.</source>
   <extracomment>core/presenting/options_story.py Story.lead; {option} is first.name</extracomment>
   <translation>{option} es la que mejor logra el objetivo según lo previsto.</translation>
  </message>
  <message>
   <source>{first} scores best on the aim, both as expected and in every other future.</source>
   <extracomment>core/presenting/options_story.py Story.lead</extracomment>
   <translation>{first} es la que mejor logra el objetivo, tanto según lo previsto como en los demás futuros.</translation>
  </message>
  <message>
   <source>{first} scores best on the aim as expected, and {safest} is the safest.</source>
   <extracomment>core/presenting/options_story.py Story.lead</extracomment>
   <translation>{first} es la que mejor logra el objetivo según lo previsto, y {safest} es la más segura.</translation>
  </message>
  <message>
   <source>{first} scores best on the aim as expected, and is also the safest.</source>
   <extracomment>core/presenting/options_story.py Story.lead</extracomment>
   <translation>{first} es la que mejor logra el objetivo según lo previsto, y también la más segura.</translation>
  </message>
  <message>
   <source>{safest} keeps the rules in every future, and at worst is {gap} behind the best plan there.</source>
   <extracomment>core/presenting/options_story.py Story.lead</extracomment>
   <translation>{safest} cumple las reglas en todos los futuros y, en el peor caso, queda a {gap} del mejor plan de ese futuro.</translation>
  </message>
  <message>
   <source>The aim is {aim}.</source>
   <extracomment>core/presenting/options_story.py Story.scope; {aim} is as_notice(self.effects[0].outcome.aim)</extracomment>
   <translation>Se busca lograr {aim}.</translation>
  </message>
  <message>
   <source>A worst case is the worst over these futures: {names:and}.</source>
   <extracomment>core/presenting/options_story.py Story.scope</extracomment>
   <translation>El peor caso es el peor entre estos futuros: {names:and}.</translation>
  </message>
  <message>
   <source>It is proven that no plan scores better than {option}.</source>
   <extracomment>core/presenting/options_story.py Story.proof; {option} is ranked[0].name</extracomment>
   <translation>Está demostrado que ningún plan da mejor resultado que {option}.</translation>
  </message>
  <message numerus="yes">
   <source>It is proven for {options:and} that no plan scores better which differs by at least {n} site from each earlier option.</source>
   <comment>It is proven for {options:and} that no plan scores better which differs by at least {n} sites from each earlier option.</comment>
   <extracomment>core/presenting/options_story.py Story.proof; {options} is [each.name for each in ranked[1:]]; {n} is appraisal.brief.difference</extracomment>
   <translation>
    <numerusform>Para {options:and} está demostrado que no hay un plan mejor que difiera en al menos {n} centro de cada opción anterior.</numerusform>
    <numerusform>Para {options:and} está demostrado que no hay un plan mejor que difiera en al menos {n} centros de cada opción anterior.</numerusform>
   </translation>
  </message>
  <message>
   <source>It is proven that no plan is safer than {option}.</source>
   <extracomment>core/presenting/options_story.py Story.proof; {option} is appraisal.safest_option.name</extracomment>
   <translation>Está demostrado que ningún plan es más seguro que {option}.</translation>
  </message>
  <message>
   <source>doing nothing</source>
   <extracomment>core/presenting/options_story.py Story.breaches</extracomment>
   <translation>no hacer nada</translation>
  </message>
  <message numerus="yes">
   <source>in the future {names}</source>
   <comment>in the futures {names:and}</comment>
   <extracomment>core/presenting/options_story.py Story.breaches; {n} is len(names)</extracomment>
   <translation>
    <numerusform>en el futuro {names}</numerusform>
    <numerusform>en los futuros {names:and}</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{who:upper} breaks a rule {when}: {need}.</source>
   <comment>{who:upper} break a rule {when}: {need}.</comment>
   <extracomment>core/presenting/options_story.py Story.breaches; {n} is len(who); {who} is say('{names:and}', names=who); {when} is say('in every future') if self._has_futures and len(names) == len(futures) else ; {need} is needs[key]</extracomment>
   <translation>
    <numerusform>{who:upper} incumple una regla {when}: {need}.</numerusform>
    <numerusform>{who:upper} incumplen una regla {when}: {need}.</numerusform>
   </translation>
  </message>
  <message>
   <source>in every future</source>
   <extracomment>core/presenting/options_story.py Story.breaches</extracomment>
   <translation>en todos los futuros</translation>
  </message>
  <message>
   <source>{option} with {more}</source>
   <extracomment>core/presenting/options_story.py Story.instead</extracomment>
   <translation>{option} con {more}</translation>
  </message>
  <message>
   <source>{option} without {less}</source>
   <extracomment>core/presenting/options_story.py Story.instead</extracomment>
   <translation>{option} sin {less}</translation>
  </message>
  <message>
   <source>{option} with {more} in place of {less}</source>
   <extracomment>core/presenting/options_story.py Story.instead</extracomment>
   <translation>{option} con {more} en lugar de {less}</translation>
  </message>
  <message>
   <source>Every option</source>
   <extracomment>core/presenting/options_story.py Story._agreed</extracomment>
   <translation>En todas las opciones</translation>
  </message>
  <message>
   <source>Every option that was found</source>
   <extracomment>core/presenting/options_story.py Story._agreed</extracomment>
   <translation>En todas las opciones encontradas</translation>
  </message>
  <message>
   <source>{who}, and the best plan for every future,</source>
   <extracomment>core/presenting/options_story.py Story._agreed</extracomment>
   <translation>{who}, y en el mejor plan de cada futuro,</translation>
  </message>
  <message>
   <source>{who}, though not the best plan for every future,</source>
   <extracomment>core/presenting/options_story.py Story._agreed</extracomment>
   <translation>{who}, aunque no en el mejor plan de cada futuro,</translation>
  </message>
  <message>
   <source>{who} opens {opened}, and closes {closed}.</source>
   <extracomment>core/presenting/options_story.py Story._agreed</extracomment>
   <translation>{who} se prevé abrir {opened}, y cerrar {closed}.</translation>
  </message>
  <message>
   <source>{who} opens {opened}.</source>
   <extracomment>core/presenting/options_story.py Story._agreed</extracomment>
   <translation>{who} se prevé abrir {opened}.</translation>
  </message>
  <message>
   <source>{who} closes {closed}.</source>
   <extracomment>core/presenting/options_story.py Story._agreed</extracomment>
   <translation>{who} se prevé cerrar {closed}.</translation>
  </message>
  <message>
   <source>No new site is common to all the options.</source>
   <extracomment>core/presenting/options_story.py Story._agreed</extracomment>
   <translation>Ningún centro nuevo es común a todas las opciones.</translation>
  </message>
  <message>
   <source>Interchangeable: {option} could close {others:or} in place of {site}.</source>
   <extracomment>core/presenting/options_story.py Story._interchangeable</extracomment>
   <translation>Intercambiables: {option} podría cerrar {others:or} en lugar de {site}.</translation>
  </message>
  <message>
   <source>Interchangeable: {option} could open {others:or} in place of {site}.</source>
   <extracomment>core/presenting/options_story.py Story._interchangeable</extracomment>
   <translation>Intercambiables: {option} podría abrir {others:or} en lugar de {site}.</translation>
  </message>
  <message numerus="yes">
   <source>{names} is {gap} behind {first}.</source>
   <comment>{names:and} are {gap} behind {first}.</comment>
   <extracomment>core/presenting/options_story.py Story._margins</extracomment>
   <translation>
    <numerusform>{names} queda a {gap} de {first}.</numerusform>
    <numerusform>{names:and} quedan a {gap} de {first}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{names} ties with {first}.</source>
   <comment>{names:and} tie with {first}.</comment>
   <extracomment>core/presenting/options_story.py Story._margins</extracomment>
   <translation>
    <numerusform>{names} empata con {first}.</numerusform>
    <numerusform>{names:and} empatan con {first}.</numerusform>
   </translation>
  </message>
  <message>
   <source>{options:and} are so close that something else should decide.</source>
   <extracomment>core/presenting/options_story.py Story._margins; {options} is names</extracomment>
   <translation>{options:and} están tan igualadas que conviene decidir con otro criterio.</translation>
  </message>
  <message>
   <source>Of these, {option} costs the least, by {money}.</source>
   <extracomment>core/presenting/options_story.py Story._deciders; {option} is found[0]; {money} is words.money(found[1])</extracomment>
   <translation>De ellas, {option} es la que menos cuesta, por {money}.</translation>
  </message>
  <message>
   <source>Of these, {option} has the most in reach, by {some}.</source>
   <extracomment>core/presenting/options_story.py Story._deciders; {option} is found[0]; {some} is clients(found[1])</extracomment>
   <translation>De ellas, {option} es la que tiene más gente al alcance, por {some}.</translation>
  </message>
  <message>
   <source>Of these, {option} has the shortest mean trip, by {trip}.</source>
   <extracomment>core/presenting/options_story.py Story._deciders; {option} is found[0]; {trip} is trip(found[1], self.unit)</extracomment>
   <translation>De ellas, {option} es la de menor viaje medio, por {trip}.</translation>
  </message>
  <message>
   <source>Of these, {option} lengthens the fewest trips, by {some}.</source>
   <extracomment>core/presenting/options_story.py Story._deciders; {option} is found[0]; {some} is clients(found[1])</extracomment>
   <translation>De ellas, {option} es la que alarga menos viajes, por {some}.</translation>
  </message>
  <message>
   <source>Of these, {option} eases the busiest site most, by {some}.</source>
   <extracomment>core/presenting/options_story.py Story._deciders; {option} is found[0]; {some} is clients(found[1])</extracomment>
   <translation>De ellas, {option} es la que más alivia al centro con más carga, por {some}.</translation>
  </message>
  <message>
   <source>under {part:.2%}</source>
   <extracomment>core/presenting/options_story.py Story._gap; {part} is 0.0001</extracomment>
   <translation>menos del {part:.2%}</translation>
  </message>
  <message>
   <source>{extra} a trip</source>
   <extracomment>core/presenting/options_story.py Story._gap; {extra} is trip(gap, self.unit)</extracomment>
   <translation>{extra} por viaje</translation>
  </message>
  <message>
   <source>under a second a trip</source>
   <extracomment>core/presenting/options_story.py Story._gap</extracomment>
   <translation>menos de un segundo por viaje</translation>
  </message>
  <message numerus="yes">
   <source>{n} second a trip</source>
   <comment>{n} seconds a trip</comment>
   <extracomment>core/presenting/options_story.py Story._gap; {n} is 60 * gap</extracomment>
   <translation>
    <numerusform>{n} segundo por viaje</numerusform>
    <numerusform>{n} segundos por viaje</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/presenting/report/appendix.py</name>
  <message>
   <source>Accessibility</source>
   <extracomment>core/presenting/report/appendix.py appendix; core/presenting/report/appendix.py _accessibility; gis/outputs/results.py areas_table</extracomment>
   <translation>Accesibilidad</translation>
  </message>
  <message>
   <source>None were found.</source>
   <extracomment>core/presenting/report/appendix.py of_the_run</extracomment>
   <translation>No se encontró ninguno.</translation>
  </message>
  <message>
   <source>Data problems and warnings</source>
   <extracomment>core/presenting/report/appendix.py of_the_run</extracomment>
   <translation>Problemas de los datos y avisos</translation>
  </message>
  <message>
   <source>How to repeat this run</source>
   <extracomment>core/presenting/report/appendix.py of_the_run</extracomment>
   <translation>Cómo repetir esta ejecución</translation>
  </message>
  <message>
   <source>Inequality of accessibility (Gini)</source>
   <extracomment>core/presenting/report/appendix.py _accessibility</extracomment>
   <translation>Desigualdad de la accesibilidad (Gini)</translation>
  </message>
  <message>
   <source>Accessibility is high where sites are many and few clients share them. It adds up the supply of each site in reach, for {people} clients. Nearer sites count for more, except in plain 2SFCA. Coverage is the share of clients with an open site in reach.</source>
   <extracomment>core/presenting/report/appendix.py _accessibility; {people} is outcome.parameters.per_people</extracomment>
   <translation>La accesibilidad es alta donde hay muchos centros y pocos usuarios los comparten. Suma la oferta de cada centro al alcance, por cada {people} usuarios. Los centros más cercanos cuentan más, salvo en 2SFCA simple. La cobertura es la proporción de usuarios con un centro abierto al alcance.</translation>
  </message>
  <message>
   <source>The first four bands are the paper's, and the others are those of the maps. At a Gini coefficient of 0 every client has the same accessibility, and near 1 a few have it all.</source>
   <extracomment>core/presenting/report/appendix.py _accessibility</extracomment>
   <translation>Los cuatro primeros intervalos son los del artículo, y los demás, los de los mapas. Con un coeficiente de Gini de 0 todos los usuarios tienen la misma accesibilidad, y cerca de 1 unos pocos la concentran toda.</translation>
  </message>
  <message>
   <source>Accessibility today</source>
   <extracomment>core/presenting/report/appendix.py _accessibility; core/presenting/report/appendix.py _shifts; gis/outputs/results.py areas_table</extracomment>
   <translation>Accesibilidad hoy</translation>
  </message>
  <message>
   <source>Change in accessibility</source>
   <extracomment>core/presenting/report/appendix.py _accessibility; core/presenting/report/appendix.py _shifts; gis/outputs/results.py areas_table</extracomment>
   <translation>Cambio en la accesibilidad</translation>
  </message>
  <message>
   <source>Come into reach of a site</source>
   <extracomment>core/presenting/report/appendix.py _shifts</extracomment>
   <translation>Pasan a tener un centro al alcance</translation>
  </message>
  <message>
   <source>Stay in reach, with better accessibility</source>
   <extracomment>core/presenting/report/appendix.py _shifts</extracomment>
   <translation>Siguen al alcance, con mejor accesibilidad</translation>
  </message>
  <message>
   <source>Stay in reach, within {part:.0%} of today's accessibility</source>
   <extracomment>core/presenting/report/appendix.py _shifts; {part} is NOTICEABLE</extracomment>
   <translation>Siguen al alcance, con un cambio de accesibilidad de hasta el {part:.0%}</translation>
  </message>
  <message>
   <source>Stay in reach, with worse accessibility</source>
   <extracomment>core/presenting/report/appendix.py _shifts</extracomment>
   <translation>Siguen al alcance, con peor accesibilidad</translation>
  </message>
  <message>
   <source>Drop out of reach</source>
   <extracomment>core/presenting/report/appendix.py _shifts</extracomment>
   <translation>Pasan a estar fuera de alcance</translation>
  </message>
  <message>
   <source>Stay out of reach</source>
   <extracomment>core/presenting/report/appendix.py _shifts</extracomment>
   <translation>Siguen fuera de alcance</translation>
  </message>
  <message>
   <source>Clients who…</source>
   <extracomment>core/presenting/report/appendix.py _shifts</extracomment>
   <translation>Usuarios que…</translation>
  </message>
  <message>
   <source>Share</source>
   <extracomment>core/presenting/report/appendix.py _shifts</extracomment>
   <translation>Proporción</translation>
  </message>
  <message>
   <source>Areas that gain most</source>
   <extracomment>core/presenting/report/appendix.py _shifts</extracomment>
   <translation>Áreas que más ganan</translation>
  </message>
  <message>
   <source>Areas that lose most</source>
   <extracomment>core/presenting/report/appendix.py _shifts</extracomment>
   <translation>Áreas que más pierden</translation>
  </message>
  <message>
   <source>In the plan</source>
   <extracomment>core/presenting/report/appendix.py _shifts; core/presenting/report/grids.py impacts; core/presenting/report/grids.py workloads</extracomment>
   <translation>En el plan</translation>
  </message>
  <message>
   <source>feature {id:d}</source>
   <extracomment>core/presenting/report/appendix.py _notice; {id} is each.feature_id</extracomment>
   <translation>objeto {id:d}</translation>
  </message>
  <message>
   <source>Ids: {ids}.</source>
   <extracomment>core/presenting/report/appendix.py _notice</extracomment>
   <translation>Id: {ids}.</translation>
  </message>
  <message>
   <source>Ids: {ids}, and {more:count} more in the layer of what needs attention.</source>
   <extracomment>core/presenting/report/appendix.py _notice</extracomment>
   <translation>Id: {ids}, y {more:count} más en la capa «Requiere atención».</translation>
  </message>
  <message>
   <source>It read {areas} with {clients}, and {sites}.</source>
   <extracomment>core/presenting/report/appendix.py _settings; {areas} is areas(len(study.by_area.areas)); {clients} is clients(study.areas.clients.sum()); {sites} is sites(len(study.sites))</extracomment>
   <translation>Datos leídos: {areas} con {clients}, y {sites}.</translation>
  </message>
  <message>
   <source>The objective is {objective:digits8}.</source>
   <extracomment>core/presenting/report/appendix.py _settings; {objective} is outcome.objective</extracomment>
   <translation>El valor objetivo es {objective:digits8}.</translation>
  </message>
  <message>
   <source>The objective is {objective:digits8}, against a proven bound of {bound:digits8}.</source>
   <extracomment>core/presenting/report/appendix.py _settings; {objective} is outcome.objective</extracomment>
   <translation>El valor objetivo es {objective:digits8}, frente a una cota demostrada de {bound:digits8}.</translation>
  </message>
  <message>
   <source>Setting</source>
   <extracomment>core/presenting/report/appendix.py _settings</extracomment>
   <translation>Ajuste</translation>
  </message>
  <message>
   <source>Value</source>
   <extracomment>core/presenting/report/appendix.py _settings</extracomment>
   <translation>Valor</translation>
  </message>
  <message>
   <source>In QGIS's Python console:</source>
   <extracomment>core/presenting/report/appendix.py _settings</extracomment>
   <translation>En la consola de Python de QGIS:</translation>
  </message>
  <message>
   <source>Accessibility follows Gu, Wang and McGregor (2010), doi 10.1186/1476-072X-9-17.</source>
   <extracomment>core/presenting/report/appendix.py _settings</extracomment>
   <translation>La accesibilidad sigue a Gu, Wang y McGregor (2010), doi 10.1186/1476-072X-9-17.</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/report/content.py</name>
  <message>
   <source>Access to the given sites</source>
   <extracomment>core/presenting/report/content.py default_title</extracomment>
   <translation>Acceso a los centros indicados</translation>
  </message>
  <message>
   <source>A plan for clinic sites</source>
   <extracomment>core/presenting/report/content.py default_title</extracomment>
   <translation>Plan de ubicación de centros de salud</translation>
  </message>
  <message>
   <source>There are no maps, because the areas have no positions.</source>
   <extracomment>core/presenting/report/content.py front</extracomment>
   <translation>No hay mapas, porque las áreas no tienen posición.</translation>
  </message>
  <message>
   <source>The finding</source>
   <extracomment>core/presenting/report/content.py front</extracomment>
   <translation>Conclusión</translation>
  </message>
  <message>
   <source>The plan</source>
   <extracomment>core/presenting/report/content.py front</extracomment>
   <translation>El plan</translation>
  </message>
  <message>
   <source>Who gains and who loses</source>
   <extracomment>core/presenting/report/content.py front</extracomment>
   <translation>Quién gana y quién pierde</translation>
  </message>
  <message>
   <source>Who is least well served</source>
   <extracomment>core/presenting/report/content.py front</extracomment>
   <translation>Quién está peor atendido</translation>
  </message>
  <message>
   <source>Before you decide</source>
   <extracomment>core/presenting/report/content.py front; core/presenting/report/options.py OptionsPaper.front</extracomment>
   <translation>Antes de decidir</translation>
  </message>
  <message>
   <source>What this rests on</source>
   <extracomment>core/presenting/report/content.py front</extracomment>
   <translation>En qué se basa</translation>
  </message>
  <message>
   <source>The densest part</source>
   <extracomment>core/presenting/report/content.py body</extracomment>
   <translation>La parte más densa</translation>
  </message>
  <message>
   <source>Trips and reach in the plan</source>
   <extracomment>core/presenting/report/content.py body</extracomment>
   <translation>Viajes y alcance en el plan</translation>
  </message>
  <message>
   <source>Where trips get shorter and longer</source>
   <extracomment>core/presenting/report/content.py body</extracomment>
   <translation>Dónde se acortan y se alargan los viajes</translation>
  </message>
  <message>
   <source>The sites that open, in order</source>
   <extracomment>core/presenting/report/content.py body</extracomment>
   <translation>Los centros que abren, por orden</translation>
  </message>
  <message>
   <source>The sites that close</source>
   <extracomment>core/presenting/report/content.py body</extracomment>
   <translation>Los centros que cierran</translation>
  </message>
  <message>
   <source>Results by zone</source>
   <extracomment>core/presenting/report/content.py body; gis/outputs/results.py zones_table; algorithms/plan_tool.py _outputs</extracomment>
   <translation>Resultados por zona</translation>
  </message>
  <message>
   <source>Zones</source>
   <extracomment>core/presenting/report/content.py body; core/presenting/report/options.py OptionsPaper._impacts; gis/outputs/paper/backdrop.py zones_table</extracomment>
   <translation>Zonas</translation>
  </message>
  <message>
   <source>Results by group</source>
   <extracomment>core/presenting/report/content.py body; gis/outputs/results.py groups_table; algorithms/plan_tool.py _outputs</extracomment>
   <translation>Resultados por grupo</translation>
  </message>
  <message>
   <source>Groups</source>
   <extracomment>core/presenting/report/content.py body; core/presenting/report/options.py OptionsPaper._impacts</extracomment>
   <translation>Grupos</translation>
  </message>
  <message>
   <source>Workloads</source>
   <extracomment>core/presenting/report/content.py body; core/presenting/report/grids.py workloads; core/presenting/report/options.py OptionsPaper._workloads</extracomment>
   <translation>Cargas de trabajo</translation>
  </message>
  <message>
   <source>Do these workloads match ours?</source>
   <extracomment>core/presenting/report/content.py body; ui/pages/workloads.py real_counts</extracomment>
   <translation>¿Coinciden estas cargas con las nuestras?</translation>
  </message>
  <message>
   <source>Beside other plans</source>
   <extracomment>core/presenting/report/content.py body; core/presenting/report/options.py OptionsPaper.body</extracomment>
   <translation>Frente a otros planes</translation>
  </message>
  <message>
   <source>Plans</source>
   <extracomment>core/presenting/report/content.py body; core/presenting/report/options.py OptionsPaper.body; gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Planes</translation>
  </message>
  <message>
   <source>Notes on the data</source>
   <extracomment>core/presenting/report/content.py body; core/presenting/report/options.py OptionsPaper.body</extracomment>
   <translation>Notas sobre los datos</translation>
  </message>
  <message>
   <source>Maps by {mode}</source>
   <extracomment>core/presenting/report/content.py body; {mode} is effects.modes[0].mode</extracomment>
   <translation>Mapas de viajes en {mode}</translation>
  </message>
  <message>
   <source>Maps</source>
   <extracomment>core/presenting/report/content.py body</extracomment>
   <translation>Mapas</translation>
  </message>
  <message>
   <source>Trips to the nearest site</source>
   <extracomment>core/presenting/report/content.py trips_map</extracomment>
   <translation>Viajes al centro más cercano</translation>
  </message>
  <message>
   <source>Trips by {mode}</source>
   <extracomment>core/presenting/report/content.py trips_map; {mode} is effects.mode</extracomment>
   <translation>Viajes en {mode}</translation>
  </message>
  <message>
   <source>Zones, by {mode}</source>
   <extracomment>core/presenting/report/content.py _by_mode; {mode} is alone.mode</extracomment>
   <translation>Zonas, en {mode}</translation>
  </message>
  <message>
   <source>Groups, by {mode}</source>
   <extracomment>core/presenting/report/content.py _by_mode; {mode} is alone.mode</extracomment>
   <translation>Grupos, en {mode}</translation>
  </message>
  <message>
   <source>If everybody went by {mode}</source>
   <extracomment>core/presenting/report/content.py _by_mode; {mode} is alone.mode</extracomment>
   <translation>Si todos viajaran en {mode}</translation>
  </message>
  <message>
   <source>A trip is to the nearest open site.</source>
   <extracomment>core/presenting/report/content.py basis</extracomment>
   <translation>Cada viaje es al centro abierto más cercano.</translation>
  </message>
  <message numerus="yes">
   <source>The technical appendix of the web report has {n} further warning.</source>
   <comment>The technical appendix of the web report has {n} further warnings.</comment>
   <extracomment>core/presenting/report/content.py plainly; {n} is findings.count(None)</extracomment>
   <translation>
    <numerusform>El anexo técnico del informe web tiene {n} aviso más.</numerusform>
    <numerusform>El anexo técnico del informe web tiene {n} avisos más.</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/presenting/report/grids.py</name>
  <message>
   <source>Figures</source>
   <extracomment>core/presenting/report/grids.py before_and_after</extracomment>
   <translation>Cifras</translation>
  </message>
  <message>
   <source>Before and after</source>
   <extracomment>core/presenting/report/grids.py before_and_after</extracomment>
   <translation>Antes y después</translation>
  </message>
  <message>
   <source>Plan</source>
   <extracomment>core/presenting/report/grids.py when; gis/outputs/tradeoff_tables.py plan_sites_table; ui/pages/result.py _figures</extracomment>
   <translation>Plan</translation>
  </message>
  <message>
   <source>Given sites</source>
   <extracomment>core/presenting/report/grids.py when; ui/form/questions.py scoring</extracomment>
   <translation>Centros indicados</translation>
  </message>
  <message>
   <source>Each site is the one that saves the most travel once those above it are open.</source>
   <extracomment>core/presenting/report/grids.py opening</extracomment>
   <translation>Cada centro es el que más viaje ahorra una vez abiertos los anteriores.</translation>
  </message>
  <message>
   <source>A client is counted for each site that brings them nearer.</source>
   <extracomment>core/presenting/report/grids.py opening</extracomment>
   <translation>Un usuario se cuenta en cada centro que le acorta el viaje.</translation>
  </message>
  <message>
   <source>After the closures</source>
   <extracomment>core/presenting/report/grids.py opening</extracomment>
   <translation>Tras los cierres</translation>
  </message>
  <message>
   <source>Today's sites stay open until the last new one is.</source>
   <extracomment>core/presenting/report/grids.py opening</extracomment>
   <translation>Los centros actuales siguen abiertos hasta que abra el último nuevo.</translation>
  </message>
  <message>
   <source>Order</source>
   <extracomment>core/presenting/report/grids.py opening</extracomment>
   <translation>Orden</translation>
  </message>
  <message>
   <source>Clients brought nearer</source>
   <extracomment>core/presenting/report/grids.py opening</extracomment>
   <translation>Usuarios con viaje más corto</translation>
  </message>
  <message>
   <source>Mean trip then ({unit})</source>
   <extracomment>core/presenting/report/grids.py opening; {unit} is outcome.study.costs.unit</extracomment>
   <translation>Viaje medio después ({unit})</translation>
  </message>
  <message>
   <source>In reach then</source>
   <extracomment>core/presenting/report/grids.py opening</extracomment>
   <translation>Al alcance después</translation>
  </message>
  <message>
   <source>Left out of the mean</source>
   <extracomment>core/presenting/report/grids.py opening</extracomment>
   <translation>Fuera de la media</translation>
  </message>
  <message>
   <source>Sites that open</source>
   <extracomment>core/presenting/report/grids.py opening; gis/outputs/tradeoff_tables.py moves_table</extracomment>
   <translation>Centros que abren</translation>
  </message>
  <message>
   <source>{site} (below the minimum)</source>
   <extracomment>core/presenting/report/grids.py closing; {site} is name</extracomment>
   <translation>{site} (bajo el mínimo)</translation>
  </message>
  <message>
   <source>Nearest then, for most of its clients</source>
   <extracomment>core/presenting/report/grids.py closing</extracomment>
   <translation>El más cercano después, para la mayoría</translation>
  </message>
  <message>
   <source>Clients nearest to it today</source>
   <extracomment>core/presenting/report/grids.py closing</extracomment>
   <translation>Usuarios para los que hoy es el más cercano</translation>
  </message>
  <message>
   <source>Of them, with a longer trip</source>
   <extracomment>core/presenting/report/grids.py closing</extracomment>
   <translation>De ellos, con un viaje más largo</translation>
  </message>
  <message>
   <source>Longer on average ({unit})</source>
   <extracomment>core/presenting/report/grids.py closing; core/presenting/side_by_side.py _people; {unit} is study.costs.unit</extracomment>
   <translation>Aumento medio ({unit})</translation>
  </message>
  <message>
   <source>Sites that close</source>
   <extracomment>core/presenting/report/grids.py closing; gis/outputs/tradeoff_tables.py moves_table</extracomment>
   <translation>Centros que cierran</translation>
  </message>
  <message>
   <source>Mean trip ({unit}) today</source>
   <extracomment>core/presenting/report/grids.py impacts</extracomment>
   <translation>Viaje medio hoy ({unit})</translation>
  </message>
  <message>
   <source>In reach today</source>
   <extracomment>core/presenting/report/grids.py impacts</extracomment>
   <translation>Al alcance hoy</translation>
  </message>
  <message>
   <source>All clients</source>
   <extracomment>core/presenting/report/grids.py impacts</extracomment>
   <translation>Todos los usuarios</translation>
  </message>
  <message>
   <source>In reach means a site within {reach}.</source>
   <extracomment>core/presenting/report/grids.py impacts; {reach} is story.catchment(effects.outcome)</extracomment>
   <translation>Al alcance significa tener un centro a no más de {reach}.</translation>
  </message>
  <message>
   <source>As if everybody went by {mode}.</source>
   <extracomment>core/presenting/report/grids.py impacts; {mode} is effects.mode</extracomment>
   <translation>Como si todos viajaran en {mode}.</translation>
  </message>
  <message>
   <source>Of the {n} sites, these change most. The workloads of all follow the futures.</source>
   <extracomment>core/presenting/report/grids.py workloads; {n} is len(sites)</extracomment>
   <translation>De los {n} centros, estos son los que más cambian. Las cargas de todos figuran después de los futuros.</translation>
  </message>
  <message>
   <source>The minimum is {minimums:and}, marked on each bar.</source>
   <extracomment>core/presenting/report/grids.py workloads; {minimums} is marked</extracomment>
   <translation>El mínimo es {minimums:and}, marcado en cada barra.</translation>
  </message>
  <message>
   <source>The clients assigned to each open site. Its capacity is marked on its bar.</source>
   <extracomment>core/presenting/report/grids.py workloads</extracomment>
   <translation>Los usuarios asignados a cada centro abierto. Su capacidad está marcada en su barra.</translation>
  </message>
  <message>
   <source>Clients today</source>
   <extracomment>core/presenting/report/grids.py workloads</extracomment>
   <translation>Usuarios hoy</translation>
  </message>
  <message>
   <source>To buy</source>
   <extracomment>core/presenting/report/grids.py workloads; ui/pages/workloads.py workloads</extracomment>
   <translation>Por comprar</translation>
  </message>
  <message>
   <source>Use</source>
   <extracomment>core/presenting/report/grids.py workloads; ui/pages/workloads.py workloads</extracomment>
   <translation>Uso</translation>
  </message>
  <message>
   <source>Status</source>
   <extracomment>core/presenting/report/grids.py workloads; gis/outputs/options.py options_table; gis/outputs/sample.py Sample.sites</extracomment>
   <translation>Estado</translation>
  </message>
  <message>
   <source>Real counts</source>
   <extracomment>core/presenting/report/grids.py real_counts</extracomment>
   <translation>Cifras reales</translation>
  </message>
  <message>
   <source>reduced to a mobile stop</source>
   <extracomment>core/presenting/report/grids.py _status</extracomment>
   <translation>reducido a parada móvil</translation>
  </message>
  <message>
   <source>mobile stop</source>
   <extracomment>core/presenting/report/grids.py _status</extracomment>
   <translation>parada móvil</translation>
  </message>
  <message>
   <source>kept</source>
   <extracomment>core/presenting/report/grids.py _status</extracomment>
   <translation>se mantiene</translation>
  </message>
  <message>
   <source>opened</source>
   <extracomment>core/presenting/report/grids.py _status</extracomment>
   <translation>nuevo</translation>
  </message>
  <message>
   <source>required</source>
   <extracomment>core/presenting/report/grids.py _status</extracomment>
   <translation>obligatorio</translation>
  </message>
  <message>
   <source>exempt as remote</source>
   <extracomment>core/presenting/report/grids.py _status</extracomment>
   <translation>exento por remoto</translation>
  </message>
  <message>
   <source>below the minimum</source>
   <extracomment>core/presenting/report/grids.py _status</extracomment>
   <translation>bajo el mínimo</translation>
  </message>
  <message>
   <source>The model's figures</source>
   <extracomment>core/presenting/report/grids.py own_figures</extracomment>
   <translation>Las cifras del modelo</translation>
  </message>
  <message>
   <source>Area</source>
   <extracomment>core/presenting/report/grids.py all_areas</extracomment>
   <translation>Área</translation>
  </message>
  <message>
   <source>{state}: nearest site</source>
   <extracomment>core/presenting/report/grids.py all_areas</extracomment>
   <translation>{state}: centro más cercano</translation>
  </message>
  <message>
   <source>{state}: trip ({unit})</source>
   <extracomment>core/presenting/report/grids.py all_areas</extracomment>
   <translation>{state}: viaje ({unit})</translation>
  </message>
  <message>
   <source>{state}: in reach (1 = yes)</source>
   <extracomment>core/presenting/report/grids.py all_areas</extracomment>
   <translation>{state}: al alcance (1 = sí)</translation>
  </message>
  <message>
   <source>All areas</source>
   <extracomment>core/presenting/report/grids.py all_areas</extracomment>
   <translation>Todas las áreas</translation>
  </message>
  <message>
   <source>All areas, second way</source>
   <extracomment>core/presenting/report/grids.py all_areas</extracomment>
   <translation>Todas las áreas, segundo medio</translation>
  </message>
  <message>
   <source>Everybody is taken to travel by {mode}.</source>
   <extracomment>core/presenting/report/grids.py all_areas; {mode} is each.mode</extracomment>
   <translation>Se supone que todos viajan en {mode}.</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/report/options.py</name>
  <message>
   <source>Options</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.front</extracomment>
   <translation>Opciones</translation>
  </message>
  <message>
   <source>That is in {option}. The table has the others.</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.front; {option} is self._appraisal.options[0].name</extracomment>
   <translation>Eso ocurre en {option}. Las demás están en la tabla.</translation>
  </message>
  <message>
   <source>Read the warnings on the page of {options:and}.</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.front; {options} is doubted</extracomment>
   <translation>Lea los avisos en la página de {options:and}.</translation>
  </message>
  <message>
   <source>The options</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.front</extracomment>
   <translation>Las opciones</translation>
  </message>
  <message>
   <source>What the figures mean</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.front</extracomment>
   <translation>Qué significan las cifras</translation>
  </message>
  <message>
   <source>The futures</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.body</extracomment>
   <translation>Los futuros</translation>
  </message>
  <message>
   <source>The workloads of each option</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.body</extracomment>
   <translation>Las cargas de cada opción</translation>
  </message>
  <message>
   <source>Trips by zone and group</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.body</extracomment>
   <translation>Viajes por zona y grupo</translation>
  </message>
  <message>
   <source>Assumptions and sources</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.body</extracomment>
   <translation>Supuestos y fuentes</translation>
  </message>
  <message>
   <source>Workloads {number:d}</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.in_full; {number} is option.number</extracomment>
   <translation>Cargas {number:d}</translation>
  </message>
  <message>
   <source>Each option's sites in full</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.in_full</extracomment>
   <translation>Todos los centros de cada opción</translation>
  </message>
  <message>
   <source>Closures {number:d}</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._page; {number} is option.number</extracomment>
   <translation>Cierres {number:d}</translation>
  </message>
  <message>
   <source>Site that closes</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._page</extracomment>
   <translation>Centro que cierra</translation>
  </message>
  <message>
   <source>{option}, the safest</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._page; {option} is option.name</extracomment>
   <translation>{option}, la más segura</translation>
  </message>
  <message>
   <source>Each option was scored, unchanged, in every future. These are tests, and say nothing of how likely each future is.</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Cada opción se evaluó sin cambios en todos los futuros. Son pruebas, y no dicen nada de la probabilidad de cada futuro.</translation>
  </message>
  <message>
   <source>None found</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>No se encontró</translation>
  </message>
  <message>
   <source>Future</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures; gis/outputs/options.py options_table</extracomment>
   <translation>Futuro</translation>
  </message>
  <message>
   <source>Its best plan</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Su mejor plan</translation>
  </message>
  <message>
   <source>Factor on travel</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures; algorithms/options.py OptionsTool.model_definitions</extracomment>
   <translation>Factor de viaje</translation>
  </message>
  <message>
   <source>Futures</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures; algorithms/options.py OptionsTool.model_definitions</extracomment>
   <translation>Futuros</translation>
  </message>
  <message>
   <source>Trips by future</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Viajes por futuro</translation>
  </message>
  <message>
   <source>Reach by future</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Alcance por futuro</translation>
  </message>
  <message>
   <source>Clients within {reach}</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures; core/presenting/summary.py compare_trips; {reach} is story.catchment(self._first.outcome)</extracomment>
   <translation>Usuarios a no más de {reach}</translation>
  </message>
  <message>
   <source>Regret by future</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Desventaja por futuro</translation>
  </message>
  <message>
   <source>Busiest by future</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Mayor carga por futuro</translation>
  </message>
  <message>
   <source>Clients at the busiest site</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures; core/presenting/side_by_side.py _loads; gis/outputs/options.py options_table</extracomment>
   <translation>Usuarios del centro con más carga</translation>
  </message>
  <message>
   <source>Clients at the quietest site</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures; core/presenting/side_by_side.py _loads; gis/outputs/options.py options_table</extracomment>
   <translation>Usuarios del centro con menos carga</translation>
  </message>
  <message>
   <source>Quietest by future</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Menor carga por futuro</translation>
  </message>
  <message>
   <source>Machines by future</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Equipos por futuro</translation>
  </message>
  <message>
   <source>Machines needed</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures; core/presenting/side_by_side.py _means; gis/outputs/options.py options_table</extracomment>
   <translation>Equipos necesarios</translation>
  </message>
  <message>
   <source>Cost by future</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Costo por futuro</translation>
  </message>
  <message>
   <source>A figure below zero is that of a plan that breaks a rule in that future.</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Una cifra negativa corresponde a un plan que incumple una regla en ese futuro.</translation>
  </message>
  <message>
   <source>A dash is a site that is not open.</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._workloads</extracomment>
   <translation>Una raya indica que el centro no está abierto.</translation>
  </message>
  <message>
   <source>Clients, as expected</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._workloads</extracomment>
   <translation>Usuarios, según lo previsto</translation>
  </message>
  <message>
   <source>{n:d} {site}</source>
   <extracomment>core/presenting/report/options.py _key_to_the_map; {site} is name</extracomment>
   <translation>{n:d} {site}</translation>
  </message>
  <message>
   <source>The new sites, in order of opening: {sites:;}.</source>
   <extracomment>core/presenting/report/options.py _key_to_the_map; {sites} is numbered</extracomment>
   <translation>Los centros nuevos, por orden de apertura: {sites:;}.</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/report/page.py</name>
  <message>
   <source>Technical appendix</source>
   <extracomment>core/presenting/report/page.py web_page</extracomment>
   <translation>Anexo técnico</translation>
  </message>
  <message>
   <source>Map: {title}</source>
   <extracomment>core/presenting/report/page.py _figure; {title} is each.label</extracomment>
   <translation>Mapa: {title}</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/report/paper.py</name>
  <message>
   <source>{day} · Author: {author}</source>
   <extracomment>core/presenting/report/paper.py Paper.dateline; {author} is ' '.join(self.author.split()) or '_' * 40</extracomment>
   <translation>{day} · Autoría: {author}</translation>
  </message>
  <message>
   <source>Recommendation</source>
   <extracomment>core/presenting/report/paper.py Paper.recommended; ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Recomendación</translation>
  </message>
  <message>
   <source>For the author to write.</source>
   <extracomment>core/presenting/report/paper.py Paper.recommended</extracomment>
   <translation>La redacta quien firma el informe.</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/report/workbook.py</name>
  <message>
   <source>Summary</source>
   <extracomment>core/presenting/report/workbook.py workbook</extracomment>
   <translation>Resumen</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/side_by_side.py</name>
  <message>
   <source>Cost ({currency})</source>
   <extracomment>core/presenting/side_by_side.py cost_label</extracomment>
   <translation>Costo ({currency})</translation>
  </message>
  <message>
   <source>Cost</source>
   <extracomment>core/presenting/side_by_side.py cost_label</extracomment>
   <translation>Costo</translation>
  </message>
  <message>
   <source>Clients without a known trip</source>
   <extracomment>core/presenting/side_by_side.py _people</extracomment>
   <translation>Usuarios sin viaje conocido</translation>
  </message>
  <message>
   <source>If all went by {mode}: without a known trip</source>
   <extracomment>core/presenting/side_by_side.py _people; {mode} is each.mode</extracomment>
   <translation>Todos en {mode}: sin viaje conocido</translation>
  </message>
  <message>
   <source>Clients with a shorter trip</source>
   <extracomment>core/presenting/side_by_side.py _people</extracomment>
   <translation>Usuarios con un viaje más corto</translation>
  </message>
  <message>
   <source>Clients with a longer trip</source>
   <extracomment>core/presenting/side_by_side.py _people</extracomment>
   <translation>Usuarios con un viaje más largo</translation>
  </message>
  <message>
   <source>Clients who drop out of reach</source>
   <extracomment>core/presenting/side_by_side.py _people</extracomment>
   <translation>Usuarios que pasan a estar fuera de alcance</translation>
  </message>
  <message>
   <source>Clients in no site's workload</source>
   <extracomment>core/presenting/side_by_side.py _loads; core/presenting/summary.py log_lines; gis/outputs/options.py options_table</extracomment>
   <translation>Usuarios fuera de toda carga</translation>
  </message>
  <message>
   <source>Sites below the minimum workload</source>
   <extracomment>core/presenting/side_by_side.py _loads; core/presenting/summary.py compare</extracomment>
   <translation>Centros bajo la carga mínima</translation>
  </message>
  <message>
   <source>Today, for {plan}</source>
   <extracomment>core/presenting/side_by_side.py side_by_side; {plan} is entries[group[0]].name</extracomment>
   <translation>Hoy, para {plan}</translation>
  </message>
  <message numerus="yes">
   <source>Take care: {unlike:and} rests on other clients, travel or settings than {first}, so their figures are not on one scale. Each is set against its own today.</source>
   <comment>Take care: {unlike:and} rest on other clients, travel or settings than {first}, so their figures are not on one scale. Each is set against its own today.</comment>
   <extracomment>core/presenting/side_by_side.py side_by_side; {n} is len(unlike); {first} is entries[0].name</extracomment>
   <translation>
    <numerusform>Atención: {unlike:and} se basa en otros usuarios, viajes o ajustes que {first}, así que sus cifras no están en la misma escala. Cada plan se compara con su propia situación actual.</numerusform>
    <numerusform>Atención: {unlike:and} se basan en otros usuarios, viajes o ajustes que {first}, así que sus cifras no están en la misma escala. Cada plan se compara con su propia situación actual.</numerusform>
   </translation>
  </message>
  <message>
   <source>Opens</source>
   <extracomment>core/presenting/side_by_side.py _changes; ui/scenarios/wording.py status</extracomment>
   <translation>Abre</translation>
  </message>
  <message>
   <source>Sites that every plan opens</source>
   <extracomment>core/presenting/side_by_side.py _changes</extracomment>
   <translation>Centros que abren en todos los planes</translation>
  </message>
  <message>
   <source>Other sites that it opens</source>
   <extracomment>core/presenting/side_by_side.py _changes</extracomment>
   <translation>Otros centros que abre</translation>
  </message>
  <message>
   <source>Closes</source>
   <extracomment>core/presenting/side_by_side.py _changes; ui/scenarios/wording.py status</extracomment>
   <translation>Cierra</translation>
  </message>
  <message>
   <source>Sites that every plan closes</source>
   <extracomment>core/presenting/side_by_side.py _changes</extracomment>
   <translation>Centros que cierran en todos los planes</translation>
  </message>
  <message>
   <source>Other sites that it closes</source>
   <extracomment>core/presenting/side_by_side.py _changes</extracomment>
   <translation>Otros centros que cierra</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/story.py</name>
  <message numerus="yes">
   <source>The {n} given site: {names}.</source>
   <comment>The {n} given sites: {names}.</comment>
   <extracomment>core/presenting/story.py changes_by_name</extracomment>
   <translation>
    <numerusform>{n} centro indicado: {names}.</numerusform>
    <numerusform>Los {n} centros indicados: {names}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Open {n} site: {names}.</source>
   <comment>Open {n} sites: {names}.</comment>
   <extracomment>core/presenting/story.py changes_by_name</extracomment>
   <translation>
    <numerusform>Abrir {n} centro: {names}.</numerusform>
    <numerusform>Abrir {n} centros: {names}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Run {n} mobile stop: {names}.</source>
   <comment>Run {n} mobile stops: {names}.</comment>
   <extracomment>core/presenting/story.py changes_by_name</extracomment>
   <translation>
    <numerusform>Operar {n} parada móvil: {names}.</numerusform>
    <numerusform>Operar {n} paradas móviles: {names}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Reduce {n} site to a mobile stop: {names}.</source>
   <comment>Reduce {n} sites to a mobile stop: {names}.</comment>
   <extracomment>core/presenting/story.py changes_by_name</extracomment>
   <translation>
    <numerusform>Reducir {n} centro a parada móvil: {names}.</numerusform>
    <numerusform>Reducir {n} centros a parada móvil: {names}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Close {n} site: {names}.</source>
   <comment>Close {n} sites: {names}.</comment>
   <extracomment>core/presenting/story.py changes_by_name</extracomment>
   <translation>
    <numerusform>Cerrar {n} centro: {names}.</numerusform>
    <numerusform>Cerrar {n} centros: {names}.</numerusform>
   </translation>
  </message>
  <message>
   <source>No site closes.</source>
   <extracomment>core/presenting/story.py changes_by_name; ui/pages/verdict.py _changes</extracomment>
   <translation>No cierra ningún centro.</translation>
  </message>
  <message>
   <source>Keep today's sites as they are.</source>
   <extracomment>core/presenting/story.py changes_by_name; ui/pages/verdict.py _changes</extracomment>
   <translation>Mantener los centros actuales como están.</translation>
  </message>
  <message>
   <source>The plan keeps {kept}, opens {opened:count} and closes {closed:count}.</source>
   <extracomment>core/presenting/story.py site_counts; {kept} is sites((fixed &amp; ~new).sum()); {opened} is (fixed &amp; new).sum(); {closed} is outcome.closed.sum()</extracomment>
   <translation>El plan mantiene {kept}, abre {opened:count} y cierra {closed:count}.</translation>
  </message>
  <message>
   <source>It has {stops}, {reduced:count} in place of a site open today.</source>
   <extracomment>core/presenting/story.py site_counts; {stops} is mobile</extracomment>
   <translation>Tiene {stops}, {reduced:count} en lugar de un centro abierto hoy.</translation>
  </message>
  <message>
   <source>It has {stops}.</source>
   <extracomment>core/presenting/story.py site_counts; {stops} is mobile</extracomment>
   <translation>Tiene {stops}.</translation>
  </message>
  <message>
   <source>{name}‎</source>
   <extracomment>core/presenting/story.py listed</extracomment>
   <translation>{name}‎</translation>
  </message>
  <message numerus="yes">
   <source>{n} more</source>
   <comment>{n} more</comment>
   <extracomment>core/presenting/story.py listed; {n} is len(names) - few</extracomment>
   <translation>
    <numerusform>{n} más</numerusform>
    <numerusform>{n} más</numerusform>
   </translation>
  </message>
  <message>
   <source>{others:;} and {last}</source>
   <extracomment>core/presenting/story.py listed; {others} is shown[:-1]; {last} is shown[-1]</extracomment>
   <translation>{others:;} y {last}</translation>
  </message>
  <message>
   <source>The mean trip to the nearest site is {after}.</source>
   <extracomment>core/presenting/story.py mean_trip; {after} is then</extracomment>
   <translation>El viaje medio al centro más cercano es de {after}.</translation>
  </message>
  <message>
   <source>The mean trip to the nearest site stays at {after}.</source>
   <extracomment>core/presenting/story.py mean_trip; {after} is then</extracomment>
   <translation>El viaje medio al centro más cercano se mantiene en {after}.</translation>
  </message>
  <message>
   <source>The mean trip to the nearest site falls from {before:amount} to {after}.</source>
   <extracomment>core/presenting/story.py mean_trip; {after} is then</extracomment>
   <translation>El viaje medio al centro más cercano baja de {before:amount} a {after}.</translation>
  </message>
  <message>
   <source>The mean trip to the nearest site rises from {before:amount} to {after}.</source>
   <extracomment>core/presenting/story.py mean_trip; {after} is then</extracomment>
   <translation>El viaje medio al centro más cercano sube de {before:amount} a {after}.</translation>
  </message>
  <message>
   <source>{clients} today</source>
   <extracomment>core/presenting/story.py left_out.who; {clients} is clients(now)</extracomment>
   <translation>{clients} hoy</translation>
  </message>
  <message>
   <source>{clients} in the plan</source>
   <extracomment>core/presenting/story.py left_out.who; {clients} is clients(then)</extracomment>
   <translation>{clients} en el plan</translation>
  </message>
  <message>
   <source>The figures of trips leave out {who:and}, who have no route to an open site.</source>
   <extracomment>core/presenting/story.py left_out; {who} is people</extracomment>
   <translation>Las cifras de viajes omiten a {who:and}, sin ruta a un centro abierto.</translation>
  </message>
  <message>
   <source>The figures of trips leave out {who:and}, whose trips are not known beyond {horizon}. The true figures are higher.</source>
   <extracomment>core/presenting/story.py left_out; {who} is people; {horizon} is trip(shortest, effects.outcome.study.costs.unit)</extracomment>
   <translation>Las cifras de viajes omiten a {who:and}, cuyos viajes no se conocen más allá de {horizon}. Las cifras reales son más altas.</translation>
  </message>
  <message>
   <source>No one whose trip is known has {a_trip}.</source>
   <extracomment>core/presenting/story.py gains_and_losses.told; {a_trip} is way</extracomment>
   <translation>Nadie con viaje conocido tiene {a_trip}.</translation>
  </message>
  <message>
   <source>No one has {a_trip}.</source>
   <extracomment>core/presenting/story.py gains_and_losses.told; {a_trip} is way</extracomment>
   <translation>Nadie tiene {a_trip}.</translation>
  </message>
  <message>
   <source>under {part:share}</source>
   <extracomment>core/presenting/story.py gains_and_losses.told</extracomment>
   <translation>menos del {part:share}</translation>
  </message>
  <message numerus="yes">
   <source>{clients} ({part}) has {a_trip}</source>
   <comment>{clients} ({part}) have {a_trip}</comment>
   <extracomment>core/presenting/story.py gains_and_losses.told; {clients} is effects.outcome.study.words.clients(shift.people); {n} is shift.people; {part} is portion; {a_trip} is way</extracomment>
   <translation>
    <numerusform>{clients} ({part}) tiene {a_trip}</numerusform>
    <numerusform>{clients} ({part}) tienen {a_trip}</numerusform>
   </translation>
  </message>
  <message>
   <source>{who}, by {mean} on average and {most:amount} at most.</source>
   <extracomment>core/presenting/story.py gains_and_losses.told</extracomment>
   <translation>{who}, con una diferencia media de {mean} y máxima de {most:amount}.</translation>
  </message>
  <message>
   <source>{who}, by {mean} on average and {most:amount} at most for the {known:count} whose trip is known both today and in the plan.</source>
   <extracomment>core/presenting/story.py gains_and_losses.told; {known} is shift.measured</extracomment>
   <translation>{who}, con una diferencia media de {mean} y máxima de {most:amount} entre quienes tienen viaje conocido tanto hoy como en el plan ({known:count}).</translation>
  </message>
  <message>
   <source>a shorter trip</source>
   <extracomment>core/presenting/story.py gains_and_losses</extracomment>
   <translation>un viaje más corto</translation>
  </message>
  <message>
   <source>a longer trip</source>
   <extracomment>core/presenting/story.py gains_and_losses</extracomment>
   <translation>un viaje más largo</translation>
  </message>
  <message>
   <source>{after:share} of {who} have a site within {reach}.</source>
   <extracomment>core/presenting/story.py coverage</extracomment>
   <translation>El {after:share} del total de {who} tiene un centro a no más de {reach}.</translation>
  </message>
  <message>
   <source>{after:share} of {who} have a site within {reach}, as today.</source>
   <extracomment>core/presenting/story.py coverage</extracomment>
   <translation>El {after:share} del total de {who} tiene un centro a no más de {reach}, igual que hoy.</translation>
  </message>
  <message>
   <source>{after:share} of {who} have a site within {reach}, up from {before:share} today.</source>
   <extracomment>core/presenting/story.py coverage</extracomment>
   <translation>El {after:share} del total de {who} tiene un centro a no más de {reach}, más que el {before:share} actual.</translation>
  </message>
  <message>
   <source>{after:share} of {who} have a site within {reach}, down from {before:share} today.</source>
   <extracomment>core/presenting/story.py coverage</extracomment>
   <translation>El {after:share} del total de {who} tiene un centro a no más de {reach}, menos que el {before:share} actual.</translation>
  </message>
  <message>
   <source>That is by {first}.</source>
   <extracomment>core/presenting/story.py modes</extracomment>
   <translation>Eso es en {first}.</translation>
  </message>
  <message>
   <source>That is with {part:share} going by {second}, and the rest by {first}.</source>
   <extracomment>core/presenting/story.py modes</extracomment>
   <translation>Eso es si el {part:share} viaja en {second} y el resto en {first}.</translation>
  </message>
  <message>
   <source>If everybody went by {mode}: {finding:lower}</source>
   <extracomment>core/presenting/story.py left_out_by_mode; {mode} is alone.mode; {finding} is each</extracomment>
   <translation>Si todos viajaran en {mode}: {finding:lower}</translation>
  </message>
  <message>
   <source>no one</source>
   <extracomment>core/presenting/story.py reach_changes</extracomment>
   <translation>nadie</translation>
  </message>
  <message>
   <source>The plan brings {gained} into reach, and takes {lost} out of reach.</source>
   <extracomment>core/presenting/story.py reach_changes</extracomment>
   <translation>Con el plan, ganan un centro al alcance: {gained}; lo pierden: {lost}.</translation>
  </message>
  <message numerus="yes">
   <source>{clients} ({part:share}) has no site within {reach}.</source>
   <comment>{clients} ({part:share}) have no site within {reach}.</comment>
   <extracomment>core/presenting/story.py left_behind; {n} is outside; {clients} is study.words.clients(outside); {part} is 1 - everyone.plan.coverage; {reach} is catchment(effects.outcome)</extracomment>
   <translation>
    <numerusform>{clients} ({part:share}) no tiene ningún centro a {reach} o menos.</numerusform>
    <numerusform>{clients} ({part:share}) no tienen ningún centro a {reach} o menos.</numerusform>
   </translation>
  </message>
  <message>
   <source>The worst served zone is {zone}, where no trip to a site is known.</source>
   <extracomment>core/presenting/story.py left_behind; {zone} is worst.name</extracomment>
   <translation>La zona peor atendida es {zone}, donde no se conoce ningún viaje a un centro.</translation>
  </message>
  <message>
   <source>The worst served zone is {zone}, with a mean trip of {trip} and {part:share} in reach.</source>
   <extracomment>core/presenting/story.py left_behind; {zone} is worst.name; {trip} is trip(worst.plan.trips.mean, study.costs.unit); {part} is worst.plan.coverage</extracomment>
   <translation>La zona peor atendida es {zone}, con un viaje medio de {trip} y el {part:share} al alcance.</translation>
  </message>
  <message>
   <source>The figures are for {clients} in {areas}.</source>
   <extracomment>core/presenting/story.py whose_figures</extracomment>
   <translation>Las cifras corresponden a {clients} en {areas}.</translation>
  </message>
  <message>
   <source>The clients are {clients} in {areas}.</source>
   <extracomment>core/presenting/story.py whose_figures</extracomment>
   <translation>Los usuarios son {clients} en {areas}.</translation>
  </message>
  <message>
   <source>Their number comes from a formula, given in the web report's appendix.</source>
   <extracomment>core/presenting/story.py whose_figures</extracomment>
   <translation>Su número sale de una fórmula, que figura en el anexo del informe web.</translation>
  </message>
  <message>
   <source>Everyone counted in the data is assumed to use the service.</source>
   <extracomment>core/presenting/story.py whose_figures</extracomment>
   <translation>Se supone que todas las personas contadas en los datos usan el servicio.</translation>
  </message>
  <message>
   <source>They are the {percent}% of the people counted who are assumed to use the service.</source>
   <extracomment>core/presenting/story.py whose_figures; {percent} is 100 * words.uptake</extracomment>
   <translation>Son el {percent} % de las personas contadas, que es la parte que se supone que usa el servicio.</translation>
  </message>
  <message numerus="yes">
   <source>{n} zone</source>
   <comment>{n} zones</comment>
   <extracomment>core/presenting/story.py hardest_hit; {n} is len(effects.zones)</extracomment>
   <translation>
    <numerusform>{n} zona</numerusform>
    <numerusform>{n} zonas</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} group</source>
   <comment>{n} groups</comment>
   <extracomment>core/presenting/story.py hardest_hit; {n} is len(effects.groups)</extracomment>
   <translation>
    <numerusform>{n} grupo</numerusform>
    <numerusform>{n} grupos</numerusform>
   </translation>
  </message>
  <message>
   <source>{name} ({before:amount} to {after})</source>
   <extracomment>core/presenting/story.py hardest_hit; {before} is now; {after} is trip(then, unit)</extracomment>
   <translation>{name} (de {before:amount} a {after})</translation>
  </message>
  <message>
   <source>The mean trip rises for {some:count} of {all}, most: {worst}.</source>
   <extracomment>core/presenting/story.py hardest_hit</extracomment>
   <translation>El viaje medio sube en {some:count} de {all}, sobre todo en: {worst}.</translation>
  </message>
  <message>
   <source>The mean trip rises for {some:count} of {all}: {worst}.</source>
   <extracomment>core/presenting/story.py hardest_hit</extracomment>
   <translation>El viaje medio sube en {some:count} de {all}: {worst}.</translation>
  </message>
  <message>
   <source>{trip} (without {clients})</source>
   <extracomment>core/presenting/story.py step_line; {trip} is mean; {clients} is study.words.clients(step.without_trip)</extracomment>
   <translation>{trip} (sin contar a {clients})</translation>
  </message>
  <message>
   <source>{number}. {site}: the mean trip is then {trip}, with {coverage:share} of clients in reach.</source>
   <extracomment>core/presenting/story.py step_line; {site} is study.site_names[step.site]; {trip} is mean; {coverage} is step.coverage</extracomment>
   <translation>{number}. {site}: el viaje medio pasa a ser de {trip}, con el {coverage:share} de los usuarios al alcance.</translation>
  </message>
  <message numerus="yes">
   <source>{n} remote site</source>
   <comment>{n} remote sites</comment>
   <extracomment>core/presenting/story.py minimum_workload; {n} is exempt</extracomment>
   <translation>
    <numerusform>{n} centro remoto</numerusform>
    <numerusform>{n} centros remotos</numerusform>
   </translation>
  </message>
  <message>
   <source>The minimum workload is missed at {sites}, and waived for {remote}.</source>
   <extracomment>core/presenting/story.py minimum_workload; {sites} is sites(failing)</extracomment>
   <translation>La carga mínima no se alcanza en {sites}, y no se exige a {remote}.</translation>
  </message>
  <message>
   <source>The minimum workload is missed at {sites}.</source>
   <extracomment>core/presenting/story.py minimum_workload; {sites} is sites(failing)</extracomment>
   <translation>La carga mínima no se alcanza en {sites}.</translation>
  </message>
  <message>
   <source>Every site meets the minimum workload, or is remote and exempt ({sites}).</source>
   <extracomment>core/presenting/story.py minimum_workload; {sites} is sites(exempt)</extracomment>
   <translation>Cada centro alcanza la carga mínima, o es remoto y está exento ({sites}).</translation>
  </message>
  <message>
   <source>Every site meets the minimum workload.</source>
   <extracomment>core/presenting/story.py minimum_workload</extracomment>
   <translation>Todos los centros alcanzan la carga mínima.</translation>
  </message>
  <message>
   <source>The workloads also count {clients} of neighbouring areas.</source>
   <extracomment>core/presenting/story.py neighbours; {clients} is outcome.study.words.clients(others)</extracomment>
   <translation>Las cargas también incluyen a {clients} de áreas vecinas.</translation>
  </message>
  <message numerus="yes">
   <source>The rule was that {rules:;}.</source>
   <comment>The rules were these: {rules:;}.</comment>
   <extracomment>core/presenting/story.py terms; {n} is len(rules)</extracomment>
   <translation>
    <numerusform>La regla fue esta: {rules:;}.</numerusform>
    <numerusform>Las reglas fueron estas: {rules:;}.</numerusform>
   </translation>
  </message>
  <message>
   <source>The aim was {aim}.</source>
   <extracomment>core/presenting/story.py terms; {aim} is as_notice(aim)</extracomment>
   <translation>Se buscó lograr {aim}.</translation>
  </message>
  <message>
   <source>{catchment} {unit}</source>
   <extracomment>core/presenting/story.py catchment; {catchment} is outcome.parameters.catchment; {unit} is outcome.study.costs.unit</extracomment>
   <translation>{catchment} {unit}</translation>
  </message>
  <message>
   <source>{reach} or a mobile stop within {of_stop}</source>
   <extracomment>core/presenting/story.py catchment; {of_stop} is outcome.tier.catchment</extracomment>
   <translation>{reach} (o una parada móvil a no más de {of_stop})</translation>
  </message>
  <message>
   <source>Travel by {mode} is in {unit}, from {method}.</source>
   <extracomment>core/presenting/story.py travel_assumption; {mode} is name; {unit} is each.unit; {method} is as_notice(each.method)</extracomment>
   <translation>Los viajes en {mode} se miden en {unit}, según {method}.</translation>
  </message>
  <message>
   <source>Travel is in {unit}, from {method}.</source>
   <extracomment>core/presenting/story.py travel_assumption; {unit} is costs.unit; {method} is as_notice(costs.method)</extracomment>
   <translation>Los viajes se miden en {unit}, según {method}.</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/summary.py</name>
  <message>
   <source>{plan}: {figures}</source>
   <extracomment>core/presenting/summary.py Comparison.text; algorithms/tradeoff.py _products; ui/form/summaries.py _summaries; {plan} is self.label; {figures} is self.plan</extracomment>
   <translation>{plan}: {figures}</translation>
  </message>
  <message>
   <source>{label}: today {today}, plan {plan}</source>
   <extracomment>core/presenting/summary.py Comparison.text; {label} is self.label; {today} is self.today; {plan} is self.plan</extracomment>
   <translation>{label}: hoy {today}, plan {plan}</translation>
  </message>
  <message>
   <source>If all went by {mode}: mean trip ({unit})</source>
   <extracomment>core/presenting/summary.py _compare_mode</extracomment>
   <translation>Todos en {mode}: viaje medio ({unit})</translation>
  </message>
  <message>
   <source>If all went by {mode}: within {reach}</source>
   <extracomment>core/presenting/summary.py _compare_mode</extracomment>
   <translation>Todos en {mode}: a no más de {reach}</translation>
  </message>
  <message>
   <source>Maximum accessibility</source>
   <extracomment>core/presenting/summary.py compare; algorithms/plan_tool.py PlanTool.value_outputs</extracomment>
   <translation>Accesibilidad máxima</translation>
  </message>
  <message>
   <source>Coverage</source>
   <extracomment>core/presenting/summary.py compare</extracomment>
   <translation>Cobertura</translation>
  </message>
  <message>
   <source>Clients with accessibility {band}</source>
   <extracomment>core/presenting/summary.py compare; {band} is as_notice(band)</extracomment>
   <translation>Usuarios con accesibilidad {band}</translation>
  </message>
  <message>
   <source>Remote sites exempt from it</source>
   <extracomment>core/presenting/summary.py compare</extracomment>
   <translation>Centros remotos exentos de ella</translation>
  </message>
  <message>
   <source>In reach, with accessibility {band:lower}</source>
   <extracomment>core/presenting/summary.py compare_bands.of_band; {band} is band.label</extracomment>
   <translation>Al alcance, con accesibilidad: {band:lower}</translation>
  </message>
  <message>
   <source>The order in which to open them, before any closes:</source>
   <extracomment>core/presenting/summary.py log_lines</extracomment>
   <translation>El orden en que abrirlos, antes de cerrar ninguno:</translation>
  </message>
  <message>
   <source>The order in which to open them:</source>
   <extracomment>core/presenting/summary.py log_lines</extracomment>
   <translation>El orden en que abrirlos:</translation>
  </message>
  <message>
   <source>Objective: {objective:digits8}</source>
   <extracomment>core/presenting/summary.py log_lines; {objective} is outcome.objective</extracomment>
   <translation>Valor objetivo: {objective:digits8}</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/workloads.py</name>
  <message>
   <source>In no site's workload</source>
   <extracomment>core/presenting/workloads.py</extracomment>
   <translation>Fuera de toda carga</translation>
  </message>
  <message>
   <source>Each way of counting has its own uptake. The first counts only clients in reach, the second sends everybody to the nearest site, and the third shares everybody among all sites.</source>
   <extracomment>core/presenting/workloads.py</extracomment>
   <translation>Cada forma de contar tiene su propia tasa de uso. La primera cuenta solo a los usuarios al alcance, la segunda envía a todos al centro más cercano y la tercera reparte a todos entre todos los centros.</translation>
  </message>
  <message>
   <source>only the clients in reach</source>
   <extracomment>core/presenting/workloads.py</extracomment>
   <translation>solo a los usuarios al alcance</translation>
  </message>
  <message>
   <source>everybody at the nearest site</source>
   <extracomment>core/presenting/workloads.py</extracomment>
   <translation>a todos en el centro más cercano</translation>
  </message>
  <message>
   <source>everybody shared among the sites</source>
   <extracomment>core/presenting/workloads.py</extracomment>
   <translation>a todos repartidos entre los centros</translation>
  </message>
  <message>
   <source>Clients use any site in reach, and favour the nearer. Others are not counted.</source>
   <extracomment>core/presenting/workloads.py counting</extracomment>
   <translation>Los usuarios acuden a cualquier centro al alcance y prefieren los más cercanos. Los demás no se cuentan.</translation>
  </message>
  <message>
   <source>Every client goes to the nearest site, however far that is.</source>
   <extracomment>core/presenting/workloads.py counting</extracomment>
   <translation>Cada usuario acude al centro más cercano, por lejos que esté.</translation>
  </message>
  <message>
   <source>Clients use every site, however far, and favour the nearer.</source>
   <extracomment>core/presenting/workloads.py counting</extracomment>
   <translation>Los usuarios acuden a todos los centros, por lejos que estén, y prefieren los más cercanos.</translation>
  </message>
  <message>
   <source>Fitted uptake</source>
   <extracomment>core/presenting/workloads.py beside_counts</extracomment>
   <translation>Tasa de uso ajustada</translation>
  </message>
  <message>
   <source>Fitted decay</source>
   <extracomment>core/presenting/workloads.py beside_counts</extracomment>
   <translation>Decaimiento ajustado</translation>
  </message>
  <message>
   <source>Typical miss</source>
   <extracomment>core/presenting/workloads.py beside_counts</extracomment>
   <translation>Error típico</translation>
  </message>
  <message>
   <source>Real count</source>
   <extracomment>core/presenting/workloads.py beside_counts; core/tools/evaluate.py _fitted_columns</extracomment>
   <translation>Cifra real</translation>
  </message>
  <message>
   <source>Shared workloads were not tried, as the travel to every site could not be had.</source>
   <extracomment>core/presenting/workloads.py match</extracomment>
   <translation>No se probaron las cargas repartidas, pues no se pudieron obtener los viajes a todos los centros.</translation>
  </message>
  <message>
   <source>The fit leaves out {sites} without a count.</source>
   <extracomment>core/presenting/workloads.py match; {sites} is sites(blank)</extracomment>
   <translation>El ajuste omite {sites} sin cifra.</translation>
  </message>
  <message numerus="yes">
   <source>The real count of {n} site is too little to tell how clients choose a site. That takes {fewest}, so only the uptake is fitted.</source>
   <comment>The real counts of {n} sites are too few to tell how clients choose a site. That takes {fewest}, so only the uptake is fitted.</comment>
   <extracomment>core/presenting/workloads.py _nearest; {n} is len(observed.sites); {fewest} is sites(FEWEST_SITES)</extracomment>
   <translation>
    <numerusform>La cifra real de {n} centro no basta para saber cómo eligen centro los usuarios. Hacen falta {fewest}, así que solo se ajusta la tasa de uso.</numerusform>
    <numerusform>Las cifras reales de {n} centros no bastan para saber cómo eligen centro los usuarios. Hacen falta {fewest}, así que solo se ajusta la tasa de uso.</numerusform>
   </translation>
  </message>
  <message>
   <source>Counting {way} comes closest to the real counts. With {uptake:digits3} times the clients, it typically misses a site's count by {miss:.0%}.</source>
   <extracomment>core/presenting/workloads.py _nearest; {way} is WAYS[best.counting]; {uptake} is best.uptake; {miss} is best.miss</extracomment>
   <translation>Contar {way} es lo que más se acerca a las cifras reales. Con los usuarios multiplicados por {uptake:digits3}, suele desviarse un {miss:.0%} de la cifra de un centro.</translation>
  </message>
  <message>
   <source>The decay is {decay}, and could be {low} to {high}.</source>
   <extracomment>core/presenting/workloads.py _nearest; {decay} is best.decay</extracomment>
   <translation>El decaimiento es {decay}, y podría ser de {low} a {high}.</translation>
  </message>
  <message>
   <source>The counts say too little about the decay, so it stays as it is set.</source>
   <extracomment>core/presenting/workloads.py _nearest</extracomment>
   <translation>Las cifras dicen muy poco del decaimiento, así que se deja como está.</translation>
  </message>
  <message>
   <source>These counts cannot tell it from counting {ways:or}.</source>
   <extracomment>core/presenting/workloads.py _nearest</extracomment>
   <translation>Estas cifras no permiten distinguirlo de contar {ways:or}.</translation>
  </message>
  <message>
   <source>That is a poor match. Check the counts, the sites' sizes and clients from beyond the region.</source>
   <extracomment>core/presenting/workloads.py _nearest</extracomment>
   <translation>La coincidencia es pobre. Revise las cifras, los tamaños de los centros y los usuarios de fuera de la región.</translation>
  </message>
 </context>
 <context>
  <name>core/sample/region.py</name>
  <message>
   <source>A generated region needs 100 areas or more, at most one site for every four areas, and no more of today's sites than sites.</source>
   <extracomment>core/sample/region.py Size.__post_init__</extracomment>
   <translation>Una región generada necesita 100 áreas o más, como máximo un centro por cada cuatro áreas y no más centros actuales que centros.</translation>
  </message>
  <message>
   <source>Generated areas</source>
   <extracomment>core/sample/region.py Region.areas; gis/outputs/sample.py Sample.demand; algorithms/sample.py SampleTool.definitions</extracomment>
   <translation>Áreas generadas</translation>
  </message>
  <message>
   <source>Generated sites</source>
   <extracomment>core/sample/region.py Region.sites; gis/outputs/sample.py Sample.sites; algorithms/sample.py SampleTool.definitions</extracomment>
   <translation>Centros generados</translation>
  </message>
  <message>
   <source>The random seed (SEED) is {seed:d}. Enter a number from 0 to {largest_seed:count}.</source>
   <extracomment>core/sample/region.py generate_region; {largest_seed} is LARGEST_SEED</extracomment>
   <translation>La semilla aleatoria (SEED) es {seed:d}. Indique un número de 0 a {largest_seed:count}.</translation>
  </message>
 </context>
 <context>
  <name>core/solve/highs.py</name>
  <message>
   <source>The proof would not fit in memory, so the bound is left as it is.</source>
   <extracomment>core/solve/highs.py Highs.solve</extracomment>
   <translation>La demostración no cabría en la memoria, así que la cota queda como está.</translation>
  </message>
  <message>
   <source>SciPy {version} is too old to prove a plan the best, so the plan comes from the search alone. To get the proof, install a current QGIS, or SciPy 1.10 or newer.</source>
   <extracomment>core/solve/highs.py Highs.warn_if_missing; {version} is scipy.__version__</extracomment>
   <translation>SciPy {version} es demasiado antiguo para demostrar que un plan es el mejor, así que el plan procede solo de la búsqueda. Para tener la demostración, instale un QGIS actual, o SciPy 1.10 o posterior.</translation>
  </message>
  <message>
   <source>The proof could not run in a Python of its own ({error}), so it ran inside QGIS, which may not respond meanwhile. To avoid that, lower the time limit or choose another solver.</source>
   <extracomment>core/solve/highs.py Highs._reply</extracomment>
   <translation>La demostración no pudo ejecutarse en un Python aparte ({error}), así que se ejecutó dentro de QGIS, que puede no responder mientras tanto. Para evitarlo, reduzca el límite de tiempo o elija otro optimizador.</translation>
  </message>
 </context>
 <context>
  <name>core/tools/classic/aims.py</name>
  <message>
   <source>allow longer trips (CUTOFF)</source>
   <extracomment>core/tools/classic/aims.py serving_all</extracomment>
   <translation>permitir viajes más largos (CUTOFF)</translation>
  </message>
  <message>
   <source>everyone must be served</source>
   <extracomment>core/tools/classic/aims.py serving_all</extracomment>
   <translation>hay que atender a todos</translation>
  </message>
 </context>
 <context>
  <name>core/tools/classic/messages.py</name>
  <message>
   <source>Add candidate sites near them, or raise that limit.</source>
   <extracomment>core/tools/classic/messages.py name_unreachable</extracomment>
   <translation>Añada centros candidatos cerca o aumente ese límite.</translation>
  </message>
  <message>
   <source>Add candidate sites near them, or check their positions and the travel.</source>
   <extracomment>core/tools/classic/messages.py name_unreachable</extracomment>
   <translation>Añada centros candidatos cerca, o revise sus posiciones y los viajes.</translation>
  </message>
  <message>
   <source>No client of "{layer}" has a site that may open {reach}.</source>
   <extracomment>core/tools/classic/messages.py name_unreachable; {layer} is study.areas.layer</extracomment>
   <translation>Ningún usuario de «{layer}» tiene un centro que pueda abrir {reach}.</translation>
  </message>
  <message>
   <source>Without a site that may open {reach}: {who}. The plan is made for everyone else, and its aim leaves them out.</source>
   <extracomment>core/tools/classic/messages.py name_unreachable; {who} is _named(study, rows, question.clients)</extracomment>
   <translation>Sin un centro que pueda abrir {reach}: {who}. El plan se hace para todos los demás, y su objetivo no los cuenta.</translation>
  </message>
  <message>
   <source>Left out of the model: no site may open {reach}</source>
   <extracomment>core/tools/classic/messages.py name_unreachable</extracomment>
   <translation>Fuera del modelo: ningún centro puede abrir {reach}</translation>
  </message>
  <message>
   <source>In reach of an open site but without a place: {who}. Coverage counts them, and the aim does not. Raise the capacity (CAPACITY), or open more sites.</source>
   <extracomment>core/tools/classic/messages.py name_turned_away; {who} is _named(study, rows, allocation.unserved)</extracomment>
   <translation>Al alcance de un centro abierto, pero sin plaza: {who}. Cuentan en la cobertura, pero no en el objetivo. Aumente la capacidad (CAPACITY) o abra más centros.</translation>
  </message>
  <message>
   <source>Some clients find every site in reach full</source>
   <extracomment>core/tools/classic/messages.py name_turned_away</extracomment>
   <translation>Algunos usuarios encuentran llenos todos los centros al alcance</translation>
  </message>
  <message>
   <source>The longest trip is from area "{id}", with {clients}.</source>
   <extracomment>core/tools/classic/messages.py name_farthest; {id} is study.areas.ids[area]; {clients} is nouns.clients(question.clients[area])</extracomment>
   <translation>El viaje más largo sale del área «{id}», con {clients}.</translation>
  </message>
  <message>
   <source>No candidate site is nearer to it, so opening more of them would not shorten that trip.</source>
   <extracomment>core/tools/classic/messages.py name_farthest</extracomment>
   <translation>Ningún centro candidato le queda más cerca, así que abrir más no acortaría ese viaje.</translation>
  </message>
  <message>
   <source>open more sites (FACILITIES)</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>abrir más centros (FACILITIES)</translation>
  </message>
  <message>
   <source>within the capacities (CAPACITY)</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>dentro de las capacidades (CAPACITY)</translation>
  </message>
  <message>
   <source>raise the capacity</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>aumentar la capacidad</translation>
  </message>
  <message>
   <source>allow longer trips</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>permitir viajes más largos</translation>
  </message>
  <message>
   <source>serves everyone {limits:and}</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>atender a todos {limits:and}</translation>
  </message>
  <message>
   <source>gives every area a route to a site</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>dar a cada área una ruta a un centro</translation>
  </message>
  <message>
   <source>No plan {serves}. Opening all {sites} leaves out {who}.</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>Ningún plan logra {serves}. Abrirlos todos ({sites}) deja fuera a {who}.</translation>
  </message>
  <message>
   <source>No plan with {sites} {serves}. The closest one found leaves out {who}.</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>Ningún plan con {sites} logra {serves}. El más aproximado que se encontró deja fuera a {who}.</translation>
  </message>
  <message>
   <source>No plan with {sites} was found that {serves}, though one may exist. The closest leaves out {who}.</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>No se encontró ningún plan con {sites} que logre {serves}, aunque puede existir. El más aproximado deja fuera a {who}.</translation>
  </message>
  <message>
   <source>raise the time limit (TIME_LIMIT)</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>aumentar el límite de tiempo (TIME_LIMIT)</translation>
  </message>
  <message>
   <source>Left without a site</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>Sin centro</translation>
  </message>
  <message>
   <source>Left without a site: {who}.</source>
   <extracomment>core/tools/classic/messages.py explain; {who} is named</extracomment>
   <translation>Sin centro: {who}.</translation>
  </message>
  <message>
   <source>{ways:upper}. Maximal covering finds the plan that serves the most.</source>
   <extracomment>core/tools/classic/messages.py explain; {ways} is say('{ways:,or}', ways=remedies)</extracomment>
   <translation>Puede {ways}. La cobertura máxima encuentra el plan que atiende a más gente.</translation>
  </message>
  <message>
   <source>along any route</source>
   <extracomment>core/tools/classic/messages.py _reach</extracomment>
   <translation>por alguna ruta</translation>
  </message>
  <message>
   <source>within {limit} {unit} ({parameter})</source>
   <extracomment>core/tools/classic/messages.py _reach; {limit} is longest_trip; {unit} is study.costs.unit; {parameter} is name</extracomment>
   <translation>a no más de {limit} {unit} ({parameter})</translation>
  </message>
  <message>
   <source>{clients} ({part:percent}) in {areas}: {names}</source>
   <extracomment>core/tools/classic/messages.py _named; {clients} is nouns.clients(total); {part} is total / study.areas.clients.sum(); {areas} is nouns.areas(len(rows)); {names} is quoted([study.areas.ids[row] for row in rows.tolist()])</extracomment>
   <translation>{clients} ({part:percent}) en {areas}: {names}</translation>
  </message>
 </context>
 <context>
  <name>core/tools/classic/model.py</name>
  <message>
   <source>Least total travel (p-median)</source>
   <extracomment>core/tools/classic/model.py</extracomment>
   <translation>Menor viaje total (p-mediana)</translation>
  </message>
  <message>
   <source>Most clients in reach (maximal covering)</source>
   <extracomment>core/tools/classic/model.py</extracomment>
   <translation>Más usuarios al alcance (cobertura máxima)</translation>
  </message>
  <message>
   <source>Shortest longest trip (p-center)</source>
   <extracomment>core/tools/classic/model.py</extracomment>
   <translation>Menor viaje máximo (p-centro)</translation>
  </message>
  <message>
   <source>Fewest sites that reach everyone (set covering)</source>
   <extracomment>core/tools/classic/model.py</extracomment>
   <translation>Mínimo de centros que alcanza a todos (cobertura de conjuntos)</translation>
  </message>
  <message>
   <source>the least total travel</source>
   <extracomment>core/tools/classic/model.py</extracomment>
   <translation>el menor viaje total</translation>
  </message>
  <message>
   <source>the most clients in reach</source>
   <extracomment>core/tools/classic/model.py</extracomment>
   <translation>el máximo de usuarios al alcance</translation>
  </message>
  <message>
   <source>the shortest longest trip</source>
   <extracomment>core/tools/classic/model.py</extracomment>
   <translation>el menor viaje máximo</translation>
  </message>
  <message>
   <source>the fewest sites that reach everyone</source>
   <extracomment>core/tools/classic/model.py</extracomment>
   <translation>el mínimo de centros que alcanza a todos</translation>
  </message>
  <message>
   <source>Enter the number of sites to open (FACILITIES). Only set covering works it out for you.</source>
   <extracomment>core/tools/classic/model.py ClassicModel.__post_init__</extracomment>
   <translation>Indique el número de centros que abrir (FACILITIES). Solo la cobertura de conjuntos lo calcula por usted.</translation>
  </message>
  <message>
   <source>The capacity of a site (CAPACITY)</source>
   <extracomment>core/tools/classic/model.py ClassicModel.__post_init__</extracomment>
   <translation>La capacidad de un centro (CAPACITY)</translation>
  </message>
  <message>
   <source>The longest trip allowed (CUTOFF)</source>
   <extracomment>core/tools/classic/model.py ClassicModel.__post_init__</extracomment>
   <translation>El viaje más largo permitido (CUTOFF)</translation>
  </message>
  <message>
   <source>Set covering finds the number of sites itself, so FACILITIES is not used.</source>
   <extracomment>core/tools/classic/model.py ClassicModel.run</extracomment>
   <translation>La cobertura de conjuntos halla por sí misma el número de centros, así que no se usa FACILITIES.</translation>
  </message>
  <message>
   <source>A covering model allows trips up to the catchment, so CUTOFF is not used.</source>
   <extracomment>core/tools/classic/model.py ClassicModel.run</extracomment>
   <translation>Un modelo de cobertura admite viajes hasta el radio de captación, así que no se usa CUTOFF.</translation>
  </message>
  <message>
   <source>This model does not enforce the minimum workload.</source>
   <extracomment>core/tools/classic/model.py ClassicModel.run</extracomment>
   <translation>Este modelo no exige la carga mínima.</translation>
  </message>
  <message>
   <source>Clients are assigned within each site's capacity.</source>
   <extracomment>core/tools/classic/model.py ClassicModel.run</extracomment>
   <translation>Los usuarios se asignan dentro de la capacidad de cada centro.</translation>
  </message>
 </context>
 <context>
  <name>core/tools/classic/outputs.py</name>
  <message>
   <source>Each site's clients are those given a place within its capacity. Coverage and trips to the nearest site ignore capacity.</source>
   <extracomment>core/tools/classic/outputs.py</extracomment>
   <translation>Los usuarios de cada centro son los que obtienen plaza dentro de su capacidad. La cobertura y los viajes al centro más cercano ignoran la capacidad.</translation>
  </message>
  <message>
   <source>Clients served</source>
   <extracomment>core/tools/classic/outputs.py figures; algorithms/classic.py Classic.value_outputs</extracomment>
   <translation>Usuarios atendidos</translation>
  </message>
  <message>
   <source>Mean trip of those served ({unit})</source>
   <extracomment>core/tools/classic/outputs.py figures</extracomment>
   <translation>Viaje medio de los atendidos ({unit})</translation>
  </message>
  <message>
   <source>Longest trip of those served ({unit})</source>
   <extracomment>core/tools/classic/outputs.py figures</extracomment>
   <translation>Viaje más largo de los atendidos ({unit})</translation>
  </message>
  <message>
   <source>{trip:digits3} {unit}</source>
   <extracomment>core/tools/classic/outputs.py finding.measure; {trip} is cost</extracomment>
   <translation>{trip:digits3} {unit}</translation>
  </message>
  <message>
   <source>Chosen for the least travel, the sites are {result} from clients on average</source>
   <extracomment>core/tools/classic/outputs.py finding</extracomment>
   <translation>Elegidos para el menor viaje, los centros quedan en promedio a {result} de los usuarios</translation>
  </message>
  <message>
   <source>Chosen for the most clients within {limit} {unit}, the sites serve {result}</source>
   <extracomment>core/tools/classic/outputs.py finding</extracomment>
   <translation>Elegidos para tener el máximo de usuarios a no más de {limit} {unit}, los centros logran atender a un total de {result}</translation>
  </message>
  <message>
   <source>Chosen to shorten the longest trip, the sites leave it at {result}</source>
   <extracomment>core/tools/classic/outputs.py finding</extracomment>
   <translation>Elegidos para acortar el viaje más largo, los centros lo dejan en {result}</translation>
  </message>
  <message numerus="yes">
   <source>Chosen to be few, {n} site serves {result} of clients within {limit} {unit}</source>
   <comment>Chosen to be few, {n} sites serve {result} of clients within {limit} {unit}</comment>
   <extracomment>core/tools/classic/outputs.py finding; {n} is sites</extracomment>
   <translation>
    <numerusform>Con el mínimo de centros, {n} centro atiende al {result} de los usuarios a no más de {limit} {unit}</numerusform>
    <numerusform>Con el mínimo de centros, {n} centros atienden al {result} de los usuarios a no más de {limit} {unit}</numerusform>
   </translation>
  </message>
  <message>
   <source>{finding}, against {today} today.</source>
   <extracomment>core/tools/classic/outputs.py finding; core/tools/participation/outputs.py _finding.told; {finding} is found; {today} is measure(today)</extracomment>
   <translation>{finding}, frente a {today} hoy.</translation>
  </message>
  <message>
   <source>{finding}, against {today} today for the {clients} that today's sites can serve.</source>
   <extracomment>core/tools/classic/outputs.py finding; {finding} is found; {today} is measure(today); {clients} is nouns.clients(today.served)</extracomment>
   <translation>{finding}, frente a {today} hoy para quienes pueden ser atendidos en los centros actuales ({clients}).</translation>
  </message>
  <message>
   <source>That leaves out {clients} with no site to go to.</source>
   <extracomment>core/tools/classic/outputs.py finding; {clients} is nouns.clients(plan.unserved.sum())</extracomment>
   <translation>Eso deja fuera a {clients} sin un centro al que acudir.</translation>
  </message>
  <message>
   <source>Clients assigned</source>
   <extracomment>core/tools/classic/outputs.py site_columns</extracomment>
   <translation>Usuarios asignados</translation>
  </message>
  <message>
   <source>Capacity (clients)</source>
   <extracomment>core/tools/classic/outputs.py site_columns</extracomment>
   <translation>Capacidad (usuarios)</translation>
  </message>
  <message>
   <source>Assigned site</source>
   <extracomment>core/tools/classic/outputs.py area_columns</extracomment>
   <translation>Centro asignado</translation>
  </message>
  <message>
   <source>Travel to the assigned site ({unit})</source>
   <extracomment>core/tools/classic/outputs.py area_columns; {unit} is study.costs.unit</extracomment>
   <translation>Viaje al centro asignado ({unit})</translation>
  </message>
  <message>
   <source>Clients at the assigned site</source>
   <extracomment>core/tools/classic/outputs.py area_columns</extracomment>
   <translation>Usuarios en el centro asignado</translation>
  </message>
  <message>
   <source>Clients at other sites</source>
   <extracomment>core/tools/classic/outputs.py area_columns</extracomment>
   <translation>Usuarios en otros centros</translation>
  </message>
  <message>
   <source>Clients without a place</source>
   <extracomment>core/tools/classic/outputs.py area_columns</extracomment>
   <translation>Usuarios sin plaza</translation>
  </message>
 </context>
 <context>
  <name>core/tools/classic/room.py</name>
  <message>
   <source>the sites must have room for everyone</source>
   <extracomment>core/tools/classic/room.py HasRoom</extracomment>
   <translation>los centros deben tener plazas para todos</translation>
  </message>
  <message>
   <source>raise the capacity (CAPACITY)</source>
   <extracomment>core/tools/classic/room.py HasRoom</extracomment>
   <translation>aumentar la capacidad (CAPACITY)</translation>
  </message>
 </context>
 <context>
  <name>core/tools/classic/solve.py</name>
  <message>
   <source>No plan serves every area.</source>
   <extracomment>core/tools/classic/solve.py StrandedError.__init__</extracomment>
   <translation>Ningún plan atiende todas las áreas.</translation>
  </message>
  <message>
   <source>No client can reach any site that may open.</source>
   <extracomment>core/tools/classic/solve.py solve_classic</extracomment>
   <translation>Ningún usuario puede llegar a un centro que pueda abrir.</translation>
  </message>
 </context>
 <context>
  <name>core/tools/evaluate.py</name>
  <message>
   <source>Real count at each site</source>
   <extracomment>core/tools/evaluate.py</extracomment>
   <translation>Cifra real de cada centro</translation>
  </message>
  <message>
   <source>A field with the clients whom each site really sees, such as in a year. The result shows how well each way of counting workloads matches them.</source>
   <extracomment>core/tools/evaluate.py</extracomment>
   <translation>Un campo con los usuarios que atiende realmente cada centro, por ejemplo en un año. El resultado muestra cuánto se les acerca cada forma de contar las cargas.</translation>
  </message>
  <message>
   <source>No site of "{layer}" matches the expression for sites open today (EXISTING). Correct it, or clear it to score every site.</source>
   <extracomment>core/tools/evaluate.py EvaluateModel.run; {layer} is study.sites.layer</extracomment>
   <translation>Ningún centro de «{layer}» cumple la expresión de los centros abiertos hoy (EXISTING). Corríjala, o bórrela para evaluar todos los centros.</translation>
  </message>
  <message>
   <source>Accessibility of the given sites</source>
   <extracomment>core/tools/evaluate.py EvaluateModel.run</extracomment>
   <translation>Accesibilidad de los centros indicados</translation>
  </message>
  <message>
   <source>Accessibility of the given sites by 2SFCA</source>
   <extracomment>core/tools/evaluate.py EvaluateModel.run</extracomment>
   <translation>Accesibilidad de los centros indicados según 2SFCA</translation>
  </message>
  <message>
   <source>Accessibility of the given sites by Gaussian 2SFCA (σ = {sigma} {unit})</source>
   <extracomment>core/tools/evaluate.py EvaluateModel.run; {unit} is study.costs.unit</extracomment>
   <translation>Accesibilidad de los centros indicados según 2SFCA gaussiano (σ = {sigma} {unit})</translation>
  </message>
  <message>
   <source>Only Gaussian 2SFCA (MEASURE) has a width, so SIGMA is not used.</source>
   <extracomment>core/tools/evaluate.py EvaluateModel.run</extracomment>
   <translation>Solo el 2SFCA gaussiano (MEASURE) tiene ancho, así que no se usa SIGMA.</translation>
  </message>
  <message>
   <source>Fitted workload, of the clients in reach</source>
   <extracomment>core/tools/evaluate.py _fitted_columns</extracomment>
   <translation>Carga ajustada, de los usuarios al alcance</translation>
  </message>
  <message>
   <source>Fitted workload, at the nearest site</source>
   <extracomment>core/tools/evaluate.py _fitted_columns</extracomment>
   <translation>Carga ajustada, en el centro más cercano</translation>
  </message>
  <message>
   <source>Fitted workload, shared among all sites</source>
   <extracomment>core/tools/evaluate.py _fitted_columns</extracomment>
   <translation>Carga ajustada, repartida entre todos los centros</translation>
  </message>
 </context>
 <context>
  <name>core/tools/locate.py</name>
  <message>
   <source>Best accessibility and coverage</source>
   <extracomment>core/tools/locate.py</extracomment>
   <translation>La mejor accesibilidad y cobertura</translation>
  </message>
  <message>
   <source>Shortest trips</source>
   <extracomment>core/tools/locate.py</extracomment>
   <translation>Los viajes más cortos</translation>
  </message>
  <message>
   <source>Fairest trips</source>
   <extracomment>core/tools/locate.py</extracomment>
   <translation>Los viajes más equitativos</translation>
  </message>
  <message>
   <source>accessibility and coverage</source>
   <extracomment>core/tools/locate.py</extracomment>
   <translation>accesibilidad y cobertura</translation>
  </message>
  <message>
   <source>short trips</source>
   <extracomment>core/tools/locate.py</extracomment>
   <translation>viajes cortos</translation>
  </message>
  <message>
   <source>fair trips, in which long ones count for more</source>
   <extracomment>core/tools/locate.py</extracomment>
   <translation>viajes equitativos, en los que los largos pesan más</translation>
  </message>
  <message>
   <source>{aim}, with each area weighed by its priority</source>
   <extracomment>core/tools/locate.py LocateModel.described</extracomment>
   <translation>{aim}, con cada área ponderada por su prioridad</translation>
  </message>
  <message>
   <source>The plan has {sites}, the fewest found that bring {target:percent} of clients into reach.</source>
   <extracomment>core/tools/locate.py LocateModel._remarks</extracomment>
   <translation>El plan tiene {sites}, el mínimo hallado que pone al alcance al {target:percent} de los usuarios.</translation>
  </message>
  <message>
   <source>With long trips counting for more, the plan is as good as one trip of {objective:digits3} {unit} for everyone.</source>
   <extracomment>core/tools/locate.py LocateModel._remarks; {objective} is outcome.objective</extracomment>
   <translation>Al pesar más los viajes largos, el plan equivale a un viaje de {objective:digits3} {unit} para todos.</translation>
  </message>
  <message>
   <source>That counts {clients} without a site within {cap} as travelling that far.</source>
   <extracomment>core/tools/locate.py LocateModel._remarks; {clients} is nouns.clients(capped); {cap} is _cap_in_words(study, planning)</extracomment>
   <translation>Para {clients} sin un centro a {cap} o menos, se cuenta un viaje de esa longitud.</translation>
  </message>
  <message>
   <source>Fair trips use κ = {kappa}.</source>
   <extracomment>core/tools/locate.py LocateModel._remarks; {kappa} is planning.kappa</extracomment>
   <translation>Los viajes equitativos usan κ = {kappa}.</translation>
  </message>
  <message>
   <source>{cap} {unit}</source>
   <extracomment>core/tools/locate.py _cap_in_words; core/tools/locate.py warn_of_capped_trips; core/tools/mobile/role_checks.py check_bases; {cap} is caps; {unit} is study.costs.unit</extracomment>
   <translation>{cap} {unit}</translation>
  </message>
  <message>
   <source>Raise it to make longer trips count in full.</source>
   <extracomment>core/tools/locate.py warn_of_capped_trips</extracomment>
   <translation>Auméntelo para que los viajes más largos cuenten por completo.</translation>
  </message>
  <message>
   <source>Give longer trips.</source>
   <extracomment>core/tools/locate.py warn_of_capped_trips</extracomment>
   <translation>Incluya viajes más largos.</translation>
  </message>
  <message>
   <source>More than {known} from an open site, or without a route: {clients} ({part:percent}). The aim counts each of their trips as {cap} (TRIP_CAP).</source>
   <extracomment>core/tools/locate.py warn_of_capped_trips; {clients} is nouns.clients(clients); {part} is clients / study.counted.sum()</extracomment>
   <translation>A más de {known} de un centro abierto, o sin ruta: {clients} ({part:percent}). El objetivo cuenta cada uno de sus viajes como {cap} (TRIP_CAP).</translation>
  </message>
  <message>
   <source>The aim counts its trip as {cap}</source>
   <extracomment>core/tools/locate.py warn_of_capped_trips</extracomment>
   <translation>El objetivo cuenta su viaje como {cap}</translation>
  </message>
 </context>
 <context>
  <name>core/tools/mobile/bases.py</name>
  <message>
   <source>each stop needs a base within {far} {unit}</source>
   <extracomment>core/tools/mobile/bases.py BaseRule.__init__; {far} is roles.rules.base_range</extracomment>
   <translation>cada parada necesita una base a no más de {far} {unit}</translation>
  </message>
  <message>
   <source>raise the range from a base (BASE_RANGE)</source>
   <extracomment>core/tools/mobile/bases.py BaseRule.__init__</extracomment>
   <translation>ampliar la distancia máxima a la base (BASE_RANGE)</translation>
  </message>
 </context>
 <context>
  <name>core/tools/mobile/model.py</name>
  <message>
   <source>Travel from a base to a stop is estimated from the area nearest to the base, so a stop may really lie beyond the range (BASE_RANGE). Give a site-to-site travel table (SITE_MATRIX).</source>
   <extracomment>core/tools/mobile/model.py MobileModel.run</extracomment>
   <translation>El viaje de una base a una parada se estima desde el área más cercana a la base, así que una parada puede superar en realidad la distancia máxima (BASE_RANGE). Indique una tabla de viajes entre centros (SITE_MATRIX).</translation>
  </message>
 </context>
 <context>
  <name>core/tools/mobile/outputs.py</name>
  <message>
   <source>Fixed sites and mobile stops</source>
   <extracomment>core/tools/mobile/outputs.py</extracomment>
   <translation>Centros fijos y paradas móviles</translation>
  </message>
  <message>
   <source>Clients whom only stops reach</source>
   <extracomment>core/tools/mobile/outputs.py stops_outcome; algorithms/mobile.py Mobile.value_outputs</extracomment>
   <translation>Usuarios solo al alcance de paradas</translation>
  </message>
  <message>
   <source>Only mobile stops reach {clients}.</source>
   <extracomment>core/tools/mobile/outputs.py stops_outcome; {clients} is nouns.clients(reached)</extracomment>
   <translation>Solo las paradas móviles alcanzan a {clients}.</translation>
  </message>
  <message>
   <source>Reached only by mobile stops (1 = yes)</source>
   <extracomment>core/tools/mobile/outputs.py stops_outcome</extracomment>
   <translation>Solo al alcance de paradas móviles (1 = sí)</translation>
  </message>
  <message>
   <source>Open today, but not allowed as a fixed site (FIXED_SITES): {sites}, {names}. Every plan closes them or makes them stops. If they may stay, make that expression true for them.</source>
   <extracomment>core/tools/mobile/outputs.py warn_of_barred_sites; {sites} is nouns.sites(len(rows)); {names} is quoted([study.site_names[row] for row in rows])</extracomment>
   <translation>En servicio hoy, pero sin permiso para ser centro fijo (FIXED_SITES): {sites}, {names}. Todo plan los cierra o los convierte en paradas. Si pueden seguir, haga que esa expresión sea verdadera para ellos.</translation>
  </message>
  <message>
   <source>Open today, and not allowed as a fixed site</source>
   <extracomment>core/tools/mobile/outputs.py warn_of_barred_sites</extracomment>
   <translation>Abierto hoy, y no permitido como centro fijo</translation>
  </message>
  <message>
   <source>Open today, but only a mobile stop in the plan: {sites}, {names}. To keep them as they are, require them (REQUIRED) and allow them to be fixed (FIXED_SITES).</source>
   <extracomment>core/tools/mobile/outputs.py warn_of_downgrades; {sites} is nouns.sites(len(rows)); {names} is quoted([study.site_names[row] for row in rows])</extracomment>
   <translation>En servicio hoy, pero solo como parada móvil en el plan: {sites}, {names}. Para dejarlos como están, márquelos como obligatorios (REQUIRED) y permita que sean fijos (FIXED_SITES).</translation>
  </message>
  <message>
   <source>Open today, and only a mobile stop in the plan</source>
   <extracomment>core/tools/mobile/outputs.py warn_of_downgrades</extracomment>
   <translation>Abierto hoy, y solo parada móvil en el plan</translation>
  </message>
  <message>
   <source>Id of the stop's base</source>
   <extracomment>core/tools/mobile/outputs.py _site_columns</extracomment>
   <translation>Id de la base de la parada</translation>
  </message>
  <message>
   <source>Name of the stop's base</source>
   <extracomment>core/tools/mobile/outputs.py _site_columns</extracomment>
   <translation>Nombre de la base de la parada</translation>
  </message>
  <message>
   <source>Travel from the base ({unit})</source>
   <extracomment>core/tools/mobile/outputs.py _site_columns; {unit} is study.costs.unit</extracomment>
   <translation>Viaje desde la base ({unit})</translation>
  </message>
  <message>
   <source>Minimum workload that applies (clients)</source>
   <extracomment>core/tools/mobile/outputs.py _site_columns</extracomment>
   <translation>Carga mínima aplicable (usuarios)</translation>
  </message>
  <message>
   <source>Workload from clients whom only stops reach</source>
   <extracomment>core/tools/mobile/outputs.py _site_columns</extracomment>
   <translation>Carga por usuarios solo al alcance de paradas</translation>
  </message>
 </context>
 <context>
  <name>core/tools/mobile/request.py</name>
  <message>
   <source>ask for fewer sites (FACILITIES) or stops (STOPS)</source>
   <extracomment>core/tools/mobile/request.py stops_request</extracomment>
   <translation>pedir menos centros (FACILITIES) o paradas (STOPS)</translation>
  </message>
  <message>
   <source>each stop needs {clients}</source>
   <extracomment>core/tools/mobile/request.py _minimums; {clients} is clients(minimum)</extracomment>
   <translation>cada parada necesita {clients}</translation>
  </message>
  <message>
   <source>lower the minimum of a stop (STOP_MIN_WORKLOAD) or raise its size (STOP_SIZE)</source>
   <extracomment>core/tools/mobile/request.py _minimums</extracomment>
   <translation>reducir el mínimo de una parada (STOP_MIN_WORKLOAD) o aumentar su tamaño (STOP_SIZE)</translation>
  </message>
  <message>
   <source>each fixed site needs {clients}, unless it is remote</source>
   <extracomment>core/tools/mobile/request.py _minimums; {clients} is clients(minimum)</extracomment>
   <translation>cada centro fijo necesita {clients}, salvo que sea remoto</translation>
  </message>
  <message>
   <source>lower the minimum of a fixed site (MIN_WORKLOAD)</source>
   <extracomment>core/tools/mobile/request.py _minimums</extracomment>
   <translation>reducir el mínimo de un centro fijo (MIN_WORKLOAD)</translation>
  </message>
 </context>
 <context>
  <name>core/tools/mobile/role_checks.py</name>
  <message>
   <source>Required (REQUIRED), but allowed neither as a fixed site (FIXED_SITES) nor as a stop (STOP_SITES): {names}. Change one of the three.</source>
   <extracomment>core/tools/mobile/role_checks.py check_roles; {names} is quoted([study.site_names[row] for row in roleless])</extracomment>
   <translation>Obligatorio (REQUIRED), pero no permitido como centro fijo (FIXED_SITES) ni como parada (STOP_SITES): {names}. Cambie uno de los tres ajustes.</translation>
  </message>
  <message>
   <source>The number of mobile stops (STOPS) is {stop_count:count}, but required sites (REQUIRED) include {required_stops:count} that cannot be fixed (FIXED_SITES). Ask for more stops, or require fewer.</source>
   <extracomment>core/tools/mobile/role_checks.py check_roles</extracomment>
   <translation>El número de paradas móviles (STOPS) es {stop_count:count}, pero entre los centros obligatorios (REQUIRED) hay {required_stops:count} sin permiso para ser centro fijo (FIXED_SITES). Pida más paradas o marque menos como obligatorios.</translation>
  </message>
  <message>
   <source>Ask for fewer (FACILITIES), or allow more sites to be fixed (FIXED_SITES).</source>
   <extracomment>core/tools/mobile/role_checks.py check_roles</extracomment>
   <translation>Pida menos (FACILITIES) o permita que más centros sean fijos (FIXED_SITES).</translation>
  </message>
  <message>
   <source>Ask for fewer (STOPS), or allow more sites to be stops (STOP_SITES).</source>
   <extracomment>core/tools/mobile/role_checks.py check_roles</extracomment>
   <translation>Pida menos (STOPS) o permita que más centros sean paradas (STOP_SITES).</translation>
  </message>
  <message>
   <source>Ask for fewer (FACILITIES and STOPS), or add candidate sites.</source>
   <extracomment>core/tools/mobile/role_checks.py check_roles</extracomment>
   <translation>Pida menos (FACILITIES y STOPS) o añada centros candidatos.</translation>
  </message>
  <message>
   <source>The plan needs {sites}, and only {n} of the sites can be one.</source>
   <extracomment>core/tools/mobile/role_checks.py check_roles; {sites} is noun(asked); {n} is most</extracomment>
   <translation>El plan necesita {sites}, y el número de centros aptos es solo {n}.</translation>
  </message>
  <message>
   <source>No plan is possible: no fixed site that can open is within {limit} of the required stop {names}. Raise that range (BASE_RANGE), allow more fixed sites, or do not require the stop.</source>
   <extracomment>core/tools/mobile/role_checks.py check_bases; {names} is quoted([study.site_names[row] for row in stranded])</extracomment>
   <translation>No hay plan posible: ningún centro fijo que pueda abrir está a {limit} o menos de la parada obligatoria {names}. Amplíe esa distancia (BASE_RANGE), permita más centros fijos o no exija la parada.</translation>
  </message>
  <message>
   <source>No plan with {stops} is possible: only {based:count} of the places for stops can have a base within {limit}. Raise that range (BASE_RANGE), or ask for fewer stops (STOPS).</source>
   <extracomment>core/tools/mobile/role_checks.py check_bases; {stops} is nouns.stops(roles.rules.count); {based} is based.sum()</extracomment>
   <translation>No hay plan posible con {stops}: solo en {based:count} de los lugares para paradas puede haber una base a no más de {limit}. Amplíe esa distancia (BASE_RANGE) o pida menos paradas (STOPS).</translation>
  </message>
 </context>
 <context>
  <name>core/tools/mobile/roles.py</name>
  <message>
   <source>The number of mobile stops (STOPS) is {count:count}. Enter zero or more.</source>
   <extracomment>core/tools/mobile/roles.py StopRules.__post_init__; {count} is self.count</extracomment>
   <translation>El número de paradas móviles (STOPS) es {count:count}. Indique cero o más.</translation>
  </message>
  <message>
   <source>The size of a stop (STOP_SIZE)</source>
   <extracomment>core/tools/mobile/roles.py StopRules.__post_init__</extracomment>
   <translation>El tamaño de una parada (STOP_SIZE)</translation>
  </message>
  <message>
   <source>The catchment of a stop (STOP_CATCHMENT)</source>
   <extracomment>core/tools/mobile/roles.py StopRules.__post_init__</extracomment>
   <translation>El radio de captación de una parada (STOP_CATCHMENT)</translation>
  </message>
  <message>
   <source>The minimum workload of a stop (STOP_MIN_WORKLOAD)</source>
   <extracomment>core/tools/mobile/roles.py StopRules.__post_init__</extracomment>
   <translation>La carga mínima de una parada (STOP_MIN_WORKLOAD)</translation>
  </message>
  <message>
   <source>The farthest a stop may be from its base (BASE_RANGE)</source>
   <extracomment>core/tools/mobile/roles.py StopRules.__post_init__</extracomment>
   <translation>La distancia máxima de una parada a su base (BASE_RANGE)</translation>
  </message>
 </context>
 <context>
  <name>core/tools/participation/aim.py</name>
  <message numerus="yes">
   <source>each site needs {n} participant</source>
   <comment>each site needs {n} participants</comment>
   <extracomment>core/tools/participation/aim.py MinParticipants.__init__; {n} is floor</extracomment>
   <translation>
    <numerusform>cada centro necesita {n} participante</numerusform>
    <numerusform>cada centro necesita {n} participantes</numerusform>
   </translation>
  </message>
  <message>
   <source>raise the service rate (CLIENTS_AN_HOUR), the opening time (OPEN_HOURS) or the longest total time (TOTAL_TIME)</source>
   <extracomment>core/tools/participation/aim.py MinWithQueues.__init__</extracomment>
   <translation>aumentar el ritmo de atención (CLIENTS_AN_HOUR), las horas de apertura (OPEN_HOURS) o el tiempo total máximo (TOTAL_TIME)</translation>
  </message>
 </context>
 <context>
  <name>core/tools/participation/congestion.py</name>
  <message>
   <source>The queues could not be balanced to within {tolerance_minutes:g} minutes. Check the units of the service rate (CLIENTS_AN_HOUR), the opening time (OPEN_HOURS) and the sizes (SIZE).</source>
   <extracomment>core/tools/participation/congestion.py QueueTurnout.attendance; {tolerance_minutes} is TOLERANCE_MINUTES</extracomment>
   <translation>No se pudieron equilibrar las colas con un margen de {tolerance_minutes:g} minutos. Revise las unidades del ritmo de atención (CLIENTS_AN_HOUR), las horas de apertura (OPEN_HOURS) y los tamaños (SIZE).</translation>
  </message>
 </context>
 <context>
  <name>core/tools/participation/demand.py</name>
  <message>
   <source>The service rate (CLIENTS_AN_HOUR)</source>
   <extracomment>core/tools/participation/demand.py Queue.__post_init__</extracomment>
   <translation>El ritmo de atención (CLIENTS_AN_HOUR)</translation>
  </message>
  <message>
   <source>The opening time (OPEN_HOURS)</source>
   <extracomment>core/tools/participation/demand.py Queue.__post_init__</extracomment>
   <translation>Las horas de apertura (OPEN_HOURS)</translation>
  </message>
  <message>
   <source>The longest total time (TOTAL_TIME)</source>
   <extracomment>core/tools/participation/demand.py Queue.__post_init__</extracomment>
   <translation>El tiempo total máximo (TOTAL_TIME)</translation>
  </message>
 </context>
 <context>
  <name>core/tools/participation/model.py</name>
  <message>
   <source>Most participants</source>
   <extracomment>core/tools/participation/model.py</extracomment>
   <translation>Máxima participación</translation>
  </message>
  <message>
   <source>Most participants, allowing for waits</source>
   <extracomment>core/tools/participation/model.py</extracomment>
   <translation>Máxima participación, con esperas</translation>
  </message>
  <message>
   <source>The share who would take part next door (MAX_SHARE) is {max_share:g}. Enter a share above 0 and at most 1, such as 0.8 for 80%.</source>
   <extracomment>core/tools/participation/model.py ParticipationModel.__post_init__; {max_share} is self.max_share</extracomment>
   <translation>La proporción que participaría con un centro al lado (MAX_SHARE) es {max_share:g}. Indique una mayor que 0 y de hasta 1, como 0,8 para el 80 %.</translation>
  </message>
  <message>
   <source>The nearest-site model (MODEL) has no waits, so CLIENTS_AN_HOUR, OPEN_HOURS and TOTAL_TIME are not used.</source>
   <extracomment>core/tools/participation/model.py ParticipationModel.run</extracomment>
   <translation>El modelo del centro más cercano (MODEL) no tiene esperas, así que no se usan CLIENTS_AN_HOUR, OPEN_HOURS ni TOTAL_TIME.</translation>
  </message>
  <message>
   <source>With neither a number of sites (FACILITIES) nor a minimum workload (MIN_WORKLOAD), every site that draws one more participant opens. Enter either to get a real choice.</source>
   <extracomment>core/tools/participation/model.py ParticipationModel.run</extracomment>
   <translation>Sin un número de centros (FACILITIES) ni una carga mínima (MIN_WORKLOAD), abre todo centro que atraiga a un participante más. Indique uno de los dos para que haya una verdadera elección.</translation>
  </message>
  <message>
   <source>the most participants</source>
   <extracomment>core/tools/participation/model.py ParticipationModel.run</extracomment>
   <translation>la máxima participación</translation>
  </message>
  <message>
   <source>Nobody would take part: participation falls to zero at {limit} {unit}, and no client is nearer than that to a site that may open. Raise the catchment (CATCHMENT).</source>
   <extracomment>core/tools/participation/model.py ParticipationModel._aim</extracomment>
   <translation>Nadie participaría: la participación cae a cero a {limit} {unit}, y ningún usuario está más cerca de un centro que pueda abrir. Amplíe el radio de captación (CATCHMENT).</translation>
  </message>
  <message>
   <source>No plan is possible: even as the only site, none would draw more than {most}, and the minimum workload (MIN_WORKLOAD) is {minimum}. Lower the minimum, or {remedy}.</source>
   <extracomment>core/tools/participation/model.py ParticipationModel._minimum; {most} is say('{n} participant', '{n} participants', n=np.ceil(round(busiest, 6))); {minimum} is floor; {remedy} is rule.remedies[1]</extracomment>
   <translation>No hay plan posible: ni siendo el único atraería un centro a más de {most}, y la carga mínima (MIN_WORKLOAD) es {minimum}. Puede reducir el mínimo o {remedy}.</translation>
  </message>
  <message numerus="yes">
   <source>{n} participant</source>
   <comment>{n} participants</comment>
   <extracomment>core/tools/participation/model.py ParticipationModel._minimum; {n} is np.ceil(round(busiest, 6))</extracomment>
   <translation>
    <numerusform>{n} participante</numerusform>
    <numerusform>{n} participantes</numerusform>
   </translation>
  </message>
  <message>
   <source>The congestion model adds travel to waiting, so it needs travel in minutes, and these trips are in km. Choose the fastest routes (STRATEGY), a table of minutes, or another model.</source>
   <extracomment>core/tools/participation/model.py _require_minutes</extracomment>
   <translation>El modelo con esperas suma viaje y espera, así que necesita viajes en minutos, y estos están en km. Elija las rutas más rápidas (STRATEGY), una tabla en minutos u otro modelo.</translation>
  </message>
  <message>
   <source>The travel table does not state its unit, and the congestion model takes it to be minutes. If it is in seconds or hours, set the multiplier (MATRIX_SCALE). Distances cannot be used.</source>
   <extracomment>core/tools/participation/model.py _require_minutes</extracomment>
   <translation>La tabla de viajes no indica su unidad, y el modelo con esperas supone que son minutos. Si está en segundos u horas, indique el multiplicador (MATRIX_SCALE). No se pueden usar distancias.</translation>
  </message>
  <message>
   <source>Nobody would take part: the quickest visit takes {visits} minutes of travel and service, and participation falls to zero at {limit}. Raise the longest total time (TOTAL_TIME), and check that the service rate (CLIENTS_AN_HOUR) is in clients an hour.</source>
   <extracomment>core/tools/participation/model.py _require_time_to_travel; {visits} is visits.min(); {limit} is demand.limit</extracomment>
   <translation>Nadie participaría: la visita más rápida lleva {visits} minutos de viaje y atención, y la participación cae a cero en {limit}. Aumente el tiempo total máximo (TOTAL_TIME) y compruebe que el ritmo de atención (CLIENTS_AN_HOUR) está en usuarios por hora.</translation>
  </message>
 </context>
 <context>
  <name>core/tools/participation/outputs.py</name>
  <message>
   <source>Workload under the Huff model (clients)</source>
   <extracomment>core/tools/participation/outputs.py with_participation</extracomment>
   <translation>Carga según el modelo de Huff (usuarios)</translation>
  </message>
  <message>
   <source>Expected participants</source>
   <extracomment>core/tools/participation/outputs.py with_participation; core/tools/participation/outputs.py _figures; algorithms/participation.py Participation.value_outputs</extracomment>
   <translation>Participantes previstos</translation>
  </message>
  <message>
   <source>Share who take part (0 to 1)</source>
   <extracomment>core/tools/participation/outputs.py with_participation</extracomment>
   <translation>Proporción que participa (0 a 1)</translation>
  </message>
  <message>
   <source>Mean wait before service (minutes)</source>
   <extracomment>core/tools/participation/outputs.py with_participation</extracomment>
   <translation>Espera media antes de la atención (minutos)</translation>
  </message>
  <message>
   <source>Mean wait and service (minutes)</source>
   <extracomment>core/tools/participation/outputs.py with_participation</extracomment>
   <translation>Tiempo medio de espera y atención (minutos)</translation>
  </message>
  <message>
   <source>Share of the opening time spent serving (0 to 1)</source>
   <extracomment>core/tools/participation/outputs.py with_participation</extracomment>
   <translation>Parte del horario dedicada a atender (0 a 1)</translation>
  </message>
  <message>
   <source>Travel, wait and service (minutes)</source>
   <extracomment>core/tools/participation/outputs.py with_participation</extracomment>
   <translation>Viaje, espera y atención (minutos)</translation>
  </message>
  <message>
   <source>Expected participants today</source>
   <extracomment>core/tools/participation/outputs.py with_participation</extracomment>
   <translation>Participantes previstos hoy</translation>
  </message>
  <message>
   <source>Only the clients who take part are counted.</source>
   <extracomment>core/tools/participation/outputs.py with_participation</extracomment>
   <translation>Solo se cuentan los usuarios que participan.</translation>
  </message>
  <message>
   <source>Share of clients who take part (0 to 1)</source>
   <extracomment>core/tools/participation/outputs.py _figures; algorithms/participation.py Participation.value_outputs</extracomment>
   <translation>Proporción de usuarios que participa (0 a 1)</translation>
  </message>
  <message>
   <source>Mean wait of a participant (minutes)</source>
   <extracomment>core/tools/participation/outputs.py _figures; algorithms/participation.py Participation.value_outputs</extracomment>
   <translation>Espera media de un participante (minutos)</translation>
  </message>
  <message>
   <source>Expected to take part: {clients} ({part:percent})</source>
   <extracomment>core/tools/participation/outputs.py _finding; {clients} is nouns.clients(plan.total); {part} is plan.total / clients.sum()</extracomment>
   <translation>Participación prevista: {clients} ({part:percent})</translation>
  </message>
  <message>
   <source>The mean wait is {wait:,.1f} minutes</source>
   <extracomment>core/tools/participation/outputs.py _finding; {wait} is _mean_wait(plan, servers)</extracomment>
   <translation>La espera media es de {wait:,.1f} minutos</translation>
  </message>
 </context>
 <context>
  <name>core/travel/costs.py</name>
  <message>
   <source>Trips must not be negative. Leave a pair out to say it has no route.</source>
   <extracomment>core/travel/costs.py CostMatrix.from_pairs</extracomment>
   <translation>Los viajes no pueden ser negativos. Omita un par para indicar que no tiene ruta.</translation>
  </message>
  <message>
   <source>The trips must be a table with one row for each origin.</source>
   <extracomment>core/travel/costs.py CostMatrix.from_dense</extracomment>
   <translation>Los viajes deben ser una tabla con una fila por origen.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/forecast.py</name>
  <message>
   <source>A few hundred candidates usually allow nearly as good a plan: make them with "Suggest candidate sites" (caresites:candidates).</source>
   <extracomment>core/travel/forecast.py</extracomment>
   <translation>Unos cientos de candidatos suelen dar un plan casi igual de bueno: créelos con «Sugerir centros candidatos» (caresites:candidates).</translation>
  </message>
  <message>
   <source>about {time} and {memory:,.1f} GB of memory</source>
   <extracomment>core/travel/forecast.py forecast; {time} is _duration(seconds); {memory} is max(needed / 1000000000.0, 0.1)</extracomment>
   <translation>cerca de {time} y {memory:,.1f} GB de memoria</translation>
  </message>
  <message>
   <source>This is a big request: about {pairs:count} trips for {sites}. Expect it to take {size}. A search for a plan may add up to its time limit (TIME_LIMIT).</source>
   <extracomment>core/travel/forecast.py forecast; {pairs} is _rounded(area_pairs + site_pairs); {sites} is nouns.sites(site_count)</extracomment>
   <translation>Es un cálculo grande: unos {pairs:count} viajes para {sites}. Requerirá {size}. La búsqueda de un plan puede añadir hasta su límite de tiempo (TIME_LIMIT).</translation>
  </message>
  <message>
   <source>{n} seconds</source>
   <extracomment>core/travel/forecast.py _duration; {n} is 10 * max(round(seconds / 10), 1)</extracomment>
   <translation>{n} segundos</translation>
  </message>
 </context>
 <context>
  <name>core/travel/roads/assumptions.py</name>
  <message>
   <source>the shortest walking routes along "{layer}"</source>
   <extracomment>core/travel/roads/assumptions.py method</extracomment>
   <translation>las rutas más cortas a pie por «{layer}»</translation>
  </message>
  <message>
   <source>the shortest driving routes along "{layer}"</source>
   <extracomment>core/travel/roads/assumptions.py method</extracomment>
   <translation>las rutas más cortas en automóvil por «{layer}»</translation>
  </message>
  <message>
   <source>the fastest walking routes along "{layer}", at {speed} km/h</source>
   <extracomment>core/travel/roads/assumptions.py method; {speed} is rules.walking_kmh</extracomment>
   <translation>las rutas más rápidas a pie por «{layer}», a {speed} km/h</translation>
  </message>
  <message>
   <source>at a typical pace a little below {limit}, with delays at junctions but no rush hour</source>
   <extracomment>core/travel/roads/assumptions.py method; {limit} is _limit(roads, settings)</extracomment>
   <translation>a un ritmo típico algo inferior a {limit}, con demoras en los cruces pero sin hora pico</translation>
  </message>
  <message>
   <source>at {limit}, with no delays for junctions or traffic</source>
   <extracomment>core/travel/roads/assumptions.py method; {limit} is _limit(roads, settings)</extracomment>
   <translation>a {limit}, sin demoras por cruces ni tráfico</translation>
  </message>
  <message>
   <source>the fastest driving routes along "{layer}"</source>
   <extracomment>core/travel/roads/assumptions.py method</extracomment>
   <translation>las rutas más rápidas en automóvil por «{layer}»</translation>
  </message>
  <message>
   <source>and a wait of {minutes} for a ferry</source>
   <extracomment>core/travel/roads/assumptions.py method</extracomment>
   <translation>y con una espera de {minutes} para el ferri</translation>
  </message>
  <message>
   <source>and no wait for a ferry</source>
   <extracomment>core/travel/roads/assumptions.py method</extracomment>
   <translation>y sin espera para el ferri</translation>
  </message>
  <message>
   <source>the speeds given for the roads</source>
   <extracomment>core/travel/roads/assumptions.py _limit</extracomment>
   <translation>las velocidades indicadas para las vías</translation>
  </message>
  <message>
   <source>{speed} km/h on every road</source>
   <extracomment>core/travel/roads/assumptions.py _limit; {speed} is rules.default_kmh</extracomment>
   <translation>{speed} km/h en todas las vías</translation>
  </message>
  <message>
   <source>the speed limit</source>
   <extracomment>core/travel/roads/assumptions.py _limit</extracomment>
   <translation>la velocidad máxima</translation>
  </message>
  <message>
   <source>the speed limit (assumed on {part:.0%} of the roads)</source>
   <extracomment>core/travel/roads/assumptions.py _limit; {part} is assumed</extracomment>
   <translation>la velocidad máxima (supuesta en el {part:.0%} de las vías)</translation>
  </message>
 </context>
 <context>
  <name>core/travel/roads/attributes.py</name>
  <message>
   <source>CLASS_SPEEDS needs two values for each road class: the class, then its km/h.</source>
   <extracomment>core/travel/roads/attributes.py class_speeds</extracomment>
   <translation>CLASS_SPEEDS necesita dos valores por clase de vía: la clase y luego sus km/h.</translation>
  </message>
  <message>
   <source>Row {row:d} of CLASS_SPEEDS gives class "{name}" the speed "{text}". Enter a number in km/h, or "{closed}".</source>
   <extracomment>core/travel/roads/attributes.py class_speeds; {closed} is CLOSED</extracomment>
   <translation>La fila {row:d} de CLASS_SPEEDS da a la clase «{name}» la velocidad «{text}». Indique un número en km/h, o "{closed}".</translation>
  </message>
  <message>
   <source>CLASS_SPEEDS gives class "{name}" two different speeds. Remove row {row:d}.</source>
   <extracomment>core/travel/roads/attributes.py class_speeds</extracomment>
   <translation>CLASS_SPEEDS da dos velocidades distintas a la clase «{name}». Quite la fila {row:d}.</translation>
  </message>
  <message>
   <source>The value "{value}" is given for two directions. Keep it in just one of VALUE_FORWARD, VALUE_BACKWARD and VALUE_BOTH.</source>
   <extracomment>core/travel/roads/attributes.py _listed_directions</extracomment>
   <translation>El valor «{value}» figura para dos sentidos. Déjelo solo en uno de VALUE_FORWARD, VALUE_BACKWARD y VALUE_BOTH.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/roads/cache.py</name>
  <message>
   <source>CARESITES_CACHE_MB is "{setting}". Set it to a number, such as 500.</source>
   <extracomment>core/travel/roads/cache.py CostCache.at</extracomment>
   <translation>CARESITES_CACHE_MB es «{setting}». Asígnele un número, como 500.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/roads/diagnosis.py</name>
  <message>
   <source>Every road within MAX_SNAP is behind a barrier or water, or is a motorway, bridge, tunnel or ferry. Add the local roads, raise MAX_SNAP, or set LIMITED_ACCESS to "none" to let people join a motorway anywhere.</source>
   <extracomment>core/travel/roads/diagnosis.py</extracomment>
   <translation>Todas las vías dentro de MAX_SNAP están tras una barrera o agua, o son autopistas, puentes, túneles o ferris. Añada las vías locales, aumente MAX_SNAP o ponga "none" en LIMITED_ACCESS para poder entrar en una autopista por cualquier punto.</translation>
  </message>
  <message>
   <source>Nothing in layer "{layer}" has a position, so none can be tied to a road.</source>
   <extracomment>core/travel/roads/diagnosis.py require_points_near_roads; {layer} is places.layer</extracomment>
   <translation>Nada en la capa «{layer}» tiene posición, así que nada puede conectarse a una vía.</translation>
  </message>
  <message>
   <source>Raise MAX_SNAP, or use a road layer that covers them. If it does, check the CRS of both layers.</source>
   <extracomment>core/travel/roads/diagnosis.py require_points_near_roads</extracomment>
   <translation>Aumente MAX_SNAP o use una capa de vías que los abarque. Si ya lo hace, revise el SRC de ambas capas.</translation>
  </message>
  <message>
   <source>The roads cover few of them. Use more roads, or select the areas that they cover.</source>
   <extracomment>core/travel/roads/diagnosis.py require_points_near_roads</extracomment>
   <translation>Las vías abarcan pocos de ellos. Use más vías o seleccione las áreas que abarcan.</translation>
  </message>
  <message>
   <source>Nearly nothing can be routed: {tied:count} of {places} in layer "{layer}" can be tied to a road of layer "{roads}" within MAX_SNAP ({limit} m). A typical one is about {distance} away.</source>
   <extracomment>core/travel/roads/diagnosis.py require_points_near_roads; {tied} is tied[rows].sum(); {places} is noun(places.located.sum()); {layer} is places.layer; {roads} is lines.layer; {limit} is settings.max_snap_m; {distance} is length(typical_m)</extracomment>
   <translation>Casi no se pueden calcular rutas: de {places} de la capa «{layer}», el número que se puede conectar a una vía de la capa «{roads}» dentro de MAX_SNAP ({limit} m) es {tied:count}. La distancia típica es de unos {distance}.</translation>
  </message>
  <message>
   <source>Nearly nothing can be routed: {places} in layer "{layer}" cannot get on to the roads of layer "{roads}".</source>
   <extracomment>core/travel/roads/diagnosis.py require_ways_on; {places} is noun(shut_off[rows].sum()); {layer} is places.layer; {roads} is layer</extracomment>
   <translation>Casi no se pueden calcular rutas: desde {places} de la capa «{layer}» no se puede acceder a las vías de la capa «{roads}».</translation>
  </message>
  <message>
   <source>The barriers cut them off. Check the BARRIERS layer.</source>
   <extracomment>core/travel/roads/diagnosis.py no_routes</extracomment>
   <translation>Las barreras los aíslan. Revise la capa de BARRIERS.</translation>
  </message>
  <message>
   <source>The roads join them, but one-way streets allow no route to a site. Check DIRECTION_FIELD, its values and DEFAULT_DIRECTION.</source>
   <extracomment>core/travel/roads/diagnosis.py no_routes</extracomment>
   <translation>Las vías los unen, pero los sentidos únicos no permiten llegar a ningún centro. Revise DIRECTION_FIELD, sus valores y DEFAULT_DIRECTION.</translation>
  </message>
  <message>
   <source>The roads of layer "{layer}" fall into {n} separate pieces.</source>
   <extracomment>core/travel/roads/diagnosis.py no_routes; {n} is number</extracomment>
   <translation>Las vías de la capa «{layer}» forman {n} fragmentos separados.</translation>
  </message>
  <message>
   <source>Nearly nothing can be routed: {routed:count} of {areas} can reach a site.</source>
   <extracomment>core/travel/roads/diagnosis.py no_routes; {routed} is findings.routed[:len(areas)].sum(); {areas} is nouns.areas(len(areas))</extracomment>
   <translation>Casi no se pueden calcular rutas: se llega a un centro desde {routed:count} de {areas}.</translation>
  </message>
  <message>
   <source>{length:digits2} m</source>
   <extracomment>core/travel/roads/diagnosis.py length; {length} is metres</extracomment>
   <translation>{length:digits2} m</translation>
  </message>
  <message>
   <source>{length:digits2} km</source>
   <extracomment>core/travel/roads/diagnosis.py length; {length} is metres / 1000</extracomment>
   <translation>{length:digits2} km</translation>
  </message>
  <message>
   <source>Mend them with the "Swap X and Y coordinates" tool.</source>
   <extracomment>core/travel/roads/diagnosis.py _misplacement</extracomment>
   <translation>Corríjalos con la herramienta «Cambiar las coordenadas X e Y».</translation>
  </message>
  <message>
   <source>The X and Y axes of layer "{layer}", or else those of the areas and the sites, seem to be swapped.</source>
   <extracomment>core/travel/roads/diagnosis.py _misplacement; {layer} is lines.layer</extracomment>
   <translation>Los ejes X e Y de la capa «{layer}», o bien los de las áreas y los centros, parecen invertidos.</translation>
  </message>
  <message>
   <source>The X and Y axes of layer "{layer}" seem to be swapped.</source>
   <extracomment>core/travel/roads/diagnosis.py _misplacement</extracomment>
   <translation>Los ejes X e Y de la capa «{layer}» parecen invertidos.</translation>
  </message>
  <message>
   <source>Layer "{suspect}" probably has the wrong CRS, or swapped axes: the roads lie near {there} and "{layer}" near {here}. Give the misplaced layer its true CRS with "Assign projection".</source>
   <extracomment>core/travel/roads/diagnosis.py _misplacement; {suspect} is lines.layer if both else places.layer; {there} is _position(roads.lon, roads.lat); {layer} is places.layer; {here} is _position(lon, lat)</extracomment>
   <translation>Es probable que la capa «{suspect}» tenga un SRC incorrecto o los ejes invertidos: las vías están cerca de {there} y «{layer}», cerca de {here}. Dé a la capa mal situada su verdadero SRC con «Asignar proyección».</translation>
  </message>
  <message>
   <source>{lat:.1f}°S</source>
   <extracomment>core/travel/roads/diagnosis.py _position; {lat} is -north</extracomment>
   <translation>{lat:.1f}°S</translation>
  </message>
  <message>
   <source>{lat:.1f}°N</source>
   <extracomment>core/travel/roads/diagnosis.py _position; {lat} is north</extracomment>
   <translation>{lat:.1f}°N</translation>
  </message>
  <message>
   <source>{lon:.1f}°W</source>
   <extracomment>core/travel/roads/diagnosis.py _position; {lon} is -east</extracomment>
   <translation>{lon:.1f}°O</translation>
  </message>
  <message>
   <source>{lon:.1f}°E</source>
   <extracomment>core/travel/roads/diagnosis.py _position; {lon} is east</extracomment>
   <translation>{lon:.1f}°E</translation>
  </message>
  <message>
   <source>Lines join only at shared vertices: where they cross without one, use "Split with lines".</source>
   <extracomment>core/travel/roads/diagnosis.py _gap_advice</extracomment>
   <translation>Las líneas solo se unen en vértices compartidos: donde se crucen sin uno, use «Dividir con líneas».</translation>
  </message>
  <message>
   <source>If there are gaps between them, close those with TOLERANCE.</source>
   <extracomment>core/travel/roads/diagnosis.py _gap_advice</extracomment>
   <translation>Si hay huecos entre ellas, ciérrelos con TOLERANCE.</translation>
  </message>
  <message>
   <source>Most gaps between them are up to {distance} wide: set TOLERANCE to {metres:d} (metres) to close them.</source>
   <extracomment>core/travel/roads/diagnosis.py _gap_advice; {distance} is length(round(gap_m, 3)); {metres} is math.ceil(1.5 * gap_m + 0.01)</extracomment>
   <translation>La mayoría de los huecos entre ellas miden hasta {distance}: ponga {metres:d} (metros) en TOLERANCE para cerrarlos.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/roads/layer_notices.py</name>
  <message>
   <source>forward only</source>
   <extracomment>core/travel/roads/layer_notices.py</extracomment>
   <translation>solo hacia delante</translation>
  </message>
  <message>
   <source>backward only</source>
   <extracomment>core/travel/roads/layer_notices.py</extracomment>
   <translation>solo hacia atrás</translation>
  </message>
  <message>
   <source>in both directions</source>
   <extracomment>core/travel/roads/layer_notices.py</extracomment>
   <translation>en ambos sentidos</translation>
  </message>
  <message>
   <source>Left out as closed or not for walking: {roads}, of class {classes}.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._left_out</extracomment>
   <translation>Se omite por cierre o por no admitir peatones: {roads}, de clase {classes}.</translation>
  </message>
  <message>
   <source>Left out as closed or not for driving: {roads}, of class {classes}.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._left_out</extracomment>
   <translation>Se omite por cierre o por no admitir automóviles: {roads}, de clase {classes}.</translation>
  </message>
  <message>
   <source>Joined only at junctions: {roads}, of class {classes}.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._left_out; {roads} is nouns.roads(len(limited))</extracomment>
   <translation>Con acceso solo en los cruces: {roads}, de clase {classes}.</translation>
  </message>
  <message>
   <source>Private or for access only, and so never passed through: {roads}.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._left_out; {roads} is nouns.roads(len(private))</extracomment>
   <translation>De uso privado o solo de acceso, y por tanto nunca de paso: {roads}.</translation>
  </message>
  <message>
   <source>Open for only a part of the year</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._left_out</extracomment>
   <translation>Transitable solo una parte del año</translation>
  </message>
  <message>
   <source>They are left out, so that the plan holds in every season. Set SEASONAL_ROADS to use them.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._left_out</extracomment>
   <translation>Se omiten, para que el plan valga en toda estación. Active SEASONAL_ROADS para usarlas.</translation>
  </message>
  <message>
   <source>Not open all year</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._left_out</extracomment>
   <translation>No transitable todo el año</translation>
  </message>
  <message>
   <source>{parameter} names {names}, but no road of layer "{layer}" has such a class. Check the spelling: its classes are {classes}.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._no_such_class; {names} is quoted(names); {layer} is self._lines.layer; {classes} is quoted(sorted(present), 12)</extracomment>
   <translation>{parameter} menciona {names}, pero ninguna vía de la capa «{layer}» tiene esa clase. Revise la ortografía: sus clases son {classes}.</translation>
  </message>
  <message>
   <source>Missing line geometry, or coordinates outside the layer's CRS</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._shapes</extracomment>
   <translation>Sin geometría de línea, o con coordenadas fuera del SRC de la capa</translation>
  </message>
  <message>
   <source>What has no position is left out. Mend or delete these features.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._shapes</extracomment>
   <translation>Lo que no tiene posición se omite. Corrija o borre estos objetos.</translation>
  </message>
  <message>
   <source>No line geometry, or coordinates outside the CRS</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._shapes</extracomment>
   <translation>Sin geometría de línea, o con coordenadas fuera del SRC</translation>
  </message>
  <message>
   <source>Unknown direction value ({values})</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._directions; {values} is self._roads.values(unknown, lambda kind: kind.unknown_direction)</extracomment>
   <translation>Valor de sentido desconocido ({values})</translation>
  </message>
  <message>
   <source>The default direction applies: {ways}. Add the values to VALUE_FORWARD, VALUE_BACKWARD or VALUE_BOTH.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._directions; {ways} is _WAYS[self._settings.rules.default_direction]</extracomment>
   <translation>Se aplica el sentido predeterminado: {ways}. Añada los valores a VALUE_FORWARD, VALUE_BACKWARD o VALUE_BOTH.</translation>
  </message>
  <message>
   <source>Unknown direction value "{unknown_direction}"</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._directions; {unknown_direction} is kind.unknown_direction</extracomment>
   <translation>Valor de sentido desconocido: «{unknown_direction}»</translation>
  </message>
  <message>
   <source>They take the default speed of {speed} km/h.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds; {speed} is rules.default_kmh</extracomment>
   <translation>Toman la velocidad predeterminada de {speed} km/h.</translation>
  </message>
  <message>
   <source>They take the speed of their class, or else the default speed of {speed} km/h.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds; {speed} is rules.default_kmh</extracomment>
   <translation>Toman la velocidad de su clase o, si no, la predeterminada de {speed} km/h.</translation>
  </message>
  <message>
   <source>Without a usable speed limit, and given their class's speed: {roads}.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds; {roads} is nouns.roads(len(blank))</extracomment>
   <translation>Sin velocidad máxima utilizable, y con la velocidad de su clase: {roads}.</translation>
  </message>
  <message>
   <source>Blank, zero, negative or unreadable speed</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds</extracomment>
   <translation>Velocidad en blanco, cero, negativa o ilegible</translation>
  </message>
  <message>
   <source>No usable speed</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds</extracomment>
   <translation>Sin velocidad utilizable</translation>
  </message>
  <message>
   <source>Road class without a speed ({values})</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds; {values} is roads.values(unknown, lambda kind: kind.road_class)</extracomment>
   <translation>Clase de vía sin velocidad ({values})</translation>
  </message>
  <message>
   <source>Give these classes a speed in CLASS_SPEEDS.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds</extracomment>
   <translation>Dé una velocidad a estas clases en CLASS_SPEEDS.</translation>
  </message>
  <message>
   <source>No speed for road class "{road_class}"</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds; {road_class} is kind.road_class</extracomment>
   <translation>Sin velocidad para la clase de vía «{road_class}»</translation>
  </message>
  <message>
   <source>Speed above {implausible_kmh:.0f} km/h</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds; {implausible_kmh} is IMPLAUSIBLE_KMH</extracomment>
   <translation>Velocidad superior a {implausible_kmh:.0f} km/h</translation>
  </message>
  <message>
   <source>It is used as it stands. If it is a code for "unknown", blank it.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds</extracomment>
   <translation>Se usa tal cual. Si es un código de «desconocida», déjela en blanco.</translation>
  </message>
  <message>
   <source>Speed of {speed} km/h</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds; {speed} is max(kind.forward_kmh, kind.backward_kmh)</extracomment>
   <translation>Velocidad de {speed} km/h</translation>
  </message>
  <message>
   <source>miles an hour</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speed_unit</extracomment>
   <translation>millas por hora</translation>
  </message>
  <message>
   <source>metres a second</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speed_unit</extracomment>
   <translation>metros por segundo</translation>
  </message>
  <message>
   <source>Field "{speed_field}" is read as {unit}, as its name says.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speed_unit; {speed_field} is rules.speed_field</extracomment>
   <translation>El campo «{speed_field}» se lee en {unit}, como indica su nombre.</translation>
  </message>
  <message>
   <source>the signs of this country are in miles</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speed_unit</extracomment>
   <translation>las señales de este país están en millas</translation>
  </message>
  <message>
   <source>most end in 5</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speed_unit</extracomment>
   <translation>la mayoría termina en 5</translation>
  </message>
  <message>
   <source>The speeds in field "{speed_field}" look like miles an hour (mph): {sign}, and the highest is {speeds}. They were read as km/h. Set SPEED_UNIT to their unit.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speed_unit; {speed_field} is rules.speed_field; {speeds} is speeds.max()</extracomment>
   <translation>Las velocidades del campo «{speed_field}» parecen millas por hora (mph): {sign}, y la más alta es {speeds}. Se leyeron como km/h. Elija su unidad en SPEED_UNIT.</translation>
  </message>
  <message>
   <source>people walk at WALKING_SPEED on every road. Change that, or TRAVEL_MODE.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._class_table</extracomment>
   <translation>se camina a la velocidad de WALKING_SPEED en todas las vías. Cambie ese ajuste o TRAVEL_MODE.</translation>
  </message>
  <message>
   <source>each such road has a speed of its own, which comes first. Clear SPEED_FIELD to use yours.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._class_table</extracomment>
   <translation>cada una de esas vías tiene su propia velocidad, que prevalece. Vacíe SPEED_FIELD para usar la suya.</translation>
  </message>
  <message>
   <source>each such road has a lower speed limit. To shorten the times, use TIME_FACTOR.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._class_table</extracomment>
   <translation>cada una de esas vías tiene una velocidad máxima menor. Para acortar los tiempos, use TIME_FACTOR.</translation>
  </message>
  <message>
   <source>With a lower speed limit, in place of CLASS_SPEEDS: {roads}.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._class_table; {roads} is these</extracomment>
   <translation>Con una velocidad máxima menor, en lugar de CLASS_SPEEDS: {roads}.</translation>
  </message>
  <message>
   <source>With a speed of their own, in place of CLASS_SPEEDS: {roads}.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._class_table; {roads} is these</extracomment>
   <translation>Con velocidad propia, en lugar de CLASS_SPEEDS: {roads}.</translation>
  </message>
  <message>
   <source>CLASS_SPEEDS has no effect for {names}: {cause}</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._class_table; {names} is quoted(unused)</extracomment>
   <translation>CLASS_SPEEDS no tiene efecto en {names}: {cause}</translation>
  </message>
  <message>
   <source>Without a usable duration</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._ferries</extracomment>
   <translation>Sin duración utilizable</translation>
  </message>
  <message>
   <source>They are taken to sail at {usual_ferry_kmh} km/h. Check the timetable, and set FERRY_SPEED and FERRY_WAIT, or give the layer a "duration" field.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._ferries; {usual_ferry_kmh} is rules.usual_ferry_kmh</extracomment>
   <translation>Se supone que navegan a {usual_ferry_kmh} km/h. Consulte el horario e indique FERRY_SPEED y FERRY_WAIT, o añada a la capa un campo "duration".</translation>
  </message>
  <message>
   <source>Ferry without a usable duration</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._ferries</extracomment>
   <translation>Ferri sin duración utilizable</translation>
  </message>
  <message numerus="yes">
   <source>{n} ferry</source>
   <comment>{n} ferries</comment>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._ferries</extracomment>
   <translation>
    <numerusform>{n} ferri</numerusform>
    <numerusform>{n} ferris</numerusform>
   </translation>
  </message>
  <message>
   <source>Joined end to end away from any road, with the same duration</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._split_ferries</extracomment>
   <translation>Con los extremos unidos lejos de toda vía, y con la misma duración</translation>
  </message>
  <message>
   <source>Each takes that duration in full. If it is that of the whole crossing, merge the lines, or give each its share.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._split_ferries</extracomment>
   <translation>Cada línea toma esa duración completa. Si es la de toda la travesía, combine las líneas o dé a cada una su parte.</translation>
  </message>
  <message>
   <source>Seems to be a part of a crossing, with the duration of the whole</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._split_ferries</extracomment>
   <translation>Parece parte de una travesía, con la duración del total</translation>
  </message>
  <message numerus="yes">
   <source>{n} ferry line</source>
   <comment>{n} ferry lines</comment>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._split_ferries</extracomment>
   <translation>
    <numerusform>{n} línea de ferri</numerusform>
    <numerusform>{n} líneas de ferri</numerusform>
   </translation>
  </message>
  <message>
   <source>{fault}: {roads} in layer "{layer}".</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._warn_of_roads</extracomment>
   <translation>{fault}: {roads} en la capa «{layer}».</translation>
  </message>
  <message>
   <source>{fault}: {roads} in layer "{layer}", with {clients} living along them.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._warn_of_roads; {clients} is living</extracomment>
   <translation>{fault}: {roads} en la capa «{layer}», con {clients} a lo largo de su trazado.</translation>
  </message>
  <message>
   <source>The {n} with the most clients are listed.</source>
   <extracomment>core/travel/roads/layer_notices.py cut_short; {n} is MOST_ROADS_LISTED</extracomment>
   <translation>Se enumeran los {n} casos con más usuarios.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/roads/notices.py</name>
  <message>
   <source>{fault}: {who}.</source>
   <extracomment>core/travel/roads/notices.py PointWarner.warn; {who} is self.who(chosen)</extracomment>
   <translation>{fault}: {who}.</translation>
  </message>
  <message>
   <source>{areas} ({clients})</source>
   <extracomment>core/travel/roads/notices.py PointWarner.who; {areas} is parts[0]; {clients} is nouns.clients(self.areas.clients[areas].sum())</extracomment>
   <translation>{areas} ({clients})</translation>
  </message>
  <message>
   <source>no area or site</source>
   <extracomment>core/travel/roads/notices.py PointWarner.who</extracomment>
   <translation>ningún área ni centro</translation>
  </message>
  <message numerus="yes">
   <source>TOLERANCE joined {n} road end to a road nearby.</source>
   <comment>TOLERANCE joined {n} road ends to a road nearby.</comment>
   <extracomment>core/travel/roads/notices.py Reporter._network; {n} is findings.gaps_closed</extracomment>
   <translation>
    <numerusform>TOLERANCE unió {n} extremo de vía a una vía cercana.</numerusform>
    <numerusform>TOLERANCE unió {n} extremos de vía a una vía cercana.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Kept apart by level or height: the roads at {n} crossing.</source>
   <comment>Kept apart by level or height: the roads at {n} crossings.</comment>
   <extracomment>core/travel/roads/notices.py Reporter._network; {n} is findings.overpasses</extracomment>
   <translation>
    <numerusform>Separadas por nivel o altura: las vías en {n} intersección.</numerusform>
    <numerusform>Separadas por nivel o altura: las vías en {n} intersecciones.</numerusform>
   </translation>
  </message>
  <message>
   <source>Gates and bollards stop through traffic at {places}.</source>
   <extracomment>core/travel/roads/notices.py Reporter._network; {places} is nouns.places(findings.gates)</extracomment>
   <translation>Hay portones y bolardos que impiden el paso en {places}.</translation>
  </message>
  <message>
   <source>Barriers close {segments}.</source>
   <extracomment>core/travel/roads/notices.py Reporter._network; {segments} is nouns.segments(findings.segments_barred)</extracomment>
   <translation>Las barreras cierran {segments}.</translation>
  </message>
  <message>
   <source>Misses road {id:d} by {distance}</source>
   <extracomment>core/travel/roads/notices.py Reporter._near_misses; {id} is lines.feature_ids[found.miss_other_roads[miss]]; {distance} is length(round(found.miss_gap_m[miss], 2))</extracomment>
   <translation>Queda a {distance} de la vía {id:d}</translation>
  </message>
  <message>
   <source>Roads of layer "{layer}" nearly meet, but are not joined, at {places}; the way round is over {way} m. If they are junctions, set TOLERANCE to {metres:d} (metres) to join them.</source>
   <extracomment>core/travel/roads/notices.py Reporter._near_misses; {layer} is lines.layer; {places} is nouns.places(len(clients)); {way} is WAY_ROUND_M; {metres} is math.ceil(found.miss_gap_m.max() + 0.01)</extracomment>
   <translation>Las vías de la capa «{layer}» casi se tocan, pero no están unidas, en {places}; el rodeo supera los {way} m. Si son cruces, ponga {metres:d} (metros) en TOLERANCE para unirlas.</translation>
  </message>
  <message>
   <source>Crosses a road without a junction</source>
   <extracomment>core/travel/roads/notices.py Reporter._crossings</extracomment>
   <translation>Atraviesa una vía sin unirse a ella</translation>
  </message>
  <message>
   <source>Roads of layer "{layer}" cross without a junction at {places}, more often than they meet at a crossroads. Each is taken for a flyover, where nobody can turn. If they are junctions, run "Split with lines" with this layer as both inputs, and use that.</source>
   <extracomment>core/travel/roads/notices.py Reporter._crossings; {layer} is lines.layer; {places} is nouns.places(len(clients))</extracomment>
   <translation>Las vías de la capa «{layer}» se atraviesan sin unirse en {places}, más veces de las que forman un cruce. Cada caso se toma como un paso elevado, donde no se puede girar. Si son cruces, ejecute «Dividir con líneas» con esta capa en ambas entradas y use el resultado.</translation>
  </message>
  <message numerus="yes">
   <source>{n} piece of road, {distance} in all</source>
   <comment>{n} pieces of road, {distance} in all</comment>
   <extracomment>core/travel/roads/notices.py Reporter._pieces; {n} is pieces; {distance} is length(found.piece_length_m.sum())</extracomment>
   <translation>
    <numerusform>{n} fragmento de vía, {distance} en total</numerusform>
    <numerusform>{n} fragmentos de vía, {distance} en total</numerusform>
   </translation>
  </message>
  <message>
   <source>Cut off from the main network, and not needed: {roads}.</source>
   <extracomment>core/travel/roads/notices.py Reporter._pieces</extracomment>
   <translation>Sin conexión con la red principal, y sin uso: {roads}.</translation>
  </message>
  <message>
   <source>Part of {distance} of road cut off from the main network</source>
   <extracomment>core/travel/roads/notices.py Reporter._pieces; {distance} is length(found.piece_length_m[piece])</extracomment>
   <translation>Parte de {distance} de vía sin conexión con la red principal</translation>
  </message>
  <message>
   <source>Cut off from the main network of layer "{layer}": {roads}, used by {who}. Unless they are islands, close the gaps with TOLERANCE. If they are, check that the layer has their ferries.</source>
   <extracomment>core/travel/roads/notices.py Reporter._pieces; {layer} is self._lines.layer; {who} is self._warner.who(found.pieces &gt;= 0)</extracomment>
   <translation>Sin conexión con la red principal de la capa «{layer}»: {roads}, al servicio de {who}. Si no son islas, cierre los huecos con TOLERANCE. Si lo son, compruebe que la capa incluye sus ferris.</translation>
  </message>
  <message>
   <source>More than {max_snap_m} m from any road, and so without a route</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route; {max_snap_m} is self._settings.max_snap_m</extracomment>
   <translation>A más de {max_snap_m} m de toda vía, y por tanto sin ruta</translation>
  </message>
  <message>
   <source>Check their positions, or raise MAX_SNAP.</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route; core/travel/routing/answer_checks.py _review_snaps</extracomment>
   <translation>Revise sus posiciones o aumente MAX_SNAP.</translation>
  </message>
  <message>
   <source>About {distance} from the nearest road, beyond MAX_SNAP</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route; {distance} is length(found.distance_m[row])</extracomment>
   <translation>A unos {distance} de la vía más cercana, más allá de MAX_SNAP</translation>
  </message>
  <message>
   <source>Unable to get on to a road, and so without a route</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route</extracomment>
   <translation>Sin acceso a una vía, y por tanto sin ruta</translation>
  </message>
  <message>
   <source>No road within MAX_SNAP can be joined</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route</extracomment>
   <translation>No se puede acceder a ninguna vía dentro de MAX_SNAP</translation>
  </message>
  <message>
   <source>Caught behind a one-way road, so that they cannot get to or from the main roads</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route</extracomment>
   <translation>Tras una vía de sentido único que impide llegar a las vías principales o venir de ellas</translation>
  </message>
  <message>
   <source>A plan may open a site for them alone. This is usually a fault in the layer: mend the direction, or set OPEN_TRAPS to let them use that road both ways.</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route</extracomment>
   <translation>Un plan puede abrir un centro solo para esos lugares. Suele ser un error de la capa: corrija el sentido o active OPEN_TRAPS para que usen esa vía en ambos sentidos.</translation>
  </message>
  <message>
   <source>One-way roads allow no way out</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route</extracomment>
   <translation>Los sentidos únicos impiden salir</translation>
  </message>
  <message>
   <source>One-way roads allow no way in</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route</extracomment>
   <translation>Los sentidos únicos impiden entrar</translation>
  </message>
  <message>
   <source>On roads with no route between any area and any site</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route</extracomment>
   <translation>En vías sin ruta entre ningún área y ningún centro</translation>
  </message>
  <message>
   <source>Look for gaps in the roads (TOLERANCE closes small ones), one-way streets and barriers.</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route</extracomment>
   <translation>Busque huecos en las vías (TOLERANCE cierra los pequeños), sentidos únicos y barreras.</translation>
  </message>
  <message>
   <source>No route to any site</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route; core/travel/routing/answer_checks.py _review_dead_ends; gis/travel/overland/source.py OverlandCosts._report</extracomment>
   <translation>Sin ruta a ningún centro</translation>
  </message>
  <message>
   <source>No route from any area</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route; core/travel/routing/answer_checks.py _review_dead_ends; gis/travel/overland/source.py OverlandCosts._report</extracomment>
   <translation>Sin ruta desde ningún área</translation>
  </message>
  <message>
   <source>If water is in the way, give it as WATER, or lower MAX_SNAP.</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs</extracomment>
   <translation>Si hay agua de por medio, indíquela en WATER o reduzca MAX_SNAP.</translation>
  </message>
  <message>
   <source>Tied to a road across a river, a shore or a motorway, for want of one on their own side</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs</extracomment>
   <translation>Con conexión a una vía al otro lado de un río, una costa o una autopista, por no haber ninguna en su lado</translation>
  </message>
  <message>
   <source>Check their positions, and whether the layer lacks a road or a ferry. To forbid such a crossing, give its line as WATER.</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs</extracomment>
   <translation>Revise sus posiciones y si a la capa le falta una vía o un ferri. Para prohibir ese paso, indique su línea en WATER.</translation>
  </message>
  <message>
   <source>Tied to a road {distance} away, across water or a motorway</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs; {distance} is length(found.distance_m[row])</extracomment>
   <translation>Con conexión a una vía a {distance}, al otro lado del agua o de una autopista</translation>
  </message>
  <message>
   <source>Nearest to a stray fragment or a one-way dead end</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs</extracomment>
   <translation>Junto a un fragmento suelto o a una vía de sentido único sin salida</translation>
  </message>
  <message>
   <source>Each is tied to the connected network nearby instead, in a straight line.</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs</extracomment>
   <translation>En su lugar, se conectan en línea recta a la red cercana.</translation>
  </message>
  <message>
   <source>Tied to a road {distance} away: the nearest is cut off</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs; {distance} is length(found.distance_m[row])</extracomment>
   <translation>Con conexión a una vía a {distance}: la más cercana está aislada</translation>
  </message>
  <message>
   <source>Tied past a stray fragment or a one-way dead end: {who}.</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs; {who} is self._warner.who(nudged)</extracomment>
   <translation>Con conexión más allá de un fragmento suelto o de una vía de sentido único sin salida: {who}.</translation>
  </message>
  <message>
   <source>Its speed is {speed} km/h (ACCESS_SPEED).</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs; {speed} is self._settings.leg_kmh</extracomment>
   <translation>Su velocidad es de {speed} km/h (ACCESS_SPEED).</translation>
  </message>
  <message>
   <source>Reached by a road, but with their middle up to {distance} from one: {who}. That leg is a straight line.</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs; {distance} is length(found.distance_m[wide].max()); {who} is self._warner.who(wide)</extracomment>
   <translation>Con una vía que llega, pero con su punto medio hasta a {distance} de ella: {who}. Ese tramo es una línea recta.</translation>
  </message>
  <message>
   <source>Over {far} from a road, or over {beyond} beyond the last one</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs; {far} is length(LONG_LEG_M); {beyond} is length(OUTLYING_M)</extracomment>
   <translation>A más de {far} de una vía, o a más de {beyond} de la última</translation>
  </message>
  <message>
   <source>The way there is taken to be a straight line, even from an island.</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs</extracomment>
   <translation>Se supone que se llega en línea recta, incluso desde una isla.</translation>
  </message>
  <message>
   <source>Tied to a road {distance} away</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs; {distance} is length(found.distance_m[row])</extracomment>
   <translation>Con conexión a una vía a {distance}</translation>
  </message>
 </context>
 <context>
  <name>core/travel/roads/road_map.py</name>
  <message>
   <source>Every line of layer "{layer}" has zero length. Choose a layer of roads.</source>
   <extracomment>core/travel/roads/road_map.py _cleaned; {layer} is lines.layer</extracomment>
   <translation>Todas las líneas de la capa «{layer}» tienen longitud cero. Elija una capa de vías.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/roads/settings.py</name>
  <message>
   <source>{parameter} is {kmh:g}. Enter a speed in km/h above zero.</source>
   <extracomment>core/travel/roads/settings.py _require_speed; {parameter} is name</extracomment>
   <translation>{parameter} es {kmh:g}. Indique una velocidad en km/h mayor que cero.</translation>
  </message>
  <message>
   <source>FERRY_WAIT is {usual_ferry_wait:g}. Enter minutes, zero or more.</source>
   <extracomment>core/travel/roads/settings.py RoadSettings.__post_init__; {usual_ferry_wait} is self.usual_ferry_wait</extracomment>
   <translation>FERRY_WAIT es {usual_ferry_wait:g}. Indique minutos, cero o más.</translation>
  </message>
  <message>
   <source>{parameter} is {metres:g}. Enter a distance in metres, zero or more.</source>
   <extracomment>core/travel/roads/settings.py RoadSettings.__post_init__; {parameter} is name</extracomment>
   <translation>{parameter} es {metres:g}. Indique una distancia en metros, de cero o más.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/routing/answer_checks.py</name>
  <message>
   <source>{service} does not say how far each point lies from its road, so MAX_SNAP was not checked and the way to the road is not in the trips.</source>
   <extracomment>core/travel/routing/answer_checks.py _review_snaps; {service} is name</extracomment>
   <translation>{service} no dice a qué distancia está cada punto de su vía, así que no se comprobó MAX_SNAP y los viajes no incluyen el tramo hasta la vía.</translation>
  </message>
  <message>
   <source>within {metres:count} m (MAX_SNAP)</source>
   <extracomment>core/travel/routing/answer_checks.py _review_snaps; {metres} is settings.max_snap_m</extracomment>
   <translation>a {metres:count} m o menos (MAX_SNAP)</translation>
  </message>
  <message>
   <source>within its own search distance</source>
   <extracomment>core/travel/routing/answer_checks.py _review_snaps</extracomment>
   <translation>dentro de su propia distancia de búsqueda</translation>
  </message>
  <message>
   <source>Move them nearer to a road, or raise that distance on the server.</source>
   <extracomment>core/travel/routing/answer_checks.py _review_snaps</extracomment>
   <translation>Acérquelos a una vía o aumente esa distancia en el servidor.</translation>
  </message>
  <message numerus="yes">
   <source>{service} has no road {reach} of {far:count} of the {n} point in layer "{layer}".</source>
   <comment>{service} has no road {reach} of {far:count} of the {n} points in layer "{layer}".</comment>
   <extracomment>core/travel/routing/answer_checks.py _review_snaps; {service} is name; {far} is len(far); {n} is len(places); {layer} is places.layer</extracomment>
   <translation>
    <numerusform>{service} no tiene ninguna vía {reach} para {far:count} de {n} punto de la capa «{layer}».</numerusform>
    <numerusform>{service} no tiene ninguna vía {reach} para {far:count} de {n} puntos de la capa «{layer}».</numerusform>
   </translation>
  </message>
  <message>
   <source>{service} has no road {reach} of {culprits}, so they have no routes.</source>
   <extracomment>core/travel/routing/answer_checks.py _review_snaps; {service} is name; {culprits} is _summary(culprits)</extracomment>
   <translation>{service} no tiene ninguna vía {reach} para {culprits}, que quedan sin rutas.</translation>
  </message>
  <message>
   <source>{service} has no road for this point</source>
   <extracomment>core/travel/routing/answer_checks.py _snap_reason; {service} is name</extracomment>
   <translation>{service} no tiene ninguna vía para este punto</translation>
  </message>
  <message>
   <source>{snap_m:count} m from the nearest road of {service}</source>
   <extracomment>core/travel/routing/answer_checks.py _snap_reason; {service} is name</extracomment>
   <translation>A {snap_m:count} m de la vía más cercana de {service}</translation>
  </message>
  <message numerus="yes">
   <source>{service} gives {fast:count} of {n} trip as faster than a straight line at {speed:g} km/h.</source>
   <comment>{service} gives {fast:count} of {n} trips as faster than a straight line at {speed:g} km/h.</comment>
   <extracomment>core/travel/routing/answer_checks.py _review_speeds</extracomment>
   <translation>
    <numerusform>{service} da, en {fast:count} de {n} viaje, un tiempo menor que en línea recta a {speed:g} km/h.</numerusform>
    <numerusform>{service} da, en {fast:count} de {n} viajes, un tiempo menor que en línea recta a {speed:g} km/h.</numerusform>
   </translation>
  </message>
  <message>
   <source>raise SERVICE_TOP_SPEED</source>
   <extracomment>core/travel/routing/answer_checks.py _review_speeds</extracomment>
   <translation>aumente SERVICE_TOP_SPEED</translation>
  </message>
  <message numerus="yes">
   <source>{service} gives {fast:count} of {n} trip as shorter than a straight line.</source>
   <comment>{service} gives {fast:count} of {n} trips as shorter than a straight line.</comment>
   <extracomment>core/travel/routing/answer_checks.py _review_speeds</extracomment>
   <translation>
    <numerusform>{service} da, en {fast:count} de {n} viaje, una distancia menor que en línea recta.</numerusform>
    <numerusform>{service} da, en {fast:count} de {n} viajes, una distancia menor que en línea recta.</numerusform>
   </translation>
  </message>
  <message>
   <source>check that the points lie near roads</source>
   <extracomment>core/travel/routing/answer_checks.py _review_speeds</extracomment>
   <translation>compruebe que los puntos están cerca de vías</translation>
  </message>
  <message>
   <source>Check that the server was built for this way of travelling (TRAVEL_MODE) and covers the region. If it was, {remedy}.</source>
   <extracomment>core/travel/routing/answer_checks.py _review_speeds</extracomment>
   <translation>Compruebe que el servidor se preparó para este medio de transporte (TRAVEL_MODE) y abarca la región. Si es así, {remedy}.</translation>
  </message>
  <message>
   <source>Pairs within the cut-off may have been left out: {remedy}.</source>
   <extracomment>core/travel/routing/answer_checks.py _review_speeds</extracomment>
   <translation>Pueden haberse omitido pares dentro del valor de corte: {remedy}.</translation>
  </message>
  <message>
   <source>{service} found no route from any area to any site.</source>
   <extracomment>core/travel/routing/answer_checks.py _review_dead_ends; {service} is name</extracomment>
   <translation>{service} no encontró ninguna ruta entre las áreas y los centros.</translation>
  </message>
  <message>
   <source>{service} found no route at all for {culprits}. They may lie by a private or cut-off road: move them nearer to a public one.</source>
   <extracomment>core/travel/routing/answer_checks.py _review_dead_ends; {service} is name; {culprits} is _summary(culprits)</extracomment>
   <translation>{service} no encontró ninguna ruta para {culprits}. Pueden estar junto a una vía privada o aislada: acérquelos a una pública.</translation>
  </message>
  <message numerus="yes">
   <source>{n} area or site</source>
   <comment>{n} areas or sites</comment>
   <extracomment>core/travel/routing/answer_checks.py _summary; {n} is len(culprits)</extracomment>
   <translation>
    <numerusform>{n} área o centro</numerusform>
    <numerusform>{n} áreas o centros</numerusform>
   </translation>
  </message>
  <message>
   <source>{places} with {clients}</source>
   <extracomment>core/travel/routing/answer_checks.py _summary; {clients} is nouns.clients(clients)</extracomment>
   <translation>{places} con {clients}</translation>
  </message>
 </context>
 <context>
  <name>core/travel/routing/client.py</name>
  <message>
   <source>{service} failed {failures} times in a row ({said}). Try again later.</source>
   <extracomment>core/travel/routing/client.py Client.back_off; {service} is name; {failures} is failures + 1</extracomment>
   <translation>{service} falló {failures} veces seguidas ({said}). Inténtelo más tarde.</translation>
  </message>
  <message>
   <source>{service} asks to wait {at_least_s:count} minutes ({said}). Run again then.</source>
   <extracomment>core/travel/routing/client.py Client.back_off; {service} is name; {at_least_s} is at_least_s / 60</extracomment>
   <translation>{service} pide esperar {at_least_s:count} minutos ({said}). Vuelva a ejecutar entonces.</translation>
  </message>
  <message>
   <source>{service} did not answer in full ({said}). Trying again in {wait_s:digits6} s.</source>
   <extracomment>core/travel/routing/client.py Client.back_off; {service} is name</extracomment>
   <translation>{service} no respondió por completo ({said}). Nuevo intento en {wait_s:digits6} s.</translation>
  </message>
  <message>
   <source>Stopped at the cap of {elements}, because some requests had to be repeated. Raise MAX_ELEMENTS to leave room for that.</source>
   <extracomment>core/travel/routing/client.py Client._take_turn; {elements} is nouns.elements(cap)</extracomment>
   <translation>Se detuvo en el tope de {elements}, porque hubo que repetir algunas solicitudes. Aumente MAX_ELEMENTS para dejar margen.</translation>
  </message>
  <message>
   <source>The reply is not the {rows:d} × {columns:d} table of trips that {service} gives. Check that SERVICE and SERVICE_URL belong together, and that no sign-in page or proxy answers instead.</source>
   <extracomment>core/travel/routing/client.py Client._read; {rows} is len(origins); {columns} is len(destinations); {service} is self._service.name</extracomment>
   <translation>La respuesta no es la tabla de viajes de {rows:d} × {columns:d} que da {service}. Compruebe que SERVICE y SERVICE_URL se corresponden, y que no responde en su lugar un proxy o una página de inicio de sesión.</translation>
  </message>
  <message>
   <source>{service} refused the request ({said}).</source>
   <extracomment>core/travel/routing/client.py Client._passing_trouble</extracomment>
   <translation>{service} rechazó la solicitud ({said}).</translation>
  </message>
  <message>
   <source>{service} could not be reached ({said}).</source>
   <extracomment>core/travel/routing/client.py Client._passing_trouble</extracomment>
   <translation>No se pudo conectar con {service} ({said}).</translation>
  </message>
  <message>
   <source>Set SERVICE_PAIRS to the server's limit, or lower.</source>
   <extracomment>core/travel/routing/client.py _remedy</extracomment>
   <translation>Ponga en SERVICE_PAIRS el límite del servidor, o menos.</translation>
  </message>
  <message>
   <source>The server was not built for this way of travelling. Change TRAVEL_MODE, or add it to the server.</source>
   <extracomment>core/travel/routing/client.py _remedy</extracomment>
   <translation>El servidor no se preparó para este medio de transporte. Cambie TRAVEL_MODE o añádalo al servidor.</translation>
  </message>
  <message>
   <source>Check the address (SERVICE_URL), that the server is running, and QGIS's proxy settings. For a server that is too slow, lower SERVICE_PAIRS.</source>
   <extracomment>core/travel/routing/client.py _remedy</extracomment>
   <translation>Revise la dirección (SERVICE_URL), que el servidor esté en marcha y la configuración del proxy de QGIS. Si el servidor es demasiado lento, reduzca SERVICE_PAIRS.</translation>
  </message>
  <message>
   <source>It points to another address, where nothing was sent. Set SERVICE_URL to its current address.</source>
   <extracomment>core/travel/routing/client.py _remedy</extracomment>
   <translation>Remite a otra dirección, a la que no se envió nada. Ponga en SERVICE_URL su dirección actual.</translation>
  </message>
  <message>
   <source>Check the key (SERVICE_AUTH).</source>
   <extracomment>core/travel/routing/client.py _remedy</extracomment>
   <translation>Revise la clave (SERVICE_AUTH).</translation>
  </message>
  <message>
   <source>Either the key (SERVICE_AUTH) is not allowed, or its daily quota is used up.</source>
   <extracomment>core/travel/routing/client.py _remedy</extracomment>
   <translation>La clave (SERVICE_AUTH) no está autorizada o agotó su cuota diaria.</translation>
  </message>
  <message>
   <source>Check that SERVICE, SERVICE_URL and SERVICE_AUTH belong together.</source>
   <extracomment>core/travel/routing/client.py _remedy</extracomment>
   <translation>Compruebe que SERVICE, SERVICE_URL y SERVICE_AUTH se corresponden.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/routing/fetch.py</name>
  <message>
   <source>Check that the layers have the right CRS, that longitude and latitude are not swapped, and that the server's map covers the region.</source>
   <extracomment>core/travel/routing/fetch.py</extracomment>
   <translation>Compruebe que las capas tienen el SRC correcto, que la longitud y la latitud no están invertidas y que el mapa del servidor abarca la región.</translation>
  </message>
  <message>
   <source>no answer for the trip {trip}</source>
   <extracomment>core/travel/routing/fetch.py Fetch._settle; {trip} is self._trip(missing[0])</extracomment>
   <translation>sin respuesta para el viaje {trip}</translation>
  </message>
  <message>
   <source>{service} will not compute the trip {trip} ({refusal}). Set a cut-off (CUTOFF) that rules out such trips, raise the server's limits, or leave one of the two out.</source>
   <extracomment>core/travel/routing/fetch.py Fetch._blame; {service} is self._settings.service.name; {trip} is self._trip(pair[0])</extracomment>
   <translation>{service} no calcula el viaje {trip} ({refusal}). Indique un valor de corte (CUTOFF) que excluya esos viajes, amplíe los límites del servidor u omita uno de los dos puntos.</translation>
  </message>
  <message>
   <source>{service} fails even on {name} alone ({refusal}). Try again later, or move that point nearer to a road.</source>
   <extracomment>core/travel/routing/fetch.py Fetch._try_alone; {service} is self._settings.service.name; {name} is self._ledger.points.name(point[0])</extracomment>
   <translation>{service} falla incluso solo con {name} ({refusal}). Inténtelo más tarde o acerque ese punto a una vía.</translation>
  </message>
  <message>
   <source>{service} has no road near any of the {rejected} points that were tried.</source>
   <extracomment>core/travel/routing/fetch.py Fetch._require_some_point; {service} is self._settings.service.name; {rejected} is self._rejected</extracomment>
   <translation>{service} no tiene vías cerca de ninguno de los {rejected} puntos probados.</translation>
  </message>
  <message>
   <source>from {start} to {end}</source>
   <extracomment>core/travel/routing/fetch.py Fetch._trip</extracomment>
   <translation>de {start} a {end}</translation>
  </message>
 </context>
 <context>
  <name>core/travel/routing/further.py</name>
  <message>
   <source>Some trips past the cut-off are not known, because asking {service} for another {elements} would pass the cap of {cap:count}. To get them, raise MAX_ELEMENTS to {needed:count} or more.</source>
   <extracomment>core/travel/routing/further.py FurtherFromService._fill; {service} is settings.service.name; {elements} is nouns.elements(tiling.elements); {cap} is settings.max_elements; {needed} is before + tiling.elements</extracomment>
   <translation>No se conocen algunos viajes más allá del valor de corte, porque pedir a {service} {elements} más superaría el tope de {cap:count}. Para obtenerlos, aumente MAX_ELEMENTS a {needed:count} o más.</translation>
  </message>
  <message>
   <source>Some trips past the cut-off are not known.</source>
   <extracomment>core/travel/routing/further.py FurtherFromService._fill</extracomment>
   <translation>No se conocen algunos viajes más allá del valor de corte.</translation>
  </message>
  <message>
   <source>Sent {elements} for trips past the cut-off.</source>
   <extracomment>core/travel/routing/further.py FurtherFromService._fill; {elements} is nouns.elements(client.elements - before)</extracomment>
   <translation>Enviado: {elements} para viajes más allá del valor de corte.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/routing/ledger.py</name>
  <message>
   <source>"{id}" of layer "{layer}"</source>
   <extracomment>core/travel/routing/ledger.py Points.name; {id} is places.ids[int(np.argmax(of == point))]; {layer} is places.layer</extracomment>
   <translation>«{id}» de la capa «{layer}»</translation>
  </message>
 </context>
 <context>
  <name>core/travel/routing/services.py</name>
  <message>
   <source>Powered by Google. Google's terms restrict storing these trips, and showing them on a map that is not Google's. Check that your agreement allows your use before you keep or map them.</source>
   <extracomment>core/travel/routing/services.py GoogleRoutes</extracomment>
   <translation>Con tecnología de Google. Las condiciones de Google restringen guardar estos viajes y mostrarlos en un mapa que no sea de Google. Compruebe que su contrato permite ese uso antes de guardarlos o cartografiarlos.</translation>
  </message>
  <message>
   <source>Google's walking routes are in beta, and may lack pavements or footpaths. Google requires you to say so wherever you show them.</source>
   <extracomment>core/travel/routing/services.py GoogleRoutes</extracomment>
   <translation>Las rutas a pie de Google están en fase beta y pueden carecer de aceras o senderos. Google exige advertirlo dondequiera que se muestren.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/routing/settings.py</name>
  <message>
   <source>The farthest distance from a road (MAX_SNAP)</source>
   <extracomment>core/travel/routing/settings.py ServiceSettings.__post_init__</extracomment>
   <translation>La distancia máxima a una vía (MAX_SNAP)</translation>
  </message>
  <message>
   <source>The speed to the road (ACCESS_SPEED)</source>
   <extracomment>core/travel/routing/settings.py ServiceSettings.__post_init__</extracomment>
   <translation>La velocidad hasta la vía (ACCESS_SPEED)</translation>
  </message>
  <message>
   <source>The top speed (SERVICE_TOP_SPEED)</source>
   <extracomment>core/travel/routing/settings.py ServiceSettings.__post_init__</extracomment>
   <translation>La velocidad tope (SERVICE_TOP_SPEED)</translation>
  </message>
  <message>
   <source>The pairs in a request (SERVICE_PAIRS)</source>
   <extracomment>core/travel/routing/settings.py ServiceSettings.__post_init__</extracomment>
   <translation>Los pares por solicitud (SERVICE_PAIRS)</translation>
  </message>
  <message>
   <source>The requests a minute (SERVICE_RATE)</source>
   <extracomment>core/travel/routing/settings.py ServiceSettings.__post_init__</extracomment>
   <translation>Las solicitudes por minuto (SERVICE_RATE)</translation>
  </message>
  <message>
   <source>The key would cross the network unencrypted. Use the service's https:// address (SERVICE_URL). Nothing was sent.</source>
   <extracomment>core/travel/routing/settings.py ServiceSettings.__post_init__</extracomment>
   <translation>La clave viajaría por la red sin cifrar. Use la dirección https:// del servicio (SERVICE_URL). No se envió nada.</translation>
  </message>
  <message>
   <source>Enter the address of the routing service (SERVICE_URL). Nothing was sent.</source>
   <extracomment>core/travel/routing/settings.py _check_address</extracomment>
   <translation>Indique la dirección del servicio de rutas (SERVICE_URL). No se envió nada.</translation>
  </message>
  <message>
   <source>The address of the service (SERVICE_URL) must hold no key, password or options. Leave out any part with "?", "#" or "@", and choose the key under SERVICE_AUTH. Nothing was sent.</source>
   <extracomment>core/travel/routing/settings.py _check_address</extracomment>
   <translation>La dirección del servicio (SERVICE_URL) no debe contener claves, contraseñas ni opciones. Quite toda parte con "?", "#" o "@" y elija la clave en SERVICE_AUTH. No se envió nada.</translation>
  </message>
  <message>
   <source>The address of the service (SERVICE_URL) must be a web address, such as http://127.0.0.1:5000. Nothing was sent.</source>
   <extracomment>core/travel/routing/settings.py _check_address</extracomment>
   <translation>La dirección del servicio (SERVICE_URL) debe ser una dirección web, como http://127.0.0.1:5000. No se envió nada.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/routing/source.py</name>
  <message numerus="yes">
   <source>{n} billable element</source>
   <comment>{n} billable elements</comment>
   <extracomment>core/travel/routing/source.py Estimate.text; {n} is self.elements</extracomment>
   <translation>
    <numerusform>{n} elemento facturable</numerusform>
    <numerusform>{n} elementos facturables</numerusform>
   </translation>
  </message>
  <message>
   <source>{service} at {address}: {requests} with {elements}, against a cap of {cap:count}.</source>
   <extracomment>core/travel/routing/source.py Estimate.text; {service} is settings.service.name; {address} is settings.address; {requests} is nouns.requests(self.requests); {elements} is billed; {cap} is self.cap</extracomment>
   <translation>{service} en {address}: {requests} con {elements}, frente a un tope de {cap:count}.</translation>
  </message>
  <message>
   <source>At the service's pace that takes about {n} minutes or more.</source>
   <extracomment>core/travel/routing/source.py Estimate.text; {n} is minutes</extracomment>
   <translation>Al ritmo del servicio, eso lleva unos {n} minutos o más.</translation>
  </message>
  <message numerus="yes">
   <source>{n} pair</source>
   <comment>{n} pairs</comment>
   <extracomment>core/travel/routing/source.py Estimate.text; {n} is self.reused</extracomment>
   <translation>
    <numerusform>{n} par</numerusform>
    <numerusform>{n} pares</numerusform>
   </translation>
  </message>
  <message>
   <source>Answers from the last {n} days are reused for {pairs}.</source>
   <extracomment>core/travel/routing/source.py Estimate.text; {n} is KEPT_DAYS</extracomment>
   <translation>Se reutilizan las respuestas de los últimos {n} días para {pairs}.</translation>
  </message>
  <message numerus="yes">
   <source>{n} more element</source>
   <comment>{n} more elements</comment>
   <extracomment>core/travel/routing/source.py Estimate.text; {n} is self.later</extracomment>
   <translation>
    <numerusform>{n} elemento más</numerusform>
    <numerusform>{n} elementos más</numerusform>
   </translation>
  </message>
  <message>
   <source>Trips past the cut-off may take up to {elements} later.</source>
   <extracomment>core/travel/routing/source.py Estimate.text; {elements} is later</extracomment>
   <translation>Los viajes más allá del valor de corte pueden requerir después hasta {elements}.</translation>
  </message>
  <message>
   <source>Nothing was sent. To go ahead, raise MAX_ELEMENTS to {n} and a little more for retries, or lower the cut-off (CUTOFF).</source>
   <extracomment>core/travel/routing/source.py ServiceCosts.costs; {n} is estimate.elements</extracomment>
   <translation>No se envió nada. Para continuar, aumente MAX_ELEMENTS a {n} y algo más para reintentos, o reduzca el valor de corte (CUTOFF).</translation>
  </message>
  <message>
   <source>The answers so far are kept: with SERVICE_RESUME on, the next run continues.</source>
   <extracomment>core/travel/routing/source.py ServiceCosts._fetch</extracomment>
   <translation>Las respuestas recibidas se conservan: con SERVICE_RESUME activado, la próxima ejecución continúa.</translation>
  </message>
  <message>
   <source>Sent {requests} with {elements}.</source>
   <extracomment>core/travel/routing/source.py ServiceCosts._fetch; {requests} is nouns.requests(client.requests); {elements} is nouns.elements(client.elements)</extracomment>
   <translation>Enviado: {requests} con {elements}.</translation>
  </message>
  <message>
   <source>walking</source>
   <extracomment>core/travel/routing/source.py ServiceCosts._travel_costs; algorithms/sources/second.py read</extracomment>
   <translation>modo a pie</translation>
  </message>
  <message>
   <source>driving</source>
   <extracomment>core/travel/routing/source.py ServiceCosts._travel_costs</extracomment>
   <translation>en automóvil</translation>
  </message>
  <message>
   <source>along the fastest route</source>
   <extracomment>core/travel/routing/source.py ServiceCosts._travel_costs</extracomment>
   <translation>por la ruta más rápida</translation>
  </message>
 </context>
 <context>
  <name>core/travel/routing/store.py</name>
  <message>
   <source>The service's answers cannot be kept in {folder} ({error}). If this run is interrupted, the next will ask for them again.</source>
   <extracomment>core/travel/routing/store.py Store.add; {folder} is self._folder; {error} is error.strerror</extracomment>
   <translation>No se pueden guardar las respuestas del servicio en {folder} ({error}). Si esta ejecución se interrumpe, la próxima volverá a pedirlas.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/straight.py</name>
  <message>
   <source>The speed is {speed_kmh:g} km/h. Enter a speed above 0.</source>
   <extracomment>core/travel/straight.py StraightLines.__post_init__; {speed_kmh} is self.speed_kmh</extracomment>
   <translation>La velocidad es de {speed_kmh:g} km/h. Indique una mayor que 0.</translation>
  </message>
  <message>
   <source>The detour factor (DETOUR) is {detour:g}. Enter 1 or more, such as 1.3.</source>
   <extracomment>core/travel/straight.py StraightLines.__post_init__; {detour} is self.detour</extracomment>
   <translation>El factor de rodeo (DETOUR) es {detour:g}. Indique 1 o más, como 1,3.</translation>
  </message>
  <message>
   <source>straight lines</source>
   <extracomment>core/travel/straight.py StraightLines.costs</extracomment>
   <translation>líneas rectas</translation>
  </message>
  <message>
   <source>straight lines × {detour:g}</source>
   <extracomment>core/travel/straight.py StraightLines.costs; {detour} is self.detour</extracomment>
   <translation>líneas rectas × {detour:g}</translation>
  </message>
  <message>
   <source>{lines} at {speed:g} km/h</source>
   <extracomment>core/travel/straight.py StraightLines.costs; {lines} is method; {speed} is self.speed_kmh</extracomment>
   <translation>{lines} a {speed:g} km/h</translation>
  </message>
 </context>
 <context>
  <name>core/travel/table/costs.py</name>
  <message>
   <source>Give the catchment in the same unit as the travel table, such as minutes, or set MATRIX_SCALE: 0.0166667 for seconds to minutes, 60 for hours to minutes, 0.001 for metres to km.</source>
   <extracomment>core/travel/table/costs.py</extracomment>
   <translation>Indique el radio de captación en la misma unidad que la tabla de viajes, como minutos, o use MATRIX_SCALE: 0,0166667 de segundos a minutos, 60 de horas a minutos, 0,001 de metros a km.</translation>
  </message>
  <message>
   <source>Travel table "{table}" has no trip from any area to any site ({fields}). Check MATRIX_COST, or make the table again.</source>
   <extracomment>core/travel/table/costs.py read_costs; {table} is sheet.name; {fields} is pairs.description</extracomment>
   <translation>La tabla de viajes «{table}» no tiene ningún viaje de un área a un centro ({fields}). Revise MATRIX_COST o rehaga la tabla.</translation>
  </message>
  <message>
   <source>Travel table "{table}", as {program} writes it: {fields}.</source>
   <extracomment>core/travel/table/costs.py read_costs</extracomment>
   <translation>Tabla de viajes «{table}», en el formato de {program}: {fields}.</translation>
  </message>
  <message>
   <source>Travel table "{table}": {fields}.</source>
   <extracomment>core/travel/table/costs.py read_costs</extracomment>
   <translation>Tabla de viajes «{table}»: {fields}.</translation>
  </message>
  <message numerus="yes">
   <source>Travel table "{table}": {n} pair with a trip of {codes}, taken as a code for no route (the first is in {row}). Enter the code in MATRIX_NO_ROUTE to confirm that, or "none" if it is a real trip.</source>
   <comment>Travel table "{table}": {n} pairs with a trip of {codes}, taken as a code for no route (the first is in {row}). Enter the code in MATRIX_NO_ROUTE to confirm that, or "none" if it is a real trip.</comment>
   <extracomment>core/travel/table/costs.py _without_codes; {table} is sheet.name; {n} is len(coded); {codes} is listed(codes); {row} is sheet.row_name(pairs.rows[coded].min())</extracomment>
   <translation>
    <numerusform>Tabla de viajes «{table}»: {n} par con un viaje de {codes}, tomado como código de sin ruta (primer caso: {row}). Indique el código en MATRIX_NO_ROUTE para confirmarlo, o "none" si es un viaje real.</numerusform>
    <numerusform>Tabla de viajes «{table}»: {n} pares con un viaje de {codes}, tomado como código de sin ruta (primer caso: {row}). Indique el código en MATRIX_NO_ROUTE para confirmarlo, o "none" si es un viaje real.</numerusform>
   </translation>
  </message>
  <message>
   <source>It means no route</source>
   <extracomment>core/travel/table/costs.py _without_codes</extracomment>
   <translation>Significa sin ruta</translation>
  </message>
  <message>
   <source>It is a real trip</source>
   <extracomment>core/travel/table/costs.py _without_codes</extracomment>
   <translation>Es un viaje real</translation>
  </message>
  <message>
   <source>Its unit is {unit}.</source>
   <extracomment>core/travel/table/costs.py _unit_sentence; {unit} is written_in</extracomment>
   <translation>Está en {unit}.</translation>
  </message>
  <message>
   <source>It does not state its unit.</source>
   <extracomment>core/travel/table/costs.py _unit_sentence</extracomment>
   <translation>No indica su unidad.</translation>
  </message>
  <message>
   <source>Its trips were multiplied by {scale:g}, to give {unit}.</source>
   <extracomment>core/travel/table/costs.py _unit_sentence</extracomment>
   <translation>Sus viajes se multiplicaron por {scale:g}, para obtener {unit}.</translation>
  </message>
  <message>
   <source>Its trips were multiplied by {scale:g}.</source>
   <extracomment>core/travel/table/costs.py _unit_sentence</extracomment>
   <translation>Sus viajes se multiplicaron por {scale:g}.</translation>
  </message>
  <message>
   <source>The catchment must be in the same unit.</source>
   <extracomment>core/travel/table/costs.py _unit_sentence</extracomment>
   <translation>El radio de captación debe estar en la misma unidad.</translation>
  </message>
  <message>
   <source>Travel table "{table}": {areas} with a trip of 0 to the site of the same id. QNEAT3 and some other routers write that wherever two ids are equal. Unless they are the same place, give the sites ids that no area has, and make the table again.</source>
   <extracomment>core/travel/table/costs.py _report_false_zeros; {table} is name; {areas} is counted(len(rows), 'area')</extracomment>
   <translation>Tabla de viajes «{table}»: {areas} con un viaje de 0 al centro del mismo id. QNEAT3 y otros programas de rutas lo escriben siempre que dos id coinciden. Si no son el mismo lugar, dé a los centros id que no tenga ningún área y rehaga la tabla.</translation>
  </message>
  <message>
   <source>Trip of 0 to the site with the same id</source>
   <extracomment>core/travel/table/costs.py _report_false_zeros</extracomment>
   <translation>Viaje de 0 al centro con el mismo id</translation>
  </message>
  <message>
   <source>Travel table "{table}" gives each pair of sites one way only, so its trip was used for both ways.</source>
   <extracomment>core/travel/table/costs.py _both_ways; {table} is name</extracomment>
   <translation>La tabla de viajes «{table}» da cada par de centros en un solo sentido, así que su viaje se usó para ambos.</translation>
  </message>
  <message>
   <source>Travel table "{table}" is cut off at {cutoff}, so longer trips count as having no route. Make it again without a cut-off to allow them.</source>
   <extracomment>core/travel/table/costs.py check_catchment; {table} is costs.name; {cutoff} is costs.amount(costs.cutoff)</extracomment>
   <translation>La tabla de viajes «{table}» está cortada en {cutoff}, así que los viajes más largos cuentan como sin ruta. Rehágala sin valor de corte para admitirlos.</translation>
  </message>
  <message>
   <source>Travel table "{table}" lacks some pairs of areas and sites, which count as having no route, so a plan must avoid them. If it was made with a cut-off, make it again without one.</source>
   <extracomment>core/travel/table/costs.py check_catchment; {table} is costs.name</extracomment>
   <translation>A la tabla de viajes «{table}» le faltan algunos pares de áreas y centros, que cuentan como sin ruta, así que el plan debe evitarlos. Si se hizo con un valor de corte, rehágala sin él.</translation>
  </message>
  <message>
   <source>Travel table "{table}" was made with a cut-off of {cutoff}, below the {catchment:g} that this run needs, so it lacks trips that are in reach. Make it again with a larger cut-off (CUTOFF), or lower the catchment (CATCHMENT), or under short or fair trips their cap (TRIP_CAP).</source>
   <extracomment>core/travel/table/costs.py check_catchment; {cutoff} is costs.amount(costs.cutoff)</extracomment>
   <translation>La tabla de viajes «{table}» se hizo con un valor de corte de {cutoff}, inferior al de {catchment:g} que necesita esta ejecución, así que le faltan viajes que están al alcance. Rehágala con un valor de corte mayor (CUTOFF), o reduzca el radio de captación (CATCHMENT) o, con viajes cortos o equitativos, su tope (TRIP_CAP).</translation>
  </message>
  <message>
   <source>Travel table "{table}" seems cut off at about {cutoff}, below the {catchment:g} that this run needs. Missing pairs count as out of reach, so make it again with a larger cut-off.</source>
   <extracomment>core/travel/table/costs.py check_catchment; {cutoff} is costs.amount(costs.largest)</extracomment>
   <translation>La tabla de viajes «{table}» parece cortada en torno a {cutoff}, por debajo del valor de {catchment:g} que necesita esta ejecución. Los pares que faltan cuentan como fuera de alcance, así que rehágala con un valor de corte mayor.</translation>
  </message>
  <message>
   <source>Travel table "{table}": the catchment of {catchment:g} seems too small for its unit, as the typical trip to the nearest site is {trip}.</source>
   <extracomment>core/travel/table/costs.py _unit_doubt; {table} is costs.name; {trip} is typical</extracomment>
   <translation>Tabla de viajes «{table}»: el radio de captación de {catchment:g} parece demasiado pequeño para su unidad, pues el viaje típico al centro más cercano es de {trip}.</translation>
  </message>
  <message>
   <source>Travel table "{table}": the catchment of {catchment:g} seems too large for its unit, as the longest trip is {trip}.</source>
   <extracomment>core/travel/table/costs.py _unit_doubt; {table} is costs.name; {trip} is costs.amount(costs.largest)</extracomment>
   <translation>Tabla de viajes «{table}»: el radio de captación de {catchment:g} parece demasiado grande para su unidad, pues el viaje más largo es de {trip}.</translation>
  </message>
  <message>
   <source>The trips are in hours</source>
   <extracomment>core/travel/table/costs.py _unit_doubt</extracomment>
   <translation>Los viajes están en horas</translation>
  </message>
  <message>
   <source>Travel table "{table}" seems cut off at about {cutoff}, below the {remote:g} that the rules need between sites.</source>
   <extracomment>core/travel/table/costs.py check_remoteness; {table} is costs.name; {cutoff} is costs.amount(costs.largest)</extracomment>
   <translation>La tabla de viajes «{table}» parece cortada en torno a {cutoff}, por debajo del valor de {remote:g} que las reglas necesitan entre centros.</translation>
  </message>
  <message>
   <source>Travel table "{table}" is cut off at {cutoff}, below the {remote:g} that the rules need between sites.</source>
   <extracomment>core/travel/table/costs.py check_remoteness; {table} is costs.name; {cutoff} is costs.amount(costs.cutoff)</extracomment>
   <translation>La tabla de viajes «{table}» está cortada en {cutoff}, por debajo del valor de {remote:g} que las reglas necesitan entre centros.</translation>
  </message>
  <message>
   <source>Missing pairs make sites look remote (REMOTE), which exempts them from the minimum workload, and mobile stops out of range. Make it again with a cut-off of at least {remote:g}.</source>
   <extracomment>core/travel/table/costs.py check_remoteness</extracomment>
   <translation>Los pares que faltan hacen que los centros parezcan remotos (REMOTE), lo que los exime de la carga mínima, y que las paradas móviles parezcan demasiado lejanas. Rehágala con un valor de corte de al menos {remote:g}.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/table/journeys.py</name>
  <message>
   <source>Travel table "{table}": the legs of each journey were added up, with their waits.</source>
   <extracomment>core/travel/table/journeys.py one_cost_a_pair</extracomment>
   <translation>Tabla de viajes «{table}»: se sumaron las etapas de cada viaje, con sus esperas.</translation>
  </message>
  <message>
   <source>Travel table "{table}": the best option of each pair counts.</source>
   <extracomment>core/travel/table/journeys.py one_cost_a_pair</extracomment>
   <translation>Tabla de viajes «{table}»: cuenta la mejor opción de cada par.</translation>
  </message>
  <message>
   <source>Travel table "{table}": each pair has the median trip of its departure times ("{field}").</source>
   <extracomment>core/travel/table/journeys.py one_cost_a_pair; {field} is sheet.header[departure]</extracomment>
   <translation>Tabla de viajes «{table}»: cada par tiene la mediana de los viajes de sus horas de salida («{field}»).</translation>
  </message>
 </context>
 <context>
  <name>core/travel/table/layouts.py</name>
  <message>
   <source>Layer "{layer}": ArcGIS numbers "{origin}" and "{destination}" by itself, in the order of loading. Check that they are your ids, or load the points with their ids as Name.</source>
   <extracomment>core/travel/table/layouts.py read_pairs; {layer} is sheet.name; {origin} is origin_name; {destination} is destination_name</extracomment>
   <translation>Capa «{layer}»: ArcGIS numera «{origin}» y «{destination}» por su cuenta, por orden de carga. Compruebe que son sus id, o cargue los puntos con sus id como Name.</translation>
  </message>
  <message>
   <source>origins in "{origin}", destinations in "{destination}", trips in "{cost}"</source>
   <extracomment>core/travel/table/layouts.py read_pairs; {origin} is origin_name; {destination} is destination_name; {cost} is sheet.header[column]</extracomment>
   <translation>orígenes en «{origin}», destinos en «{destination}», viajes en «{cost}»</translation>
  </message>
  <message>
   <source>Travel table "{table}" has shortened field names. The trips were read from "{field}", but may be in {others}. Choose the right one (MATRIX_COST).</source>
   <extracomment>core/travel/table/layouts.py _report_rivals; {table} is sheet.name; {field} is title; {others} is quoted(rivals)</extracomment>
   <translation>La tabla de viajes «{table}» tiene nombres de campo acortados. Los viajes se leyeron de «{field}», pero pueden estar en {others}. Elija el correcto (MATRIX_COST).</translation>
  </message>
  <message>
   <source>Travel table "{table}" has several fields of trips: {fields}. Choose one (MATRIX_COST).</source>
   <extracomment>core/travel/table/layouts.py _cost_column; {table} is sheet.name; {fields} is quoted(names)</extracomment>
   <translation>La tabla de viajes «{table}» tiene varios campos de viajes: {fields}. Elija uno (MATRIX_COST).</translation>
  </message>
  <message>
   <source>Layer "{layer}" is not a travel table that CareSites knows. Its fields are {fields}. Set MATRIX_ORIGIN, MATRIX_DESTINATION and MATRIX_COST to the fields with the area id, the site id and the trip, or name them "origin_id", "destination_id" and "total_cost". A wide table needs the site ids as its column names.</source>
   <extracomment>core/travel/table/layouts.py _wide_pairs; {layer} is sheet.name; {fields} is quoted(titles, 12)</extracomment>
   <translation>La capa «{layer}» no es una tabla de viajes que CareSites reconozca. Sus campos son {fields}. Elija en MATRIX_ORIGIN, MATRIX_DESTINATION y MATRIX_COST los campos con el id del área, el id del centro y el viaje, o llámelos "origin_id", "destination_id" y "total_cost". Una tabla ancha necesita los id de los centros como nombres de columna.</translation>
  </message>
  <message>
   <source>a wide table with the ids of its rows in "{field}"</source>
   <extracomment>core/travel/table/layouts.py _wide_pairs; {field} is titles[key]</extracomment>
   <translation>una tabla ancha con los id de sus filas en «{field}»</translation>
  </message>
 </context>
 <context>
  <name>core/travel/table/matching.py</name>
  <message numerus="yes">
   <source>Travel table "{table}": {n} pair with a blank, infinite or coded trip, taken as having no route (the first is in {row}).</source>
   <comment>Travel table "{table}": {n} pairs with a blank, infinite or coded trip, taken as having no route (the first is in {row}).</comment>
   <extracomment>core/travel/table/matching.py match_pairs; {table} is sheet.name; {n} is len(blank); {row} is sheet.row_name(pairs.rows[blank].min())</extracomment>
   <translation>
    <numerusform>Tabla de viajes «{table}»: {n} par con un viaje en blanco, infinito o en código, que cuenta como sin ruta (primer caso: {row}).</numerusform>
    <numerusform>Tabla de viajes «{table}»: {n} pares con un viaje en blanco, infinito o en código, que cuenta como sin ruta (primer caso: {row}).</numerusform>
   </translation>
  </message>
  <message>
   <source>Travel table "{table}": more ids would match if origins and destinations were swapped. It was read as it is. Check MATRIX_ORIGIN and MATRIX_DESTINATION.</source>
   <extracomment>core/travel/table/matching.py _right_way_round; {table} is sheet.name</extracomment>
   <translation>Tabla de viajes «{table}»: coincidirían más id si se intercambiaran orígenes y destinos. Se leyó tal cual. Revise MATRIX_ORIGIN y MATRIX_DESTINATION.</translation>
  </message>
  <message>
   <source>Travel table "{table}" has sites as its origins and areas as its destinations, so the two were swapped. If its trips are from the sites, they may differ from those of the clients' trips.</source>
   <extracomment>core/travel/table/matching.py _right_way_round; {table} is sheet.name</extracomment>
   <translation>La tabla de viajes «{table}» tiene centros como orígenes y áreas como destinos, así que se intercambiaron. Si sus viajes parten de los centros, pueden diferir de los que hacen los usuarios.</translation>
  </message>
  <message>
   <source>Travel table "{table}": only {matched} of its {ids} match those of layer "{layer}". The table has {unknown}, and the layer has {absent}. Set {parameter} to the field that the table was made with, and check {column}.</source>
   <extracomment>core/travel/table/matching.py _rows; {ids} is _ids(len(rows), role); {absent} is quoted([places.ids[row] for row in np.flatnonzero(absent)], 3); {column} is f'MATRIX_{role.upper()}'</extracomment>
   <translation>Tabla de viajes «{table}»: de {ids}, solo hay coincidencia con la capa «{layer}» en {matched}. La tabla tiene {unknown}, y la capa, {absent}. Elija en {parameter} el campo con que se hizo la tabla y revise {column}.</translation>
  </message>
  <message>
   <source>Travel table "{table}": its ids and the feature ids of layer "{layer}" are both row numbers, but one starts from 0 and the other from 1. Set {parameter} to the field that the table was made with.</source>
   <extracomment>core/travel/table/matching.py _rows</extracomment>
   <translation>Tabla de viajes «{table}»: tanto sus id como los id de objeto de la capa «{layer}» son números de fila, pero unos empiezan en 0 y otros en 1. Elija en {parameter} el campo con que se hizo la tabla.</translation>
  </message>
  <message>
   <source>Travel table "{table}": {ids} not among those of layer "{layer}" ({unknown}). Their trips were left out, which is right if you are planning for part of its region.</source>
   <extracomment>core/travel/table/matching.py _rows; {ids} is _ids(len(unknown), role)</extracomment>
   <translation>Tabla de viajes «{table}»: {ids} sin correspondencia en la capa «{layer}» ({unknown}). Sus viajes se omitieron, lo cual es correcto si planifica solo una parte de su región.</translation>
  </message>
  <message numerus="yes">
   <source>{n} origin id</source>
   <comment>{n} origin ids</comment>
   <extracomment>core/travel/table/matching.py _ids</extracomment>
   <translation>
    <numerusform>{n} id de origen</numerusform>
    <numerusform>{n} id de origen</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} destination id</source>
   <comment>{n} destination ids</comment>
   <extracomment>core/travel/table/matching.py _ids</extracomment>
   <translation>
    <numerusform>{n} id de destino</numerusform>
    <numerusform>{n} id de destino</numerusform>
   </translation>
  </message>
  <message>
   <source>{cost:.10g} in {row}</source>
   <extracomment>core/travel/table/matching.py _refuse_conflicts; {cost} is pairs.values[pair]; {row} is sheet.row_name(pairs.rows[pair])</extracomment>
   <translation>{cost:.10g} ({row})</translation>
  </message>
  <message>
   <source>no route in {row}</source>
   <extracomment>core/travel/table/matching.py _refuse_conflicts; {row} is sheet.row_name(pairs.rows[pair])</extracomment>
   <translation>sin ruta ({row})</translation>
  </message>
  <message numerus="yes">
   <source>Travel table "{table}" repeats the pair "{origin}" to "{destination}" with different trips: {costs:and} ({n} such repeat in all).</source>
   <comment>Travel table "{table}" repeats the pair "{origin}" to "{destination}" with different trips: {costs:and} ({n} such repeats in all).</comment>
   <extracomment>core/travel/table/matching.py _refuse_conflicts; {table} is sheet.name; {costs} is said; {n} is len(conflicts)</extracomment>
   <translation>
    <numerusform>La tabla de viajes «{table}» repite el par de «{origin}» a «{destination}» con viajes distintos: {costs:and} ({n} repetición así en total).</numerusform>
    <numerusform>La tabla de viajes «{table}» repite el par de «{origin}» a «{destination}» con viajes distintos: {costs:and} ({n} repeticiones así en total).</numerusform>
   </translation>
  </message>
  <message>
   <source>The two rows also differ in {fields}.</source>
   <extracomment>core/travel/table/matching.py _refuse_conflicts; {fields} is quoted(differing)</extracomment>
   <translation>Las dos filas también difieren en {fields}.</translation>
  </message>
  <message>
   <source>Keep one row for each pair.</source>
   <extracomment>core/travel/table/matching.py _refuse_conflicts</extracomment>
   <translation>Deje una sola fila por par.</translation>
  </message>
  <message>
   <source>Travel table "{table}" has no trips for {places} of layer "{layer}", so no trip is known. If they are not beyond its cut-off, check their ids or make the table again.</source>
   <extracomment>core/travel/table/matching.py _report_absent; {table} is sheet.name; {places} is tally(side.places, absent, side.noun); {layer} is side.places.layer</extracomment>
   <translation>La tabla de viajes «{table}» no tiene viajes para {places} de la capa «{layer}», así que no se conoce ninguno. Si no están más allá de su valor de corte, revise sus id o rehaga la tabla.</translation>
  </message>
  <message>
   <source>Not in the travel table "{table}"</source>
   <extracomment>core/travel/table/matching.py _report_absent; {table} is sheet.name</extracomment>
   <translation>No está en la tabla de viajes «{table}»</translation>
  </message>
 </context>
 <context>
  <name>core/travel/table/plausibility.py</name>
  <message>
   <source>Count them as having no route</source>
   <extracomment>core/travel/table/plausibility.py</extracomment>
   <translation>Contarlos como sin ruta</translation>
  </message>
  <message>
   <source>They count as having no route (MATRIX_DROP_IMPOSSIBLE).</source>
   <extracomment>core/travel/table/plausibility.py</extracomment>
   <translation>Cuentan como sin ruta (MATRIX_DROP_IMPOSSIBLE).</translation>
  </message>
  <message>
   <source>The trips are in seconds</source>
   <extracomment>core/travel/table/plausibility.py</extracomment>
   <translation>Los viajes están en segundos</translation>
  </message>
  <message>
   <source>The trips are in metres</source>
   <extracomment>core/travel/table/plausibility.py</extracomment>
   <translation>Los viajes están en metros</translation>
  </message>
  <message>
   <source>Travel table "{table}": its trips do not grow with the distance between the places, so its ids may stand for other places. Check that {fields:and} hold the ids that it was made with.</source>
   <extracomment>core/travel/table/plausibility.py possible_costs; {table} is name</extracomment>
   <translation>Tabla de viajes «{table}»: sus viajes no crecen con la distancia entre los lugares, así que sus id pueden referirse a otros. Compruebe que {fields:and} contienen los id con que se hizo.</translation>
  </message>
  <message>
   <source>Travel table "{table}": a km in a straight line usually takes {cost} {unit}, so the trips seem to be in another unit. Set MATRIX_SCALE: 0.0166667 for seconds, or 0.001 for metres.</source>
   <extracomment>core/travel/table/plausibility.py possible_costs; {table} is name; {cost} is float(f'{usual:.3g}')</extracomment>
   <translation>Tabla de viajes «{table}»: un km en línea recta suele llevar {cost} {unit}, así que los viajes parecen estar en otra unidad. Ajuste MATRIX_SCALE: 0,0166667 para segundos o 0,001 para metros.</translation>
  </message>
  <message>
   <source>That is most of the table: check its unit (MATRIX_SCALE), and the layers' ids and CRS.</source>
   <extracomment>core/travel/table/plausibility.py _report</extracomment>
   <translation>Es la mayor parte de la tabla: revise su unidad (MATRIX_SCALE), y los id y el SRC de las capas.</translation>
  </message>
  <message>
   <source>They were used as they are. Check the positions and the table, or turn on MATRIX_DROP_IMPOSSIBLE to count them as having no route.</source>
   <extracomment>core/travel/table/plausibility.py _report</extracomment>
   <translation>Se usaron tal cual. Revise las posiciones y la tabla, o active MATRIX_DROP_IMPOSSIBLE para contarlos como sin ruta.</translation>
  </message>
  <message numerus="yes">
   <source>Travel table "{table}": {n} trip too short for the distance, such as {cost} from "{origin}" to "{destination}", which are {km} km apart.</source>
   <comment>Travel table "{table}": {n} trips too short for the distance, such as {cost} from "{origin}" to "{destination}", which are {km} km apart.</comment>
   <extracomment>core/travel/table/plausibility.py _report; {table} is name; {n} is len(pairs); {cost} is say('{cap} {unit}', cap=matrix.values[worst], unit=unit) if unit else matrix.val; {origin} is origins.ids[matrix.origins[worst]]; {destination} is destinations.ids[matrix.destinations[worst]]; {km} is float(f'{km[worst]:.3g}')</extracomment>
   <translation>
    <numerusform>Tabla de viajes «{table}»: {n} viaje demasiado corto para la distancia, como {cost} de «{origin}» a «{destination}», que distan {km} km.</numerusform>
    <numerusform>Tabla de viajes «{table}»: {n} viajes demasiado cortos para la distancia, como {cost} de «{origin}» a «{destination}», que distan {km} km.</numerusform>
   </translation>
  </message>
  <message>
   <source>A trip that is too short for the distance</source>
   <extracomment>core/travel/table/plausibility.py _report</extracomment>
   <translation>Un viaje demasiado corto para la distancia</translation>
  </message>
 </context>
 <context>
  <name>core/travel/table/stamp.py</name>
  <message>
   <source>Travel table "{table}" was written by a newer CareSites (format {version}). Update the plugin, or make the table again.</source>
   <extracomment>core/travel/table/stamp.py Stamp.parse; {table} is layer; {version} is stored['version']</extracomment>
   <translation>La tabla de viajes «{table}» procede de un CareSites más reciente (formato {version}). Actualice el complemento o rehaga la tabla.</translation>
  </message>
  <message>
   <source>Set {parameter} to the field of ids that the table was made with, or make the table again. Feature ids change when a layer is exported or loaded another way, so an id field is safer.</source>
   <extracomment>core/travel/table/stamp.py check_anchors; {parameter} is side.parameter</extracomment>
   <translation>Elija en {parameter} el campo de id con que se hizo la tabla, o rehágala. Los id de objeto cambian al exportar una capa o cargarla de otro modo, así que un campo de id es más seguro.</translation>
  </message>
  <message>
   <source>Layer "{layer}" has neither an id field nor positions, so its rows cannot be checked against travel table "{table}". {remedy}</source>
   <extracomment>core/travel/table/stamp.py check_anchors; {layer} is places.layer</extracomment>
   <translation>La capa «{layer}» no tiene campo de id ni posiciones, así que sus filas no se pueden cotejar con la tabla de viajes «{table}». {remedy}</translation>
  </message>
  <message>
   <source>Travel table "{table}" was made for other positions: {moved} of {places} checked in layer "{layer}" now lie elsewhere ({ids}).</source>
   <extracomment>core/travel/table/stamp.py check_anchors; {moved} is len(moved); {places} is counted(len(rows), side.noun); {layer} is places.layer; {ids} is quoted([places.ids[row] for row in moved], 3)</extracomment>
   <translation>La tabla de viajes «{table}» se hizo para otras posiciones: al revisar {places} de la capa «{layer}», la posición había cambiado en {moved} ({ids}).</translation>
  </message>
  <message>
   <source>Their trips are those of the old positions. Make the table again.</source>
   <extracomment>core/travel/table/stamp.py check_anchors</extracomment>
   <translation>Sus viajes son los de las posiciones anteriores. Rehaga la tabla.</translation>
  </message>
  <message>
   <source>Moved since the travel table "{table}" was made</source>
   <extracomment>core/travel/table/stamp.py check_anchors</extracomment>
   <translation>Cambió de posición desde que se hizo la tabla de viajes «{table}»</translation>
  </message>
 </context>
 <context>
  <name>core/travel/time_factor.py</name>
  <message>
   <source>TIME_FACTOR is {factor:g}. Enter a number above zero: 1.3 makes trips 30% longer.</source>
   <extracomment>core/travel/time_factor.py require_time_factor</extracomment>
   <translation>TIME_FACTOR es {factor:g}. Indique un número mayor que cero: 1,3 alarga los viajes un 30 %.</translation>
  </message>
  <message>
   <source>{method}, with all times multiplied by {factor}</source>
   <extracomment>core/travel/time_factor.py with_factor</extracomment>
   <translation>{method}, con todos los tiempos multiplicados por {factor}</translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/archive.py</name>
  <message>
   <source>The timetable "{path}" does not exist. Choose a GTFS file (TIMETABLE).</source>
   <extracomment>core/travel/timetable/archive.py open_feeds</extracomment>
   <translation>El horario «{path}» no existe. Elija un archivo GTFS (TIMETABLE).</translation>
  </message>
  <message>
   <source>"{name}" is no GTFS timetable: it has no stops.txt, trips.txt or stop_times.txt. Choose the file that the operator offers as "GTFS" or "GTFS Schedule" (TIMETABLE).</source>
   <extracomment>core/travel/timetable/archive.py open_feeds; {name} is path.name</extracomment>
   <translation>«{name}» no es un horario GTFS: no tiene stops.txt, trips.txt ni stop_times.txt. Elija el archivo que el operador ofrece como «GTFS» o «GTFS Schedule» (TIMETABLE).</translation>
  </message>
  <message>
   <source>The timetable "{name}" cannot be read as a ZIP file or a folder: {cause}. Download it again, or unzip it and choose its stops.txt (TIMETABLE).</source>
   <extracomment>core/travel/timetable/archive.py open_feeds; {name} is path.name; {cause} is str(error)</extracomment>
   <translation>El horario «{name}» no se puede leer como archivo ZIP ni como carpeta: {cause}. Descárguelo de nuevo, o descomprímalo y elija su stops.txt (TIMETABLE).</translation>
  </message>
  <message>
   <source>it needs a password</source>
   <extracomment>core/travel/timetable/archive.py _in_zip</extracomment>
   <translation>requiere una contraseña</translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/calls.py</name>
  <message numerus="yes">
   <source>Timetable "{feed}": {n} trip of trips.txt has no rows in stop_times.txt, and is left out: {ids}. If that file was cut short, download the timetable again.</source>
   <comment>Timetable "{feed}": {n} trips of trips.txt have no rows in stop_times.txt, and are left out: {ids}. If that file was cut short, download the timetable again.</comment>
   <extracomment>core/travel/timetable/calls.py read_calls; {feed} is table.feed; {n} is len(bare); {ids} is quoted([names[trip] for trip in bare.tolist()], 3)</extracomment>
   <translation>
    <numerusform>Horario «{feed}»: {n} recorrido de trips.txt no tiene filas en stop_times.txt y se omite: {ids}. Si ese archivo está incompleto, descargue de nuevo el horario.</numerusform>
    <numerusform>Horario «{feed}»: {n} recorridos de trips.txt no tienen filas en stop_times.txt y se omiten: {ids}. Si ese archivo está incompleto, descargue de nuevo el horario.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Timetable "{feed}": {n} trip has times that run backwards, or none at its first or last stop: {ids}. What cannot be timed is left out. Correct stop_times.txt.</source>
   <comment>Timetable "{feed}": {n} trips have times that run backwards, or none at their first or last stop: {ids}. What cannot be timed is left out. Correct stop_times.txt.</comment>
   <extracomment>core/travel/timetable/calls.py read_calls; {feed} is table.feed; {n} is len(faulty); {ids} is quoted([names[trip] for trip in faulty.tolist()], 3)</extracomment>
   <translation>
    <numerusform>Horario «{feed}»: {n} recorrido tiene horas que retroceden, o ninguna en su primera o última parada: {ids}. Se omite lo que queda sin hora. Corrija stop_times.txt.</numerusform>
    <numerusform>Horario «{feed}»: {n} recorridos tienen horas que retroceden, o ninguna en su primera o última parada: {ids}. Se omite lo que queda sin hora. Corrija stop_times.txt.</numerusform>
   </translation>
  </message>
  <message>
   <source>Timetable "{feed}" has no trip with times at two stops in stop_times.txt. Choose a timetable of scheduled services (TIMETABLE).</source>
   <extracomment>core/travel/timetable/calls.py read_calls; {feed} is table.feed</extracomment>
   <translation>El horario «{feed}» no tiene ningún recorrido con horas en dos paradas en stop_times.txt. Elija un horario de servicios regulares (TIMETABLE).</translation>
  </message>
  <message numerus="yes">
   <source>Timetable "{feed}": {n} trip serves places on demand, with no fixed times: {ids}. Those calls are left out, so people who can book it are better served than the results show.</source>
   <comment>Timetable "{feed}": {n} trips serve places on demand, with no fixed times: {ids}. Those calls are left out, so people who can book them are better served than the results show.</comment>
   <extracomment>core/travel/timetable/calls.py _without_on_demand; {feed} is table.feed; {n} is len(trips); {ids} is quoted(trips, 3)</extracomment>
   <translation>
    <numerusform>Horario «{feed}»: {n} recorrido atiende lugares a demanda, sin horas fijas: {ids}. Esas paradas se omiten, así que quienes pueden reservar tienen mejor servicio del que muestran los resultados.</numerusform>
    <numerusform>Horario «{feed}»: {n} recorridos atienden lugares a demanda, sin horas fijas: {ids}. Esas paradas se omiten, así que quienes pueden reservar tienen mejor servicio del que muestran los resultados.</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/departure.py</name>
  <message>
   <source>"{text}" is no date and time of departure (DEPARTURE). Put the year first, as in "2025-03-18 09:30", or give the date or the time alone.</source>
   <extracomment>core/travel/timetable/departure.py Departure.parse</extracomment>
   <translation>«{text}» no es una fecha y hora de salida (DEPARTURE). Ponga primero el año, como en "2025-03-18 09:30", o indique solo la fecha o la hora.</translation>
  </message>
  <message>
   <source>Timetable "{feed}" runs on no date at all: its calendar.txt and calendar_dates.txt give its trips no day. Download it again, or leave it out (TIMETABLE).</source>
   <extracomment>core/travel/timetable/departure.py settle; {feed} is feed.name</extracomment>
   <translation>El horario «{feed}» no opera en ninguna fecha: sus calendar.txt y calendar_dates.txt no dan ningún día a sus recorridos. Descárguelo de nuevo u omítalo (TIMETABLE).</translation>
  </message>
  <message>
   <source>The timetables have no date in common.</source>
   <extracomment>core/travel/timetable/departure.py settle</extracomment>
   <translation>Los horarios no tienen ninguna fecha en común.</translation>
  </message>
  <message>
   <source>Download editions for the same period, or leave one out (TIMETABLE).</source>
   <extracomment>core/travel/timetable/departure.py settle</extracomment>
   <translation>Descargue ediciones del mismo período u omita uno (TIMETABLE).</translation>
  </message>
  <message>
   <source>Set the departure to a day such as {usual}, or leave it empty (DEPARTURE).</source>
   <extracomment>core/travel/timetable/departure.py settle</extracomment>
   <translation>Ponga la salida en un día como {usual}, o déjela vacía (DEPARTURE).</translation>
  </message>
  <message>
   <source>If its services matter, choose another day (DEPARTURE).</source>
   <extracomment>core/travel/timetable/departure.py settle</extracomment>
   <translation>Si sus servicios importan, elija otro día (DEPARTURE).</translation>
  </message>
  <message>
   <source>Timetable "{feed}" has {today:count} trips on {day}, and up to {most:count} on that day of other weeks. If it is a holiday, choose another day (DEPARTURE).</source>
   <extracomment>core/travel/timetable/departure.py _report_thin; {feed} is feed.name; {today} is today[0]; {day} is start.date(); {most} is alike.max()</extracomment>
   <translation>El horario «{feed}» tiene {today:count} recorridos el {day}, y hasta {most:count} ese mismo día de otras semanas. Si es festivo, elija otro día (DEPARTURE).</translation>
  </message>
  <message>
   <source>Monday</source>
   <extracomment>core/travel/timetable/departure.py day_name</extracomment>
   <translation>lunes</translation>
  </message>
  <message>
   <source>Tuesday</source>
   <extracomment>core/travel/timetable/departure.py day_name</extracomment>
   <translation>martes</translation>
  </message>
  <message>
   <source>Wednesday</source>
   <extracomment>core/travel/timetable/departure.py day_name</extracomment>
   <translation>miércoles</translation>
  </message>
  <message>
   <source>Thursday</source>
   <extracomment>core/travel/timetable/departure.py day_name</extracomment>
   <translation>jueves</translation>
  </message>
  <message>
   <source>Friday</source>
   <extracomment>core/travel/timetable/departure.py day_name</extracomment>
   <translation>viernes</translation>
  </message>
  <message>
   <source>Saturday</source>
   <extracomment>core/travel/timetable/departure.py day_name</extracomment>
   <translation>sábado</translation>
  </message>
  <message>
   <source>Sunday</source>
   <extracomment>core/travel/timetable/departure.py day_name</extracomment>
   <translation>domingo</translation>
  </message>
  <message>
   <source>{weekday} {date}</source>
   <extracomment>core/travel/timetable/departure.py day_name; {weekday} is names[day.weekday()]; {date} is day.isoformat()</extracomment>
   <translation>{weekday} {date}</translation>
  </message>
  <message>
   <source>Timetable "{feed}" has no service on {day}.</source>
   <extracomment>core/travel/timetable/departure.py _no_service; {feed} is feed.name; {day} is day_name(start.date())</extracomment>
   <translation>El horario «{feed}» no tiene servicio el {day}.</translation>
  </message>
  <message>
   <source>"{feed}" has trips from {first} to {last}.</source>
   <extracomment>core/travel/timetable/departure.py _dates; {feed} is feed.name</extracomment>
   <translation>«{feed}» tiene recorridos del {first} al {last}.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/feed.py</name>
  <message>
   <source>Timetable "{feed}": {file} is missing or empty. Download the timetable again, and choose the whole ZIP file (TIMETABLE).</source>
   <extracomment>core/travel/timetable/feed.py _required; {feed} is files.name; {file} is table.file</extracomment>
   <translation>Horario «{feed}»: {file} falta o está vacío. Descargue de nuevo el horario y elija el archivo ZIP completo (TIMETABLE).</translation>
  </message>
  <message numerus="yes">
   <source>Timetable "{feed}": {n} stop has no position, so nobody can walk to or from it: {ids}. Fill in stop_lat and stop_lon in stops.txt.</source>
   <comment>Timetable "{feed}": {n} stops have no position, so nobody can walk to or from them: {ids}. Fill in stop_lat and stop_lon in stops.txt.</comment>
   <extracomment>core/travel/timetable/feed.py _report_unplaced; {n} is len(unplaced); {ids} is quoted([names[stop] for stop in unplaced.tolist()], 3)</extracomment>
   <translation>
    <numerusform>Horario «{feed}»: {n} parada no tiene posición, así que nadie puede ir ni volver a pie: {ids}. Complete stop_lat y stop_lon en stops.txt.</numerusform>
    <numerusform>Horario «{feed}»: {n} paradas no tienen posición, así que nadie puede ir ni volver a pie: {ids}. Complete stop_lat y stop_lon en stops.txt.</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/left_walking.py</name>
  <message>
   <source>If other operators serve them, add their timetables (TIMETABLE).</source>
   <extracomment>core/travel/timetable/left_walking.py report_stops_in_reach</extracomment>
   <translation>Si otros operadores les dan servicio, añada sus horarios (TIMETABLE).</translation>
  </message>
  <message>
   <source>No stop that is served can be walked to from there, so any trip is all on foot.</source>
   <extracomment>core/travel/timetable/left_walking.py report_stops_in_reach</extracomment>
   <translation>Desde allí no se llega a pie a ninguna parada con servicio, así que todo el viaje es a pie.</translation>
  </message>
  <message>
   <source>Can walk to no stop that is served</source>
   <extracomment>core/travel/timetable/left_walking.py report_stops_in_reach</extracomment>
   <translation>No llega a pie a ninguna parada con servicio</translation>
  </message>
  <message>
   <source>No stop that is served is within a walk of {minutes} minutes (MAX_WALK), so people walk to a farther one, or all the way.</source>
   <extracomment>core/travel/timetable/left_walking.py report_stops_in_reach; {minutes} is most_minutes</extracomment>
   <translation>No hay ninguna parada con servicio a {minutes} minutos a pie o menos (MAX_WALK), así que se camina a otra más lejana, o todo el viaje.</translation>
  </message>
  <message>
   <source>Over {minutes} minutes from a stop that is served</source>
   <extracomment>core/travel/timetable/left_walking.py report_stops_in_reach; {minutes} is most_minutes</extracomment>
   <translation>A más de {minutes} minutos de una parada con servicio</translation>
  </message>
  <message>
   <source>No vehicle leaves the stops there until over an hour after the last person sets out, so people wait that long, or walk.</source>
   <extracomment>core/travel/timetable/left_walking.py report_stops_in_reach</extracomment>
   <translation>De esas paradas no sale ningún vehículo hasta más de una hora después de que parta la última persona, así que hay que esperar ese tiempo o caminar.</translation>
  </message>
  <message>
   <source>No departure within an hour of the window</source>
   <extracomment>core/travel/timetable/left_walking.py report_stops_in_reach</extracomment>
   <translation>Sin salidas hasta una hora después del intervalo</translation>
  </message>
  <message>
   <source>Check the day and the time (DEPARTURE).</source>
   <extracomment>core/travel/timetable/left_walking.py report_stops_in_reach</extracomment>
   <translation>Revise el día y la hora (DEPARTURE).</translation>
  </message>
  <message>
   <source>No trip is faster by public transport than on foot, so every trip is a walk. Check that the timetables serve these places (TIMETABLE) at that day and time (DEPARTURE).</source>
   <extracomment>core/travel/timetable/left_walking.py report_rides</extracomment>
   <translation>Ningún viaje es más rápido en transporte público que a pie, así que todos son a pie. Compruebe que los horarios cubren estos lugares (TIMETABLE) ese día y a esa hora (DEPARTURE).</translation>
  </message>
  <message>
   <source>Walking all the way is fastest for {part:share} of the pairs.</source>
   <extracomment>core/travel/timetable/left_walking.py report_rides; {part} is same.mean()</extracomment>
   <translation>Ir a pie todo el viaje es lo más rápido en el {part:share} de los pares.</translation>
  </message>
  <message numerus="yes">
   <source>{n} area is poorly served by public transport, with {people:count} clients: {names}.</source>
   <comment>{n} areas are poorly served by public transport, with {people:count} clients: {names}.</comment>
   <extracomment>core/travel/timetable/left_walking.py _named; {n} is len(of_areas)</extracomment>
   <translation>
    <numerusform>{n} área tiene un transporte público deficiente, con {people:count} usuarios: {names}.</numerusform>
    <numerusform>{n} áreas tienen un transporte público deficiente, con {people:count} usuarios: {names}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} area is poorly served by public transport: {names}.</source>
   <comment>{n} areas are poorly served by public transport: {names}.</comment>
   <extracomment>core/travel/timetable/left_walking.py _named; {n} is len(of_areas)</extracomment>
   <translation>
    <numerusform>{n} área tiene un transporte público deficiente: {names}.</numerusform>
    <numerusform>{n} áreas tienen un transporte público deficiente: {names}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} site is poorly served by public transport: {names}.</source>
   <comment>{n} sites are poorly served by public transport: {names}.</comment>
   <extracomment>core/travel/timetable/left_walking.py _named; {n} is len(of_sites); {names} is quoted([sites.ids[row] for row in of_sites], 3)</extracomment>
   <translation>
    <numerusform>{n} centro tiene un transporte público deficiente: {names}.</numerusform>
    <numerusform>{n} centros tienen un transporte público deficiente: {names}.</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/region.py</name>
  <message>
   <source>No stop of timetable "{feed}" has a position. Fill in stop_lat and stop_lon in stops.txt.</source>
   <extracomment>core/travel/timetable/region.py _elsewhere</extracomment>
   <translation>Ninguna parada del horario «{feed}» tiene posición. Complete stop_lat y stop_lon en stops.txt.</translation>
  </message>
  <message>
   <source>Timetable "{feed}" is for another place: its nearest stop, at latitude {north:.2f} and longitude {east:.2f}, is {km:count} km from the nearest area or site, at {lat:.2f} and {lon:.2f}.</source>
   <extracomment>core/travel/timetable/region.py _elsewhere; {north} is north[stop]; {east} is east[stop]; {km} is float(distance_m(east[stop], north[stop], lon[place], lat[place])) / 1000; {lat} is lat[place]; {lon} is lon[place]</extracomment>
   <translation>El horario «{feed}» es de otro lugar: su parada más cercana, en latitud {north:.2f} y longitud {east:.2f}, está a {km:count} km del área o centro más cercano, en {lat:.2f} y {lon:.2f}.</translation>
  </message>
  <message>
   <source>Latitude and longitude seem swapped, in stops.txt or in your layers.</source>
   <extracomment>core/travel/timetable/region.py _elsewhere</extracomment>
   <translation>La latitud y la longitud parecen invertidas, en stops.txt o en sus capas.</translation>
  </message>
  <message>
   <source>Choose the timetable of this region (TIMETABLE), or check the layers' CRS.</source>
   <extracomment>core/travel/timetable/region.py _elsewhere</extracomment>
   <translation>Elija el horario de esta región (TIMETABLE) o revise el SRC de las capas.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/schedule.py</name>
  <message>
   <source>No vehicle runs near the areas in the next 12 hours. Choose another time (DEPARTURE).</source>
   <extracomment>core/travel/timetable/schedule.py schedule_of</extracomment>
   <translation>No circula ningún vehículo cerca de las áreas en las 12 horas siguientes. Elija otra hora (DEPARTURE).</translation>
  </message>
  <message>
   <source>People wait for it or go without it. If that is not meant, set out later or earlier (DEPARTURE).</source>
   <extracomment>core/travel/timetable/schedule.py schedule_of</extracomment>
   <translation>La gente lo espera o prescinde de él. Si no es lo que quiere, adelante o retrase la salida (DEPARTURE).</translation>
  </message>
  <message>
   <source>The timetables have different time zones, and "{zone}" is not a known one. Correct agency_timezone in agency.txt to a name such as "Europe/London".</source>
   <extracomment>core/travel/timetable/schedule.py _service_days; {zone} is zone if theirs is None else local_zone</extracomment>
   <translation>Los horarios tienen distintas zonas horarias, y «{zone}» no es una conocida. Corrija agency_timezone en agency.txt con un nombre como "Europe/London".</translation>
  </message>
  <message>
   <source>Timetable "{feed}" has no departure near the areas from {start} to {end} on {day}. That day its first trip begins at {first}, and its last ends at {last}.</source>
   <extracomment>core/travel/timetable/schedule.py _hours; {feed} is feed.name; {start} is f'{start:%H:%M}'; {end} is f'{start + timedelta(seconds=silent_s):%H:%M}'; {day} is day_name(start.date()); {first} is _clock(begins.min()); {last} is _clock(ends.max())</extracomment>
   <translation>El horario «{feed}» no tiene salidas cerca de las áreas de {start} a {end} el {day}. Ese día, su primer recorrido empieza a las {first} y el último termina a las {last}.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/service_days.py</name>
  <message>
   <source>Timetable "{feed}" has no rows in calendar.txt or calendar_dates.txt, so it does not say on which days its trips run. Download it again, or ask its publisher.</source>
   <extracomment>core/travel/timetable/service_days.py read_service_days; {feed} is files.name</extracomment>
   <translation>El horario «{feed}» no tiene filas en calendar.txt ni en calendar_dates.txt, así que no dice qué días hay recorridos. Descárguelo de nuevo o consulte a quien lo publica.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/source.py</name>
  <message>
   <source>People cannot set out over {window} minutes (WINDOW). Enter 1 to {most}.</source>
   <extracomment>core/travel/timetable/source.py TimetableCosts.__post_init__; {window} is self.window; {most} is LONGEST_WINDOW</extracomment>
   <translation>Las salidas no pueden repartirse en {window} minutos (WINDOW). Indique de 1 a {most}.</translation>
  </message>
  <message>
   <source>Reading the timetables</source>
   <extracomment>core/travel/timetable/source.py TimetableCosts.costs</extracomment>
   <translation>Leyendo los horarios</translation>
  </message>
  <message>
   <source>From {time} on {day}, the timetables have {trips:count} trips and {stops:count} stops.</source>
   <extracomment>core/travel/timetable/source.py TimetableCosts.costs; {time} is f'{start:%H:%M}'; {day} is day_name(start.date()); {trips} is len(np.unique(schedule.connections.runs)); {stops} is len(schedule.stops)</extracomment>
   <translation>Desde las {time} del {day}, los horarios tienen {trips:count} recorridos y {stops:count} paradas.</translation>
  </message>
  <message>
   <source>Finding the walks to stops</source>
   <extracomment>core/travel/timetable/source.py TimetableCosts.costs</extracomment>
   <translation>Calculando los tramos a pie hasta las paradas</translation>
  </message>
  <message>
   <source>Finding trips by public transport</source>
   <extracomment>core/travel/timetable/source.py TimetableCosts.costs</extracomment>
   <translation>Calculando los viajes en transporte público</translation>
  </message>
  <message>
   <source>Reused the cached trips of an earlier run: timetables and walks are unchanged.</source>
   <extracomment>core/travel/timetable/source.py TimetableCosts._answer</extracomment>
   <translation>Se reutilizaron los viajes guardados de una ejecución anterior: los horarios y los tramos a pie no han cambiado.</translation>
  </message>
  <message>
   <source>The trips could not be kept for the next run: {error}</source>
   <extracomment>core/travel/timetable/source.py TimetableCosts._answer; gis/travel/network/source.py _Job.answer; gis/travel/overland/source.py _outcome</extracomment>
   <translation>No se pudieron guardar los viajes para la próxima ejecución: {error}</translation>
  </message>
  <message>
   <source>public transport by {feeds}, door to door with all waits, as the median of setting out at each minute from {first} to {last} on {day}</source>
   <extracomment>core/travel/timetable/source.py TimetableCosts._method; {feeds} is quoted(feeds); {first} is f'{start:%H:%M}'; {last} is f'{start + timedelta(minutes=self.window - 1):%H:%M}'; {day} is day_name(start.date())</extracomment>
   <translation>el transporte público de {feeds}, de puerta a puerta y con todas las esperas, como mediana de salir en cada minuto de {first} a {last} el {day}</translation>
  </message>
  <message>
   <source>walks are {method}</source>
   <extracomment>core/travel/timetable/source.py TimetableCosts._method; {method} is walk</extracomment>
   <translation>los tramos a pie son {method}</translation>
  </message>
  <message numerus="yes">
   <source>walks to {n} stop off those roads are straight lines × {detour}</source>
   <comment>walks to {n} stops off those roads are straight lines × {detour}</comment>
   <extracomment>core/travel/timetable/source.py TimetableCosts._method; {n} is int(walks.off_road.sum()); {detour} is self.walking.detour</extracomment>
   <translation>
    <numerusform>los tramos a pie hasta {n} parada fuera de esas vías son líneas rectas × {detour}</numerusform>
    <numerusform>los tramos a pie hasta {n} paradas fuera de esas vías son líneas rectas × {detour}</numerusform>
   </translation>
  </message>
  <message>
   <source>Nothing in layer "{layer}" has a position, and a timetable needs them (TIMETABLE).</source>
   <extracomment>core/travel/timetable/source.py _together; {layer} is places.layer</extracomment>
   <translation>Nada en la capa «{layer}» tiene posición, y un horario la necesita (TIMETABLE).</translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/stops.py</name>
  <message>
   <source>Timetable "{feed}": {file} has rows that differ but have the same {field}: {ids}. The first of each is used. Give each row an id of its own.</source>
   <extracomment>core/travel/timetable/stops.py first_of_each; {feed} is table.feed; {file} is table.file; {field} is key; {ids} is quoted(table[key].distinct(differs), 3)</extracomment>
   <translation>Horario «{feed}»: {file} tiene filas distintas con el mismo {field}: {ids}. Se usa la primera de cada uno. Dé a cada fila su propio id.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/table.py</name>
  <message>
   <source>Timetable "{feed}", {file}, row {row}: {field} is "{value}", where GTFS wants a value such as "{example}". Correct it, or download the timetable again.</source>
   <extracomment>core/travel/timetable/table.py FeedTable.parsed; {feed} is self.feed; {file} is self.file; {row} is str(self.lines[rows[0]]); {field} is name; {value} is column.texts[column.codes[rows[0]]][:60]</extracomment>
   <translation>Horario «{feed}», {file}, fila {row}: {field} es «{value}», donde GTFS pide un valor como "{example}". Corríjalo o descargue de nuevo el horario.</translation>
  </message>
  <message numerus="yes">
   <source>Timetable "{feed}": {n} row of {file}, row {row}, has a {field} that is not in {target}: {ids}.</source>
   <comment>Timetable "{feed}": {n} rows of {file}, from row {row}, have a {field} that is not in {target}: {ids}.</comment>
   <extracomment>core/travel/timetable/table.py FeedTable.references; {feed} is self.feed; {n} is int(broken.sum()); {file} is self.file; {row} is str(self.lines[broken][0]); {field} is name; {ids} is quoted(self[name].distinct(broken), 3)</extracomment>
   <translation>
    <numerusform>Horario «{feed}»: {n} fila de {file}, la {row}, tiene un {field} que no está en {target}: {ids}.</numerusform>
    <numerusform>Horario «{feed}»: {n} filas de {file}, desde la {row}, tienen un {field} que no está en {target}: {ids}.</numerusform>
   </translation>
  </message>
  <message>
   <source>Add what is missing to {target}, or download the timetable again.</source>
   <extracomment>core/travel/timetable/table.py FeedTable.references</extracomment>
   <translation>Añada lo que falta a {target} o descargue de nuevo el horario.</translation>
  </message>
  <message>
   <source>The two files do not belong together.</source>
   <extracomment>core/travel/timetable/table.py FeedTable.references</extracomment>
   <translation>Los dos archivos no se corresponden.</translation>
  </message>
  <message>
   <source>Those rows are left out, so some trips may seem longer than they are.</source>
   <extracomment>core/travel/timetable/table.py FeedTable.references</extracomment>
   <translation>Esas filas se omiten, así que algunos viajes pueden parecer más largos de lo que son.</translation>
  </message>
  <message>
   <source>Reading {file} of timetable "{feed}"</source>
   <extracomment>core/travel/timetable/table.py read_table; {feed} is files.name</extracomment>
   <translation>Leyendo {file} del horario «{feed}»</translation>
  </message>
  <message>
   <source>Use the timetable of your region alone.</source>
   <extracomment>core/travel/timetable/table.py read_table</extracomment>
   <translation>Use solo el horario de su región.</translation>
  </message>
  <message numerus="yes">
   <source>Timetable "{feed}": {file} lacks the column {names}. Add it, or download the timetable again.</source>
   <comment>Timetable "{feed}": {file} lacks the columns {names}. Add them, or download the timetable again.</comment>
   <extracomment>core/travel/timetable/table.py read_table; {feed} is files.name; {names} is quoted(missing); {n} is len(missing)</extracomment>
   <translation>
    <numerusform>Horario «{feed}»: a {file} le falta la columna {names}. Añádala o descargue de nuevo el horario.</numerusform>
    <numerusform>Horario «{feed}»: a {file} le faltan las columnas {names}. Añádalas o descargue de nuevo el horario.</numerusform>
   </translation>
  </message>
  <message>
   <source>Timetable "{feed}", {file}, row {row}: there are more values than columns. Put quotation marks around any name that holds a comma.</source>
   <extracomment>core/travel/timetable/table.py _Body._evened; {feed} is self.feed; {file} is self.file; {row} is str(line)</extracomment>
   <translation>Horario «{feed}», {file}, fila {row}: hay más valores que columnas. Ponga entre comillas todo nombre que contenga una coma.</translation>
  </message>
  <message>
   <source>Timetable "{feed}", {file}: a quotation mark at or above row {row} is never closed. Correct it, or download the timetable again.</source>
   <extracomment>core/travel/timetable/table.py _Body._open_quote; {feed} is self.feed; {file} is self.file; {row} is str(line)</extracomment>
   <translation>Horario «{feed}», {file}: hay unas comillas sin cerrar en la fila {row} o antes. Corríjalas o descargue de nuevo el horario.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/walks.py</name>
  <message>
   <source>The roads (NETWORK) lead to hardly any stop, so all walks to stops are straight lines. Use roads that cover the stops too.</source>
   <extracomment>core/travel/timetable/walks.py Walking.walks</extracomment>
   <translation>Las vías (NETWORK) no llevan a casi ninguna parada, así que todos los tramos a pie hasta ellas son líneas rectas. Use vías que abarquen también las paradas.</translation>
  </message>
 </context>
 <context>
  <name>gis/appraisal.py</name>
  <message>
   <source>Reading the futures</source>
   <extracomment>gis/appraisal.py run_options</extracomment>
   <translation>Leyendo los futuros</translation>
  </message>
  <message>
   <source>Working out the trips</source>
   <extracomment>gis/appraisal.py run_options; gis/pipeline.py run_model</extracomment>
   <translation>Calculando los viajes</translation>
  </message>
  <message>
   <source>{plan}: {cell}</source>
   <extracomment>gis/appraisal.py run_options; {plan} is n; {cell} is str(c)</extracomment>
   <translation>{plan}: {cell}</translation>
  </message>
  <message>
   <source>{label}. {cells:;}</source>
   <extracomment>gis/appraisal.py run_options; {cells} is named</extracomment>
   <translation>{label}. {cells:;}</translation>
  </message>
  <message>
   <source>{options:and}: {words}</source>
   <extracomment>gis/appraisal.py _by_option; {options} is who; {words} is each</extracomment>
   <translation>{options:and}: {words}</translation>
  </message>
 </context>
 <context>
  <name>gis/base/interpreter.py</name>
  <message>
   <source>no Python interpreter was found beside QGIS</source>
   <extracomment>gis/base/interpreter.py find_interpreter</extracomment>
   <translation>no se encontró un intérprete de Python junto a QGIS</translation>
  </message>
  <message>
   <source>it ended without an answer</source>
   <extracomment>gis/base/interpreter.py last_words</extracomment>
   <translation>terminó sin respuesta</translation>
  </message>
 </context>
 <context>
  <name>gis/base/main_thread.py</name>
  <message>
   <source>QGIS was too busy to print the layout. In a script, run the tool on the main thread.</source>
   <extracomment>gis/base/main_thread.py on_main_thread</extracomment>
   <translation>QGIS estaba demasiado ocupado para imprimir la composición. En un script, ejecute la herramienta en el hilo principal.</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/candidates.py</name>
  <message>
   <source>Reading areas and sites</source>
   <extracomment>gis/outputs/candidates.py candidates_table; gis/pipeline.py load_study</extracomment>
   <translation>Leyendo áreas y centros</translation>
  </message>
  <message>
   <source>No area of layer "{layer}" has both clients and a position.</source>
   <extracomment>gis/outputs/candidates.py candidates_table; {layer} is areas.layer</extracomment>
   <translation>Ningún área de la capa «{layer}» tiene a la vez usuarios y posición.</translation>
  </message>
  <message>
   <source>Finding where a site could stand</source>
   <extracomment>gis/outputs/candidates.py candidates_table</extracomment>
   <translation>Buscando dónde podría haber un centro</translation>
  </message>
  <message>
   <source>Spreading the sites</source>
   <extracomment>gis/outputs/candidates.py candidates_table</extracomment>
   <translation>Distribuyendo los centros</translation>
  </message>
  <message>
   <source>Everyone lives within {metres} m of one of today's sites (EXISTING_SITES), so there is no other place to suggest.</source>
   <extracomment>gis/outputs/candidates.py candidates_table; {metres} is APART_M</extracomment>
   <translation>Todos viven a {metres} m o menos de un centro actual (EXISTING_SITES), así que no hay otro lugar que sugerir.</translation>
  </message>
  <message>
   <source>Only {places} of the {asked:count} asked for could be found where clients live. Smaller areas would give more.</source>
   <extracomment>gis/outputs/candidates.py candidates_table; {places} is say('{n} different place', '{n} different places', n=len(chosen)); {asked} is spec.count</extracomment>
   <translation>Donde viven usuarios solo se pudo encontrar {places}, de {asked:count} que se pidieron. Con áreas más pequeñas habría más.</translation>
  </message>
  <message numerus="yes">
   <source>{n} different place</source>
   <comment>{n} different places</comment>
   <extracomment>gis/outputs/candidates.py candidates_table; {n} is len(chosen)</extracomment>
   <translation>
    <numerusform>{n} lugar distinto</numerusform>
    <numerusform>{n} lugares distintos</numerusform>
   </translation>
  </message>
  <message>
   <source>Id</source>
   <extracomment>gis/outputs/candidates.py candidates_table; gis/outputs/results.py problems_table; algorithms/population.py _areas_table</extracomment>
   <translation>Id</translation>
  </message>
  <message>
   <source>Name</source>
   <extracomment>gis/outputs/candidates.py candidates_table; gis/outputs/options.py options_table; gis/outputs/paper/backdrop.py towns_table</extracomment>
   <translation>Nombre</translation>
  </message>
  <message>
   <source>Clients to whom it is the nearest, in a straight line</source>
   <extracomment>gis/outputs/candidates.py candidates_table</extracomment>
   <translation>Usuarios para los que es el más cercano, en línea recta</translation>
  </message>
  <message>
   <source>Suggested {sites}. They are places on a map: check that land or a building is available before you rely on one.</source>
   <extracomment>gis/outputs/candidates.py candidates_table; {sites} is say('{n} site', '{n} sites', n=len(chosen))</extracomment>
   <translation>Sugerencia: {sites}. Son lugares en un mapa: compruebe que hay terreno o un edificio disponible antes de contar con alguno.</translation>
  </message>
  <message>
   <source>Suggested sites</source>
   <extracomment>gis/outputs/candidates.py candidates_table; algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Centros sugeridos</translation>
  </message>
  <message>
   <source>Layer "{layer}" (AVOID) rules out no place. Check its CRS and filter.</source>
   <extracomment>gis/outputs/candidates.py _avoided; {layer} is layer.name</extracomment>
   <translation>La capa «{layer}» (AVOID) no descarta ningún lugar. Revise su SRC y su filtro.</translation>
  </message>
  <message>
   <source>area</source>
   <extracomment>gis/outputs/candidates.py _with_a_say</extracomment>
   <translation>área</translation>
  </message>
  <message>
   <source>usable road of layer "{layer}"</source>
   <extracomment>gis/outputs/candidates.py _with_a_say; {layer} is spec.roads.name</extracomment>
   <translation>vía utilizable de la capa «{layer}»</translation>
  </message>
  <message>
   <source>{spot} outside layer "{layer}"</source>
   <extracomment>gis/outputs/candidates.py _with_a_say; {layer} is spec.avoid.name</extracomment>
   <translation>{spot} fuera de la capa «{layer}»</translation>
  </message>
  <message>
   <source>No site can be suggested: no {spot} lies within {km} km of any client. Check that the layers cover the same region, and their CRS.</source>
   <extracomment>gis/outputs/candidates.py _with_a_say; {km} is FARTHEST_M / 1000</extracomment>
   <translation>No se puede sugerir ningún centro: no hay ni una sola {spot} a {km} km o menos de un usuario. Compruebe que las capas abarcan la misma región, y su SRC.</translation>
  </message>
  <message>
   <source>More than {km} km from any {spot}</source>
   <extracomment>gis/outputs/candidates.py _with_a_say; {km} is FARTHEST_M / 1000</extracomment>
   <translation>A más de {km} km de cualquier {spot}</translation>
  </message>
  <message>
   <source>{where}, and so without a site suggested among them: {areas}.</source>
   <extracomment>gis/outputs/candidates.py _with_a_say; {where} is reason; {areas} is as_notice(tally(areas, far, 'area'))</extracomment>
   <translation>{where}, y por tanto sin ningún centro sugerido: {areas}.</translation>
  </message>
  <message>
   <source>Leave out the roads (NETWORK) to have sites off the road too.</source>
   <extracomment>gis/outputs/candidates.py _with_a_say</extracomment>
   <translation>Omita las vías (NETWORK) para tener también centros fuera de ellas.</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/catchments.py</name>
  <message>
   <source>Catchment ({unit})</source>
   <extracomment>gis/outputs/catchments.py catchments_table; {unit} is study.costs.unit</extracomment>
   <translation>Radio de captación ({unit})</translation>
  </message>
  <message>
   <source>Catchments</source>
   <extracomment>gis/outputs/catchments.py catchments_table; gis/outputs/paper/atlas.py MapMaker._reach; algorithms/plan_tool.py _outputs</extracomment>
   <translation>Áreas de captación</translation>
  </message>
  <message>
   <source>The catchments are drawn from the areas alone. {why}</source>
   <extracomment>gis/outputs/catchments.py _outlined; {why} is error.notice</extracomment>
   <translation>Las áreas de captación se trazan solo a partir de las áreas. {why}</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/options.py</name>
  <message>
   <source>Option (0 = today)</source>
   <extracomment>gis/outputs/options.py options_table</extracomment>
   <translation>Opción (0 = hoy)</translation>
  </message>
  <message>
   <source>The safest plan (1 = yes)</source>
   <extracomment>gis/outputs/options.py options_table</extracomment>
   <translation>El plan más seguro (1 = sí)</translation>
  </message>
  <message>
   <source>Objective</source>
   <extracomment>gis/outputs/options.py options_table; algorithms/plan_tool.py PlanTool.value_outputs</extracomment>
   <translation>Valor objetivo</translation>
  </message>
  <message>
   <source>Regret: how far behind the best plan for this future</source>
   <extracomment>gis/outputs/options.py options_table</extracomment>
   <translation>Desventaja ante el mejor plan de este futuro</translation>
  </message>
  <message>
   <source>Clients without a route or a known trip</source>
   <extracomment>gis/outputs/options.py options_table</extracomment>
   <translation>Usuarios sin ruta o sin viaje conocido</translation>
  </message>
  <message>
   <source>Cost of the new sites and machines</source>
   <extracomment>gis/outputs/options.py options_table; gis/outputs/tradeoff_tables.py _last_columns; algorithms/plan_tool.py PlanTool.value_outputs</extracomment>
   <translation>Costo de los centros y equipos nuevos</translation>
  </message>
  <message>
   <source>Rules that it breaks</source>
   <extracomment>gis/outputs/options.py options_table</extracomment>
   <translation>Reglas que incumple</translation>
  </message>
  <message>
   <source>Options in each future</source>
   <extracomment>gis/outputs/options.py options_table; algorithms/options.py OptionsTool.definitions</extracomment>
   <translation>Opciones en cada futuro</translation>
  </message>
  <message>
   <source>Option</source>
   <extracomment>gis/outputs/options.py sites_table</extracomment>
   <translation>Opción</translation>
  </message>
  <message>
   <source>Sites of each option</source>
   <extracomment>gis/outputs/options.py sites_table; algorithms/options.py OptionsTool.definitions</extracomment>
   <translation>Centros de cada opción</translation>
  </message>
  <message>
   <source>Every option and future</source>
   <extracomment>gis/outputs/options.py OptionsReport._data_sheets</extracomment>
   <translation>Cada opción y futuro</translation>
  </message>
  <message>
   <source>The areas are from "{areas}", and the sites from "{sites}".</source>
   <extracomment>gis/outputs/options.py OptionsReport._compose; {areas} is study.areas.layer; {sites} is study.sites.layer</extracomment>
   <translation>Las áreas proceden de «{areas}», y los centros, de «{sites}».</translation>
  </message>
  <message>
   <source>Options for clinic sites</source>
   <extracomment>gis/outputs/options.py OptionsReport._compose</extracomment>
   <translation>Opciones de ubicación de centros de salud</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/paper/atlas.py</name>
  <message>
   <source>{map}: today</source>
   <extracomment>gis/outputs/paper/atlas.py MapMaker.atlas; {map} is wanted.title</extracomment>
   <translation>{map}: hoy</translation>
  </message>
  <message>
   <source>{map}: in the plan</source>
   <extracomment>gis/outputs/paper/atlas.py MapMaker.atlas; {map} is wanted.title</extracomment>
   <translation>{map}: en el plan</translation>
  </message>
  <message>
   <source>Data: {credits}</source>
   <extracomment>gis/outputs/paper/atlas.py MapMaker.credit; {credits} is credit</extracomment>
   <translation>Datos: {credits}</translation>
  </message>
  <message>
   <source>Within {reach} of a site</source>
   <extracomment>gis/outputs/paper/atlas.py MapMaker._reach; {reach} is story.catchment(result.outcome)</extracomment>
   <translation>A no más de {reach} de un centro</translation>
  </message>
  <message>
   <source>Sites today</source>
   <extracomment>gis/outputs/paper/atlas.py _sites; gis/outputs/scenario.py site_maps</extracomment>
   <translation>Centros actuales</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/paper/backdrop.py</name>
  <message>
   <source>Roads</source>
   <extracomment>gis/outputs/paper/backdrop.py roads_table; gis/outputs/styles/marks.py style_roads; algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Vías</translation>
  </message>
  <message>
   <source>Towns</source>
   <extracomment>gis/outputs/paper/backdrop.py towns_table</extracomment>
   <translation>Localidades</translation>
  </message>
  <message>
   <source>© OpenStreetMap contributors</source>
   <extracomment>gis/outputs/paper/backdrop.py credits_of</extracomment>
   <translation>© colaboradores de OpenStreetMap</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/paper/drawing.py</name>
  <message>
   <source>{length} km</source>
   <extracomment>gis/outputs/paper/drawing.py _scale_bar; {length} is length_m / 1000</extracomment>
   <translation>{length} km</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/paper/layout.py</name>
  <message>
   <source>The board paper could not be printed. Check the free disk space and memory.</source>
   <extracomment>gis/outputs/paper/layout.py pdf</extracomment>
   <translation>No se pudo imprimir el informe ejecutivo. Revise el espacio libre en disco y la memoria.</translation>
  </message>
  <message>
   <source>Page {page} of {pages}</source>
   <extracomment>gis/outputs/paper/layout.py _Writer.footers; {page} is '[% @layout_page %]'; {pages} is '[% @layout_numpages %]'</extracomment>
   <translation>Página {page} de {pages}</translation>
  </message>
  <message>
   <source>These are the first {some} of {all:count} rows. The workbook has them all.</source>
   <extracomment>gis/outputs/paper/layout.py _shortened; {some} is MOST_ROWS; {all} is len(grid.rows)</extracomment>
   <translation>Estas son las primeras {some} de {all:count} filas. El libro de cálculo las tiene todas.</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/report.py</name>
  <message>
   <source>Made with CareSites {own} in QGIS {qgis}.</source>
   <extracomment>gis/outputs/report.py Report._content; {own} is metadata.get('general', 'version'); {qgis} is Qgis.version()</extracomment>
   <translation>Hecho con CareSites {own} en QGIS {qgis}.</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/results.py</name>
  <message>
   <source>Mobile stop (1 = yes)</source>
   <extracomment>gis/outputs/results.py sites_table</extracomment>
   <translation>Parada móvil (1 = sí)</translation>
  </message>
  <message>
   <source>Sites</source>
   <extracomment>gis/outputs/results.py sites_table; gis/outputs/scenario.py site_maps; algorithms/plan_tool.py _outputs</extracomment>
   <translation>Centros</translation>
  </message>
  <message>
   <source>Chosen sites</source>
   <extracomment>gis/outputs/results.py sites_table; algorithms/plan_tool.py _outputs; ui/demo.py</extracomment>
   <translation>Centros elegidos</translation>
  </message>
  <message>
   <source>Closed sites</source>
   <extracomment>gis/outputs/results.py closed_table; algorithms/plan_tool.py _outputs; ui/demo.py</extracomment>
   <translation>Centros cerrados</translation>
  </message>
  <message>
   <source>Area id</source>
   <extracomment>gis/outputs/results.py areas_table; gis/outputs/results.py _area_shapes; gis/outputs/results.py flows_table</extracomment>
   <translation>Id del área</translation>
  </message>
  <message>
   <source>Has a site in reach (1 = yes)</source>
   <extracomment>gis/outputs/results.py areas_table</extracomment>
   <translation>Tiene un centro al alcance (1 = sí)</translation>
  </message>
  <message>
   <source>Nearest open site</source>
   <extracomment>gis/outputs/results.py areas_table</extracomment>
   <translation>Centro abierto más cercano</translation>
  </message>
  <message>
   <source>Travel to the nearest site ({unit})</source>
   <extracomment>gis/outputs/results.py areas_table; {unit} is study.costs.unit</extracomment>
   <translation>Viaje al centro más cercano ({unit})</translation>
  </message>
  <message>
   <source>Has a site in reach today (1 = yes)</source>
   <extracomment>gis/outputs/results.py areas_table</extracomment>
   <translation>Tiene hoy un centro al alcance (1 = sí)</translation>
  </message>
  <message>
   <source>Trip to the nearest open site, however far ({unit})</source>
   <extracomment>gis/outputs/results.py areas_table</extracomment>
   <translation>Viaje al centro abierto más cercano, por lejos que esté ({unit})</translation>
  </message>
  <message>
   <source>Trip to the nearest site today ({unit})</source>
   <extracomment>gis/outputs/results.py areas_table</extracomment>
   <translation>Viaje al centro más cercano hoy ({unit})</translation>
  </message>
  <message>
   <source>Change in the trip to the nearest site ({unit})</source>
   <extracomment>gis/outputs/results.py areas_table</extracomment>
   <translation>Cambio en el viaje al centro más cercano ({unit})</translation>
  </message>
  <message>
   <source>Share who go by {mode} (0 to 1)</source>
   <extracomment>gis/outputs/results.py _second_columns</extracomment>
   <translation>Proporción que viaja en {mode} (0 a 1)</translation>
  </message>
  <message>
   <source>Has a site in reach by {mode} (1 = yes)</source>
   <extracomment>gis/outputs/results.py _second_columns</extracomment>
   <translation>Tiene un centro al alcance en {mode} (1 = sí)</translation>
  </message>
  <message>
   <source>Trip by {mode} ({unit})</source>
   <extracomment>gis/outputs/results.py _second_columns</extracomment>
   <translation>Viaje en {mode} ({unit})</translation>
  </message>
  <message>
   <source>Trip by {mode} today ({unit})</source>
   <extracomment>gis/outputs/results.py _second_columns</extracomment>
   <translation>Viaje en {mode} hoy ({unit})</translation>
  </message>
  <message>
   <source>Change in the trip by {mode} ({unit})</source>
   <extracomment>gis/outputs/results.py _second_columns</extracomment>
   <translation>Cambio en el viaje en {mode} ({unit})</translation>
  </message>
  <message>
   <source>Change from today</source>
   <extracomment>gis/outputs/results.py change_table; gis/outputs/results.py _site_columns</extracomment>
   <translation>Cambio respecto a hoy</translation>
  </message>
  <message>
   <source>Trips today</source>
   <extracomment>gis/outputs/results.py trips_table</extracomment>
   <translation>Viajes hoy</translation>
  </message>
  <message>
   <source>Trips</source>
   <extracomment>gis/outputs/results.py trips_table</extracomment>
   <translation>Viajes</translation>
  </message>
  <message>
   <source>Trip today ({unit})</source>
   <extracomment>gis/outputs/results.py trip_change_table</extracomment>
   <translation>Viaje hoy ({unit})</translation>
  </message>
  <message>
   <source>Change in the trip ({unit})</source>
   <extracomment>gis/outputs/results.py trip_change_table</extracomment>
   <translation>Cambio en el viaje ({unit})</translation>
  </message>
  <message>
   <source>{missing}, today or in the plan</source>
   <extracomment>gis/outputs/results.py trip_change_table</extracomment>
   <translation>{missing}, hoy o en el plan</translation>
  </message>
  <message>
   <source>Change in trips</source>
   <extracomment>gis/outputs/results.py trip_change_table</extracomment>
   <translation>Cambio en los viajes</translation>
  </message>
  <message>
   <source>No route</source>
   <extracomment>gis/outputs/results.py _missing</extracomment>
   <translation>Sin ruta</translation>
  </message>
  <message>
   <source>Trip not known</source>
   <extracomment>gis/outputs/results.py _missing</extracomment>
   <translation>Viaje desconocido</translation>
  </message>
  <message>
   <source>{map}, by {mode}</source>
   <extracomment>gis/outputs/results.py _area_shapes; {map} is title</extracomment>
   <translation>{map}, en {mode}</translation>
  </message>
  <message>
   <source>Site id</source>
   <extracomment>gis/outputs/results.py flows_table; gis/outputs/results.py site_identity; algorithms/calibrate.py _visits_table</extracomment>
   <translation>Id del centro</translation>
  </message>
  <message>
   <source>Expected clients</source>
   <extracomment>gis/outputs/results.py flows_table</extracomment>
   <translation>Usuarios previstos</translation>
  </message>
  <message>
   <source>Share of the area's clients (0 to 1)</source>
   <extracomment>gis/outputs/results.py flows_table</extracomment>
   <translation>Proporción de los usuarios del área (0 a 1)</translation>
  </message>
  <message>
   <source>Travel ({unit})</source>
   <extracomment>gis/outputs/results.py flows_table; {unit} is study.costs.unit</extracomment>
   <translation>Viaje ({unit})</translation>
  </message>
  <message>
   <source>The area's largest flow (1 = yes)</source>
   <extracomment>gis/outputs/results.py flows_table</extracomment>
   <translation>Mayor flujo del área (1 = sí)</translation>
  </message>
  <message>
   <source>Way of travelling</source>
   <extracomment>gis/outputs/results.py flows_table</extracomment>
   <translation>Medio de transporte</translation>
  </message>
  <message>
   <source>Client flows</source>
   <extracomment>gis/outputs/results.py flows_table; algorithms/plan_tool.py _outputs</extracomment>
   <translation>Flujos de usuarios</translation>
  </message>
  <message>
   <source>Kind of problem</source>
   <extracomment>gis/outputs/results.py problems_table</extracomment>
   <translation>Tipo de problema</translation>
  </message>
  <message>
   <source>Layer</source>
   <extracomment>gis/outputs/results.py problems_table</extracomment>
   <translation>Capa</translation>
  </message>
  <message>
   <source>Feature id in the layer</source>
   <extracomment>gis/outputs/results.py problems_table</extracomment>
   <translation>Id del objeto en la capa</translation>
  </message>
  <message>
   <source>Reason</source>
   <extracomment>gis/outputs/results.py problems_table</extracomment>
   <translation>Motivo</translation>
  </message>
  <message>
   <source>Clients affected</source>
   <extracomment>gis/outputs/results.py problems_table</extracomment>
   <translation>Usuarios afectados</translation>
  </message>
  <message>
   <source>Needs attention</source>
   <extracomment>gis/outputs/results.py problems_table; gis/outputs/styles/marks.py style_problems; algorithms/plan_tool.py problems_output</extracomment>
   <translation>Requiere atención</translation>
  </message>
  <message>
   <source>Site name</source>
   <extracomment>gis/outputs/results.py site_identity; algorithms/inputs.py site_definitions</extracomment>
   <translation>Nombre del centro</translation>
  </message>
  <message>
   <source>Order of opening</source>
   <extracomment>gis/outputs/results.py _order_columns</extracomment>
   <translation>Orden de apertura</translation>
  </message>
  <message>
   <source>Mean trip once it is open ({unit})</source>
   <extracomment>gis/outputs/results.py _order_columns</extracomment>
   <translation>Viaje medio una vez abierto ({unit})</translation>
  </message>
  <message>
   <source>Coverage once it is open (0 to 1)</source>
   <extracomment>gis/outputs/results.py _order_columns</extracomment>
   <translation>Cobertura una vez abierto (0 a 1)</translation>
  </message>
  <message>
   <source>Expected workload (clients)</source>
   <extracomment>gis/outputs/results.py _site_columns; gis/outputs/tradeoff_tables.py plan_sites_table</extracomment>
   <translation>Carga prevista (usuarios)</translation>
  </message>
  <message>
   <source>Clients in reach</source>
   <extracomment>gis/outputs/results.py _site_columns</extracomment>
   <translation>Usuarios al alcance</translation>
  </message>
  <message>
   <source>Remote (1 = yes)</source>
   <extracomment>gis/outputs/results.py _site_columns</extracomment>
   <translation>Remoto (1 = sí)</translation>
  </message>
  <message>
   <source>Meets the minimum workload (1 = yes)</source>
   <extracomment>gis/outputs/results.py _site_columns</extracomment>
   <translation>Alcanza la carga mínima (1 = sí)</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/sample.py</name>
  <message>
   <source>Area code</source>
   <extracomment>gis/outputs/sample.py Sample.demand</extracomment>
   <translation>Código del área</translation>
  </message>
  <message>
   <source>Nearest town</source>
   <extracomment>gis/outputs/sample.py Sample.demand</extracomment>
   <translation>Localidad más cercana</translation>
  </message>
  <message>
   <source>District</source>
   <extracomment>gis/outputs/sample.py Sample.demand</extracomment>
   <translation>Distrito</translation>
  </message>
  <message>
   <source>Site code</source>
   <extracomment>gis/outputs/sample.py Sample.sites</extracomment>
   <translation>Código del centro</translation>
  </message>
  <message>
   <source>Road class</source>
   <extracomment>gis/outputs/sample.py Sample.network</extracomment>
   <translation>Clase de vía</translation>
  </message>
  <message>
   <source>Speed (km/h)</source>
   <extracomment>gis/outputs/sample.py Sample.network</extracomment>
   <translation>Velocidad (km/h)</translation>
  </message>
  <message>
   <source>One way</source>
   <extracomment>gis/outputs/sample.py Sample.network</extracomment>
   <translation>Sentido único</translation>
  </message>
  <message>
   <source>Generated roads</source>
   <extracomment>gis/outputs/sample.py Sample.network; algorithms/sample.py SampleTool.definitions; ui/demo.py</extracomment>
   <translation>Vías generadas</translation>
  </message>
  <message>
   <source>Source</source>
   <extracomment>gis/outputs/sample.py Sample._origin</extracomment>
   <translation>Fuente</translation>
  </message>
  <message>
   <source>generated, seed {seed:d}</source>
   <extracomment>gis/outputs/sample.py Sample._origin; {seed} is self._region.seed</extracomment>
   <translation>generado, semilla {seed:d}</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/scenario.py</name>
  <message>
   <source>Workload today (clients)</source>
   <extracomment>gis/outputs/scenario.py site_maps</extracomment>
   <translation>Carga hoy (usuarios)</translation>
  </message>
  <message>
   <source>Remote today (1 = yes)</source>
   <extracomment>gis/outputs/scenario.py site_maps</extracomment>
   <translation>Remoto hoy (1 = sí)</translation>
  </message>
  <message>
   <source>Meets the minimum workload today (1 = yes)</source>
   <extracomment>gis/outputs/scenario.py site_maps</extracomment>
   <translation>Alcanza hoy la carga mínima (1 = sí)</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/styles/areas.py</name>
  <message>
   <source>Out of reach</source>
   <extracomment>gis/outputs/styles/areas.py style_access</extracomment>
   <translation>Fuera de alcance</translation>
  </message>
  <message>
   <source>No change</source>
   <extracomment>gis/outputs/styles/areas.py style_trip_change</extracomment>
   <translation>Sin cambio</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/styles/catchments.py</name>
  <message>
   <source>Within {reach} of an open site</source>
   <extracomment>gis/outputs/styles/catchments.py style_catchments</extracomment>
   <translation>A no más de {reach} de un centro abierto</translation>
  </message>
  <message>
   <source>Within {reach} of a site kept open</source>
   <extracomment>gis/outputs/styles/catchments.py style_catchments</extracomment>
   <translation>A no más de {reach} de un centro que se mantiene</translation>
  </message>
  <message>
   <source>Within {reach} of a new site</source>
   <extracomment>gis/outputs/styles/catchments.py style_catchments</extracomment>
   <translation>A no más de {reach} de un centro nuevo</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/styles/marks.py</name>
  <message>
   <source>Smaller flows</source>
   <extracomment>gis/outputs/styles/marks.py style_flows</extracomment>
   <translation>Flujos menores</translation>
  </message>
  <message>
   <source>Each area's largest flow</source>
   <extracomment>gis/outputs/styles/marks.py style_flows</extracomment>
   <translation>Mayor flujo de cada área</translation>
  </message>
  <message>
   <source>Zone boundary</source>
   <extracomment>gis/outputs/styles/marks.py style_zones</extracomment>
   <translation>Límite de zona</translation>
  </message>
  <message>
   <source>Town or village</source>
   <extracomment>gis/outputs/styles/marks.py style_towns</extracomment>
   <translation>Ciudad o pueblo</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/styles/plans.py</name>
  <message>
   <source>Plan {number}: {sites}, {part:percent} covered</source>
   <extracomment>gis/outputs/styles/plans.py style_plan_sites; {number} is entry.number; {sites} is sites(entry.score.facilities); {part} is entry.score.coverage</extracomment>
   <translation>Plan {number}: {sites}, {part:percent} de cobertura</translation>
  </message>
  <message>
   <source>Open today</source>
   <extracomment>gis/outputs/styles/plans.py style_option_sites; gis/outputs/styles/sample.py style_sites; gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Abiertos hoy</translation>
  </message>
  <message>
   <source>In no plan</source>
   <extracomment>gis/outputs/styles/plans.py style_frequency</extracomment>
   <translation>En ningún plan</translation>
  </message>
  <message>
   <source>In under half of the plans</source>
   <extracomment>gis/outputs/styles/plans.py style_frequency</extracomment>
   <translation>En menos de la mitad de los planes</translation>
  </message>
  <message>
   <source>In half or more</source>
   <extracomment>gis/outputs/styles/plans.py style_frequency</extracomment>
   <translation>En la mitad o más</translation>
  </message>
  <message>
   <source>In every plan: a safe bet</source>
   <extracomment>gis/outputs/styles/plans.py style_frequency</extracomment>
   <translation>En todos los planes: apuesta segura</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/styles/prepared.py</name>
  <message>
   <source>{low} clients or more</source>
   <extracomment>gis/outputs/styles/prepared.py style_population</extracomment>
   <translation>{low} usuarios o más</translation>
  </message>
  <message>
   <source>{low} to {high} clients</source>
   <extracomment>gis/outputs/styles/prepared.py style_population</extracomment>
   <translation>De {low} a {high} usuarios</translation>
  </message>
  <message>
   <source>Suggested site</source>
   <extracomment>gis/outputs/styles/prepared.py style_candidates</extracomment>
   <translation>Centro sugerido</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/styles/sample.py</name>
  <message>
   <source>Under 1 client a km²</source>
   <extracomment>gis/outputs/styles/sample.py style_demand</extracomment>
   <translation>Menos de 1 usuario por km²</translation>
  </message>
  <message>
   <source>1 to 5</source>
   <extracomment>gis/outputs/styles/sample.py style_demand</extracomment>
   <translation>De 1 a 5</translation>
  </message>
  <message>
   <source>5 to 25</source>
   <extracomment>gis/outputs/styles/sample.py style_demand</extracomment>
   <translation>De 5 a 25</translation>
  </message>
  <message>
   <source>25 to 100</source>
   <extracomment>gis/outputs/styles/sample.py style_demand</extracomment>
   <translation>De 25 a 100</translation>
  </message>
  <message>
   <source>100 or more</source>
   <extracomment>gis/outputs/styles/sample.py style_demand</extracomment>
   <translation>100 o más</translation>
  </message>
  <message>
   <source>Candidate</source>
   <extracomment>gis/outputs/styles/sample.py style_sites</extracomment>
   <translation>Candidato</translation>
  </message>
  <message>
   <source>Motorway</source>
   <extracomment>gis/outputs/styles/sample.py style_network</extracomment>
   <translation>Autopista</translation>
  </message>
  <message>
   <source>Highway</source>
   <extracomment>gis/outputs/styles/sample.py style_network</extracomment>
   <translation>Carretera</translation>
  </message>
  <message>
   <source>Country road</source>
   <extracomment>gis/outputs/styles/sample.py style_network</extracomment>
   <translation>Camino rural</translation>
  </message>
  <message>
   <source>Street</source>
   <extracomment>gis/outputs/styles/sample.py style_network</extracomment>
   <translation>Calle</translation>
  </message>
  <message>
   <source>Generated by CareSites. The island, its people, names and roads are not real.</source>
   <extracomment>gis/outputs/styles/sample.py _describe</extracomment>
   <translation>Generado por CareSites. La isla, su población, sus nombres y sus vías no son reales.</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/styles/sites.py</name>
  <message>
   <source>Kept open</source>
   <extracomment>gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Se mantiene</translation>
  </message>
  <message>
   <source>Open site</source>
   <extracomment>gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Centro abierto</translation>
  </message>
  <message>
   <source>Newly opened</source>
   <extracomment>gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Nuevo</translation>
  </message>
  <message>
   <source>Chosen site</source>
   <extracomment>gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Centro elegido</translation>
  </message>
  <message>
   <source>New, in order of opening</source>
   <extracomment>gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Nuevo, por orden de apertura</translation>
  </message>
  <message>
   <source>Mobile stop</source>
   <extracomment>gis/outputs/styles/sites.py style_sites; ui/scenarios/wording.py status</extracomment>
   <translation>Parada móvil</translation>
  </message>
  <message>
   <source>Below {minimum}, exempt as remote</source>
   <extracomment>gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Menos de {minimum}, exento por remoto</translation>
  </message>
  <message>
   <source>Below the minimum of {minimum}</source>
   <extracomment>gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Bajo el mínimo de {minimum}</translation>
  </message>
  <message>
   <source>Closed by the plan</source>
   <extracomment>gis/outputs/styles/sites.py style_sites; gis/outputs/styles/sites.py style_closed</extracomment>
   <translation>Cerrado por el plan</translation>
  </message>
  <message>
   <source>Size for workload {workload}</source>
   <extracomment>gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Tamaño para una carga de {workload}</translation>
  </message>
  <message>
   <source>Link from a stop to its base</source>
   <extracomment>gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Enlace de una parada a su base</translation>
  </message>
  <message>
   <source>(closes)</source>
   <extracomment>gis/outputs/styles/sites.py _closing_label</extracomment>
   <translation>(cierra)</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/tradeoff_tables.py</name>
  <message>
   <source>Plan (0 = today)</source>
   <extracomment>gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Plan (0 = hoy)</translation>
  </message>
  <message>
   <source>Solved with α</source>
   <extracomment>gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Resuelto con α</translation>
  </message>
  <message>
   <source>Best from α</source>
   <extracomment>gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>El mejor desde α</translation>
  </message>
  <message>
   <source>Best up to α (empty = no limit)</source>
   <extracomment>gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>El mejor hasta α (vacío = sin límite)</translation>
  </message>
  <message>
   <source>Gap to the bound</source>
   <extracomment>gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Distancia a la cota</translation>
  </message>
  <message>
   <source>On the frontier (1 = yes)</source>
   <extracomment>gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>En la frontera (1 = sí)</translation>
  </message>
  <message>
   <source>On the curve over numbers of sites (1 = yes)</source>
   <extracomment>gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>En la curva por número de centros (1 = sí)</translation>
  </message>
  <message>
   <source>For your settings (1 = yes)</source>
   <extracomment>gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Para sus ajustes (1 = sí)</translation>
  </message>
  <message>
   <source>Fewest sites that match today (1 = yes)</source>
   <extracomment>gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Mínimo de centros que iguala lo actual (1 = sí)</translation>
  </message>
  <message>
   <source>Most sites moved (0 = today)</source>
   <extracomment>gis/outputs/tradeoff_tables.py moves_table</extracomment>
   <translation>Máximo de traslados (0 = hoy)</translation>
  </message>
  <message>
   <source>What each move brings</source>
   <extracomment>gis/outputs/tradeoff_tables.py moves_table; algorithms/tradeoff.py TradeoffTool.definitions; ui/pages/tradeoff.py _curves</extracomment>
   <translation>Qué aporta cada traslado</translation>
  </message>
  <message>
   <source>Clients left out of the mean trip, without a route or a known trip</source>
   <extracomment>gis/outputs/tradeoff_tables.py _last_columns</extracomment>
   <translation>Usuarios fuera del viaje medio, sin ruta o sin viaje conocido</translation>
  </message>
  <message>
   <source>Sites of each plan</source>
   <extracomment>gis/outputs/tradeoff_tables.py plan_sites_table; algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Centros de cada plan</translation>
  </message>
  <message>
   <source>Plans that open it</source>
   <extracomment>gis/outputs/tradeoff_tables.py frequency_table</extracomment>
   <translation>Planes que lo abren</translation>
  </message>
  <message>
   <source>Share of all plans (0 to 1)</source>
   <extracomment>gis/outputs/tradeoff_tables.py frequency_table</extracomment>
   <translation>Proporción de todos los planes (0 a 1)</translation>
  </message>
  <message>
   <source>Share of the frontier's plans (0 to 1)</source>
   <extracomment>gis/outputs/tradeoff_tables.py frequency_table</extracomment>
   <translation>Proporción de los planes de la frontera (0 a 1)</translation>
  </message>
  <message>
   <source>In every plan (1 = yes)</source>
   <extracomment>gis/outputs/tradeoff_tables.py frequency_table</extracomment>
   <translation>En todos los planes (1 = sí)</translation>
  </message>
  <message>
   <source>How often each site is chosen</source>
   <extracomment>gis/outputs/tradeoff_tables.py frequency_table; algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Frecuencia con que se elige cada centro</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/writing/bulk.py</name>
  <message>
   <source>"{table}" could not be written: {error}. Check the free disk space.</source>
   <extracomment>gis/outputs/writing/bulk.py append_to_geopackage; {table} is table.title</extracomment>
   <translation>No se pudo escribir «{table}»: {error}. Revise el espacio libre en disco.</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/writing/files.py</name>
  <message>
   <source>"{file}" was saved without its style, which would also apply to another file of the same name. Give it a name of its own.</source>
   <extracomment>gis/outputs/writing/files.py StagedFiles.add_table; {file} is target.path.name</extracomment>
   <translation>«{file}» se guardó sin su estilo, que se aplicaría también a otro archivo del mismo nombre. Póngale un nombre distinto.</translation>
  </message>
  <message>
   <source>The output could not be written: {error}.</source>
   <extracomment>gis/outputs/writing/files.py staged_files; {error} is error.strerror</extracomment>
   <translation>No se pudo escribir la salida: {error}.</translation>
  </message>
  <message>
   <source>The output "{file}" could not be written: {error}.</source>
   <extracomment>gis/outputs/writing/files.py staged_files; {file} is name; {error} is error.strerror</extracomment>
   <translation>No se pudo escribir la salida «{file}»: {error}.</translation>
  </message>
  <message>
   <source>Close it in QGIS and other programs, or choose another file. Earlier results are unchanged.</source>
   <extracomment>gis/outputs/writing/files.py staged_files</extracomment>
   <translation>Ciérrela en QGIS y en otros programas, o elija otro archivo. Los resultados anteriores no han cambiado.</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/writing/formats.py</name>
  <message>
   <source>{parameter} could not be written to "{path}": {error}. Choose another file, or a GeoPackage, which holds any layer.</source>
   <extracomment>gis/outputs/writing/formats.py write_table; {parameter} is target.output; {path} is target.path; {error} is writer.errorMessage()</extracomment>
   <translation>No se pudo escribir {parameter} en «{path}»: {error}. Elija otro archivo, o un GeoPackage, que admite cualquier capa.</translation>
  </message>
  <message>
   <source>"{file}" holds attributes only. Save as a GeoPackage to keep the shapes.</source>
   <extracomment>gis/outputs/writing/formats.py write_table; {file} is target.path.name</extracomment>
   <translation>«{file}» solo contiene atributos. Guarde como GeoPackage para conservar las geometrías.</translation>
  </message>
  <message numerus="yes">
   <source>{n} value of {fields} in "{file}"</source>
   <comment>{n} values of {fields} in "{file}"</comment>
   <extracomment>gis/outputs/writing/formats.py _TextGuard.report; {n} is sum(self._affected.values()); {fields} is quoted([self._names[i] for i in self._affected]); {file} is target.path.name</extracomment>
   <translation>
    <numerusform>{n} valor de {fields} en «{file}»</numerusform>
    <numerusform>{n} valores de {fields} en «{file}»</numerusform>
   </translation>
  </message>
  <message>
   <source>A shapefile holds {most} bytes of text, which shortened {values}.</source>
   <extracomment>gis/outputs/writing/formats.py _TextGuard.report; {most} is _SHAPEFILE_TEXT_BYTES; {values} is where</extracomment>
   <translation>Un archivo shape admite {most} bytes de texto, lo que acortó {values}.</translation>
  </message>
  <message>
   <source>An apostrophe was put before {values}, so that no spreadsheet runs a formula.</source>
   <extracomment>gis/outputs/writing/formats.py _TextGuard.report; {values} is where</extracomment>
   <translation>Se puso un apóstrofo delante de {values}, para que ninguna hoja de cálculo ejecute una fórmula.</translation>
  </message>
  <message>
   <source>A GeoPackage keeps text as it is.</source>
   <extracomment>gis/outputs/writing/formats.py _TextGuard.report</extracomment>
   <translation>Un GeoPackage conserva el texto tal cual.</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/writing/geopackage.py</name>
  <message>
   <source>The GeoPackage "{path}" could not be updated ({error}). Close it in other programs and stop editing its layers, or choose another file.</source>
   <extracomment>gis/outputs/writing/geopackage.py _unwritable; {error} is gdal.GetLastErrorMsg() or say('it is not a GeoPackage')</extracomment>
   <translation>No se pudo actualizar el GeoPackage «{path}» ({error}). Ciérrelo en otros programas y deje de editar sus capas, o elija otro archivo.</translation>
  </message>
  <message>
   <source>it is not a GeoPackage</source>
   <extracomment>gis/outputs/writing/geopackage.py _unwritable</extracomment>
   <translation>no es un GeoPackage</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/writing/memory.py</name>
  <message>
   <source>"{table}" could not be written: {error}. Check the free disk space, or choose a GeoPackage, which holds any layer.</source>
   <extracomment>gis/outputs/writing/memory.py add_features; {table} is table.title; {error} is last_error()</extracomment>
   <translation>No se pudo escribir «{table}»: {error}. Revise el espacio libre en disco o elija un GeoPackage, que admite cualquier capa.</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/writing/targets.py</name>
  <message>
   <source>{parameter} cannot be written to "{path}". Choose a file in a folder that you can write to.</source>
   <extracomment>gis/outputs/writing/targets.py _check_writable; {parameter} is target.output</extracomment>
   <translation>No se puede escribir {parameter} en «{path}». Elija un archivo en una carpeta en la que pueda escribir.</translation>
  </message>
  <message>
   <source>{parameter} is to be saved as "{file}", but QGIS cannot write layers of that type. Use .gpkg, .shp, .geojson or .csv.</source>
   <extracomment>gis/outputs/writing/targets.py _check_writable; {parameter} is target.output; {file} is path.name</extracomment>
   <translation>{parameter} debe guardarse como «{file}», pero QGIS no puede escribir capas de ese tipo. Use .gpkg, .shp, .geojson o .csv.</translation>
  </message>
  <message>
   <source>{parameter} would overwrite the input layer "{layer}" in "{path}".</source>
   <extracomment>gis/outputs/writing/targets.py _check_spares_inputs; {parameter} is target.output; {layer} is layer.name; {path} is target.path</extracomment>
   <translation>{parameter} sobrescribiría la capa de entrada «{layer}» en «{path}».</translation>
  </message>
  <message>
   <source>Choose another file, or name a new layer inside the GeoPackage.</source>
   <extracomment>gis/outputs/writing/targets.py _check_spares_inputs</extracomment>
   <translation>Elija otro archivo o indique una capa nueva dentro del GeoPackage.</translation>
  </message>
  <message>
   <source>Choose another file.</source>
   <extracomment>gis/outputs/writing/targets.py _check_spares_inputs</extracomment>
   <translation>Elija otro archivo.</translation>
  </message>
  <message>
   <source>{outputs:and} would both be written to "{path}". Give each its own file, or its own layer in a GeoPackage.</source>
   <extracomment>gis/outputs/writing/targets.py _check_distinct; {outputs} is [as_notice(other.output), as_notice(target.output)]; {path} is target.path</extracomment>
   <translation>{outputs:and} se escribirían a la vez en «{path}». Dé a cada salida su propio archivo, o su propia capa en un GeoPackage.</translation>
  </message>
 </context>
 <context>
  <name>gis/pipeline.py</name>
  <message>
   <source>Read {areas} with {clients}, and {sites}.</source>
   <extracomment>gis/pipeline.py load_study; {clients} is notice.clients(people)</extracomment>
   <translation>Datos leídos: {areas} con {clients}, y {sites}.</translation>
  </message>
  <message>
   <source>Read {areas}, and {sites}.</source>
   <extracomment>gis/pipeline.py load_study</extracomment>
   <translation>Datos leídos: {areas} y {sites}.</translation>
  </message>
  <message>
   <source>Working out the travel</source>
   <extracomment>gis/pipeline.py load_study</extracomment>
   <translation>Calculando los viajes</translation>
  </message>
  <message numerus="yes">
   <source>Trips, in {unit}: {method}; {n} pair.</source>
   <comment>Trips, in {unit}: {method}; {n} pairs.</comment>
   <extracomment>gis/pipeline.py load_study; {unit} is costs.unit; {method} is costs.method; {n} is len(costs.area_site)</extracomment>
   <translation>
    <numerusform>Viajes, en {unit}: {method}; {n} par.</numerusform>
    <numerusform>Viajes, en {unit}: {method}; {n} pares.</numerusform>
   </translation>
  </message>
  <message>
   <source>Working out the plan</source>
   <extracomment>gis/pipeline.py run_model</extracomment>
   <translation>Calculando el plan</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/areas_and_sites.py</name>
  <message>
   <source>Use points where the people live, or split the area and share out its clients.</source>
   <extracomment>gis/reading/areas_and_sites.py read_areas</extracomment>
   <translation>Use puntos donde vive la gente, o divida el área y reparta sus usuarios.</translation>
  </message>
  <message>
   <source>Layer "{layer}": the clients of nested areas were taken off the areas that hold them. That counts {clients} fewer.</source>
   <extracomment>gis/reading/areas_and_sites.py with_clients; {layer} is places.layer; {clients} is notices.clients(places.clients.sum() - own.sum())</extracomment>
   <translation>Capa «{layer}»: los usuarios de las áreas anidadas se restaron de las áreas que las contienen. El total baja en {clients}.</translation>
  </message>
  <message>
   <source>If the rows are parts of one area, each with all its clients, choose "Count their people once" for the repeated areas (REPEATED_AREAS).</source>
   <extracomment>gis/reading/areas_and_sites.py _identified</extracomment>
   <translation>Si las filas son partes de una misma área, cada una con todos sus usuarios, elija «Contar su población una vez» para las áreas repetidas (REPEATED_AREAS).</translation>
  </message>
  <message>
   <source>If the parts are sites of their own, split them with Multipart to Singleparts.</source>
   <extracomment>gis/reading/areas_and_sites.py _report_positions</extracomment>
   <translation>Si las partes son centros distintos, sepárelas con «Multiparte a monoparte».</translation>
  </message>
  <message>
   <source>Unnamed site {id}</source>
   <extracomment>gis/reading/areas_and_sites.py _shown; {id} is own</extracomment>
   <translation>Centro sin nombre {id}</translation>
  </message>
  <message>
   <source>Both required (REQUIRED) and ruled out (EXCLUDED): {sites}, {names}. Change one of the two expressions.</source>
   <extracomment>gis/reading/areas_and_sites.py _refuse_contradiction; {sites} is notices.sites(both.sum()); {names} is quoted([names[row] for row in np.flatnonzero(both)])</extracomment>
   <translation>A la vez entre los obligatorios (REQUIRED) y los descartados (EXCLUDED): {sites}, {names}. Cambie una de las dos expresiones.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/boundary.py</name>
  <message>
   <source>Layer "{layer}" has no polygons. Choose another boundary (BOUNDARY).</source>
   <extracomment>gis/reading/boundary.py read_zones; {layer} is layer.name</extracomment>
   <translation>La capa «{layer}» no tiene polígonos. Elija otro límite (BOUNDARY).</translation>
  </message>
  <message>
   <source>Layer "{layer}" has zones that overlap smaller ones ({zones}). The ground that they share goes to the smaller, but a census count may include its people again. Filter the layer to one level.</source>
   <extracomment>gis/reading/boundary.py _apart; {zones} is quoted(overlapping, 3)</extracomment>
   <translation>La capa «{layer}» tiene zonas que se superponen a otras menores ({zones}). El terreno compartido se asigna a la menor, pero una cifra del censo puede volver a incluir a su población. Filtre la capa a un solo nivel.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/double_counting.py</name>
  <message>
   <source>Layer "{layer}": rows with the {what} and the clients of another were joined to it, {rows} in all: {clients} fewer.</source>
   <extracomment>gis/reading/double_counting.py counted_once; {layer} is layer.places.layer; {rows} is repeats.sum(); {clients} is notices.clients(layer.places.clients[repeats].sum())</extracomment>
   <translation>Capa «{layer}»: las filas que coinciden con otra en {what} y usuarios se unieron a ella, {rows} en total: {clients} menos.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/expressions.py</name>
  <message>
   <source>The expression for {parameter}, {text},</source>
   <extracomment>gis/reading/expressions.py matching; {text} is text.strip()[:200]</extracomment>
   <translation>La expresión de {parameter}, {text},</translation>
  </message>
  <message>
   <source>{expression} fails for "{id}" of layer "{layer}": {reason}. Correct it.</source>
   <extracomment>gis/reading/expressions.py matching; {reason} is expression.evalErrorString()</extracomment>
   <translation>{expression} falla con «{id}» de la capa «{layer}»: {reason}. Corríjala.</translation>
  </message>
  <message>
   <source>{expression} gives "{value}" for "{id}" of layer "{layer}", which is neither true nor false. Make it a comparison, such as "status" = 'open'.</source>
   <extracomment>gis/reading/expressions.py matching</extracomment>
   <translation>{expression} da «{value}» para «{id}» de la capa «{layer}», que no es verdadero ni falso. Conviértala en una comparación, como "status" = 'open'.</translation>
  </message>
  <message>
   <source>{expression} cannot be read: {reason}. Correct it.</source>
   <extracomment>gis/reading/expressions.py parsed; {expression} is subject</extracomment>
   <translation>{expression} no se puede leer: {reason}. Corríjala.</translation>
  </message>
  <message>
   <source>{expression} names the field "{field}", which layer "{layer}" does not have. Its fields are {fields}. A text value goes in single quotes: '{field}'.</source>
   <extracomment>gis/reading/expressions.py parsed; {expression} is subject; {field} is name; {fields} is quoted(rows.fields.names(), 12)</extracomment>
   <translation>{expression} menciona el campo «{field}», que la capa «{layer}» no tiene. Sus campos son {fields}. Un valor de texto va entre comillas simples: '{field}'.</translation>
  </message>
  <message>
   <source>{expression} matches no site of layer "{layer}".</source>
   <extracomment>gis/reading/expressions.py _report_misses; {expression} is subject</extracomment>
   <translation>{expression} no selecciona ningún centro de la capa «{layer}».</translation>
  </message>
  <message>
   <source>Its field holds {values}.</source>
   <extracomment>gis/reading/expressions.py _report_misses; {values} is quoted(held)</extracomment>
   <translation>Su campo contiene {values}.</translation>
  </message>
  <message>
   <source>Check the spelling and the capitals.</source>
   <extracomment>gis/reading/expressions.py _report_misses</extracomment>
   <translation>Revise la ortografía y las mayúsculas.</translation>
  </message>
  <message>
   <source>{expression} misses {sites} of layer "{layer}" whose value differs from a matching one only in spelling: {values}. If they belong, correct their values.</source>
   <extracomment>gis/reading/expressions.py _report_misses; {expression} is subject; {sites} is sites(len(near)); {values} is quoted(list(dict.fromkeys(near)))</extracomment>
   <translation>{expression} deja fuera {sites} de la capa «{layer}» cuyo valor solo difiere en la escritura de uno que sí selecciona: {values}. Si deben incluirse, corrija sus valores.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/formula.py</name>
  <message>
   <source>The formula for the clients (CLIENTS_FORMULA), {text},</source>
   <extracomment>gis/reading/formula.py clients_by_formula; {text} is text.strip()[:200]</extracomment>
   <translation>La fórmula de los usuarios (CLIENTS_FORMULA), {text},</translation>
  </message>
  <message>
   <source>{formula} gives zero or nothing for every area of layer "{layer}". Correct it.</source>
   <extracomment>gis/reading/formula.py clients_by_formula</extracomment>
   <translation>{formula} da cero o nada en todas las áreas de la capa «{layer}». Corríjala.</translation>
  </message>
  <message>
   <source>{formula} meets a blank or suppressed value in {areas} of layer "{layer}" (the first is {row}), which counts as zero. Fill in estimates, or give the formula one with coalesce().</source>
   <extracomment>gis/reading/formula.py clients_by_formula; {areas} is counted(len(blanks), 'area'); {row} is layer.sheet.row_name(blanks[0])</extracomment>
   <translation>{formula} encuentra un valor en blanco o suprimido en {areas} de la capa «{layer}» (primer caso: {row}), que cuenta como cero. Añada estimaciones, o dé una a la fórmula con coalesce().</translation>
  </message>
  <message>
   <source>A blank or suppressed value in the formula, counted as zero</source>
   <extracomment>gis/reading/formula.py clients_by_formula</extracomment>
   <translation>Un valor en blanco o suprimido en la fórmula, contado como cero</translation>
  </message>
  <message>
   <source>The share who travel the second way (SECOND_SHARE), {text},</source>
   <extracomment>gis/reading/formula.py shares_by_formula; {text} is text.strip()[:200]</extracomment>
   <translation>La proporción que usa el segundo medio (SECOND_SHARE), {text},</translation>
  </message>
  <message>
   <source>{formula} gives {value} for area "{id}" of layer "{layer}". It must lie from 0 to 1, so divide a percentage by 100, or a count by all the area's people.</source>
   <extracomment>gis/reading/formula.py shares_by_formula; {value} is shares[row]; {id} is areas.ids[row]</extracomment>
   <translation>{formula} da {value} para el área «{id}» de la capa «{layer}». Debe estar entre 0 y 1: divida un porcentaje entre 100, o una cifra entre toda la población del área.</translation>
  </message>
  <message>
   <source>{formula} gives nothing for {areas} of layer "{layer}", where everybody is taken to travel the first way. Fill in estimates, or give the formula one with coalesce().</source>
   <extracomment>gis/reading/formula.py shares_by_formula; {areas} is counted(len(blanks), 'area')</extracomment>
   <translation>{formula} no da nada para {areas} de la capa «{layer}», donde se supone que todos usan el primer medio. Añada estimaciones, o dé una a la fórmula con coalesce().</translation>
  </message>
  <message>
   <source>No share who travel the second way, counted as zero</source>
   <extracomment>gis/reading/formula.py shares_by_formula</extracomment>
   <translation>Sin proporción para el segundo medio, contada como cero</translation>
  </message>
  <message>
   <source>{formula} fails for area "{id}" of layer "{layer}": {reason}. Correct it.</source>
   <extracomment>gis/reading/formula.py _evaluator.evaluate; {id} is areas.ids[row]; {reason} is expression.evalErrorString()</extracomment>
   <translation>{formula} falla con el área «{id}» de la capa «{layer}»: {reason}. Corríjala.</translation>
  </message>
  <message>
   <source>{formula} gives "{value}" for area "{id}" of layer "{layer}". It must give a number, and not a negative one.</source>
   <extracomment>gis/reading/formula.py _evaluator.evaluate; {value} is str(value); {id} is areas.ids[row]</extracomment>
   <translation>{formula} da «{value}» para el área «{id}» de la capa «{layer}». Debe dar un número no negativo.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/futures.py</name>
  <message>
   <source>In the future "{name}": {words}</source>
   <extracomment>gis/reading/futures.py with_formulas.read; {name} is future.name; {words} is each</extracomment>
   <translation>En el futuro «{name}»: {words}</translation>
  </message>
  <message>
   <source>Its clients repeat in other areas of layer "{layer}" than those as expected, or the layer has changed. Dissolve the repeated areas, and run again.</source>
   <extracomment>gis/reading/futures.py _clients; {layer} is areas.layer</extracomment>
   <translation>Sus usuarios se repiten en áreas de la capa «{layer}» distintas de las del futuro previsto, o la capa ha cambiado. Disuelva las áreas repetidas y vuelva a ejecutar.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/merging.py</name>
  <message>
   <source>Layer "{layer}" mixes kinds of shape, so the outputs show each as a point.</source>
   <extracomment>gis/reading/merging.py with_one_type; {layer} is places.layer</extracomment>
   <translation>La capa «{layer}» mezcla tipos de geometría, así que las salidas muestran cada una como un punto.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/mosaic.py</name>
  <message>
   <source>Raster "{raster}" cannot be placed beside "{first}". Check the CRS of both.</source>
   <extracomment>gis/reading/mosaic.py Mosaic.__init__; {raster} is band.raster.name; {first} is first.name</extracomment>
   <translation>El ráster «{raster}» no se puede situar junto a «{first}». Revise el SRC de ambos.</translation>
  </message>
  <message>
   <source>Raster "{other}" covers the same ground as "{first}" with other numbers, so it is no further tile (MORE_INPUTS), and was left out there. If it holds another age or sex, give it as a raster to add (ADD_RASTERS).</source>
   <extracomment>gis/reading/mosaic.py Mosaic.report</extracomment>
   <translation>El ráster «{other}» cubre el mismo terreno que «{first}» con otras cifras, así que no es otra tesela (MORE_INPUTS) y allí se omitió. Si contiene otra edad u otro sexo, indíquelo como ráster que sumar (ADD_RASTERS).</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/people_bands.py</name>
  <message>
   <source>Raster "{raster}": its bands of age and sex were added up ({bands}).</source>
   <extracomment>gis/reading/people_bands.py people_bands; {raster} is raster.name; {bands} is quoted(list(names.values()))</extracomment>
   <translation>Ráster «{raster}»: se sumaron sus bandas de edad y sexo ({bands}).</translation>
  </message>
  <message>
   <source>Raster "{raster}" has {count} bands ({bands}), and only the first was read. If they are years, choose one (BAND). If they are ages or sexes, choose those that add up to the clients (BANDS).</source>
   <extracomment>gis/reading/people_bands.py people_bands; {raster} is raster.name; {count} is len(names); {bands} is quoted([name or str(number) for number, name in names.items()])</extracomment>
   <translation>El ráster «{raster}» tiene {count} bandas ({bands}), y solo se leyó la primera. Si son años, elija una (BAND). Si son edades o sexos, elija las que suman los usuarios (BANDS).</translation>
  </message>
  <message>
   <source>Add up all the bands</source>
   <extracomment>gis/reading/people_bands.py people_bands</extracomment>
   <translation>Sumar todas las bandas</translation>
  </message>
  <message>
   <source>Keep to the first band</source>
   <extracomment>gis/reading/people_bands.py people_bands</extracomment>
   <translation>Usar solo la primera banda</translation>
  </message>
  <message numerus="yes">
   <source>Raster "{raster}" has {n} cell below zero, down to {lowest:g}. It was taken to mean no data, and holds nobody.</source>
   <comment>Raster "{raster}" has {n} cells below zero, down to {lowest:g}. They were taken to mean no data, and hold nobody.</comment>
   <extracomment>gis/reading/people_bands.py PeopleBand.report; {raster} is name; {n} is tally.negative_cells; {lowest} is tally.lowest</extracomment>
   <translation>
    <numerusform>El ráster «{raster}» tiene {n} celda por debajo de cero, hasta {lowest:g}. Se tomó como sin datos y sin población.</numerusform>
    <numerusform>El ráster «{raster}» tiene {n} celdas por debajo de cero, hasta {lowest:g}. Se tomaron como sin datos y sin población.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Raster "{raster}" has {n} cell of {value:.12g}, too many people to be true. It was taken as a code for no data, and holds nobody. To count it, enter "none" as the codes for no value (NO_DATA).</source>
   <comment>Raster "{raster}" has {n} cells of {value:.12g}, too many people to be true. They were taken as a code for no data, and hold nobody. To count them, enter "none" as the codes for no value (NO_DATA).</comment>
   <extracomment>gis/reading/people_bands.py PeopleBand.report; {raster} is name; {n} is cells</extracomment>
   <translation>
    <numerusform>El ráster «{raster}» tiene {n} celda con {value:.12g}, demasiadas personas para ser cierto. Ese valor se tomó como código de sin datos, sin población. Para contarlo, escriba "none" en los códigos de sin dato (NO_DATA).</numerusform>
    <numerusform>El ráster «{raster}» tiene {n} celdas con {value:.12g}, demasiadas personas para ser cierto. Ese valor se tomó como código de sin datos, sin población. Para contarlo, escriba "none" en los códigos de sin dato (NO_DATA).</numerusform>
   </translation>
  </message>
  <message>
   <source>Count every cell</source>
   <extracomment>gis/reading/people_bands.py PeopleBand.report</extracomment>
   <translation>Contar todas las celdas</translation>
  </message>
  <message numerus="yes">
   <source>Raster "{raster}" has {n} cell of exactly {value:.12g}, its highest value, which was counted as people. If that means no data, enter it as a code for no value (NO_DATA).</source>
   <comment>Raster "{raster}" has {n} cells of exactly {value:.12g}, its highest value, which were counted as people. If that means no data, enter it as a code for no value (NO_DATA).</comment>
   <extracomment>gis/reading/people_bands.py PeopleBand.report; {raster} is name; {n} is tally.cells_at_highest; {value} is tally.highest</extracomment>
   <translation>
    <numerusform>El ráster «{raster}» tiene {n} celda con exactamente {value:.12g}, su valor más alto, que se contó como personas. Si significa sin datos, indíquelo como código de sin dato (NO_DATA).</numerusform>
    <numerusform>El ráster «{raster}» tiene {n} celdas con exactamente {value:.12g}, su valor más alto, que se contó como personas. Si significa sin datos, indíquelo como código de sin dato (NO_DATA).</numerusform>
   </translation>
  </message>
  <message>
   <source>Take it as no data</source>
   <extracomment>gis/reading/people_bands.py PeopleBand.report</extracomment>
   <translation>Tomarlo como sin datos</translation>
  </message>
  <message>
   <source>Raster "{raster}" states its own unit ({unit}), and was read in that, whatever the setting for densities says (DENSITY).</source>
   <extracomment>gis/reading/people_bands.py PeopleBand._report_unit; {unit} is self._unit.symbol</extracomment>
   <translation>El ráster «{raster}» declara su propia unidad ({unit}) y se leyó en ella, diga lo que diga el ajuste de densidad (DENSITY).</translation>
  </message>
  <message>
   <source>Turn that setting off</source>
   <extracomment>gis/reading/people_bands.py PeopleBand._report_unit</extracomment>
   <translation>Desactivar ese ajuste</translation>
  </message>
  <message>
   <source>The name of raster "{raster}" says that it counts the people in each cell. Read as a density, it holds only {people}. Turn off "The values are people per km²" (DENSITY).</source>
   <extracomment>gis/reading/people_bands.py PeopleBand._report_unit</extracomment>
   <translation>El nombre del ráster «{raster}» indica que cuenta las personas de cada celda. Leído como densidad, solo contiene {people}. Desactive «Los valores son personas por km²» (DENSITY).</translation>
  </message>
  <message>
   <source>Read it as people in each cell</source>
   <extracomment>gis/reading/people_bands.py PeopleBand._report_unit</extracomment>
   <translation>Leerlo como personas por celda</translation>
  </message>
  <message>
   <source>Raster "{raster}" looks like a density, by its name or by how crowded its cells are. Read as people in each cell, it holds {people}. If it gives people for each km², turn on "The values are people per km²" (DENSITY).</source>
   <extracomment>gis/reading/people_bands.py PeopleBand._report_unit</extracomment>
   <translation>El ráster «{raster}» parece una densidad, por su nombre o por lo pobladas que están sus celdas. Leído como personas por celda, contiene {people}. Si da personas por km², active «Los valores son personas por km²» (DENSITY).</translation>
  </message>
  <message>
   <source>Read it as people per km²</source>
   <extracomment>gis/reading/people_bands.py PeopleBand._report_unit</extracomment>
   <translation>Leerlo como personas por km²</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/place_names.py</name>
  <message>
   <source>Layer "{layer}" has no field called "name". Set PLACE_NAME to one of its fields: {fields}.</source>
   <extracomment>gis/reading/place_names.py read_places; {layer} is layer.name; {fields} is quoted(layer.fields.names(), 12)</extracomment>
   <translation>La capa «{layer}» no tiene un campo llamado "name". Elija en PLACE_NAME uno de sus campos: {fields}.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/placed_layer.py</name>
  <message>
   <source>No row of layer "{layer}" passes the filter {filter} ({parameter}). Change or clear it.</source>
   <extracomment>gis/reading/placed_layer.py _filtered; {layer} is layer.name; {filter} is reading.filter[:200]; {parameter} is reading.parameter</extracomment>
   <translation>Ninguna fila de la capa «{layer}» pasa el filtro {filter} ({parameter}). Cámbielo o bórrelo.</translation>
  </message>
  <message>
   <source>Layer "{layer}": {kept} of {rows} rows pass the filter ({parameter}).</source>
   <extracomment>gis/reading/placed_layer.py _filtered; {layer} is layer.name; {kept} is len(kept); {rows} is len(ids); {parameter} is reading.parameter</extracomment>
   <translation>Capa «{layer}»: el filtro ({parameter}) deja {kept} de {rows} filas.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/population.py</name>
  <message>
   <source>At least {areas} areas</source>
   <extracomment>gis/reading/population.py _gathered; {areas} is gatherer.count</extracomment>
   <translation>Al menos {areas} áreas</translation>
  </message>
  <message>
   <source>Raise the size of an area (CELL_SIZE), or give a boundary (BOUNDARY).</source>
   <extracomment>gis/reading/population.py _gathered</extracomment>
   <translation>Aumente el tamaño de un área (CELL_SIZE) o indique un límite (BOUNDARY).</translation>
  </message>
  <message>
   <source>Raster "{raster}" has no cell with people. Check that it is a raster of people, and the band (BAND).</source>
   <extracomment>gis/reading/population.py _check_reach; {raster} is name</extracomment>
   <translation>El ráster «{raster}» no tiene ninguna celda con población. Compruebe que es un ráster de población, y la banda (BAND).</translation>
  </message>
  <message>
   <source>Layer "{layer}" lies outside raster "{raster}", or on cells without data. Check that they cover the same region, and the CRS of both.</source>
   <extracomment>gis/reading/population.py _check_reach</extracomment>
   <translation>La capa «{layer}» queda fuera del ráster «{raster}», o sobre celdas sin datos. Compruebe que abarcan la misma región, y el SRC de ambos.</translation>
  </message>
  <message>
   <source>Raster "{raster}" has no cell with people inside layer "{layer}". Check that people live there, and the band (BAND).</source>
   <extracomment>gis/reading/population.py _check_reach</extracomment>
   <translation>El ráster «{raster}» no tiene ninguna celda con población dentro de la capa «{layer}». Compruebe que allí vive gente, y la banda (BAND).</translation>
  </message>
  <message>
   <source>Left out: {people:count} people in the outer parts of the cells on the boundary's edge. Along a coast, a slightly wider boundary keeps them.</source>
   <extracomment>gis/reading/population.py _check_reach; {people} is reach.people_past_the_edge</extracomment>
   <translation>Se omiten {people:count} personas en la parte exterior de las celdas del borde del límite. En la costa, un límite algo más amplio las conserva.</translation>
  </message>
  <message>
   <source>Raster "{raster}" ends inside the boundary "{layer}", and has no data for {share:.0%} of it. Whoever lives in that part is left out. Add the missing tiles (MORE_INPUTS).</source>
   <extracomment>gis/reading/population.py _check_reach</extracomment>
   <translation>El ráster «{raster}» termina dentro del límite «{layer}» y no tiene datos para el {share:.0%} de él. Se omite a quienes vivan en esa parte. Añada las teselas que faltan (MORE_INPUTS).</translation>
  </message>
  <message>
   <source>Raster "{raster}" has nobody in these zones of layer "{layer}": {zones}. If people live there, add the missing tiles (MORE_INPUTS).</source>
   <extracomment>gis/reading/population.py _check_reach; {zones} is quoted(empty)</extracomment>
   <translation>El ráster «{raster}» no tiene a nadie en estas zonas de la capa «{layer}»: {zones}. Si allí vive gente, añada las teselas que faltan (MORE_INPUTS).</translation>
  </message>
  <message>
   <source>Raster "{raster}" has no data for {share:.0%} of layer "{layer}". That may be water, land without houses or another country.</source>
   <extracomment>gis/reading/population.py _check_reach</extracomment>
   <translation>El ráster «{raster}» no tiene datos para el {share:.0%} de la capa «{layer}». Puede ser agua, terreno sin viviendas u otro país.</translation>
  </message>
  <message>
   <source>Raster "{raster}": {people:count} people in cells of about {cell} m, gathered into {areas} areas about {side} m across.</source>
   <extracomment>gis/reading/population.py _report; {people} is clients.sum(); {side} is side_m</extracomment>
   <translation>Ráster «{raster}»: {people:count} personas en celdas de unos {cell} m, agrupadas en {areas} áreas de unos {side} m de lado.</translation>
  </message>
  <message>
   <source>Raster "{raster}" has cells of about {cell} m, so the areas are that large, and not {size} m. Use a finer raster if you need smaller areas.</source>
   <extracomment>gis/reading/population.py _report; {size} is size_m</extracomment>
   <translation>El ráster «{raster}» tiene celdas de unos {cell} m, así que las áreas son de ese tamaño y no de {size} m. Use un ráster más fino si necesita áreas menores.</translation>
  </message>
  <message>
   <source>Plans for {areas} areas will be slow. Doubling the size of an area (CELL_SIZE) leaves about a third as many.</source>
   <extracomment>gis/reading/population.py _report</extracomment>
   <translation>Los planes para {areas} áreas serán lentos. Al duplicar el tamaño de un área (CELL_SIZE) queda cerca de un tercio.</translation>
  </message>
  <message>
   <source>Make areas of {size} m</source>
   <extracomment>gis/reading/population.py _report; {size} is 2 * size_m</extracomment>
   <translation>Crear áreas de {size} m</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/positions.py</name>
  <message>
   <source>Layer "{layer}" has no CRS, and its degrees were read as WGS 84.</source>
   <extracomment>gis/reading/positions.py with_points_from_fields; {layer} is sheet.name</extracomment>
   <translation>La capa «{layer}» no tiene SRC, y sus grados se leyeron como WGS 84.</translation>
  </message>
  <message>
   <source>{fault} Only maps and flow lines depend on it in this run.</source>
   <extracomment>gis/reading/positions.py positions; {fault} is error.notice</extracomment>
   <translation>{fault} En esta ejecución solo afecta a los mapas y las líneas de flujo.</translation>
  </message>
  <message>
   <source>Layer "{layer}" has no geometry, and no fields called longitude and latitude. Load it as points, or take the trips from a travel table.</source>
   <extracomment>gis/reading/positions.py _positions; {layer} is layer.name</extracomment>
   <translation>La capa «{layer}» no tiene geometría ni campos llamados longitude y latitude. Cárguela como puntos o tome los viajes de una tabla de viajes.</translation>
  </message>
  <message>
   <source>Layer "{layer}" has no CRS. {remedy}</source>
   <extracomment>gis/reading/positions.py _positions; {layer} is layer.name; {remedy} is SET_CRS</extracomment>
   <translation>La capa «{layer}» no tiene SRC. {remedy}</translation>
  </message>
  <message>
   <source>No feature of layer "{layer}" has a geometry. Choose a layer with positions.</source>
   <extracomment>gis/reading/positions.py _positions; {layer} is layer.name</extracomment>
   <translation>Ningún objeto de la capa «{layer}» tiene geometría. Elija una capa con posiciones.</translation>
  </message>
  <message>
   <source>Layer "{layer}" is set to {crs}, but its coordinates look like degrees, as in EPSG:4326. {remedy}</source>
   <extracomment>gis/reading/positions.py _positions</extracomment>
   <translation>La capa «{layer}» tiene asignado {crs}, pero sus coordenadas parecen grados, como en EPSG:4326. {remedy}</translation>
  </message>
  <message>
   <source>Layer "{layer}" is set to {crs}, where coordinates such as {x:.8g}, {y:.8g} are not on the Earth. {remedy} If that is right already, x and y may be swapped.</source>
   <extracomment>gis/reading/positions.py _positions; {x} is x[row]; {y} is y[row]</extracomment>
   <translation>La capa «{layer}» tiene asignado {crs}, donde coordenadas como {x:.8g}; {y:.8g} no están en la Tierra. {remedy} Si ya es correcto, x e y pueden estar invertidas.</translation>
  </message>
  <message>
   <source>Layer "{layer}" is set to {crs}, which puts it near longitude {lon:.1f}, latitude {lat:.1f}, far from where that CRS is used. {remedy}</source>
   <extracomment>gis/reading/positions.py _positions; {lon} is np.nanmedian(lon); {lat} is np.nanmedian(lat)</extracomment>
   <translation>La capa «{layer}» tiene asignado {crs}, que la sitúa cerca de la longitud {lon:.1f}, latitud {lat:.1f}, lejos de donde se usa ese SRC. {remedy}</translation>
  </message>
  <message numerus="yes">
   <source>Layer "{layer}": {n} invalid geometry, located by the repaired shape. The layer itself is unchanged.</source>
   <comment>Layer "{layer}": {n} invalid geometries, located by the repaired shape. The layer itself is unchanged.</comment>
   <extracomment>gis/reading/positions.py _layer_points; {layer} is name; {n} is invalid</extracomment>
   <translation>
    <numerusform>Capa «{layer}»: {n} geometría no válida, situada según su forma corregida. La capa en sí no cambia.</numerusform>
    <numerusform>Capa «{layer}»: {n} geometrías no válidas, situadas según su forma corregida. La capa en sí no cambia.</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>gis/reading/postcodes.py</name>
  <message>
   <source>Reading the tables</source>
   <extracomment>gis/reading/postcodes.py geocode</extracomment>
   <translation>Leyendo las tablas</translation>
  </message>
  <message numerus="yes">
   <source>Placed {placed} of the {n} row of layer "{layer}".</source>
   <comment>Placed {placed} of the {n} rows of layer "{layer}".</comment>
   <extracomment>gis/reading/postcodes.py geocode; {placed} is len(matched); {n} is len(sheet); {layer} is sheet.name</extracomment>
   <translation>
    <numerusform>Filas situadas: {placed} de {n} en la capa «{layer}».</numerusform>
    <numerusform>Filas situadas: {placed} de {n} en la capa «{layer}».</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} row got no point, and went to OUTPUT_UNMATCHED instead: {rows}. Correct the code, or add it to the look-up table.</source>
   <comment>{n} rows got no point, and went to OUTPUT_UNMATCHED instead: {rows}. Correct the codes, or add them to the look-up table.</comment>
   <extracomment>gis/reading/postcodes.py geocode; {n} is len(unmatched); {rows} is listed</extracomment>
   <translation>
    <numerusform>{n} fila quedó sin punto y pasó a OUTPUT_UNMATCHED: {rows}. Corrija el código o añádalo a la tabla de referencia.</numerusform>
    <numerusform>{n} filas quedaron sin punto y pasaron a OUTPUT_UNMATCHED: {rows}. Corrija los códigos o añádalos a la tabla de referencia.</numerusform>
   </translation>
  </message>
  <message>
   <source>Unmatched rows</source>
   <extracomment>gis/reading/postcodes.py geocode; algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Filas sin correspondencia</translation>
  </message>
  <message>
   <source>Why it has no point</source>
   <extracomment>gis/reading/postcodes.py geocode</extracomment>
   <translation>Por qué no tiene punto</translation>
  </message>
  <message>
   <source>No code in field "{field}" of layer "{layer}" ({codes}) is in field "{other_field}" of layer "{other}" ({known}). Check CODE and LOOKUP_CODE.</source>
   <extracomment>gis/reading/postcodes.py _look_up; {field} is table.header[column]; {layer} is table.name; {codes} is quoted(asked.distinct, 3); {other_field} is sheet.header[lookup_column]; {other} is sheet.name; {known} is quoted(known.distinct, 3)</extracomment>
   <translation>Ningún código del campo «{field}» de la capa «{layer}» ({codes}) está en el campo «{other_field}» de la capa «{other}» ({known}). Revise CODE y LOOKUP_CODE.</translation>
  </message>
  <message numerus="yes">
   <source>Layer "{layer}": {n} row with a wanted code had no usable position, and had no part in any point. It is {row}.</source>
   <comment>Layer "{layer}": {n} rows with a wanted code had no usable position, and had no part in any point. The first is {row}.</comment>
   <extracomment>gis/reading/postcodes.py _look_up; {layer} is sheet.name; {n} is len(nowhere); {row} is sheet.row_name(nowhere[0])</extracomment>
   <translation>
    <numerusform>Capa «{layer}»: {n} fila con un código buscado no tenía posición utilizable y no contó para ningún punto. Caso: {row}.</numerusform>
    <numerusform>Capa «{layer}»: {n} filas con un código buscado no tenían posición utilizable y no contaron para ningún punto. Primer caso: {row}.</numerusform>
   </translation>
  </message>
  <message>
   <source>LOOKUP_X is "{x}" and LOOKUP_Y is "{y}". Set LOOKUP_X to the longitude or easting, and LOOKUP_Y to the latitude or northing.</source>
   <extracomment>gis/reading/postcodes.py _field_positions</extracomment>
   <translation>LOOKUP_X es «{x}» y LOOKUP_Y es «{y}». Elija en LOOKUP_X la longitud o coordenada este, y en LOOKUP_Y la latitud o coordenada norte.</translation>
  </message>
  <message>
   <source>Layer "{layer}" has no coordinates in fields "{x}" and "{y}" for any of the wanted codes.</source>
   <extracomment>gis/reading/postcodes.py _field_positions</extracomment>
   <translation>La capa «{layer}» no tiene coordenadas en los campos «{x}» y «{y}» para ninguno de los códigos buscados.</translation>
  </message>
  <message>
   <source>Layer "{layer}": positions come from fields "{x}" and "{y}" ({crs}).</source>
   <extracomment>gis/reading/postcodes.py _field_positions; {crs} is lookup.crs.authid()</extracomment>
   <translation>Capa «{layer}»: las posiciones proceden de los campos «{x}» y «{y}» ({crs}).</translation>
  </message>
  <message>
   <source>{fault} For fields "{x}" and "{y}", the CRS is set by LOOKUP_CRS.</source>
   <extracomment>gis/reading/postcodes.py _field_positions; {fault} is error.notice</extracomment>
   <translation>{fault} Para los campos «{x}» y «{y}», el SRC se indica en LOOKUP_CRS.</translation>
  </message>
  <message numerus="yes">
   <source>{place}: the weight is blank or suppressed ({n} row in all), and counts as zero.</source>
   <comment>{place}: the weight is blank or suppressed ({n} rows in all), and counts as zero.</comment>
   <extracomment>gis/reading/postcodes.py _weights; {place} is sheet.where(column, blank[0]); {n} is len(blank)</extracomment>
   <translation>
    <numerusform>{place}: el peso está en blanco o suprimido ({n} fila en total) y cuenta como cero.</numerusform>
    <numerusform>{place}: el peso está en blanco o suprimido ({n} filas en total) y cuenta como cero.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>For {n} code ({codes}), all look-up rows weigh nothing, so they count equally.</source>
   <comment>For {n} codes ({codes}), all look-up rows weigh nothing, so they count equally.</comment>
   <extracomment>gis/reading/postcodes.py _warn_of_doubtful_centres; {n} is len(light); {codes} is quoted(light)</extracomment>
   <translation>
    <numerusform>Para {n} código ({codes}), todas las filas de referencia pesan cero, así que cuentan por igual.</numerusform>
    <numerusform>Para {n} códigos ({codes}), todas las filas de referencia pesan cero, así que cuentan por igual.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>For {n} code ({codes}), a look-up row lies over {km} km from the centre. See the field spread_m, and check that point on a map.</source>
   <comment>For {n} codes ({codes}), a look-up row lies over {km} km from the centre. See the field spread_m, and check those points on a map.</comment>
   <extracomment>gis/reading/postcodes.py _warn_of_doubtful_centres; {n} is len(wide); {codes} is quoted(wide); {km} is _WIDE_M / 1000</extracomment>
   <translation>
    <numerusform>Para {n} código ({codes}), una fila de referencia está a más de {km} km del punto medio. Vea el campo spread_m y revise ese punto en un mapa.</numerusform>
    <numerusform>Para {n} códigos ({codes}), una fila de referencia está a más de {km} km del punto medio. Vea el campo spread_m y revise esos puntos en un mapa.</numerusform>
   </translation>
  </message>
  <message>
   <source>The code is blank</source>
   <extracomment>gis/reading/postcodes.py _reason</extracomment>
   <translation>El código está en blanco</translation>
  </message>
  <message>
   <source>Not in the look-up table</source>
   <extracomment>gis/reading/postcodes.py _reason</extracomment>
   <translation>No está en la tabla de referencia</translation>
  </message>
  <message>
   <source>No position in the look-up table</source>
   <extracomment>gis/reading/postcodes.py _reason</extracomment>
   <translation>Sin posición en la tabla de referencia</translation>
  </message>
  <message>
   <source>Look-up rows for the code</source>
   <extracomment>gis/reading/postcodes.py _points</extracomment>
   <translation>Filas de referencia del código</translation>
  </message>
  <message>
   <source>Farthest look-up row (metres)</source>
   <extracomment>gis/reading/postcodes.py _points</extracomment>
   <translation>Fila de referencia más lejana (metros)</translation>
  </message>
  <message>
   <source>Points from postal codes</source>
   <extracomment>gis/reading/postcodes.py _points; algorithms/postcodes.py Postcodes.displayName; algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Puntos a partir de códigos postales</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/raster.py</name>
  <message>
   <source>Raster "{raster}" is not a file, so its values cannot be read. Save it as a GeoTIFF (Export, Save As), and choose that.</source>
   <extracomment>gis/reading/raster.py RasterSnapshot.of; {raster} is layer.name()</extracomment>
   <translation>El ráster «{raster}» no es un archivo, así que no se pueden leer sus valores. Guárdelo como GeoTIFF (Exportar, Guardar como) y elija ese archivo.</translation>
  </message>
  <message>
   <source>Raster "{raster}" has no band {band}. Choose one from 1 to {most}.</source>
   <extracomment>gis/reading/raster.py Raster.__init__; {raster} is self.name; {band} is snapshot.band; {most} is self._dataset.RasterCount</extracomment>
   <translation>El ráster «{raster}» no tiene banda {band}. Elija una de 1 a {most}.</translation>
  </message>
  <message>
   <source>Raster "{raster}" has no position on the Earth. Georeference it first.</source>
   <extracomment>gis/reading/raster.py Raster.__init__; {raster} is self.name</extracomment>
   <translation>El ráster «{raster}» no tiene posición en la Tierra. Georreferéncielo primero.</translation>
  </message>
  <message>
   <source>Raster "{raster}" has no CRS. {remedy}</source>
   <extracomment>gis/reading/raster.py Raster.__init__; {raster} is self.name; {remedy} is SET_CRS</extracomment>
   <translation>El ráster «{raster}» no tiene SRC. {remedy}</translation>
  </message>
  <message>
   <source>Raster "{raster}" has cells of {size:.3g} units at ({x:.7g}, {y:.7g}), which do not fit its CRS ({crs}). {remedy}</source>
   <extracomment>gis/reading/raster.py Raster.__init__; {raster} is self.name; {size} is abs(affine[1]); {crs} is crs_name(snapshot.crs); {remedy} is SET_CRS</extracomment>
   <translation>El ráster «{raster}» tiene celdas de {size:.3g} unidades en ({x:.7g}; {y:.7g}), que no encajan con su SRC ({crs}). {remedy}</translation>
  </message>
  <message>
   <source>Raster "{raster}" is a picture in red, green and blue, and the values cannot be got back from its colours. Use the original file, or export it again as "Raw data", not as "Rendered image".</source>
   <extracomment>gis/reading/raster.py Raster._check_picture; {raster} is name</extracomment>
   <translation>El ráster «{raster}» es una imagen en rojo, verde y azul, y los valores no se pueden recuperar de sus colores. Use el archivo original o expórtelo de nuevo como «Datos crudos», no como «Imagen renderizada».</translation>
  </message>
  <message>
   <source>Raster "{raster}" looks like a picture or a map of classes, by its palette, format or name. Its numbers were used as they are. If they stand for colours or classes, use the original file of values.</source>
   <extracomment>gis/reading/raster.py Raster._check_picture; {raster} is name</extracomment>
   <translation>El ráster «{raster}» parece una imagen o un mapa de clases, por su paleta, formato o nombre. Sus números se usaron tal cual. Si representan colores o clases, use el archivo original de valores.</translation>
  </message>
  <message>
   <source>Raster "{raster}" could not be read ({reason}). If it is a download, it may be incomplete: download it again.</source>
   <extracomment>gis/reading/raster.py Raster._reading; {raster} is self.name; {reason} is error</extracomment>
   <translation>No se pudo leer el ráster «{raster}» ({reason}). Si es una descarga, puede estar incompleta: descárguelo de nuevo.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/shapes.py</name>
  <message>
   <source>Layer "{layer}" has no CRS that places it on the Earth. Set its true CRS in its properties, or with "Assign projection".</source>
   <extracomment>gis/reading/shapes.py shapes_by_feature; {layer} is layer.name</extracomment>
   <translation>La capa «{layer}» no tiene un SRC que la sitúe en la Tierra. Indique su verdadero SRC en sus propiedades o con «Asignar proyección».</translation>
  </message>
  <message>
   <source>Without geometry</source>
   <extracomment>gis/reading/shapes.py shapes_by_feature</extracomment>
   <translation>Sin geometría</translation>
  </message>
  <message>
   <source>Feature {feature} of layer "{layer}" cannot be placed among the other layers. Check its CRS.</source>
   <extracomment>gis/reading/shapes.py shapes_by_feature; {feature} is str(feature.id()); {layer} is layer.name</extracomment>
   <translation>El objeto {feature} de la capa «{layer}» no se puede situar entre las demás capas. Revise su SRC.</translation>
  </message>
  <message numerus="yes">
   <source>Without geometry, and so ignored: {n} feature in layer "{layer}".</source>
   <comment>Without geometry, and so ignored: {n} features in layer "{layer}".</comment>
   <extracomment>gis/reading/shapes.py shapes_by_feature; {n} is len(empty); {layer} is layer.name</extracomment>
   <translation>
    <numerusform>Sin geometría, por lo que se ignora: {n} objeto de la capa «{layer}».</numerusform>
    <numerusform>Sin geometría, por lo que se ignoran: {n} objetos de la capa «{layer}».</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>gis/reading/sheets.py</name>
  <message>
   <source>Filter the layer to the rows that are needed, or plan one region at a time.</source>
   <extracomment>gis/reading/sheets.py</extracomment>
   <translation>Filtre la capa a las filas necesarias o planifique región por región.</translation>
  </message>
  <message>
   <source>The {rows} rows of layer "{layer}"</source>
   <extracomment>gis/reading/sheets.py _require_rows; {layer} is layer.name</extracomment>
   <translation>Las {rows} filas de la capa «{layer}»</translation>
  </message>
  <message>
   <source>Layer "{layer}" could not be read ({reason}). Close "{file}" in other programs.</source>
   <extracomment>gis/reading/sheets.py _file_sheet; {layer} is layer.name; {reason} is error.strerror; {file} is path.name</extracomment>
   <translation>No se pudo leer la capa «{layer}» ({reason}). Cierre «{file}» en otros programas.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/site_lists.py</name>
  <message>
   <source>Layer "{layer}" has no field "{field}", so each of its sites counts as size 1. Add that field to give their sizes.</source>
   <extracomment>gis/reading/site_lists.py existing_sizes; {layer} is sheet.name</extracomment>
   <translation>La capa «{layer}» no tiene el campo «{field}», así que cada uno de sus centros cuenta como de tamaño 1. Añada ese campo para indicar sus tamaños.</translation>
  </message>
  <message>
   <source>No size, counted as 1</source>
   <extracomment>gis/reading/site_lists.py existing_sizes</extracomment>
   <translation>Sin tamaño, contado como 1</translation>
  </message>
  <message>
   <source>The sites of layer "{layer}" have ids such as "{id}".</source>
   <extracomment>gis/reading/site_lists.py existing_places; {layer} is places.layer; {id} is prefix + places.ids[0]</extracomment>
   <translation>Los centros de la capa «{layer}» tienen id como «{id}».</translation>
  </message>
  <message>
   <source>Listed twice, and counted once: {sites}, {names}.</source>
   <extracomment>gis/reading/site_lists.py listed_once; {sites} is counted(len(gone), 'site'); {names} is quoted(gone, 20)</extracomment>
   <translation>Con doble registro, que se cuenta una vez: {sites}, {names}.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/snapshot.py</name>
  <message>
   <source>Set the CRS that its coordinates are really in (Layer Properties, Source, or Assign Projection).</source>
   <extracomment>gis/reading/snapshot.py</extracomment>
   <translation>Indique el SRC en que están realmente sus coordenadas (Propiedades de la capa, Fuente, o Asignar proyección).</translation>
  </message>
  <message>
   <source>No features are selected in layer "{layer}". Select some, or turn off "Selected features only".</source>
   <extracomment>gis/reading/snapshot.py LayerSnapshot.no_rows_error; {layer} is self.name</extracomment>
   <translation>No hay objetos seleccionados en la capa «{layer}». Seleccione algunos o desactive «Objetos seleccionados solamente».</translation>
  </message>
  <message>
   <source>No features of layer "{layer}" pass its filter ({filter}). Change or clear the filter.</source>
   <extracomment>gis/reading/snapshot.py LayerSnapshot.no_rows_error; {layer} is self.name; {filter} is condition</extracomment>
   <translation>Ningún objeto de la capa «{layer}» pasa su filtro ({filter}). Cambie o borre el filtro.</translation>
  </message>
  <message>
   <source>Layer "{layer}" is empty: it has no rows. Choose another layer.</source>
   <extracomment>gis/reading/snapshot.py LayerSnapshot.no_rows_error; {layer} is self.name</extracomment>
   <translation>La capa «{layer}» está vacía: no tiene filas. Elija otra capa.</translation>
  </message>
  <message>
   <source>a custom CRS</source>
   <extracomment>gis/reading/snapshot.py crs_name</extracomment>
   <translation>un SRC personalizado</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/cost_table.py</name>
  <message>
   <source>From</source>
   <extracomment>gis/travel/cost_table.py cost_table</extracomment>
   <translation>Origen</translation>
  </message>
  <message>
   <source>To</source>
   <extracomment>gis/travel/cost_table.py cost_table</extracomment>
   <translation>Destino</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/network/engine.py</name>
  <message>
   <source>QGIS network analysis of {number:count} road segments</source>
   <extracomment>gis/travel/network/engine.py QgisSearcher.__init__; {number} is len(network.links)</extracomment>
   <translation>Análisis de redes de QGIS con {number:count} tramos de vía</translation>
  </message>
  <message>
   <source>QGIS could not copy the roads. Set ENGINE to "Accelerated".</source>
   <extracomment>gis/travel/network/engine.py QgisSearcher._layer</extracomment>
   <translation>QGIS no pudo copiar las vías. Elija «Acelerado» en ENGINE.</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/network/fields.py</name>
  <message>
   <source>Layer "{layer}" has no "highway" or "fclass" field, so the OpenStreetMap preset cannot tell roads from paths. Set CLASS_FIELD to the field with those classes, or ROAD_PRESET to "Any road layer".</source>
   <extracomment>gis/travel/network/fields.py road_columns; {layer} is layer.name</extracomment>
   <translation>La capa «{layer}» no tiene un campo "highway" ni "fclass", así que el ajuste de OpenStreetMap no puede distinguir carreteras de senderos. Elija en CLASS_FIELD el campo con esas clases, o «Cualquier capa de vías» en ROAD_PRESET.</translation>
  </message>
  <message>
   <source>{parameter} is filled in, but CLASS_FIELD is not. Set it to the field of layer "{layer}" that holds the road classes.</source>
   <extracomment>gis/travel/network/fields.py road_columns; {parameter} is name; {layer} is layer.name</extracomment>
   <translation>Se indicó {parameter}, pero no CLASS_FIELD. Elija ahí el campo de la capa «{layer}» que contiene las clases de vía.</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/network/gates.py</name>
  <message>
   <source>The gates beside layer "{layer}" could not be read: {error}</source>
   <extracomment>gis/travel/network/gates.py gates_beside; {layer} is roads.name</extracomment>
   <translation>No se pudieron leer los portones que acompañan a la capa «{layer}»: {error}</translation>
  </message>
  <message numerus="yes">
   <source>{n} gate</source>
   <comment>{n} gates</comment>
   <extracomment>gis/travel/network/gates.py _placed; {n} is seasonal</extracomment>
   <translation>
    <numerusform>{n} portón</numerusform>
    <numerusform>{n} portones</numerusform>
   </translation>
  </message>
  <message>
   <source>Open for only a part of the year: {gates} of layer "{layer}". They count as shut, so that the plan holds in every season. Set SEASONAL_ROADS to open them.</source>
   <extracomment>gis/travel/network/gates.py _placed; {layer} is layer.name</extracomment>
   <translation>Con paso solo una parte del año: {gates} de la capa «{layer}». Cuentan como cerrados, para que el plan valga en toda estación. Active SEASONAL_ROADS para abrirlos.</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/network/plane.py</name>
  <message>
   <source>Layer "{layer}" has no CRS that places it on the Earth. Set its true CRS in the layer's properties, or with "Assign projection".</source>
   <extracomment>gis/travel/network/plane.py transform_from; {layer} is layer.name</extracomment>
   <translation>La capa «{layer}» no tiene un SRC que la sitúe en la Tierra. Indique su verdadero SRC en las propiedades de la capa o con «Asignar proyección».</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/network/reading.py</name>
  <message>
   <source>Give it its true CRS with "Assign projection".</source>
   <extracomment>gis/travel/network/reading.py _placed</extracomment>
   <translation>Indique su verdadero SRC con «Asignar proyección».</translation>
  </message>
  <message>
   <source>Layer "{layer}" has coordinates such as ({x}, {y}), which do not fit its CRS ({crs}).</source>
   <extracomment>gis/travel/network/reading.py _placed; {layer} is layer.name; {x} is f'{x[0]:.7g}'; {y} is f'{y[0]:.7g}'</extracomment>
   <translation>La capa «{layer}» tiene coordenadas como ({x}, {y}), que no encajan con su SRC ({crs}).</translation>
  </message>
  <message>
   <source>Its axes seem to be swapped: mend them with "Swap X and Y coordinates".</source>
   <extracomment>gis/travel/network/reading.py _placed</extracomment>
   <translation>Sus ejes parecen invertidos: corríjalos con «Cambiar las coordenadas X e Y».</translation>
  </message>
  <message>
   <source>Layer "{layer}" seems to be in degrees, but its CRS ({crs}) is not.</source>
   <extracomment>gis/travel/network/reading.py _placed; {layer} is layer.name</extracomment>
   <translation>La capa «{layer}» parece estar en grados, pero su SRC ({crs}) no.</translation>
  </message>
  <message>
   <source>The roads of layer "{layer}", with at least {vertices:count} vertices,</source>
   <extracomment>gis/travel/network/reading.py _require_room; {layer} is layer.name</extracomment>
   <translation>Las vías de la capa «{layer}», con al menos {vertices:count} vértices</translation>
  </message>
  <message>
   <source>Clip the layer to the study region, or filter out its smallest roads.</source>
   <extracomment>gis/travel/network/reading.py _require_room</extracomment>
   <translation>Recorte la capa a la región de estudio o excluya sus vías menores con un filtro.</translation>
  </message>
  <message>
   <source>Every line of layer "{layer}" is closed or not for this way of travelling; its classes are {classes}. Check ROAD_PRESET, TRAVEL_MODE and CLASS_SPEEDS.</source>
   <extracomment>gis/travel/network/reading.py _no_roads; {layer} is layer.name</extracomment>
   <translation>Todas las líneas de la capa «{layer}» están cerradas o no admiten este medio de transporte; sus clases son {classes}. Revise ROAD_PRESET, TRAVEL_MODE y CLASS_SPEEDS.</translation>
  </message>
  <message>
   <source>Layer "{layer}" has no lines. Choose a layer of roads, and check its filter and selection.</source>
   <extracomment>gis/travel/network/reading.py _no_roads; {layer} is layer.name</extracomment>
   <translation>La capa «{layer}» no tiene líneas. Elija una capa de vías y revise su filtro y su selección.</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/network/source.py</name>
  <message>
   <source>QGIS network analysis</source>
   <extracomment>gis/travel/network/source.py; algorithms/sources/network.py _connections</extracomment>
   <translation>Análisis de redes de QGIS</translation>
  </message>
  <message>
   <source>accelerated</source>
   <extracomment>gis/travel/network/source.py</extracomment>
   <translation>acelerado</translation>
  </message>
  <message>
   <source>Reading the roads</source>
   <extracomment>gis/travel/network/source.py NetworkCosts.with_findings</extracomment>
   <translation>Leyendo las vías</translation>
  </message>
  <message>
   <source>Routing engine: {engine}, on {segments}.</source>
   <extracomment>gis/travel/network/source.py NetworkCosts.with_findings; {segments} is nouns.segments(findings.segments)</extracomment>
   <translation>Motor de rutas: {engine}, con {segments}.</translation>
  </message>
  <message>
   <source>No barrier of layer "{layer}" touches a road. Check its CRS and filter.</source>
   <extracomment>gis/travel/network/source.py NetworkCosts.with_findings; {layer} is self.barriers.name</extracomment>
   <translation>Ninguna barrera de la capa «{layer}» toca una vía. Revise su SRC y su filtro.</translation>
  </message>
  <message>
   <source>No point of layer "{layer}" closes a road. Check its CRS, and that its points lie on the roads.</source>
   <extracomment>gis/travel/network/source.py NetworkCosts.with_findings; {layer} is self.gates.name</extracomment>
   <translation>Ningún punto de la capa «{layer}» cierra una vía. Revise su SRC y que sus puntos estén sobre las vías.</translation>
  </message>
  <message>
   <source>Layer "{layer}" looks like OpenStreetMap data, but every line is being used alike, footpaths included. Set "Kind of road layer" (ROAD_PRESET) to OpenStreetMap to use its one-way streets, speeds and road classes.</source>
   <extracomment>gis/travel/network/source.py NetworkCosts._hint_at_settings; {layer} is self.roads.name</extracomment>
   <translation>La capa «{layer}» parece de OpenStreetMap, pero todas las líneas se usan por igual, incluidos los senderos. Elija OpenStreetMap en «Tipo de capa de vías» (ROAD_PRESET) para usar sus sentidos únicos, velocidades y clases de vía.</translation>
  </message>
  <message>
   <source>The direction values have no effect until DIRECTION_FIELD is set.</source>
   <extracomment>gis/travel/network/source.py NetworkCosts._hint_at_settings</extracomment>
   <translation>Los valores de sentido no tienen efecto mientras no se indique DIRECTION_FIELD.</translation>
  </message>
  <message>
   <source>Reused the cached trips of an earlier run: roads, places and settings are unchanged.</source>
   <extracomment>gis/travel/network/source.py _Job.answer</extracomment>
   <translation>Se reutilizaron los viajes guardados de una ejecución anterior: las vías, los lugares y los ajustes no han cambiado.</translation>
  </message>
  <message>
   <source>Tying areas and sites to the roads</source>
   <extracomment>gis/travel/network/source.py _Job.answer</extracomment>
   <translation>Conectando áreas y centros a las vías</translation>
  </message>
  <message>
   <source>Finding routes</source>
   <extracomment>gis/travel/network/source.py _Job.answer; gis/travel/overland/source.py OverlandCosts.costs</extracomment>
   <translation>Buscando rutas</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/overland/grids.py</name>
  <message>
   <source>Raise the size of a travel cell (GRID_SIZE), or plan one region at a time.</source>
   <extracomment>gis/travel/overland/grids.py</extracomment>
   <translation>Aumente el tamaño de la celda de viaje (GRID_SIZE) o planifique región por región.</translation>
  </message>
  <message>
   <source>The cells differ in size from east to west, so that times near the edges may be {share:.0%} out. Plan a smaller region, or use a friction raster in a local CRS.</source>
   <extracomment>gis/travel/overland/grids.py RasterGrid.steps_m; {share} is worst</extracomment>
   <translation>El tamaño de las celdas varía de este a oeste, así que los tiempos cerca de los bordes pueden desviarse un {share:.0%}. Planifique una región menor o use un ráster de fricción en un SRC local.</translation>
  </message>
  <message>
   <source>The friction raster "{raster}" has roads or rivers that are narrower than a travel cell of {size:count} m (GRID_SIZE). A road then fills its cells and a river is lost, so trips come out too short. Use the raster's own cells of {cell:count} m.</source>
   <extracomment>gis/travel/overland/grids.py read_friction; {raster} is raster.name; {size} is cell_m * joined; {cell} is cell_m</extracomment>
   <translation>El ráster de fricción «{raster}» tiene vías o ríos más estrechos que una celda de viaje de {size:count} m (GRID_SIZE). Así, una vía llena sus celdas y un río se pierde, y los viajes resultan demasiado cortos. Use las celdas propias del ráster, de {cell:count} m.</translation>
  </message>
  <message>
   <source>Use the raster's own cells</source>
   <extracomment>gis/travel/overland/grids.py read_friction</extracomment>
   <translation>Usar las celdas del ráster</translation>
  </message>
  <message>
   <source>Layer "{layer}" lies outside the friction raster "{raster}". Check that they cover the same region, and the CRS of both.</source>
   <extracomment>gis/travel/overland/grids.py _around_study; {layer} is places.layer; {raster} is raster.name</extracomment>
   <translation>La capa «{layer}» queda fuera del ráster de fricción «{raster}». Compruebe que abarcan la misma región, y el SRC de ambos.</translation>
  </message>
  <message>
   <source>The friction raster "{raster}" has no cell above zero around the areas and sites. Choose a raster of the minutes that it takes to travel one metre.</source>
   <extracomment>gis/travel/overland/grids.py _check_values; {raster} is name</extracomment>
   <translation>El ráster de fricción «{raster}» no tiene ninguna celda mayor que cero en torno a las áreas y los centros. Elija un ráster de los minutos que lleva recorrer un metro.</translation>
  </message>
  <message numerus="yes">
   <source>The friction raster "{raster}" has {n} cell of zero or less. It is taken to mean no data, and cannot be crossed.</source>
   <comment>The friction raster "{raster}" has {n} cells of zero or less. They are taken to mean no data, and cannot be crossed.</comment>
   <extracomment>gis/travel/overland/grids.py _check_values; {raster} is name; {n} is not_positive</extracomment>
   <translation>
    <numerusform>El ráster de fricción «{raster}» tiene {n} celda de cero o menos. Se toma como sin datos y no se puede cruzar.</numerusform>
    <numerusform>El ráster de fricción «{raster}» tiene {n} celdas de cero o menos. Se toman como sin datos y no se pueden cruzar.</numerusform>
   </translation>
  </message>
  <message>
   <source>Travel over {cells} cells</source>
   <extracomment>gis/travel/overland/grids.py _require_room; {cells} is frame.cells</extracomment>
   <translation>Viajes sobre {cells} celdas</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/overland/landscape.py</name>
  <message>
   <source>Barriers and water cover all the ground. Check the filters of their layers.</source>
   <extracomment>gis/travel/overland/landscape.py lay_out</extracomment>
   <translation>Las barreras y el agua cubren todo el terreno. Revise los filtros de sus capas.</translation>
  </message>
  <message numerus="yes">
   <source>In {n} cell a road has no room on its own bank, so the water can be crossed there without a bridge. Use smaller travel cells (GRID_SIZE).</source>
   <comment>In {n} cells a road has no room on its own bank, so the water can be crossed there without a bridge. Use smaller travel cells (GRID_SIZE).</comment>
   <extracomment>gis/travel/overland/landscape.py _bridged; {n} is leaks</extracomment>
   <translation>
    <numerusform>En {n} celda una vía no cabe en su propia orilla, así que allí se puede cruzar el agua sin puente. Use celdas de viaje más pequeñas (GRID_SIZE).</numerusform>
    <numerusform>En {n} celdas una vía no cabe en su propia orilla, así que allí se puede cruzar el agua sin puente. Use celdas de viaje más pequeñas (GRID_SIZE).</numerusform>
   </translation>
  </message>
  <message>
   <source>Halve the cells</source>
   <extracomment>gis/travel/overland/landscape.py _bridged</extracomment>
   <translation>Reducir las celdas a la mitad</translation>
  </message>
  <message>
   <source>Roads run along {cells} cells of a narrow strip of no data, such as a river, and let people cross it there. Give the river as a layer of its own too (WATER), so that only bridges cross it.</source>
   <extracomment>gis/travel/overland/landscape.py _bridged; {cells} is filled</extracomment>
   <translation>Hay vías a lo largo de {cells} celdas de una franja estrecha sin datos, como un río, que permiten cruzarla allí. Indique también el río como capa aparte (WATER), para que solo lo crucen los puentes.</translation>
  </message>
  <message>
   <source>No road of layer "{layer}" is near the areas and sites. Check that they cover the same region, and its CRS.</source>
   <extracomment>gis/travel/overland/landscape.py _roads_elsewhere; {layer} is lines.layer</extracomment>
   <translation>Ninguna vía de la capa «{layer}» está cerca de las áreas y los centros. Compruebe que abarcan la misma región, y su SRC.</translation>
  </message>
  <message>
   <source>Nothing in layer "{layer}" closes any ground. Check its CRS and filter.</source>
   <extracomment>gis/travel/overland/landscape.py _obstacles; {layer} is layer.name</extracomment>
   <translation>Nada en la capa «{layer}» cierra terreno alguno. Revise su SRC y su filtro.</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/overland/source.py</name>
  <message>
   <source>These have no effect when people may leave the road: {parameters}. To close a place to all travel, give it as a barrier (BARRIERS).</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts.costs; {parameters} is self.ignored</extracomment>
   <translation>Estos ajustes no tienen efecto si se puede salir de la vía: {parameters}. Para cerrar un lugar a todo paso, indíquelo como barrera (BARRIERS).</translation>
  </message>
  <message>
   <source>Clear them</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts.costs</extracomment>
   <translation>Borrarlos</translation>
  </message>
  <message>
   <source>Laying out the ground</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts.costs</extracomment>
   <translation>Preparando el terreno</translation>
  </message>
  <message>
   <source>Off the map, or in water or a barrier</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report</extracomment>
   <translation>Fuera del mapa, o en agua o una barrera</translation>
  </message>
  <message>
   <source>Off the map, or on no data in "{raster}" or in a barrier</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report; {raster} is friction.name</extracomment>
   <translation>Fuera del mapa, o en celdas sin datos de «{raster}» o en una barrera</translation>
  </message>
  <message>
   <source>Nearly no area has a route to any site. Of {areas} areas {lost_areas}, and of {sites} sites {lost_sites}, lie off the map, on no data, in water or in a barrier, and ground that cannot be crossed parts the others. Check the layers' CRS, the no-data value and the barriers.</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report; {areas} is len(areas); {sites} is len(sites); {lost_areas} is (~tied[:len(areas)]).sum(); {lost_sites} is (~tied[len(areas):]).sum()</extracomment>
   <translation>Casi ningún área tiene ruta a un centro. Fuera del mapa, en celdas sin datos, en agua o en una barrera hay {lost_areas} de {areas} áreas y {lost_sites} de {sites} centros, y un terreno intransitable separa el resto. Revise el SRC de las capas, el valor sin datos y las barreras.</translation>
  </message>
  <message>
   <source>{place}, and so without a route</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report; {place} is closed</extracomment>
   <translation>{place}, y por tanto sin ruta</translation>
  </message>
  <message>
   <source>Check their positions.</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report</extracomment>
   <translation>Revise sus posiciones.</translation>
  </message>
  <message>
   <source>On a cell that cannot be crossed, beside one that can</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report</extracomment>
   <translation>En una celda intransitable, junto a otra transitable</translation>
  </message>
  <message>
   <source>Each starts from that cell instead, with the walk to it added.</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report</extracomment>
   <translation>Se parte de esa otra celda, y se suma el tramo a pie hasta ella.</translation>
  </message>
  <message>
   <source>Moved {metres:count} m to a cell that can be crossed</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report; {metres} is ties.moved_m[row]</extracomment>
   <translation>Se movió {metres:count} m a una celda transitable</translation>
  </message>
  <message>
   <source>Cut off, with no route between any area and any site</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report</extracomment>
   <translation>Sin conexión ni ruta entre ningún área y ningún centro</translation>
  </message>
  <message>
   <source>Unless they are on islands, look for barriers, missing bridges and gaps in the raster.</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report</extracomment>
   <translation>Si no están en islas, busque barreras, puentes que falten y huecos en el ráster.</translation>
  </message>
  <message>
   <source>A travel cell of {cell:count} m takes about {minutes:count} minutes to cross, so short trips are rough, and those within one cell take no time. Use smaller cells (GRID_SIZE).</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report; {cell} is scene.grid.cell_m; {minutes} is step</extracomment>
   <translation>Cruzar una celda de viaje de {cell:count} m lleva unos {minutes:count} minutos, así que los viajes cortos son aproximados y los de una misma celda no llevan tiempo. Use celdas más pequeñas (GRID_SIZE).</translation>
  </message>
  <message>
   <source>Use cells of {cell} m</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report; {cell} is size_m</extracomment>
   <translation>Usar celdas de {cell} m</translation>
  </message>
  <message>
   <source>on foot across open land at {speed} km/h</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method; {speed} is layers.off_road_kmh</extracomment>
   <translation>a pie por campo abierto a {speed} km/h</translation>
  </message>
  <message>
   <source>over the friction raster "{raster}"</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method; {raster} is layers.friction.name</extracomment>
   <translation>sobre el ráster de fricción «{raster}»</translation>
  </message>
  <message>
   <source>walking at {speed} km/h along "{roads}"</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method; {speed} is rules.walking_kmh; {roads} is layers.roads.name</extracomment>
   <translation>a pie a {speed} km/h por «{roads}»</translation>
  </message>
  <message>
   <source>driving a little below the speed limit along "{roads}"</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method; {roads} is layers.roads.name</extracomment>
   <translation>en automóvil algo por debajo de la velocidad máxima por «{roads}»</translation>
  </message>
  <message>
   <source>driving at the speed limit along "{roads}"</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method; {roads} is layers.roads.name</extracomment>
   <translation>en automóvil a la velocidad máxima por «{roads}»</translation>
  </message>
  <message>
   <source>crossing water only on roads and paths</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method</extracomment>
   <translation>cruzando el agua solo por vías y senderos</translation>
  </message>
  <message>
   <source>with no coastline known</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method</extracomment>
   <translation>sin línea de costa conocida</translation>
  </message>
  <message>
   <source>around "{barriers}"</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method; {barriers} is layers.barriers.name</extracomment>
   <translation>rodeando «{barriers}»</translation>
  </message>
  <message>
   <source>with no allowance for slopes</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method</extracomment>
   <translation>sin tener en cuenta las pendientes</translation>
  </message>
  <message>
   <source>slower on foot up and down slopes</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method</extracomment>
   <translation>más despacio a pie en subidas y bajadas</translation>
  </message>
  <message>
   <source>the fastest routes {ways}, in {cell:count} m cells</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method; {ways} is parts; {cell} is scene.grid.cell_m</extracomment>
   <translation>las rutas más rápidas {ways}, en celdas de {cell:count} m</translation>
  </message>
  <message>
   <source>Reused the cached trips of an earlier run: ground and places are unchanged.</source>
   <extracomment>gis/travel/overland/source.py _outcome</extracomment>
   <translation>Se reutilizaron los viajes guardados de una ejecución anterior: el terreno y los lugares no han cambiado.</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/overland/values.py</name>
  <message>
   <source>The friction raster "{raster}" was read in {unit}.</source>
   <extracomment>gis/travel/overland/values.py friction_unit; {raster} is raster.name; {unit} is unit.symbol</extracomment>
   <translation>El ráster de fricción «{raster}» se leyó en {unit}.</translation>
  </message>
  <message>
   <source>The friction raster "{raster}" seems to be in another unit: its usual value, {value:.3g} minutes a metre, is {speed} km/h. Walking is about 0.012 to 0.03. Choose its unit (FRICTION_UNIT). A map of land cover or of travel times is no friction raster.</source>
   <extracomment>gis/travel/overland/values.py friction_unit; {raster} is raster.name; {value} is np.median(sample); {speed} is usual[FRICTION_UNITS[0]]</extracomment>
   <translation>El ráster de fricción «{raster}» parece estar en otra unidad: su valor habitual, {value:.3g} minutos por metro, equivale a {speed} km/h. A pie es de 0,012 a 0,03, más o menos. Elija su unidad (FRICTION_UNIT). Un mapa de cubierta del suelo o de tiempos de viaje no es un ráster de fricción.</translation>
  </message>
  <message>
   <source>Read it in {unit}</source>
   <extracomment>gis/travel/overland/values.py friction_unit; {unit} is unit.symbol</extracomment>
   <translation>Leerlo en {unit}</translation>
  </message>
  <message>
   <source>The elevation raster "{raster}" was read in {unit}.</source>
   <extracomment>gis/travel/overland/values.py read_heights; {raster} is raster.name; {unit} is unit.symbol</extracomment>
   <translation>El ráster de elevación «{raster}» se leyó en {unit}.</translation>
  </message>
  <message>
   <source>The elevation raster "{raster}" was read in metres, but its CRS or its highest values suggest feet. Choose its unit (ELEVATION_UNIT).</source>
   <extracomment>gis/travel/overland/values.py read_heights; {raster} is raster.name</extracomment>
   <translation>El ráster de elevación «{raster}» se leyó en metros, pero su SRC o sus valores más altos sugieren pies. Elija su unidad (ELEVATION_UNIT).</translation>
  </message>
  <message>
   <source>Read it in feet</source>
   <extracomment>gis/travel/overland/values.py read_heights</extracomment>
   <translation>Leerlo en pies</translation>
  </message>
  <message>
   <source>Keep to metres</source>
   <extracomment>gis/travel/overland/values.py read_heights</extracomment>
   <translation>Mantener los metros</translation>
  </message>
  <message>
   <source>The elevation raster "{raster}" has no heights where people travel. Check that it covers the region, its CRS and its unit (ELEVATION_UNIT).</source>
   <extracomment>gis/travel/overland/values.py read_heights; {raster} is raster.name</extracomment>
   <translation>El ráster de elevación «{raster}» no tiene alturas por donde se viaja. Compruebe que abarca la región, su SRC y su unidad (ELEVATION_UNIT).</translation>
  </message>
  <message>
   <source>The elevation raster "{raster}" has no height for {share:.0%} of the ground, which is taken to be flat. Merge in the missing tiles.</source>
   <extracomment>gis/travel/overland/values.py read_heights; {raster} is raster.name; {share} is unknown</extracomment>
   <translation>El ráster de elevación «{raster}» no tiene altura para el {share:.0%} del terreno, que se supone llano. Combínelo con las teselas que faltan.</translation>
  </message>
  <message>
   <source>Raster "{raster}" has {count} bands, and only the first was read. To use another, save it alone with "Rearrange bands".</source>
   <extracomment>gis/travel/overland/values.py _report_bands; {raster} is raster.name; {count} is len(raster.descriptions)</extracomment>
   <translation>El ráster «{raster}» tiene {count} bandas, y solo se leyó la primera. Para usar otra, guárdela sola con «Reorganizar bandas».</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/routing/key.py</name>
  <message>
   <source>The entry chosen for SERVICE_AUTH holds no key, or one with a line break. In a Basic entry, the key goes in the password. Nothing was sent.</source>
   <extracomment>gis/travel/routing/key.py read_key</extracomment>
   <translation>La entrada elegida en SERVICE_AUTH no tiene clave, o tiene una con un salto de línea. En una entrada básica, la clave va en la contraseña. No se envió nada.</translation>
  </message>
  <message>
   <source>SERVICE_AUTH is not an entry in this profile's authentication manager. Add the key under Settings &gt; Options &gt; Authentication, and choose that entry. Nothing was sent.</source>
   <extracomment>gis/travel/routing/key.py _load</extracomment>
   <translation>SERVICE_AUTH no es una entrada del administrador de autenticación de este perfil. Añada la clave en Configuración &gt; Opciones &gt; Autenticación y elija esa entrada. No se envió nada.</translation>
  </message>
  <message>
   <source>Choose a "Basic" or an "API Header" entry for SERVICE_AUTH. Nothing was sent.</source>
   <extracomment>gis/travel/routing/key.py _load</extracomment>
   <translation>Elija en SERVICE_AUTH una entrada de autenticación básica o de encabezado de API. No se envió nada.</translation>
  </message>
  <message>
   <source>QGIS's authentication manager is locked. Enter its master password under Settings &gt; Options &gt; Authentication &gt; Utilities, or name a file that holds it in QGIS_AUTH_PASSWORD_FILE. Nothing was sent.</source>
   <extracomment>gis/travel/routing/key.py _load</extracomment>
   <translation>El administrador de autenticación de QGIS está bloqueado. Escriba su contraseña maestra en Configuración &gt; Opciones &gt; Autenticación &gt; Utilidades, o indique un archivo que la contenga en QGIS_AUTH_PASSWORD_FILE. No se envió nada.</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/routing/transport.py</name>
  <message>
   <source>The reply is far too large for a table of trips. Check SERVICE_URL.</source>
   <extracomment>gis/travel/routing/transport.py _wait</extracomment>
   <translation>La respuesta es demasiado grande para una tabla de viajes. Revise SERVICE_URL.</translation>
  </message>
  <message>
   <source>no reply within QGIS's network timeout</source>
   <extracomment>gis/travel/routing/transport.py _read</extracomment>
   <translation>sin respuesta dentro del tiempo de espera de red de QGIS</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/second_mode.py</name>
  <message>
   <source>That is about travel by {mode}, which has a catchment of its own (SECOND_CATCHMENT).</source>
   <extracomment>gis/travel/second_mode.py SecondInput.mode; {mode} is self.names[1]</extracomment>
   <translation>Eso se refiere a los viajes en {mode}, que tienen su propio radio de captación (SECOND_CATCHMENT).</translation>
  </message>
  <message>
   <source>Travel by {first} is in {unit}, but by {second} it is in {other}.</source>
   <extracomment>gis/travel/second_mode.py SecondInput.mode; {first} is self.names[0]; {second} is self.names[1]; {unit} is study.costs.unit; {other} is costs.unit</extracomment>
   <translation>Los viajes en {first} se miden en {unit}, pero en {second} se miden en {other}.</translation>
  </message>
  <message>
   <source>Measure both as time (STRATEGY), or give a table in the same unit (SECOND_MATRIX).</source>
   <extracomment>gis/travel/second_mode.py SecondInput.mode</extracomment>
   <translation>Mida ambos en tiempo (STRATEGY) o indique una tabla en la misma unidad (SECOND_MATRIX).</translation>
  </message>
  <message>
   <source>They are taken to be the same. If so, name the table's unit (COST_UNIT).</source>
   <extracomment>gis/travel/second_mode.py SecondInput.mode</extracomment>
   <translation>Se supone que son la misma unidad. Si es así, indique la de la tabla (COST_UNIT).</translation>
  </message>
  <message>
   <source>Travel by {mode}: {method}.</source>
   <extracomment>gis/travel/second_mode.py SecondInput.mode; {mode} is self.names[1]; {method} is costs.method</extracomment>
   <translation>Viajes en {mode}: {method}.</translation>
  </message>
  <message>
   <source>By {mode}: {words}</source>
   <extracomment>gis/travel/second_mode.py _OfMode.warn; {mode} is self._name; {words} is self.notices[-1]</extracomment>
   <translation>En {mode}: {words}</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/table_costs.py</name>
  <message>
   <source>The multiplier of the trips (MATRIX_SCALE) is {scale:g}. Enter more than 0.</source>
   <extracomment>gis/travel/table_costs.py TableCosts.__post_init__; {scale} is self.scale</extracomment>
   <translation>El multiplicador de los viajes (MATRIX_SCALE) es {scale:g}. Indique más de 0.</translation>
  </message>
  <message>
   <source>Travel table "{table}" is in {unit}. Clear the unit that was entered (COST_UNIT), or convert the trips (MATRIX_SCALE).</source>
   <extracomment>gis/travel/table_costs.py TableCosts.costs; {table} is table.name; {unit} is table.unit</extracomment>
   <translation>La tabla de viajes «{table}» está en {unit}. Borre la unidad indicada (COST_UNIT) o convierta los viajes (MATRIX_SCALE).</translation>
  </message>
  <message>
   <source>the travel table "{table}"</source>
   <extracomment>gis/travel/table_costs.py TableCosts.costs; {table} is table.name</extracomment>
   <translation>la tabla de viajes «{table}»</translation>
  </message>
  <message>
   <source>{table}, multiplied by {scale}</source>
   <extracomment>gis/travel/table_costs.py TableCosts.costs; {table} is method; {scale} is self.scale</extracomment>
   <translation>{table}, multiplicada por {scale}</translation>
  </message>
  <message>
   <source>There is no site-to-site travel table (SITE_MATRIX), so the area nearest to each site stands in for it, to tell which sites are remote.</source>
   <extracomment>gis/travel/table_costs.py TableCosts._between_sites</extracomment>
   <translation>No hay tabla de viajes entre centros (SITE_MATRIX), así que el área más cercana a cada centro lo sustituye para saber cuáles son remotos.</translation>
  </message>
  <message>
   <source>Travel table "{table}" is in {unit}, but "{other}" is in {other_unit}. Make both tables in one unit.</source>
   <extracomment>gis/travel/table_costs.py TableCosts._between_sites; {table} is table.name; {unit} is table.table_unit; {other} is between.name; {other_unit} is between.table_unit</extracomment>
   <translation>La tabla de viajes «{table}» está en {unit}, pero «{other}» está en {other_unit}. Haga ambas tablas en la misma unidad.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/calibrate.py</name>
  <message>
   <source>Decay and catchment from attendance</source>
   <extracomment>algorithms/calibrate.py Calibrate.displayName</extracomment>
   <translation>Decaimiento y radio de captación según la asistencia</translation>
  </message>
  <message>
   <source>Learns from attendance records how far clients travel, and how strongly they prefer nearer sites. It suggests the catchment that holds most visits, fits the distance decay within it, with a 95% confidence interval, and charts observed against predicted visits.
&lt;b&gt;Example:&lt;/b&gt; give last year's screening visits by census area and site, with the areas, sites and roads that you plan with. Enter the decay and catchment from the log in "Choose clinic sites", or connect the two tools in a model. Keep the trips, site sizes and shortest trip counted the same in both.</source>
   <extracomment>algorithms/calibrate.py Calibrate.shortHelpString</extracomment>
   <translation>Deduce de los registros de asistencia cuánto viajan los usuarios y cuánto prefieren los centros cercanos. Sugiere el radio de captación que abarca la mayoría de las visitas, ajusta dentro de él el decaimiento con la distancia, con un intervalo de confianza del 95 %, y compara en un gráfico las visitas observadas y las previstas.
&lt;b&gt;Ejemplo:&lt;/b&gt; indique las visitas de tamizaje del año pasado por área censal y centro, con las áreas, los centros y las vías con que planifica. Copie el decaimiento y el radio del registro en «Elegir centros de salud», o conecte ambas herramientas en un modelo. Use en las dos los mismos viajes, tamaños de centro y viaje más corto que se cuenta.</translation>
  </message>
  <message>
   <source>Chart of observed and predicted visits</source>
   <extracomment>algorithms/calibrate.py Calibrate.definitions</extracomment>
   <translation>Gráfico de visitas observadas y previstas</translation>
  </message>
  <message>
   <source>By length of trip and by site.</source>
   <extracomment>algorithms/calibrate.py Calibrate.definitions</extracomment>
   <translation>Por longitud del viaje y por centro.</translation>
  </message>
  <message>
   <source>Observed and predicted visits</source>
   <extracomment>algorithms/calibrate.py Calibrate.definitions; algorithms/calibrate.py _visits_table</extracomment>
   <translation>Visitas observadas y previstas</translation>
  </message>
  <message>
   <source>A row for each area with visits and each open site within the catchment.</source>
   <extracomment>algorithms/calibrate.py Calibrate.definitions</extracomment>
   <translation>Una fila por cada área con visitas y cada centro abierto dentro del radio de captación.</translation>
  </message>
  <message>
   <source>Distance decay (λ)</source>
   <extracomment>algorithms/calibrate.py Calibrate.value_outputs; algorithms/rules.py model_definitions</extracomment>
   <translation>Decaimiento con la distancia (λ)</translation>
  </message>
  <message>
   <source>Lower end of the decay's 95% interval</source>
   <extracomment>algorithms/calibrate.py Calibrate.value_outputs</extracomment>
   <translation>Extremo inferior del intervalo del 95 % del decaimiento</translation>
  </message>
  <message>
   <source>Upper end of the decay's 95% interval</source>
   <extracomment>algorithms/calibrate.py Calibrate.value_outputs</extracomment>
   <translation>Extremo superior del intervalo del 95 % del decaimiento</translation>
  </message>
  <message>
   <source>Catchment</source>
   <extracomment>algorithms/calibrate.py Calibrate.value_outputs</extracomment>
   <translation>Radio de captación</translation>
  </message>
  <message>
   <source>Reading the attendance records</source>
   <extracomment>algorithms/calibrate.py Calibrate.plan_work.work</extracomment>
   <translation>Leyendo los registros de asistencia</translation>
  </message>
  <message>
   <source>Fitting the decay</source>
   <extracomment>algorithms/calibrate.py Calibrate.plan_work.work</extracomment>
   <translation>Ajustando el decaimiento</translation>
  </message>
  <message>
   <source>Attendance records</source>
   <extracomment>algorithms/calibrate.py _record_definitions</extracomment>
   <translation>Registros de asistencia</translation>
  </message>
  <message>
   <source>A table of who went where: a row for each visit, or for each area and site with a count.</source>
   <extracomment>algorithms/calibrate.py _record_definitions</extracomment>
   <translation>Una tabla de quién fue adónde: una fila por visita, o por área y centro con una cifra.</translation>
  </message>
  <message>
   <source>Area id in the records</source>
   <extracomment>algorithms/calibrate.py _record_definitions</extracomment>
   <translation>Id del área en los registros</translation>
  </message>
  <message>
   <source>Empty looks for "area_id".</source>
   <extracomment>algorithms/calibrate.py _record_definitions</extracomment>
   <translation>Si queda vacío, se busca "area_id".</translation>
  </message>
  <message>
   <source>Site id in the records</source>
   <extracomment>algorithms/calibrate.py _record_definitions</extracomment>
   <translation>Id del centro en los registros</translation>
  </message>
  <message>
   <source>Empty looks for "site_id".</source>
   <extracomment>algorithms/calibrate.py _record_definitions</extracomment>
   <translation>Si queda vacío, se busca "site_id".</translation>
  </message>
  <message>
   <source>Number of visits</source>
   <extracomment>algorithms/calibrate.py _record_definitions</extracomment>
   <translation>Número de visitas</translation>
  </message>
  <message>
   <source>Empty looks for "visits", and failing that counts each row as one visit.</source>
   <extracomment>algorithms/calibrate.py _record_definitions</extracomment>
   <translation>Si queda vacío, se busca "visits" y, si no existe, cada fila cuenta como una visita.</translation>
  </message>
  <message>
   <source>Share of visits within the catchment (%)</source>
   <extracomment>algorithms/calibrate.py _setting_definitions</extracomment>
   <translation>Visitas dentro del radio de captación (%)</translation>
  </message>
  <message>
   <source>In percent. The suggested catchment is the shortest trip that holds this share.</source>
   <extracomment>algorithms/calibrate.py _setting_definitions</extracomment>
   <translation>En porcentaje. El radio sugerido es el viaje más corto que abarca esta proporción.</translation>
  </message>
  <message>
   <source>Use this catchment instead</source>
   <extracomment>algorithms/calibrate.py _setting_definitions</extracomment>
   <translation>Usar en su lugar este radio de captación</translation>
  </message>
  <message>
   <source>For a catchment that policy fixes. The decay is fitted within it.</source>
   <extracomment>algorithms/calibrate.py _setting_definitions</extracomment>
   <translation>Para un radio fijado por norma. El decaimiento se ajusta dentro de él.</translation>
  </message>
  <message>
   <source>Leave out trips above</source>
   <extracomment>algorithms/calibrate.py _setting_definitions; algorithms/costmatrix.py CostMatrixTool.definitions</extracomment>
   <translation>Omitir los viajes de más de</translation>
  </message>
  <message>
   <source>It saves time and memory in a large region. Empty keeps every pair.</source>
   <extracomment>algorithms/calibrate.py _setting_definitions</extracomment>
   <translation>Este valor de corte ahorra tiempo y memoria en una región grande. Si queda vacío, se conservan todos los pares.</translation>
  </message>
  <message>
   <source>Observed visits</source>
   <extracomment>algorithms/calibrate.py _visits_table</extracomment>
   <translation>Visitas observadas</translation>
  </message>
  <message>
   <source>Predicted visits</source>
   <extracomment>algorithms/calibrate.py _visits_table</extracomment>
   <translation>Visitas previstas</translation>
  </message>
 </context>
 <context>
  <name>algorithms/candidates.py</name>
  <message>
   <source>Suggest candidate sites</source>
   <extracomment>algorithms/candidates.py Candidates.displayName</extracomment>
   <translation>Sugerir centros candidatos</translation>
  </message>
  <message>
   <source>Suggests places for new sites when you have no list of them. They lie where clients live and a road passes: close together in towns, and farther apart in the countryside, so that good plans are among them. Each is named after the nearest place.
&lt;b&gt;Example:&lt;/b&gt; give your areas, an OpenStreetMap file's lines as the roads, and today's sites, and ask for 300 sites. In "Choose clinic sites", use the result as the sites, and today's sites as the sites in a layer of their own.</source>
   <extracomment>algorithms/candidates.py Candidates.shortHelpString</extracomment>
   <translation>Sugiere lugares para centros nuevos cuando no se tiene una lista. Están donde viven usuarios y pasa una vía: más juntos en las ciudades y más separados en el campo, para que entre ellos haya buenos planes. Cada uno toma el nombre del lugar más cercano.
&lt;b&gt;Ejemplo:&lt;/b&gt; indique sus áreas, las líneas de un archivo de OpenStreetMap como vías y los centros actuales, y pida 300 centros. En «Elegir centros de salud», use el resultado como centros, y los actuales como centros en una capa aparte.</translation>
  </message>
  <message>
   <source>Number of sites to suggest</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Número de centros que sugerir</translation>
  </message>
  <message>
   <source>Twenty or thirty for each site that you will open leave the plan a good choice.</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Veinte o treinta por cada centro que vaya a abrir dan al plan suficiente donde elegir.</translation>
  </message>
  <message>
   <source>Sites stand on these roads, by preference at junctions. Empty puts them at the areas.</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Los centros se sitúan en estas vías, de preferencia en cruces. Si queda vacío, en las áreas.</translation>
  </message>
  <message>
   <source>Sites open today</source>
   <extracomment>algorithms/candidates.py Candidates.definitions; algorithms/inputs.py site_definitions</extracomment>
   <translation>Centros abiertos hoy</translation>
  </message>
  <message>
   <source>The suggestions fill the gaps between these, and do not repeat them.</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Las sugerencias llenan los huecos entre ellos, sin repetirlos.</translation>
  </message>
  <message>
   <source>Places to avoid</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Lugares que evitar</translation>
  </message>
  <message>
   <source>Polygons in which no site may stand, such as flood plains and parks.</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Polígonos donde no puede haber un centro, como terrenos inundables y parques.</translation>
  </message>
  <message>
   <source>Named places</source>
   <extracomment>algorithms/candidates.py Candidates.definitions; algorithms/paper.py paper_definitions</extracomment>
   <translation>Lugares con nombre</translation>
  </message>
  <message>
   <source>Towns and villages to name the sites after. Empty takes those of the roads' .pbf file.</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Ciudades y pueblos que dan nombre a los centros. Si queda vacío, los del archivo .pbf de las vías.</translation>
  </message>
  <message>
   <source>Filter of the sites open today</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Filtro de los centros abiertos hoy</translation>
  </message>
  <message>
   <source>Only the rows for which it is true count, such as those that are not closed.</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Solo cuentan las filas que lo cumplen, como las de centros no cerrados.</translation>
  </message>
  <message>
   <source>Place name</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Nombre del lugar</translation>
  </message>
  <message>
   <source>Empty looks for a usual name.</source>
   <extracomment>algorithms/candidates.py Candidates.definitions; algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Si queda vacío, se busca un nombre habitual.</translation>
  </message>
  <message>
   <source>Points with an id and a name.</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Puntos con un id y un nombre.</translation>
  </message>
  <message>
   <source>Number of sites suggested</source>
   <extracomment>algorithms/candidates.py Candidates.value_outputs</extracomment>
   <translation>Número de centros sugeridos</translation>
  </message>
  <message>
   <source>{parameter} is {value}. Enter 1 or more.</source>
   <extracomment>algorithms/candidates.py read_candidate_input; {parameter} is values.label('COUNT'); {value} is values.integer('COUNT')</extracomment>
   <translation>{parameter} es {value}. Indique 1 o más.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/check.py</name>
  <message>
   <source>Check this installation</source>
   <extracomment>algorithms/check.py Check.displayName; plugin.py CareSitesPlugin.initGui</extracomment>
   <translation>Comprobar esta instalación</translation>
  </message>
  <message>
   <source>Runs a small case with a known answer through reading, one-way roads, the search, the proof and writing, and says what works on this computer. It takes a few seconds, uses none of your data and sends nothing anywhere.
&lt;b&gt;Example:&lt;/b&gt; run it after you install or update QGIS. If something fails, paste the log's report into a bug report. The report has versions, and no names of your folders.</source>
   <extracomment>algorithms/check.py Check.shortHelpString</extracomment>
   <translation>Ejecuta un caso pequeño de respuesta conocida (lectura, sentidos únicos, búsqueda, demostración y escritura) y dice qué funciona en esta computadora. Tarda unos segundos, no usa sus datos y no envía nada.
&lt;b&gt;Ejemplo:&lt;/b&gt; ejecútelo tras instalar o actualizar QGIS. Si algo falla, pegue el informe del registro en un informe de error. El informe incluye versiones, pero no los nombres de sus carpetas.</translation>
  </message>
  <message>
   <source>Nothing failed</source>
   <extracomment>algorithms/check.py Check.initAlgorithm</extracomment>
   <translation>Nada falló</translation>
  </message>
  <message>
   <source>Report</source>
   <extracomment>algorithms/check.py Check.initAlgorithm; algorithms/plan_tool.py report_outputs; ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Informe</translation>
  </message>
 </context>
 <context>
  <name>algorithms/checking/report.py</name>
  <message>
   <source>Reading layers and tables</source>
   <extracomment>algorithms/checking/report.py</extracomment>
   <translation>Lectura de capas y tablas</translation>
  </message>
  <message>
   <source>Travel times on one-way roads</source>
   <extracomment>algorithms/checking/report.py</extracomment>
   <translation>Tiempos de viaje en vías de sentido único</translation>
  </message>
  <message>
   <source>Finding the best plan</source>
   <extracomment>algorithms/checking/report.py</extracomment>
   <translation>Búsqueda del mejor plan</translation>
  </message>
  <message>
   <source>Proving it, in a separate process</source>
   <extracomment>algorithms/checking/report.py</extracomment>
   <translation>Demostración, en un proceso aparte</translation>
  </message>
  <message>
   <source>Writing layers and the report</source>
   <extracomment>algorithms/checking/report.py</extracomment>
   <translation>Escritura de las capas y el informe</translation>
  </message>
  <message>
   <source>Charts</source>
   <extracomment>algorithms/checking/report.py</extracomment>
   <translation>Gráficos</translation>
  </message>
  <message>
   <source>NumPy and SciPy</source>
   <extracomment>algorithms/checking/report.py</extracomment>
   <translation>NumPy y SciPy</translation>
  </message>
  <message>
   <source>The tools in the toolbox</source>
   <extracomment>algorithms/checking/report.py</extracomment>
   <translation>Las herramientas de la caja de herramientas</translation>
  </message>
  <message>
   <source>CareSites does not fully work on this computer.</source>
   <extracomment>algorithms/checking/report.py CheckReport.verdict</extracomment>
   <translation>CareSites no funciona del todo en esta computadora.</translation>
  </message>
  <message>
   <source>The check could not run here. CareSites may still work: try it with the sample data, and please report this text.</source>
   <extracomment>algorithms/checking/report.py CheckReport.verdict</extracomment>
   <translation>La comprobación no pudo ejecutarse aquí. Aun así, CareSites puede funcionar: pruébelo con los datos de ejemplo y notifique este texto, por favor.</translation>
  </message>
  <message>
   <source>CareSites works on this computer, with the limits below.</source>
   <extracomment>algorithms/checking/report.py CheckReport.verdict</extracomment>
   <translation>CareSites funciona en esta computadora, con los límites siguientes.</translation>
  </message>
  <message>
   <source>CareSites works on this computer.</source>
   <extracomment>algorithms/checking/report.py CheckReport.verdict</extracomment>
   <translation>CareSites funciona en esta computadora.</translation>
  </message>
  <message>
   <source>{state}: {step}</source>
   <extracomment>algorithms/checking/report.py CheckReport.text; {state} is each.state.value; {step} is _TITLES[each.step]</extracomment>
   <translation>{state}: {step}</translation>
  </message>
  <message>
   <source>{library} not found</source>
   <extracomment>algorithms/checking/report.py _version</extracomment>
   <translation>No se encontró {library}</translation>
  </message>
 </context>
 <context>
  <name>algorithms/checking/supervision.py</name>
  <message>
   <source>Works</source>
   <extracomment>algorithms/checking/supervision.py State</extracomment>
   <translation>Funciona</translation>
  </message>
  <message>
   <source>Limited</source>
   <extracomment>algorithms/checking/supervision.py State</extracomment>
   <translation>Limitado</translation>
  </message>
  <message>
   <source>FAILS</source>
   <extracomment>algorithms/checking/supervision.py State</extracomment>
   <translation>FALLA</translation>
  </message>
  <message>
   <source>Not checked</source>
   <extracomment>algorithms/checking/supervision.py State</extracomment>
   <translation>Sin comprobar</translation>
  </message>
  <message>
   <source>QGIS could not be started in a separate Python: {detail}</source>
   <extracomment>algorithms/checking/supervision.py run_steps; {detail} is started.detail</extracomment>
   <translation>No se pudo iniciar QGIS en un Python aparte: {detail}</translation>
  </message>
  <message>
   <source>it crashed</source>
   <extracomment>algorithms/checking/supervision.py _next_finding</extracomment>
   <translation>se cerró de forma inesperada</translation>
  </message>
  <message>
   <source>it did not end within {step_s:g} seconds, and would freeze QGIS</source>
   <extracomment>algorithms/checking/supervision.py _next_finding; {step_s} is STEP_S</extracomment>
   <translation>no terminó en {step_s:g} segundos, y bloquearía QGIS</translation>
  </message>
 </context>
 <context>
  <name>algorithms/classic.py</name>
  <message>
   <source>Classic models: least travel or most coverage</source>
   <extracomment>algorithms/classic.py Classic.displayName</extracomment>
   <translation>Modelos clásicos: menor viaje o mayor cobertura</translation>
  </message>
  <message>
   <source>Each plan is also scored on accessibility, coverage and workload, so it compares directly with one from Choose clinic sites. The minimum workload is reported, not enforced.
&lt;b&gt;p-median:&lt;/b&gt; the least total travel to the nearest open site. &lt;b&gt;Maximal covering:&lt;/b&gt; the most clients within the catchment. &lt;b&gt;p-center:&lt;/b&gt; the shortest trip for whoever travels farthest. &lt;b&gt;Set covering:&lt;/b&gt; the fewest sites that put everyone within the catchment.
Areas without clients have no say. Areas that no site can reach are named and left out. With a capacity, an area's clients may be split among sites.
&lt;b&gt;Example:&lt;/b&gt; choose p-median and open 53 sites, with the layers, catchment and minimum workload of your own plan. The log gives the mean trip, and how many sites would fall below the minimum.</source>
   <extracomment>algorithms/classic.py Classic.shortHelpString</extracomment>
   <translation>Cada plan se evalúa también en accesibilidad, cobertura y carga de trabajo, así que se compara directamente con uno de «Elegir centros de salud». Se informa de la carga mínima, pero no se exige.
&lt;b&gt;p-mediana:&lt;/b&gt; el menor viaje total al centro abierto más cercano. &lt;b&gt;Cobertura máxima:&lt;/b&gt; el máximo de usuarios dentro del radio de captación. &lt;b&gt;p-centro:&lt;/b&gt; el viaje más corto para quien más viaja. &lt;b&gt;Cobertura de conjuntos:&lt;/b&gt; el mínimo de centros que deja a todos dentro del radio.
Las áreas sin usuarios no influyen. Las que ningún centro alcanza se señalan y se omiten. Con una capacidad, los usuarios de un área pueden repartirse entre centros.
&lt;b&gt;Ejemplo:&lt;/b&gt; elija p-mediana y abra 53 centros, con las capas, el radio y la carga mínima de su propio plan. El registro da el viaje medio y cuántos centros quedarían bajo el mínimo.</translation>
  </message>
  <message>
   <source>Sites below it are flagged, but these models may choose them.</source>
   <extracomment>algorithms/classic.py Classic.model_definitions</extracomment>
   <translation>Los centros que no la alcanzan se señalan, pero estos modelos pueden elegirlos.</translation>
  </message>
  <message>
   <source>Model</source>
   <extracomment>algorithms/classic.py Classic.model_definitions; algorithms/participation.py Participation.model_definitions</extracomment>
   <translation>Modelo</translation>
  </message>
  <message>
   <source>What the plan is best at. Set covering needs no number of sites; the others do.</source>
   <extracomment>algorithms/classic.py Classic.model_definitions</extracomment>
   <translation>En qué destaca el plan. La cobertura de conjuntos no necesita un número de centros; los demás, sí.</translation>
  </message>
  <message>
   <source>Capacity of a site</source>
   <extracomment>algorithms/classic.py Classic.model_definitions</extracomment>
   <translation>Capacidad de un centro</translation>
  </message>
  <message>
   <source>The most that a site can take. It is multiplied by the site's size (SIZE), so enter 1 if the size field holds each site's own capacity. Empty is no limit.</source>
   <extracomment>algorithms/classic.py Classic.model_definitions</extracomment>
   <translation>Lo máximo que puede atender un centro. Se multiplica por su tamaño (SIZE), así que indique 1 si el campo de tamaño contiene la capacidad de cada centro. Si queda vacío, no hay límite.</translation>
  </message>
  <message>
   <source>Longest trip allowed</source>
   <extracomment>algorithms/classic.py Classic.model_definitions</extracomment>
   <translation>Viaje más largo permitido</translation>
  </message>
  <message>
   <source>For p-median and p-center. Empty allows any trip. A limit saves time and memory in a large region.</source>
   <extracomment>algorithms/classic.py Classic.model_definitions</extracomment>
   <translation>Para p-mediana y p-centro. Si queda vacío, se admite cualquier viaje. Un límite ahorra tiempo y memoria en una región grande.</translation>
  </message>
  <message>
   <source>Mean trip of those served</source>
   <extracomment>algorithms/classic.py Classic.value_outputs</extracomment>
   <translation>Viaje medio de los atendidos</translation>
  </message>
  <message>
   <source>Longest trip of those served</source>
   <extracomment>algorithms/classic.py Classic.value_outputs</extracomment>
   <translation>Viaje más largo de los atendidos</translation>
  </message>
  <message>
   <source>Clients served today</source>
   <extracomment>algorithms/classic.py Classic.value_outputs</extracomment>
   <translation>Usuarios atendidos hoy</translation>
  </message>
  <message>
   <source>Mean trip of those served today</source>
   <extracomment>algorithms/classic.py Classic.value_outputs</extracomment>
   <translation>Viaje medio de los atendidos hoy</translation>
  </message>
  <message>
   <source>Longest trip of those served today</source>
   <extracomment>algorithms/classic.py Classic.value_outputs</extracomment>
   <translation>Viaje más largo de los atendidos hoy</translation>
  </message>
 </context>
 <context>
  <name>algorithms/costmatrix.py</name>
  <message>
   <source>Travel tables</source>
   <extracomment>algorithms/costmatrix.py CostMatrixTool.displayName</extracomment>
   <translation>Tablas de viajes</translation>
  </message>
  <message>
   <source>Finds the trip from every area to every site, and between sites, and writes both as tables that the other tools read. A pair with no route, or beyond the cut-off, has no row.
&lt;b&gt;Example:&lt;/b&gt; for plans with a catchment of 30 minutes, set the cut-off to 60, because a site is remote beyond twice the catchment. Then give the other tools both tables, with the same id fields, and set their trips to come from a travel table.
With GTFS timetables, the trips are door-to-door minutes by public transport and on foot.
A routing service receives the positions of your areas and sites, and may charge for each pair. Google's terms restrict storing its results and showing them on other maps: check that your agreement allows this use.</source>
   <extracomment>algorithms/costmatrix.py CostMatrixTool.shortHelpString</extracomment>
   <translation>Calcula el viaje de cada área a cada centro, y entre centros, y los escribe como dos tablas que leen las demás herramientas. Un par sin ruta, o más allá del valor de corte, no tiene fila.
&lt;b&gt;Ejemplo:&lt;/b&gt; para planes con un radio de captación de 30 minutos, ponga el valor de corte en 60, porque un centro es remoto más allá del doble del radio. Luego dé ambas tablas a las demás herramientas, con los mismos campos de id, e indique que los viajes proceden de una tabla.
Con horarios GTFS, los viajes son minutos de puerta a puerta en transporte público y a pie.
Un servicio de rutas recibe las posiciones de sus áreas y centros, y puede cobrar por cada par. Las condiciones de Google restringen guardar sus resultados y mostrarlos en otros mapas: compruebe que su contrato permite este uso.</translation>
  </message>
  <message>
   <source>Use at least twice the catchment that you will plan with. Empty keeps every pair.</source>
   <extracomment>algorithms/costmatrix.py CostMatrixTool.definitions</extracomment>
   <translation>Use como valor de corte al menos el doble del radio de captación con que planificará. Si queda vacío, se conservan todos los pares.</translation>
  </message>
  <message>
   <source>Area-to-site trips</source>
   <extracomment>algorithms/costmatrix.py CostMatrixTool.definitions; algorithms/costmatrix.py CostMatrixTool.plan_work.work</extracomment>
   <translation>Viajes de áreas a centros</translation>
  </message>
  <message>
   <source>A row for each area and site.</source>
   <extracomment>algorithms/costmatrix.py CostMatrixTool.definitions</extracomment>
   <translation>Una fila por área y centro.</translation>
  </message>
  <message>
   <source>Site-to-site trips</source>
   <extracomment>algorithms/costmatrix.py CostMatrixTool.definitions; algorithms/costmatrix.py CostMatrixTool.plan_work.work</extracomment>
   <translation>Viajes entre centros</translation>
  </message>
  <message>
   <source>A row for each pair of sites. It tells which sites are remote.</source>
   <extracomment>algorithms/costmatrix.py CostMatrixTool.definitions</extracomment>
   <translation>Una fila por par de centros. Indica qué centros son remotos.</translation>
  </message>
  <message>
   <source>A timetable gives minutes. Measure travel as time (STRATEGY), or clear it (TIMETABLE).</source>
   <extracomment>algorithms/costmatrix.py _source</extracomment>
   <translation>Un horario da minutos. Mida los viajes en tiempo (STRATEGY) o quítelo (TIMETABLE).</translation>
  </message>
 </context>
 <context>
  <name>algorithms/define.py</name>
  <message>
   <source>PNG images (*.png)</source>
   <extracomment>algorithms/define.py chart</extracomment>
   <translation>Imágenes PNG (*.png)</translation>
  </message>
 </context>
 <context>
  <name>algorithms/delivery.py</name>
  <message>
   <source>"{label}" ({parameter}) was not written.</source>
   <extracomment>algorithms/delivery.py Delivery._make_tables; {label} is definition.description(); {parameter} is name</extracomment>
   <translation>No se escribió «{label}» ({parameter}).</translation>
  </message>
  <message>
   <source>"{title}" could not be written: {error}.</source>
   <extracomment>algorithms/delivery.py Delivery._write_sink; {title} is table.title; {error} is sink.lastError()</extracomment>
   <translation>No se pudo escribir «{title}»: {error}.</translation>
  </message>
  <message>
   <source>{parameter} is written as {format}, so "{file}" must end in .{suffix}.</source>
   <extracomment>algorithms/delivery.py _file_target; {parameter} is name; {format} is extension.upper(); {file} is path.name; {suffix} is extension</extracomment>
   <translation>{parameter} se escribe como {format}, así que «{file}» debe terminar en .{suffix}.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/entry.py</name>
  <message>
   <source>1. Plan clinic sites</source>
   <extracomment>algorithms/entry.py Group</extracomment>
   <translation>1. Planificar centros de salud</translation>
  </message>
  <message>
   <source>2. Other models</source>
   <extracomment>algorithms/entry.py Group</extracomment>
   <translation>2. Otros modelos</translation>
  </message>
  <message>
   <source>3. Prepare data</source>
   <extracomment>algorithms/entry.py Group</extracomment>
   <translation>3. Preparar datos</translation>
  </message>
  <message>
   <source>4. Help</source>
   <extracomment>algorithms/entry.py Group</extracomment>
   <translation>4. Ayuda</translation>
  </message>
 </context>
 <context>
  <name>algorithms/evaluate.py</name>
  <message>
   <source>Score given sites</source>
   <extracomment>algorithms/evaluate.py Evaluate.displayName</extracomment>
   <translation>Evaluar centros dados</translation>
  </message>
  <message>
   <source>Maps the accessibility that a set of sites gives, and estimates the workload of each. It scores the sites open today if you say which they are, and otherwise every site in the layer.
The measure is that of Choose clinic sites. To compare with published studies, choose the two-step floating catchment area (2SFCA), plain or with Gaussian decay.
&lt;b&gt;Example:&lt;/b&gt; to find today's gaps, set the sites open today to "status" = 'existing', the catchment to 30 minutes and the minimum workload to 4000. Areas out of reach are grey, and sites below the minimum have a red ring.</source>
   <extracomment>algorithms/evaluate.py Evaluate.shortHelpString</extracomment>
   <translation>Muestra en un mapa la accesibilidad que da un conjunto de centros y estima la carga de trabajo de cada uno. Evalúa los centros abiertos hoy si indica cuáles son y, si no, todos los de la capa.
La medida es la de «Elegir centros de salud». Para comparar con estudios publicados, elija el área de captación flotante en dos pasos (2SFCA), simple o con decaimiento gaussiano.
&lt;b&gt;Ejemplo:&lt;/b&gt; para hallar las carencias actuales, ponga "status" = 'existing' en los centros abiertos hoy, un radio de captación de 30 minutos y una carga mínima de 4000. Las áreas fuera de alcance salen en gris, y los centros bajo el mínimo, con un anillo rojo.</translation>
  </message>
  <message>
   <source>Measure of accessibility</source>
   <extracomment>algorithms/evaluate.py Evaluate.model_definitions</extracomment>
   <translation>Medida de accesibilidad</translation>
  </message>
  <message>
   <source>In sites for a number of clients (PER_PEOPLE). It changes neither coverage nor workloads.</source>
   <extracomment>algorithms/evaluate.py Evaluate.model_definitions</extracomment>
   <translation>En centros por cierto número de usuarios (PER_PEOPLE). No cambia la cobertura ni las cargas.</translation>
  </message>
  <message>
   <source>As in choosing sites (Gu, Wang and McGregor)</source>
   <extracomment>algorithms/evaluate.py Evaluate.model_definitions</extracomment>
   <translation>Como al elegir centros (Gu, Wang y McGregor)</translation>
  </message>
  <message>
   <source>Plain 2SFCA</source>
   <extracomment>algorithms/evaluate.py Evaluate.model_definitions</extracomment>
   <translation>2SFCA simple</translation>
  </message>
  <message>
   <source>Gaussian 2SFCA</source>
   <extracomment>algorithms/evaluate.py Evaluate.model_definitions</extracomment>
   <translation>2SFCA gaussiano</translation>
  </message>
  <message>
   <source>For Gaussian 2SFCA. A trip this long has 61% of the full weight. Empty is a third of the catchment.</source>
   <extracomment>algorithms/evaluate.py Evaluate.model_definitions</extracomment>
   <translation>Para 2SFCA gaussiano. Un viaje así de largo tiene el 61 % del peso total. Si queda vacío, un tercio del radio de captación.</translation>
  </message>
  <message>
   <source>Width of the Gaussian (σ)</source>
   <extracomment>algorithms/evaluate.py Evaluate.model_definitions</extracomment>
   <translation>Ancho de la gaussiana (σ)</translation>
  </message>
  <message>
   <source>Way of counting that is closest to the real counts</source>
   <extracomment>algorithms/evaluate.py Evaluate.value_outputs</extracomment>
   <translation>Forma de contar más próxima a las cifras reales</translation>
  </message>
  <message>
   <source>Its factor on the clients</source>
   <extracomment>algorithms/evaluate.py Evaluate.value_outputs</extracomment>
   <translation>Su factor sobre los usuarios</translation>
  </message>
  <message>
   <source>Its distance decay</source>
   <extracomment>algorithms/evaluate.py Evaluate.value_outputs</extracomment>
   <translation>Su decaimiento con la distancia</translation>
  </message>
  <message>
   <source>Share by which it typically misses a count</source>
   <extracomment>algorithms/evaluate.py Evaluate.value_outputs</extracomment>
   <translation>Proporción en que suele desviarse de una cifra</translation>
  </message>
 </context>
 <context>
  <name>algorithms/inputs.py</name>
  <message>
   <source>Areas where clients live</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Áreas donde viven los usuarios</translation>
  </message>
  <message>
   <source>Points or polygons, such as census areas. With a travel table, a plain table will do.</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Puntos o polígonos, como áreas censales. Con una tabla de viajes, basta una tabla simple.</translation>
  </message>
  <message>
   <source>Number of clients</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Número de usuarios</translation>
  </message>
  <message>
   <source>The field that holds how many people in each area need the service.</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>El campo que indica cuántas personas de cada área necesitan el servicio.</translation>
  </message>
  <message>
   <source>A field with a different value for each area. Empty uses the feature id.</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Un campo con un valor distinto para cada área. Si queda vacío, se usa el id del objeto.</translation>
  </message>
  <message>
   <source>What the results call them, such as "women aged 50 to 70".</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Cómo se les llama en los resultados, por ejemplo «mujeres de 50 a 70 años».</translation>
  </message>
  <message>
   <source>Who the clients are</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Quiénes son los usuarios</translation>
  </message>
  <message>
   <source>Fields that count people, such as an age band. Each gets its own results.</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Campos que cuentan personas, como un grupo de edad. Cada uno tiene sus propios resultados.</translation>
  </message>
  <message>
   <source>Groups of people</source>
   <extracomment>algorithms/inputs.py area_definitions; algorithms/population.py Population.definitions</extracomment>
   <translation>Grupos de población</translation>
  </message>
  <message>
   <source>Formula for the clients</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Fórmula de los usuarios</translation>
  </message>
  <message>
   <source>In place of the field of clients, such as "women_50_74" * 0.7 / 2 for 70% uptake every two years. 1 counts each building or address once.</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>En lugar del campo de usuarios, como "women_50_74" * 0.7 / 2 para una tasa de uso del 70 % cada dos años. Con 1, cada edificio o dirección cuenta una vez.</translation>
  </message>
  <message>
   <source>Filter of areas</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Filtro de áreas</translation>
  </message>
  <message>
   <source>Only the rows for which it is true count, such as "year" = 2030. Empty takes all.</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Solo cuentan las filas que lo cumplen, como "year" = 2030. Si queda vacío, todas.</translation>
  </message>
  <message>
   <source>Codes for no value</source>
   <extracomment>algorithms/inputs.py area_definitions; algorithms/population.py Population.definitions</extracomment>
   <translation>Códigos de sin dato</translation>
  </message>
  <message>
   <source>Numbers that stand for an unknown count, size or cost, with spaces between them. Empty recognises the usual ones, such as -99999.</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Números que indican una cifra, un tamaño o un costo desconocidos, separados por espacios. Si queda vacío, se reconocen los habituales, como -99999.</translation>
  </message>
  <message>
   <source>Repeated and nested areas</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Áreas repetidas y anidadas</translation>
  </message>
  <message>
   <source>For a layer with a row for each part of an area, or with regions among their districts.</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Para una capa con una fila por cada parte de un área, o con regiones entre sus distritos.</translation>
  </message>
  <message>
   <source>Count every row, with a warning</source>
   <extracomment>algorithms/inputs.py area_definitions; algorithms/inputs.py site_definitions</extracomment>
   <translation>Contar todas las filas, con un aviso</translation>
  </message>
  <message>
   <source>Encoding of text files</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Codificación de los archivos de texto</translation>
  </message>
  <message>
   <source>For CSV files that are not Unicode, such as windows-1251 or Shift_JIS. Empty detects it.</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Para archivos CSV que no son Unicode, como windows-1251 o Shift_JIS. Si queda vacío, se detecta.</translation>
  </message>
  <message>
   <source>A field such as the health district, for the results by zone and the rules on zones.</source>
   <extracomment>algorithms/inputs.py zone_definition</extracomment>
   <translation>Un campo como el distrito de salud, para los resultados por zona y las reglas sobre zonas.</translation>
  </message>
  <message>
   <source>Today's sites and candidates</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Centros actuales y candidatos</translation>
  </message>
  <message>
   <source>Every place that has the service or could have one, as points or building polygons.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Todo lugar que tiene o podría tener el servicio, como puntos o polígonos de edificios.</translation>
  </message>
  <message>
   <source>A field with a different value for each site. Empty uses the feature id.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Un campo con un valor distinto para cada centro. Si queda vacío, se usa el id del objeto.</translation>
  </message>
  <message>
   <source>The field that names sites in labels and reports.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>El campo que da nombre a los centros en etiquetas e informes.</translation>
  </message>
  <message>
   <source>Sites open today, in a layer of their own</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Centros abiertos hoy, en una capa aparte</translation>
  </message>
  <message>
   <source>These are added to the sites, and all count as open today.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Se añaden a los centros, y todos cuentan como abiertos hoy.</translation>
  </message>
  <message>
   <source>Filter of sites</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Filtro de centros</translation>
  </message>
  <message>
   <source>Only the rows for which it is true count, such as those that are not closed. Empty takes all.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Solo cuentan las filas que lo cumplen, como las de centros no cerrados. Si queda vacío, todas.</translation>
  </message>
  <message>
   <source>Swapped coordinates</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Coordenadas invertidas</translation>
  </message>
  <message>
   <source>For places far from the rest whose longitude and latitude are swapped, or have lost a minus sign.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Para lugares alejados del resto cuya longitud y latitud están invertidas o han perdido el signo menos.</translation>
  </message>
  <message>
   <source>Keep them, with a warning</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Dejarlos, con un aviso</translation>
  </message>
  <message>
   <source>Move them where they belong</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Moverlos a su sitio</translation>
  </message>
  <message>
   <source>Sites that are listed twice</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Centros que figuran dos veces</translation>
  </message>
  <message>
   <source>For sites of the same name within 250 m of each other, or without names within 10 m.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Para centros del mismo nombre a 250 m o menos entre sí, o sin nombre a 10 m o menos.</translation>
  </message>
  <message>
   <source>A field of relative sizes, such as machines. Size 2 supplies and attracts twice as much. Empty is 1.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Un campo de tamaños relativos, como los equipos. El tamaño 2 ofrece y atrae el doble. Si queda vacío, 1.</translation>
  </message>
  <message>
   <source>Site size</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Tamaño del centro</translation>
  </message>
  <message>
   <source>An expression that is true for the sites open today, such as "status" = 'existing'.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Una expresión que cumplen los centros abiertos hoy, como "status" = 'existing'.</translation>
  </message>
  <message>
   <source>An expression that is true for sites that every plan must include. They count among the sites to open.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Una expresión que cumplen los centros que todo plan debe incluir. Cuentan entre los centros que abrir.</translation>
  </message>
  <message>
   <source>Sites that must be open</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Centros obligatorios</translation>
  </message>
  <message>
   <source>An expression that is true for sites that no plan may include.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Una expresión que cumplen los centros que ningún plan puede incluir.</translation>
  </message>
  <message>
   <source>Sites that are ruled out</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Centros descartados</translation>
  </message>
  <message>
   <source>Currency</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Moneda</translation>
  </message>
  <message>
   <source>Of the costs and the budget, such as "£ thousand".</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>De los costos y el presupuesto, como «USD» o «mil euros».</translation>
  </message>
  <message>
   <source>Choose a field for {parameter}, or give a formula (CLIENTS_FORMULA).</source>
   <extracomment>algorithms/inputs.py read_area_input; {parameter} is values.label('POPULATION')</extracomment>
   <translation>Elija un campo para {parameter} o indique una fórmula (CLIENTS_FORMULA).</translation>
  </message>
 </context>
 <context>
  <name>algorithms/locate.py</name>
  <message>
   <source>Choose clinic sites</source>
   <extracomment>algorithms/locate.py Locate.displayName</extracomment>
   <translation>Elegir centros de salud</translation>
  </message>
  <message>
   <source>Chooses the sites that give clients the best accessibility and coverage, while each site keeps the minimum workload that accreditation needs. Remote sites are exempt from that minimum.
Accessibility is high where sites are near and few clients share them. Coverage is the share of clients with an open site within the catchment. The aim can also be short trips or fair trips. Rules can limit closures, spacing, cost, workloads and longer trips. The log says what the plan does to people's trips, and whether it is proven that no plan scores better.
&lt;b&gt;Example:&lt;/b&gt; for breast screening, give census areas with the number of women aged 50 to 69, a layer of hospitals and clinics, and a road layer. Open 53 sites, with a catchment of 30 minutes and a minimum workload of 4000.
The model is that of Gu, Wang and McGregor (2010), doi 10.1186/1476-072X-9-17.</source>
   <extracomment>algorithms/locate.py Locate.shortHelpString</extracomment>
   <translation>Elige los centros que dan a los usuarios la mejor accesibilidad y cobertura, de modo que cada uno alcance la carga de trabajo mínima que exige la acreditación. Los centros remotos están exentos de ese mínimo.
La accesibilidad es alta donde los centros están cerca y pocos usuarios los comparten. La cobertura es la proporción de usuarios con un centro abierto dentro del radio de captación. El objetivo también puede ser viajes cortos o equitativos. Las reglas pueden limitar los cierres, la separación, el costo, las cargas y el aumento de los viajes. El registro dice cómo cambia el plan los viajes de la gente y si está demostrado que no hay otro mejor.
&lt;b&gt;Ejemplo:&lt;/b&gt; para el tamizaje de cáncer de mama, indique áreas censales con el número de mujeres de 50 a 69 años, una capa de hospitales y clínicas, y una capa de vías. Abra 53 centros, con un radio de captación de 30 minutos y una carga mínima de 4000.
El modelo es el de Gu, Wang y McGregor (2010), doi 10.1186/1476-072X-9-17.</translation>
  </message>
  <message>
   <source>It may be empty with a budget or a coverage to reach.</source>
   <extracomment>algorithms/locate.py Locate.model_definitions</extracomment>
   <translation>Puede quedar vacío con un presupuesto o una meta de cobertura.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/mobile.py</name>
  <message>
   <source>Choose fixed sites and mobile stops</source>
   <extracomment>algorithms/mobile.py Mobile.displayName</extracomment>
   <translation>Elegir centros fijos y paradas móviles</translation>
  </message>
  <message>
   <source>Chooses fixed sites and the stops of mobile units together, for the best accessibility and coverage. A stop has its own size, catchment and minimum workload, and must lie within range of an open fixed site, its base. The outputs show each stop's base, and the clients whom only stops reach.
A stop is never exempt from its minimum as remote, and never ends a fixed site's remoteness. A required site opens as a fixed site if it can be one, and otherwise as a stop. With no stops this is the same as choosing clinic sites.
&lt;b&gt;Example:&lt;/b&gt; open 40 fixed sites with a catchment of 30 minutes and a minimum workload of 4000, and 15 stops with a catchment of 20 minutes and a minimum of 200, each within 120 minutes of its base.</source>
   <extracomment>algorithms/mobile.py Mobile.shortHelpString</extracomment>
   <translation>Elige a la vez los centros fijos y las paradas de las unidades móviles, para la mejor accesibilidad y cobertura. Una parada tiene su propio tamaño, radio de captación y carga mínima, y no puede estar demasiado lejos de un centro fijo abierto, su base. Las salidas muestran la base de cada parada y los usuarios a los que solo llegan las paradas.
Una parada nunca queda exenta de su mínimo por remota, ni hace que un centro fijo deje de ser remoto. Un centro obligatorio abre como fijo si puede y, si no, como parada. Sin paradas, equivale a elegir centros de salud.
&lt;b&gt;Ejemplo:&lt;/b&gt; abra 40 centros fijos con un radio de 30 minutos y una carga mínima de 4000, y 15 paradas con un radio de 20 minutos y un mínimo de 200, cada una a no más de 120 minutos de su base.</translation>
  </message>
  <message>
   <source>Number of fixed sites</source>
   <extracomment>algorithms/mobile.py Mobile.model_definitions</extracomment>
   <translation>Número de centros fijos</translation>
  </message>
  <message>
   <source>How many fixed sites are open in the plan, required ones included, besides the stops.</source>
   <extracomment>algorithms/mobile.py Mobile.model_definitions</extracomment>
   <translation>Cuántos centros fijos hay abiertos en el plan, incluidos los obligatorios, además de las paradas.</translation>
  </message>
  <message>
   <source>Number of mobile stops</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Número de paradas móviles</translation>
  </message>
  <message>
   <source>How many places a mobile unit visits, not how many units.</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Cuántos lugares visita una unidad móvil, no cuántas unidades hay.</translation>
  </message>
  <message>
   <source>Catchment of a stop</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Radio de captación de una parada</translation>
  </message>
  <message>
   <source>Empty is half the catchment of a fixed site.</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Si queda vacío, la mitad del radio de un centro fijo.</translation>
  </message>
  <message>
   <source>Minimum workload of a stop</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Carga mínima de una parada</translation>
  </message>
  <message>
   <source>Every stop must expect at least this many, however remote. 0 sets no minimum.</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Toda parada debe esperar al menos esta cifra, por remota que sea. Con 0 no hay mínimo.</translation>
  </message>
  <message>
   <source>Size of a stop</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Tamaño de una parada</translation>
  </message>
  <message>
   <source>In the unit of the site sizes (1 by default). 0.25 is a unit for three months a year.</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>En la unidad de los tamaños de los centros (1 por omisión). Así, 0,25 es una unidad durante tres meses al año.</translation>
  </message>
  <message>
   <source>Farthest a stop may be from its base</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Distancia máxima de una parada a su base</translation>
  </message>
  <message>
   <source>From an open fixed site to the stop. Empty is twice the catchment.</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>De un centro fijo abierto a la parada. Si queda vacío, el doble del radio de captación.</translation>
  </message>
  <message>
   <source>Sites that can be fixed</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Centros que pueden ser fijos</translation>
  </message>
  <message>
   <source>An expression that is true where a fixed site could be. Empty is every site.</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Una expresión que se cumple donde podría haber un centro fijo. Si queda vacía, todos los centros.</translation>
  </message>
  <message>
   <source>Sites that can be stops</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Centros que pueden ser paradas</translation>
  </message>
  <message>
   <source>An expression that is true where a mobile unit could stop. Empty is every site.</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Una expresión que se cumple donde podría parar una unidad móvil. Si queda vacía, todos los centros.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/options.py</name>
  <message>
   <source>Appraise a few options</source>
   <extracomment>algorithms/options.py OptionsTool.displayName</extracomment>
   <translation>Evaluar varias opciones</translation>
  </message>
  <message>
   <source>Finds the best few plans that differ from each other, and sets them beside today. Each is tested in futures that you name, with other numbers of clients or slower travel. The tool also finds the safest plan, which keeps the rules in every future and falls least behind the best plan for any of them.
It takes the same aims and rules as choosing sites, and writes an options paper for a board.
&lt;b&gt;Example:&lt;/b&gt; to add three sites to today's four, open 7 and let none close. Under futures, enter "Higher uptake" with the clients "women" * 1.2, and "Slower travel" with the factor 1.2.</source>
   <extracomment>algorithms/options.py OptionsTool.shortHelpString</extracomment>
   <translation>Busca los mejores planes que difieren entre sí y los compara con la situación actual. Cada uno se prueba en los futuros que usted defina, con otros números de usuarios o viajes más lentos. También busca el plan más seguro, que cumple las reglas en todos los futuros y queda menos atrás del mejor plan de cualquiera de ellos.
Admite los mismos objetivos y reglas que al elegir centros, y redacta un informe de opciones para la dirección.
&lt;b&gt;Ejemplo:&lt;/b&gt; para añadir tres centros a los cuatro actuales, abra 7 y no permita cierres. En los futuros, escriba «Más uso» con los usuarios "women" * 1.2, y «Viajes más lentos» con el factor 1.2.</translation>
  </message>
  <message>
   <source>In seconds, for all the plans together. What is not proven by then is named.</source>
   <extracomment>algorithms/options.py OptionsTool.model_definitions</extracomment>
   <translation>En segundos, para todos los planes juntos. Se señala lo que no quede demostrado para entonces.</translation>
  </message>
  <message>
   <source>A row for each: its name, an expression on the areas for its clients, and a factor on all travel times. An empty expression or factor leaves that as given.</source>
   <extracomment>algorithms/options.py OptionsTool.model_definitions</extracomment>
   <translation>Una fila para cada uno: su nombre, una expresión sobre las áreas para sus usuarios y un factor para todos los tiempos de viaje. Una expresión o un factor vacíos dejan ese dato como está.</translation>
  </message>
  <message>
   <source>Your own options</source>
   <extracomment>algorithms/options.py OptionsTool.model_definitions</extracomment>
   <translation>Sus propias opciones</translation>
  </message>
  <message>
   <source>A row for each: its name, and an expression that is true for all the sites that it has open.</source>
   <extracomment>algorithms/options.py OptionsTool.model_definitions</extracomment>
   <translation>Una fila para cada una: su nombre y una expresión que cumplen todos los centros que tiene abiertos.</translation>
  </message>
  <message>
   <source>The best plan, and then each time the best that differs enough. 0 scores only your own.</source>
   <extracomment>algorithms/options.py OptionsTool.model_definitions</extracomment>
   <translation>El mejor plan y, después, cada vez el mejor que difiera lo suficiente. Con 0 solo se evalúan las suyas.</translation>
  </message>
  <message>
   <source>Options to find</source>
   <extracomment>algorithms/options.py OptionsTool.model_definitions; ui/pages/futures_choice.py FuturesChoice.__init__</extracomment>
   <translation>Opciones que buscar</translation>
  </message>
  <message>
   <source>In sites. An option opens at least this many that each earlier one does not. If the number of sites is empty, those that it closes count too.</source>
   <extracomment>algorithms/options.py OptionsTool.model_definitions</extracomment>
   <translation>En centros. Una opción abre al menos tantos que no abre cada opción anterior. Si el número de centros queda vacío, cuentan también los que cierra.</translation>
  </message>
  <message>
   <source>Least difference between options</source>
   <extracomment>algorithms/options.py OptionsTool.model_definitions</extracomment>
   <translation>Diferencia mínima entre opciones</translation>
  </message>
  <message>
   <source>A row for today and each option in each future, with the rules that it breaks there.</source>
   <extracomment>algorithms/options.py OptionsTool.definitions</extracomment>
   <translation>Una fila para hoy y para cada opción en cada futuro, con las reglas que incumple en él.</translation>
  </message>
  <message>
   <source>A row for each option and open site, as expected.</source>
   <extracomment>algorithms/options.py OptionsTool.definitions</extracomment>
   <translation>Una fila por opción y centro abierto, según lo previsto.</translation>
  </message>
  <message>
   <source>Options paper</source>
   <extracomment>algorithms/options.py OptionsTool.definitions</extracomment>
   <translation>Informe de opciones</translation>
  </message>
  <message>
   <source>For decision makers: the options beside today, each with its map, and the futures.</source>
   <extracomment>algorithms/options.py OptionsTool.definitions</extracomment>
   <translation>Para quienes deciden: las opciones frente a la situación actual, cada una con su mapa, y los futuros.</translation>
  </message>
  <message>
   <source>Number of the safest option</source>
   <extracomment>algorithms/options.py OptionsTool.value_outputs</extracomment>
   <translation>Número de la opción más segura</translation>
  </message>
  <message>
   <source>Status: optimal if everything is proven, or feasible</source>
   <extracomment>algorithms/options.py OptionsTool.value_outputs</extracomment>
   <translation>Estado: optimal si todo está demostrado, o feasible</translation>
  </message>
  <message>
   <source>{parameter} has {cells:count} cells, which do not fill rows of {width:count}. Give every cell of each row, even an empty one. An expression with a comma needs a list, not one text.</source>
   <extracomment>algorithms/options.py _rows; {parameter} is name; {cells} is len(cells)</extracomment>
   <translation>{parameter} tiene {cells:count} celdas, que no completan filas de {width:count}. Indique todas las celdas de cada fila, incluso las vacías. Una expresión con coma requiere una lista, no un solo texto.</translation>
  </message>
  <message>
   <source>The factor on travel in the future "{name}" (FUTURES) is "{text}". Enter a number such as 1.2, with a point, for trips that are a fifth longer.</source>
   <extracomment>algorithms/options.py _factor</extracomment>
   <translation>El factor de viaje del futuro «{name}» (FUTURES) es «{text}». Indique un número como 1.2, con punto, para viajes un 20 % más largos.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/paper.py</name>
  <message>
   <source>Empty leaves a place for it.</source>
   <extracomment>algorithms/paper.py paper_definitions</extracomment>
   <translation>Si queda vacío, se deja un espacio.</translation>
  </message>
  <message>
   <source>Title</source>
   <extracomment>algorithms/paper.py paper_definitions; ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Título</translation>
  </message>
  <message>
   <source>The heading of the report and the board paper.</source>
   <extracomment>algorithms/paper.py paper_definitions</extracomment>
   <translation>El encabezado del informe web y del informe ejecutivo.</translation>
  </message>
  <message>
   <source>Author</source>
   <extracomment>algorithms/paper.py paper_definitions; ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Autoría</translation>
  </message>
  <message>
   <source>The author's recommendation</source>
   <extracomment>algorithms/paper.py paper_definitions</extracomment>
   <translation>Su recomendación</translation>
  </message>
  <message>
   <source>Credits for the data</source>
   <extracomment>algorithms/paper.py paper_definitions; ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Créditos de los datos</translation>
  </message>
  <message>
   <source>Printed under each map, with the rights in the layers' metadata.</source>
   <extracomment>algorithms/paper.py paper_definitions</extracomment>
   <translation>Se imprimen bajo cada mapa, con los derechos de los metadatos de las capas.</translation>
  </message>
  <message>
   <source>Page size</source>
   <extracomment>algorithms/paper.py paper_definitions; ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Tamaño de página</translation>
  </message>
  <message>
   <source>Of the board paper.</source>
   <extracomment>algorithms/paper.py paper_definitions</extracomment>
   <translation>Del informe ejecutivo.</translation>
  </message>
  <message>
   <source>Towns to name on the maps, from a field "name". Empty takes those of the roads' .pbf file.</source>
   <extracomment>algorithms/paper.py paper_definitions</extracomment>
   <translation>Localidades que rotular en los mapas, según un campo "name". Si queda vacío, las del archivo .pbf de las vías.</translation>
  </message>
  <message>
   <source>Language</source>
   <extracomment>algorithms/paper.py language_definition; ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Idioma</translation>
  </message>
  <message>
   <source>Of papers and charts: English (en), French (fr) or Spanish (es).</source>
   <extracomment>algorithms/paper.py language_definition</extracomment>
   <translation>De los informes y gráficos: inglés (en), francés (fr) o español (es).</translation>
  </message>
  <message>
   <source>A4</source>
   <extracomment>algorithms/paper.py page_sizes</extracomment>
   <translation>A4</translation>
  </message>
  <message>
   <source>Letter</source>
   <extracomment>algorithms/paper.py page_sizes</extracomment>
   <translation>Carta</translation>
  </message>
 </context>
 <context>
  <name>algorithms/participation.py</name>
  <message>
   <source>Choose sites for the most participants</source>
   <extracomment>algorithms/participation.py Participation.displayName</extracomment>
   <translation>Elegir centros para la máxima participación</translation>
  </message>
  <message>
   <source>Chooses the sites where the most people will take part in a preventive programme, while each site draws the minimum workload. No site is exempt as remote. Leave the number of sites empty to have the best number chosen.
&lt;b&gt;Nearest site&lt;/b&gt; (Verter and Lapierre, 2002): clients use the nearest open site, and the share who take part falls in a straight line to zero at the edge of the catchment.
&lt;b&gt;With waits&lt;/b&gt; (Zhang, Berman and Verter, 2009): each site is a queue. Clients go where travel, waiting and service take least time, and the share who take part falls with that total. Travel must be in minutes.
Workloads count participants. The plan is also scored on accessibility and coverage, so it compares directly with those of the other tools.
&lt;b&gt;Example:&lt;/b&gt; a unit screens 4 women an hour and is open 4000 hours in a two-year round. Choose the model with waits, and enter 4, 4000, a longest total time of 90 minutes and a minimum workload of 4000.</source>
   <extracomment>algorithms/participation.py Participation.shortHelpString</extracomment>
   <translation>Elige los centros con los que más gente participará en un programa preventivo, de modo que cada uno atraiga la carga mínima. Ningún centro queda exento por remoto. Deje vacío el número de centros para que se elija el mejor.
&lt;b&gt;Centro más cercano&lt;/b&gt; (Verter y Lapierre, 2002): los usuarios acuden al centro abierto más cercano, y la proporción que participa baja de forma lineal hasta cero en el borde del radio de captación.
&lt;b&gt;Con esperas&lt;/b&gt; (Zhang, Berman y Verter, 2009): cada centro es una cola. Los usuarios van adonde el viaje, la espera y la atención llevan menos tiempo, y la proporción que participa baja con ese total. Los viajes deben estar en minutos.
Las cargas cuentan participantes. El plan se evalúa también en accesibilidad y cobertura, así que se compara directamente con los de las demás herramientas.
&lt;b&gt;Ejemplo:&lt;/b&gt; una unidad examina a 4 mujeres por hora y abre 4000 horas en una ronda de dos años. Elija el modelo con esperas e indique 4, 4000, un tiempo total máximo de 90 minutos y una carga mínima de 4000.</translation>
  </message>
  <message>
   <source>Nearest site (Verter and Lapierre)</source>
   <extracomment>algorithms/participation.py Participation.model_definitions</extracomment>
   <translation>Centro más cercano (Verter y Lapierre)</translation>
  </message>
  <message>
   <source>With waits (Zhang, Berman and Verter)</source>
   <extracomment>algorithms/participation.py Participation.model_definitions</extracomment>
   <translation>Con esperas (Zhang, Berman y Verter)</translation>
  </message>
  <message>
   <source>How many sites are open, required ones included. Empty chooses the best number.</source>
   <extracomment>algorithms/participation.py Participation.model_definitions</extracomment>
   <translation>Cuántos centros hay abiertos, incluidos los obligatorios. Si queda vacío, se elige el mejor número.</translation>
  </message>
  <message>
   <source>Nobody travels farther. Without waits, the share who take part falls to zero here.</source>
   <extracomment>algorithms/participation.py Participation.model_definitions</extracomment>
   <translation>Nadie viaja más lejos. Sin esperas, la proporción que participa cae aquí a cero.</translation>
  </message>
  <message>
   <source>In participants. Every open site must draw this many. 0 sets no minimum.</source>
   <extracomment>algorithms/participation.py Participation.model_definitions</extracomment>
   <translation>En participantes. Todo centro abierto debe atraer esta cifra. Con 0 no hay mínimo.</translation>
  </message>
  <message>
   <source>Whether waiting at the site puts people off.</source>
   <extracomment>algorithms/participation.py Participation.model_definitions</extracomment>
   <translation>Si esperar en el centro desanima a la gente.</translation>
  </message>
  <message>
   <source>Share who would take part next door</source>
   <extracomment>algorithms/participation.py Participation.model_definitions</extracomment>
   <translation>Proporción que participaría con un centro al lado</translation>
  </message>
  <message>
   <source>From 0 to 1: the share of clients who would take part if it took no travel or time.</source>
   <extracomment>algorithms/participation.py Participation.model_definitions</extracomment>
   <translation>De 0 a 1: la proporción de usuarios que participaría si no costara viaje ni tiempo.</translation>
  </message>
  <message>
   <source>With waits: clients served an hour</source>
   <extracomment>algorithms/participation.py _queue_definitions</extracomment>
   <translation>Con esperas: usuarios atendidos por hora</translation>
  </message>
  <message>
   <source>In clients an hour, at a site of size 1. 4 means 15 minutes each. Size 2 is twice as quick.</source>
   <extracomment>algorithms/participation.py _queue_definitions</extracomment>
   <translation>En usuarios por hora, en un centro de tamaño 1. Con 4, son 15 minutos cada uno. El tamaño 2 atiende el doble de rápido.</translation>
  </message>
  <message>
   <source>With waits: opening hours in one round</source>
   <extracomment>algorithms/participation.py _queue_definitions</extracomment>
   <translation>Con esperas: horas de apertura por ronda</translation>
  </message>
  <message>
   <source>In hours: how long a site is open in the period in which each client is due one visit. 2000 is a yearly visit at 40 hours a week, and 4000 a visit every two years.</source>
   <extracomment>algorithms/participation.py _queue_definitions</extracomment>
   <translation>En horas: cuánto abre un centro en el período en que a cada usuario le toca una visita. Con 40 horas semanales, 2000 es una visita anual y 4000, una cada dos años.</translation>
  </message>
  <message>
   <source>With waits: longest total time (minutes)</source>
   <extracomment>algorithms/participation.py _queue_definitions</extracomment>
   <translation>Con esperas: tiempo total máximo (minutos)</translation>
  </message>
  <message>
   <source>In minutes of one-way travel, waiting and service. The share who take part falls to zero here. Empty is the catchment.</source>
   <extracomment>algorithms/participation.py _queue_definitions</extracomment>
   <translation>En minutos de viaje de ida, espera y atención. La proporción que participa cae aquí a cero. Si queda vacío, el radio de captación.</translation>
  </message>
  <message>
   <source>The model with waits needs {parameter}. Enter it, such as 4.</source>
   <extracomment>algorithms/participation.py _read_queue; {parameter} is values.label('CLIENTS_AN_HOUR')</extracomment>
   <translation>El modelo con esperas necesita {parameter}. Indique un valor, como 4.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/plan_tool.py</name>
  <message>
   <source>Proven bound on the objective</source>
   <extracomment>algorithms/plan_tool.py PlanTool.value_outputs</extracomment>
   <translation>Cota demostrada del valor objetivo</translation>
  </message>
  <message>
   <source>Relative gap to the bound</source>
   <extracomment>algorithms/plan_tool.py PlanTool.value_outputs</extracomment>
   <translation>Distancia relativa a la cota</translation>
  </message>
  <message>
   <source>Status: optimal or feasible</source>
   <extracomment>algorithms/plan_tool.py PlanTool.value_outputs</extracomment>
   <translation>Estado: optimal o feasible</translation>
  </message>
  <message>
   <source>Machines that the sites need</source>
   <extracomment>algorithms/plan_tool.py PlanTool.value_outputs</extracomment>
   <translation>Equipos que necesitan los centros</translation>
  </message>
  <message>
   <source>Mean trip</source>
   <extracomment>algorithms/plan_tool.py _trip_outputs; ui/pages/verdict.py _changes; ui/scenarios/from_result.py _impacts</extracomment>
   <translation>Viaje medio</translation>
  </message>
  <message>
   <source>Trip that nine in ten clients do not exceed</source>
   <extracomment>algorithms/plan_tool.py _trip_outputs</extracomment>
   <translation>Viaje que no superan nueve de cada diez usuarios</translation>
  </message>
  <message>
   <source>Longest trip</source>
   <extracomment>algorithms/plan_tool.py _trip_outputs</extracomment>
   <translation>Viaje más largo</translation>
  </message>
  <message>
   <source>Clients without a route, or whose trip is not known</source>
   <extracomment>algorithms/plan_tool.py _trip_outputs</extracomment>
   <translation>Usuarios sin ruta, o cuyo viaje no se conoce</translation>
  </message>
  <message>
   <source>{label}, by the second way</source>
   <extracomment>algorithms/plan_tool.py _trip_outputs</extracomment>
   <translation>{label}, en el segundo medio</translation>
  </message>
  <message>
   <source>Clients with a shorter trip than today</source>
   <extracomment>algorithms/plan_tool.py _trip_outputs</extracomment>
   <translation>Usuarios con un viaje más corto que hoy</translation>
  </message>
  <message>
   <source>Clients with a longer trip than today</source>
   <extracomment>algorithms/plan_tool.py _trip_outputs</extracomment>
   <translation>Usuarios con un viaje más largo que hoy</translation>
  </message>
  <message>
   <source>The areas, sites and roads behind each warning, with the reason.</source>
   <extracomment>algorithms/plan_tool.py problems_output</extracomment>
   <translation>Las áreas, los centros y las vías que causan cada aviso, con el motivo.</translation>
  </message>
  <message>
   <source>Sites open today that the plan closes, with today's workloads. It needs the sites open today (EXISTING).</source>
   <extracomment>algorithms/plan_tool.py _outputs</extracomment>
   <translation>Centros abiertos hoy que el plan cierra, con sus cargas actuales. Requiere los centros abiertos hoy (EXISTING).</translation>
  </message>
  <message>
   <source>The open sites, with their workloads in clients.</source>
   <extracomment>algorithms/plan_tool.py _outputs</extracomment>
   <translation>Los centros abiertos, con sus cargas en usuarios.</translation>
  </message>
  <message>
   <source>Every area, with its accessibility and its nearest open site.</source>
   <extracomment>algorithms/plan_tool.py _outputs</extracomment>
   <translation>Cada área, con su accesibilidad y su centro abierto más cercano.</translation>
  </message>
  <message>
   <source>A line from each area to each site that its clients use, with the expected clients.</source>
   <extracomment>algorithms/plan_tool.py _outputs</extracomment>
   <translation>Una línea de cada área a cada centro al que acuden sus usuarios, con los usuarios previstos.</translation>
  </message>
  <message>
   <source>The places within the catchment of each open site. It needs areas with positions.</source>
   <extracomment>algorithms/plan_tool.py _outputs</extracomment>
   <translation>Los lugares dentro del radio de captación de cada centro abierto. Requiere áreas con posición.</translation>
  </message>
  <message>
   <source>Trips, coverage and accessibility in each zone. It needs a zone field (ZONE).</source>
   <extracomment>algorithms/plan_tool.py _outputs</extracomment>
   <translation>Viajes, cobertura y accesibilidad en cada zona. Requiere un campo de zona (ZONE).</translation>
  </message>
  <message>
   <source>Trips, coverage and accessibility for each group of people. It needs their fields (GROUPS).</source>
   <extracomment>algorithms/plan_tool.py _outputs</extracomment>
   <translation>Viajes, cobertura y accesibilidad de cada grupo de población. Requiere sus campos (GROUPS).</translation>
  </message>
  <message>
   <source>Board paper</source>
   <extracomment>algorithms/plan_tool.py _outputs</extracomment>
   <translation>Informe ejecutivo</translation>
  </message>
  <message>
   <source>For decision makers: what opens and closes, a map, trips before and after, and who loses.</source>
   <extracomment>algorithms/plan_tool.py _outputs</extracomment>
   <translation>Para quienes deciden: qué abre y qué cierra, un mapa, los viajes antes y después, y quién pierde.</translation>
  </message>
  <message>
   <source>One HTML file with all that the paper says, and a technical appendix.</source>
   <extracomment>algorithms/plan_tool.py report_outputs</extracomment>
   <translation>Un archivo HTML con todo lo que dice el informe y un anexo técnico.</translation>
  </message>
  <message>
   <source>HTML files (*.html)</source>
   <extracomment>algorithms/plan_tool.py report_outputs</extracomment>
   <translation>Archivos HTML (*.html)</translation>
  </message>
  <message>
   <source>PDF files (*.pdf)</source>
   <extracomment>algorithms/plan_tool.py report_outputs</extracomment>
   <translation>Archivos PDF (*.pdf)</translation>
  </message>
  <message>
   <source>Workbook</source>
   <extracomment>algorithms/plan_tool.py report_outputs</extracomment>
   <translation>Libro de cálculo</translation>
  </message>
  <message>
   <source>The tables of the report.</source>
   <extracomment>algorithms/plan_tool.py report_outputs</extracomment>
   <translation>Las tablas del informe.</translation>
  </message>
  <message>
   <source>Excel workbooks (*.xlsx)</source>
   <extracomment>algorithms/plan_tool.py report_outputs</extracomment>
   <translation>Libros de Excel (*.xlsx)</translation>
  </message>
 </context>
 <context>
  <name>algorithms/population.py</name>
  <message>
   <source>Areas from a population raster</source>
   <extracomment>algorithms/population.py Population.displayName</extracomment>
   <translation>Áreas a partir de un ráster de población</translation>
  </message>
  <message>
   <source>Turns a raster of people, such as one from WorldPop or GHSL, into areas that the other tools can plan for. The cells are gathered into squares, and each square with people becomes a point where they live. Every cell counts once, so the total stays the same.
&lt;b&gt;Example:&lt;/b&gt; give a WorldPop raster and a district's boundary, with areas of 200 m for clients who walk or 1,000 m for those who drive. Use the result in "Choose clinic sites", with the field "clients".</source>
   <extracomment>algorithms/population.py Population.shortHelpString</extracomment>
   <translation>Convierte un ráster de población, como los de WorldPop o GHSL, en áreas con las que pueden planificar las demás herramientas. Las celdas se agrupan en cuadrados, y cada cuadrado habitado pasa a ser un punto donde vive su gente. Cada celda cuenta una vez, así que el total no cambia.
&lt;b&gt;Ejemplo:&lt;/b&gt; indique un ráster de WorldPop y el límite de un distrito, con áreas de 200 m si los usuarios van a pie o de 1000 m si van en automóvil. Use el resultado en «Elegir centros de salud», con el campo "clients".</translation>
  </message>
  <message>
   <source>Band</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Banda</translation>
  </message>
  <message>
   <source>Bands to add up</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Bandas que sumar</translation>
  </message>
  <message>
   <source>Population raster</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Ráster de población</translation>
  </message>
  <message>
   <source>The number of people in each cell.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>El número de personas de cada celda.</translation>
  </message>
  <message>
   <source>Further tiles</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Más teselas</translation>
  </message>
  <message>
   <source>Where they overlap, a cell counts once.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Donde se superponen, cada celda cuenta una vez.</translation>
  </message>
  <message>
   <source>Boundary</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Límite</translation>
  </message>
  <message>
   <source>Polygons. A cell that they cut counts in part. Empty takes the whole raster.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Polígonos. Una celda cortada por ellos cuenta en parte. Si queda vacío, todo el ráster.</translation>
  </message>
  <message>
   <source>A name, which each area gets in the field "zone".</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Un nombre, que cada área recibe en el campo "zone".</translation>
  </message>
  <message>
   <source>Census count</source>
   <extracomment>algorithms/population.py Population.definitions; algorithms/population.py _zones_table</extracomment>
   <translation>Cifra del censo</translation>
  </message>
  <message>
   <source>The clients of each zone, to which the raster's are scaled.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Los usuarios de cada zona, a los que se ajustan los del ráster.</translation>
  </message>
  <message>
   <source>Size of an area (metres)</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Tamaño de un área (metros)</translation>
  </message>
  <message>
   <source>The side of a square, in metres. A tenth of the longest acceptable trip is fine enough.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>El lado de un cuadrado, en metros. Basta una décima parte del viaje más largo aceptable.</translation>
  </message>
  <message>
   <source>The values are people per km²</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Los valores son personas por km²</translation>
  </message>
  <message>
   <source>Each value is then multiplied by the area of its cell.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Cada valor se multiplica entonces por la superficie de su celda.</translation>
  </message>
  <message>
   <source>The band that holds the people. Empty finds it.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>La banda que contiene la población. Si queda vacío, se detecta.</translation>
  </message>
  <message>
   <source>Bands of age and sex that add up to the clients.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Bandas de edad y sexo que suman los usuarios.</translation>
  </message>
  <message>
   <source>Rasters to add</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Rásteres que sumar</translation>
  </message>
  <message>
   <source>Files of other ages and sexes, which are added to the population raster.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Archivos de otras edades y sexos, que se suman al ráster de población.</translation>
  </message>
  <message>
   <source>Each of their bands becomes a field, for the groups of a plan.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Cada una de sus bandas pasa a ser un campo, para los grupos de un plan.</translation>
  </message>
  <message>
   <source>Numbers that stand for no data, with spaces between them. Empty recognises the usual ones.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Números que significan sin datos, separados por espacios. Si queda vacío, se reconocen los habituales.</translation>
  </message>
  <message>
   <source>Areas from the raster</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Áreas del ráster</translation>
  </message>
  <message>
   <source>A point for each square with people, with their number in the field "clients".</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Un punto por cada cuadrado habitado, con su población en el campo "clients".</translation>
  </message>
  <message>
   <source>Each zone's people in the raster, beside its census count.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>La población de cada zona en el ráster, junto a su cifra del censo.</translation>
  </message>
  <message>
   <source>Number of areas</source>
   <extracomment>algorithms/population.py Population.value_outputs</extracomment>
   <translation>Número de áreas</translation>
  </message>
  <message>
   <source>People in all</source>
   <extracomment>algorithms/population.py Population.value_outputs</extracomment>
   <translation>Población total</translation>
  </message>
  <message>
   <source>Zones and their census counts are fields of the boundary. Choose one (BOUNDARY).</source>
   <extracomment>algorithms/population.py _read_input</extracomment>
   <translation>Las zonas y sus cifras del censo son campos del límite. Elija uno (BOUNDARY).</translation>
  </message>
  <message>
   <source>Areas from {raster}</source>
   <extracomment>algorithms/population.py _areas_table; {raster} is spec.tiles[0].name</extracomment>
   <translation>Áreas de {raster}</translation>
  </message>
  <message>
   <source>People in the raster</source>
   <extracomment>algorithms/population.py _zones_table</extracomment>
   <translation>Población en el ráster</translation>
  </message>
  <message>
   <source>Scaled by</source>
   <extracomment>algorithms/population.py _zones_table</extracomment>
   <translation>Factor aplicado</translation>
  </message>
 </context>
 <context>
  <name>algorithms/postcodes.py</name>
  <message>
   <source>Turns a table of sites or areas into points, with a look-up table that gives coordinates for each postal code or area id. Case and spaces in codes do not matter. A code with several rows in the look-up table gets their centre. Rows that get no point are listed apart. Nothing is sent over the internet.
&lt;b&gt;Example:&lt;/b&gt; give a spreadsheet of clinics with a field "Postal code", and Canada's Postal Code Conversion File with its fields "LAT" and "LONG". Use the points as the sites of "Choose clinic sites".</source>
   <extracomment>algorithms/postcodes.py Postcodes.shortHelpString</extracomment>
   <translation>Convierte en puntos una tabla de centros o áreas, con una tabla de referencia que da las coordenadas de cada código postal o id de área. En los códigos no importan las mayúsculas ni los espacios. Un código con varias filas de referencia recibe su punto medio. Las filas que quedan sin punto se enumeran aparte. No se envía nada por internet.
&lt;b&gt;Ejemplo:&lt;/b&gt; indique una hoja de cálculo de clínicas con un campo "Código postal", y el Postal Code Conversion File de Canadá con sus campos "LAT" y "LONG". Use los puntos como centros en «Elegir centros de salud».</translation>
  </message>
  <message>
   <source>Empty uses the geometry, or else looks for a usual name.</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Si queda vacío, se usa la geometría o se busca un nombre habitual.</translation>
  </message>
  <message>
   <source>CRS of the coordinate fields</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>SRC de los campos de coordenadas</translation>
  </message>
  <message>
   <source>Table to place</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Tabla que situar</translation>
  </message>
  <message>
   <source>Sites or areas, each with a code.</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Centros o áreas, cada uno con un código.</translation>
  </message>
  <message>
   <source>Postal code or area id</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Código postal o id de área</translation>
  </message>
  <message>
   <source>Look-up table</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Tabla de referencia</translation>
  </message>
  <message>
   <source>Codes with coordinate fields, or with points or polygons. A code may have several rows.</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Códigos con campos de coordenadas, o con puntos o polígonos. Un código puede tener varias filas.</translation>
  </message>
  <message>
   <source>Code in the look-up table</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Código en la tabla de referencia</translation>
  </message>
  <message>
   <source>Longitude or easting</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Longitud o coordenada este</translation>
  </message>
  <message>
   <source>Latitude or northing</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Latitud o coordenada norte</translation>
  </message>
  <message>
   <source>Weight of a look-up row</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Peso de una fila de referencia</translation>
  </message>
  <message>
   <source>Such as people or dwellings. Empty counts a code's rows equally.</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Como personas o viviendas. Si queda vacío, las filas de un código cuentan por igual.</translation>
  </message>
  <message>
   <source>Usually WGS 84 degrees. Geometry keeps its own CRS.</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Normalmente, grados WGS 84. La geometría conserva su propio SRC.</translation>
  </message>
  <message>
   <source>The rows that got a point, in WGS 84.</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Las filas que obtuvieron un punto, en WGS 84.</translation>
  </message>
  <message>
   <source>The rows that got no point, with the reason.</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Las filas que quedaron sin punto, con el motivo.</translation>
  </message>
  <message>
   <source>Rows with a point</source>
   <extracomment>algorithms/postcodes.py Postcodes.value_outputs</extracomment>
   <translation>Filas con punto</translation>
  </message>
  <message>
   <source>Rows without a point</source>
   <extracomment>algorithms/postcodes.py Postcodes.value_outputs</extracomment>
   <translation>Filas sin punto</translation>
  </message>
 </context>
 <context>
  <name>algorithms/provider.py</name>
  <message>
   <source>Some CareSites tools do not work on QGIS {version}, and were left out: {failures}. Look for a newer CareSites, or report this message.</source>
   <extracomment>algorithms/provider.py CareSitesProvider.warningMessage; {version} is Qgis.QGIS_VERSION; {failures} is '; '.join((f'{name} ({error})' for name, error in FAILURES.items()))</extracomment>
   <translation>Algunas herramientas de CareSites no funcionan en QGIS {version} y se omitieron: {failures}. Busque un CareSites más reciente o notifique este mensaje.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/rasters.py</name>
  <message>
   <source>Choose a raster for {parameter}.</source>
   <extracomment>algorithms/rasters.py read_raster; {parameter} is values.label(name)</extracomment>
   <translation>Elija un ráster para {parameter}.</translation>
  </message>
  <message>
   <source>The raster "{raster}" for {parameter} could not be opened. Check that it exists and is a raster, such as a GeoTIFF.</source>
   <extracomment>algorithms/rasters.py open_raster; {raster} is source; {parameter} is values.label(name)</extracomment>
   <translation>No se pudo abrir el ráster «{raster}» de {parameter}. Compruebe que existe y es un ráster, como un GeoTIFF.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/recipe.py</name>
  <message>
   <source>{parameter} holds a comma, so only the Python call repeats it.</source>
   <extracomment>algorithms/recipe.py record; {parameter} is name</extracomment>
   <translation>{parameter} contiene una coma, así que solo la llamada de Python lo repite.</translation>
  </message>
  <message>
   <source>Yes</source>
   <extracomment>algorithms/recipe.py _setting; ui/form/editors.py SwitchEditor.__init__; ui/scenarios/comparison.py _shown_settings</extracomment>
   <translation>Sí</translation>
  </message>
  <message>
   <source>No</source>
   <extracomment>algorithms/recipe.py _setting; ui/scenarios/comparison.py _shown_settings</extracomment>
   <translation>No</translation>
  </message>
  <message>
   <source>"{layer}" is a temporary layer. Save it to a file to repeat the run elsewhere.</source>
   <extracomment>algorithms/recipe.py _caveats</extracomment>
   <translation>«{layer}» es una capa temporal. Guárdela en un archivo para repetir la ejecución en otro lugar.</translation>
  </message>
  <message>
   <source>Only some features of "{layer}" were used. Export them to repeat the run.</source>
   <extracomment>algorithms/recipe.py _caveats</extracomment>
   <translation>Solo se usaron algunos objetos de «{layer}». Expórtelos para repetir la ejecución.</translation>
  </message>
  <message>
   <source>"{layer}" has joined or virtual fields. Export it to repeat the run.</source>
   <extracomment>algorithms/recipe.py _caveats</extracomment>
   <translation>«{layer}» tiene campos unidos o virtuales. Expórtela para repetir la ejecución.</translation>
  </message>
  <message>
   <source>The CRS of "{layer}" was set in QGIS. Export it to repeat the run.</source>
   <extracomment>algorithms/recipe.py _caveats</extracomment>
   <translation>El SRC de «{layer}» se asignó en QGIS. Expórtela para repetir la ejecución.</translation>
  </message>
  <message>
   <source>"{layer}" had unsaved edits. Save them to repeat the run.</source>
   <extracomment>algorithms/recipe.py _caveats</extracomment>
   <translation>«{layer}» tenía cambios sin guardar. Guárdelos para repetir la ejecución.</translation>
  </message>
  <message>
   <source>"{layer}" is not a local file, so only its name is given. Load it under that name to repeat the run.</source>
   <extracomment>algorithms/recipe.py _not_a_file</extracomment>
   <translation>«{layer}» no es un archivo local, así que solo se da su nombre. Cárguela con ese nombre para repetir la ejecución.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/rules.py</name>
  <message>
   <source>How many sites are open in the plan, counting those that stay open and those that are required.</source>
   <extracomment>algorithms/rules.py facilities_definition</extracomment>
   <translation>Cuántos centros hay abiertos en el plan, incluidos los que se mantienen y los obligatorios.</translation>
  </message>
  <message>
   <source>Number of sites to open</source>
   <extracomment>algorithms/rules.py facilities_definition</extracomment>
   <translation>Número de centros que abrir</translation>
  </message>
  <message>
   <source>Catchment: the farthest clients travel</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Radio de captación: lo máximo que viajan los usuarios</translation>
  </message>
  <message>
   <source>A site is in reach up to and including this trip.</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Un centro está al alcance hasta este viaje, inclusive.</translation>
  </message>
  <message>
   <source>Only clients in reach, shared among the sites in reach (the paper's rule)</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Solo los usuarios al alcance, repartidos entre los centros al alcance (regla del artículo)</translation>
  </message>
  <message>
   <source>Everybody, at the nearest site</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Todos, en el centro más cercano</translation>
  </message>
  <message>
   <source>Everybody, shared among all sites by size and travel</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Todos, repartidos entre todos los centros por tamaño y viaje</translation>
  </message>
  <message>
   <source>Whose clients make up a site's workload. The first way leaves out everyone beyond the catchment. The last needs the travel from every area to every site, which can be slow.</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Qué usuarios forman la carga de un centro. La primera forma omite a quienes están fuera del radio de captación. La última necesita el viaje de cada área a cada centro, lo que puede ser lento.</translation>
  </message>
  <message>
   <source>Workloads count</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Las cargas incluyen</translation>
  </message>
  <message>
   <source>The plan maximises mean accessibility plus this weight times the share of clients in reach. 30 puts coverage first, and 0 ignores it.</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>El plan maximiza la accesibilidad media más este peso por la proporción de usuarios al alcance. Con 30 prima la cobertura, y con 0 se ignora.</translation>
  </message>
  <message>
   <source>Weight of coverage (α)</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Peso de la cobertura (α)</translation>
  </message>
  <message>
   <source>A site is remote beyond</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Un centro es remoto a más de</translation>
  </message>
  <message>
   <source>A site farther than this from every other open site is exempt from the minimum workload. Empty is twice the catchment.</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Un centro más alejado que esto de todos los demás abiertos queda exento de la carga mínima. Si queda vacío, el doble del radio de captación.</translation>
  </message>
  <message>
   <source>At 1, a site twice as far away attracts half as much; at 2, a quarter.</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Con 1, un centro al doble de distancia atrae la mitad; con 2, la cuarta parte.</translation>
  </message>
  <message>
   <source>Shortest trip counted</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Viaje más corto que se cuenta</translation>
  </message>
  <message>
   <source>Shorter trips count as this, so an area on top of a site has finite accessibility.</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Los viajes más cortos cuentan como este, para que un área pegada a un centro tenga accesibilidad finita.</translation>
  </message>
  <message>
   <source>Express supply per</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Expresar la oferta por cada</translation>
  </message>
  <message>
   <source>Accessibility is in sites for this many clients, discounted by travel.</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>La accesibilidad se da en centros por este número de usuarios, con un descuento por el viaje.</translation>
  </message>
  <message>
   <source>A field of weights, such as 2 for a deprived area. Empty is 1. An area of priority 0 is a neighbour: its clients use the sites, but count in neither the aim nor the figures.</source>
   <extracomment>algorithms/rules.py priority_definitions</extracomment>
   <translation>Un campo de pesos, como 2 para un área desfavorecida. Si queda vacío, 1. Un área de prioridad 0 es vecina: sus usuarios acuden a los centros, pero no cuentan en el objetivo ni en las cifras.</translation>
  </message>
  <message>
   <source>Weights, as they are</source>
   <extracomment>algorithms/rules.py priority_definitions</extracomment>
   <translation>Pesos, tal cual</translation>
  </message>
  <message>
   <source>An index: the lowest need most</source>
   <extracomment>algorithms/rules.py priority_definitions</extracomment>
   <translation>Un índice: más necesidad cuanto más bajo</translation>
  </message>
  <message>
   <source>An index: the highest need most</source>
   <extracomment>algorithms/rules.py priority_definitions</extracomment>
   <translation>Un índice: más necesidad cuanto más alto</translation>
  </message>
  <message>
   <source>A decile, a rank or a score becomes weights from 1, for the least need, to 10.</source>
   <extracomment>algorithms/rules.py priority_definitions</extracomment>
   <translation>Un decil, un rango o una puntuación se convierte en pesos de 1, para la menor necesidad, a 10.</translation>
  </message>
  <message>
   <source>Priority of each area</source>
   <extracomment>algorithms/rules.py priority_definitions</extracomment>
   <translation>Prioridad de cada área</translation>
  </message>
  <message>
   <source>The priorities are</source>
   <extracomment>algorithms/rules.py priority_definitions</extracomment>
   <translation>Las prioridades son</translation>
  </message>
  <message>
   <source>Accessibility and coverage (Gu, Wang and McGregor)</source>
   <extracomment>algorithms/rules.py aim_definitions</extracomment>
   <translation>Accesibilidad y cobertura (Gu, Wang y McGregor)</translation>
  </message>
  <message>
   <source>Short trips</source>
   <extracomment>algorithms/rules.py aim_definitions; ui/form/questions.py main_aims</extracomment>
   <translation>Viajes cortos</translation>
  </message>
  <message>
   <source>Fair trips</source>
   <extracomment>algorithms/rules.py aim_definitions; ui/form/questions.py main_aims</extracomment>
   <translation>Viajes equitativos</translation>
  </message>
  <message>
   <source>What the sites are chosen for. Short trips gives the least mean travel to the nearest site. Fair trips counts long trips for more. The first aim tends to put sites close together in a city.</source>
   <extracomment>algorithms/rules.py aim_definitions</extracomment>
   <translation>Para qué se eligen los centros. «Viajes cortos» da el menor viaje medio al centro más cercano. «Viajes equitativos» da más peso a los largos. El primer objetivo tiende a juntar los centros en una ciudad.</translation>
  </message>
  <message>
   <source>Aim</source>
   <extracomment>algorithms/rules.py aim_definitions; ui/form/pickers.py _Picker.__init__; ui/form/pickers.py AimPicker.__init__</extracomment>
   <translation>Objetivo</translation>
  </message>
  <message>
   <source>Longest trip that counts in full</source>
   <extracomment>algorithms/rules.py aim_definitions</extracomment>
   <translation>Viaje más largo que cuenta por completo</translation>
  </message>
  <message>
   <source>Short and fair trips count any longer trip as this. Empty is three catchments.</source>
   <extracomment>algorithms/rules.py aim_definitions</extracomment>
   <translation>Con viajes cortos o equitativos, todo viaje más largo cuenta como este. Si queda vacío, el triple del radio de captación.</translation>
  </message>
  <message>
   <source>Aversion to long trips</source>
   <extracomment>algorithms/rules.py aim_definitions</extracomment>
   <translation>Aversión a los viajes largos</translation>
  </message>
  <message>
   <source>For fair trips: near 0 every minute counts alike, and at 2 the longest trips lead.</source>
   <extracomment>algorithms/rules.py aim_definitions</extracomment>
   <translation>Para viajes equitativos: cerca de 0 todos los minutos cuentan igual, y con 2 mandan los viajes más largos.</translation>
  </message>
  <message>
   <source>Best available, with proof</source>
   <extracomment>algorithms/rules.py solver_definitions</extracomment>
   <translation>El mejor disponible, con demostración</translation>
  </message>
  <message>
   <source>Interchange</source>
   <extracomment>algorithms/rules.py solver_definitions</extracomment>
   <translation>Intercambio</translation>
  </message>
  <message>
   <source>Variable neighbourhood search</source>
   <extracomment>algorithms/rules.py solver_definitions</extracomment>
   <translation>Búsqueda de vecindad variable</translation>
  </message>
  <message>
   <source>Tabu search</source>
   <extracomment>algorithms/rules.py solver_definitions</extracomment>
   <translation>Búsqueda tabú</translation>
  </message>
  <message>
   <source>Solver</source>
   <extracomment>algorithms/rules.py solver_definitions</extracomment>
   <translation>Optimizador</translation>
  </message>
  <message>
   <source>Only the first proves how near its plan is to the highest score on the aim.</source>
   <extracomment>algorithms/rules.py solver_definitions</extracomment>
   <translation>Solo el primero demuestra cuánto se acerca su plan al mejor resultado posible en el objetivo.</translation>
  </message>
  <message>
   <source>Time limit (seconds)</source>
   <extracomment>algorithms/rules.py solver_definitions</extracomment>
   <translation>Límite de tiempo (segundos)</translation>
  </message>
  <message>
   <source>In seconds, for the solver alone. When it runs out, the best plan so far is returned.</source>
   <extracomment>algorithms/rules.py solver_definitions</extracomment>
   <translation>En segundos, solo para el optimizador. Al agotarse, se devuelve el mejor plan hallado.</translation>
  </message>
  <message>
   <source>Random seed</source>
   <extracomment>algorithms/rules.py solver_definitions; algorithms/sample.py SampleTool.definitions</extracomment>
   <translation>Semilla aleatoria</translation>
  </message>
  <message>
   <source>A whole number. The same seed gives the same plan.</source>
   <extracomment>algorithms/rules.py solver_definitions</extracomment>
   <translation>Un número entero. La misma semilla da el mismo plan.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/sample.py</name>
  <message>
   <source>Generate a sample region</source>
   <extracomment>algorithms/sample.py SampleTool.displayName</extracomment>
   <translation>Generar una región de ejemplo</translation>
  </message>
  <message>
   <source>Makes an invented island to try the other tools on: {areas} areas with {clients} clients, {sites} sites of which {existing} are open today, and roads with speeds and one-way streets. All of it is generated, and it lies in the open Pacific so that nobody takes it for real.
&lt;b&gt;Example:&lt;/b&gt; run this tool, then choose {FACILITIES} sites on its three layers. The clients are in the field "{POPULATION}", speeds in "{SPEED_FIELD}", and "{DIRECTION_FIELD}" is "{VALUE_FORWARD}" for the forward direction and "{VALUE_BOTH}" for both. Today's sites are {EXISTING}. Use a catchment of {CATCHMENT} minutes and a minimum workload of {MIN_WORKLOAD}.</source>
   <extracomment>algorithms/sample.py SampleTool.shortHelpString</extracomment>
   <translation>Crea una isla inventada para probar las demás herramientas: {areas} áreas con {clients} usuarios, {sites} centros de los que {existing} están abiertos hoy, y vías con velocidades y sentidos únicos. Todo es generado, y está en pleno Pacífico para que nadie lo tome por real.
&lt;b&gt;Ejemplo:&lt;/b&gt; ejecute esta herramienta y elija luego {FACILITIES} centros con sus tres capas. Los usuarios están en el campo "{POPULATION}", las velocidades en "{SPEED_FIELD}", y "{DIRECTION_FIELD}" es "{VALUE_FORWARD}" para el sentido hacia delante y "{VALUE_BOTH}" para ambos. Los centros actuales son {EXISTING}. Use un radio de captación de {CATCHMENT} minutos y una carga mínima de {MIN_WORKLOAD}.</translation>
  </message>
  <message>
   <source>The same number gives the same region.</source>
   <extracomment>algorithms/sample.py SampleTool.definitions</extracomment>
   <translation>El mismo número da la misma región.</translation>
  </message>
  <message>
   <source>Polygons with their number of clients, town and district.</source>
   <extracomment>algorithms/sample.py SampleTool.definitions</extracomment>
   <translation>Polígonos con su número de usuarios, localidad y distrito.</translation>
  </message>
  <message>
   <source>Lines with their class, speed in km/h and direction.</source>
   <extracomment>algorithms/sample.py SampleTool.definitions</extracomment>
   <translation>Líneas con su clase, velocidad en km/h y sentido.</translation>
  </message>
  <message>
   <source>Today's sites and candidates, with names.</source>
   <extracomment>algorithms/sample.py SampleTool.definitions</extracomment>
   <translation>Centros actuales y candidatos, con nombres.</translation>
  </message>
  <message>
   <source>This region is generated from seed {seed}. None of it is real.</source>
   <extracomment>algorithms/sample.py SampleTool.plan_work.work</extracomment>
   <translation>Esta región se generó con la semilla {seed}. Nada en ella es real.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/sources/choice.py</name>
  <message>
   <source>Road network</source>
   <extracomment>algorithms/sources/choice.py definitions</extracomment>
   <translation>Red vial</translation>
  </message>
  <message>
   <source>Travel table</source>
   <extracomment>algorithms/sources/choice.py definitions; ui/words.py _words</extracomment>
   <translation>Tabla de viajes</translation>
  </message>
  <message>
   <source>Straight line</source>
   <extracomment>algorithms/sources/choice.py definitions</extracomment>
   <translation>Línea recta</translation>
  </message>
  <message>
   <source>Routing service</source>
   <extracomment>algorithms/sources/choice.py definitions; algorithms/sources/service.py definitions</extracomment>
   <translation>Servicio de rutas</translation>
  </message>
  <message>
   <source>Trips from</source>
   <extracomment>algorithms/sources/choice.py definitions</extracomment>
   <translation>Viajes según</translation>
  </message>
  <message>
   <source>Where the trip from each area to each site comes from.</source>
   <extracomment>algorithms/sources/choice.py definitions</extracomment>
   <translation>De dónde se obtiene el viaje de cada área a cada centro.</translation>
  </message>
  <message>
   <source>Measure travel as</source>
   <extracomment>algorithms/sources/choice.py definitions</extracomment>
   <translation>Medir los viajes como</translation>
  </message>
  <message>
   <source>The unit of every trip and of the catchment. A travel table keeps its own unit.</source>
   <extracomment>algorithms/sources/choice.py definitions</extracomment>
   <translation>La unidad de cada viaje y del radio de captación. Una tabla de viajes conserva la suya.</translation>
  </message>
  <message>
   <source>Shortest distance (km)</source>
   <extracomment>algorithms/sources/choice.py definitions</extracomment>
   <translation>Distancia más corta (km)</translation>
  </message>
  <message>
   <source>Fastest time (minutes)</source>
   <extracomment>algorithms/sources/choice.py definitions</extracomment>
   <translation>Menor tiempo (minutos)</translation>
  </message>
 </context>
 <context>
  <name>algorithms/sources/network.py</name>
  <message>
   <source>Lines in any CRS. They join where they share a vertex.</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>Líneas en cualquier SRC. Se unen donde comparten un vértice.</translation>
  </message>
  <message>
   <source>Kind of road layer</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>Tipo de capa de vías</translation>
  </message>
  <message>
   <source>OpenStreetMap reads one-way streets, roundabouts, speed limits and road classes by itself, and leaves out the ways that cannot be used.</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>Con OpenStreetMap se leen solos los sentidos únicos, las rotondas, las velocidades máximas y las clases de vía, y se omiten las vías que no se pueden usar.</translation>
  </message>
  <message>
   <source>Any road layer</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>Cualquier capa de vías</translation>
  </message>
  <message>
   <source>OpenStreetMap</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>OpenStreetMap</translation>
  </message>
  <message>
   <source>How people travel</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>Cómo se viaja</translation>
  </message>
  <message>
   <source>Walking ignores one-way streets and road speeds, and uses the walking speed.</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>A pie se ignoran los sentidos únicos y las velocidades de las vías, y se usa la velocidad a pie.</translation>
  </message>
  <message>
   <source>Driving</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>En automóvil</translation>
  </message>
  <message>
   <source>Walking</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>A pie</translation>
  </message>
  <message>
   <source>Default speed (km/h)</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>Velocidad predeterminada (km/h)</translation>
  </message>
  <message>
   <source>The driving speed in km/h wherever no other is known.</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>La velocidad en automóvil, en km/h, donde no se conoce otra.</translation>
  </message>
  <message>
   <source>Driving pace</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>Ritmo de conducción</translation>
  </message>
  <message>
   <source>Nobody keeps to the limit all the way. Typical times allow for junctions, towns, poor surfaces and the wait for a ferry, but not for the rush hour or parking.</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>Nadie va todo el camino a la velocidad máxima. Los tiempos típicos consideran cruces, poblaciones, mal pavimento y la espera del ferri, pero no la hora pico ni el estacionamiento.</translation>
  </message>
  <message>
   <source>At the speed limit</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>A la velocidad máxima</translation>
  </message>
  <message>
   <source>Typical, with delays</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>Típico, con demoras</translation>
  </message>
  <message>
   <source>Case does not matter. Separate several values with commas.</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>No importan las mayúsculas. Separe varios valores con comas.</translation>
  </message>
  <message>
   <source>Direction field</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>Campo de sentido</translation>
  </message>
  <message>
   <source>The field that marks one-way streets. Give its values below.</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>El campo que marca los sentidos únicos. Indique sus valores abajo.</translation>
  </message>
  <message>
   <source>Value for forward direction</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>Valor para el sentido hacia delante</translation>
  </message>
  <message>
   <source>Value for backward direction</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>Valor para el sentido hacia atrás</translation>
  </message>
  <message>
   <source>Value for both directions</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>Valor para ambos sentidos</translation>
  </message>
  <message>
   <source>Default direction</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>Sentido predeterminado</translation>
  </message>
  <message>
   <source>For roads with a blank or unknown direction. Forward is the way the line was drawn.</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>Para vías con sentido en blanco o desconocido. Hacia delante es como se dibujó la línea.</translation>
  </message>
  <message>
   <source>Forward direction</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>Hacia delante</translation>
  </message>
  <message>
   <source>Backward direction</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>Hacia atrás</translation>
  </message>
  <message>
   <source>Both directions</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>Ambos sentidos</translation>
  </message>
  <message>
   <source>Speed of each road class</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Velocidad de cada clase de vía</translation>
  </message>
  <message>
   <source>Class</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Clase</translation>
  </message>
  <message>
   <source>km/h</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>km/h</translation>
  </message>
  <message>
   <source>Speed field</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Campo de velocidad</translation>
  </message>
  <message>
   <source>A blank, zero or negative speed gives way to the class's speed, and then to the default.</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Si la velocidad está en blanco, es cero o negativa, se usa la de la clase y, si no, la predeterminada.</translation>
  </message>
  <message>
   <source>Speed field for the backward direction</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Campo de velocidad hacia atrás</translation>
  </message>
  <message>
   <source>For travel against the way a line was drawn. A blank gives way to the speed field.</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Para el sentido contrario al del dibujo de la línea. Si está en blanco, se usa el campo de velocidad.</translation>
  </message>
  <message>
   <source>Unit of the speed field</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Unidad del campo de velocidad</translation>
  </message>
  <message>
   <source>For bare numbers. By its name, a field such as "speed_mph" is in mph, and others in km/h.</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Para números sin unidad. Por su nombre, un campo como "speed_mph" está en mph, y los demás, en km/h.</translation>
  </message>
  <message>
   <source>By the field's name</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Según el nombre del campo</translation>
  </message>
  <message>
   <source>mph</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>mph</translation>
  </message>
  <message>
   <source>Road class field</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Campo de clase de vía</translation>
  </message>
  <message>
   <source>The field that the class table refers to.</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>El campo al que se refiere la tabla de clases.</translation>
  </message>
  <message>
   <source>A row for each road class, with its speed in km/h, or 0 or "closed" to leave it out.</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Una fila por clase de vía, con su velocidad en km/h, o 0 o "closed" para omitirla.</translation>
  </message>
  <message>
   <source>Walking speed (km/h)</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Velocidad a pie (km/h)</translation>
  </message>
  <message>
   <source>In km/h, on every road, when people walk.</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>En km/h, en todas las vías, cuando se va a pie.</translation>
  </message>
  <message>
   <source>Speed to and from the road (km/h)</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Velocidad hasta y desde la vía (km/h)</translation>
  </message>
  <message>
   <source>In km/h, between a point and its road. Empty means the default or walking speed, and at most 30 at a typical pace.</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>En km/h, entre un punto y su vía. Si queda vacío, la predeterminada o la de a pie, y como máximo 30 a un ritmo típico.</translation>
  </message>
  <message>
   <source>Multiply travel times by</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Multiplicar los tiempos por</translation>
  </message>
  <message>
   <source>For the rush hour, or to match trips that you know. 1.3 makes every trip 30% longer.</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Para la hora pico, o para ajustarse a viajes que conozca. Con 1,3 cada viaje se alarga un 30 %.</translation>
  </message>
  <message>
   <source>Ferry speed (km/h)</source>
   <extracomment>algorithms/sources/network.py _ferries</extracomment>
   <translation>Velocidad del ferri (km/h)</translation>
  </message>
  <message>
   <source>In km/h, for a ferry without a duration. Empty means 15.</source>
   <extracomment>algorithms/sources/network.py _ferries</extracomment>
   <translation>En km/h, para un ferri sin duración. Si queda vacío, 15.</translation>
  </message>
  <message>
   <source>Wait for a ferry (minutes)</source>
   <extracomment>algorithms/sources/network.py _ferries</extracomment>
   <translation>Espera del ferri (minutos)</translation>
  </message>
  <message>
   <source>Minutes added to each crossing. Empty means 15 at a typical pace, and none at the limit.</source>
   <extracomment>algorithms/sources/network.py _ferries</extracomment>
   <translation>Minutos que se suman a cada travesía. Si queda vacío, 15 a un ritmo típico y ninguno a la velocidad máxima.</translation>
  </message>
  <message>
   <source>Road classes joined only at junctions</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Clases de vía con acceso solo en cruces</translation>
  </message>
  <message>
   <source>Nobody gets on or off along these. Separate them with commas. Empty means motorways and their slip roads, and "none" means no class.</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Nadie entra ni sale a lo largo de ellas. Sepárelas con comas. Si queda vacío, las autopistas y sus ramales; "none" significa ninguna clase.</translation>
  </message>
  <message>
   <source>Road classes for access only</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Clases de vía solo de acceso</translation>
  </message>
  <message>
   <source>A trip may start or end on these, but never passes through. Separate them with commas.</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Un viaje puede empezar o terminar en ellas, pero nunca las usa de paso. Sepárelas con comas.</translation>
  </message>
  <message>
   <source>Use roads that are open for only part of the year</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Usar vías transitables solo parte del año</translation>
  </message>
  <message>
   <source>Ice roads, dry-season tracks and passes that close in winter.</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Carreteras de hielo, caminos de estación seca y pasos que cierran en invierno.</translation>
  </message>
  <message>
   <source>Gates and bollards</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Portones y bolardos</translation>
  </message>
  <message>
   <source>Points that close a road. With a "barrier" field, they are read as OpenStreetMap means them.</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Puntos que cierran una vía. Con un campo "barrier", se interpretan como en OpenStreetMap.</translation>
  </message>
  <message>
   <source>Let people out of one-way traps</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Permitir salir de sentidos únicos sin salida</translation>
  </message>
  <message>
   <source>A one-way road with no way back may be used both ways by those who start or end beyond it.</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Quienes salen o llegan más allá de una vía de sentido único sin retorno pueden usarla en ambos sentidos.</translation>
  </message>
  <message>
   <source>Barriers</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Barreras</translation>
  </message>
  <message>
   <source>Lines or polygons, such as a flood. Roads are closed where they cross or lie inside one.</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Líneas o polígonos, como una inundación. Las vías se cierran donde los cruzan o quedan dentro.</translation>
  </message>
  <message>
   <source>Water and other obstacles</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Agua y otros obstáculos</translation>
  </message>
  <message>
   <source>Lines or polygons that nobody crosses on the way to a road. Bridges and ferries stay open.</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Líneas o polígonos que nadie cruza para llegar a una vía. Los puentes y ferris siguen abiertos.</translation>
  </message>
  <message>
   <source>Level at the start of a road</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Nivel al inicio de una vía</translation>
  </message>
  <message>
   <source>Roads on different levels do not meet. Empty finds the usual names, such as F_ZLEV.</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Las vías de distinto nivel no se unen. Si queda vacío, se buscan los nombres habituales, como F_ZLEV.</translation>
  </message>
  <message>
   <source>Level at the end of a road</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Nivel al final de una vía</translation>
  </message>
  <message>
   <source>Leave it empty if one field gives the level of the whole road.</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Déjelo vacío si un solo campo da el nivel de toda la vía.</translation>
  </message>
  <message>
   <source>Gap to close between roads (metres)</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Hueco que cerrar entre vías (metros)</translation>
  </message>
  <message>
   <source>A road that ends within this many metres of another is joined to it.</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Una vía que termina a estos metros o menos de otra se une a ella.</translation>
  </message>
  <message>
   <source>Farthest distance from a road (metres)</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Distancia máxima a una vía (metros)</translation>
  </message>
  <message>
   <source>An area or site more than this many metres from any road has no route, and is reported.</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Un área o un centro a más de estos metros de toda vía queda sin ruta, y se señala.</translation>
  </message>
  <message>
   <source>Routing engine</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Motor de rutas</translation>
  </message>
  <message>
   <source>Both give the same trips. Automatic uses QGIS's engine on small networks.</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Ambos dan los mismos viajes. «Automático» usa el motor de QGIS en redes pequeñas.</translation>
  </message>
  <message>
   <source>Automatic</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Automático</translation>
  </message>
  <message>
   <source>Accelerated</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Acelerado</translation>
  </message>
 </context>
 <context>
  <name>algorithms/sources/overland.py</name>
  <message>
   <source>Speed across open land (km/h)</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>Velocidad por campo abierto (km/h)</translation>
  </message>
  <message>
   <source>In km/h, such as 3. People may then walk anywhere on land. Empty keeps them to the roads.</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>En km/h, como 3. Así se puede caminar por cualquier terreno. Si queda vacío, solo por las vías.</translation>
  </message>
  <message>
   <source>Friction raster (minutes a metre)</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>Ráster de fricción (minutos por metro)</translation>
  </message>
  <message>
   <source>People travel over it, in any direction. Roads are then optional, and add faster ways.</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>Se viaja sobre él en cualquier dirección. Las vías son entonces opcionales y añaden caminos más rápidos.</translation>
  </message>
  <message>
   <source>Elevation raster (metres)</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>Ráster de elevación (metros)</translation>
  </message>
  <message>
   <source>Slows walking on slopes. Without a friction raster, it also lets people cross open land.</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>Hace más lenta la marcha en pendientes. Sin ráster de fricción, permite además cruzar el campo abierto.</translation>
  </message>
  <message>
   <source>Unit of the friction raster</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>Unidad del ráster de fricción</translation>
  </message>
  <message>
   <source>Unit of the elevation raster</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>Unidad del ráster de elevación</translation>
  </message>
  <message>
   <source>Size of a travel cell (metres)</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>Tamaño de la celda de viaje (metros)</translation>
  </message>
  <message>
   <source>In metres, off the road. Empty is the friction raster's own, or 100 m in a small country.</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>En metros, fuera de las vías. Si queda vacío, el del ráster de fricción, o 100 m en un país pequeño.</translation>
  </message>
  <message>
   <source>A file that states no unit is read in {unit}.</source>
   <extracomment>algorithms/sources/overland.py _unit; {unit} is units[0].symbol</extracomment>
   <translation>Un archivo que no declara su unidad se lee en {unit}.</translation>
  </message>
  <message>
   <source>As the file states</source>
   <extracomment>algorithms/sources/overland.py _unit</extracomment>
   <translation>La que declare el archivo</translation>
  </message>
  <message>
   <source>Travel off the road is measured in minutes. Set {parameter} to "Fastest time", or clear FRICTION, ELEVATION and OFF_ROAD_SPEED.</source>
   <extracomment>algorithms/sources/overland.py read; {parameter} is values.label('STRATEGY')</extracomment>
   <translation>Los viajes fuera de las vías se miden en minutos. Elija «Menor tiempo» en {parameter}, o vacíe FRICTION, ELEVATION y OFF_ROAD_SPEED.</translation>
  </message>
  <message>
   <source>Measure travel in minutes</source>
   <extracomment>algorithms/sources/overland.py read</extracomment>
   <translation>Medir los viajes en minutos</translation>
  </message>
  <message>
   <source>The friction raster sets the speed off the road. Clear {speed}, or {raster}.</source>
   <extracomment>algorithms/sources/overland.py read; {speed} is values.label('OFF_ROAD_SPEED'); {raster} is values.label('FRICTION')</extracomment>
   <translation>El ráster de fricción fija la velocidad fuera de las vías. Vacíe {speed} o {raster}.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/sources/second.py</name>
  <message>
   <source>Travel table of a second way of travelling</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>Tabla de viajes de un segundo medio</translation>
  </message>
  <message>
   <source>Such as by bus, in place of timetables. It is read like the first table, in the same unit.</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>Por ejemplo en autobús, en lugar de horarios. Se lee como la primera tabla, en la misma unidad.</translation>
  </message>
  <message>
   <source>Share who travel the second way</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>Proporción que usa el segundo medio</translation>
  </message>
  <message>
   <source>From 0 to 1, such as 0.2 or "no_car" / "households". The plan is then made for both ways. Empty plans for the first way, and still shows the second.</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>De 0 a 1, como 0.2 o "no_car" / "households". El plan se hace entonces para ambos medios. Si queda vacío, se planifica para el primero y se muestra también el segundo.</translation>
  </message>
  <message>
   <source>Catchment of the second way</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>Radio de captación del segundo medio</translation>
  </message>
  <message>
   <source>Empty is twice the catchment.</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>Si queda vacío, el doble del radio de captación.</translation>
  </message>
  <message>
   <source>Name of the first way</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>Nombre del primer medio</translation>
  </message>
  <message>
   <source>Empty is "car", or "walking" on foot.</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>Si queda vacío, «automóvil», o «modo a pie» si se camina.</translation>
  </message>
  <message>
   <source>Name of the second way</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>Nombre del segundo medio</translation>
  </message>
  <message>
   <source>Empty is "public transport".</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>Si queda vacío, «transporte público».</translation>
  </message>
  <message>
   <source>A share of clients travel a second way (SECOND_SHARE), but its trips are not given. Choose timetables (TIMETABLE) or a travel table (SECOND_MATRIX), or clear the share.</source>
   <extracomment>algorithms/sources/second.py read</extracomment>
   <translation>Una parte de los usuarios usa un segundo medio (SECOND_SHARE), pero faltan sus viajes. Elija horarios (TIMETABLE) o una tabla de viajes (SECOND_MATRIX), o borre la proporción.</translation>
  </message>
  <message>
   <source>The second way of travelling has both timetables (TIMETABLE) and a travel table (SECOND_MATRIX). Clear one of them.</source>
   <extracomment>algorithms/sources/second.py read</extracomment>
   <translation>El segundo medio de transporte tiene a la vez horarios (TIMETABLE) y una tabla de viajes (SECOND_MATRIX). Quite uno de los dos.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/sources/service.py</name>
  <message>
   <source>The kind of server that is asked for trips. It receives the positions of the areas and sites. Google bills every pair, and its terms restrict storing its results and showing them on maps other than Google's.</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>El tipo de servidor al que se piden los viajes. Recibe las posiciones de las áreas y los centros. Google cobra cada par, y sus condiciones restringen guardar sus resultados y mostrarlos en mapas que no sean de Google.</translation>
  </message>
  <message>
   <source>None chosen</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Sin elegir</translation>
  </message>
  <message>
   <source>Address of the service</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Dirección del servicio</translation>
  </message>
  <message>
   <source>For example http://127.0.0.1:5000. Nothing is sent without an address. Put no key in it.</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Por ejemplo, http://127.0.0.1:5000. Sin dirección no se envía nada. No incluya en ella ninguna clave.</translation>
  </message>
  <message>
   <source>Key for the service</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Clave del servicio</translation>
  </message>
  <message>
   <source>An entry in QGIS's authentication manager. For openrouteservice and Google, make a Basic entry with any user name, and the key as its password.</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Una entrada del administrador de autenticación de QGIS. Para openrouteservice y Google, cree una entrada básica con cualquier nombre de usuario y la clave como contraseña.</translation>
  </message>
  <message>
   <source>Most pairs to ask the service for</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Máximo de pares que pedir al servicio</translation>
  </message>
  <message>
   <source>The cap on billable elements (one for each origin and destination pair), retries included. A run that needs more says how many, and sends nothing. With 0 you get only that estimate.</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>El tope de elementos facturables (uno por par de origen y destino), reintentos incluidos. Si una ejecución necesita más, dice cuántos y no envía nada. Con 0 solo se obtiene esa estimación.</translation>
  </message>
  <message>
   <source>Pairs in one request</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Pares por solicitud</translation>
  </message>
  <message>
   <source>The server's limit. Leave it empty for the service's usual one.</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>El límite del servidor. Déjelo vacío para usar el habitual del servicio.</translation>
  </message>
  <message>
   <source>Requests a minute</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Solicitudes por minuto</translation>
  </message>
  <message>
   <source>Leave it empty for the service's usual pace. 0 sends requests without a pause.</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Déjelo vacío para usar el ritmo habitual del servicio. Con 0 se envían sin pausa.</translation>
  </message>
  <message>
   <source>Top speed (km/h)</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Velocidad tope (km/h)</translation>
  </message>
  <message>
   <source>Pairs that are beyond the cut-off even in a straight line at this speed are not asked for. Leave it empty for 140 km/h driving and 7 km/h walking.</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>No se piden los pares que superan el valor de corte incluso en línea recta a esta velocidad. Déjelo vacío para usar 140 km/h en automóvil y 7 km/h a pie.</translation>
  </message>
  <message>
   <source>Reuse the service's answers of the last 7 days</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Reutilizar las respuestas de los últimos 7 días</translation>
  </message>
  <message>
   <source>Lets an interrupted run go on where it stopped. Turn it off to ask afresh, as after a change to the server's map. Google's answers are never kept.</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Permite reanudar una ejecución interrumpida. Desactívelo para pedirlo todo de nuevo, por ejemplo si cambió el mapa del servidor. Las respuestas de Google nunca se guardan.</translation>
  </message>
  <message>
   <source>Choose a service for {parameter}. Nothing was sent.</source>
   <extracomment>algorithms/sources/service.py _settings; {parameter} is values.label('SERVICE')</extracomment>
   <translation>Elija un servicio para {parameter}. No se envió nada.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/sources/straight.py</name>
  <message>
   <source>Straight lines: detour factor</source>
   <extracomment>algorithms/sources/straight.py definitions</extracomment>
   <translation>Líneas rectas: factor de rodeo</translation>
  </message>
  <message>
   <source>Multiplies the straight-line distance, to allow for roads that wind. 1.3 adds 30%.</source>
   <extracomment>algorithms/sources/straight.py definitions</extracomment>
   <translation>Multiplica la distancia en línea recta, por las vueltas que dan las vías. Con 1,3 se suma un 30 %.</translation>
  </message>
  <message>
   <source>{parameter} is {number:g}. Enter a speed above 0 km/h.</source>
   <extracomment>algorithms/sources/straight.py read; {parameter} is values.label(speed); {number} is values.number(speed)</extracomment>
   <translation>{parameter} es {number:g}. Indique una velocidad mayor que 0 km/h.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/sources/table.py</name>
  <message>
   <source>Leave it empty for a table from CareSites, QNEAT3, ORS Tools, Valhalla, r5 or ArcGIS.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Déjelo vacío para una tabla de CareSites, QNEAT3, ORS Tools, Valhalla, r5 o ArcGIS.</translation>
  </message>
  <message>
   <source>Travel table: areas to sites</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Tabla de viajes: de áreas a centros</translation>
  </message>
  <message>
   <source>One row for each pair, with the area's id, the site's id and the trip; or one row for each area and one column for each site. A missing or blank pair has no route.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Una fila por par, con el id del área, el id del centro y el viaje; o una fila por área y una columna por centro. Un par que falta o está en blanco no tiene ruta.</translation>
  </message>
  <message>
   <source>Travel table: sites to sites</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Tabla de viajes: entre centros</translation>
  </message>
  <message>
   <source>Trips between sites, in the same form and unit, to tell which sites are remote. Without it, the area nearest to each site stands in for the site.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Viajes entre centros, con la misma forma y unidad, para saber cuáles son remotos. Sin ella, el área más cercana a cada centro lo sustituye.</translation>
  </message>
  <message>
   <source>Travel table: origin field</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Tabla de viajes: campo de origen</translation>
  </message>
  <message>
   <source>The field with the area's id.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>El campo con el id del área.</translation>
  </message>
  <message>
   <source>Travel table: destination field</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Tabla de viajes: campo de destino</translation>
  </message>
  <message>
   <source>The field with the site's id.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>El campo con el id del centro.</translation>
  </message>
  <message>
   <source>Travel table: trip field</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Tabla de viajes: campo del viaje</translation>
  </message>
  <message>
   <source>The field with the travel time or distance.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>El campo con el tiempo o la distancia del viaje.</translation>
  </message>
  <message>
   <source>Travel table: multiply trips by</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Tabla de viajes: multiplicar por</translation>
  </message>
  <message>
   <source>Brings the trips to the unit of the catchment: 0.0166667 for seconds to minutes, 60 for hours to minutes, 0.001 for metres to km.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Pasa los viajes a la unidad del radio de captación: 0,0166667 de segundos a minutos, 60 de horas a minutos, 0,001 de metros a km.</translation>
  </message>
  <message>
   <source>Travel table: unit</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Tabla de viajes: unidad</translation>
  </message>
  <message>
   <source>What the results call the unit of the trips, such as "minutes". Empty takes the table's own.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Cómo se llama en los resultados la unidad de los viajes, como "minutes" para minutos. Si queda vacío, la de la tabla.</translation>
  </message>
  <message>
   <source>Travel table: codes for no route</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Tabla de viajes: códigos de sin ruta</translation>
  </message>
  <message>
   <source>Numbers that stand for no route, with spaces between them. Empty recognises the usual ones, such as -1 and 9999, and "none" takes every number as a trip.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Números que significan sin ruta, separados por espacios. Si queda vacío, se reconocen los habituales, como -1 y 9999; con "none", todo número es un viaje.</translation>
  </message>
  <message>
   <source>Travel table: leave out impossible trips</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Tabla de viajes: omitir viajes imposibles</translation>
  </message>
  <message>
   <source>A trip that is far too short for the distance, such as 0 for 40 km, counts as no route.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Un viaje demasiado corto para la distancia, como 0 para 40 km, cuenta como sin ruta.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/sources/timetable.py</name>
  <message>
   <source>Public transport timetables (GTFS)</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>Horarios de transporte público (GTFS)</translation>
  </message>
  <message>
   <source>One or more GTFS files, as ZIP files from the operators. People walk along the roads if you give some, and otherwise in straight lines.</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>Uno o más archivos GTFS, en el ZIP de cada operador. Se camina por las vías si las indica y, si no, en línea recta.</translation>
  </message>
  <message>
   <source>Day and time of setting out</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>Día y hora de salida</translation>
  </message>
  <message>
   <source>Such as "2025-03-18 09:30". Empty is the busiest weekday of the timetables, at 10:00.</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>Como "2025-03-18 09:30". Si queda vacío, el día laborable con más servicio, a las 10:00.</translation>
  </message>
  <message>
   <source>Minutes over which people set out</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>Minutos en que se reparten las salidas</translation>
  </message>
  <message>
   <source>A trip is the median of setting out at each of these minutes, waits included.</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>Un viaje es la mediana de salir en cada uno de estos minutos, con las esperas.</translation>
  </message>
  <message>
   <source>Longest walk to a stop (minutes)</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>Máximo a pie hasta una parada (minutos)</translation>
  </message>
  <message>
   <source>In minutes, at each end of a trip. Those with no stop so near walk to a farther one.</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>En minutos, en cada extremo del viaje. Quien no tiene una parada tan cerca camina a otra más lejana.</translation>
  </message>
  <message>
   <source>Walks without roads: detour factor</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>A pie sin vías: factor de rodeo</translation>
  </message>
  <message>
   <source>Multiplies the straight line of a walk where there are no roads. 1.3 adds 30%.</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>Multiplica la línea recta de un tramo a pie donde no hay vías. Con 1,3 se suma un 30 %.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/tool.py</name>
  <message>
   <source>Writing the results</source>
   <extracomment>algorithms/tool.py Tool.processAlgorithm</extracomment>
   <translation>Escribiendo los resultados</translation>
  </message>
 </context>
 <context>
  <name>algorithms/tradeoff.py</name>
  <message>
   <source>Explore the trade-off</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.displayName</extracomment>
   <translation>Explorar el balance</translation>
  </message>
  <message>
   <source>Finds the plans that trade accessibility against coverage, with no need to guess the weight α, and shows what fewer or more sites would achieve. Trips are found once, and the time limit is shared among the plans.
Sites that every plan opens are safe bets. If you say which sites are open today, the tool also finds what moving one, two or three of them brings, and the fewest sites that do as well as today. It takes the same aims and rules as choosing sites.
&lt;b&gt;Example:&lt;/b&gt; with 53 sites open today, set the number of sites to 53 and the range to 45 and 60. To map a plan in full, run "Choose clinic sites" with its number of sites and its α.</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.shortHelpString</extracomment>
   <translation>Busca los planes que equilibran accesibilidad y cobertura, sin tener que adivinar el peso α, y muestra qué se lograría con menos o más centros. Los viajes se calculan una vez, y el límite de tiempo se reparte entre los planes.
Los centros que abren en todos los planes son apuestas seguras. Si indica qué centros están abiertos hoy, también calcula qué aporta trasladar uno, dos o tres, y el mínimo de centros que iguala la situación actual. Admite los mismos objetivos y reglas que al elegir centros.
&lt;b&gt;Ejemplo:&lt;/b&gt; con 53 centros abiertos hoy, ponga 53 como número de centros y un intervalo de 45 a 60. Para ver un plan completo en el mapa, ejecute «Elegir centros de salud» con su número de centros y su α.</translation>
  </message>
  <message>
   <source>In sites. With both ends empty, the range is from half the number to open to a quarter more.</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>En centros. Con ambos extremos vacíos, el intervalo va de la mitad del número que abrir a un cuarto más.</translation>
  </message>
  <message>
   <source>Fewest sites to try</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Mínimo de centros que probar</translation>
  </message>
  <message>
   <source>Most sites to try</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Máximo de centros que probar</translation>
  </message>
  <message>
   <source>Plans across the range of sites</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Planes en el intervalo de centros</translation>
  </message>
  <message>
   <source>How many numbers of sites to try, evenly spread from the fewest to the most given.</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Cuántos números de centros probar, repartidos por igual entre el mínimo y el máximo indicados.</translation>
  </message>
  <message>
   <source>Plans across α</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Planes según α</translation>
  </message>
  <message>
   <source>The search for more plans on the frontier ends at this many.</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>La búsqueda de más planes en la frontera termina al llegar a este número.</translation>
  </message>
  <message>
   <source>Most moves to try</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Máximo de traslados que probar</translation>
  </message>
  <message>
   <source>In sites. Plans are found with one of today's sites moved, then two, up to this, whatever the limit on closures (MAX_CLOSURES).</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>En centros. Se buscan planes con un centro actual trasladado, luego dos, y así hasta este número, sea cual sea el límite de cierres (MAX_CLOSURES).</translation>
  </message>
  <message>
   <source>Each plan's scores, and the α for which it is best.</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Los resultados de cada plan y el α para el que es el mejor.</translation>
  </message>
  <message>
   <source>A row for each plan and site that it opens.</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Una fila por plan y centro que abre.</translation>
  </message>
  <message>
   <source>Every site, with the share of plans that open it.</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Cada centro, con la proporción de planes que lo abren.</translation>
  </message>
  <message>
   <source>Trips and coverage with one, two or more sites moved. It needs the sites open today (EXISTING).</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Viajes y cobertura con uno, dos o más centros trasladados. Requiere los centros abiertos hoy (EXISTING).</translation>
  </message>
  <message>
   <source>Chart</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Gráfico</translation>
  </message>
  <message>
   <source>Accessibility against coverage, with today marked. It needs Matplotlib.</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Accesibilidad frente a cobertura, con la situación actual marcada. Requiere Matplotlib.</translation>
  </message>
  <message>
   <source>Fewest sites found that match today</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.value_outputs</extracomment>
   <translation>Mínimo de centros hallado que iguala lo actual</translation>
  </message>
  <message>
   <source>{first} is above {second}. Swap them.</source>
   <extracomment>algorithms/tradeoff.py _counts; {first} is values.label('MIN_FACILITIES'); {second} is values.label('MAX_FACILITIES')</extracomment>
   <translation>{first} es mayor que {second}. Intercámbielos.</translation>
  </message>
  <message>
   <source>The range of sites to try is {first:count} to {last:count}, but a plan can have {fewest:count} to {most:count}. Change MIN_FACILITIES or MAX_FACILITIES.</source>
   <extracomment>algorithms/tradeoff.py _check_range; {first} is counts[0]; {last} is counts[-1]; {fewest} is max(fewest, 1)</extracomment>
   <translation>El intervalo de centros que probar es de {first:count} a {last:count}, pero un plan puede tener de {fewest:count} a {most:count}. Cambie MIN_FACILITIES o MAX_FACILITIES.</translation>
  </message>
  <message>
   <source>Below the minimum workload of {minimum} and not remote in every plan: {sites}, {names}. Required sites stay open.</source>
   <extracomment>algorithms/tradeoff.py _flag_exempt_sites; {minimum} is problem.parameters.min_workload; {sites} is say('{n} required site', '{n} required sites', n=len(rows)); {names} is quoted([study.site_names[row] for row in rows])</extracomment>
   <translation>Bajo la carga mínima de {minimum} y sin exención por lejanía en todos los planes: {sites}, {names}. Los centros obligatorios siguen abiertos.</translation>
  </message>
  <message>
   <source>Required, and below the minimum workload in every plan</source>
   <extracomment>algorithms/tradeoff.py _flag_exempt_sites</extracomment>
   <translation>Obligatorio, y bajo la carga mínima en todos los planes</translation>
  </message>
  <message>
   <source>Plan {number}</source>
   <extracomment>algorithms/tradeoff.py _products; {number} is entry.number</extracomment>
   <translation>Plan {number}</translation>
  </message>
  <message>
   <source>With at most {moves}</source>
   <extracomment>algorithms/tradeoff.py _products; {moves} is nouns.moves(each.moves)</extracomment>
   <translation>Con {moves} como máximo</translation>
  </message>
  <message>
   <source>{sites}, mean accessibility {access}, coverage {part:percent}</source>
   <extracomment>algorithms/tradeoff.py _products; {sites} is nouns.sites(score.facilities); {access} is score.mean_access; {part} is score.coverage</extracomment>
   <translation>{sites}, accesibilidad media {access}, cobertura {part:percent}</translation>
  </message>
  <message>
   <source>mean trip {trip:amount} {unit}</source>
   <extracomment>algorithms/tradeoff.py _products; {trip} is score.mean_trip; {unit} is found.unit</extracomment>
   <translation>viaje medio {trip:amount} {unit}</translation>
  </message>
  <message>
   <source>{trip} (leaving out {clients} with no known trip)</source>
   <extracomment>algorithms/tradeoff.py _products; {clients} is nouns.clients(score.without_trip)</extracomment>
   <translation>{trip} (sin contar a {clients} sin viaje conocido)</translation>
  </message>
  <message>
   <source>at a cost of {cost:digits9}</source>
   <extracomment>algorithms/tradeoff.py _products; {cost} is score.spent</extracomment>
   <translation>con un costo de {cost:digits9}</translation>
  </message>
  <message>
   <source>For every α, this frontier has a plan that no other beats, or one whose coverage is at most {points:digits6} percentage points lower and whose accessibility is no worse.</source>
   <extracomment>algorithms/tradeoff.py _products; {points} is 100 * SMALLEST_COVERAGE_STEP</extracomment>
   <translation>Para cada α, esta frontera tiene un plan que ningún otro supera, o uno con una cobertura como máximo {points:digits6} puntos porcentuales menor y una accesibilidad no peor.</translation>
  </message>
  <message>
   <source>The frontier may have more plans than these.</source>
   <extracomment>algorithms/tradeoff.py _products</extracomment>
   <translation>La frontera puede tener más planes que estos.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/values.py</name>
  <message>
   <source>"{label}" ({parameter})</source>
   <extracomment>algorithms/values.py Values.label; {label} is self.tool.parameterDefinition(name).description(); {parameter} is name</extracomment>
   <translation>«{label}» ({parameter})</translation>
  </message>
  <message>
   <source>{parameter} is not a number. Enter one.</source>
   <extracomment>algorithms/values.py Values.number; {parameter} is self.label(name)</extracomment>
   <translation>{parameter} no es un número. Indique uno.</translation>
  </message>
  <message>
   <source>{parameter} is {value:g}. Enter a whole number.</source>
   <extracomment>algorithms/values.py Values.integer; {parameter} is self.label(name)</extracomment>
   <translation>{parameter} es {value:g}. Indique un número entero.</translation>
  </message>
  <message>
   <source>Choose a layer for {parameter}.</source>
   <extracomment>algorithms/values.py Values._snapshot; {parameter} is self.label(name)</extracomment>
   <translation>Elija una capa para {parameter}.</translation>
  </message>
  <message>
   <source>The layer for {parameter} could not be opened. Check that it exists and is a vector layer or table.</source>
   <extracomment>algorithms/values.py Values._snapshot; {parameter} is self.label(name)</extracomment>
   <translation>No se pudo abrir la capa de {parameter}. Compruebe que existe y es una capa vectorial o una tabla.</translation>
  </message>
 </context>
 <context>
  <name>ui/check_window.py</name>
  <message>
   <source>Check this installation of CareSites</source>
   <extracomment>ui/check_window.py CheckWindow.__init__</extracomment>
   <translation>Comprobar esta instalación de CareSites</translation>
  </message>
  <message>
   <source>Running a small case with a known answer…</source>
   <extracomment>ui/check_window.py CheckWindow.__init__</extracomment>
   <translation>Ejecutando un caso pequeño de respuesta conocida…</translation>
  </message>
  <message>
   <source>Copy for a bug report</source>
   <extracomment>ui/check_window.py CheckWindow.__init__</extracomment>
   <translation>Copiar para un informe de error</translation>
  </message>
 </context>
 <context>
  <name>ui/demo.py</name>
  <message>
   <source>Screening clinics on a generated island</source>
   <extracomment>ui/demo.py</extracomment>
   <translation>Centros de tamizaje en una isla generada</translation>
  </message>
  <message>
   <source>Warning: {message}</source>
   <extracomment>ui/demo.py _Console.pushWarning</extracomment>
   <translation>Aviso: {message}</translation>
  </message>
  <message>
   <source>Generated data (CareSites sample, seed {seed:d}). The island, its people, names and roads are not real.</source>
   <extracomment>ui/demo.py run_demo</extracomment>
   <translation>Datos generados (ejemplo de CareSites, semilla {seed:d}). La isla, su población, sus nombres y sus vías no son reales.</translation>
  </message>
  <message>
   <source>{file} could not be written: {error}</source>
   <extracomment>ui/demo.py run_demo; {file} is project_file; {error} is project.error()</extracomment>
   <translation>No se pudo escribir {file}: {error}</translation>
  </message>
  <message>
   <source>Moving at most {moves} of {sites} sites takes the mean trip from {trip_now:amount} to {trip:amount} minutes, and the clients within {catchment} minutes from {coverage_now:share} to {coverage:share}.</source>
   <extracomment>ui/demo.py _run_tools; {moves} is SAMPLE_PLAN['MAX_CLOSURES']; {sites} is SETTINGS['FACILITIES']; {trip_now} is plan['MEAN_COST_NOW']; {trip} is plan['MEAN_COST']; {catchment} is SETTINGS['CATCHMENT']; {coverage_now} is today['COVERAGE']; {coverage} is plan['COVERAGE']</extracomment>
   <translation>Al trasladar como máximo {moves} de {sites} centros, el viaje medio pasa de {trip_now:amount} a {trip:amount} minutos, y los usuarios a no más de {catchment} minutos, del {coverage_now:share} al {coverage:share}.</translation>
  </message>
 </context>
 <context>
  <name>ui/demo_sheet.py</name>
  <message>
   <source>{file} could not be written. Choose another folder.</source>
   <extracomment>ui/demo_sheet.py export_png; {file} is path</extracomment>
   <translation>No se pudo escribir {file}. Elija otra carpeta.</translation>
  </message>
 </context>
 <context>
  <name>ui/dialog.py</name>
  <message>
   <source>Set up</source>
   <extracomment>ui/dialog.py PlannerDialog._lay_out</extracomment>
   <translation>Preparar</translation>
  </message>
  <message>
   <source>Result</source>
   <extracomment>ui/dialog.py PlannerDialog._lay_out</extracomment>
   <translation>Resultado</translation>
  </message>
  <message>
   <source>What if</source>
   <extracomment>ui/dialog.py PlannerDialog._lay_out</extracomment>
   <translation>¿Y si…?</translation>
  </message>
  <message>
   <source>Compare</source>
   <extracomment>ui/dialog.py PlannerDialog._lay_out</extracomment>
   <translation>Comparar</translation>
  </message>
  <message>
   <source>Help</source>
   <extracomment>ui/dialog.py PlannerDialog._lay_out</extracomment>
   <translation>Ayuda</translation>
  </message>
  <message>
   <source>The trade-off needs a job that chooses sites, and one of the first three aims.</source>
   <extracomment>ui/dialog.py PlannerDialog._explore</extracomment>
   <translation>El balance requiere una tarea que elija centros y uno de los tres primeros objetivos.</translation>
  </message>
  <message>
   <source>Find the best sites</source>
   <extracomment>ui/dialog.py PlannerDialog._arrange</extracomment>
   <translation>Buscar los mejores centros</translation>
  </message>
  <message>
   <source>Score the sites</source>
   <extracomment>ui/dialog.py PlannerDialog._arrange</extracomment>
   <translation>Evaluar los centros</translation>
  </message>
  <message>
   <source>The report is saved as “{file}”.</source>
   <extracomment>ui/dialog.py PlannerDialog._offer_report; {file} is path</extracomment>
   <translation>El informe se guardó como «{file}».</translation>
  </message>
  <message>
   <source>Open it</source>
   <extracomment>ui/dialog.py PlannerDialog._offer_report</extracomment>
   <translation>Abrirlo</translation>
  </message>
  <message>
   <source>The paper is now the project's layout “{layout}”.</source>
   <extracomment>ui/dialog.py PlannerDialog._open_layout; {layout} is layout.name()</extracomment>
   <translation>El informe es ahora la composición «{layout}» del proyecto.</translation>
  </message>
  <message>
   <source>Cancelled. Nothing was changed.</source>
   <extracomment>ui/dialog.py PlannerDialog._show_error</extracomment>
   <translation>Cancelado. No se cambió nada.</translation>
  </message>
  <message>
   <source>Go to the setting</source>
   <extracomment>ui/dialog.py PlannerDialog._show_error</extracomment>
   <translation>Ir al ajuste</translation>
  </message>
  <message>
   <source>Run it again</source>
   <extracomment>ui/dialog.py PlannerDialog._offer_again; ui/pages/result.py ResultPage.__init__</extracomment>
   <translation>Volver a ejecutar</translation>
  </message>
 </context>
 <context>
  <name>ui/form/checks.py</name>
  <message>
   <source>Blank is the default speed. "closed" leaves a class out.</source>
   <extracomment>ui/form/checks.py Checker._remark</extracomment>
   <translation>En blanco, se usa la velocidad predeterminada. Con "closed" se omite una clase.</translation>
  </message>
  <message>
   <source>Choose the ids that the travel table uses, unless they are feature ids.</source>
   <extracomment>ui/form/checks.py _blank</extracomment>
   <translation>Elija los id que usa la tabla de viajes, salvo que sean id de objeto.</translation>
  </message>
  <message>
   <source>Say which end of the field is deprived.</source>
   <extracomment>ui/form/checks.py _blank</extracomment>
   <translation>Indique qué extremo del campo es el desfavorecido.</translation>
  </message>
  <message>
   <source>Choose a road layer, or work out travel from a travel table or straight lines.</source>
   <extracomment>ui/form/checks.py _blank</extracomment>
   <translation>Elija una capa de vías, o calcule los viajes con una tabla o en línea recta.</translation>
  </message>
  <message>
   <source>Choose a layer.</source>
   <extracomment>ui/form/checks.py _blank</extracomment>
   <translation>Elija una capa.</translation>
  </message>
  <message>
   <source>Choose a field.</source>
   <extracomment>ui/form/checks.py _blank</extracomment>
   <translation>Elija un campo.</translation>
  </message>
  <message>
   <source>Enter a number.</source>
   <extracomment>ui/form/checks.py _blank; ui/form/checks.py job_remarks</extracomment>
   <translation>Indique un número.</translation>
  </message>
  <message>
   <source>Enter a number, written like {large} or {small}.</source>
   <extracomment>ui/form/checks.py number_remark; {large} is 4000; {small} is 2.5</extracomment>
   <translation>Indique un número, escrito como {large} o {small}.</translation>
  </message>
  <message>
   <source>Enter a whole number.</source>
   <extracomment>ui/form/checks.py number_remark</extracomment>
   <translation>Indique un número entero.</translation>
  </message>
  <message>
   <source>Enter {least} or more.</source>
   <extracomment>ui/form/checks.py number_remark; {least} is definition.minimum()</extracomment>
   <translation>Indique {least} o más.</translation>
  </message>
  <message>
   <source>Enter {most} or less.</source>
   <extracomment>ui/form/checks.py number_remark; {most} is definition.maximum()</extracomment>
   <translation>Indique {most} o menos.</translation>
  </message>
  <message>
   <source>This layer's data cannot be found. Repair it, or choose another.</source>
   <extracomment>ui/form/checks.py _layer</extracomment>
   <translation>No se encuentran los datos de esta capa. Repárela o elija otra.</translation>
  </message>
  <message>
   <source>This layer is empty. Check its filter, or choose another.</source>
   <extracomment>ui/form/checks.py _layer</extracomment>
   <translation>Esta capa está vacía. Revise su filtro o elija otra.</translation>
  </message>
  <message>
   <source>This layer has no CRS. Set one in its properties.</source>
   <extracomment>ui/form/checks.py _layer</extracomment>
   <translation>Esta capa no tiene SRC. Indique uno en sus propiedades.</translation>
  </message>
  <message numerus="yes">
   <source>Its filter leaves {n} row.</source>
   <comment>Its filter leaves {n} rows.</comment>
   <extracomment>ui/form/checks.py _layer; {n} is layer.featureCount()</extracomment>
   <translation>
    <numerusform>Su filtro deja {n} fila.</numerusform>
    <numerusform>Su filtro deja {n} filas.</numerusform>
   </translation>
  </message>
  <message>
   <source>This field holds text, which will be read as numbers.</source>
   <extracomment>ui/form/checks.py _clients</extracomment>
   <translation>Este campo contiene texto, que se leerá como números.</translation>
  </message>
  <message>
   <source>This field holds codes for no value, which will count as zero.</source>
   <extracomment>ui/form/checks.py _clients</extracomment>
   <translation>Este campo contiene códigos de sin dato, que contarán como cero.</translation>
  </message>
  <message>
   <source>This field holds negative numbers. Correct them, or choose another.</source>
   <extracomment>ui/form/checks.py _clients</extracomment>
   <translation>Este campo contiene números negativos. Corríjalos o elija otro.</translation>
  </message>
  <message>
   <source>Every value is zero or blank. Choose another field.</source>
   <extracomment>ui/form/checks.py _clients</extracomment>
   <translation>Todos los valores son cero o están en blanco. Elija otro campo.</translation>
  </message>
  <message>
   <source>{clients} in {areas}</source>
   <extracomment>ui/form/checks.py _clients; {clients} is clients(total); {areas} is areas(layer.featureCount())</extracomment>
   <translation>{clients} en {areas}</translation>
  </message>
  <message>
   <source>Some values are blank or repeated. Choose another field, or none.</source>
   <extracomment>ui/form/checks.py _ids</extracomment>
   <translation>Hay valores en blanco o repetidos. Elija otro campo, o ninguno.</translation>
  </message>
  <message>
   <source>these sites</source>
   <extracomment>ui/form/checks.py _matches</extracomment>
   <translation>estos centros</translation>
  </message>
  <message>
   <source>This matches no site.</source>
   <extracomment>ui/form/checks.py _matches</extracomment>
   <translation>Ningún centro coincide.</translation>
  </message>
  <message numerus="yes">
   <source>{found:count} of {n} site</source>
   <comment>{found:count} of {n} sites</comment>
   <extracomment>ui/form/checks.py _matches; {n} is len(ids)</extracomment>
   <translation>
    <numerusform>{found:count} de {n} centro</numerusform>
    <numerusform>{found:count} de {n} centros</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>There is only {n} site to choose from.</source>
   <comment>There are only {n} sites to choose from.</comment>
   <extracomment>ui/form/checks.py _number_of_sites; {n} is sites</extracomment>
   <translation>
    <numerusform>Solo hay {n} centro para elegir.</numerusform>
    <numerusform>Solo hay {n} centros para elegir.</numerusform>
   </translation>
  </message>
  <message>
   <source>Enter {n} or more, since the sites that must be open count too.</source>
   <extracomment>ui/form/checks.py _number_of_sites; {n} is required</extracomment>
   <translation>Indique {n} o más, pues los centros obligatorios también cuentan.</translation>
  </message>
  <message>
   <source>Fill this in, or remove the rule.</source>
   <extracomment>ui/form/checks.py rule_remarks</extracomment>
   <translation>Complete esto o quite la regla.</translation>
  </message>
  <message>
   <source>This aim chooses all its sites anew. Plan from scratch, or choose another aim.</source>
   <extracomment>ui/form/checks.py job_remarks</extracomment>
   <translation>Este objetivo elige de nuevo todos los centros. Planifique desde cero o elija otro objetivo.</translation>
  </message>
  <message>
   <source>Say which sites are open today, or plan from scratch.</source>
   <extracomment>ui/form/checks.py job_remarks</extracomment>
   <translation>Indique qué centros están abiertos hoy o planifique desde cero.</translation>
  </message>
  <message>
   <source>The sites open today cannot be read with this. Correct it.</source>
   <extracomment>ui/form/checks.py job_remarks</extracomment>
   <translation>Con esto no se pueden leer los centros abiertos hoy. Corríjalo.</translation>
  </message>
  <message numerus="yes">
   <source>Today's only site must stay open.</source>
   <comment>At least one of today's {n} sites must stay open.</comment>
   <extracomment>ui/form/checks.py _beyond_the_sites; {n} is today</extracomment>
   <translation>
    <numerusform>El único centro actual debe seguir abierto.</numerusform>
    <numerusform>Al menos uno de los {n} centros actuales debe seguir abierto.</numerusform>
   </translation>
  </message>
  <message>
   <source>Every site is open today. Choose a layer with candidates, or have some suggested, in step 2.</source>
   <extracomment>ui/form/checks.py _beyond_the_sites</extracomment>
   <translation>Todos los centros están abiertos hoy. En el paso 2, elija una capa con candidatos o pida sugerencias.</translation>
  </message>
  <message numerus="yes">
   <source>Only {n} site can be added.</source>
   <comment>Only {n} sites can be added.</comment>
   <extracomment>ui/form/checks.py _beyond_the_sites; {n} is sites - today</extracomment>
   <translation>
    <numerusform>Solo se puede añadir {n} centro.</numerusform>
    <numerusform>Solo se pueden añadir {n} centros.</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>ui/form/editors.py</name>
  <message>
   <source>Timetables (*.zip *.txt)</source>
   <extracomment>ui/form/editors.py FilesEditor.__init__</extracomment>
   <translation>Horarios (*.zip *.txt)</translation>
  </message>
 </context>
 <context>
  <name>ui/form/fields.py</name>
  <message>
   <source>From another layer</source>
   <extracomment>ui/form/fields.py Fields.__init__</extracomment>
   <translation>De otra capa</translation>
  </message>
 </context>
 <context>
  <name>ui/form/offers.py</name>
  <message>
   <source>Make the areas</source>
   <extracomment>ui/form/offers.py areas_offer</extracomment>
   <translation>Crear las áreas</translation>
  </message>
  <message>
   <source>Its people are gathered into areas. 200 m suits walking.</source>
   <extracomment>ui/form/offers.py areas_offer</extracomment>
   <translation>Su población se agrupa en áreas. Para ir a pie conviene 200 m.</translation>
  </message>
  <message>
   <source>Suggest sites</source>
   <extracomment>ui/form/offers.py sites_offer</extracomment>
   <translation>Sugerir centros</translation>
  </message>
 </context>
 <context>
  <name>ui/form/outline.py</name>
  <message>
   <source>Speeds by road class</source>
   <extracomment>ui/form/outline.py _together</extracomment>
   <translation>Velocidades por clase de vía</translation>
  </message>
  <message>
   <source>One-way roads</source>
   <extracomment>ui/form/outline.py _together</extracomment>
   <translation>Vías de sentido único</translation>
  </message>
  <message>
   <source>Ferries</source>
   <extracomment>ui/form/outline.py _together</extracomment>
   <translation>Ferris</translation>
  </message>
  <message>
   <source>Roads with restrictions</source>
   <extracomment>ui/form/outline.py _together</extracomment>
   <translation>Vías con restricciones</translation>
  </message>
  <message>
   <source>How roads join</source>
   <extracomment>ui/form/outline.py _together</extracomment>
   <translation>Cómo se unen las vías</translation>
  </message>
  <message>
   <source>Fields of the travel table</source>
   <extracomment>ui/form/outline.py _together</extracomment>
   <translation>Campos de la tabla de viajes</translation>
  </message>
  <message>
   <source>Unit of the travel table</source>
   <extracomment>ui/form/outline.py _together</extracomment>
   <translation>Unidad de la tabla de viajes</translation>
  </message>
  <message>
   <source>Names of the ways of travelling</source>
   <extracomment>ui/form/outline.py _together</extracomment>
   <translation>Nombres de los medios de transporte</translation>
  </message>
  <message>
   <source>Limits of the service</source>
   <extracomment>ui/form/outline.py _together</extracomment>
   <translation>Límites del servicio</translation>
  </message>
  <message>
   <source>A capacity</source>
   <extracomment>ui/form/outline.py _rules; ui/form/page.py FormPage._new_fields</extracomment>
   <translation>Una capacidad</translation>
  </message>
  <message>
   <source>Some sites must be open</source>
   <extracomment>ui/form/outline.py _rules</extracomment>
   <translation>Hay centros obligatorios</translation>
  </message>
  <message>
   <source>Some sites are ruled out</source>
   <extracomment>ui/form/outline.py _rules</extracomment>
   <translation>Hay centros descartados</translation>
  </message>
  <message>
   <source>Favour deprived areas</source>
   <extracomment>ui/form/outline.py _rules</extracomment>
   <translation>Priorizar áreas desfavorecidas</translation>
  </message>
  <message>
   <source>Who needs the service?</source>
   <extracomment>ui/form/outline.py outline</extracomment>
   <translation>¿Quién necesita el servicio?</translation>
  </message>
  <message>
   <source>Where could it be?</source>
   <extracomment>ui/form/outline.py outline</extracomment>
   <translation>¿Dónde podría estar?</translation>
  </message>
  <message>
   <source>How do people travel?</source>
   <extracomment>ui/form/outline.py outline</extracomment>
   <translation>¿Cómo viaja la gente?</translation>
  </message>
  <message>
   <source>What are the rules?</source>
   <extracomment>ui/form/outline.py outline</extracomment>
   <translation>¿Cuáles son las reglas?</translation>
  </message>
  <message>
   <source>Number of sites</source>
   <extracomment>ui/form/outline.py change_definition; ui/pages/tradeoff.py _curves</extracomment>
   <translation>Número de centros</translation>
  </message>
  <message>
   <source>A whole number.</source>
   <extracomment>ui/form/outline.py change_definition</extracomment>
   <translation>Un número entero.</translation>
  </message>
  <message>
   <source>Sites to add</source>
   <extracomment>ui/form/outline.py change_label</extracomment>
   <translation>Centros que añadir</translation>
  </message>
  <message>
   <source>to today's {n}</source>
   <extracomment>ui/form/outline.py change_label; {n} is sites_today</extracomment>
   <translation>a los de hoy ({n})</translation>
  </message>
  <message>
   <source>Sites to close</source>
   <extracomment>ui/form/outline.py change_label</extracomment>
   <translation>Centros que cerrar</translation>
  </message>
  <message>
   <source>Sites to move, at most</source>
   <extracomment>ui/form/outline.py change_label</extracomment>
   <translation>Máximo de traslados</translation>
  </message>
  <message>
   <source>of today's {n}</source>
   <extracomment>ui/form/outline.py change_label; {n} is sites_today</extracomment>
   <translation>de los de hoy ({n})</translation>
  </message>
  <message>
   <source>minutes or km, as in the travel table</source>
   <extracomment>ui/form/outline.py unit_of</extracomment>
   <translation>minutos o km, como en la tabla</translation>
  </message>
  <message>
   <source>minutes or km, once multiplied</source>
   <extracomment>ui/form/outline.py unit_of</extracomment>
   <translation>minutos o km, ya multiplicados</translation>
  </message>
 </context>
 <context>
  <name>ui/form/page.py</name>
  <message>
   <source>Try with sample data</source>
   <extracomment>ui/form/page.py FormPage.__init__; plugin.py CareSitesPlugin.initGui</extracomment>
   <translation>Probar con un ejemplo</translation>
  </message>
  <message>
   <source>New here? Plan the sites of a generated island first.</source>
   <extracomment>ui/form/page.py FormPage.__init__</extracomment>
   <translation>¿Es su primera vez? Empiece con una isla generada.</translation>
  </message>
  <message>
   <source>Release</source>
   <extracomment>ui/form/page.py FormPage.__init__; ui/pages/what_if.py WhatIfPage.__init__</extracomment>
   <translation>Liberar</translation>
  </message>
  <message>
   <source>No candidates? Have some suggested where people live.</source>
   <extracomment>ui/form/page.py FormPage._show_offers</extracomment>
   <translation>¿Sin candidatos? Pida sugerencias donde vive la gente.</translation>
  </message>
  <message>
   <source>{n} candidates may take minutes. A few hundred in their place, suggested where people live, usually allow nearly as good a plan.</source>
   <extracomment>ui/form/page.py FormPage._show_offers; {n} is size</extracomment>
   <translation>{n} candidatos pueden llevar minutos. Unos cientos en su lugar, sugeridos donde vive la gente, suelen dar un plan casi igual de bueno.</translation>
  </message>
  <message>
   <source>Is every site of "{layer}" open today? Then have new ones suggested.</source>
   <extracomment>ui/form/page.py FormPage._show_offers; {layer} is sites.name()</extracomment>
   <translation>¿Están abiertos hoy todos los centros de «{layer}»? Entonces pida que se sugieran otros.</translation>
  </message>
  <message numerus="yes">
   <source>Your what-ifs pin or rule out {n} site.</source>
   <comment>Your what-ifs pin or rule out {n} sites.</comment>
   <extracomment>ui/form/page.py FormPage._show_what_ifs; {n} is held</extracomment>
   <translation>
    <numerusform>Sus pruebas fijan o descartan {n} centro.</numerusform>
    <numerusform>Sus pruebas fijan o descartan {n} centros.</numerusform>
   </translation>
  </message>
  <message>
   <source>The choices from your what-ifs are released, because the sites have changed.</source>
   <extracomment>ui/form/page.py FormPage._lose_what_ifs</extracomment>
   <translation>Se liberó lo elegido en sus pruebas, porque los centros han cambiado.</translation>
  </message>
 </context>
 <context>
  <name>ui/form/pickers.py</name>
  <message>
   <source>Job</source>
   <extracomment>ui/form/pickers.py _Picker.__init__; ui/form/pickers.py JobPicker.__init__; ui/scenarios/comparison.py _shown_settings</extracomment>
   <translation>Tarea</translation>
  </message>
  <message>
   <source>Add sites</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__</extracomment>
   <translation>Añadir</translation>
  </message>
  <message>
   <source>Where should the next sites go? None of today's closes.</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__</extracomment>
   <translation>¿Dónde abrir los próximos centros? No cierra ninguno actual.</translation>
  </message>
  <message>
   <source>Close sites</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__</extracomment>
   <translation>Cerrar</translation>
  </message>
  <message>
   <source>Which of today's sites would be missed least?</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__</extracomment>
   <translation>¿Qué centros actuales harían menos falta?</translation>
  </message>
  <message>
   <source>Move some</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__</extracomment>
   <translation>Trasladar</translation>
  </message>
  <message>
   <source>Keep as many sites as today, and move a few.</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__</extracomment>
   <translation>Mantener tantos centros como hoy y trasladar algunos.</translation>
  </message>
  <message>
   <source>Plan from scratch</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__; ui/job.py in_words</extracomment>
   <translation>Desde cero</translation>
  </message>
  <message>
   <source>Choose every site anew. Any of today's may close.</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__</extracomment>
   <translation>Elegir de nuevo todos los centros. Puede cerrar cualquiera.</translation>
  </message>
  <message>
   <source>Score today</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__</extracomment>
   <translation>Evaluar hoy</translation>
  </message>
  <message>
   <source>How well do today's sites serve people?</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__</extracomment>
   <translation>¿Cómo atienden a la población los centros actuales?</translation>
  </message>
  <message>
   <source>{aim} ({model})</source>
   <extracomment>ui/form/pickers.py AimPicker.set_aim; {aim} is each.text; {model} is each.model</extracomment>
   <translation>{aim} ({model})</translation>
  </message>
 </context>
 <context>
  <name>ui/form/questions.py</name>
  <message>
   <source>How well today's sites serve people</source>
   <extracomment>ui/form/questions.py scoring</extracomment>
   <translation>Cómo atienden a la población los centros actuales</translation>
  </message>
  <message>
   <source>Good access, and most people in reach</source>
   <extracomment>ui/form/questions.py main_aims</extracomment>
   <translation>Buen acceso y más gente al alcance</translation>
  </message>
  <message>
   <source>Accessibility and coverage</source>
   <extracomment>ui/form/questions.py main_aims</extracomment>
   <translation>Accesibilidad y cobertura</translation>
  </message>
  <message>
   <source>The model of Gu, Wang and McGregor: reach first, then access.</source>
   <extracomment>ui/form/questions.py main_aims</extracomment>
   <translation>El modelo de Gu, Wang y McGregor: primero el alcance, luego el acceso.</translation>
  </message>
  <message>
   <source>The shortest mean trip to the nearest site.</source>
   <extracomment>ui/form/questions.py main_aims</extracomment>
   <translation>El menor viaje medio al centro más cercano.</translation>
  </message>
  <message>
   <source>Short trips, where the longest ones count for more.</source>
   <extracomment>ui/form/questions.py main_aims</extracomment>
   <translation>Viajes cortos, con más peso para los más largos.</translation>
  </message>
  <message>
   <source>Short trips, within capacities</source>
   <extracomment>ui/form/questions.py within_capacities</extracomment>
   <translation>Viajes cortos, con capacidades</translation>
  </message>
  <message>
   <source>p-median</source>
   <extracomment>ui/form/questions.py within_capacities</extracomment>
   <translation>p-mediana</translation>
  </message>
  <message>
   <source>The most people in reach</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>El máximo de gente al alcance</translation>
  </message>
  <message>
   <source>Maximal covering</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>Cobertura máxima</translation>
  </message>
  <message>
   <source>The shortest longest trip</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>El menor viaje máximo</translation>
  </message>
  <message>
   <source>p-center</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>p-centro</translation>
  </message>
  <message>
   <source>The fewest sites that reach everyone</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>Mínimo de centros para todos</translation>
  </message>
  <message>
   <source>Set covering</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>Cobertura de conjuntos</translation>
  </message>
  <message>
   <source>The most people taking part</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>El máximo de participantes</translation>
  </message>
  <message>
   <source>Participation</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>Participación</translation>
  </message>
  <message>
   <source>The most taking part, allowing for waits</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>El máximo de participantes, con esperas</translation>
  </message>
  <message>
   <source>Participation with waits</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>Participación con esperas</translation>
  </message>
  <message>
   <source>Good access, with mobile stops</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>Buen acceso, con paradas móviles</translation>
  </message>
  <message>
   <source>Mobile stops</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>Paradas móviles</translation>
  </message>
 </context>
 <context>
  <name>ui/form/site_filter.py</name>
  <message>
   <source>Tick values…</source>
   <extracomment>ui/form/site_filter.py SiteFilter.__init__</extracomment>
   <translation>Marcar valores…</translation>
  </message>
  <message>
   <source>Values of the field</source>
   <extracomment>ui/form/site_filter.py SiteFilter.__init__</extracomment>
   <translation>Valores del campo</translation>
  </message>
  <message>
   <source>By the values of a field</source>
   <extracomment>ui/form/site_filter.py SiteFilter._add_menu</extracomment>
   <translation>Por los valores de un campo</translation>
  </message>
  <message>
   <source>The sites selected on the map</source>
   <extracomment>ui/form/site_filter.py SiteFilter._add_menu</extracomment>
   <translation>Los centros seleccionados en el mapa</translation>
  </message>
  <message>
   <source>Every site of the layer</source>
   <extracomment>ui/form/site_filter.py SiteFilter._add_menu</extracomment>
   <translation>Todos los centros de la capa</translation>
  </message>
  <message>
   <source>By an expression</source>
   <extracomment>ui/form/site_filter.py SiteFilter._add_menu</extracomment>
   <translation>Por una expresión</translation>
  </message>
  <message>
   <source>Other ways to pick sites</source>
   <extracomment>ui/form/site_filter.py SiteFilter._add_menu</extracomment>
   <translation>Otras formas de elegir centros</translation>
  </message>
 </context>
 <context>
  <name>ui/form/steps.py</name>
  <message>
   <source>More settings</source>
   <extracomment>ui/form/steps.py StepCard.__init__</extracomment>
   <translation>Más ajustes</translation>
  </message>
  <message>
   <source>Add or remove rules</source>
   <extracomment>ui/form/steps.py StepCard.__init__</extracomment>
   <translation>Añadir o quitar reglas</translation>
  </message>
 </context>
 <context>
  <name>ui/form/summaries.py</name>
  <message>
   <source>To do: {setting}</source>
   <extracomment>ui/form/summaries.py sum_up; {setting} is label</extracomment>
   <translation>Falta: {setting}</translation>
  </message>
  <message>
   <source>{setting}: {fault}</source>
   <extracomment>ui/form/summaries.py sum_up; {setting} is label; {fault} is faults[0][1].text</extracomment>
   <translation>{setting}: {fault}</translation>
  </message>
  <message>
   <source>{cost} {unit}</source>
   <extracomment>ui/form/summaries.py _summaries.value; ui/pages/tradeoff.py _traced_for; {cost} is editor.value() or 0; {unit} is editor.unit.text()</extracomment>
   <translation>{cost} {unit}</translation>
  </message>
  <message>
   <source>{n} open today</source>
   <extracomment>ui/form/summaries.py _summaries; {n} is sites_today</extracomment>
   <translation>{n} en servicio hoy</translation>
  </message>
  <message numerus="yes">
   <source>{n} rule</source>
   <comment>{n} rules</comment>
   <extracomment>ui/form/summaries.py _summaries; {n} is len(rules)</extracomment>
   <translation>
    <numerusform>{n} regla</numerusform>
    <numerusform>{n} reglas</numerusform>
   </translation>
  </message>
  <message>
   <source>Timetables</source>
   <extracomment>ui/form/summaries.py _summaries</extracomment>
   <translation>Horarios</translation>
  </message>
  <message>
   <source>In reach within {trip}</source>
   <extracomment>ui/form/summaries.py _summaries; {trip} is value('CATCHMENT')</extracomment>
   <translation>Al alcance hasta {trip}</translation>
  </message>
 </context>
 <context>
  <name>ui/help.py</name>
  <message>
   <source>CareSites help</source>
   <extracomment>ui/help.py HelpWindow.__init__</extracomment>
   <translation>Ayuda de CareSites</translation>
  </message>
  <message>
   <source>Back</source>
   <extracomment>ui/help.py HelpWindow.__init__</extracomment>
   <translation>Atrás</translation>
  </message>
  <message>
   <source>Tutorial</source>
   <extracomment>ui/help.py HelpWindow.__init__</extracomment>
   <translation>Tutorial</translation>
  </message>
 </context>
 <context>
  <name>ui/job.py</name>
  <message numerus="yes">
   <source>Try closing {n} site</source>
   <comment>Try closing {n} sites</comment>
   <extracomment>ui/job.py eased; {n} is today - sites</extracomment>
   <translation>
    <numerusform>Probar a cerrar {n} centro</numerusform>
    <numerusform>Probar a cerrar {n} centros</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Try a site beside {n} other</source>
   <comment>Try a site beside {n} others</comment>
   <extracomment>ui/job.py in_words; {n} is kept</extracomment>
   <translation>
    <numerusform>Probar un centro junto a {n} más</numerusform>
    <numerusform>Probar un centro junto a {n} más</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Plan {n} site from scratch</source>
   <comment>Plan {n} sites from scratch</comment>
   <extracomment>ui/job.py in_words; {n} is sites</extracomment>
   <translation>
    <numerusform>Planificar {n} centro desde cero</numerusform>
    <numerusform>Planificar {n} centros desde cero</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Add {n} site</source>
   <comment>Add {n} sites</comment>
   <extracomment>ui/job.py in_words; {n} is change</extracomment>
   <translation>
    <numerusform>Añadir {n} centro</numerusform>
    <numerusform>Añadir {n} centros</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Close {n} site</source>
   <comment>Close {n} sites</comment>
   <extracomment>ui/job.py in_words; ui/pages/verdict.py _changes; {n} is change</extracomment>
   <translation>
    <numerusform>Cerrar {n} centro</numerusform>
    <numerusform>Cerrar {n} centros</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Move at most {n} site</source>
   <comment>Move at most {n} sites</comment>
   <extracomment>ui/job.py in_words; {n} is change</extracomment>
   <translation>
    <numerusform>Trasladar hasta {n} centro</numerusform>
    <numerusform>Trasladar hasta {n} centros</numerusform>
   </translation>
  </message>
  <message>
   <source>Score today's sites</source>
   <extracomment>ui/job.py in_words</extracomment>
   <translation>Evaluar los centros actuales</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/chart.py</name>
  <message>
   <source>Trade-off chart. Use the arrow keys, and Enter to show a plan.</source>
   <extracomment>ui/pages/chart.py Chart.__init__</extracomment>
   <translation>Gráfico de balance. Use las flechas, e Intro para mostrar un plan.</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/compare.py</name>
  <message>
   <source>Score it and the ticked plans in other futures, and look for other options and the safest.</source>
   <extracomment>ui/pages/compare.py ComparePage.__init__</extracomment>
   <translation>Evaluarlo junto con los planes marcados en otros futuros, y buscar otras opciones y la más segura.</translation>
  </message>
  <message>
   <source>Test this plan…</source>
   <extracomment>ui/pages/compare.py ComparePage.__init__</extracomment>
   <translation>Probar este plan…</translation>
  </message>
  <message>
   <source>Copy</source>
   <extracomment>ui/pages/compare.py ComparePage.__init__</extracomment>
   <translation>Copiar</translation>
  </message>
  <message>
   <source>Copy the table, to paste into a document or a spreadsheet.</source>
   <extracomment>ui/pages/compare.py ComparePage.__init__</extracomment>
   <translation>Copiar la tabla, para pegarla en un documento o una hoja de cálculo.</translation>
  </message>
  <message>
   <source>Click a column to see its map.</source>
   <extracomment>ui/pages/compare.py ComparePage.__init__</extracomment>
   <translation>Pulse una columna para ver su mapa.</translation>
  </message>
  <message>
   <source>Copied to the clipboard.</source>
   <extracomment>ui/pages/compare.py ComparePage._copy; ui/pages/scenario_bar.py ScenarioBar._copy</extracomment>
   <translation>Copiado al portapapeles.</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/futures_choice.py</name>
  <message>
   <source>Test this plan</source>
   <extracomment>ui/pages/futures_choice.py FuturesChoice.__init__</extracomment>
   <translation>Probar este plan</translation>
  </message>
  <message>
   <source>Uptake a fifth lower</source>
   <extracomment>ui/pages/futures_choice.py FuturesChoice.__init__</extracomment>
   <translation>Uso un 20 % menor</translation>
  </message>
  <message>
   <source>Uptake a fifth higher</source>
   <extracomment>ui/pages/futures_choice.py FuturesChoice.__init__</extracomment>
   <translation>Uso un 20 % mayor</translation>
  </message>
  <message>
   <source>Travel a fifth slower</source>
   <extracomment>ui/pages/futures_choice.py FuturesChoice.__init__</extracomment>
   <translation>Viajes un 20 % más lentos</translation>
  </message>
  <message>
   <source>Projected population</source>
   <extracomment>ui/pages/futures_choice.py FuturesChoice.__init__; ui/pages/futures_choice.py FuturesChoice.asked</extracomment>
   <translation>Población proyectada</translation>
  </message>
  <message>
   <source>Projected clients</source>
   <extracomment>ui/pages/futures_choice.py FuturesChoice.__init__</extracomment>
   <translation>Usuarios proyectados</translation>
  </message>
  <message>
   <source>Sites in which they differ, at least</source>
   <extracomment>ui/pages/futures_choice.py FuturesChoice.__init__</extracomment>
   <translation>Mínimo de centros en que difieren</translation>
  </message>
  <message>
   <source>In these futures</source>
   <extracomment>ui/pages/futures_choice.py FuturesChoice.__init__</extracomment>
   <translation>En estos futuros</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/proof_line.py</name>
  <message>
   <source>Use it</source>
   <extracomment>ui/pages/proof_line.py ProofLine._refresh</extracomment>
   <translation>Usarlo</translation>
  </message>
  <message>
   <source>This plan keeps the rules, and is ready to use. The search for a proof goes on.</source>
   <extracomment>ui/pages/proof_line.py ProofLine._refresh</extracomment>
   <translation>Este plan cumple las reglas y ya se puede usar. Se sigue buscando una demostración.</translation>
  </message>
  <message>
   <source>Stop</source>
   <extracomment>ui/pages/proof_line.py ProofLine._refresh</extracomment>
   <translation>Detener</translation>
  </message>
  <message>
   <source>Search on</source>
   <extracomment>ui/pages/proof_line.py ProofLine._refresh</extracomment>
   <translation>Buscar más</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/report_choice.py</name>
  <message>
   <source>Beside the plans that are ticked under Compare</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Junto a los planes marcados en Comparar</translation>
  </message>
  <message>
   <source>As an options paper, with the options and futures of its test</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Como informe de opciones, con las opciones y futuros de su prueba</translation>
  </message>
  <message>
   <source>Empty says what the plan does</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Si queda vacío, dice qué hace el plan</translation>
  </message>
  <message>
   <source>A board paper (PDF)</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Un informe ejecutivo (PDF)</translation>
  </message>
  <message>
   <source>The board paper as a print layout, to edit in QGIS</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>El informe como composición, para editarlo en QGIS</translation>
  </message>
  <message>
   <source>A web page, with a technical appendix (HTML)</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Una página web, con anexo técnico (HTML)</translation>
  </message>
  <message>
   <source>The tables as a workbook (Excel)</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Las tablas como libro de cálculo (Excel)</translation>
  </message>
  <message>
   <source>Empty leaves a place for it</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Si queda vacío, se deja un espacio</translation>
  </message>
  <message>
   <source>The roads' .pbf file, if any</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>El archivo .pbf de las vías, si lo hay</translation>
  </message>
  <message>
   <source>Town names from</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Localidades de</translation>
  </message>
  <message>
   <source>Make</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Crear</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/result.py</name>
  <message>
   <source>What the map shows</source>
   <extracomment>ui/pages/result.py ResultPage.__init__</extracomment>
   <translation>Qué muestra el mapa</translation>
  </message>
  <message>
   <source>Map</source>
   <extracomment>ui/pages/result.py ResultPage.__init__</extracomment>
   <translation>Mapa</translation>
  </message>
  <message numerus="yes">
   <source>{n} warning</source>
   <comment>{n} warnings</comment>
   <extracomment>ui/pages/result.py ResultPage._refresh; ui/pages/tradeoff.py TradeoffPage._refresh; {n} is len(scenario.summary.alerts)</extracomment>
   <translation>
    <numerusform>{n} aviso</numerusform>
    <numerusform>{n} avisos</numerusform>
   </translation>
  </message>
  <message>
   <source>Accessibility is high where sites are near and few clients share them. Coverage is the share of clients with an open site in reach.</source>
   <extracomment>ui/pages/result.py ResultPage._content</extracomment>
   <translation>La accesibilidad es alta donde los centros están cerca y pocos usuarios los comparten. La cobertura es la proporción de usuarios con un centro abierto al alcance.</translation>
  </message>
  <message>
   <source>Also needs attention</source>
   <extracomment>ui/pages/result.py ResultPage._content</extracomment>
   <translation>También requiere atención</translation>
  </message>
  <message>
   <source>Clients that each site can expect</source>
   <extracomment>ui/pages/result.py ResultPage._content</extracomment>
   <translation>Usuarios que puede esperar cada centro</translation>
  </message>
  <message>
   <source>Would a plan for short trips, under the same rules, differ?</source>
   <extracomment>ui/pages/result.py ResultPage._second_opinion</extracomment>
   <translation>¿Sería distinto un plan de viajes cortos con las mismas reglas?</translation>
  </message>
  <message>
   <source>Second opinion</source>
   <extracomment>ui/pages/result.py ResultPage._second_opinion</extracomment>
   <translation>Segunda opinión</translation>
  </message>
  <message>
   <source>Zoom to</source>
   <extracomment>ui/pages/result.py ResultPage._alert</extracomment>
   <translation>Acercar</translation>
  </message>
  <message>
   <source>Change the settings in this way, and solve again. This plan is kept.</source>
   <extracomment>ui/pages/result.py ResultPage._alert</extracomment>
   <translation>Cambiar así los ajustes y volver a calcular. Este plan se conserva.</translation>
  </message>
  <message>
   <source>The line marks the minimum of {minimums:and}.</source>
   <extracomment>ui/pages/result.py _workload_key</extracomment>
   <translation>La línea marca el mínimo de {minimums:and}.</translation>
  </message>
  <message>
   <source>Remote sites are exempt.</source>
   <extracomment>ui/pages/result.py _workload_key</extracomment>
   <translation>Los centros remotos están exentos.</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/scenario_bar.py</name>
  <message>
   <source>Scenario</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Escenario</translation>
  </message>
  <message>
   <source>This is a trial, and the next one replaces it. Keep it as a scenario of its own.</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Esto es una prueba, y la siguiente la sustituye. Guárdela como un escenario aparte.</translation>
  </message>
  <message>
   <source>Keep</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Guardar</translation>
  </message>
  <message>
   <source>Make a board paper, a web page or a workbook of this scenario.</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Crear un informe ejecutivo, una página web o un libro de cálculo de este escenario.</translation>
  </message>
  <message>
   <source>Report…</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Informe…</translation>
  </message>
  <message>
   <source>Rename…</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Cambiar nombre…</translation>
  </message>
  <message>
   <source>Add client flows to the map</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Añadir los flujos de usuarios al mapa</translation>
  </message>
  <message>
   <source>Add catchments to the map</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Añadir las áreas de captación al mapa</translation>
  </message>
  <message>
   <source>Make its layers again</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Volver a crear sus capas</translation>
  </message>
  <message>
   <source>Copy as a processing.run call</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Copiar como llamada a processing.run</translation>
  </message>
  <message>
   <source>Copy as a qgis_process command</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Copiar como comando de qgis_process</translation>
  </message>
  <message>
   <source>Delete…</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Eliminar…</translation>
  </message>
  <message>
   <source>More</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Más</translation>
  </message>
  <message>
   <source>Save the report</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar._ask_for_path</extracomment>
   <translation>Guardar el informe</translation>
  </message>
  <message>
   <source>Rename the scenario</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar._rename</extracomment>
   <translation>Cambiar el nombre del escenario</translation>
  </message>
  <message>
   <source>Delete “{scenario}” and its layers?</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar._delete; {scenario} is scenario.name</extracomment>
   <translation>¿Eliminar «{scenario}» y sus capas?</translation>
  </message>
  <message>
   <source>Delete the scenario</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar._delete</extracomment>
   <translation>Eliminar el escenario</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/tradeoff.py</name>
  <message>
   <source>Coverage: clients with a site in reach</source>
   <extracomment>ui/pages/tradeoff.py _curves</extracomment>
   <translation>Cobertura: usuarios con un centro al alcance</translation>
  </message>
  <message>
   <source>Sites moved, at most</source>
   <extracomment>ui/pages/tradeoff.py _curves</extracomment>
   <translation>Máximo de centros trasladados</translation>
  </message>
  <message>
   <source>More or fewer sites</source>
   <extracomment>ui/pages/tradeoff.py _curves</extracomment>
   <translation>Más o menos centros</translation>
  </message>
  <message>
   <source>Coverage against accessibility</source>
   <extracomment>ui/pages/tradeoff.py _curves</extracomment>
   <translation>Cobertura frente a accesibilidad</translation>
  </message>
  <message>
   <source>Coverage can fall as sites are added, since a minimum workload may force sites to move.</source>
   <extracomment>ui/pages/tradeoff.py _fall</extracomment>
   <translation>La cobertura puede bajar al añadir centros, pues una carga mínima puede obligar a trasladarlos.</translation>
  </message>
  <message>
   <source>What to compare</source>
   <extracomment>ui/pages/tradeoff.py TradeoffPage.__init__</extracomment>
   <translation>Qué comparar</translation>
  </message>
  <message>
   <source>For the aim and the rules that are now in the form.</source>
   <extracomment>ui/pages/tradeoff.py TradeoffPage.__init__</extracomment>
   <translation>Para el objetivo y las reglas que hay ahora en el formulario.</translation>
  </message>
  <message>
   <source>Trace again</source>
   <extracomment>ui/pages/tradeoff.py TradeoffPage.__init__</extracomment>
   <translation>Recalcular</translation>
  </message>
  <message>
   <source>The trade-off: what each site or move brings</source>
   <extracomment>ui/pages/tradeoff.py TradeoffPage._list_curves</extracomment>
   <translation>El balance: qué aporta cada centro o traslado</translation>
  </message>
  <message>
   <source>Plans side by side</source>
   <extracomment>ui/pages/tradeoff.py TradeoffPage._list_curves</extracomment>
   <translation>Planes lado a lado</translation>
  </message>
  <message>
   <source>Each point is a plan. Click one to see it on the map.</source>
   <extracomment>ui/pages/tradeoff.py TradeoffPage._describe</extracomment>
   <translation>Cada punto es un plan. Pulse uno para verlo en el mapa.</translation>
  </message>
  <message>
   <source>Its mean accessibility is {access}.</source>
   <extracomment>ui/pages/tradeoff.py TradeoffPage._describe; {access} is plan.mean_access</extracomment>
   <translation>Su accesibilidad media es {access}.</translation>
  </message>
  <message>
   <source>It is not proven.</source>
   <extracomment>ui/pages/tradeoff.py TradeoffPage._describe</extracomment>
   <translation>No está demostrado.</translation>
  </message>
  <message>
   <source>in reach within {reach}</source>
   <extracomment>ui/pages/tradeoff.py _traced_for</extracomment>
   <translation>al alcance hasta {reach}</translation>
  </message>
  <message>
   <source>minimum workload {minimum}</source>
   <extracomment>ui/pages/tradeoff.py _traced_for</extracomment>
   <translation>carga mínima {minimum}</translation>
  </message>
  <message>
   <source>{n} pinned or ruled out</source>
   <extracomment>ui/pages/tradeoff.py _traced_for; {n} is pins</extracomment>
   <translation>fijados o descartados: {n}</translation>
  </message>
  <message>
   <source>Traced for: {terms}.</source>
   <extracomment>ui/pages/tradeoff.py _traced_for</extracomment>
   <translation>Calculado para: {terms}.</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/verdict.py</name>
  <message numerus="yes">
   <source>Open {n} site</source>
   <comment>Open {n} sites</comment>
   <extracomment>ui/pages/verdict.py _changes; {n} is len(opened)</extracomment>
   <translation>
    <numerusform>Abrir {n} centro</numerusform>
    <numerusform>Abrir {n} centros</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Open {n} site</source>
   <comment>Open {n} sites, in this order</comment>
   <extracomment>ui/pages/verdict.py _changes; {n} is len(opened)</extracomment>
   <translation>
    <numerusform>Abrir {n} centro</numerusform>
    <numerusform>Abrir {n} centros, en este orden</numerusform>
   </translation>
  </message>
  <message>
   <source>The figures are for after each opening, before any site closes.</source>
   <extracomment>ui/pages/verdict.py _changes</extracomment>
   <translation>Las cifras son las posteriores a cada apertura, antes de cerrar ningún centro.</translation>
  </message>
  <message>
   <source>The other {n}</source>
   <extracomment>ui/pages/verdict.py _listed; {n} is len(rest)</extracomment>
   <translation>{n} más</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/what_if.py</name>
  <message>
   <source>Find a site</source>
   <extracomment>ui/pages/what_if.py WhatIfPage.__init__</extracomment>
   <translation>Buscar un centro</translation>
  </message>
  <message>
   <source>Pick on the map</source>
   <extracomment>ui/pages/what_if.py WhatIfPage.__init__</extracomment>
   <translation>Elegir en el mapa</translation>
  </message>
  <message>
   <source>Try a site here</source>
   <extracomment>ui/pages/what_if.py WhatIfPage.__init__</extracomment>
   <translation>Probar aquí</translation>
  </message>
  <message>
   <source>Click anywhere on the map to see what a site there would add. Your layers are not changed.</source>
   <extracomment>ui/pages/what_if.py WhatIfPage.__init__</extracomment>
   <translation>Pulse en cualquier punto del mapa para ver qué aportaría un centro allí. Sus capas no cambian.</translation>
  </message>
  <message>
   <source>Pin open</source>
   <extracomment>ui/pages/what_if.py WhatIfPage.__init__</extracomment>
   <translation>Fijar abierto</translation>
  </message>
  <message>
   <source>Rule out</source>
   <extracomment>ui/pages/what_if.py WhatIfPage.__init__</extracomment>
   <translation>Descartar</translation>
  </message>
  <message>
   <source>Undo the pin or the ruling.</source>
   <extracomment>ui/pages/what_if.py WhatIfPage.__init__</extracomment>
   <translation>Dejar de fijarlo o descartarlo.</translation>
  </message>
  <message>
   <source>Only site
in reach for</source>
   <extracomment>ui/pages/what_if.py WhatIfPage._site_list</extracomment>
   <translation>Único al
alcance de</translation>
  </message>
  <message>
   <source>The clients who would have no site in reach if this one closed and nothing replaced it.</source>
   <extracomment>ui/pages/what_if.py WhatIfPage._site_list</extracomment>
   <translation>Los usuarios que no tendrían ningún centro al alcance si este cerrara sin reemplazo.</translation>
  </message>
  <message>
   <source>Pin a site open or rule it out, and the plan is solved again around your choice. Black dots on the map are the other candidates.</source>
   <extracomment>ui/pages/what_if.py WhatIfPage._refresh</extracomment>
   <translation>Fije un centro como abierto o descártelo, y el plan se recalcula con su elección. Los puntos negros del mapa son los demás candidatos.</translation>
  </message>
  <message>
   <source>Choose a site to see its workload.</source>
   <extracomment>ui/pages/what_if.py WhatIfPage._refresh</extracomment>
   <translation>Elija un centro para ver su carga de trabajo.</translation>
  </message>
  <message>
   <source>See what one more site would bring: choose “Try a site here”, and click the map.</source>
   <extracomment>ui/pages/what_if.py WhatIfPage._refresh</extracomment>
   <translation>Vea qué aportaría un centro más: elija «Probar aquí» y pulse en el mapa.</translation>
  </message>
  <message>
   <source>Click a place on the map.</source>
   <extracomment>ui/pages/what_if.py WhatIfPage._describe</extracomment>
   <translation>Pulse en un lugar del mapa.</translation>
  </message>
  <message>
   <source>Choose a site in the list or on the map.</source>
   <extracomment>ui/pages/what_if.py WhatIfPage._describe</extracomment>
   <translation>Elija un centro en la lista o en el mapa.</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/workloads.py</name>
  <message>
   <source>remote</source>
   <extracomment>ui/pages/workloads.py workloads</extracomment>
   <translation>remoto</translation>
  </message>
  <message>
   <source>too few</source>
   <extracomment>ui/pages/workloads.py workloads</extracomment>
   <translation>muy pocos</translation>
  </message>
 </context>
 <context>
  <name>ui/scenarios/comparison.py</name>
  <message>
   <source>Out of date</source>
   <extracomment>ui/scenarios/comparison.py sheet</extracomment>
   <translation>Desactualizados</translation>
  </message>
  <message>
   <source>Current</source>
   <extracomment>ui/scenarios/comparison.py sheet</extracomment>
   <translation>Al día</translation>
  </message>
  <message>
   <source>Its data</source>
   <extracomment>ui/scenarios/comparison.py sheet</extracomment>
   <translation>Sus datos</translation>
  </message>
  <message>
   <source>Settings that differ</source>
   <extracomment>ui/scenarios/comparison.py sheet</extracomment>
   <translation>Ajustes que difieren</translation>
  </message>
  <message>
   <source>A removed layer</source>
   <extracomment>ui/scenarios/comparison.py _shown_settings</extracomment>
   <translation>Una capa eliminada</translation>
  </message>
  <message>
   <source>Pinned open</source>
   <extracomment>ui/scenarios/comparison.py _shown_settings; ui/scenarios/wording.py status</extracomment>
   <translation>Fijado</translation>
  </message>
  <message>
   <source>Ruled out</source>
   <extracomment>ui/scenarios/comparison.py _shown_settings; ui/scenarios/wording.py status</extracomment>
   <translation>Descartado</translation>
  </message>
 </context>
 <context>
  <name>ui/scenarios/from_result.py</name>
  <message>
   <source>Nothing was searched for: the other sites stay as they were.</source>
   <extracomment>ui/scenarios/from_result.py summary_of</extracomment>
   <translation>No se hizo ninguna búsqueda: los demás centros siguen como estaban.</translation>
  </message>
  <message>
   <source>Inequality (Gini, 0 is even)</source>
   <extracomment>ui/scenarios/from_result.py summary_of</extracomment>
   <translation>Desigualdad (Gini, 0 es igualdad)</translation>
  </message>
  <message>
   <source>{site} (mobile stop)</source>
   <extracomment>ui/scenarios/from_result.py _openings; {site} is names[step.site]</extracomment>
   <translation>{site} (parada móvil)</translation>
  </message>
  <message>
   <source>{today:share} → {plan:share}</source>
   <extracomment>ui/scenarios/from_result.py _impacts.cell</extracomment>
   <translation>{today:share} → {plan:share}</translation>
  </message>
  <message>
   <source>{today:amount} → {plan:amount}</source>
   <extracomment>ui/scenarios/from_result.py _impacts.cell</extracomment>
   <translation>{today:amount} → {plan:amount}</translation>
  </message>
  <message>
   <source>Out of reach: {left_out:count} of {clients}.</source>
   <extracomment>ui/scenarios/from_result.py _out_of_reach; {clients} is clients(people.sum())</extracomment>
   <translation>Fuera de alcance: {left_out:count} de {clients}.</translation>
  </message>
  <message>
   <source>A plan for short trips, under the same rules, has a mean trip of {trip}, with {coverage:share} in reach.</source>
   <extracomment>ui/scenarios/from_result.py _second_opinion; {trip} is trip(second.trips.mean, effects.outcome.study.costs.unit); {coverage} is second.coverage</extracomment>
   <translation>Un plan de viajes cortos, con las mismas reglas, tiene un viaje medio de {trip}, con el {coverage:share} al alcance.</translation>
  </message>
 </context>
 <context>
  <name>ui/scenarios/layers.py</name>
  <message>
   <source>"{table}" could not be opened after writing.</source>
   <extracomment>ui/scenarios/layers.py Staged.attach; {table} is file.table.title</extracomment>
   <translation>No se pudo abrir «{table}» después de escribirla.</translation>
  </message>
 </context>
 <context>
  <name>ui/scenarios/library.py</name>
  <message>
   <source>Plan {number:d}</source>
   <extracomment>ui/scenarios/library.py Library.next_name</extracomment>
   <translation>Plan {number:d}</translation>
  </message>
  <message numerus="yes">
   <source>{n} scenario is from a newer CareSites. Update the plugin to open it.</source>
   <comment>{n} scenarios are from a newer CareSites. Update the plugin to open them.</comment>
   <extracomment>ui/scenarios/library.py _unreadable; {n} is stored.newer</extracomment>
   <translation>
    <numerusform>{n} escenario es de un CareSites más reciente. Actualice el complemento para abrirlo.</numerusform>
    <numerusform>{n} escenarios son de un CareSites más reciente. Actualice el complemento para abrirlos.</numerusform>
   </translation>
  </message>
  <message>
   <source>Damaged scenarios, which were not opened: {n}.</source>
   <extracomment>ui/scenarios/library.py _unreadable; {n} is stored.damaged</extracomment>
   <translation>Escenarios dañados, que no se abrieron: {n}.</translation>
  </message>
  <message>
   <source>Nothing was removed from the project.</source>
   <extracomment>ui/scenarios/library.py _unreadable</extracomment>
   <translation>No se quitó nada del proyecto.</translation>
  </message>
 </context>
 <context>
  <name>ui/scenarios/wording.py</name>
  <message>
   <source>Not chosen</source>
   <extracomment>ui/scenarios/wording.py status</extracomment>
   <translation>No elegido</translation>
  </message>
  <message>
   <source>Open</source>
   <extracomment>ui/scenarios/wording.py status</extracomment>
   <translation>Abierto</translation>
  </message>
  <message>
   <source>Stays open</source>
   <extracomment>ui/scenarios/wording.py status</extracomment>
   <translation>Se mantiene</translation>
  </message>
  <message>
   <source>{site} is open today, but not in this plan.</source>
   <extracomment>ui/scenarios/wording.py about; {site} is site.name</extracomment>
   <translation>El centro {site} está abierto hoy, pero no en este plan.</translation>
  </message>
  <message>
   <source>{site} is not in this plan.</source>
   <extracomment>ui/scenarios/wording.py about; {site} is site.name</extracomment>
   <translation>{site} no está en este plan.</translation>
  </message>
  <message>
   <source>{site} can expect {clients}.</source>
   <extracomment>ui/scenarios/wording.py about; {site} is site.name; {clients} is clients(site.workload)</extracomment>
   <translation>{site} puede esperar {clients}.</translation>
  </message>
  <message>
   <source>That is below its minimum of {minimum:count}, but it is remote.</source>
   <extracomment>ui/scenarios/wording.py about; {minimum} is site.minimum</extracomment>
   <translation>Es menos que su mínimo de {minimum:count}, pero es un centro remoto.</translation>
  </message>
  <message>
   <source>That is below its minimum of {minimum:count}.</source>
   <extracomment>ui/scenarios/wording.py about; {minimum} is site.minimum</extracomment>
   <translation>Es menos que su mínimo de {minimum:count}.</translation>
  </message>
  <message>
   <source>Without it, no one would drop out of reach.</source>
   <extracomment>ui/scenarios/wording.py _loss</extracomment>
   <translation>Sin él, nadie pasaría a estar fuera de alcance.</translation>
  </message>
  <message>
   <source>Without it, {clients} would drop out of reach.</source>
   <extracomment>ui/scenarios/wording.py _loss; {clients} is clients(loss.clients)</extracomment>
   <translation>Sin él, se dejaría fuera de alcance a {clients}.</translation>
  </message>
  <message>
   <source>Mean accessibility would fall by {change:digits2}.</source>
   <extracomment>ui/scenarios/wording.py _loss; {change} is loss.access</extracomment>
   <translation>La accesibilidad media bajaría {change:digits2}.</translation>
  </message>
  <message>
   <source>Mean accessibility would change by {change:+.2g}.</source>
   <extracomment>ui/scenarios/wording.py _loss; {change} is -loss.access_after</extracomment>
   <translation>La accesibilidad media cambiaría en {change:+.2g}.</translation>
  </message>
  <message>
   <source>The mean trip would rise by {change}.</source>
   <extracomment>ui/scenarios/wording.py _loss; {change} is trip(loss.trip, unit)</extracomment>
   <translation>El viaje medio subiría {change}.</translation>
  </message>
  <message>
   <source>The mean trip would change by {change:+.2g} {unit}.</source>
   <extracomment>ui/scenarios/wording.py _loss; {change} is loss.trip_after</extracomment>
   <translation>El viaje medio cambiaría en {change:+.2g} {unit}.</translation>
  </message>
  <message>
   <source>No other site can take its place within the rules.</source>
   <extracomment>ui/scenarios/wording.py _loss</extracomment>
   <translation>Ningún otro centro puede sustituirlo dentro de las reglas.</translation>
  </message>
  <message>
   <source>With {site}, its best replacement, the clients in reach would change by {change:+,d}.</source>
   <extracomment>ui/scenarios/wording.py _loss; {site} is loss.replacement; {change} is -round(loss.clients_after)</extracomment>
   <translation>Con {site}, su mejor reemplazo, los usuarios al alcance cambiarían en {change:+,d}.</translation>
  </message>
  <message>
   <source>The search went on, and found a plan that scores {gain:digits2}% better on this aim.</source>
   <extracomment>ui/scenarios/wording.py better</extracomment>
   <translation>La búsqueda continuó y halló un plan un {gain:digits2} % mejor en este objetivo.</translation>
  </message>
  <message>
   <source>The search went on, and found a plan that scores as well on this aim.</source>
   <extracomment>ui/scenarios/wording.py better</extracomment>
   <translation>La búsqueda continuó y halló un plan igual de bueno en este objetivo.</translation>
  </message>
  <message>
   <source>It has {coverage:share} of clients in reach.</source>
   <extracomment>ui/scenarios/wording.py in_figures; {coverage} is plan.coverage</extracomment>
   <translation>Tiene al {coverage:share} de los usuarios al alcance.</translation>
  </message>
  <message>
   <source>It has a mean trip of {trip}, and {coverage:share} of clients in reach.</source>
   <extracomment>ui/scenarios/wording.py in_figures; {trip} is trip(plan.mean_trip, unit); {coverage} is plan.coverage</extracomment>
   <translation>Tiene un viaje medio de {trip} y al {coverage:share} de los usuarios al alcance.</translation>
  </message>
  <message>
   <source>Out of date: {layers} changed after this was made.</source>
   <extracomment>ui/scenarios/wording.py outdated; {layers} is quoted(changed_layers)</extracomment>
   <translation>Desactualizado: hubo cambios en {layers} después de crearlo.</translation>
  </message>
  <message>
   <source>The road rules of CareSites have been corrected since this was made, and now give other travel times.</source>
   <extracomment>ui/scenarios/wording.py corrected_roads</extracomment>
   <translation>Las reglas viales de CareSites se han corregido desde que se creó, y ahora dan otros tiempos de viaje.</translation>
  </message>
  <message>
   <source>The road rules of CareSites have been corrected since this was made, so a new run may differ.</source>
   <extracomment>ui/scenarios/wording.py corrected_roads</extracomment>
   <translation>Las reglas viales de CareSites se han corregido desde que se creó, así que una nueva ejecución puede diferir.</translation>
  </message>
  <message>
   <source>An earlier CareSites made this, and its way of reading or solving has been corrected since.</source>
   <extracomment>ui/scenarios/wording.py no_longer_holds</extracomment>
   <translation>Se creó con un CareSites anterior, cuya forma de leer o resolver se ha corregido desde entonces.</translation>
  </message>
  <message>
   <source>The road rules were corrected after {scenario} was made, so the two cannot be compared. Run it again first.</source>
   <extracomment>ui/scenarios/wording.py difference; {scenario} is before.name</extracomment>
   <translation>Las reglas viales se corrigieron después de crear {scenario}, así que no se pueden comparar. Vuelva a ejecutarlo primero.</translation>
  </message>
  <message>
   <source>The data have changed since {scenario} was made, so the two cannot be compared. Run it again first.</source>
   <extracomment>ui/scenarios/wording.py difference; {scenario} is before.name</extracomment>
   <translation>Los datos han cambiado desde que se creó {scenario}, así que no se pueden comparar. Vuelva a ejecutarlo primero.</translation>
  </message>
  <message>
   <source>The sites are the same as in {scenario}.</source>
   <extracomment>ui/scenarios/wording.py difference; {scenario} is before.name</extracomment>
   <translation>Los centros son los mismos que en {scenario}.</translation>
  </message>
  <message>
   <source>The mean trip goes from {old:amount} to {new}.</source>
   <extracomment>ui/scenarios/wording.py difference; {old} is old.mean_trip; {new} is then</extracomment>
   <translation>El viaje medio pasa de {old:amount} a {new}.</translation>
  </message>
  <message>
   <source>Coverage goes from {old:percent} to {new:percent}.</source>
   <extracomment>ui/scenarios/wording.py difference; {old} is old.coverage; {new} is new.coverage</extracomment>
   <translation>La cobertura pasa del {old:percent} al {new:percent}.</translation>
  </message>
  <message>
   <source>Mean accessibility goes from {old} to {new}.</source>
   <extracomment>ui/scenarios/wording.py difference; {old} is old.mean_access; {new} is new.mean_access</extracomment>
   <translation>La accesibilidad media pasa de {old} a {new}.</translation>
  </message>
  <message>
   <source>This is compared with “{scenario}”.</source>
   <extracomment>ui/scenarios/wording.py difference; {scenario} is before.name</extracomment>
   <translation>Se compara con «{scenario}».</translation>
  </message>
  <message>
   <source>In: {sites}.</source>
   <extracomment>ui/scenarios/wording.py difference; {sites} is come</extracomment>
   <translation>Se añade: {sites}.</translation>
  </message>
  <message>
   <source>Out: {sites}.</source>
   <extracomment>ui/scenarios/wording.py difference; {sites} is gone</extracomment>
   <translation>Se quita: {sites}.</translation>
  </message>
  <message>
   <source>Not both are proven, so “Search on”, under Result, may change this.</source>
   <extracomment>ui/scenarios/wording.py difference</extracomment>
   <translation>Al menos uno de los dos no está demostrado, así que «Buscar más», en Resultado, puede cambiar esto.</translation>
  </message>
  <message>
   <source>Now below the minimum workload: {sites}.</source>
   <extracomment>ui/scenarios/wording.py _newly_short; {sites} is quoted(names, 3)</extracomment>
   <translation>Ahora bajo la carga mínima: {sites}.</translation>
  </message>
  <message>
   <source>add {n}</source>
   <extracomment>ui/scenarios/wording.py plan_name; {n} is change</extracomment>
   <translation>añadir {n}</translation>
  </message>
  <message>
   <source>close {n}</source>
   <extracomment>ui/scenarios/wording.py plan_name; {n} is change</extracomment>
   <translation>cerrar {n}</translation>
  </message>
  <message>
   <source>move {n}</source>
   <extracomment>ui/scenarios/wording.py plan_name; {n} is change</extracomment>
   <translation>trasladar {n}</translation>
  </message>
  <message>
   <source>today</source>
   <extracomment>ui/scenarios/wording.py plan_name</extracomment>
   <translation>hoy</translation>
  </message>
  <message>
   <source>{plan}: {terms}</source>
   <extracomment>ui/scenarios/wording.py plan_name; {plan} is numbered; {terms} is parts</extracomment>
   <translation>{plan}: {terms}</translation>
  </message>
  <message numerus="yes">
   <source>{origin}, with {n} change</source>
   <comment>{origin}, with {n} changes</comment>
   <extracomment>ui/scenarios/wording.py what_if_name; {origin} is origin.name; {n} is len(moved)</extracomment>
   <translation>
    <numerusform>{origin}, con {n} cambio</numerusform>
    <numerusform>{origin}, con {n} cambios</numerusform>
   </translation>
  </message>
  <message>
   <source>{origin}, without {site}</source>
   <extracomment>ui/scenarios/wording.py what_if_name</extracomment>
   <translation>{origin}, sin {site}</translation>
  </message>
  <message>
   <source>{origin}, with {site}</source>
   <extracomment>ui/scenarios/wording.py what_if_name</extracomment>
   <translation>{origin}, con {site}</translation>
  </message>
  <message>
   <source>{origin}, with {site} released</source>
   <extracomment>ui/scenarios/wording.py what_if_name</extracomment>
   <translation>{origin}, tras liberar {site}</translation>
  </message>
 </context>
 <context>
  <name>ui/settings.py</name>
  <message>
   <source>This version of CareSites has no tool "{tool}". Update the plugin.</source>
   <extracomment>ui/settings.py toolbox_tool; {tool} is tool_id</extracomment>
   <translation>Esta versión de CareSites no tiene la herramienta «{tool}». Actualice el complemento.</translation>
  </message>
 </context>
 <context>
  <name>ui/status_bar.py</name>
  <message>
   <source>Stop and keep the best</source>
   <extracomment>ui/status_bar.py StatusBar._progress_card</extracomment>
   <translation>Detener y usar el mejor</translation>
  </message>
  <message>
   <source>Cancel</source>
   <extracomment>ui/status_bar.py StatusBar._progress_card</extracomment>
   <translation>Cancelar</translation>
  </message>
  <message>
   <source>Dismiss</source>
   <extracomment>ui/status_bar.py StatusBar._message_card</extracomment>
   <translation>Ocultar</translation>
  </message>
  <message>
   <source>Cancelling…</source>
   <extracomment>ui/status_bar.py StatusBar._refresh</extracomment>
   <translation>Cancelando…</translation>
  </message>
  <message>
   <source>This is a big request: {size}, and then the search for a plan.</source>
   <extracomment>ui/status_bar.py StatusBar._refresh; {size} is monitor.forecast</extracomment>
   <translation>Es un cálculo grande: {size}, y después la búsqueda de un plan.</translation>
  </message>
  <message>
   <source>The service will receive the positions of your areas and sites.</source>
   <extracomment>ui/status_bar.py StatusBar._ask</extracomment>
   <translation>El servicio recibirá las posiciones de sus áreas y centros.</translation>
  </message>
  <message>
   <source>Do not send</source>
   <extracomment>ui/status_bar.py StatusBar._ask</extracomment>
   <translation>No enviar</translation>
  </message>
  <message>
   <source>That is over your cap. Raise it, or shorten the catchment.</source>
   <extracomment>ui/status_bar.py StatusBar._ask</extracomment>
   <translation>Eso supera su tope. Auméntelo o reduzca el radio de captación.</translation>
  </message>
  <message>
   <source>Send the requests</source>
   <extracomment>ui/status_bar.py StatusBar._ask</extracomment>
   <translation>Enviar las solicitudes</translation>
  </message>
  <message>
   <source>Nothing has been sent yet.</source>
   <extracomment>ui/status_bar.py StatusBar._ask</extracomment>
   <translation>Aún no se ha enviado nada.</translation>
  </message>
  <message>
   <source>Best so far, marked on the map: {sites}.</source>
   <extracomment>ui/status_bar.py _best_so_far; {sites} is sites(len(best.open_sites))</extracomment>
   <translation>Lo mejor hasta ahora, marcado en el mapa: {sites}.</translation>
  </message>
 </context>
 <context>
  <name>ui/words.py</name>
  <message>
   <source>Neither: they are weights</source>
   <extracomment>ui/words.py reword</extracomment>
   <translation>Ninguno: son pesos</translation>
  </message>
  <message>
   <source>The lowest values</source>
   <extracomment>ui/words.py reword</extracomment>
   <translation>Los valores más bajos</translation>
  </message>
  <message>
   <source>The highest values</source>
   <extracomment>ui/words.py reword</extracomment>
   <translation>Los valores más altos</translation>
  </message>
  <message>
   <source>Points or polygons, such as census areas, or a raster of people, such as WorldPop's.</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Puntos o polígonos, como áreas censales, o un ráster de población, como los de WorldPop.</translation>
  </message>
  <message>
   <source>Sites, today's and candidates</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Centros actuales y candidatos</translation>
  </message>
  <message>
   <source>Or a formula</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>O una fórmula</translation>
  </message>
  <message>
   <source>Layer of today's sites</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Capa de centros actuales</translation>
  </message>
  <message>
   <source>Field of deprivation</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Campo de privación</translation>
  </message>
  <message>
   <source>A decile, a rank or a score. Or weights, where 0 marks a neighbour's area.</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Un decil, un rango o una puntuación. O pesos, donde 0 marca un área vecina.</translation>
  </message>
  <message>
   <source>Which end is deprived?</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>¿Qué extremo es el peor?</translation>
  </message>
  <message>
   <source>The most deprived areas count ten times as much as the least.</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Las áreas más desfavorecidas cuentan diez veces más que las menos desfavorecidas.</translation>
  </message>
  <message>
   <source>Choose a field, and tick the values that mark the sites open today.</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Elija un campo y marque los valores que señalan los centros abiertos hoy.</translation>
  </message>
  <message>
   <source>Every plan includes these. They count among its sites.</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Todo plan los incluye. Cuentan entre sus centros.</translation>
  </message>
  <message>
   <source>No plan includes these.</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Ningún plan los incluye.</translation>
  </message>
  <message>
   <source>Public transport too</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>También transporte público</translation>
  </message>
  <message>
   <source>Catchment: in reach within</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Radio de captación</translation>
  </message>
  <message>
   <source>Sites in the plan</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Centros en el plan</translation>
  </message>
  <message>
   <source>Weight of coverage</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Peso de la cobertura</translation>
  </message>
  <message>
   <source>Width of the Gaussian</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Ancho de la gaussiana</translation>
  </message>
  <message>
   <source>How much distance puts people off</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Cuánto desanima la distancia</translation>
  </message>
 </context>
 <context>
  <name>ui/work/appraising.py</name>
  <message>
   <source>Only the trips were tested, since this model has workloads of its own.</source>
   <extracomment>ui/work/appraising.py Appraising._findings</extracomment>
   <translation>Solo se probaron los viajes, pues este modelo tiene sus propias cargas.</translation>
  </message>
 </context>
 <context>
  <name>ui/work/jobs.py</name>
  <message>
   <source>The layers have changed, or no longer give exactly this plan.</source>
   <extracomment>ui/work/jobs.py Outdated.__init__</extracomment>
   <translation>Las capas han cambiado, o ya no dan exactamente este plan.</translation>
  </message>
  <message>
   <source>Weighing each site</source>
   <extracomment>ui/work/jobs.py present</extracomment>
   <translation>Valorando cada centro</translation>
  </message>
  <message>
   <source>Drawing the maps</source>
   <extracomment>ui/work/jobs.py stage_maps</extracomment>
   <translation>Dibujando los mapas</translation>
  </message>
  <message>
   <source>Drawing the client flows</source>
   <extracomment>ui/work/jobs.py stage_flows</extracomment>
   <translation>Dibujando los flujos de usuarios</translation>
  </message>
  <message>
   <source>Drawing the catchments</source>
   <extracomment>ui/work/jobs.py stage_catchments</extracomment>
   <translation>Dibujando las áreas de captación</translation>
  </message>
  <message>
   <source>The areas have no positions, so no catchment can be drawn.</source>
   <extracomment>ui/work/jobs.py stage_catchments</extracomment>
   <translation>Las áreas no tienen posición, así que no se puede dibujar ningún área de captación.</translation>
  </message>
  <message>
   <source>Nothing could be made.</source>
   <extracomment>ui/work/jobs.py stage_prepared</extracomment>
   <translation>No se pudo crear nada.</translation>
  </message>
  <message>
   <source>Writing the report</source>
   <extracomment>ui/work/jobs.py write_report</extracomment>
   <translation>Escribiendo el informe</translation>
  </message>
  <message>
   <source>Laying out the paper</source>
   <extracomment>ui/work/jobs.py stage_paper</extracomment>
   <translation>Componiendo el informe</translation>
  </message>
  <message>
   <source>The trade-off needs a number of sites, and one of the first three aims.</source>
   <extracomment>ui/work/jobs.py explore</extracomment>
   <translation>El balance requiere un número de centros y uno de los tres primeros objetivos.</translation>
  </message>
  <message>
   <source>Tracing the trade-off</source>
   <extracomment>ui/work/jobs.py explore; ui/work/planner.py Planner.explore</extracomment>
   <translation>Calculando el balance</translation>
  </message>
 </context>
 <context>
  <name>ui/work/planner.py</name>
  <message>
   <source>Generating the sample</source>
   <extracomment>ui/work/planner.py Planner.load_sample</extracomment>
   <translation>Generando el ejemplo</translation>
  </message>
  <message>
   <source>Trade-off: {size}, {coverage:share} in reach</source>
   <extracomment>ui/work/planner.py Planner.show_option; {size} is wording.option_size(option); {coverage} is option.plan.coverage</extracomment>
   <translation>Balance: {size}, {coverage:share} al alcance</translation>
  </message>
  <message>
   <source>Testing the plan</source>
   <extracomment>ui/work/planner.py Planner.test</extracomment>
   <translation>Probando el plan</translation>
  </message>
  <message>
   <source>Counting the requests; nothing is sent yet</source>
   <extracomment>ui/work/planner.py Planner._start</extracomment>
   <translation>Contando las solicitudes; aún no se envía nada</translation>
  </message>
  <message>
   <source>Sample (generated data)</source>
   <extracomment>ui/work/planner.py Planner._add_sample</extracomment>
   <translation>Ejemplo (datos generados)</translation>
  </message>
  <message>
   <source>Trial site {number:d}</source>
   <extracomment>ui/work/planner.py _beside</extracomment>
   <translation>Centro de prueba {number:d}</translation>
  </message>
 </context>
 <context>
  <name>ui/work/prover.py</name>
  <message>
   <source>Proving {scenario}</source>
   <extracomment>ui/work/prover.py Prover.start; {scenario} is scenario.name</extracomment>
   <translation>Demostrando {scenario}</translation>
  </message>
 </context>
 <context>
  <name>ui/work/recipes.py</name>
  <message>
   <source>"{site}" is in no layer. Add it to the sites with the id "{id}" to repeat the run.</source>
   <extracomment>ui/work/recipes.py recipe_of; {site} is e.name; {id} is e.id</extracomment>
   <translation>«{site}» no está en ninguna capa. Añádalo a los centros con el id "{id}" para repetir la ejecución.</translation>
  </message>
  <message>
   <source>"{layer}" is kept inside the project, and its path holds only while that is open.</source>
   <extracomment>ui/work/recipes.py recipe_of; {layer} is e.name</extracomment>
   <translation>«{layer}» se guarda dentro del proyecto, y su ruta solo vale mientras este siga abierto.</translation>
  </message>
 </context>
 <context>
  <name>ui/work/studies.py</name>
  <message>
   <source>The layer for "{setting}" ({parameter}) is no longer in the project.</source>
   <extracomment>ui/work/studies.py Studies.request; {setting} is definition.description(); {parameter} is definition.name()</extracomment>
   <translation>La capa de «{setting}» ({parameter}) ya no está en el proyecto.</translation>
  </message>
  <message>
   <source>A trial site needs travel along roads or in straight lines. Release your what-ifs.</source>
   <extracomment>ui/work/studies.py _trial_travel</extracomment>
   <translation>Un centro de prueba requiere viajes por vías o en línea recta. Libere sus pruebas.</translation>
  </message>
  <message>
   <source>Pinned or ruled out, but no longer among the sites: {sites}.</source>
   <extracomment>ui/work/studies.py _with_pins; {sites} is quoted(gone)</extracomment>
   <translation>Fijados o descartados, pero ya no figuran entre los centros: {sites}.</translation>
  </message>
 </context>
 <context>
  <name>ui/work/task.py</name>
  <message>
   <source>CareSites: cancelled</source>
   <extracomment>ui/work/task.py _Task.cancel</extracomment>
   <translation>CareSites: cancelado</translation>
  </message>
  <message>
   <source>A file could not be used: {error}. Check the free disk space.</source>
   <extracomment>ui/work/task.py explained</extracomment>
   <translation>No se pudo usar un archivo: {error}. Revise el espacio libre en disco.</translation>
  </message>
  <message>
   <source>CareSites met an error of its own: {error}. The Log Messages panel has the details.</source>
   <extracomment>ui/work/task.py explained; {error} is repr(error)</extracomment>
   <translation>CareSites tuvo un error interno: {error}. Los detalles están en el panel Mensajes del registro.</translation>
  </message>
 </context>
 <context>
  <name>ui/work/trial_sites.py</name>
  <message>
   <source>Working out the travel to the trial site</source>
   <extracomment>ui/work/trial_sites.py with_trial_site</extracomment>
   <translation>Calculando los viajes al centro de prueba</translation>
  </message>
  <message>
   <source>No one can get to that place. Click nearer to a road, and to where people live.</source>
   <extracomment>ui/work/trial_sites.py _costs</extracomment>
   <translation>Nadie puede llegar a ese lugar. Pulse más cerca de una vía y de donde vive la gente.</translation>
  </message>
 </context>
 <context>
  <name>plugin.py</name>
  <message>
   <source>Plan clinic sites…</source>
   <extracomment>plugin.py CareSitesPlugin.initGui</extracomment>
   <translation>Planificar centros de salud…</translation>
  </message>
  <message>
   <source>The dialog does not open on this QGIS. Use the Processing toolbox, and report: {error}</source>
   <extracomment>plugin.py CareSitesPlugin.show_dialog; {error} is brief(error)</extracomment>
   <translation>El diálogo no se abre en este QGIS. Use la caja de herramientas de Procesos y notifique esto: {error}</translation>
  </message>
 </context>
</TS>
