<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
 <context>
  <name>core/analyses/calibration/calibrate.py</name>
  <message>
   <source>The share of visits (TRIP_SHARE) is {trip_percent:g}. Enter a percentage above 1 and up to 100, such as 95.</source>
   <extracomment>core/analyses/calibration/calibrate.py CalibrationSettings.__post_init__; {trip_percent} is self.trip_percent</extracomment>
   <translation>La part des visites (TRIP_SHARE) est de {trip_percent:g}. Saisissez un pourcentage supérieur à 1 et d’au plus 100, par exemple 95.</translation>
  </message>
  <message>
   <source>The shortest trip counted (MIN_COST)</source>
   <extracomment>core/analyses/calibration/calibrate.py CalibrationSettings.__post_init__; core/plans/problem.py Parameters.__post_init__</extracomment>
   <translation>Le plus court trajet compté (MIN_COST)</translation>
  </message>
  <message>
   <source>The catchment (CATCHMENT)</source>
   <extracomment>core/analyses/calibration/calibrate.py CalibrationSettings.__post_init__; core/plans/problem.py Parameters.__post_init__</extracomment>
   <translation>Le rayon de desserte (CATCHMENT)</translation>
  </message>
  <message>
   <source>The catchment (CATCHMENT) is beyond the cut-off (CUTOFF). Raise CUTOFF.</source>
   <extracomment>core/analyses/calibration/calibrate.py CalibrationSettings.__post_init__</extracomment>
   <translation>Le rayon de desserte (CATCHMENT) dépasse la limite de calcul (CUTOFF). Augmentez CUTOFF.</translation>
  </message>
  <message>
   <source>No recorded visit to an open site has a known trip. Check the ids, the sites open today (EXISTING) and the cut-off (CUTOFF).</source>
   <extracomment>core/analyses/calibration/calibrate.py calibrate</extracomment>
   <translation>Aucune visite enregistrée à un site ouvert n’a de trajet connu. Vérifiez les identifiants, les sites actuels (EXISTING) et la limite de calcul (CUTOFF).</translation>
  </message>
  <message>
   <source>{places} ({names})</source>
   <extracomment>core/analyses/calibration/calibrate.py _open_sites; core/travel/routing/answer_checks.py _summary; {places} is nouns.sites(len(unvisited)); {names} is quoted([sites.ids[row] for row in unvisited])</extracomment>
   <translation>{places} ({names})</translation>
  </message>
  <message>
   <source>They were taken as not open. If some were, say which sites were open with EXISTING.</source>
   <extracomment>core/analyses/calibration/calibrate.py _open_sites</extracomment>
   <translation>Ces sites sont considérés comme non ouverts. Si certains l’étaient, indiquez les sites ouverts avec EXISTING.</translation>
  </message>
  <message>
   <source>They count as open and never chosen. If their records are missing, the decay is distorted.</source>
   <extracomment>core/analyses/calibration/calibrate.py _open_sites</extracomment>
   <translation>Ces sites comptent comme ouverts et jamais choisis. Si leurs relevés manquent, l’effet de distance est faussé.</translation>
  </message>
  <message>
   <source>No visits are recorded at {listed}.</source>
   <extracomment>core/analyses/calibration/calibrate.py _open_sites</extracomment>
   <translation>Aucune visite n’est enregistrée pour {listed}.</translation>
  </message>
  <message>
   <source>No visits</source>
   <extracomment>core/analyses/calibration/calibrate.py _open_sites</extracomment>
   <translation>Aucune visite</translation>
  </message>
  <message>
   <source>Left out: {visits} to {sites} that EXISTING does not count as open ({names}).</source>
   <extracomment>core/analyses/calibration/calibrate.py _open_sites; {visits} is nouns.visits(visits[closed].sum()); {sites} is nouns.sites(len(closed)); {names} is quoted([sites.ids[row] for row in closed])</extracomment>
   <translation>Non pris en compte : {visits} à {sites} que EXISTING ne compte pas parmi les sites ouverts ({names}).</translation>
  </message>
  <message>
   <source>Visited, but not among the open sites</source>
   <extracomment>core/analyses/calibration/calibrate.py _open_sites</extracomment>
   <translation>Fréquenté, mais absent des sites ouverts</translation>
  </message>
  <message>
   <source>Only pairs with visits have a known trip. The fit also needs the trips to the sites that clients passed over; if those are missing, the decay comes out too low.</source>
   <extracomment>core/analyses/calibration/calibrate.py _notice_trips_only</extracomment>
   <translation>Seules les paires avec des visites ont un trajet connu. L’ajustement demande aussi les trajets vers les sites que les usagers n’ont pas choisis ; sans eux, l’effet de distance est sous-estimé.</translation>
  </message>
  <message numerus="yes">
   <source>{n} visit had no route, or lay beyond the cut-off or the travel table, and was left out of the fit.</source>
   <comment>{n} visits had no route, or lay beyond the cut-off or the travel table, and were left out of the fit.</comment>
   <extracomment>core/analyses/calibration/calibrate.py _visits_without_cost; {n} is lost.visits.sum()</extracomment>
   <translation>
    <numerusform>{n} visite sans itinéraire, ou au-delà de la limite de calcul ou de la table des trajets, a été écartée de l’ajustement.</numerusform>
    <numerusform>{n} visites sans itinéraire, ou au-delà de la limite de calcul ou de la table des trajets, ont été écartées de l’ajustement.</numerusform>
   </translation>
  </message>
  <message>
   <source>For the catchment, {n} of them count as longer than every other.</source>
   <extracomment>core/analyses/calibration/calibrate.py _visits_without_cost; {n} is longer</extracomment>
   <translation>Le rayon de desserte en compte {n} parmi les plus longues de toutes.</translation>
  </message>
  <message>
   <source>The catchment ignores {n} of them, whose area or site has no known trip at all. If that is because a travel table is cut off, the catchment comes out too small: use a fuller table, or enter its cut-off as CUTOFF.</source>
   <extracomment>core/analyses/calibration/calibrate.py _visits_without_cost; {n} is lost.visits[~is_longer].sum()</extracomment>
   <translation>Le rayon de desserte en ignore {n}, dont le secteur ou le site n’a aucun trajet connu. Si une table des trajets tronquée en est la cause, le rayon est sous-estimé : utilisez une table plus complète, ou saisissez sa limite dans CUTOFF.</translation>
  </message>
  <message>
   <source>No known trip for {visits} to site "{id}"</source>
   <extracomment>core/analyses/calibration/calibrate.py _visits_without_cost; {visits} is nouns.visits(visits); {id} is study.sites.ids[site]</extracomment>
   <translation>Aucun trajet connu pour {visits} au site « {id} »</translation>
  </message>
  <message>
   <source>{part:.0%} within {trip:,.1f}</source>
   <extracomment>core/analyses/calibration/calibrate.py _catchment; {part} is mark / 100; {trip} is cost</extracomment>
   <translation>{part:.0%} à {trip:,.1f} au plus</translation>
  </message>
  <message>
   <source>Trips made, in {unit}: {known}.</source>
   <extracomment>core/analyses/calibration/calibrate.py _catchment</extracomment>
   <translation>Trajets effectués, en {unit} : {known}.</translation>
  </message>
  <message>
   <source>Only {share_within:.1%} of the visits have a known trip, so no catchment is known to hold {trip_percent:g}%. Add longer trips (CUTOFF, or a fuller travel table), lower TRIP_SHARE, or set CATCHMENT.</source>
   <extracomment>core/analyses/calibration/calibrate.py _catchment; {share_within} is trips.share_within(np.finfo(float).max); {trip_percent} is settings.trip_percent</extracomment>
   <translation>Seules {share_within:.1%} des visites ont un trajet connu : on ne connaît donc aucun rayon de desserte qui en contienne {trip_percent:g} %. Ajoutez des trajets plus longs (CUTOFF, ou une table plus complète), réduisez TRIP_SHARE, ou renseignez CATCHMENT.</translation>
  </message>
  <message>
   <source>Suggested catchment: {limit:g} {unit}.</source>
   <extracomment>core/analyses/calibration/calibrate.py _catchment</extracomment>
   <translation>Rayon de desserte suggéré : {limit:g} {unit}.</translation>
  </message>
  <message>
   <source>Given catchment: {limit:g} {unit}.</source>
   <extracomment>core/analyses/calibration/calibrate.py _catchment</extracomment>
   <translation>Rayon de desserte fourni : {limit:g} {unit}.</translation>
  </message>
  <message>
   <source>It holds {part:percent} of the {visits} that count towards it; {others} beyond it or without a known trip had no part in the fit.</source>
   <extracomment>core/analyses/calibration/calibrate.py _catchment; {part} is trips.share_within(catchment); {visits} is nouns.visits(trips.visits.sum()); {others} is nouns.visits(beyond)</extracomment>
   <translation>Il contient {part:percent} des visites prises en compte ({visits}) ; l’ajustement laisse de côté {others} au-delà ou sans trajet connu.</translation>
  </message>
  <message>
   <source>These clients prefer farther sites (the decay would be {decay:.2f}), which the model cannot express. Check the ids, and give sizes (SIZE) if large sites draw clients from afar.</source>
   <extracomment>core/analyses/calibration/calibrate.py _interval; {decay} is fit.decay</extracomment>
   <translation>Ces usagers préfèrent les sites plus éloignés (l’effet de distance serait de {decay:.2f}), ce que le modèle ne peut pas exprimer. Vérifiez les identifiants, et indiquez les tailles (SIZE) si les grands sites attirent de loin.</translation>
  </message>
  <message>
   <source>Decay: {decay:.2f} ({confidence:.0%} confidence interval {low:.2f} to {high:.2f}), from {visits}; {areas} had a choice of sites.</source>
   <extracomment>core/analyses/calibration/calibrate.py _interval; {confidence} is CONFIDENCE; {visits} is nouns.visits(choices.visits.sum()); {areas} is nouns.areas(fit.areas)</extracomment>
   <translation>Effet de distance : {decay:.2f} (intervalle de confiance à {confidence:.0%} de {low:.2f} à {high:.2f}), d’après {visits} ; {areas} avec un choix de sites.</translation>
  </message>
  <message>
   <source>The interval is {margin:.1f} times as wide as for independent visits, to allow for areas and sites that differ in more than distance and size.</source>
   <extracomment>core/analyses/calibration/calibrate.py _interval; {margin} is fit.margin / fit.plain_margin</extracomment>
   <translation>L’intervalle est {margin:.1f} fois plus large que pour des visites indépendantes, car secteurs et sites ne diffèrent pas seulement par la distance et la taille.</translation>
  </message>
  <message>
   <source>The interval reaches zero: these records do not show that clients prefer nearer sites. Use more records, or plan with both ends of the interval.</source>
   <extracomment>core/analyses/calibration/calibrate.py _interval</extracomment>
   <translation>L’intervalle atteint zéro : ces relevés ne montrent pas que les usagers préfèrent les sites proches. Utilisez plus de relevés, ou planifiez avec les deux bornes de l’intervalle.</translation>
  </message>
  <message>
   <source>The decay rests on {areas}. That is too few to measure how alike the visits from one area are, so the interval may be too narrow.</source>
   <extracomment>core/analyses/calibration/calibrate.py _interval; {areas} is nouns.areas(fit.areas)</extracomment>
   <translation>L’effet de distance repose sur {areas}. C’est trop peu pour mesurer à quel point les visites d’un même secteur se ressemblent : l’intervalle peut être trop étroit.</translation>
  </message>
  <message>
   <source>The sites draw about {appeal_spread:.0%} more or fewer visits than their distances and sizes explain, which tends to make the decay too low. Give their sizes (SIZE), and check that all were open for the whole period.</source>
   <extracomment>core/analyses/calibration/calibrate.py _interval; {appeal_spread} is fit.appeal_spread</extracomment>
   <translation>Les sites attirent environ {appeal_spread:.0%} de visites en plus ou en moins que ne l’expliquent distances et tailles, ce qui tend à sous-estimer l’effet de distance. Indiquez leurs tailles (SIZE), et vérifiez que tous étaient ouverts toute la période.</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/calibration/huff.py</name>
  <message>
   <source>The decay cannot be estimated: no area with visits has two open sites at different distances within the catchment. Use a larger catchment (CATCHMENT or TRIP_SHARE), or records from a region where clients have a choice.</source>
   <extracomment>core/analyses/calibration/huff.py fit_decay</extracomment>
   <translation>L’effet de distance ne peut pas être estimé : aucun secteur avec des visites n’a deux sites ouverts à des distances différentes dans le rayon de desserte. Utilisez un rayon plus grand (CATCHMENT ou TRIP_SHARE), ou les relevés d’une région où les usagers ont le choix.</translation>
  </message>
  <message>
   <source>the nearest site</source>
   <extracomment>core/analyses/calibration/huff.py fit_decay</extracomment>
   <translation>le site le plus proche</translation>
  </message>
  <message>
   <source>the farthest site</source>
   <extracomment>core/analyses/calibration/huff.py fit_decay</extracomment>
   <translation>le site le plus éloigné</translation>
  </message>
  <message>
   <source>The decay cannot be estimated: within the catchment, all or nearly all visits go to {which}, so a steeper decay always fits better. Check that the records show where clients went and not where they were assigned, or use a larger catchment (CATCHMENT or TRIP_SHARE).</source>
   <extracomment>core/analyses/calibration/huff.py fit_decay</extracomment>
   <translation>L’effet de distance ne peut pas être estimé : dans le rayon de desserte, toutes les visites ou presque vont vers {which}, si bien qu’un effet plus fort s’ajuste toujours mieux. Vérifiez que les relevés indiquent où les usagers sont allés, et non où ils ont été affectés, ou utilisez un rayon plus grand (CATCHMENT ou TRIP_SHARE).</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/calibration/records.py</name>
  <message>
   <source>ATTENDANCE_AREA and ATTENDANCE_SITE are the same field. Choose one for each.</source>
   <extracomment>core/analyses/calibration/records.py read_attendance</extracomment>
   <translation>ATTENDANCE_AREA et ATTENDANCE_SITE sont le même champ. Choisissez-en un pour chacun.</translation>
  </message>
  <message>
   <source>Layer "{layer}" holds no visits. Check the table and the field VISITS.</source>
   <extracomment>core/analyses/calibration/records.py read_attendance; {layer} is sheet.name</extracomment>
   <translation>La couche « {layer} » ne contient aucune visite. Vérifiez la table et le champ VISITS.</translation>
  </message>
  <message>
   <source>Read {visits} from field "{field}".</source>
   <extracomment>core/analyses/calibration/records.py read_attendance; {visits} is nouns.visits(visits.sum()); {field} is sheet.header[visit_column]</extracomment>
   <translation>Lecture de {visits} dans le champ « {field} ».</translation>
  </message>
  <message>
   <source>Each row of layer "{layer}" was counted as one visit, yet no area and site occur together twice. If a field holds the number of visits, choose it as VISITS.</source>
   <extracomment>core/analyses/calibration/records.py read_attendance; {layer} is sheet.name</extracomment>
   <translation>Chaque ligne de la couche « {layer} » a été comptée comme une visite, mais aucune paire de secteur et de site ne revient deux fois. Si un champ contient le nombre de visites, choisissez-le comme VISITS.</translation>
  </message>
  <message>
   <source>Read {visits}, one for each row.</source>
   <extracomment>core/analyses/calibration/records.py read_attendance; {visits} is nouns.visits(len(sheet))</extracomment>
   <translation>Lecture de {visits}, une par ligne.</translation>
  </message>
  <message>
   <source>{field}: {code:.12g} lies far above every other value, and was counted as visits. If it is a code for no value, make it blank.</source>
   <extracomment>core/analyses/calibration/records.py _visits; {field} is sheet.subject(column)</extracomment>
   <translation>{field} : {code:.12g} dépasse de loin toutes les autres valeurs, et a été compté comme des visites. Si c’est un code de valeur manquante, effacez-le.</translation>
  </message>
  <message>
   <source>{where}: the visits are blank or suppressed ({rows} in all), and count as zero. Suppressing small counts hides long trips, which makes the decay look steeper and the catchment smaller.</source>
   <extracomment>core/analyses/calibration/records.py _visits; {where} is sheet.where(column, blank[0]); {rows} is say('{n} row', '{n} rows', n=len(blank))</extracomment>
   <translation>{where} : les visites sont vides ou masquées ({rows} en tout), et comptent pour zéro. Masquer les petits effectifs cache les longs trajets, ce qui accentue l’effet de distance et réduit le rayon de desserte.</translation>
  </message>
  <message numerus="yes">
   <source>{n} row</source>
   <comment>{n} rows</comment>
   <extracomment>core/analyses/calibration/records.py _visits; {n} is len(blank)</extracomment>
   <translation>
    <numerusform>{n} ligne</numerusform>
    <numerusform>{n} lignes</numerusform>
   </translation>
  </message>
  <message>
   <source>Blank or suppressed visits</source>
   <extracomment>core/analyses/calibration/records.py _visits</extracomment>
   <translation>Visites vides ou masquées</translation>
  </message>
  <message>
   <source>In layer "{layer}", the area and site fields seem to be swapped. Exchange ATTENDANCE_AREA and ATTENDANCE_SITE.</source>
   <extracomment>core/analyses/calibration/records.py _refuse_swap; {layer} is sheet.name</extracomment>
   <translation>Dans la couche « {layer} », les champs du secteur et du site semblent inversés. Échangez ATTENDANCE_AREA et ATTENDANCE_SITE.</translation>
  </message>
  <message>
   <source>Layer "{layer}", field "{field}": {visits} ({part:.1%}) have an id that is not in layer "{places}": {names}.</source>
   <extracomment>core/analyses/calibration/records.py _match; {layer} is sheet.name; {field} is sheet.header[column]; {visits} is nouns.visits(by_id[lost].sum()); {part} is share; {places} is places.layer; {names} is quoted(names)</extracomment>
   <translation>Couche « {layer} », champ « {field} » : {visits} ({part:.1%}) avec un identifiant absent de la couche « {places} » : {names}.</translation>
  </message>
  <message>
   <source>Its ids are {names}. Set {parameter} to the field that the records use, or filter the records to the region.</source>
   <extracomment>core/analyses/calibration/records.py _match; {names} is quoted(places.ids, 3)</extracomment>
   <translation>Ses identifiants sont {names}. Choisissez pour {parameter} le champ qu’utilisent les relevés, ou limitez les relevés à la région.</translation>
  </message>
  <message>
   <source>They were left out.</source>
   <extracomment>core/analyses/calibration/records.py _match</extracomment>
   <translation>Ces visites ont été écartées.</translation>
  </message>
  <message>
   <source>Id not in layer "{layer}"</source>
   <extracomment>core/analyses/calibration/records.py _match; {layer} is places.layer</extracomment>
   <translation>Identifiant absent de la couche « {layer} »</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/conflict.py</name>
  <message numerus="yes">
   <source>ask for {n} site (FACILITIES)</source>
   <comment>ask for {n} sites (FACILITIES)</comment>
   <extracomment>core/analyses/conflict.py Diagnosis.easings; {n} is number</extracomment>
   <translation>
    <numerusform>demandez {n} site (FACILITIES)</numerusform>
    <numerusform>demandez {n} sites (FACILITIES)</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/analyses/options/appraisal.py</name>
  <message>
   <source>Ask for 0 or more options (OPTIONS), which differ by 1 site or more (DIFFERENCE).</source>
   <extracomment>core/analyses/options/appraisal.py Brief.__post_init__</extracomment>
   <translation>Demandez 0 option ou plus (OPTIONS), qui diffèrent d’au moins 1 site (DIFFERENCE).</translation>
  </message>
  <message>
   <source>Today</source>
   <extracomment>core/analyses/options/appraisal.py Brief.__post_init__; core/analyses/options/appraisal.py appraise; core/presenting/report/grids.py when</extracomment>
   <translation>Aujourd’hui</translation>
  </message>
  <message>
   <source>The plan "{name}" (OWN_OPTIONS) has no site. Correct it.</source>
   <extracomment>core/analyses/options/appraisal.py Brief.__post_init__</extracomment>
   <translation>Le plan « {name} » (OWN_OPTIONS) n’a aucun site. Corrigez-le.</translation>
  </message>
  <message>
   <source>Ask for at least one option (OPTIONS), or give a plan (OWN_OPTIONS).</source>
   <extracomment>core/analyses/options/appraisal.py appraise</extracomment>
   <translation>Demandez au moins une option (OPTIONS), ou fournissez un plan (OWN_OPTIONS).</translation>
  </message>
  <message>
   <source>Scoring the options</source>
   <extracomment>core/analyses/options/appraisal.py appraise</extracomment>
   <translation>Évaluation des options</translation>
  </message>
  <message>
   <source>Option {number:d}</source>
   <extracomment>core/analyses/options/appraisal.py appraise</extracomment>
   <translation>Option {number:d}</translation>
  </message>
  <message>
   <source>Finding option {number:d}</source>
   <extracomment>core/analyses/options/appraisal.py _Solves.ranked</extracomment>
   <translation>Recherche de l’option {number:d}</translation>
  </message>
  <message>
   <source>Finding the best plan in the future "{name}"</source>
   <extracomment>core/analyses/options/appraisal.py _Solves.best</extracomment>
   <translation>Recherche du meilleur plan dans l’hypothèse « {name} »</translation>
  </message>
  <message>
   <source>Finding the safest plan</source>
   <extracomment>core/analyses/options/appraisal.py _Solves.safest</extracomment>
   <translation>Recherche du plan le plus sûr</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/options/futures.py</name>
  <message>
   <source>The factor on travel in the future "{name}" (FUTURES) is {factor:g}. Enter a number above zero: 1.2 makes trips a fifth longer.</source>
   <extracomment>core/analyses/options/futures.py Future.__post_init__; {name} is self.name; {factor} is self.travel_factor</extracomment>
   <translation>Le facteur sur les trajets dans l’hypothèse « {name} » (FUTURES) est de {factor:g}. Saisissez un nombre supérieur à zéro : 1.2 allonge les trajets d’un cinquième.</translation>
  </message>
  <message>
   <source>The future "{name}" (FUTURES) cannot be used.</source>
   <extracomment>core/analyses/options/futures.py Future.refusal; {name} is self.name</extracomment>
   <translation>L’hypothèse « {name} » (FUTURES) est inutilisable.</translation>
  </message>
  <message>
   <source>as expected</source>
   <extracomment>core/analyses/options/futures.py as_expected</extracomment>
   <translation>comme prévu</translation>
  </message>
  <message>
   <source>A row of {parameter} has no name. Give it one.</source>
   <extracomment>core/analyses/options/futures.py check_names</extracomment>
   <translation>Une ligne de {parameter} n’a pas de nom. Donnez-lui-en un.</translation>
  </message>
  <message>
   <source>The name "{name}" is taken ({parameter}). Choose another.</source>
   <extracomment>core/analyses/options/futures.py check_names</extracomment>
   <translation>Le nom « {name} » est déjà pris ({parameter}). Choisissez-en un autre.</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/options/rows.py</name>
  <message>
   <source>The default solver (SOLVER) with more time (TIME_LIMIT) may settle that.</source>
   <extracomment>core/analyses/options/rows.py shortcomings</extracomment>
   <translation>Le solveur par défaut (SOLVER), avec plus de temps (TIME_LIMIT), peut trancher.</translation>
  </message>
  <message numerus="yes">
   <source>The options end at {found:count}, since no other plan keeps the rules.</source>
   <comment>The options end at {found:count}, since no other plan keeps the rules and differs by {n} sites.</comment>
   <extracomment>core/analyses/options/rows.py shortcomings</extracomment>
   <translation>
    <numerusform>Les options s’arrêtent à {found:count}, car aucun autre plan ne respecte les règles.</numerusform>
    <numerusform>Les options s’arrêtent à {found:count}, car aucun autre plan ne respecte les règles tout en différant de {n} sites.</numerusform>
   </translation>
  </message>
  <message>
   <source>No further option was found, though one may exist.</source>
   <extracomment>core/analyses/options/rows.py shortcomings</extracomment>
   <translation>Aucune autre option n’a été trouvée, mais il peut en exister.</translation>
  </message>
  <message>
   <source>Not proven to be the best of the plans left: {names:and}.</source>
   <extracomment>core/analyses/options/rows.py shortcomings; {names} is unproven</extracomment>
   <translation>Sans preuve d’être le meilleur des plans restants : {names:and}.</translation>
  </message>
  <message numerus="yes">
   <source>The best plan is not proven in the future {names}, so the regrets there may be greater.</source>
   <comment>The best plans are not proven in the futures {names}, so the regrets there may be greater.</comment>
   <extracomment>core/analyses/options/rows.py shortcomings; {n} is len(unproven); {names} is quoted(unproven)</extracomment>
   <translation>
    <numerusform>Le meilleur plan n’est pas prouvé dans l’hypothèse {names} : les regrets peuvent y être plus grands.</numerusform>
    <numerusform>Les meilleurs plans ne sont pas prouvés dans les hypothèses {names} : les regrets peuvent y être plus grands.</numerusform>
   </translation>
  </message>
  <message>
   <source>It is not proven that no plan is safer.</source>
   <extracomment>core/analyses/options/rows.py shortcomings</extracomment>
   <translation>Il n’est pas prouvé qu’aucun plan n’est plus sûr.</translation>
  </message>
  <message>
   <source>"{name}"</source>
   <extracomment>core/analyses/options/rows.py _no_safest; core/base/notice.py quoted; core/presenting/options_story.py Story.scope; {name} is appraisal.futures[at].name</extracomment>
   <translation>« {name} »</translation>
  </message>
  <message>
   <source>in all of the futures {names:and}</source>
   <extracomment>core/analyses/options/rows.py _no_safest</extracomment>
   <translation>dans toutes les hypothèses {names:and}</translation>
  </message>
  <message>
   <source>in the future {names:or}</source>
   <extracomment>core/analyses/options/rows.py _no_safest</extracomment>
   <translation>dans l’hypothèse {names:or}</translation>
  </message>
  <message>
   <source>There is no safest plan, since no plan keeps the rules {where}.</source>
   <extracomment>core/analyses/options/rows.py _no_safest</extracomment>
   <translation>Il n’y a pas de plan le plus sûr, car aucun plan ne respecte les règles {where}.</translation>
  </message>
  <message>
   <source>No plan was found that keeps the rules {where}, though one may exist.</source>
   <extracomment>core/analyses/options/rows.py _no_safest</extracomment>
   <translation>Aucun plan respectant les règles {where} n’a été trouvé, mais il peut en exister.</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/options/scores.py</name>
  <message>
   <source>the plan must have {sites}</source>
   <extracomment>core/analyses/options/scores.py _broken; core/model/request.py in_words; {sites} is as_notice(request.sites.need)</extracomment>
   <translation>le plan doit compter {sites}</translation>
  </message>
  <message>
   <source>the required sites must be open</source>
   <extracomment>core/analyses/options/scores.py _broken</extracomment>
   <translation>les sites imposés doivent être ouverts</translation>
  </message>
  <message>
   <source>the sites that are ruled out must stay closed</source>
   <extracomment>core/analyses/options/scores.py _broken</extracomment>
   <translation>les sites exclus doivent rester fermés</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/planning.py</name>
  <message>
   <source>The longest trip that counts (TRIP_CAP)</source>
   <extracomment>core/analyses/planning.py Aiming.__post_init__</extracomment>
   <translation>Le plus long trajet compté (TRIP_CAP)</translation>
  </message>
  <message>
   <source>The aversion to long trips (AVERSION) is {aversion:g}. Enter a number from 0.001 to {most_aversion}. Usual values lie between 0.5 and 2.</source>
   <extracomment>core/analyses/planning.py Aiming.__post_init__; {aversion} is self.aversion; {most_aversion} is MOST_AVERSION</extracomment>
   <translation>L’aversion aux longs trajets (AVERSION) est de {aversion:g}. Saisissez un nombre de 0,001 à {most_aversion}. Les valeurs usuelles vont de 0,5 à 2.</translation>
  </message>
  <message>
   <source>Enter the number of sites to open (FACILITIES). It may be empty only with a budget (BUDGET) or a coverage to reach (TARGET_COVERAGE).</source>
   <extracomment>core/analyses/planning.py Planning.solve</extracomment>
   <translation>Saisissez le nombre de sites à ouvrir (FACILITIES). Il ne peut rester vide qu’avec un budget (BUDGET) ou une couverture à atteindre (TARGET_COVERAGE).</translation>
  </message>
  <message>
   <source>The fewest sites found that reach the target (TARGET_COVERAGE) are {number:count}, and it is not proven that fewer cannot. The default solver (SOLVER) with more time (TIME_LIMIT) may settle that.</source>
   <extracomment>core/analyses/planning.py Planning.solve; {number} is len(fewest.open_sites)</extracomment>
   <translation>Le plus petit nombre de sites trouvé pour atteindre la cible (TARGET_COVERAGE) est {number:count}, sans preuve qu’il en faut autant. Le solveur par défaut (SOLVER), avec plus de temps (TIME_LIMIT), peut trancher.</translation>
  </message>
  <message>
   <source>Under the maximum workload (MAX_WORKLOAD), {sites} can take only {room:count} of the {clients} within reach of a candidate. A plan of that size keeps the rule by leaving people out of reach. Raise the maximum, or open more sites.</source>
   <extracomment>core/analyses/planning.py Planning._warn_if_maximum_strands; {sites} is nouns.sites(len(sites)); {clients} is nouns.clients(reachable)</extracomment>
   <translation>Avec la charge maximale (MAX_WORKLOAD), un plan de {sites} ne peut accueillir que {room:count} sur {clients} à portée d’un candidat. Un plan de cette taille respecte la règle en laissant des personnes hors de portée. Augmentez le maximum, ou ouvrez plus de sites.</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/refusal.py</name>
  <message>
   <source>The search reached the time limit.</source>
   <extracomment>core/analyses/refusal.py</extracomment>
   <translation>La recherche a atteint la limite de temps.</translation>
  </message>
  <message>
   <source>The search was stopped.</source>
   <extracomment>core/analyses/refusal.py</extracomment>
   <translation>La recherche a été arrêtée.</translation>
  </message>
  <message>
   <source>allow more time (TIME_LIMIT)</source>
   <extracomment>core/analyses/refusal.py</extracomment>
   <translation>accordez plus de temps (TIME_LIMIT)</translation>
  </message>
  <message>
   <source>let the search run on</source>
   <extracomment>core/analyses/refusal.py</extracomment>
   <translation>laissez la recherche continuer</translation>
  </message>
  <message>
   <source>A smaller change may work too.</source>
   <extracomment>core/analyses/refusal.py refusal</extracomment>
   <translation>Un changement plus petit peut aussi suffire.</translation>
  </message>
  <message>
   <source>This ends that conflict, though other rules may need easing too: {ways:,or}.</source>
   <extracomment>core/analyses/refusal.py refusal; {ways} is [as_notice(each.words) for each in easings]</extracomment>
   <translation>Voici de quoi lever ce conflit, même s’il faut peut-être assouplir d’autres règles : {ways:,or}.</translation>
  </message>
  <message numerus="yes">
   <source>This gives a plan, with all the other rules as they are: {ways:;}.</source>
   <comment>Any one of these gives a plan, with all the other rules as they are: {ways:;}.</comment>
   <extracomment>core/analyses/refusal.py _cures; {n} is len(ways)</extracomment>
   <translation>
    <numerusform>Ceci donne un plan, sans toucher aux autres règles : {ways:;}.</numerusform>
    <numerusform>Chacun de ces changements donne un plan, sans toucher aux autres règles : {ways:;}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>This gives a plan: {ways:;}.</source>
   <comment>Any one of these gives a plan: {ways:;}.</comment>
   <extracomment>core/analyses/refusal.py _cures; {n} is len(ways)</extracomment>
   <translation>
    <numerusform>Ceci donne un plan : {ways:;}.</numerusform>
    <numerusform>Chacun de ces changements donne un plan : {ways:;}.</numerusform>
   </translation>
  </message>
  <message>
   <source>The most sites that can be opened is {most:count}.</source>
   <extracomment>core/analyses/refusal.py _too_many_sites</extracomment>
   <translation>Le nombre maximal de sites pouvant ouvrir est {most:count}.</translation>
  </message>
  <message>
   <source>The largest valid plan found has {sites}.</source>
   <extracomment>core/analyses/refusal.py _too_many_sites; {sites} is sites.size_of(failure.largest)</extracomment>
   <translation>Le plus grand plan valide trouvé compte {sites}.</translation>
  </message>
  <message numerus="yes">
   <source>No plan with {sites} can keep this rule: {needs:;}.</source>
   <comment>No plan with {sites} can keep these rules together: {needs:;}.</comment>
   <extracomment>core/analyses/refusal.py _finding</extracomment>
   <translation>
    <numerusform>Aucun plan de {sites} ne peut respecter cette règle : {needs:;}.</numerusform>
    <numerusform>Aucun plan de {sites} ne peut respecter ces règles à la fois : {needs:;}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>No plan can keep this rule: {needs:;}.</source>
   <comment>No plan can keep these rules together: {needs:;}.</comment>
   <extracomment>core/analyses/refusal.py _finding</extracomment>
   <translation>
    <numerusform>Aucun plan ne peut respecter cette règle : {needs:;}.</numerusform>
    <numerusform>Aucun plan ne peut respecter ces règles à la fois : {needs:;}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>No plan with {sites} was found that keeps this rule: {needs:;}.</source>
   <comment>No plan with {sites} was found that keeps these rules: {needs:;}.</comment>
   <extracomment>core/analyses/refusal.py _finding</extracomment>
   <translation>
    <numerusform>Aucun plan de {sites} n’a été trouvé qui respecte cette règle : {needs:;}.</numerusform>
    <numerusform>Aucun plan de {sites} n’a été trouvé qui respecte ces règles : {needs:;}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>No plan was found that keeps this rule: {needs:;}.</source>
   <comment>No plan was found that keeps these rules: {needs:;}.</comment>
   <extracomment>core/analyses/refusal.py _finding</extracomment>
   <translation>
    <numerusform>Aucun plan n’a été trouvé qui respecte cette règle : {needs:;}.</numerusform>
    <numerusform>Aucun plan n’a été trouvé qui respecte ces règles : {needs:;}.</numerusform>
   </translation>
  </message>
  <message>
   <source>This is proven.</source>
   <extracomment>core/analyses/refusal.py _finding</extracomment>
   <translation>C’est prouvé.</translation>
  </message>
  <message>
   <source>It is not proven that none exists.</source>
   <extracomment>core/analyses/refusal.py _finding</extracomment>
   <translation>Il n’est pas prouvé qu’il n’en existe aucun.</translation>
  </message>
  <message numerus="yes">
   <source>{n} site required (REQUIRED)</source>
   <comment>{n} sites required (REQUIRED)</comment>
   <extracomment>core/analyses/refusal.py _pins; {n} is required</extracomment>
   <translation>
    <numerusform>{n} site imposé (REQUIRED)</numerusform>
    <numerusform>{n} sites imposés (REQUIRED)</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} site ruled out (EXCLUDED)</source>
   <comment>{n} sites ruled out (EXCLUDED)</comment>
   <extracomment>core/analyses/refusal.py _pins; {n} is excluded</extracomment>
   <translation>
    <numerusform>{n} site exclu (EXCLUDED)</numerusform>
    <numerusform>{n} sites exclus (EXCLUDED)</numerusform>
   </translation>
  </message>
  <message>
   <source>That is with {pins:and}.</source>
   <extracomment>core/analyses/refusal.py _pins; {pins} is given</extracomment>
   <translation>Cela vaut avec {pins:and}.</translation>
  </message>
  <message>
   <source>add candidate sites</source>
   <extracomment>core/analyses/refusal.py _advice; core/tools/classic/messages.py explain</extracomment>
   <translation>ajoutez des sites candidats</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/tradeoff/explore.py</name>
  <message>
   <source>Coverage falls from {before:percent} with {sites} to {after:percent} with {n}. Each plan is chosen afresh, not by adding to the last.</source>
   <extracomment>core/analyses/tradeoff/explore.py Tradeoff.coverage_falls; {before} is fewer.coverage; {sites} is nouns.sites(fewer.facilities); {after} is more.coverage; {n} is more.facilities</extracomment>
   <translation>La couverture passe de {before:percent} avec {sites} à {after:percent} avec {n}. Chaque plan est choisi à nouveau, sans partir du précédent.</translation>
  </message>
  <message>
   <source>The aim counts the length of trips and not who is in reach.</source>
   <extracomment>core/analyses/tradeoff/explore.py Tradeoff.coverage_falls</extracomment>
   <translation>L’objectif compte la longueur des trajets, et non qui est à portée.</translation>
  </message>
  <message>
   <source>The aim gives up some coverage for accessibility.</source>
   <extracomment>core/analyses/tradeoff/explore.py Tradeoff.coverage_falls</extracomment>
   <translation>L’objectif cède un peu de couverture au profit de l’accessibilité.</translation>
  </message>
  <message>
   <source>A minimum workload can also force sites to move so that more of them fit.</source>
   <extracomment>core/analyses/tradeoff/explore.py Tradeoff.coverage_falls</extracomment>
   <translation>Une charge minimale peut aussi obliger à transférer des sites pour en loger davantage.</translation>
  </message>
  <message>
   <source>The larger plan is also not proven to be the best.</source>
   <extracomment>core/analyses/tradeoff/explore.py Tradeoff.coverage_falls</extracomment>
   <translation>De plus, il n’est pas prouvé que le plus grand plan soit le meilleur.</translation>
  </message>
  <message>
   <source>Moving one site, then more</source>
   <extracomment>core/analyses/tradeoff/explore.py explore</extracomment>
   <translation>Transfert d’un site, puis de plusieurs</translation>
  </message>
  <message>
   <source>Weighing accessibility against coverage</source>
   <extracomment>core/analyses/tradeoff/explore.py explore</extracomment>
   <translation>Arbitrage entre accessibilité et couverture</translation>
  </message>
  <message>
   <source>Trying other numbers of sites</source>
   <extracomment>core/analyses/tradeoff/explore.py explore</extracomment>
   <translation>Essai d’autres nombres de sites</translation>
  </message>
  <message>
   <source>Finding the fewest sites that match today</source>
   <extracomment>core/analyses/tradeoff/explore.py explore</extracomment>
   <translation>Recherche du minimum de sites pour égaler l’existant</translation>
  </message>
  <message>
   <source>With {moves}: {refusal}</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer.moves; {moves} is nouns.moves(number); {refusal} is error.notice</extracomment>
   <translation>Avec {moves} : {refusal}</translation>
  </message>
  <message numerus="yes">
   <source>The curve of moves lacks {n} plan.</source>
   <comment>The curve of moves lacks {n} plans.</comment>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer.moves; {n} is len(missing)</extracomment>
   <translation>
    <numerusform>Il manque {n} plan à la courbe des transferts.</numerusform>
    <numerusform>Il manque {n} plans à la courbe des transferts.</numerusform>
   </translation>
  </message>
  <message>
   <source>The curve ends at {sites}.</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer.curve; {sites} is nouns.sites(max(plans))</extracomment>
   <translation>La courbe s’arrête à {sites}.</translation>
  </message>
  <message>
   <source>No plan that keeps the rules was found for these numbers of sites: {numbers}.</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer.curve; {numbers} is missing</extracomment>
   <translation>Aucun plan respectant les règles n’a été trouvé pour ces nombres de sites : {numbers}.</translation>
  </message>
  <message>
   <source>long ones counting for more</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer._goal</extracomment>
   <translation>les longs comptant davantage</translation>
  </message>
  <message>
   <source>each area weighed by its priority</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer._goal</extracomment>
   <translation>chaque secteur pesant selon sa priorité</translation>
  </message>
  <message>
   <source>no trip counting as over {cap} {unit}</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer._goal; {cap} is planning.cap_in_words; {unit} is planning.ground.costs.unit</extracomment>
   <translation>aucun trajet ne comptant pour plus de {cap} {unit}</translation>
  </message>
  <message>
   <source>today's mean trip</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer._goal</extracomment>
   <translation>le trajet moyen actuel</translation>
  </message>
  <message>
   <source>today's trips</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer._goal</extracomment>
   <translation>les trajets actuels</translation>
  </message>
  <message>
   <source>{goal} (with {terms:,and})</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer._goal</extracomment>
   <translation>{goal} ({terms:,and})</translation>
  </message>
  <message>
   <source>The run was stopped early, so some plans may be missing.</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer.warn_if_cut_short</extracomment>
   <translation>Le calcul a été arrêté avant la fin : des plans peuvent manquer.</translation>
  </message>
  <message>
   <source>The time limit cut the search short, so some plans may be missing or not the best, and another run may give others. Raise TIME_LIMIT to let it finish.</source>
   <extracomment>core/analyses/tradeoff/explore.py _Explorer.warn_if_cut_short</extracomment>
   <translation>La limite de temps a écourté la recherche : des plans peuvent manquer ou ne pas être les meilleurs, et un autre calcul peut en donner d’autres. Augmentez TIME_LIMIT pour la laisser finir.</translation>
  </message>
 </context>
 <context>
  <name>core/analyses/tradeoff/scores.py</name>
  <message>
   <source>both today's mean accessibility and coverage</source>
   <extracomment>core/analyses/tradeoff/scores.py Match</extracomment>
   <translation>à la fois l’accessibilité moyenne et la couverture actuelles</translation>
  </message>
  <message>
   <source>No plan that keeps the rules matches {goal}.</source>
   <extracomment>core/analyses/tradeoff/scores.py Match.statement; {goal} is self.goal</extracomment>
   <translation>Aucun plan respectant les règles n’égale {goal}.</translation>
  </message>
  <message>
   <source>No plan that keeps the rules and matches {goal} was found, though one may exist.</source>
   <extracomment>core/analyses/tradeoff/scores.py Match.statement; {goal} is self.goal</extracomment>
   <translation>Aucun plan n’a été trouvé qui respecte les règles et égale {goal}, mais il peut en exister.</translation>
  </message>
  <message>
   <source>{sites} can match {goal}, and no fewer can while keeping the rules.</source>
   <extracomment>core/analyses/tradeoff/scores.py Match.statement</extracomment>
   <translation>Il suffit de {sites} pour égaler {goal}, et les règles ne permettent pas d’y parvenir avec moins.</translation>
  </message>
  <message>
   <source>{sites} can match {goal}. Fewer may do, but not fewer than {n}.</source>
   <extracomment>core/analyses/tradeoff/scores.py Match.statement; {n} is self.at_least</extracomment>
   <translation>Il suffit de {sites} pour égaler {goal}. Il en faut peut-être moins, mais au moins {n}.</translation>
  </message>
  <message>
   <source>{sites} can match {goal}. Fewer may do.</source>
   <extracomment>core/analyses/tradeoff/scores.py Match.statement</extracomment>
   <translation>Il suffit de {sites} pour égaler {goal}. Il en faut peut-être moins.</translation>
  </message>
 </context>
 <context>
  <name>core/base/checks.py</name>
  <message>
   <source>{what} is {value:g}. Enter a finite number that is zero or more.</source>
   <extracomment>core/base/checks.py require_number</extracomment>
   <translation>{what} vaut {value:g}. Saisissez un nombre fini, positif ou nul.</translation>
  </message>
  <message>
   <source>{what} is {value:g}. Enter a finite number that is above zero.</source>
   <extracomment>core/base/checks.py require_number</extracomment>
   <translation>{what} vaut {value:g}. Saisissez un nombre fini supérieur à zéro.</translation>
  </message>
 </context>
 <context>
  <name>core/base/dates.py</name>
  <message>
   <source>January</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>janvier</translation>
  </message>
  <message>
   <source>February</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>février</translation>
  </message>
  <message>
   <source>March</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>mars</translation>
  </message>
  <message>
   <source>April</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>avril</translation>
  </message>
  <message>
   <source>May</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>mai</translation>
  </message>
  <message>
   <source>June</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>juin</translation>
  </message>
  <message>
   <source>July</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>juillet</translation>
  </message>
  <message>
   <source>August</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>août</translation>
  </message>
  <message>
   <source>September</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>septembre</translation>
  </message>
  <message>
   <source>October</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>octobre</translation>
  </message>
  <message>
   <source>November</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>novembre</translation>
  </message>
  <message>
   <source>December</source>
   <extracomment>core/base/dates.py</extracomment>
   <translation>décembre</translation>
  </message>
  <message>
   <source>{day:d} {month} {year:d}</source>
   <extracomment>core/base/dates.py long_date; {day} is day.day; {month} is _MONTHS[day.month - 1]; {year} is day.year</extracomment>
   <translation>{day:d} {month} {year:d}</translation>
  </message>
 </context>
 <context>
  <name>core/base/errors.py</name>
  <message>
   <source>The plan failed its final check against the model's formulas, so it was discarded. This is a fault in CareSites: please report it. Another seed (SEED) or solver (SOLVER) may avoid it.</source>
   <extracomment>core/base/errors.py FailedCheck.__init__</extracomment>
   <translation>Le plan a échoué au contrôle final par les formules du modèle, et a été rejeté. C’est un défaut de CareSites : merci de le signaler. Une autre graine (SEED) ou un autre solveur (SOLVER) peut l’éviter.</translation>
  </message>
  <message>
   <source>Cancelled. Nothing was written.</source>
   <extracomment>core/base/errors.py Cancelled.__init__</extracomment>
   <translation>Annulé. Rien n’a été écrit.</translation>
  </message>
 </context>
 <context>
  <name>core/base/libraries.py</name>
  <message>
   <source>Install the latest QGIS from qgis.org, which brings its own. Some earlier downloads for macOS lack SciPy, and that of QGIS 4.0.0 has one that does not load on Apple silicon.</source>
   <extracomment>core/base/libraries.py</extracomment>
   <translation>Installez le dernier QGIS depuis qgis.org, qui fournit ses propres bibliothèques. Certaines anciennes versions pour macOS n’ont pas SciPy, et celui de QGIS 4.0.0 ne se charge pas sur les puces Apple.</translation>
  </message>
  <message>
   <source>If you added NumPy or SciPy with pip, first remove that copy, which hides the one that suits QGIS.</source>
   <extracomment>core/base/libraries.py</extracomment>
   <translation>Si vous avez ajouté NumPy ou SciPy avec pip, retirez d’abord cette copie, qui masque celle qui convient à QGIS.</translation>
  </message>
  <message>
   <source>Open OSGeo4W Setup from the Start menu, choose Advanced Install, install or reinstall {package}, and restart QGIS. Or install QGIS again from qgis.org.</source>
   <extracomment>core/base/libraries.py _advice</extracomment>
   <translation>Ouvrez OSGeo4W Setup depuis le menu Démarrer, choisissez Advanced Install, installez ou réinstallez {package}, puis redémarrez QGIS. Ou réinstallez QGIS depuis qgis.org.</translation>
  </message>
  <message>
   <source>Install or reinstall {package} with the package manager that installed QGIS, such as apt, and restart QGIS.</source>
   <extracomment>core/base/libraries.py _advice</extracomment>
   <translation>Installez ou réinstallez {package} avec le gestionnaire de paquets qui a installé QGIS, par exemple apt, puis redémarrez QGIS.</translation>
  </message>
  <message>
   <source>CareSites needs {library}, which this QGIS lacks.</source>
   <extracomment>core/base/libraries.py _advice</extracomment>
   <translation>CareSites a besoin de {library}, absent de ce QGIS.</translation>
  </message>
  <message>
   <source>CareSites needs {library}, which does not load in this QGIS.</source>
   <extracomment>core/base/libraries.py _advice</extracomment>
   <translation>CareSites a besoin de {library}, qui ne se charge pas dans ce QGIS.</translation>
  </message>
 </context>
 <context>
  <name>core/base/limits.py</name>
  <message>
   <source>Use a smaller catchment or cut-off, fewer sites or larger areas, or plan one region at a time.</source>
   <extracomment>core/base/limits.py</extracomment>
   <translation>Réduisez le rayon de desserte, la limite de calcul ou le nombre de sites, prenez des secteurs plus grands, ou planifiez une région à la fois.</translation>
  </message>
  <message>
   <source>The computer ran out of memory. Use a smaller catchment, fewer sites or larger areas.</source>
   <extracomment>core/base/limits.py</extracomment>
   <translation>L’ordinateur a manqué de mémoire. Réduisez le rayon de desserte ou le nombre de sites, ou prenez des secteurs plus grands.</translation>
  </message>
  <message>
   <source>{what} would need about {needed:,.1f} GB of memory, and {usable:,.1f} GB can be used on this computer.</source>
   <extracomment>core/base/limits.py require_memory; {what} is as_notice(what); {needed} is needed_bytes / 1000000000.0; {usable} is usable / 1000000000.0</extracomment>
   <translation>{what} : il faudrait environ {needed:,.1f} Go de mémoire, et cet ordinateur en offre {usable:,.1f} Go.</translation>
  </message>
  <message>
   <source>About {pairs:count} trips</source>
   <extracomment>core/base/limits.py require_pairs; core/travel/forecast.py require_room; {pairs} is _rounded(area_pairs + site_pairs)</extracomment>
   <translation>Environ {pairs:count} trajets</translation>
  </message>
  <message>
   <source>CARESITES_MEMORY_GB is "{setting}". Set it to a number, such as 8.</source>
   <extracomment>core/base/limits.py usable_bytes</extracomment>
   <translation>CARESITES_MEMORY_GB vaut « {setting} ». Indiquez un nombre, par exemple 8.</translation>
  </message>
 </context>
 <context>
  <name>core/base/notice.py</name>
  <message numerus="yes">
   <source>{names} and {n} more</source>
   <comment>{names} and {n} more</comment>
   <extracomment>core/base/notice.py quoted; {names} is shown; {n} is len(names) - most</extracomment>
   <translation>
    <numerusform>{names} et {n} autre</numerusform>
    <numerusform>{names} et {n} autres</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} site</source>
   <comment>{n} sites</comment>
   <extracomment>core/base/notice.py sites; gis/outputs/candidates.py candidates_table; {n} is len(chosen)</extracomment>
   <translation>
    <numerusform>{n} site</numerusform>
    <numerusform>{n} sites</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} area</source>
   <comment>{n} areas</comment>
   <extracomment>core/base/notice.py areas</extracomment>
   <translation>
    <numerusform>{n} secteur</numerusform>
    <numerusform>{n} secteurs</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} client</source>
   <comment>{n} clients</comment>
   <extracomment>core/base/notice.py clients</extracomment>
   <translation>
    <numerusform>{n} usager</numerusform>
    <numerusform>{n} usagers</numerusform>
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
   <translation>{others} et {last}</translation>
  </message>
  <message>
   <source>{others} or {last}</source>
   <extracomment>core/base/notice.py _listed</extracomment>
   <translation>{others} ou {last}</translation>
  </message>
  <message>
   <source>{others}, and {last}</source>
   <extracomment>core/base/notice.py _listed</extracomment>
   <translation>{others}, et {last}</translation>
  </message>
  <message>
   <source>{others}, or {last}</source>
   <extracomment>core/base/notice.py _listed</extracomment>
   <translation>{others}, ou {last}</translation>
  </message>
  <message>
   <source>minutes</source>
   <extracomment>core/base/notice.py; ui/form/outline.py unit_of</extracomment>
   <translation>minutes</translation>
  </message>
  <message>
   <source>hours</source>
   <extracomment>core/base/notice.py</extracomment>
   <translation>heures</translation>
  </message>
  <message>
   <source>seconds</source>
   <extracomment>core/base/notice.py</extracomment>
   <translation>secondes</translation>
  </message>
  <message>
   <source>km</source>
   <extracomment>core/base/notice.py; ui/form/outline.py unit_of</extracomment>
   <translation>km</translation>
  </message>
  <message>
   <source>metres</source>
   <extracomment>core/base/notice.py</extracomment>
   <translation>mètres</translation>
  </message>
  <message>
   <source>miles</source>
   <extracomment>core/base/notice.py</extracomment>
   <translation>miles</translation>
  </message>
  <message>
   <source>cost units</source>
   <extracomment>core/base/notice.py</extracomment>
   <translation>unités de trajet</translation>
  </message>
  <message>
   <source>seconds or metres</source>
   <extracomment>core/base/notice.py</extracomment>
   <translation>secondes ou mètres</translation>
  </message>
 </context>
 <context>
  <name>core/base/nouns.py</name>
  <message numerus="yes">
   <source>{n} road</source>
   <comment>{n} roads</comment>
   <extracomment>core/base/nouns.py roads</extracomment>
   <translation>
    <numerusform>{n} route</numerusform>
    <numerusform>{n} routes</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} place</source>
   <comment>{n} places</comment>
   <extracomment>core/base/nouns.py places</extracomment>
   <translation>
    <numerusform>{n} endroit</numerusform>
    <numerusform>{n} endroits</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} visit</source>
   <comment>{n} visits</comment>
   <extracomment>core/base/nouns.py visits</extracomment>
   <translation>
    <numerusform>{n} visite</numerusform>
    <numerusform>{n} visites</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} element</source>
   <comment>{n} elements</comment>
   <extracomment>core/base/nouns.py elements</extracomment>
   <translation>
    <numerusform>{n} élément</numerusform>
    <numerusform>{n} éléments</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} request</source>
   <comment>{n} requests</comment>
   <extracomment>core/base/nouns.py requests</extracomment>
   <translation>
    <numerusform>{n} requête</numerusform>
    <numerusform>{n} requêtes</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} minute</source>
   <comment>{n} minutes</comment>
   <extracomment>core/base/nouns.py minutes</extracomment>
   <translation>
    <numerusform>{n} minute</numerusform>
    <numerusform>{n} minutes</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} move</source>
   <comment>{n} moves</comment>
   <extracomment>core/base/nouns.py moves; ui/scenarios/wording.py option_size; {n} is option.moves</extracomment>
   <translation>
    <numerusform>{n} transfert</numerusform>
    <numerusform>{n} transferts</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} road segment</source>
   <comment>{n} road segments</comment>
   <extracomment>core/base/nouns.py segments</extracomment>
   <translation>
    <numerusform>{n} tronçon de route</numerusform>
    <numerusform>{n} tronçons de route</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} fixed site</source>
   <comment>{n} fixed sites</comment>
   <extracomment>core/base/nouns.py fixed_sites</extracomment>
   <translation>
    <numerusform>{n} site fixe</numerusform>
    <numerusform>{n} sites fixes</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} mobile stop</source>
   <comment>{n} mobile stops</comment>
   <extracomment>core/base/nouns.py stops; core/presenting/story.py site_counts; {n} is stops.sum()</extracomment>
   <translation>
    <numerusform>{n} halte mobile</numerusform>
    <numerusform>{n} haltes mobiles</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/base/templates.py</name>
  <message>
   <source>“{label}”</source>
   <extracomment>core/base/templates.py with_labels</extracomment>
   <translation>« {label} »</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/budget.py</name>
  <message>
   <source>the new sites may cost at most {budget}</source>
   <extracomment>core/constraints/budget.py Budget.__init__; {budget} is words.money(budget)</extracomment>
   <translation>les nouveaux sites doivent coûter au plus {budget}</translation>
  </message>
  <message>
   <source>raise the budget (BUDGET)</source>
   <extracomment>core/constraints/budget.py Budget.__init__; core/constraints/budget.py BudgetWithMachines.__init__</extracomment>
   <translation>augmentez le budget (BUDGET)</translation>
  </message>
  <message>
   <source>the new sites and machines may cost at most {budget}</source>
   <extracomment>core/constraints/budget.py BudgetWithMachines.__init__; {budget} is words.money(budget)</extracomment>
   <translation>les nouveaux sites et appareils doivent coûter au plus {budget}</translation>
  </message>
  <message>
   <source>raise the budget to {budget} (BUDGET)</source>
   <extracomment>core/constraints/budget.py _raised; {budget} is words.money(budget)</extracomment>
   <translation>portez le budget à {budget} (BUDGET)</translation>
  </message>
  <message>
   <source>Budget</source>
   <extracomment>core/constraints/budget.py</extracomment>
   <translation>Budget</translation>
  </message>
  <message>
   <source>The most to spend on new sites (SITE_COST) and on any machines, in the unit of their costs.</source>
   <extracomment>core/constraints/budget.py</extracomment>
   <translation>La dépense maximale pour les nouveaux sites (SITE_COST) et les éventuels appareils, dans l’unité de leurs coûts.</translation>
  </message>
  <message>
   <source>Cost of opening each site</source>
   <extracomment>core/constraints/budget.py</extracomment>
   <translation>Coût d’ouverture de chaque site</translation>
  </message>
  <message>
   <source>A field of costs, in any currency. Sites that are open today cost nothing.</source>
   <extracomment>core/constraints/budget.py</extracomment>
   <translation>Un champ de coûts, dans n’importe quelle monnaie. Les sites actuels ne coûtent rien.</translation>
  </message>
  <message>
   <source>A budget</source>
   <extracomment>core/constraints/budget.py</extracomment>
   <translation>Un budget</translation>
  </message>
  <message>
   <source>A budget (BUDGET) needs the cost of each site. Choose its field (SITE_COST).</source>
   <extracomment>core/constraints/budget.py</extracomment>
   <translation>Un budget (BUDGET) demande le coût de chaque site. Choisissez son champ (SITE_COST).</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/declaration.py</name>
  <message>
   <source>In minutes or km.</source>
   <extracomment>core/constraints/declaration.py Unit</extracomment>
   <translation>En minutes ou en km.</translation>
  </message>
  <message>
   <source>In clients.</source>
   <extracomment>core/constraints/declaration.py Unit</extracomment>
   <translation>En usagers.</translation>
  </message>
  <message>
   <source>No unit.</source>
   <extracomment>core/constraints/declaration.py Unit</extracomment>
   <translation>Sans unité.</translation>
  </message>
  <message>
   <source>Enter a share from 0 to 1, such as 0.9 for 90%.</source>
   <extracomment>core/constraints/declaration.py Setting.check</extracomment>
   <translation>Saisissez une part de 0 à 1, par exemple 0,9 pour 90 %.</translation>
  </message>
  <message>
   <source>Enter a whole number from 0 to {last}.</source>
   <extracomment>core/constraints/declaration.py Setting.check; {last} is len(self.options) - 1</extracomment>
   <translation>Saisissez un nombre entier de 0 à {last}.</translation>
  </message>
  <message>
   <source>Enter a finite number that is above zero.</source>
   <extracomment>core/constraints/declaration.py Setting.check</extracomment>
   <translation>Saisissez un nombre fini supérieur à zéro.</translation>
  </message>
  <message>
   <source>Enter a finite number that is zero or more.</source>
   <extracomment>core/constraints/declaration.py Setting.check</extracomment>
   <translation>Saisissez un nombre fini, positif ou nul.</translation>
  </message>
  <message>
   <source>"{label}" ({parameter}) is {value:g}. {remedy}</source>
   <extracomment>core/constraints/declaration.py Setting.check</extracomment>
   <translation>« {label} » ({parameter}) vaut {value:g}. {remedy}</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/differs.py</name>
  <message>
   <source>the plan must differ from the earlier options</source>
   <extracomment>core/constraints/differs.py Differs</extracomment>
   <translation>le plan doit différer des options précédentes</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/keep_in_reach.py</name>
  <message>
   <source>let some clients drop out of reach (KEEP_IN_REACH)</source>
   <extracomment>core/constraints/keep_in_reach.py KeepInReach.__init__</extracomment>
   <translation>acceptez que des usagers passent hors de portée (KEEP_IN_REACH)</translation>
  </message>
  <message>
   <source>no one may drop out of reach</source>
   <extracomment>core/constraints/keep_in_reach.py KeepInReach.__init__</extracomment>
   <translation>personne ne doit passer hors de portée</translation>
  </message>
  <message>
   <source>Let no one drop out of reach</source>
   <extracomment>core/constraints/keep_in_reach.py; core/plans/concerns.py _lose_reach</extracomment>
   <translation>Ne laisser personne passer hors de portée</translation>
  </message>
  <message>
   <source>No area that has a site within the catchment today is left without one.</source>
   <extracomment>core/constraints/keep_in_reach.py</extracomment>
   <translation>Tout secteur qui a aujourd’hui un site dans le rayon de desserte en garde un.</translation>
  </message>
  <message>
   <source>No one drops out of reach</source>
   <extracomment>core/constraints/keep_in_reach.py</extracomment>
   <translation>Personne ne passe hors de portée</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/keep_zones.py</name>
  <message>
   <source>no zone may lose its last site, which takes {sites} in all</source>
   <extracomment>core/constraints/keep_zones.py KeepZones.__init__; {sites} is sites(self._least.sum())</extracomment>
   <translation>aucune zone ne doit perdre son dernier site, ce qui demande {sites} en tout</translation>
  </message>
  <message>
   <source>let a zone lose its last site (KEEP_ZONES)</source>
   <extracomment>core/constraints/keep_zones.py KeepZones.__init__</extracomment>
   <translation>acceptez qu’une zone perde son dernier site (KEEP_ZONES)</translation>
  </message>
  <message>
   <source>Let no zone lose its last site</source>
   <extracomment>core/constraints/keep_zones.py</extracomment>
   <translation>Ne priver aucune zone de son dernier site</translation>
  </message>
  <message>
   <source>Each zone that has a site today still has one, though it may be another.</source>
   <extracomment>core/constraints/keep_zones.py</extracomment>
   <translation>Toute zone qui a un site aujourd’hui en garde un, même si ce n’est pas le même.</translation>
  </message>
  <message>
   <source>No zone loses its last site</source>
   <extracomment>core/constraints/keep_zones.py</extracomment>
   <translation>Aucune zone ne perd son dernier site</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/max_closures.py</name>
  <message>
   <source>at most {n} of today's sites may close</source>
   <extracomment>core/constraints/max_closures.py MaxClosures.__init__; {n} is most</extracomment>
   <translation>on peut fermer au plus {n} des sites actuels</translation>
  </message>
  <message>
   <source>all of today's sites must stay open</source>
   <extracomment>core/constraints/max_closures.py MaxClosures.__init__</extracomment>
   <translation>tous les sites actuels doivent rester ouverts</translation>
  </message>
  <message>
   <source>allow more closures (MAX_CLOSURES)</source>
   <extracomment>core/constraints/max_closures.py MaxClosures.__init__</extracomment>
   <translation>autorisez plus de fermetures (MAX_CLOSURES)</translation>
  </message>
  <message>
   <source>let at least {n} of today's sites close (MAX_CLOSURES)</source>
   <extracomment>core/constraints/max_closures.py MaxClosures.dials; {n} is most</extracomment>
   <translation>laissez fermer au moins {n} des sites actuels (MAX_CLOSURES)</translation>
  </message>
  <message>
   <source>Most of today's sites that may close</source>
   <extracomment>core/constraints/max_closures.py</extracomment>
   <translation>Fermetures de sites actuels, au plus</translation>
  </message>
  <message>
   <source>In sites. 0 keeps them all. Empty lets any close. It needs the sites open today (EXISTING).</source>
   <extracomment>core/constraints/max_closures.py</extracomment>
   <translation>En sites. 0 les garde tous. Vide : tous peuvent fermer. Demande les sites actuels (EXISTING).</translation>
  </message>
  <message>
   <source>A limit on closures</source>
   <extracomment>core/constraints/max_closures.py</extracomment>
   <translation>Une limite aux fermetures</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/max_extra_trip.py</name>
  <message>
   <source>no one's trip may grow by more than {extra} {unit}</source>
   <extracomment>core/constraints/max_extra_trip.py MaxExtraTrip.__init__</extracomment>
   <translation>aucun trajet ne doit s’allonger de plus de {extra} {unit}</translation>
  </message>
  <message>
   <source>no one's trip may grow</source>
   <extracomment>core/constraints/max_extra_trip.py MaxExtraTrip.__init__</extracomment>
   <translation>aucun trajet ne doit s’allonger</translation>
  </message>
  <message>
   <source>allow longer trips (MAX_EXTRA_TRIP)</source>
   <extracomment>core/constraints/max_extra_trip.py MaxExtraTrip.__init__</extracomment>
   <translation>autorisez des trajets plus longs (MAX_EXTRA_TRIP)</translation>
  </message>
  <message>
   <source>allow trips up to {extra} {unit} longer (MAX_EXTRA_TRIP)</source>
   <extracomment>core/constraints/max_extra_trip.py MaxExtraTrip.dials; {unit} is self._unit</extracomment>
   <translation>autorisez un allongement des trajets jusqu’à {extra} {unit} (MAX_EXTRA_TRIP)</translation>
  </message>
  <message>
   <source>The trips end at {horizon} {unit}, so the rule on longer trips (MAX_EXTRA_TRIP) cannot be judged exactly for {clients}. Give a table with longer trips.</source>
   <extracomment>core/constraints/max_extra_trip.py _build; {horizon} is costs.horizon; {unit} is costs.unit; {clients} is notice.clients(unknown)</extracomment>
   <translation>Les trajets s’arrêtent à {horizon} {unit} : la règle sur leur allongement (MAX_EXTRA_TRIP) ne peut pas être jugée exactement pour {clients}. Fournissez une table avec des trajets plus longs.</translation>
  </message>
  <message>
   <source>The rule on longer trips (MAX_EXTRA_TRIP) needs travel past the catchment, which the routing service did not give. Raise its cap on requests, or clear that rule.</source>
   <extracomment>core/constraints/max_extra_trip.py</extracomment>
   <translation>La règle sur l’allongement des trajets (MAX_EXTRA_TRIP) demande des trajets au-delà du rayon de desserte, que le service d’itinéraires n’a pas fournis. Relevez son plafond de requêtes, ou retirez cette règle.</translation>
  </message>
  <message>
   <source>Most that a trip may lengthen</source>
   <extracomment>core/constraints/max_extra_trip.py</extracomment>
   <translation>Allongement maximal d’un trajet</translation>
  </message>
  <message>
   <source>Nobody's trip to the nearest site grows by more than this from today's.</source>
   <extracomment>core/constraints/max_extra_trip.py</extracomment>
   <translation>Aucun trajet vers le site le plus proche ne s’allonge davantage par rapport à aujourd’hui.</translation>
  </message>
  <message>
   <source>No trip gets much longer</source>
   <extracomment>core/constraints/max_extra_trip.py</extracomment>
   <translation>Aucun trajet ne s’allonge beaucoup</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/max_units.py</name>
  <message numerus="yes">
   <source>the sites may need at most {n} machine, for {capacity} clients</source>
   <comment>the sites may need at most {n} machines, each for {capacity} clients</comment>
   <extracomment>core/constraints/max_units.py MaxUnits.__init__; {n} is most; {capacity} is machines.capacity</extracomment>
   <translation>
    <numerusform>les sites doivent se contenter de {n} appareil, pour {capacity} usagers</numerusform>
    <numerusform>les sites doivent se contenter de {n} appareils, chacun pour {capacity} usagers</numerusform>
   </translation>
  </message>
  <message>
   <source>allow more machines (MAX_UNITS)</source>
   <extracomment>core/constraints/max_units.py MaxUnits.__init__</extracomment>
   <translation>autorisez plus d’appareils (MAX_UNITS)</translation>
  </message>
  <message numerus="yes">
   <source>allow {n} machine (MAX_UNITS)</source>
   <comment>allow {n} machines (MAX_UNITS)</comment>
   <extracomment>core/constraints/max_units.py MaxUnits.dials; {n} is int(most)</extracomment>
   <translation>
    <numerusform>autorisez {n} appareil (MAX_UNITS)</numerusform>
    <numerusform>autorisez {n} appareils (MAX_UNITS)</numerusform>
   </translation>
  </message>
  <message>
   <source>To count machines, enter the clients that one machine serves (UNIT_CAPACITY).</source>
   <extracomment>core/constraints/max_units.py</extracomment>
   <translation>Pour compter les appareils, saisissez le nombre d’usagers par appareil (UNIT_CAPACITY).</translation>
  </message>
  <message>
   <source>Clients that one machine serves</source>
   <extracomment>core/constraints/max_units.py</extracomment>
   <translation>Usagers par appareil</translation>
  </message>
  <message>
   <source>Each open site gets as many machines or teams as its workload needs, and at least one.</source>
   <extracomment>core/constraints/max_units.py</extracomment>
   <translation>Chaque site ouvert reçoit autant d’appareils ou d’équipes que sa charge l’exige, et au moins un.</translation>
  </message>
  <message>
   <source>Machines at each site today</source>
   <extracomment>core/constraints/max_units.py</extracomment>
   <translation>Appareils actuels de chaque site</translation>
  </message>
  <message>
   <source>A field of whole numbers. Empty is what today's workloads need.</source>
   <extracomment>core/constraints/max_units.py</extracomment>
   <translation>Un champ de nombres entiers. Vide : ce qu’exigent les charges actuelles.</translation>
  </message>
  <message>
   <source>Cost of one more machine</source>
   <extracomment>core/constraints/max_units.py</extracomment>
   <translation>Coût d’un appareil de plus</translation>
  </message>
  <message>
   <source>In the currency of the sites' costs. It counts towards the budget.</source>
   <extracomment>core/constraints/max_units.py</extracomment>
   <translation>Dans la monnaie des coûts des sites. Il est imputé au budget.</translation>
  </message>
  <message>
   <source>Most machines in all</source>
   <extracomment>core/constraints/max_units.py</extracomment>
   <translation>Appareils en tout, au plus</translation>
  </message>
  <message>
   <source>The open sites together may need at most this many. Empty sets no limit.</source>
   <extracomment>core/constraints/max_units.py</extracomment>
   <translation>Le maximum pour l’ensemble des sites ouverts. Vide : pas de limite.</translation>
  </message>
  <message>
   <source>Machines</source>
   <extracomment>core/constraints/max_units.py; core/presenting/report/grids.py workloads; ui/pages/workloads.py workloads</extracomment>
   <translation>Appareils</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/max_workload.py</name>
  <message>
   <source>no site may have more than {clients}</source>
   <extracomment>core/constraints/max_workload.py MaxWorkload.__init__; {clients} is clients(most)</extracomment>
   <translation>aucun site ne doit avoir plus de {clients}</translation>
  </message>
  <message>
   <source>no site may have more than {clients} for each unit of its size</source>
   <extracomment>core/constraints/max_workload.py MaxWorkload.__init__; {clients} is clients(most)</extracomment>
   <translation>aucun site ne doit avoir plus de {clients} par unité de taille</translation>
  </message>
  <message>
   <source>raise the maximum workload (MAX_WORKLOAD)</source>
   <extracomment>core/constraints/max_workload.py MaxWorkload.__init__</extracomment>
   <translation>augmentez la charge maximale (MAX_WORKLOAD)</translation>
  </message>
  <message>
   <source>raise the maximum workload to {most} (MAX_WORKLOAD)</source>
   <extracomment>core/constraints/max_workload.py MaxWorkload.dials</extracomment>
   <translation>portez la charge maximale à {most} (MAX_WORKLOAD)</translation>
  </message>
  <message>
   <source>Maximum workload of a site</source>
   <extracomment>core/constraints/max_workload.py</extracomment>
   <translation>Charge maximale d’un site</translation>
  </message>
  <message>
   <source>No open site expects more than this times its size. Empty sets no maximum.</source>
   <extracomment>core/constraints/max_workload.py</extracomment>
   <translation>Aucun site ouvert n’attend plus que ce nombre multiplié par sa taille. Vide : pas de maximum.</translation>
  </message>
  <message>
   <source>A maximum workload</source>
   <extracomment>core/constraints/max_workload.py</extracomment>
   <translation>Une charge maximale</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/min_per_zone.py</name>
  <message numerus="yes">
   <source>each zone must have a site if it can, which takes {sites} in all</source>
   <comment>each zone must have {n} sites or as many as it can, which takes {sites} in all</comment>
   <extracomment>core/constraints/min_per_zone.py MinPerZone.__init__; {n} is least; {sites} is sites(self._least.sum())</extracomment>
   <translation>
    <numerusform>chaque zone doit avoir un site si elle le peut, ce qui demande {sites} en tout</numerusform>
    <numerusform>chaque zone doit avoir {n} sites ou autant qu’elle le peut, ce qui demande {sites} en tout</numerusform>
   </translation>
  </message>
  <message>
   <source>ask for fewer sites in each zone (MIN_PER_ZONE)</source>
   <extracomment>core/constraints/min_per_zone.py MinPerZone.__init__</extracomment>
   <translation>demandez moins de sites par zone (MIN_PER_ZONE)</translation>
  </message>
  <message>
   <source>let a zone go without a site (MIN_PER_ZONE)</source>
   <extracomment>core/constraints/min_per_zone.py _easing</extracomment>
   <translation>acceptez une zone sans site (MIN_PER_ZONE)</translation>
  </message>
  <message numerus="yes">
   <source>ask for {n} site in each zone (MIN_PER_ZONE)</source>
   <comment>ask for {n} sites in each zone (MIN_PER_ZONE)</comment>
   <extracomment>core/constraints/min_per_zone.py _easing; {n} is least</extracomment>
   <translation>
    <numerusform>demandez {n} site par zone (MIN_PER_ZONE)</numerusform>
    <numerusform>demandez {n} sites par zone (MIN_PER_ZONE)</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} zone has too few sites that can open for the minimum of {least} (MIN_PER_ZONE): {names}. Add candidate sites there.</source>
   <comment>{n} zones have too few sites that can open for the minimum of {least} (MIN_PER_ZONE): {names}. Add candidate sites there.</comment>
   <extracomment>core/constraints/min_per_zone.py _build; {n} is len(short); {names} is quoted(short)</extracomment>
   <translation>
    <numerusform>{n} zone a trop peu de sites pouvant ouvrir pour le minimum de {least} (MIN_PER_ZONE) : {names}. Ajoutez-y des sites candidats.</numerusform>
    <numerusform>{n} zones ont trop peu de sites pouvant ouvrir pour le minimum de {least} (MIN_PER_ZONE) : {names}. Ajoutez-y des sites candidats.</numerusform>
   </translation>
  </message>
  <message>
   <source>Fewest sites in each zone</source>
   <extracomment>core/constraints/min_per_zone.py</extracomment>
   <translation>Sites par zone, au moins</translation>
  </message>
  <message>
   <source>Each zone gets at least this many sites, or all that it has if those are fewer.</source>
   <extracomment>core/constraints/min_per_zone.py</extracomment>
   <translation>Chaque zone reçoit au moins ce nombre de sites, ou tous les siens si elle en a moins.</translation>
  </message>
  <message>
   <source>Sites in every zone</source>
   <extracomment>core/constraints/min_per_zone.py</extracomment>
   <translation>Des sites dans chaque zone</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/min_spacing.py</name>
  <message>
   <source>a new site must be at least {spacing} {unit} from any other</source>
   <extracomment>core/constraints/min_spacing.py MinSpacing.__init__</extracomment>
   <translation>un nouveau site doit être à au moins {spacing} {unit} de tout autre</translation>
  </message>
  <message>
   <source>lower the spacing (MIN_SPACING)</source>
   <extracomment>core/constraints/min_spacing.py MinSpacing.__init__</extracomment>
   <translation>réduisez l’espacement (MIN_SPACING)</translation>
  </message>
  <message>
   <source>lower the spacing to {spacing} {unit} (MIN_SPACING)</source>
   <extracomment>core/constraints/min_spacing.py MinSpacing.dials; {unit} is self._unit</extracomment>
   <translation>ramenez l’espacement à {spacing} {unit} (MIN_SPACING)</translation>
  </message>
  <message>
   <source>The spacing of sites (MIN_SPACING) is judged by travel from the area nearest to each site, so two may really be nearer. Give a site-to-site travel table (SITE_MATRIX).</source>
   <extracomment>core/constraints/min_spacing.py _build</extracomment>
   <translation>L’espacement des sites (MIN_SPACING) est jugé d’après le trajet depuis le secteur le plus proche de chacun : deux sites peuvent être en réalité plus proches. Fournissez une table des trajets entre sites (SITE_MATRIX).</translation>
  </message>
  <message>
   <source>Least travel between sites</source>
   <extracomment>core/constraints/min_spacing.py</extracomment>
   <translation>Trajet minimal entre sites</translation>
  </message>
  <message>
   <source>No two sites are nearer than this, unless both are open today or required.</source>
   <extracomment>core/constraints/min_spacing.py</extracomment>
   <translation>Deux sites ne sont jamais plus proches, sauf s’ils sont tous deux actuels ou imposés.</translation>
  </message>
  <message>
   <source>New sites stand apart</source>
   <extracomment>core/constraints/min_spacing.py</extracomment>
   <translation>Les nouveaux sites sont espacés</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/min_workload.py</name>
  <message>
   <source>each site needs a workload of {minimum}, unless it is remote or misses that today</source>
   <extracomment>core/constraints/min_workload.py MinWorkload.__init__</extracomment>
   <translation>chaque site doit avoir une charge de {minimum}, sauf s’il est isolé ou ne l’atteint pas aujourd’hui</translation>
  </message>
  <message>
   <source>each site needs a workload of {minimum}, unless it is remote</source>
   <extracomment>core/constraints/min_workload.py MinWorkload.__init__</extracomment>
   <translation>chaque site doit avoir une charge de {minimum}, sauf s’il est isolé</translation>
  </message>
  <message>
   <source>lower the minimum workload (MIN_WORKLOAD)</source>
   <extracomment>core/constraints/min_workload.py MinWorkload.__init__; core/tools/participation/aim.py MinParticipants.__init__</extracomment>
   <translation>réduisez la charge minimale (MIN_WORKLOAD)</translation>
  </message>
  <message>
   <source>lower the remote limit from {remote} (REMOTE)</source>
   <extracomment>core/constraints/min_workload.py MinWorkload.__init__</extracomment>
   <translation>abaissez le seuil d’isolement, fixé à {remote} (REMOTE)</translation>
  </message>
  <message>
   <source>lower the minimum workload to {minimum} (MIN_WORKLOAD)</source>
   <extracomment>core/constraints/min_workload.py MinWorkload.dials</extracomment>
   <translation>ramenez la charge minimale à {minimum} (MIN_WORKLOAD)</translation>
  </message>
  <message>
   <source>exempt the sites that miss the minimum today (EXEMPT_TODAY)</source>
   <extracomment>core/constraints/min_workload.py MinWorkload.dials</extracomment>
   <translation>exemptez les sites qui n’atteignent pas le minimum aujourd’hui (EXEMPT_TODAY)</translation>
  </message>
  <message>
   <source>Minimum workload of a site</source>
   <extracomment>core/constraints/min_workload.py</extracomment>
   <translation>Charge minimale d’un site</translation>
  </message>
  <message>
   <source>Every open site must expect at least this many, unless it is remote. 0 sets no minimum.</source>
   <extracomment>core/constraints/min_workload.py</extracomment>
   <translation>Tout site ouvert doit attendre au moins ce nombre, sauf s’il est isolé. 0 : pas de minimum.</translation>
  </message>
  <message>
   <source>Let today's small sites stay</source>
   <extracomment>core/constraints/min_workload.py</extracomment>
   <translation>Tolérer les petits sites actuels</translation>
  </message>
  <message>
   <source>A site that misses the minimum workload today may stay open, and is flagged.</source>
   <extracomment>core/constraints/min_workload.py</extracomment>
   <translation>Un site qui n’atteint pas la charge minimale aujourd’hui peut rester ouvert, et il est signalé.</translation>
  </message>
  <message>
   <source>A minimum workload</source>
   <extracomment>core/constraints/min_workload.py</extracomment>
   <translation>Une charge minimale</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/reach.py</name>
  <message>
   <source>at least one site must open</source>
   <extracomment>core/constraints/reach.py Reaches.any_site</extracomment>
   <translation>au moins un site doit ouvrir</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/spending.py</name>
  <message>
   <source>Cost of opening it</source>
   <extracomment>core/constraints/spending.py with_spending</extracomment>
   <translation>Coût d’ouverture</translation>
  </message>
  <message numerus="yes">
   <source>The new site costs {spent}.</source>
   <comment>The new sites cost {spent}.</comment>
   <extracomment>core/constraints/spending.py with_spending; {n} is new; {spent} is money(spent)</extracomment>
   <translation>
    <numerusform>Le nouveau site coûte {spent}.</numerusform>
    <numerusform>Les nouveaux sites coûtent {spent}.</numerusform>
   </translation>
  </message>
  <message>
   <source>No site is new, so the plan spends nothing.</source>
   <extracomment>core/constraints/spending.py with_spending</extracomment>
   <translation>Aucun site n’est nouveau : le plan ne dépense rien.</translation>
  </message>
  <message>
   <source>Machines that it needs</source>
   <extracomment>core/constraints/spending.py with_spending</extracomment>
   <translation>Appareils nécessaires</translation>
  </message>
  <message>
   <source>Machines to buy</source>
   <extracomment>core/constraints/spending.py with_spending; core/presenting/side_by_side.py _means</extracomment>
   <translation>Appareils à acheter</translation>
  </message>
  <message>
   <source>Use of its machines (0 to 1)</source>
   <extracomment>core/constraints/spending.py with_spending</extracomment>
   <translation>Utilisation des appareils (0 à 1)</translation>
  </message>
  <message>
   <source>The budget is {budget}.</source>
   <extracomment>core/constraints/spending.py with_spending; {budget} is money(terms.budget)</extracomment>
   <translation>Le budget est de {budget}.</translation>
  </message>
  <message numerus="yes">
   <source>The sites need {n} machine for {capacity} clients.</source>
   <comment>The sites need {n} machines, each for {capacity} clients.</comment>
   <extracomment>core/constraints/spending.py _machines; {n} is units.sum(); {capacity} is machines.capacity</extracomment>
   <translation>
    <numerusform>Il faut aux sites {n} appareil pour {capacity} usagers.</numerusform>
    <numerusform>Il faut aux sites {n} appareils, chacun pour {capacity} usagers.</numerusform>
   </translation>
  </message>
  <message>
   <source>No machine has to be bought.</source>
   <extracomment>core/constraints/spending.py _machines</extracomment>
   <translation>Aucun appareil n’est à acheter.</translation>
  </message>
  <message numerus="yes">
   <source>That takes {n} new one.</source>
   <comment>That takes {n} new ones.</comment>
   <extracomment>core/constraints/spending.py _machines; {n} is new</extracomment>
   <translation>
    <numerusform>Il faut en acheter {n}.</numerusform>
    <numerusform>Il faut en acheter {n}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>That takes {n} new one, for {cost}.</source>
   <comment>That takes {n} new ones, for {cost}.</comment>
   <extracomment>core/constraints/spending.py _machines; {n} is new; {cost} is money(cost)</extracomment>
   <translation>
    <numerusform>Il faut en acheter {n}, pour {cost}.</numerusform>
    <numerusform>Il faut en acheter {n}, pour {cost}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Of today's machines, {n} is not needed where it stands, and is not moved.</source>
   <comment>Of today's machines, {n} are not needed where they stand, and are not moved.</comment>
   <extracomment>core/constraints/spending.py _machines; {n} is spare</extracomment>
   <translation>
    <numerusform>Parmi les appareils actuels, {n} est inutile là où il se trouve, et n’est pas transféré.</numerusform>
    <numerusform>Parmi les appareils actuels, {n} sont inutiles là où ils se trouvent, et ne sont pas transférés.</numerusform>
   </translation>
  </message>
  <message>
   <source>Sites and machines together cost {spent}.</source>
   <extracomment>core/constraints/spending.py _machines; {spent} is money(spent)</extracomment>
   <translation>Sites et appareils coûtent ensemble {spent}.</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/target_coverage.py</name>
  <message>
   <source>at least {percent:digits6}% of clients must be in reach</source>
   <extracomment>core/constraints/target_coverage.py TargetCoverage.__init__; {percent} is 100 * target</extracomment>
   <translation>au moins {percent:digits6} % des usagers doivent être à portée</translation>
  </message>
  <message>
   <source>lower the target (TARGET_COVERAGE)</source>
   <extracomment>core/constraints/target_coverage.py TargetCoverage.__init__</extracomment>
   <translation>réduisez la cible (TARGET_COVERAGE)</translation>
  </message>
  <message>
   <source>raise the catchment (CATCHMENT)</source>
   <extracomment>core/constraints/target_coverage.py TargetCoverage.__init__; core/tools/classic/aims.py serving_all; core/tools/participation/aim.py MinAtNearest.__init__</extracomment>
   <translation>augmentez le rayon de desserte (CATCHMENT)</translation>
  </message>
  <message>
   <source>lower the target to {target}, or {percent}% (TARGET_COVERAGE)</source>
   <extracomment>core/constraints/target_coverage.py TargetCoverage.dials; {percent} is 100 * target</extracomment>
   <translation>ramenez la cible à {target}, soit {percent} % (TARGET_COVERAGE)</translation>
  </message>
  <message>
   <source>Coverage to reach (0 to 1)</source>
   <extracomment>core/constraints/target_coverage.py</extracomment>
   <translation>Couverture à atteindre (0 à 1)</translation>
  </message>
  <message>
   <source>The least share of clients with a site within the catchment, such as 0.9 for 90%.</source>
   <extracomment>core/constraints/target_coverage.py</extracomment>
   <translation>La part minimale des usagers ayant un site dans le rayon de desserte, par exemple 0,9 pour 90 %.</translation>
  </message>
  <message>
   <source>A target for those in reach</source>
   <extracomment>core/constraints/target_coverage.py</extracomment>
   <translation>Une cible de couverture</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/terms.py</name>
  <message>
   <source>The site {site} has {units:g} machines today (UNITS_NOW). Enter a whole number.</source>
   <extracomment>core/constraints/terms.py Ground.machines; {site} is str(site) if self.study is None else self.study.site_names[site]; {units} is stated[site]</extracomment>
   <translation>Le site {site} a aujourd’hui {units:g} appareils (UNITS_NOW). Saisissez un nombre entier.</translation>
  </message>
  <message>
   <source>{names:and} can only be used with the sites that are open today. Say which they are (EXISTING or EXISTING_SITES), or clear that rule.</source>
   <extracomment>core/constraints/terms.py Ground._build; {names} is map(as_notice, of_today)</extracomment>
   <translation>{names:and} : il faut pour cela connaître les sites actuels. Indiquez-les (EXISTING ou EXISTING_SITES), ou retirez cette règle.</translation>
  </message>
 </context>
 <context>
  <name>core/constraints/zones.py</name>
  <message>
   <source>Zone of each site</source>
   <extracomment>core/constraints/zones.py</extracomment>
   <translation>Zone de chaque site</translation>
  </message>
  <message>
   <source>Empty gives a site the zone (ZONE) of the area that contains it, or else of the nearest.</source>
   <extracomment>core/constraints/zones.py</extracomment>
   <translation>Vide : un site prend la zone (ZONE) du secteur qui le contient, ou sinon du plus proche.</translation>
  </message>
  <message>
   <source>No zones are given for the rule on zones. Choose the field with the zone of each site (SITE_ZONE), or that with the zone of each area (ZONE).</source>
   <extracomment>core/constraints/zones.py</extracomment>
   <translation>Aucune zone n’est fournie pour la règle sur les zones. Choisissez le champ de la zone de chaque site (SITE_ZONE), ou celui de la zone de chaque secteur (ZONE).</translation>
  </message>
  <message>
   <source>No site has a zone. Fill in the zones of the sites (SITE_ZONE) or of the areas (ZONE).</source>
   <extracomment>core/constraints/zones.py Zones.of</extracomment>
   <translation>Aucun site n’a de zone. Renseignez les zones des sites (SITE_ZONE) ou des secteurs (ZONE).</translation>
  </message>
  <message>
   <source>Blank zone</source>
   <extracomment>core/constraints/zones.py _warn_of_blanks.warn</extracomment>
   <translation>Zone non renseignée</translation>
  </message>
  <message numerus="yes">
   <source>{n} site has no zone of its own (SITE_ZONE), and takes that of its area: {names}.</source>
   <comment>{n} sites have no zone of their own (SITE_ZONE), and take those of their areas: {names}.</comment>
   <extracomment>core/constraints/zones.py _warn_of_blanks</extracomment>
   <translation>
    <numerusform>{n} site n’a pas de zone propre (SITE_ZONE), et prend celle de son secteur : {names}.</numerusform>
    <numerusform>{n} sites n’ont pas de zone propre (SITE_ZONE), et prennent celle de leur secteur : {names}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} site is in no zone, so the rules on zones leave it out: {names}. Fill in its zone.</source>
   <comment>{n} sites are in no zone, so the rules on zones leave them out: {names}. Fill in their zones.</comment>
   <extracomment>core/constraints/zones.py _warn_of_blanks</extracomment>
   <translation>
    <numerusform>{n} site n’est dans aucune zone, et les règles sur les zones l’ignorent : {names}. Renseignez sa zone.</numerusform>
    <numerusform>{n} sites ne sont dans aucune zone, et les règles sur les zones les ignorent : {names}. Renseignez leur zone.</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/inputs/census.py</name>
  <message>
   <source>Every census count is zero or blank. Choose the field that holds them (ZONE_TOTAL).</source>
   <extracomment>core/inputs/census.py census_factors</extracomment>
   <translation>Tous les effectifs recensés sont nuls ou vides. Choisissez le champ qui les contient (ZONE_TOTAL).</translation>
  </message>
  <message>
   <source>Zone "{zone}" has {raster:count} people in the raster, and {census:count} in the census.</source>
   <extracomment>core/inputs/census.py census_factors; {zone} is names[row]; {raster} is in_raster[row]; {census} is census[row]</extracomment>
   <translation>La zone « {zone} » compte {raster:count} personnes dans le raster, et {census:count} au recensement.</translation>
  </message>
  <message>
   <source>The table of zones (OUTPUT_ZONES) lists them all.</source>
   <extracomment>core/inputs/census.py census_factors</extracomment>
   <translation>La table des zones (OUTPUT_ZONES) les donne toutes.</translation>
  </message>
  <message>
   <source>These zones have no census count, and keep the raster's people. Fill in their counts.</source>
   <extracomment>core/inputs/census.py census_factors</extracomment>
   <translation>Ces zones n’ont pas d’effectif recensé, et gardent la population du raster. Renseignez leurs effectifs.</translation>
  </message>
  <message>
   <source>The raster has nobody in these zones, so each became one area with its census count. Add any missing tiles (MORE_INPUTS).</source>
   <extracomment>core/inputs/census.py census_factors</extracomment>
   <translation>Le raster n’a personne dans ces zones : chacune est devenue un seul secteur, avec son effectif recensé. Ajoutez les tuiles manquantes (MORE_INPUTS).</translation>
  </message>
  <message>
   <source>{example} In these zones one is over twice the other, and the census was followed. Check that both count the same people (ZONE_TOTAL).</source>
   <extracomment>core/inputs/census.py census_factors; {example} is lines.get(int(gaps.argmax()), '')</extracomment>
   <translation>{example} Dans ces zones, l’un dépasse le double de l’autre, et le recensement a été suivi. Vérifiez que les deux comptent les mêmes personnes (ZONE_TOTAL).</translation>
  </message>
  <message>
   <source>{finding} The zones: {zones}.</source>
   <extracomment>core/inputs/census.py census_factors; {finding} is notice; {zones} is quoted([names[row] for row in np.flatnonzero(zones)])</extracomment>
   <translation>{finding} Les zones : {zones}.</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/field_doubts.py</name>
  <message>
   <source>{field} looks like a decile, a rank or an index, not a number of people.</source>
   <extracomment>core/inputs/field_doubts.py not_people; {field} is subject</extracomment>
   <translation>{field} ressemble à un décile, un rang ou un indice, et non à un nombre de personnes.</translation>
  </message>
  <message>
   <source>{field} looks like an id, not a number of people.</source>
   <extracomment>core/inputs/field_doubts.py not_people; {field} is subject</extracomment>
   <translation>{field} ressemble à un identifiant, et non à un nombre de personnes.</translation>
  </message>
  <message>
   <source>{field} looks like a density or a share, not a number of people.</source>
   <extracomment>core/inputs/field_doubts.py not_people; {field} is subject</extracomment>
   <translation>{field} ressemble à une densité ou à une part, et non à un nombre de personnes.</translation>
  </message>
  <message>
   <source>{field} looks like thousands or millions, not a number of people.</source>
   <extracomment>core/inputs/field_doubts.py not_people; {field} is subject</extracomment>
   <translation>{field} ressemble à des milliers ou des millions, et non à un nombre de personnes.</translation>
  </message>
  <message>
   <source>{field} looks like a measurement, not a number of people.</source>
   <extracomment>core/inputs/field_doubts.py not_people; {field} is subject</extracomment>
   <translation>{field} ressemble à une mesure, et non à un nombre de personnes.</translation>
  </message>
  <message>
   <source>Favour the lowest values</source>
   <extracomment>core/inputs/field_doubts.py not_weights</extracomment>
   <translation>Favoriser les valeurs les plus basses</translation>
  </message>
  <message>
   <source>Favour the highest values</source>
   <extracomment>core/inputs/field_doubts.py not_weights</extracomment>
   <translation>Favoriser les valeurs les plus hautes</translation>
  </message>
  <message>
   <source>{field} has negative values, which cannot be weights. If it is an index, say which end of it is in most need (PRIORITY_SCALE).</source>
   <extracomment>core/inputs/field_doubts.py not_weights; {field} is subject</extracomment>
   <translation>{field} a des valeurs négatives, qui ne peuvent pas servir de poids. Si c’est un indice, indiquez de quel côté le besoin est le plus grand (PRIORITY_SCALE).</translation>
  </message>
  <message>
   <source>{field} looks like a decile, a rank or a measure of wealth. As weights, its highest values count most, which favours the richest areas if the lowest are the most deprived. Say which end is in most need (PRIORITY_SCALE).</source>
   <extracomment>core/inputs/field_doubts.py not_weights; {field} is subject</extracomment>
   <translation>{field} ressemble à un décile, un rang ou une mesure de richesse. Prises comme poids, ses valeurs hautes comptent le plus, ce qui favorise les secteurs riches si les valeurs basses sont les plus défavorisées. Indiquez de quel côté le besoin est le plus grand (PRIORITY_SCALE).</translation>
  </message>
  <message numerus="yes">
   <source>{field} looks like an index, and {n} area has the value 0. A priority of 0 marks a neighbour, whose clients count in no figure. Say which end of the index is in most need (PRIORITY_SCALE).</source>
   <comment>{field} looks like an index, and {n} areas have the value 0. A priority of 0 marks a neighbour, whose clients count in no figure. Say which end of the index is in most need (PRIORITY_SCALE).</comment>
   <extracomment>core/inputs/field_doubts.py not_weights; {field} is subject; {n} is zeros</extracomment>
   <translation>
    <numerusform>{field} ressemble à un indice, et {n} secteur a la valeur 0. Une priorité de 0 désigne un voisin, dont les usagers ne comptent dans aucun chiffre. Indiquez de quel côté de l’indice le besoin est le plus grand (PRIORITY_SCALE).</numerusform>
    <numerusform>{field} ressemble à un indice, et {n} secteurs ont la valeur 0. Une priorité de 0 désigne un voisin, dont les usagers ne comptent dans aucun chiffre. Indiquez de quel côté de l’indice le besoin est le plus grand (PRIORITY_SCALE).</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/inputs/geocodes.py</name>
  <message>
   <source>Layer "{layer}": {areas} share their position with others, {most} of them at longitude {lon:.4f}, latitude {lat:.4f}. A geocoder puts the addresses that it cannot find at the centre of their town or country. If so, correct their positions.</source>
   <extracomment>core/inputs/geocodes.py report_heaps; {layer} is areas.layer; {areas} is tally(areas, heaped, 'area'); {most} is heights.max(); {lon} is areas.lon[row]; {lat} is areas.lat[row]</extracomment>
   <translation>Couche « {layer} » : {areas} partagent leur position avec d’autres, dont {most} à la longitude {lon:.4f}, latitude {lat:.4f}. Un géocodeur place les adresses introuvables au centre de leur ville ou de leur pays. Si c’est le cas, corrigez leurs positions.</translation>
  </message>
  <message>
   <source>Shares its position with many areas</source>
   <extracomment>core/inputs/geocodes.py report_heaps</extracomment>
   <translation>Partage sa position avec de nombreux secteurs</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/long_form.py</name>
  <message>
   <source>Layer "{layer}" seems to list its areas once for each "{field}" ({values}), so people are counted twice or more. Keep one of them with the filter of areas (DEMAND_FILTER).</source>
   <extracomment>core/inputs/long_form.py repeated_people</extracomment>
   <translation>La couche « {layer} » semble répéter ses secteurs pour chaque « {field} » ({values}) : les personnes sont comptées deux fois ou plus. Gardez une seule valeur avec le filtre des secteurs (DEMAND_FILTER).</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/misplaced.py</name>
  <message>
   <source>Layer "{layer}": longitude and latitude seem swapped, or to have the wrong sign, in {places}. The first is given at longitude {x:.3f}, latitude {y:.3f}, far from the rest, and would lie among them at {lon:.3f}, {lat:.3f}.</source>
   <extracomment>core/inputs/misplaced.py _moved; {layer} is places.layer; {places} is tally(places, np.isin(np.arange(len(places)), rows), noun); {x} is places.lon[row]; {y} is places.lat[row]; {lon} is lon[row]; {lat} is lat[row]</extracomment>
   <translation>Couche « {layer} » : longitude et latitude semblent inversées, ou de signe erroné, pour {places}. Le premier est donné à la longitude {x:.3f}, latitude {y:.3f}, loin des autres, et serait parmi eux à {lon:.3f} ; {lat:.3f}.</translation>
  </message>
  <message>
   <source>{finding} They were moved there for this run. Correct the layer.</source>
   <extracomment>core/inputs/misplaced.py _moved</extracomment>
   <translation>{finding} Ils y ont été déplacés pour ce calcul. Corrigez la couche.</translation>
  </message>
  <message>
   <source>{finding} Correct the layer, or have them moved (MISPLACED).</source>
   <extracomment>core/inputs/misplaced.py _moved</extracomment>
   <translation>{finding} Corrigez la couche, ou faites-les déplacer (MISPLACED).</translation>
  </message>
  <message>
   <source>Move them there</source>
   <extracomment>core/inputs/misplaced.py _moved</extracomment>
   <translation>Les y déplacer</translation>
  </message>
  <message>
   <source>Longitude and latitude seem swapped, or to have the wrong sign</source>
   <extracomment>core/inputs/misplaced.py _moved</extracomment>
   <translation>Longitude et latitude semblent inversées, ou de signe erroné</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/nested_areas.py</name>
  <message>
   <source>Layer "{layer}": area "{id}" has as many clients as all the others together ({clients:count}). If it is a total, every client is counted twice: remove it, or choose "Count their people once" for the repeated areas (REPEATED_AREAS).</source>
   <extracomment>core/inputs/nested_areas.py report_nested; {layer} is areas.layer; {id} is areas.ids[rows[0]]; {clients} is areas.clients[rows[0]]</extracomment>
   <translation>Couche « {layer} » : le secteur « {id} » a autant d’usagers que tous les autres réunis ({clients:count}). Si c’est un total, chaque usager est compté deux fois : supprimez-le, ou choisissez « Compter leurs habitants une fois » pour les secteurs répétés (REPEATED_AREAS).</translation>
  </message>
  <message>
   <source>Looks like the total of the other areas</source>
   <extracomment>core/inputs/nested_areas.py report_nested</extracomment>
   <translation>Ressemble au total des autres secteurs</translation>
  </message>
  <message numerus="yes">
   <source>Layer "{layer}": {clients:count} clients may be counted twice or more, since {n} area seems to be the total of others that are nested in it ({ids}). Filter the layer to one level, or choose "Count their people once" for the repeated areas (REPEATED_AREAS).</source>
   <comment>Layer "{layer}": {clients:count} clients may be counted twice or more, since {n} areas seem to be the total of others that are nested in them ({ids}). Filter the layer to one level, or choose "Count their people once" for the repeated areas (REPEATED_AREAS).</comment>
   <extracomment>core/inputs/nested_areas.py report_nested; {layer} is areas.layer; {clients} is twice.sum(); {n} is len(rows); {ids} is quoted([areas.ids[row] for row in rows], 3)</extracomment>
   <translation>
    <numerusform>Couche « {layer} » : {clients:count} usagers sont peut-être comptés deux fois ou plus, car {n} secteur semble être le total d’autres qu’il contient ({ids}). Filtrez la couche sur un seul niveau, ou choisissez « Compter leurs habitants une fois » pour les secteurs répétés (REPEATED_AREAS).</numerusform>
    <numerusform>Couche « {layer} » : {clients:count} usagers sont peut-être comptés deux fois ou plus, car {n} secteurs semblent être le total d’autres qu’ils contiennent ({ids}). Filtrez la couche sur un seul niveau, ou choisissez « Compter leurs habitants une fois » pour les secteurs répétés (REPEATED_AREAS).</numerusform>
   </translation>
  </message>
  <message>
   <source>Holds other areas, whose clients it seems to count again</source>
   <extracomment>core/inputs/nested_areas.py report_nested</extracomment>
   <translation>Contient d’autres secteurs, dont il semble recompter les usagers</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/place_checks.py</name>
  <message>
   <source>Layer "{layer}": no usable geometry for {places}. They stay in the totals and the outputs, but there is no travel to or from them. Give them positions. A point such as 0, 0 far from the rest is a failed geocode, and counts as none.</source>
   <extracomment>core/inputs/place_checks.py report_unlocated; {layer} is places.layer; {places} is tally(places, ~places.located, noun)</extracomment>
   <translation>Couche « {layer} » : pas de géométrie utilisable pour {places}. Ils restent dans les totaux et les résultats, mais sans aucun trajet. Donnez-leur une position. Un point tel que 0, 0, loin des autres, est un géocodage manqué, et ne compte pas comme une position.</translation>
  </message>
  <message>
   <source>No usable geometry</source>
   <extracomment>core/inputs/place_checks.py report_unlocated</extracomment>
   <translation>Pas de géométrie utilisable</translation>
  </message>
  <message>
   <source>Layer "{layer}": parts that lie far apart in {places}. Each counts as one place at one point, in its largest part if it has one. {remedy}</source>
   <extracomment>core/inputs/place_checks.py report_scattered; {layer} is places.layer; {places} is tally(places, scattered, noun)</extracomment>
   <translation>Couche « {layer} » : des parties très éloignées entre elles dans {places}. Chacun compte comme un seul lieu en un seul point, dans sa plus grande partie s’il en a une. {remedy}</translation>
  </message>
  <message>
   <source>Has parts that lie far apart</source>
   <extracomment>core/inputs/place_checks.py report_scattered</extracomment>
   <translation>A des parties très éloignées entre elles</translation>
  </message>
  <message>
   <source>Layer "{layer}" is loaded in the wrong encoding, as "{text}" shows. Choose the right one in its properties, under Source.</source>
   <extracomment>core/inputs/place_checks.py report_garbled; {text} is garbled</extracomment>
   <translation>La couche « {layer} » est chargée avec un mauvais encodage, comme le montre « {text} ». Choisissez le bon dans ses propriétés, sous Source.</translation>
  </message>
  <message>
   <source>Check the CRS of both layers, and the signs of their coordinates.</source>
   <extracomment>core/inputs/place_checks.py check_overlap</extracomment>
   <translation>Vérifiez le SCR des deux couches, et le signe de leurs coordonnées.</translation>
  </message>
  <message>
   <source>Longitude and latitude seem swapped in one of them: run Swap X and Y Coordinates on it.</source>
   <extracomment>core/inputs/place_checks.py check_overlap</extracomment>
   <translation>Longitude et latitude semblent inversées dans l’une d’elles : appliquez-lui « Intervertir les coordonnées X et Y ».</translation>
  </message>
  <message>
   <source>Nothing is in reach: {areas} and {sites}, more than {km} km apart. {remedy}</source>
   <extracomment>core/inputs/place_checks.py check_overlap; {areas} is _whereabouts(areas); {sites} is _whereabouts(sites); {km} is FAR_KM</extracomment>
   <translation>Rien n’est à portée : {areas} et {sites}, à plus de {km} km l’une de l’autre. {remedy}</translation>
  </message>
  <message>
   <source>More than {km} km from every site</source>
   <extracomment>core/inputs/place_checks.py check_overlap; {km} is FAR_KM</extracomment>
   <translation>À plus de {km} km de tout site</translation>
  </message>
  <message>
   <source>More than {km} km from every area</source>
   <extracomment>core/inputs/place_checks.py check_overlap; {km} is FAR_KM</extracomment>
   <translation>À plus de {km} km de tout secteur</translation>
  </message>
  <message>
   <source>{reason}, in layer "{layer}": {places}. Check their coordinates and its CRS.</source>
   <extracomment>core/inputs/place_checks.py check_overlap; {layer} is places.layer; {places} is tally(places, far, noun)</extracomment>
   <translation>{reason}, dans la couche « {layer} » : {places}. Vérifiez leurs coordonnées et son SCR.</translation>
  </message>
  <message>
   <source>{places} with {clients} ({ids})</source>
   <extracomment>core/inputs/place_checks.py tally; {clients} is notices.clients(clients)</extracomment>
   <translation>{places} avec {clients} ({ids})</translation>
  </message>
  <message>
   <source>{places} ({ids})</source>
   <extracomment>core/inputs/place_checks.py tally</extracomment>
   <translation>{places} ({ids})</translation>
  </message>
  <message>
   <source>layer "{layer}" lies near longitude {lon:.1f}, latitude {lat:.1f}</source>
   <extracomment>core/inputs/place_checks.py _whereabouts; {layer} is places.layer; {lon} is places.lon[row]; {lat} is places.lat[row]</extracomment>
   <translation>la couche « {layer} » se trouve vers la longitude {lon:.1f}, latitude {lat:.1f}</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/quantities.py</name>
  <message>
   <source>{field}: {codes} taken as no value (NO_DATA).</source>
   <extracomment>core/inputs/quantities.py _blank; {field} is sheet.subject(column); {codes} is listed(np.unique(values[coded]).tolist())</extracomment>
   <translation>{field} : {codes} pris pour une valeur manquante (NO_DATA).</translation>
  </message>
  <message>
   <source>{field}: {code:.12g} lies far from every other value, and was taken at its word. If it is a code for no value, enter it as one (NO_DATA).</source>
   <extracomment>core/inputs/quantities.py _report_code; {field} is sheet.subject(column)</extracomment>
   <translation>{field} : {code:.12g} est très loin de toutes les autres valeurs, et a été pris tel quel. Si c’est un code de valeur manquante, saisissez-le comme tel (NO_DATA).</translation>
  </message>
  <message>
   <source>Take {code:.12g} as no value</source>
   <extracomment>core/inputs/quantities.py _report_code</extracomment>
   <translation>Prendre {code:.12g} pour une valeur manquante</translation>
  </message>
  <message numerus="yes">
   <source>{field} has no value in {n} row (the first is {row}, which holds {held}).</source>
   <comment>{field} has no value in {n} rows (the first is {row}, which holds {held}).</comment>
   <extracomment>core/inputs/quantities.py Quantity.filled</extracomment>
   <translation>
    <numerusform>{field} n’a pas de valeur dans {n} ligne ({row}, qui contient {held}).</numerusform>
    <numerusform>{field} n’a pas de valeur dans {n} lignes (la première : {row}, qui contient {held}).</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{field} has no value in {n} row (the first is {row}).</source>
   <comment>{field} has no value in {n} rows (the first is {row}).</comment>
   <extracomment>core/inputs/quantities.py Quantity.filled</extracomment>
   <translation>
    <numerusform>{field} n’a pas de valeur dans {n} ligne ({row}).</numerusform>
    <numerusform>{field} n’a pas de valeur dans {n} lignes (la première : {row}).</numerusform>
   </translation>
  </message>
  <message>
   <source>{field}: every value is zero or blank. Set POPULATION to the field of clients.</source>
   <extracomment>core/inputs/quantities.py read_clients; {field} is clients.subject</extracomment>
   <translation>{field} : toutes les valeurs sont nulles ou vides. Choisissez pour POPULATION le champ des usagers.</translation>
  </message>
  <message>
   <source>A blank or suppressed population, or a code for no value, is counted as zero.</source>
   <extracomment>core/inputs/quantities.py read_clients</extracomment>
   <translation>Une population vide ou masquée, ou un code de valeur manquante, compte pour zéro.</translation>
  </message>
  <message>
   <source>Fill in estimates if clients live there.</source>
   <extracomment>core/inputs/quantities.py read_clients</extracomment>
   <translation>Saisissez des estimations si des usagers y vivent.</translation>
  </message>
  <message>
   <source>The plan would follow it. Set POPULATION to the field that counts clients, or work them out with CLIENTS_FORMULA, where 1 counts each row once.</source>
   <extracomment>core/inputs/quantities.py read_clients</extracomment>
   <translation>Le plan s’y fierait. Choisissez pour POPULATION le champ qui compte les usagers, ou calculez-les avec CLIENTS_FORMULA, où 1 compte chaque ligne une fois.</translation>
  </message>
  <message numerus="yes">
   <source>Layer "{layer}": {n} area has under half a client, as the empty cells of a raster do. This model must reach every area, so it may decide where a site opens. Leave it out with the filter of areas (DEMAND_FILTER).</source>
   <comment>Layer "{layer}": {n} areas have under half a client each, as the empty cells of a raster do, and {clients} in all. This model must reach every area, so they may decide where sites open. Leave them out with the filter of areas (DEMAND_FILTER).</comment>
   <extracomment>core/inputs/quantities.py report_fractions; {layer} is areas.layer; {n} is len(slight); {clients} is areas.clients[slight].sum()</extracomment>
   <translation>
    <numerusform>Couche « {layer} » : {n} secteur a moins d’un demi-usager, comme les cellules vides d’un raster. Ce modèle doit atteindre chaque secteur : celui-ci peut donc décider où ouvre un site. Écartez-le avec le filtre des secteurs (DEMAND_FILTER).</numerusform>
    <numerusform>Couche « {layer} » : {n} secteurs ont chacun moins d’un demi-usager, comme les cellules vides d’un raster, et {clients} en tout. Ce modèle doit atteindre chaque secteur : ils peuvent donc décider où ouvrent les sites. Écartez-les avec le filtre des secteurs (DEMAND_FILTER).</numerusform>
   </translation>
  </message>
  <message>
   <source>Leave out areas of under half a client</source>
   <extracomment>core/inputs/quantities.py report_fractions</extracomment>
   <translation>Écarter les secteurs de moins d’un demi-usager</translation>
  </message>
  <message>
   <source>Under half a client</source>
   <extracomment>core/inputs/quantities.py report_fractions</extracomment>
   <translation>Moins d’un demi-usager</translation>
  </message>
  <message>
   <source>A blank or suppressed count, or a code for no value, is counted as zero.</source>
   <extracomment>core/inputs/quantities.py read_group</extracomment>
   <translation>Un effectif vide ou masqué, ou un code de valeur manquante, compte pour zéro.</translation>
  </message>
  <message>
   <source>The results for this group leave them out.</source>
   <extracomment>core/inputs/quantities.py read_group</extracomment>
   <translation>Les résultats de ce groupe n’en tiennent pas compte.</translation>
  </message>
  <message>
   <source>Leave "{field}" out of the groups</source>
   <extracomment>core/inputs/quantities.py read_group</extracomment>
   <translation>Retirer « {field} » des groupes</translation>
  </message>
  <message>
   <source>Give the results by "{field}"</source>
   <extracomment>core/inputs/quantities.py read_group</extracomment>
   <translation>Donner les résultats par « {field} »</translation>
  </message>
  <message>
   <source>As a group (GROUPS) its values count as people. For results by decile or class, give it as the zone (ZONE).</source>
   <extracomment>core/inputs/quantities.py read_group</extracomment>
   <translation>En tant que groupe (GROUPS), ses valeurs comptent comme des personnes. Pour des résultats par décile ou par classe, indiquez-le comme zone (ZONE).</translation>
  </message>
  <message>
   <source>{field}: every value is blank. Set PRIORITY to another field, or to none.</source>
   <extracomment>core/inputs/quantities.py read_priority; {field} is priority.subject</extracomment>
   <translation>{field} : toutes les valeurs sont vides. Choisissez pour PRIORITY un autre champ, ou aucun.</translation>
  </message>
  <message>
   <source>{field}: every area with clients has priority 0, which leaves nobody to plan for. Give the areas of your own region a PRIORITY above 0.</source>
   <extracomment>core/inputs/quantities.py read_priority; {field} is priority.subject</extracomment>
   <translation>{field} : tous les secteurs avec des usagers ont la priorité 0, et il ne reste personne pour qui planifier. Donnez aux secteurs de votre région une valeur de PRIORITY supérieure à 0.</translation>
  </message>
  <message>
   <source>A blank priority is counted as 1.</source>
   <extracomment>core/inputs/quantities.py read_priority</extracomment>
   <translation>Une priorité vide compte pour 1.</translation>
  </message>
  <message>
   <source>Fill in the priorities, with 0 for a neighbour beyond your border.</source>
   <extracomment>core/inputs/quantities.py read_priority</extracomment>
   <translation>Renseignez les priorités, avec 0 pour un voisin hors de votre territoire.</translation>
  </message>
  <message numerus="yes">
   <source>{place}: the size is 0 ({n} site in all). Enter the size that the site would have if it were open, or leave the site out.</source>
   <comment>{place}: the size is 0 ({n} sites in all). Enter the size that the site would have if it were open, or leave the site out.</comment>
   <extracomment>core/inputs/quantities.py read_sizes; {place} is sheet.where(column, zero[0]); {n} is len(zero)</extracomment>
   <translation>
    <numerusform>{place} : la taille est de 0 ({n} site en tout). Saisissez la taille qu’aurait le site s’il était ouvert, ou écartez-le.</numerusform>
    <numerusform>{place} : la taille est de 0 ({n} sites en tout). Saisissez la taille qu’aurait le site s’il était ouvert, ou écartez-le.</numerusform>
   </translation>
  </message>
  <message>
   <source>Leave out the sites of size 0</source>
   <extracomment>core/inputs/quantities.py read_sizes</extracomment>
   <translation>Écarter les sites de taille 0</translation>
  </message>
  <message>
   <source>A blank size, or a code for no value, is counted as size 1.</source>
   <extracomment>core/inputs/quantities.py read_sizes</extracomment>
   <translation>Une taille vide, ou un code de valeur manquante, compte pour 1.</translation>
  </message>
  <message>
   <source>Fill in the sizes.</source>
   <extracomment>core/inputs/quantities.py read_sizes</extracomment>
   <translation>Renseignez les tailles.</translation>
  </message>
  <message>
   <source>{field}: the cost of every site that could open is blank. Fill in the costs, or set SITE_COST to another field.</source>
   <extracomment>core/inputs/quantities.py read_prices; {field} is prices.subject</extracomment>
   <translation>{field} : le coût de tous les sites pouvant ouvrir est vide. Renseignez les coûts, ou choisissez un autre champ pour SITE_COST.</translation>
  </message>
  <message>
   <source>A blank cost is counted as {cost:,.10g}, the highest of any site.</source>
   <extracomment>core/inputs/quantities.py read_prices; {cost} is highest</extracomment>
   <translation>Un coût vide compte pour {cost:,.10g}, le plus élevé de tous les sites.</translation>
  </message>
  <message>
   <source>Fill in the costs, with 0 for a site that is free.</source>
   <extracomment>core/inputs/quantities.py read_prices</extracomment>
   <translation>Renseignez les coûts, avec 0 pour un site gratuit.</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/repeated_areas.py</name>
  <message>
   <source>Count their people once</source>
   <extracomment>core/inputs/repeated_areas.py; algorithms/inputs.py area_definitions</extracomment>
   <translation>Compter leurs habitants une fois</translation>
  </message>
  <message>
   <source>position</source>
   <extracomment>core/inputs/repeated_areas.py area_keys</extracomment>
   <translation>position</translation>
  </message>
  <message numerus="yes">
   <source>Layer "{layer}": {clients} may be counted twice, since {n} row repeats the {what} and the clients of an earlier row ({ids}). If they are parts or duplicates of one area, choose "Count their people once" for the repeated areas (REPEATED_AREAS).</source>
   <comment>Layer "{layer}": {clients} may be counted twice, since {n} rows repeat the {what} and the clients of an earlier row ({ids}). If they are parts or duplicates of one area, choose "Count their people once" for the repeated areas (REPEATED_AREAS).</comment>
   <extracomment>core/inputs/repeated_areas.py report_repeats; {layer} is areas.layer; {clients} is clients(areas.clients[again].sum()); {n} is len(again); {ids} is quoted([areas.ids[row] for row in again], 3)</extracomment>
   <translation>
    <numerusform>Couche « {layer} » : double compte possible de {clients}, car {n} ligne répète une ligne précédente ({what} et usagers identiques : {ids}). S’il s’agit de parties ou de doublons d’un même secteur, choisissez « Compter leurs habitants une fois » pour les secteurs répétés (REPEATED_AREAS).</numerusform>
    <numerusform>Couche « {layer} » : double compte possible de {clients}, car {n} lignes répètent une ligne précédente ({what} et usagers identiques : {ids}). S’il s’agit de parties ou de doublons d’un même secteur, choisissez « Compter leurs habitants une fois » pour les secteurs répétés (REPEATED_AREAS).</numerusform>
   </translation>
  </message>
  <message>
   <source>Repeats the {what} and the clients of an earlier row</source>
   <extracomment>core/inputs/repeated_areas.py report_repeats</extracomment>
   <translation>Répète une ligne précédente ({what} et usagers identiques)</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/repeated_sites.py</name>
  <message>
   <source>Likely duplicates, listed twice at about the same position: {sites}, {names}. The first is {gap:count} m from "{other}". Each counts as a site of its own, which doubles the supply there. Remove the duplicates, or choose "Count each site once" for the sites that are listed twice (REPEATED_SITES).</source>
   <extracomment>core/inputs/repeated_sites.py report_repeats; {sites} is notice.sites(len(again)); {names} is quoted([names[each] for each in again], 3); {other} is names[other]</extracomment>
   <translation>Doublons probables, listés deux fois à peu près au même endroit : {sites}, {names}. Le premier est à {gap:count} m de « {other} ». Chacun compte comme un site à part, ce qui y double l’offre. Supprimez les doublons, ou choisissez « Compter chaque site une fois » pour les sites listés deux fois (REPEATED_SITES).</translation>
  </message>
  <message>
   <source>Count each site once</source>
   <extracomment>core/inputs/repeated_sites.py report_repeats; algorithms/inputs.py site_definitions</extracomment>
   <translation>Compter chaque site une fois</translation>
  </message>
  <message>
   <source>Seems to be "{site}" again</source>
   <extracomment>core/inputs/repeated_sites.py report_repeats; {site} is names[other]</extracomment>
   <translation>Semble être un doublon de « {site} »</translation>
  </message>
  <message>
   <source>At the same position as a site of another name: {sites}, {names}. Each counts as a site of its own. Remove any that is a duplicate, and move any that a geocoder put at the centre of its town or postal code.</source>
   <extracomment>core/inputs/repeated_sites.py report_repeats; {sites} is notice.sites(len(stacked)); {names} is quoted([names[row] for row in stacked], 3)</extracomment>
   <translation>À la même position qu’un site d’un autre nom : {sites}, {names}. Chacun compte comme un site à part. Supprimez les doublons, et déplacez ceux qu’un géocodeur a placés au centre de leur ville ou de leur code postal.</translation>
  </message>
  <message>
   <source>At the same position as "{site}"</source>
   <extracomment>core/inputs/repeated_sites.py report_repeats; {site} is names[other]</extracomment>
   <translation>À la même position que « {site} »</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/row_filters.py</name>
  <message>
   <source>Keep only the rows for "{value}"</source>
   <extracomment>core/inputs/row_filters.py keeping; core/inputs/stacked_levels.py report_levels; {value} is label</extracomment>
   <translation>Ne garder que les lignes de « {value} »</translation>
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
   <translation>({km:count} km {compass_point})</translation>
  </message>
  <message>
   <source>Site {row:d}</source>
   <extracomment>core/inputs/site_names.py made_distinct</extracomment>
   <translation>Site {row:d}</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/site_status.py</name>
  <message numerus="yes">
   <source>Layer "{layer}": {n} site seems closed or not working, since its field "{field}" says {values}. It was counted like the others. Leave it out with the filter of sites (SITES_FILTER).</source>
   <comment>Layer "{layer}": {n} sites seem closed or not working, since their field "{field}" says {values}. They were counted like the others. Leave them out with the filter of sites (SITES_FILTER).</comment>
   <extracomment>core/inputs/site_status.py report_closed; {layer} is sheet.name; {n} is len(rows); {field} is title; {values} is quoted(list(dict.fromkeys((labels.distinct[labels.codes[row]] for row in rows)))</extracomment>
   <translation>
    <numerusform>Couche « {layer} » : {n} site semble fermé ou hors service, car son champ « {field} » indique {values}. Il a été compté comme les autres. Écartez-le avec le filtre des sites (SITES_FILTER).</numerusform>
    <numerusform>Couche « {layer} » : {n} sites semblent fermés ou hors service, car leur champ « {field} » indique {values}. Ils ont été comptés comme les autres. Écartez-les avec le filtre des sites (SITES_FILTER).</numerusform>
   </translation>
  </message>
  <message>
   <source>Leave out the closed sites</source>
   <extracomment>core/inputs/site_status.py report_closed</extracomment>
   <translation>Écarter les sites fermés</translation>
  </message>
  <message>
   <source>Seems closed or not working</source>
   <extracomment>core/inputs/site_status.py report_closed</extracomment>
   <translation>Semble fermé ou hors service</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/stacked_levels.py</name>
  <message>
   <source>Layer "{layer}" seems to hold areas and the totals that they are nested in. By "{field}", "{coarse}" and "{fine}" each add up to {clients:count} clients, who are counted twice or more. Filter the layer to one level, such as "{fine}" (DEMAND_FILTER).</source>
   <extracomment>core/inputs/stacked_levels.py report_levels; {layer} is areas.layer; {field} is title; {coarse} is names[coarse]; {fine} is names[fine]; {clients} is sums[fine]</extracomment>
   <translation>La couche « {layer} » semble contenir des secteurs et les totaux qui les englobent. D’après « {field} », « {coarse} » et « {fine} » totalisent chacun {clients:count} usagers, comptés deux fois ou plus. Filtrez la couche sur un seul niveau, par exemple « {fine} » (DEMAND_FILTER).</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/amounts.py</name>
  <message>
   <source>{cell} is in another currency than "{other}" in {row}. Convert the costs to one currency.</source>
   <extracomment>core/inputs/tables/amounts.py money; {cell} is sheet.quote([column], other); {other} is sheet.cells(column).at(one); {row} is sheet.row_name(one)</extracomment>
   <translation>{cell} est dans une autre monnaie que « {other} » ({row}). Convertissez les coûts dans une seule monnaie.</translation>
  </message>
  <message>
   <source>{cell} was read as {value:,.12g}, and the others likewise.</source>
   <extracomment>core/inputs/tables/amounts.py money; {cell} is sheet.quote([column], row); {value} is values[row]</extracomment>
   <translation>{cell} a été lu comme {value:,.12g}, et les autres de même.</translation>
  </message>
  <message>
   <source>Travel table "{table}": "{text}" was read as hours and minutes, and the other trips likewise. If they are minutes and seconds, multiply them by 0.0166667 (MATRIX_SCALE).</source>
   <extracomment>core/inputs/tables/amounts.py costs_with_units; {table} is sheet.name; {text} is texts[short[0]]</extracomment>
   <translation>Table des trajets « {table} » : « {text} » a été lu en heures et minutes, et les autres trajets de même. S’il s’agit de minutes et de secondes, multipliez-les par 0,0166667 (MATRIX_SCALE).</translation>
  </message>
  <message>
   <source>Read them as minutes and seconds</source>
   <extracomment>core/inputs/tables/amounts.py costs_with_units</extracomment>
   <translation>Les lire en minutes et secondes</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/code_pages.py</name>
  <message>
   <source>The encoding "{name}" (ENCODING) is not known. Enter one such as windows-1251, Shift_JIS or GBK, or leave it empty.</source>
   <extracomment>core/inputs/tables/code_pages.py known_encoding</extracomment>
   <translation>L’encodage « {name} » (ENCODING) est inconnu. Saisissez par exemple windows-1251, Shift_JIS ou GBK, ou laissez vide.</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/codes.py</name>
  <message>
   <source>"{text}" is no list of codes ({parameter}). Enter numbers with spaces between them, such as -1 9999, or "none".</source>
   <extracomment>core/inputs/tables/codes.py parse_codes</extracomment>
   <translation>« {text} » n’est pas une liste de codes ({parameter}). Saisissez des nombres séparés par des espaces, par exemple -1 9999, ou "none".</translation>
  </message>
  <message>
   <source>{codes} and others</source>
   <extracomment>core/inputs/tables/codes.py listed; {codes} is shown</extracomment>
   <translation>{codes} et d’autres</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/degrees.py</name>
  <message>
   <source>Layer "{layer}": positions come from {fields:and} (WGS 84).</source>
   <extracomment>core/inputs/tables/degrees.py typed_positions; {layer} is sheet.name</extracomment>
   <translation>Couche « {layer} » : les positions viennent de {fields:and} (WGS 84).</translation>
  </message>
  <message>
   <source>{cell} is not a position in degrees. Write it like -11.725 or 11°43′30″S, or leave it blank.</source>
   <extracomment>core/inputs/tables/degrees.py _unreadable; {cell} is sheet.quote([column], row)</extracomment>
   <translation>{cell} n’est pas une position en degrés. Écrivez-la comme -11.725 ou 11°43′30″S, ou laissez vide.</translation>
  </message>
  <message>
   <source>{place}: {value:g} is beyond {limit} degrees. Check that longitude and latitude are not swapped.</source>
   <extracomment>core/inputs/tables/degrees.py _refuse_beyond</extracomment>
   <translation>{place} : {value:g} dépasse {limit} degrés. Vérifiez que longitude et latitude ne sont pas inversées.</translation>
  </message>
  <message>
   <source>{place}: {value:.10g} is beyond {limit} degrees. If it lost its decimal mark, correct it. If the table is in metres, load it with "Add Delimited Text Layer" and choose its CRS.</source>
   <extracomment>core/inputs/tables/degrees.py _refuse_beyond</extracomment>
   <translation>{place} : {value:.10g} dépasse {limit} degrés. Si le séparateur décimal a disparu, corrigez la valeur. Si la table est en mètres, chargez-la avec « Ajouter une couche de texte délimité » et choisissez son SCR.</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/delimited.py</name>
  <message>
   <source>Reading layer "{layer}" ({size:,.1f} GB)</source>
   <extracomment>core/inputs/tables/delimited.py read_delimited; {layer} is name; {size} is size / 1000000000.0</extracomment>
   <translation>Lecture de la couche « {layer} » ({size:,.1f} Go)</translation>
  </message>
  <message>
   <source>Leave out the rows and columns that are not needed, such as pairs far beyond the catchment.</source>
   <extracomment>core/inputs/tables/delimited.py read_delimited</extracomment>
   <translation>Retirez les lignes et colonnes inutiles, comme les paires très au-delà du rayon de desserte.</translation>
  </message>
  <message>
   <source>Layer "{layer}": a quotation mark at or above line {line} is not closed properly. Correct it, or save the table again from a spreadsheet.</source>
   <extracomment>core/inputs/tables/delimited.py read_delimited; {layer} is name; {line} is str(reader.line_num)</extracomment>
   <translation>Couche « {layer} » : un guillemet est mal fermé à la ligne {line} ou avant. Corrigez-le, ou réenregistrez la table depuis un tableur.</translation>
  </message>
  <message>
   <source>Layer "{layer}" is a workbook, not text. Save it as .xlsx or as "CSV UTF-8".</source>
   <extracomment>core/inputs/tables/delimited.py _encoding; {layer} is name</extracomment>
   <translation>La couche « {layer} » est un classeur, et non du texte. Enregistrez-la en .xlsx ou en « CSV UTF-8 ».</translation>
  </message>
  <message>
   <source>Layer "{layer}" is not in the UTF-8 encoding, so the code page was guessed to be {encoding}: line {number} was read as "{line}". If that looks wrong, save the file as "CSV UTF-8", or name its encoding in ENCODING or in its properties.</source>
   <extracomment>core/inputs/tables/delimited.py _encoding; {layer} is name; {encoding} is 'cp1252' if mostly_utf8 else encoding; {number} is str(line_number)</extracomment>
   <translation>La couche « {layer} » n’est pas encodée en UTF-8, et l’encodage supposé est {encoding} : la ligne {number} a été lue comme « {line} ». Si cela semble faux, enregistrez le fichier en « CSV UTF-8 », ou indiquez son encodage dans ENCODING ou dans ses propriétés.</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/grid.py</name>
  <message>
   <source>Layer "{layer}" is empty. Export the table again.</source>
   <extracomment>core/inputs/tables/grid.py sheet_from_rows; {layer} is name</extracomment>
   <translation>La couche « {layer} » est vide. Exportez de nouveau la table.</translation>
  </message>
  <message>
   <source>Layer "{layer}" seems to have no header, so row {row} was read as data.</source>
   <extracomment>core/inputs/tables/grid.py sheet_from_rows; {layer} is name; {row} is start</extracomment>
   <translation>La couche « {layer} » semble sans en-tête : la ligne {row} a été lue comme des données.</translation>
  </message>
  <message>
   <source>Layer "{layer}": the header is in row {row}, and the rows above it were skipped.</source>
   <extracomment>core/inputs/tables/grid.py sheet_from_rows; {layer} is name; {row} is start</extracomment>
   <translation>Couche « {layer} » : l’en-tête est à la ligne {row}, et les lignes précédentes ont été ignorées.</translation>
  </message>
  <message>
   <source>row {number}</source>
   <extracomment>core/inputs/tables/grid.py sheet_from_rows; core/inputs/tables/sheet.py Sheet.row_name; {number} is str(start + 1)</extracomment>
   <translation>ligne {number}</translation>
  </message>
  <message numerus="yes">
   <source>Layer "{layer}": {n} row of totals or notes below the table, from row {row} ("{text}"), left out.</source>
   <comment>Layer "{layer}": {n} rows of totals or notes below the table, from row {row} ("{text}"), left out.</comment>
   <extracomment>core/inputs/tables/grid.py sheet_from_rows; {layer} is name; {n} is len(skipped); {row} is str(skipped[0][0]); {text} is skipped[0][1][0][:40]</extracomment>
   <translation>
    <numerusform>Couche « {layer} » : {n} ligne de totaux ou de notes sous la table a été écartée, à la ligne {row} (« {text} »).</numerusform>
    <numerusform>Couche « {layer} » : {n} lignes de totaux ou de notes sous la table ont été écartées, à partir de la ligne {row} (« {text} »).</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Layer "{layer}": the header comes again in {n} row, left out.</source>
   <comment>Layer "{layer}": the header comes again in {n} rows, left out.</comment>
   <extracomment>core/inputs/tables/grid.py sheet_from_rows; {layer} is name; {n} is body.headers</extracomment>
   <translation>
    <numerusform>Couche « {layer} » : l’en-tête revient dans {n} ligne, écartée.</numerusform>
    <numerusform>Couche « {layer} » : l’en-tête revient dans {n} lignes, écartées.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Layer "{layer}", row {row}: "{text}" lies beyond the {n} column of the header. Name every column, and put a value that holds the separator in quotes, as in "1,234".</source>
   <comment>Layer "{layer}", row {row}: "{text}" lies beyond the {n} columns of the header. Name every column, and put a value that holds the separator in quotes, as in "1,234".</comment>
   <extracomment>core/inputs/tables/grid.py _Body._fitted; {layer} is self._name; {row} is str(number); {text} is _filled(row[width:])[0][:40]; {n} is width</extracomment>
   <translation>
    <numerusform>Couche « {layer} », ligne {row} : « {text} » déborde de l’en-tête, qui a {n} colonne. Nommez chaque colonne, et mettez entre guillemets toute valeur contenant le séparateur, comme "1,234".</numerusform>
    <numerusform>Couche « {layer} », ligne {row} : « {text} » déborde de l’en-tête, qui a {n} colonnes. Nommez chaque colonne, et mettez entre guillemets toute valeur contenant le séparateur, comme "1,234".</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/ids.py</name>
  <message>
   <source>(no zone)</source>
   <extracomment>core/inputs/tables/ids.py zone_in_words; ui/scenarios/from_result.py _impacts</extracomment>
   <translation>(sans zone)</translation>
  </message>
  <message>
   <source>The id "{id}" could mean any of {ids} in layer "{layer}". Write the ids the same way in both tables, as text.</source>
   <extracomment>core/inputs/tables/ids.py IdMatcher._row; {id} is text; {ids} is quoted(alike); {layer} is self._layer</extracomment>
   <translation>L’identifiant « {id} » peut désigner {ids} dans la couche « {layer} ». Écrivez les identifiants de la même façon dans les deux tables, en texte.</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/label_rows.py</name>
  <message>
   <source>Layer "{layer}": {row} ("{text}") is a second header, not data, and was left out.</source>
   <extracomment>core/inputs/tables/label_rows.py report_label_rows; {row} is where; {text} is shown</extracomment>
   <translation>Couche « {layer} », {row} (« {text} ») : ce second en-tête a été écarté des données.</translation>
  </message>
  <message>
   <source>If it is data, correct the words where numbers belong.</source>
   <extracomment>core/inputs/tables/label_rows.py report_label_rows</extracomment>
   <translation>S’il s’agit de données, corrigez les mots mis à la place de nombres.</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/sheet.py</name>
  <message>
   <source>Layer "{layer}" has no field "{field}". Set {parameter} to one of its fields: {fields}.</source>
   <extracomment>core/inputs/tables/sheet.py no_field_error; {field} is name; {fields} is quoted(fields, 12)</extracomment>
   <translation>La couche « {layer} » n’a pas de champ « {field} ». Choisissez pour {parameter} l’un de ses champs : {fields}.</translation>
  </message>
  <message>
   <source>Layer "{layer}" has {count} fields called "{field}". Rename all but one.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.find; {layer} is self.name; {count} is len(found); {field} is name</extracomment>
   <translation>La couche « {layer} » a {count} champs nommés « {field} ». Renommez-les tous sauf un.</translation>
  </message>
  <message>
   <source>Layer "{layer}" has shortened field names, and "{field}" may be any of {fields}. Set {parameter} to the right one.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.column; {layer} is self.name; {field} is name; {fields} is quoted(short)</extracomment>
   <translation>La couche « {layer} » a des noms de champs tronqués, et « {field} » peut désigner {fields}. Choisissez le bon pour {parameter}.</translation>
  </message>
  <message>
   <source>Use "{field}"</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.column; core/travel/table/layouts.py _report_rivals; core/travel/table/layouts.py _cost_column; {field} is each</extracomment>
   <translation>Utiliser « {field} »</translation>
  </message>
  <message>
   <source>Set {parameter} to one of the fields of layer "{layer}": {fields}.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.chosen_or_usual; {layer} is self.name; {fields} is quoted(self.header, 12)</extracomment>
   <translation>Choisissez pour {parameter} l’un des champs de la couche « {layer} » : {fields}.</translation>
  </message>
  <message>
   <source>feature {number}</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.row_name</extracomment>
   <translation>entité {number}</translation>
  </message>
  <message>
   <source>line {number}</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.row_name</extracomment>
   <translation>ligne {number}</translation>
  </message>
  <message>
   <source>Layer "{layer}", field "{field}"</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.subject; {layer} is self.name; {field} is self.header[column]</extracomment>
   <translation>Couche « {layer} », champ « {field} »</translation>
  </message>
  <message>
   <source>{field}, {row}</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.where; {field} is self.subject(column); {row} is self.row_name(row)</extracomment>
   <translation>{field}, {row}</translation>
  </message>
  <message>
   <source>Give each row its own id, or set {parameter} to another field.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.unique_ids</extracomment>
   <translation>Donnez à chaque ligne son propre identifiant, ou choisissez un autre champ pour {parameter}.</translation>
  </message>
  <message numerus="yes">
   <source>{place}: the id is blank ({n} row in all).</source>
   <comment>{place}: the id is blank ({n} rows in all).</comment>
   <extracomment>core/inputs/tables/sheet.py Sheet.unique_ids; {place} is self.where(column, ids.index('')); {n} is ids.count('')</extracomment>
   <translation>
    <numerusform>{place} : l’identifiant est vide ({n} ligne en tout).</numerusform>
    <numerusform>{place} : l’identifiant est vide ({n} lignes en tout).</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{place}: the id "{id}" is a duplicate of the one in {row} ({n} repeat in all).</source>
   <comment>{place}: the id "{id}" is a duplicate of the one in {row} ({n} repeats in all).</comment>
   <extracomment>core/inputs/tables/sheet.py Sheet.unique_ids; {place} is self.where(column, row); {id} is text; {row} is self.row_name(first_rows[text]); {n} is len(ids) - len(set(ids))</extracomment>
   <translation>
    <numerusform>{place} : l’identifiant « {id} » figure déjà ailleurs ({row} ; {n} doublon en tout).</numerusform>
    <numerusform>{place} : l’identifiant « {id} » figure déjà ailleurs ({row} ; {n} doublons en tout).</numerusform>
   </translation>
  </message>
  <message>
   <source>{place}: the value is infinite. Correct it, or leave it blank.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.numbers; {place} is self.where(column, infinite[0])</extracomment>
   <translation>{place} : la valeur est infinie. Corrigez-la, ou laissez vide.</translation>
  </message>
  <message>
   <source>{cell}, unlike "{other}" in {row}, uses another decimal mark. Write the whole field with a decimal point or with a decimal comma.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.number_columns; {other} is str(cells.at(other)); {row} is self.row_name(other % len(self))</extracomment>
   <translation>{cell} n’a pas le même séparateur décimal que « {other} » ({row}). Écrivez tout le champ avec un point décimal, ou avec une virgule.</translation>
  </message>
  <message>
   <source>{cell} is ambiguous: the "{mark}" may mark thousands or decimals. Remove the thousands marks from the field, or add a 0 after the decimals of this value.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.number_columns; {mark} is error.mark</extracomment>
   <translation>{cell} est ambigu : « {mark} » peut séparer les milliers ou les décimales. Retirez du champ les séparateurs de milliers, ou ajoutez un 0 après les décimales de cette valeur.</translation>
  </message>
  <message>
   <source>{cell} is not a number. Correct it, or leave it blank.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.number_columns</extracomment>
   <translation>{cell} n’est pas un nombre. Corrigez-le, ou laissez vide.</translation>
  </message>
  <message>
   <source>{cell} was read as {value:.12g}, and the other values likewise. If that is wrong, store them as numbers, not as text.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.number_columns; {cell} is quote(row); {value} is numbers.values[row]</extracomment>
   <translation>{cell} a été lu comme {value:.12g}, et les autres valeurs de même. Si c’est faux, enregistrez-les comme nombres, et non comme texte.</translation>
  </message>
  <message>
   <source>{cell} was read as {value:.12g}. Such marks beside a number were ignored.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.number_columns; {cell} is quote(row); {value} is numbers.values[row]</extracomment>
   <translation>{cell} a été lu comme {value:.12g}. De tels signes à côté d’un nombre ont été ignorés.</translation>
  </message>
  <message numerus="yes">
   <source>{cell} is negative ({n} value in all).</source>
   <comment>{cell} is negative ({n} values in all).</comment>
   <extracomment>core/inputs/tables/sheet.py Sheet.refuse_negatives; {cell} is self.quote(columns, int(negative[0])); {n} is len(negative)</extracomment>
   <translation>
    <numerusform>{cell} est négatif ({n} valeur en tout).</numerusform>
    <numerusform>{cell} est négatif ({n} valeurs en tout).</numerusform>
   </translation>
  </message>
  <message>
   <source>Correct it, or leave it blank if it stands for no value.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.refuse_negatives</extracomment>
   <translation>Corrigez-le, ou laissez vide s’il désigne une valeur manquante.</translation>
  </message>
  <message>
   <source>Correct it, or leave it blank or enter it in {parameter} if it stands for no value.</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.refuse_negatives</extracomment>
   <translation>Corrigez-le ou, s’il désigne une valeur manquante, laissez vide ou saisissez-le dans {parameter}.</translation>
  </message>
  <message>
   <source>{place}: "{text}"</source>
   <extracomment>core/inputs/tables/sheet.py Sheet.quote; {place} is self.where(column, row); {text} is id_text(self.cells(column).at(row))[:60]</extracomment>
   <translation>{place} : « {text} »</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/workbook.py</name>
  <message>
   <source>Reading layer "{layer}"</source>
   <extracomment>core/inputs/tables/workbook.py read_workbook; gis/reading/sheets.py read_sheet; {layer} is name</extracomment>
   <translation>Lecture de la couche « {layer} »</translation>
  </message>
  <message>
   <source>Save the worksheet that is needed as CSV.</source>
   <extracomment>core/inputs/tables/workbook.py read_workbook</extracomment>
   <translation>Enregistrez la feuille voulue en CSV.</translation>
  </message>
  <message>
   <source>Layer "{layer}": the worksheet "{tab}" was read.</source>
   <extracomment>core/inputs/tables/workbook.py read_workbook; {layer} is name</extracomment>
   <translation>Couche « {layer} » : la feuille « {tab} » a été lue.</translation>
  </message>
  <message numerus="yes">
   <source>Layer "{layer}" has {n} row that is hidden or filtered out in the spreadsheet, and it was read too. If it should not count, copy the visible rows to a new file.</source>
   <comment>Layer "{layer}" has {n} rows that are hidden or filtered out in the spreadsheet, and they were read too. If they should not count, copy the visible rows to a new file.</comment>
   <extracomment>core/inputs/tables/workbook.py read_workbook; {layer} is name; {n} is hidden</extracomment>
   <translation>
    <numerusform>La couche « {layer} » a {n} ligne masquée ou filtrée dans le tableur, qui a été lue aussi. Si elle ne doit pas compter, copiez les lignes visibles dans un nouveau fichier.</numerusform>
    <numerusform>La couche « {layer} » a {n} lignes masquées ou filtrées dans le tableur, qui ont été lues aussi. Si elles ne doivent pas compter, copiez les lignes visibles dans un nouveau fichier.</numerusform>
   </translation>
  </message>
  <message>
   <source>Layer "{layer}" is empty, damaged, protected by a password or not an .xlsx workbook. Open it in a spreadsheet and save it again.</source>
   <extracomment>core/inputs/tables/workbook.py read_workbook; {layer} is name</extracomment>
   <translation>La couche « {layer} » est vide, endommagée, protégée par un mot de passe, ou n’est pas un classeur .xlsx. Ouvrez-la dans un tableur et réenregistrez-la.</translation>
  </message>
 </context>
 <context>
  <name>core/inputs/tables/worksheet.py</name>
  <message>
   <source>formula without a saved result</source>
   <extracomment>core/inputs/tables/worksheet.py _RowReader._value</extracomment>
   <translation>formule sans résultat enregistré</translation>
  </message>
 </context>
 <context>
  <name>core/model/request.py</name>
  <message numerus="yes">
   <source>the plan must include {n} required site</source>
   <comment>the plan must include {n} required sites</comment>
   <extracomment>core/model/request.py in_words; {n} is required</extracomment>
   <translation>
    <numerusform>le plan doit inclure {n} site imposé</numerusform>
    <numerusform>le plan doit inclure {n} sites imposés</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/model/site_count.py</name>
  <message>
   <source>require fewer sites (REQUIRED)</source>
   <extracomment>core/model/site_count.py SiteCount.__init__</extracomment>
   <translation>imposez moins de sites (REQUIRED)</translation>
  </message>
  <message>
   <source>rule out fewer sites</source>
   <extracomment>core/model/site_count.py SiteCount.__init__</extracomment>
   <translation>excluez moins de sites</translation>
  </message>
  <message>
   <source>ask for {n} or fewer (FACILITIES)</source>
   <extracomment>core/model/site_count.py SiteCount.fewer; {n} is most</extracomment>
   <translation>demandez-en {n} au plus (FACILITIES)</translation>
  </message>
  <message>
   <source>The number of sites (FACILITIES) is {n}</source>
   <extracomment>core/model/site_count.py check_count; {n} is facilities</extracomment>
   <translation>Le nombre de sites (FACILITIES) est de {n}</translation>
  </message>
  <message>
   <source>{asked}. Enter 1 or more.</source>
   <extracomment>core/model/site_count.py check_count</extracomment>
   <translation>{asked}. Saisissez 1 ou plus.</translation>
  </message>
  <message>
   <source>Every site is ruled out, so there is none to choose. Rule out fewer sites.</source>
   <extracomment>core/model/site_count.py check_count</extracomment>
   <translation>Tous les sites sont exclus : il n’y a rien à choisir. Excluez moins de sites.</translation>
  </message>
  <message numerus="yes">
   <source>{asked}, but there is only {n} site to choose from.</source>
   <comment>{asked}, but there are only {n} sites to choose from.</comment>
   <extracomment>core/model/site_count.py check_count; {n} is available</extracomment>
   <translation>
    <numerusform>{asked}, mais il n’y a que {n} site au choix.</numerusform>
    <numerusform>{asked}, mais il n’y a que {n} sites au choix.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} more is ruled out.</source>
   <comment>{n} more are ruled out.</comment>
   <extracomment>core/model/site_count.py check_count; {n} is ruled_out</extracomment>
   <translation>
    <numerusform>{n} autre est exclu.</numerusform>
    <numerusform>{n} autres sont exclus.</numerusform>
   </translation>
  </message>
  <message>
   <source>Ask for at most {n}, or add candidate sites.</source>
   <extracomment>core/model/site_count.py check_count; {n} is available</extracomment>
   <translation>Demandez-en {n} au plus, ou ajoutez des sites candidats.</translation>
  </message>
  <message>
   <source>{asked}, but {fewest:count} sites are required (REQUIRED), and they count towards it. Ask for at least {fewest:count}, or require fewer sites.</source>
   <extracomment>core/model/site_count.py check_count</extracomment>
   <translation>{asked}, mais {fewest:count} sites sont imposés (REQUIRED), et ils comptent dans ce nombre. Demandez-en au moins {fewest:count}, ou imposez moins de sites.</translation>
  </message>
 </context>
 <context>
  <name>core/objectives/trips/allocation_table.py</name>
  <message>
   <source>The swap gains of {sites:count} sites</source>
   <extracomment>core/objectives/trips/allocation_table.py MedianObjective.__init__</extracomment>
   <translation>Les gains d’échange entre {sites:count} sites</translation>
  </message>
  <message>
   <source>Use fewer candidate sites.</source>
   <extracomment>core/objectives/trips/allocation_table.py MedianObjective.__init__</extracomment>
   <translation>Utilisez moins de sites candidats.</translation>
  </message>
 </context>
 <context>
  <name>core/objectives/trips/capped.py</name>
  <message>
   <source>No client has a trip below {cap:or} (TRIP_CAP) to a site that may open, so every plan would score the same. Raise it.</source>
   <extracomment>core/objectives/trips/capped.py CappedTrips.choosing; {cap} is np.unique(self.cap)</extracomment>
   <translation>Aucun usager n’a de trajet inférieur à {cap:or} (TRIP_CAP) vers un site pouvant ouvrir : tous les plans auraient le même score. Augmentez cette valeur.</translation>
  </message>
 </context>
 <context>
  <name>core/objectives/trips/transport.py</name>
  <message>
   <source>The clients could not be shared among the sites. Capacities (CAPACITY) need SciPy 1.10 or newer, and enough memory. Clear the capacity, or use fewer and larger areas.</source>
   <extracomment>core/objectives/trips/transport.py</extracomment>
   <translation>Les usagers n’ont pas pu être répartis entre les sites. Les capacités (CAPACITY) demandent SciPy 1.10 ou plus récent, et assez de mémoire. Effacez la capacité, ou prenez des secteurs moins nombreux et plus grands.</translation>
  </message>
 </context>
 <context>
  <name>core/plans/assessment.py</name>
  <message>
   <source>0 to 0.5</source>
   <extracomment>core/plans/assessment.py</extracomment>
   <translation>0 à 0,5</translation>
  </message>
  <message>
   <source>0.5 to 1</source>
   <extracomment>core/plans/assessment.py</extracomment>
   <translation>0,5 à 1</translation>
  </message>
  <message>
   <source>1 or more</source>
   <extracomment>core/plans/assessment.py</extracomment>
   <translation>1 ou plus</translation>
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
   <translation>Si les autres règles le permettent, vous pouvez {ways:,or}.</translation>
  </message>
  <message>
   <source>To mend that, {ways:,or}.</source>
   <extracomment>core/plans/concerns.py with_advice</extracomment>
   <translation>Pour y remédier, vous pouvez {ways:,or}.</translation>
  </message>
  <message>
   <source>For a plan like that, {ways:,or}.</source>
   <extracomment>core/plans/concerns.py with_advice</extracomment>
   <translation>Pour un tel plan, vous pouvez {ways:,or}.</translation>
  </message>
  <message>
   <source>A wider limit (REMOTE) exempts fewer, but may allow fewer sites too.</source>
   <extracomment>core/plans/concerns.py with_advice</extracomment>
   <translation>Un seuil plus large (REMOTE) exempte moins de sites, mais peut aussi en permettre moins.</translation>
  </message>
  <message>
   <source>Aim for short trips</source>
   <extracomment>core/plans/concerns.py</extracomment>
   <translation>Viser des trajets courts</translation>
  </message>
  <message numerus="yes">
   <source>Close at most {n} site</source>
   <comment>Close at most {n} sites</comment>
   <extracomment>core/plans/concerns.py _most_close; {n} is most</extracomment>
   <translation>
    <numerusform>Fermer au plus {n} site</numerusform>
    <numerusform>Fermer au plus {n} sites</numerusform>
   </translation>
  </message>
  <message>
   <source>{limit}, and exempt those below the minimum today</source>
   <extracomment>core/plans/concerns.py _most_close; {limit} is label</extracomment>
   <translation>{limit}, et exempter ceux qui sont aujourd’hui sous le minimum</translation>
  </message>
  <message>
   <source>The plan closes {closed:count} of today's {today:count} sites.</source>
   <extracomment>core/plans/concerns.py _most_close; {closed} is len(closed); {today} is now.sum()</extracomment>
   <translation>Le plan ferme {closed:count} des {today:count} sites actuels.</translation>
  </message>
  <message>
   <source>The plan closes all {closed:count} of today's sites.</source>
   <extracomment>core/plans/concerns.py _most_close; {closed} is len(closed)</extracomment>
   <translation>Le plan ferme la totalité des {closed:count} sites actuels.</translation>
  </message>
  <message>
   <source>Open today, and closed by a plan that closes most sites</source>
   <extracomment>core/plans/concerns.py _most_close</extracomment>
   <translation>Ouvert aujourd’hui, et fermé par un plan qui ferme la plupart des sites</translation>
  </message>
  <message>
   <source>Keep new sites {spacing} {unit} apart</source>
   <extracomment>core/plans/concerns.py _together; {spacing} is each</extracomment>
   <translation>Espacer les nouveaux sites de {spacing} {unit}</translation>
  </message>
  <message>
   <source>{together:count} of the {sites} stand together, each within {apart} of another: {names}.</source>
   <extracomment>core/plans/concerns.py _together; {together} is len(rows); {sites} is sites(is_open.sum()); {apart} is trip(max(math.ceil(apart * 10), 1) / 10, unit); {names} is _names(effects, rows)</extracomment>
   <translation>Sur {sites}, {together:count} sont regroupés, chacun à {apart} au plus d’un autre : {names}.</translation>
  </message>
  <message>
   <source>Stands next to another open site</source>
   <extracomment>core/plans/concerns.py _together</extracomment>
   <translation>Voisin d’un autre site ouvert</translation>
  </message>
  <message>
   <source>Lengthen no trip by more than {limit} {unit}</source>
   <extracomment>core/plans/concerns.py _longer_trips</extracomment>
   <translation>N’allonger aucun trajet de plus de {limit} {unit}</translation>
  </message>
  <message>
   <source>{longer:count} of {clients} travel {extra} farther on average</source>
   <extracomment>core/plans/concerns.py _longer_trips; {longer} is longer.people; {clients} is clients(everyone.people); {extra} is trip(longer.mean, unit)</extracomment>
   <translation>sur {clients}, {longer:count} font en moyenne {extra} de plus</translation>
  </message>
  <message>
   <source>Most clients have a longer trip: {who}.</source>
   <extracomment>core/plans/concerns.py _longer_trips</extracomment>
   <translation>La plupart des usagers ont un trajet plus long : {who}.</translation>
  </message>
  <message>
   <source>Trips get longer on the whole: {who}, and the mean trip rises from {before:amount} to {after}.</source>
   <extracomment>core/plans/concerns.py _longer_trips; {after} is trip(after, unit)</extracomment>
   <translation>Les trajets s’allongent dans l’ensemble : {who}, et le trajet moyen passe de {before:amount} à {after}.</translation>
  </message>
  <message>
   <source>Has a site in reach today, and none in the plan</source>
   <extracomment>core/plans/concerns.py _lose_reach</extracomment>
   <translation>A un site à portée aujourd’hui, et aucun dans le plan</translation>
  </message>
  <message>
   <source>In reach of a site today but not in the plan: {clients} in {areas}.</source>
   <extracomment>core/plans/concerns.py _lose_reach; {clients} is clients(study.counted[rows].sum()); {areas} is areas(len(culprits))</extracomment>
   <translation>À portée d’un site aujourd’hui, mais plus dans le plan : {clients} dans {areas}.</translation>
  </message>
  <message>
   <source>Allow at most {limit} clients for a site</source>
   <extracomment>core/plans/concerns.py _overloaded</extracomment>
   <translation>Limiter chaque site à {limit} usagers</translation>
  </message>
  <message>
   <source>Allow at most {limit} clients for each unit of a site's size</source>
   <extracomment>core/plans/concerns.py _overloaded</extracomment>
   <translation>Limiter chaque site à {limit} usagers par unité de taille</translation>
  </message>
  <message>
   <source>"{site}" would take {clients}, {times:.1f} times its share.</source>
   <extracomment>core/plans/concerns.py _overloaded; {site} is study.site_names[busiest]; {clients} is clients(plan.workload[busiest]); {times} is loads[busiest] / even</extracomment>
   <translation>« {site} » recevrait {clients}, soit {times:.1f} fois sa part.</translation>
  </message>
  <message>
   <source>Takes several times its share</source>
   <extracomment>core/plans/concerns.py _overloaded</extracomment>
   <translation>Reçoit plusieurs fois sa part</translation>
  </message>
  <message>
   <source>Set a minimum of {minimum}, which most sites can meet</source>
   <extracomment>core/plans/concerns.py _mostly_remote; {minimum} is lower</extracomment>
   <translation>Fixer un minimum de {minimum}, que la plupart des sites peuvent atteindre</translation>
  </message>
  <message>
   <source>{exempt:count} of the {sites} miss the minimum workload and are exempt as remote, with no other site within {remote} {unit}. The minimum then says little.</source>
   <extracomment>core/plans/concerns.py _mostly_remote; {exempt} is len(exempt); {sites} is sites(plan.is_open.sum())</extracomment>
   <translation>Sur {sites}, {exempt:count} n’atteignent pas la charge minimale et sont exemptés comme isolés, sans autre site à {remote} {unit} ou moins. Le minimum n’a alors guère de sens.</translation>
  </message>
  <message>
   <source>Below the minimum workload, and exempt as remote</source>
   <extracomment>core/plans/concerns.py _mostly_remote</extracomment>
   <translation>Sous la charge minimale, et exempté car isolé</translation>
  </message>
  <message>
   <source>A second opinion: under the same rules, a quick search for short trips found a plan with a mean trip of {trip} against this plan's {own_trip:amount}, and {coverage:share} of clients in reach against {own_coverage:share}.</source>
   <extracomment>core/plans/concerns.py _second_opinion; {trip} is trip(second.trips.mean, unit); {own_trip} is plan.trips.mean; {coverage} is second.coverage; {own_coverage} is plan.coverage</extracomment>
   <translation>Second avis : avec les mêmes règles, une recherche rapide de trajets courts a trouvé un plan au trajet moyen de {trip}, contre {own_trip:amount} pour celui-ci, et {coverage:share} des usagers à portée, contre {own_coverage:share}.</translation>
  </message>
 </context>
 <context>
  <name>core/plans/load_concerns.py</name>
  <message>
   <source>In reach</source>
   <extracomment>core/plans/load_concerns.py; core/presenting/map_classes.py _label; core/presenting/report/grids.py impacts</extracomment>
   <translation>À portée</translation>
  </message>
  <message>
   <source>Nearest</source>
   <extracomment>core/plans/load_concerns.py</extracomment>
   <translation>Au plus proche</translation>
  </message>
  <message>
   <source>Shared</source>
   <extracomment>core/plans/load_concerns.py</extracomment>
   <translation>Répartis</translation>
  </message>
  <message>
   <source>The workloads leave out {clients} ({part:share}) who have no site in reach, so the sites may be busier than shown.</source>
   <extracomment>core/plans/load_concerns.py many_uncounted</extracomment>
   <translation>Les charges omettent {clients} ({part:share}) sans site à portée : les sites peuvent être plus chargés qu’indiqué.</translation>
  </message>
  <message>
   <source>Count everybody, at the nearest site</source>
   <extracomment>core/plans/load_concerns.py many_uncounted</extracomment>
   <translation>Compter tout le monde, au site le plus proche</translation>
  </message>
  <message>
   <source>The workloads leave out {clients} ({part:share}) who have no known route to an open site, so the sites may be busier than shown.</source>
   <extracomment>core/plans/load_concerns.py many_uncounted</extracomment>
   <translation>Les charges omettent {clients} ({part:share}) sans itinéraire connu vers un site ouvert : les sites peuvent être plus chargés qu’indiqué.</translation>
  </message>
  <message numerus="yes">
   <source>The plan closes {names} in order to meet the maximum workload. Without the maximum it would stay open, with {clients}. A busy site usually needs another machine, not closure.</source>
   <comment>The plan closes {names} in order to meet the maximum workload. Without the maximum they would stay open, with up to {clients}. A busy site usually needs another machine, not closure.</comment>
   <extracomment>core/plans/load_concerns.py closed_for_maximum; {n} is len(rows); {names} is quoted([study.site_names[row] for row in rows], 3); {clients} is clients(free.workload[rows].max())</extracomment>
   <translation>
    <numerusform>Le plan ferme {names} pour respecter la charge maximale. Sans ce maximum, il resterait ouvert, avec {clients}. Un site très chargé appelle en général un appareil de plus, et non une fermeture.</numerusform>
    <numerusform>Le plan ferme {names} pour respecter la charge maximale. Sans ce maximum, ils resteraient ouverts, avec jusqu’à {clients}. Un site très chargé appelle en général un appareil de plus, et non une fermeture.</numerusform>
   </translation>
  </message>
  <message>
   <source>Count machines for {clients} instead</source>
   <extracomment>core/plans/load_concerns.py closed_for_maximum; {clients} is clients(capacity)</extracomment>
   <translation>Compter plutôt des appareils pour {clients}</translation>
  </message>
  <message>
   <source>Closed, as it would be above the maximum workload</source>
   <extracomment>core/plans/load_concerns.py closed_for_maximum</extracomment>
   <translation>Fermé, car il dépasserait la charge maximale</translation>
  </message>
  <message>
   <source>As they are set, the workloads typically miss a site's real count by {miss:.0%}.</source>
   <extracomment>core/plans/load_concerns.py unlike_the_counts; {miss} is observed.as_set.miss</extracomment>
   <translation>Avec ces réglages, les charges s’écartent en général de {miss:.0%} de l’effectif réel d’un site.</translation>
  </message>
  <message>
   <source>They add up to {predicted:count}, against {observed:count}.</source>
   <extracomment>core/plans/load_concerns.py unlike_the_counts; {predicted} is observed.as_set.predicted[observed.sites].sum(); {observed} is observed.counts[observed.sites].sum()</extracomment>
   <translation>Elles totalisent {predicted:count}, contre {observed:count}.</translation>
  </message>
  <message>
   <source>Multiply the clients by {uptake:digits3}</source>
   <extracomment>core/plans/load_concerns.py _adopt; {uptake} is fit.uptake</extracomment>
   <translation>Multiplier les usagers par {uptake:digits3}</translation>
  </message>
  <message>
   <source>Adopt "{way}", with uptake {uptake:digits3}</source>
   <extracomment>core/plans/load_concerns.py _adopt</extracomment>
   <translation>Adopter « {way} », avec un taux de recours de {uptake:digits3}</translation>
  </message>
  <message>
   <source>Adopt "{way}", with uptake {uptake:digits3} and decay {decay}</source>
   <extracomment>core/plans/load_concerns.py _adopt; {decay} is fit.decay</extracomment>
   <translation>Adopter « {way} », avec un taux de recours de {uptake:digits3} et un effet de distance de {decay}</translation>
  </message>
 </context>
 <context>
  <name>core/plans/modes.py</name>
  <message>
   <source>car</source>
   <extracomment>core/plans/modes.py</extracomment>
   <translation>en voiture</translation>
  </message>
  <message>
   <source>public transport</source>
   <extracomment>core/plans/modes.py</extracomment>
   <translation>en transports en commun</translation>
  </message>
  <message>
   <source>The catchment of the second way (SECOND_CATCHMENT)</source>
   <extracomment>core/plans/modes.py second_catchment</extracomment>
   <translation>Le rayon de desserte du second mode (SECOND_CATCHMENT)</translation>
  </message>
  <message>
   <source>{limit} {unit} by {first} or {other} by {second}</source>
   <extracomment>core/plans/modes.py SecondMode.limits_in_words</extracomment>
   <translation>{limit} {unit} {first} ou {other} {second}</translation>
  </message>
 </context>
 <context>
  <name>core/plans/observed.py</name>
  <message>
   <source>No open site has a real count (OBSERVED) above zero. Fill in the counts, or choose no field.</source>
   <extracomment>core/plans/observed.py fit_counts</extracomment>
   <translation>Aucun site ouvert n’a d’effectif réel (OBSERVED) supérieur à zéro. Renseignez les effectifs, ou ne choisissez aucun champ.</translation>
  </message>
 </context>
 <context>
  <name>core/plans/plan_warnings.py</name>
  <message>
   <source>No client of "{areas}" is within reach of any site of "{sites}": the catchment (CATCHMENT) is {catchment} {unit}.</source>
   <extracomment>core/plans/plan_warnings.py require_reach; {areas} is study.areas.layer; {sites} is study.sites.layer; {catchment} is problem.parameters.catchment</extracomment>
   <translation>Aucun usager de « {areas} » n’est à portée d’un site de « {sites} » : le rayon de desserte (CATCHMENT) est de {catchment} {unit}.</translation>
  </message>
  <message>
   <source>The shortest trip is {cost} {unit}.</source>
   <extracomment>core/plans/plan_warnings.py require_reach; {cost} is costs.min()</extracomment>
   <translation>Le trajet le plus court est de {cost} {unit}.</translation>
  </message>
  <message>
   <source>Raise the catchment, and check its unit and that both layers have the right CRS.</source>
   <extracomment>core/plans/plan_warnings.py require_reach</extracomment>
   <translation>Augmentez le rayon de desserte, et vérifiez son unité et le SCR des deux couches.</translation>
  </message>
  <message>
   <source>With a weight of coverage (ALPHA) of 0 the plan ignores who is left out, which can be most people. It covers {coverage:percent} of the clients. Raise ALPHA, or compare plans with the trade-off tool.</source>
   <extracomment>core/plans/plan_warnings.py warn_if_coverage_is_ignored; {coverage} is outcome.plan.coverage</extracomment>
   <translation>Avec un poids de la couverture (ALPHA) de 0, le plan ignore qui est laissé de côté, parfois la majorité. Il couvre {coverage:percent} des usagers. Augmentez ALPHA, ou comparez des plans avec l’outil de compromis.</translation>
  </message>
  <message numerus="yes">
   <source>{n} open site</source>
   <comment>{n} open sites</comment>
   <extracomment>core/plans/plan_warnings.py _sites_below_minimum; {n} is len(rows)</extracomment>
   <translation>
    <numerusform>{n} site ouvert</numerusform>
    <numerusform>{n} sites ouverts</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} required site</source>
   <comment>{n} required sites</comment>
   <extracomment>core/plans/plan_warnings.py _sites_below_minimum; algorithms/tradeoff.py _flag_exempt_sites; {n} is len(rows)</extracomment>
   <translation>
    <numerusform>{n} site imposé</numerusform>
    <numerusform>{n} sites imposés</numerusform>
   </translation>
  </message>
  <message>
   <source>Below the minimum workload of {minimum:or}: {sites}, {names}.</source>
   <extracomment>core/plans/plan_warnings.py _sites_below_minimum</extracomment>
   <translation>Sous la charge minimale de {minimum:or} : {sites}, {names}.</translation>
  </message>
  <message>
   <source>Below the minimum workload of {minimum:or} and not remote: {sites}, {names}.</source>
   <extracomment>core/plans/plan_warnings.py _sites_below_minimum</extracomment>
   <translation>Sites non isolés sous la charge minimale de {minimum:or} : {sites}, {names}.</translation>
  </message>
  <message>
   <source>Workload of {workload:,.1f} is below {minimum}</source>
   <extracomment>core/plans/plan_warnings.py _sites_below_minimum; {workload} is plan.workload[row]; {minimum} is minimums[row]</extracomment>
   <translation>Charge de {workload:,.1f}, inférieure à {minimum}</translation>
  </message>
  <message>
   <source>Required sites stay open.</source>
   <extracomment>core/plans/plan_warnings.py _sites_below_minimum</extracomment>
   <translation>Les sites imposés restent ouverts.</translation>
  </message>
  <message numerus="yes">
   <source>No client is within the catchment of {n} open site: {names}. Check their positions, or open fewer sites.</source>
   <comment>No client is within the catchment of {n} open sites: {names}. Check their positions, or open fewer sites.</comment>
   <extracomment>core/plans/plan_warnings.py _sites_without_clients; {n} is len(rows); {names} is _names(study, rows)</extracomment>
   <translation>
    <numerusform>Aucun usager n’est dans le rayon de desserte de {n} site ouvert : {names}. Vérifiez sa position, ou ouvrez moins de sites.</numerusform>
    <numerusform>Aucun usager n’est dans le rayon de desserte de {n} sites ouverts : {names}. Vérifiez leurs positions, ou ouvrez moins de sites.</numerusform>
   </translation>
  </message>
  <message>
   <source>Open, with no client within the catchment</source>
   <extracomment>core/plans/plan_warnings.py _sites_without_clients</extracomment>
   <translation>Ouvert, sans usager dans le rayon de desserte</translation>
  </message>
  <message>
   <source>No site, open or not, is within the catchment</source>
   <extracomment>core/plans/plan_warnings.py _clients_beyond_every_site</extracomment>
   <translation>Aucun site, ouvert ou non, dans le rayon de desserte</translation>
  </message>
  <message>
   <source>Beyond the catchment of every site, open or not: {clients} ({part:percent}) in {areas}. Only more candidate sites or a larger catchment can cover them.</source>
   <extracomment>core/plans/plan_warnings.py _clients_beyond_every_site; {clients} is clients(people); {part} is people / study.counted.sum(); {areas} is areas(len(culprits))</extracomment>
   <translation>Hors du rayon de desserte de tout site, ouvert ou non : {clients} ({part:percent}) dans {areas}. Seuls d’autres sites candidats ou un rayon plus grand peuvent les couvrir.</translation>
  </message>
 </context>
 <context>
  <name>core/plans/problem.py</name>
  <message>
   <source>The minimum workload (MIN_WORKLOAD)</source>
   <extracomment>core/plans/problem.py Parameters.__post_init__</extracomment>
   <translation>La charge minimale (MIN_WORKLOAD)</translation>
  </message>
  <message>
   <source>The remote limit (REMOTE)</source>
   <extracomment>core/plans/problem.py Parameters.__post_init__</extracomment>
   <translation>Le seuil d’isolement (REMOTE)</translation>
  </message>
  <message>
   <source>The weight of coverage (ALPHA)</source>
   <extracomment>core/plans/problem.py Parameters.__post_init__</extracomment>
   <translation>Le poids de la couverture (ALPHA)</translation>
  </message>
  <message>
   <source>The distance decay (DECAY)</source>
   <extracomment>core/plans/problem.py Parameters.__post_init__</extracomment>
   <translation>L’effet de distance (DECAY)</translation>
  </message>
  <message>
   <source>The population unit (PER_PEOPLE)</source>
   <extracomment>core/plans/problem.py Parameters.__post_init__</extracomment>
   <translation>L’unité de population (PER_PEOPLE)</translation>
  </message>
  <message>
   <source>The distance decay (DECAY) of {decay:g} is too steep to compute with. Usual values lie between 0.5 and 3.</source>
   <extracomment>core/plans/problem.py Parameters.__post_init__; {decay} is self.decay</extracomment>
   <translation>Un effet de distance (DECAY) de {decay:g} est trop fort pour le calcul. Les valeurs usuelles vont de 0,5 à 3.</translation>
  </message>
  <message>
   <source>The costs have {areas} areas, so give {areas} numbers of clients.</source>
   <extracomment>core/plans/problem.py Problem.__post_init__</extracomment>
   <translation>Les trajets portent sur {areas} secteurs : fournissez {areas} nombres d’usagers.</translation>
  </message>
  <message>
   <source>The costs have {sites} sites, so give one size and one flag for each.</source>
   <extracomment>core/plans/problem.py Problem.__post_init__</extracomment>
   <translation>Les trajets portent sur {sites} sites : fournissez une taille et un indicateur pour chacun.</translation>
  </message>
  <message>
   <source>The site-to-site trips must be a {sites} × {sites} table.</source>
   <extracomment>core/plans/problem.py Problem.__post_init__</extracomment>
   <translation>Les trajets entre sites doivent former une table de {sites} × {sites}.</translation>
  </message>
  <message>
   <source>Every number of clients must be finite and zero or more.</source>
   <extracomment>core/plans/problem.py Problem.__post_init__</extracomment>
   <translation>Chaque nombre d’usagers doit être fini, et positif ou nul.</translation>
  </message>
  <message>
   <source>The areas hold no clients. Check the population field (POPULATION).</source>
   <extracomment>core/plans/problem.py Problem.__post_init__</extracomment>
   <translation>Les secteurs n’ont aucun usager. Vérifiez le champ de population (POPULATION).</translation>
  </message>
  <message>
   <source>Every priority (PRIORITY) must be finite and zero or more.</source>
   <extracomment>core/plans/problem.py Problem.__post_init__</extracomment>
   <translation>Chaque priorité (PRIORITY) doit être finie, et positive ou nulle.</translation>
  </message>
  <message>
   <source>Every area with clients has a priority (PRIORITY) of 0. Give some more than 0.</source>
   <extracomment>core/plans/problem.py Problem.__post_init__</extracomment>
   <translation>Tous les secteurs avec des usagers ont une priorité (PRIORITY) de 0. Donnez plus de 0 à certains.</translation>
  </message>
  <message>
   <source>Every site size must be finite and above zero.</source>
   <extracomment>core/plans/problem.py Problem.__post_init__</extracomment>
   <translation>Chaque taille de site doit être finie et supérieure à zéro.</translation>
  </message>
  <message>
   <source>A site cannot be both required and ruled out.</source>
   <extracomment>core/plans/problem.py Problem.__post_init__</extracomment>
   <translation>Un site ne peut pas être à la fois imposé et exclu.</translation>
  </message>
  <message>
   <source>No client is within the catchment (CATCHMENT) of {catchment:g} of any site that may open. Raise the catchment, check that it is in the unit of the trips, and check that the areas and the sites are in the same region.</source>
   <extracomment>core/plans/problem.py check_reach; {catchment} is problem.parameters.catchment</extracomment>
   <translation>Aucun usager n’est dans le rayon de desserte (CATCHMENT) de {catchment:g} d’un site pouvant ouvrir. Augmentez le rayon, vérifiez qu’il est dans l’unité des trajets, et que secteurs et sites sont dans la même région.</translation>
  </message>
 </context>
 <context>
  <name>core/plans/solution.py</name>
  <message>
   <source>The time limit (TIME_LIMIT)</source>
   <extracomment>core/plans/solution.py SolverSettings.__post_init__</extracomment>
   <translation>La limite de temps (TIME_LIMIT)</translation>
  </message>
  <message>
   <source>The random seed (SEED) is {seed:d}. Enter zero or more.</source>
   <extracomment>core/plans/solution.py SolverSettings.__post_init__; {seed} is self.seed</extracomment>
   <translation>La graine aléatoire (SEED) vaut {seed:d}. Saisissez zéro ou plus.</translation>
  </message>
  <message>
   <source>It is proven that no plan scores better on this aim under these rules.</source>
   <extracomment>core/plans/solution.py Solution.claim</extracomment>
   <translation>Il est prouvé qu’aucun plan ne fait mieux pour cet objectif avec ces règles.</translation>
  </message>
  <message>
   <source>This plan keeps the rules. It is not proven that no other scores better on this aim.</source>
   <extracomment>core/plans/solution.py Solution.claim</extracomment>
   <translation>Ce plan respecte les règles. Il n’est pas prouvé qu’aucun autre ne fait mieux pour cet objectif.</translation>
  </message>
  <message>
   <source>It is proven that this plan scores within {gap:g}% of the best on this aim under these rules.</source>
   <extracomment>core/plans/solution.py Solution.claim; {gap} is _percent_rounded_up(abs(self.objective - self.bound) / abs(self.bound))</extracomment>
   <translation>Il est prouvé que ce plan est à {gap:g} % au plus du meilleur score pour cet objectif avec ces règles.</translation>
  </message>
  <message>
   <source>The time limit cut the search short, so another run may give another plan.</source>
   <extracomment>core/plans/solution.py Solution.claim</extracomment>
   <translation>La limite de temps a écourté la recherche : un autre calcul peut donner un autre plan.</translation>
  </message>
  <message>
   <source>The search was stopped early, so another run may give another plan.</source>
   <extracomment>core/plans/solution.py Solution.claim</extracomment>
   <translation>La recherche a été arrêtée avant la fin : un autre calcul peut donner un autre plan.</translation>
  </message>
 </context>
 <context>
  <name>core/plans/study.py</name>
  <message>
   <source>{label}, today</source>
   <extracomment>core/plans/study.py Figure.of_today; algorithms/participation.py Participation.value_outputs; algorithms/plan_tool.py _trip_outputs; {label} is self.label</extracomment>
   <translation>{label}, aujourd’hui</translation>
  </message>
 </context>
 <context>
  <name>core/plans/two_step.py</name>
  <message>
   <source>The width of the Gaussian (SIGMA)</source>
   <extracomment>core/plans/two_step.py gaussian_width</extracomment>
   <translation>La largeur de la gaussienne (SIGMA)</translation>
  </message>
  <message>
   <source>The width of the Gaussian (SIGMA) is {sigma:g}, which gives no weight to most of the catchment of {catchment:g}. Enter at least {least:g}, in the catchment's unit, or lower the catchment.</source>
   <extracomment>core/plans/two_step.py gaussian_width; {least} is catchment / MOST_SIGMAS_PER_CATCHMENT</extracomment>
   <translation>La largeur de la gaussienne (SIGMA) est de {sigma:g}, ce qui ôte tout poids à l’essentiel du rayon de desserte de {catchment:g}. Saisissez au moins {least:g}, dans l’unité du rayon, ou réduisez le rayon.</translation>
  </message>
 </context>
 <context>
  <name>core/plans/vocabulary.py</name>
  <message>
   <source>clients</source>
   <extracomment>core/plans/vocabulary.py Vocabulary.who; ui/form/outline.py unit_of</extracomment>
   <translation>usagers</translation>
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
   <translation>{amount:digits9} {sign}</translation>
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
   <translation>Effet de distance {decay:.2f} (intervalle à {confidence:.0%} : {low:.2f} à {high:.2f}), rayon {reach:g} {unit}</translation>
  </message>
  <message>
   <source>Observed</source>
   <extracomment>core/presenting/charts/calibration.py _draw_costs; core/presenting/charts/calibration.py _draw_sites</extracomment>
   <translation>Observé</translation>
  </message>
  <message>
   <source>Beyond the catchment ({part:.1%} in all)</source>
   <extracomment>core/presenting/charts/calibration.py _draw_costs; {part} is 1 - trips.share_within(catchment)</extracomment>
   <translation>Au-delà du rayon de desserte ({part:.1%} en tout)</translation>
  </message>
  <message>
   <source>Predicted</source>
   <extracomment>core/presenting/charts/calibration.py _draw_costs; core/presenting/charts/calibration.py _draw_sites</extracomment>
   <translation>Prédit</translation>
  </message>
  <message>
   <source>Visits by length of trip</source>
   <extracomment>core/presenting/charts/calibration.py _draw_costs</extracomment>
   <translation>Visites selon la longueur du trajet</translation>
  </message>
  <message>
   <source>Trip ({unit})</source>
   <extracomment>core/presenting/charts/calibration.py _draw_costs; gis/outputs/results.py trips_table; gis/travel/cost_table.py cost_table; {unit} is study.costs.unit</extracomment>
   <translation>Trajet ({unit})</translation>
  </message>
  <message>
   <source>Visits</source>
   <extracomment>core/presenting/charts/calibration.py _draw_costs</extracomment>
   <translation>Visites</translation>
  </message>
  <message>
   <source>Perfect fit</source>
   <extracomment>core/presenting/charts/calibration.py _draw_sites</extracomment>
   <translation>Ajustement parfait</translation>
  </message>
  <message>
   <source>Site</source>
   <extracomment>core/presenting/charts/calibration.py _draw_sites; core/presenting/report/grids.py opening; core/presenting/report/grids.py closing</extracomment>
   <translation>Site</translation>
  </message>
  <message>
   <source>Visits by site, within the catchment</source>
   <extracomment>core/presenting/charts/calibration.py _draw_sites</extracomment>
   <translation>Visites par site, dans le rayon de desserte</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/charts/figure.py</name>
  <message>
   <source>Charts need Matplotlib, which this QGIS lacks or cannot load. Install it (python3-matplotlib on Debian and Ubuntu), or leave the chart out.</source>
   <extracomment>core/presenting/charts/figure.py new_figure</extracomment>
   <translation>Les graphiques demandent Matplotlib, que ce QGIS n’a pas ou ne peut pas charger. Installez-le (python3-matplotlib sous Debian et Ubuntu), ou renoncez au graphique.</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/charts/tradeoff.py</name>
  <message>
   <source>What moving today's sites brings</source>
   <extracomment>core/presenting/charts/tradeoff.py _by_moves</extracomment>
   <translation>Ce qu’apporte le transfert de sites actuels</translation>
  </message>
  <message>
   <source>Most sites moved (0 is today)</source>
   <extracomment>core/presenting/charts/tradeoff.py _by_moves</extracomment>
   <translation>Sites transférés, au plus (0 = aujourd’hui)</translation>
  </message>
  <message>
   <source>Fewer or more sites</source>
   <extracomment>core/presenting/charts/tradeoff.py _trips_by_count</extracomment>
   <translation>Moins ou plus de sites</translation>
  </message>
  <message>
   <source>Today: {sites}</source>
   <extracomment>core/presenting/charts/tradeoff.py _trips_by_count; core/presenting/charts/tradeoff.py _today; {sites} is sites(today.facilities)</extracomment>
   <translation>Aujourd’hui : {sites}</translation>
  </message>
  <message>
   <source>Open sites</source>
   <extracomment>core/presenting/charts/tradeoff.py _trips_by_count; core/presenting/summary.py open_sites; gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Sites ouverts</translation>
  </message>
  <message>
   <source>Mean trip, and share of clients in reach</source>
   <extracomment>core/presenting/charts/tradeoff.py _trips</extracomment>
   <translation>Trajet moyen, et part des usagers à portée</translation>
  </message>
  <message>
   <source>Leaves out clients with no known trip</source>
   <extracomment>core/presenting/charts/tradeoff.py _trips</extracomment>
   <translation>Hors usagers sans trajet connu</translation>
  </message>
  <message>
   <source>Mean trip ({unit})</source>
   <extracomment>core/presenting/charts/tradeoff.py _trips; core/presenting/impact_columns.py impact_columns; core/presenting/report/grids.py impacts; {unit} is tradeoff.unit</extracomment>
   <translation>Trajet moyen ({unit})</translation>
  </message>
  <message>
   <source>What {sites} can achieve</source>
   <extracomment>core/presenting/charts/tradeoff.py _by_weight; {sites} is sites(tradeoff.asked.facilities)</extracomment>
   <translation>Ce qu’on peut obtenir avec {sites}</translation>
  </message>
  <message>
   <source>Plans, by plan number</source>
   <extracomment>core/presenting/charts/tradeoff.py _by_weight</extracomment>
   <translation>Plans, par numéro</translation>
  </message>
  <message>
   <source>Fewer or more sites, at α = {alpha}</source>
   <extracomment>core/presenting/charts/tradeoff.py _by_count; {alpha} is tradeoff.asked.alpha</extracomment>
   <translation>Moins ou plus de sites, pour α = {alpha}</translation>
  </message>
  <message>
   <source>Plans, by number of sites</source>
   <extracomment>core/presenting/charts/tradeoff.py _by_count</extracomment>
   <translation>Plans, par nombre de sites</translation>
  </message>
  <message>
   <source>Fewest that match today: {sites}</source>
   <extracomment>core/presenting/charts/tradeoff.py _by_count; {sites} is sites(match.facilities)</extracomment>
   <translation>Minimum pour égaler l’existant : {sites}</translation>
  </message>
  <message>
   <source>Your settings</source>
   <extracomment>core/presenting/charts/tradeoff.py _finish</extracomment>
   <translation>Vos réglages</translation>
  </message>
  <message>
   <source>Coverage (% of clients in reach)</source>
   <extracomment>core/presenting/charts/tradeoff.py _finish</extracomment>
   <translation>Couverture (% des usagers à portée)</translation>
  </message>
  <message>
   <source>Mean accessibility</source>
   <extracomment>core/presenting/charts/tradeoff.py _finish; core/presenting/impact_columns.py impact_columns; core/presenting/side_by_side.py _people</extracomment>
   <translation>Accessibilité moyenne</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/impact_columns.py</name>
  <message>
   <source>Zone</source>
   <extracomment>core/presenting/impact_columns.py impact_columns; core/presenting/report/content.py body; core/presenting/report/content.py _by_mode</extracomment>
   <translation>Zone</translation>
  </message>
  <message>
   <source>Group</source>
   <extracomment>core/presenting/impact_columns.py impact_columns; core/presenting/report/content.py body; core/presenting/report/content.py _by_mode</extracomment>
   <translation>Groupe</translation>
  </message>
  <message>
   <source>Areas</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Secteurs</translation>
  </message>
  <message>
   <source>Clients</source>
   <extracomment>core/presenting/impact_columns.py impact_columns; core/presenting/report/appendix.py _shifts; core/presenting/report/content.py body</extracomment>
   <translation>Usagers</translation>
  </message>
  <message>
   <source>People</source>
   <extracomment>core/presenting/impact_columns.py impact_columns; core/presenting/report/content.py body; core/presenting/report/content.py _by_mode</extracomment>
   <translation>Personnes</translation>
  </message>
  <message>
   <source>Coverage (0 to 1)</source>
   <extracomment>core/presenting/impact_columns.py impact_columns; gis/outputs/options.py options_table; gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Couverture (0 à 1)</translation>
  </message>
  <message>
   <source>Nine in ten travel at most ({unit})</source>
   <extracomment>core/presenting/impact_columns.py impact_columns; core/presenting/summary.py compare_trips</extracomment>
   <translation>9 usagers sur 10 font au plus ({unit})</translation>
  </message>
  <message>
   <source>Longest trip ({unit})</source>
   <extracomment>core/presenting/impact_columns.py impact_columns; core/presenting/summary.py compare_trips</extracomment>
   <translation>Trajet le plus long ({unit})</translation>
  </message>
  <message>
   <source>Without a route or a known trip</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Sans itinéraire ni trajet connu</translation>
  </message>
  <message>
   <source>Mean accessibility today</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Accessibilité moyenne actuelle</translation>
  </message>
  <message>
   <source>Change in mean accessibility</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Variation de l’accessibilité moyenne</translation>
  </message>
  <message>
   <source>Coverage today (0 to 1)</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Couverture actuelle (0 à 1)</translation>
  </message>
  <message>
   <source>Mean trip today ({unit})</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Trajet moyen actuel ({unit})</translation>
  </message>
  <message>
   <source>Nine in ten travel at most, today ({unit})</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>9 usagers sur 10 font au plus, aujourd’hui ({unit})</translation>
  </message>
  <message>
   <source>Longest trip today ({unit})</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Trajet le plus long aujourd’hui ({unit})</translation>
  </message>
  <message>
   <source>Without a route or a known trip today</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Sans itinéraire ni trajet connu aujourd’hui</translation>
  </message>
  <message>
   <source>With a shorter trip</source>
   <extracomment>core/presenting/impact_columns.py impact_columns; core/presenting/report/grids.py impacts</extracomment>
   <translation>Avec un trajet plus court</translation>
  </message>
  <message>
   <source>Shorter on average by ({unit})</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Gain moyen ({unit})</translation>
  </message>
  <message>
   <source>With a longer trip</source>
   <extracomment>core/presenting/impact_columns.py impact_columns; core/presenting/report/grids.py impacts</extracomment>
   <translation>Avec un trajet plus long</translation>
  </message>
  <message>
   <source>Longer on average by ({unit})</source>
   <extracomment>core/presenting/impact_columns.py impact_columns</extracomment>
   <translation>Allongement moyen ({unit})</translation>
  </message>
  <message>
   <source>Mean trip by {mode} ({unit})</source>
   <extracomment>core/presenting/impact_columns.py _of_mode</extracomment>
   <translation>Trajet moyen {mode} ({unit})</translation>
  </message>
  <message>
   <source>Coverage by {mode} (0 to 1)</source>
   <extracomment>core/presenting/impact_columns.py _of_mode</extracomment>
   <translation>Couverture {mode} (0 à 1)</translation>
  </message>
  <message>
   <source>Without a known trip by {mode}</source>
   <extracomment>core/presenting/impact_columns.py _of_mode</extracomment>
   <translation>Sans trajet connu {mode}</translation>
  </message>
  <message>
   <source>{figure}, today</source>
   <extracomment>core/presenting/impact_columns.py _of_mode; {figure} is alias</extracomment>
   <translation>{figure}, aujourd’hui</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/map_classes.py</name>
  <message>
   <source>Loses more than half</source>
   <extracomment>core/presenting/map_classes.py</extracomment>
   <translation>Perd plus de la moitié</translation>
  </message>
  <message>
   <source>Loses 10% to 50%</source>
   <extracomment>core/presenting/map_classes.py</extracomment>
   <translation>Perd 10 à 50 %</translation>
  </message>
  <message>
   <source>Loses 1% to 10%</source>
   <extracomment>core/presenting/map_classes.py</extracomment>
   <translation>Perd 1 à 10 %</translation>
  </message>
  <message>
   <source>Within 1% of today</source>
   <extracomment>core/presenting/map_classes.py</extracomment>
   <translation>Stable à 1 % près</translation>
  </message>
  <message>
   <source>Gains 1% to 10%</source>
   <extracomment>core/presenting/map_classes.py</extracomment>
   <translation>Gagne 1 à 10 %</translation>
  </message>
  <message>
   <source>Gains 10% to 100%</source>
   <extracomment>core/presenting/map_classes.py</extracomment>
   <translation>Gagne 10 à 100 %</translation>
  </message>
  <message>
   <source>Doubles, or comes into reach</source>
   <extracomment>core/presenting/map_classes.py</extracomment>
   <translation>Double, ou passe à portée</translation>
  </message>
  <message>
   <source>Shorter by {span:lower}</source>
   <extracomment>core/presenting/map_classes.py trip_change_classes; {span} is t</extracomment>
   <translation>Plus court de {span:lower}</translation>
  </message>
  <message>
   <source>Longer by {span:lower}</source>
   <extracomment>core/presenting/map_classes.py trip_change_classes; {span} is t</extracomment>
   <translation>Plus long de {span:lower}</translation>
  </message>
  <message>
   <source>{x} {unit}</source>
   <extracomment>core/presenting/map_classes.py _label; {x} is each</extracomment>
   <translation>{x} {unit}</translation>
  </message>
  <message>
   <source>Under {high}</source>
   <extracomment>core/presenting/map_classes.py _label; {high} is end</extracomment>
   <translation>Moins de {high}</translation>
  </message>
  <message>
   <source>{low} or more</source>
   <extracomment>core/presenting/map_classes.py _label; {low} is start</extracomment>
   <translation>{low} ou plus</translation>
  </message>
  <message>
   <source>{low} to {high}</source>
   <extracomment>core/presenting/map_classes.py _label; gis/reading/vocabulary.py _plain_name; {high} is end; {low} is ends[1]</extracomment>
   <translation>{low} à {high}</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/options_story.py</name>
  <message>
   <source>Worst case: {cost:lower}</source>
   <extracomment>core/presenting/options_story.py Story.worst_case; {cost} is cost_label(self.effects[0].outcome.study)</extracomment>
   <translation>Pire cas : {cost:lower}</translation>
  </message>
  <message>
   <source>Worst case: mean trip ({unit})</source>
   <extracomment>core/presenting/options_story.py Story.worst_case; {unit} is self.unit</extracomment>
   <translation>Pire cas : trajet moyen ({unit})</translation>
  </message>
  <message>
   <source>Worst case: clients at the busiest site</source>
   <extracomment>core/presenting/options_story.py Story.worst_case</extracomment>
   <translation>Pire cas : usagers du site le plus chargé</translation>
  </message>
  <message>
   <source>Worst case: machines needed</source>
   <extracomment>core/presenting/options_story.py Story.worst_case</extracomment>
   <translation>Pire cas : appareils nécessaires</translation>
  </message>
  <message>
   <source>Worst case: {regret:lower}</source>
   <extracomment>core/presenting/options_story.py Story.worst_case; {regret} is self.regret</extracomment>
   <translation>Pire cas : {regret:lower}</translation>
  </message>
  <message>
   <source>Futures in which it keeps the rules, of {all:count}</source>
   <extracomment>core/presenting/options_story.py Story.worst_case; {all} is len(option.standings)</extracomment>
   <translation>Hypothèses où les règles sont respectées, sur {all:count}</translation>
  </message>
  <message>
   <source>Behind that future's best plan ({unit})</source>
   <extracomment>core/presenting/options_story.py Story.regret; {unit} is self.unit</extracomment>
   <translation>Écart au meilleur plan de l’hypothèse ({unit})</translation>
  </message>
  <message>
   <source>Behind that future's best plan (share of the score)</source>
   <extracomment>core/presenting/options_story.py Story.regret</extracomment>
   <translation>Écart au meilleur plan de l’hypothèse (part du score)</translation>
  </message>
  <message>
   <source>The given sites were scored in each future. No other plan was searched for.</source>
   <extracomment>core/presenting/options_story.py Story.lead</extracomment>
   <translation>Les sites fournis ont été évalués dans chaque hypothèse. Aucun autre plan n’a été recherché.</translation>
  </message>
  <message>
   <source>Of the plans that were found, {option} scores best as expected.</source>
   <extracomment>core/presenting/options_story.py Story.lead; {option} is best.name</extracomment>
   <translation>Parmi les plans trouvés, {option} a le meilleur score dans l’hypothèse prévue.</translation>
  </message>
  <message>
   <source>{option} is the safest of them.</source>
   <extracomment>core/presenting/options_story.py Story.lead; {option} is safest.name</extracomment>
   <translation>Le plus sûr d’entre eux est {option}.</translation>
  </message>
  <message>
   <source>{option} scores best on the aim.</source>
   <extracomment>core/presenting/options_story.py Story.lead; {option} is first.name</extracomment>
   <translation>{option} répond le mieux à l’objectif.</translation>
  </message>
  <message>
   <source>{option} scores best on the aim as expected.</source>
   <extracomment>core/presenting/options_story.py Story.lead; {option} is first.name</extracomment>
   <translation>{option} répond le mieux à l’objectif dans l’hypothèse prévue.</translation>
  </message>
  <message>
   <source>{first} scores best on the aim, both as expected and in every other future.</source>
   <extracomment>core/presenting/options_story.py Story.lead</extracomment>
   <translation>{first} répond le mieux à l’objectif, dans l’hypothèse prévue comme dans toutes les autres.</translation>
  </message>
  <message>
   <source>{first} scores best on the aim as expected, and {safest} is the safest.</source>
   <extracomment>core/presenting/options_story.py Story.lead</extracomment>
   <translation>{first} répond le mieux à l’objectif dans l’hypothèse prévue, et {safest} est le choix le plus sûr.</translation>
  </message>
  <message>
   <source>{first} scores best on the aim as expected, and is also the safest.</source>
   <extracomment>core/presenting/options_story.py Story.lead</extracomment>
   <translation>{first} répond le mieux à l’objectif dans l’hypothèse prévue, et c’est aussi le choix le plus sûr.</translation>
  </message>
  <message>
   <source>{safest} keeps the rules in every future, and at worst is {gap} behind the best plan there.</source>
   <extracomment>core/presenting/options_story.py Story.lead</extracomment>
   <translation>{safest} respecte les règles dans toutes les hypothèses, avec au pire un écart de {gap} au meilleur plan de chacune.</translation>
  </message>
  <message>
   <source>The aim is {aim}.</source>
   <extracomment>core/presenting/options_story.py Story.scope; {aim} is as_notice(self.effects[0].outcome.aim)</extracomment>
   <translation>L’objectif est le suivant : {aim}.</translation>
  </message>
  <message>
   <source>A worst case is the worst over these futures: {names:and}.</source>
   <extracomment>core/presenting/options_story.py Story.scope</extracomment>
   <translation>Le pire cas s’entend sur ces hypothèses : {names:and}.</translation>
  </message>
  <message>
   <source>It is proven that no plan scores better than {option}.</source>
   <extracomment>core/presenting/options_story.py Story.proof; {option} is ranked[0].name</extracomment>
   <translation>{option} : il est prouvé qu’aucun plan ne fait mieux.</translation>
  </message>
  <message numerus="yes">
   <source>It is proven for {options:and} that no plan scores better which differs by at least {n} site from each earlier option.</source>
   <comment>It is proven for {options:and} that no plan scores better which differs by at least {n} sites from each earlier option.</comment>
   <extracomment>core/presenting/options_story.py Story.proof; {options} is [each.name for each in ranked[1:]]; {n} is appraisal.brief.difference</extracomment>
   <translation>
    <numerusform>Pour {options:and}, il est prouvé qu’aucun plan différant d’au moins {n} site de chaque option précédente ne fait mieux.</numerusform>
    <numerusform>Pour {options:and}, il est prouvé qu’aucun plan différant d’au moins {n} sites de chaque option précédente ne fait mieux.</numerusform>
   </translation>
  </message>
  <message>
   <source>It is proven that no plan is safer than {option}.</source>
   <extracomment>core/presenting/options_story.py Story.proof; {option} is appraisal.safest_option.name</extracomment>
   <translation>{option} : il est prouvé qu’aucun plan n’est plus sûr.</translation>
  </message>
  <message>
   <source>doing nothing</source>
   <extracomment>core/presenting/options_story.py Story.breaches</extracomment>
   <translation>le statu quo</translation>
  </message>
  <message numerus="yes">
   <source>in the future {names}</source>
   <comment>in the futures {names:and}</comment>
   <extracomment>core/presenting/options_story.py Story.breaches; {n} is len(names)</extracomment>
   <translation>
    <numerusform>dans l’hypothèse {names}</numerusform>
    <numerusform>dans les hypothèses {names:and}</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{who:upper} breaks a rule {when}: {need}.</source>
   <comment>{who:upper} break a rule {when}: {need}.</comment>
   <extracomment>core/presenting/options_story.py Story.breaches; {n} is len(who); {who} is say('{names:and}', names=who); {when} is say('in every future') if self._has_futures and len(names) == len(futures) else ; {need} is needs[key]</extracomment>
   <translation>
    <numerusform>{who:upper} enfreint une règle {when} : {need}.</numerusform>
    <numerusform>{who:upper} enfreignent une règle {when} : {need}.</numerusform>
   </translation>
  </message>
  <message>
   <source>in every future</source>
   <extracomment>core/presenting/options_story.py Story.breaches</extracomment>
   <translation>dans toutes les hypothèses</translation>
  </message>
  <message>
   <source>{option} with {more}</source>
   <extracomment>core/presenting/options_story.py Story.instead</extracomment>
   <translation>{option} avec {more}</translation>
  </message>
  <message>
   <source>{option} without {less}</source>
   <extracomment>core/presenting/options_story.py Story.instead</extracomment>
   <translation>{option} sans {less}</translation>
  </message>
  <message>
   <source>{option} with {more} in place of {less}</source>
   <extracomment>core/presenting/options_story.py Story.instead</extracomment>
   <translation>{option} avec {more} au lieu de {less}</translation>
  </message>
  <message>
   <source>Every option</source>
   <extracomment>core/presenting/options_story.py Story._agreed</extracomment>
   <translation>Chaque option</translation>
  </message>
  <message>
   <source>Every option that was found</source>
   <extracomment>core/presenting/options_story.py Story._agreed</extracomment>
   <translation>Chaque option trouvée</translation>
  </message>
  <message>
   <source>{who}, and the best plan for every future,</source>
   <extracomment>core/presenting/options_story.py Story._agreed</extracomment>
   <translation>{who}, comme le meilleur plan de chaque hypothèse,</translation>
  </message>
  <message>
   <source>{who}, though not the best plan for every future,</source>
   <extracomment>core/presenting/options_story.py Story._agreed</extracomment>
   <translation>{who}, mais pas le meilleur plan de chaque hypothèse,</translation>
  </message>
  <message>
   <source>{who} opens {opened}, and closes {closed}.</source>
   <extracomment>core/presenting/options_story.py Story._agreed</extracomment>
   <translation>{who} ouvre {opened}, et ferme {closed}.</translation>
  </message>
  <message>
   <source>{who} opens {opened}.</source>
   <extracomment>core/presenting/options_story.py Story._agreed</extracomment>
   <translation>{who} ouvre {opened}.</translation>
  </message>
  <message>
   <source>{who} closes {closed}.</source>
   <extracomment>core/presenting/options_story.py Story._agreed</extracomment>
   <translation>{who} ferme {closed}.</translation>
  </message>
  <message>
   <source>No new site is common to all the options.</source>
   <extracomment>core/presenting/options_story.py Story._agreed</extracomment>
   <translation>Aucun nouveau site n’est commun à toutes les options.</translation>
  </message>
  <message>
   <source>Interchangeable: {option} could close {others:or} in place of {site}.</source>
   <extracomment>core/presenting/options_story.py Story._interchangeable</extracomment>
   <translation>Interchangeables : {option} pourrait fermer {others:or} au lieu de {site}.</translation>
  </message>
  <message>
   <source>Interchangeable: {option} could open {others:or} in place of {site}.</source>
   <extracomment>core/presenting/options_story.py Story._interchangeable</extracomment>
   <translation>Interchangeables : {option} pourrait ouvrir {others:or} au lieu de {site}.</translation>
  </message>
  <message numerus="yes">
   <source>{names} is {gap} behind {first}.</source>
   <comment>{names:and} are {gap} behind {first}.</comment>
   <extracomment>core/presenting/options_story.py Story._margins</extracomment>
   <translation>
    <numerusform>{names} suit {first} avec un écart de {gap}.</numerusform>
    <numerusform>{names:and} suivent {first} avec un écart de {gap}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{names} ties with {first}.</source>
   <comment>{names:and} tie with {first}.</comment>
   <extracomment>core/presenting/options_story.py Story._margins</extracomment>
   <translation>
    <numerusform>{names} est à égalité avec {first}.</numerusform>
    <numerusform>{names:and} sont à égalité avec {first}.</numerusform>
   </translation>
  </message>
  <message>
   <source>{options:and} are so close that something else should decide.</source>
   <extracomment>core/presenting/options_story.py Story._margins; {options} is names</extracomment>
   <translation>{options:and} sont si proches qu’un autre critère doit trancher.</translation>
  </message>
  <message>
   <source>Of these, {option} costs the least, by {money}.</source>
   <extracomment>core/presenting/options_story.py Story._deciders; {option} is found[0]; {money} is words.money(found[1])</extracomment>
   <translation>Parmi elles, {option} coûte le moins, avec un écart de {money}.</translation>
  </message>
  <message>
   <source>Of these, {option} has the most in reach, by {some}.</source>
   <extracomment>core/presenting/options_story.py Story._deciders; {option} is found[0]; {some} is clients(found[1])</extracomment>
   <translation>Parmi elles, {option} met le plus de monde à portée, avec un écart de {some}.</translation>
  </message>
  <message>
   <source>Of these, {option} has the shortest mean trip, by {trip}.</source>
   <extracomment>core/presenting/options_story.py Story._deciders; {option} is found[0]; {trip} is trip(found[1], self.unit)</extracomment>
   <translation>Parmi elles, {option} a le trajet moyen le plus court, avec un écart de {trip}.</translation>
  </message>
  <message>
   <source>Of these, {option} lengthens the fewest trips, by {some}.</source>
   <extracomment>core/presenting/options_story.py Story._deciders; {option} is found[0]; {some} is clients(found[1])</extracomment>
   <translation>Parmi elles, {option} allonge le moins de trajets, avec un écart de {some}.</translation>
  </message>
  <message>
   <source>Of these, {option} eases the busiest site most, by {some}.</source>
   <extracomment>core/presenting/options_story.py Story._deciders; {option} is found[0]; {some} is clients(found[1])</extracomment>
   <translation>Parmi elles, {option} soulage le mieux le site le plus chargé, avec un écart de {some}.</translation>
  </message>
  <message>
   <source>under {part:.2%}</source>
   <extracomment>core/presenting/options_story.py Story._gap; {part} is 0.0001</extracomment>
   <translation>moins de {part:.2%}</translation>
  </message>
  <message>
   <source>{extra} a trip</source>
   <extracomment>core/presenting/options_story.py Story._gap; {extra} is trip(gap, self.unit)</extracomment>
   <translation>{extra} par trajet</translation>
  </message>
  <message>
   <source>under a second a trip</source>
   <extracomment>core/presenting/options_story.py Story._gap</extracomment>
   <translation>moins d’une seconde par trajet</translation>
  </message>
  <message numerus="yes">
   <source>{n} second a trip</source>
   <comment>{n} seconds a trip</comment>
   <extracomment>core/presenting/options_story.py Story._gap; {n} is 60 * gap</extracomment>
   <translation>
    <numerusform>{n} seconde par trajet</numerusform>
    <numerusform>{n} secondes par trajet</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/presenting/report/appendix.py</name>
  <message>
   <source>Accessibility</source>
   <extracomment>core/presenting/report/appendix.py appendix; core/presenting/report/appendix.py _accessibility; gis/outputs/results.py areas_table</extracomment>
   <translation>Accessibilité</translation>
  </message>
  <message>
   <source>None were found.</source>
   <extracomment>core/presenting/report/appendix.py of_the_run</extracomment>
   <translation>Aucun n’a été relevé.</translation>
  </message>
  <message>
   <source>Data problems and warnings</source>
   <extracomment>core/presenting/report/appendix.py of_the_run</extracomment>
   <translation>Problèmes de données et avertissements</translation>
  </message>
  <message>
   <source>How to repeat this run</source>
   <extracomment>core/presenting/report/appendix.py of_the_run</extracomment>
   <translation>Comment refaire ce calcul</translation>
  </message>
  <message>
   <source>Inequality of accessibility (Gini)</source>
   <extracomment>core/presenting/report/appendix.py _accessibility</extracomment>
   <translation>Inégalité d’accessibilité (Gini)</translation>
  </message>
  <message>
   <source>Accessibility is high where sites are many and few clients share them. It adds up the supply of each site in reach, for {people} clients. Nearer sites count for more, except in plain 2SFCA. Coverage is the share of clients with an open site in reach.</source>
   <extracomment>core/presenting/report/appendix.py _accessibility; {people} is outcome.parameters.per_people</extracomment>
   <translation>L’accessibilité est élevée là où les sites sont nombreux et partagés par peu d’usagers. Elle additionne l’offre de chaque site à portée, pour {people} usagers. Les sites proches comptent davantage, sauf en 2SFCA simple. La couverture est la part des usagers ayant un site ouvert à portée.</translation>
  </message>
  <message>
   <source>The first four bands are the paper's, and the others are those of the maps. At a Gini coefficient of 0 every client has the same accessibility, and near 1 a few have it all.</source>
   <extracomment>core/presenting/report/appendix.py _accessibility</extracomment>
   <translation>Les quatre premières classes sont celles de l’article, et les autres celles des cartes. Avec un coefficient de Gini de 0, tous les usagers ont la même accessibilité ; près de 1, quelques-uns ont tout.</translation>
  </message>
  <message>
   <source>Accessibility today</source>
   <extracomment>core/presenting/report/appendix.py _accessibility; core/presenting/report/appendix.py _shifts; gis/outputs/results.py areas_table</extracomment>
   <translation>Accessibilité actuelle</translation>
  </message>
  <message>
   <source>Change in accessibility</source>
   <extracomment>core/presenting/report/appendix.py _accessibility; core/presenting/report/appendix.py _shifts; gis/outputs/results.py areas_table</extracomment>
   <translation>Variation de l’accessibilité</translation>
  </message>
  <message>
   <source>Come into reach of a site</source>
   <extracomment>core/presenting/report/appendix.py _shifts</extracomment>
   <translation>Passent à portée d’un site</translation>
  </message>
  <message>
   <source>Stay in reach, with better accessibility</source>
   <extracomment>core/presenting/report/appendix.py _shifts</extracomment>
   <translation>Restent à portée, avec une meilleure accessibilité</translation>
  </message>
  <message>
   <source>Stay in reach, within {part:.0%} of today's accessibility</source>
   <extracomment>core/presenting/report/appendix.py _shifts; {part} is NOTICEABLE</extracomment>
   <translation>Restent à portée, avec la même accessibilité à {part:.0%} près</translation>
  </message>
  <message>
   <source>Stay in reach, with worse accessibility</source>
   <extracomment>core/presenting/report/appendix.py _shifts</extracomment>
   <translation>Restent à portée, avec une moins bonne accessibilité</translation>
  </message>
  <message>
   <source>Drop out of reach</source>
   <extracomment>core/presenting/report/appendix.py _shifts</extracomment>
   <translation>Passent hors de portée</translation>
  </message>
  <message>
   <source>Stay out of reach</source>
   <extracomment>core/presenting/report/appendix.py _shifts</extracomment>
   <translation>Restent hors de portée</translation>
  </message>
  <message>
   <source>Clients who…</source>
   <extracomment>core/presenting/report/appendix.py _shifts</extracomment>
   <translation>Usagers qui…</translation>
  </message>
  <message>
   <source>Share</source>
   <extracomment>core/presenting/report/appendix.py _shifts</extracomment>
   <translation>Part</translation>
  </message>
  <message>
   <source>Areas that gain most</source>
   <extracomment>core/presenting/report/appendix.py _shifts</extracomment>
   <translation>Secteurs qui gagnent le plus</translation>
  </message>
  <message>
   <source>Areas that lose most</source>
   <extracomment>core/presenting/report/appendix.py _shifts</extracomment>
   <translation>Secteurs qui perdent le plus</translation>
  </message>
  <message>
   <source>In the plan</source>
   <extracomment>core/presenting/report/appendix.py _shifts; core/presenting/report/grids.py impacts; core/presenting/report/grids.py workloads</extracomment>
   <translation>Dans le plan</translation>
  </message>
  <message>
   <source>feature {id:d}</source>
   <extracomment>core/presenting/report/appendix.py _notice; {id} is each.feature_id</extracomment>
   <translation>entité {id:d}</translation>
  </message>
  <message>
   <source>Ids: {ids}.</source>
   <extracomment>core/presenting/report/appendix.py _notice</extracomment>
   <translation>Identifiants : {ids}.</translation>
  </message>
  <message>
   <source>Ids: {ids}, and {more:count} more in the layer of what needs attention.</source>
   <extracomment>core/presenting/report/appendix.py _notice</extracomment>
   <translation>Identifiants : {ids}, et {more:count} de plus dans la couche « À vérifier ».</translation>
  </message>
  <message>
   <source>It read {areas} with {clients}, and {sites}.</source>
   <extracomment>core/presenting/report/appendix.py _settings; {areas} is areas(len(study.by_area.areas)); {clients} is clients(study.areas.clients.sum()); {sites} is sites(len(study.sites))</extracomment>
   <translation>Le calcul a lu {areas} avec {clients}, et {sites}.</translation>
  </message>
  <message>
   <source>The objective is {objective:digits8}.</source>
   <extracomment>core/presenting/report/appendix.py _settings; {objective} is outcome.objective</extracomment>
   <translation>La valeur de l’objectif est {objective:digits8}.</translation>
  </message>
  <message>
   <source>The objective is {objective:digits8}, against a proven bound of {bound:digits8}.</source>
   <extracomment>core/presenting/report/appendix.py _settings; {objective} is outcome.objective</extracomment>
   <translation>La valeur de l’objectif est {objective:digits8}, pour une borne prouvée de {bound:digits8}.</translation>
  </message>
  <message>
   <source>Setting</source>
   <extracomment>core/presenting/report/appendix.py _settings</extracomment>
   <translation>Réglage</translation>
  </message>
  <message>
   <source>Value</source>
   <extracomment>core/presenting/report/appendix.py _settings</extracomment>
   <translation>Valeur</translation>
  </message>
  <message>
   <source>In QGIS's Python console:</source>
   <extracomment>core/presenting/report/appendix.py _settings</extracomment>
   <translation>Dans la console Python de QGIS :</translation>
  </message>
  <message>
   <source>Accessibility follows Gu, Wang and McGregor (2010), doi 10.1186/1476-072X-9-17.</source>
   <extracomment>core/presenting/report/appendix.py _settings</extracomment>
   <translation>L’accessibilité suit Gu, Wang et McGregor (2010), doi 10.1186/1476-072X-9-17.</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/report/content.py</name>
  <message>
   <source>Access to the given sites</source>
   <extracomment>core/presenting/report/content.py default_title</extracomment>
   <translation>Accès aux sites fournis</translation>
  </message>
  <message>
   <source>A plan for clinic sites</source>
   <extracomment>core/presenting/report/content.py default_title</extracomment>
   <translation>Un plan d’implantation des sites de soins</translation>
  </message>
  <message>
   <source>There are no maps, because the areas have no positions.</source>
   <extracomment>core/presenting/report/content.py front</extracomment>
   <translation>Il n’y a pas de cartes, car les secteurs n’ont pas de position.</translation>
  </message>
  <message>
   <source>The finding</source>
   <extracomment>core/presenting/report/content.py front</extracomment>
   <translation>Le constat</translation>
  </message>
  <message>
   <source>The plan</source>
   <extracomment>core/presenting/report/content.py front</extracomment>
   <translation>Le plan</translation>
  </message>
  <message>
   <source>Who gains and who loses</source>
   <extracomment>core/presenting/report/content.py front</extracomment>
   <translation>Qui gagne et qui perd</translation>
  </message>
  <message>
   <source>Who is least well served</source>
   <extracomment>core/presenting/report/content.py front</extracomment>
   <translation>Qui est le moins bien desservi</translation>
  </message>
  <message>
   <source>Before you decide</source>
   <extracomment>core/presenting/report/content.py front; core/presenting/report/options.py OptionsPaper.front</extracomment>
   <translation>Avant de décider</translation>
  </message>
  <message>
   <source>What this rests on</source>
   <extracomment>core/presenting/report/content.py front</extracomment>
   <translation>Sur quoi cela repose</translation>
  </message>
  <message>
   <source>The densest part</source>
   <extracomment>core/presenting/report/content.py body</extracomment>
   <translation>La partie la plus dense</translation>
  </message>
  <message>
   <source>Trips and reach in the plan</source>
   <extracomment>core/presenting/report/content.py body</extracomment>
   <translation>Trajets et couverture dans le plan</translation>
  </message>
  <message>
   <source>Where trips get shorter and longer</source>
   <extracomment>core/presenting/report/content.py body</extracomment>
   <translation>Où les trajets raccourcissent ou s’allongent</translation>
  </message>
  <message>
   <source>The sites that open, in order</source>
   <extracomment>core/presenting/report/content.py body</extracomment>
   <translation>Les sites qui ouvrent, dans l’ordre</translation>
  </message>
  <message>
   <source>The sites that close</source>
   <extracomment>core/presenting/report/content.py body</extracomment>
   <translation>Les sites qui ferment</translation>
  </message>
  <message>
   <source>Results by zone</source>
   <extracomment>core/presenting/report/content.py body; gis/outputs/results.py zones_table; algorithms/plan_tool.py _outputs</extracomment>
   <translation>Résultats par zone</translation>
  </message>
  <message>
   <source>Zones</source>
   <extracomment>core/presenting/report/content.py body; core/presenting/report/options.py OptionsPaper._impacts; gis/outputs/paper/backdrop.py zones_table</extracomment>
   <translation>Zones</translation>
  </message>
  <message>
   <source>Results by group</source>
   <extracomment>core/presenting/report/content.py body; gis/outputs/results.py groups_table; algorithms/plan_tool.py _outputs</extracomment>
   <translation>Résultats par groupe</translation>
  </message>
  <message>
   <source>Groups</source>
   <extracomment>core/presenting/report/content.py body; core/presenting/report/options.py OptionsPaper._impacts</extracomment>
   <translation>Groupes</translation>
  </message>
  <message>
   <source>Workloads</source>
   <extracomment>core/presenting/report/content.py body; core/presenting/report/grids.py workloads; core/presenting/report/options.py OptionsPaper._workloads</extracomment>
   <translation>Charges de travail</translation>
  </message>
  <message>
   <source>Do these workloads match ours?</source>
   <extracomment>core/presenting/report/content.py body; ui/pages/workloads.py real_counts</extracomment>
   <translation>Ces charges correspondent-elles aux nôtres ?</translation>
  </message>
  <message>
   <source>Beside other plans</source>
   <extracomment>core/presenting/report/content.py body; core/presenting/report/options.py OptionsPaper.body</extracomment>
   <translation>Face aux autres plans</translation>
  </message>
  <message>
   <source>Plans</source>
   <extracomment>core/presenting/report/content.py body; core/presenting/report/options.py OptionsPaper.body; gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Plans</translation>
  </message>
  <message>
   <source>Notes on the data</source>
   <extracomment>core/presenting/report/content.py body; core/presenting/report/options.py OptionsPaper.body</extracomment>
   <translation>Notes sur les données</translation>
  </message>
  <message>
   <source>Maps by {mode}</source>
   <extracomment>core/presenting/report/content.py body; {mode} is effects.modes[0].mode</extracomment>
   <translation>Cartes des trajets {mode}</translation>
  </message>
  <message>
   <source>Maps</source>
   <extracomment>core/presenting/report/content.py body</extracomment>
   <translation>Cartes</translation>
  </message>
  <message>
   <source>Trips to the nearest site</source>
   <extracomment>core/presenting/report/content.py trips_map</extracomment>
   <translation>Trajets vers le site le plus proche</translation>
  </message>
  <message>
   <source>Trips by {mode}</source>
   <extracomment>core/presenting/report/content.py trips_map; {mode} is effects.mode</extracomment>
   <translation>Trajets {mode}</translation>
  </message>
  <message>
   <source>Zones, by {mode}</source>
   <extracomment>core/presenting/report/content.py _by_mode; {mode} is alone.mode</extracomment>
   <translation>Zones, {mode}</translation>
  </message>
  <message>
   <source>Groups, by {mode}</source>
   <extracomment>core/presenting/report/content.py _by_mode; {mode} is alone.mode</extracomment>
   <translation>Groupes, {mode}</translation>
  </message>
  <message>
   <source>If everybody went by {mode}</source>
   <extracomment>core/presenting/report/content.py _by_mode; {mode} is alone.mode</extracomment>
   <translation>Si tout le monde allait {mode}</translation>
  </message>
  <message>
   <source>A trip is to the nearest open site.</source>
   <extracomment>core/presenting/report/content.py basis</extracomment>
   <translation>Un trajet mène au site ouvert le plus proche.</translation>
  </message>
  <message numerus="yes">
   <source>The technical appendix of the web report has {n} further warning.</source>
   <comment>The technical appendix of the web report has {n} further warnings.</comment>
   <extracomment>core/presenting/report/content.py plainly; {n} is findings.count(None)</extracomment>
   <translation>
    <numerusform>L’annexe technique du rapport web contient {n} autre avertissement.</numerusform>
    <numerusform>L’annexe technique du rapport web contient {n} autres avertissements.</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/presenting/report/grids.py</name>
  <message>
   <source>Figures</source>
   <extracomment>core/presenting/report/grids.py before_and_after</extracomment>
   <translation>Chiffres</translation>
  </message>
  <message>
   <source>Before and after</source>
   <extracomment>core/presenting/report/grids.py before_and_after</extracomment>
   <translation>Avant et après</translation>
  </message>
  <message>
   <source>Plan</source>
   <extracomment>core/presenting/report/grids.py when; gis/outputs/tradeoff_tables.py plan_sites_table; ui/pages/result.py _figures</extracomment>
   <translation>Plan</translation>
  </message>
  <message>
   <source>Given sites</source>
   <extracomment>core/presenting/report/grids.py when; ui/form/questions.py scoring</extracomment>
   <translation>Sites fournis</translation>
  </message>
  <message>
   <source>Each site is the one that saves the most travel once those above it are open.</source>
   <extracomment>core/presenting/report/grids.py opening</extracomment>
   <translation>Chaque site est celui qui réduit le plus les trajets une fois les précédents ouverts.</translation>
  </message>
  <message>
   <source>A client is counted for each site that brings them nearer.</source>
   <extracomment>core/presenting/report/grids.py opening</extracomment>
   <translation>Un usager est compté pour chaque site qui raccourcit son trajet.</translation>
  </message>
  <message>
   <source>After the closures</source>
   <extracomment>core/presenting/report/grids.py opening</extracomment>
   <translation>Après les fermetures</translation>
  </message>
  <message>
   <source>Today's sites stay open until the last new one is.</source>
   <extracomment>core/presenting/report/grids.py opening</extracomment>
   <translation>Les sites actuels restent ouverts jusqu’à l’ouverture du dernier nouveau site.</translation>
  </message>
  <message>
   <source>Order</source>
   <extracomment>core/presenting/report/grids.py opening</extracomment>
   <translation>Ordre</translation>
  </message>
  <message>
   <source>Clients brought nearer</source>
   <extracomment>core/presenting/report/grids.py opening</extracomment>
   <translation>Usagers rapprochés</translation>
  </message>
  <message>
   <source>Mean trip then ({unit})</source>
   <extracomment>core/presenting/report/grids.py opening; {unit} is outcome.study.costs.unit</extracomment>
   <translation>Trajet moyen ensuite ({unit})</translation>
  </message>
  <message>
   <source>In reach then</source>
   <extracomment>core/presenting/report/grids.py opening</extracomment>
   <translation>À portée ensuite</translation>
  </message>
  <message>
   <source>Left out of the mean</source>
   <extracomment>core/presenting/report/grids.py opening</extracomment>
   <translation>Hors moyenne</translation>
  </message>
  <message>
   <source>Sites that open</source>
   <extracomment>core/presenting/report/grids.py opening; gis/outputs/tradeoff_tables.py moves_table</extracomment>
   <translation>Sites qui ouvrent</translation>
  </message>
  <message>
   <source>{site} (below the minimum)</source>
   <extracomment>core/presenting/report/grids.py closing; {site} is name</extracomment>
   <translation>{site} (sous le minimum)</translation>
  </message>
  <message>
   <source>Nearest then, for most of its clients</source>
   <extracomment>core/presenting/report/grids.py closing</extracomment>
   <translation>Le plus proche ensuite, pour la plupart</translation>
  </message>
  <message>
   <source>Clients nearest to it today</source>
   <extracomment>core/presenting/report/grids.py closing</extracomment>
   <translation>Usagers dont il est le plus proche</translation>
  </message>
  <message>
   <source>Of them, with a longer trip</source>
   <extracomment>core/presenting/report/grids.py closing</extracomment>
   <translation>Dont trajet allongé</translation>
  </message>
  <message>
   <source>Longer on average ({unit})</source>
   <extracomment>core/presenting/report/grids.py closing; core/presenting/side_by_side.py _people; {unit} is study.costs.unit</extracomment>
   <translation>Allongement moyen ({unit})</translation>
  </message>
  <message>
   <source>Sites that close</source>
   <extracomment>core/presenting/report/grids.py closing; gis/outputs/tradeoff_tables.py moves_table</extracomment>
   <translation>Sites qui ferment</translation>
  </message>
  <message>
   <source>Mean trip ({unit}) today</source>
   <extracomment>core/presenting/report/grids.py impacts</extracomment>
   <translation>Trajet moyen actuel ({unit})</translation>
  </message>
  <message>
   <source>In reach today</source>
   <extracomment>core/presenting/report/grids.py impacts</extracomment>
   <translation>À portée aujourd’hui</translation>
  </message>
  <message>
   <source>All clients</source>
   <extracomment>core/presenting/report/grids.py impacts</extracomment>
   <translation>Tous les usagers</translation>
  </message>
  <message>
   <source>In reach means a site within {reach}.</source>
   <extracomment>core/presenting/report/grids.py impacts; {reach} is story.catchment(effects.outcome)</extracomment>
   <translation>Être à portée, c’est avoir un site à {reach} au plus.</translation>
  </message>
  <message>
   <source>As if everybody went by {mode}.</source>
   <extracomment>core/presenting/report/grids.py impacts; {mode} is effects.mode</extracomment>
   <translation>Comme si tout le monde allait {mode}.</translation>
  </message>
  <message>
   <source>Of the {n} sites, these change most. The workloads of all follow the futures.</source>
   <extracomment>core/presenting/report/grids.py workloads; {n} is len(sites)</extracomment>
   <translation>Sur les {n} sites, voici ceux qui changent le plus. Les charges de tous figurent après les hypothèses.</translation>
  </message>
  <message>
   <source>The minimum is {minimums:and}, marked on each bar.</source>
   <extracomment>core/presenting/report/grids.py workloads; {minimums} is marked</extracomment>
   <translation>Le minimum est de {minimums:and}, marqué sur chaque barre.</translation>
  </message>
  <message>
   <source>The clients assigned to each open site. Its capacity is marked on its bar.</source>
   <extracomment>core/presenting/report/grids.py workloads</extracomment>
   <translation>Les usagers affectés à chaque site ouvert. Sa capacité est marquée sur sa barre.</translation>
  </message>
  <message>
   <source>Clients today</source>
   <extracomment>core/presenting/report/grids.py workloads</extracomment>
   <translation>Usagers actuels</translation>
  </message>
  <message>
   <source>To buy</source>
   <extracomment>core/presenting/report/grids.py workloads; ui/pages/workloads.py workloads</extracomment>
   <translation>À acheter</translation>
  </message>
  <message>
   <source>Use</source>
   <extracomment>core/presenting/report/grids.py workloads; ui/pages/workloads.py workloads</extracomment>
   <translation>Utilisation</translation>
  </message>
  <message>
   <source>Status</source>
   <extracomment>core/presenting/report/grids.py workloads; gis/outputs/options.py options_table; gis/outputs/sample.py Sample.sites</extracomment>
   <translation>Statut</translation>
  </message>
  <message>
   <source>Real counts</source>
   <extracomment>core/presenting/report/grids.py real_counts</extracomment>
   <translation>Effectifs réels</translation>
  </message>
  <message>
   <source>reduced to a mobile stop</source>
   <extracomment>core/presenting/report/grids.py _status</extracomment>
   <translation>réduit à une halte mobile</translation>
  </message>
  <message>
   <source>mobile stop</source>
   <extracomment>core/presenting/report/grids.py _status</extracomment>
   <translation>halte mobile</translation>
  </message>
  <message>
   <source>kept</source>
   <extracomment>core/presenting/report/grids.py _status</extracomment>
   <translation>maintenu</translation>
  </message>
  <message>
   <source>opened</source>
   <extracomment>core/presenting/report/grids.py _status</extracomment>
   <translation>nouveau</translation>
  </message>
  <message>
   <source>required</source>
   <extracomment>core/presenting/report/grids.py _status</extracomment>
   <translation>imposé</translation>
  </message>
  <message>
   <source>exempt as remote</source>
   <extracomment>core/presenting/report/grids.py _status</extracomment>
   <translation>exempté car isolé</translation>
  </message>
  <message>
   <source>below the minimum</source>
   <extracomment>core/presenting/report/grids.py _status</extracomment>
   <translation>sous le minimum</translation>
  </message>
  <message>
   <source>The model's figures</source>
   <extracomment>core/presenting/report/grids.py own_figures</extracomment>
   <translation>Les chiffres du modèle</translation>
  </message>
  <message>
   <source>Area</source>
   <extracomment>core/presenting/report/grids.py all_areas</extracomment>
   <translation>Secteur</translation>
  </message>
  <message>
   <source>{state}: nearest site</source>
   <extracomment>core/presenting/report/grids.py all_areas</extracomment>
   <translation>{state} : site le plus proche</translation>
  </message>
  <message>
   <source>{state}: trip ({unit})</source>
   <extracomment>core/presenting/report/grids.py all_areas</extracomment>
   <translation>{state} : trajet ({unit})</translation>
  </message>
  <message>
   <source>{state}: in reach (1 = yes)</source>
   <extracomment>core/presenting/report/grids.py all_areas</extracomment>
   <translation>{state} : à portée (1 = oui)</translation>
  </message>
  <message>
   <source>All areas</source>
   <extracomment>core/presenting/report/grids.py all_areas</extracomment>
   <translation>Tous les secteurs</translation>
  </message>
  <message>
   <source>All areas, second way</source>
   <extracomment>core/presenting/report/grids.py all_areas</extracomment>
   <translation>Tous les secteurs, second mode</translation>
  </message>
  <message>
   <source>Everybody is taken to travel by {mode}.</source>
   <extracomment>core/presenting/report/grids.py all_areas; {mode} is each.mode</extracomment>
   <translation>On suppose que tout le monde se déplace {mode}.</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/report/options.py</name>
  <message>
   <source>Options</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.front</extracomment>
   <translation>Options</translation>
  </message>
  <message>
   <source>That is in {option}. The table has the others.</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.front; {option} is self._appraisal.options[0].name</extracomment>
   <translation>Cela vaut pour {option}. Le tableau donne les autres.</translation>
  </message>
  <message>
   <source>Read the warnings on the page of {options:and}.</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.front; {options} is doubted</extracomment>
   <translation>Lisez les avertissements sur ces pages : {options:and}.</translation>
  </message>
  <message>
   <source>The options</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.front</extracomment>
   <translation>Les options</translation>
  </message>
  <message>
   <source>What the figures mean</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.front</extracomment>
   <translation>Ce que signifient les chiffres</translation>
  </message>
  <message>
   <source>The futures</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.body</extracomment>
   <translation>Les hypothèses</translation>
  </message>
  <message>
   <source>The workloads of each option</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.body</extracomment>
   <translation>Les charges de chaque option</translation>
  </message>
  <message>
   <source>Trips by zone and group</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.body</extracomment>
   <translation>Trajets par zone et par groupe</translation>
  </message>
  <message>
   <source>Assumptions and sources</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.body</extracomment>
   <translation>Postulats et sources</translation>
  </message>
  <message>
   <source>Workloads {number:d}</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.in_full; {number} is option.number</extracomment>
   <translation>Charges {number:d}</translation>
  </message>
  <message>
   <source>Each option's sites in full</source>
   <extracomment>core/presenting/report/options.py OptionsPaper.in_full</extracomment>
   <translation>Tous les sites de chaque option</translation>
  </message>
  <message>
   <source>Closures {number:d}</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._page; {number} is option.number</extracomment>
   <translation>Fermetures {number:d}</translation>
  </message>
  <message>
   <source>Site that closes</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._page</extracomment>
   <translation>Site qui ferme</translation>
  </message>
  <message>
   <source>{option}, the safest</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._page; {option} is option.name</extracomment>
   <translation>{option}, la plus sûre</translation>
  </message>
  <message>
   <source>Each option was scored, unchanged, in every future. These are tests, and say nothing of how likely each future is.</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Chaque option a été évaluée, telle quelle, dans chaque hypothèse. Ce sont des tests, qui ne disent rien de la probabilité de chacune.</translation>
  </message>
  <message>
   <source>None found</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Aucun trouvé</translation>
  </message>
  <message>
   <source>Future</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures; gis/outputs/options.py options_table</extracomment>
   <translation>Hypothèse</translation>
  </message>
  <message>
   <source>Its best plan</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Son meilleur plan</translation>
  </message>
  <message>
   <source>Factor on travel</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures; algorithms/options.py OptionsTool.model_definitions</extracomment>
   <translation>Facteur sur les trajets</translation>
  </message>
  <message>
   <source>Futures</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures; algorithms/options.py OptionsTool.model_definitions</extracomment>
   <translation>Hypothèses</translation>
  </message>
  <message>
   <source>Trips by future</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Trajets par hypothèse</translation>
  </message>
  <message>
   <source>Reach by future</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Couverture par hypothèse</translation>
  </message>
  <message>
   <source>Clients within {reach}</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures; core/presenting/summary.py compare_trips; {reach} is story.catchment(self._first.outcome)</extracomment>
   <translation>Usagers à {reach} au plus</translation>
  </message>
  <message>
   <source>Regret by future</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Regret par hypothèse</translation>
  </message>
  <message>
   <source>Busiest by future</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Plus chargé par hypothèse</translation>
  </message>
  <message>
   <source>Clients at the busiest site</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures; core/presenting/side_by_side.py _loads; gis/outputs/options.py options_table</extracomment>
   <translation>Usagers du site le plus chargé</translation>
  </message>
  <message>
   <source>Clients at the quietest site</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures; core/presenting/side_by_side.py _loads; gis/outputs/options.py options_table</extracomment>
   <translation>Usagers du site le moins chargé</translation>
  </message>
  <message>
   <source>Quietest by future</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Moins chargé par hypothèse</translation>
  </message>
  <message>
   <source>Machines by future</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Appareils par hypothèse</translation>
  </message>
  <message>
   <source>Machines needed</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures; core/presenting/side_by_side.py _means; gis/outputs/options.py options_table</extracomment>
   <translation>Appareils nécessaires</translation>
  </message>
  <message>
   <source>Cost by future</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Coût par hypothèse</translation>
  </message>
  <message>
   <source>A figure below zero is that of a plan that breaks a rule in that future.</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._futures</extracomment>
   <translation>Un chiffre négatif est celui d’un plan qui enfreint une règle dans cette hypothèse.</translation>
  </message>
  <message>
   <source>A dash is a site that is not open.</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._workloads</extracomment>
   <translation>Un tiret désigne un site qui n’est pas ouvert.</translation>
  </message>
  <message>
   <source>Clients, as expected</source>
   <extracomment>core/presenting/report/options.py OptionsPaper._workloads</extracomment>
   <translation>Usagers, comme prévu</translation>
  </message>
  <message>
   <source>{n:d} {site}</source>
   <extracomment>core/presenting/report/options.py _key_to_the_map; {site} is name</extracomment>
   <translation>{n:d} {site}</translation>
  </message>
  <message>
   <source>The new sites, in order of opening: {sites:;}.</source>
   <extracomment>core/presenting/report/options.py _key_to_the_map; {sites} is numbered</extracomment>
   <translation>Les nouveaux sites, par ordre d’ouverture : {sites:;}.</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/report/page.py</name>
  <message>
   <source>Technical appendix</source>
   <extracomment>core/presenting/report/page.py web_page</extracomment>
   <translation>Annexe technique</translation>
  </message>
  <message>
   <source>Map: {title}</source>
   <extracomment>core/presenting/report/page.py _figure; {title} is each.label</extracomment>
   <translation>Carte : {title}</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/report/paper.py</name>
  <message>
   <source>{day} · Author: {author}</source>
   <extracomment>core/presenting/report/paper.py Paper.dateline; {author} is ' '.join(self.author.split()) or '_' * 40</extracomment>
   <translation>{day} · Auteur : {author}</translation>
  </message>
  <message>
   <source>Recommendation</source>
   <extracomment>core/presenting/report/paper.py Paper.recommended; ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Recommandation</translation>
  </message>
  <message>
   <source>For the author to write.</source>
   <extracomment>core/presenting/report/paper.py Paper.recommended</extracomment>
   <translation>À rédiger par l’auteur.</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/report/workbook.py</name>
  <message>
   <source>Summary</source>
   <extracomment>core/presenting/report/workbook.py workbook</extracomment>
   <translation>Résumé</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/side_by_side.py</name>
  <message>
   <source>Cost ({currency})</source>
   <extracomment>core/presenting/side_by_side.py cost_label</extracomment>
   <translation>Coût ({currency})</translation>
  </message>
  <message>
   <source>Cost</source>
   <extracomment>core/presenting/side_by_side.py cost_label</extracomment>
   <translation>Coût</translation>
  </message>
  <message>
   <source>Clients without a known trip</source>
   <extracomment>core/presenting/side_by_side.py _people</extracomment>
   <translation>Usagers sans trajet connu</translation>
  </message>
  <message>
   <source>If all went by {mode}: without a known trip</source>
   <extracomment>core/presenting/side_by_side.py _people; {mode} is each.mode</extracomment>
   <translation>Tous {mode} : sans trajet connu</translation>
  </message>
  <message>
   <source>Clients with a shorter trip</source>
   <extracomment>core/presenting/side_by_side.py _people</extracomment>
   <translation>Usagers au trajet plus court</translation>
  </message>
  <message>
   <source>Clients with a longer trip</source>
   <extracomment>core/presenting/side_by_side.py _people</extracomment>
   <translation>Usagers au trajet plus long</translation>
  </message>
  <message>
   <source>Clients who drop out of reach</source>
   <extracomment>core/presenting/side_by_side.py _people</extracomment>
   <translation>Usagers qui passent hors de portée</translation>
  </message>
  <message>
   <source>Clients in no site's workload</source>
   <extracomment>core/presenting/side_by_side.py _loads; core/presenting/summary.py log_lines; gis/outputs/options.py options_table</extracomment>
   <translation>Usagers non comptés dans les charges</translation>
  </message>
  <message>
   <source>Sites below the minimum workload</source>
   <extracomment>core/presenting/side_by_side.py _loads; core/presenting/summary.py compare</extracomment>
   <translation>Sites sous la charge minimale</translation>
  </message>
  <message>
   <source>Today, for {plan}</source>
   <extracomment>core/presenting/side_by_side.py side_by_side; {plan} is entries[group[0]].name</extracomment>
   <translation>Aujourd’hui, pour {plan}</translation>
  </message>
  <message numerus="yes">
   <source>Take care: {unlike:and} rests on other clients, travel or settings than {first}, so their figures are not on one scale. Each is set against its own today.</source>
   <comment>Take care: {unlike:and} rest on other clients, travel or settings than {first}, so their figures are not on one scale. Each is set against its own today.</comment>
   <extracomment>core/presenting/side_by_side.py side_by_side; {n} is len(unlike); {first} is entries[0].name</extracomment>
   <translation>
    <numerusform>Attention : {unlike:and} et {first} ne reposent pas sur les mêmes usagers, trajets ou réglages, et leurs chiffres ne sont pas comparables. Chacun est rapporté à sa propre situation actuelle.</numerusform>
    <numerusform>Attention : {unlike:and} ne reposent pas sur les mêmes usagers, trajets ou réglages que {first}, et leurs chiffres ne sont pas comparables. Chacun est rapporté à sa propre situation actuelle.</numerusform>
   </translation>
  </message>
  <message>
   <source>Opens</source>
   <extracomment>core/presenting/side_by_side.py _changes; ui/scenarios/wording.py status</extracomment>
   <translation>Ouverture</translation>
  </message>
  <message>
   <source>Sites that every plan opens</source>
   <extracomment>core/presenting/side_by_side.py _changes</extracomment>
   <translation>Sites ouverts par tous les plans</translation>
  </message>
  <message>
   <source>Other sites that it opens</source>
   <extracomment>core/presenting/side_by_side.py _changes</extracomment>
   <translation>Autres sites ouverts</translation>
  </message>
  <message>
   <source>Closes</source>
   <extracomment>core/presenting/side_by_side.py _changes; ui/scenarios/wording.py status</extracomment>
   <translation>Fermeture</translation>
  </message>
  <message>
   <source>Sites that every plan closes</source>
   <extracomment>core/presenting/side_by_side.py _changes</extracomment>
   <translation>Sites fermés par tous les plans</translation>
  </message>
  <message>
   <source>Other sites that it closes</source>
   <extracomment>core/presenting/side_by_side.py _changes</extracomment>
   <translation>Autres sites fermés</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/story.py</name>
  <message numerus="yes">
   <source>The {n} given site: {names}.</source>
   <comment>The {n} given sites: {names}.</comment>
   <extracomment>core/presenting/story.py changes_by_name</extracomment>
   <translation>
    <numerusform>{n} site fourni : {names}.</numerusform>
    <numerusform>Les {n} sites fournis : {names}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Open {n} site: {names}.</source>
   <comment>Open {n} sites: {names}.</comment>
   <extracomment>core/presenting/story.py changes_by_name</extracomment>
   <translation>
    <numerusform>Ouvrir {n} site : {names}.</numerusform>
    <numerusform>Ouvrir {n} sites : {names}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Run {n} mobile stop: {names}.</source>
   <comment>Run {n} mobile stops: {names}.</comment>
   <extracomment>core/presenting/story.py changes_by_name</extracomment>
   <translation>
    <numerusform>Assurer {n} halte mobile : {names}.</numerusform>
    <numerusform>Assurer {n} haltes mobiles : {names}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Reduce {n} site to a mobile stop: {names}.</source>
   <comment>Reduce {n} sites to a mobile stop: {names}.</comment>
   <extracomment>core/presenting/story.py changes_by_name</extracomment>
   <translation>
    <numerusform>Réduire {n} site à une halte mobile : {names}.</numerusform>
    <numerusform>Réduire {n} sites à une halte mobile : {names}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Close {n} site: {names}.</source>
   <comment>Close {n} sites: {names}.</comment>
   <extracomment>core/presenting/story.py changes_by_name</extracomment>
   <translation>
    <numerusform>Fermer {n} site : {names}.</numerusform>
    <numerusform>Fermer {n} sites : {names}.</numerusform>
   </translation>
  </message>
  <message>
   <source>No site closes.</source>
   <extracomment>core/presenting/story.py changes_by_name; ui/pages/verdict.py _changes</extracomment>
   <translation>Aucun site ne ferme.</translation>
  </message>
  <message>
   <source>Keep today's sites as they are.</source>
   <extracomment>core/presenting/story.py changes_by_name; ui/pages/verdict.py _changes</extracomment>
   <translation>Garder les sites actuels tels quels.</translation>
  </message>
  <message>
   <source>The plan keeps {kept}, opens {opened:count} and closes {closed:count}.</source>
   <extracomment>core/presenting/story.py site_counts; {kept} is sites((fixed &amp; ~new).sum()); {opened} is (fixed &amp; new).sum(); {closed} is outcome.closed.sum()</extracomment>
   <translation>Le plan garde {kept}, en ouvre {opened:count} et en ferme {closed:count}.</translation>
  </message>
  <message>
   <source>It has {stops}, {reduced:count} in place of a site open today.</source>
   <extracomment>core/presenting/story.py site_counts; {stops} is mobile</extracomment>
   <translation>Il compte {stops}, dont {reduced:count} à la place d’un site actuel.</translation>
  </message>
  <message>
   <source>It has {stops}.</source>
   <extracomment>core/presenting/story.py site_counts; {stops} is mobile</extracomment>
   <translation>Il compte {stops}.</translation>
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
    <numerusform>{n} autre</numerusform>
    <numerusform>{n} autres</numerusform>
   </translation>
  </message>
  <message>
   <source>{others:;} and {last}</source>
   <extracomment>core/presenting/story.py listed; {others} is shown[:-1]; {last} is shown[-1]</extracomment>
   <translation>{others:;} et {last}</translation>
  </message>
  <message>
   <source>The mean trip to the nearest site is {after}.</source>
   <extracomment>core/presenting/story.py mean_trip; {after} is then</extracomment>
   <translation>Le trajet moyen vers le site le plus proche est de {after}.</translation>
  </message>
  <message>
   <source>The mean trip to the nearest site stays at {after}.</source>
   <extracomment>core/presenting/story.py mean_trip; {after} is then</extracomment>
   <translation>Le trajet moyen vers le site le plus proche reste de {after}.</translation>
  </message>
  <message>
   <source>The mean trip to the nearest site falls from {before:amount} to {after}.</source>
   <extracomment>core/presenting/story.py mean_trip; {after} is then</extracomment>
   <translation>Le trajet moyen vers le site le plus proche baisse de {before:amount} à {after}.</translation>
  </message>
  <message>
   <source>The mean trip to the nearest site rises from {before:amount} to {after}.</source>
   <extracomment>core/presenting/story.py mean_trip; {after} is then</extracomment>
   <translation>Le trajet moyen vers le site le plus proche monte de {before:amount} à {after}.</translation>
  </message>
  <message>
   <source>{clients} today</source>
   <extracomment>core/presenting/story.py left_out.who; {clients} is clients(now)</extracomment>
   <translation>{clients} aujourd’hui</translation>
  </message>
  <message>
   <source>{clients} in the plan</source>
   <extracomment>core/presenting/story.py left_out.who; {clients} is clients(then)</extracomment>
   <translation>{clients} dans le plan</translation>
  </message>
  <message>
   <source>The figures of trips leave out {who:and}, who have no route to an open site.</source>
   <extracomment>core/presenting/story.py left_out; {who} is people</extracomment>
   <translation>Les chiffres des trajets omettent {who:and}, sans itinéraire vers un site ouvert.</translation>
  </message>
  <message>
   <source>The figures of trips leave out {who:and}, whose trips are not known beyond {horizon}. The true figures are higher.</source>
   <extracomment>core/presenting/story.py left_out; {who} is people; {horizon} is trip(shortest, effects.outcome.study.costs.unit)</extracomment>
   <translation>Les chiffres des trajets omettent {who:and}, dont les trajets ne sont pas connus au-delà de {horizon}. Les vrais chiffres sont plus élevés.</translation>
  </message>
  <message>
   <source>No one whose trip is known has {a_trip}.</source>
   <extracomment>core/presenting/story.py gains_and_losses.told; {a_trip} is way</extracomment>
   <translation>Aucune personne au trajet connu n’a {a_trip}.</translation>
  </message>
  <message>
   <source>No one has {a_trip}.</source>
   <extracomment>core/presenting/story.py gains_and_losses.told; {a_trip} is way</extracomment>
   <translation>Personne n’a {a_trip}.</translation>
  </message>
  <message>
   <source>under {part:share}</source>
   <extracomment>core/presenting/story.py gains_and_losses.told</extracomment>
   <translation>moins de {part:share}</translation>
  </message>
  <message numerus="yes">
   <source>{clients} ({part}) has {a_trip}</source>
   <comment>{clients} ({part}) have {a_trip}</comment>
   <extracomment>core/presenting/story.py gains_and_losses.told; {clients} is effects.outcome.study.words.clients(shift.people); {n} is shift.people; {part} is portion; {a_trip} is way</extracomment>
   <translation>
    <numerusform>{clients} ({part}) a {a_trip}</numerusform>
    <numerusform>{clients} ({part}) ont {a_trip}</numerusform>
   </translation>
  </message>
  <message>
   <source>{who}, by {mean} on average and {most:amount} at most.</source>
   <extracomment>core/presenting/story.py gains_and_losses.told</extracomment>
   <translation>{who}, de {mean} en moyenne et de {most:amount} au plus.</translation>
  </message>
  <message>
   <source>{who}, by {mean} on average and {most:amount} at most for the {known:count} whose trip is known both today and in the plan.</source>
   <extracomment>core/presenting/story.py gains_and_losses.told; {known} is shift.measured</extracomment>
   <translation>{who}, de {mean} en moyenne et de {most:amount} au plus pour les {known:count} dont le trajet est connu aujourd’hui comme dans le plan.</translation>
  </message>
  <message>
   <source>a shorter trip</source>
   <extracomment>core/presenting/story.py gains_and_losses</extracomment>
   <translation>un trajet plus court</translation>
  </message>
  <message>
   <source>a longer trip</source>
   <extracomment>core/presenting/story.py gains_and_losses</extracomment>
   <translation>un trajet plus long</translation>
  </message>
  <message>
   <source>{after:share} of {who} have a site within {reach}.</source>
   <extracomment>core/presenting/story.py coverage</extracomment>
   <translation>{after:share} des {who} ont un site à {reach} au plus.</translation>
  </message>
  <message>
   <source>{after:share} of {who} have a site within {reach}, as today.</source>
   <extracomment>core/presenting/story.py coverage</extracomment>
   <translation>{after:share} des {who} ont un site à {reach} au plus, comme aujourd’hui.</translation>
  </message>
  <message>
   <source>{after:share} of {who} have a site within {reach}, up from {before:share} today.</source>
   <extracomment>core/presenting/story.py coverage</extracomment>
   <translation>{after:share} des {who} ont un site à {reach} au plus, contre {before:share} aujourd’hui.</translation>
  </message>
  <message>
   <source>{after:share} of {who} have a site within {reach}, down from {before:share} today.</source>
   <extracomment>core/presenting/story.py coverage</extracomment>
   <translation>{after:share} des {who} ont un site à {reach} au plus, en baisse par rapport à {before:share} aujourd’hui.</translation>
  </message>
  <message>
   <source>That is by {first}.</source>
   <extracomment>core/presenting/story.py modes</extracomment>
   <translation>Il s’agit de trajets {first}.</translation>
  </message>
  <message>
   <source>That is with {part:share} going by {second}, and the rest by {first}.</source>
   <extracomment>core/presenting/story.py modes</extracomment>
   <translation>Cela suppose {part:share} des trajets {second}, et le reste {first}.</translation>
  </message>
  <message>
   <source>If everybody went by {mode}: {finding:lower}</source>
   <extracomment>core/presenting/story.py left_out_by_mode; {mode} is alone.mode; {finding} is each</extracomment>
   <translation>Si tout le monde allait {mode} : {finding:lower}</translation>
  </message>
  <message>
   <source>no one</source>
   <extracomment>core/presenting/story.py reach_changes</extracomment>
   <translation>personne</translation>
  </message>
  <message>
   <source>The plan brings {gained} into reach, and takes {lost} out of reach.</source>
   <extracomment>core/presenting/story.py reach_changes</extracomment>
   <translation>Nouvellement à portée : {gained} ; désormais hors de portée : {lost}.</translation>
  </message>
  <message numerus="yes">
   <source>{clients} ({part:share}) has no site within {reach}.</source>
   <comment>{clients} ({part:share}) have no site within {reach}.</comment>
   <extracomment>core/presenting/story.py left_behind; {n} is outside; {clients} is study.words.clients(outside); {part} is 1 - everyone.plan.coverage; {reach} is catchment(effects.outcome)</extracomment>
   <translation>
    <numerusform>{clients} ({part:share}) n’a aucun site à {reach} ou moins.</numerusform>
    <numerusform>{clients} ({part:share}) n’ont aucun site à {reach} ou moins.</numerusform>
   </translation>
  </message>
  <message>
   <source>The worst served zone is {zone}, where no trip to a site is known.</source>
   <extracomment>core/presenting/story.py left_behind; {zone} is worst.name</extracomment>
   <translation>La zone la moins bien desservie est {zone}, où aucun trajet vers un site n’est connu.</translation>
  </message>
  <message>
   <source>The worst served zone is {zone}, with a mean trip of {trip} and {part:share} in reach.</source>
   <extracomment>core/presenting/story.py left_behind; {zone} is worst.name; {trip} is trip(worst.plan.trips.mean, study.costs.unit); {part} is worst.plan.coverage</extracomment>
   <translation>La zone la moins bien desservie est {zone}, avec un trajet moyen de {trip} et {part:share} à portée.</translation>
  </message>
  <message>
   <source>The figures are for {clients} in {areas}.</source>
   <extracomment>core/presenting/story.py whose_figures</extracomment>
   <translation>Les chiffres portent sur {clients} dans {areas}.</translation>
  </message>
  <message>
   <source>The clients are {clients} in {areas}.</source>
   <extracomment>core/presenting/story.py whose_figures</extracomment>
   <translation>Les usagers sont {clients} dans {areas}.</translation>
  </message>
  <message>
   <source>Their number comes from a formula, given in the web report's appendix.</source>
   <extracomment>core/presenting/story.py whose_figures</extracomment>
   <translation>Leur nombre vient d’une formule, donnée dans l’annexe du rapport web.</translation>
  </message>
  <message>
   <source>Everyone counted in the data is assumed to use the service.</source>
   <extracomment>core/presenting/story.py whose_figures</extracomment>
   <translation>Toute personne comptée dans les données est supposée recourir au service.</translation>
  </message>
  <message>
   <source>They are the {percent}% of the people counted who are assumed to use the service.</source>
   <extracomment>core/presenting/story.py whose_figures; {percent} is 100 * words.uptake</extracomment>
   <translation>Ce sont les {percent} % des personnes comptées qui sont supposées recourir au service.</translation>
  </message>
  <message numerus="yes">
   <source>{n} zone</source>
   <comment>{n} zones</comment>
   <extracomment>core/presenting/story.py hardest_hit; {n} is len(effects.zones)</extracomment>
   <translation>
    <numerusform>{n} zone</numerusform>
    <numerusform>{n} zones</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} group</source>
   <comment>{n} groups</comment>
   <extracomment>core/presenting/story.py hardest_hit; {n} is len(effects.groups)</extracomment>
   <translation>
    <numerusform>{n} groupe</numerusform>
    <numerusform>{n} groupes</numerusform>
   </translation>
  </message>
  <message>
   <source>{name} ({before:amount} to {after})</source>
   <extracomment>core/presenting/story.py hardest_hit; {before} is now; {after} is trip(then, unit)</extracomment>
   <translation>{name} (de {before:amount} à {after})</translation>
  </message>
  <message>
   <source>The mean trip rises for {some:count} of {all}, most: {worst}.</source>
   <extracomment>core/presenting/story.py hardest_hit</extracomment>
   <translation>Sur {all}, le trajet moyen augmente pour {some:count}, surtout : {worst}.</translation>
  </message>
  <message>
   <source>The mean trip rises for {some:count} of {all}: {worst}.</source>
   <extracomment>core/presenting/story.py hardest_hit</extracomment>
   <translation>Sur {all}, le trajet moyen augmente pour {some:count} : {worst}.</translation>
  </message>
  <message>
   <source>{trip} (without {clients})</source>
   <extracomment>core/presenting/story.py step_line; {trip} is mean; {clients} is study.words.clients(step.without_trip)</extracomment>
   <translation>{trip} (hors {clients})</translation>
  </message>
  <message>
   <source>{number}. {site}: the mean trip is then {trip}, with {coverage:share} of clients in reach.</source>
   <extracomment>core/presenting/story.py step_line; {site} is study.site_names[step.site]; {trip} is mean; {coverage} is step.coverage</extracomment>
   <translation>{number}. {site} : le trajet moyen est alors de {trip}, avec {coverage:share} des usagers à portée.</translation>
  </message>
  <message numerus="yes">
   <source>{n} remote site</source>
   <comment>{n} remote sites</comment>
   <extracomment>core/presenting/story.py minimum_workload; {n} is exempt</extracomment>
   <translation>
    <numerusform>{n} site isolé</numerusform>
    <numerusform>{n} sites isolés</numerusform>
   </translation>
  </message>
  <message>
   <source>The minimum workload is missed at {sites}, and waived for {remote}.</source>
   <extracomment>core/presenting/story.py minimum_workload; {sites} is sites(failing)</extracomment>
   <translation>La charge minimale n’est pas atteinte dans {sites}, et n’est pas exigée pour {remote}.</translation>
  </message>
  <message>
   <source>The minimum workload is missed at {sites}.</source>
   <extracomment>core/presenting/story.py minimum_workload; {sites} is sites(failing)</extracomment>
   <translation>La charge minimale n’est pas atteinte dans {sites}.</translation>
  </message>
  <message>
   <source>Every site meets the minimum workload, or is remote and exempt ({sites}).</source>
   <extracomment>core/presenting/story.py minimum_workload; {sites} is sites(exempt)</extracomment>
   <translation>Chaque site atteint la charge minimale, ou en est exempté car isolé ({sites}).</translation>
  </message>
  <message>
   <source>Every site meets the minimum workload.</source>
   <extracomment>core/presenting/story.py minimum_workload</extracomment>
   <translation>Chaque site atteint la charge minimale.</translation>
  </message>
  <message>
   <source>The workloads also count {clients} of neighbouring areas.</source>
   <extracomment>core/presenting/story.py neighbours; {clients} is outcome.study.words.clients(others)</extracomment>
   <translation>Les charges comptent aussi {clients} des secteurs voisins.</translation>
  </message>
  <message numerus="yes">
   <source>The rule was that {rules:;}.</source>
   <comment>The rules were these: {rules:;}.</comment>
   <extracomment>core/presenting/story.py terms; {n} is len(rules)</extracomment>
   <translation>
    <numerusform>La règle était la suivante : {rules:;}.</numerusform>
    <numerusform>Les règles étaient les suivantes : {rules:;}.</numerusform>
   </translation>
  </message>
  <message>
   <source>The aim was {aim}.</source>
   <extracomment>core/presenting/story.py terms; {aim} is as_notice(aim)</extracomment>
   <translation>L’objectif était le suivant : {aim}.</translation>
  </message>
  <message>
   <source>{catchment} {unit}</source>
   <extracomment>core/presenting/story.py catchment; {catchment} is outcome.parameters.catchment; {unit} is outcome.study.costs.unit</extracomment>
   <translation>{catchment} {unit}</translation>
  </message>
  <message>
   <source>{reach} or a mobile stop within {of_stop}</source>
   <extracomment>core/presenting/story.py catchment; {of_stop} is outcome.tier.catchment</extracomment>
   <translation>{reach} ou une halte mobile à {of_stop}</translation>
  </message>
  <message>
   <source>Travel by {mode} is in {unit}, from {method}.</source>
   <extracomment>core/presenting/story.py travel_assumption; {mode} is name; {unit} is each.unit; {method} is as_notice(each.method)</extracomment>
   <translation>Les trajets {mode}, en {unit}, reposent sur {method}.</translation>
  </message>
  <message>
   <source>Travel is in {unit}, from {method}.</source>
   <extracomment>core/presenting/story.py travel_assumption; {unit} is costs.unit; {method} is as_notice(costs.method)</extracomment>
   <translation>Les trajets, en {unit}, reposent sur {method}.</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/summary.py</name>
  <message>
   <source>{plan}: {figures}</source>
   <extracomment>core/presenting/summary.py Comparison.text; algorithms/tradeoff.py _products; ui/form/summaries.py _summaries; {plan} is self.label; {figures} is self.plan</extracomment>
   <translation>{plan} : {figures}</translation>
  </message>
  <message>
   <source>{label}: today {today}, plan {plan}</source>
   <extracomment>core/presenting/summary.py Comparison.text; {label} is self.label; {today} is self.today; {plan} is self.plan</extracomment>
   <translation>{label} : aujourd’hui {today}, plan {plan}</translation>
  </message>
  <message>
   <source>If all went by {mode}: mean trip ({unit})</source>
   <extracomment>core/presenting/summary.py _compare_mode</extracomment>
   <translation>Tous {mode} : trajet moyen ({unit})</translation>
  </message>
  <message>
   <source>If all went by {mode}: within {reach}</source>
   <extracomment>core/presenting/summary.py _compare_mode</extracomment>
   <translation>Tous {mode} : à {reach} au plus</translation>
  </message>
  <message>
   <source>Maximum accessibility</source>
   <extracomment>core/presenting/summary.py compare; algorithms/plan_tool.py PlanTool.value_outputs</extracomment>
   <translation>Accessibilité maximale</translation>
  </message>
  <message>
   <source>Coverage</source>
   <extracomment>core/presenting/summary.py compare</extracomment>
   <translation>Couverture</translation>
  </message>
  <message>
   <source>Clients with accessibility {band}</source>
   <extracomment>core/presenting/summary.py compare; {band} is as_notice(band)</extracomment>
   <translation>Usagers avec une accessibilité de {band}</translation>
  </message>
  <message>
   <source>Remote sites exempt from it</source>
   <extracomment>core/presenting/summary.py compare</extracomment>
   <translation>Sites isolés qui en sont exemptés</translation>
  </message>
  <message>
   <source>In reach, with accessibility {band:lower}</source>
   <extracomment>core/presenting/summary.py compare_bands.of_band; {band} is band.label</extracomment>
   <translation>À portée, avec une accessibilité de {band:lower}</translation>
  </message>
  <message>
   <source>The order in which to open them, before any closes:</source>
   <extracomment>core/presenting/summary.py log_lines</extracomment>
   <translation>L’ordre dans lequel les ouvrir, avant toute fermeture :</translation>
  </message>
  <message>
   <source>The order in which to open them:</source>
   <extracomment>core/presenting/summary.py log_lines</extracomment>
   <translation>L’ordre dans lequel les ouvrir :</translation>
  </message>
  <message>
   <source>Objective: {objective:digits8}</source>
   <extracomment>core/presenting/summary.py log_lines; {objective} is outcome.objective</extracomment>
   <translation>Valeur de l’objectif : {objective:digits8}</translation>
  </message>
 </context>
 <context>
  <name>core/presenting/workloads.py</name>
  <message>
   <source>In no site's workload</source>
   <extracomment>core/presenting/workloads.py</extracomment>
   <translation>Non comptés dans les charges</translation>
  </message>
  <message>
   <source>Each way of counting has its own uptake. The first counts only clients in reach, the second sends everybody to the nearest site, and the third shares everybody among all sites.</source>
   <extracomment>core/presenting/workloads.py</extracomment>
   <translation>Chaque mode de comptage a son propre taux de recours. Le premier ne compte que les usagers à portée, le deuxième envoie tout le monde au site le plus proche, et le troisième répartit tout le monde entre tous les sites.</translation>
  </message>
  <message>
   <source>only the clients in reach</source>
   <extracomment>core/presenting/workloads.py</extracomment>
   <translation>seulement les usagers à portée</translation>
  </message>
  <message>
   <source>everybody at the nearest site</source>
   <extracomment>core/presenting/workloads.py</extracomment>
   <translation>tout le monde au site le plus proche</translation>
  </message>
  <message>
   <source>everybody shared among the sites</source>
   <extracomment>core/presenting/workloads.py</extracomment>
   <translation>tout le monde réparti entre les sites</translation>
  </message>
  <message>
   <source>Clients use any site in reach, and favour the nearer. Others are not counted.</source>
   <extracomment>core/presenting/workloads.py counting</extracomment>
   <translation>Les usagers vont à tout site à portée, de préférence au plus proche. Les autres ne sont pas comptés.</translation>
  </message>
  <message>
   <source>Every client goes to the nearest site, however far that is.</source>
   <extracomment>core/presenting/workloads.py counting</extracomment>
   <translation>Chaque usager va au site le plus proche, si loin soit-il.</translation>
  </message>
  <message>
   <source>Clients use every site, however far, and favour the nearer.</source>
   <extracomment>core/presenting/workloads.py counting</extracomment>
   <translation>Les usagers vont à tous les sites, même lointains, de préférence aux plus proches.</translation>
  </message>
  <message>
   <source>Fitted uptake</source>
   <extracomment>core/presenting/workloads.py beside_counts</extracomment>
   <translation>Taux de recours ajusté</translation>
  </message>
  <message>
   <source>Fitted decay</source>
   <extracomment>core/presenting/workloads.py beside_counts</extracomment>
   <translation>Effet de distance ajusté</translation>
  </message>
  <message>
   <source>Typical miss</source>
   <extracomment>core/presenting/workloads.py beside_counts</extracomment>
   <translation>Écart habituel</translation>
  </message>
  <message>
   <source>Real count</source>
   <extracomment>core/presenting/workloads.py beside_counts; core/tools/evaluate.py _fitted_columns</extracomment>
   <translation>Effectif réel</translation>
  </message>
  <message>
   <source>Shared workloads were not tried, as the travel to every site could not be had.</source>
   <extracomment>core/presenting/workloads.py match</extracomment>
   <translation>Les charges réparties n’ont pas été essayées, faute de trajets vers tous les sites.</translation>
  </message>
  <message>
   <source>The fit leaves out {sites} without a count.</source>
   <extracomment>core/presenting/workloads.py match; {sites} is sites(blank)</extracomment>
   <translation>L’ajustement omet {sites} sans effectif.</translation>
  </message>
  <message numerus="yes">
   <source>The real count of {n} site is too little to tell how clients choose a site. That takes {fewest}, so only the uptake is fitted.</source>
   <comment>The real counts of {n} sites are too few to tell how clients choose a site. That takes {fewest}, so only the uptake is fitted.</comment>
   <extracomment>core/presenting/workloads.py _nearest; {n} is len(observed.sites); {fewest} is sites(FEWEST_SITES)</extracomment>
   <translation>
    <numerusform>L’effectif réel de {n} site ne suffit pas à dire comment les usagers choisissent un site. Il faut {fewest} : seul le taux de recours est ajusté.</numerusform>
    <numerusform>Les effectifs réels de {n} sites ne suffisent pas à dire comment les usagers choisissent un site. Il faut {fewest} : seul le taux de recours est ajusté.</numerusform>
   </translation>
  </message>
  <message>
   <source>Counting {way} comes closest to the real counts. With {uptake:digits3} times the clients, it typically misses a site's count by {miss:.0%}.</source>
   <extracomment>core/presenting/workloads.py _nearest; {way} is WAYS[best.counting]; {uptake} is best.uptake; {miss} is best.miss</extracomment>
   <translation>Compter {way} s’approche le plus des effectifs réels. Avec {uptake:digits3} fois les usagers, l’écart habituel à l’effectif d’un site est de {miss:.0%}.</translation>
  </message>
  <message>
   <source>The decay is {decay}, and could be {low} to {high}.</source>
   <extracomment>core/presenting/workloads.py _nearest; {decay} is best.decay</extracomment>
   <translation>L’effet de distance est de {decay}, et pourrait aller de {low} à {high}.</translation>
  </message>
  <message>
   <source>The counts say too little about the decay, so it stays as it is set.</source>
   <extracomment>core/presenting/workloads.py _nearest</extracomment>
   <translation>Les effectifs renseignent trop peu sur l’effet de distance, qui reste tel que réglé.</translation>
  </message>
  <message>
   <source>These counts cannot tell it from counting {ways:or}.</source>
   <extracomment>core/presenting/workloads.py _nearest</extracomment>
   <translation>Avec ces effectifs, compter {ways:or} ferait aussi bien.</translation>
  </message>
  <message>
   <source>That is a poor match. Check the counts, the sites' sizes and clients from beyond the region.</source>
   <extracomment>core/presenting/workloads.py _nearest</extracomment>
   <translation>La concordance est mauvaise. Vérifiez les effectifs, la taille des sites et les usagers venus d’autres régions.</translation>
  </message>
 </context>
 <context>
  <name>core/sample/region.py</name>
  <message>
   <source>A generated region needs 100 areas or more, at most one site for every four areas, and no more of today's sites than sites.</source>
   <extracomment>core/sample/region.py Size.__post_init__</extracomment>
   <translation>Une région générée demande au moins 100 secteurs, au plus un site pour quatre secteurs, et pas plus de sites actuels que de sites.</translation>
  </message>
  <message>
   <source>Generated areas</source>
   <extracomment>core/sample/region.py Region.areas; gis/outputs/sample.py Sample.demand; algorithms/sample.py SampleTool.definitions</extracomment>
   <translation>Secteurs générés</translation>
  </message>
  <message>
   <source>Generated sites</source>
   <extracomment>core/sample/region.py Region.sites; gis/outputs/sample.py Sample.sites; algorithms/sample.py SampleTool.definitions</extracomment>
   <translation>Sites générés</translation>
  </message>
  <message>
   <source>The random seed (SEED) is {seed:d}. Enter a number from 0 to {largest_seed:count}.</source>
   <extracomment>core/sample/region.py generate_region; {largest_seed} is LARGEST_SEED</extracomment>
   <translation>La graine aléatoire (SEED) vaut {seed:d}. Saisissez un nombre de 0 à {largest_seed:count}.</translation>
  </message>
 </context>
 <context>
  <name>core/solve/highs.py</name>
  <message>
   <source>The proof would not fit in memory, so the bound is left as it is.</source>
   <extracomment>core/solve/highs.py Highs.solve</extracomment>
   <translation>La preuve ne tiendrait pas en mémoire : la borne reste inchangée.</translation>
  </message>
  <message>
   <source>SciPy {version} is too old to prove a plan the best, so the plan comes from the search alone. To get the proof, install a current QGIS, or SciPy 1.10 or newer.</source>
   <extracomment>core/solve/highs.py Highs.warn_if_missing; {version} is scipy.__version__</extracomment>
   <translation>SciPy {version} est trop ancien pour prouver qu’un plan est le meilleur : le plan vient de la seule recherche. Pour obtenir la preuve, installez un QGIS récent, ou SciPy 1.10 ou plus récent.</translation>
  </message>
  <message>
   <source>The proof could not run in a Python of its own ({error}), so it ran inside QGIS, which may not respond meanwhile. To avoid that, lower the time limit or choose another solver.</source>
   <extracomment>core/solve/highs.py Highs._reply</extracomment>
   <translation>La preuve n’a pas pu s’exécuter dans un Python à part ({error}) : elle a tourné dans QGIS, qui peut ne pas répondre pendant ce temps. Pour l’éviter, réduisez la limite de temps ou choisissez un autre solveur.</translation>
  </message>
 </context>
 <context>
  <name>core/tools/classic/aims.py</name>
  <message>
   <source>allow longer trips (CUTOFF)</source>
   <extracomment>core/tools/classic/aims.py serving_all</extracomment>
   <translation>autorisez des trajets plus longs (CUTOFF)</translation>
  </message>
  <message>
   <source>everyone must be served</source>
   <extracomment>core/tools/classic/aims.py serving_all</extracomment>
   <translation>tout le monde doit être pris en charge</translation>
  </message>
 </context>
 <context>
  <name>core/tools/classic/messages.py</name>
  <message>
   <source>Add candidate sites near them, or raise that limit.</source>
   <extracomment>core/tools/classic/messages.py name_unreachable</extracomment>
   <translation>Ajoutez des sites candidats à proximité, ou relevez cette limite.</translation>
  </message>
  <message>
   <source>Add candidate sites near them, or check their positions and the travel.</source>
   <extracomment>core/tools/classic/messages.py name_unreachable</extracomment>
   <translation>Ajoutez des sites candidats à proximité, ou vérifiez leurs positions et les trajets.</translation>
  </message>
  <message>
   <source>No client of "{layer}" has a site that may open {reach}.</source>
   <extracomment>core/tools/classic/messages.py name_unreachable; {layer} is study.areas.layer</extracomment>
   <translation>Aucun usager de « {layer} » n’a de site pouvant ouvrir {reach}.</translation>
  </message>
  <message>
   <source>Without a site that may open {reach}: {who}. The plan is made for everyone else, and its aim leaves them out.</source>
   <extracomment>core/tools/classic/messages.py name_unreachable; {who} is _named(study, rows, question.clients)</extracomment>
   <translation>Sans site pouvant ouvrir {reach} : {who}. Le plan est fait pour tous les autres, et son objectif les ignore.</translation>
  </message>
  <message>
   <source>Left out of the model: no site may open {reach}</source>
   <extracomment>core/tools/classic/messages.py name_unreachable</extracomment>
   <translation>Hors du modèle : pas de site pouvant ouvrir {reach}</translation>
  </message>
  <message>
   <source>In reach of an open site but without a place: {who}. Coverage counts them, and the aim does not. Raise the capacity (CAPACITY), or open more sites.</source>
   <extracomment>core/tools/classic/messages.py name_turned_away; {who} is _named(study, rows, allocation.unserved)</extracomment>
   <translation>À portée d’un site ouvert, mais sans place : {who}. La couverture les compte, mais pas l’objectif. Augmentez la capacité (CAPACITY), ou ouvrez plus de sites.</translation>
  </message>
  <message>
   <source>Some clients find every site in reach full</source>
   <extracomment>core/tools/classic/messages.py name_turned_away</extracomment>
   <translation>Pour certains usagers, tous les sites à portée sont pleins</translation>
  </message>
  <message>
   <source>The longest trip is from area "{id}", with {clients}.</source>
   <extracomment>core/tools/classic/messages.py name_farthest; {id} is study.areas.ids[area]; {clients} is nouns.clients(question.clients[area])</extracomment>
   <translation>Le trajet le plus long part du secteur « {id} », qui compte {clients}.</translation>
  </message>
  <message>
   <source>No candidate site is nearer to it, so opening more of them would not shorten that trip.</source>
   <extracomment>core/tools/classic/messages.py name_farthest</extracomment>
   <translation>Aucun site candidat n’en est plus proche : en ouvrir davantage ne raccourcirait pas ce trajet.</translation>
  </message>
  <message>
   <source>open more sites (FACILITIES)</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>ouvrez plus de sites (FACILITIES)</translation>
  </message>
  <message>
   <source>within the capacities (CAPACITY)</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>dans la limite des capacités (CAPACITY)</translation>
  </message>
  <message>
   <source>raise the capacity</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>augmentez la capacité</translation>
  </message>
  <message>
   <source>allow longer trips</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>autorisez des trajets plus longs</translation>
  </message>
  <message>
   <source>serves everyone {limits:and}</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>prend en charge tout le monde {limits:and}</translation>
  </message>
  <message>
   <source>gives every area a route to a site</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>donne à chaque secteur un itinéraire vers un site</translation>
  </message>
  <message>
   <source>No plan {serves}. Opening all {sites} leaves out {who}.</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>Aucun plan ne {serves}. Tout ouvrir ({sites}) laisse de côté {who}.</translation>
  </message>
  <message>
   <source>No plan with {sites} {serves}. The closest one found leaves out {who}.</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>Aucun plan de {sites} ne {serves}. Le plus proche trouvé laisse de côté {who}.</translation>
  </message>
  <message>
   <source>No plan with {sites} was found that {serves}, though one may exist. The closest leaves out {who}.</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>Il existe peut-être un plan de {sites} qui {serves}, mais aucun n’a été trouvé. Le plus proche laisse de côté {who}.</translation>
  </message>
  <message>
   <source>raise the time limit (TIME_LIMIT)</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>augmentez la limite de temps (TIME_LIMIT)</translation>
  </message>
  <message>
   <source>Left without a site</source>
   <extracomment>core/tools/classic/messages.py explain</extracomment>
   <translation>Laissé sans site</translation>
  </message>
  <message>
   <source>Left without a site: {who}.</source>
   <extracomment>core/tools/classic/messages.py explain; {who} is named</extracomment>
   <translation>Sans site : {who}.</translation>
  </message>
  <message>
   <source>{ways:upper}. Maximal covering finds the plan that serves the most.</source>
   <extracomment>core/tools/classic/messages.py explain; {ways} is say('{ways:,or}', ways=remedies)</extracomment>
   <translation>{ways:upper}. La couverture maximale trouve le plan qui prend en charge le plus de monde.</translation>
  </message>
  <message>
   <source>along any route</source>
   <extracomment>core/tools/classic/messages.py _reach</extracomment>
   <translation>et relié par un itinéraire</translation>
  </message>
  <message>
   <source>within {limit} {unit} ({parameter})</source>
   <extracomment>core/tools/classic/messages.py _reach; {limit} is longest_trip; {unit} is study.costs.unit; {parameter} is name</extracomment>
   <translation>à {limit} {unit} au plus ({parameter})</translation>
  </message>
  <message>
   <source>{clients} ({part:percent}) in {areas}: {names}</source>
   <extracomment>core/tools/classic/messages.py _named; {clients} is nouns.clients(total); {part} is total / study.areas.clients.sum(); {areas} is nouns.areas(len(rows)); {names} is quoted([study.areas.ids[row] for row in rows.tolist()])</extracomment>
   <translation>{clients} ({part:percent}) dans {areas} : {names}</translation>
  </message>
 </context>
 <context>
  <name>core/tools/classic/model.py</name>
  <message>
   <source>Least total travel (p-median)</source>
   <extracomment>core/tools/classic/model.py</extracomment>
   <translation>Total des trajets minimal (p-médiane)</translation>
  </message>
  <message>
   <source>Most clients in reach (maximal covering)</source>
   <extracomment>core/tools/classic/model.py</extracomment>
   <translation>Le plus d’usagers à portée (couverture maximale)</translation>
  </message>
  <message>
   <source>Shortest longest trip (p-center)</source>
   <extracomment>core/tools/classic/model.py</extracomment>
   <translation>Trajet maximal le plus court (p-centre)</translation>
  </message>
  <message>
   <source>Fewest sites that reach everyone (set covering)</source>
   <extracomment>core/tools/classic/model.py</extracomment>
   <translation>Le moins de sites pour atteindre tout le monde (couverture totale)</translation>
  </message>
  <message>
   <source>the least total travel</source>
   <extracomment>core/tools/classic/model.py</extracomment>
   <translation>le plus faible total des trajets</translation>
  </message>
  <message>
   <source>the most clients in reach</source>
   <extracomment>core/tools/classic/model.py</extracomment>
   <translation>le plus d’usagers à portée</translation>
  </message>
  <message>
   <source>the shortest longest trip</source>
   <extracomment>core/tools/classic/model.py</extracomment>
   <translation>le trajet maximal le plus court</translation>
  </message>
  <message>
   <source>the fewest sites that reach everyone</source>
   <extracomment>core/tools/classic/model.py</extracomment>
   <translation>le moins de sites pour atteindre tout le monde</translation>
  </message>
  <message>
   <source>Enter the number of sites to open (FACILITIES). Only set covering works it out for you.</source>
   <extracomment>core/tools/classic/model.py ClassicModel.__post_init__</extracomment>
   <translation>Saisissez le nombre de sites à ouvrir (FACILITIES). Seule la couverture totale le calcule pour vous.</translation>
  </message>
  <message>
   <source>The capacity of a site (CAPACITY)</source>
   <extracomment>core/tools/classic/model.py ClassicModel.__post_init__</extracomment>
   <translation>La capacité d’un site (CAPACITY)</translation>
  </message>
  <message>
   <source>The longest trip allowed (CUTOFF)</source>
   <extracomment>core/tools/classic/model.py ClassicModel.__post_init__</extracomment>
   <translation>Le plus long trajet autorisé (CUTOFF)</translation>
  </message>
  <message>
   <source>Set covering finds the number of sites itself, so FACILITIES is not used.</source>
   <extracomment>core/tools/classic/model.py ClassicModel.run</extracomment>
   <translation>La couverture totale trouve elle-même le nombre de sites : FACILITIES ne sert pas.</translation>
  </message>
  <message>
   <source>A covering model allows trips up to the catchment, so CUTOFF is not used.</source>
   <extracomment>core/tools/classic/model.py ClassicModel.run</extracomment>
   <translation>Un modèle de couverture autorise les trajets jusqu’au rayon de desserte : CUTOFF ne sert pas.</translation>
  </message>
  <message>
   <source>This model does not enforce the minimum workload.</source>
   <extracomment>core/tools/classic/model.py ClassicModel.run</extracomment>
   <translation>Ce modèle n’impose pas la charge minimale.</translation>
  </message>
  <message>
   <source>Clients are assigned within each site's capacity.</source>
   <extracomment>core/tools/classic/model.py ClassicModel.run</extracomment>
   <translation>Les usagers sont affectés dans la limite de la capacité de chaque site.</translation>
  </message>
 </context>
 <context>
  <name>core/tools/classic/outputs.py</name>
  <message>
   <source>Each site's clients are those given a place within its capacity. Coverage and trips to the nearest site ignore capacity.</source>
   <extracomment>core/tools/classic/outputs.py</extracomment>
   <translation>Les usagers d’un site sont ceux qui y ont une place dans la limite de sa capacité. La couverture et les trajets vers le site le plus proche ignorent la capacité.</translation>
  </message>
  <message>
   <source>Clients served</source>
   <extracomment>core/tools/classic/outputs.py figures; algorithms/classic.py Classic.value_outputs</extracomment>
   <translation>Usagers pris en charge</translation>
  </message>
  <message>
   <source>Mean trip of those served ({unit})</source>
   <extracomment>core/tools/classic/outputs.py figures</extracomment>
   <translation>Trajet moyen des usagers pris en charge ({unit})</translation>
  </message>
  <message>
   <source>Longest trip of those served ({unit})</source>
   <extracomment>core/tools/classic/outputs.py figures</extracomment>
   <translation>Trajet le plus long des usagers pris en charge ({unit})</translation>
  </message>
  <message>
   <source>{trip:digits3} {unit}</source>
   <extracomment>core/tools/classic/outputs.py finding.measure; {trip} is cost</extracomment>
   <translation>{trip:digits3} {unit}</translation>
  </message>
  <message>
   <source>Chosen for the least travel, the sites are {result} from clients on average</source>
   <extracomment>core/tools/classic/outputs.py finding</extracomment>
   <translation>Choisis pour réduire les trajets, les sites sont en moyenne à {result} des usagers</translation>
  </message>
  <message>
   <source>Chosen for the most clients within {limit} {unit}, the sites serve {result}</source>
   <extracomment>core/tools/classic/outputs.py finding</extracomment>
   <translation>Choisis pour avoir le plus d’usagers à {limit} {unit} au plus, les sites en prennent en charge {result}</translation>
  </message>
  <message>
   <source>Chosen to shorten the longest trip, the sites leave it at {result}</source>
   <extracomment>core/tools/classic/outputs.py finding</extracomment>
   <translation>Choisis pour raccourcir le trajet le plus long, les sites le ramènent à {result}</translation>
  </message>
  <message numerus="yes">
   <source>Chosen to be few, {n} site serves {result} of clients within {limit} {unit}</source>
   <comment>Chosen to be few, {n} sites serve {result} of clients within {limit} {unit}</comment>
   <extracomment>core/tools/classic/outputs.py finding; {n} is sites</extracomment>
   <translation>
    <numerusform>Réduit au minimum, le plan compte {n} site, qui prend en charge {result} des usagers à {limit} {unit} au plus</numerusform>
    <numerusform>Réduit au minimum, le plan compte {n} sites, qui prennent en charge {result} des usagers à {limit} {unit} au plus</numerusform>
   </translation>
  </message>
  <message>
   <source>{finding}, against {today} today.</source>
   <extracomment>core/tools/classic/outputs.py finding; core/tools/participation/outputs.py _finding.told; {finding} is found; {today} is measure(today)</extracomment>
   <translation>{finding}, contre {today} aujourd’hui.</translation>
  </message>
  <message>
   <source>{finding}, against {today} today for the {clients} that today's sites can serve.</source>
   <extracomment>core/tools/classic/outputs.py finding; {finding} is found; {today} is measure(today); {clients} is nouns.clients(today.served)</extracomment>
   <translation>{finding}, contre {today} aujourd’hui pour {clients} que les sites actuels peuvent prendre en charge.</translation>
  </message>
  <message>
   <source>That leaves out {clients} with no site to go to.</source>
   <extracomment>core/tools/classic/outputs.py finding; {clients} is nouns.clients(plan.unserved.sum())</extracomment>
   <translation>Cela laisse {clients} sans site où aller.</translation>
  </message>
  <message>
   <source>Clients assigned</source>
   <extracomment>core/tools/classic/outputs.py site_columns</extracomment>
   <translation>Usagers affectés</translation>
  </message>
  <message>
   <source>Capacity (clients)</source>
   <extracomment>core/tools/classic/outputs.py site_columns</extracomment>
   <translation>Capacité (usagers)</translation>
  </message>
  <message>
   <source>Assigned site</source>
   <extracomment>core/tools/classic/outputs.py area_columns</extracomment>
   <translation>Site d’affectation</translation>
  </message>
  <message>
   <source>Travel to the assigned site ({unit})</source>
   <extracomment>core/tools/classic/outputs.py area_columns; {unit} is study.costs.unit</extracomment>
   <translation>Trajet vers le site d’affectation ({unit})</translation>
  </message>
  <message>
   <source>Clients at the assigned site</source>
   <extracomment>core/tools/classic/outputs.py area_columns</extracomment>
   <translation>Usagers au site d’affectation</translation>
  </message>
  <message>
   <source>Clients at other sites</source>
   <extracomment>core/tools/classic/outputs.py area_columns</extracomment>
   <translation>Usagers aux autres sites</translation>
  </message>
  <message>
   <source>Clients without a place</source>
   <extracomment>core/tools/classic/outputs.py area_columns</extracomment>
   <translation>Usagers sans place</translation>
  </message>
 </context>
 <context>
  <name>core/tools/classic/room.py</name>
  <message>
   <source>the sites must have room for everyone</source>
   <extracomment>core/tools/classic/room.py HasRoom</extracomment>
   <translation>les sites doivent avoir de la place pour tout le monde</translation>
  </message>
  <message>
   <source>raise the capacity (CAPACITY)</source>
   <extracomment>core/tools/classic/room.py HasRoom</extracomment>
   <translation>augmentez la capacité (CAPACITY)</translation>
  </message>
 </context>
 <context>
  <name>core/tools/classic/solve.py</name>
  <message>
   <source>No plan serves every area.</source>
   <extracomment>core/tools/classic/solve.py StrandedError.__init__</extracomment>
   <translation>Aucun plan ne prend en charge tous les secteurs.</translation>
  </message>
  <message>
   <source>No client can reach any site that may open.</source>
   <extracomment>core/tools/classic/solve.py solve_classic</extracomment>
   <translation>Aucun usager ne peut atteindre un site pouvant ouvrir.</translation>
  </message>
 </context>
 <context>
  <name>core/tools/evaluate.py</name>
  <message>
   <source>Real count at each site</source>
   <extracomment>core/tools/evaluate.py</extracomment>
   <translation>Effectif réel de chaque site</translation>
  </message>
  <message>
   <source>A field with the clients whom each site really sees, such as in a year. The result shows how well each way of counting workloads matches them.</source>
   <extracomment>core/tools/evaluate.py</extracomment>
   <translation>Un champ donnant les usagers que chaque site reçoit réellement, par exemple en un an. Le résultat montre à quel point chaque mode de comptage des charges s’en approche.</translation>
  </message>
  <message>
   <source>No site of "{layer}" matches the expression for sites open today (EXISTING). Correct it, or clear it to score every site.</source>
   <extracomment>core/tools/evaluate.py EvaluateModel.run; {layer} is study.sites.layer</extracomment>
   <translation>Aucun site de « {layer} » ne correspond à l’expression des sites actuels (EXISTING). Corrigez-la, ou effacez-la pour évaluer tous les sites.</translation>
  </message>
  <message>
   <source>Accessibility of the given sites</source>
   <extracomment>core/tools/evaluate.py EvaluateModel.run</extracomment>
   <translation>Accessibilité des sites fournis</translation>
  </message>
  <message>
   <source>Accessibility of the given sites by 2SFCA</source>
   <extracomment>core/tools/evaluate.py EvaluateModel.run</extracomment>
   <translation>Accessibilité des sites fournis selon la 2SFCA</translation>
  </message>
  <message>
   <source>Accessibility of the given sites by Gaussian 2SFCA (σ = {sigma} {unit})</source>
   <extracomment>core/tools/evaluate.py EvaluateModel.run; {unit} is study.costs.unit</extracomment>
   <translation>Accessibilité des sites fournis selon la 2SFCA gaussienne (σ = {sigma} {unit})</translation>
  </message>
  <message>
   <source>Only Gaussian 2SFCA (MEASURE) has a width, so SIGMA is not used.</source>
   <extracomment>core/tools/evaluate.py EvaluateModel.run</extracomment>
   <translation>Seule la 2SFCA gaussienne (MEASURE) a une largeur : SIGMA ne sert pas.</translation>
  </message>
  <message>
   <source>Fitted workload, of the clients in reach</source>
   <extracomment>core/tools/evaluate.py _fitted_columns</extracomment>
   <translation>Charge ajustée, des usagers à portée</translation>
  </message>
  <message>
   <source>Fitted workload, at the nearest site</source>
   <extracomment>core/tools/evaluate.py _fitted_columns</extracomment>
   <translation>Charge ajustée, au site le plus proche</translation>
  </message>
  <message>
   <source>Fitted workload, shared among all sites</source>
   <extracomment>core/tools/evaluate.py _fitted_columns</extracomment>
   <translation>Charge ajustée, répartie entre tous les sites</translation>
  </message>
 </context>
 <context>
  <name>core/tools/locate.py</name>
  <message>
   <source>Best accessibility and coverage</source>
   <extracomment>core/tools/locate.py</extracomment>
   <translation>Meilleures accessibilité et couverture</translation>
  </message>
  <message>
   <source>Shortest trips</source>
   <extracomment>core/tools/locate.py</extracomment>
   <translation>Trajets les plus courts</translation>
  </message>
  <message>
   <source>Fairest trips</source>
   <extracomment>core/tools/locate.py</extracomment>
   <translation>Trajets les plus équitables</translation>
  </message>
  <message>
   <source>accessibility and coverage</source>
   <extracomment>core/tools/locate.py</extracomment>
   <translation>l’accessibilité et la couverture</translation>
  </message>
  <message>
   <source>short trips</source>
   <extracomment>core/tools/locate.py</extracomment>
   <translation>des trajets courts</translation>
  </message>
  <message>
   <source>fair trips, in which long ones count for more</source>
   <extracomment>core/tools/locate.py</extracomment>
   <translation>des trajets équitables, où les longs comptent davantage</translation>
  </message>
  <message>
   <source>{aim}, with each area weighed by its priority</source>
   <extracomment>core/tools/locate.py LocateModel.described</extracomment>
   <translation>{aim}, chaque secteur pesant selon sa priorité</translation>
  </message>
  <message>
   <source>The plan has {sites}, the fewest found that bring {target:percent} of clients into reach.</source>
   <extracomment>core/tools/locate.py LocateModel._remarks</extracomment>
   <translation>Le plan compte {sites}, le minimum trouvé pour mettre {target:percent} des usagers à portée.</translation>
  </message>
  <message>
   <source>With long trips counting for more, the plan is as good as one trip of {objective:digits3} {unit} for everyone.</source>
   <extracomment>core/tools/locate.py LocateModel._remarks; {objective} is outcome.objective</extracomment>
   <translation>Les longs trajets comptant davantage, le plan équivaut à un même trajet de {objective:digits3} {unit} pour tous.</translation>
  </message>
  <message>
   <source>That counts {clients} without a site within {cap} as travelling that far.</source>
   <extracomment>core/tools/locate.py LocateModel._remarks; {clients} is nouns.clients(capped); {cap} is _cap_in_words(study, planning)</extracomment>
   <translation>Ce calcul retient {cap} pour {clients} sans site plus proche.</translation>
  </message>
  <message>
   <source>Fair trips use κ = {kappa}.</source>
   <extracomment>core/tools/locate.py LocateModel._remarks; {kappa} is planning.kappa</extracomment>
   <translation>Les trajets équitables utilisent κ = {kappa}.</translation>
  </message>
  <message>
   <source>{cap} {unit}</source>
   <extracomment>core/tools/locate.py _cap_in_words; core/tools/locate.py warn_of_capped_trips; core/tools/mobile/role_checks.py check_bases; {cap} is caps; {unit} is study.costs.unit</extracomment>
   <translation>{cap} {unit}</translation>
  </message>
  <message>
   <source>Raise it to make longer trips count in full.</source>
   <extracomment>core/tools/locate.py warn_of_capped_trips</extracomment>
   <translation>Augmentez cette valeur pour que les trajets plus longs comptent en entier.</translation>
  </message>
  <message>
   <source>Give longer trips.</source>
   <extracomment>core/tools/locate.py warn_of_capped_trips</extracomment>
   <translation>Fournissez des trajets plus longs.</translation>
  </message>
  <message>
   <source>More than {known} from an open site, or without a route: {clients} ({part:percent}). The aim counts each of their trips as {cap} (TRIP_CAP).</source>
   <extracomment>core/tools/locate.py warn_of_capped_trips; {clients} is nouns.clients(clients); {part} is clients / study.counted.sum()</extracomment>
   <translation>À plus de {known} d’un site ouvert, ou sans itinéraire : {clients} ({part:percent}). L’objectif compte chacun de leurs trajets pour {cap} (TRIP_CAP).</translation>
  </message>
  <message>
   <source>The aim counts its trip as {cap}</source>
   <extracomment>core/tools/locate.py warn_of_capped_trips</extracomment>
   <translation>L’objectif compte son trajet pour {cap}</translation>
  </message>
 </context>
 <context>
  <name>core/tools/mobile/bases.py</name>
  <message>
   <source>each stop needs a base within {far} {unit}</source>
   <extracomment>core/tools/mobile/bases.py BaseRule.__init__; {far} is roles.rules.base_range</extracomment>
   <translation>chaque halte doit avoir une base à {far} {unit} au plus</translation>
  </message>
  <message>
   <source>raise the range from a base (BASE_RANGE)</source>
   <extracomment>core/tools/mobile/bases.py BaseRule.__init__</extracomment>
   <translation>augmentez le rayon d’action d’une base (BASE_RANGE)</translation>
  </message>
 </context>
 <context>
  <name>core/tools/mobile/model.py</name>
  <message>
   <source>Travel from a base to a stop is estimated from the area nearest to the base, so a stop may really lie beyond the range (BASE_RANGE). Give a site-to-site travel table (SITE_MATRIX).</source>
   <extracomment>core/tools/mobile/model.py MobileModel.run</extracomment>
   <translation>Le trajet d’une base à une halte est estimé depuis le secteur le plus proche de la base : une halte peut être en réalité hors du rayon d’action (BASE_RANGE). Fournissez une table des trajets entre sites (SITE_MATRIX).</translation>
  </message>
 </context>
 <context>
  <name>core/tools/mobile/outputs.py</name>
  <message>
   <source>Fixed sites and mobile stops</source>
   <extracomment>core/tools/mobile/outputs.py</extracomment>
   <translation>Sites fixes et haltes mobiles</translation>
  </message>
  <message>
   <source>Clients whom only stops reach</source>
   <extracomment>core/tools/mobile/outputs.py stops_outcome; algorithms/mobile.py Mobile.value_outputs</extracomment>
   <translation>Usagers à portée des seules haltes</translation>
  </message>
  <message>
   <source>Only mobile stops reach {clients}.</source>
   <extracomment>core/tools/mobile/outputs.py stops_outcome; {clients} is nouns.clients(reached)</extracomment>
   <translation>Seules des haltes mobiles atteignent {clients}.</translation>
  </message>
  <message>
   <source>Reached only by mobile stops (1 = yes)</source>
   <extracomment>core/tools/mobile/outputs.py stops_outcome</extracomment>
   <translation>À portée des seules haltes mobiles (1 = oui)</translation>
  </message>
  <message>
   <source>Open today, but not allowed as a fixed site (FIXED_SITES): {sites}, {names}. Every plan closes them or makes them stops. If they may stay, make that expression true for them.</source>
   <extracomment>core/tools/mobile/outputs.py warn_of_barred_sites; {sites} is nouns.sites(len(rows)); {names} is quoted([study.site_names[row] for row in rows])</extracomment>
   <translation>Sites actuels non autorisés comme sites fixes (FIXED_SITES) : {sites}, {names}. Tout plan les ferme ou en fait des haltes. S’ils peuvent rester, rendez cette expression vraie pour eux.</translation>
  </message>
  <message>
   <source>Open today, and not allowed as a fixed site</source>
   <extracomment>core/tools/mobile/outputs.py warn_of_barred_sites</extracomment>
   <translation>Ouvert aujourd’hui, et non autorisé comme site fixe</translation>
  </message>
  <message>
   <source>Open today, but only a mobile stop in the plan: {sites}, {names}. To keep them as they are, require them (REQUIRED) and allow them to be fixed (FIXED_SITES).</source>
   <extracomment>core/tools/mobile/outputs.py warn_of_downgrades; {sites} is nouns.sites(len(rows)); {names} is quoted([study.site_names[row] for row in rows])</extracomment>
   <translation>Sites actuels réduits à une halte mobile dans le plan : {sites}, {names}. Pour les garder tels quels, imposez-les (REQUIRED) et autorisez-les comme sites fixes (FIXED_SITES).</translation>
  </message>
  <message>
   <source>Open today, and only a mobile stop in the plan</source>
   <extracomment>core/tools/mobile/outputs.py warn_of_downgrades</extracomment>
   <translation>Ouvert aujourd’hui, et simple halte mobile dans le plan</translation>
  </message>
  <message>
   <source>Id of the stop's base</source>
   <extracomment>core/tools/mobile/outputs.py _site_columns</extracomment>
   <translation>Identifiant de la base de la halte</translation>
  </message>
  <message>
   <source>Name of the stop's base</source>
   <extracomment>core/tools/mobile/outputs.py _site_columns</extracomment>
   <translation>Nom de la base de la halte</translation>
  </message>
  <message>
   <source>Travel from the base ({unit})</source>
   <extracomment>core/tools/mobile/outputs.py _site_columns; {unit} is study.costs.unit</extracomment>
   <translation>Trajet depuis la base ({unit})</translation>
  </message>
  <message>
   <source>Minimum workload that applies (clients)</source>
   <extracomment>core/tools/mobile/outputs.py _site_columns</extracomment>
   <translation>Charge minimale applicable (usagers)</translation>
  </message>
  <message>
   <source>Workload from clients whom only stops reach</source>
   <extracomment>core/tools/mobile/outputs.py _site_columns</extracomment>
   <translation>Charge due aux usagers à portée des seules haltes</translation>
  </message>
 </context>
 <context>
  <name>core/tools/mobile/request.py</name>
  <message>
   <source>ask for fewer sites (FACILITIES) or stops (STOPS)</source>
   <extracomment>core/tools/mobile/request.py stops_request</extracomment>
   <translation>demandez moins de sites (FACILITIES) ou de haltes (STOPS)</translation>
  </message>
  <message>
   <source>each stop needs {clients}</source>
   <extracomment>core/tools/mobile/request.py _minimums; {clients} is clients(minimum)</extracomment>
   <translation>chaque halte doit avoir {clients}</translation>
  </message>
  <message>
   <source>lower the minimum of a stop (STOP_MIN_WORKLOAD) or raise its size (STOP_SIZE)</source>
   <extracomment>core/tools/mobile/request.py _minimums</extracomment>
   <translation>réduisez le minimum d’une halte (STOP_MIN_WORKLOAD) ou augmentez sa taille (STOP_SIZE)</translation>
  </message>
  <message>
   <source>each fixed site needs {clients}, unless it is remote</source>
   <extracomment>core/tools/mobile/request.py _minimums; {clients} is clients(minimum)</extracomment>
   <translation>chaque site fixe doit avoir {clients}, sauf s’il est isolé</translation>
  </message>
  <message>
   <source>lower the minimum of a fixed site (MIN_WORKLOAD)</source>
   <extracomment>core/tools/mobile/request.py _minimums</extracomment>
   <translation>réduisez le minimum d’un site fixe (MIN_WORKLOAD)</translation>
  </message>
 </context>
 <context>
  <name>core/tools/mobile/role_checks.py</name>
  <message>
   <source>Required (REQUIRED), but allowed neither as a fixed site (FIXED_SITES) nor as a stop (STOP_SITES): {names}. Change one of the three.</source>
   <extracomment>core/tools/mobile/role_checks.py check_roles; {names} is quoted([study.site_names[row] for row in roleless])</extracomment>
   <translation>Sites imposés (REQUIRED), mais autorisés ni comme site fixe (FIXED_SITES) ni comme halte (STOP_SITES) : {names}. Modifiez l’un des trois réglages.</translation>
  </message>
  <message>
   <source>The number of mobile stops (STOPS) is {stop_count:count}, but required sites (REQUIRED) include {required_stops:count} that cannot be fixed (FIXED_SITES). Ask for more stops, or require fewer.</source>
   <extracomment>core/tools/mobile/role_checks.py check_roles</extracomment>
   <translation>Le nombre de haltes mobiles (STOPS) est de {stop_count:count}, mais les sites imposés (REQUIRED) en comptent {required_stops:count} ne pouvant pas être fixes (FIXED_SITES). Demandez plus de haltes, ou imposez moins de sites.</translation>
  </message>
  <message>
   <source>Ask for fewer (FACILITIES), or allow more sites to be fixed (FIXED_SITES).</source>
   <extracomment>core/tools/mobile/role_checks.py check_roles</extracomment>
   <translation>Demandez-en moins (FACILITIES), ou autorisez plus de sites fixes (FIXED_SITES).</translation>
  </message>
  <message>
   <source>Ask for fewer (STOPS), or allow more sites to be stops (STOP_SITES).</source>
   <extracomment>core/tools/mobile/role_checks.py check_roles</extracomment>
   <translation>Demandez-en moins (STOPS), ou autorisez plus de sites comme haltes (STOP_SITES).</translation>
  </message>
  <message>
   <source>Ask for fewer (FACILITIES and STOPS), or add candidate sites.</source>
   <extracomment>core/tools/mobile/role_checks.py check_roles</extracomment>
   <translation>Demandez-en moins (FACILITIES et STOPS), ou ajoutez des sites candidats.</translation>
  </message>
  <message>
   <source>The plan needs {sites}, and only {n} of the sites can be one.</source>
   <extracomment>core/tools/mobile/role_checks.py check_roles; {sites} is noun(asked); {n} is most</extracomment>
   <translation>Le plan demande {sites}, et les sites n’en permettent que {n}.</translation>
  </message>
  <message>
   <source>No plan is possible: no fixed site that can open is within {limit} of the required stop {names}. Raise that range (BASE_RANGE), allow more fixed sites, or do not require the stop.</source>
   <extracomment>core/tools/mobile/role_checks.py check_bases; {names} is quoted([study.site_names[row] for row in stranded])</extracomment>
   <translation>Aucun plan n’est possible : aucun site fixe pouvant ouvrir n’est à {limit} ou moins de la halte imposée {names}. Augmentez ce rayon d’action (BASE_RANGE), autorisez plus de sites fixes, ou n’imposez pas cette halte.</translation>
  </message>
  <message>
   <source>No plan with {stops} is possible: only {based:count} of the places for stops can have a base within {limit}. Raise that range (BASE_RANGE), or ask for fewer stops (STOPS).</source>
   <extracomment>core/tools/mobile/role_checks.py check_bases; {stops} is nouns.stops(roles.rules.count); {based} is based.sum()</extracomment>
   <translation>Aucun plan avec {stops} n’est possible : parmi les lieux de halte, on n’en compte que {based:count} pouvant avoir une base à {limit} au plus. Augmentez ce rayon d’action (BASE_RANGE), ou demandez moins de haltes (STOPS).</translation>
  </message>
 </context>
 <context>
  <name>core/tools/mobile/roles.py</name>
  <message>
   <source>The number of mobile stops (STOPS) is {count:count}. Enter zero or more.</source>
   <extracomment>core/tools/mobile/roles.py StopRules.__post_init__; {count} is self.count</extracomment>
   <translation>Le nombre de haltes mobiles (STOPS) est de {count:count}. Saisissez zéro ou plus.</translation>
  </message>
  <message>
   <source>The size of a stop (STOP_SIZE)</source>
   <extracomment>core/tools/mobile/roles.py StopRules.__post_init__</extracomment>
   <translation>La taille d’une halte (STOP_SIZE)</translation>
  </message>
  <message>
   <source>The catchment of a stop (STOP_CATCHMENT)</source>
   <extracomment>core/tools/mobile/roles.py StopRules.__post_init__</extracomment>
   <translation>Le rayon de desserte d’une halte (STOP_CATCHMENT)</translation>
  </message>
  <message>
   <source>The minimum workload of a stop (STOP_MIN_WORKLOAD)</source>
   <extracomment>core/tools/mobile/roles.py StopRules.__post_init__</extracomment>
   <translation>La charge minimale d’une halte (STOP_MIN_WORKLOAD)</translation>
  </message>
  <message>
   <source>The farthest a stop may be from its base (BASE_RANGE)</source>
   <extracomment>core/tools/mobile/roles.py StopRules.__post_init__</extracomment>
   <translation>Le rayon d’action d’une base (BASE_RANGE)</translation>
  </message>
 </context>
 <context>
  <name>core/tools/participation/aim.py</name>
  <message numerus="yes">
   <source>each site needs {n} participant</source>
   <comment>each site needs {n} participants</comment>
   <extracomment>core/tools/participation/aim.py MinParticipants.__init__; {n} is floor</extracomment>
   <translation>
    <numerusform>chaque site doit avoir {n} participant</numerusform>
    <numerusform>chaque site doit avoir {n} participants</numerusform>
   </translation>
  </message>
  <message>
   <source>raise the service rate (CLIENTS_AN_HOUR), the opening time (OPEN_HOURS) or the longest total time (TOTAL_TIME)</source>
   <extracomment>core/tools/participation/aim.py MinWithQueues.__init__</extracomment>
   <translation>augmentez la cadence (CLIENTS_AN_HOUR), la durée d’ouverture (OPEN_HOURS) ou le temps total maximal (TOTAL_TIME)</translation>
  </message>
 </context>
 <context>
  <name>core/tools/participation/congestion.py</name>
  <message>
   <source>The queues could not be balanced to within {tolerance_minutes:g} minutes. Check the units of the service rate (CLIENTS_AN_HOUR), the opening time (OPEN_HOURS) and the sizes (SIZE).</source>
   <extracomment>core/tools/participation/congestion.py QueueTurnout.attendance; {tolerance_minutes} is TOLERANCE_MINUTES</extracomment>
   <translation>Les files d’attente n’ont pas pu être équilibrées à {tolerance_minutes:g} minutes près. Vérifiez les unités de la cadence (CLIENTS_AN_HOUR), de la durée d’ouverture (OPEN_HOURS) et des tailles (SIZE).</translation>
  </message>
 </context>
 <context>
  <name>core/tools/participation/demand.py</name>
  <message>
   <source>The service rate (CLIENTS_AN_HOUR)</source>
   <extracomment>core/tools/participation/demand.py Queue.__post_init__</extracomment>
   <translation>La cadence (CLIENTS_AN_HOUR)</translation>
  </message>
  <message>
   <source>The opening time (OPEN_HOURS)</source>
   <extracomment>core/tools/participation/demand.py Queue.__post_init__</extracomment>
   <translation>La durée d’ouverture (OPEN_HOURS)</translation>
  </message>
  <message>
   <source>The longest total time (TOTAL_TIME)</source>
   <extracomment>core/tools/participation/demand.py Queue.__post_init__</extracomment>
   <translation>Le temps total maximal (TOTAL_TIME)</translation>
  </message>
 </context>
 <context>
  <name>core/tools/participation/model.py</name>
  <message>
   <source>Most participants</source>
   <extracomment>core/tools/participation/model.py</extracomment>
   <translation>Le plus de participants</translation>
  </message>
  <message>
   <source>Most participants, allowing for waits</source>
   <extracomment>core/tools/participation/model.py</extracomment>
   <translation>Le plus de participants, attente comprise</translation>
  </message>
  <message>
   <source>The share who would take part next door (MAX_SHARE) is {max_share:g}. Enter a share above 0 and at most 1, such as 0.8 for 80%.</source>
   <extracomment>core/tools/participation/model.py ParticipationModel.__post_init__; {max_share} is self.max_share</extracomment>
   <translation>La part qui participerait sans trajet (MAX_SHARE) est de {max_share:g}. Saisissez une part supérieure à 0 et d’au plus 1, par exemple 0,8 pour 80 %.</translation>
  </message>
  <message>
   <source>The nearest-site model (MODEL) has no waits, so CLIENTS_AN_HOUR, OPEN_HOURS and TOTAL_TIME are not used.</source>
   <extracomment>core/tools/participation/model.py ParticipationModel.run</extracomment>
   <translation>Le modèle du site le plus proche (MODEL) n’a pas d’attente : CLIENTS_AN_HOUR, OPEN_HOURS et TOTAL_TIME ne servent pas.</translation>
  </message>
  <message>
   <source>With neither a number of sites (FACILITIES) nor a minimum workload (MIN_WORKLOAD), every site that draws one more participant opens. Enter either to get a real choice.</source>
   <extracomment>core/tools/participation/model.py ParticipationModel.run</extracomment>
   <translation>Sans nombre de sites (FACILITIES) ni charge minimale (MIN_WORKLOAD), tout site qui attire un participant de plus ouvre. Saisissez l’un des deux pour obtenir un vrai choix.</translation>
  </message>
  <message>
   <source>the most participants</source>
   <extracomment>core/tools/participation/model.py ParticipationModel.run</extracomment>
   <translation>le plus de participants</translation>
  </message>
  <message>
   <source>Nobody would take part: participation falls to zero at {limit} {unit}, and no client is nearer than that to a site that may open. Raise the catchment (CATCHMENT).</source>
   <extracomment>core/tools/participation/model.py ParticipationModel._aim</extracomment>
   <translation>Personne ne participerait : la participation tombe à zéro à {limit} {unit}, et aucun usager n’est plus près d’un site pouvant ouvrir. Augmentez le rayon de desserte (CATCHMENT).</translation>
  </message>
  <message>
   <source>No plan is possible: even as the only site, none would draw more than {most}, and the minimum workload (MIN_WORKLOAD) is {minimum}. Lower the minimum, or {remedy}.</source>
   <extracomment>core/tools/participation/model.py ParticipationModel._minimum; {most} is say('{n} participant', '{n} participants', n=np.ceil(round(busiest, 6))); {minimum} is floor; {remedy} is rule.remedies[1]</extracomment>
   <translation>Aucun plan n’est possible : même seul, aucun site n’attirerait plus de {most}, et la charge minimale (MIN_WORKLOAD) est de {minimum}. Réduisez le minimum, ou {remedy}.</translation>
  </message>
  <message numerus="yes">
   <source>{n} participant</source>
   <comment>{n} participants</comment>
   <extracomment>core/tools/participation/model.py ParticipationModel._minimum; {n} is np.ceil(round(busiest, 6))</extracomment>
   <translation>
    <numerusform>{n} participant</numerusform>
    <numerusform>{n} participants</numerusform>
   </translation>
  </message>
  <message>
   <source>The congestion model adds travel to waiting, so it needs travel in minutes, and these trips are in km. Choose the fastest routes (STRATEGY), a table of minutes, or another model.</source>
   <extracomment>core/tools/participation/model.py _require_minutes</extracomment>
   <translation>Le modèle avec attente ajoute le trajet à l’attente : il lui faut des minutes, et ces trajets sont en km. Choisissez les itinéraires les plus rapides (STRATEGY), une table en minutes, ou un autre modèle.</translation>
  </message>
  <message>
   <source>The travel table does not state its unit, and the congestion model takes it to be minutes. If it is in seconds or hours, set the multiplier (MATRIX_SCALE). Distances cannot be used.</source>
   <extracomment>core/tools/participation/model.py _require_minutes</extracomment>
   <translation>La table des trajets n’indique pas son unité, et le modèle avec attente la suppose en minutes. Si elle est en secondes ou en heures, réglez le multiplicateur (MATRIX_SCALE). Les distances ne conviennent pas.</translation>
  </message>
  <message>
   <source>Nobody would take part: the quickest visit takes {visits} minutes of travel and service, and participation falls to zero at {limit}. Raise the longest total time (TOTAL_TIME), and check that the service rate (CLIENTS_AN_HOUR) is in clients an hour.</source>
   <extracomment>core/tools/participation/model.py _require_time_to_travel; {visits} is visits.min(); {limit} is demand.limit</extracomment>
   <translation>Personne ne participerait : la visite la plus rapide prend {visits} minutes de trajet et de service, et la participation tombe à zéro à {limit}. Augmentez le temps total maximal (TOTAL_TIME), et vérifiez que la cadence (CLIENTS_AN_HOUR) est en usagers par heure.</translation>
  </message>
 </context>
 <context>
  <name>core/tools/participation/outputs.py</name>
  <message>
   <source>Workload under the Huff model (clients)</source>
   <extracomment>core/tools/participation/outputs.py with_participation</extracomment>
   <translation>Charge selon le modèle de Huff (usagers)</translation>
  </message>
  <message>
   <source>Expected participants</source>
   <extracomment>core/tools/participation/outputs.py with_participation; core/tools/participation/outputs.py _figures; algorithms/participation.py Participation.value_outputs</extracomment>
   <translation>Participants attendus</translation>
  </message>
  <message>
   <source>Share who take part (0 to 1)</source>
   <extracomment>core/tools/participation/outputs.py with_participation</extracomment>
   <translation>Taux de participation (0 à 1)</translation>
  </message>
  <message>
   <source>Mean wait before service (minutes)</source>
   <extracomment>core/tools/participation/outputs.py with_participation</extracomment>
   <translation>Attente moyenne avant le service (minutes)</translation>
  </message>
  <message>
   <source>Mean wait and service (minutes)</source>
   <extracomment>core/tools/participation/outputs.py with_participation</extracomment>
   <translation>Attente et service, en moyenne (minutes)</translation>
  </message>
  <message>
   <source>Share of the opening time spent serving (0 to 1)</source>
   <extracomment>core/tools/participation/outputs.py with_participation</extracomment>
   <translation>Part du temps d’ouverture en activité (0 à 1)</translation>
  </message>
  <message>
   <source>Travel, wait and service (minutes)</source>
   <extracomment>core/tools/participation/outputs.py with_participation</extracomment>
   <translation>Trajet, attente et service (minutes)</translation>
  </message>
  <message>
   <source>Expected participants today</source>
   <extracomment>core/tools/participation/outputs.py with_participation</extracomment>
   <translation>Participants attendus aujourd’hui</translation>
  </message>
  <message>
   <source>Only the clients who take part are counted.</source>
   <extracomment>core/tools/participation/outputs.py with_participation</extracomment>
   <translation>Seuls les usagers qui participent sont comptés.</translation>
  </message>
  <message>
   <source>Share of clients who take part (0 to 1)</source>
   <extracomment>core/tools/participation/outputs.py _figures; algorithms/participation.py Participation.value_outputs</extracomment>
   <translation>Part des usagers qui participent (0 à 1)</translation>
  </message>
  <message>
   <source>Mean wait of a participant (minutes)</source>
   <extracomment>core/tools/participation/outputs.py _figures; algorithms/participation.py Participation.value_outputs</extracomment>
   <translation>Attente moyenne d’un participant (minutes)</translation>
  </message>
  <message>
   <source>Expected to take part: {clients} ({part:percent})</source>
   <extracomment>core/tools/participation/outputs.py _finding; {clients} is nouns.clients(plan.total); {part} is plan.total / clients.sum()</extracomment>
   <translation>Participation attendue : {clients} ({part:percent})</translation>
  </message>
  <message>
   <source>The mean wait is {wait:,.1f} minutes</source>
   <extracomment>core/tools/participation/outputs.py _finding; {wait} is _mean_wait(plan, servers)</extracomment>
   <translation>L’attente moyenne est de {wait:,.1f} minutes</translation>
  </message>
 </context>
 <context>
  <name>core/travel/costs.py</name>
  <message>
   <source>Trips must not be negative. Leave a pair out to say it has no route.</source>
   <extracomment>core/travel/costs.py CostMatrix.from_pairs</extracomment>
   <translation>Les trajets ne doivent pas être négatifs. Omettez une paire pour indiquer qu’elle n’a pas d’itinéraire.</translation>
  </message>
  <message>
   <source>The trips must be a table with one row for each origin.</source>
   <extracomment>core/travel/costs.py CostMatrix.from_dense</extracomment>
   <translation>Les trajets doivent former une table avec une ligne par origine.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/forecast.py</name>
  <message>
   <source>A few hundred candidates usually allow nearly as good a plan: make them with "Suggest candidate sites" (caresites:candidates).</source>
   <extracomment>core/travel/forecast.py</extracomment>
   <translation>Quelques centaines de candidats donnent en général un plan presque aussi bon : créez-les avec « Suggérer des sites candidats » (caresites:candidates).</translation>
  </message>
  <message>
   <source>about {time} and {memory:,.1f} GB of memory</source>
   <extracomment>core/travel/forecast.py forecast; {time} is _duration(seconds); {memory} is max(needed / 1000000000.0, 0.1)</extracomment>
   <translation>environ {time} et {memory:,.1f} Go de mémoire</translation>
  </message>
  <message>
   <source>This is a big request: about {pairs:count} trips for {sites}. Expect it to take {size}. A search for a plan may add up to its time limit (TIME_LIMIT).</source>
   <extracomment>core/travel/forecast.py forecast; {pairs} is _rounded(area_pairs + site_pairs); {sites} is nouns.sites(site_count)</extracomment>
   <translation>C’est un gros calcul : environ {pairs:count} trajets pour {sites}. Comptez {size}. La recherche d’un plan peut y ajouter jusqu’à sa limite de temps (TIME_LIMIT).</translation>
  </message>
  <message>
   <source>{n} seconds</source>
   <extracomment>core/travel/forecast.py _duration; {n} is 10 * max(round(seconds / 10), 1)</extracomment>
   <translation>{n} secondes</translation>
  </message>
 </context>
 <context>
  <name>core/travel/roads/assumptions.py</name>
  <message>
   <source>the shortest walking routes along "{layer}"</source>
   <extracomment>core/travel/roads/assumptions.py method</extracomment>
   <translation>les itinéraires à pied les plus courts sur « {layer} »</translation>
  </message>
  <message>
   <source>the shortest driving routes along "{layer}"</source>
   <extracomment>core/travel/roads/assumptions.py method</extracomment>
   <translation>les itinéraires en voiture les plus courts sur « {layer} »</translation>
  </message>
  <message>
   <source>the fastest walking routes along "{layer}", at {speed} km/h</source>
   <extracomment>core/travel/roads/assumptions.py method; {speed} is rules.walking_kmh</extracomment>
   <translation>les itinéraires à pied les plus rapides sur « {layer} », à {speed} km/h</translation>
  </message>
  <message>
   <source>at a typical pace a little below {limit}, with delays at junctions but no rush hour</source>
   <extracomment>core/travel/roads/assumptions.py method; {limit} is _limit(roads, settings)</extracomment>
   <translation>à une allure habituelle, un peu sous {limit}, avec des retards aux carrefours mais hors heures de pointe</translation>
  </message>
  <message>
   <source>at {limit}, with no delays for junctions or traffic</source>
   <extracomment>core/travel/roads/assumptions.py method; {limit} is _limit(roads, settings)</extracomment>
   <translation>selon {limit}, sans retard dû aux carrefours ou à la circulation</translation>
  </message>
  <message>
   <source>the fastest driving routes along "{layer}"</source>
   <extracomment>core/travel/roads/assumptions.py method</extracomment>
   <translation>les itinéraires en voiture les plus rapides sur « {layer} »</translation>
  </message>
  <message>
   <source>and a wait of {minutes} for a ferry</source>
   <extracomment>core/travel/roads/assumptions.py method</extracomment>
   <translation>et une attente de {minutes} pour un bac</translation>
  </message>
  <message>
   <source>and no wait for a ferry</source>
   <extracomment>core/travel/roads/assumptions.py method</extracomment>
   <translation>et sans attente pour un bac</translation>
  </message>
  <message>
   <source>the speeds given for the roads</source>
   <extracomment>core/travel/roads/assumptions.py _limit</extracomment>
   <translation>les vitesses données pour les routes</translation>
  </message>
  <message>
   <source>{speed} km/h on every road</source>
   <extracomment>core/travel/roads/assumptions.py _limit; {speed} is rules.default_kmh</extracomment>
   <translation>{speed} km/h sur toutes les routes</translation>
  </message>
  <message>
   <source>the speed limit</source>
   <extracomment>core/travel/roads/assumptions.py _limit</extracomment>
   <translation>la vitesse autorisée</translation>
  </message>
  <message>
   <source>the speed limit (assumed on {part:.0%} of the roads)</source>
   <extracomment>core/travel/roads/assumptions.py _limit; {part} is assumed</extracomment>
   <translation>la vitesse autorisée (supposée sur {part:.0%} des routes)</translation>
  </message>
 </context>
 <context>
  <name>core/travel/roads/attributes.py</name>
  <message>
   <source>CLASS_SPEEDS needs two values for each road class: the class, then its km/h.</source>
   <extracomment>core/travel/roads/attributes.py class_speeds</extracomment>
   <translation>CLASS_SPEEDS demande deux valeurs par classe de route : la classe, puis sa vitesse en km/h.</translation>
  </message>
  <message>
   <source>Row {row:d} of CLASS_SPEEDS gives class "{name}" the speed "{text}". Enter a number in km/h, or "{closed}".</source>
   <extracomment>core/travel/roads/attributes.py class_speeds; {closed} is CLOSED</extracomment>
   <translation>La ligne {row:d} de CLASS_SPEEDS donne à la classe « {name} » la vitesse « {text} ». Saisissez un nombre en km/h, ou "{closed}".</translation>
  </message>
  <message>
   <source>CLASS_SPEEDS gives class "{name}" two different speeds. Remove row {row:d}.</source>
   <extracomment>core/travel/roads/attributes.py class_speeds</extracomment>
   <translation>CLASS_SPEEDS donne à la classe « {name} » deux vitesses différentes. Supprimez la ligne {row:d}.</translation>
  </message>
  <message>
   <source>The value "{value}" is given for two directions. Keep it in just one of VALUE_FORWARD, VALUE_BACKWARD and VALUE_BOTH.</source>
   <extracomment>core/travel/roads/attributes.py _listed_directions</extracomment>
   <translation>La valeur « {value} » est donnée pour deux sens. Ne la gardez que dans VALUE_FORWARD, VALUE_BACKWARD ou VALUE_BOTH.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/roads/cache.py</name>
  <message>
   <source>CARESITES_CACHE_MB is "{setting}". Set it to a number, such as 500.</source>
   <extracomment>core/travel/roads/cache.py CostCache.at</extracomment>
   <translation>CARESITES_CACHE_MB vaut « {setting} ». Indiquez un nombre, par exemple 500.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/roads/diagnosis.py</name>
  <message>
   <source>Every road within MAX_SNAP is behind a barrier or water, or is a motorway, bridge, tunnel or ferry. Add the local roads, raise MAX_SNAP, or set LIMITED_ACCESS to "none" to let people join a motorway anywhere.</source>
   <extracomment>core/travel/roads/diagnosis.py</extracomment>
   <translation>Toute route en deçà de MAX_SNAP est derrière une barrière ou de l’eau, ou est une autoroute, un pont, un tunnel ou un bac. Ajoutez les routes locales, augmentez MAX_SNAP, ou réglez LIMITED_ACCESS sur "none" pour permettre de rejoindre une autoroute partout.</translation>
  </message>
  <message>
   <source>Nothing in layer "{layer}" has a position, so none can be tied to a road.</source>
   <extracomment>core/travel/roads/diagnosis.py require_points_near_roads; {layer} is places.layer</extracomment>
   <translation>Rien dans la couche « {layer} » n’a de position : rien ne peut être rattaché à une route.</translation>
  </message>
  <message>
   <source>Raise MAX_SNAP, or use a road layer that covers them. If it does, check the CRS of both layers.</source>
   <extracomment>core/travel/roads/diagnosis.py require_points_near_roads</extracomment>
   <translation>Augmentez MAX_SNAP, ou utilisez une couche de routes qui les couvre. Si c’est déjà le cas, vérifiez le SCR des deux couches.</translation>
  </message>
  <message>
   <source>The roads cover few of them. Use more roads, or select the areas that they cover.</source>
   <extracomment>core/travel/roads/diagnosis.py require_points_near_roads</extracomment>
   <translation>Les routes en couvrent peu. Utilisez plus de routes, ou sélectionnez les secteurs qu’elles couvrent.</translation>
  </message>
  <message>
   <source>Nearly nothing can be routed: {tied:count} of {places} in layer "{layer}" can be tied to a road of layer "{roads}" within MAX_SNAP ({limit} m). A typical one is about {distance} away.</source>
   <extracomment>core/travel/roads/diagnosis.py require_points_near_roads; {tied} is tied[rows].sum(); {places} is noun(places.located.sum()); {layer} is places.layer; {roads} is lines.layer; {limit} is settings.max_snap_m; {distance} is length(typical_m)</extracomment>
   <translation>Presque aucun itinéraire n’est calculable : sur {places} de la couche « {layer} », on ne peut en rattacher que {tied:count} à une route de la couche « {roads} » en deçà de MAX_SNAP ({limit} m). La distance habituelle est d’environ {distance}.</translation>
  </message>
  <message>
   <source>Nearly nothing can be routed: {places} in layer "{layer}" cannot get on to the roads of layer "{roads}".</source>
   <extracomment>core/travel/roads/diagnosis.py require_ways_on; {places} is noun(shut_off[rows].sum()); {layer} is places.layer; {roads} is layer</extracomment>
   <translation>Presque aucun itinéraire n’est calculable : les routes de la couche « {roads} » sont inaccessibles pour {places} de la couche « {layer} ».</translation>
  </message>
  <message>
   <source>The barriers cut them off. Check the BARRIERS layer.</source>
   <extracomment>core/travel/roads/diagnosis.py no_routes</extracomment>
   <translation>Les barrières les isolent. Vérifiez la couche BARRIERS.</translation>
  </message>
  <message>
   <source>The roads join them, but one-way streets allow no route to a site. Check DIRECTION_FIELD, its values and DEFAULT_DIRECTION.</source>
   <extracomment>core/travel/roads/diagnosis.py no_routes</extracomment>
   <translation>Les routes les relient, mais les sens uniques ne laissent aucun itinéraire vers un site. Vérifiez DIRECTION_FIELD, ses valeurs et DEFAULT_DIRECTION.</translation>
  </message>
  <message>
   <source>The roads of layer "{layer}" fall into {n} separate pieces.</source>
   <extracomment>core/travel/roads/diagnosis.py no_routes; {n} is number</extracomment>
   <translation>Les routes de la couche « {layer} » forment {n} morceaux séparés.</translation>
  </message>
  <message>
   <source>Nearly nothing can be routed: {routed:count} of {areas} can reach a site.</source>
   <extracomment>core/travel/roads/diagnosis.py no_routes; {routed} is findings.routed[:len(areas)].sum(); {areas} is nouns.areas(len(areas))</extracomment>
   <translation>Presque aucun itinéraire n’est calculable : un site n’est accessible que pour {routed:count} sur {areas}.</translation>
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
   <translation>Corrigez-les avec l’outil « Intervertir les coordonnées X et Y ».</translation>
  </message>
  <message>
   <source>The X and Y axes of layer "{layer}", or else those of the areas and the sites, seem to be swapped.</source>
   <extracomment>core/travel/roads/diagnosis.py _misplacement; {layer} is lines.layer</extracomment>
   <translation>Les axes X et Y de la couche « {layer} », ou bien ceux des secteurs et des sites, semblent inversés.</translation>
  </message>
  <message>
   <source>The X and Y axes of layer "{layer}" seem to be swapped.</source>
   <extracomment>core/travel/roads/diagnosis.py _misplacement</extracomment>
   <translation>Les axes X et Y de la couche « {layer} » semblent inversés.</translation>
  </message>
  <message>
   <source>Layer "{suspect}" probably has the wrong CRS, or swapped axes: the roads lie near {there} and "{layer}" near {here}. Give the misplaced layer its true CRS with "Assign projection".</source>
   <extracomment>core/travel/roads/diagnosis.py _misplacement; {suspect} is lines.layer if both else places.layer; {there} is _position(roads.lon, roads.lat); {layer} is places.layer; {here} is _position(lon, lat)</extracomment>
   <translation>La couche « {suspect} » a sans doute un mauvais SCR, ou des axes inversés : les routes sont vers {there} et « {layer} » vers {here}. Donnez son vrai SCR à la couche mal placée avec « Assigner une projection ».</translation>
  </message>
  <message>
   <source>{lat:.1f}°S</source>
   <extracomment>core/travel/roads/diagnosis.py _position; {lat} is -north</extracomment>
   <translation>{lat:.1f}° S</translation>
  </message>
  <message>
   <source>{lat:.1f}°N</source>
   <extracomment>core/travel/roads/diagnosis.py _position; {lat} is north</extracomment>
   <translation>{lat:.1f}° N</translation>
  </message>
  <message>
   <source>{lon:.1f}°W</source>
   <extracomment>core/travel/roads/diagnosis.py _position; {lon} is -east</extracomment>
   <translation>{lon:.1f}° O</translation>
  </message>
  <message>
   <source>{lon:.1f}°E</source>
   <extracomment>core/travel/roads/diagnosis.py _position; {lon} is east</extracomment>
   <translation>{lon:.1f}° E</translation>
  </message>
  <message>
   <source>Lines join only at shared vertices: where they cross without one, use "Split with lines".</source>
   <extracomment>core/travel/roads/diagnosis.py _gap_advice</extracomment>
   <translation>Les lignes ne se rejoignent qu’à des sommets communs : là où elles se croisent sans sommet, utilisez « Couper avec des lignes ».</translation>
  </message>
  <message>
   <source>If there are gaps between them, close those with TOLERANCE.</source>
   <extracomment>core/travel/roads/diagnosis.py _gap_advice</extracomment>
   <translation>S’il y a des écarts entre elles, comblez-les avec TOLERANCE.</translation>
  </message>
  <message>
   <source>Most gaps between them are up to {distance} wide: set TOLERANCE to {metres:d} (metres) to close them.</source>
   <extracomment>core/travel/roads/diagnosis.py _gap_advice; {distance} is length(round(gap_m, 3)); {metres} is math.ceil(1.5 * gap_m + 0.01)</extracomment>
   <translation>La plupart des écarts entre elles font au plus {distance} : réglez TOLERANCE sur {metres:d} (mètres) pour les combler.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/roads/layer_notices.py</name>
  <message>
   <source>forward only</source>
   <extracomment>core/travel/roads/layer_notices.py</extracomment>
   <translation>sens direct seulement</translation>
  </message>
  <message>
   <source>backward only</source>
   <extracomment>core/travel/roads/layer_notices.py</extracomment>
   <translation>sens inverse seulement</translation>
  </message>
  <message>
   <source>in both directions</source>
   <extracomment>core/travel/roads/layer_notices.py</extracomment>
   <translation>dans les deux sens</translation>
  </message>
  <message>
   <source>Left out as closed or not for walking: {roads}, of class {classes}.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._left_out</extracomment>
   <translation>Routes écartées car fermées ou interdites aux piétons : {roads}, de classe {classes}.</translation>
  </message>
  <message>
   <source>Left out as closed or not for driving: {roads}, of class {classes}.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._left_out</extracomment>
   <translation>Routes écartées car fermées ou non carrossables : {roads}, de classe {classes}.</translation>
  </message>
  <message>
   <source>Joined only at junctions: {roads}, of class {classes}.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._left_out; {roads} is nouns.roads(len(limited))</extracomment>
   <translation>Accès aux seuls échangeurs : {roads}, de classe {classes}.</translation>
  </message>
  <message>
   <source>Private or for access only, and so never passed through: {roads}.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._left_out; {roads} is nouns.roads(len(private))</extracomment>
   <translation>Voies privées ou réservées aux riverains, donc jamais traversées : {roads}.</translation>
  </message>
  <message>
   <source>Open for only a part of the year</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._left_out</extracomment>
   <translation>Ouverture une partie de l’année seulement</translation>
  </message>
  <message>
   <source>They are left out, so that the plan holds in every season. Set SEASONAL_ROADS to use them.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._left_out</extracomment>
   <translation>Ces routes sont écartées, pour que le plan vaille en toute saison. Activez SEASONAL_ROADS pour les utiliser.</translation>
  </message>
  <message>
   <source>Not open all year</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._left_out</extracomment>
   <translation>Fermée une partie de l’année</translation>
  </message>
  <message>
   <source>{parameter} names {names}, but no road of layer "{layer}" has such a class. Check the spelling: its classes are {classes}.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._no_such_class; {names} is quoted(names); {layer} is self._lines.layer; {classes} is quoted(sorted(present), 12)</extracomment>
   <translation>{parameter} cite {names}, mais aucune route de la couche « {layer} » n’a une telle classe. Vérifiez l’orthographe : ses classes sont {classes}.</translation>
  </message>
  <message>
   <source>Missing line geometry, or coordinates outside the layer's CRS</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._shapes</extracomment>
   <translation>Géométrie de ligne absente, ou coordonnées hors du SCR de la couche</translation>
  </message>
  <message>
   <source>What has no position is left out. Mend or delete these features.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._shapes</extracomment>
   <translation>Ce qui n’a pas de position est écarté. Corrigez ou supprimez ces entités.</translation>
  </message>
  <message>
   <source>No line geometry, or coordinates outside the CRS</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._shapes</extracomment>
   <translation>Pas de géométrie de ligne, ou coordonnées hors du SCR</translation>
  </message>
  <message>
   <source>Unknown direction value ({values})</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._directions; {values} is self._roads.values(unknown, lambda kind: kind.unknown_direction)</extracomment>
   <translation>Valeur de sens inconnue ({values})</translation>
  </message>
  <message>
   <source>The default direction applies: {ways}. Add the values to VALUE_FORWARD, VALUE_BACKWARD or VALUE_BOTH.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._directions; {ways} is _WAYS[self._settings.rules.default_direction]</extracomment>
   <translation>Le sens par défaut s’applique : {ways}. Ajoutez les valeurs à VALUE_FORWARD, VALUE_BACKWARD ou VALUE_BOTH.</translation>
  </message>
  <message>
   <source>Unknown direction value "{unknown_direction}"</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._directions; {unknown_direction} is kind.unknown_direction</extracomment>
   <translation>Valeur de sens inconnue « {unknown_direction} »</translation>
  </message>
  <message>
   <source>They take the default speed of {speed} km/h.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds; {speed} is rules.default_kmh</extracomment>
   <translation>Ces routes prennent la vitesse par défaut de {speed} km/h.</translation>
  </message>
  <message>
   <source>They take the speed of their class, or else the default speed of {speed} km/h.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds; {speed} is rules.default_kmh</extracomment>
   <translation>Ces routes prennent la vitesse de leur classe, ou sinon la vitesse par défaut de {speed} km/h.</translation>
  </message>
  <message>
   <source>Without a usable speed limit, and given their class's speed: {roads}.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds; {roads} is nouns.roads(len(blank))</extracomment>
   <translation>Sans vitesse autorisée utilisable, donc à la vitesse de leur classe : {roads}.</translation>
  </message>
  <message>
   <source>Blank, zero, negative or unreadable speed</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds</extracomment>
   <translation>Vitesse vide, nulle, négative ou illisible</translation>
  </message>
  <message>
   <source>No usable speed</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds</extracomment>
   <translation>Pas de vitesse utilisable</translation>
  </message>
  <message>
   <source>Road class without a speed ({values})</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds; {values} is roads.values(unknown, lambda kind: kind.road_class)</extracomment>
   <translation>Classe de route sans vitesse ({values})</translation>
  </message>
  <message>
   <source>Give these classes a speed in CLASS_SPEEDS.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds</extracomment>
   <translation>Donnez une vitesse à ces classes dans CLASS_SPEEDS.</translation>
  </message>
  <message>
   <source>No speed for road class "{road_class}"</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds; {road_class} is kind.road_class</extracomment>
   <translation>Pas de vitesse pour la classe de route « {road_class} »</translation>
  </message>
  <message>
   <source>Speed above {implausible_kmh:.0f} km/h</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds; {implausible_kmh} is IMPLAUSIBLE_KMH</extracomment>
   <translation>Vitesse supérieure à {implausible_kmh:.0f} km/h</translation>
  </message>
  <message>
   <source>It is used as it stands. If it is a code for "unknown", blank it.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds</extracomment>
   <translation>Elle est utilisée telle quelle. Si c’est un code pour « inconnu », effacez-la.</translation>
  </message>
  <message>
   <source>Speed of {speed} km/h</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speeds; {speed} is max(kind.forward_kmh, kind.backward_kmh)</extracomment>
   <translation>Vitesse de {speed} km/h</translation>
  </message>
  <message>
   <source>miles an hour</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speed_unit</extracomment>
   <translation>miles par heure</translation>
  </message>
  <message>
   <source>metres a second</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speed_unit</extracomment>
   <translation>mètres par seconde</translation>
  </message>
  <message>
   <source>Field "{speed_field}" is read as {unit}, as its name says.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speed_unit; {speed_field} is rules.speed_field</extracomment>
   <translation>Le champ « {speed_field} » est lu en {unit}, comme l’indique son nom.</translation>
  </message>
  <message>
   <source>the signs of this country are in miles</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speed_unit</extracomment>
   <translation>les panneaux de ce pays sont en miles</translation>
  </message>
  <message>
   <source>most end in 5</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speed_unit</extracomment>
   <translation>la plupart finissent par 5</translation>
  </message>
  <message>
   <source>The speeds in field "{speed_field}" look like miles an hour (mph): {sign}, and the highest is {speeds}. They were read as km/h. Set SPEED_UNIT to their unit.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._speed_unit; {speed_field} is rules.speed_field; {speeds} is speeds.max()</extracomment>
   <translation>Les vitesses du champ « {speed_field} » ressemblent à des miles par heure (mph) : {sign}, et la plus élevée est {speeds}. Elles ont été lues en km/h. Indiquez leur unité dans SPEED_UNIT.</translation>
  </message>
  <message>
   <source>people walk at WALKING_SPEED on every road. Change that, or TRAVEL_MODE.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._class_table</extracomment>
   <translation>on marche selon WALKING_SPEED sur toutes les routes. Modifiez ce réglage, ou TRAVEL_MODE.</translation>
  </message>
  <message>
   <source>each such road has a speed of its own, which comes first. Clear SPEED_FIELD to use yours.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._class_table</extracomment>
   <translation>chacune de ces routes a sa propre vitesse, qui l’emporte. Effacez SPEED_FIELD pour utiliser la vôtre.</translation>
  </message>
  <message>
   <source>each such road has a lower speed limit. To shorten the times, use TIME_FACTOR.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._class_table</extracomment>
   <translation>chacune de ces routes a une vitesse autorisée plus basse. Pour raccourcir les temps, utilisez TIME_FACTOR.</translation>
  </message>
  <message>
   <source>With a lower speed limit, in place of CLASS_SPEEDS: {roads}.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._class_table; {roads} is these</extracomment>
   <translation>Avec une vitesse autorisée plus basse, au lieu de CLASS_SPEEDS : {roads}.</translation>
  </message>
  <message>
   <source>With a speed of their own, in place of CLASS_SPEEDS: {roads}.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._class_table; {roads} is these</extracomment>
   <translation>Avec une vitesse propre, au lieu de CLASS_SPEEDS : {roads}.</translation>
  </message>
  <message>
   <source>CLASS_SPEEDS has no effect for {names}: {cause}</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._class_table; {names} is quoted(unused)</extracomment>
   <translation>CLASS_SPEEDS est sans effet pour {names} : {cause}</translation>
  </message>
  <message>
   <source>Without a usable duration</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._ferries</extracomment>
   <translation>Sans durée utilisable</translation>
  </message>
  <message>
   <source>They are taken to sail at {usual_ferry_kmh} km/h. Check the timetable, and set FERRY_SPEED and FERRY_WAIT, or give the layer a "duration" field.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._ferries; {usual_ferry_kmh} is rules.usual_ferry_kmh</extracomment>
   <translation>On suppose qu’ils naviguent à {usual_ferry_kmh} km/h. Vérifiez l’horaire, et réglez FERRY_SPEED et FERRY_WAIT, ou ajoutez à la couche un champ "duration".</translation>
  </message>
  <message>
   <source>Ferry without a usable duration</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._ferries</extracomment>
   <translation>Bac sans durée utilisable</translation>
  </message>
  <message numerus="yes">
   <source>{n} ferry</source>
   <comment>{n} ferries</comment>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._ferries</extracomment>
   <translation>
    <numerusform>{n} bac</numerusform>
    <numerusform>{n} bacs</numerusform>
   </translation>
  </message>
  <message>
   <source>Joined end to end away from any road, with the same duration</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._split_ferries</extracomment>
   <translation>Bout à bout loin de toute route, avec la même durée</translation>
  </message>
  <message>
   <source>Each takes that duration in full. If it is that of the whole crossing, merge the lines, or give each its share.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._split_ferries</extracomment>
   <translation>Chacune prend cette durée en entier. Si c’est celle de toute la traversée, fusionnez les lignes, ou donnez à chacune sa part.</translation>
  </message>
  <message>
   <source>Seems to be a part of a crossing, with the duration of the whole</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._split_ferries</extracomment>
   <translation>Semble être une partie d’une traversée, avec la durée du tout</translation>
  </message>
  <message numerus="yes">
   <source>{n} ferry line</source>
   <comment>{n} ferry lines</comment>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._split_ferries</extracomment>
   <translation>
    <numerusform>{n} ligne de bac</numerusform>
    <numerusform>{n} lignes de bac</numerusform>
   </translation>
  </message>
  <message>
   <source>{fault}: {roads} in layer "{layer}".</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._warn_of_roads</extracomment>
   <translation>{fault} : {roads} dans la couche « {layer} ».</translation>
  </message>
  <message>
   <source>{fault}: {roads} in layer "{layer}", with {clients} living along them.</source>
   <extracomment>core/travel/roads/layer_notices.py LayerReporter._warn_of_roads; {clients} is living</extracomment>
   <translation>{fault} : {roads} dans la couche « {layer} », avec {clients} vivant à proximité.</translation>
  </message>
  <message>
   <source>The {n} with the most clients are listed.</source>
   <extracomment>core/travel/roads/layer_notices.py cut_short; {n} is MOST_ROADS_LISTED</extracomment>
   <translation>Les {n} qui ont le plus d’usagers sont listées.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/roads/notices.py</name>
  <message>
   <source>{fault}: {who}.</source>
   <extracomment>core/travel/roads/notices.py PointWarner.warn; {who} is self.who(chosen)</extracomment>
   <translation>{fault} : {who}.</translation>
  </message>
  <message>
   <source>{areas} ({clients})</source>
   <extracomment>core/travel/roads/notices.py PointWarner.who; {areas} is parts[0]; {clients} is nouns.clients(self.areas.clients[areas].sum())</extracomment>
   <translation>{areas} ({clients})</translation>
  </message>
  <message>
   <source>no area or site</source>
   <extracomment>core/travel/roads/notices.py PointWarner.who</extracomment>
   <translation>aucun secteur ni site</translation>
  </message>
  <message numerus="yes">
   <source>TOLERANCE joined {n} road end to a road nearby.</source>
   <comment>TOLERANCE joined {n} road ends to a road nearby.</comment>
   <extracomment>core/travel/roads/notices.py Reporter._network; {n} is findings.gaps_closed</extracomment>
   <translation>
    <numerusform>TOLERANCE a relié {n} extrémité de route à une route voisine.</numerusform>
    <numerusform>TOLERANCE a relié {n} extrémités de route à une route voisine.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Kept apart by level or height: the roads at {n} crossing.</source>
   <comment>Kept apart by level or height: the roads at {n} crossings.</comment>
   <extracomment>core/travel/roads/notices.py Reporter._network; {n} is findings.overpasses</extracomment>
   <translation>
    <numerusform>Routes séparées par leur niveau ou leur hauteur : {n} croisement.</numerusform>
    <numerusform>Routes séparées par leur niveau ou leur hauteur : {n} croisements.</numerusform>
   </translation>
  </message>
  <message>
   <source>Gates and bollards stop through traffic at {places}.</source>
   <extracomment>core/travel/roads/notices.py Reporter._network; {places} is nouns.places(findings.gates)</extracomment>
   <translation>Des portails et des bornes arrêtent le transit à {places}.</translation>
  </message>
  <message>
   <source>Barriers close {segments}.</source>
   <extracomment>core/travel/roads/notices.py Reporter._network; {segments} is nouns.segments(findings.segments_barred)</extracomment>
   <translation>Les barrières ferment {segments}.</translation>
  </message>
  <message>
   <source>Misses road {id:d} by {distance}</source>
   <extracomment>core/travel/roads/notices.py Reporter._near_misses; {id} is lines.feature_ids[found.miss_other_roads[miss]]; {distance} is length(round(found.miss_gap_m[miss], 2))</extracomment>
   <translation>Manque la route {id:d} de {distance}</translation>
  </message>
  <message>
   <source>Roads of layer "{layer}" nearly meet, but are not joined, at {places}; the way round is over {way} m. If they are junctions, set TOLERANCE to {metres:d} (metres) to join them.</source>
   <extracomment>core/travel/roads/notices.py Reporter._near_misses; {layer} is lines.layer; {places} is nouns.places(len(clients)); {way} is WAY_ROUND_M; {metres} is math.ceil(found.miss_gap_m.max() + 0.01)</extracomment>
   <translation>Des routes de la couche « {layer} » se touchent presque, sans être reliées, à {places} ; le détour dépasse {way} m. S’il s’agit de carrefours, réglez TOLERANCE sur {metres:d} (mètres) pour les relier.</translation>
  </message>
  <message>
   <source>Crosses a road without a junction</source>
   <extracomment>core/travel/roads/notices.py Reporter._crossings</extracomment>
   <translation>Croise une route sans carrefour</translation>
  </message>
  <message>
   <source>Roads of layer "{layer}" cross without a junction at {places}, more often than they meet at a crossroads. Each is taken for a flyover, where nobody can turn. If they are junctions, run "Split with lines" with this layer as both inputs, and use that.</source>
   <extracomment>core/travel/roads/notices.py Reporter._crossings; {layer} is lines.layer; {places} is nouns.places(len(clients))</extracomment>
   <translation>Des routes de la couche « {layer} » se croisent sans carrefour à {places}, plus souvent qu’elles ne se rejoignent. Chaque croisement est pris pour un pont, où l’on ne peut pas tourner. S’il s’agit de carrefours, exécutez « Couper avec des lignes » avec cette couche pour les deux entrées, et utilisez le résultat.</translation>
  </message>
  <message numerus="yes">
   <source>{n} piece of road, {distance} in all</source>
   <comment>{n} pieces of road, {distance} in all</comment>
   <extracomment>core/travel/roads/notices.py Reporter._pieces; {n} is pieces; {distance} is length(found.piece_length_m.sum())</extracomment>
   <translation>
    <numerusform>{n} morceau de route, {distance} en tout</numerusform>
    <numerusform>{n} morceaux de route, {distance} en tout</numerusform>
   </translation>
  </message>
  <message>
   <source>Cut off from the main network, and not needed: {roads}.</source>
   <extracomment>core/travel/roads/notices.py Reporter._pieces</extracomment>
   <translation>Hors du réseau principal, et sans utilité : {roads}.</translation>
  </message>
  <message>
   <source>Part of {distance} of road cut off from the main network</source>
   <extracomment>core/travel/roads/notices.py Reporter._pieces; {distance} is length(found.piece_length_m[piece])</extracomment>
   <translation>Fait partie de {distance} de routes hors du réseau principal</translation>
  </message>
  <message>
   <source>Cut off from the main network of layer "{layer}": {roads}, used by {who}. Unless they are islands, close the gaps with TOLERANCE. If they are, check that the layer has their ferries.</source>
   <extracomment>core/travel/roads/notices.py Reporter._pieces; {layer} is self._lines.layer; {who} is self._warner.who(found.pieces &gt;= 0)</extracomment>
   <translation>Hors du réseau principal de la couche « {layer} » : {roads}, servant à {who}. S’il ne s’agit pas d’îles, comblez les écarts avec TOLERANCE. Sinon, vérifiez que la couche contient leurs bacs.</translation>
  </message>
  <message>
   <source>More than {max_snap_m} m from any road, and so without a route</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route; {max_snap_m} is self._settings.max_snap_m</extracomment>
   <translation>À plus de {max_snap_m} m de toute route, donc sans itinéraire</translation>
  </message>
  <message>
   <source>Check their positions, or raise MAX_SNAP.</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route; core/travel/routing/answer_checks.py _review_snaps</extracomment>
   <translation>Vérifiez leurs positions, ou augmentez MAX_SNAP.</translation>
  </message>
  <message>
   <source>About {distance} from the nearest road, beyond MAX_SNAP</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route; {distance} is length(found.distance_m[row])</extracomment>
   <translation>À environ {distance} de la route la plus proche, au-delà de MAX_SNAP</translation>
  </message>
  <message>
   <source>Unable to get on to a road, and so without a route</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route</extracomment>
   <translation>Sans accès à une route, donc sans itinéraire</translation>
  </message>
  <message>
   <source>No road within MAX_SNAP can be joined</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route</extracomment>
   <translation>Aucune route accessible en deçà de MAX_SNAP</translation>
  </message>
  <message>
   <source>Caught behind a one-way road, so that they cannot get to or from the main roads</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route</extracomment>
   <translation>Derrière un sens unique qui empêche de rejoindre les grandes routes ou d’en venir</translation>
  </message>
  <message>
   <source>A plan may open a site for them alone. This is usually a fault in the layer: mend the direction, or set OPEN_TRAPS to let them use that road both ways.</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route</extracomment>
   <translation>Un plan peut ouvrir un site pour eux seuls. C’est en général une erreur de la couche : corrigez le sens, ou activez OPEN_TRAPS pour leur ouvrir cette route dans les deux sens.</translation>
  </message>
  <message>
   <source>One-way roads allow no way out</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route</extracomment>
   <translation>Les sens uniques empêchent de sortir</translation>
  </message>
  <message>
   <source>One-way roads allow no way in</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route</extracomment>
   <translation>Les sens uniques empêchent d’entrer</translation>
  </message>
  <message>
   <source>On roads with no route between any area and any site</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route</extracomment>
   <translation>Sur des routes sans aucun itinéraire entre un secteur et un site</translation>
  </message>
  <message>
   <source>Look for gaps in the roads (TOLERANCE closes small ones), one-way streets and barriers.</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route</extracomment>
   <translation>Cherchez des écarts entre les routes (TOLERANCE comble les petits), des sens uniques et des barrières.</translation>
  </message>
  <message>
   <source>No route to any site</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route; core/travel/routing/answer_checks.py _review_dead_ends; gis/travel/overland/source.py OverlandCosts._report</extracomment>
   <translation>Aucun itinéraire vers un site</translation>
  </message>
  <message>
   <source>No route from any area</source>
   <extracomment>core/travel/roads/notices.py Reporter._without_route; core/travel/routing/answer_checks.py _review_dead_ends; gis/travel/overland/source.py OverlandCosts._report</extracomment>
   <translation>Aucun itinéraire depuis un secteur</translation>
  </message>
  <message>
   <source>If water is in the way, give it as WATER, or lower MAX_SNAP.</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs</extracomment>
   <translation>Si de l’eau fait obstacle, indiquez-la dans WATER, ou réduisez MAX_SNAP.</translation>
  </message>
  <message>
   <source>Tied to a road across a river, a shore or a motorway, for want of one on their own side</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs</extracomment>
   <translation>Rattachement à une route au-delà d’un cours d’eau, d’un rivage ou d’une autoroute, faute de route du même côté</translation>
  </message>
  <message>
   <source>Check their positions, and whether the layer lacks a road or a ferry. To forbid such a crossing, give its line as WATER.</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs</extracomment>
   <translation>Vérifiez leurs positions, et s’il manque une route ou un bac dans la couche. Pour interdire une telle traversée, indiquez sa ligne dans WATER.</translation>
  </message>
  <message>
   <source>Tied to a road {distance} away, across water or a motorway</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs; {distance} is length(found.distance_m[row])</extracomment>
   <translation>Rattaché à une route à {distance}, au-delà d’un plan d’eau ou d’une autoroute</translation>
  </message>
  <message>
   <source>Nearest to a stray fragment or a one-way dead end</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs</extracomment>
   <translation>Au plus près d’un fragment isolé ou d’une impasse à sens unique</translation>
  </message>
  <message>
   <source>Each is tied to the connected network nearby instead, in a straight line.</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs</extracomment>
   <translation>Chacun est plutôt rattaché, en ligne droite, au réseau relié voisin.</translation>
  </message>
  <message>
   <source>Tied to a road {distance} away: the nearest is cut off</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs; {distance} is length(found.distance_m[row])</extracomment>
   <translation>Rattaché à une route à {distance} : la plus proche est hors du réseau</translation>
  </message>
  <message>
   <source>Tied past a stray fragment or a one-way dead end: {who}.</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs; {who} is self._warner.who(nudged)</extracomment>
   <translation>Rattachement au-delà d’un fragment isolé ou d’une impasse à sens unique : {who}.</translation>
  </message>
  <message>
   <source>Its speed is {speed} km/h (ACCESS_SPEED).</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs; {speed} is self._settings.leg_kmh</extracomment>
   <translation>Sa vitesse est de {speed} km/h (ACCESS_SPEED).</translation>
  </message>
  <message>
   <source>Reached by a road, but with their middle up to {distance} from one: {who}. That leg is a straight line.</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs; {distance} is length(found.distance_m[wide].max()); {who} is self._warner.who(wide)</extracomment>
   <translation>Accessibles par une route, mais avec un centre qui en est jusqu’à {distance} : {who}. Ce bout de trajet se fait en ligne droite.</translation>
  </message>
  <message>
   <source>Over {far} from a road, or over {beyond} beyond the last one</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs; {far} is length(LONG_LEG_M); {beyond} is length(OUTLYING_M)</extracomment>
   <translation>À plus de {far} d’une route, ou à plus de {beyond} au-delà de la dernière</translation>
  </message>
  <message>
   <source>The way there is taken to be a straight line, even from an island.</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs</extracomment>
   <translation>Le chemin pour y aller est supposé en ligne droite, même depuis une île.</translation>
  </message>
  <message>
   <source>Tied to a road {distance} away</source>
   <extracomment>core/travel/roads/notices.py Reporter._doubtful_legs; {distance} is length(found.distance_m[row])</extracomment>
   <translation>Rattaché à une route à {distance}</translation>
  </message>
 </context>
 <context>
  <name>core/travel/roads/road_map.py</name>
  <message>
   <source>Every line of layer "{layer}" has zero length. Choose a layer of roads.</source>
   <extracomment>core/travel/roads/road_map.py _cleaned; {layer} is lines.layer</extracomment>
   <translation>Toutes les lignes de la couche « {layer} » sont de longueur nulle. Choisissez une couche de routes.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/roads/settings.py</name>
  <message>
   <source>{parameter} is {kmh:g}. Enter a speed in km/h above zero.</source>
   <extracomment>core/travel/roads/settings.py _require_speed; {parameter} is name</extracomment>
   <translation>{parameter} vaut {kmh:g}. Saisissez une vitesse en km/h supérieure à zéro.</translation>
  </message>
  <message>
   <source>FERRY_WAIT is {usual_ferry_wait:g}. Enter minutes, zero or more.</source>
   <extracomment>core/travel/roads/settings.py RoadSettings.__post_init__; {usual_ferry_wait} is self.usual_ferry_wait</extracomment>
   <translation>FERRY_WAIT vaut {usual_ferry_wait:g}. Saisissez des minutes, zéro ou plus.</translation>
  </message>
  <message>
   <source>{parameter} is {metres:g}. Enter a distance in metres, zero or more.</source>
   <extracomment>core/travel/roads/settings.py RoadSettings.__post_init__; {parameter} is name</extracomment>
   <translation>{parameter} vaut {metres:g}. Saisissez une distance en mètres, zéro ou plus.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/routing/answer_checks.py</name>
  <message>
   <source>{service} does not say how far each point lies from its road, so MAX_SNAP was not checked and the way to the road is not in the trips.</source>
   <extracomment>core/travel/routing/answer_checks.py _review_snaps; {service} is name</extracomment>
   <translation>{service} n’indique pas la distance de chaque point à sa route : MAX_SNAP n’a pas été vérifié, et le chemin jusqu’à la route n’est pas compris dans les trajets.</translation>
  </message>
  <message>
   <source>within {metres:count} m (MAX_SNAP)</source>
   <extracomment>core/travel/routing/answer_checks.py _review_snaps; {metres} is settings.max_snap_m</extracomment>
   <translation>à moins de {metres:count} m (MAX_SNAP)</translation>
  </message>
  <message>
   <source>within its own search distance</source>
   <extracomment>core/travel/routing/answer_checks.py _review_snaps</extracomment>
   <translation>dans son propre rayon de recherche</translation>
  </message>
  <message>
   <source>Move them nearer to a road, or raise that distance on the server.</source>
   <extracomment>core/travel/routing/answer_checks.py _review_snaps</extracomment>
   <translation>Rapprochez-les d’une route, ou augmentez cette distance sur le serveur.</translation>
  </message>
  <message numerus="yes">
   <source>{service} has no road {reach} of {far:count} of the {n} point in layer "{layer}".</source>
   <comment>{service} has no road {reach} of {far:count} of the {n} points in layer "{layer}".</comment>
   <extracomment>core/travel/routing/answer_checks.py _review_snaps; {service} is name; {far} is len(far); {n} is len(places); {layer} is places.layer</extracomment>
   <translation>
    <numerusform>{service} n’a pas de route {reach} pour {far:count} sur {n} point de la couche « {layer} ».</numerusform>
    <numerusform>{service} n’a pas de route {reach} pour {far:count} des {n} points de la couche « {layer} ».</numerusform>
   </translation>
  </message>
  <message>
   <source>{service} has no road {reach} of {culprits}, so they have no routes.</source>
   <extracomment>core/travel/routing/answer_checks.py _review_snaps; {service} is name; {culprits} is _summary(culprits)</extracomment>
   <translation>{service} n’a pas de route {reach}, donc pas d’itinéraire, pour {culprits}.</translation>
  </message>
  <message>
   <source>{service} has no road for this point</source>
   <extracomment>core/travel/routing/answer_checks.py _snap_reason; {service} is name</extracomment>
   <translation>{service} n’a pas de route pour ce point</translation>
  </message>
  <message>
   <source>{snap_m:count} m from the nearest road of {service}</source>
   <extracomment>core/travel/routing/answer_checks.py _snap_reason; {service} is name</extracomment>
   <translation>À {snap_m:count} m de la route la plus proche selon {service}</translation>
  </message>
  <message numerus="yes">
   <source>{service} gives {fast:count} of {n} trip as faster than a straight line at {speed:g} km/h.</source>
   <comment>{service} gives {fast:count} of {n} trips as faster than a straight line at {speed:g} km/h.</comment>
   <extracomment>core/travel/routing/answer_checks.py _review_speeds</extracomment>
   <translation>
    <numerusform>{service} donne {fast:count} sur {n} trajet comme plus rapide qu’une ligne droite à {speed:g} km/h.</numerusform>
    <numerusform>{service} donne {fast:count} des {n} trajets comme plus rapides qu’une ligne droite à {speed:g} km/h.</numerusform>
   </translation>
  </message>
  <message>
   <source>raise SERVICE_TOP_SPEED</source>
   <extracomment>core/travel/routing/answer_checks.py _review_speeds</extracomment>
   <translation>augmentez SERVICE_TOP_SPEED</translation>
  </message>
  <message numerus="yes">
   <source>{service} gives {fast:count} of {n} trip as shorter than a straight line.</source>
   <comment>{service} gives {fast:count} of {n} trips as shorter than a straight line.</comment>
   <extracomment>core/travel/routing/answer_checks.py _review_speeds</extracomment>
   <translation>
    <numerusform>{service} donne {fast:count} sur {n} trajet comme plus court qu’une ligne droite.</numerusform>
    <numerusform>{service} donne {fast:count} des {n} trajets comme plus courts qu’une ligne droite.</numerusform>
   </translation>
  </message>
  <message>
   <source>check that the points lie near roads</source>
   <extracomment>core/travel/routing/answer_checks.py _review_speeds</extracomment>
   <translation>vérifiez que les points sont proches des routes</translation>
  </message>
  <message>
   <source>Check that the server was built for this way of travelling (TRAVEL_MODE) and covers the region. If it was, {remedy}.</source>
   <extracomment>core/travel/routing/answer_checks.py _review_speeds</extracomment>
   <translation>Vérifiez que le serveur est prévu pour ce mode de déplacement (TRAVEL_MODE) et couvre la région. Si c’est le cas, {remedy}.</translation>
  </message>
  <message>
   <source>Pairs within the cut-off may have been left out: {remedy}.</source>
   <extracomment>core/travel/routing/answer_checks.py _review_speeds</extracomment>
   <translation>Des paires en deçà de la limite de calcul ont pu être omises : {remedy}.</translation>
  </message>
  <message>
   <source>{service} found no route from any area to any site.</source>
   <extracomment>core/travel/routing/answer_checks.py _review_dead_ends; {service} is name</extracomment>
   <translation>{service} n’a trouvé aucun itinéraire entre un secteur et un site.</translation>
  </message>
  <message>
   <source>{service} found no route at all for {culprits}. They may lie by a private or cut-off road: move them nearer to a public one.</source>
   <extracomment>core/travel/routing/answer_checks.py _review_dead_ends; {service} is name; {culprits} is _summary(culprits)</extracomment>
   <translation>{service} n’a trouvé aucun itinéraire pour {culprits}. Ils sont peut-être près d’une route privée ou hors du réseau : rapprochez-les d’une route publique.</translation>
  </message>
  <message numerus="yes">
   <source>{n} area or site</source>
   <comment>{n} areas or sites</comment>
   <extracomment>core/travel/routing/answer_checks.py _summary; {n} is len(culprits)</extracomment>
   <translation>
    <numerusform>{n} secteur ou site</numerusform>
    <numerusform>{n} secteurs ou sites</numerusform>
   </translation>
  </message>
  <message>
   <source>{places} with {clients}</source>
   <extracomment>core/travel/routing/answer_checks.py _summary; {clients} is nouns.clients(clients)</extracomment>
   <translation>{places} avec {clients}</translation>
  </message>
 </context>
 <context>
  <name>core/travel/routing/client.py</name>
  <message>
   <source>{service} failed {failures} times in a row ({said}). Try again later.</source>
   <extracomment>core/travel/routing/client.py Client.back_off; {service} is name; {failures} is failures + 1</extracomment>
   <translation>{service} a échoué {failures} fois de suite ({said}). Réessayez plus tard.</translation>
  </message>
  <message>
   <source>{service} asks to wait {at_least_s:count} minutes ({said}). Run again then.</source>
   <extracomment>core/travel/routing/client.py Client.back_off; {service} is name; {at_least_s} is at_least_s / 60</extracomment>
   <translation>{service} demande d’attendre {at_least_s:count} minutes ({said}). Relancez ensuite.</translation>
  </message>
  <message>
   <source>{service} did not answer in full ({said}). Trying again in {wait_s:digits6} s.</source>
   <extracomment>core/travel/routing/client.py Client.back_off; {service} is name</extracomment>
   <translation>{service} n’a pas répondu en entier ({said}). Nouvel essai dans {wait_s:digits6} s.</translation>
  </message>
  <message>
   <source>Stopped at the cap of {elements}, because some requests had to be repeated. Raise MAX_ELEMENTS to leave room for that.</source>
   <extracomment>core/travel/routing/client.py Client._take_turn; {elements} is nouns.elements(cap)</extracomment>
   <translation>Arrêt au plafond de {elements}, car des requêtes ont dû être répétées. Augmentez MAX_ELEMENTS pour laisser de la marge.</translation>
  </message>
  <message>
   <source>The reply is not the {rows:d} × {columns:d} table of trips that {service} gives. Check that SERVICE and SERVICE_URL belong together, and that no sign-in page or proxy answers instead.</source>
   <extracomment>core/travel/routing/client.py Client._read; {rows} is len(origins); {columns} is len(destinations); {service} is self._service.name</extracomment>
   <translation>La réponse n’est pas la table de {rows:d} × {columns:d} trajets que fournit {service}. Vérifiez que SERVICE et SERVICE_URL vont ensemble, et qu’aucune page de connexion ni aucun proxy ne répond à sa place.</translation>
  </message>
  <message>
   <source>{service} refused the request ({said}).</source>
   <extracomment>core/travel/routing/client.py Client._passing_trouble</extracomment>
   <translation>{service} a refusé la requête ({said}).</translation>
  </message>
  <message>
   <source>{service} could not be reached ({said}).</source>
   <extracomment>core/travel/routing/client.py Client._passing_trouble</extracomment>
   <translation>{service} est injoignable ({said}).</translation>
  </message>
  <message>
   <source>Set SERVICE_PAIRS to the server's limit, or lower.</source>
   <extracomment>core/travel/routing/client.py _remedy</extracomment>
   <translation>Réglez SERVICE_PAIRS sur la limite du serveur, ou moins.</translation>
  </message>
  <message>
   <source>The server was not built for this way of travelling. Change TRAVEL_MODE, or add it to the server.</source>
   <extracomment>core/travel/routing/client.py _remedy</extracomment>
   <translation>Le serveur n’est pas prévu pour ce mode de déplacement. Modifiez TRAVEL_MODE, ou ajoutez ce mode au serveur.</translation>
  </message>
  <message>
   <source>Check the address (SERVICE_URL), that the server is running, and QGIS's proxy settings. For a server that is too slow, lower SERVICE_PAIRS.</source>
   <extracomment>core/travel/routing/client.py _remedy</extracomment>
   <translation>Vérifiez l’adresse (SERVICE_URL), que le serveur fonctionne, et les réglages de proxy de QGIS. Si le serveur est trop lent, réduisez SERVICE_PAIRS.</translation>
  </message>
  <message>
   <source>It points to another address, where nothing was sent. Set SERVICE_URL to its current address.</source>
   <extracomment>core/travel/routing/client.py _remedy</extracomment>
   <translation>Il renvoie à une autre adresse, où rien n’a été envoyé. Indiquez son adresse actuelle dans SERVICE_URL.</translation>
  </message>
  <message>
   <source>Check the key (SERVICE_AUTH).</source>
   <extracomment>core/travel/routing/client.py _remedy</extracomment>
   <translation>Vérifiez la clé (SERVICE_AUTH).</translation>
  </message>
  <message>
   <source>Either the key (SERVICE_AUTH) is not allowed, or its daily quota is used up.</source>
   <extracomment>core/travel/routing/client.py _remedy</extracomment>
   <translation>Soit la clé (SERVICE_AUTH) n’est pas autorisée, soit son quota quotidien est épuisé.</translation>
  </message>
  <message>
   <source>Check that SERVICE, SERVICE_URL and SERVICE_AUTH belong together.</source>
   <extracomment>core/travel/routing/client.py _remedy</extracomment>
   <translation>Vérifiez que SERVICE, SERVICE_URL et SERVICE_AUTH vont ensemble.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/routing/fetch.py</name>
  <message>
   <source>Check that the layers have the right CRS, that longitude and latitude are not swapped, and that the server's map covers the region.</source>
   <extracomment>core/travel/routing/fetch.py</extracomment>
   <translation>Vérifiez que les couches ont le bon SCR, que longitude et latitude ne sont pas inversées, et que la carte du serveur couvre la région.</translation>
  </message>
  <message>
   <source>no answer for the trip {trip}</source>
   <extracomment>core/travel/routing/fetch.py Fetch._settle; {trip} is self._trip(missing[0])</extracomment>
   <translation>pas de réponse pour le trajet {trip}</translation>
  </message>
  <message>
   <source>{service} will not compute the trip {trip} ({refusal}). Set a cut-off (CUTOFF) that rules out such trips, raise the server's limits, or leave one of the two out.</source>
   <extracomment>core/travel/routing/fetch.py Fetch._blame; {service} is self._settings.service.name; {trip} is self._trip(pair[0])</extracomment>
   <translation>{service} refuse de calculer le trajet {trip} ({refusal}). Fixez une limite de calcul (CUTOFF) qui exclut de tels trajets, relevez les limites du serveur, ou écartez l’un des deux points.</translation>
  </message>
  <message>
   <source>{service} fails even on {name} alone ({refusal}). Try again later, or move that point nearer to a road.</source>
   <extracomment>core/travel/routing/fetch.py Fetch._try_alone; {service} is self._settings.service.name; {name} is self._ledger.points.name(point[0])</extracomment>
   <translation>{service} échoue même avec le seul point {name} ({refusal}). Réessayez plus tard, ou rapprochez ce point d’une route.</translation>
  </message>
  <message>
   <source>{service} has no road near any of the {rejected} points that were tried.</source>
   <extracomment>core/travel/routing/fetch.py Fetch._require_some_point; {service} is self._settings.service.name; {rejected} is self._rejected</extracomment>
   <translation>{service} n’a de route près d’aucun des {rejected} points essayés.</translation>
  </message>
  <message>
   <source>from {start} to {end}</source>
   <extracomment>core/travel/routing/fetch.py Fetch._trip</extracomment>
   <translation>de {start} à {end}</translation>
  </message>
 </context>
 <context>
  <name>core/travel/routing/further.py</name>
  <message>
   <source>Some trips past the cut-off are not known, because asking {service} for another {elements} would pass the cap of {cap:count}. To get them, raise MAX_ELEMENTS to {needed:count} or more.</source>
   <extracomment>core/travel/routing/further.py FurtherFromService._fill; {service} is settings.service.name; {elements} is nouns.elements(tiling.elements); {cap} is settings.max_elements; {needed} is before + tiling.elements</extracomment>
   <translation>Certains trajets au-delà de la limite de calcul sont inconnus, car demander encore {elements} à {service} dépasserait le plafond de {cap:count}. Pour les obtenir, portez MAX_ELEMENTS à {needed:count} ou plus.</translation>
  </message>
  <message>
   <source>Some trips past the cut-off are not known.</source>
   <extracomment>core/travel/routing/further.py FurtherFromService._fill</extracomment>
   <translation>Certains trajets au-delà de la limite de calcul sont inconnus.</translation>
  </message>
  <message>
   <source>Sent {elements} for trips past the cut-off.</source>
   <extracomment>core/travel/routing/further.py FurtherFromService._fill; {elements} is nouns.elements(client.elements - before)</extracomment>
   <translation>Envoi de {elements} pour des trajets au-delà de la limite de calcul.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/routing/ledger.py</name>
  <message>
   <source>"{id}" of layer "{layer}"</source>
   <extracomment>core/travel/routing/ledger.py Points.name; {id} is places.ids[int(np.argmax(of == point))]; {layer} is places.layer</extracomment>
   <translation>« {id} » de la couche « {layer} »</translation>
  </message>
 </context>
 <context>
  <name>core/travel/routing/services.py</name>
  <message>
   <source>Powered by Google. Google's terms restrict storing these trips, and showing them on a map that is not Google's. Check that your agreement allows your use before you keep or map them.</source>
   <extracomment>core/travel/routing/services.py GoogleRoutes</extracomment>
   <translation>Fourni par Google. Les conditions de Google restreignent le stockage de ces trajets, et leur affichage sur une carte autre que celle de Google. Vérifiez que votre contrat autorise votre usage avant de les conserver ou de les cartographier.</translation>
  </message>
  <message>
   <source>Google's walking routes are in beta, and may lack pavements or footpaths. Google requires you to say so wherever you show them.</source>
   <extracomment>core/travel/routing/services.py GoogleRoutes</extracomment>
   <translation>Les itinéraires à pied de Google sont en version bêta, et peuvent omettre des trottoirs ou des sentiers. Google exige de le signaler partout où vous les montrez.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/routing/settings.py</name>
  <message>
   <source>The farthest distance from a road (MAX_SNAP)</source>
   <extracomment>core/travel/routing/settings.py ServiceSettings.__post_init__</extracomment>
   <translation>La distance maximale à une route (MAX_SNAP)</translation>
  </message>
  <message>
   <source>The speed to the road (ACCESS_SPEED)</source>
   <extracomment>core/travel/routing/settings.py ServiceSettings.__post_init__</extracomment>
   <translation>La vitesse jusqu’à la route (ACCESS_SPEED)</translation>
  </message>
  <message>
   <source>The top speed (SERVICE_TOP_SPEED)</source>
   <extracomment>core/travel/routing/settings.py ServiceSettings.__post_init__</extracomment>
   <translation>La vitesse maximale (SERVICE_TOP_SPEED)</translation>
  </message>
  <message>
   <source>The pairs in a request (SERVICE_PAIRS)</source>
   <extracomment>core/travel/routing/settings.py ServiceSettings.__post_init__</extracomment>
   <translation>Le nombre de paires par requête (SERVICE_PAIRS)</translation>
  </message>
  <message>
   <source>The requests a minute (SERVICE_RATE)</source>
   <extracomment>core/travel/routing/settings.py ServiceSettings.__post_init__</extracomment>
   <translation>Le nombre de requêtes par minute (SERVICE_RATE)</translation>
  </message>
  <message>
   <source>The key would cross the network unencrypted. Use the service's https:// address (SERVICE_URL). Nothing was sent.</source>
   <extracomment>core/travel/routing/settings.py ServiceSettings.__post_init__</extracomment>
   <translation>La clé circulerait en clair sur le réseau. Utilisez l’adresse https:// du service (SERVICE_URL). Rien n’a été envoyé.</translation>
  </message>
  <message>
   <source>Enter the address of the routing service (SERVICE_URL). Nothing was sent.</source>
   <extracomment>core/travel/routing/settings.py _check_address</extracomment>
   <translation>Saisissez l’adresse du service d’itinéraires (SERVICE_URL). Rien n’a été envoyé.</translation>
  </message>
  <message>
   <source>The address of the service (SERVICE_URL) must hold no key, password or options. Leave out any part with "?", "#" or "@", and choose the key under SERVICE_AUTH. Nothing was sent.</source>
   <extracomment>core/travel/routing/settings.py _check_address</extracomment>
   <translation>L’adresse du service (SERVICE_URL) ne doit contenir ni clé, ni mot de passe, ni options. Retirez toute partie avec "?", "#" ou "@", et choisissez la clé sous SERVICE_AUTH. Rien n’a été envoyé.</translation>
  </message>
  <message>
   <source>The address of the service (SERVICE_URL) must be a web address, such as http://127.0.0.1:5000. Nothing was sent.</source>
   <extracomment>core/travel/routing/settings.py _check_address</extracomment>
   <translation>L’adresse du service (SERVICE_URL) doit être une adresse web, comme http://127.0.0.1:5000. Rien n’a été envoyé.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/routing/source.py</name>
  <message numerus="yes">
   <source>{n} billable element</source>
   <comment>{n} billable elements</comment>
   <extracomment>core/travel/routing/source.py Estimate.text; {n} is self.elements</extracomment>
   <translation>
    <numerusform>{n} élément facturable</numerusform>
    <numerusform>{n} éléments facturables</numerusform>
   </translation>
  </message>
  <message>
   <source>{service} at {address}: {requests} with {elements}, against a cap of {cap:count}.</source>
   <extracomment>core/travel/routing/source.py Estimate.text; {service} is settings.service.name; {address} is settings.address; {requests} is nouns.requests(self.requests); {elements} is billed; {cap} is self.cap</extracomment>
   <translation>{service} à l’adresse {address} : {requests} avec {elements}, pour un plafond de {cap:count}.</translation>
  </message>
  <message>
   <source>At the service's pace that takes about {n} minutes or more.</source>
   <extracomment>core/travel/routing/source.py Estimate.text; {n} is minutes</extracomment>
   <translation>Au rythme du service, cela prend environ {n} minutes ou plus.</translation>
  </message>
  <message numerus="yes">
   <source>{n} pair</source>
   <comment>{n} pairs</comment>
   <extracomment>core/travel/routing/source.py Estimate.text; {n} is self.reused</extracomment>
   <translation>
    <numerusform>{n} paire</numerusform>
    <numerusform>{n} paires</numerusform>
   </translation>
  </message>
  <message>
   <source>Answers from the last {n} days are reused for {pairs}.</source>
   <extracomment>core/travel/routing/source.py Estimate.text; {n} is KEPT_DAYS</extracomment>
   <translation>Les réponses des {n} derniers jours sont réutilisées pour {pairs}.</translation>
  </message>
  <message numerus="yes">
   <source>{n} more element</source>
   <comment>{n} more elements</comment>
   <extracomment>core/travel/routing/source.py Estimate.text; {n} is self.later</extracomment>
   <translation>
    <numerusform>{n} élément de plus</numerusform>
    <numerusform>{n} éléments de plus</numerusform>
   </translation>
  </message>
  <message>
   <source>Trips past the cut-off may take up to {elements} later.</source>
   <extracomment>core/travel/routing/source.py Estimate.text; {elements} is later</extracomment>
   <translation>Les trajets au-delà de la limite de calcul peuvent demander ensuite jusqu’à {elements}.</translation>
  </message>
  <message>
   <source>Nothing was sent. To go ahead, raise MAX_ELEMENTS to {n} and a little more for retries, or lower the cut-off (CUTOFF).</source>
   <extracomment>core/travel/routing/source.py ServiceCosts.costs; {n} is estimate.elements</extracomment>
   <translation>Rien n’a été envoyé. Pour continuer, portez MAX_ELEMENTS à {n}, avec une marge pour les nouveaux essais, ou réduisez la limite de calcul (CUTOFF).</translation>
  </message>
  <message>
   <source>The answers so far are kept: with SERVICE_RESUME on, the next run continues.</source>
   <extracomment>core/travel/routing/source.py ServiceCosts._fetch</extracomment>
   <translation>Les réponses déjà reçues sont conservées : avec SERVICE_RESUME, le prochain calcul reprend là.</translation>
  </message>
  <message>
   <source>Sent {requests} with {elements}.</source>
   <extracomment>core/travel/routing/source.py ServiceCosts._fetch; {requests} is nouns.requests(client.requests); {elements} is nouns.elements(client.elements)</extracomment>
   <translation>Envoi de {requests} avec {elements}.</translation>
  </message>
  <message>
   <source>walking</source>
   <extracomment>core/travel/routing/source.py ServiceCosts._travel_costs; algorithms/sources/second.py read</extracomment>
   <translation>à pied</translation>
  </message>
  <message>
   <source>driving</source>
   <extracomment>core/travel/routing/source.py ServiceCosts._travel_costs</extracomment>
   <translation>en voiture</translation>
  </message>
  <message>
   <source>along the fastest route</source>
   <extracomment>core/travel/routing/source.py ServiceCosts._travel_costs</extracomment>
   <translation>par l’itinéraire le plus rapide</translation>
  </message>
 </context>
 <context>
  <name>core/travel/routing/store.py</name>
  <message>
   <source>The service's answers cannot be kept in {folder} ({error}). If this run is interrupted, the next will ask for them again.</source>
   <extracomment>core/travel/routing/store.py Store.add; {folder} is self._folder; {error} is error.strerror</extracomment>
   <translation>Les réponses du service ne peuvent pas être conservées dans {folder} ({error}). Si ce calcul est interrompu, le suivant les redemandera.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/straight.py</name>
  <message>
   <source>The speed is {speed_kmh:g} km/h. Enter a speed above 0.</source>
   <extracomment>core/travel/straight.py StraightLines.__post_init__; {speed_kmh} is self.speed_kmh</extracomment>
   <translation>La vitesse est de {speed_kmh:g} km/h. Saisissez une vitesse supérieure à 0.</translation>
  </message>
  <message>
   <source>The detour factor (DETOUR) is {detour:g}. Enter 1 or more, such as 1.3.</source>
   <extracomment>core/travel/straight.py StraightLines.__post_init__; {detour} is self.detour</extracomment>
   <translation>Le facteur de détour (DETOUR) est de {detour:g}. Saisissez 1 ou plus, par exemple 1,3.</translation>
  </message>
  <message>
   <source>straight lines</source>
   <extracomment>core/travel/straight.py StraightLines.costs</extracomment>
   <translation>des lignes droites</translation>
  </message>
  <message>
   <source>straight lines × {detour:g}</source>
   <extracomment>core/travel/straight.py StraightLines.costs; {detour} is self.detour</extracomment>
   <translation>des lignes droites × {detour:g}</translation>
  </message>
  <message>
   <source>{lines} at {speed:g} km/h</source>
   <extracomment>core/travel/straight.py StraightLines.costs; {lines} is method; {speed} is self.speed_kmh</extracomment>
   <translation>{lines} à {speed:g} km/h</translation>
  </message>
 </context>
 <context>
  <name>core/travel/table/costs.py</name>
  <message>
   <source>Give the catchment in the same unit as the travel table, such as minutes, or set MATRIX_SCALE: 0.0166667 for seconds to minutes, 60 for hours to minutes, 0.001 for metres to km.</source>
   <extracomment>core/travel/table/costs.py</extracomment>
   <translation>Donnez le rayon de desserte dans la même unité que la table des trajets, par exemple en minutes, ou réglez MATRIX_SCALE : 0,0166667 des secondes aux minutes, 60 des heures aux minutes, 0,001 des mètres aux km.</translation>
  </message>
  <message>
   <source>Travel table "{table}" has no trip from any area to any site ({fields}). Check MATRIX_COST, or make the table again.</source>
   <extracomment>core/travel/table/costs.py read_costs; {table} is sheet.name; {fields} is pairs.description</extracomment>
   <translation>La table des trajets « {table} » n’a aucun trajet d’un secteur à un site ({fields}). Vérifiez MATRIX_COST, ou refaites la table.</translation>
  </message>
  <message>
   <source>Travel table "{table}", as {program} writes it: {fields}.</source>
   <extracomment>core/travel/table/costs.py read_costs</extracomment>
   <translation>Table des trajets « {table} », au format de {program} : {fields}.</translation>
  </message>
  <message>
   <source>Travel table "{table}": {fields}.</source>
   <extracomment>core/travel/table/costs.py read_costs</extracomment>
   <translation>Table des trajets « {table} » : {fields}.</translation>
  </message>
  <message numerus="yes">
   <source>Travel table "{table}": {n} pair with a trip of {codes}, taken as a code for no route (the first is in {row}). Enter the code in MATRIX_NO_ROUTE to confirm that, or "none" if it is a real trip.</source>
   <comment>Travel table "{table}": {n} pairs with a trip of {codes}, taken as a code for no route (the first is in {row}). Enter the code in MATRIX_NO_ROUTE to confirm that, or "none" if it is a real trip.</comment>
   <extracomment>core/travel/table/costs.py _without_codes; {table} is sheet.name; {n} is len(coded); {codes} is listed(codes); {row} is sheet.row_name(pairs.rows[coded].min())</extracomment>
   <translation>
    <numerusform>Table des trajets « {table} » : {n} paire avec un trajet de {codes}, pris pour un code d’absence d’itinéraire ({row}). Saisissez le code dans MATRIX_NO_ROUTE pour le confirmer, ou "none" si c’est un vrai trajet.</numerusform>
    <numerusform>Table des trajets « {table} » : {n} paires avec un trajet de {codes}, pris pour un code d’absence d’itinéraire (la première : {row}). Saisissez le code dans MATRIX_NO_ROUTE pour le confirmer, ou "none" si c’est un vrai trajet.</numerusform>
   </translation>
  </message>
  <message>
   <source>It means no route</source>
   <extracomment>core/travel/table/costs.py _without_codes</extracomment>
   <translation>C’est une absence d’itinéraire</translation>
  </message>
  <message>
   <source>It is a real trip</source>
   <extracomment>core/travel/table/costs.py _without_codes</extracomment>
   <translation>C’est un vrai trajet</translation>
  </message>
  <message>
   <source>Its unit is {unit}.</source>
   <extracomment>core/travel/table/costs.py _unit_sentence; {unit} is written_in</extracomment>
   <translation>Elle est en {unit}.</translation>
  </message>
  <message>
   <source>It does not state its unit.</source>
   <extracomment>core/travel/table/costs.py _unit_sentence</extracomment>
   <translation>Elle n’indique pas son unité.</translation>
  </message>
  <message>
   <source>Its trips were multiplied by {scale:g}, to give {unit}.</source>
   <extracomment>core/travel/table/costs.py _unit_sentence</extracomment>
   <translation>Ses trajets ont été multipliés par {scale:g}, pour donner des {unit}.</translation>
  </message>
  <message>
   <source>Its trips were multiplied by {scale:g}.</source>
   <extracomment>core/travel/table/costs.py _unit_sentence</extracomment>
   <translation>Ses trajets ont été multipliés par {scale:g}.</translation>
  </message>
  <message>
   <source>The catchment must be in the same unit.</source>
   <extracomment>core/travel/table/costs.py _unit_sentence</extracomment>
   <translation>Le rayon de desserte doit être dans la même unité.</translation>
  </message>
  <message>
   <source>Travel table "{table}": {areas} with a trip of 0 to the site of the same id. QNEAT3 and some other routers write that wherever two ids are equal. Unless they are the same place, give the sites ids that no area has, and make the table again.</source>
   <extracomment>core/travel/table/costs.py _report_false_zeros; {table} is name; {areas} is counted(len(rows), 'area')</extracomment>
   <translation>Table des trajets « {table} » : {areas} avec un trajet de 0 vers le site de même identifiant. QNEAT3 et d’autres calculateurs écrivent cela dès que deux identifiants sont égaux. S’il ne s’agit pas du même lieu, donnez aux sites des identifiants qu’aucun secteur ne porte, et refaites la table.</translation>
  </message>
  <message>
   <source>Trip of 0 to the site with the same id</source>
   <extracomment>core/travel/table/costs.py _report_false_zeros</extracomment>
   <translation>Trajet de 0 vers le site de même identifiant</translation>
  </message>
  <message>
   <source>Travel table "{table}" gives each pair of sites one way only, so its trip was used for both ways.</source>
   <extracomment>core/travel/table/costs.py _both_ways; {table} is name</extracomment>
   <translation>La table des trajets « {table} » ne donne chaque paire de sites que dans un sens : ce trajet a servi pour les deux.</translation>
  </message>
  <message>
   <source>Travel table "{table}" is cut off at {cutoff}, so longer trips count as having no route. Make it again without a cut-off to allow them.</source>
   <extracomment>core/travel/table/costs.py check_catchment; {table} is costs.name; {cutoff} is costs.amount(costs.cutoff)</extracomment>
   <translation>La table des trajets « {table} » est limitée à {cutoff} : les trajets plus longs comptent comme sans itinéraire. Refaites-la sans limite de calcul pour les autoriser.</translation>
  </message>
  <message>
   <source>Travel table "{table}" lacks some pairs of areas and sites, which count as having no route, so a plan must avoid them. If it was made with a cut-off, make it again without one.</source>
   <extracomment>core/travel/table/costs.py check_catchment; {table} is costs.name</extracomment>
   <translation>Il manque à la table des trajets « {table} » des paires de secteurs et de sites, qui comptent comme sans itinéraire et qu’un plan doit donc éviter. Si elle a été faite avec une limite de calcul, refaites-la sans.</translation>
  </message>
  <message>
   <source>Travel table "{table}" was made with a cut-off of {cutoff}, below the {catchment:g} that this run needs, so it lacks trips that are in reach. Make it again with a larger cut-off (CUTOFF), or lower the catchment (CATCHMENT), or under short or fair trips their cap (TRIP_CAP).</source>
   <extracomment>core/travel/table/costs.py check_catchment; {cutoff} is costs.amount(costs.cutoff)</extracomment>
   <translation>La table des trajets « {table} » a été faite avec une limite de {cutoff}, alors que ce calcul demande {catchment:g} : il lui manque des trajets à portée. Refaites-la avec une limite plus grande (CUTOFF), ou réduisez le rayon de desserte (CATCHMENT) ou, pour des trajets courts ou équitables, leur plafond (TRIP_CAP).</translation>
  </message>
  <message>
   <source>Travel table "{table}" seems cut off at about {cutoff}, below the {catchment:g} that this run needs. Missing pairs count as out of reach, so make it again with a larger cut-off.</source>
   <extracomment>core/travel/table/costs.py check_catchment; {cutoff} is costs.amount(costs.largest)</extracomment>
   <translation>La table des trajets « {table} » semble limitée à environ {cutoff}, alors que ce calcul demande {catchment:g}. Les paires manquantes comptent comme hors de portée : refaites-la avec une limite plus grande.</translation>
  </message>
  <message>
   <source>Travel table "{table}": the catchment of {catchment:g} seems too small for its unit, as the typical trip to the nearest site is {trip}.</source>
   <extracomment>core/travel/table/costs.py _unit_doubt; {table} is costs.name; {trip} is typical</extracomment>
   <translation>Table des trajets « {table} » : le rayon de desserte de {catchment:g} semble trop petit pour son unité, car le trajet habituel vers le site le plus proche est de {trip}.</translation>
  </message>
  <message>
   <source>Travel table "{table}": the catchment of {catchment:g} seems too large for its unit, as the longest trip is {trip}.</source>
   <extracomment>core/travel/table/costs.py _unit_doubt; {table} is costs.name; {trip} is costs.amount(costs.largest)</extracomment>
   <translation>Table des trajets « {table} » : le rayon de desserte de {catchment:g} semble trop grand pour son unité, car le trajet le plus long est de {trip}.</translation>
  </message>
  <message>
   <source>The trips are in hours</source>
   <extracomment>core/travel/table/costs.py _unit_doubt</extracomment>
   <translation>Les trajets sont en heures</translation>
  </message>
  <message>
   <source>Travel table "{table}" seems cut off at about {cutoff}, below the {remote:g} that the rules need between sites.</source>
   <extracomment>core/travel/table/costs.py check_remoteness; {table} is costs.name; {cutoff} is costs.amount(costs.largest)</extracomment>
   <translation>La table des trajets « {table} » semble limitée à environ {cutoff}, alors que les règles demandent {remote:g} entre les sites.</translation>
  </message>
  <message>
   <source>Travel table "{table}" is cut off at {cutoff}, below the {remote:g} that the rules need between sites.</source>
   <extracomment>core/travel/table/costs.py check_remoteness; {table} is costs.name; {cutoff} is costs.amount(costs.cutoff)</extracomment>
   <translation>La table des trajets « {table} » est limitée à {cutoff}, alors que les règles demandent {remote:g} entre les sites.</translation>
  </message>
  <message>
   <source>Missing pairs make sites look remote (REMOTE), which exempts them from the minimum workload, and mobile stops out of range. Make it again with a cut-off of at least {remote:g}.</source>
   <extracomment>core/travel/table/costs.py check_remoteness</extracomment>
   <translation>Les paires manquantes font paraître des sites isolés (REMOTE), ce qui les exempte de la charge minimale, et des haltes mobiles hors du rayon d’action. Refaites-la avec une limite d’au moins {remote:g}.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/table/journeys.py</name>
  <message>
   <source>Travel table "{table}": the legs of each journey were added up, with their waits.</source>
   <extracomment>core/travel/table/journeys.py one_cost_a_pair</extracomment>
   <translation>Table des trajets « {table} » : les étapes de chaque trajet ont été additionnées, avec leurs attentes.</translation>
  </message>
  <message>
   <source>Travel table "{table}": the best option of each pair counts.</source>
   <extracomment>core/travel/table/journeys.py one_cost_a_pair</extracomment>
   <translation>Table des trajets « {table} » : la meilleure variante de chaque paire est retenue.</translation>
  </message>
  <message>
   <source>Travel table "{table}": each pair has the median trip of its departure times ("{field}").</source>
   <extracomment>core/travel/table/journeys.py one_cost_a_pair; {field} is sheet.header[departure]</extracomment>
   <translation>Table des trajets « {table} » : chaque paire a le trajet médian de ses heures de départ (« {field} »).</translation>
  </message>
 </context>
 <context>
  <name>core/travel/table/layouts.py</name>
  <message>
   <source>Layer "{layer}": ArcGIS numbers "{origin}" and "{destination}" by itself, in the order of loading. Check that they are your ids, or load the points with their ids as Name.</source>
   <extracomment>core/travel/table/layouts.py read_pairs; {layer} is sheet.name; {origin} is origin_name; {destination} is destination_name</extracomment>
   <translation>Couche « {layer} » : ArcGIS numérote lui-même « {origin} » et « {destination} », dans l’ordre de chargement. Vérifiez que ce sont vos identifiants, ou chargez les points avec leur identifiant comme Name.</translation>
  </message>
  <message>
   <source>origins in "{origin}", destinations in "{destination}", trips in "{cost}"</source>
   <extracomment>core/travel/table/layouts.py read_pairs; {origin} is origin_name; {destination} is destination_name; {cost} is sheet.header[column]</extracomment>
   <translation>origines dans « {origin} », destinations dans « {destination} », trajets dans « {cost} »</translation>
  </message>
  <message>
   <source>Travel table "{table}" has shortened field names. The trips were read from "{field}", but may be in {others}. Choose the right one (MATRIX_COST).</source>
   <extracomment>core/travel/table/layouts.py _report_rivals; {table} is sheet.name; {field} is title; {others} is quoted(rivals)</extracomment>
   <translation>La table des trajets « {table} » a des noms de champs tronqués. Les trajets ont été lus dans « {field} », mais sont peut-être dans {others}. Choisissez le bon champ (MATRIX_COST).</translation>
  </message>
  <message>
   <source>Travel table "{table}" has several fields of trips: {fields}. Choose one (MATRIX_COST).</source>
   <extracomment>core/travel/table/layouts.py _cost_column; {table} is sheet.name; {fields} is quoted(names)</extracomment>
   <translation>La table des trajets « {table} » a plusieurs champs de trajets : {fields}. Choisissez-en un (MATRIX_COST).</translation>
  </message>
  <message>
   <source>Layer "{layer}" is not a travel table that CareSites knows. Its fields are {fields}. Set MATRIX_ORIGIN, MATRIX_DESTINATION and MATRIX_COST to the fields with the area id, the site id and the trip, or name them "origin_id", "destination_id" and "total_cost". A wide table needs the site ids as its column names.</source>
   <extracomment>core/travel/table/layouts.py _wide_pairs; {layer} is sheet.name; {fields} is quoted(titles, 12)</extracomment>
   <translation>La couche « {layer} » n’est pas une table des trajets connue de CareSites. Ses champs sont {fields}. Choisissez pour MATRIX_ORIGIN, MATRIX_DESTINATION et MATRIX_COST les champs de l’identifiant du secteur, de celui du site et du trajet, ou nommez-les "origin_id", "destination_id" et "total_cost". Une table en largeur doit avoir les identifiants des sites comme noms de colonnes.</translation>
  </message>
  <message>
   <source>a wide table with the ids of its rows in "{field}"</source>
   <extracomment>core/travel/table/layouts.py _wide_pairs; {field} is titles[key]</extracomment>
   <translation>une table en largeur, avec les identifiants de ses lignes dans « {field} »</translation>
  </message>
 </context>
 <context>
  <name>core/travel/table/matching.py</name>
  <message numerus="yes">
   <source>Travel table "{table}": {n} pair with a blank, infinite or coded trip, taken as having no route (the first is in {row}).</source>
   <comment>Travel table "{table}": {n} pairs with a blank, infinite or coded trip, taken as having no route (the first is in {row}).</comment>
   <extracomment>core/travel/table/matching.py match_pairs; {table} is sheet.name; {n} is len(blank); {row} is sheet.row_name(pairs.rows[blank].min())</extracomment>
   <translation>
    <numerusform>Table des trajets « {table} » : {n} paire au trajet vide, infini ou codé, considérée comme sans itinéraire ({row}).</numerusform>
    <numerusform>Table des trajets « {table} » : {n} paires au trajet vide, infini ou codé, considérées comme sans itinéraire (la première : {row}).</numerusform>
   </translation>
  </message>
  <message>
   <source>Travel table "{table}": more ids would match if origins and destinations were swapped. It was read as it is. Check MATRIX_ORIGIN and MATRIX_DESTINATION.</source>
   <extracomment>core/travel/table/matching.py _right_way_round; {table} is sheet.name</extracomment>
   <translation>Table des trajets « {table} » : plus d’identifiants correspondraient en inversant origines et destinations. Elle a été lue telle quelle. Vérifiez MATRIX_ORIGIN et MATRIX_DESTINATION.</translation>
  </message>
  <message>
   <source>Travel table "{table}" has sites as its origins and areas as its destinations, so the two were swapped. If its trips are from the sites, they may differ from those of the clients' trips.</source>
   <extracomment>core/travel/table/matching.py _right_way_round; {table} is sheet.name</extracomment>
   <translation>La table des trajets « {table} » a les sites pour origines et les secteurs pour destinations : les deux ont été inversés. Si ses trajets partent des sites, ils peuvent différer de ceux des usagers.</translation>
  </message>
  <message>
   <source>Travel table "{table}": only {matched} of its {ids} match those of layer "{layer}". The table has {unknown}, and the layer has {absent}. Set {parameter} to the field that the table was made with, and check {column}.</source>
   <extracomment>core/travel/table/matching.py _rows; {ids} is _ids(len(rows), role); {absent} is quoted([places.ids[row] for row in np.flatnonzero(absent)], 3); {column} is f'MATRIX_{role.upper()}'</extracomment>
   <translation>Table des trajets « {table} » : sur {ids}, la couche « {layer} » n’en contient que {matched}. La table a {unknown}, et la couche a {absent}. Choisissez pour {parameter} le champ qui a servi à faire la table, et vérifiez {column}.</translation>
  </message>
  <message>
   <source>Travel table "{table}": its ids and the feature ids of layer "{layer}" are both row numbers, but one starts from 0 and the other from 1. Set {parameter} to the field that the table was made with.</source>
   <extracomment>core/travel/table/matching.py _rows</extracomment>
   <translation>Table des trajets « {table} » : ses identifiants et ceux des entités de la couche « {layer} » sont des numéros de ligne, mais les uns partent de 0 et les autres de 1. Choisissez pour {parameter} le champ qui a servi à faire la table.</translation>
  </message>
  <message>
   <source>Travel table "{table}": {ids} not among those of layer "{layer}" ({unknown}). Their trips were left out, which is right if you are planning for part of its region.</source>
   <extracomment>core/travel/table/matching.py _rows; {ids} is _ids(len(unknown), role)</extracomment>
   <translation>Table des trajets « {table} » : {ids} sans équivalent dans la couche « {layer} » ({unknown}). Leurs trajets ont été écartés, ce qui est normal si vous planifiez pour une partie de sa région.</translation>
  </message>
  <message numerus="yes">
   <source>{n} origin id</source>
   <comment>{n} origin ids</comment>
   <extracomment>core/travel/table/matching.py _ids</extracomment>
   <translation>
    <numerusform>{n} identifiant d’origine</numerusform>
    <numerusform>{n} identifiants d’origine</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} destination id</source>
   <comment>{n} destination ids</comment>
   <extracomment>core/travel/table/matching.py _ids</extracomment>
   <translation>
    <numerusform>{n} identifiant de destination</numerusform>
    <numerusform>{n} identifiants de destination</numerusform>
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
   <translation>pas d’itinéraire ({row})</translation>
  </message>
  <message numerus="yes">
   <source>Travel table "{table}" repeats the pair "{origin}" to "{destination}" with different trips: {costs:and} ({n} such repeat in all).</source>
   <comment>Travel table "{table}" repeats the pair "{origin}" to "{destination}" with different trips: {costs:and} ({n} such repeats in all).</comment>
   <extracomment>core/travel/table/matching.py _refuse_conflicts; {table} is sheet.name; {costs} is said; {n} is len(conflicts)</extracomment>
   <translation>
    <numerusform>La table des trajets « {table} » répète la paire de « {origin} » à « {destination} » avec des trajets différents : {costs:and} ({n} répétition de ce type en tout).</numerusform>
    <numerusform>La table des trajets « {table} » répète la paire de « {origin} » à « {destination} » avec des trajets différents : {costs:and} ({n} répétitions de ce type en tout).</numerusform>
   </translation>
  </message>
  <message>
   <source>The two rows also differ in {fields}.</source>
   <extracomment>core/travel/table/matching.py _refuse_conflicts; {fields} is quoted(differing)</extracomment>
   <translation>Les deux lignes diffèrent aussi par {fields}.</translation>
  </message>
  <message>
   <source>Keep one row for each pair.</source>
   <extracomment>core/travel/table/matching.py _refuse_conflicts</extracomment>
   <translation>Gardez une seule ligne par paire.</translation>
  </message>
  <message>
   <source>Travel table "{table}" has no trips for {places} of layer "{layer}", so no trip is known. If they are not beyond its cut-off, check their ids or make the table again.</source>
   <extracomment>core/travel/table/matching.py _report_absent; {table} is sheet.name; {places} is tally(side.places, absent, side.noun); {layer} is side.places.layer</extracomment>
   <translation>La table des trajets « {table} » ne donne aucun trajet pour {places} de la couche « {layer} ». S’ils ne sont pas au-delà de sa limite de calcul, vérifiez leurs identifiants ou refaites la table.</translation>
  </message>
  <message>
   <source>Not in the travel table "{table}"</source>
   <extracomment>core/travel/table/matching.py _report_absent; {table} is sheet.name</extracomment>
   <translation>Absent de la table des trajets « {table} »</translation>
  </message>
 </context>
 <context>
  <name>core/travel/table/plausibility.py</name>
  <message>
   <source>Count them as having no route</source>
   <extracomment>core/travel/table/plausibility.py</extracomment>
   <translation>Les compter comme sans itinéraire</translation>
  </message>
  <message>
   <source>They count as having no route (MATRIX_DROP_IMPOSSIBLE).</source>
   <extracomment>core/travel/table/plausibility.py</extracomment>
   <translation>Ils comptent comme sans itinéraire (MATRIX_DROP_IMPOSSIBLE).</translation>
  </message>
  <message>
   <source>The trips are in seconds</source>
   <extracomment>core/travel/table/plausibility.py</extracomment>
   <translation>Les trajets sont en secondes</translation>
  </message>
  <message>
   <source>The trips are in metres</source>
   <extracomment>core/travel/table/plausibility.py</extracomment>
   <translation>Les trajets sont en mètres</translation>
  </message>
  <message>
   <source>Travel table "{table}": its trips do not grow with the distance between the places, so its ids may stand for other places. Check that {fields:and} hold the ids that it was made with.</source>
   <extracomment>core/travel/table/plausibility.py possible_costs; {table} is name</extracomment>
   <translation>Table des trajets « {table} » : ses trajets n’augmentent pas avec la distance entre les lieux, et ses identifiants désignent peut-être d’autres lieux. Vérifiez que les identifiants qui ont servi à la faire sont dans {fields:and}.</translation>
  </message>
  <message>
   <source>Travel table "{table}": a km in a straight line usually takes {cost} {unit}, so the trips seem to be in another unit. Set MATRIX_SCALE: 0.0166667 for seconds, or 0.001 for metres.</source>
   <extracomment>core/travel/table/plausibility.py possible_costs; {table} is name; {cost} is float(f'{usual:.3g}')</extracomment>
   <translation>Table des trajets « {table} » : un km en ligne droite prend en général {cost} {unit}, et les trajets semblent donc dans une autre unité. Réglez MATRIX_SCALE : 0,0166667 pour des secondes, ou 0,001 pour des mètres.</translation>
  </message>
  <message>
   <source>That is most of the table: check its unit (MATRIX_SCALE), and the layers' ids and CRS.</source>
   <extracomment>core/travel/table/plausibility.py _report</extracomment>
   <translation>C’est l’essentiel de la table : vérifiez son unité (MATRIX_SCALE), ainsi que les identifiants et le SCR des couches.</translation>
  </message>
  <message>
   <source>They were used as they are. Check the positions and the table, or turn on MATRIX_DROP_IMPOSSIBLE to count them as having no route.</source>
   <extracomment>core/travel/table/plausibility.py _report</extracomment>
   <translation>Ils ont été utilisés tels quels. Vérifiez les positions et la table, ou activez MATRIX_DROP_IMPOSSIBLE pour les compter comme sans itinéraire.</translation>
  </message>
  <message numerus="yes">
   <source>Travel table "{table}": {n} trip too short for the distance, such as {cost} from "{origin}" to "{destination}", which are {km} km apart.</source>
   <comment>Travel table "{table}": {n} trips too short for the distance, such as {cost} from "{origin}" to "{destination}", which are {km} km apart.</comment>
   <extracomment>core/travel/table/plausibility.py _report; {table} is name; {n} is len(pairs); {cost} is say('{cap} {unit}', cap=matrix.values[worst], unit=unit) if unit else matrix.val; {origin} is origins.ids[matrix.origins[worst]]; {destination} is destinations.ids[matrix.destinations[worst]]; {km} is float(f'{km[worst]:.3g}')</extracomment>
   <translation>
    <numerusform>Table des trajets « {table} » : {n} trajet trop court pour la distance, soit {cost} de « {origin} » à « {destination} », distants de {km} km.</numerusform>
    <numerusform>Table des trajets « {table} » : {n} trajets trop courts pour la distance, par exemple {cost} de « {origin} » à « {destination} », distants de {km} km.</numerusform>
   </translation>
  </message>
  <message>
   <source>A trip that is too short for the distance</source>
   <extracomment>core/travel/table/plausibility.py _report</extracomment>
   <translation>Un trajet trop court pour la distance</translation>
  </message>
 </context>
 <context>
  <name>core/travel/table/stamp.py</name>
  <message>
   <source>Travel table "{table}" was written by a newer CareSites (format {version}). Update the plugin, or make the table again.</source>
   <extracomment>core/travel/table/stamp.py Stamp.parse; {table} is layer; {version} is stored['version']</extracomment>
   <translation>La table des trajets « {table} » a été écrite par un CareSites plus récent (format {version}). Mettez à jour l’extension, ou refaites la table.</translation>
  </message>
  <message>
   <source>Set {parameter} to the field of ids that the table was made with, or make the table again. Feature ids change when a layer is exported or loaded another way, so an id field is safer.</source>
   <extracomment>core/travel/table/stamp.py check_anchors; {parameter} is side.parameter</extracomment>
   <translation>Choisissez pour {parameter} le champ d’identifiants qui a servi à faire la table, ou refaites la table. Les identifiants d’entité changent quand une couche est exportée ou chargée autrement : un champ d’identifiants est plus sûr.</translation>
  </message>
  <message>
   <source>Layer "{layer}" has neither an id field nor positions, so its rows cannot be checked against travel table "{table}". {remedy}</source>
   <extracomment>core/travel/table/stamp.py check_anchors; {layer} is places.layer</extracomment>
   <translation>La couche « {layer} » n’a ni champ d’identifiants ni positions : ses lignes ne peuvent pas être comparées à la table des trajets « {table} ». {remedy}</translation>
  </message>
  <message>
   <source>Travel table "{table}" was made for other positions: {moved} of {places} checked in layer "{layer}" now lie elsewhere ({ids}).</source>
   <extracomment>core/travel/table/stamp.py check_anchors; {moved} is len(moved); {places} is counted(len(rows), side.noun); {layer} is places.layer; {ids} is quoted([places.ids[row] for row in moved], 3)</extracomment>
   <translation>La table des trajets « {table} » a été faite pour d’autres positions : la position a changé pour {moved} sur {places} de la couche « {layer} » soumis au contrôle ({ids}).</translation>
  </message>
  <message>
   <source>Their trips are those of the old positions. Make the table again.</source>
   <extracomment>core/travel/table/stamp.py check_anchors</extracomment>
   <translation>Leurs trajets sont ceux des anciennes positions. Refaites la table.</translation>
  </message>
  <message>
   <source>Moved since the travel table "{table}" was made</source>
   <extracomment>core/travel/table/stamp.py check_anchors</extracomment>
   <translation>Déplacé depuis la création de la table des trajets « {table} »</translation>
  </message>
 </context>
 <context>
  <name>core/travel/time_factor.py</name>
  <message>
   <source>TIME_FACTOR is {factor:g}. Enter a number above zero: 1.3 makes trips 30% longer.</source>
   <extracomment>core/travel/time_factor.py require_time_factor</extracomment>
   <translation>TIME_FACTOR vaut {factor:g}. Saisissez un nombre supérieur à zéro : 1,3 allonge les trajets de 30 %.</translation>
  </message>
  <message>
   <source>{method}, with all times multiplied by {factor}</source>
   <extracomment>core/travel/time_factor.py with_factor</extracomment>
   <translation>{method}, tous les temps étant multipliés par {factor}</translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/archive.py</name>
  <message>
   <source>The timetable "{path}" does not exist. Choose a GTFS file (TIMETABLE).</source>
   <extracomment>core/travel/timetable/archive.py open_feeds</extracomment>
   <translation>L’horaire « {path} » n’existe pas. Choisissez un fichier GTFS (TIMETABLE).</translation>
  </message>
  <message>
   <source>"{name}" is no GTFS timetable: it has no stops.txt, trips.txt or stop_times.txt. Choose the file that the operator offers as "GTFS" or "GTFS Schedule" (TIMETABLE).</source>
   <extracomment>core/travel/timetable/archive.py open_feeds; {name} is path.name</extracomment>
   <translation>« {name} » n’est pas un horaire GTFS : il n’a pas de stops.txt, trips.txt ou stop_times.txt. Choisissez le fichier que l’exploitant propose sous le nom « GTFS » ou « GTFS Schedule » (TIMETABLE).</translation>
  </message>
  <message>
   <source>The timetable "{name}" cannot be read as a ZIP file or a folder: {cause}. Download it again, or unzip it and choose its stops.txt (TIMETABLE).</source>
   <extracomment>core/travel/timetable/archive.py open_feeds; {name} is path.name; {cause} is str(error)</extracomment>
   <translation>L’horaire « {name} » ne peut être lu ni comme fichier ZIP ni comme dossier : {cause}. Téléchargez-le de nouveau, ou décompressez-le et choisissez son stops.txt (TIMETABLE).</translation>
  </message>
  <message>
   <source>it needs a password</source>
   <extracomment>core/travel/timetable/archive.py _in_zip</extracomment>
   <translation>il demande un mot de passe</translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/calls.py</name>
  <message numerus="yes">
   <source>Timetable "{feed}": {n} trip of trips.txt has no rows in stop_times.txt, and is left out: {ids}. If that file was cut short, download the timetable again.</source>
   <comment>Timetable "{feed}": {n} trips of trips.txt have no rows in stop_times.txt, and are left out: {ids}. If that file was cut short, download the timetable again.</comment>
   <extracomment>core/travel/timetable/calls.py read_calls; {feed} is table.feed; {n} is len(bare); {ids} is quoted([names[trip] for trip in bare.tolist()], 3)</extracomment>
   <translation>
    <numerusform>Horaire « {feed} » : {n} course de trips.txt n’a pas de ligne dans stop_times.txt, et est écartée : {ids}. Si ce fichier est tronqué, téléchargez de nouveau l’horaire.</numerusform>
    <numerusform>Horaire « {feed} » : {n} courses de trips.txt n’ont pas de ligne dans stop_times.txt, et sont écartées : {ids}. Si ce fichier est tronqué, téléchargez de nouveau l’horaire.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Timetable "{feed}": {n} trip has times that run backwards, or none at its first or last stop: {ids}. What cannot be timed is left out. Correct stop_times.txt.</source>
   <comment>Timetable "{feed}": {n} trips have times that run backwards, or none at their first or last stop: {ids}. What cannot be timed is left out. Correct stop_times.txt.</comment>
   <extracomment>core/travel/timetable/calls.py read_calls; {feed} is table.feed; {n} is len(faulty); {ids} is quoted([names[trip] for trip in faulty.tolist()], 3)</extracomment>
   <translation>
    <numerusform>Horaire « {feed} » : {n} course a des heures qui reculent, ou n’en a pas à son premier ou dernier arrêt : {ids}. Ce qui n’a pas d’heure fiable est écarté. Corrigez stop_times.txt.</numerusform>
    <numerusform>Horaire « {feed} » : {n} courses ont des heures qui reculent, ou n’en ont pas à leur premier ou dernier arrêt : {ids}. Ce qui n’a pas d’heure fiable est écarté. Corrigez stop_times.txt.</numerusform>
   </translation>
  </message>
  <message>
   <source>Timetable "{feed}" has no trip with times at two stops in stop_times.txt. Choose a timetable of scheduled services (TIMETABLE).</source>
   <extracomment>core/travel/timetable/calls.py read_calls; {feed} is table.feed</extracomment>
   <translation>L’horaire « {feed} » n’a aucune course avec des heures à deux arrêts dans stop_times.txt. Choisissez un horaire de services réguliers (TIMETABLE).</translation>
  </message>
  <message numerus="yes">
   <source>Timetable "{feed}": {n} trip serves places on demand, with no fixed times: {ids}. Those calls are left out, so people who can book it are better served than the results show.</source>
   <comment>Timetable "{feed}": {n} trips serve places on demand, with no fixed times: {ids}. Those calls are left out, so people who can book them are better served than the results show.</comment>
   <extracomment>core/travel/timetable/calls.py _without_on_demand; {feed} is table.feed; {n} is len(trips); {ids} is quoted(trips, 3)</extracomment>
   <translation>
    <numerusform>Horaire « {feed} » : {n} course dessert des lieux à la demande, sans heures fixes : {ids}. Ces passages sont écartés : ceux qui peuvent la réserver sont mieux desservis que ne le montrent les résultats.</numerusform>
    <numerusform>Horaire « {feed} » : {n} courses desservent des lieux à la demande, sans heures fixes : {ids}. Ces passages sont écartés : ceux qui peuvent les réserver sont mieux desservis que ne le montrent les résultats.</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/departure.py</name>
  <message>
   <source>"{text}" is no date and time of departure (DEPARTURE). Put the year first, as in "2025-03-18 09:30", or give the date or the time alone.</source>
   <extracomment>core/travel/timetable/departure.py Departure.parse</extracomment>
   <translation>« {text} » n’est pas une date et heure de départ (DEPARTURE). Commencez par l’année, comme dans "2025-03-18 09:30", ou donnez seulement la date ou l’heure.</translation>
  </message>
  <message>
   <source>Timetable "{feed}" runs on no date at all: its calendar.txt and calendar_dates.txt give its trips no day. Download it again, or leave it out (TIMETABLE).</source>
   <extracomment>core/travel/timetable/departure.py settle; {feed} is feed.name</extracomment>
   <translation>L’horaire « {feed} » ne vaut pour aucune date : ses calendar.txt et calendar_dates.txt ne donnent aucun jour à ses courses. Téléchargez-le de nouveau, ou retirez-le (TIMETABLE).</translation>
  </message>
  <message>
   <source>The timetables have no date in common.</source>
   <extracomment>core/travel/timetable/departure.py settle</extracomment>
   <translation>Les horaires n’ont aucune date en commun.</translation>
  </message>
  <message>
   <source>Download editions for the same period, or leave one out (TIMETABLE).</source>
   <extracomment>core/travel/timetable/departure.py settle</extracomment>
   <translation>Téléchargez des éditions de la même période, ou retirez-en un (TIMETABLE).</translation>
  </message>
  <message>
   <source>Set the departure to a day such as {usual}, or leave it empty (DEPARTURE).</source>
   <extracomment>core/travel/timetable/departure.py settle</extracomment>
   <translation>Fixez le départ à un jour tel que {usual}, ou laissez vide (DEPARTURE).</translation>
  </message>
  <message>
   <source>If its services matter, choose another day (DEPARTURE).</source>
   <extracomment>core/travel/timetable/departure.py settle</extracomment>
   <translation>Si ses services comptent, choisissez un autre jour (DEPARTURE).</translation>
  </message>
  <message>
   <source>Timetable "{feed}" has {today:count} trips on {day}, and up to {most:count} on that day of other weeks. If it is a holiday, choose another day (DEPARTURE).</source>
   <extracomment>core/travel/timetable/departure.py _report_thin; {feed} is feed.name; {today} is today[0]; {day} is start.date(); {most} is alike.max()</extracomment>
   <translation>L’horaire « {feed} » a {today:count} courses le {day}, et jusqu’à {most:count} le même jour d’autres semaines. Si c’est un jour férié, choisissez un autre jour (DEPARTURE).</translation>
  </message>
  <message>
   <source>Monday</source>
   <extracomment>core/travel/timetable/departure.py day_name</extracomment>
   <translation>lundi</translation>
  </message>
  <message>
   <source>Tuesday</source>
   <extracomment>core/travel/timetable/departure.py day_name</extracomment>
   <translation>mardi</translation>
  </message>
  <message>
   <source>Wednesday</source>
   <extracomment>core/travel/timetable/departure.py day_name</extracomment>
   <translation>mercredi</translation>
  </message>
  <message>
   <source>Thursday</source>
   <extracomment>core/travel/timetable/departure.py day_name</extracomment>
   <translation>jeudi</translation>
  </message>
  <message>
   <source>Friday</source>
   <extracomment>core/travel/timetable/departure.py day_name</extracomment>
   <translation>vendredi</translation>
  </message>
  <message>
   <source>Saturday</source>
   <extracomment>core/travel/timetable/departure.py day_name</extracomment>
   <translation>samedi</translation>
  </message>
  <message>
   <source>Sunday</source>
   <extracomment>core/travel/timetable/departure.py day_name</extracomment>
   <translation>dimanche</translation>
  </message>
  <message>
   <source>{weekday} {date}</source>
   <extracomment>core/travel/timetable/departure.py day_name; {weekday} is names[day.weekday()]; {date} is day.isoformat()</extracomment>
   <translation>{weekday} {date}</translation>
  </message>
  <message>
   <source>Timetable "{feed}" has no service on {day}.</source>
   <extracomment>core/travel/timetable/departure.py _no_service; {feed} is feed.name; {day} is day_name(start.date())</extracomment>
   <translation>L’horaire « {feed} » n’a aucun service le {day}.</translation>
  </message>
  <message>
   <source>"{feed}" has trips from {first} to {last}.</source>
   <extracomment>core/travel/timetable/departure.py _dates; {feed} is feed.name</extracomment>
   <translation>« {feed} » a des courses du {first} au {last}.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/feed.py</name>
  <message>
   <source>Timetable "{feed}": {file} is missing or empty. Download the timetable again, and choose the whole ZIP file (TIMETABLE).</source>
   <extracomment>core/travel/timetable/feed.py _required; {feed} is files.name; {file} is table.file</extracomment>
   <translation>Horaire « {feed} » : {file} est absent ou vide. Téléchargez de nouveau l’horaire, et choisissez le fichier ZIP entier (TIMETABLE).</translation>
  </message>
  <message numerus="yes">
   <source>Timetable "{feed}": {n} stop has no position, so nobody can walk to or from it: {ids}. Fill in stop_lat and stop_lon in stops.txt.</source>
   <comment>Timetable "{feed}": {n} stops have no position, so nobody can walk to or from them: {ids}. Fill in stop_lat and stop_lon in stops.txt.</comment>
   <extracomment>core/travel/timetable/feed.py _report_unplaced; {n} is len(unplaced); {ids} is quoted([names[stop] for stop in unplaced.tolist()], 3)</extracomment>
   <translation>
    <numerusform>Horaire « {feed} » : {n} arrêt n’a pas de position, et personne ne peut y aller ni en venir à pied : {ids}. Renseignez stop_lat et stop_lon dans stops.txt.</numerusform>
    <numerusform>Horaire « {feed} » : {n} arrêts n’ont pas de position, et personne ne peut y aller ni en venir à pied : {ids}. Renseignez stop_lat et stop_lon dans stops.txt.</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/left_walking.py</name>
  <message>
   <source>If other operators serve them, add their timetables (TIMETABLE).</source>
   <extracomment>core/travel/timetable/left_walking.py report_stops_in_reach</extracomment>
   <translation>Si d’autres exploitants les desservent, ajoutez leurs horaires (TIMETABLE).</translation>
  </message>
  <message>
   <source>No stop that is served can be walked to from there, so any trip is all on foot.</source>
   <extracomment>core/travel/timetable/left_walking.py report_stops_in_reach</extracomment>
   <translation>Aucun arrêt desservi n’y est accessible à pied : tout trajet se fait donc entièrement à pied.</translation>
  </message>
  <message>
   <source>Can walk to no stop that is served</source>
   <extracomment>core/travel/timetable/left_walking.py report_stops_in_reach</extracomment>
   <translation>Aucun arrêt desservi accessible à pied</translation>
  </message>
  <message>
   <source>No stop that is served is within a walk of {minutes} minutes (MAX_WALK), so people walk to a farther one, or all the way.</source>
   <extracomment>core/travel/timetable/left_walking.py report_stops_in_reach; {minutes} is most_minutes</extracomment>
   <translation>Aucun arrêt desservi n’est à moins de {minutes} minutes de marche (MAX_WALK) : on marche jusqu’à un arrêt plus lointain, ou jusqu’au bout.</translation>
  </message>
  <message>
   <source>Over {minutes} minutes from a stop that is served</source>
   <extracomment>core/travel/timetable/left_walking.py report_stops_in_reach; {minutes} is most_minutes</extracomment>
   <translation>À plus de {minutes} minutes d’un arrêt desservi</translation>
  </message>
  <message>
   <source>No vehicle leaves the stops there until over an hour after the last person sets out, so people wait that long, or walk.</source>
   <extracomment>core/travel/timetable/left_walking.py report_stops_in_reach</extracomment>
   <translation>Aucun véhicule ne quitte ces arrêts dans l’heure qui suit le départ de la dernière personne : on attend d’autant, ou on marche.</translation>
  </message>
  <message>
   <source>No departure within an hour of the window</source>
   <extracomment>core/travel/timetable/left_walking.py report_stops_in_reach</extracomment>
   <translation>Aucun départ dans l’heure qui suit la plage</translation>
  </message>
  <message>
   <source>Check the day and the time (DEPARTURE).</source>
   <extracomment>core/travel/timetable/left_walking.py report_stops_in_reach</extracomment>
   <translation>Vérifiez le jour et l’heure (DEPARTURE).</translation>
  </message>
  <message>
   <source>No trip is faster by public transport than on foot, so every trip is a walk. Check that the timetables serve these places (TIMETABLE) at that day and time (DEPARTURE).</source>
   <extracomment>core/travel/timetable/left_walking.py report_rides</extracomment>
   <translation>Aucun trajet n’est plus rapide en transports en commun qu’à pied : tous se font à pied. Vérifiez que les horaires desservent ces lieux (TIMETABLE) ce jour-là, à cette heure (DEPARTURE).</translation>
  </message>
  <message>
   <source>Walking all the way is fastest for {part:share} of the pairs.</source>
   <extracomment>core/travel/timetable/left_walking.py report_rides; {part} is same.mean()</extracomment>
   <translation>Tout faire à pied est le plus rapide pour {part:share} des paires.</translation>
  </message>
  <message numerus="yes">
   <source>{n} area is poorly served by public transport, with {people:count} clients: {names}.</source>
   <comment>{n} areas are poorly served by public transport, with {people:count} clients: {names}.</comment>
   <extracomment>core/travel/timetable/left_walking.py _named; {n} is len(of_areas)</extracomment>
   <translation>
    <numerusform>{n} secteur est mal desservi par les transports en commun, avec {people:count} usagers : {names}.</numerusform>
    <numerusform>{n} secteurs sont mal desservis par les transports en commun, avec {people:count} usagers : {names}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} area is poorly served by public transport: {names}.</source>
   <comment>{n} areas are poorly served by public transport: {names}.</comment>
   <extracomment>core/travel/timetable/left_walking.py _named; {n} is len(of_areas)</extracomment>
   <translation>
    <numerusform>{n} secteur est mal desservi par les transports en commun : {names}.</numerusform>
    <numerusform>{n} secteurs sont mal desservis par les transports en commun : {names}.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} site is poorly served by public transport: {names}.</source>
   <comment>{n} sites are poorly served by public transport: {names}.</comment>
   <extracomment>core/travel/timetable/left_walking.py _named; {n} is len(of_sites); {names} is quoted([sites.ids[row] for row in of_sites], 3)</extracomment>
   <translation>
    <numerusform>{n} site est mal desservi par les transports en commun : {names}.</numerusform>
    <numerusform>{n} sites sont mal desservis par les transports en commun : {names}.</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/region.py</name>
  <message>
   <source>No stop of timetable "{feed}" has a position. Fill in stop_lat and stop_lon in stops.txt.</source>
   <extracomment>core/travel/timetable/region.py _elsewhere</extracomment>
   <translation>Aucun arrêt de l’horaire « {feed} » n’a de position. Renseignez stop_lat et stop_lon dans stops.txt.</translation>
  </message>
  <message>
   <source>Timetable "{feed}" is for another place: its nearest stop, at latitude {north:.2f} and longitude {east:.2f}, is {km:count} km from the nearest area or site, at {lat:.2f} and {lon:.2f}.</source>
   <extracomment>core/travel/timetable/region.py _elsewhere; {north} is north[stop]; {east} is east[stop]; {km} is float(distance_m(east[stop], north[stop], lon[place], lat[place])) / 1000; {lat} is lat[place]; {lon} is lon[place]</extracomment>
   <translation>L’horaire « {feed} » concerne un autre lieu : son arrêt le plus proche, à la latitude {north:.2f} et la longitude {east:.2f}, est à {km:count} km du secteur ou du site le plus proche, à {lat:.2f} et {lon:.2f}.</translation>
  </message>
  <message>
   <source>Latitude and longitude seem swapped, in stops.txt or in your layers.</source>
   <extracomment>core/travel/timetable/region.py _elsewhere</extracomment>
   <translation>Latitude et longitude semblent inversées, dans stops.txt ou dans vos couches.</translation>
  </message>
  <message>
   <source>Choose the timetable of this region (TIMETABLE), or check the layers' CRS.</source>
   <extracomment>core/travel/timetable/region.py _elsewhere</extracomment>
   <translation>Choisissez l’horaire de cette région (TIMETABLE), ou vérifiez le SCR des couches.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/schedule.py</name>
  <message>
   <source>No vehicle runs near the areas in the next 12 hours. Choose another time (DEPARTURE).</source>
   <extracomment>core/travel/timetable/schedule.py schedule_of</extracomment>
   <translation>Aucun véhicule ne circule près des secteurs dans les 12 heures qui suivent. Choisissez une autre heure (DEPARTURE).</translation>
  </message>
  <message>
   <source>People wait for it or go without it. If that is not meant, set out later or earlier (DEPARTURE).</source>
   <extracomment>core/travel/timetable/schedule.py schedule_of</extracomment>
   <translation>On l’attend, ou on s’en passe. Si ce n’est pas voulu, partez plus tard ou plus tôt (DEPARTURE).</translation>
  </message>
  <message>
   <source>The timetables have different time zones, and "{zone}" is not a known one. Correct agency_timezone in agency.txt to a name such as "Europe/London".</source>
   <extracomment>core/travel/timetable/schedule.py _service_days; {zone} is zone if theirs is None else local_zone</extracomment>
   <translation>Les horaires ont des fuseaux horaires différents, et « {zone} » est inconnu. Corrigez agency_timezone dans agency.txt avec un nom tel que "Europe/Paris".</translation>
  </message>
  <message>
   <source>Timetable "{feed}" has no departure near the areas from {start} to {end} on {day}. That day its first trip begins at {first}, and its last ends at {last}.</source>
   <extracomment>core/travel/timetable/schedule.py _hours; {feed} is feed.name; {start} is f'{start:%H:%M}'; {end} is f'{start + timedelta(seconds=silent_s):%H:%M}'; {day} is day_name(start.date()); {first} is _clock(begins.min()); {last} is _clock(ends.max())</extracomment>
   <translation>L’horaire « {feed} » n’a aucun départ près des secteurs de {start} à {end} le {day}. Ce jour-là, sa première course commence à {first}, et sa dernière finit à {last}.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/service_days.py</name>
  <message>
   <source>Timetable "{feed}" has no rows in calendar.txt or calendar_dates.txt, so it does not say on which days its trips run. Download it again, or ask its publisher.</source>
   <extracomment>core/travel/timetable/service_days.py read_service_days; {feed} is files.name</extracomment>
   <translation>L’horaire « {feed} » n’a aucune ligne dans calendar.txt ni calendar_dates.txt : il n’indique pas les jours de ses courses. Téléchargez-le de nouveau, ou contactez son éditeur.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/source.py</name>
  <message>
   <source>People cannot set out over {window} minutes (WINDOW). Enter 1 to {most}.</source>
   <extracomment>core/travel/timetable/source.py TimetableCosts.__post_init__; {window} is self.window; {most} is LONGEST_WINDOW</extracomment>
   <translation>Les départs ne peuvent pas s’étaler sur {window} minutes (WINDOW). Saisissez de 1 à {most}.</translation>
  </message>
  <message>
   <source>Reading the timetables</source>
   <extracomment>core/travel/timetable/source.py TimetableCosts.costs</extracomment>
   <translation>Lecture des horaires</translation>
  </message>
  <message>
   <source>From {time} on {day}, the timetables have {trips:count} trips and {stops:count} stops.</source>
   <extracomment>core/travel/timetable/source.py TimetableCosts.costs; {time} is f'{start:%H:%M}'; {day} is day_name(start.date()); {trips} is len(np.unique(schedule.connections.runs)); {stops} is len(schedule.stops)</extracomment>
   <translation>À partir de {time} le {day}, les horaires comptent {trips:count} courses et {stops:count} arrêts.</translation>
  </message>
  <message>
   <source>Finding the walks to stops</source>
   <extracomment>core/travel/timetable/source.py TimetableCosts.costs</extracomment>
   <translation>Calcul de la marche jusqu’aux arrêts</translation>
  </message>
  <message>
   <source>Finding trips by public transport</source>
   <extracomment>core/travel/timetable/source.py TimetableCosts.costs</extracomment>
   <translation>Calcul des trajets en transports en commun</translation>
  </message>
  <message>
   <source>Reused the cached trips of an earlier run: timetables and walks are unchanged.</source>
   <extracomment>core/travel/timetable/source.py TimetableCosts._answer</extracomment>
   <translation>Les trajets en cache d’un calcul précédent ont été réutilisés : horaires et marche sont inchangés.</translation>
  </message>
  <message>
   <source>The trips could not be kept for the next run: {error}</source>
   <extracomment>core/travel/timetable/source.py TimetableCosts._answer; gis/travel/network/source.py _Job.answer; gis/travel/overland/source.py _outcome</extracomment>
   <translation>Les trajets n’ont pas pu être conservés pour le prochain calcul : {error}</translation>
  </message>
  <message>
   <source>public transport by {feeds}, door to door with all waits, as the median of setting out at each minute from {first} to {last} on {day}</source>
   <extracomment>core/travel/timetable/source.py TimetableCosts._method; {feeds} is quoted(feeds); {first} is f'{start:%H:%M}'; {last} is f'{start + timedelta(minutes=self.window - 1):%H:%M}'; {day} is day_name(start.date())</extracomment>
   <translation>les transports en commun de {feeds}, de porte à porte, attentes comprises, en médiane des départs à chaque minute de {first} à {last} le {day}</translation>
  </message>
  <message>
   <source>walks are {method}</source>
   <extracomment>core/travel/timetable/source.py TimetableCosts._method; {method} is walk</extracomment>
   <translation>pour la marche, {method}</translation>
  </message>
  <message numerus="yes">
   <source>walks to {n} stop off those roads are straight lines × {detour}</source>
   <comment>walks to {n} stops off those roads are straight lines × {detour}</comment>
   <extracomment>core/travel/timetable/source.py TimetableCosts._method; {n} is int(walks.off_road.sum()); {detour} is self.walking.detour</extracomment>
   <translation>
    <numerusform>la marche vers {n} arrêt hors de ces routes se fait en ligne droite × {detour}</numerusform>
    <numerusform>la marche vers {n} arrêts hors de ces routes se fait en ligne droite × {detour}</numerusform>
   </translation>
  </message>
  <message>
   <source>Nothing in layer "{layer}" has a position, and a timetable needs them (TIMETABLE).</source>
   <extracomment>core/travel/timetable/source.py _together; {layer} is places.layer</extracomment>
   <translation>Rien dans la couche « {layer} » n’a de position, or un horaire en a besoin (TIMETABLE).</translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/stops.py</name>
  <message>
   <source>Timetable "{feed}": {file} has rows that differ but have the same {field}: {ids}. The first of each is used. Give each row an id of its own.</source>
   <extracomment>core/travel/timetable/stops.py first_of_each; {feed} is table.feed; {file} is table.file; {field} is key; {ids} is quoted(table[key].distinct(differs), 3)</extracomment>
   <translation>Horaire « {feed} » : {file} a des lignes différentes avec le même {field} : {ids}. La première de chaque série est utilisée. Donnez à chaque ligne son propre identifiant.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/table.py</name>
  <message>
   <source>Timetable "{feed}", {file}, row {row}: {field} is "{value}", where GTFS wants a value such as "{example}". Correct it, or download the timetable again.</source>
   <extracomment>core/travel/timetable/table.py FeedTable.parsed; {feed} is self.feed; {file} is self.file; {row} is str(self.lines[rows[0]]); {field} is name; {value} is column.texts[column.codes[rows[0]]][:60]</extracomment>
   <translation>Horaire « {feed} », {file}, ligne {row} : {field} vaut « {value} », alors que GTFS attend une valeur comme « {example} ». Corrigez-la, ou téléchargez de nouveau l’horaire.</translation>
  </message>
  <message numerus="yes">
   <source>Timetable "{feed}": {n} row of {file}, row {row}, has a {field} that is not in {target}: {ids}.</source>
   <comment>Timetable "{feed}": {n} rows of {file}, from row {row}, have a {field} that is not in {target}: {ids}.</comment>
   <extracomment>core/travel/timetable/table.py FeedTable.references; {feed} is self.feed; {n} is int(broken.sum()); {file} is self.file; {row} is str(self.lines[broken][0]); {field} is name; {ids} is quoted(self[name].distinct(broken), 3)</extracomment>
   <translation>
    <numerusform>Horaire « {feed} » : {n} ligne de {file}, la ligne {row}, a un {field} absent de {target} : {ids}.</numerusform>
    <numerusform>Horaire « {feed} » : {n} lignes de {file}, à partir de la ligne {row}, ont un {field} absent de {target} : {ids}.</numerusform>
   </translation>
  </message>
  <message>
   <source>Add what is missing to {target}, or download the timetable again.</source>
   <extracomment>core/travel/timetable/table.py FeedTable.references</extracomment>
   <translation>Ajoutez ce qui manque à {target}, ou téléchargez de nouveau l’horaire.</translation>
  </message>
  <message>
   <source>The two files do not belong together.</source>
   <extracomment>core/travel/timetable/table.py FeedTable.references</extracomment>
   <translation>Les deux fichiers ne vont pas ensemble.</translation>
  </message>
  <message>
   <source>Those rows are left out, so some trips may seem longer than they are.</source>
   <extracomment>core/travel/timetable/table.py FeedTable.references</extracomment>
   <translation>Ces lignes sont écartées : certains trajets peuvent paraître plus longs qu’ils ne sont.</translation>
  </message>
  <message>
   <source>Reading {file} of timetable "{feed}"</source>
   <extracomment>core/travel/timetable/table.py read_table; {feed} is files.name</extracomment>
   <translation>Lecture de {file} de l’horaire « {feed} »</translation>
  </message>
  <message>
   <source>Use the timetable of your region alone.</source>
   <extracomment>core/travel/timetable/table.py read_table</extracomment>
   <translation>Utilisez l’horaire de votre seule région.</translation>
  </message>
  <message numerus="yes">
   <source>Timetable "{feed}": {file} lacks the column {names}. Add it, or download the timetable again.</source>
   <comment>Timetable "{feed}": {file} lacks the columns {names}. Add them, or download the timetable again.</comment>
   <extracomment>core/travel/timetable/table.py read_table; {feed} is files.name; {names} is quoted(missing); {n} is len(missing)</extracomment>
   <translation>
    <numerusform>Horaire « {feed} » : il manque à {file} la colonne {names}. Ajoutez-la, ou téléchargez de nouveau l’horaire.</numerusform>
    <numerusform>Horaire « {feed} » : il manque à {file} les colonnes {names}. Ajoutez-les, ou téléchargez de nouveau l’horaire.</numerusform>
   </translation>
  </message>
  <message>
   <source>Timetable "{feed}", {file}, row {row}: there are more values than columns. Put quotation marks around any name that holds a comma.</source>
   <extracomment>core/travel/timetable/table.py _Body._evened; {feed} is self.feed; {file} is self.file; {row} is str(line)</extracomment>
   <translation>Horaire « {feed} », {file}, ligne {row} : il y a plus de valeurs que de colonnes. Mettez entre guillemets tout nom contenant une virgule.</translation>
  </message>
  <message>
   <source>Timetable "{feed}", {file}: a quotation mark at or above row {row} is never closed. Correct it, or download the timetable again.</source>
   <extracomment>core/travel/timetable/table.py _Body._open_quote; {feed} is self.feed; {file} is self.file; {row} is str(line)</extracomment>
   <translation>Horaire « {feed} », {file} : un guillemet ouvert à la ligne {row} ou avant n’est jamais fermé. Corrigez-le, ou téléchargez de nouveau l’horaire.</translation>
  </message>
 </context>
 <context>
  <name>core/travel/timetable/walks.py</name>
  <message>
   <source>The roads (NETWORK) lead to hardly any stop, so all walks to stops are straight lines. Use roads that cover the stops too.</source>
   <extracomment>core/travel/timetable/walks.py Walking.walks</extracomment>
   <translation>Les routes (NETWORK) ne mènent à presque aucun arrêt : toute marche vers un arrêt se fait en ligne droite. Utilisez des routes qui couvrent aussi les arrêts.</translation>
  </message>
 </context>
 <context>
  <name>gis/appraisal.py</name>
  <message>
   <source>Reading the futures</source>
   <extracomment>gis/appraisal.py run_options</extracomment>
   <translation>Lecture des hypothèses</translation>
  </message>
  <message>
   <source>Working out the trips</source>
   <extracomment>gis/appraisal.py run_options; gis/pipeline.py run_model</extracomment>
   <translation>Calcul des trajets</translation>
  </message>
  <message>
   <source>{plan}: {cell}</source>
   <extracomment>gis/appraisal.py run_options; {plan} is n; {cell} is str(c)</extracomment>
   <translation>{plan} : {cell}</translation>
  </message>
  <message>
   <source>{label}. {cells:;}</source>
   <extracomment>gis/appraisal.py run_options; {cells} is named</extracomment>
   <translation>{label}. {cells:;}</translation>
  </message>
  <message>
   <source>{options:and}: {words}</source>
   <extracomment>gis/appraisal.py _by_option; {options} is who; {words} is each</extracomment>
   <translation>{options:and} : {words}</translation>
  </message>
 </context>
 <context>
  <name>gis/base/interpreter.py</name>
  <message>
   <source>no Python interpreter was found beside QGIS</source>
   <extracomment>gis/base/interpreter.py find_interpreter</extracomment>
   <translation>aucun interpréteur Python n’a été trouvé à côté de QGIS</translation>
  </message>
  <message>
   <source>it ended without an answer</source>
   <extracomment>gis/base/interpreter.py last_words</extracomment>
   <translation>il s’est terminé sans réponse</translation>
  </message>
 </context>
 <context>
  <name>gis/base/main_thread.py</name>
  <message>
   <source>QGIS was too busy to print the layout. In a script, run the tool on the main thread.</source>
   <extracomment>gis/base/main_thread.py on_main_thread</extracomment>
   <translation>QGIS était trop occupé pour imprimer la mise en page. Dans un script, exécutez l’outil dans le fil d’exécution principal.</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/candidates.py</name>
  <message>
   <source>Reading areas and sites</source>
   <extracomment>gis/outputs/candidates.py candidates_table; gis/pipeline.py load_study</extracomment>
   <translation>Lecture des secteurs et des sites</translation>
  </message>
  <message>
   <source>No area of layer "{layer}" has both clients and a position.</source>
   <extracomment>gis/outputs/candidates.py candidates_table; {layer} is areas.layer</extracomment>
   <translation>Aucun secteur de la couche « {layer} » n’a à la fois des usagers et une position.</translation>
  </message>
  <message>
   <source>Finding where a site could stand</source>
   <extracomment>gis/outputs/candidates.py candidates_table</extracomment>
   <translation>Recherche des emplacements possibles</translation>
  </message>
  <message>
   <source>Spreading the sites</source>
   <extracomment>gis/outputs/candidates.py candidates_table</extracomment>
   <translation>Répartition des sites</translation>
  </message>
  <message>
   <source>Everyone lives within {metres} m of one of today's sites (EXISTING_SITES), so there is no other place to suggest.</source>
   <extracomment>gis/outputs/candidates.py candidates_table; {metres} is APART_M</extracomment>
   <translation>Tout le monde vit à moins de {metres} m d’un site actuel (EXISTING_SITES) : il n’y a pas d’autre endroit à suggérer.</translation>
  </message>
  <message>
   <source>Only {places} of the {asked:count} asked for could be found where clients live. Smaller areas would give more.</source>
   <extracomment>gis/outputs/candidates.py candidates_table; {places} is say('{n} different place', '{n} different places', n=len(chosen)); {asked} is spec.count</extracomment>
   <translation>Sur les {asked:count} demandés, on n’a trouvé que {places} là où vivent des usagers. Des secteurs plus petits en donneraient davantage.</translation>
  </message>
  <message numerus="yes">
   <source>{n} different place</source>
   <comment>{n} different places</comment>
   <extracomment>gis/outputs/candidates.py candidates_table; {n} is len(chosen)</extracomment>
   <translation>
    <numerusform>{n} endroit distinct</numerusform>
    <numerusform>{n} endroits distincts</numerusform>
   </translation>
  </message>
  <message>
   <source>Id</source>
   <extracomment>gis/outputs/candidates.py candidates_table; gis/outputs/results.py problems_table; algorithms/population.py _areas_table</extracomment>
   <translation>Identifiant</translation>
  </message>
  <message>
   <source>Name</source>
   <extracomment>gis/outputs/candidates.py candidates_table; gis/outputs/options.py options_table; gis/outputs/paper/backdrop.py towns_table</extracomment>
   <translation>Nom</translation>
  </message>
  <message>
   <source>Clients to whom it is the nearest, in a straight line</source>
   <extracomment>gis/outputs/candidates.py candidates_table</extracomment>
   <translation>Usagers dont il est le plus proche, en ligne droite</translation>
  </message>
  <message>
   <source>Suggested {sites}. They are places on a map: check that land or a building is available before you rely on one.</source>
   <extracomment>gis/outputs/candidates.py candidates_table; {sites} is say('{n} site', '{n} sites', n=len(chosen))</extracomment>
   <translation>Suggestion de {sites}. Ce sont des points sur une carte : vérifiez qu’un terrain ou un bâtiment est disponible avant de compter sur l’un d’eux.</translation>
  </message>
  <message>
   <source>Suggested sites</source>
   <extracomment>gis/outputs/candidates.py candidates_table; algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Sites suggérés</translation>
  </message>
  <message>
   <source>Layer "{layer}" (AVOID) rules out no place. Check its CRS and filter.</source>
   <extracomment>gis/outputs/candidates.py _avoided; {layer} is layer.name</extracomment>
   <translation>La couche « {layer} » (AVOID) n’exclut aucun endroit. Vérifiez son SCR et son filtre.</translation>
  </message>
  <message>
   <source>area</source>
   <extracomment>gis/outputs/candidates.py _with_a_say</extracomment>
   <translation>secteur</translation>
  </message>
  <message>
   <source>usable road of layer "{layer}"</source>
   <extracomment>gis/outputs/candidates.py _with_a_say; {layer} is spec.roads.name</extracomment>
   <translation>tronçon praticable de la couche « {layer} »</translation>
  </message>
  <message>
   <source>{spot} outside layer "{layer}"</source>
   <extracomment>gis/outputs/candidates.py _with_a_say; {layer} is spec.avoid.name</extracomment>
   <translation>{spot} hors de la couche « {layer} »</translation>
  </message>
  <message>
   <source>No site can be suggested: no {spot} lies within {km} km of any client. Check that the layers cover the same region, and their CRS.</source>
   <extracomment>gis/outputs/candidates.py _with_a_say; {km} is FARTHEST_M / 1000</extracomment>
   <translation>Aucun site ne peut être suggéré : aucun {spot} n’est à moins de {km} km d’un usager. Vérifiez que les couches couvrent la même région, et leur SCR.</translation>
  </message>
  <message>
   <source>More than {km} km from any {spot}</source>
   <extracomment>gis/outputs/candidates.py _with_a_say; {km} is FARTHEST_M / 1000</extracomment>
   <translation>À plus de {km} km de tout {spot}</translation>
  </message>
  <message>
   <source>{where}, and so without a site suggested among them: {areas}.</source>
   <extracomment>gis/outputs/candidates.py _with_a_say; {where} is reason; {areas} is as_notice(tally(areas, far, 'area'))</extracomment>
   <translation>{where}, donc sans site suggéré à proximité : {areas}.</translation>
  </message>
  <message>
   <source>Leave out the roads (NETWORK) to have sites off the road too.</source>
   <extracomment>gis/outputs/candidates.py _with_a_say</extracomment>
   <translation>Retirez les routes (NETWORK) pour avoir aussi des sites hors route.</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/catchments.py</name>
  <message>
   <source>Catchment ({unit})</source>
   <extracomment>gis/outputs/catchments.py catchments_table; {unit} is study.costs.unit</extracomment>
   <translation>Rayon de desserte ({unit})</translation>
  </message>
  <message>
   <source>Catchments</source>
   <extracomment>gis/outputs/catchments.py catchments_table; gis/outputs/paper/atlas.py MapMaker._reach; algorithms/plan_tool.py _outputs</extracomment>
   <translation>Aires de desserte</translation>
  </message>
  <message>
   <source>The catchments are drawn from the areas alone. {why}</source>
   <extracomment>gis/outputs/catchments.py _outlined; {why} is error.notice</extracomment>
   <translation>Les aires de desserte sont tracées d’après les seuls secteurs. {why}</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/options.py</name>
  <message>
   <source>Option (0 = today)</source>
   <extracomment>gis/outputs/options.py options_table</extracomment>
   <translation>Option (0 = aujourd’hui)</translation>
  </message>
  <message>
   <source>The safest plan (1 = yes)</source>
   <extracomment>gis/outputs/options.py options_table</extracomment>
   <translation>Le plan le plus sûr (1 = oui)</translation>
  </message>
  <message>
   <source>Objective</source>
   <extracomment>gis/outputs/options.py options_table; algorithms/plan_tool.py PlanTool.value_outputs</extracomment>
   <translation>Valeur de l’objectif</translation>
  </message>
  <message>
   <source>Regret: how far behind the best plan for this future</source>
   <extracomment>gis/outputs/options.py options_table</extracomment>
   <translation>Regret : écart au meilleur plan de cette hypothèse</translation>
  </message>
  <message>
   <source>Clients without a route or a known trip</source>
   <extracomment>gis/outputs/options.py options_table</extracomment>
   <translation>Usagers sans itinéraire ni trajet connu</translation>
  </message>
  <message>
   <source>Cost of the new sites and machines</source>
   <extracomment>gis/outputs/options.py options_table; gis/outputs/tradeoff_tables.py _last_columns; algorithms/plan_tool.py PlanTool.value_outputs</extracomment>
   <translation>Coût des nouveaux sites et appareils</translation>
  </message>
  <message>
   <source>Rules that it breaks</source>
   <extracomment>gis/outputs/options.py options_table</extracomment>
   <translation>Règles enfreintes</translation>
  </message>
  <message>
   <source>Options in each future</source>
   <extracomment>gis/outputs/options.py options_table; algorithms/options.py OptionsTool.definitions</extracomment>
   <translation>Options dans chaque hypothèse</translation>
  </message>
  <message>
   <source>Option</source>
   <extracomment>gis/outputs/options.py sites_table</extracomment>
   <translation>Option</translation>
  </message>
  <message>
   <source>Sites of each option</source>
   <extracomment>gis/outputs/options.py sites_table; algorithms/options.py OptionsTool.definitions</extracomment>
   <translation>Sites de chaque option</translation>
  </message>
  <message>
   <source>Every option and future</source>
   <extracomment>gis/outputs/options.py OptionsReport._data_sheets</extracomment>
   <translation>Toutes options et hypothèses</translation>
  </message>
  <message>
   <source>The areas are from "{areas}", and the sites from "{sites}".</source>
   <extracomment>gis/outputs/options.py OptionsReport._compose; {areas} is study.areas.layer; {sites} is study.sites.layer</extracomment>
   <translation>Les secteurs viennent de « {areas} », et les sites de « {sites} ».</translation>
  </message>
  <message>
   <source>Options for clinic sites</source>
   <extracomment>gis/outputs/options.py OptionsReport._compose</extracomment>
   <translation>Options d’implantation des sites de soins</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/paper/atlas.py</name>
  <message>
   <source>{map}: today</source>
   <extracomment>gis/outputs/paper/atlas.py MapMaker.atlas; {map} is wanted.title</extracomment>
   <translation>{map} : aujourd’hui</translation>
  </message>
  <message>
   <source>{map}: in the plan</source>
   <extracomment>gis/outputs/paper/atlas.py MapMaker.atlas; {map} is wanted.title</extracomment>
   <translation>{map} : dans le plan</translation>
  </message>
  <message>
   <source>Data: {credits}</source>
   <extracomment>gis/outputs/paper/atlas.py MapMaker.credit; {credits} is credit</extracomment>
   <translation>Données : {credits}</translation>
  </message>
  <message>
   <source>Within {reach} of a site</source>
   <extracomment>gis/outputs/paper/atlas.py MapMaker._reach; {reach} is story.catchment(result.outcome)</extracomment>
   <translation>À {reach} au plus d’un site</translation>
  </message>
  <message>
   <source>Sites today</source>
   <extracomment>gis/outputs/paper/atlas.py _sites; gis/outputs/scenario.py site_maps</extracomment>
   <translation>Sites actuels</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/paper/backdrop.py</name>
  <message>
   <source>Roads</source>
   <extracomment>gis/outputs/paper/backdrop.py roads_table; gis/outputs/styles/marks.py style_roads; algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Routes</translation>
  </message>
  <message>
   <source>Towns</source>
   <extracomment>gis/outputs/paper/backdrop.py towns_table</extracomment>
   <translation>Villes</translation>
  </message>
  <message>
   <source>© OpenStreetMap contributors</source>
   <extracomment>gis/outputs/paper/backdrop.py credits_of</extracomment>
   <translation>© les contributeurs d’OpenStreetMap</translation>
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
   <translation>La note de décision n’a pas pu être imprimée. Vérifiez l’espace disque et la mémoire disponibles.</translation>
  </message>
  <message>
   <source>Page {page} of {pages}</source>
   <extracomment>gis/outputs/paper/layout.py _Writer.footers; {page} is '[% @layout_page %]'; {pages} is '[% @layout_numpages %]'</extracomment>
   <translation>Page {page} sur {pages}</translation>
  </message>
  <message>
   <source>These are the first {some} of {all:count} rows. The workbook has them all.</source>
   <extracomment>gis/outputs/paper/layout.py _shortened; {some} is MOST_ROWS; {all} is len(grid.rows)</extracomment>
   <translation>Voici les {some} premières lignes sur {all:count}. Le classeur les contient toutes.</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/report.py</name>
  <message>
   <source>Made with CareSites {own} in QGIS {qgis}.</source>
   <extracomment>gis/outputs/report.py Report._content; {own} is metadata.get('general', 'version'); {qgis} is Qgis.version()</extracomment>
   <translation>Réalisé avec CareSites {own} dans QGIS {qgis}.</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/results.py</name>
  <message>
   <source>Mobile stop (1 = yes)</source>
   <extracomment>gis/outputs/results.py sites_table</extracomment>
   <translation>Halte mobile (1 = oui)</translation>
  </message>
  <message>
   <source>Sites</source>
   <extracomment>gis/outputs/results.py sites_table; gis/outputs/scenario.py site_maps; algorithms/plan_tool.py _outputs</extracomment>
   <translation>Sites</translation>
  </message>
  <message>
   <source>Chosen sites</source>
   <extracomment>gis/outputs/results.py sites_table; algorithms/plan_tool.py _outputs; ui/demo.py</extracomment>
   <translation>Sites choisis</translation>
  </message>
  <message>
   <source>Closed sites</source>
   <extracomment>gis/outputs/results.py closed_table; algorithms/plan_tool.py _outputs; ui/demo.py</extracomment>
   <translation>Sites fermés</translation>
  </message>
  <message>
   <source>Area id</source>
   <extracomment>gis/outputs/results.py areas_table; gis/outputs/results.py _area_shapes; gis/outputs/results.py flows_table</extracomment>
   <translation>Identifiant du secteur</translation>
  </message>
  <message>
   <source>Has a site in reach (1 = yes)</source>
   <extracomment>gis/outputs/results.py areas_table</extracomment>
   <translation>A un site à portée (1 = oui)</translation>
  </message>
  <message>
   <source>Nearest open site</source>
   <extracomment>gis/outputs/results.py areas_table</extracomment>
   <translation>Site ouvert le plus proche</translation>
  </message>
  <message>
   <source>Travel to the nearest site ({unit})</source>
   <extracomment>gis/outputs/results.py areas_table; {unit} is study.costs.unit</extracomment>
   <translation>Trajet vers le site le plus proche ({unit})</translation>
  </message>
  <message>
   <source>Has a site in reach today (1 = yes)</source>
   <extracomment>gis/outputs/results.py areas_table</extracomment>
   <translation>A un site à portée aujourd’hui (1 = oui)</translation>
  </message>
  <message>
   <source>Trip to the nearest open site, however far ({unit})</source>
   <extracomment>gis/outputs/results.py areas_table</extracomment>
   <translation>Trajet vers le site ouvert le plus proche, même lointain ({unit})</translation>
  </message>
  <message>
   <source>Trip to the nearest site today ({unit})</source>
   <extracomment>gis/outputs/results.py areas_table</extracomment>
   <translation>Trajet actuel vers le site le plus proche ({unit})</translation>
  </message>
  <message>
   <source>Change in the trip to the nearest site ({unit})</source>
   <extracomment>gis/outputs/results.py areas_table</extracomment>
   <translation>Variation du trajet vers le site le plus proche ({unit})</translation>
  </message>
  <message>
   <source>Share who go by {mode} (0 to 1)</source>
   <extracomment>gis/outputs/results.py _second_columns</extracomment>
   <translation>Part des usagers {mode} (0 à 1)</translation>
  </message>
  <message>
   <source>Has a site in reach by {mode} (1 = yes)</source>
   <extracomment>gis/outputs/results.py _second_columns</extracomment>
   <translation>A un site à portée {mode} (1 = oui)</translation>
  </message>
  <message>
   <source>Trip by {mode} ({unit})</source>
   <extracomment>gis/outputs/results.py _second_columns</extracomment>
   <translation>Trajet {mode} ({unit})</translation>
  </message>
  <message>
   <source>Trip by {mode} today ({unit})</source>
   <extracomment>gis/outputs/results.py _second_columns</extracomment>
   <translation>Trajet actuel {mode} ({unit})</translation>
  </message>
  <message>
   <source>Change in the trip by {mode} ({unit})</source>
   <extracomment>gis/outputs/results.py _second_columns</extracomment>
   <translation>Variation du trajet {mode} ({unit})</translation>
  </message>
  <message>
   <source>Change from today</source>
   <extracomment>gis/outputs/results.py change_table; gis/outputs/results.py _site_columns</extracomment>
   <translation>Variation par rapport à aujourd’hui</translation>
  </message>
  <message>
   <source>Trips today</source>
   <extracomment>gis/outputs/results.py trips_table</extracomment>
   <translation>Trajets actuels</translation>
  </message>
  <message>
   <source>Trips</source>
   <extracomment>gis/outputs/results.py trips_table</extracomment>
   <translation>Trajets</translation>
  </message>
  <message>
   <source>Trip today ({unit})</source>
   <extracomment>gis/outputs/results.py trip_change_table</extracomment>
   <translation>Trajet actuel ({unit})</translation>
  </message>
  <message>
   <source>Change in the trip ({unit})</source>
   <extracomment>gis/outputs/results.py trip_change_table</extracomment>
   <translation>Variation du trajet ({unit})</translation>
  </message>
  <message>
   <source>{missing}, today or in the plan</source>
   <extracomment>gis/outputs/results.py trip_change_table</extracomment>
   <translation>{missing}, aujourd’hui ou dans le plan</translation>
  </message>
  <message>
   <source>Change in trips</source>
   <extracomment>gis/outputs/results.py trip_change_table</extracomment>
   <translation>Variation des trajets</translation>
  </message>
  <message>
   <source>No route</source>
   <extracomment>gis/outputs/results.py _missing</extracomment>
   <translation>Pas d’itinéraire</translation>
  </message>
  <message>
   <source>Trip not known</source>
   <extracomment>gis/outputs/results.py _missing</extracomment>
   <translation>Trajet inconnu</translation>
  </message>
  <message>
   <source>{map}, by {mode}</source>
   <extracomment>gis/outputs/results.py _area_shapes; {map} is title</extracomment>
   <translation>{map}, {mode}</translation>
  </message>
  <message>
   <source>Site id</source>
   <extracomment>gis/outputs/results.py flows_table; gis/outputs/results.py site_identity; algorithms/calibrate.py _visits_table</extracomment>
   <translation>Identifiant du site</translation>
  </message>
  <message>
   <source>Expected clients</source>
   <extracomment>gis/outputs/results.py flows_table</extracomment>
   <translation>Usagers attendus</translation>
  </message>
  <message>
   <source>Share of the area's clients (0 to 1)</source>
   <extracomment>gis/outputs/results.py flows_table</extracomment>
   <translation>Part des usagers du secteur (0 à 1)</translation>
  </message>
  <message>
   <source>Travel ({unit})</source>
   <extracomment>gis/outputs/results.py flows_table; {unit} is study.costs.unit</extracomment>
   <translation>Trajet ({unit})</translation>
  </message>
  <message>
   <source>The area's largest flow (1 = yes)</source>
   <extracomment>gis/outputs/results.py flows_table</extracomment>
   <translation>Flux principal du secteur (1 = oui)</translation>
  </message>
  <message>
   <source>Way of travelling</source>
   <extracomment>gis/outputs/results.py flows_table</extracomment>
   <translation>Mode de déplacement</translation>
  </message>
  <message>
   <source>Client flows</source>
   <extracomment>gis/outputs/results.py flows_table; algorithms/plan_tool.py _outputs</extracomment>
   <translation>Flux d’usagers</translation>
  </message>
  <message>
   <source>Kind of problem</source>
   <extracomment>gis/outputs/results.py problems_table</extracomment>
   <translation>Type de problème</translation>
  </message>
  <message>
   <source>Layer</source>
   <extracomment>gis/outputs/results.py problems_table</extracomment>
   <translation>Couche</translation>
  </message>
  <message>
   <source>Feature id in the layer</source>
   <extracomment>gis/outputs/results.py problems_table</extracomment>
   <translation>Identifiant de l’entité dans la couche</translation>
  </message>
  <message>
   <source>Reason</source>
   <extracomment>gis/outputs/results.py problems_table</extracomment>
   <translation>Motif</translation>
  </message>
  <message>
   <source>Clients affected</source>
   <extracomment>gis/outputs/results.py problems_table</extracomment>
   <translation>Usagers concernés</translation>
  </message>
  <message>
   <source>Needs attention</source>
   <extracomment>gis/outputs/results.py problems_table; gis/outputs/styles/marks.py style_problems; algorithms/plan_tool.py problems_output</extracomment>
   <translation>À vérifier</translation>
  </message>
  <message>
   <source>Site name</source>
   <extracomment>gis/outputs/results.py site_identity; algorithms/inputs.py site_definitions</extracomment>
   <translation>Nom du site</translation>
  </message>
  <message>
   <source>Order of opening</source>
   <extracomment>gis/outputs/results.py _order_columns</extracomment>
   <translation>Ordre d’ouverture</translation>
  </message>
  <message>
   <source>Mean trip once it is open ({unit})</source>
   <extracomment>gis/outputs/results.py _order_columns</extracomment>
   <translation>Trajet moyen après son ouverture ({unit})</translation>
  </message>
  <message>
   <source>Coverage once it is open (0 to 1)</source>
   <extracomment>gis/outputs/results.py _order_columns</extracomment>
   <translation>Couverture après son ouverture (0 à 1)</translation>
  </message>
  <message>
   <source>Expected workload (clients)</source>
   <extracomment>gis/outputs/results.py _site_columns; gis/outputs/tradeoff_tables.py plan_sites_table</extracomment>
   <translation>Charge attendue (usagers)</translation>
  </message>
  <message>
   <source>Clients in reach</source>
   <extracomment>gis/outputs/results.py _site_columns</extracomment>
   <translation>Usagers à portée</translation>
  </message>
  <message>
   <source>Remote (1 = yes)</source>
   <extracomment>gis/outputs/results.py _site_columns</extracomment>
   <translation>Isolé (1 = oui)</translation>
  </message>
  <message>
   <source>Meets the minimum workload (1 = yes)</source>
   <extracomment>gis/outputs/results.py _site_columns</extracomment>
   <translation>Atteint la charge minimale (1 = oui)</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/sample.py</name>
  <message>
   <source>Area code</source>
   <extracomment>gis/outputs/sample.py Sample.demand</extracomment>
   <translation>Code du secteur</translation>
  </message>
  <message>
   <source>Nearest town</source>
   <extracomment>gis/outputs/sample.py Sample.demand</extracomment>
   <translation>Ville la plus proche</translation>
  </message>
  <message>
   <source>District</source>
   <extracomment>gis/outputs/sample.py Sample.demand</extracomment>
   <translation>District</translation>
  </message>
  <message>
   <source>Site code</source>
   <extracomment>gis/outputs/sample.py Sample.sites</extracomment>
   <translation>Code du site</translation>
  </message>
  <message>
   <source>Road class</source>
   <extracomment>gis/outputs/sample.py Sample.network</extracomment>
   <translation>Classe de route</translation>
  </message>
  <message>
   <source>Speed (km/h)</source>
   <extracomment>gis/outputs/sample.py Sample.network</extracomment>
   <translation>Vitesse (km/h)</translation>
  </message>
  <message>
   <source>One way</source>
   <extracomment>gis/outputs/sample.py Sample.network</extracomment>
   <translation>Sens unique</translation>
  </message>
  <message>
   <source>Generated roads</source>
   <extracomment>gis/outputs/sample.py Sample.network; algorithms/sample.py SampleTool.definitions; ui/demo.py</extracomment>
   <translation>Routes générées</translation>
  </message>
  <message>
   <source>Source</source>
   <extracomment>gis/outputs/sample.py Sample._origin</extracomment>
   <translation>Source</translation>
  </message>
  <message>
   <source>generated, seed {seed:d}</source>
   <extracomment>gis/outputs/sample.py Sample._origin; {seed} is self._region.seed</extracomment>
   <translation>données générées, graine {seed:d}</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/scenario.py</name>
  <message>
   <source>Workload today (clients)</source>
   <extracomment>gis/outputs/scenario.py site_maps</extracomment>
   <translation>Charge actuelle (usagers)</translation>
  </message>
  <message>
   <source>Remote today (1 = yes)</source>
   <extracomment>gis/outputs/scenario.py site_maps</extracomment>
   <translation>Isolé aujourd’hui (1 = oui)</translation>
  </message>
  <message>
   <source>Meets the minimum workload today (1 = yes)</source>
   <extracomment>gis/outputs/scenario.py site_maps</extracomment>
   <translation>Atteint la charge minimale aujourd’hui (1 = oui)</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/styles/areas.py</name>
  <message>
   <source>Out of reach</source>
   <extracomment>gis/outputs/styles/areas.py style_access</extracomment>
   <translation>Hors de portée</translation>
  </message>
  <message>
   <source>No change</source>
   <extracomment>gis/outputs/styles/areas.py style_trip_change</extracomment>
   <translation>Sans changement</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/styles/catchments.py</name>
  <message>
   <source>Within {reach} of an open site</source>
   <extracomment>gis/outputs/styles/catchments.py style_catchments</extracomment>
   <translation>À {reach} au plus d’un site ouvert</translation>
  </message>
  <message>
   <source>Within {reach} of a site kept open</source>
   <extracomment>gis/outputs/styles/catchments.py style_catchments</extracomment>
   <translation>À {reach} au plus d’un site maintenu</translation>
  </message>
  <message>
   <source>Within {reach} of a new site</source>
   <extracomment>gis/outputs/styles/catchments.py style_catchments</extracomment>
   <translation>À {reach} au plus d’un nouveau site</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/styles/marks.py</name>
  <message>
   <source>Smaller flows</source>
   <extracomment>gis/outputs/styles/marks.py style_flows</extracomment>
   <translation>Flux secondaires</translation>
  </message>
  <message>
   <source>Each area's largest flow</source>
   <extracomment>gis/outputs/styles/marks.py style_flows</extracomment>
   <translation>Flux principal de chaque secteur</translation>
  </message>
  <message>
   <source>Zone boundary</source>
   <extracomment>gis/outputs/styles/marks.py style_zones</extracomment>
   <translation>Limite de zone</translation>
  </message>
  <message>
   <source>Town or village</source>
   <extracomment>gis/outputs/styles/marks.py style_towns</extracomment>
   <translation>Ville ou village</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/styles/plans.py</name>
  <message>
   <source>Plan {number}: {sites}, {part:percent} covered</source>
   <extracomment>gis/outputs/styles/plans.py style_plan_sites; {number} is entry.number; {sites} is sites(entry.score.facilities); {part} is entry.score.coverage</extracomment>
   <translation>Plan {number} : {sites}, couverture de {part:percent}</translation>
  </message>
  <message>
   <source>Open today</source>
   <extracomment>gis/outputs/styles/plans.py style_option_sites; gis/outputs/styles/sample.py style_sites; gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Ouvert aujourd’hui</translation>
  </message>
  <message>
   <source>In no plan</source>
   <extracomment>gis/outputs/styles/plans.py style_frequency</extracomment>
   <translation>Dans aucun plan</translation>
  </message>
  <message>
   <source>In under half of the plans</source>
   <extracomment>gis/outputs/styles/plans.py style_frequency</extracomment>
   <translation>Dans moins de la moitié des plans</translation>
  </message>
  <message>
   <source>In half or more</source>
   <extracomment>gis/outputs/styles/plans.py style_frequency</extracomment>
   <translation>Dans la moitié ou plus</translation>
  </message>
  <message>
   <source>In every plan: a safe bet</source>
   <extracomment>gis/outputs/styles/plans.py style_frequency</extracomment>
   <translation>Dans tous les plans : une valeur sûre</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/styles/prepared.py</name>
  <message>
   <source>{low} clients or more</source>
   <extracomment>gis/outputs/styles/prepared.py style_population</extracomment>
   <translation>{low} usagers ou plus</translation>
  </message>
  <message>
   <source>{low} to {high} clients</source>
   <extracomment>gis/outputs/styles/prepared.py style_population</extracomment>
   <translation>{low} à {high} usagers</translation>
  </message>
  <message>
   <source>Suggested site</source>
   <extracomment>gis/outputs/styles/prepared.py style_candidates</extracomment>
   <translation>Site suggéré</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/styles/sample.py</name>
  <message>
   <source>Under 1 client a km²</source>
   <extracomment>gis/outputs/styles/sample.py style_demand</extracomment>
   <translation>Moins de 1 usager au km²</translation>
  </message>
  <message>
   <source>1 to 5</source>
   <extracomment>gis/outputs/styles/sample.py style_demand</extracomment>
   <translation>1 à 5</translation>
  </message>
  <message>
   <source>5 to 25</source>
   <extracomment>gis/outputs/styles/sample.py style_demand</extracomment>
   <translation>5 à 25</translation>
  </message>
  <message>
   <source>25 to 100</source>
   <extracomment>gis/outputs/styles/sample.py style_demand</extracomment>
   <translation>25 à 100</translation>
  </message>
  <message>
   <source>100 or more</source>
   <extracomment>gis/outputs/styles/sample.py style_demand</extracomment>
   <translation>100 ou plus</translation>
  </message>
  <message>
   <source>Candidate</source>
   <extracomment>gis/outputs/styles/sample.py style_sites</extracomment>
   <translation>Candidat</translation>
  </message>
  <message>
   <source>Motorway</source>
   <extracomment>gis/outputs/styles/sample.py style_network</extracomment>
   <translation>Autoroute</translation>
  </message>
  <message>
   <source>Highway</source>
   <extracomment>gis/outputs/styles/sample.py style_network</extracomment>
   <translation>Route principale</translation>
  </message>
  <message>
   <source>Country road</source>
   <extracomment>gis/outputs/styles/sample.py style_network</extracomment>
   <translation>Route de campagne</translation>
  </message>
  <message>
   <source>Street</source>
   <extracomment>gis/outputs/styles/sample.py style_network</extracomment>
   <translation>Rue</translation>
  </message>
  <message>
   <source>Generated by CareSites. The island, its people, names and roads are not real.</source>
   <extracomment>gis/outputs/styles/sample.py _describe</extracomment>
   <translation>Généré par CareSites. L’île, ses habitants, ses noms et ses routes sont fictifs.</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/styles/sites.py</name>
  <message>
   <source>Kept open</source>
   <extracomment>gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Maintenu</translation>
  </message>
  <message>
   <source>Open site</source>
   <extracomment>gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Site ouvert</translation>
  </message>
  <message>
   <source>Newly opened</source>
   <extracomment>gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Nouveau site</translation>
  </message>
  <message>
   <source>Chosen site</source>
   <extracomment>gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Site choisi</translation>
  </message>
  <message>
   <source>New, in order of opening</source>
   <extracomment>gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Nouveau, par ordre d’ouverture</translation>
  </message>
  <message>
   <source>Mobile stop</source>
   <extracomment>gis/outputs/styles/sites.py style_sites; ui/scenarios/wording.py status</extracomment>
   <translation>Halte mobile</translation>
  </message>
  <message>
   <source>Below {minimum}, exempt as remote</source>
   <extracomment>gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Sous {minimum}, mais isolé</translation>
  </message>
  <message>
   <source>Below the minimum of {minimum}</source>
   <extracomment>gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Sous le minimum de {minimum}</translation>
  </message>
  <message>
   <source>Closed by the plan</source>
   <extracomment>gis/outputs/styles/sites.py style_sites; gis/outputs/styles/sites.py style_closed</extracomment>
   <translation>Fermé par le plan</translation>
  </message>
  <message>
   <source>Size for workload {workload}</source>
   <extracomment>gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Taille pour une charge de {workload}</translation>
  </message>
  <message>
   <source>Link from a stop to its base</source>
   <extracomment>gis/outputs/styles/sites.py style_sites</extracomment>
   <translation>Lien d’une halte à sa base</translation>
  </message>
  <message>
   <source>(closes)</source>
   <extracomment>gis/outputs/styles/sites.py _closing_label</extracomment>
   <translation>(à fermer)</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/tradeoff_tables.py</name>
  <message>
   <source>Plan (0 = today)</source>
   <extracomment>gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Plan (0 = aujourd’hui)</translation>
  </message>
  <message>
   <source>Solved with α</source>
   <extracomment>gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Calculé avec α</translation>
  </message>
  <message>
   <source>Best from α</source>
   <extracomment>gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Meilleur à partir de α</translation>
  </message>
  <message>
   <source>Best up to α (empty = no limit)</source>
   <extracomment>gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Meilleur jusqu’à α (vide = sans limite)</translation>
  </message>
  <message>
   <source>Gap to the bound</source>
   <extracomment>gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Écart à la borne</translation>
  </message>
  <message>
   <source>On the frontier (1 = yes)</source>
   <extracomment>gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Sur la frontière (1 = oui)</translation>
  </message>
  <message>
   <source>On the curve over numbers of sites (1 = yes)</source>
   <extracomment>gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Sur la courbe des nombres de sites (1 = oui)</translation>
  </message>
  <message>
   <source>For your settings (1 = yes)</source>
   <extracomment>gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Pour vos réglages (1 = oui)</translation>
  </message>
  <message>
   <source>Fewest sites that match today (1 = yes)</source>
   <extracomment>gis/outputs/tradeoff_tables.py plans_table</extracomment>
   <translation>Minimum de sites pour égaler l’existant (1 = oui)</translation>
  </message>
  <message>
   <source>Most sites moved (0 = today)</source>
   <extracomment>gis/outputs/tradeoff_tables.py moves_table</extracomment>
   <translation>Sites transférés, au plus (0 = aujourd’hui)</translation>
  </message>
  <message>
   <source>What each move brings</source>
   <extracomment>gis/outputs/tradeoff_tables.py moves_table; algorithms/tradeoff.py TradeoffTool.definitions; ui/pages/tradeoff.py _curves</extracomment>
   <translation>Ce qu’apporte chaque transfert</translation>
  </message>
  <message>
   <source>Clients left out of the mean trip, without a route or a known trip</source>
   <extracomment>gis/outputs/tradeoff_tables.py _last_columns</extracomment>
   <translation>Usagers hors du trajet moyen, sans itinéraire ni trajet connu</translation>
  </message>
  <message>
   <source>Sites of each plan</source>
   <extracomment>gis/outputs/tradeoff_tables.py plan_sites_table; algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Sites de chaque plan</translation>
  </message>
  <message>
   <source>Plans that open it</source>
   <extracomment>gis/outputs/tradeoff_tables.py frequency_table</extracomment>
   <translation>Plans qui l’ouvrent</translation>
  </message>
  <message>
   <source>Share of all plans (0 to 1)</source>
   <extracomment>gis/outputs/tradeoff_tables.py frequency_table</extracomment>
   <translation>Part de tous les plans (0 à 1)</translation>
  </message>
  <message>
   <source>Share of the frontier's plans (0 to 1)</source>
   <extracomment>gis/outputs/tradeoff_tables.py frequency_table</extracomment>
   <translation>Part des plans de la frontière (0 à 1)</translation>
  </message>
  <message>
   <source>In every plan (1 = yes)</source>
   <extracomment>gis/outputs/tradeoff_tables.py frequency_table</extracomment>
   <translation>Dans tous les plans (1 = oui)</translation>
  </message>
  <message>
   <source>How often each site is chosen</source>
   <extracomment>gis/outputs/tradeoff_tables.py frequency_table; algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Fréquence de choix de chaque site</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/writing/bulk.py</name>
  <message>
   <source>"{table}" could not be written: {error}. Check the free disk space.</source>
   <extracomment>gis/outputs/writing/bulk.py append_to_geopackage; {table} is table.title</extracomment>
   <translation>Impossible d’écrire « {table} » : {error}. Vérifiez l’espace disque disponible.</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/writing/files.py</name>
  <message>
   <source>"{file}" was saved without its style, which would also apply to another file of the same name. Give it a name of its own.</source>
   <extracomment>gis/outputs/writing/files.py StagedFiles.add_table; {file} is target.path.name</extracomment>
   <translation>« {file} » a été enregistré sans son style, qui s’appliquerait aussi à un autre fichier du même nom. Donnez-lui un nom distinct.</translation>
  </message>
  <message>
   <source>The output could not be written: {error}.</source>
   <extracomment>gis/outputs/writing/files.py staged_files; {error} is error.strerror</extracomment>
   <translation>Impossible d’écrire le résultat : {error}.</translation>
  </message>
  <message>
   <source>The output "{file}" could not be written: {error}.</source>
   <extracomment>gis/outputs/writing/files.py staged_files; {file} is name; {error} is error.strerror</extracomment>
   <translation>Impossible d’écrire le résultat « {file} » : {error}.</translation>
  </message>
  <message>
   <source>Close it in QGIS and other programs, or choose another file. Earlier results are unchanged.</source>
   <extracomment>gis/outputs/writing/files.py staged_files</extracomment>
   <translation>Fermez-le dans QGIS et les autres programmes, ou choisissez un autre fichier. Les résultats précédents sont inchangés.</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/writing/formats.py</name>
  <message>
   <source>{parameter} could not be written to "{path}": {error}. Choose another file, or a GeoPackage, which holds any layer.</source>
   <extracomment>gis/outputs/writing/formats.py write_table; {parameter} is target.output; {path} is target.path; {error} is writer.errorMessage()</extracomment>
   <translation>Impossible d’écrire {parameter} dans « {path} » : {error}. Choisissez un autre fichier, ou un GeoPackage, qui accepte toute couche.</translation>
  </message>
  <message>
   <source>"{file}" holds attributes only. Save as a GeoPackage to keep the shapes.</source>
   <extracomment>gis/outputs/writing/formats.py write_table; {file} is target.path.name</extracomment>
   <translation>« {file} » ne contient que les attributs. Enregistrez en GeoPackage pour garder les géométries.</translation>
  </message>
  <message numerus="yes">
   <source>{n} value of {fields} in "{file}"</source>
   <comment>{n} values of {fields} in "{file}"</comment>
   <extracomment>gis/outputs/writing/formats.py _TextGuard.report; {n} is sum(self._affected.values()); {fields} is quoted([self._names[i] for i in self._affected]); {file} is target.path.name</extracomment>
   <translation>
    <numerusform>{n} valeur de {fields} dans « {file} »</numerusform>
    <numerusform>{n} valeurs de {fields} dans « {file} »</numerusform>
   </translation>
  </message>
  <message>
   <source>A shapefile holds {most} bytes of text, which shortened {values}.</source>
   <extracomment>gis/outputs/writing/formats.py _TextGuard.report; {most} is _SHAPEFILE_TEXT_BYTES; {values} is where</extracomment>
   <translation>Un shapefile limite un texte à {most} octets, ce qui a tronqué {values}.</translation>
  </message>
  <message>
   <source>An apostrophe was put before {values}, so that no spreadsheet runs a formula.</source>
   <extracomment>gis/outputs/writing/formats.py _TextGuard.report; {values} is where</extracomment>
   <translation>Une apostrophe a été placée devant {values}, pour qu’aucun tableur n’exécute de formule.</translation>
  </message>
  <message>
   <source>A GeoPackage keeps text as it is.</source>
   <extracomment>gis/outputs/writing/formats.py _TextGuard.report</extracomment>
   <translation>Un GeoPackage garde le texte tel quel.</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/writing/geopackage.py</name>
  <message>
   <source>The GeoPackage "{path}" could not be updated ({error}). Close it in other programs and stop editing its layers, or choose another file.</source>
   <extracomment>gis/outputs/writing/geopackage.py _unwritable; {error} is gdal.GetLastErrorMsg() or say('it is not a GeoPackage')</extracomment>
   <translation>Le GeoPackage « {path} » n’a pas pu être mis à jour ({error}). Fermez-le dans les autres programmes et quittez le mode édition de ses couches, ou choisissez un autre fichier.</translation>
  </message>
  <message>
   <source>it is not a GeoPackage</source>
   <extracomment>gis/outputs/writing/geopackage.py _unwritable</extracomment>
   <translation>ce n’est pas un GeoPackage</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/writing/memory.py</name>
  <message>
   <source>"{table}" could not be written: {error}. Check the free disk space, or choose a GeoPackage, which holds any layer.</source>
   <extracomment>gis/outputs/writing/memory.py add_features; {table} is table.title; {error} is last_error()</extracomment>
   <translation>Impossible d’écrire « {table} » : {error}. Vérifiez l’espace disque disponible, ou choisissez un GeoPackage, qui accepte toute couche.</translation>
  </message>
 </context>
 <context>
  <name>gis/outputs/writing/targets.py</name>
  <message>
   <source>{parameter} cannot be written to "{path}". Choose a file in a folder that you can write to.</source>
   <extracomment>gis/outputs/writing/targets.py _check_writable; {parameter} is target.output</extracomment>
   <translation>Impossible d’écrire {parameter} dans « {path} ». Choisissez un fichier dans un dossier où vous pouvez écrire.</translation>
  </message>
  <message>
   <source>{parameter} is to be saved as "{file}", but QGIS cannot write layers of that type. Use .gpkg, .shp, .geojson or .csv.</source>
   <extracomment>gis/outputs/writing/targets.py _check_writable; {parameter} is target.output; {file} is path.name</extracomment>
   <translation>{parameter} doit s’enregistrer sous « {file} », mais QGIS ne sait pas écrire de couches de ce type. Utilisez .gpkg, .shp, .geojson ou .csv.</translation>
  </message>
  <message>
   <source>{parameter} would overwrite the input layer "{layer}" in "{path}".</source>
   <extracomment>gis/outputs/writing/targets.py _check_spares_inputs; {parameter} is target.output; {layer} is layer.name; {path} is target.path</extracomment>
   <translation>{parameter} écraserait la couche source « {layer} » dans « {path} ».</translation>
  </message>
  <message>
   <source>Choose another file, or name a new layer inside the GeoPackage.</source>
   <extracomment>gis/outputs/writing/targets.py _check_spares_inputs</extracomment>
   <translation>Choisissez un autre fichier, ou nommez une nouvelle couche dans le GeoPackage.</translation>
  </message>
  <message>
   <source>Choose another file.</source>
   <extracomment>gis/outputs/writing/targets.py _check_spares_inputs</extracomment>
   <translation>Choisissez un autre fichier.</translation>
  </message>
  <message>
   <source>{outputs:and} would both be written to "{path}". Give each its own file, or its own layer in a GeoPackage.</source>
   <extracomment>gis/outputs/writing/targets.py _check_distinct; {outputs} is [as_notice(other.output), as_notice(target.output)]; {path} is target.path</extracomment>
   <translation>{outputs:and} seraient tous deux écrits dans « {path} ». Donnez à chacun son fichier, ou sa couche dans un GeoPackage.</translation>
  </message>
 </context>
 <context>
  <name>gis/pipeline.py</name>
  <message>
   <source>Read {areas} with {clients}, and {sites}.</source>
   <extracomment>gis/pipeline.py load_study; {clients} is notice.clients(people)</extracomment>
   <translation>Lecture de {areas} avec {clients}, et de {sites}.</translation>
  </message>
  <message>
   <source>Read {areas}, and {sites}.</source>
   <extracomment>gis/pipeline.py load_study</extracomment>
   <translation>Lecture de {areas} et de {sites}.</translation>
  </message>
  <message>
   <source>Working out the travel</source>
   <extracomment>gis/pipeline.py load_study</extracomment>
   <translation>Calcul des trajets</translation>
  </message>
  <message numerus="yes">
   <source>Trips, in {unit}: {method}; {n} pair.</source>
   <comment>Trips, in {unit}: {method}; {n} pairs.</comment>
   <extracomment>gis/pipeline.py load_study; {unit} is costs.unit; {method} is costs.method; {n} is len(costs.area_site)</extracomment>
   <translation>
    <numerusform>Trajets, en {unit} : {method} ; {n} paire.</numerusform>
    <numerusform>Trajets, en {unit} : {method} ; {n} paires.</numerusform>
   </translation>
  </message>
  <message>
   <source>Working out the plan</source>
   <extracomment>gis/pipeline.py run_model</extracomment>
   <translation>Calcul du plan</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/areas_and_sites.py</name>
  <message>
   <source>Use points where the people live, or split the area and share out its clients.</source>
   <extracomment>gis/reading/areas_and_sites.py read_areas</extracomment>
   <translation>Utilisez des points là où vivent les gens, ou découpez le secteur et répartissez ses usagers.</translation>
  </message>
  <message>
   <source>Layer "{layer}": the clients of nested areas were taken off the areas that hold them. That counts {clients} fewer.</source>
   <extracomment>gis/reading/areas_and_sites.py with_clients; {layer} is places.layer; {clients} is notices.clients(places.clients.sum() - own.sum())</extracomment>
   <translation>Couche « {layer} » : les usagers des secteurs emboîtés ont été retranchés des secteurs qui les contiennent. Cela fait {clients} de moins.</translation>
  </message>
  <message>
   <source>If the rows are parts of one area, each with all its clients, choose "Count their people once" for the repeated areas (REPEATED_AREAS).</source>
   <extracomment>gis/reading/areas_and_sites.py _identified</extracomment>
   <translation>Si les lignes sont des parties d’un même secteur, chacune avec tous ses usagers, choisissez « Compter leurs habitants une fois » pour les secteurs répétés (REPEATED_AREAS).</translation>
  </message>
  <message>
   <source>If the parts are sites of their own, split them with Multipart to Singleparts.</source>
   <extracomment>gis/reading/areas_and_sites.py _report_positions</extracomment>
   <translation>Si les parties sont des sites distincts, séparez-les avec « De morceaux multiples à morceaux uniques ».</translation>
  </message>
  <message>
   <source>Unnamed site {id}</source>
   <extracomment>gis/reading/areas_and_sites.py _shown; {id} is own</extracomment>
   <translation>Site sans nom {id}</translation>
  </message>
  <message>
   <source>Both required (REQUIRED) and ruled out (EXCLUDED): {sites}, {names}. Change one of the two expressions.</source>
   <extracomment>gis/reading/areas_and_sites.py _refuse_contradiction; {sites} is notices.sites(both.sum()); {names} is quoted([names[row] for row in np.flatnonzero(both)])</extracomment>
   <translation>Sites à la fois imposés (REQUIRED) et exclus (EXCLUDED) : {sites}, {names}. Modifiez l’une des deux expressions.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/boundary.py</name>
  <message>
   <source>Layer "{layer}" has no polygons. Choose another boundary (BOUNDARY).</source>
   <extracomment>gis/reading/boundary.py read_zones; {layer} is layer.name</extracomment>
   <translation>La couche « {layer} » n’a pas de polygones. Choisissez un autre périmètre (BOUNDARY).</translation>
  </message>
  <message>
   <source>Layer "{layer}" has zones that overlap smaller ones ({zones}). The ground that they share goes to the smaller, but a census count may include its people again. Filter the layer to one level.</source>
   <extracomment>gis/reading/boundary.py _apart; {zones} is quoted(overlapping, 3)</extracomment>
   <translation>La couche « {layer} » a des zones qui en recouvrent de plus petites ({zones}). Le terrain commun revient à la plus petite, mais un effectif recensé peut en recompter les habitants. Filtrez la couche sur un seul niveau.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/double_counting.py</name>
  <message>
   <source>Layer "{layer}": rows with the {what} and the clients of another were joined to it, {rows} in all: {clients} fewer.</source>
   <extracomment>gis/reading/double_counting.py counted_once; {layer} is layer.places.layer; {rows} is repeats.sum(); {clients} is notices.clients(layer.places.clients[repeats].sum())</extracomment>
   <translation>Couche « {layer} » : les lignes qui en répètent une autre ({what} et usagers identiques) lui ont été réunies, {rows} en tout : {clients} de moins.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/expressions.py</name>
  <message>
   <source>The expression for {parameter}, {text},</source>
   <extracomment>gis/reading/expressions.py matching; {text} is text.strip()[:200]</extracomment>
   <translation>L’expression de {parameter}, {text},</translation>
  </message>
  <message>
   <source>{expression} fails for "{id}" of layer "{layer}": {reason}. Correct it.</source>
   <extracomment>gis/reading/expressions.py matching; {reason} is expression.evalErrorString()</extracomment>
   <translation>{expression} échoue pour « {id} » de la couche « {layer} » : {reason}. Corrigez-la.</translation>
  </message>
  <message>
   <source>{expression} gives "{value}" for "{id}" of layer "{layer}", which is neither true nor false. Make it a comparison, such as "status" = 'open'.</source>
   <extracomment>gis/reading/expressions.py matching</extracomment>
   <translation>{expression} donne « {value} » pour « {id} » de la couche « {layer} », ce qui n’est ni vrai ni faux. Faites-en une comparaison, comme "status" = 'open'.</translation>
  </message>
  <message>
   <source>{expression} cannot be read: {reason}. Correct it.</source>
   <extracomment>gis/reading/expressions.py parsed; {expression} is subject</extracomment>
   <translation>{expression} est illisible : {reason}. Corrigez-la.</translation>
  </message>
  <message>
   <source>{expression} names the field "{field}", which layer "{layer}" does not have. Its fields are {fields}. A text value goes in single quotes: '{field}'.</source>
   <extracomment>gis/reading/expressions.py parsed; {expression} is subject; {field} is name; {fields} is quoted(rows.fields.names(), 12)</extracomment>
   <translation>{expression} cite le champ « {field} », absent de la couche « {layer} ». Ses champs sont {fields}. Une valeur de texte se met entre apostrophes : '{field}'.</translation>
  </message>
  <message>
   <source>{expression} matches no site of layer "{layer}".</source>
   <extracomment>gis/reading/expressions.py _report_misses; {expression} is subject</extracomment>
   <translation>{expression} ne correspond à aucun site de la couche « {layer} ».</translation>
  </message>
  <message>
   <source>Its field holds {values}.</source>
   <extracomment>gis/reading/expressions.py _report_misses; {values} is quoted(held)</extracomment>
   <translation>Son champ contient {values}.</translation>
  </message>
  <message>
   <source>Check the spelling and the capitals.</source>
   <extracomment>gis/reading/expressions.py _report_misses</extracomment>
   <translation>Vérifiez l’orthographe et les majuscules.</translation>
  </message>
  <message>
   <source>{expression} misses {sites} of layer "{layer}" whose value differs from a matching one only in spelling: {values}. If they belong, correct their values.</source>
   <extracomment>gis/reading/expressions.py _report_misses; {expression} is subject; {sites} is sites(len(near)); {values} is quoted(list(dict.fromkeys(near)))</extracomment>
   <translation>{expression} omet {sites} de la couche « {layer} » dont la valeur ne diffère d’une valeur retenue que par l’orthographe : {values}. S’ils doivent compter, corrigez leurs valeurs.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/formula.py</name>
  <message>
   <source>The formula for the clients (CLIENTS_FORMULA), {text},</source>
   <extracomment>gis/reading/formula.py clients_by_formula; {text} is text.strip()[:200]</extracomment>
   <translation>La formule des usagers (CLIENTS_FORMULA), {text},</translation>
  </message>
  <message>
   <source>{formula} gives zero or nothing for every area of layer "{layer}". Correct it.</source>
   <extracomment>gis/reading/formula.py clients_by_formula</extracomment>
   <translation>{formula} donne zéro ou rien pour tous les secteurs de la couche « {layer} ». Corrigez-la.</translation>
  </message>
  <message>
   <source>{formula} meets a blank or suppressed value in {areas} of layer "{layer}" (the first is {row}), which counts as zero. Fill in estimates, or give the formula one with coalesce().</source>
   <extracomment>gis/reading/formula.py clients_by_formula; {areas} is counted(len(blanks), 'area'); {row} is layer.sheet.row_name(blanks[0])</extracomment>
   <translation>{formula} rencontre une valeur vide ou masquée dans {areas} de la couche « {layer} » (d’abord : {row}), qui compte pour zéro. Saisissez des estimations, ou donnez-en une à la formule avec coalesce().</translation>
  </message>
  <message>
   <source>A blank or suppressed value in the formula, counted as zero</source>
   <extracomment>gis/reading/formula.py clients_by_formula</extracomment>
   <translation>Valeur vide ou masquée dans la formule, comptée pour zéro</translation>
  </message>
  <message>
   <source>The share who travel the second way (SECOND_SHARE), {text},</source>
   <extracomment>gis/reading/formula.py shares_by_formula; {text} is text.strip()[:200]</extracomment>
   <translation>La part du second mode (SECOND_SHARE), {text},</translation>
  </message>
  <message>
   <source>{formula} gives {value} for area "{id}" of layer "{layer}". It must lie from 0 to 1, so divide a percentage by 100, or a count by all the area's people.</source>
   <extracomment>gis/reading/formula.py shares_by_formula; {value} is shares[row]; {id} is areas.ids[row]</extracomment>
   <translation>{formula} donne {value} pour le secteur « {id} » de la couche « {layer} ». Elle doit aller de 0 à 1 : divisez un pourcentage par 100, ou un effectif par toute la population du secteur.</translation>
  </message>
  <message>
   <source>{formula} gives nothing for {areas} of layer "{layer}", where everybody is taken to travel the first way. Fill in estimates, or give the formula one with coalesce().</source>
   <extracomment>gis/reading/formula.py shares_by_formula; {areas} is counted(len(blanks), 'area')</extracomment>
   <translation>{formula} ne donne rien pour {areas} de la couche « {layer} », où tout le monde est supposé utiliser le premier mode. Saisissez des estimations, ou donnez-en une à la formule avec coalesce().</translation>
  </message>
  <message>
   <source>No share who travel the second way, counted as zero</source>
   <extracomment>gis/reading/formula.py shares_by_formula</extracomment>
   <translation>Part du second mode absente, comptée pour zéro</translation>
  </message>
  <message>
   <source>{formula} fails for area "{id}" of layer "{layer}": {reason}. Correct it.</source>
   <extracomment>gis/reading/formula.py _evaluator.evaluate; {id} is areas.ids[row]; {reason} is expression.evalErrorString()</extracomment>
   <translation>{formula} échoue pour le secteur « {id} » de la couche « {layer} » : {reason}. Corrigez-la.</translation>
  </message>
  <message>
   <source>{formula} gives "{value}" for area "{id}" of layer "{layer}". It must give a number, and not a negative one.</source>
   <extracomment>gis/reading/formula.py _evaluator.evaluate; {value} is str(value); {id} is areas.ids[row]</extracomment>
   <translation>{formula} donne « {value} » pour le secteur « {id} » de la couche « {layer} ». Elle doit donner un nombre positif ou nul.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/futures.py</name>
  <message>
   <source>In the future "{name}": {words}</source>
   <extracomment>gis/reading/futures.py with_formulas.read; {name} is future.name; {words} is each</extracomment>
   <translation>Dans l’hypothèse « {name} » : {words}</translation>
  </message>
  <message>
   <source>Its clients repeat in other areas of layer "{layer}" than those as expected, or the layer has changed. Dissolve the repeated areas, and run again.</source>
   <extracomment>gis/reading/futures.py _clients; {layer} is areas.layer</extracomment>
   <translation>Ses usagers se répètent dans d’autres secteurs de la couche « {layer} » que ceux de l’hypothèse prévue, ou la couche a changé. Regroupez les secteurs répétés, et relancez.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/merging.py</name>
  <message>
   <source>Layer "{layer}" mixes kinds of shape, so the outputs show each as a point.</source>
   <extracomment>gis/reading/merging.py with_one_type; {layer} is places.layer</extracomment>
   <translation>La couche « {layer} » mêle plusieurs types de géométrie : les résultats montrent chaque entité par un point.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/mosaic.py</name>
  <message>
   <source>Raster "{raster}" cannot be placed beside "{first}". Check the CRS of both.</source>
   <extracomment>gis/reading/mosaic.py Mosaic.__init__; {raster} is band.raster.name; {first} is first.name</extracomment>
   <translation>Le raster « {raster} » ne peut pas être placé à côté de « {first} ». Vérifiez le SCR des deux.</translation>
  </message>
  <message>
   <source>Raster "{other}" covers the same ground as "{first}" with other numbers, so it is no further tile (MORE_INPUTS), and was left out there. If it holds another age or sex, give it as a raster to add (ADD_RASTERS).</source>
   <extracomment>gis/reading/mosaic.py Mosaic.report</extracomment>
   <translation>Le raster « {other} » couvre le même terrain que « {first} » avec d’autres nombres : ce n’est pas une tuile de plus (MORE_INPUTS), et il y a été ignoré. S’il contient un autre âge ou sexe, indiquez-le comme raster à additionner (ADD_RASTERS).</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/people_bands.py</name>
  <message>
   <source>Raster "{raster}": its bands of age and sex were added up ({bands}).</source>
   <extracomment>gis/reading/people_bands.py people_bands; {raster} is raster.name; {bands} is quoted(list(names.values()))</extracomment>
   <translation>Raster « {raster} » : ses bandes d’âge et de sexe ont été additionnées ({bands}).</translation>
  </message>
  <message>
   <source>Raster "{raster}" has {count} bands ({bands}), and only the first was read. If they are years, choose one (BAND). If they are ages or sexes, choose those that add up to the clients (BANDS).</source>
   <extracomment>gis/reading/people_bands.py people_bands; {raster} is raster.name; {count} is len(names); {bands} is quoted([name or str(number) for number, name in names.items()])</extracomment>
   <translation>Le raster « {raster} » a {count} bandes ({bands}), et seule la première a été lue. Si ce sont des années, choisissez-en une (BAND). Si ce sont des âges ou des sexes, choisissez celles dont la somme donne les usagers (BANDS).</translation>
  </message>
  <message>
   <source>Add up all the bands</source>
   <extracomment>gis/reading/people_bands.py people_bands</extracomment>
   <translation>Additionner toutes les bandes</translation>
  </message>
  <message>
   <source>Keep to the first band</source>
   <extracomment>gis/reading/people_bands.py people_bands</extracomment>
   <translation>S’en tenir à la première bande</translation>
  </message>
  <message numerus="yes">
   <source>Raster "{raster}" has {n} cell below zero, down to {lowest:g}. It was taken to mean no data, and holds nobody.</source>
   <comment>Raster "{raster}" has {n} cells below zero, down to {lowest:g}. They were taken to mean no data, and hold nobody.</comment>
   <extracomment>gis/reading/people_bands.py PeopleBand.report; {raster} is name; {n} is tally.negative_cells; {lowest} is tally.lowest</extracomment>
   <translation>
    <numerusform>Le raster « {raster} » a {n} cellule négative, à {lowest:g}. Elle est considérée comme sans données, et ne compte personne.</numerusform>
    <numerusform>Le raster « {raster} » a {n} cellules négatives, jusqu’à {lowest:g}. Elles sont considérées comme sans données, et ne comptent personne.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Raster "{raster}" has {n} cell of {value:.12g}, too many people to be true. It was taken as a code for no data, and holds nobody. To count it, enter "none" as the codes for no value (NO_DATA).</source>
   <comment>Raster "{raster}" has {n} cells of {value:.12g}, too many people to be true. They were taken as a code for no data, and hold nobody. To count them, enter "none" as the codes for no value (NO_DATA).</comment>
   <extracomment>gis/reading/people_bands.py PeopleBand.report; {raster} is name; {n} is cells</extracomment>
   <translation>
    <numerusform>Le raster « {raster} » a {n} cellule à {value:.12g}, trop de personnes pour être vrai. Elle est considérée comme sans données, et ne compte personne. Pour la compter, saisissez "none" comme codes de valeur manquante (NO_DATA).</numerusform>
    <numerusform>Le raster « {raster} » a {n} cellules à {value:.12g}, trop de personnes pour être vrai. Elles sont considérées comme sans données, et ne comptent personne. Pour les compter, saisissez "none" comme codes de valeur manquante (NO_DATA).</numerusform>
   </translation>
  </message>
  <message>
   <source>Count every cell</source>
   <extracomment>gis/reading/people_bands.py PeopleBand.report</extracomment>
   <translation>Compter toutes les cellules</translation>
  </message>
  <message numerus="yes">
   <source>Raster "{raster}" has {n} cell of exactly {value:.12g}, its highest value, which was counted as people. If that means no data, enter it as a code for no value (NO_DATA).</source>
   <comment>Raster "{raster}" has {n} cells of exactly {value:.12g}, its highest value, which were counted as people. If that means no data, enter it as a code for no value (NO_DATA).</comment>
   <extracomment>gis/reading/people_bands.py PeopleBand.report; {raster} is name; {n} is tally.cells_at_highest; {value} is tally.highest</extracomment>
   <translation>
    <numerusform>Le raster « {raster} » a {n} cellule à exactement {value:.12g}, sa valeur maximale, comptée comme des personnes. Si elle signifie une absence de données, saisissez-la comme code de valeur manquante (NO_DATA).</numerusform>
    <numerusform>Le raster « {raster} » a {n} cellules à exactement {value:.12g}, sa valeur maximale, comptées comme des personnes. Si elle signifie une absence de données, saisissez-la comme code de valeur manquante (NO_DATA).</numerusform>
   </translation>
  </message>
  <message>
   <source>Take it as no data</source>
   <extracomment>gis/reading/people_bands.py PeopleBand.report</extracomment>
   <translation>La prendre pour une valeur manquante</translation>
  </message>
  <message>
   <source>Raster "{raster}" states its own unit ({unit}), and was read in that, whatever the setting for densities says (DENSITY).</source>
   <extracomment>gis/reading/people_bands.py PeopleBand._report_unit; {unit} is self._unit.symbol</extracomment>
   <translation>Le raster « {raster} » indique sa propre unité ({unit}), et a été lu ainsi, quel que soit le réglage des densités (DENSITY).</translation>
  </message>
  <message>
   <source>Turn that setting off</source>
   <extracomment>gis/reading/people_bands.py PeopleBand._report_unit</extracomment>
   <translation>Désactiver ce réglage</translation>
  </message>
  <message>
   <source>The name of raster "{raster}" says that it counts the people in each cell. Read as a density, it holds only {people}. Turn off "The values are people per km²" (DENSITY).</source>
   <extracomment>gis/reading/people_bands.py PeopleBand._report_unit</extracomment>
   <translation>D’après son nom, le raster « {raster} » compte les personnes par cellule. Lu comme une densité, il ne totalise que {people}. Décochez « Les valeurs sont des personnes par km² » (DENSITY).</translation>
  </message>
  <message>
   <source>Read it as people in each cell</source>
   <extracomment>gis/reading/people_bands.py PeopleBand._report_unit</extracomment>
   <translation>Le lire en personnes par cellule</translation>
  </message>
  <message>
   <source>Raster "{raster}" looks like a density, by its name or by how crowded its cells are. Read as people in each cell, it holds {people}. If it gives people for each km², turn on "The values are people per km²" (DENSITY).</source>
   <extracomment>gis/reading/people_bands.py PeopleBand._report_unit</extracomment>
   <translation>Le raster « {raster} » ressemble à une densité, par son nom ou par le peuplement de ses cellules. Lu en personnes par cellule, il totalise {people}. S’il donne des personnes par km², cochez « Les valeurs sont des personnes par km² » (DENSITY).</translation>
  </message>
  <message>
   <source>Read it as people per km²</source>
   <extracomment>gis/reading/people_bands.py PeopleBand._report_unit</extracomment>
   <translation>Le lire en personnes par km²</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/place_names.py</name>
  <message>
   <source>Layer "{layer}" has no field called "name". Set PLACE_NAME to one of its fields: {fields}.</source>
   <extracomment>gis/reading/place_names.py read_places; {layer} is layer.name; {fields} is quoted(layer.fields.names(), 12)</extracomment>
   <translation>La couche « {layer} » n’a pas de champ nommé "name". Choisissez pour PLACE_NAME l’un de ses champs : {fields}.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/placed_layer.py</name>
  <message>
   <source>No row of layer "{layer}" passes the filter {filter} ({parameter}). Change or clear it.</source>
   <extracomment>gis/reading/placed_layer.py _filtered; {layer} is layer.name; {filter} is reading.filter[:200]; {parameter} is reading.parameter</extracomment>
   <translation>Aucune ligne de la couche « {layer} » ne passe le filtre {filter} ({parameter}). Modifiez-le ou effacez-le.</translation>
  </message>
  <message>
   <source>Layer "{layer}": {kept} of {rows} rows pass the filter ({parameter}).</source>
   <extracomment>gis/reading/placed_layer.py _filtered; {layer} is layer.name; {kept} is len(kept); {rows} is len(ids); {parameter} is reading.parameter</extracomment>
   <translation>Couche « {layer} » : le filtre ({parameter}) retient {kept} des {rows} lignes.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/population.py</name>
  <message>
   <source>At least {areas} areas</source>
   <extracomment>gis/reading/population.py _gathered; {areas} is gatherer.count</extracomment>
   <translation>Au moins {areas} secteurs</translation>
  </message>
  <message>
   <source>Raise the size of an area (CELL_SIZE), or give a boundary (BOUNDARY).</source>
   <extracomment>gis/reading/population.py _gathered</extracomment>
   <translation>Augmentez la taille d’un secteur (CELL_SIZE), ou indiquez un périmètre (BOUNDARY).</translation>
  </message>
  <message>
   <source>Raster "{raster}" has no cell with people. Check that it is a raster of people, and the band (BAND).</source>
   <extracomment>gis/reading/population.py _check_reach; {raster} is name</extracomment>
   <translation>Le raster « {raster} » n’a aucune cellule habitée. Vérifiez que c’est un raster de population, ainsi que la bande (BAND).</translation>
  </message>
  <message>
   <source>Layer "{layer}" lies outside raster "{raster}", or on cells without data. Check that they cover the same region, and the CRS of both.</source>
   <extracomment>gis/reading/population.py _check_reach</extracomment>
   <translation>La couche « {layer} » est hors du raster « {raster} », ou sur des cellules sans données. Vérifiez qu’ils couvrent la même région, et le SCR des deux.</translation>
  </message>
  <message>
   <source>Raster "{raster}" has no cell with people inside layer "{layer}". Check that people live there, and the band (BAND).</source>
   <extracomment>gis/reading/population.py _check_reach</extracomment>
   <translation>Le raster « {raster} » n’a aucune cellule habitée dans la couche « {layer} ». Vérifiez que des gens y vivent, ainsi que la bande (BAND).</translation>
  </message>
  <message>
   <source>Left out: {people:count} people in the outer parts of the cells on the boundary's edge. Along a coast, a slightly wider boundary keeps them.</source>
   <extracomment>gis/reading/population.py _check_reach; {people} is reach.people_past_the_edge</extracomment>
   <translation>Non comptées : {people:count} personnes dans la partie extérieure des cellules en bordure du périmètre. Le long d’une côte, un périmètre un peu plus large les conserve.</translation>
  </message>
  <message>
   <source>Raster "{raster}" ends inside the boundary "{layer}", and has no data for {share:.0%} of it. Whoever lives in that part is left out. Add the missing tiles (MORE_INPUTS).</source>
   <extracomment>gis/reading/population.py _check_reach</extracomment>
   <translation>Le raster « {raster} » s’arrête à l’intérieur du périmètre « {layer} », et n’a pas de données sur {share:.0%} de celui-ci. Les habitants de cette partie ne sont pas comptés. Ajoutez les tuiles manquantes (MORE_INPUTS).</translation>
  </message>
  <message>
   <source>Raster "{raster}" has nobody in these zones of layer "{layer}": {zones}. If people live there, add the missing tiles (MORE_INPUTS).</source>
   <extracomment>gis/reading/population.py _check_reach; {zones} is quoted(empty)</extracomment>
   <translation>Le raster « {raster} » n’a personne dans ces zones de la couche « {layer} » : {zones}. Si des gens y vivent, ajoutez les tuiles manquantes (MORE_INPUTS).</translation>
  </message>
  <message>
   <source>Raster "{raster}" has no data for {share:.0%} of layer "{layer}". That may be water, land without houses or another country.</source>
   <extracomment>gis/reading/population.py _check_reach</extracomment>
   <translation>Le raster « {raster} » n’a pas de données sur {share:.0%} de la couche « {layer} ». Il peut s’agir d’eau, de terres inhabitées ou d’un autre pays.</translation>
  </message>
  <message>
   <source>Raster "{raster}": {people:count} people in cells of about {cell} m, gathered into {areas} areas about {side} m across.</source>
   <extracomment>gis/reading/population.py _report; {people} is clients.sum(); {side} is side_m</extracomment>
   <translation>Raster « {raster} » : {people:count} personnes dans des cellules d’environ {cell} m, réunies en {areas} secteurs d’environ {side} m de côté.</translation>
  </message>
  <message>
   <source>Raster "{raster}" has cells of about {cell} m, so the areas are that large, and not {size} m. Use a finer raster if you need smaller areas.</source>
   <extracomment>gis/reading/population.py _report; {size} is size_m</extracomment>
   <translation>Le raster « {raster} » a des cellules d’environ {cell} m : les secteurs ont donc cette taille, et non {size} m. Utilisez un raster plus fin s’il vous faut des secteurs plus petits.</translation>
  </message>
  <message>
   <source>Plans for {areas} areas will be slow. Doubling the size of an area (CELL_SIZE) leaves about a third as many.</source>
   <extracomment>gis/reading/population.py _report</extracomment>
   <translation>Les plans pour {areas} secteurs seront lents à calculer. Doubler la taille d’un secteur (CELL_SIZE) en laisse environ un tiers.</translation>
  </message>
  <message>
   <source>Make areas of {size} m</source>
   <extracomment>gis/reading/population.py _report; {size} is 2 * size_m</extracomment>
   <translation>Créer des secteurs de {size} m</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/positions.py</name>
  <message>
   <source>Layer "{layer}" has no CRS, and its degrees were read as WGS 84.</source>
   <extracomment>gis/reading/positions.py with_points_from_fields; {layer} is sheet.name</extracomment>
   <translation>La couche « {layer} » n’a pas de SCR, et ses degrés ont été lus en WGS 84.</translation>
  </message>
  <message>
   <source>{fault} Only maps and flow lines depend on it in this run.</source>
   <extracomment>gis/reading/positions.py positions; {fault} is error.notice</extracomment>
   <translation>{fault} Seules les cartes et les lignes de flux en dépendent dans ce calcul.</translation>
  </message>
  <message>
   <source>Layer "{layer}" has no geometry, and no fields called longitude and latitude. Load it as points, or take the trips from a travel table.</source>
   <extracomment>gis/reading/positions.py _positions; {layer} is layer.name</extracomment>
   <translation>La couche « {layer} » n’a ni géométrie, ni champs nommés longitude et latitude. Chargez-la comme des points, ou prenez les trajets dans une table des trajets.</translation>
  </message>
  <message>
   <source>Layer "{layer}" has no CRS. {remedy}</source>
   <extracomment>gis/reading/positions.py _positions; {layer} is layer.name; {remedy} is SET_CRS</extracomment>
   <translation>La couche « {layer} » n’a pas de SCR. {remedy}</translation>
  </message>
  <message>
   <source>No feature of layer "{layer}" has a geometry. Choose a layer with positions.</source>
   <extracomment>gis/reading/positions.py _positions; {layer} is layer.name</extracomment>
   <translation>Aucune entité de la couche « {layer} » n’a de géométrie. Choisissez une couche avec des positions.</translation>
  </message>
  <message>
   <source>Layer "{layer}" is set to {crs}, but its coordinates look like degrees, as in EPSG:4326. {remedy}</source>
   <extracomment>gis/reading/positions.py _positions</extracomment>
   <translation>La couche « {layer} » est déclarée en {crs}, mais ses coordonnées ressemblent à des degrés, comme en EPSG:4326. {remedy}</translation>
  </message>
  <message>
   <source>Layer "{layer}" is set to {crs}, where coordinates such as {x:.8g}, {y:.8g} are not on the Earth. {remedy} If that is right already, x and y may be swapped.</source>
   <extracomment>gis/reading/positions.py _positions; {x} is x[row]; {y} is y[row]</extracomment>
   <translation>La couche « {layer} » est déclarée en {crs}, où des coordonnées comme {x:.8g} ; {y:.8g} ne sont pas sur la Terre. {remedy} S’il est déjà correct, x et y sont peut-être inversés.</translation>
  </message>
  <message>
   <source>Layer "{layer}" is set to {crs}, which puts it near longitude {lon:.1f}, latitude {lat:.1f}, far from where that CRS is used. {remedy}</source>
   <extracomment>gis/reading/positions.py _positions; {lon} is np.nanmedian(lon); {lat} is np.nanmedian(lat)</extracomment>
   <translation>La couche « {layer} » est déclarée en {crs}, ce qui la place vers la longitude {lon:.1f}, latitude {lat:.1f}, loin de la région où ce SCR est utilisé. {remedy}</translation>
  </message>
  <message numerus="yes">
   <source>Layer "{layer}": {n} invalid geometry, located by the repaired shape. The layer itself is unchanged.</source>
   <comment>Layer "{layer}": {n} invalid geometries, located by the repaired shape. The layer itself is unchanged.</comment>
   <extracomment>gis/reading/positions.py _layer_points; {layer} is name; {n} is invalid</extracomment>
   <translation>
    <numerusform>Couche « {layer} » : {n} géométrie invalide, localisée d’après sa forme réparée. La couche elle-même est inchangée.</numerusform>
    <numerusform>Couche « {layer} » : {n} géométries invalides, localisées d’après leur forme réparée. La couche elle-même est inchangée.</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>gis/reading/postcodes.py</name>
  <message>
   <source>Reading the tables</source>
   <extracomment>gis/reading/postcodes.py geocode</extracomment>
   <translation>Lecture des tables</translation>
  </message>
  <message numerus="yes">
   <source>Placed {placed} of the {n} row of layer "{layer}".</source>
   <comment>Placed {placed} of the {n} rows of layer "{layer}".</comment>
   <extracomment>gis/reading/postcodes.py geocode; {placed} is len(matched); {n} is len(sheet); {layer} is sheet.name</extracomment>
   <translation>
    <numerusform>Couche « {layer} » : un point pour {placed} sur {n} ligne.</numerusform>
    <numerusform>Couche « {layer} » : un point pour {placed} des {n} lignes.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} row got no point, and went to OUTPUT_UNMATCHED instead: {rows}. Correct the code, or add it to the look-up table.</source>
   <comment>{n} rows got no point, and went to OUTPUT_UNMATCHED instead: {rows}. Correct the codes, or add them to the look-up table.</comment>
   <extracomment>gis/reading/postcodes.py geocode; {n} is len(unmatched); {rows} is listed</extracomment>
   <translation>
    <numerusform>{n} ligne n’a pas reçu de point, et se trouve dans OUTPUT_UNMATCHED : {rows}. Corrigez le code, ou ajoutez-le à la table de correspondance.</numerusform>
    <numerusform>{n} lignes n’ont pas reçu de point, et se trouvent dans OUTPUT_UNMATCHED : {rows}. Corrigez les codes, ou ajoutez-les à la table de correspondance.</numerusform>
   </translation>
  </message>
  <message>
   <source>Unmatched rows</source>
   <extracomment>gis/reading/postcodes.py geocode; algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Lignes sans correspondance</translation>
  </message>
  <message>
   <source>Why it has no point</source>
   <extracomment>gis/reading/postcodes.py geocode</extracomment>
   <translation>Motif de l’absence de point</translation>
  </message>
  <message>
   <source>No code in field "{field}" of layer "{layer}" ({codes}) is in field "{other_field}" of layer "{other}" ({known}). Check CODE and LOOKUP_CODE.</source>
   <extracomment>gis/reading/postcodes.py _look_up; {field} is table.header[column]; {layer} is table.name; {codes} is quoted(asked.distinct, 3); {other_field} is sheet.header[lookup_column]; {other} is sheet.name; {known} is quoted(known.distinct, 3)</extracomment>
   <translation>Aucun code du champ « {field} » de la couche « {layer} » ({codes}) ne figure dans le champ « {other_field} » de la couche « {other} » ({known}). Vérifiez CODE et LOOKUP_CODE.</translation>
  </message>
  <message numerus="yes">
   <source>Layer "{layer}": {n} row with a wanted code had no usable position, and had no part in any point. It is {row}.</source>
   <comment>Layer "{layer}": {n} rows with a wanted code had no usable position, and had no part in any point. The first is {row}.</comment>
   <extracomment>gis/reading/postcodes.py _look_up; {layer} is sheet.name; {n} is len(nowhere); {row} is sheet.row_name(nowhere[0])</extracomment>
   <translation>
    <numerusform>Couche « {layer} » : {n} ligne avec un code recherché n’a pas de position utilisable, et n’a servi à aucun point. La voici : {row}.</numerusform>
    <numerusform>Couche « {layer} » : {n} lignes avec un code recherché n’ont pas de position utilisable, et n’ont servi à aucun point. La première : {row}.</numerusform>
   </translation>
  </message>
  <message>
   <source>LOOKUP_X is "{x}" and LOOKUP_Y is "{y}". Set LOOKUP_X to the longitude or easting, and LOOKUP_Y to the latitude or northing.</source>
   <extracomment>gis/reading/postcodes.py _field_positions</extracomment>
   <translation>LOOKUP_X vaut « {x} » et LOOKUP_Y vaut « {y} ». Choisissez pour LOOKUP_X la longitude ou l’abscisse, et pour LOOKUP_Y la latitude ou l’ordonnée.</translation>
  </message>
  <message>
   <source>Layer "{layer}" has no coordinates in fields "{x}" and "{y}" for any of the wanted codes.</source>
   <extracomment>gis/reading/postcodes.py _field_positions</extracomment>
   <translation>La couche « {layer} » n’a de coordonnées dans les champs « {x} » et « {y} » pour aucun des codes recherchés.</translation>
  </message>
  <message>
   <source>Layer "{layer}": positions come from fields "{x}" and "{y}" ({crs}).</source>
   <extracomment>gis/reading/postcodes.py _field_positions; {crs} is lookup.crs.authid()</extracomment>
   <translation>Couche « {layer} » : les positions viennent des champs « {x} » et « {y} » ({crs}).</translation>
  </message>
  <message>
   <source>{fault} For fields "{x}" and "{y}", the CRS is set by LOOKUP_CRS.</source>
   <extracomment>gis/reading/postcodes.py _field_positions; {fault} is error.notice</extracomment>
   <translation>{fault} Pour les champs « {x} » et « {y} », le SCR est défini par LOOKUP_CRS.</translation>
  </message>
  <message numerus="yes">
   <source>{place}: the weight is blank or suppressed ({n} row in all), and counts as zero.</source>
   <comment>{place}: the weight is blank or suppressed ({n} rows in all), and counts as zero.</comment>
   <extracomment>gis/reading/postcodes.py _weights; {place} is sheet.where(column, blank[0]); {n} is len(blank)</extracomment>
   <translation>
    <numerusform>{place} : le poids est vide ou masqué ({n} ligne en tout), et compte pour zéro.</numerusform>
    <numerusform>{place} : le poids est vide ou masqué ({n} lignes en tout), et compte pour zéro.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>For {n} code ({codes}), all look-up rows weigh nothing, so they count equally.</source>
   <comment>For {n} codes ({codes}), all look-up rows weigh nothing, so they count equally.</comment>
   <extracomment>gis/reading/postcodes.py _warn_of_doubtful_centres; {n} is len(light); {codes} is quoted(light)</extracomment>
   <translation>
    <numerusform>Pour {n} code ({codes}), toutes les lignes de correspondance ont un poids nul : elles comptent à égalité.</numerusform>
    <numerusform>Pour {n} codes ({codes}), toutes les lignes de correspondance ont un poids nul : elles comptent à égalité.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>For {n} code ({codes}), a look-up row lies over {km} km from the centre. See the field spread_m, and check that point on a map.</source>
   <comment>For {n} codes ({codes}), a look-up row lies over {km} km from the centre. See the field spread_m, and check those points on a map.</comment>
   <extracomment>gis/reading/postcodes.py _warn_of_doubtful_centres; {n} is len(wide); {codes} is quoted(wide); {km} is _WIDE_M / 1000</extracomment>
   <translation>
    <numerusform>Pour {n} code ({codes}), une ligne de correspondance est à plus de {km} km du centre. Consultez le champ spread_m, et vérifiez ce point sur une carte.</numerusform>
    <numerusform>Pour {n} codes ({codes}), une ligne de correspondance est à plus de {km} km du centre. Consultez le champ spread_m, et vérifiez ces points sur une carte.</numerusform>
   </translation>
  </message>
  <message>
   <source>The code is blank</source>
   <extracomment>gis/reading/postcodes.py _reason</extracomment>
   <translation>Le code est vide</translation>
  </message>
  <message>
   <source>Not in the look-up table</source>
   <extracomment>gis/reading/postcodes.py _reason</extracomment>
   <translation>Absent de la table de correspondance</translation>
  </message>
  <message>
   <source>No position in the look-up table</source>
   <extracomment>gis/reading/postcodes.py _reason</extracomment>
   <translation>Pas de position dans la table de correspondance</translation>
  </message>
  <message>
   <source>Look-up rows for the code</source>
   <extracomment>gis/reading/postcodes.py _points</extracomment>
   <translation>Lignes de correspondance du code</translation>
  </message>
  <message>
   <source>Farthest look-up row (metres)</source>
   <extracomment>gis/reading/postcodes.py _points</extracomment>
   <translation>Ligne de correspondance la plus éloignée (mètres)</translation>
  </message>
  <message>
   <source>Points from postal codes</source>
   <extracomment>gis/reading/postcodes.py _points; algorithms/postcodes.py Postcodes.displayName; algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Points à partir de codes postaux</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/raster.py</name>
  <message>
   <source>Raster "{raster}" is not a file, so its values cannot be read. Save it as a GeoTIFF (Export, Save As), and choose that.</source>
   <extracomment>gis/reading/raster.py RasterSnapshot.of; {raster} is layer.name()</extracomment>
   <translation>Le raster « {raster} » n’est pas un fichier : ses valeurs sont illisibles. Enregistrez-le en GeoTIFF (Exporter, Enregistrer sous), et choisissez ce fichier.</translation>
  </message>
  <message>
   <source>Raster "{raster}" has no band {band}. Choose one from 1 to {most}.</source>
   <extracomment>gis/reading/raster.py Raster.__init__; {raster} is self.name; {band} is snapshot.band; {most} is self._dataset.RasterCount</extracomment>
   <translation>Le raster « {raster} » n’a pas de bande {band}. Choisissez-en une de 1 à {most}.</translation>
  </message>
  <message>
   <source>Raster "{raster}" has no position on the Earth. Georeference it first.</source>
   <extracomment>gis/reading/raster.py Raster.__init__; {raster} is self.name</extracomment>
   <translation>Le raster « {raster} » n’a pas de position sur la Terre. Géoréférencez-le d’abord.</translation>
  </message>
  <message>
   <source>Raster "{raster}" has no CRS. {remedy}</source>
   <extracomment>gis/reading/raster.py Raster.__init__; {raster} is self.name; {remedy} is SET_CRS</extracomment>
   <translation>Le raster « {raster} » n’a pas de SCR. {remedy}</translation>
  </message>
  <message>
   <source>Raster "{raster}" has cells of {size:.3g} units at ({x:.7g}, {y:.7g}), which do not fit its CRS ({crs}). {remedy}</source>
   <extracomment>gis/reading/raster.py Raster.__init__; {raster} is self.name; {size} is abs(affine[1]); {crs} is crs_name(snapshot.crs); {remedy} is SET_CRS</extracomment>
   <translation>Le raster « {raster} » a des cellules de {size:.3g} unités en ({x:.7g} ; {y:.7g}), ce qui ne cadre pas avec son SCR ({crs}). {remedy}</translation>
  </message>
  <message>
   <source>Raster "{raster}" is a picture in red, green and blue, and the values cannot be got back from its colours. Use the original file, or export it again as "Raw data", not as "Rendered image".</source>
   <extracomment>gis/reading/raster.py Raster._check_picture; {raster} is name</extracomment>
   <translation>Le raster « {raster} » est une image en rouge, vert et bleu, dont les couleurs ne permettent pas de retrouver les valeurs. Utilisez le fichier d’origine, ou réexportez-le en « Donnée brute », et non en « Image ».</translation>
  </message>
  <message>
   <source>Raster "{raster}" looks like a picture or a map of classes, by its palette, format or name. Its numbers were used as they are. If they stand for colours or classes, use the original file of values.</source>
   <extracomment>gis/reading/raster.py Raster._check_picture; {raster} is name</extracomment>
   <translation>Le raster « {raster} » ressemble à une image ou à une carte de classes, par sa palette, son format ou son nom. Ses nombres ont été utilisés tels quels. S’ils désignent des couleurs ou des classes, utilisez le fichier de valeurs d’origine.</translation>
  </message>
  <message>
   <source>Raster "{raster}" could not be read ({reason}). If it is a download, it may be incomplete: download it again.</source>
   <extracomment>gis/reading/raster.py Raster._reading; {raster} is self.name; {reason} is error</extracomment>
   <translation>Le raster « {raster} » n’a pas pu être lu ({reason}). S’il a été téléchargé, il est peut-être incomplet : téléchargez-le de nouveau.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/shapes.py</name>
  <message>
   <source>Layer "{layer}" has no CRS that places it on the Earth. Set its true CRS in its properties, or with "Assign projection".</source>
   <extracomment>gis/reading/shapes.py shapes_by_feature; {layer} is layer.name</extracomment>
   <translation>La couche « {layer} » n’a pas de SCR qui la place sur la Terre. Définissez son vrai SCR dans ses propriétés, ou avec « Assigner une projection ».</translation>
  </message>
  <message>
   <source>Without geometry</source>
   <extracomment>gis/reading/shapes.py shapes_by_feature</extracomment>
   <translation>Sans géométrie</translation>
  </message>
  <message>
   <source>Feature {feature} of layer "{layer}" cannot be placed among the other layers. Check its CRS.</source>
   <extracomment>gis/reading/shapes.py shapes_by_feature; {feature} is str(feature.id()); {layer} is layer.name</extracomment>
   <translation>L’entité {feature} de la couche « {layer} » ne peut pas être placée parmi les autres couches. Vérifiez son SCR.</translation>
  </message>
  <message numerus="yes">
   <source>Without geometry, and so ignored: {n} feature in layer "{layer}".</source>
   <comment>Without geometry, and so ignored: {n} features in layer "{layer}".</comment>
   <extracomment>gis/reading/shapes.py shapes_by_feature; {n} is len(empty); {layer} is layer.name</extracomment>
   <translation>
    <numerusform>Sans géométrie, donc ignorée : {n} entité de la couche « {layer} ».</numerusform>
    <numerusform>Sans géométrie, donc ignorées : {n} entités de la couche « {layer} ».</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>gis/reading/sheets.py</name>
  <message>
   <source>Filter the layer to the rows that are needed, or plan one region at a time.</source>
   <extracomment>gis/reading/sheets.py</extracomment>
   <translation>Filtrez la couche sur les lignes utiles, ou planifiez une région à la fois.</translation>
  </message>
  <message>
   <source>The {rows} rows of layer "{layer}"</source>
   <extracomment>gis/reading/sheets.py _require_rows; {layer} is layer.name</extracomment>
   <translation>Les {rows} lignes de la couche « {layer} »</translation>
  </message>
  <message>
   <source>Layer "{layer}" could not be read ({reason}). Close "{file}" in other programs.</source>
   <extracomment>gis/reading/sheets.py _file_sheet; {layer} is layer.name; {reason} is error.strerror; {file} is path.name</extracomment>
   <translation>La couche « {layer} » n’a pas pu être lue ({reason}). Fermez « {file} » dans les autres programmes.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/site_lists.py</name>
  <message>
   <source>Layer "{layer}" has no field "{field}", so each of its sites counts as size 1. Add that field to give their sizes.</source>
   <extracomment>gis/reading/site_lists.py existing_sizes; {layer} is sheet.name</extracomment>
   <translation>La couche « {layer} » n’a pas de champ « {field} » : chacun de ses sites a la taille 1. Ajoutez ce champ pour indiquer leurs tailles.</translation>
  </message>
  <message>
   <source>No size, counted as 1</source>
   <extracomment>gis/reading/site_lists.py existing_sizes</extracomment>
   <translation>Sans taille, compté pour 1</translation>
  </message>
  <message>
   <source>The sites of layer "{layer}" have ids such as "{id}".</source>
   <extracomment>gis/reading/site_lists.py existing_places; {layer} is places.layer; {id} is prefix + places.ids[0]</extracomment>
   <translation>Les sites de la couche « {layer} » ont des identifiants comme « {id} ».</translation>
  </message>
  <message>
   <source>Listed twice, and counted once: {sites}, {names}.</source>
   <extracomment>gis/reading/site_lists.py listed_once; {sites} is counted(len(gone), 'site'); {names} is quoted(gone, 20)</extracomment>
   <translation>Sites listés deux fois, et comptés une seule : {sites}, {names}.</translation>
  </message>
 </context>
 <context>
  <name>gis/reading/snapshot.py</name>
  <message>
   <source>Set the CRS that its coordinates are really in (Layer Properties, Source, or Assign Projection).</source>
   <extracomment>gis/reading/snapshot.py</extracomment>
   <translation>Définissez le SCR réel de ses coordonnées (Propriétés de la couche, Source, ou Assigner une projection).</translation>
  </message>
  <message>
   <source>No features are selected in layer "{layer}". Select some, or turn off "Selected features only".</source>
   <extracomment>gis/reading/snapshot.py LayerSnapshot.no_rows_error; {layer} is self.name</extracomment>
   <translation>Aucune entité n’est sélectionnée dans la couche « {layer} ». Sélectionnez-en, ou décochez « Entité(s) sélectionnée(s) uniquement ».</translation>
  </message>
  <message>
   <source>No features of layer "{layer}" pass its filter ({filter}). Change or clear the filter.</source>
   <extracomment>gis/reading/snapshot.py LayerSnapshot.no_rows_error; {layer} is self.name; {filter} is condition</extracomment>
   <translation>Aucune entité de la couche « {layer} » ne passe son filtre ({filter}). Modifiez ou effacez le filtre.</translation>
  </message>
  <message>
   <source>Layer "{layer}" is empty: it has no rows. Choose another layer.</source>
   <extracomment>gis/reading/snapshot.py LayerSnapshot.no_rows_error; {layer} is self.name</extracomment>
   <translation>La couche « {layer} » est vide : elle n’a aucune ligne. Choisissez une autre couche.</translation>
  </message>
  <message>
   <source>a custom CRS</source>
   <extracomment>gis/reading/snapshot.py crs_name</extracomment>
   <translation>un SCR personnalisé</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/cost_table.py</name>
  <message>
   <source>From</source>
   <extracomment>gis/travel/cost_table.py cost_table</extracomment>
   <translation>De</translation>
  </message>
  <message>
   <source>To</source>
   <extracomment>gis/travel/cost_table.py cost_table</extracomment>
   <translation>Vers</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/network/engine.py</name>
  <message>
   <source>QGIS network analysis of {number:count} road segments</source>
   <extracomment>gis/travel/network/engine.py QgisSearcher.__init__; {number} is len(network.links)</extracomment>
   <translation>Analyse de réseau QGIS de {number:count} tronçons de route</translation>
  </message>
  <message>
   <source>QGIS could not copy the roads. Set ENGINE to "Accelerated".</source>
   <extracomment>gis/travel/network/engine.py QgisSearcher._layer</extracomment>
   <translation>QGIS n’a pas pu copier les routes. Réglez ENGINE sur « Accéléré ».</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/network/fields.py</name>
  <message>
   <source>Layer "{layer}" has no "highway" or "fclass" field, so the OpenStreetMap preset cannot tell roads from paths. Set CLASS_FIELD to the field with those classes, or ROAD_PRESET to "Any road layer".</source>
   <extracomment>gis/travel/network/fields.py road_columns; {layer} is layer.name</extracomment>
   <translation>La couche « {layer} » n’a pas de champ "highway" ou "fclass" : le préréglage OpenStreetMap ne peut pas distinguer les routes des sentiers. Choisissez pour CLASS_FIELD le champ de ces classes, ou réglez ROAD_PRESET sur « Toute couche de routes ».</translation>
  </message>
  <message>
   <source>{parameter} is filled in, but CLASS_FIELD is not. Set it to the field of layer "{layer}" that holds the road classes.</source>
   <extracomment>gis/travel/network/fields.py road_columns; {parameter} is name; {layer} is layer.name</extracomment>
   <translation>{parameter} est renseigné, mais pas CLASS_FIELD. Choisissez-y le champ de la couche « {layer} » qui contient les classes de route.</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/network/gates.py</name>
  <message>
   <source>The gates beside layer "{layer}" could not be read: {error}</source>
   <extracomment>gis/travel/network/gates.py gates_beside; {layer} is roads.name</extracomment>
   <translation>Les portails associés à la couche « {layer} » n’ont pas pu être lus : {error}</translation>
  </message>
  <message numerus="yes">
   <source>{n} gate</source>
   <comment>{n} gates</comment>
   <extracomment>gis/travel/network/gates.py _placed; {n} is seasonal</extracomment>
   <translation>
    <numerusform>{n} portail</numerusform>
    <numerusform>{n} portails</numerusform>
   </translation>
  </message>
  <message>
   <source>Open for only a part of the year: {gates} of layer "{layer}". They count as shut, so that the plan holds in every season. Set SEASONAL_ROADS to open them.</source>
   <extracomment>gis/travel/network/gates.py _placed; {layer} is layer.name</extracomment>
   <translation>Ouverture une partie de l’année seulement : {gates} de la couche « {layer} ». Ils comptent comme fermés, pour que le plan vaille en toute saison. Activez SEASONAL_ROADS pour les ouvrir.</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/network/plane.py</name>
  <message>
   <source>Layer "{layer}" has no CRS that places it on the Earth. Set its true CRS in the layer's properties, or with "Assign projection".</source>
   <extracomment>gis/travel/network/plane.py transform_from; {layer} is layer.name</extracomment>
   <translation>La couche « {layer} » n’a pas de SCR qui la place sur la Terre. Définissez son vrai SCR dans les propriétés de la couche, ou avec « Assigner une projection ».</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/network/reading.py</name>
  <message>
   <source>Give it its true CRS with "Assign projection".</source>
   <extracomment>gis/travel/network/reading.py _placed</extracomment>
   <translation>Donnez-lui son vrai SCR avec « Assigner une projection ».</translation>
  </message>
  <message>
   <source>Layer "{layer}" has coordinates such as ({x}, {y}), which do not fit its CRS ({crs}).</source>
   <extracomment>gis/travel/network/reading.py _placed; {layer} is layer.name; {x} is f'{x[0]:.7g}'; {y} is f'{y[0]:.7g}'</extracomment>
   <translation>La couche « {layer} » a des coordonnées comme ({x}, {y}), qui ne cadrent pas avec son SCR ({crs}).</translation>
  </message>
  <message>
   <source>Its axes seem to be swapped: mend them with "Swap X and Y coordinates".</source>
   <extracomment>gis/travel/network/reading.py _placed</extracomment>
   <translation>Ses axes semblent inversés : corrigez-les avec « Intervertir les coordonnées X et Y ».</translation>
  </message>
  <message>
   <source>Layer "{layer}" seems to be in degrees, but its CRS ({crs}) is not.</source>
   <extracomment>gis/travel/network/reading.py _placed; {layer} is layer.name</extracomment>
   <translation>La couche « {layer} » semble être en degrés, mais pas son SCR ({crs}).</translation>
  </message>
  <message>
   <source>The roads of layer "{layer}", with at least {vertices:count} vertices,</source>
   <extracomment>gis/travel/network/reading.py _require_room; {layer} is layer.name</extracomment>
   <translation>Les routes de la couche « {layer} », avec au moins {vertices:count} sommets</translation>
  </message>
  <message>
   <source>Clip the layer to the study region, or filter out its smallest roads.</source>
   <extracomment>gis/travel/network/reading.py _require_room</extracomment>
   <translation>Découpez la couche selon la région étudiée, ou filtrez ses plus petites routes.</translation>
  </message>
  <message>
   <source>Every line of layer "{layer}" is closed or not for this way of travelling; its classes are {classes}. Check ROAD_PRESET, TRAVEL_MODE and CLASS_SPEEDS.</source>
   <extracomment>gis/travel/network/reading.py _no_roads; {layer} is layer.name</extracomment>
   <translation>Toutes les lignes de la couche « {layer} » sont fermées ou impropres à ce mode de déplacement ; ses classes sont {classes}. Vérifiez ROAD_PRESET, TRAVEL_MODE et CLASS_SPEEDS.</translation>
  </message>
  <message>
   <source>Layer "{layer}" has no lines. Choose a layer of roads, and check its filter and selection.</source>
   <extracomment>gis/travel/network/reading.py _no_roads; {layer} is layer.name</extracomment>
   <translation>La couche « {layer} » n’a pas de lignes. Choisissez une couche de routes, et vérifiez son filtre et sa sélection.</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/network/source.py</name>
  <message>
   <source>QGIS network analysis</source>
   <extracomment>gis/travel/network/source.py; algorithms/sources/network.py _connections</extracomment>
   <translation>Analyse de réseau QGIS</translation>
  </message>
  <message>
   <source>accelerated</source>
   <extracomment>gis/travel/network/source.py</extracomment>
   <translation>accéléré</translation>
  </message>
  <message>
   <source>Reading the roads</source>
   <extracomment>gis/travel/network/source.py NetworkCosts.with_findings</extracomment>
   <translation>Lecture des routes</translation>
  </message>
  <message>
   <source>Routing engine: {engine}, on {segments}.</source>
   <extracomment>gis/travel/network/source.py NetworkCosts.with_findings; {segments} is nouns.segments(findings.segments)</extracomment>
   <translation>Moteur d’itinéraires : {engine}, sur {segments}.</translation>
  </message>
  <message>
   <source>No barrier of layer "{layer}" touches a road. Check its CRS and filter.</source>
   <extracomment>gis/travel/network/source.py NetworkCosts.with_findings; {layer} is self.barriers.name</extracomment>
   <translation>Aucune barrière de la couche « {layer} » ne touche une route. Vérifiez son SCR et son filtre.</translation>
  </message>
  <message>
   <source>No point of layer "{layer}" closes a road. Check its CRS, and that its points lie on the roads.</source>
   <extracomment>gis/travel/network/source.py NetworkCosts.with_findings; {layer} is self.gates.name</extracomment>
   <translation>Aucun point de la couche « {layer} » ne ferme une route. Vérifiez son SCR, et que ses points sont sur les routes.</translation>
  </message>
  <message>
   <source>Layer "{layer}" looks like OpenStreetMap data, but every line is being used alike, footpaths included. Set "Kind of road layer" (ROAD_PRESET) to OpenStreetMap to use its one-way streets, speeds and road classes.</source>
   <extracomment>gis/travel/network/source.py NetworkCosts._hint_at_settings; {layer} is self.roads.name</extracomment>
   <translation>La couche « {layer} » ressemble à des données OpenStreetMap, mais toutes ses lignes sont traitées de la même façon, sentiers compris. Réglez « Type de couche de routes » (ROAD_PRESET) sur OpenStreetMap pour utiliser ses sens uniques, ses vitesses et ses classes de route.</translation>
  </message>
  <message>
   <source>The direction values have no effect until DIRECTION_FIELD is set.</source>
   <extracomment>gis/travel/network/source.py NetworkCosts._hint_at_settings</extracomment>
   <translation>Les valeurs de sens sont sans effet tant que DIRECTION_FIELD est vide.</translation>
  </message>
  <message>
   <source>Reused the cached trips of an earlier run: roads, places and settings are unchanged.</source>
   <extracomment>gis/travel/network/source.py _Job.answer</extracomment>
   <translation>Les trajets en cache d’un calcul précédent ont été réutilisés : routes, lieux et réglages sont inchangés.</translation>
  </message>
  <message>
   <source>Tying areas and sites to the roads</source>
   <extracomment>gis/travel/network/source.py _Job.answer</extracomment>
   <translation>Rattachement des secteurs et des sites aux routes</translation>
  </message>
  <message>
   <source>Finding routes</source>
   <extracomment>gis/travel/network/source.py _Job.answer; gis/travel/overland/source.py OverlandCosts.costs</extracomment>
   <translation>Calcul des itinéraires</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/overland/grids.py</name>
  <message>
   <source>Raise the size of a travel cell (GRID_SIZE), or plan one region at a time.</source>
   <extracomment>gis/travel/overland/grids.py</extracomment>
   <translation>Augmentez la taille d’une cellule de trajet (GRID_SIZE), ou planifiez une région à la fois.</translation>
  </message>
  <message>
   <source>The cells differ in size from east to west, so that times near the edges may be {share:.0%} out. Plan a smaller region, or use a friction raster in a local CRS.</source>
   <extracomment>gis/travel/overland/grids.py RasterGrid.steps_m; {share} is worst</extracomment>
   <translation>La taille des cellules varie d’est en ouest : près des bords, les temps peuvent être faux de {share:.0%}. Planifiez une région plus petite, ou utilisez un raster de friction dans un SCR local.</translation>
  </message>
  <message>
   <source>The friction raster "{raster}" has roads or rivers that are narrower than a travel cell of {size:count} m (GRID_SIZE). A road then fills its cells and a river is lost, so trips come out too short. Use the raster's own cells of {cell:count} m.</source>
   <extracomment>gis/travel/overland/grids.py read_friction; {raster} is raster.name; {size} is cell_m * joined; {cell} is cell_m</extracomment>
   <translation>Le raster de friction « {raster} » a des routes ou des cours d’eau plus étroits qu’une cellule de trajet de {size:count} m (GRID_SIZE). Une route remplit alors ses cellules et un cours d’eau disparaît : les trajets sont sous-estimés. Utilisez les cellules de {cell:count} m du raster.</translation>
  </message>
  <message>
   <source>Use the raster's own cells</source>
   <extracomment>gis/travel/overland/grids.py read_friction</extracomment>
   <translation>Utiliser les cellules du raster</translation>
  </message>
  <message>
   <source>Layer "{layer}" lies outside the friction raster "{raster}". Check that they cover the same region, and the CRS of both.</source>
   <extracomment>gis/travel/overland/grids.py _around_study; {layer} is places.layer; {raster} is raster.name</extracomment>
   <translation>La couche « {layer} » est hors du raster de friction « {raster} ». Vérifiez qu’ils couvrent la même région, et le SCR des deux.</translation>
  </message>
  <message>
   <source>The friction raster "{raster}" has no cell above zero around the areas and sites. Choose a raster of the minutes that it takes to travel one metre.</source>
   <extracomment>gis/travel/overland/grids.py _check_values; {raster} is name</extracomment>
   <translation>Le raster de friction « {raster} » n’a aucune cellule supérieure à zéro autour des secteurs et des sites. Choisissez un raster des minutes nécessaires pour parcourir un mètre.</translation>
  </message>
  <message numerus="yes">
   <source>The friction raster "{raster}" has {n} cell of zero or less. It is taken to mean no data, and cannot be crossed.</source>
   <comment>The friction raster "{raster}" has {n} cells of zero or less. They are taken to mean no data, and cannot be crossed.</comment>
   <extracomment>gis/travel/overland/grids.py _check_values; {raster} is name; {n} is not_positive</extracomment>
   <translation>
    <numerusform>Le raster de friction « {raster} » a {n} cellule nulle ou négative. Elle est considérée comme sans données, et infranchissable.</numerusform>
    <numerusform>Le raster de friction « {raster} » a {n} cellules nulles ou négatives. Elles sont considérées comme sans données, et infranchissables.</numerusform>
   </translation>
  </message>
  <message>
   <source>Travel over {cells} cells</source>
   <extracomment>gis/travel/overland/grids.py _require_room; {cells} is frame.cells</extracomment>
   <translation>Trajets sur {cells} cellules</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/overland/landscape.py</name>
  <message>
   <source>Barriers and water cover all the ground. Check the filters of their layers.</source>
   <extracomment>gis/travel/overland/landscape.py lay_out</extracomment>
   <translation>Les barrières et l’eau couvrent tout le terrain. Vérifiez les filtres de leurs couches.</translation>
  </message>
  <message numerus="yes">
   <source>In {n} cell a road has no room on its own bank, so the water can be crossed there without a bridge. Use smaller travel cells (GRID_SIZE).</source>
   <comment>In {n} cells a road has no room on its own bank, so the water can be crossed there without a bridge. Use smaller travel cells (GRID_SIZE).</comment>
   <extracomment>gis/travel/overland/landscape.py _bridged; {n} is leaks</extracomment>
   <translation>
    <numerusform>Dans {n} cellule, une route n’a pas de place sur sa propre rive : on peut y traverser l’eau sans pont. Utilisez des cellules de trajet plus petites (GRID_SIZE).</numerusform>
    <numerusform>Dans {n} cellules, une route n’a pas de place sur sa propre rive : on peut y traverser l’eau sans pont. Utilisez des cellules de trajet plus petites (GRID_SIZE).</numerusform>
   </translation>
  </message>
  <message>
   <source>Halve the cells</source>
   <extracomment>gis/travel/overland/landscape.py _bridged</extracomment>
   <translation>Réduire les cellules de moitié</translation>
  </message>
  <message>
   <source>Roads run along {cells} cells of a narrow strip of no data, such as a river, and let people cross it there. Give the river as a layer of its own too (WATER), so that only bridges cross it.</source>
   <extracomment>gis/travel/overland/landscape.py _bridged; {cells} is filled</extracomment>
   <translation>Des routes longent {cells} cellules d’une bande étroite sans données, comme un cours d’eau, et permettent de l’y traverser. Fournissez aussi le cours d’eau dans une couche à part (WATER), pour que seuls les ponts le franchissent.</translation>
  </message>
  <message>
   <source>No road of layer "{layer}" is near the areas and sites. Check that they cover the same region, and its CRS.</source>
   <extracomment>gis/travel/overland/landscape.py _roads_elsewhere; {layer} is lines.layer</extracomment>
   <translation>Aucune route de la couche « {layer} » n’est proche des secteurs et des sites. Vérifiez qu’ils couvrent la même région, et son SCR.</translation>
  </message>
  <message>
   <source>Nothing in layer "{layer}" closes any ground. Check its CRS and filter.</source>
   <extracomment>gis/travel/overland/landscape.py _obstacles; {layer} is layer.name</extracomment>
   <translation>Rien dans la couche « {layer} » ne ferme de terrain. Vérifiez son SCR et son filtre.</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/overland/source.py</name>
  <message>
   <source>These have no effect when people may leave the road: {parameters}. To close a place to all travel, give it as a barrier (BARRIERS).</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts.costs; {parameters} is self.ignored</extracomment>
   <translation>Ces réglages sont sans effet quand on peut quitter la route : {parameters}. Pour fermer un lieu à tout déplacement, indiquez-le comme barrière (BARRIERS).</translation>
  </message>
  <message>
   <source>Clear them</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts.costs</extracomment>
   <translation>Les effacer</translation>
  </message>
  <message>
   <source>Laying out the ground</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts.costs</extracomment>
   <translation>Préparation du terrain</translation>
  </message>
  <message>
   <source>Off the map, or in water or a barrier</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report</extracomment>
   <translation>Hors de la carte, dans l’eau ou dans une barrière</translation>
  </message>
  <message>
   <source>Off the map, or on no data in "{raster}" or in a barrier</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report; {raster} is friction.name</extracomment>
   <translation>Hors de la carte, sans données dans « {raster} » ou dans une barrière</translation>
  </message>
  <message>
   <source>Nearly no area has a route to any site. Of {areas} areas {lost_areas}, and of {sites} sites {lost_sites}, lie off the map, on no data, in water or in a barrier, and ground that cannot be crossed parts the others. Check the layers' CRS, the no-data value and the barriers.</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report; {areas} is len(areas); {sites} is len(sites); {lost_areas} is (~tied[:len(areas)]).sum(); {lost_sites} is (~tied[len(areas):]).sum()</extracomment>
   <translation>Presque aucun secteur n’a d’itinéraire vers un site. {lost_areas} des {areas} secteurs et {lost_sites} des {sites} sites sont hors de la carte, sans données, dans l’eau ou dans une barrière, et un terrain infranchissable sépare les autres. Vérifiez le SCR des couches, la valeur sans données et les barrières.</translation>
  </message>
  <message>
   <source>{place}, and so without a route</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report; {place} is closed</extracomment>
   <translation>{place}, donc sans itinéraire</translation>
  </message>
  <message>
   <source>Check their positions.</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report</extracomment>
   <translation>Vérifiez leurs positions.</translation>
  </message>
  <message>
   <source>On a cell that cannot be crossed, beside one that can</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report</extracomment>
   <translation>Sur une cellule infranchissable, à côté d’une cellule praticable</translation>
  </message>
  <message>
   <source>Each starts from that cell instead, with the walk to it added.</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report</extracomment>
   <translation>Chacun part de cette cellule voisine, en ajoutant la marche pour s’y rendre.</translation>
  </message>
  <message>
   <source>Moved {metres:count} m to a cell that can be crossed</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report; {metres} is ties.moved_m[row]</extracomment>
   <translation>Déplacé de {metres:count} m vers une cellule praticable</translation>
  </message>
  <message>
   <source>Cut off, with no route between any area and any site</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report</extracomment>
   <translation>À l’écart, sans aucun itinéraire entre un secteur et un site</translation>
  </message>
  <message>
   <source>Unless they are on islands, look for barriers, missing bridges and gaps in the raster.</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report</extracomment>
   <translation>S’ils ne sont pas sur des îles, cherchez des barrières, des ponts manquants et des trous dans le raster.</translation>
  </message>
  <message>
   <source>A travel cell of {cell:count} m takes about {minutes:count} minutes to cross, so short trips are rough, and those within one cell take no time. Use smaller cells (GRID_SIZE).</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report; {cell} is scene.grid.cell_m; {minutes} is step</extracomment>
   <translation>Il faut environ {minutes:count} minutes pour traverser une cellule de trajet de {cell:count} m : les trajets courts sont approximatifs, et ceux dans une même cellule ont une durée nulle. Utilisez des cellules plus petites (GRID_SIZE).</translation>
  </message>
  <message>
   <source>Use cells of {cell} m</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._report; {cell} is size_m</extracomment>
   <translation>Utiliser des cellules de {cell} m</translation>
  </message>
  <message>
   <source>on foot across open land at {speed} km/h</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method; {speed} is layers.off_road_kmh</extracomment>
   <translation>à pied hors route à {speed} km/h</translation>
  </message>
  <message>
   <source>over the friction raster "{raster}"</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method; {raster} is layers.friction.name</extracomment>
   <translation>sur le raster de friction « {raster} »</translation>
  </message>
  <message>
   <source>walking at {speed} km/h along "{roads}"</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method; {speed} is rules.walking_kmh; {roads} is layers.roads.name</extracomment>
   <translation>à pied à {speed} km/h sur « {roads} »</translation>
  </message>
  <message>
   <source>driving a little below the speed limit along "{roads}"</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method; {roads} is layers.roads.name</extracomment>
   <translation>en voiture un peu sous la vitesse autorisée sur « {roads} »</translation>
  </message>
  <message>
   <source>driving at the speed limit along "{roads}"</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method; {roads} is layers.roads.name</extracomment>
   <translation>en voiture à la vitesse autorisée sur « {roads} »</translation>
  </message>
  <message>
   <source>crossing water only on roads and paths</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method</extracomment>
   <translation>en ne franchissant l’eau que par les routes et les chemins</translation>
  </message>
  <message>
   <source>with no coastline known</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method</extracomment>
   <translation>sans trait de côte connu</translation>
  </message>
  <message>
   <source>around "{barriers}"</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method; {barriers} is layers.barriers.name</extracomment>
   <translation>en contournant « {barriers} »</translation>
  </message>
  <message>
   <source>with no allowance for slopes</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method</extracomment>
   <translation>sans tenir compte des pentes</translation>
  </message>
  <message>
   <source>slower on foot up and down slopes</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method</extracomment>
   <translation>plus lentement à pied dans les pentes</translation>
  </message>
  <message>
   <source>the fastest routes {ways}, in {cell:count} m cells</source>
   <extracomment>gis/travel/overland/source.py OverlandCosts._method; {ways} is parts; {cell} is scene.grid.cell_m</extracomment>
   <translation>les itinéraires les plus rapides {ways}, par cellules de {cell:count} m</translation>
  </message>
  <message>
   <source>Reused the cached trips of an earlier run: ground and places are unchanged.</source>
   <extracomment>gis/travel/overland/source.py _outcome</extracomment>
   <translation>Les trajets en cache d’un calcul précédent ont été réutilisés : terrain et lieux sont inchangés.</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/overland/values.py</name>
  <message>
   <source>The friction raster "{raster}" was read in {unit}.</source>
   <extracomment>gis/travel/overland/values.py friction_unit; {raster} is raster.name; {unit} is unit.symbol</extracomment>
   <translation>Le raster de friction « {raster} » a été lu en {unit}.</translation>
  </message>
  <message>
   <source>The friction raster "{raster}" seems to be in another unit: its usual value, {value:.3g} minutes a metre, is {speed} km/h. Walking is about 0.012 to 0.03. Choose its unit (FRICTION_UNIT). A map of land cover or of travel times is no friction raster.</source>
   <extracomment>gis/travel/overland/values.py friction_unit; {raster} is raster.name; {value} is np.median(sample); {speed} is usual[FRICTION_UNITS[0]]</extracomment>
   <translation>Le raster de friction « {raster} » semble être dans une autre unité : sa valeur habituelle, {value:.3g} minutes par mètre, correspond à {speed} km/h. La marche vaut environ 0,012 à 0,03. Choisissez son unité (FRICTION_UNIT). Une carte d’occupation du sol ou de temps de trajet n’est pas un raster de friction.</translation>
  </message>
  <message>
   <source>Read it in {unit}</source>
   <extracomment>gis/travel/overland/values.py friction_unit; {unit} is unit.symbol</extracomment>
   <translation>Le lire en {unit}</translation>
  </message>
  <message>
   <source>The elevation raster "{raster}" was read in {unit}.</source>
   <extracomment>gis/travel/overland/values.py read_heights; {raster} is raster.name; {unit} is unit.symbol</extracomment>
   <translation>Le raster d’altitude « {raster} » a été lu en {unit}.</translation>
  </message>
  <message>
   <source>The elevation raster "{raster}" was read in metres, but its CRS or its highest values suggest feet. Choose its unit (ELEVATION_UNIT).</source>
   <extracomment>gis/travel/overland/values.py read_heights; {raster} is raster.name</extracomment>
   <translation>Le raster d’altitude « {raster} » a été lu en mètres, mais son SCR ou ses valeurs maximales suggèrent des pieds. Choisissez son unité (ELEVATION_UNIT).</translation>
  </message>
  <message>
   <source>Read it in feet</source>
   <extracomment>gis/travel/overland/values.py read_heights</extracomment>
   <translation>Le lire en pieds</translation>
  </message>
  <message>
   <source>Keep to metres</source>
   <extracomment>gis/travel/overland/values.py read_heights</extracomment>
   <translation>Garder les mètres</translation>
  </message>
  <message>
   <source>The elevation raster "{raster}" has no heights where people travel. Check that it covers the region, its CRS and its unit (ELEVATION_UNIT).</source>
   <extracomment>gis/travel/overland/values.py read_heights; {raster} is raster.name</extracomment>
   <translation>Le raster d’altitude « {raster} » n’a pas d’altitudes là où les gens se déplacent. Vérifiez qu’il couvre la région, son SCR et son unité (ELEVATION_UNIT).</translation>
  </message>
  <message>
   <source>The elevation raster "{raster}" has no height for {share:.0%} of the ground, which is taken to be flat. Merge in the missing tiles.</source>
   <extracomment>gis/travel/overland/values.py read_heights; {raster} is raster.name; {share} is unknown</extracomment>
   <translation>Le raster d’altitude « {raster} » n’a pas d’altitude pour {share:.0%} du terrain, supposé plat. Fusionnez-y les tuiles manquantes.</translation>
  </message>
  <message>
   <source>Raster "{raster}" has {count} bands, and only the first was read. To use another, save it alone with "Rearrange bands".</source>
   <extracomment>gis/travel/overland/values.py _report_bands; {raster} is raster.name; {count} is len(raster.descriptions)</extracomment>
   <translation>Le raster « {raster} » a {count} bandes, et seule la première a été lue. Pour en utiliser une autre, enregistrez-la seule avec « Réordonner les bandes ».</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/routing/key.py</name>
  <message>
   <source>The entry chosen for SERVICE_AUTH holds no key, or one with a line break. In a Basic entry, the key goes in the password. Nothing was sent.</source>
   <extracomment>gis/travel/routing/key.py read_key</extracomment>
   <translation>L’entrée choisie pour SERVICE_AUTH ne contient pas de clé, ou une clé avec un saut de ligne. Dans une entrée de type Basic, la clé va dans le mot de passe. Rien n’a été envoyé.</translation>
  </message>
  <message>
   <source>SERVICE_AUTH is not an entry in this profile's authentication manager. Add the key under Settings &gt; Options &gt; Authentication, and choose that entry. Nothing was sent.</source>
   <extracomment>gis/travel/routing/key.py _load</extracomment>
   <translation>SERVICE_AUTH n’est pas une entrée du gestionnaire d’authentification de ce profil. Ajoutez la clé sous Préférences &gt; Options &gt; Authentification, et choisissez cette entrée. Rien n’a été envoyé.</translation>
  </message>
  <message>
   <source>Choose a "Basic" or an "API Header" entry for SERVICE_AUTH. Nothing was sent.</source>
   <extracomment>gis/travel/routing/key.py _load</extracomment>
   <translation>Choisissez une entrée « Basic » ou « API Header » pour SERVICE_AUTH. Rien n’a été envoyé.</translation>
  </message>
  <message>
   <source>QGIS's authentication manager is locked. Enter its master password under Settings &gt; Options &gt; Authentication &gt; Utilities, or name a file that holds it in QGIS_AUTH_PASSWORD_FILE. Nothing was sent.</source>
   <extracomment>gis/travel/routing/key.py _load</extracomment>
   <translation>Le gestionnaire d’authentification de QGIS est verrouillé. Saisissez son mot de passe principal sous Préférences &gt; Options &gt; Authentification &gt; Utilitaires, ou indiquez un fichier qui le contient dans QGIS_AUTH_PASSWORD_FILE. Rien n’a été envoyé.</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/routing/transport.py</name>
  <message>
   <source>The reply is far too large for a table of trips. Check SERVICE_URL.</source>
   <extracomment>gis/travel/routing/transport.py _wait</extracomment>
   <translation>La réponse est bien trop grande pour une table des trajets. Vérifiez SERVICE_URL.</translation>
  </message>
  <message>
   <source>no reply within QGIS's network timeout</source>
   <extracomment>gis/travel/routing/transport.py _read</extracomment>
   <translation>pas de réponse dans le délai réseau de QGIS</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/second_mode.py</name>
  <message>
   <source>That is about travel by {mode}, which has a catchment of its own (SECOND_CATCHMENT).</source>
   <extracomment>gis/travel/second_mode.py SecondInput.mode; {mode} is self.names[1]</extracomment>
   <translation>Cela concerne les trajets {mode}, qui ont leur propre rayon de desserte (SECOND_CATCHMENT).</translation>
  </message>
  <message>
   <source>Travel by {first} is in {unit}, but by {second} it is in {other}.</source>
   <extracomment>gis/travel/second_mode.py SecondInput.mode; {first} is self.names[0]; {second} is self.names[1]; {unit} is study.costs.unit; {other} is costs.unit</extracomment>
   <translation>Les trajets {first} sont en {unit}, mais ceux {second} sont en {other}.</translation>
  </message>
  <message>
   <source>Measure both as time (STRATEGY), or give a table in the same unit (SECOND_MATRIX).</source>
   <extracomment>gis/travel/second_mode.py SecondInput.mode</extracomment>
   <translation>Mesurez les deux en temps (STRATEGY), ou fournissez une table dans la même unité (SECOND_MATRIX).</translation>
  </message>
  <message>
   <source>They are taken to be the same. If so, name the table's unit (COST_UNIT).</source>
   <extracomment>gis/travel/second_mode.py SecondInput.mode</extracomment>
   <translation>Les deux unités sont supposées identiques. Si c’est le cas, nommez l’unité de la table (COST_UNIT).</translation>
  </message>
  <message>
   <source>Travel by {mode}: {method}.</source>
   <extracomment>gis/travel/second_mode.py SecondInput.mode; {mode} is self.names[1]; {method} is costs.method</extracomment>
   <translation>Trajets {mode} : {method}.</translation>
  </message>
  <message>
   <source>By {mode}: {words}</source>
   <extracomment>gis/travel/second_mode.py _OfMode.warn; {mode} is self._name; {words} is self.notices[-1]</extracomment>
   <translation>{mode:upper} : {words}</translation>
  </message>
 </context>
 <context>
  <name>gis/travel/table_costs.py</name>
  <message>
   <source>The multiplier of the trips (MATRIX_SCALE) is {scale:g}. Enter more than 0.</source>
   <extracomment>gis/travel/table_costs.py TableCosts.__post_init__; {scale} is self.scale</extracomment>
   <translation>Le multiplicateur des trajets (MATRIX_SCALE) est de {scale:g}. Saisissez plus de 0.</translation>
  </message>
  <message>
   <source>Travel table "{table}" is in {unit}. Clear the unit that was entered (COST_UNIT), or convert the trips (MATRIX_SCALE).</source>
   <extracomment>gis/travel/table_costs.py TableCosts.costs; {table} is table.name; {unit} is table.unit</extracomment>
   <translation>La table des trajets « {table} » est en {unit}. Effacez l’unité saisie (COST_UNIT), ou convertissez les trajets (MATRIX_SCALE).</translation>
  </message>
  <message>
   <source>the travel table "{table}"</source>
   <extracomment>gis/travel/table_costs.py TableCosts.costs; {table} is table.name</extracomment>
   <translation>la table des trajets « {table} »</translation>
  </message>
  <message>
   <source>{table}, multiplied by {scale}</source>
   <extracomment>gis/travel/table_costs.py TableCosts.costs; {table} is method; {scale} is self.scale</extracomment>
   <translation>{table}, multipliée par {scale}</translation>
  </message>
  <message>
   <source>There is no site-to-site travel table (SITE_MATRIX), so the area nearest to each site stands in for it, to tell which sites are remote.</source>
   <extracomment>gis/travel/table_costs.py TableCosts._between_sites</extracomment>
   <translation>Faute de table des trajets entre sites (SITE_MATRIX), le secteur le plus proche de chaque site en tient lieu pour déterminer les sites isolés.</translation>
  </message>
  <message>
   <source>Travel table "{table}" is in {unit}, but "{other}" is in {other_unit}. Make both tables in one unit.</source>
   <extracomment>gis/travel/table_costs.py TableCosts._between_sites; {table} is table.name; {unit} is table.table_unit; {other} is between.name; {other_unit} is between.table_unit</extracomment>
   <translation>La table des trajets « {table} » est en {unit}, mais « {other} » est en {other_unit}. Faites les deux tables dans la même unité.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/calibrate.py</name>
  <message>
   <source>Decay and catchment from attendance</source>
   <extracomment>algorithms/calibrate.py Calibrate.displayName</extracomment>
   <translation>Effet de distance et rayon d’après la fréquentation</translation>
  </message>
  <message>
   <source>Learns from attendance records how far clients travel, and how strongly they prefer nearer sites. It suggests the catchment that holds most visits, fits the distance decay within it, with a 95% confidence interval, and charts observed against predicted visits.
&lt;b&gt;Example:&lt;/b&gt; give last year's screening visits by census area and site, with the areas, sites and roads that you plan with. Enter the decay and catchment from the log in "Choose clinic sites", or connect the two tools in a model. Keep the trips, site sizes and shortest trip counted the same in both.</source>
   <extracomment>algorithms/calibrate.py Calibrate.shortHelpString</extracomment>
   <translation>Déduit des relevés de fréquentation jusqu’où vont les usagers, et à quel point ils préfèrent les sites proches. L’outil suggère le rayon de desserte qui contient la plupart des visites, y ajuste l’effet de distance, avec un intervalle de confiance à 95 %, et compare sur un graphique visites observées et prédites.
&lt;b&gt;Exemple :&lt;/b&gt; fournissez les visites de dépistage de l’an dernier par secteur de recensement et par site, avec les secteurs, sites et routes de votre plan. Reportez l’effet de distance et le rayon du journal dans « Choisir les sites de soins », ou reliez les deux outils dans un modèle. Gardez dans les deux les mêmes trajets, tailles de site et plus court trajet compté.</translation>
  </message>
  <message>
   <source>Chart of observed and predicted visits</source>
   <extracomment>algorithms/calibrate.py Calibrate.definitions</extracomment>
   <translation>Graphique des visites observées et prédites</translation>
  </message>
  <message>
   <source>By length of trip and by site.</source>
   <extracomment>algorithms/calibrate.py Calibrate.definitions</extracomment>
   <translation>Par longueur de trajet et par site.</translation>
  </message>
  <message>
   <source>Observed and predicted visits</source>
   <extracomment>algorithms/calibrate.py Calibrate.definitions; algorithms/calibrate.py _visits_table</extracomment>
   <translation>Visites observées et prédites</translation>
  </message>
  <message>
   <source>A row for each area with visits and each open site within the catchment.</source>
   <extracomment>algorithms/calibrate.py Calibrate.definitions</extracomment>
   <translation>Une ligne par secteur avec des visites et par site ouvert dans le rayon de desserte.</translation>
  </message>
  <message>
   <source>Distance decay (λ)</source>
   <extracomment>algorithms/calibrate.py Calibrate.value_outputs; algorithms/rules.py model_definitions</extracomment>
   <translation>Effet de distance (λ)</translation>
  </message>
  <message>
   <source>Lower end of the decay's 95% interval</source>
   <extracomment>algorithms/calibrate.py Calibrate.value_outputs</extracomment>
   <translation>Borne basse de l’intervalle à 95 % de l’effet de distance</translation>
  </message>
  <message>
   <source>Upper end of the decay's 95% interval</source>
   <extracomment>algorithms/calibrate.py Calibrate.value_outputs</extracomment>
   <translation>Borne haute de l’intervalle à 95 % de l’effet de distance</translation>
  </message>
  <message>
   <source>Catchment</source>
   <extracomment>algorithms/calibrate.py Calibrate.value_outputs</extracomment>
   <translation>Rayon de desserte</translation>
  </message>
  <message>
   <source>Reading the attendance records</source>
   <extracomment>algorithms/calibrate.py Calibrate.plan_work.work</extracomment>
   <translation>Lecture des relevés de fréquentation</translation>
  </message>
  <message>
   <source>Fitting the decay</source>
   <extracomment>algorithms/calibrate.py Calibrate.plan_work.work</extracomment>
   <translation>Ajustement de l’effet de distance</translation>
  </message>
  <message>
   <source>Attendance records</source>
   <extracomment>algorithms/calibrate.py _record_definitions</extracomment>
   <translation>Relevés de fréquentation</translation>
  </message>
  <message>
   <source>A table of who went where: a row for each visit, or for each area and site with a count.</source>
   <extracomment>algorithms/calibrate.py _record_definitions</extracomment>
   <translation>Une table de qui est allé où : une ligne par visite, ou par secteur et site avec un effectif.</translation>
  </message>
  <message>
   <source>Area id in the records</source>
   <extracomment>algorithms/calibrate.py _record_definitions</extracomment>
   <translation>Identifiant du secteur dans les relevés</translation>
  </message>
  <message>
   <source>Empty looks for "area_id".</source>
   <extracomment>algorithms/calibrate.py _record_definitions</extracomment>
   <translation>Vide : cherche "area_id".</translation>
  </message>
  <message>
   <source>Site id in the records</source>
   <extracomment>algorithms/calibrate.py _record_definitions</extracomment>
   <translation>Identifiant du site dans les relevés</translation>
  </message>
  <message>
   <source>Empty looks for "site_id".</source>
   <extracomment>algorithms/calibrate.py _record_definitions</extracomment>
   <translation>Vide : cherche "site_id".</translation>
  </message>
  <message>
   <source>Number of visits</source>
   <extracomment>algorithms/calibrate.py _record_definitions</extracomment>
   <translation>Nombre de visites</translation>
  </message>
  <message>
   <source>Empty looks for "visits", and failing that counts each row as one visit.</source>
   <extracomment>algorithms/calibrate.py _record_definitions</extracomment>
   <translation>Vide : cherche "visits", et à défaut compte une visite par ligne.</translation>
  </message>
  <message>
   <source>Share of visits within the catchment (%)</source>
   <extracomment>algorithms/calibrate.py _setting_definitions</extracomment>
   <translation>Part des visites dans le rayon de desserte (%)</translation>
  </message>
  <message>
   <source>In percent. The suggested catchment is the shortest trip that holds this share.</source>
   <extracomment>algorithms/calibrate.py _setting_definitions</extracomment>
   <translation>En pourcentage. Le rayon suggéré est le plus court trajet qui contient cette part.</translation>
  </message>
  <message>
   <source>Use this catchment instead</source>
   <extracomment>algorithms/calibrate.py _setting_definitions</extracomment>
   <translation>Utiliser plutôt ce rayon de desserte</translation>
  </message>
  <message>
   <source>For a catchment that policy fixes. The decay is fitted within it.</source>
   <extracomment>algorithms/calibrate.py _setting_definitions</extracomment>
   <translation>Pour un rayon fixé par la réglementation. L’effet de distance y est ajusté.</translation>
  </message>
  <message>
   <source>Leave out trips above</source>
   <extracomment>algorithms/calibrate.py _setting_definitions; algorithms/costmatrix.py CostMatrixTool.definitions</extracomment>
   <translation>Limite de calcul des trajets</translation>
  </message>
  <message>
   <source>It saves time and memory in a large region. Empty keeps every pair.</source>
   <extracomment>algorithms/calibrate.py _setting_definitions</extracomment>
   <translation>Économise temps et mémoire dans une grande région. Vide : toutes les paires.</translation>
  </message>
  <message>
   <source>Observed visits</source>
   <extracomment>algorithms/calibrate.py _visits_table</extracomment>
   <translation>Visites observées</translation>
  </message>
  <message>
   <source>Predicted visits</source>
   <extracomment>algorithms/calibrate.py _visits_table</extracomment>
   <translation>Visites prédites</translation>
  </message>
 </context>
 <context>
  <name>algorithms/candidates.py</name>
  <message>
   <source>Suggest candidate sites</source>
   <extracomment>algorithms/candidates.py Candidates.displayName</extracomment>
   <translation>Suggérer des sites candidats</translation>
  </message>
  <message>
   <source>Suggests places for new sites when you have no list of them. They lie where clients live and a road passes: close together in towns, and farther apart in the countryside, so that good plans are among them. Each is named after the nearest place.
&lt;b&gt;Example:&lt;/b&gt; give your areas, an OpenStreetMap file's lines as the roads, and today's sites, and ask for 300 sites. In "Choose clinic sites", use the result as the sites, and today's sites as the sites in a layer of their own.</source>
   <extracomment>algorithms/candidates.py Candidates.shortHelpString</extracomment>
   <translation>Suggère des emplacements de nouveaux sites quand vous n’en avez pas la liste. Ils se trouvent là où vivent des usagers et où passe une route : rapprochés en ville, plus espacés à la campagne, de sorte qu’ils permettent de bons plans. Chacun porte le nom de la localité la plus proche.
&lt;b&gt;Exemple :&lt;/b&gt; fournissez vos secteurs, les lignes d’un fichier OpenStreetMap comme routes et les sites actuels, et demandez 300 sites. Dans « Choisir les sites de soins », utilisez le résultat comme sites, et les sites actuels dans une couche à part.</translation>
  </message>
  <message>
   <source>Number of sites to suggest</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Nombre de sites à suggérer</translation>
  </message>
  <message>
   <source>Twenty or thirty for each site that you will open leave the plan a good choice.</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Vingt ou trente par site à ouvrir laissent au plan un bon choix.</translation>
  </message>
  <message>
   <source>Sites stand on these roads, by preference at junctions. Empty puts them at the areas.</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Les sites sont placés sur ces routes, de préférence aux carrefours. Vide : sur les secteurs.</translation>
  </message>
  <message>
   <source>Sites open today</source>
   <extracomment>algorithms/candidates.py Candidates.definitions; algorithms/inputs.py site_definitions</extracomment>
   <translation>Sites actuels</translation>
  </message>
  <message>
   <source>The suggestions fill the gaps between these, and do not repeat them.</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Les suggestions comblent les vides entre eux, sans les répéter.</translation>
  </message>
  <message>
   <source>Places to avoid</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Lieux à éviter</translation>
  </message>
  <message>
   <source>Polygons in which no site may stand, such as flood plains and parks.</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Polygones où aucun site ne peut se trouver, comme les zones inondables et les parcs.</translation>
  </message>
  <message>
   <source>Named places</source>
   <extracomment>algorithms/candidates.py Candidates.definitions; algorithms/paper.py paper_definitions</extracomment>
   <translation>Localités</translation>
  </message>
  <message>
   <source>Towns and villages to name the sites after. Empty takes those of the roads' .pbf file.</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Villes et villages qui donnent leur nom aux sites. Vide : ceux du fichier .pbf des routes.</translation>
  </message>
  <message>
   <source>Filter of the sites open today</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Filtre des sites actuels</translation>
  </message>
  <message>
   <source>Only the rows for which it is true count, such as those that are not closed.</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Seules comptent les lignes pour lesquelles il est vrai, par exemple les sites non fermés.</translation>
  </message>
  <message>
   <source>Place name</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Nom de la localité</translation>
  </message>
  <message>
   <source>Empty looks for a usual name.</source>
   <extracomment>algorithms/candidates.py Candidates.definitions; algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Vide : cherche un nom usuel.</translation>
  </message>
  <message>
   <source>Points with an id and a name.</source>
   <extracomment>algorithms/candidates.py Candidates.definitions</extracomment>
   <translation>Des points avec un identifiant et un nom.</translation>
  </message>
  <message>
   <source>Number of sites suggested</source>
   <extracomment>algorithms/candidates.py Candidates.value_outputs</extracomment>
   <translation>Nombre de sites suggérés</translation>
  </message>
  <message>
   <source>{parameter} is {value}. Enter 1 or more.</source>
   <extracomment>algorithms/candidates.py read_candidate_input; {parameter} is values.label('COUNT'); {value} is values.integer('COUNT')</extracomment>
   <translation>{parameter} vaut {value}. Saisissez 1 ou plus.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/check.py</name>
  <message>
   <source>Check this installation</source>
   <extracomment>algorithms/check.py Check.displayName; plugin.py CareSitesPlugin.initGui</extracomment>
   <translation>Vérifier cette installation</translation>
  </message>
  <message>
   <source>Runs a small case with a known answer through reading, one-way roads, the search, the proof and writing, and says what works on this computer. It takes a few seconds, uses none of your data and sends nothing anywhere.
&lt;b&gt;Example:&lt;/b&gt; run it after you install or update QGIS. If something fails, paste the log's report into a bug report. The report has versions, and no names of your folders.</source>
   <extracomment>algorithms/check.py Check.shortHelpString</extracomment>
   <translation>Exécute un petit cas à la réponse connue (lecture, sens uniques, recherche, preuve et écriture), et indique ce qui fonctionne sur cet ordinateur. Cela prend quelques secondes, n’utilise aucune de vos données et n’envoie rien.
&lt;b&gt;Exemple :&lt;/b&gt; lancez-le après avoir installé ou mis à jour QGIS. En cas d’échec, collez le rapport du journal dans un signalement de bogue. Le rapport contient des versions, et aucun nom de vos dossiers.</translation>
  </message>
  <message>
   <source>Nothing failed</source>
   <extracomment>algorithms/check.py Check.initAlgorithm</extracomment>
   <translation>Aucun échec</translation>
  </message>
  <message>
   <source>Report</source>
   <extracomment>algorithms/check.py Check.initAlgorithm; algorithms/plan_tool.py report_outputs; ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Rapport</translation>
  </message>
 </context>
 <context>
  <name>algorithms/checking/report.py</name>
  <message>
   <source>Reading layers and tables</source>
   <extracomment>algorithms/checking/report.py</extracomment>
   <translation>Lecture des couches et des tables</translation>
  </message>
  <message>
   <source>Travel times on one-way roads</source>
   <extracomment>algorithms/checking/report.py</extracomment>
   <translation>Temps de trajet avec sens uniques</translation>
  </message>
  <message>
   <source>Finding the best plan</source>
   <extracomment>algorithms/checking/report.py</extracomment>
   <translation>Recherche du meilleur plan</translation>
  </message>
  <message>
   <source>Proving it, in a separate process</source>
   <extracomment>algorithms/checking/report.py</extracomment>
   <translation>Preuve, dans un processus à part</translation>
  </message>
  <message>
   <source>Writing layers and the report</source>
   <extracomment>algorithms/checking/report.py</extracomment>
   <translation>Écriture des couches et du rapport</translation>
  </message>
  <message>
   <source>Charts</source>
   <extracomment>algorithms/checking/report.py</extracomment>
   <translation>Graphiques</translation>
  </message>
  <message>
   <source>NumPy and SciPy</source>
   <extracomment>algorithms/checking/report.py</extracomment>
   <translation>NumPy et SciPy</translation>
  </message>
  <message>
   <source>The tools in the toolbox</source>
   <extracomment>algorithms/checking/report.py</extracomment>
   <translation>Les outils de la boîte à outils</translation>
  </message>
  <message>
   <source>CareSites does not fully work on this computer.</source>
   <extracomment>algorithms/checking/report.py CheckReport.verdict</extracomment>
   <translation>CareSites ne fonctionne pas entièrement sur cet ordinateur.</translation>
  </message>
  <message>
   <source>The check could not run here. CareSites may still work: try it with the sample data, and please report this text.</source>
   <extracomment>algorithms/checking/report.py CheckReport.verdict</extracomment>
   <translation>La vérification n’a pas pu s’exécuter ici. CareSites fonctionne peut-être quand même : essayez-le avec les données d’exemple, et merci de signaler ce texte.</translation>
  </message>
  <message>
   <source>CareSites works on this computer, with the limits below.</source>
   <extracomment>algorithms/checking/report.py CheckReport.verdict</extracomment>
   <translation>CareSites fonctionne sur cet ordinateur, avec les limites ci-dessous.</translation>
  </message>
  <message>
   <source>CareSites works on this computer.</source>
   <extracomment>algorithms/checking/report.py CheckReport.verdict</extracomment>
   <translation>CareSites fonctionne sur cet ordinateur.</translation>
  </message>
  <message>
   <source>{state}: {step}</source>
   <extracomment>algorithms/checking/report.py CheckReport.text; {state} is each.state.value; {step} is _TITLES[each.step]</extracomment>
   <translation>{state} : {step}</translation>
  </message>
  <message>
   <source>{library} not found</source>
   <extracomment>algorithms/checking/report.py _version</extracomment>
   <translation>{library} introuvable</translation>
  </message>
 </context>
 <context>
  <name>algorithms/checking/supervision.py</name>
  <message>
   <source>Works</source>
   <extracomment>algorithms/checking/supervision.py State</extracomment>
   <translation>Fonctionne</translation>
  </message>
  <message>
   <source>Limited</source>
   <extracomment>algorithms/checking/supervision.py State</extracomment>
   <translation>Limité</translation>
  </message>
  <message>
   <source>FAILS</source>
   <extracomment>algorithms/checking/supervision.py State</extracomment>
   <translation>ÉCHEC</translation>
  </message>
  <message>
   <source>Not checked</source>
   <extracomment>algorithms/checking/supervision.py State</extracomment>
   <translation>Non vérifié</translation>
  </message>
  <message>
   <source>QGIS could not be started in a separate Python: {detail}</source>
   <extracomment>algorithms/checking/supervision.py run_steps; {detail} is started.detail</extracomment>
   <translation>QGIS n’a pas pu démarrer dans un Python à part : {detail}</translation>
  </message>
  <message>
   <source>it crashed</source>
   <extracomment>algorithms/checking/supervision.py _next_finding</extracomment>
   <translation>il a planté</translation>
  </message>
  <message>
   <source>it did not end within {step_s:g} seconds, and would freeze QGIS</source>
   <extracomment>algorithms/checking/supervision.py _next_finding; {step_s} is STEP_S</extracomment>
   <translation>il ne s’est pas terminé en {step_s:g} secondes, et figerait QGIS</translation>
  </message>
 </context>
 <context>
  <name>algorithms/classic.py</name>
  <message>
   <source>Classic models: least travel or most coverage</source>
   <extracomment>algorithms/classic.py Classic.displayName</extracomment>
   <translation>Modèles classiques : trajets ou couverture</translation>
  </message>
  <message>
   <source>Each plan is also scored on accessibility, coverage and workload, so it compares directly with one from Choose clinic sites. The minimum workload is reported, not enforced.
&lt;b&gt;p-median:&lt;/b&gt; the least total travel to the nearest open site. &lt;b&gt;Maximal covering:&lt;/b&gt; the most clients within the catchment. &lt;b&gt;p-center:&lt;/b&gt; the shortest trip for whoever travels farthest. &lt;b&gt;Set covering:&lt;/b&gt; the fewest sites that put everyone within the catchment.
Areas without clients have no say. Areas that no site can reach are named and left out. With a capacity, an area's clients may be split among sites.
&lt;b&gt;Example:&lt;/b&gt; choose p-median and open 53 sites, with the layers, catchment and minimum workload of your own plan. The log gives the mean trip, and how many sites would fall below the minimum.</source>
   <extracomment>algorithms/classic.py Classic.shortHelpString</extracomment>
   <translation>Chaque plan est aussi évalué en accessibilité, couverture et charge, et se compare donc directement à un plan de « Choisir les sites de soins ». La charge minimale est signalée, sans être imposée.
&lt;b&gt;p-médiane :&lt;/b&gt; le plus faible total des trajets vers le site ouvert le plus proche. &lt;b&gt;Couverture maximale :&lt;/b&gt; le plus d’usagers dans le rayon de desserte. &lt;b&gt;p-centre :&lt;/b&gt; le trajet le plus court pour qui va le plus loin. &lt;b&gt;Couverture totale :&lt;/b&gt; le moins de sites pour mettre tout le monde dans le rayon de desserte.
Les secteurs sans usagers ne comptent pas. Ceux qu’aucun site ne peut atteindre sont nommés et écartés. Avec une capacité, les usagers d’un secteur peuvent être répartis entre plusieurs sites.
&lt;b&gt;Exemple :&lt;/b&gt; choisissez la p-médiane et ouvrez 53 sites, avec les couches, le rayon de desserte et la charge minimale de votre plan. Le journal donne le trajet moyen, et le nombre de sites qui seraient sous le minimum.</translation>
  </message>
  <message>
   <source>Sites below it are flagged, but these models may choose them.</source>
   <extracomment>algorithms/classic.py Classic.model_definitions</extracomment>
   <translation>Les sites en dessous sont signalés, mais ces modèles peuvent les choisir.</translation>
  </message>
  <message>
   <source>Model</source>
   <extracomment>algorithms/classic.py Classic.model_definitions; algorithms/participation.py Participation.model_definitions</extracomment>
   <translation>Modèle</translation>
  </message>
  <message>
   <source>What the plan is best at. Set covering needs no number of sites; the others do.</source>
   <extracomment>algorithms/classic.py Classic.model_definitions</extracomment>
   <translation>Ce que le plan optimise. Seule la couverture totale se passe d’un nombre de sites.</translation>
  </message>
  <message>
   <source>Capacity of a site</source>
   <extracomment>algorithms/classic.py Classic.model_definitions</extracomment>
   <translation>Capacité d’un site</translation>
  </message>
  <message>
   <source>The most that a site can take. It is multiplied by the site's size (SIZE), so enter 1 if the size field holds each site's own capacity. Empty is no limit.</source>
   <extracomment>algorithms/classic.py Classic.model_definitions</extracomment>
   <translation>Le maximum qu’un site peut accueillir. Il est multiplié par la taille du site (SIZE) : saisissez 1 si le champ de taille contient la capacité de chaque site. Vide : pas de limite.</translation>
  </message>
  <message>
   <source>Longest trip allowed</source>
   <extracomment>algorithms/classic.py Classic.model_definitions</extracomment>
   <translation>Plus long trajet autorisé</translation>
  </message>
  <message>
   <source>For p-median and p-center. Empty allows any trip. A limit saves time and memory in a large region.</source>
   <extracomment>algorithms/classic.py Classic.model_definitions</extracomment>
   <translation>Pour la p-médiane et le p-centre. Vide : tout trajet est autorisé. Une limite économise temps et mémoire dans une grande région.</translation>
  </message>
  <message>
   <source>Mean trip of those served</source>
   <extracomment>algorithms/classic.py Classic.value_outputs</extracomment>
   <translation>Trajet moyen des usagers pris en charge</translation>
  </message>
  <message>
   <source>Longest trip of those served</source>
   <extracomment>algorithms/classic.py Classic.value_outputs</extracomment>
   <translation>Trajet le plus long des usagers pris en charge</translation>
  </message>
  <message>
   <source>Clients served today</source>
   <extracomment>algorithms/classic.py Classic.value_outputs</extracomment>
   <translation>Usagers pris en charge aujourd’hui</translation>
  </message>
  <message>
   <source>Mean trip of those served today</source>
   <extracomment>algorithms/classic.py Classic.value_outputs</extracomment>
   <translation>Trajet moyen des usagers pris en charge aujourd’hui</translation>
  </message>
  <message>
   <source>Longest trip of those served today</source>
   <extracomment>algorithms/classic.py Classic.value_outputs</extracomment>
   <translation>Trajet le plus long des usagers pris en charge aujourd’hui</translation>
  </message>
 </context>
 <context>
  <name>algorithms/costmatrix.py</name>
  <message>
   <source>Travel tables</source>
   <extracomment>algorithms/costmatrix.py CostMatrixTool.displayName</extracomment>
   <translation>Tables des trajets</translation>
  </message>
  <message>
   <source>Finds the trip from every area to every site, and between sites, and writes both as tables that the other tools read. A pair with no route, or beyond the cut-off, has no row.
&lt;b&gt;Example:&lt;/b&gt; for plans with a catchment of 30 minutes, set the cut-off to 60, because a site is remote beyond twice the catchment. Then give the other tools both tables, with the same id fields, and set their trips to come from a travel table.
With GTFS timetables, the trips are door-to-door minutes by public transport and on foot.
A routing service receives the positions of your areas and sites, and may charge for each pair. Google's terms restrict storing its results and showing them on other maps: check that your agreement allows this use.</source>
   <extracomment>algorithms/costmatrix.py CostMatrixTool.shortHelpString</extracomment>
   <translation>Calcule le trajet de chaque secteur à chaque site, et entre les sites, et les écrit dans deux tables que lisent les autres outils. Une paire sans itinéraire, ou au-delà de la limite de calcul, n’a pas de ligne.
&lt;b&gt;Exemple :&lt;/b&gt; pour des plans au rayon de desserte de 30 minutes, fixez la limite à 60, car un site est isolé au-delà du double du rayon. Fournissez ensuite les deux tables aux autres outils, avec les mêmes champs d’identifiants, et choisissez la table des trajets comme source des trajets.
Avec des horaires GTFS, les trajets sont des minutes de porte à porte, en transports en commun et à pied.
Un service d’itinéraires reçoit les positions de vos secteurs et de vos sites, et peut facturer chaque paire. Les conditions de Google restreignent le stockage de ses résultats et leur affichage sur d’autres cartes : vérifiez que votre contrat autorise cet usage.</translation>
  </message>
  <message>
   <source>Use at least twice the catchment that you will plan with. Empty keeps every pair.</source>
   <extracomment>algorithms/costmatrix.py CostMatrixTool.definitions</extracomment>
   <translation>Prenez au moins le double du rayon de desserte de vos plans. Vide : toutes les paires.</translation>
  </message>
  <message>
   <source>Area-to-site trips</source>
   <extracomment>algorithms/costmatrix.py CostMatrixTool.definitions; algorithms/costmatrix.py CostMatrixTool.plan_work.work</extracomment>
   <translation>Trajets des secteurs aux sites</translation>
  </message>
  <message>
   <source>A row for each area and site.</source>
   <extracomment>algorithms/costmatrix.py CostMatrixTool.definitions</extracomment>
   <translation>Une ligne par secteur et par site.</translation>
  </message>
  <message>
   <source>Site-to-site trips</source>
   <extracomment>algorithms/costmatrix.py CostMatrixTool.definitions; algorithms/costmatrix.py CostMatrixTool.plan_work.work</extracomment>
   <translation>Trajets entre sites</translation>
  </message>
  <message>
   <source>A row for each pair of sites. It tells which sites are remote.</source>
   <extracomment>algorithms/costmatrix.py CostMatrixTool.definitions</extracomment>
   <translation>Une ligne par paire de sites. Elle sert à déterminer les sites isolés.</translation>
  </message>
  <message>
   <source>A timetable gives minutes. Measure travel as time (STRATEGY), or clear it (TIMETABLE).</source>
   <extracomment>algorithms/costmatrix.py _source</extracomment>
   <translation>Un horaire donne des minutes. Mesurez les trajets en temps (STRATEGY), ou retirez-le (TIMETABLE).</translation>
  </message>
 </context>
 <context>
  <name>algorithms/define.py</name>
  <message>
   <source>PNG images (*.png)</source>
   <extracomment>algorithms/define.py chart</extracomment>
   <translation>Images PNG (*.png)</translation>
  </message>
 </context>
 <context>
  <name>algorithms/delivery.py</name>
  <message>
   <source>"{label}" ({parameter}) was not written.</source>
   <extracomment>algorithms/delivery.py Delivery._make_tables; {label} is definition.description(); {parameter} is name</extracomment>
   <translation>Le résultat « {label} » ({parameter}) n’a pas été écrit.</translation>
  </message>
  <message>
   <source>"{title}" could not be written: {error}.</source>
   <extracomment>algorithms/delivery.py Delivery._write_sink; {title} is table.title; {error} is sink.lastError()</extracomment>
   <translation>Impossible d’écrire « {title} » : {error}.</translation>
  </message>
  <message>
   <source>{parameter} is written as {format}, so "{file}" must end in .{suffix}.</source>
   <extracomment>algorithms/delivery.py _file_target; {parameter} is name; {format} is extension.upper(); {file} is path.name; {suffix} is extension</extracomment>
   <translation>{parameter} s’écrit au format {format} : « {file} » doit donc finir par .{suffix}.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/entry.py</name>
  <message>
   <source>1. Plan clinic sites</source>
   <extracomment>algorithms/entry.py Group</extracomment>
   <translation>1. Planifier les sites de soins</translation>
  </message>
  <message>
   <source>2. Other models</source>
   <extracomment>algorithms/entry.py Group</extracomment>
   <translation>2. Autres modèles</translation>
  </message>
  <message>
   <source>3. Prepare data</source>
   <extracomment>algorithms/entry.py Group</extracomment>
   <translation>3. Préparer les données</translation>
  </message>
  <message>
   <source>4. Help</source>
   <extracomment>algorithms/entry.py Group</extracomment>
   <translation>4. Aide</translation>
  </message>
 </context>
 <context>
  <name>algorithms/evaluate.py</name>
  <message>
   <source>Score given sites</source>
   <extracomment>algorithms/evaluate.py Evaluate.displayName</extracomment>
   <translation>Évaluer des sites donnés</translation>
  </message>
  <message>
   <source>Maps the accessibility that a set of sites gives, and estimates the workload of each. It scores the sites open today if you say which they are, and otherwise every site in the layer.
The measure is that of Choose clinic sites. To compare with published studies, choose the two-step floating catchment area (2SFCA), plain or with Gaussian decay.
&lt;b&gt;Example:&lt;/b&gt; to find today's gaps, set the sites open today to "status" = 'existing', the catchment to 30 minutes and the minimum workload to 4000. Areas out of reach are grey, and sites below the minimum have a red ring.</source>
   <extracomment>algorithms/evaluate.py Evaluate.shortHelpString</extracomment>
   <translation>Cartographie l’accessibilité qu’offre un ensemble de sites, et estime la charge de chacun. L’outil évalue les sites actuels si vous les indiquez, et sinon tous les sites de la couche.
La mesure est celle de « Choisir les sites de soins ». Pour comparer à des études publiées, choisissez la méthode des aires flottantes à deux étapes (2SFCA), simple ou gaussienne.
&lt;b&gt;Exemple :&lt;/b&gt; pour repérer les manques actuels, réglez les sites actuels sur "status" = 'existing', le rayon de desserte sur 30 minutes et la charge minimale sur 4000. Les secteurs hors de portée sont en gris, et les sites sous le minimum sont cerclés de rouge.</translation>
  </message>
  <message>
   <source>Measure of accessibility</source>
   <extracomment>algorithms/evaluate.py Evaluate.model_definitions</extracomment>
   <translation>Mesure de l’accessibilité</translation>
  </message>
  <message>
   <source>In sites for a number of clients (PER_PEOPLE). It changes neither coverage nor workloads.</source>
   <extracomment>algorithms/evaluate.py Evaluate.model_definitions</extracomment>
   <translation>En sites pour un nombre d’usagers (PER_PEOPLE). Elle ne change ni la couverture ni les charges.</translation>
  </message>
  <message>
   <source>As in choosing sites (Gu, Wang and McGregor)</source>
   <extracomment>algorithms/evaluate.py Evaluate.model_definitions</extracomment>
   <translation>Comme pour le choix des sites (Gu, Wang et McGregor)</translation>
  </message>
  <message>
   <source>Plain 2SFCA</source>
   <extracomment>algorithms/evaluate.py Evaluate.model_definitions</extracomment>
   <translation>2SFCA simple</translation>
  </message>
  <message>
   <source>Gaussian 2SFCA</source>
   <extracomment>algorithms/evaluate.py Evaluate.model_definitions</extracomment>
   <translation>2SFCA gaussienne</translation>
  </message>
  <message>
   <source>For Gaussian 2SFCA. A trip this long has 61% of the full weight. Empty is a third of the catchment.</source>
   <extracomment>algorithms/evaluate.py Evaluate.model_definitions</extracomment>
   <translation>Pour la 2SFCA gaussienne. Un trajet de cette longueur garde 61 % du poids. Vide : un tiers du rayon de desserte.</translation>
  </message>
  <message>
   <source>Width of the Gaussian (σ)</source>
   <extracomment>algorithms/evaluate.py Evaluate.model_definitions</extracomment>
   <translation>Largeur de la gaussienne (σ)</translation>
  </message>
  <message>
   <source>Way of counting that is closest to the real counts</source>
   <extracomment>algorithms/evaluate.py Evaluate.value_outputs</extracomment>
   <translation>Mode de comptage le plus proche des effectifs réels</translation>
  </message>
  <message>
   <source>Its factor on the clients</source>
   <extracomment>algorithms/evaluate.py Evaluate.value_outputs</extracomment>
   <translation>Son facteur sur les usagers</translation>
  </message>
  <message>
   <source>Its distance decay</source>
   <extracomment>algorithms/evaluate.py Evaluate.value_outputs</extracomment>
   <translation>Son effet de distance</translation>
  </message>
  <message>
   <source>Share by which it typically misses a count</source>
   <extracomment>algorithms/evaluate.py Evaluate.value_outputs</extracomment>
   <translation>Son écart relatif habituel à un effectif</translation>
  </message>
 </context>
 <context>
  <name>algorithms/inputs.py</name>
  <message>
   <source>Areas where clients live</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Secteurs où vivent les usagers</translation>
  </message>
  <message>
   <source>Points or polygons, such as census areas. With a travel table, a plain table will do.</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Points ou polygones, comme des secteurs de recensement. Avec une table des trajets, une simple table suffit.</translation>
  </message>
  <message>
   <source>Number of clients</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Nombre d’usagers</translation>
  </message>
  <message>
   <source>The field that holds how many people in each area need the service.</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Le champ qui indique combien de personnes ont besoin du service dans chaque secteur.</translation>
  </message>
  <message>
   <source>A field with a different value for each area. Empty uses the feature id.</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Un champ à la valeur différente pour chaque secteur. Vide : l’identifiant d’entité.</translation>
  </message>
  <message>
   <source>What the results call them, such as "women aged 50 to 70".</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Leur nom dans les résultats, par exemple « femmes de 50 à 70 ans ».</translation>
  </message>
  <message>
   <source>Who the clients are</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Qui sont les usagers</translation>
  </message>
  <message>
   <source>Fields that count people, such as an age band. Each gets its own results.</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Des champs qui comptent des personnes, comme une tranche d’âge. Chacun a ses propres résultats.</translation>
  </message>
  <message>
   <source>Groups of people</source>
   <extracomment>algorithms/inputs.py area_definitions; algorithms/population.py Population.definitions</extracomment>
   <translation>Groupes de personnes</translation>
  </message>
  <message>
   <source>Formula for the clients</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Formule des usagers</translation>
  </message>
  <message>
   <source>In place of the field of clients, such as "women_50_74" * 0.7 / 2 for 70% uptake every two years. 1 counts each building or address once.</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>À la place du champ des usagers, par exemple "women_50_74" * 0.7 / 2 pour un recours de 70 % tous les deux ans. 1 compte une fois chaque bâtiment ou adresse.</translation>
  </message>
  <message>
   <source>Filter of areas</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Filtre des secteurs</translation>
  </message>
  <message>
   <source>Only the rows for which it is true count, such as "year" = 2030. Empty takes all.</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Seules comptent les lignes pour lesquelles il est vrai, par exemple "year" = 2030. Vide : toutes.</translation>
  </message>
  <message>
   <source>Codes for no value</source>
   <extracomment>algorithms/inputs.py area_definitions; algorithms/population.py Population.definitions</extracomment>
   <translation>Codes de valeur manquante</translation>
  </message>
  <message>
   <source>Numbers that stand for an unknown count, size or cost, with spaces between them. Empty recognises the usual ones, such as -99999.</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Nombres désignant un effectif, une taille ou un coût inconnu, séparés par des espaces. Vide : reconnaît les codes usuels, comme -99999.</translation>
  </message>
  <message>
   <source>Repeated and nested areas</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Secteurs répétés ou emboîtés</translation>
  </message>
  <message>
   <source>For a layer with a row for each part of an area, or with regions among their districts.</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Pour une couche ayant une ligne par partie de secteur, ou des régions parmi leurs districts.</translation>
  </message>
  <message>
   <source>Count every row, with a warning</source>
   <extracomment>algorithms/inputs.py area_definitions; algorithms/inputs.py site_definitions</extracomment>
   <translation>Compter chaque ligne, et avertir</translation>
  </message>
  <message>
   <source>Encoding of text files</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Encodage des fichiers texte</translation>
  </message>
  <message>
   <source>For CSV files that are not Unicode, such as windows-1251 or Shift_JIS. Empty detects it.</source>
   <extracomment>algorithms/inputs.py area_definitions</extracomment>
   <translation>Pour les fichiers CSV non Unicode, par exemple windows-1251 ou Shift_JIS. Vide : il est détecté.</translation>
  </message>
  <message>
   <source>A field such as the health district, for the results by zone and the rules on zones.</source>
   <extracomment>algorithms/inputs.py zone_definition</extracomment>
   <translation>Un champ tel que le district sanitaire, pour les résultats par zone et les règles sur les zones.</translation>
  </message>
  <message>
   <source>Today's sites and candidates</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Sites actuels et candidats</translation>
  </message>
  <message>
   <source>Every place that has the service or could have one, as points or building polygons.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Tout lieu qui offre le service ou pourrait l’offrir, en points ou en polygones de bâtiments.</translation>
  </message>
  <message>
   <source>A field with a different value for each site. Empty uses the feature id.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Un champ à la valeur différente pour chaque site. Vide : l’identifiant d’entité.</translation>
  </message>
  <message>
   <source>The field that names sites in labels and reports.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Le champ qui nomme les sites dans les étiquettes et les rapports.</translation>
  </message>
  <message>
   <source>Sites open today, in a layer of their own</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Sites actuels, dans une couche à part</translation>
  </message>
  <message>
   <source>These are added to the sites, and all count as open today.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Ils s’ajoutent aux sites, et comptent tous comme ouverts aujourd’hui.</translation>
  </message>
  <message>
   <source>Filter of sites</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Filtre des sites</translation>
  </message>
  <message>
   <source>Only the rows for which it is true count, such as those that are not closed. Empty takes all.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Seules comptent les lignes pour lesquelles il est vrai, par exemple les sites non fermés. Vide : toutes.</translation>
  </message>
  <message>
   <source>Swapped coordinates</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Coordonnées inversées</translation>
  </message>
  <message>
   <source>For places far from the rest whose longitude and latitude are swapped, or have lost a minus sign.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Pour les lieux éloignés des autres dont la longitude et la latitude sont inversées, ou ont perdu un signe moins.</translation>
  </message>
  <message>
   <source>Keep them, with a warning</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Les garder, et avertir</translation>
  </message>
  <message>
   <source>Move them where they belong</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Les remettre à leur place</translation>
  </message>
  <message>
   <source>Sites that are listed twice</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Sites listés deux fois</translation>
  </message>
  <message>
   <source>For sites of the same name within 250 m of each other, or without names within 10 m.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Pour les sites de même nom à moins de 250 m l’un de l’autre, ou sans nom à moins de 10 m.</translation>
  </message>
  <message>
   <source>A field of relative sizes, such as machines. Size 2 supplies and attracts twice as much. Empty is 1.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Un champ de tailles relatives, comme les appareils. La taille 2 offre et attire deux fois plus. Vide : 1.</translation>
  </message>
  <message>
   <source>Site size</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Taille du site</translation>
  </message>
  <message>
   <source>An expression that is true for the sites open today, such as "status" = 'existing'.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Une expression vraie pour les sites ouverts aujourd’hui, par exemple "status" = 'existing'.</translation>
  </message>
  <message>
   <source>An expression that is true for sites that every plan must include. They count among the sites to open.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Une expression vraie pour les sites que tout plan doit inclure. Ils comptent parmi les sites à ouvrir.</translation>
  </message>
  <message>
   <source>Sites that must be open</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Sites imposés</translation>
  </message>
  <message>
   <source>An expression that is true for sites that no plan may include.</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Une expression vraie pour les sites qu’aucun plan ne doit inclure.</translation>
  </message>
  <message>
   <source>Sites that are ruled out</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Sites exclus</translation>
  </message>
  <message>
   <source>Currency</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Monnaie</translation>
  </message>
  <message>
   <source>Of the costs and the budget, such as "£ thousand".</source>
   <extracomment>algorithms/inputs.py site_definitions</extracomment>
   <translation>Celle des coûts et du budget, par exemple « k€ ».</translation>
  </message>
  <message>
   <source>Choose a field for {parameter}, or give a formula (CLIENTS_FORMULA).</source>
   <extracomment>algorithms/inputs.py read_area_input; {parameter} is values.label('POPULATION')</extracomment>
   <translation>Choisissez un champ pour {parameter}, ou donnez une formule (CLIENTS_FORMULA).</translation>
  </message>
 </context>
 <context>
  <name>algorithms/locate.py</name>
  <message>
   <source>Choose clinic sites</source>
   <extracomment>algorithms/locate.py Locate.displayName</extracomment>
   <translation>Choisir les sites de soins</translation>
  </message>
  <message>
   <source>Chooses the sites that give clients the best accessibility and coverage, while each site keeps the minimum workload that accreditation needs. Remote sites are exempt from that minimum.
Accessibility is high where sites are near and few clients share them. Coverage is the share of clients with an open site within the catchment. The aim can also be short trips or fair trips. Rules can limit closures, spacing, cost, workloads and longer trips. The log says what the plan does to people's trips, and whether it is proven that no plan scores better.
&lt;b&gt;Example:&lt;/b&gt; for breast screening, give census areas with the number of women aged 50 to 69, a layer of hospitals and clinics, and a road layer. Open 53 sites, with a catchment of 30 minutes and a minimum workload of 4000.
The model is that of Gu, Wang and McGregor (2010), doi 10.1186/1476-072X-9-17.</source>
   <extracomment>algorithms/locate.py Locate.shortHelpString</extracomment>
   <translation>Choisit les sites qui offrent aux usagers les meilleures accessibilité et couverture, chaque site gardant la charge minimale qu’exige l’agrément. Les sites isolés sont exemptés de ce minimum.
L’accessibilité est élevée là où les sites sont proches et partagés par peu d’usagers. La couverture est la part des usagers ayant un site ouvert dans le rayon de desserte. L’objectif peut aussi être des trajets courts ou équitables. Des règles peuvent limiter les fermetures, l’espacement, le coût, les charges et l’allongement des trajets. Le journal indique l’effet du plan sur les trajets, et s’il est prouvé qu’aucun plan ne fait mieux.
&lt;b&gt;Exemple :&lt;/b&gt; pour le dépistage du cancer du sein, fournissez des secteurs de recensement avec le nombre de femmes de 50 à 69 ans, une couche d’hôpitaux et de centres de santé, et une couche de routes. Ouvrez 53 sites, avec un rayon de desserte de 30 minutes et une charge minimale de 4000.
Le modèle est celui de Gu, Wang et McGregor (2010), doi 10.1186/1476-072X-9-17.</translation>
  </message>
  <message>
   <source>It may be empty with a budget or a coverage to reach.</source>
   <extracomment>algorithms/locate.py Locate.model_definitions</extracomment>
   <translation>Peut rester vide avec un budget ou une couverture à atteindre.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/mobile.py</name>
  <message>
   <source>Choose fixed sites and mobile stops</source>
   <extracomment>algorithms/mobile.py Mobile.displayName</extracomment>
   <translation>Choisir des sites fixes et des haltes mobiles</translation>
  </message>
  <message>
   <source>Chooses fixed sites and the stops of mobile units together, for the best accessibility and coverage. A stop has its own size, catchment and minimum workload, and must lie within range of an open fixed site, its base. The outputs show each stop's base, and the clients whom only stops reach.
A stop is never exempt from its minimum as remote, and never ends a fixed site's remoteness. A required site opens as a fixed site if it can be one, and otherwise as a stop. With no stops this is the same as choosing clinic sites.
&lt;b&gt;Example:&lt;/b&gt; open 40 fixed sites with a catchment of 30 minutes and a minimum workload of 4000, and 15 stops with a catchment of 20 minutes and a minimum of 200, each within 120 minutes of its base.</source>
   <extracomment>algorithms/mobile.py Mobile.shortHelpString</extracomment>
   <translation>Choisit ensemble des sites fixes et les haltes d’unités mobiles, pour les meilleures accessibilité et couverture. Une halte a sa taille, son rayon de desserte et sa charge minimale, et doit être dans le rayon d’action d’un site fixe ouvert, sa base. Les résultats montrent la base de chaque halte, et les usagers à portée des seules haltes.
Une halte n’est jamais exemptée de son minimum comme isolée, et ne met jamais fin à l’isolement d’un site fixe. Un site imposé ouvre comme site fixe s’il le peut, et sinon comme halte. Sans haltes, cela revient à choisir les sites de soins.
&lt;b&gt;Exemple :&lt;/b&gt; ouvrez 40 sites fixes avec un rayon de desserte de 30 minutes et une charge minimale de 4000, et 15 haltes avec un rayon de 20 minutes et un minimum de 200, chacune à 120 minutes au plus de sa base.</translation>
  </message>
  <message>
   <source>Number of fixed sites</source>
   <extracomment>algorithms/mobile.py Mobile.model_definitions</extracomment>
   <translation>Nombre de sites fixes</translation>
  </message>
  <message>
   <source>How many fixed sites are open in the plan, required ones included, besides the stops.</source>
   <extracomment>algorithms/mobile.py Mobile.model_definitions</extracomment>
   <translation>Le nombre de sites fixes ouverts dans le plan, sites imposés compris, en plus des haltes.</translation>
  </message>
  <message>
   <source>Number of mobile stops</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Nombre de haltes mobiles</translation>
  </message>
  <message>
   <source>How many places a mobile unit visits, not how many units.</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Le nombre de lieux visités par une unité mobile, et non le nombre d’unités.</translation>
  </message>
  <message>
   <source>Catchment of a stop</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Rayon de desserte d’une halte</translation>
  </message>
  <message>
   <source>Empty is half the catchment of a fixed site.</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Vide : la moitié du rayon d’un site fixe.</translation>
  </message>
  <message>
   <source>Minimum workload of a stop</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Charge minimale d’une halte</translation>
  </message>
  <message>
   <source>Every stop must expect at least this many, however remote. 0 sets no minimum.</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Toute halte doit attendre au moins ce nombre, même isolée. 0 : pas de minimum.</translation>
  </message>
  <message>
   <source>Size of a stop</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Taille d’une halte</translation>
  </message>
  <message>
   <source>In the unit of the site sizes (1 by default). 0.25 is a unit for three months a year.</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Dans l’unité des tailles de site (1 par défaut). 0,25 est une unité présente trois mois par an.</translation>
  </message>
  <message>
   <source>Farthest a stop may be from its base</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Rayon d’action d’une base</translation>
  </message>
  <message>
   <source>From an open fixed site to the stop. Empty is twice the catchment.</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Le plus long trajet d’un site fixe ouvert à la halte. Vide : le double du rayon de desserte.</translation>
  </message>
  <message>
   <source>Sites that can be fixed</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Sites pouvant être fixes</translation>
  </message>
  <message>
   <source>An expression that is true where a fixed site could be. Empty is every site.</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Une expression vraie là où un site fixe est possible. Vide : tous les sites.</translation>
  </message>
  <message>
   <source>Sites that can be stops</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Sites pouvant être des haltes</translation>
  </message>
  <message>
   <source>An expression that is true where a mobile unit could stop. Empty is every site.</source>
   <extracomment>algorithms/mobile.py _stop_definitions</extracomment>
   <translation>Une expression vraie là où une unité mobile peut s’arrêter. Vide : tous les sites.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/options.py</name>
  <message>
   <source>Appraise a few options</source>
   <extracomment>algorithms/options.py OptionsTool.displayName</extracomment>
   <translation>Comparer quelques options</translation>
  </message>
  <message>
   <source>Finds the best few plans that differ from each other, and sets them beside today. Each is tested in futures that you name, with other numbers of clients or slower travel. The tool also finds the safest plan, which keeps the rules in every future and falls least behind the best plan for any of them.
It takes the same aims and rules as choosing sites, and writes an options paper for a board.
&lt;b&gt;Example:&lt;/b&gt; to add three sites to today's four, open 7 and let none close. Under futures, enter "Higher uptake" with the clients "women" * 1.2, and "Slower travel" with the factor 1.2.</source>
   <extracomment>algorithms/options.py OptionsTool.shortHelpString</extracomment>
   <translation>Trouve les quelques meilleurs plans qui diffèrent entre eux, et les compare à l’existant. Chacun est testé dans les hypothèses que vous nommez, avec d’autres nombres d’usagers ou des trajets plus lents. L’outil trouve aussi le plan le plus sûr, qui respecte les règles dans toutes les hypothèses et s’écarte le moins du meilleur plan de chacune.
Il accepte les mêmes objectifs et règles que le choix des sites, et rédige une note d’options pour un conseil.
&lt;b&gt;Exemple :&lt;/b&gt; pour ajouter trois sites aux quatre actuels, ouvrez-en 7 sans aucune fermeture. Dans les hypothèses, saisissez « Recours accru » avec les usagers "women" * 1.2, et « Trajets plus lents » avec le facteur 1.2.</translation>
  </message>
  <message>
   <source>In seconds, for all the plans together. What is not proven by then is named.</source>
   <extracomment>algorithms/options.py OptionsTool.model_definitions</extracomment>
   <translation>En secondes, pour l’ensemble des plans. Ce qui n’est pas prouvé à temps est signalé.</translation>
  </message>
  <message>
   <source>A row for each: its name, an expression on the areas for its clients, and a factor on all travel times. An empty expression or factor leaves that as given.</source>
   <extracomment>algorithms/options.py OptionsTool.model_definitions</extracomment>
   <translation>Une ligne chacune : son nom, une expression sur les secteurs pour ses usagers, et un facteur sur tous les temps de trajet. Une expression ou un facteur vide ne change rien.</translation>
  </message>
  <message>
   <source>Your own options</source>
   <extracomment>algorithms/options.py OptionsTool.model_definitions</extracomment>
   <translation>Vos propres options</translation>
  </message>
  <message>
   <source>A row for each: its name, and an expression that is true for all the sites that it has open.</source>
   <extracomment>algorithms/options.py OptionsTool.model_definitions</extracomment>
   <translation>Une ligne chacune : son nom, et une expression vraie pour tous ses sites ouverts.</translation>
  </message>
  <message>
   <source>The best plan, and then each time the best that differs enough. 0 scores only your own.</source>
   <extracomment>algorithms/options.py OptionsTool.model_definitions</extracomment>
   <translation>Le meilleur plan, puis chaque fois le meilleur qui diffère assez. 0 n’évalue que les vôtres.</translation>
  </message>
  <message>
   <source>Options to find</source>
   <extracomment>algorithms/options.py OptionsTool.model_definitions; ui/pages/futures_choice.py FuturesChoice.__init__</extracomment>
   <translation>Options à trouver</translation>
  </message>
  <message>
   <source>In sites. An option opens at least this many that each earlier one does not. If the number of sites is empty, those that it closes count too.</source>
   <extracomment>algorithms/options.py OptionsTool.model_definitions</extracomment>
   <translation>En sites. Une option ouvre au moins ce nombre de sites que chaque option précédente n’ouvre pas. Si le nombre de sites est vide, ceux qu’elle ferme comptent aussi.</translation>
  </message>
  <message>
   <source>Least difference between options</source>
   <extracomment>algorithms/options.py OptionsTool.model_definitions</extracomment>
   <translation>Différence minimale entre options</translation>
  </message>
  <message>
   <source>A row for today and each option in each future, with the rules that it breaks there.</source>
   <extracomment>algorithms/options.py OptionsTool.definitions</extracomment>
   <translation>Une ligne pour l’existant et pour chaque option dans chaque hypothèse, avec les règles enfreintes.</translation>
  </message>
  <message>
   <source>A row for each option and open site, as expected.</source>
   <extracomment>algorithms/options.py OptionsTool.definitions</extracomment>
   <translation>Une ligne par option et par site ouvert, dans l’hypothèse prévue.</translation>
  </message>
  <message>
   <source>Options paper</source>
   <extracomment>algorithms/options.py OptionsTool.definitions</extracomment>
   <translation>Note d’options</translation>
  </message>
  <message>
   <source>For decision makers: the options beside today, each with its map, and the futures.</source>
   <extracomment>algorithms/options.py OptionsTool.definitions</extracomment>
   <translation>Pour les décideurs : les options face à l’existant, chacune avec sa carte, et les hypothèses.</translation>
  </message>
  <message>
   <source>Number of the safest option</source>
   <extracomment>algorithms/options.py OptionsTool.value_outputs</extracomment>
   <translation>Numéro de l’option la plus sûre</translation>
  </message>
  <message>
   <source>Status: optimal if everything is proven, or feasible</source>
   <extracomment>algorithms/options.py OptionsTool.value_outputs</extracomment>
   <translation>Statut : optimal si tout est prouvé, sinon feasible</translation>
  </message>
  <message>
   <source>{parameter} has {cells:count} cells, which do not fill rows of {width:count}. Give every cell of each row, even an empty one. An expression with a comma needs a list, not one text.</source>
   <extracomment>algorithms/options.py _rows; {parameter} is name; {cells} is len(cells)</extracomment>
   <translation>{parameter} a {cells:count} cellules, qui ne remplissent pas des lignes de {width:count}. Donnez toutes les cellules de chaque ligne, même vides. Une expression avec une virgule demande une liste, et non un seul texte.</translation>
  </message>
  <message>
   <source>The factor on travel in the future "{name}" (FUTURES) is "{text}". Enter a number such as 1.2, with a point, for trips that are a fifth longer.</source>
   <extracomment>algorithms/options.py _factor</extracomment>
   <translation>Le facteur sur les trajets dans l’hypothèse « {name} » (FUTURES) est « {text} ». Saisissez un nombre comme 1.2, avec un point, pour des trajets plus longs d’un cinquième.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/paper.py</name>
  <message>
   <source>Empty leaves a place for it.</source>
   <extracomment>algorithms/paper.py paper_definitions</extracomment>
   <translation>Vide : une place lui est laissée.</translation>
  </message>
  <message>
   <source>Title</source>
   <extracomment>algorithms/paper.py paper_definitions; ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Titre</translation>
  </message>
  <message>
   <source>The heading of the report and the board paper.</source>
   <extracomment>algorithms/paper.py paper_definitions</extracomment>
   <translation>Le titre du rapport et de la note de décision.</translation>
  </message>
  <message>
   <source>Author</source>
   <extracomment>algorithms/paper.py paper_definitions; ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Auteur</translation>
  </message>
  <message>
   <source>The author's recommendation</source>
   <extracomment>algorithms/paper.py paper_definitions</extracomment>
   <translation>Recommandation de l’auteur</translation>
  </message>
  <message>
   <source>Credits for the data</source>
   <extracomment>algorithms/paper.py paper_definitions; ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Sources des données</translation>
  </message>
  <message>
   <source>Printed under each map, with the rights in the layers' metadata.</source>
   <extracomment>algorithms/paper.py paper_definitions</extracomment>
   <translation>Imprimées sous chaque carte, avec les droits indiqués dans les métadonnées des couches.</translation>
  </message>
  <message>
   <source>Page size</source>
   <extracomment>algorithms/paper.py paper_definitions; ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Format de page</translation>
  </message>
  <message>
   <source>Of the board paper.</source>
   <extracomment>algorithms/paper.py paper_definitions</extracomment>
   <translation>Celui de la note de décision.</translation>
  </message>
  <message>
   <source>Towns to name on the maps, from a field "name". Empty takes those of the roads' .pbf file.</source>
   <extracomment>algorithms/paper.py paper_definitions</extracomment>
   <translation>Villes à nommer sur les cartes, d’après un champ "name". Vide : celles du fichier .pbf des routes.</translation>
  </message>
  <message>
   <source>Language</source>
   <extracomment>algorithms/paper.py language_definition; ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Langue</translation>
  </message>
  <message>
   <source>Of papers and charts: English (en), French (fr) or Spanish (es).</source>
   <extracomment>algorithms/paper.py language_definition</extracomment>
   <translation>Celle des notes et des graphiques : anglais (en), français (fr) ou espagnol (es).</translation>
  </message>
  <message>
   <source>A4</source>
   <extracomment>algorithms/paper.py page_sizes</extracomment>
   <translation>A4</translation>
  </message>
  <message>
   <source>Letter</source>
   <extracomment>algorithms/paper.py page_sizes</extracomment>
   <translation>Lettre</translation>
  </message>
 </context>
 <context>
  <name>algorithms/participation.py</name>
  <message>
   <source>Choose sites for the most participants</source>
   <extracomment>algorithms/participation.py Participation.displayName</extracomment>
   <translation>Choisir les sites pour le plus de participants</translation>
  </message>
  <message>
   <source>Chooses the sites where the most people will take part in a preventive programme, while each site draws the minimum workload. No site is exempt as remote. Leave the number of sites empty to have the best number chosen.
&lt;b&gt;Nearest site&lt;/b&gt; (Verter and Lapierre, 2002): clients use the nearest open site, and the share who take part falls in a straight line to zero at the edge of the catchment.
&lt;b&gt;With waits&lt;/b&gt; (Zhang, Berman and Verter, 2009): each site is a queue. Clients go where travel, waiting and service take least time, and the share who take part falls with that total. Travel must be in minutes.
Workloads count participants. The plan is also scored on accessibility and coverage, so it compares directly with those of the other tools.
&lt;b&gt;Example:&lt;/b&gt; a unit screens 4 women an hour and is open 4000 hours in a two-year round. Choose the model with waits, and enter 4, 4000, a longest total time of 90 minutes and a minimum workload of 4000.</source>
   <extracomment>algorithms/participation.py Participation.shortHelpString</extracomment>
   <translation>Choisit les sites où le plus de personnes participeront à un programme de prévention, chaque site attirant la charge minimale. Aucun site n’est exempté comme isolé. Laissez vide le nombre de sites pour que le meilleur nombre soit choisi.
&lt;b&gt;Site le plus proche&lt;/b&gt; (Verter et Lapierre, 2002) : les usagers vont au site ouvert le plus proche, et la participation décroît en ligne droite jusqu’à zéro au bord du rayon de desserte.
&lt;b&gt;Avec attente&lt;/b&gt; (Zhang, Berman et Verter, 2009) : chaque site est une file d’attente. Les usagers vont là où trajet, attente et service prennent le moins de temps, et la participation décroît avec ce total. Les trajets doivent être en minutes.
Les charges comptent les participants. Le plan est aussi évalué en accessibilité et en couverture, et se compare donc directement à ceux des autres outils.
&lt;b&gt;Exemple :&lt;/b&gt; une unité dépiste 4 femmes par heure et ouvre 4000 heures par campagne de deux ans. Choisissez le modèle avec attente, et saisissez 4, 4000, un temps total maximal de 90 minutes et une charge minimale de 4000.</translation>
  </message>
  <message>
   <source>Nearest site (Verter and Lapierre)</source>
   <extracomment>algorithms/participation.py Participation.model_definitions</extracomment>
   <translation>Site le plus proche (Verter et Lapierre)</translation>
  </message>
  <message>
   <source>With waits (Zhang, Berman and Verter)</source>
   <extracomment>algorithms/participation.py Participation.model_definitions</extracomment>
   <translation>Avec attente (Zhang, Berman et Verter)</translation>
  </message>
  <message>
   <source>How many sites are open, required ones included. Empty chooses the best number.</source>
   <extracomment>algorithms/participation.py Participation.model_definitions</extracomment>
   <translation>Le nombre de sites ouverts, sites imposés compris. Vide : le meilleur nombre est choisi.</translation>
  </message>
  <message>
   <source>Nobody travels farther. Without waits, the share who take part falls to zero here.</source>
   <extracomment>algorithms/participation.py Participation.model_definitions</extracomment>
   <translation>Personne ne va plus loin. Sans attente, la participation y tombe à zéro.</translation>
  </message>
  <message>
   <source>In participants. Every open site must draw this many. 0 sets no minimum.</source>
   <extracomment>algorithms/participation.py Participation.model_definitions</extracomment>
   <translation>En participants. Tout site ouvert doit en attirer autant. 0 : pas de minimum.</translation>
  </message>
  <message>
   <source>Whether waiting at the site puts people off.</source>
   <extracomment>algorithms/participation.py Participation.model_definitions</extracomment>
   <translation>Indique si l’attente sur place décourage les gens.</translation>
  </message>
  <message>
   <source>Share who would take part next door</source>
   <extracomment>algorithms/participation.py Participation.model_definitions</extracomment>
   <translation>Part qui participerait sans trajet</translation>
  </message>
  <message>
   <source>From 0 to 1: the share of clients who would take part if it took no travel or time.</source>
   <extracomment>algorithms/participation.py Participation.model_definitions</extracomment>
   <translation>De 0 à 1 : la part des usagers qui participeraient si cela ne demandait ni trajet ni temps.</translation>
  </message>
  <message>
   <source>With waits: clients served an hour</source>
   <extracomment>algorithms/participation.py _queue_definitions</extracomment>
   <translation>Avec attente : usagers reçus par heure</translation>
  </message>
  <message>
   <source>In clients an hour, at a site of size 1. 4 means 15 minutes each. Size 2 is twice as quick.</source>
   <extracomment>algorithms/participation.py _queue_definitions</extracomment>
   <translation>En usagers par heure, pour un site de taille 1. 4 signifie 15 minutes chacun. La taille 2 va deux fois plus vite.</translation>
  </message>
  <message>
   <source>With waits: opening hours in one round</source>
   <extracomment>algorithms/participation.py _queue_definitions</extracomment>
   <translation>Avec attente : heures d’ouverture par campagne</translation>
  </message>
  <message>
   <source>In hours: how long a site is open in the period in which each client is due one visit. 2000 is a yearly visit at 40 hours a week, and 4000 a visit every two years.</source>
   <extracomment>algorithms/participation.py _queue_definitions</extracomment>
   <translation>En heures : la durée d’ouverture d’un site sur la période où chaque usager doit venir une fois. 2000 correspond à une visite par an à 40 heures par semaine, et 4000 à une visite tous les deux ans.</translation>
  </message>
  <message>
   <source>With waits: longest total time (minutes)</source>
   <extracomment>algorithms/participation.py _queue_definitions</extracomment>
   <translation>Avec attente : temps total maximal (minutes)</translation>
  </message>
  <message>
   <source>In minutes of one-way travel, waiting and service. The share who take part falls to zero here. Empty is the catchment.</source>
   <extracomment>algorithms/participation.py _queue_definitions</extracomment>
   <translation>En minutes de trajet aller, d’attente et de service. La participation y tombe à zéro. Vide : le rayon de desserte.</translation>
  </message>
  <message>
   <source>The model with waits needs {parameter}. Enter it, such as 4.</source>
   <extracomment>algorithms/participation.py _read_queue; {parameter} is values.label('CLIENTS_AN_HOUR')</extracomment>
   <translation>Le modèle avec attente demande {parameter}. Saisissez par exemple 4.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/plan_tool.py</name>
  <message>
   <source>Proven bound on the objective</source>
   <extracomment>algorithms/plan_tool.py PlanTool.value_outputs</extracomment>
   <translation>Borne prouvée de l’objectif</translation>
  </message>
  <message>
   <source>Relative gap to the bound</source>
   <extracomment>algorithms/plan_tool.py PlanTool.value_outputs</extracomment>
   <translation>Écart relatif à la borne</translation>
  </message>
  <message>
   <source>Status: optimal or feasible</source>
   <extracomment>algorithms/plan_tool.py PlanTool.value_outputs</extracomment>
   <translation>Statut : optimal ou feasible</translation>
  </message>
  <message>
   <source>Machines that the sites need</source>
   <extracomment>algorithms/plan_tool.py PlanTool.value_outputs</extracomment>
   <translation>Appareils nécessaires aux sites</translation>
  </message>
  <message>
   <source>Mean trip</source>
   <extracomment>algorithms/plan_tool.py _trip_outputs; ui/pages/verdict.py _changes; ui/scenarios/from_result.py _impacts</extracomment>
   <translation>Trajet moyen</translation>
  </message>
  <message>
   <source>Trip that nine in ten clients do not exceed</source>
   <extracomment>algorithms/plan_tool.py _trip_outputs</extracomment>
   <translation>Trajet que 9 usagers sur 10 ne dépassent pas</translation>
  </message>
  <message>
   <source>Longest trip</source>
   <extracomment>algorithms/plan_tool.py _trip_outputs</extracomment>
   <translation>Trajet le plus long</translation>
  </message>
  <message>
   <source>Clients without a route, or whose trip is not known</source>
   <extracomment>algorithms/plan_tool.py _trip_outputs</extracomment>
   <translation>Usagers sans itinéraire, ou au trajet inconnu</translation>
  </message>
  <message>
   <source>{label}, by the second way</source>
   <extracomment>algorithms/plan_tool.py _trip_outputs</extracomment>
   <translation>{label}, avec le second mode</translation>
  </message>
  <message>
   <source>Clients with a shorter trip than today</source>
   <extracomment>algorithms/plan_tool.py _trip_outputs</extracomment>
   <translation>Usagers au trajet plus court qu’aujourd’hui</translation>
  </message>
  <message>
   <source>Clients with a longer trip than today</source>
   <extracomment>algorithms/plan_tool.py _trip_outputs</extracomment>
   <translation>Usagers au trajet plus long qu’aujourd’hui</translation>
  </message>
  <message>
   <source>The areas, sites and roads behind each warning, with the reason.</source>
   <extracomment>algorithms/plan_tool.py problems_output</extracomment>
   <translation>Les secteurs, sites et routes visés par chaque avertissement, avec le motif.</translation>
  </message>
  <message>
   <source>Sites open today that the plan closes, with today's workloads. It needs the sites open today (EXISTING).</source>
   <extracomment>algorithms/plan_tool.py _outputs</extracomment>
   <translation>Les sites actuels que le plan ferme, avec leur charge actuelle. Demande les sites actuels (EXISTING).</translation>
  </message>
  <message>
   <source>The open sites, with their workloads in clients.</source>
   <extracomment>algorithms/plan_tool.py _outputs</extracomment>
   <translation>Les sites ouverts, avec leur charge en usagers.</translation>
  </message>
  <message>
   <source>Every area, with its accessibility and its nearest open site.</source>
   <extracomment>algorithms/plan_tool.py _outputs</extracomment>
   <translation>Chaque secteur, avec son accessibilité et son site ouvert le plus proche.</translation>
  </message>
  <message>
   <source>A line from each area to each site that its clients use, with the expected clients.</source>
   <extracomment>algorithms/plan_tool.py _outputs</extracomment>
   <translation>Une ligne de chaque secteur à chaque site que fréquentent ses usagers, avec les usagers attendus.</translation>
  </message>
  <message>
   <source>The places within the catchment of each open site. It needs areas with positions.</source>
   <extracomment>algorithms/plan_tool.py _outputs</extracomment>
   <translation>Les lieux situés dans le rayon de desserte de chaque site ouvert. Demande des secteurs avec une position.</translation>
  </message>
  <message>
   <source>Trips, coverage and accessibility in each zone. It needs a zone field (ZONE).</source>
   <extracomment>algorithms/plan_tool.py _outputs</extracomment>
   <translation>Trajets, couverture et accessibilité dans chaque zone. Demande un champ de zone (ZONE).</translation>
  </message>
  <message>
   <source>Trips, coverage and accessibility for each group of people. It needs their fields (GROUPS).</source>
   <extracomment>algorithms/plan_tool.py _outputs</extracomment>
   <translation>Trajets, couverture et accessibilité pour chaque groupe de personnes. Demande leurs champs (GROUPS).</translation>
  </message>
  <message>
   <source>Board paper</source>
   <extracomment>algorithms/plan_tool.py _outputs</extracomment>
   <translation>Note de décision</translation>
  </message>
  <message>
   <source>For decision makers: what opens and closes, a map, trips before and after, and who loses.</source>
   <extracomment>algorithms/plan_tool.py _outputs</extracomment>
   <translation>Pour les décideurs : ce qui ouvre et ferme, une carte, les trajets avant et après, et qui y perd.</translation>
  </message>
  <message>
   <source>One HTML file with all that the paper says, and a technical appendix.</source>
   <extracomment>algorithms/plan_tool.py report_outputs</extracomment>
   <translation>Un seul fichier HTML, avec tout le contenu de la note et une annexe technique.</translation>
  </message>
  <message>
   <source>HTML files (*.html)</source>
   <extracomment>algorithms/plan_tool.py report_outputs</extracomment>
   <translation>Fichiers HTML (*.html)</translation>
  </message>
  <message>
   <source>PDF files (*.pdf)</source>
   <extracomment>algorithms/plan_tool.py report_outputs</extracomment>
   <translation>Fichiers PDF (*.pdf)</translation>
  </message>
  <message>
   <source>Workbook</source>
   <extracomment>algorithms/plan_tool.py report_outputs</extracomment>
   <translation>Classeur</translation>
  </message>
  <message>
   <source>The tables of the report.</source>
   <extracomment>algorithms/plan_tool.py report_outputs</extracomment>
   <translation>Les tableaux du rapport.</translation>
  </message>
  <message>
   <source>Excel workbooks (*.xlsx)</source>
   <extracomment>algorithms/plan_tool.py report_outputs</extracomment>
   <translation>Classeurs Excel (*.xlsx)</translation>
  </message>
 </context>
 <context>
  <name>algorithms/population.py</name>
  <message>
   <source>Areas from a population raster</source>
   <extracomment>algorithms/population.py Population.displayName</extracomment>
   <translation>Secteurs à partir d’un raster de population</translation>
  </message>
  <message>
   <source>Turns a raster of people, such as one from WorldPop or GHSL, into areas that the other tools can plan for. The cells are gathered into squares, and each square with people becomes a point where they live. Every cell counts once, so the total stays the same.
&lt;b&gt;Example:&lt;/b&gt; give a WorldPop raster and a district's boundary, with areas of 200 m for clients who walk or 1,000 m for those who drive. Use the result in "Choose clinic sites", with the field "clients".</source>
   <extracomment>algorithms/population.py Population.shortHelpString</extracomment>
   <translation>Transforme un raster de population, comme ceux de WorldPop ou du GHSL, en secteurs utilisables par les autres outils. Les cellules sont réunies en carrés, et chaque carré habité devient un point là où vivent ses habitants. Chaque cellule compte une fois : le total ne change pas.
&lt;b&gt;Exemple :&lt;/b&gt; fournissez un raster WorldPop et le périmètre d’un district, avec des secteurs de 200 m pour des usagers à pied, ou de 1 000 m en voiture. Utilisez le résultat dans « Choisir les sites de soins », avec le champ "clients".</translation>
  </message>
  <message>
   <source>Band</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Bande</translation>
  </message>
  <message>
   <source>Bands to add up</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Bandes à additionner</translation>
  </message>
  <message>
   <source>Population raster</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Raster de population</translation>
  </message>
  <message>
   <source>The number of people in each cell.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Le nombre de personnes dans chaque cellule.</translation>
  </message>
  <message>
   <source>Further tiles</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Autres tuiles</translation>
  </message>
  <message>
   <source>Where they overlap, a cell counts once.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Là où elles se recouvrent, une cellule compte une fois.</translation>
  </message>
  <message>
   <source>Boundary</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Périmètre</translation>
  </message>
  <message>
   <source>Polygons. A cell that they cut counts in part. Empty takes the whole raster.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Des polygones. Une cellule qu’ils coupent compte en partie. Vide : tout le raster.</translation>
  </message>
  <message>
   <source>A name, which each area gets in the field "zone".</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Un nom, que chaque secteur reçoit dans le champ "zone".</translation>
  </message>
  <message>
   <source>Census count</source>
   <extracomment>algorithms/population.py Population.definitions; algorithms/population.py _zones_table</extracomment>
   <translation>Effectif recensé</translation>
  </message>
  <message>
   <source>The clients of each zone, to which the raster's are scaled.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Les usagers de chaque zone, sur lesquels ceux du raster sont calés.</translation>
  </message>
  <message>
   <source>Size of an area (metres)</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Taille d’un secteur (mètres)</translation>
  </message>
  <message>
   <source>The side of a square, in metres. A tenth of the longest acceptable trip is fine enough.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Le côté d’un carré, en mètres. Un dixième du plus long trajet acceptable est assez fin.</translation>
  </message>
  <message>
   <source>The values are people per km²</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Les valeurs sont des personnes par km²</translation>
  </message>
  <message>
   <source>Each value is then multiplied by the area of its cell.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Chaque valeur est alors multipliée par la surface de sa cellule.</translation>
  </message>
  <message>
   <source>The band that holds the people. Empty finds it.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>La bande qui contient la population. Vide : elle est détectée.</translation>
  </message>
  <message>
   <source>Bands of age and sex that add up to the clients.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Les bandes d’âge et de sexe dont la somme donne les usagers.</translation>
  </message>
  <message>
   <source>Rasters to add</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Rasters à additionner</translation>
  </message>
  <message>
   <source>Files of other ages and sexes, which are added to the population raster.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Fichiers d’autres âges et sexes, ajoutés au raster de population.</translation>
  </message>
  <message>
   <source>Each of their bands becomes a field, for the groups of a plan.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Chacune de leurs bandes devient un champ, pour les groupes d’un plan.</translation>
  </message>
  <message>
   <source>Numbers that stand for no data, with spaces between them. Empty recognises the usual ones.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Nombres désignant une absence de données, séparés par des espaces. Vide : reconnaît les codes usuels.</translation>
  </message>
  <message>
   <source>Areas from the raster</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Secteurs tirés du raster</translation>
  </message>
  <message>
   <source>A point for each square with people, with their number in the field "clients".</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>Un point par carré habité, avec sa population dans le champ "clients".</translation>
  </message>
  <message>
   <source>Each zone's people in the raster, beside its census count.</source>
   <extracomment>algorithms/population.py Population.definitions</extracomment>
   <translation>La population de chaque zone dans le raster, face à son effectif recensé.</translation>
  </message>
  <message>
   <source>Number of areas</source>
   <extracomment>algorithms/population.py Population.value_outputs</extracomment>
   <translation>Nombre de secteurs</translation>
  </message>
  <message>
   <source>People in all</source>
   <extracomment>algorithms/population.py Population.value_outputs</extracomment>
   <translation>Personnes en tout</translation>
  </message>
  <message>
   <source>Zones and their census counts are fields of the boundary. Choose one (BOUNDARY).</source>
   <extracomment>algorithms/population.py _read_input</extracomment>
   <translation>Les zones et leurs effectifs recensés sont des champs du périmètre. Choisissez-en un (BOUNDARY).</translation>
  </message>
  <message>
   <source>Areas from {raster}</source>
   <extracomment>algorithms/population.py _areas_table; {raster} is spec.tiles[0].name</extracomment>
   <translation>Secteurs tirés de {raster}</translation>
  </message>
  <message>
   <source>People in the raster</source>
   <extracomment>algorithms/population.py _zones_table</extracomment>
   <translation>Personnes dans le raster</translation>
  </message>
  <message>
   <source>Scaled by</source>
   <extracomment>algorithms/population.py _zones_table</extracomment>
   <translation>Facteur de calage</translation>
  </message>
 </context>
 <context>
  <name>algorithms/postcodes.py</name>
  <message>
   <source>Turns a table of sites or areas into points, with a look-up table that gives coordinates for each postal code or area id. Case and spaces in codes do not matter. A code with several rows in the look-up table gets their centre. Rows that get no point are listed apart. Nothing is sent over the internet.
&lt;b&gt;Example:&lt;/b&gt; give a spreadsheet of clinics with a field "Postal code", and Canada's Postal Code Conversion File with its fields "LAT" and "LONG". Use the points as the sites of "Choose clinic sites".</source>
   <extracomment>algorithms/postcodes.py Postcodes.shortHelpString</extracomment>
   <translation>Transforme en points une table de sites ou de secteurs, grâce à une table de correspondance qui donne les coordonnées de chaque code postal ou identifiant de secteur. La casse et les espaces des codes sont ignorés. Un code présent sur plusieurs lignes de la table de correspondance reçoit leur centre. Les lignes sans point sont listées à part. Rien n’est envoyé sur Internet.
&lt;b&gt;Exemple :&lt;/b&gt; fournissez un tableau de centres de santé avec un champ « Code postal », et le Fichier de conversion des codes postaux du Canada avec ses champs "LAT" et "LONG". Utilisez les points comme sites dans « Choisir les sites de soins ».</translation>
  </message>
  <message>
   <source>Empty uses the geometry, or else looks for a usual name.</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Vide : utilise la géométrie, ou sinon cherche un nom usuel.</translation>
  </message>
  <message>
   <source>CRS of the coordinate fields</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>SCR des champs de coordonnées</translation>
  </message>
  <message>
   <source>Table to place</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Table à localiser</translation>
  </message>
  <message>
   <source>Sites or areas, each with a code.</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Des sites ou des secteurs, chacun avec un code.</translation>
  </message>
  <message>
   <source>Postal code or area id</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Code postal ou identifiant de secteur</translation>
  </message>
  <message>
   <source>Look-up table</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Table de correspondance</translation>
  </message>
  <message>
   <source>Codes with coordinate fields, or with points or polygons. A code may have several rows.</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Des codes avec des champs de coordonnées, des points ou des polygones. Un code peut avoir plusieurs lignes.</translation>
  </message>
  <message>
   <source>Code in the look-up table</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Code dans la table de correspondance</translation>
  </message>
  <message>
   <source>Longitude or easting</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Longitude ou abscisse (X)</translation>
  </message>
  <message>
   <source>Latitude or northing</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Latitude ou ordonnée (Y)</translation>
  </message>
  <message>
   <source>Weight of a look-up row</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Poids d’une ligne de correspondance</translation>
  </message>
  <message>
   <source>Such as people or dwellings. Empty counts a code's rows equally.</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Par exemple des habitants ou des logements. Vide : les lignes d’un code comptent à égalité.</translation>
  </message>
  <message>
   <source>Usually WGS 84 degrees. Geometry keeps its own CRS.</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>En général des degrés WGS 84. Une géométrie garde son propre SCR.</translation>
  </message>
  <message>
   <source>The rows that got a point, in WGS 84.</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Les lignes qui ont reçu un point, en WGS 84.</translation>
  </message>
  <message>
   <source>The rows that got no point, with the reason.</source>
   <extracomment>algorithms/postcodes.py Postcodes.definitions</extracomment>
   <translation>Les lignes restées sans point, avec le motif.</translation>
  </message>
  <message>
   <source>Rows with a point</source>
   <extracomment>algorithms/postcodes.py Postcodes.value_outputs</extracomment>
   <translation>Lignes avec un point</translation>
  </message>
  <message>
   <source>Rows without a point</source>
   <extracomment>algorithms/postcodes.py Postcodes.value_outputs</extracomment>
   <translation>Lignes sans point</translation>
  </message>
 </context>
 <context>
  <name>algorithms/provider.py</name>
  <message>
   <source>Some CareSites tools do not work on QGIS {version}, and were left out: {failures}. Look for a newer CareSites, or report this message.</source>
   <extracomment>algorithms/provider.py CareSitesProvider.warningMessage; {version} is Qgis.QGIS_VERSION; {failures} is '; '.join((f'{name} ({error})' for name, error in FAILURES.items()))</extracomment>
   <translation>Certains outils de CareSites ne fonctionnent pas dans QGIS {version}, et ont été écartés : {failures}. Cherchez un CareSites plus récent, ou signalez ce message.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/rasters.py</name>
  <message>
   <source>Choose a raster for {parameter}.</source>
   <extracomment>algorithms/rasters.py read_raster; {parameter} is values.label(name)</extracomment>
   <translation>Choisissez un raster pour {parameter}.</translation>
  </message>
  <message>
   <source>The raster "{raster}" for {parameter} could not be opened. Check that it exists and is a raster, such as a GeoTIFF.</source>
   <extracomment>algorithms/rasters.py open_raster; {raster} is source; {parameter} is values.label(name)</extracomment>
   <translation>Le raster « {raster} » de {parameter} n’a pas pu être ouvert. Vérifiez qu’il existe et que c’est un raster, comme un GeoTIFF.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/recipe.py</name>
  <message>
   <source>{parameter} holds a comma, so only the Python call repeats it.</source>
   <extracomment>algorithms/recipe.py record; {parameter} is name</extracomment>
   <translation>{parameter} contient une virgule : seul l’appel Python le reproduit.</translation>
  </message>
  <message>
   <source>Yes</source>
   <extracomment>algorithms/recipe.py _setting; ui/form/editors.py SwitchEditor.__init__; ui/scenarios/comparison.py _shown_settings</extracomment>
   <translation>Oui</translation>
  </message>
  <message>
   <source>No</source>
   <extracomment>algorithms/recipe.py _setting; ui/scenarios/comparison.py _shown_settings</extracomment>
   <translation>Non</translation>
  </message>
  <message>
   <source>"{layer}" is a temporary layer. Save it to a file to repeat the run elsewhere.</source>
   <extracomment>algorithms/recipe.py _caveats</extracomment>
   <translation>« {layer} » est une couche temporaire. Enregistrez-la dans un fichier pour refaire le calcul ailleurs.</translation>
  </message>
  <message>
   <source>Only some features of "{layer}" were used. Export them to repeat the run.</source>
   <extracomment>algorithms/recipe.py _caveats</extracomment>
   <translation>Seules certaines entités de « {layer} » ont servi. Exportez-les pour refaire le calcul.</translation>
  </message>
  <message>
   <source>"{layer}" has joined or virtual fields. Export it to repeat the run.</source>
   <extracomment>algorithms/recipe.py _caveats</extracomment>
   <translation>« {layer} » a des champs joints ou virtuels. Exportez-la pour refaire le calcul.</translation>
  </message>
  <message>
   <source>The CRS of "{layer}" was set in QGIS. Export it to repeat the run.</source>
   <extracomment>algorithms/recipe.py _caveats</extracomment>
   <translation>Le SCR de « {layer} » a été défini dans QGIS. Exportez-la pour refaire le calcul.</translation>
  </message>
  <message>
   <source>"{layer}" had unsaved edits. Save them to repeat the run.</source>
   <extracomment>algorithms/recipe.py _caveats</extracomment>
   <translation>« {layer} » avait des modifications non enregistrées. Enregistrez-les pour refaire le calcul.</translation>
  </message>
  <message>
   <source>"{layer}" is not a local file, so only its name is given. Load it under that name to repeat the run.</source>
   <extracomment>algorithms/recipe.py _not_a_file</extracomment>
   <translation>« {layer} » n’est pas un fichier local : seul son nom est donné. Chargez-la sous ce nom pour refaire le calcul.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/rules.py</name>
  <message>
   <source>How many sites are open in the plan, counting those that stay open and those that are required.</source>
   <extracomment>algorithms/rules.py facilities_definition</extracomment>
   <translation>Le nombre de sites ouverts dans le plan, y compris les sites maintenus et les sites imposés.</translation>
  </message>
  <message>
   <source>Number of sites to open</source>
   <extracomment>algorithms/rules.py facilities_definition</extracomment>
   <translation>Nombre de sites à ouvrir</translation>
  </message>
  <message>
   <source>Catchment: the farthest clients travel</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Rayon de desserte : trajet maximal des usagers</translation>
  </message>
  <message>
   <source>A site is in reach up to and including this trip.</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Un site est à portée jusqu’à ce trajet inclus.</translation>
  </message>
  <message>
   <source>Only clients in reach, shared among the sites in reach (the paper's rule)</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Les seuls usagers à portée, entre les sites à portée (règle de l’article)</translation>
  </message>
  <message>
   <source>Everybody, at the nearest site</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Tout le monde, au site le plus proche</translation>
  </message>
  <message>
   <source>Everybody, shared among all sites by size and travel</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Tout le monde, entre tous les sites selon taille et trajet</translation>
  </message>
  <message>
   <source>Whose clients make up a site's workload. The first way leaves out everyone beyond the catchment. The last needs the travel from every area to every site, which can be slow.</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Les usagers qui forment la charge d’un site. Le premier choix omet tous ceux qui sont hors du rayon de desserte. Le dernier demande les trajets de chaque secteur à chaque site, ce qui peut être lent.</translation>
  </message>
  <message>
   <source>Workloads count</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Les charges comptent</translation>
  </message>
  <message>
   <source>The plan maximises mean accessibility plus this weight times the share of clients in reach. 30 puts coverage first, and 0 ignores it.</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Le plan maximise l’accessibilité moyenne, plus ce poids multiplié par la part des usagers à portée. 30 fait passer la couverture d’abord, et 0 l’ignore.</translation>
  </message>
  <message>
   <source>Weight of coverage (α)</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Poids de la couverture (α)</translation>
  </message>
  <message>
   <source>A site is remote beyond</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Un site est isolé au-delà de</translation>
  </message>
  <message>
   <source>A site farther than this from every other open site is exempt from the minimum workload. Empty is twice the catchment.</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Un site plus éloigné de tout autre site ouvert est exempté de la charge minimale. Vide : le double du rayon de desserte.</translation>
  </message>
  <message>
   <source>At 1, a site twice as far away attracts half as much; at 2, a quarter.</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>À 1, un site deux fois plus loin attire deux fois moins ; à 2, quatre fois moins.</translation>
  </message>
  <message>
   <source>Shortest trip counted</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Plus court trajet compté</translation>
  </message>
  <message>
   <source>Shorter trips count as this, so an area on top of a site has finite accessibility.</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Les trajets plus courts comptent pour cette valeur, pour qu’un secteur situé sur un site ait une accessibilité finie.</translation>
  </message>
  <message>
   <source>Express supply per</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>Exprimer l’offre pour</translation>
  </message>
  <message>
   <source>Accessibility is in sites for this many clients, discounted by travel.</source>
   <extracomment>algorithms/rules.py model_definitions</extracomment>
   <translation>L’accessibilité est en sites pour ce nombre d’usagers, atténuée par le trajet.</translation>
  </message>
  <message>
   <source>A field of weights, such as 2 for a deprived area. Empty is 1. An area of priority 0 is a neighbour: its clients use the sites, but count in neither the aim nor the figures.</source>
   <extracomment>algorithms/rules.py priority_definitions</extracomment>
   <translation>Un champ de poids, par exemple 2 pour un secteur défavorisé. Vide : 1. Un secteur de priorité 0 est un voisin : ses usagers fréquentent les sites, mais ne comptent ni dans l’objectif ni dans les chiffres.</translation>
  </message>
  <message>
   <source>Weights, as they are</source>
   <extracomment>algorithms/rules.py priority_definitions</extracomment>
   <translation>Des poids, tels quels</translation>
  </message>
  <message>
   <source>An index: the lowest need most</source>
   <extracomment>algorithms/rules.py priority_definitions</extracomment>
   <translation>Un indice : bas = plus grand besoin</translation>
  </message>
  <message>
   <source>An index: the highest need most</source>
   <extracomment>algorithms/rules.py priority_definitions</extracomment>
   <translation>Un indice : haut = plus grand besoin</translation>
  </message>
  <message>
   <source>A decile, a rank or a score becomes weights from 1, for the least need, to 10.</source>
   <extracomment>algorithms/rules.py priority_definitions</extracomment>
   <translation>Un décile, un rang ou un score devient un poids de 1, pour le moindre besoin, à 10.</translation>
  </message>
  <message>
   <source>Priority of each area</source>
   <extracomment>algorithms/rules.py priority_definitions</extracomment>
   <translation>Priorité de chaque secteur</translation>
  </message>
  <message>
   <source>The priorities are</source>
   <extracomment>algorithms/rules.py priority_definitions</extracomment>
   <translation>Les priorités sont</translation>
  </message>
  <message>
   <source>Accessibility and coverage (Gu, Wang and McGregor)</source>
   <extracomment>algorithms/rules.py aim_definitions</extracomment>
   <translation>Accessibilité et couverture (Gu, Wang et McGregor)</translation>
  </message>
  <message>
   <source>Short trips</source>
   <extracomment>algorithms/rules.py aim_definitions; ui/form/questions.py main_aims</extracomment>
   <translation>Trajets courts</translation>
  </message>
  <message>
   <source>Fair trips</source>
   <extracomment>algorithms/rules.py aim_definitions; ui/form/questions.py main_aims</extracomment>
   <translation>Trajets équitables</translation>
  </message>
  <message>
   <source>What the sites are chosen for. Short trips gives the least mean travel to the nearest site. Fair trips counts long trips for more. The first aim tends to put sites close together in a city.</source>
   <extracomment>algorithms/rules.py aim_definitions</extracomment>
   <translation>Ce pour quoi les sites sont choisis. Les trajets courts donnent le plus faible trajet moyen vers le site le plus proche. Les trajets équitables comptent davantage les longs trajets. Le premier objectif tend à regrouper les sites en ville.</translation>
  </message>
  <message>
   <source>Aim</source>
   <extracomment>algorithms/rules.py aim_definitions; ui/form/pickers.py _Picker.__init__; ui/form/pickers.py AimPicker.__init__</extracomment>
   <translation>Objectif</translation>
  </message>
  <message>
   <source>Longest trip that counts in full</source>
   <extracomment>algorithms/rules.py aim_definitions</extracomment>
   <translation>Plus long trajet compté en entier</translation>
  </message>
  <message>
   <source>Short and fair trips count any longer trip as this. Empty is three catchments.</source>
   <extracomment>algorithms/rules.py aim_definitions</extracomment>
   <translation>Les trajets courts et équitables comptent tout trajet plus long pour cette valeur. Vide : trois fois le rayon de desserte.</translation>
  </message>
  <message>
   <source>Aversion to long trips</source>
   <extracomment>algorithms/rules.py aim_definitions</extracomment>
   <translation>Aversion aux longs trajets</translation>
  </message>
  <message>
   <source>For fair trips: near 0 every minute counts alike, and at 2 the longest trips lead.</source>
   <extracomment>algorithms/rules.py aim_definitions</extracomment>
   <translation>Pour les trajets équitables : près de 0, toutes les minutes se valent ; à 2, les plus longs trajets dominent.</translation>
  </message>
  <message>
   <source>Best available, with proof</source>
   <extracomment>algorithms/rules.py solver_definitions</extracomment>
   <translation>Le meilleur disponible, avec preuve</translation>
  </message>
  <message>
   <source>Interchange</source>
   <extracomment>algorithms/rules.py solver_definitions</extracomment>
   <translation>Échanges</translation>
  </message>
  <message>
   <source>Variable neighbourhood search</source>
   <extracomment>algorithms/rules.py solver_definitions</extracomment>
   <translation>Recherche à voisinage variable</translation>
  </message>
  <message>
   <source>Tabu search</source>
   <extracomment>algorithms/rules.py solver_definitions</extracomment>
   <translation>Recherche tabou</translation>
  </message>
  <message>
   <source>Solver</source>
   <extracomment>algorithms/rules.py solver_definitions</extracomment>
   <translation>Solveur</translation>
  </message>
  <message>
   <source>Only the first proves how near its plan is to the highest score on the aim.</source>
   <extracomment>algorithms/rules.py solver_definitions</extracomment>
   <translation>Seul le premier prouve à quel point son plan est proche du meilleur score pour l’objectif.</translation>
  </message>
  <message>
   <source>Time limit (seconds)</source>
   <extracomment>algorithms/rules.py solver_definitions</extracomment>
   <translation>Limite de temps (secondes)</translation>
  </message>
  <message>
   <source>In seconds, for the solver alone. When it runs out, the best plan so far is returned.</source>
   <extracomment>algorithms/rules.py solver_definitions</extracomment>
   <translation>En secondes, pour le seul solveur. Ce temps écoulé, le meilleur plan trouvé est retenu.</translation>
  </message>
  <message>
   <source>Random seed</source>
   <extracomment>algorithms/rules.py solver_definitions; algorithms/sample.py SampleTool.definitions</extracomment>
   <translation>Graine aléatoire</translation>
  </message>
  <message>
   <source>A whole number. The same seed gives the same plan.</source>
   <extracomment>algorithms/rules.py solver_definitions</extracomment>
   <translation>Un nombre entier. La même graine donne le même plan.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/sample.py</name>
  <message>
   <source>Generate a sample region</source>
   <extracomment>algorithms/sample.py SampleTool.displayName</extracomment>
   <translation>Générer une région d’exemple</translation>
  </message>
  <message>
   <source>Makes an invented island to try the other tools on: {areas} areas with {clients} clients, {sites} sites of which {existing} are open today, and roads with speeds and one-way streets. All of it is generated, and it lies in the open Pacific so that nobody takes it for real.
&lt;b&gt;Example:&lt;/b&gt; run this tool, then choose {FACILITIES} sites on its three layers. The clients are in the field "{POPULATION}", speeds in "{SPEED_FIELD}", and "{DIRECTION_FIELD}" is "{VALUE_FORWARD}" for the forward direction and "{VALUE_BOTH}" for both. Today's sites are {EXISTING}. Use a catchment of {CATCHMENT} minutes and a minimum workload of {MIN_WORKLOAD}.</source>
   <extracomment>algorithms/sample.py SampleTool.shortHelpString</extracomment>
   <translation>Crée une île fictive pour essayer les autres outils : {areas} secteurs avec {clients} usagers, {sites} sites dont {existing} ouverts aujourd’hui, et des routes avec vitesses et sens uniques. Tout est généré, et l’île est en plein Pacifique pour que personne ne la croie réelle.
&lt;b&gt;Exemple :&lt;/b&gt; exécutez cet outil, puis choisissez {FACILITIES} sites avec ses trois couches. Les usagers sont dans le champ "{POPULATION}", les vitesses dans "{SPEED_FIELD}", et "{DIRECTION_FIELD}" vaut "{VALUE_FORWARD}" pour le sens direct et "{VALUE_BOTH}" pour les deux sens. Les sites actuels sont {EXISTING}. Prenez un rayon de desserte de {CATCHMENT} minutes et une charge minimale de {MIN_WORKLOAD}.</translation>
  </message>
  <message>
   <source>The same number gives the same region.</source>
   <extracomment>algorithms/sample.py SampleTool.definitions</extracomment>
   <translation>Le même nombre donne la même région.</translation>
  </message>
  <message>
   <source>Polygons with their number of clients, town and district.</source>
   <extracomment>algorithms/sample.py SampleTool.definitions</extracomment>
   <translation>Des polygones avec leur nombre d’usagers, leur ville et leur district.</translation>
  </message>
  <message>
   <source>Lines with their class, speed in km/h and direction.</source>
   <extracomment>algorithms/sample.py SampleTool.definitions</extracomment>
   <translation>Des lignes avec leur classe, leur vitesse en km/h et leur sens.</translation>
  </message>
  <message>
   <source>Today's sites and candidates, with names.</source>
   <extracomment>algorithms/sample.py SampleTool.definitions</extracomment>
   <translation>Les sites actuels et candidats, avec leurs noms.</translation>
  </message>
  <message>
   <source>This region is generated from seed {seed}. None of it is real.</source>
   <extracomment>algorithms/sample.py SampleTool.plan_work.work</extracomment>
   <translation>Cette région est générée à partir de la graine {seed}. Rien n’y est réel.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/sources/choice.py</name>
  <message>
   <source>Road network</source>
   <extracomment>algorithms/sources/choice.py definitions</extracomment>
   <translation>Réseau routier</translation>
  </message>
  <message>
   <source>Travel table</source>
   <extracomment>algorithms/sources/choice.py definitions; ui/words.py _words</extracomment>
   <translation>Table des trajets</translation>
  </message>
  <message>
   <source>Straight line</source>
   <extracomment>algorithms/sources/choice.py definitions</extracomment>
   <translation>Ligne droite</translation>
  </message>
  <message>
   <source>Routing service</source>
   <extracomment>algorithms/sources/choice.py definitions; algorithms/sources/service.py definitions</extracomment>
   <translation>Service d’itinéraires</translation>
  </message>
  <message>
   <source>Trips from</source>
   <extracomment>algorithms/sources/choice.py definitions</extracomment>
   <translation>Source des trajets</translation>
  </message>
  <message>
   <source>Where the trip from each area to each site comes from.</source>
   <extracomment>algorithms/sources/choice.py definitions</extracomment>
   <translation>D’où vient le trajet de chaque secteur à chaque site.</translation>
  </message>
  <message>
   <source>Measure travel as</source>
   <extracomment>algorithms/sources/choice.py definitions</extracomment>
   <translation>Mesure des trajets</translation>
  </message>
  <message>
   <source>The unit of every trip and of the catchment. A travel table keeps its own unit.</source>
   <extracomment>algorithms/sources/choice.py definitions</extracomment>
   <translation>L’unité de chaque trajet et du rayon de desserte. Une table des trajets garde sa propre unité.</translation>
  </message>
  <message>
   <source>Shortest distance (km)</source>
   <extracomment>algorithms/sources/choice.py definitions</extracomment>
   <translation>Distance la plus courte (km)</translation>
  </message>
  <message>
   <source>Fastest time (minutes)</source>
   <extracomment>algorithms/sources/choice.py definitions</extracomment>
   <translation>Temps le plus court (minutes)</translation>
  </message>
 </context>
 <context>
  <name>algorithms/sources/network.py</name>
  <message>
   <source>Lines in any CRS. They join where they share a vertex.</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>Des lignes, dans tout SCR. Elles se rejoignent là où elles partagent un sommet.</translation>
  </message>
  <message>
   <source>Kind of road layer</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>Type de couche de routes</translation>
  </message>
  <message>
   <source>OpenStreetMap reads one-way streets, roundabouts, speed limits and road classes by itself, and leaves out the ways that cannot be used.</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>OpenStreetMap lit de lui-même les sens uniques, les ronds-points, les vitesses autorisées et les classes de route, et écarte les voies inutilisables.</translation>
  </message>
  <message>
   <source>Any road layer</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>Toute couche de routes</translation>
  </message>
  <message>
   <source>OpenStreetMap</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>OpenStreetMap</translation>
  </message>
  <message>
   <source>How people travel</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>Mode de déplacement</translation>
  </message>
  <message>
   <source>Walking ignores one-way streets and road speeds, and uses the walking speed.</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>La marche ignore les sens uniques et les vitesses des routes, et utilise la vitesse de marche.</translation>
  </message>
  <message>
   <source>Driving</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>En voiture</translation>
  </message>
  <message>
   <source>Walking</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>À pied</translation>
  </message>
  <message>
   <source>Default speed (km/h)</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>Vitesse par défaut (km/h)</translation>
  </message>
  <message>
   <source>The driving speed in km/h wherever no other is known.</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>La vitesse en voiture, en km/h, partout où aucune autre n’est connue.</translation>
  </message>
  <message>
   <source>Driving pace</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>Allure de conduite</translation>
  </message>
  <message>
   <source>Nobody keeps to the limit all the way. Typical times allow for junctions, towns, poor surfaces and the wait for a ferry, but not for the rush hour or parking.</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>Personne ne roule tout du long à la vitesse autorisée. Les temps habituels tiennent compte des carrefours, des villes, des mauvais revêtements et de l’attente d’un bac, mais pas des heures de pointe ni du stationnement.</translation>
  </message>
  <message>
   <source>At the speed limit</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>À la vitesse autorisée</translation>
  </message>
  <message>
   <source>Typical, with delays</source>
   <extracomment>algorithms/sources/network.py _basics</extracomment>
   <translation>Habituelle, avec retards</translation>
  </message>
  <message>
   <source>Case does not matter. Separate several values with commas.</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>La casse est ignorée. Séparez plusieurs valeurs par des virgules.</translation>
  </message>
  <message>
   <source>Direction field</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>Champ de sens</translation>
  </message>
  <message>
   <source>The field that marks one-way streets. Give its values below.</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>Le champ qui marque les sens uniques. Indiquez ses valeurs ci-dessous.</translation>
  </message>
  <message>
   <source>Value for forward direction</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>Valeur pour le sens direct</translation>
  </message>
  <message>
   <source>Value for backward direction</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>Valeur pour le sens inverse</translation>
  </message>
  <message>
   <source>Value for both directions</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>Valeur pour les deux sens</translation>
  </message>
  <message>
   <source>Default direction</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>Sens par défaut</translation>
  </message>
  <message>
   <source>For roads with a blank or unknown direction. Forward is the way the line was drawn.</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>Pour les routes au sens vide ou inconnu. Le sens direct est celui du tracé de la ligne.</translation>
  </message>
  <message>
   <source>Forward direction</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>Sens direct</translation>
  </message>
  <message>
   <source>Backward direction</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>Sens inverse</translation>
  </message>
  <message>
   <source>Both directions</source>
   <extracomment>algorithms/sources/network.py _directions</extracomment>
   <translation>Les deux sens</translation>
  </message>
  <message>
   <source>Speed of each road class</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Vitesse de chaque classe de route</translation>
  </message>
  <message>
   <source>Class</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Classe</translation>
  </message>
  <message>
   <source>km/h</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>km/h</translation>
  </message>
  <message>
   <source>Speed field</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Champ de vitesse</translation>
  </message>
  <message>
   <source>A blank, zero or negative speed gives way to the class's speed, and then to the default.</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Une vitesse vide, nulle ou négative est remplacée par celle de la classe, puis par celle par défaut.</translation>
  </message>
  <message>
   <source>Speed field for the backward direction</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Champ de vitesse du sens inverse</translation>
  </message>
  <message>
   <source>For travel against the way a line was drawn. A blank gives way to the speed field.</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Pour circuler à l’inverse du tracé d’une ligne. Une valeur vide est remplacée par le champ de vitesse.</translation>
  </message>
  <message>
   <source>Unit of the speed field</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Unité du champ de vitesse</translation>
  </message>
  <message>
   <source>For bare numbers. By its name, a field such as "speed_mph" is in mph, and others in km/h.</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Pour les nombres sans unité. D’après son nom, un champ comme "speed_mph" est en mph, et les autres en km/h.</translation>
  </message>
  <message>
   <source>By the field's name</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>D’après le nom du champ</translation>
  </message>
  <message>
   <source>mph</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>mph</translation>
  </message>
  <message>
   <source>Road class field</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Champ de classe de route</translation>
  </message>
  <message>
   <source>The field that the class table refers to.</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Le champ auquel renvoie la table des classes.</translation>
  </message>
  <message>
   <source>A row for each road class, with its speed in km/h, or 0 or "closed" to leave it out.</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Une ligne par classe de route, avec sa vitesse en km/h, ou bien 0 ou "closed" pour l’écarter.</translation>
  </message>
  <message>
   <source>Walking speed (km/h)</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Vitesse de marche (km/h)</translation>
  </message>
  <message>
   <source>In km/h, on every road, when people walk.</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>En km/h, sur toutes les routes, pour les trajets à pied.</translation>
  </message>
  <message>
   <source>Speed to and from the road (km/h)</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Vitesse d’accès à la route (km/h)</translation>
  </message>
  <message>
   <source>In km/h, between a point and its road. Empty means the default or walking speed, and at most 30 at a typical pace.</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>En km/h, entre un point et sa route. Vide : la vitesse par défaut ou de marche, et 30 au plus à l’allure habituelle.</translation>
  </message>
  <message>
   <source>Multiply travel times by</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Multiplier les temps par</translation>
  </message>
  <message>
   <source>For the rush hour, or to match trips that you know. 1.3 makes every trip 30% longer.</source>
   <extracomment>algorithms/sources/network.py _speeds</extracomment>
   <translation>Pour les heures de pointe, ou pour retrouver des trajets connus. 1,3 allonge chaque trajet de 30 %.</translation>
  </message>
  <message>
   <source>Ferry speed (km/h)</source>
   <extracomment>algorithms/sources/network.py _ferries</extracomment>
   <translation>Vitesse des bacs (km/h)</translation>
  </message>
  <message>
   <source>In km/h, for a ferry without a duration. Empty means 15.</source>
   <extracomment>algorithms/sources/network.py _ferries</extracomment>
   <translation>En km/h, pour un bac sans durée. Vide : 15.</translation>
  </message>
  <message>
   <source>Wait for a ferry (minutes)</source>
   <extracomment>algorithms/sources/network.py _ferries</extracomment>
   <translation>Attente d’un bac (minutes)</translation>
  </message>
  <message>
   <source>Minutes added to each crossing. Empty means 15 at a typical pace, and none at the limit.</source>
   <extracomment>algorithms/sources/network.py _ferries</extracomment>
   <translation>Minutes ajoutées à chaque traversée. Vide : 15 à l’allure habituelle, et aucune à la vitesse autorisée.</translation>
  </message>
  <message>
   <source>Road classes joined only at junctions</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Classes accessibles aux seuls échangeurs</translation>
  </message>
  <message>
   <source>Nobody gets on or off along these. Separate them with commas. Empty means motorways and their slip roads, and "none" means no class.</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Personne n’y entre ni n’en sort en chemin. Séparez-les par des virgules. Vide : les autoroutes et leurs bretelles ; "none" : aucune classe.</translation>
  </message>
  <message>
   <source>Road classes for access only</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Classes réservées aux riverains</translation>
  </message>
  <message>
   <source>A trip may start or end on these, but never passes through. Separate them with commas.</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Un trajet peut y commencer ou y finir, mais ne les traverse jamais. Séparez-les par des virgules.</translation>
  </message>
  <message>
   <source>Use roads that are open for only part of the year</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Utiliser les routes saisonnières</translation>
  </message>
  <message>
   <source>Ice roads, dry-season tracks and passes that close in winter.</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Routes de glace, pistes de saison sèche et cols fermés en hiver.</translation>
  </message>
  <message>
   <source>Gates and bollards</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Portails et bornes</translation>
  </message>
  <message>
   <source>Points that close a road. With a "barrier" field, they are read as OpenStreetMap means them.</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Des points qui ferment une route. Avec un champ "barrier", ils sont lus au sens d’OpenStreetMap.</translation>
  </message>
  <message>
   <source>Let people out of one-way traps</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Débloquer les impasses à sens unique</translation>
  </message>
  <message>
   <source>A one-way road with no way back may be used both ways by those who start or end beyond it.</source>
   <extracomment>algorithms/sources/network.py _rights</extracomment>
   <translation>Un sens unique sans retour possible est ouvert dans les deux sens à ceux qui partent ou arrivent au-delà.</translation>
  </message>
  <message>
   <source>Barriers</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Barrières</translation>
  </message>
  <message>
   <source>Lines or polygons, such as a flood. Roads are closed where they cross or lie inside one.</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Lignes ou polygones, comme une inondation. Les routes sont fermées là où elles les croisent ou s’y trouvent.</translation>
  </message>
  <message>
   <source>Water and other obstacles</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Eau et autres obstacles</translation>
  </message>
  <message>
   <source>Lines or polygons that nobody crosses on the way to a road. Bridges and ferries stay open.</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Lignes ou polygones que personne ne franchit pour rejoindre une route. Ponts et bacs restent ouverts.</translation>
  </message>
  <message>
   <source>Level at the start of a road</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Niveau au début d’une route</translation>
  </message>
  <message>
   <source>Roads on different levels do not meet. Empty finds the usual names, such as F_ZLEV.</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Des routes de niveaux différents ne se rejoignent pas. Vide : cherche les noms usuels, comme F_ZLEV.</translation>
  </message>
  <message>
   <source>Level at the end of a road</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Niveau à la fin d’une route</translation>
  </message>
  <message>
   <source>Leave it empty if one field gives the level of the whole road.</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Laissez vide si un seul champ donne le niveau de toute la route.</translation>
  </message>
  <message>
   <source>Gap to close between roads (metres)</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Écart à combler entre routes (mètres)</translation>
  </message>
  <message>
   <source>A road that ends within this many metres of another is joined to it.</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Une route qui finit à moins de cette distance d’une autre lui est reliée.</translation>
  </message>
  <message>
   <source>Farthest distance from a road (metres)</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Distance maximale à une route (mètres)</translation>
  </message>
  <message>
   <source>An area or site more than this many metres from any road has no route, and is reported.</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Un secteur ou un site plus éloigné de toute route n’a pas d’itinéraire, et il est signalé.</translation>
  </message>
  <message>
   <source>Routing engine</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Moteur d’itinéraires</translation>
  </message>
  <message>
   <source>Both give the same trips. Automatic uses QGIS's engine on small networks.</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Les deux donnent les mêmes trajets. Le choix automatique utilise le moteur de QGIS sur les petits réseaux.</translation>
  </message>
  <message>
   <source>Automatic</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Automatique</translation>
  </message>
  <message>
   <source>Accelerated</source>
   <extracomment>algorithms/sources/network.py _connections</extracomment>
   <translation>Accéléré</translation>
  </message>
 </context>
 <context>
  <name>algorithms/sources/overland.py</name>
  <message>
   <source>Speed across open land (km/h)</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>Vitesse hors route (km/h)</translation>
  </message>
  <message>
   <source>In km/h, such as 3. People may then walk anywhere on land. Empty keeps them to the roads.</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>En km/h, par exemple 3. On peut alors marcher partout sur la terre ferme. Vide : on reste sur les routes.</translation>
  </message>
  <message>
   <source>Friction raster (minutes a metre)</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>Raster de friction (minutes par mètre)</translation>
  </message>
  <message>
   <source>People travel over it, in any direction. Roads are then optional, and add faster ways.</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>On s’y déplace dans toutes les directions. Les routes sont alors facultatives, et ajoutent des voies plus rapides.</translation>
  </message>
  <message>
   <source>Elevation raster (metres)</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>Raster d’altitude (mètres)</translation>
  </message>
  <message>
   <source>Slows walking on slopes. Without a friction raster, it also lets people cross open land.</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>Ralentit la marche dans les pentes. Sans raster de friction, il permet aussi de marcher hors route.</translation>
  </message>
  <message>
   <source>Unit of the friction raster</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>Unité du raster de friction</translation>
  </message>
  <message>
   <source>Unit of the elevation raster</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>Unité du raster d’altitude</translation>
  </message>
  <message>
   <source>Size of a travel cell (metres)</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>Taille d’une cellule de trajet (mètres)</translation>
  </message>
  <message>
   <source>In metres, off the road. Empty is the friction raster's own, or 100 m in a small country.</source>
   <extracomment>algorithms/sources/overland.py definitions</extracomment>
   <translation>En mètres, hors route. Vide : celle du raster de friction, ou 100 m dans un petit pays.</translation>
  </message>
  <message>
   <source>A file that states no unit is read in {unit}.</source>
   <extracomment>algorithms/sources/overland.py _unit; {unit} is units[0].symbol</extracomment>
   <translation>Un fichier qui n’indique pas d’unité est lu en {unit}.</translation>
  </message>
  <message>
   <source>As the file states</source>
   <extracomment>algorithms/sources/overland.py _unit</extracomment>
   <translation>Celle du fichier</translation>
  </message>
  <message>
   <source>Travel off the road is measured in minutes. Set {parameter} to "Fastest time", or clear FRICTION, ELEVATION and OFF_ROAD_SPEED.</source>
   <extracomment>algorithms/sources/overland.py read; {parameter} is values.label('STRATEGY')</extracomment>
   <translation>Les trajets hors route se mesurent en minutes. Réglez {parameter} sur « Temps le plus court », ou effacez FRICTION, ELEVATION et OFF_ROAD_SPEED.</translation>
  </message>
  <message>
   <source>Measure travel in minutes</source>
   <extracomment>algorithms/sources/overland.py read</extracomment>
   <translation>Mesurer les trajets en minutes</translation>
  </message>
  <message>
   <source>The friction raster sets the speed off the road. Clear {speed}, or {raster}.</source>
   <extracomment>algorithms/sources/overland.py read; {speed} is values.label('OFF_ROAD_SPEED'); {raster} is values.label('FRICTION')</extracomment>
   <translation>Le raster de friction fixe la vitesse hors route. Effacez {speed}, ou {raster}.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/sources/second.py</name>
  <message>
   <source>Travel table of a second way of travelling</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>Table des trajets d’un second mode</translation>
  </message>
  <message>
   <source>Such as by bus, in place of timetables. It is read like the first table, in the same unit.</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>Par exemple en bus, à la place d’horaires. Elle est lue comme la première table, dans la même unité.</translation>
  </message>
  <message>
   <source>Share who travel the second way</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>Part du second mode</translation>
  </message>
  <message>
   <source>From 0 to 1, such as 0.2 or "no_car" / "households". The plan is then made for both ways. Empty plans for the first way, and still shows the second.</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>De 0 à 1, par exemple 0.2 ou "no_car" / "households". Le plan est alors fait pour les deux modes. Vide : il est fait pour le premier, et montre aussi le second.</translation>
  </message>
  <message>
   <source>Catchment of the second way</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>Rayon de desserte du second mode</translation>
  </message>
  <message>
   <source>Empty is twice the catchment.</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>Vide : le double du rayon de desserte.</translation>
  </message>
  <message>
   <source>Name of the first way</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>Nom du premier mode</translation>
  </message>
  <message>
   <source>Empty is "car", or "walking" on foot.</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>Vide : « en voiture », ou « à pied » pour la marche.</translation>
  </message>
  <message>
   <source>Name of the second way</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>Nom du second mode</translation>
  </message>
  <message>
   <source>Empty is "public transport".</source>
   <extracomment>algorithms/sources/second.py definitions</extracomment>
   <translation>Vide : « en transports en commun ».</translation>
  </message>
  <message>
   <source>A share of clients travel a second way (SECOND_SHARE), but its trips are not given. Choose timetables (TIMETABLE) or a travel table (SECOND_MATRIX), or clear the share.</source>
   <extracomment>algorithms/sources/second.py read</extracomment>
   <translation>Une part des usagers utilise un second mode (SECOND_SHARE), mais ses trajets ne sont pas fournis. Choisissez des horaires (TIMETABLE) ou une table des trajets (SECOND_MATRIX), ou effacez cette part.</translation>
  </message>
  <message>
   <source>The second way of travelling has both timetables (TIMETABLE) and a travel table (SECOND_MATRIX). Clear one of them.</source>
   <extracomment>algorithms/sources/second.py read</extracomment>
   <translation>Le second mode de déplacement a à la fois des horaires (TIMETABLE) et une table des trajets (SECOND_MATRIX). Effacez l’un des deux.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/sources/service.py</name>
  <message>
   <source>The kind of server that is asked for trips. It receives the positions of the areas and sites. Google bills every pair, and its terms restrict storing its results and showing them on maps other than Google's.</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Le type de serveur à qui les trajets sont demandés. Il reçoit les positions des secteurs et des sites. Google facture chaque paire, et ses conditions restreignent le stockage de ses résultats et leur affichage sur d’autres cartes que les siennes.</translation>
  </message>
  <message>
   <source>None chosen</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Aucun choix</translation>
  </message>
  <message>
   <source>Address of the service</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Adresse du service</translation>
  </message>
  <message>
   <source>For example http://127.0.0.1:5000. Nothing is sent without an address. Put no key in it.</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Par exemple http://127.0.0.1:5000. Rien n’est envoyé sans adresse. N’y mettez pas de clé.</translation>
  </message>
  <message>
   <source>Key for the service</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Clé du service</translation>
  </message>
  <message>
   <source>An entry in QGIS's authentication manager. For openrouteservice and Google, make a Basic entry with any user name, and the key as its password.</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Une entrée du gestionnaire d’authentification de QGIS. Pour openrouteservice et Google, créez une entrée de type Basic avec un nom d’utilisateur quelconque, et la clé comme mot de passe.</translation>
  </message>
  <message>
   <source>Most pairs to ask the service for</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Paires à demander au service, au plus</translation>
  </message>
  <message>
   <source>The cap on billable elements (one for each origin and destination pair), retries included. A run that needs more says how many, and sends nothing. With 0 you get only that estimate.</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Le plafond d’éléments facturables (un par paire d’origine et de destination), nouveaux essais compris. Un calcul qui en demande plus dit combien, et n’envoie rien. Avec 0, vous n’obtenez que cette estimation.</translation>
  </message>
  <message>
   <source>Pairs in one request</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Paires par requête</translation>
  </message>
  <message>
   <source>The server's limit. Leave it empty for the service's usual one.</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>La limite du serveur. Laissez vide pour la limite usuelle du service.</translation>
  </message>
  <message>
   <source>Requests a minute</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Requêtes par minute</translation>
  </message>
  <message>
   <source>Leave it empty for the service's usual pace. 0 sends requests without a pause.</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Laissez vide pour le rythme usuel du service. 0 envoie les requêtes sans pause.</translation>
  </message>
  <message>
   <source>Top speed (km/h)</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Vitesse maximale (km/h)</translation>
  </message>
  <message>
   <source>Pairs that are beyond the cut-off even in a straight line at this speed are not asked for. Leave it empty for 140 km/h driving and 7 km/h walking.</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Les paires qui dépassent la limite de calcul même en ligne droite à cette vitesse ne sont pas demandées. Laissez vide pour 140 km/h en voiture et 7 km/h à pied.</translation>
  </message>
  <message>
   <source>Reuse the service's answers of the last 7 days</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Réutiliser les réponses des 7 derniers jours</translation>
  </message>
  <message>
   <source>Lets an interrupted run go on where it stopped. Turn it off to ask afresh, as after a change to the server's map. Google's answers are never kept.</source>
   <extracomment>algorithms/sources/service.py definitions</extracomment>
   <translation>Permet à un calcul interrompu de reprendre où il s’est arrêté. Décochez pour tout redemander, par exemple si la carte du serveur a changé. Les réponses de Google ne sont jamais conservées.</translation>
  </message>
  <message>
   <source>Choose a service for {parameter}. Nothing was sent.</source>
   <extracomment>algorithms/sources/service.py _settings; {parameter} is values.label('SERVICE')</extracomment>
   <translation>Choisissez un service pour {parameter}. Rien n’a été envoyé.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/sources/straight.py</name>
  <message>
   <source>Straight lines: detour factor</source>
   <extracomment>algorithms/sources/straight.py definitions</extracomment>
   <translation>Lignes droites : facteur de détour</translation>
  </message>
  <message>
   <source>Multiplies the straight-line distance, to allow for roads that wind. 1.3 adds 30%.</source>
   <extracomment>algorithms/sources/straight.py definitions</extracomment>
   <translation>Multiplie la distance en ligne droite, pour tenir compte des détours des routes. 1,3 ajoute 30 %.</translation>
  </message>
  <message>
   <source>{parameter} is {number:g}. Enter a speed above 0 km/h.</source>
   <extracomment>algorithms/sources/straight.py read; {parameter} is values.label(speed); {number} is values.number(speed)</extracomment>
   <translation>{parameter} vaut {number:g}. Saisissez une vitesse supérieure à 0 km/h.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/sources/table.py</name>
  <message>
   <source>Leave it empty for a table from CareSites, QNEAT3, ORS Tools, Valhalla, r5 or ArcGIS.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Laissez vide pour une table de CareSites, QNEAT3, ORS Tools, Valhalla, r5 ou ArcGIS.</translation>
  </message>
  <message>
   <source>Travel table: areas to sites</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Table des trajets : secteurs à sites</translation>
  </message>
  <message>
   <source>One row for each pair, with the area's id, the site's id and the trip; or one row for each area and one column for each site. A missing or blank pair has no route.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Une ligne par paire, avec l’identifiant du secteur, celui du site et le trajet ; ou une ligne par secteur et une colonne par site. Une paire absente ou vide n’a pas d’itinéraire.</translation>
  </message>
  <message>
   <source>Travel table: sites to sites</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Table des trajets : entre sites</translation>
  </message>
  <message>
   <source>Trips between sites, in the same form and unit, to tell which sites are remote. Without it, the area nearest to each site stands in for the site.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Les trajets entre sites, de même forme et de même unité, pour déterminer les sites isolés. Sans elle, le secteur le plus proche de chaque site en tient lieu.</translation>
  </message>
  <message>
   <source>Travel table: origin field</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Table des trajets : champ d’origine</translation>
  </message>
  <message>
   <source>The field with the area's id.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Le champ de l’identifiant du secteur.</translation>
  </message>
  <message>
   <source>Travel table: destination field</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Table des trajets : champ de destination</translation>
  </message>
  <message>
   <source>The field with the site's id.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Le champ de l’identifiant du site.</translation>
  </message>
  <message>
   <source>Travel table: trip field</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Table des trajets : champ du trajet</translation>
  </message>
  <message>
   <source>The field with the travel time or distance.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Le champ du temps de trajet ou de la distance.</translation>
  </message>
  <message>
   <source>Travel table: multiply trips by</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Table des trajets : multiplier par</translation>
  </message>
  <message>
   <source>Brings the trips to the unit of the catchment: 0.0166667 for seconds to minutes, 60 for hours to minutes, 0.001 for metres to km.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Ramène les trajets à l’unité du rayon de desserte : 0,0166667 des secondes aux minutes, 60 des heures aux minutes, 0,001 des mètres aux km.</translation>
  </message>
  <message>
   <source>Travel table: unit</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Table des trajets : unité</translation>
  </message>
  <message>
   <source>What the results call the unit of the trips, such as "minutes". Empty takes the table's own.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Le nom de l’unité des trajets dans les résultats, par exemple "minutes". Vide : celle de la table.</translation>
  </message>
  <message>
   <source>Travel table: codes for no route</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Table des trajets : codes sans itinéraire</translation>
  </message>
  <message>
   <source>Numbers that stand for no route, with spaces between them. Empty recognises the usual ones, such as -1 and 9999, and "none" takes every number as a trip.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Nombres désignant une absence d’itinéraire, séparés par des espaces. Vide : reconnaît les codes usuels, comme -1 et 9999 ; "none" prend tout nombre pour un trajet.</translation>
  </message>
  <message>
   <source>Travel table: leave out impossible trips</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Table des trajets : écarter les trajets impossibles</translation>
  </message>
  <message>
   <source>A trip that is far too short for the distance, such as 0 for 40 km, counts as no route.</source>
   <extracomment>algorithms/sources/table.py definitions</extracomment>
   <translation>Un trajet bien trop court pour la distance, comme 0 pour 40 km, compte comme une absence d’itinéraire.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/sources/timetable.py</name>
  <message>
   <source>Public transport timetables (GTFS)</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>Horaires des transports en commun (GTFS)</translation>
  </message>
  <message>
   <source>One or more GTFS files, as ZIP files from the operators. People walk along the roads if you give some, and otherwise in straight lines.</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>Un ou plusieurs fichiers GTFS, au format ZIP des exploitants. On marche le long des routes si vous en fournissez, et sinon en ligne droite.</translation>
  </message>
  <message>
   <source>Day and time of setting out</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>Jour et heure de départ</translation>
  </message>
  <message>
   <source>Such as "2025-03-18 09:30". Empty is the busiest weekday of the timetables, at 10:00.</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>Par exemple "2025-03-18 09:30". Vide : le jour de semaine le plus chargé des horaires, à 10:00.</translation>
  </message>
  <message>
   <source>Minutes over which people set out</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>Plage des départs (minutes)</translation>
  </message>
  <message>
   <source>A trip is the median of setting out at each of these minutes, waits included.</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>Un trajet est la médiane des départs à chacune de ces minutes, attentes comprises.</translation>
  </message>
  <message>
   <source>Longest walk to a stop (minutes)</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>Marche maximale vers un arrêt (minutes)</translation>
  </message>
  <message>
   <source>In minutes, at each end of a trip. Those with no stop so near walk to a farther one.</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>En minutes, à chaque bout d’un trajet. Sans arrêt aussi proche, on marche vers un arrêt plus lointain.</translation>
  </message>
  <message>
   <source>Walks without roads: detour factor</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>Marche sans routes : facteur de détour</translation>
  </message>
  <message>
   <source>Multiplies the straight line of a walk where there are no roads. 1.3 adds 30%.</source>
   <extracomment>algorithms/sources/timetable.py definitions</extracomment>
   <translation>Multiplie la ligne droite d’une marche là où il n’y a pas de routes. 1,3 ajoute 30 %.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/tool.py</name>
  <message>
   <source>Writing the results</source>
   <extracomment>algorithms/tool.py Tool.processAlgorithm</extracomment>
   <translation>Écriture des résultats</translation>
  </message>
 </context>
 <context>
  <name>algorithms/tradeoff.py</name>
  <message>
   <source>Explore the trade-off</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.displayName</extracomment>
   <translation>Explorer le compromis</translation>
  </message>
  <message>
   <source>Finds the plans that trade accessibility against coverage, with no need to guess the weight α, and shows what fewer or more sites would achieve. Trips are found once, and the time limit is shared among the plans.
Sites that every plan opens are safe bets. If you say which sites are open today, the tool also finds what moving one, two or three of them brings, and the fewest sites that do as well as today. It takes the same aims and rules as choosing sites.
&lt;b&gt;Example:&lt;/b&gt; with 53 sites open today, set the number of sites to 53 and the range to 45 and 60. To map a plan in full, run "Choose clinic sites" with its number of sites and its α.</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.shortHelpString</extracomment>
   <translation>Trouve les plans qui arbitrent entre accessibilité et couverture, sans avoir à deviner le poids α, et montre ce que donneraient moins ou plus de sites. Les trajets sont calculés une fois, et la limite de temps est partagée entre les plans.
Les sites qu’ouvrent tous les plans sont des valeurs sûres. Si vous indiquez les sites actuels, l’outil trouve aussi ce qu’apporte le transfert d’un, deux ou trois d’entre eux, et le minimum de sites pour faire aussi bien qu’aujourd’hui. Il accepte les mêmes objectifs et règles que le choix des sites.
&lt;b&gt;Exemple :&lt;/b&gt; avec 53 sites actuels, fixez le nombre de sites à 53 et la plage de 45 à 60. Pour cartographier un plan en entier, exécutez « Choisir les sites de soins » avec son nombre de sites et son α.</translation>
  </message>
  <message>
   <source>In sites. With both ends empty, the range is from half the number to open to a quarter more.</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>En sites. Si les deux bornes sont vides, la plage va de la moitié du nombre à ouvrir à un quart de plus.</translation>
  </message>
  <message>
   <source>Fewest sites to try</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Sites à essayer, au moins</translation>
  </message>
  <message>
   <source>Most sites to try</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Sites à essayer, au plus</translation>
  </message>
  <message>
   <source>Plans across the range of sites</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Plans sur la plage de sites</translation>
  </message>
  <message>
   <source>How many numbers of sites to try, evenly spread from the fewest to the most given.</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Combien de nombres de sites essayer, répartis régulièrement entre les deux bornes.</translation>
  </message>
  <message>
   <source>Plans across α</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Plans selon α</translation>
  </message>
  <message>
   <source>The search for more plans on the frontier ends at this many.</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>La recherche de plans sur la frontière s’arrête à ce nombre.</translation>
  </message>
  <message>
   <source>Most moves to try</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Transferts à essayer, au plus</translation>
  </message>
  <message>
   <source>In sites. Plans are found with one of today's sites moved, then two, up to this, whatever the limit on closures (MAX_CLOSURES).</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>En sites. Des plans sont cherchés avec un site actuel transféré, puis deux, jusqu’à ce nombre, quelle que soit la limite aux fermetures (MAX_CLOSURES).</translation>
  </message>
  <message>
   <source>Each plan's scores, and the α for which it is best.</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Les scores de chaque plan, et les α pour lesquels il est le meilleur.</translation>
  </message>
  <message>
   <source>A row for each plan and site that it opens.</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Une ligne par plan et par site qu’il ouvre.</translation>
  </message>
  <message>
   <source>Every site, with the share of plans that open it.</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Chaque site, avec la part des plans qui l’ouvrent.</translation>
  </message>
  <message>
   <source>Trips and coverage with one, two or more sites moved. It needs the sites open today (EXISTING).</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Trajets et couverture avec un, deux ou plusieurs sites transférés. Demande les sites actuels (EXISTING).</translation>
  </message>
  <message>
   <source>Chart</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>Graphique</translation>
  </message>
  <message>
   <source>Accessibility against coverage, with today marked. It needs Matplotlib.</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.definitions</extracomment>
   <translation>L’accessibilité selon la couverture, avec la situation actuelle. Demande Matplotlib.</translation>
  </message>
  <message>
   <source>Fewest sites found that match today</source>
   <extracomment>algorithms/tradeoff.py TradeoffTool.value_outputs</extracomment>
   <translation>Minimum de sites trouvé pour égaler l’existant</translation>
  </message>
  <message>
   <source>{first} is above {second}. Swap them.</source>
   <extracomment>algorithms/tradeoff.py _counts; {first} is values.label('MIN_FACILITIES'); {second} is values.label('MAX_FACILITIES')</extracomment>
   <translation>{first} dépasse {second}. Inversez-les.</translation>
  </message>
  <message>
   <source>The range of sites to try is {first:count} to {last:count}, but a plan can have {fewest:count} to {most:count}. Change MIN_FACILITIES or MAX_FACILITIES.</source>
   <extracomment>algorithms/tradeoff.py _check_range; {first} is counts[0]; {last} is counts[-1]; {fewest} is max(fewest, 1)</extracomment>
   <translation>La plage de sites à essayer va de {first:count} à {last:count}, mais un plan peut en avoir de {fewest:count} à {most:count}. Modifiez MIN_FACILITIES ou MAX_FACILITIES.</translation>
  </message>
  <message>
   <source>Below the minimum workload of {minimum} and not remote in every plan: {sites}, {names}. Required sites stay open.</source>
   <extracomment>algorithms/tradeoff.py _flag_exempt_sites; {minimum} is problem.parameters.min_workload; {sites} is say('{n} required site', '{n} required sites', n=len(rows)); {names} is quoted([study.site_names[row] for row in rows])</extracomment>
   <translation>Sites non isolés sous la charge minimale de {minimum} dans tous les plans : {sites}, {names}. Les sites imposés restent ouverts.</translation>
  </message>
  <message>
   <source>Required, and below the minimum workload in every plan</source>
   <extracomment>algorithms/tradeoff.py _flag_exempt_sites</extracomment>
   <translation>Imposé, et sous la charge minimale dans tous les plans</translation>
  </message>
  <message>
   <source>Plan {number}</source>
   <extracomment>algorithms/tradeoff.py _products; {number} is entry.number</extracomment>
   <translation>Plan {number}</translation>
  </message>
  <message>
   <source>With at most {moves}</source>
   <extracomment>algorithms/tradeoff.py _products; {moves} is nouns.moves(each.moves)</extracomment>
   <translation>Avec au plus {moves}</translation>
  </message>
  <message>
   <source>{sites}, mean accessibility {access}, coverage {part:percent}</source>
   <extracomment>algorithms/tradeoff.py _products; {sites} is nouns.sites(score.facilities); {access} is score.mean_access; {part} is score.coverage</extracomment>
   <translation>{sites}, accessibilité moyenne {access}, couverture {part:percent}</translation>
  </message>
  <message>
   <source>mean trip {trip:amount} {unit}</source>
   <extracomment>algorithms/tradeoff.py _products; {trip} is score.mean_trip; {unit} is found.unit</extracomment>
   <translation>trajet moyen {trip:amount} {unit}</translation>
  </message>
  <message>
   <source>{trip} (leaving out {clients} with no known trip)</source>
   <extracomment>algorithms/tradeoff.py _products; {clients} is nouns.clients(score.without_trip)</extracomment>
   <translation>{trip} (hors {clients} sans trajet connu)</translation>
  </message>
  <message>
   <source>at a cost of {cost:digits9}</source>
   <extracomment>algorithms/tradeoff.py _products; {cost} is score.spent</extracomment>
   <translation>pour un coût de {cost:digits9}</translation>
  </message>
  <message>
   <source>For every α, this frontier has a plan that no other beats, or one whose coverage is at most {points:digits6} percentage points lower and whose accessibility is no worse.</source>
   <extracomment>algorithms/tradeoff.py _products; {points} is 100 * SMALLEST_COVERAGE_STEP</extracomment>
   <translation>Pour tout α, cette frontière contient un plan qu’aucun autre ne bat, ou un plan dont la couverture est inférieure d’au plus {points:digits6} points de pourcentage et l’accessibilité au moins égale.</translation>
  </message>
  <message>
   <source>The frontier may have more plans than these.</source>
   <extracomment>algorithms/tradeoff.py _products</extracomment>
   <translation>La frontière compte peut-être d’autres plans.</translation>
  </message>
 </context>
 <context>
  <name>algorithms/values.py</name>
  <message>
   <source>"{label}" ({parameter})</source>
   <extracomment>algorithms/values.py Values.label; {label} is self.tool.parameterDefinition(name).description(); {parameter} is name</extracomment>
   <translation>« {label} » ({parameter})</translation>
  </message>
  <message>
   <source>{parameter} is not a number. Enter one.</source>
   <extracomment>algorithms/values.py Values.number; {parameter} is self.label(name)</extracomment>
   <translation>{parameter} n’est pas un nombre. Saisissez-en un.</translation>
  </message>
  <message>
   <source>{parameter} is {value:g}. Enter a whole number.</source>
   <extracomment>algorithms/values.py Values.integer; {parameter} is self.label(name)</extracomment>
   <translation>{parameter} vaut {value:g}. Saisissez un nombre entier.</translation>
  </message>
  <message>
   <source>Choose a layer for {parameter}.</source>
   <extracomment>algorithms/values.py Values._snapshot; {parameter} is self.label(name)</extracomment>
   <translation>Choisissez une couche pour {parameter}.</translation>
  </message>
  <message>
   <source>The layer for {parameter} could not be opened. Check that it exists and is a vector layer or table.</source>
   <extracomment>algorithms/values.py Values._snapshot; {parameter} is self.label(name)</extracomment>
   <translation>La couche de {parameter} n’a pas pu être ouverte. Vérifiez qu’elle existe et que c’est une couche vecteur ou une table.</translation>
  </message>
 </context>
 <context>
  <name>ui/check_window.py</name>
  <message>
   <source>Check this installation of CareSites</source>
   <extracomment>ui/check_window.py CheckWindow.__init__</extracomment>
   <translation>Vérifier cette installation de CareSites</translation>
  </message>
  <message>
   <source>Running a small case with a known answer…</source>
   <extracomment>ui/check_window.py CheckWindow.__init__</extracomment>
   <translation>Exécution d’un petit cas à la réponse connue…</translation>
  </message>
  <message>
   <source>Copy for a bug report</source>
   <extracomment>ui/check_window.py CheckWindow.__init__</extracomment>
   <translation>Copier pour signaler un bogue</translation>
  </message>
 </context>
 <context>
  <name>ui/demo.py</name>
  <message>
   <source>Screening clinics on a generated island</source>
   <extracomment>ui/demo.py</extracomment>
   <translation>Centres de dépistage sur une île générée</translation>
  </message>
  <message>
   <source>Warning: {message}</source>
   <extracomment>ui/demo.py _Console.pushWarning</extracomment>
   <translation>Avertissement : {message}</translation>
  </message>
  <message>
   <source>Generated data (CareSites sample, seed {seed:d}). The island, its people, names and roads are not real.</source>
   <extracomment>ui/demo.py run_demo</extracomment>
   <translation>Données générées (exemple CareSites, graine {seed:d}). L’île, ses habitants, ses noms et ses routes sont fictifs.</translation>
  </message>
  <message>
   <source>{file} could not be written: {error}</source>
   <extracomment>ui/demo.py run_demo; {file} is project_file; {error} is project.error()</extracomment>
   <translation>Impossible d’écrire {file} : {error}</translation>
  </message>
  <message>
   <source>Moving at most {moves} of {sites} sites takes the mean trip from {trip_now:amount} to {trip:amount} minutes, and the clients within {catchment} minutes from {coverage_now:share} to {coverage:share}.</source>
   <extracomment>ui/demo.py _run_tools; {moves} is SAMPLE_PLAN['MAX_CLOSURES']; {sites} is SETTINGS['FACILITIES']; {trip_now} is plan['MEAN_COST_NOW']; {trip} is plan['MEAN_COST']; {catchment} is SETTINGS['CATCHMENT']; {coverage_now} is today['COVERAGE']; {coverage} is plan['COVERAGE']</extracomment>
   <translation>Transférer au plus {moves} des {sites} sites fait passer le trajet moyen de {trip_now:amount} à {trip:amount} minutes, et la part des usagers à {catchment} minutes au plus de {coverage_now:share} à {coverage:share}.</translation>
  </message>
 </context>
 <context>
  <name>ui/demo_sheet.py</name>
  <message>
   <source>{file} could not be written. Choose another folder.</source>
   <extracomment>ui/demo_sheet.py export_png; {file} is path</extracomment>
   <translation>Impossible d’écrire {file}. Choisissez un autre dossier.</translation>
  </message>
 </context>
 <context>
  <name>ui/dialog.py</name>
  <message>
   <source>Set up</source>
   <extracomment>ui/dialog.py PlannerDialog._lay_out</extracomment>
   <translation>Préparer</translation>
  </message>
  <message>
   <source>Result</source>
   <extracomment>ui/dialog.py PlannerDialog._lay_out</extracomment>
   <translation>Résultat</translation>
  </message>
  <message>
   <source>What if</source>
   <extracomment>ui/dialog.py PlannerDialog._lay_out</extracomment>
   <translation>Et si…</translation>
  </message>
  <message>
   <source>Compare</source>
   <extracomment>ui/dialog.py PlannerDialog._lay_out</extracomment>
   <translation>Comparer</translation>
  </message>
  <message>
   <source>Help</source>
   <extracomment>ui/dialog.py PlannerDialog._lay_out</extracomment>
   <translation>Aide</translation>
  </message>
  <message>
   <source>The trade-off needs a job that chooses sites, and one of the first three aims.</source>
   <extracomment>ui/dialog.py PlannerDialog._explore</extracomment>
   <translation>Le compromis demande une tâche qui choisit des sites, et l’un des trois premiers objectifs.</translation>
  </message>
  <message>
   <source>Find the best sites</source>
   <extracomment>ui/dialog.py PlannerDialog._arrange</extracomment>
   <translation>Trouver les meilleurs sites</translation>
  </message>
  <message>
   <source>Score the sites</source>
   <extracomment>ui/dialog.py PlannerDialog._arrange</extracomment>
   <translation>Évaluer les sites</translation>
  </message>
  <message>
   <source>The report is saved as “{file}”.</source>
   <extracomment>ui/dialog.py PlannerDialog._offer_report; {file} is path</extracomment>
   <translation>Le rapport est enregistré sous « {file} ».</translation>
  </message>
  <message>
   <source>Open it</source>
   <extracomment>ui/dialog.py PlannerDialog._offer_report</extracomment>
   <translation>L’ouvrir</translation>
  </message>
  <message>
   <source>The paper is now the project's layout “{layout}”.</source>
   <extracomment>ui/dialog.py PlannerDialog._open_layout; {layout} is layout.name()</extracomment>
   <translation>La note est maintenant la mise en page « {layout} » du projet.</translation>
  </message>
  <message>
   <source>Cancelled. Nothing was changed.</source>
   <extracomment>ui/dialog.py PlannerDialog._show_error</extracomment>
   <translation>Annulé. Rien n’a été modifié.</translation>
  </message>
  <message>
   <source>Go to the setting</source>
   <extracomment>ui/dialog.py PlannerDialog._show_error</extracomment>
   <translation>Aller au réglage</translation>
  </message>
  <message>
   <source>Run it again</source>
   <extracomment>ui/dialog.py PlannerDialog._offer_again; ui/pages/result.py ResultPage.__init__</extracomment>
   <translation>Relancer</translation>
  </message>
 </context>
 <context>
  <name>ui/form/checks.py</name>
  <message>
   <source>Blank is the default speed. "closed" leaves a class out.</source>
   <extracomment>ui/form/checks.py Checker._remark</extracomment>
   <translation>Vide : la vitesse par défaut. "closed" écarte une classe.</translation>
  </message>
  <message>
   <source>Choose the ids that the travel table uses, unless they are feature ids.</source>
   <extracomment>ui/form/checks.py _blank</extracomment>
   <translation>Choisissez les identifiants qu’utilise la table des trajets, sauf si ce sont ceux des entités.</translation>
  </message>
  <message>
   <source>Say which end of the field is deprived.</source>
   <extracomment>ui/form/checks.py _blank</extracomment>
   <translation>Indiquez quel côté du champ est défavorisé.</translation>
  </message>
  <message>
   <source>Choose a road layer, or work out travel from a travel table or straight lines.</source>
   <extracomment>ui/form/checks.py _blank</extracomment>
   <translation>Choisissez une couche de routes, ou calculez les trajets d’après une table ou en ligne droite.</translation>
  </message>
  <message>
   <source>Choose a layer.</source>
   <extracomment>ui/form/checks.py _blank</extracomment>
   <translation>Choisissez une couche.</translation>
  </message>
  <message>
   <source>Choose a field.</source>
   <extracomment>ui/form/checks.py _blank</extracomment>
   <translation>Choisissez un champ.</translation>
  </message>
  <message>
   <source>Enter a number.</source>
   <extracomment>ui/form/checks.py _blank; ui/form/checks.py job_remarks</extracomment>
   <translation>Saisissez un nombre.</translation>
  </message>
  <message>
   <source>Enter a number, written like {large} or {small}.</source>
   <extracomment>ui/form/checks.py number_remark; {large} is 4000; {small} is 2.5</extracomment>
   <translation>Saisissez un nombre, écrit comme {large} ou {small}.</translation>
  </message>
  <message>
   <source>Enter a whole number.</source>
   <extracomment>ui/form/checks.py number_remark</extracomment>
   <translation>Saisissez un nombre entier.</translation>
  </message>
  <message>
   <source>Enter {least} or more.</source>
   <extracomment>ui/form/checks.py number_remark; {least} is definition.minimum()</extracomment>
   <translation>Saisissez {least} ou plus.</translation>
  </message>
  <message>
   <source>Enter {most} or less.</source>
   <extracomment>ui/form/checks.py number_remark; {most} is definition.maximum()</extracomment>
   <translation>Saisissez {most} ou moins.</translation>
  </message>
  <message>
   <source>This layer's data cannot be found. Repair it, or choose another.</source>
   <extracomment>ui/form/checks.py _layer</extracomment>
   <translation>Les données de cette couche sont introuvables. Réparez-la, ou choisissez-en une autre.</translation>
  </message>
  <message>
   <source>This layer is empty. Check its filter, or choose another.</source>
   <extracomment>ui/form/checks.py _layer</extracomment>
   <translation>Cette couche est vide. Vérifiez son filtre, ou choisissez-en une autre.</translation>
  </message>
  <message>
   <source>This layer has no CRS. Set one in its properties.</source>
   <extracomment>ui/form/checks.py _layer</extracomment>
   <translation>Cette couche n’a pas de SCR. Définissez-le dans ses propriétés.</translation>
  </message>
  <message numerus="yes">
   <source>Its filter leaves {n} row.</source>
   <comment>Its filter leaves {n} rows.</comment>
   <extracomment>ui/form/checks.py _layer; {n} is layer.featureCount()</extracomment>
   <translation>
    <numerusform>Son filtre laisse {n} ligne.</numerusform>
    <numerusform>Son filtre laisse {n} lignes.</numerusform>
   </translation>
  </message>
  <message>
   <source>This field holds text, which will be read as numbers.</source>
   <extracomment>ui/form/checks.py _clients</extracomment>
   <translation>Ce champ contient du texte, qui sera lu comme des nombres.</translation>
  </message>
  <message>
   <source>This field holds codes for no value, which will count as zero.</source>
   <extracomment>ui/form/checks.py _clients</extracomment>
   <translation>Ce champ contient des codes de valeur manquante, qui compteront pour zéro.</translation>
  </message>
  <message>
   <source>This field holds negative numbers. Correct them, or choose another.</source>
   <extracomment>ui/form/checks.py _clients</extracomment>
   <translation>Ce champ contient des nombres négatifs. Corrigez-les, ou choisissez-en un autre.</translation>
  </message>
  <message>
   <source>Every value is zero or blank. Choose another field.</source>
   <extracomment>ui/form/checks.py _clients</extracomment>
   <translation>Toutes les valeurs sont nulles ou vides. Choisissez un autre champ.</translation>
  </message>
  <message>
   <source>{clients} in {areas}</source>
   <extracomment>ui/form/checks.py _clients; {clients} is clients(total); {areas} is areas(layer.featureCount())</extracomment>
   <translation>{clients} dans {areas}</translation>
  </message>
  <message>
   <source>Some values are blank or repeated. Choose another field, or none.</source>
   <extracomment>ui/form/checks.py _ids</extracomment>
   <translation>Des valeurs sont vides ou répétées. Choisissez un autre champ, ou aucun.</translation>
  </message>
  <message>
   <source>these sites</source>
   <extracomment>ui/form/checks.py _matches</extracomment>
   <translation>ces sites</translation>
  </message>
  <message>
   <source>This matches no site.</source>
   <extracomment>ui/form/checks.py _matches</extracomment>
   <translation>Aucun site ne correspond.</translation>
  </message>
  <message numerus="yes">
   <source>{found:count} of {n} site</source>
   <comment>{found:count} of {n} sites</comment>
   <extracomment>ui/form/checks.py _matches; {n} is len(ids)</extracomment>
   <translation>
    <numerusform>{found:count} sur {n} site</numerusform>
    <numerusform>{found:count} sur {n} sites</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>There is only {n} site to choose from.</source>
   <comment>There are only {n} sites to choose from.</comment>
   <extracomment>ui/form/checks.py _number_of_sites; {n} is sites</extracomment>
   <translation>
    <numerusform>Il n’y a que {n} site au choix.</numerusform>
    <numerusform>Il n’y a que {n} sites au choix.</numerusform>
   </translation>
  </message>
  <message>
   <source>Enter {n} or more, since the sites that must be open count too.</source>
   <extracomment>ui/form/checks.py _number_of_sites; {n} is required</extracomment>
   <translation>Saisissez {n} ou plus, car les sites imposés comptent aussi.</translation>
  </message>
  <message>
   <source>Fill this in, or remove the rule.</source>
   <extracomment>ui/form/checks.py rule_remarks</extracomment>
   <translation>Renseignez ce réglage, ou retirez la règle.</translation>
  </message>
  <message>
   <source>This aim chooses all its sites anew. Plan from scratch, or choose another aim.</source>
   <extracomment>ui/form/checks.py job_remarks</extracomment>
   <translation>Cet objectif choisit tous ses sites à nouveau. Partez de zéro, ou choisissez un autre objectif.</translation>
  </message>
  <message>
   <source>Say which sites are open today, or plan from scratch.</source>
   <extracomment>ui/form/checks.py job_remarks</extracomment>
   <translation>Indiquez les sites actuels, ou partez de zéro.</translation>
  </message>
  <message>
   <source>The sites open today cannot be read with this. Correct it.</source>
   <extracomment>ui/form/checks.py job_remarks</extracomment>
   <translation>Ce réglage empêche de lire les sites actuels. Corrigez-le.</translation>
  </message>
  <message numerus="yes">
   <source>Today's only site must stay open.</source>
   <comment>At least one of today's {n} sites must stay open.</comment>
   <extracomment>ui/form/checks.py _beyond_the_sites; {n} is today</extracomment>
   <translation>
    <numerusform>Le seul site actuel doit rester ouvert.</numerusform>
    <numerusform>Au moins un des {n} sites actuels doit rester ouvert.</numerusform>
   </translation>
  </message>
  <message>
   <source>Every site is open today. Choose a layer with candidates, or have some suggested, in step 2.</source>
   <extracomment>ui/form/checks.py _beyond_the_sites</extracomment>
   <translation>Tous les sites sont déjà ouverts. À l’étape 2, choisissez une couche avec des candidats, ou faites-en suggérer.</translation>
  </message>
  <message numerus="yes">
   <source>Only {n} site can be added.</source>
   <comment>Only {n} sites can be added.</comment>
   <extracomment>ui/form/checks.py _beyond_the_sites; {n} is sites - today</extracomment>
   <translation>
    <numerusform>On ne peut ajouter que {n} site.</numerusform>
    <numerusform>On ne peut ajouter que {n} sites.</numerusform>
   </translation>
  </message>
 </context>
 <context>
  <name>ui/form/editors.py</name>
  <message>
   <source>Timetables (*.zip *.txt)</source>
   <extracomment>ui/form/editors.py FilesEditor.__init__</extracomment>
   <translation>Horaires (*.zip *.txt)</translation>
  </message>
 </context>
 <context>
  <name>ui/form/fields.py</name>
  <message>
   <source>From another layer</source>
   <extracomment>ui/form/fields.py Fields.__init__</extracomment>
   <translation>D’une autre couche</translation>
  </message>
 </context>
 <context>
  <name>ui/form/offers.py</name>
  <message>
   <source>Make the areas</source>
   <extracomment>ui/form/offers.py areas_offer</extracomment>
   <translation>Créer les secteurs</translation>
  </message>
  <message>
   <source>Its people are gathered into areas. 200 m suits walking.</source>
   <extracomment>ui/form/offers.py areas_offer</extracomment>
   <translation>Sa population est réunie en secteurs. 200 m convient à la marche.</translation>
  </message>
  <message>
   <source>Suggest sites</source>
   <extracomment>ui/form/offers.py sites_offer</extracomment>
   <translation>Suggérer des sites</translation>
  </message>
 </context>
 <context>
  <name>ui/form/outline.py</name>
  <message>
   <source>Speeds by road class</source>
   <extracomment>ui/form/outline.py _together</extracomment>
   <translation>Vitesses par classe de route</translation>
  </message>
  <message>
   <source>One-way roads</source>
   <extracomment>ui/form/outline.py _together</extracomment>
   <translation>Sens uniques</translation>
  </message>
  <message>
   <source>Ferries</source>
   <extracomment>ui/form/outline.py _together</extracomment>
   <translation>Bacs</translation>
  </message>
  <message>
   <source>Roads with restrictions</source>
   <extracomment>ui/form/outline.py _together</extracomment>
   <translation>Routes à accès restreint</translation>
  </message>
  <message>
   <source>How roads join</source>
   <extracomment>ui/form/outline.py _together</extracomment>
   <translation>Raccordement des routes</translation>
  </message>
  <message>
   <source>Fields of the travel table</source>
   <extracomment>ui/form/outline.py _together</extracomment>
   <translation>Champs de la table des trajets</translation>
  </message>
  <message>
   <source>Unit of the travel table</source>
   <extracomment>ui/form/outline.py _together</extracomment>
   <translation>Unité de la table des trajets</translation>
  </message>
  <message>
   <source>Names of the ways of travelling</source>
   <extracomment>ui/form/outline.py _together</extracomment>
   <translation>Noms des modes de déplacement</translation>
  </message>
  <message>
   <source>Limits of the service</source>
   <extracomment>ui/form/outline.py _together</extracomment>
   <translation>Limites du service</translation>
  </message>
  <message>
   <source>A capacity</source>
   <extracomment>ui/form/outline.py _rules; ui/form/page.py FormPage._new_fields</extracomment>
   <translation>Une capacité</translation>
  </message>
  <message>
   <source>Some sites must be open</source>
   <extracomment>ui/form/outline.py _rules</extracomment>
   <translation>Des sites sont imposés</translation>
  </message>
  <message>
   <source>Some sites are ruled out</source>
   <extracomment>ui/form/outline.py _rules</extracomment>
   <translation>Des sites sont exclus</translation>
  </message>
  <message>
   <source>Favour deprived areas</source>
   <extracomment>ui/form/outline.py _rules</extracomment>
   <translation>Priorité aux secteurs défavorisés</translation>
  </message>
  <message>
   <source>Who needs the service?</source>
   <extracomment>ui/form/outline.py outline</extracomment>
   <translation>Qui a besoin du service ?</translation>
  </message>
  <message>
   <source>Where could it be?</source>
   <extracomment>ui/form/outline.py outline</extracomment>
   <translation>Où pourrait-on l’offrir ?</translation>
  </message>
  <message>
   <source>How do people travel?</source>
   <extracomment>ui/form/outline.py outline</extracomment>
   <translation>Comment se déplace-t-on ?</translation>
  </message>
  <message>
   <source>What are the rules?</source>
   <extracomment>ui/form/outline.py outline</extracomment>
   <translation>Quelles sont les règles ?</translation>
  </message>
  <message>
   <source>Number of sites</source>
   <extracomment>ui/form/outline.py change_definition; ui/pages/tradeoff.py _curves</extracomment>
   <translation>Nombre de sites</translation>
  </message>
  <message>
   <source>A whole number.</source>
   <extracomment>ui/form/outline.py change_definition</extracomment>
   <translation>Un nombre entier.</translation>
  </message>
  <message>
   <source>Sites to add</source>
   <extracomment>ui/form/outline.py change_label</extracomment>
   <translation>Sites à ajouter</translation>
  </message>
  <message>
   <source>to today's {n}</source>
   <extracomment>ui/form/outline.py change_label; {n} is sites_today</extracomment>
   <translation>en plus de {n}</translation>
  </message>
  <message>
   <source>Sites to close</source>
   <extracomment>ui/form/outline.py change_label</extracomment>
   <translation>Sites à fermer</translation>
  </message>
  <message>
   <source>Sites to move, at most</source>
   <extracomment>ui/form/outline.py change_label</extracomment>
   <translation>Sites à transférer, au plus</translation>
  </message>
  <message>
   <source>of today's {n}</source>
   <extracomment>ui/form/outline.py change_label; {n} is sites_today</extracomment>
   <translation>sur {n} aujourd’hui</translation>
  </message>
  <message>
   <source>minutes or km, as in the travel table</source>
   <extracomment>ui/form/outline.py unit_of</extracomment>
   <translation>minutes ou km, comme dans la table</translation>
  </message>
  <message>
   <source>minutes or km, once multiplied</source>
   <extracomment>ui/form/outline.py unit_of</extracomment>
   <translation>minutes ou km, après multiplication</translation>
  </message>
 </context>
 <context>
  <name>ui/form/page.py</name>
  <message>
   <source>Try with sample data</source>
   <extracomment>ui/form/page.py FormPage.__init__; plugin.py CareSitesPlugin.initGui</extracomment>
   <translation>Essayer un exemple</translation>
  </message>
  <message>
   <source>New here? Plan the sites of a generated island first.</source>
   <extracomment>ui/form/page.py FormPage.__init__</extracomment>
   <translation>Vous débutez ? Commencez par les sites d’une île générée.</translation>
  </message>
  <message>
   <source>Release</source>
   <extracomment>ui/form/page.py FormPage.__init__; ui/pages/what_if.py WhatIfPage.__init__</extracomment>
   <translation>Libérer</translation>
  </message>
  <message>
   <source>No candidates? Have some suggested where people live.</source>
   <extracomment>ui/form/page.py FormPage._show_offers</extracomment>
   <translation>Pas de candidats ? Faites-en suggérer là où vivent les gens.</translation>
  </message>
  <message>
   <source>{n} candidates may take minutes. A few hundred in their place, suggested where people live, usually allow nearly as good a plan.</source>
   <extracomment>ui/form/page.py FormPage._show_offers; {n} is size</extracomment>
   <translation>{n} candidats peuvent demander plusieurs minutes. Quelques centaines, suggérés là où vivent les gens, donnent en général un plan presque aussi bon.</translation>
  </message>
  <message>
   <source>Is every site of "{layer}" open today? Then have new ones suggested.</source>
   <extracomment>ui/form/page.py FormPage._show_offers; {layer} is sites.name()</extracomment>
   <translation>Tous les sites de « {layer} » sont-ils déjà ouverts ? Faites-en alors suggérer de nouveaux.</translation>
  </message>
  <message numerus="yes">
   <source>Your what-ifs pin or rule out {n} site.</source>
   <comment>Your what-ifs pin or rule out {n} sites.</comment>
   <extracomment>ui/form/page.py FormPage._show_what_ifs; {n} is held</extracomment>
   <translation>
    <numerusform>Vos essais imposent ou excluent {n} site.</numerusform>
    <numerusform>Vos essais imposent ou excluent {n} sites.</numerusform>
   </translation>
  </message>
  <message>
   <source>The choices from your what-ifs are released, because the sites have changed.</source>
   <extracomment>ui/form/page.py FormPage._lose_what_ifs</extracomment>
   <translation>Les choix de vos essais sont libérés, car les sites ont changé.</translation>
  </message>
 </context>
 <context>
  <name>ui/form/pickers.py</name>
  <message>
   <source>Job</source>
   <extracomment>ui/form/pickers.py _Picker.__init__; ui/form/pickers.py JobPicker.__init__; ui/scenarios/comparison.py _shown_settings</extracomment>
   <translation>Tâche</translation>
  </message>
  <message>
   <source>Add sites</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__</extracomment>
   <translation>Ajouter des sites</translation>
  </message>
  <message>
   <source>Where should the next sites go? None of today's closes.</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__</extracomment>
   <translation>Où placer les prochains sites ? Aucun site actuel ne ferme.</translation>
  </message>
  <message>
   <source>Close sites</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__</extracomment>
   <translation>Fermer des sites</translation>
  </message>
  <message>
   <source>Which of today's sites would be missed least?</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__</extracomment>
   <translation>Quels sites actuels manqueraient le moins ?</translation>
  </message>
  <message>
   <source>Move some</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__</extracomment>
   <translation>Transférer des sites</translation>
  </message>
  <message>
   <source>Keep as many sites as today, and move a few.</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__</extracomment>
   <translation>Garder autant de sites qu’aujourd’hui, et en transférer quelques-uns.</translation>
  </message>
  <message>
   <source>Plan from scratch</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__; ui/job.py in_words</extracomment>
   <translation>Partir de zéro</translation>
  </message>
  <message>
   <source>Choose every site anew. Any of today's may close.</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__</extracomment>
   <translation>Choisir tous les sites à nouveau. Tout site actuel peut fermer.</translation>
  </message>
  <message>
   <source>Score today</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__</extracomment>
   <translation>Évaluer l’existant</translation>
  </message>
  <message>
   <source>How well do today's sites serve people?</source>
   <extracomment>ui/form/pickers.py JobPicker.__init__</extracomment>
   <translation>Les sites actuels desservent-ils bien la population ?</translation>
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
   <translation>La desserte par les sites actuels</translation>
  </message>
  <message>
   <source>Good access, and most people in reach</source>
   <extracomment>ui/form/questions.py main_aims</extracomment>
   <translation>Bon accès, et le plus de monde à portée</translation>
  </message>
  <message>
   <source>Accessibility and coverage</source>
   <extracomment>ui/form/questions.py main_aims</extracomment>
   <translation>Accessibilité et couverture</translation>
  </message>
  <message>
   <source>The model of Gu, Wang and McGregor: reach first, then access.</source>
   <extracomment>ui/form/questions.py main_aims</extracomment>
   <translation>Le modèle de Gu, Wang et McGregor : la couverture d’abord, puis l’accès.</translation>
  </message>
  <message>
   <source>The shortest mean trip to the nearest site.</source>
   <extracomment>ui/form/questions.py main_aims</extracomment>
   <translation>Le plus court trajet moyen vers le site le plus proche.</translation>
  </message>
  <message>
   <source>Short trips, where the longest ones count for more.</source>
   <extracomment>ui/form/questions.py main_aims</extracomment>
   <translation>Des trajets courts, où les plus longs comptent davantage.</translation>
  </message>
  <message>
   <source>Short trips, within capacities</source>
   <extracomment>ui/form/questions.py within_capacities</extracomment>
   <translation>Trajets courts, selon les capacités</translation>
  </message>
  <message>
   <source>p-median</source>
   <extracomment>ui/form/questions.py within_capacities</extracomment>
   <translation>p-médiane</translation>
  </message>
  <message>
   <source>The most people in reach</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>Le plus de monde à portée</translation>
  </message>
  <message>
   <source>Maximal covering</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>Couverture maximale</translation>
  </message>
  <message>
   <source>The shortest longest trip</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>Le trajet maximal le plus court</translation>
  </message>
  <message>
   <source>p-center</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>p-centre</translation>
  </message>
  <message>
   <source>The fewest sites that reach everyone</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>Le moins de sites pour tout couvrir</translation>
  </message>
  <message>
   <source>Set covering</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>Couverture totale</translation>
  </message>
  <message>
   <source>The most people taking part</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>Le plus de participants</translation>
  </message>
  <message>
   <source>Participation</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>Participation</translation>
  </message>
  <message>
   <source>The most taking part, allowing for waits</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>Le plus de participants, attente comprise</translation>
  </message>
  <message>
   <source>Participation with waits</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>Participation avec attente</translation>
  </message>
  <message>
   <source>Good access, with mobile stops</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>Bon accès, avec des haltes mobiles</translation>
  </message>
  <message>
   <source>Mobile stops</source>
   <extracomment>ui/form/questions.py specialist_aims</extracomment>
   <translation>Haltes mobiles</translation>
  </message>
 </context>
 <context>
  <name>ui/form/site_filter.py</name>
  <message>
   <source>Tick values…</source>
   <extracomment>ui/form/site_filter.py SiteFilter.__init__</extracomment>
   <translation>Cocher des valeurs…</translation>
  </message>
  <message>
   <source>Values of the field</source>
   <extracomment>ui/form/site_filter.py SiteFilter.__init__</extracomment>
   <translation>Valeurs du champ</translation>
  </message>
  <message>
   <source>By the values of a field</source>
   <extracomment>ui/form/site_filter.py SiteFilter._add_menu</extracomment>
   <translation>Par les valeurs d’un champ</translation>
  </message>
  <message>
   <source>The sites selected on the map</source>
   <extracomment>ui/form/site_filter.py SiteFilter._add_menu</extracomment>
   <translation>Les sites sélectionnés sur la carte</translation>
  </message>
  <message>
   <source>Every site of the layer</source>
   <extracomment>ui/form/site_filter.py SiteFilter._add_menu</extracomment>
   <translation>Tous les sites de la couche</translation>
  </message>
  <message>
   <source>By an expression</source>
   <extracomment>ui/form/site_filter.py SiteFilter._add_menu</extracomment>
   <translation>Par une expression</translation>
  </message>
  <message>
   <source>Other ways to pick sites</source>
   <extracomment>ui/form/site_filter.py SiteFilter._add_menu</extracomment>
   <translation>Autres façons de choisir des sites</translation>
  </message>
 </context>
 <context>
  <name>ui/form/steps.py</name>
  <message>
   <source>More settings</source>
   <extracomment>ui/form/steps.py StepCard.__init__</extracomment>
   <translation>Autres réglages</translation>
  </message>
  <message>
   <source>Add or remove rules</source>
   <extracomment>ui/form/steps.py StepCard.__init__</extracomment>
   <translation>Ajouter ou retirer des règles</translation>
  </message>
 </context>
 <context>
  <name>ui/form/summaries.py</name>
  <message>
   <source>To do: {setting}</source>
   <extracomment>ui/form/summaries.py sum_up; {setting} is label</extracomment>
   <translation>À faire : {setting}</translation>
  </message>
  <message>
   <source>{setting}: {fault}</source>
   <extracomment>ui/form/summaries.py sum_up; {setting} is label; {fault} is faults[0][1].text</extracomment>
   <translation>{setting} : {fault}</translation>
  </message>
  <message>
   <source>{cost} {unit}</source>
   <extracomment>ui/form/summaries.py _summaries.value; ui/pages/tradeoff.py _traced_for; {cost} is editor.value() or 0; {unit} is editor.unit.text()</extracomment>
   <translation>{cost} {unit}</translation>
  </message>
  <message>
   <source>{n} open today</source>
   <extracomment>ui/form/summaries.py _summaries; {n} is sites_today</extracomment>
   <translation>{n} en service</translation>
  </message>
  <message numerus="yes">
   <source>{n} rule</source>
   <comment>{n} rules</comment>
   <extracomment>ui/form/summaries.py _summaries; {n} is len(rules)</extracomment>
   <translation>
    <numerusform>{n} règle</numerusform>
    <numerusform>{n} règles</numerusform>
   </translation>
  </message>
  <message>
   <source>Timetables</source>
   <extracomment>ui/form/summaries.py _summaries</extracomment>
   <translation>Horaires</translation>
  </message>
  <message>
   <source>In reach within {trip}</source>
   <extracomment>ui/form/summaries.py _summaries; {trip} is value('CATCHMENT')</extracomment>
   <translation>À portée jusqu’à {trip}</translation>
  </message>
 </context>
 <context>
  <name>ui/help.py</name>
  <message>
   <source>CareSites help</source>
   <extracomment>ui/help.py HelpWindow.__init__</extracomment>
   <translation>Aide de CareSites</translation>
  </message>
  <message>
   <source>Back</source>
   <extracomment>ui/help.py HelpWindow.__init__</extracomment>
   <translation>Retour</translation>
  </message>
  <message>
   <source>Tutorial</source>
   <extracomment>ui/help.py HelpWindow.__init__</extracomment>
   <translation>Tutoriel</translation>
  </message>
 </context>
 <context>
  <name>ui/job.py</name>
  <message numerus="yes">
   <source>Try closing {n} site</source>
   <comment>Try closing {n} sites</comment>
   <extracomment>ui/job.py eased; {n} is today - sites</extracomment>
   <translation>
    <numerusform>Essayer de fermer {n} site</numerusform>
    <numerusform>Essayer de fermer {n} sites</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Try a site beside {n} other</source>
   <comment>Try a site beside {n} others</comment>
   <extracomment>ui/job.py in_words; {n} is kept</extracomment>
   <translation>
    <numerusform>Essayer un site en plus de {n} autre</numerusform>
    <numerusform>Essayer un site en plus de {n} autres</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Plan {n} site from scratch</source>
   <comment>Plan {n} sites from scratch</comment>
   <extracomment>ui/job.py in_words; {n} is sites</extracomment>
   <translation>
    <numerusform>Planifier {n} site en partant de zéro</numerusform>
    <numerusform>Planifier {n} sites en partant de zéro</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Add {n} site</source>
   <comment>Add {n} sites</comment>
   <extracomment>ui/job.py in_words; {n} is change</extracomment>
   <translation>
    <numerusform>Ajouter {n} site</numerusform>
    <numerusform>Ajouter {n} sites</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Close {n} site</source>
   <comment>Close {n} sites</comment>
   <extracomment>ui/job.py in_words; ui/pages/verdict.py _changes; {n} is change</extracomment>
   <translation>
    <numerusform>Fermer {n} site</numerusform>
    <numerusform>Fermer {n} sites</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Move at most {n} site</source>
   <comment>Move at most {n} sites</comment>
   <extracomment>ui/job.py in_words; {n} is change</extracomment>
   <translation>
    <numerusform>Transférer au plus {n} site</numerusform>
    <numerusform>Transférer au plus {n} sites</numerusform>
   </translation>
  </message>
  <message>
   <source>Score today's sites</source>
   <extracomment>ui/job.py in_words</extracomment>
   <translation>Évaluer les sites actuels</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/chart.py</name>
  <message>
   <source>Trade-off chart. Use the arrow keys, and Enter to show a plan.</source>
   <extracomment>ui/pages/chart.py Chart.__init__</extracomment>
   <translation>Graphique du compromis. Utilisez les flèches, et Entrée pour afficher un plan.</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/compare.py</name>
  <message>
   <source>Score it and the ticked plans in other futures, and look for other options and the safest.</source>
   <extracomment>ui/pages/compare.py ComparePage.__init__</extracomment>
   <translation>L’évaluer avec les plans cochés dans d’autres hypothèses, et chercher d’autres options et la plus sûre.</translation>
  </message>
  <message>
   <source>Test this plan…</source>
   <extracomment>ui/pages/compare.py ComparePage.__init__</extracomment>
   <translation>Tester ce plan…</translation>
  </message>
  <message>
   <source>Copy</source>
   <extracomment>ui/pages/compare.py ComparePage.__init__</extracomment>
   <translation>Copier</translation>
  </message>
  <message>
   <source>Copy the table, to paste into a document or a spreadsheet.</source>
   <extracomment>ui/pages/compare.py ComparePage.__init__</extracomment>
   <translation>Copier le tableau, pour le coller dans un document ou un tableur.</translation>
  </message>
  <message>
   <source>Click a column to see its map.</source>
   <extracomment>ui/pages/compare.py ComparePage.__init__</extracomment>
   <translation>Cliquez sur une colonne pour voir sa carte.</translation>
  </message>
  <message>
   <source>Copied to the clipboard.</source>
   <extracomment>ui/pages/compare.py ComparePage._copy; ui/pages/scenario_bar.py ScenarioBar._copy</extracomment>
   <translation>Copié dans le presse-papiers.</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/futures_choice.py</name>
  <message>
   <source>Test this plan</source>
   <extracomment>ui/pages/futures_choice.py FuturesChoice.__init__</extracomment>
   <translation>Tester ce plan</translation>
  </message>
  <message>
   <source>Uptake a fifth lower</source>
   <extracomment>ui/pages/futures_choice.py FuturesChoice.__init__</extracomment>
   <translation>Recours en baisse de 20 %</translation>
  </message>
  <message>
   <source>Uptake a fifth higher</source>
   <extracomment>ui/pages/futures_choice.py FuturesChoice.__init__</extracomment>
   <translation>Recours en hausse de 20 %</translation>
  </message>
  <message>
   <source>Travel a fifth slower</source>
   <extracomment>ui/pages/futures_choice.py FuturesChoice.__init__</extracomment>
   <translation>Trajets 20 % plus longs</translation>
  </message>
  <message>
   <source>Projected population</source>
   <extracomment>ui/pages/futures_choice.py FuturesChoice.__init__; ui/pages/futures_choice.py FuturesChoice.asked</extracomment>
   <translation>Population projetée</translation>
  </message>
  <message>
   <source>Projected clients</source>
   <extracomment>ui/pages/futures_choice.py FuturesChoice.__init__</extracomment>
   <translation>Usagers projetés</translation>
  </message>
  <message>
   <source>Sites in which they differ, at least</source>
   <extracomment>ui/pages/futures_choice.py FuturesChoice.__init__</extracomment>
   <translation>Sites qui diffèrent, au moins</translation>
  </message>
  <message>
   <source>In these futures</source>
   <extracomment>ui/pages/futures_choice.py FuturesChoice.__init__</extracomment>
   <translation>Dans ces hypothèses</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/proof_line.py</name>
  <message>
   <source>Use it</source>
   <extracomment>ui/pages/proof_line.py ProofLine._refresh</extracomment>
   <translation>L’utiliser</translation>
  </message>
  <message>
   <source>This plan keeps the rules, and is ready to use. The search for a proof goes on.</source>
   <extracomment>ui/pages/proof_line.py ProofLine._refresh</extracomment>
   <translation>Ce plan respecte les règles, et peut être utilisé. La recherche d’une preuve continue.</translation>
  </message>
  <message>
   <source>Stop</source>
   <extracomment>ui/pages/proof_line.py ProofLine._refresh</extracomment>
   <translation>Arrêter</translation>
  </message>
  <message>
   <source>Search on</source>
   <extracomment>ui/pages/proof_line.py ProofLine._refresh</extracomment>
   <translation>Poursuivre</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/report_choice.py</name>
  <message>
   <source>Beside the plans that are ticked under Compare</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Face aux plans cochés sous Comparer</translation>
  </message>
  <message>
   <source>As an options paper, with the options and futures of its test</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>En note d’options, avec les options et hypothèses de son test</translation>
  </message>
  <message>
   <source>Empty says what the plan does</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Vide : dit ce que fait le plan</translation>
  </message>
  <message>
   <source>A board paper (PDF)</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Une note de décision (PDF)</translation>
  </message>
  <message>
   <source>The board paper as a print layout, to edit in QGIS</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>La note en mise en page, à modifier dans QGIS</translation>
  </message>
  <message>
   <source>A web page, with a technical appendix (HTML)</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Une page web, avec annexe technique (HTML)</translation>
  </message>
  <message>
   <source>The tables as a workbook (Excel)</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Les tableaux dans un classeur (Excel)</translation>
  </message>
  <message>
   <source>Empty leaves a place for it</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Vide : une place lui est laissée</translation>
  </message>
  <message>
   <source>The roads' .pbf file, if any</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Le fichier .pbf des routes, s’il existe</translation>
  </message>
  <message>
   <source>Town names from</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Noms des villes</translation>
  </message>
  <message>
   <source>Make</source>
   <extracomment>ui/pages/report_choice.py ReportChoice.__init__</extracomment>
   <translation>Créer</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/result.py</name>
  <message>
   <source>What the map shows</source>
   <extracomment>ui/pages/result.py ResultPage.__init__</extracomment>
   <translation>Ce que montre la carte</translation>
  </message>
  <message>
   <source>Map</source>
   <extracomment>ui/pages/result.py ResultPage.__init__</extracomment>
   <translation>Carte</translation>
  </message>
  <message numerus="yes">
   <source>{n} warning</source>
   <comment>{n} warnings</comment>
   <extracomment>ui/pages/result.py ResultPage._refresh; ui/pages/tradeoff.py TradeoffPage._refresh; {n} is len(scenario.summary.alerts)</extracomment>
   <translation>
    <numerusform>{n} avertissement</numerusform>
    <numerusform>{n} avertissements</numerusform>
   </translation>
  </message>
  <message>
   <source>Accessibility is high where sites are near and few clients share them. Coverage is the share of clients with an open site in reach.</source>
   <extracomment>ui/pages/result.py ResultPage._content</extracomment>
   <translation>L’accessibilité est élevée là où les sites sont proches et partagés par peu d’usagers. La couverture est la part des usagers ayant un site ouvert à portée.</translation>
  </message>
  <message>
   <source>Also needs attention</source>
   <extracomment>ui/pages/result.py ResultPage._content</extracomment>
   <translation>À vérifier aussi</translation>
  </message>
  <message>
   <source>Clients that each site can expect</source>
   <extracomment>ui/pages/result.py ResultPage._content</extracomment>
   <translation>Usagers attendus par site</translation>
  </message>
  <message>
   <source>Would a plan for short trips, under the same rules, differ?</source>
   <extracomment>ui/pages/result.py ResultPage._second_opinion</extracomment>
   <translation>Un plan visant des trajets courts, avec les mêmes règles, serait-il différent ?</translation>
  </message>
  <message>
   <source>Second opinion</source>
   <extracomment>ui/pages/result.py ResultPage._second_opinion</extracomment>
   <translation>Second avis</translation>
  </message>
  <message>
   <source>Zoom to</source>
   <extracomment>ui/pages/result.py ResultPage._alert</extracomment>
   <translation>Zoomer</translation>
  </message>
  <message>
   <source>Change the settings in this way, and solve again. This plan is kept.</source>
   <extracomment>ui/pages/result.py ResultPage._alert</extracomment>
   <translation>Modifier ainsi les réglages, et recalculer. Ce plan est conservé.</translation>
  </message>
  <message>
   <source>The line marks the minimum of {minimums:and}.</source>
   <extracomment>ui/pages/result.py _workload_key</extracomment>
   <translation>Le trait marque le minimum de {minimums:and}.</translation>
  </message>
  <message>
   <source>Remote sites are exempt.</source>
   <extracomment>ui/pages/result.py _workload_key</extracomment>
   <translation>Les sites isolés en sont exemptés.</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/scenario_bar.py</name>
  <message>
   <source>Scenario</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Scénario</translation>
  </message>
  <message>
   <source>This is a trial, and the next one replaces it. Keep it as a scenario of its own.</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Ceci est un essai, que le suivant remplacera. Gardez-le comme scénario à part entière.</translation>
  </message>
  <message>
   <source>Keep</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Garder</translation>
  </message>
  <message>
   <source>Make a board paper, a web page or a workbook of this scenario.</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Créer une note de décision, une page web ou un classeur pour ce scénario.</translation>
  </message>
  <message>
   <source>Report…</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Rapport…</translation>
  </message>
  <message>
   <source>Rename…</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Renommer…</translation>
  </message>
  <message>
   <source>Add client flows to the map</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Ajouter les flux d’usagers à la carte</translation>
  </message>
  <message>
   <source>Add catchments to the map</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Ajouter les aires de desserte à la carte</translation>
  </message>
  <message>
   <source>Make its layers again</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Recréer ses couches</translation>
  </message>
  <message>
   <source>Copy as a processing.run call</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Copier comme appel processing.run</translation>
  </message>
  <message>
   <source>Copy as a qgis_process command</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Copier comme commande qgis_process</translation>
  </message>
  <message>
   <source>Delete…</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Supprimer…</translation>
  </message>
  <message>
   <source>More</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar.__init__</extracomment>
   <translation>Plus</translation>
  </message>
  <message>
   <source>Save the report</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar._ask_for_path</extracomment>
   <translation>Enregistrer le rapport</translation>
  </message>
  <message>
   <source>Rename the scenario</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar._rename</extracomment>
   <translation>Renommer le scénario</translation>
  </message>
  <message>
   <source>Delete “{scenario}” and its layers?</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar._delete; {scenario} is scenario.name</extracomment>
   <translation>Supprimer « {scenario} » et ses couches ?</translation>
  </message>
  <message>
   <source>Delete the scenario</source>
   <extracomment>ui/pages/scenario_bar.py ScenarioBar._delete</extracomment>
   <translation>Supprimer le scénario</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/tradeoff.py</name>
  <message>
   <source>Coverage: clients with a site in reach</source>
   <extracomment>ui/pages/tradeoff.py _curves</extracomment>
   <translation>Couverture : usagers à portée d’un site</translation>
  </message>
  <message>
   <source>Sites moved, at most</source>
   <extracomment>ui/pages/tradeoff.py _curves</extracomment>
   <translation>Sites transférés, au plus</translation>
  </message>
  <message>
   <source>More or fewer sites</source>
   <extracomment>ui/pages/tradeoff.py _curves</extracomment>
   <translation>Plus ou moins de sites</translation>
  </message>
  <message>
   <source>Coverage against accessibility</source>
   <extracomment>ui/pages/tradeoff.py _curves</extracomment>
   <translation>Couverture et accessibilité</translation>
  </message>
  <message>
   <source>Coverage can fall as sites are added, since a minimum workload may force sites to move.</source>
   <extracomment>ui/pages/tradeoff.py _fall</extracomment>
   <translation>La couverture peut baisser quand on ajoute des sites, car une charge minimale peut obliger à en transférer.</translation>
  </message>
  <message>
   <source>What to compare</source>
   <extracomment>ui/pages/tradeoff.py TradeoffPage.__init__</extracomment>
   <translation>Que comparer</translation>
  </message>
  <message>
   <source>For the aim and the rules that are now in the form.</source>
   <extracomment>ui/pages/tradeoff.py TradeoffPage.__init__</extracomment>
   <translation>Pour l’objectif et les règles actuellement dans le formulaire.</translation>
  </message>
  <message>
   <source>Trace again</source>
   <extracomment>ui/pages/tradeoff.py TradeoffPage.__init__</extracomment>
   <translation>Retracer</translation>
  </message>
  <message>
   <source>The trade-off: what each site or move brings</source>
   <extracomment>ui/pages/tradeoff.py TradeoffPage._list_curves</extracomment>
   <translation>Le compromis : l’apport de chaque site ou transfert</translation>
  </message>
  <message>
   <source>Plans side by side</source>
   <extracomment>ui/pages/tradeoff.py TradeoffPage._list_curves</extracomment>
   <translation>Plans côte à côte</translation>
  </message>
  <message>
   <source>Each point is a plan. Click one to see it on the map.</source>
   <extracomment>ui/pages/tradeoff.py TradeoffPage._describe</extracomment>
   <translation>Chaque point est un plan. Cliquez dessus pour le voir sur la carte.</translation>
  </message>
  <message>
   <source>Its mean accessibility is {access}.</source>
   <extracomment>ui/pages/tradeoff.py TradeoffPage._describe; {access} is plan.mean_access</extracomment>
   <translation>Son accessibilité moyenne est de {access}.</translation>
  </message>
  <message>
   <source>It is not proven.</source>
   <extracomment>ui/pages/tradeoff.py TradeoffPage._describe</extracomment>
   <translation>Il n’est pas prouvé.</translation>
  </message>
  <message>
   <source>in reach within {reach}</source>
   <extracomment>ui/pages/tradeoff.py _traced_for</extracomment>
   <translation>à portée jusqu’à {reach}</translation>
  </message>
  <message>
   <source>minimum workload {minimum}</source>
   <extracomment>ui/pages/tradeoff.py _traced_for</extracomment>
   <translation>charge minimale de {minimum}</translation>
  </message>
  <message>
   <source>{n} pinned or ruled out</source>
   <extracomment>ui/pages/tradeoff.py _traced_for; {n} is pins</extracomment>
   <translation>sites imposés ou exclus : {n}</translation>
  </message>
  <message>
   <source>Traced for: {terms}.</source>
   <extracomment>ui/pages/tradeoff.py _traced_for</extracomment>
   <translation>Tracé pour : {terms}.</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/verdict.py</name>
  <message numerus="yes">
   <source>Open {n} site</source>
   <comment>Open {n} sites</comment>
   <extracomment>ui/pages/verdict.py _changes; {n} is len(opened)</extracomment>
   <translation>
    <numerusform>Ouvrir {n} site</numerusform>
    <numerusform>Ouvrir {n} sites</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>Open {n} site</source>
   <comment>Open {n} sites, in this order</comment>
   <extracomment>ui/pages/verdict.py _changes; {n} is len(opened)</extracomment>
   <translation>
    <numerusform>Ouvrir {n} site</numerusform>
    <numerusform>Ouvrir {n} sites, dans cet ordre</numerusform>
   </translation>
  </message>
  <message>
   <source>The figures are for after each opening, before any site closes.</source>
   <extracomment>ui/pages/verdict.py _changes</extracomment>
   <translation>Les chiffres valent après chaque ouverture, avant toute fermeture.</translation>
  </message>
  <message>
   <source>The other {n}</source>
   <extracomment>ui/pages/verdict.py _listed; {n} is len(rest)</extracomment>
   <translation>Les {n} autres</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/what_if.py</name>
  <message>
   <source>Find a site</source>
   <extracomment>ui/pages/what_if.py WhatIfPage.__init__</extracomment>
   <translation>Chercher un site</translation>
  </message>
  <message>
   <source>Pick on the map</source>
   <extracomment>ui/pages/what_if.py WhatIfPage.__init__</extracomment>
   <translation>Choisir sur la carte</translation>
  </message>
  <message>
   <source>Try a site here</source>
   <extracomment>ui/pages/what_if.py WhatIfPage.__init__</extracomment>
   <translation>Essayer un site ici</translation>
  </message>
  <message>
   <source>Click anywhere on the map to see what a site there would add. Your layers are not changed.</source>
   <extracomment>ui/pages/what_if.py WhatIfPage.__init__</extracomment>
   <translation>Cliquez n’importe où sur la carte pour voir ce qu’y apporterait un site. Vos couches ne sont pas modifiées.</translation>
  </message>
  <message>
   <source>Pin open</source>
   <extracomment>ui/pages/what_if.py WhatIfPage.__init__</extracomment>
   <translation>Imposer</translation>
  </message>
  <message>
   <source>Rule out</source>
   <extracomment>ui/pages/what_if.py WhatIfPage.__init__</extracomment>
   <translation>Exclure</translation>
  </message>
  <message>
   <source>Undo the pin or the ruling.</source>
   <extracomment>ui/pages/what_if.py WhatIfPage.__init__</extracomment>
   <translation>Ne plus imposer ni exclure ce site.</translation>
  </message>
  <message>
   <source>Only site
in reach for</source>
   <extracomment>ui/pages/what_if.py WhatIfPage._site_list</extracomment>
   <translation>Seul site à
portée pour</translation>
  </message>
  <message>
   <source>The clients who would have no site in reach if this one closed and nothing replaced it.</source>
   <extracomment>ui/pages/what_if.py WhatIfPage._site_list</extracomment>
   <translation>Les usagers qui n’auraient aucun site à portée si celui-ci fermait sans être remplacé.</translation>
  </message>
  <message>
   <source>Pin a site open or rule it out, and the plan is solved again around your choice. Black dots on the map are the other candidates.</source>
   <extracomment>ui/pages/what_if.py WhatIfPage._refresh</extracomment>
   <translation>Imposez ou excluez un site, et le plan est recalculé autour de votre choix. Les points noirs sur la carte sont les autres candidats.</translation>
  </message>
  <message>
   <source>Choose a site to see its workload.</source>
   <extracomment>ui/pages/what_if.py WhatIfPage._refresh</extracomment>
   <translation>Choisissez un site pour voir sa charge.</translation>
  </message>
  <message>
   <source>See what one more site would bring: choose “Try a site here”, and click the map.</source>
   <extracomment>ui/pages/what_if.py WhatIfPage._refresh</extracomment>
   <translation>Pour voir ce qu’apporterait un site de plus, choisissez « Essayer un site ici » et cliquez sur la carte.</translation>
  </message>
  <message>
   <source>Click a place on the map.</source>
   <extracomment>ui/pages/what_if.py WhatIfPage._describe</extracomment>
   <translation>Cliquez sur un endroit de la carte.</translation>
  </message>
  <message>
   <source>Choose a site in the list or on the map.</source>
   <extracomment>ui/pages/what_if.py WhatIfPage._describe</extracomment>
   <translation>Choisissez un site dans la liste ou sur la carte.</translation>
  </message>
 </context>
 <context>
  <name>ui/pages/workloads.py</name>
  <message>
   <source>remote</source>
   <extracomment>ui/pages/workloads.py workloads</extracomment>
   <translation>isolé</translation>
  </message>
  <message>
   <source>too few</source>
   <extracomment>ui/pages/workloads.py workloads</extracomment>
   <translation>trop peu</translation>
  </message>
 </context>
 <context>
  <name>ui/scenarios/comparison.py</name>
  <message>
   <source>Out of date</source>
   <extracomment>ui/scenarios/comparison.py sheet</extracomment>
   <translation>Périmé</translation>
  </message>
  <message>
   <source>Current</source>
   <extracomment>ui/scenarios/comparison.py sheet</extracomment>
   <translation>À jour</translation>
  </message>
  <message>
   <source>Its data</source>
   <extracomment>ui/scenarios/comparison.py sheet</extracomment>
   <translation>Ses données</translation>
  </message>
  <message>
   <source>Settings that differ</source>
   <extracomment>ui/scenarios/comparison.py sheet</extracomment>
   <translation>Réglages qui diffèrent</translation>
  </message>
  <message>
   <source>A removed layer</source>
   <extracomment>ui/scenarios/comparison.py _shown_settings</extracomment>
   <translation>Une couche supprimée</translation>
  </message>
  <message>
   <source>Pinned open</source>
   <extracomment>ui/scenarios/comparison.py _shown_settings; ui/scenarios/wording.py status</extracomment>
   <translation>Imposé</translation>
  </message>
  <message>
   <source>Ruled out</source>
   <extracomment>ui/scenarios/comparison.py _shown_settings; ui/scenarios/wording.py status</extracomment>
   <translation>Exclu</translation>
  </message>
 </context>
 <context>
  <name>ui/scenarios/from_result.py</name>
  <message>
   <source>Nothing was searched for: the other sites stay as they were.</source>
   <extracomment>ui/scenarios/from_result.py summary_of</extracomment>
   <translation>Aucune recherche n’a été faite : les autres sites restent tels quels.</translation>
  </message>
  <message>
   <source>Inequality (Gini, 0 is even)</source>
   <extracomment>ui/scenarios/from_result.py summary_of</extracomment>
   <translation>Inégalité (Gini, 0 = égalité)</translation>
  </message>
  <message>
   <source>{site} (mobile stop)</source>
   <extracomment>ui/scenarios/from_result.py _openings; {site} is names[step.site]</extracomment>
   <translation>{site} (halte mobile)</translation>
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
   <translation>Hors de portée : {left_out:count} sur {clients}.</translation>
  </message>
  <message>
   <source>A plan for short trips, under the same rules, has a mean trip of {trip}, with {coverage:share} in reach.</source>
   <extracomment>ui/scenarios/from_result.py _second_opinion; {trip} is trip(second.trips.mean, effects.outcome.study.costs.unit); {coverage} is second.coverage</extracomment>
   <translation>Un plan visant des trajets courts, avec les mêmes règles, a un trajet moyen de {trip}, et {coverage:share} à portée.</translation>
  </message>
 </context>
 <context>
  <name>ui/scenarios/layers.py</name>
  <message>
   <source>"{table}" could not be opened after writing.</source>
   <extracomment>ui/scenarios/layers.py Staged.attach; {table} is file.table.title</extracomment>
   <translation>Impossible d’ouvrir « {table} » après l’écriture.</translation>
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
    <numerusform>{n} scénario vient d’un CareSites plus récent. Mettez à jour l’extension pour l’ouvrir.</numerusform>
    <numerusform>{n} scénarios viennent d’un CareSites plus récent. Mettez à jour l’extension pour les ouvrir.</numerusform>
   </translation>
  </message>
  <message>
   <source>Damaged scenarios, which were not opened: {n}.</source>
   <extracomment>ui/scenarios/library.py _unreadable; {n} is stored.damaged</extracomment>
   <translation>Scénarios endommagés, qui n’ont pas été ouverts : {n}.</translation>
  </message>
  <message>
   <source>Nothing was removed from the project.</source>
   <extracomment>ui/scenarios/library.py _unreadable</extracomment>
   <translation>Rien n’a été retiré du projet.</translation>
  </message>
 </context>
 <context>
  <name>ui/scenarios/wording.py</name>
  <message>
   <source>Not chosen</source>
   <extracomment>ui/scenarios/wording.py status</extracomment>
   <translation>Non choisi</translation>
  </message>
  <message>
   <source>Open</source>
   <extracomment>ui/scenarios/wording.py status</extracomment>
   <translation>Ouvert</translation>
  </message>
  <message>
   <source>Stays open</source>
   <extracomment>ui/scenarios/wording.py status</extracomment>
   <translation>Maintenu</translation>
  </message>
  <message>
   <source>{site} is open today, but not in this plan.</source>
   <extracomment>ui/scenarios/wording.py about; {site} is site.name</extracomment>
   <translation>{site} est ouvert aujourd’hui, mais pas dans ce plan.</translation>
  </message>
  <message>
   <source>{site} is not in this plan.</source>
   <extracomment>ui/scenarios/wording.py about; {site} is site.name</extracomment>
   <translation>{site} n’est pas dans ce plan.</translation>
  </message>
  <message>
   <source>{site} can expect {clients}.</source>
   <extracomment>ui/scenarios/wording.py about; {site} is site.name; {clients} is clients(site.workload)</extracomment>
   <translation>{site} peut attendre {clients}.</translation>
  </message>
  <message>
   <source>That is below its minimum of {minimum:count}, but it is remote.</source>
   <extracomment>ui/scenarios/wording.py about; {minimum} is site.minimum</extracomment>
   <translation>C’est moins que son minimum de {minimum:count}, mais il est isolé.</translation>
  </message>
  <message>
   <source>That is below its minimum of {minimum:count}.</source>
   <extracomment>ui/scenarios/wording.py about; {minimum} is site.minimum</extracomment>
   <translation>C’est moins que son minimum de {minimum:count}.</translation>
  </message>
  <message>
   <source>Without it, no one would drop out of reach.</source>
   <extracomment>ui/scenarios/wording.py _loss</extracomment>
   <translation>Sans lui, personne ne passerait hors de portée.</translation>
  </message>
  <message>
   <source>Without it, {clients} would drop out of reach.</source>
   <extracomment>ui/scenarios/wording.py _loss; {clients} is clients(loss.clients)</extracomment>
   <translation>Le retirer mettrait {clients} hors de portée.</translation>
  </message>
  <message>
   <source>Mean accessibility would fall by {change:digits2}.</source>
   <extracomment>ui/scenarios/wording.py _loss; {change} is loss.access</extracomment>
   <translation>L’accessibilité moyenne baisserait de {change:digits2}.</translation>
  </message>
  <message>
   <source>Mean accessibility would change by {change:+.2g}.</source>
   <extracomment>ui/scenarios/wording.py _loss; {change} is -loss.access_after</extracomment>
   <translation>L’accessibilité moyenne varierait de {change:+.2g}.</translation>
  </message>
  <message>
   <source>The mean trip would rise by {change}.</source>
   <extracomment>ui/scenarios/wording.py _loss; {change} is trip(loss.trip, unit)</extracomment>
   <translation>Le trajet moyen augmenterait de {change}.</translation>
  </message>
  <message>
   <source>The mean trip would change by {change:+.2g} {unit}.</source>
   <extracomment>ui/scenarios/wording.py _loss; {change} is loss.trip_after</extracomment>
   <translation>Le trajet moyen varierait de {change:+.2g} {unit}.</translation>
  </message>
  <message>
   <source>No other site can take its place within the rules.</source>
   <extracomment>ui/scenarios/wording.py _loss</extracomment>
   <translation>Aucun autre site ne peut le remplacer dans le respect des règles.</translation>
  </message>
  <message>
   <source>With {site}, its best replacement, the clients in reach would change by {change:+,d}.</source>
   <extracomment>ui/scenarios/wording.py _loss; {site} is loss.replacement; {change} is -round(loss.clients_after)</extracomment>
   <translation>Avec {site}, son meilleur remplaçant, le nombre d’usagers à portée varierait de {change:+,d}.</translation>
  </message>
  <message>
   <source>The search went on, and found a plan that scores {gain:digits2}% better on this aim.</source>
   <extracomment>ui/scenarios/wording.py better</extracomment>
   <translation>La recherche a continué, et trouvé un plan meilleur de {gain:digits2} % pour cet objectif.</translation>
  </message>
  <message>
   <source>The search went on, and found a plan that scores as well on this aim.</source>
   <extracomment>ui/scenarios/wording.py better</extracomment>
   <translation>La recherche a continué, et trouvé un plan aussi bon pour cet objectif.</translation>
  </message>
  <message>
   <source>It has {coverage:share} of clients in reach.</source>
   <extracomment>ui/scenarios/wording.py in_figures; {coverage} is plan.coverage</extracomment>
   <translation>Ce plan met {coverage:share} des usagers à portée.</translation>
  </message>
  <message>
   <source>It has a mean trip of {trip}, and {coverage:share} of clients in reach.</source>
   <extracomment>ui/scenarios/wording.py in_figures; {trip} is trip(plan.mean_trip, unit); {coverage} is plan.coverage</extracomment>
   <translation>Ce plan a un trajet moyen de {trip}, et met {coverage:share} des usagers à portée.</translation>
  </message>
  <message>
   <source>Out of date: {layers} changed after this was made.</source>
   <extracomment>ui/scenarios/wording.py outdated; {layers} is quoted(changed_layers)</extracomment>
   <translation>Périmé : des changements ont eu lieu depuis dans {layers}.</translation>
  </message>
  <message>
   <source>The road rules of CareSites have been corrected since this was made, and now give other travel times.</source>
   <extracomment>ui/scenarios/wording.py corrected_roads</extracomment>
   <translation>Les règles routières de CareSites ont été corrigées depuis, et donnent maintenant d’autres temps de trajet.</translation>
  </message>
  <message>
   <source>The road rules of CareSites have been corrected since this was made, so a new run may differ.</source>
   <extracomment>ui/scenarios/wording.py corrected_roads</extracomment>
   <translation>Les règles routières de CareSites ont été corrigées depuis : un nouveau calcul peut différer.</translation>
  </message>
  <message>
   <source>An earlier CareSites made this, and its way of reading or solving has been corrected since.</source>
   <extracomment>ui/scenarios/wording.py no_longer_holds</extracomment>
   <translation>Ce résultat vient d’un CareSites plus ancien, dont la lecture ou le calcul a été corrigé depuis.</translation>
  </message>
  <message>
   <source>The road rules were corrected after {scenario} was made, so the two cannot be compared. Run it again first.</source>
   <extracomment>ui/scenarios/wording.py difference; {scenario} is before.name</extracomment>
   <translation>Les règles routières ont été corrigées après la création de {scenario} : les deux ne sont pas comparables. Relancez-le d’abord.</translation>
  </message>
  <message>
   <source>The data have changed since {scenario} was made, so the two cannot be compared. Run it again first.</source>
   <extracomment>ui/scenarios/wording.py difference; {scenario} is before.name</extracomment>
   <translation>Les données ont changé depuis la création de {scenario} : les deux ne sont pas comparables. Relancez-le d’abord.</translation>
  </message>
  <message>
   <source>The sites are the same as in {scenario}.</source>
   <extracomment>ui/scenarios/wording.py difference; {scenario} is before.name</extracomment>
   <translation>Les sites sont les mêmes que dans {scenario}.</translation>
  </message>
  <message>
   <source>The mean trip goes from {old:amount} to {new}.</source>
   <extracomment>ui/scenarios/wording.py difference; {old} is old.mean_trip; {new} is then</extracomment>
   <translation>Le trajet moyen passe de {old:amount} à {new}.</translation>
  </message>
  <message>
   <source>Coverage goes from {old:percent} to {new:percent}.</source>
   <extracomment>ui/scenarios/wording.py difference; {old} is old.coverage; {new} is new.coverage</extracomment>
   <translation>La couverture passe de {old:percent} à {new:percent}.</translation>
  </message>
  <message>
   <source>Mean accessibility goes from {old} to {new}.</source>
   <extracomment>ui/scenarios/wording.py difference; {old} is old.mean_access; {new} is new.mean_access</extracomment>
   <translation>L’accessibilité moyenne passe de {old} à {new}.</translation>
  </message>
  <message>
   <source>This is compared with “{scenario}”.</source>
   <extracomment>ui/scenarios/wording.py difference; {scenario} is before.name</extracomment>
   <translation>La comparaison se fait avec « {scenario} ».</translation>
  </message>
  <message>
   <source>In: {sites}.</source>
   <extracomment>ui/scenarios/wording.py difference; {sites} is come</extracomment>
   <translation>En plus : {sites}.</translation>
  </message>
  <message>
   <source>Out: {sites}.</source>
   <extracomment>ui/scenarios/wording.py difference; {sites} is gone</extracomment>
   <translation>En moins : {sites}.</translation>
  </message>
  <message>
   <source>Not both are proven, so “Search on”, under Result, may change this.</source>
   <extracomment>ui/scenarios/wording.py difference</extracomment>
   <translation>L’un des deux au moins n’est pas prouvé : « Poursuivre », sous Résultat, peut changer cela.</translation>
  </message>
  <message>
   <source>Now below the minimum workload: {sites}.</source>
   <extracomment>ui/scenarios/wording.py _newly_short; {sites} is quoted(names, 3)</extracomment>
   <translation>Désormais sous la charge minimale : {sites}.</translation>
  </message>
  <message>
   <source>add {n}</source>
   <extracomment>ui/scenarios/wording.py plan_name; {n} is change</extracomment>
   <translation>ajouter {n}</translation>
  </message>
  <message>
   <source>close {n}</source>
   <extracomment>ui/scenarios/wording.py plan_name; {n} is change</extracomment>
   <translation>fermer {n}</translation>
  </message>
  <message>
   <source>move {n}</source>
   <extracomment>ui/scenarios/wording.py plan_name; {n} is change</extracomment>
   <translation>transférer {n}</translation>
  </message>
  <message>
   <source>today</source>
   <extracomment>ui/scenarios/wording.py plan_name</extracomment>
   <translation>aujourd’hui</translation>
  </message>
  <message>
   <source>{plan}: {terms}</source>
   <extracomment>ui/scenarios/wording.py plan_name; {plan} is numbered; {terms} is parts</extracomment>
   <translation>{plan} : {terms}</translation>
  </message>
  <message numerus="yes">
   <source>{origin}, with {n} change</source>
   <comment>{origin}, with {n} changes</comment>
   <extracomment>ui/scenarios/wording.py what_if_name; {origin} is origin.name; {n} is len(moved)</extracomment>
   <translation>
    <numerusform>{origin}, avec {n} changement</numerusform>
    <numerusform>{origin}, avec {n} changements</numerusform>
   </translation>
  </message>
  <message>
   <source>{origin}, without {site}</source>
   <extracomment>ui/scenarios/wording.py what_if_name</extracomment>
   <translation>{origin}, sans {site}</translation>
  </message>
  <message>
   <source>{origin}, with {site}</source>
   <extracomment>ui/scenarios/wording.py what_if_name</extracomment>
   <translation>{origin}, avec {site}</translation>
  </message>
  <message>
   <source>{origin}, with {site} released</source>
   <extracomment>ui/scenarios/wording.py what_if_name</extracomment>
   <translation>{origin}, avec {site} libéré</translation>
  </message>
 </context>
 <context>
  <name>ui/settings.py</name>
  <message>
   <source>This version of CareSites has no tool "{tool}". Update the plugin.</source>
   <extracomment>ui/settings.py toolbox_tool; {tool} is tool_id</extracomment>
   <translation>Cette version de CareSites n’a pas d’outil « {tool} ». Mettez à jour l’extension.</translation>
  </message>
 </context>
 <context>
  <name>ui/status_bar.py</name>
  <message>
   <source>Stop and keep the best</source>
   <extracomment>ui/status_bar.py StatusBar._progress_card</extracomment>
   <translation>Arrêter et garder le meilleur</translation>
  </message>
  <message>
   <source>Cancel</source>
   <extracomment>ui/status_bar.py StatusBar._progress_card</extracomment>
   <translation>Annuler</translation>
  </message>
  <message>
   <source>Dismiss</source>
   <extracomment>ui/status_bar.py StatusBar._message_card</extracomment>
   <translation>Masquer</translation>
  </message>
  <message>
   <source>Cancelling…</source>
   <extracomment>ui/status_bar.py StatusBar._refresh</extracomment>
   <translation>Annulation…</translation>
  </message>
  <message>
   <source>This is a big request: {size}, and then the search for a plan.</source>
   <extracomment>ui/status_bar.py StatusBar._refresh; {size} is monitor.forecast</extracomment>
   <translation>C’est un gros calcul : {size}, puis la recherche d’un plan.</translation>
  </message>
  <message>
   <source>The service will receive the positions of your areas and sites.</source>
   <extracomment>ui/status_bar.py StatusBar._ask</extracomment>
   <translation>Le service recevra les positions de vos secteurs et de vos sites.</translation>
  </message>
  <message>
   <source>Do not send</source>
   <extracomment>ui/status_bar.py StatusBar._ask</extracomment>
   <translation>Ne pas envoyer</translation>
  </message>
  <message>
   <source>That is over your cap. Raise it, or shorten the catchment.</source>
   <extracomment>ui/status_bar.py StatusBar._ask</extracomment>
   <translation>Cela dépasse votre plafond. Relevez-le, ou réduisez le rayon de desserte.</translation>
  </message>
  <message>
   <source>Send the requests</source>
   <extracomment>ui/status_bar.py StatusBar._ask</extracomment>
   <translation>Envoyer les requêtes</translation>
  </message>
  <message>
   <source>Nothing has been sent yet.</source>
   <extracomment>ui/status_bar.py StatusBar._ask</extracomment>
   <translation>Rien n’a encore été envoyé.</translation>
  </message>
  <message>
   <source>Best so far, marked on the map: {sites}.</source>
   <extracomment>ui/status_bar.py _best_so_far; {sites} is sites(len(best.open_sites))</extracomment>
   <translation>Meilleur plan à ce stade, marqué sur la carte : {sites}.</translation>
  </message>
 </context>
 <context>
  <name>ui/words.py</name>
  <message>
   <source>Neither: they are weights</source>
   <extracomment>ui/words.py reword</extracomment>
   <translation>Aucun : ce sont des poids</translation>
  </message>
  <message>
   <source>The lowest values</source>
   <extracomment>ui/words.py reword</extracomment>
   <translation>Les valeurs les plus basses</translation>
  </message>
  <message>
   <source>The highest values</source>
   <extracomment>ui/words.py reword</extracomment>
   <translation>Les valeurs les plus hautes</translation>
  </message>
  <message>
   <source>Points or polygons, such as census areas, or a raster of people, such as WorldPop's.</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Points ou polygones, comme des secteurs de recensement, ou un raster de population, comme ceux de WorldPop.</translation>
  </message>
  <message>
   <source>Sites, today's and candidates</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Sites actuels et candidats</translation>
  </message>
  <message>
   <source>Or a formula</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Ou une formule</translation>
  </message>
  <message>
   <source>Layer of today's sites</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Couche des sites actuels</translation>
  </message>
  <message>
   <source>Field of deprivation</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Champ de défavorisation</translation>
  </message>
  <message>
   <source>A decile, a rank or a score. Or weights, where 0 marks a neighbour's area.</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Un décile, un rang ou un score. Ou des poids, où 0 désigne un secteur voisin.</translation>
  </message>
  <message>
   <source>Which end is deprived?</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Quel côté est défavorisé ?</translation>
  </message>
  <message>
   <source>The most deprived areas count ten times as much as the least.</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Les secteurs les plus défavorisés comptent dix fois plus que les moins défavorisés.</translation>
  </message>
  <message>
   <source>Choose a field, and tick the values that mark the sites open today.</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Choisissez un champ, et cochez les valeurs qui désignent les sites actuels.</translation>
  </message>
  <message>
   <source>Every plan includes these. They count among its sites.</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Tout plan les inclut. Ils comptent parmi ses sites.</translation>
  </message>
  <message>
   <source>No plan includes these.</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Aucun plan ne les inclut.</translation>
  </message>
  <message>
   <source>Public transport too</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Aussi en transports en commun</translation>
  </message>
  <message>
   <source>Catchment: in reach within</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Rayon de desserte</translation>
  </message>
  <message>
   <source>Sites in the plan</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Sites dans le plan</translation>
  </message>
  <message>
   <source>Weight of coverage</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Poids de la couverture</translation>
  </message>
  <message>
   <source>Width of the Gaussian</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Largeur de la gaussienne</translation>
  </message>
  <message>
   <source>How much distance puts people off</source>
   <extracomment>ui/words.py _words</extracomment>
   <translation>Effet dissuasif de la distance</translation>
  </message>
 </context>
 <context>
  <name>ui/work/appraising.py</name>
  <message>
   <source>Only the trips were tested, since this model has workloads of its own.</source>
   <extracomment>ui/work/appraising.py Appraising._findings</extracomment>
   <translation>Seuls les trajets ont été testés, car ce modèle a ses propres charges.</translation>
  </message>
 </context>
 <context>
  <name>ui/work/jobs.py</name>
  <message>
   <source>The layers have changed, or no longer give exactly this plan.</source>
   <extracomment>ui/work/jobs.py Outdated.__init__</extracomment>
   <translation>Les couches ont changé, ou ne donnent plus exactement ce plan.</translation>
  </message>
  <message>
   <source>Weighing each site</source>
   <extracomment>ui/work/jobs.py present</extracomment>
   <translation>Évaluation de chaque site</translation>
  </message>
  <message>
   <source>Drawing the maps</source>
   <extracomment>ui/work/jobs.py stage_maps</extracomment>
   <translation>Tracé des cartes</translation>
  </message>
  <message>
   <source>Drawing the client flows</source>
   <extracomment>ui/work/jobs.py stage_flows</extracomment>
   <translation>Tracé des flux d’usagers</translation>
  </message>
  <message>
   <source>Drawing the catchments</source>
   <extracomment>ui/work/jobs.py stage_catchments</extracomment>
   <translation>Tracé des aires de desserte</translation>
  </message>
  <message>
   <source>The areas have no positions, so no catchment can be drawn.</source>
   <extracomment>ui/work/jobs.py stage_catchments</extracomment>
   <translation>Les secteurs n’ont pas de position : aucune aire de desserte ne peut être tracée.</translation>
  </message>
  <message>
   <source>Nothing could be made.</source>
   <extracomment>ui/work/jobs.py stage_prepared</extracomment>
   <translation>Rien n’a pu être créé.</translation>
  </message>
  <message>
   <source>Writing the report</source>
   <extracomment>ui/work/jobs.py write_report</extracomment>
   <translation>Rédaction du rapport</translation>
  </message>
  <message>
   <source>Laying out the paper</source>
   <extracomment>ui/work/jobs.py stage_paper</extracomment>
   <translation>Mise en page de la note</translation>
  </message>
  <message>
   <source>The trade-off needs a number of sites, and one of the first three aims.</source>
   <extracomment>ui/work/jobs.py explore</extracomment>
   <translation>Le compromis demande un nombre de sites, et l’un des trois premiers objectifs.</translation>
  </message>
  <message>
   <source>Tracing the trade-off</source>
   <extracomment>ui/work/jobs.py explore; ui/work/planner.py Planner.explore</extracomment>
   <translation>Tracé du compromis</translation>
  </message>
 </context>
 <context>
  <name>ui/work/planner.py</name>
  <message>
   <source>Generating the sample</source>
   <extracomment>ui/work/planner.py Planner.load_sample</extracomment>
   <translation>Génération de l’exemple</translation>
  </message>
  <message>
   <source>Trade-off: {size}, {coverage:share} in reach</source>
   <extracomment>ui/work/planner.py Planner.show_option; {size} is wording.option_size(option); {coverage} is option.plan.coverage</extracomment>
   <translation>Compromis : {size}, {coverage:share} à portée</translation>
  </message>
  <message>
   <source>Testing the plan</source>
   <extracomment>ui/work/planner.py Planner.test</extracomment>
   <translation>Test du plan</translation>
  </message>
  <message>
   <source>Counting the requests; nothing is sent yet</source>
   <extracomment>ui/work/planner.py Planner._start</extracomment>
   <translation>Décompte des requêtes ; rien n’est encore envoyé</translation>
  </message>
  <message>
   <source>Sample (generated data)</source>
   <extracomment>ui/work/planner.py Planner._add_sample</extracomment>
   <translation>Exemple (données générées)</translation>
  </message>
  <message>
   <source>Trial site {number:d}</source>
   <extracomment>ui/work/planner.py _beside</extracomment>
   <translation>Site d’essai {number:d}</translation>
  </message>
 </context>
 <context>
  <name>ui/work/prover.py</name>
  <message>
   <source>Proving {scenario}</source>
   <extracomment>ui/work/prover.py Prover.start; {scenario} is scenario.name</extracomment>
   <translation>Preuve de {scenario}</translation>
  </message>
 </context>
 <context>
  <name>ui/work/recipes.py</name>
  <message>
   <source>"{site}" is in no layer. Add it to the sites with the id "{id}" to repeat the run.</source>
   <extracomment>ui/work/recipes.py recipe_of; {site} is e.name; {id} is e.id</extracomment>
   <translation>« {site} » n’est dans aucune couche. Ajoutez-le aux sites avec l’identifiant « {id} » pour refaire le calcul.</translation>
  </message>
  <message>
   <source>"{layer}" is kept inside the project, and its path holds only while that is open.</source>
   <extracomment>ui/work/recipes.py recipe_of; {layer} is e.name</extracomment>
   <translation>« {layer} » est conservée dans le projet, et son chemin ne vaut que tant qu’il est ouvert.</translation>
  </message>
 </context>
 <context>
  <name>ui/work/studies.py</name>
  <message>
   <source>The layer for "{setting}" ({parameter}) is no longer in the project.</source>
   <extracomment>ui/work/studies.py Studies.request; {setting} is definition.description(); {parameter} is definition.name()</extracomment>
   <translation>La couche de « {setting} » ({parameter}) n’est plus dans le projet.</translation>
  </message>
  <message>
   <source>A trial site needs travel along roads or in straight lines. Release your what-ifs.</source>
   <extracomment>ui/work/studies.py _trial_travel</extracomment>
   <translation>Un site d’essai demande des trajets par la route ou en ligne droite. Libérez vos essais.</translation>
  </message>
  <message>
   <source>Pinned or ruled out, but no longer among the sites: {sites}.</source>
   <extracomment>ui/work/studies.py _with_pins; {sites} is quoted(gone)</extracomment>
   <translation>Sites imposés ou exclus qui ne figurent plus parmi les sites : {sites}.</translation>
  </message>
 </context>
 <context>
  <name>ui/work/task.py</name>
  <message>
   <source>CareSites: cancelled</source>
   <extracomment>ui/work/task.py _Task.cancel</extracomment>
   <translation>CareSites : annulé</translation>
  </message>
  <message>
   <source>A file could not be used: {error}. Check the free disk space.</source>
   <extracomment>ui/work/task.py explained</extracomment>
   <translation>Un fichier n’a pas pu être utilisé : {error}. Vérifiez l’espace disque disponible.</translation>
  </message>
  <message>
   <source>CareSites met an error of its own: {error}. The Log Messages panel has the details.</source>
   <extracomment>ui/work/task.py explained; {error} is repr(error)</extracomment>
   <translation>CareSites a rencontré une erreur interne : {error}. Le panneau Journal des messages donne les détails.</translation>
  </message>
 </context>
 <context>
  <name>ui/work/trial_sites.py</name>
  <message>
   <source>Working out the travel to the trial site</source>
   <extracomment>ui/work/trial_sites.py with_trial_site</extracomment>
   <translation>Calcul des trajets vers le site d’essai</translation>
  </message>
  <message>
   <source>No one can get to that place. Click nearer to a road, and to where people live.</source>
   <extracomment>ui/work/trial_sites.py _costs</extracomment>
   <translation>Personne ne peut atteindre cet endroit. Cliquez plus près d’une route, et des lieux habités.</translation>
  </message>
 </context>
 <context>
  <name>plugin.py</name>
  <message>
   <source>Plan clinic sites…</source>
   <extracomment>plugin.py CareSitesPlugin.initGui</extracomment>
   <translation>Planifier les sites de soins…</translation>
  </message>
  <message>
   <source>The dialog does not open on this QGIS. Use the Processing toolbox, and report: {error}</source>
   <extracomment>plugin.py CareSitesPlugin.show_dialog; {error} is brief(error)</extracomment>
   <translation>La fenêtre ne s’ouvre pas dans ce QGIS. Utilisez la boîte à outils de traitements, et signalez : {error}</translation>
  </message>
 </context>
</TS>
