<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
 <context>
  <name>Isofield</name>
  <message>
   <location filename="../algorithms/antenna_pattern.py" />
   <source>Plot antenna pattern</source>
   <translation>Traçar diagrama de antena</translation>
  </message>
  <message>
   <location filename="../algorithms/antenna_pattern.py" />
   <source>Plots an antenna's pattern as the predictions use it, so that you can check it.</source>
   <translation>Traça o diagrama de uma antena tal como as predições o usam, para conferência.</translation>
  </message>
  <message>
   <location filename="../algorithms/antenna_pattern.py" />
   <source>It reads MSI (Planet), NSMA, EDX, Radio Mobile and SPLAT! files, and tables of azimuth with relative field or dB. Beamwidths make the cuts that a file lacks, or a whole pattern without a file.</source>
   <translation>Lê arquivos MSI (Planet), NSMA, EDX, Radio Mobile e SPLAT!, e tabelas de azimute com campo relativo ou dB. As larguras de feixe geram os cortes que faltam no arquivo ou, sem arquivo, o diagrama inteiro.</translation>
  </message>
  <message>
   <location filename="../algorithms/antenna_pattern.py" />
   <source>Antenna file</source>
   <translation>Arquivo da antena</translation>
  </message>
  <message>
   <location filename="../algorithms/antenna_pattern.py" />
   <source>Where the pattern's zero points, clockwise from true north.</source>
   <translation>Para onde aponta o zero do diagrama, no sentido horário a partir do norte verdadeiro.</translation>
  </message>
  <message>
   <location filename="../algorithms/antenna_pattern.py" />
   <source>Azimuth (°)</source>
   <translation>Azimute (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/antenna_pattern.py" />
   <source>Down towards the azimuth, and up behind.</source>
   <translation>Para baixo na direção do azimute, e para cima na direção oposta.</translation>
  </message>
  <message>
   <location filename="../algorithms/antenna_pattern.py" />
   <source>Mechanical down-tilt (°)</source>
   <translation>Inclinação mecânica para baixo (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/antenna_pattern.py" />
   <source>Down all round, on top of any tilt that the file's pattern has.</source>
   <translation>Para baixo em todas as direções, somada à inclinação que o diagrama do arquivo já tiver.</translation>
  </message>
  <message>
   <location filename="../algorithms/antenna_pattern.py" />
   <source>Electrical down-tilt (°)</source>
   <translation>Inclinação elétrica para baixo (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/antenna_pattern.py" />
   <source>Horizontal beamwidth at −3 dB (°)</source>
   <translation>Largura de feixe horizontal a −3 dB (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/antenna_pattern.py" />
   <source>Front-to-back ratio (dB)</source>
   <translation>Relação frente-costas (dB)</translation>
  </message>
  <message>
   <location filename="../algorithms/antenna_pattern.py" />
   <source>Vertical beamwidth at −3 dB (°)</source>
   <translation>Largura de feixe vertical a −3 dB (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/antenna_pattern.py" />
   <source>Gain by azimuth</source>
   <translation>Ganho por azimute</translation>
  </message>
  <message>
   <location filename="../algorithms/build_fingerprints.py" />
   <source>Build fingerprint database</source>
   <translation>Construir banco de assinaturas</translation>
  </message>
  <message>
   <location filename="../algorithms/build_fingerprints.py" />
   <source>Predicts, for every cell, the levels that a turning antenna would read.</source>
   <translation>Prediz, para cada célula, os níveis que uma antena giratória leria.</translation>
  </message>
  <message>
   <location filename="../algorithms/build_fingerprints.py" />
   <source>The raster has one band for each network and direction, in dBµV/m, clockwise from true north. A network is the transmitters that share a network name and a frequency; their powers add.</source>
   <translation>O raster tem uma banda para cada rede e direção, em dBµV/m, no sentido horário a partir do norte verdadeiro. Uma rede é o conjunto dos transmissores com o mesmo nome de rede e a mesma frequência; suas potências se somam.</translation>
  </message>
  <message>
   <location filename="../algorithms/build_fingerprints.py" />
   <source>The raster also holds the transmitters and the antenna's pattern, so “Locate receivers” needs nothing else.</source>
   <translation>O raster também guarda os transmissores e o diagrama da antena, de modo que “Localizar receptores” não precisa de mais nada.</translation>
  </message>
  <message>
   <location filename="../algorithms/build_fingerprints.py" />
   <source>Margin around the transmitters (km)</source>
   <translation>Margem ao redor dos transmissores (km)</translation>
  </message>
  <message>
   <location filename="../algorithms/build_fingerprints.py" />
   <source>Sets the area when no extent is given. Every transmitter counts in every cell.</source>
   <translation>Define a área quando a extensão não é informada. Todos os transmissores contam em todas as células.</translation>
  </message>
  <message>
   <location filename="../algorithms/build_fingerprints.py" />
   <source>Fingerprint database</source>
   <translation>Banco de assinaturas</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate_model.py" />
   <source>Calibrate a model to measurements</source>
   <translation>Calibrar um modelo com medições</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate_model.py" />
   <source>Fits a propagation model to a drive test of any number of transmitters, and saves a file that the other algorithms take in place of a model.</source>
   <translation>Ajusta um modelo de propagação a um drive test de quantos transmissores houver e salva um arquivo que os outros algoritmos aceitam no lugar de um modelo.</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate_model.py" />
   <source>Judge it by the RMSE at unseen places; the report also says whether each transmitter radiates as licensed.</source>
   <translation>Julgue-o pelo RMSE em locais não vistos; o relatório também diz se cada transmissor irradia conforme a licença.</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate_model.py" />
   <source>The fit is a + b log d + c × the base model, with an offset for each transmitter and for each land-cover class with enough readings. It holds everywhere. The local correction, kriged from what the fit leaves, fades away from the readings.</source>
   <translation>O ajuste é a + b log d + c × o modelo de base, com um offset para cada transmissor e para cada classe de uso do solo com leituras suficientes. Vale em toda parte. A correção local, krigada a partir do que o ajuste deixa, desaparece longe das leituras.</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate_model.py" />
   <source>Receiver's floor (in the readings' unit)</source>
   <translation>Piso do receptor (na unidade das leituras)</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate_model.py" />
   <source>With it, a reading that is empty or no stronger means “nothing was heard”. Without those places, a calibration promises too much.</source>
   <translation>Com ele, uma leitura vazia ou que não o supere significa “nada foi captado”. Sem esses locais, a calibração promete demais.</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate_model.py" />
   <source>Base models to choose from</source>
   <translation>Modelos de base a escolher</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate_model.py" />
   <source>The one that best predicts unseen places is calibrated. If this list is left as it is and another propagation model or a file is chosen, that is the base.</source>
   <translation>É calibrado o que melhor prevê locais não vistos. Se esta lista ficar como está e for escolhido outro modelo de propagação ou um arquivo, esse será a base.</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate_model.py" />
   <source>Corrects the map near the readings, also for a transmitter that was not measured.</source>
   <translation>Corrige o mapa perto das leituras, inclusive para um transmissor que não foi medido.</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate_model.py" />
   <source>Local correction</source>
   <translation>Correção local</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate_model.py" />
   <source>Calibrated model</source>
   <translation>Modelo calibrado com medições</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate_model.py" />
   <source>Errors at unseen places</source>
   <translation>Erros em locais não vistos</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate_model.py" />
   <source>RMSE before tuning (dB)</source>
   <translation>RMSE antes da calibração (dB)</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate_model.py" />
   <source>RMSE on the fitted readings (dB)</source>
   <translation>RMSE nas leituras do ajuste (dB)</translation>
  </message>
  <message>
   <location filename="../algorithms/calibrate_model.py" />
   <source>RMSE at unseen places (dB)</source>
   <translation>RMSE em locais não vistos (dB)</translation>
  </message>
  <message>
   <location filename="../algorithms/check_environment.py" />
   <source>Check the environment</source>
   <translation>Verificar o ambiente</translation>
  </message>
  <message>
   <location filename="../algorithms/check_environment.py" />
   <source>Says which engine runs, and which optional packages are installed.</source>
   <translation>Informa qual motor de cálculo está em uso e quais pacotes opcionais estão instalados.</translation>
  </message>
  <message>
   <location filename="../algorithms/check_environment.py" />
   <source>With “Install” ticked, it downloads Numba and scikit-gstat if they are missing, into a folder of Isofield's own. For any missing package it also gives a terminal command.</source>
   <translation>Com “Instalar” marcado, baixa o Numba e o scikit-gstat, se faltarem, para uma pasta do próprio Isofield. Para cada pacote ausente, também dá um comando de terminal.</translation>
  </message>
  <message>
   <location filename="../algorithms/check_environment.py" />
   <source>Install Numba and scikit-gstat if they are missing</source>
   <translation>Instalar o Numba e o scikit-gstat, se faltarem</translation>
  </message>
  <message>
   <location filename="../algorithms/check_environment.py" />
   <source>Downloads them from the Python Package Index, and takes about 500 MB of disk. QGIS's own packages stay as they are. Restart QGIS afterwards.</source>
   <translation>Baixa-os do Python Package Index e ocupa cerca de 500 MB em disco. Os pacotes do próprio QGIS ficam como estão. Reinicie o QGIS depois.</translation>
  </message>
  <message>
   <location filename="../algorithms/check_environment.py" />
   <source>Engine</source>
   <translation>Motor de cálculo</translation>
  </message>
  <message>
   <location filename="../algorithms/check_environment.py" />
   <source>Isofield's environment</source>
   <translation>Ambiente do Isofield</translation>
  </message>
  <message>
   <location filename="../algorithms/check_environment.py" />
   <source>missing</source>
   <translation>ausente</translation>
  </message>
  <message>
   <location filename="../algorithms/check_environment.py" />
   <source>Missing: {names}. The table says what for. To get Numba and scikit-gstat without a terminal, run this again with “Install” ticked.</source>
   <translation>Faltam: {names}. A tabela diz para que servem. Para obter o Numba e o scikit-gstat sem um terminal, execute de novo com “Instalar” marcado.</translation>
  </message>
  <message>
   <location filename="../algorithms/check_environment.py" />
   <source>Everything that Isofield can use is installed.</source>
   <translation>Tudo o que o Isofield pode usar está instalado.</translation>
  </message>
  <message>
   <location filename="../algorithms/check_environment.py" />
   <source>Component</source>
   <translation>Componente</translation>
  </message>
  <message>
   <location filename="../algorithms/check_environment.py" />
   <source>State</source>
   <translation>Estado</translation>
  </message>
  <message>
   <location filename="../algorithms/check_environment.py" />
   <source>Used for</source>
   <translation>Usado para</translation>
  </message>
  <message>
   <location filename="../algorithms/check_environment.py" />
   <source>To install</source>
   <translation>Como instalar</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>Area gained (km²)</source>
   <translation>Área ganha (km²)</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>Area kept (km²)</source>
   <translation>Área mantida (km²)</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>Area lost (km²)</source>
   <translation>Área perdida (km²)</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>People gained</source>
   <translation>Pessoas ganhas</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>People kept</source>
   <translation>Pessoas mantidas</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>People lost</source>
   <translation>Pessoas perdidas</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>Compare coverage</source>
   <translation>Comparar coberturas</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>Maps and counts the area and the people that gain, keep and lose service.</source>
   <translation>Mapeia e conta a área e as pessoas que ganham, mantêm e perdem o serviço.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>The rasters hold one quantity, on any grids. The difference is after less before.</source>
   <translation>Os rasters contêm a mesma grandeza, em quaisquer grades. A diferença é depois menos antes.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>The map of change holds 1 for lost, 2 for kept, 3 for gained, and 0 where neither raster serves. A cell without data is not served.</source>
   <translation>O mapa de mudança contém 1 para perdida, 2 para mantida, 3 para ganha e 0 onde nenhum dos rasters atende. Uma célula sem dados não é atendida.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>Of several transmitters on one frequency, the strongest counts.</source>
   <translation>De vários transmissores na mesma frequência, vale o mais forte.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>Before</source>
   <translation>Antes</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>After</source>
   <translation>Depois</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>By default the raster's own, or for field strength 51 dBµV/m.</source>
   <translation>Por padrão, o do próprio raster ou, para intensidade de campo, 51 dBµV/m.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>Threshold (in the raster's unit)</source>
   <translation>Limiar (na unidade do raster)</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>By default there is one zone: the cells that have data.</source>
   <translation>Por padrão, há uma só zona: as células que têm dados.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>Zones</source>
   <translation>Zonas</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>Difference</source>
   <translation>Diferença</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>Change in coverage</source>
   <translation>Mudança na cobertura</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_coverage.py" />
   <source>Change by zone</source>
   <translation>Mudança por zona</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Compare interpolators</source>
   <translation>Comparar interpoladores</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Ranks every interpolation method and variogram model on your measurements.</source>
   <translation>Classifica todos os métodos de interpolação e modelos de variograma com as suas medições.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Each method predicts measurements that it did not see: one at a time, and in whole spatial blocks (the columns that start with block_). Trust the blocks for a drive test, whose neighbouring samples flatter leave-one-out.</source>
   <translation>Cada método prevê medições que não viu: uma de cada vez, e em blocos espaciais inteiros (as colunas que começam com block_). Confie nos blocos em um drive test, cujas amostras vizinhas favorecem a validação que deixa um de fora.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>With a drift, kriging is tried both with and without it.</source>
   <translation>Com uma deriva, a krigagem é testada com e sem ela.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>More folds leave out smaller blocks.</source>
   <translation>Com mais partições, os blocos deixados de fora são menores.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Spatial folds</source>
   <translation>Partições espaciais</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_interpolators.py" />
   <source>Interpolation errors</source>
   <translation>Erros de interpolação</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>Compare models with measurements</source>
   <translation>Comparar modelos com medições</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>Predicts each reading with several models, and ranks the models by their errors.</source>
   <translation>Prediz cada leitura com vários modelos e os classifica pelos seus erros.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>If the power or the receiver's gain is uncertain, judge by the error without the bias.</source>
   <translation>Se a potência ou o ganho do receptor forem incertos, julgue pelo erro sem o viés.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>An error is predicted minus measured. The table gives its mean, mean absolute value, standard deviation and RMS, and a score from 0 to 5, for all readings and for each group. The report says which models these readings cannot tell apart.</source>
   <translation>O erro é o valor predito menos o medido. A tabela traz sua média, média absoluta, desvio padrão e RMS, além de uma nota de 0 a 5, para todas as leituras e para cada grupo. O relatório informa quais modelos essas leituras não permitem distinguir.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>The residual layer has the error of every model. Its field error_db and its colours are those of the tuned model, else of the propagation model if that is compared, else of the best. Compare a tuned model on readings that it was not tuned on.</source>
   <translation>A camada de resíduos traz o erro de todos os modelos. O campo error_db e as cores são os do modelo calibrado; na falta dele, os do modelo de propagação, se estiver na comparação; senão, os do melhor. Compare um modelo calibrado usando leituras que não entraram na sua calibração.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>Models to compare</source>
   <translation>Modelos a comparar</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>By default, all. A tuned model below is compared as well.</source>
   <translation>Por padrão, todos. Um modelo calibrado informado abaixo também é comparado.</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>More tuned models</source>
   <translation>Outros modelos calibrados</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>Model errors</source>
   <translation>Erros dos modelos</translation>
  </message>
  <message>
   <location filename="../algorithms/compare_models.py" />
   <source>Residuals</source>
   <translation>Resíduos</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage.py" />
   <source>Coverage</source>
   <translation>Cobertura</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage.py" />
   <source>Maps the field strength of each transmitter, in dBµV/m.</source>
   <translation>Mapeia a intensidade de campo de cada transmissor, em dBµV/m.</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage.py" />
   <source>Every cell is computed over its own terrain profile, so it equals a prediction at its centre. The raster has one band for each transmitter.</source>
   <translation>Cada célula é calculada sobre o seu próprio perfil de terreno, e por isso equivale a uma predição no seu centro. O raster tem uma banda para cada transmissor.</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage.py" />
   <source>Cells beyond the radius, or whose path leaves the DEM, are no-data.</source>
   <translation>Células além do raio, ou cujo percurso sai do MDE, ficam sem dados.</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage.py" />
   <source>If a run with several transmitters is interrupted, run it again: it resumes with those that were not finished.</source>
   <translation>Se uma execução com vários transmissores for interrompida, execute-a de novo: ela é retomada com os que não foram concluídos.</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage.py" />
   <source>Radius (km)</source>
   <translation>Raio (km)</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage.py" />
   <source>It sets the receiver's height, the time and any model that it prescribes.</source>
   <translation>Define a altura do receptor, o tempo e o modelo que porventura prescreva.</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage.py" />
   <source>Field strength</source>
   <translation>Intensidade de campo</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage.py" />
   <source>Cells lost to missing terrain (%)</source>
   <translation>Células perdidas por falta de terreno (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>Coverage statistics</source>
   <translation>Estatísticas de cobertura</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>Measures the area and the population in which a raster reaches a threshold.</source>
   <translation>Mede a área e a população em que um raster atinge um limiar.</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>Each zone gets area_km2, covered_km2 and covered_percent, by true area on the ellipsoid; with a population also total_population, covered_population and people_percent; and meets_target. Parts of a zone without data count as not covered.</source>
   <translation>Cada zona recebe area_km2, covered_km2 e covered_percent, pela área real no elipsoide; havendo população, também total_population, covered_population e people_percent; e meets_target. As partes de uma zona sem dados contam como não cobertas.</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>Raster</source>
   <translation>Raster</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>Field strength, CINR or probability. Of several transmitters on one frequency, the strongest counts.</source>
   <translation>Intensidade de campo, CINR ou probabilidade. De vários transmissores numa frequência, conta o mais forte.</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>Left at 51, a CINR or margin map is judged against its own threshold.</source>
   <translation>Se ficar em 51, um mapa de CINR ou de margem é julgado pelo seu próprio limiar.</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>Population of each zone</source>
   <translation>População de cada zona</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>These people are spread as the population raster has it, or else evenly.</source>
   <translation>Esses habitantes são distribuídos conforme o raster de população ou, sem ele, uniformemente.</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>a share of the zone's area</source>
   <translation>uma parcela da área da zona</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>a share of its people</source>
   <translation>uma parcela da sua população</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>The target is for</source>
   <translation>Base da meta</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>Standard deviation over locations (dB)</source>
   <translation>Desvio padrão entre locais (dB)</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>Typically 5.5. It adds expected_percent, expected_km2 and expected_population, in which each cell counts by its chance of reaching the threshold.</source>
   <translation>Tipicamente 5,5. Acrescenta expected_percent, expected_km2 e expected_population, em que cada célula conta conforme a sua probabilidade de atingir o limiar.</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>Coverage by zone</source>
   <translation>Cobertura por zona</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>Area covered (%)</source>
   <translation>Área coberta (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>Area covered (km²)</source>
   <translation>Área coberta (km²)</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>People covered</source>
   <translation>População coberta</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>People covered (%)</source>
   <translation>População coberta (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>Expected area covered (%)</source>
   <translation>Área coberta esperada (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>Transmitter of each zone</source>
   <translation>Transmissor de cada zona</translation>
  </message>
  <message>
   <location filename="../algorithms/coverage_statistics.py" />
   <source>Each zone is judged by the transmitter of this name alone. Service contours are judged so without it.</source>
   <translation>Cada zona é julgada apenas pelo transmissor com este nome. Contornos de serviço são julgados assim mesmo sem isto.</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>Define a service</source>
   <translation>Definir um serviço</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>Works out the field that a standard, a mode and a kind of reception need, and stores it as a service for the other algorithms.</source>
   <translation>Calcula o campo que um padrão, um modo e um tipo de recepção exigem, e o guarda como um serviço para os outros algoritmos.</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>Whatever you leave empty has the standard's usual value. The report shows each term with its source, and marks those that are unconfirmed.</source>
   <translation>O que ficar vazio recebe o valor usual do padrão. O relatório mostra cada termo com sua fonte e marca os não confirmados.</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>The service holds in all the standard's bands, and so does a term that you give. Its fields are those at the antenna's own height: 10 m on a rooftop, and else 1.5 m.</source>
   <translation>O serviço vale em todas as faixas do padrão, assim como um termo que você informar. Seus campos são os da altura da própria antena: 10 m no telhado e, nos demais casos, 1,5 m.</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>Standard</source>
   <translation>Padrão</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>Modulation</source>
   <translation>Modulação</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>Code rate</source>
   <translation>Taxa de código</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>By default fixed, on a rooftop; for DAB+, mobile.</source>
   <translation>Por padrão fixa, no telhado; para DAB+, móvel.</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>Reception</source>
   <translation>Recepção</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>By default 95; 99 for mobile reception; 50 for FM and ATSC 1.0.</source>
   <translation>Por padrão 95; 99 para recepção móvel; 50 para FM e ATSC 1.0.</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>Locations (%)</source>
   <translation>Locais (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>Where the report's fields are worked out. Each transmitter gets those of its own.</source>
   <translation>Onde os campos do relatório são calculados. Cada transmissor recebe os da sua própria frequência.</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>Frequency (MHz)</source>
   <translation>Frequência (MHz)</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>Guard interval</source>
   <translation>Intervalo de guarda</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>Service</source>
   <translation>Serviço</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>Minimum field strength (dBµV/m)</source>
   <translation>Intensidade de campo mínima (dBµV/m)</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>Median field strength (dBµV/m)</source>
   <translation>Intensidade de campo mediana (dBµV/m)</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>Name</source>
   <translation>Nome</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>For DVB, 6, 7 or 8, by default 8. The other standards have only their own.</source>
   <translation>Para DVB, 6, 7 ou 8, por padrão 8. Os outros padrões têm apenas a sua.</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>Bandwidth (MHz)</source>
   <translation>Largura de faixa (MHz)</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>FFT size</source>
   <translation>Tamanho da FFT</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>Of DVB-T2 or ATSC 3.0. It sets the equaliser's limit, by an unconfirmed rule.</source>
   <translation>De DVB-T2 ou ATSC 3.0. Define o limite do equalizador, por uma regra não confirmada.</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>Pilot pattern</source>
   <translation>Padrão de pilotos</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>It points at the best server, and weakens echoes and interferers from elsewhere.</source>
   <translation>Aponta para o melhor servidor e atenua ecos e interferentes de outras direções.</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>In place of the link budget, and the same at every frequency.</source>
   <translation>No lugar do balanço de enlace, e igual em todas as frequências.</translation>
  </message>
  <message>
   <location filename="../algorithms/define_service.py" />
   <source>The share of its service that a station may lose to a new one.</source>
   <translation>A parcela do seu serviço que uma estação pode perder para uma nova.</translation>
  </message>
  <message>
   <location filename="../algorithms/download_geodata.py" />
   <source>Download terrain, land cover or population</source>
   <translation>Baixar relevo, uso do solo ou população</translation>
  </message>
  <message>
   <location filename="../algorithms/download_geodata.py" />
   <source>Downloads open data for an extent or around transmitters, as one raster that every algorithm accepts.</source>
   <translation>Baixa dados abertos para uma extensão ou ao redor de transmissores, como um único raster que todos os algoritmos aceitam.</translation>
  </message>
  <message>
   <location filename="../algorithms/download_geodata.py" />
   <source>It needs no account, and an area that was downloaded once works offline.</source>
   <translation>Não exige conta, e uma área já baixada funciona sem conexão.</translation>
  </message>
  <message>
   <location filename="../algorithms/download_geodata.py" />
   <source>Copernicus is a surface model: its heights include trees and buildings. The raster records that, and the credit that its owner asks for, which reports then print.</source>
   <translation>O Copernicus é um modelo de superfície: suas alturas incluem árvores e edifícios. O raster registra isso e o crédito que seu proprietário pede, que os relatórios então imprimem.</translation>
  </message>
  <message>
   <location filename="../algorithms/download_geodata.py" />
   <source>Data set</source>
   <translation>Conjunto de dados</translation>
  </message>
  <message>
   <location filename="../algorithms/download_geodata.py" />
   <source>Around transmitters</source>
   <translation>Ao redor dos transmissores</translation>
  </message>
  <message>
   <location filename="../algorithms/download_geodata.py" />
   <source>Or an extent</source>
   <translation>Ou uma extensão</translation>
  </message>
  <message>
   <location filename="../algorithms/download_geodata.py" />
   <source>Downloaded data</source>
   <translation>Dados baixados</translation>
  </message>
  <message>
   <location filename="../algorithms/download_geodata.py" />
   <source>No feature of “{layer}” has a position.</source>
   <translation>Nenhuma feição de “{layer}” tem posição.</translation>
  </message>
  <message>
   <location filename="../algorithms/export_map.py" />
   <source>Export map</source>
   <translation>Exportar mapa</translation>
  </message>
  <message>
   <location filename="../algorithms/export_map.py" />
   <source>Makes a finished map for a client: PDF, PNG, KMZ or HTML.</source>
   <translation>Produz um mapa pronto para o cliente: PDF, PNG, KMZ ou HTML.</translation>
  </message>
  <message>
   <location filename="../algorithms/export_map.py" />
   <source>The stations, the model, the service and the credits come from the raster itself. The output's ending chooses the format.</source>
   <translation>As estações, o modelo, o serviço e os créditos vêm do próprio raster. A extensão da saída escolhe o formato.</translation>
  </message>
  <message>
   <location filename="../algorithms/export_map.py" />
   <source>Title</source>
   <translation>Título</translation>
  </message>
  <message>
   <location filename="../algorithms/export_map.py" />
   <source>For the shaded relief. Google Earth brings its own.</source>
   <translation>Para o relevo sombreado. O Google Earth tem o seu próprio.</translation>
  </message>
  <message>
   <location filename="../algorithms/export_map.py" />
   <source>Terrain (DEM)</source>
   <translation>Relevo (MDE)</translation>
  </message>
  <message>
   <location filename="../algorithms/export_map.py" />
   <source>They are outlined, and each gets a row of the table.</source>
   <translation>Elas são contornadas, e cada uma recebe uma linha da tabela.</translation>
  </message>
  <message>
   <location filename="../algorithms/export_map.py" />
   <source>Sites to mark besides those that the raster records.</source>
   <translation>Locais a marcar além dos que o raster registra.</translation>
  </message>
  <message>
   <location filename="../algorithms/export_map.py" />
   <source>Transmitters</source>
   <translation>Transmissores</translation>
  </message>
  <message>
   <location filename="../algorithms/export_map.py" />
   <source>Leave the print layout in the project</source>
   <translation>Deixar o layout de impressão no projeto</translation>
  </message>
  <message>
   <location filename="../algorithms/export_map.py" />
   <source>For PDF and PNG. The layout's layers are saved beside the output.</source>
   <translation>Para PDF e PNG. As camadas do layout são salvas ao lado da saída.</translation>
  </message>
  <message>
   <location filename="../algorithms/export_map.py" />
   <source>Map</source>
   <translation>Mapa</translation>
  </message>
  <message>
   <location filename="../algorithms/export_map.py" />
   <source>ADD_LAYOUT is not used: it needs a project, and a PDF or PNG.</source>
   <translation>ADD_LAYOUT não é usado: ele exige um projeto e um PDF ou PNG.</translation>
  </message>
  <message>
   <location filename="../algorithms/find_channel.py" />
   <source>Find a channel</source>
   <translation>Encontrar um canal</translation>
  </message>
  <message>
   <location filename="../algorithms/find_channel.py" />
   <source>Ranks channels for a site by the interference caused and received.</source>
   <translation>Classifica os canais de um local pela interferência causada e recebida.</translation>
  </message>
  <message>
   <location filename="../algorithms/find_channel.py" />
   <source>Each row is an interference study on that channel, with the highest ERP that passes.</source>
   <translation>Cada linha é um estudo de interferência naquele canal, com a maior ERP que é aprovada.</translation>
  </message>
  <message>
   <location filename="../algorithms/find_channel.py" />
   <source>Only for existing stations that have none.</source>
   <translation>Só para estações existentes que não a tenham.</translation>
  </message>
  <message>
   <location filename="../algorithms/find_channel.py" />
   <source>Such as 14-36, 38-51 or 5A-12D. By default, all that the service has.</source>
   <translation>Por exemplo 14-36, 38-51 ou 5A-12D. Por padrão, todos os do serviço.</translation>
  </message>
  <message>
   <location filename="../algorithms/find_channel.py" />
   <source>Channels</source>
   <translation>Canais</translation>
  </message>
  <message>
   <location filename="../algorithms/find_channel.py" />
   <source>6 MHz TV channels 2 to 69, and FM channels 141 to 300</source>
   <translation>canais de TV de 6 MHz, de 2 a 69, e canais de FM de 141 a 300</translation>
  </message>
  <message>
   <location filename="../algorithms/find_channel.py" />
   <source>7 MHz channels 5 to 12, and 8 MHz channels 21 to 69</source>
   <translation>canais de 7 MHz, de 5 a 12, e canais de 8 MHz, de 21 a 69</translation>
  </message>
  <message>
   <location filename="../algorithms/find_channel.py" />
   <source>By default the longitude decides.</source>
   <translation>Por padrão, a longitude decide.</translation>
  </message>
  <message>
   <location filename="../algorithms/find_channel.py" />
   <source>Channel plan</source>
   <translation>Canalização</translation>
  </message>
  <message>
   <location filename="../algorithms/find_channel.py" />
   <source>Channels, best first</source>
   <translation>Canais, do melhor ao pior</translation>
  </message>
  <message>
   <location filename="../algorithms/find_channel.py" />
   <source>Proposal on the best channel</source>
   <translation>Proposta no melhor canal</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_variogram.py" />
   <source>Fit variogram</source>
   <translation>Ajustar variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_variogram.py" />
   <source>Models how the difference between measurements grows with distance.</source>
   <translation>Modela como a diferença entre as medições cresce com a distância.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_variogram.py" />
   <source>The result is a file for “Kriging”, which can also fit its own. Use this to see the variogram, choose its model, resist outliers or allow for direction.</source>
   <translation>O resultado é um arquivo para “Krigagem”, que também pode ajustar o seu próprio. Use isto para ver o variograma, escolher seu modelo, resistir a valores atípicos ou considerar a direção.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_variogram.py" />
   <source>If you will krige with a drift, give the same drift here. It needs the Python package scikit-gstat.</source>
   <translation>Se for krigar com uma deriva, informe aqui a mesma deriva. Requer o pacote Python scikit-gstat.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_variogram.py" />
   <source>exponential, unless another model's leave-one-out error is 2 % lower</source>
   <translation>exponencial, a menos que outro modelo tenha erro leave-one-out 2 % menor</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_variogram.py" />
   <source>Variogram model</source>
   <translation>Modelo de variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_variogram.py" />
   <source>Estimator</source>
   <translation>Estimador</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_variogram.py" />
   <source>Lets the range depend on direction. It needs a few hundred places.</source>
   <translation>Permite que o alcance dependa da direção. Requer algumas centenas de locais.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_variogram.py" />
   <source>Fit anisotropy</source>
   <translation>Ajustar anisotropia</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_variogram.py" />
   <source>Fitting method</source>
   <translation>Método de ajuste</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_variogram.py" />
   <source>By default half the diagonal of the survey.</source>
   <translation>Por padrão, metade da diagonal da área medida.</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_variogram.py" />
   <source>Largest lag (m)</source>
   <translation>Lag máximo (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_variogram.py" />
   <source>Lag classes</source>
   <translation>Classes de lag</translation>
  </message>
  <message>
   <location filename="../algorithms/fit_variogram.py" />
   <source>Variogram</source>
   <translation>Variograma</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>Import measurements</source>
   <translation>Importar medições</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>Reads a drive test or spot measurements, and converts them to field strength.</source>
   <translation>Lê um drive test ou medições pontuais e converte os níveis em intensidade de campo.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>It takes tables and vector files, and finds the position, the level and its unit by their usual English and Portuguese names. Where a file can be read in two ways it stops, and says what to choose.</source>
   <translation>Aceita tabelas e arquivos vetoriais, e encontra a posição, o nível e sua unidade pelos nomes usuais em inglês e português. Quando um arquivo pode ser lido de duas maneiras, para e diz o que escolher.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>The points keep the file's columns and gain field_dbuv_m. Rows without a position or a level are skipped and listed.</source>
   <translation>Os pontos mantêm as colunas do arquivo e recebem field_dbuv_m. As linhas sem posição ou sem nível são ignoradas e listadas.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>Measurement file</source>
   <translation>Arquivo de medições</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>Leave it empty to find the column by its name.</source>
   <translation>Deixe em branco para identificar a coluna pelo nome.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>Column of the measured level</source>
   <translation>Coluna do nível medido</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>Needed for every unit but dBµV/m, unless the file has a frequency column.</source>
   <translation>Necessária para todas as unidades, exceto dBµV/m, a menos que o arquivo tenha uma coluna de frequência.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>If they all have one frequency, it applies where the frequency is left empty.</source>
   <translation>Se todos tiverem a mesma frequência, ela vale quando a frequência é deixada vazia.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>Applies to a path loss: the field is that of a transmitter with this power.</source>
   <translation>Aplica-se a uma perda de percurso: o campo é o de um transmissor com esta potência.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>Power, as ERP (kW)</source>
   <translation>Potência, em ERP (kW)</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>Merges consecutive samples into one point for each stretch of this length, which removes fast fading. About 40 wavelengths is usual. 0 keeps every sample.</source>
   <translation>Reúne amostras consecutivas em um ponto para cada trecho deste comprimento, o que remove o desvanecimento rápido. O usual é cerca de 40 comprimentos de onda. 0 mantém todas as amostras.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>Average over (m)</source>
   <translation>Média a cada (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>the mean of the powers</source>
   <translation>a média das potências</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>the mean of the levels in dB</source>
   <translation>a média dos níveis em dB</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>the median, which ignores stray samples</source>
   <translation>a mediana, que ignora amostras espúrias</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>Average</source>
   <translation>Tipo de média</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>Keeps the rows whose level is empty or a logger's “no signal”. Their field stays empty and “heard” is false, so that a calibration can count them as below the floor.</source>
   <translation>Mantém as linhas cujo nível está vazio ou é o “sem sinal” de um registrador. O campo delas fica vazio e “heard” é falso, para que uma calibração as conte como abaixo do piso.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>Keep the places where nothing was heard</source>
   <translation>Manter os locais onde nada foi captado</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>Measurements</source>
   <translation>Medições</translation>
  </message>
  <message>
   <location filename="../algorithms/import_measurements.py" />
   <source>The transmitters do not all have one frequency, so none is used.</source>
   <translation>Os transmissores não têm todos a mesma frequência, por isso nenhuma é usada.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>Import transmitters</source>
   <translation>Importar transmissores</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>Reads a list of stations into a transmitter layer.</source>
   <translation>Lê uma lista de estações e cria uma camada de transmissores.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>It takes tables and layers with English or Portuguese headings; the lists of Anatel, the FCC, Ofcom, ACMA and ISED; and a SPLAT! .qth file with the .lrp, .az and .el files beside it. The log says which column became what, and which rows were skipped.</source>
   <translation>Aceita tabelas e camadas com cabeçalhos em inglês ou português; as listas da Anatel, FCC, Ofcom, ACMA e ISED; e um arquivo .qth do SPLAT! com os arquivos .lrp, .az e .el ao lado. O registro diz em que cada coluna se tornou, e quais linhas foram ignoradas.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>Station list</source>
   <translation>Lista de estações</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>dB over 1 kW</source>
   <translation>dB em relação a 1 kW</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>Needed only if neither the heading nor the cells name it.</source>
   <translation>Necessária apenas se nem o cabeçalho nem as células a indicarem.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>Unit of power</source>
   <translation>Unidade de potência</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>For rows with a channel but no frequency. By default the longitude decides.</source>
   <translation>Para linhas com canal, mas sem frequência. Por padrão, é definida pela longitude.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>More columns for the same stations, matched by the column “id”; or the FCC's table of antenna patterns. Ofcom's second table is found by its name in the same folder.</source>
   <translation>Mais colunas para as mesmas estações, associadas pela coluna “id”; ou a tabela de diagramas de antena da FCC. A segunda tabela da Ofcom é encontrada pelo nome na mesma pasta.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>Second table</source>
   <translation>Segunda tabela</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>Keep only the stations near</source>
   <translation>Manter só as estações perto de</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>Pick it on the map, or type longitude,latitude.</source>
   <translation>Escolha no mapa, ou digite longitude,latitude.</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>Distance from that place (km)</source>
   <translation>Distância desse local (km)</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>Column of the name</source>
   <translation>Coluna do nome</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>Column of the power</source>
   <translation>Coluna da potência</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>Column of the antenna's height</source>
   <translation>Coluna da altura da antena</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>Column of the frequency</source>
   <translation>Coluna da frequência</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>Column of the channel</source>
   <translation>Coluna do canal</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>Column of the network</source>
   <translation>Coluna da rede</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>the ground at the mast</source>
   <translation>o solo junto à torre</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>sea level; predictions then take the ground from the DEM</source>
   <translation>o nível do mar; as predições tomam então o solo do MDE</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>Heights are above</source>
   <translation>As alturas têm como referência</translation>
  </message>
  <message>
   <location filename="../algorithms/import_transmitters.py" />
   <source>By default the heading decides, or else the ground.</source>
   <translation>Por padrão, o cabeçalho decide; senão, o solo.</translation>
  </message>
  <message>
   <location filename="../algorithms/interference_study.py" />
   <source>Interference study</source>
   <translation>Estudo de interferência</translation>
  </message>
  <message>
   <location filename="../algorithms/interference_study.py" />
   <source>Finds whom a proposal harms, who harms it, and how much power would pass.</source>
   <translation>Descobre a quem uma proposta prejudica, quem a prejudica e que potência seria aprovada.</translation>
  </message>
  <message>
   <location filename="../algorithms/interference_study.py" />
   <source>Each station near enough in distance and frequency is judged before and after the proposal, by the service's protection ratios and tolerated loss.</source>
   <translation>Cada estação próxima em distância e em frequência é avaliada antes e depois da proposta, pelas relações de proteção e pela perda tolerada do serviço.</translation>
  </message>
  <message>
   <location filename="../algorithms/interference_study.py" />
   <source>The verdict is on the victims alone. Saved as a CSV file, the ERP mask is an antenna pattern. No regulator has approved these results.</source>
   <translation>O veredito considera apenas as vítimas. Salva como CSV, a máscara de ERP é um diagrama de antena. Nenhum regulador aprovou estes resultados.</translation>
  </message>
  <message>
   <location filename="../algorithms/interference_study.py" />
   <source>Stations studied</source>
   <translation>Estações estudadas</translation>
  </message>
  <message>
   <location filename="../algorithms/interference_study.py" />
   <source>Who harms whom</source>
   <translation>Quem prejudica quem</translation>
  </message>
  <message>
   <location filename="../algorithms/interference_study.py" />
   <source>Service lost</source>
   <translation>Serviço perdido</translation>
  </message>
  <message>
   <location filename="../algorithms/interference_study.py" />
   <source>ERP mask</source>
   <translation>Máscara de ERP</translation>
  </message>
  <message>
   <location filename="../algorithms/interference_study.py" />
   <source>Passes</source>
   <translation>Aprovado</translation>
  </message>
  <message>
   <location filename="../algorithms/interference_study.py" />
   <source>Proposal</source>
   <translation>Proposta</translation>
  </message>
  <message>
   <location filename="../algorithms/interference_study.py" />
   <source>Fails</source>
   <translation>Reprovado</translation>
  </message>
  <message>
   <location filename="../algorithms/interpolate.py" />
   <source>Interpolate</source>
   <translation>Interpolar</translation>
  </message>
  <message>
   <location filename="../algorithms/interpolate.py" />
   <source>Maps measured levels by inverse distance, Shepard's method or a spline.</source>
   <translation>Mapeia os níveis medidos pelo inverso da distância, pelo método de Shepard ou por spline.</translation>
  </message>
  <message>
   <location filename="../algorithms/interpolate.py" />
   <source>These methods follow every measurement, noise included, and give no uncertainty. The map is held between the lowest and the highest measured level.</source>
   <translation>Estes métodos seguem cada medição, inclusive o ruído, e não dão incerteza. O mapa é mantido entre o menor e o maior nível medido.</translation>
  </message>
  <message>
   <location filename="../algorithms/interpolate.py" />
   <source>“Compare interpolators” shows which suits your survey, and whether kriging does better.</source>
   <translation>“Comparar interpoladores” mostra qual convém à sua campanha, e se a krigagem se sai melhor.</translation>
  </message>
  <message>
   <location filename="../algorithms/interpolate.py" />
   <source>Method</source>
   <translation>Método</translation>
  </message>
  <message>
   <location filename="../algorithms/interpolate.py" />
   <source>For “Inverse distance”. A higher power gives near measurements more weight.</source>
   <translation>Para “Inverso da distância”. Um expoente maior dá mais peso às medições próximas.</translation>
  </message>
  <message>
   <location filename="../algorithms/interpolate.py" />
   <source>Exponent</source>
   <translation>Expoente</translation>
  </message>
  <message>
   <location filename="../algorithms/interpolate.py" />
   <source>For the radial basis functions; larger is smoother. By default a fifth of the survey's diagonal over the square root of the number of places.</source>
   <translation>Para as funções de base radial; quanto maior, mais suave. Por padrão, um quinto da diagonal da área medida dividido pela raiz quadrada do número de locais.</translation>
  </message>
  <message>
   <location filename="../algorithms/interpolate.py" />
   <source>Shape distance, R (m)</source>
   <translation>Distância de forma, R (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/interpolate.py" />
   <source>As in “Kriging”; 0 uses all. By default all of up to {limit} places, and {count} of more.</source>
   <translation>Como em “Krigagem”; 0 usa todos. Por padrão, todos, se houver até {limit} locais, e {count}, se houver mais.</translation>
  </message>
  <message>
   <location filename="../algorithms/interpolate.py" />
   <source>Neighbours</source>
   <translation>Vizinhos</translation>
  </message>
  <message>
   <location filename="../algorithms/interpolate.py" />
   <source>Interpolated level</source>
   <translation>Nível interpolado</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Kriging</source>
   <translation>Krigagem</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Maps measured levels, and how uncertain the map is.</source>
   <translation>Mapeia os níveis medidos e a incerteza do mapa.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Give a predicted coverage as the drift whenever you can: the map then follows distance and terrain between the measurements.</source>
   <translation>Sempre que puder, informe uma cobertura prevista como deriva: o mapa passa a seguir a distância e o terreno entre as medições.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Without a drift, this is ordinary kriging. The map is in the unit of the measurements, which must be in decibels.</source>
   <translation>Sem deriva, esta é a krigagem ordinária. O mapa fica na unidade das medições, que devem estar em decibéis.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>A new measurement should lie within 1.64 standard deviations of the map nine times in ten. The report checks that on your own measurements.</source>
   <translation>Uma nova medição deve ficar a até 1,64 desvio padrão do mapa em nove de cada dez casos. O relatório verifica isso com as suas próprias medições.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>A file from “Fit variogram”. Without one, the most likely variogram is used.</source>
   <translation>Um arquivo de “Ajustar variograma”. Sem ele, usa-se o variograma de máxima verossimilhança.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Each cell uses at least this many places around it. 0 uses all.</source>
   <translation>Cada célula usa pelo menos este número de locais ao seu redor. 0 usa todos.</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Kriged level</source>
   <translation>Nível krigado</translation>
  </message>
  <message>
   <location filename="../algorithms/kriging.py" />
   <source>Standard deviation (dB)</source>
   <translation>Desvio padrão (dB)</translation>
  </message>
  <message>
   <location filename="../algorithms/load_example.py" />
   <source>Load the example data</source>
   <translation>Carregar os dados de exemplo</translation>
  </message>
  <message>
   <location filename="../algorithms/load_example.py" />
   <source>Adds layers on which you can try every algorithm and workflow.</source>
   <translation>Adiciona camadas com as quais você pode testar todos os algoritmos e fluxos de trabalho.</translation>
  </message>
  <message>
   <location filename="../algorithms/load_example.py" />
   <source>The terrain is real: the Jacksboro fault in Tennessee, from Matplotlib's sample data. The transmitters, the service area and the receivers on it are made up.</source>
   <translation>O relevo é real: a falha de Jacksboro, no Tennessee, dos dados de exemplo do Matplotlib. Os transmissores, a área de serviço e os receptores sobre ele são fictícios.</translation>
  </message>
  <message>
   <location filename="../algorithms/load_example.py" />
   <source>The Maringá transmitter belongs to a field trial by Deisi Passarelli (UTFPR, 2018). The log gives the path of her measurements, for “Import measurements”: they are in dBm at 635 MHz, from an 11 dBi antenna at 8 m with about 5.5 dB of loss.</source>
   <translation>O transmissor de Maringá pertence a um ensaio de campo de Deisi Passarelli (UTFPR, 2018). O log informa o caminho das medições dela, para “Importar medições”: estão em dBm, em 635 MHz, obtidas com uma antena de 11 dBi a 8 m e cerca de 5,5 dB de perda.</translation>
  </message>
  <message>
   <location filename="../algorithms/load_example.py" />
   <source>Jacksboro terrain</source>
   <translation>Relevo de Jacksboro</translation>
  </message>
  <message>
   <location filename="../algorithms/load_example.py" />
   <source>Jacksboro service area</source>
   <translation>Área de serviço de Jacksboro</translation>
  </message>
  <message>
   <location filename="../algorithms/load_example.py" />
   <source>Jacksboro receivers</source>
   <translation>Receptores de Jacksboro</translation>
  </message>
  <message>
   <location filename="../algorithms/load_example.py" />
   <source>Jacksboro transmitters</source>
   <translation>Transmissores de Jacksboro</translation>
  </message>
  <message>
   <location filename="../algorithms/load_example.py" />
   <source>Maringá transmitter</source>
   <translation>Transmissor de Maringá</translation>
  </message>
  <message>
   <location filename="../algorithms/load_example.py" />
   <source>Maringá measurements file</source>
   <translation>Arquivo de medições de Maringá</translation>
  </message>
  <message>
   <location filename="../algorithms/load_example.py" />
   <source>Ground height</source>
   <translation>Altitude do terreno</translation>
  </message>
  <message>
   <location filename="../algorithms/load_example.py" />
   <source>The Maringá measurements are in {path}</source>
   <translation>As medições de Maringá estão em {path}</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Locate receivers</source>
   <translation>Localizar receptores</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Finds where each observation was made, from its levels alone.</source>
   <translation>Determina onde cada observação foi feita, apenas a partir dos seus níveis.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Give a fingerprint database, or measured reference points. With a time field, the observations of each journey are located together, which is far more accurate.</source>
   <translation>Informe um banco de assinaturas ou pontos de referência medidos. Com um campo de tempo, as observações de cada percurso são localizadas em conjunto, o que é bem mais exato.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Each estimate has radius_m, which should hold the true position 95 % of the time; ambiguous, which is 1 if a distant place fits about as well; and misfit_db, what the best match leaves unexplained. An observation with no usable reading keeps its row, without a position.</source>
   <translation>Cada estimativa tem radius_m, que deve conter a posição verdadeira em 95 % das vezes; ambiguous, que é 1 se um lugar distante se ajusta quase tão bem; e misfit_db, o que a melhor correspondência deixa sem explicação. Uma observação sem leitura utilizável mantém sua linha, sem posição.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>If the observations have positions, these only score the result, as error_m.</source>
   <translation>Se as observações tiverem posições, elas servem apenas para avaliar o resultado, em error_m.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Observations</source>
   <translation>Observações</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Measured reference points</source>
   <translation>Pontos de referência medidos</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>In place of a database: points with the same columns as the observations.</source>
   <translation>Em vez de um banco de assinaturas: pontos com as mesmas colunas das observações.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Columns with the levels (dB)</source>
   <translation>Colunas com os níveis (dB)</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Needed with reference points; an empty value is a missing reading. With a database, only if the fields are not named as its bands: give them in that order.</source>
   <translation>Necessárias com pontos de referência; um valor vazio é uma leitura ausente. Com um banco de assinaturas, só se os campos não tiverem os nomes das bandas: informe-os na ordem delas.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>weighs every likely place, also between the fingerprints</source>
   <translation>pondera todos os locais prováveis, inclusive entre as assinaturas</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>the fingerprint of least mean squared difference</source>
   <translation>a assinatura de menor diferença quadrática média</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>the one that correlates best at any rotation</source>
   <translation>a de maior correlação, em qualquer rotação</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>the one of nearest energy among those with the same threshold mask</source>
   <translation>a de energia mais próxima entre as que têm a mesma máscara de limiar</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Metric</source>
   <translation>Métrica</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Clear it if a turn may start at any azimuth. That adds north_deg.</source>
   <translation>Desmarque se o giro puder começar em qualquer azimute. Isso acrescenta north_deg.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>North is known</source>
   <translation>O norte é conhecido</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Clear it if the receiver has an offset or another unit. That adds gain_db.</source>
   <translation>Desmarque se o receptor tiver um offset ou outra unidade. Isso acrescenta gain_db.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Gain is known</source>
   <translation>O ganho é conhecido</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Receiver's floor, in the readings' unit</source>
   <translation>Piso do receptor, na unidade das leituras</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>An empty or weaker reading says that the station was not heard. By default it is estimated, if the empty readings lie where levels are weak.</source>
   <translation>Uma leitura vazia ou mais fraca indica que a estação não foi ouvida. Por padrão ele é estimado, se as leituras vazias estão onde os níveis são fracos.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Best matches to average</source>
   <translation>Melhores correspondências a incluir na média</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>For every metric but “Refined between cells”, which weighs the matches itself.</source>
   <translation>Para todas as métricas, exceto “Refinado entre as células”, que faz a sua própria ponderação.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Located receivers</source>
   <translation>Receptores localizados</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Mean error (m)</source>
   <translation>Erro médio (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Median error (m)</source>
   <translation>Erro mediano (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>95 % radius</source>
   <translation>Raio de 95 %</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Seconds, or a date and time. It joins the observations into journeys.</source>
   <translation>Segundos, ou data e hora. Reúne as observações em percursos.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Field with the time</source>
   <translation>Campo com o tempo</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Field that tells journeys apart</source>
   <translation>Campo que distingue os percursos</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>A long pause also starts a journey.</source>
   <translation>Uma pausa longa também inicia um percurso.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Highest speed (km/h)</source>
   <translation>Velocidade máxima (km/h)</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Model error (dB)</source>
   <translation>Erro do modelo (dB)</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>For “Refined between cells”: the standard deviation of a transmitter's true level about the predicted one. By default it is estimated from the observations together.</source>
   <translation>Para “Refinado entre as células”: o desvio padrão do nível real de um transmissor em torno do predito. Por padrão, é estimado a partir do conjunto das observações.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>Threshold of the energy mask (dB)</source>
   <translation>Limiar da máscara de energia (dB)</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>By default, and whenever the gain is unknown, each fingerprint's own mean level.</source>
   <translation>Por padrão, e sempre que o ganho for desconhecido, o nível médio de cada assinatura.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>A rival place is distant beyond (m)</source>
   <translation>Um local concorrente é distante a partir de (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/locate.py" />
   <source>By default 10 cells of the database, or a tenth of the reference points' diagonal.</source>
   <translation>Por padrão, 10 células do banco de assinaturas ou um décimo da diagonal dos pontos de referência.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate_transmitter.py" />
   <source>Locate transmitter</source>
   <translation>Localizar transmissor</translation>
  </message>
  <message>
   <location filename="../algorithms/locate_transmitter.py" />
   <source>Finds where an unknown transmitter stands, and its power, from a drive test.</source>
   <translation>Encontra a posição e a potência de um transmissor desconhecido, a partir de medições em campo.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate_transmitter.py" />
   <source>Readings from all around it give a small region. Readings from one side give a long one, and the report says where to measure next.</source>
   <translation>Leituras de todos os lados dão uma região pequena. Leituras de um só lado dão uma região longa, e o relatório diz onde medir em seguida.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate_transmitter.py" />
   <source>The point has erp_kw and radius_m, which should hold the true position 95 % of the time. Each cell of the likelihood map has the probability that the transmitter is in it. Without an extent, the search goes three times as far out as the readings do.</source>
   <translation>O ponto tem erp_kw e radius_m, que deve conter a posição verdadeira em 95 % das vezes. Cada célula do mapa de verossimilhança tem a probabilidade de o transmissor estar nela. Sem uma extensão, a busca vai três vezes mais longe que as leituras.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate_transmitter.py" />
   <source>Transmitter height above ground (m)</source>
   <translation>Altura do transmissor acima do solo (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/locate_transmitter.py" />
   <source>A guess will do for the position. The ERP depends on it.</source>
   <translation>Para a posição, basta uma estimativa. A ERP depende dela.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate_transmitter.py" />
   <source>With it, an empty or weaker reading says that the transmitter was not heard there.</source>
   <translation>Com ele, uma leitura vazia ou mais fraca indica que o transmissor não foi ouvido ali.</translation>
  </message>
  <message>
   <location filename="../algorithms/locate_transmitter.py" />
   <source>Located transmitter</source>
   <translation>Transmissor localizado</translation>
  </message>
  <message>
   <location filename="../algorithms/locate_transmitter.py" />
   <source>Likelihood</source>
   <translation>Verossimilhança</translation>
  </message>
  <message>
   <location filename="../algorithms/locate_transmitter.py" />
   <source>95 % region</source>
   <translation>Região de 95 %</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_delays.py" />
   <source>Optimize delays</source>
   <translation>Otimizar atrasos</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_delays.py" />
   <source>Finds the static delays with which a network serves the most area or people.</source>
   <translation>Determina os atrasos estáticos com os quais uma rede atende a maior área ou população.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_delays.py" />
   <source>A cell is served where its CINR reaches the required C/N. The result is never worse than the present delays.</source>
   <translation>Uma célula é atendida quando a sua CINR atinge a C/N exigida. O resultado nunca é pior do que com os atrasos atuais.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_delays.py" />
   <source>To map it, give the output to “Combine a single-frequency network” as its transmitters.</source>
   <translation>Para mapeá-lo, use a saída como transmissores em “Combinar rede de frequência única”.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_delays.py" />
   <source>The rasters do not record antennas. Give the transmitter layer that they were predicted from, and the output keeps all of its fields.</source>
   <translation>Os rasters não registram as antenas. Informe a camada de transmissores usada na predição, e a saída manterá todos os seus campos.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_delays.py" />
   <source>Region to cover</source>
   <translation>Região a cobrir</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_delays.py" />
   <source>By default, every cell that a transmitter of the network reaches.</source>
   <translation>Por padrão, todas as células alcançadas por algum transmissor da rede.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_delays.py" />
   <source>Delayed transmitters</source>
   <translation>Transmissores com atraso</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_delays.py" />
   <source>Served before (%)</source>
   <translation>Atendimento antes (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_delays.py" />
   <source>Served after (%)</source>
   <translation>Atendimento depois (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_delays.py" />
   <source>Served without interference (%)</source>
   <translation>Atendimento sem interferência (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_delays.py" />
   <source>The transmitter layer lacks part of the network, so its other fields are not kept.</source>
   <translation>Falta parte da rede na camada de transmissores; por isso, os demais campos dela não são mantidos.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Optimize a network</source>
   <translation>Otimizar uma rede</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Chooses what goes on your towers: power, mast height, antenna and delay.</source>
   <translation>Escolhe o que vai em suas torres: potência, altura do mastro, antena e atraso.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>It finds the least power that reaches a target, or the most that can be served within limits. The result is a transmitter layer of the sites that stay on.</source>
   <translation>Encontra a menor potência que atinge uma meta, ou o máximo que se pode atender dentro de limites. O resultado é uma camada de transmissores com os locais que ficam ligados.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>A site may give its own limits and costs in the fields fixed, min_erp_kw, max_erp_kw, min_height_m, max_height_m, site_cost and cost_per_kw. The plan is never worse than the present network, if that keeps the limits, but it is no proven optimum.</source>
   <translation>Um local pode dar seus próprios limites e custos nos campos fixed, min_erp_kw, max_erp_kw, min_height_m, max_height_m, site_cost e cost_per_kw. O plano nunca é pior que a rede atual, se ela respeita os limites, mas não é um ótimo comprovado.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Without one, the threshold and the OFDM system apply.</source>
   <translation>Sem um serviço, valem o limiar e o sistema OFDM.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>By default, every cell within the radius of a site.</source>
   <translation>Por padrão, toda célula dentro do raio de um local.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>By default the DEM's cells, or larger ones if there would be over 100,000.</source>
   <translation>Por padrão, as células do MDE, ou maiores se houver mais de 100.000.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Cell size (m)</source>
   <translation>Tamanho da célula (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Only cells this near to a site count. By default the whole region, or 50 km.</source>
   <translation>Só contam as células até esta distância de um local. Por padrão, toda a região, ou 50 km.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Optimized transmitters</source>
   <translation>Transmissores otimizados</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Total ERP (kW)</source>
   <translation>ERP total (kW)</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Total transmitter power (kW)</source>
   <translation>Potência total dos transmissores (kW)</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Cost</source>
   <translation>Custo</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>the least power, or cost, that reaches the target</source>
   <translation>a menor potência, ou custo, que atinge a meta</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>the most area or people within the limits</source>
   <translation>a maior área ou população dentro dos limites</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Goal</source>
   <translation>Objetivo</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>By default the service's target if there is a region, or else today's coverage.</source>
   <translation>Por padrão, a meta do serviço se houver uma região; senão, a cobertura atual.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Coverage target (%)</source>
   <translation>Meta de cobertura (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>each site's ERP, and whether it is on</source>
   <translation>a ERP de cada local, e se ele fica ligado</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>each mast, up to the highest allowed</source>
   <translation>cada mastro, até a maior altura permitida</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>each antenna, with its azimuth and tilt</source>
   <translation>cada antena, com seu azimute e inclinação</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>each static delay</source>
   <translation>cada atraso estático</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>What may change</source>
   <translation>O que pode mudar</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>By default 100 kW; or, to serve the most, today's total power.</source>
   <translation>Por padrão, 100 kW; ou, para atender o máximo, a potência total atual.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Highest ERP at a site (kW)</source>
   <translation>Maior ERP em um local (kW)</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>By default 100 m, or the site's own height if that is more.</source>
   <translation>Por padrão, 100 m, ou a altura do próprio local, se for maior.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Highest mast (m)</source>
   <translation>Mastro mais alto (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Antenna files</source>
   <translation>Arquivos de antena</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Patterns among which each site may choose.</source>
   <translation>Diagramas entre os quais cada local pode escolher.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>The network's summed field stays under each point's max_dbuv_m.</source>
   <translation>O campo somado da rede fica abaixo do max_dbuv_m de cada ponto.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Protected points</source>
   <translation>Pontos protegidos</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>By default the service's time percentage for interferers, or else 1 %.</source>
   <translation>Por padrão, a porcentagem de tempo do serviço para interferentes; senão, 1 %.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>The most that the plan may cost. With the default costs, its total power in kW.</source>
   <translation>O máximo que o plano pode custar. Com os custos padrão, sua potência total em kW.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>They are tried beside the antenna files.</source>
   <translation>São testadas ao lado dos arquivos de antena.</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Time at protected points (%)</source>
   <translation>Tempo nos pontos protegidos (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Built-in antennas</source>
   <translation>Antenas embutidas</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Cost of each site that is on</source>
   <translation>Custo de cada local ligado</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Cost of each kW of transmitter power</source>
   <translation>Custo de cada kW de potência do transmissor</translation>
  </message>
  <message>
   <location filename="../algorithms/optimize_network.py" />
   <source>Budget</source>
   <translation>Orçamento</translation>
  </message>
  <message>
   <location filename="../algorithms/path_profile.py" />
   <source>Path profile</source>
   <translation>Perfil do percurso</translation>
  </message>
  <message>
   <location filename="../algorithms/path_profile.py" />
   <source>Shows why a place has the field strength that it has.</source>
   <translation>Mostra por que um local tem a intensidade de campo que tem.</translation>
  </message>
  <message>
   <location filename="../algorithms/path_profile.py" />
   <source>For the path from each transmitter, the report draws the terrain, the Earth's bulge, clutter, the line of sight, the Fresnel zone and the field along the way, and lists the link budget term by term. The budget adds up to the value that “Coverage” gives a cell with that centre.</source>
   <translation>Para o percurso a partir de cada transmissor, o relatório desenha o relevo, a curvatura da Terra, o clutter, a linha de visada, a zona de Fresnel e o campo ao longo do caminho, e lista o balanço do enlace termo a termo. A soma do balanço é o valor que “Cobertura” atribui a uma célula com esse centro.</translation>
  </message>
  <message>
   <location filename="../algorithms/path_profile.py" />
   <source>Receiver position</source>
   <translation>Posição do receptor</translation>
  </message>
  <message>
   <location filename="../algorithms/path_profile.py" />
   <source>Profile samples</source>
   <translation>Amostras do perfil</translation>
  </message>
  <message>
   <location filename="../algorithms/plan_survey.py" />
   <source>Plan survey</source>
   <translation>Planejar campanha de medição</translation>
  </message>
  <message>
   <location filename="../algorithms/plan_survey.py" />
   <source>Proposes places at which to measure.</source>
   <translation>Propõe locais onde medir.</translation>
  </message>
  <message>
   <location filename="../algorithms/plan_survey.py" />
   <source>A first survey uses radials and rings around the transmitters. Once there are measurements, the next places can be those that most lower the uncertainty of the kriged map.</source>
   <translation>Uma primeira campanha usa radiais e anéis ao redor dos transmissores. Havendo medições, os próximos locais podem ser os que mais reduzem a incerteza do mapa krigado.</translation>
  </message>
  <message>
   <location filename="../algorithms/plan_survey.py" />
   <source>For that, choose the measured level or a variogram; else the places fill the widest gaps. Roads and access are not considered.</source>
   <translation>Para isso, escolha o nível medido ou um variograma; senão, os locais preenchem as maiores lacunas. Estradas e acessos não são considerados.</translation>
  </message>
  <message>
   <location filename="../algorithms/plan_survey.py" />
   <source>where radials cross rings; needs transmitters</source>
   <translation>onde as radiais cruzam os anéis; requer transmissores</translation>
  </message>
  <message>
   <location filename="../algorithms/plan_survey.py" />
   <source>where kriging variance falls most; needs measurements</source>
   <translation>onde a variância de krigagem mais cai; requer medições</translation>
  </message>
  <message>
   <location filename="../algorithms/plan_survey.py" />
   <source>Only places inside these polygons are proposed.</source>
   <translation>Só são propostos locais dentro destes polígonos.</translation>
  </message>
  <message>
   <location filename="../algorithms/plan_survey.py" />
   <source>Region</source>
   <translation>Região</translation>
  </message>
  <message>
   <location filename="../algorithms/plan_survey.py" />
   <source>Radials</source>
   <translation>Radiais</translation>
  </message>
  <message>
   <location filename="../algorithms/plan_survey.py" />
   <source>Rings</source>
   <translation>Anéis</translation>
  </message>
  <message>
   <location filename="../algorithms/plan_survey.py" />
   <source>By default the rings spread over the region, or without one reach 10 km.</source>
   <translation>Por padrão, os anéis se distribuem pela região ou, sem ela, chegam a 10 km.</translation>
  </message>
  <message>
   <location filename="../algorithms/plan_survey.py" />
   <source>Outer ring (km)</source>
   <translation>Anel externo (km)</translation>
  </message>
  <message>
   <location filename="../algorithms/plan_survey.py" />
   <source>A file from “Fit variogram”.</source>
   <translation>Um arquivo de “Ajustar variograma”.</translation>
  </message>
  <message>
   <location filename="../algorithms/plan_survey.py" />
   <source>For the uncertainty method.</source>
   <translation>Para o método uncertainty.</translation>
  </message>
  <message>
   <location filename="../algorithms/plan_survey.py" />
   <source>New places</source>
   <translation>Novos locais</translation>
  </message>
  <message>
   <location filename="../algorithms/plan_survey.py" />
   <source>Places to measure</source>
   <translation>Locais a medir</translation>
  </message>
  <message>
   <location filename="../algorithms/plan_survey.py" />
   <source>The method {method} needs “{label}”.</source>
   <translation>O método {method} requer “{label}”.</translation>
  </message>
  <message>
   <location filename="../algorithms/plan_survey.py" />
   <source>No measurement has a position.</source>
   <translation>Nenhuma medição tem posição.</translation>
  </message>
  <message>
   <location filename="../algorithms/predict_points.py" />
   <source>Predict at points</source>
   <translation>Predizer em pontos</translation>
  </message>
  <message>
   <location filename="../algorithms/predict_points.py" />
   <source>Predicts the field strength at each point of a layer.</source>
   <translation>Prediz a intensidade de campo em cada ponto de uma camada.</translation>
  </message>
  <message>
   <location filename="../algorithms/predict_points.py" />
   <source>It adds best_server, the strongest transmitter; distance_km, to that transmitter; and predicted_dbuv_m, the power sum of all transmitters on its frequency. A point without a result keeps its row, with these fields empty.</source>
   <translation>Acrescenta best_server, o transmissor mais forte; distance_km, a distância até ele; e predicted_dbuv_m, a soma de potências de todos os transmissores na frequência dele. Um ponto sem resultado mantém a sua linha, com esses campos vazios.</translation>
  </message>
  <message>
   <location filename="../algorithms/predict_points.py" />
   <source>Points</source>
   <translation>Pontos</translation>
  </message>
  <message>
   <location filename="../algorithms/predict_points.py" />
   <source>Predicted points</source>
   <translation>Pontos com predição</translation>
  </message>
  <message>
   <location filename="../algorithms/service_area.py" />
   <source>Service area</source>
   <translation>Área de serviço</translation>
  </message>
  <message>
   <location filename="../algorithms/service_area.py" />
   <source>Maps who is served, and counts the area and the people.</source>
   <translation>Mapeia quem é atendido e conta a área e as pessoas.</translation>
  </message>
  <message>
   <location filename="../algorithms/service_area.py" />
   <source>The service sets the threshold, the receiving antenna, the share of locations and the protection against echoes and interferers. A place is served where its margin is at least 0 dB.</source>
   <translation>O serviço define o limiar, a antena receptora, a parcela de locais e a proteção contra ecos e interferentes. Um lugar é atendido onde sua margem é de pelo menos 0 dB.</translation>
  </message>
  <message>
   <location filename="../algorithms/service_area.py" />
   <source>Transmitters with one network and one frequency form a single-frequency network, and each cell gets the network with the highest margin. The worst interferer is numbered from 1 among the interferers; higher numbers are the wanted transmitters.</source>
   <translation>Transmissores com a mesma rede e a mesma frequência formam uma rede de frequência única, e cada célula recebe a rede de maior margem. O pior interferente é numerado a partir de 1 entre os interferentes; os números maiores são os transmissores desejados.</translation>
  </message>
  <message>
   <location filename="../algorithms/service_area.py" />
   <source>The map's. Echoes and interferers are predicted from as far as they matter.</source>
   <translation>O do mapa. Ecos e interferentes são previstos de tão longe quanto importem.</translation>
  </message>
  <message>
   <location filename="../algorithms/service_area.py" />
   <source>Margin</source>
   <translation>Margem</translation>
  </message>
  <message>
   <location filename="../algorithms/service_area.py" />
   <source>Location probability</source>
   <translation>Probabilidade de locais</translation>
  </message>
  <message>
   <location filename="../algorithms/service_area.py" />
   <source>Best server</source>
   <translation>Melhor servidor</translation>
  </message>
  <message>
   <location filename="../algorithms/service_area.py" />
   <source>Worst interferer</source>
   <translation>Pior interferente</translation>
  </message>
  <message>
   <location filename="../algorithms/service_area.py" />
   <source>Served area</source>
   <translation>Área atendida</translation>
  </message>
  <message>
   <location filename="../algorithms/service_contour.py" />
   <source>Service contour</source>
   <translation>Contorno de serviço</translation>
  </message>
  <message>
   <location filename="../algorithms/service_contour.py" />
   <source>Draws the contour at which each transmitter's field falls to a threshold.</source>
   <translation>Traça o contorno em que o campo de cada transmissor cai até um limiar.</translation>
  </message>
  <message>
   <location filename="../algorithms/service_contour.py" />
   <source>The time percentage chooses E(50,50), E(50,10) or E(50,90). For a model that ends at 50 % of time, E(50,90) is 2 E(50,50) − E(50,10).</source>
   <translation>A porcentagem de tempo define E(50,50), E(50,10) ou E(50,90). Para um modelo que só vai até 50 % do tempo, E(50,90) é 2 E(50,50) − E(50,10).</translation>
  </message>
  <message>
   <location filename="../algorithms/service_contour.py" />
   <source>The table gives each radial's effective height, ERP and distance.</source>
   <translation>A tabela traz a altura efetiva, a ERP e a distância de cada radial.</translation>
  </message>
  <message>
   <location filename="../algorithms/service_contour.py" />
   <source>As licence filings expect, P.1546 works from each radial's effective height alone, unless you switch on its terrain corrections. The DEM then needs to reach only 15 km from the site.</source>
   <translation>Como se espera nos projetos de licenciamento, a P.1546 usa apenas a altura efetiva de cada radial, a menos que você ative as suas correções de relevo. Sem elas, basta que o MDE chegue a 15 km do sítio.</translation>
  </message>
  <message>
   <location filename="../algorithms/service_contour.py" />
   <source>It sets the threshold at each frequency, and any rule for the model and the time.</source>
   <translation>Define o limiar em cada frequência e qualquer regra para o modelo e o tempo.</translation>
  </message>
  <message>
   <location filename="../algorithms/service_contour.py" />
   <source>Interfering field strength (dBµV/m)</source>
   <translation>Intensidade de campo interferente (dBµV/m)</translation>
  </message>
  <message>
   <location filename="../algorithms/service_contour.py" />
   <source>Adds a second contour: the protected field less the protection ratio.</source>
   <translation>Acrescenta um segundo contorno: o campo protegido menos a relação de proteção.</translation>
  </message>
  <message>
   <location filename="../algorithms/service_contour.py" />
   <source>Time for the interfering contour (%)</source>
   <translation>Tempo para o contorno interferente (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/service_contour.py" />
   <source>Number of radials</source>
   <translation>Número de radiais</translation>
  </message>
  <message>
   <location filename="../algorithms/service_contour.py" />
   <source>the last place at which the field reaches the threshold</source>
   <translation>o último local em que o campo atinge o limiar</translation>
  </message>
  <message>
   <location filename="../algorithms/service_contour.py" />
   <source>the first place at which it falls below</source>
   <translation>o primeiro local em que ele fica abaixo do limiar</translation>
  </message>
  <message>
   <location filename="../algorithms/service_contour.py" />
   <source>Terrain can make the field cross the threshold more than once.</source>
   <translation>O relevo pode fazer o campo cruzar o limiar mais de uma vez.</translation>
  </message>
  <message>
   <location filename="../algorithms/service_contour.py" />
   <source>Crossing</source>
   <translation>Cruzamento</translation>
  </message>
  <message>
   <location filename="../algorithms/service_contour.py" />
   <source>Search radius (km)</source>
   <translation>Raio de busca (km)</translation>
  </message>
  <message>
   <location filename="../algorithms/service_contour.py" />
   <source>Contours</source>
   <translation>Contornos</translation>
  </message>
  <message>
   <location filename="../algorithms/service_contour.py" />
   <source>INTERFERING_TIME is not used without INTERFERING_THRESHOLD.</source>
   <translation>INTERFERING_TIME não é usado sem INTERFERING_THRESHOLD.</translation>
  </message>
  <message>
   <location filename="../algorithms/service_polygons.py" />
   <source>Service polygons</source>
   <translation>Polígonos de serviço</translation>
  </message>
  <message>
   <location filename="../algorithms/service_polygons.py" />
   <source>Outlines where a raster reaches one or more thresholds.</source>
   <translation>Contorna a área em que um raster atinge um ou mais limiares.</translation>
  </message>
  <message>
   <location filename="../algorithms/service_polygons.py" />
   <source>The polygons are valid, smooth and free of specks, and have the area of the cells that they stand for.</source>
   <translation>Os polígonos são válidos, suaves e sem fragmentos, e têm a área das células que representam.</translation>
  </message>
  <message>
   <location filename="../algorithms/service_polygons.py" />
   <source>Thresholds (in the raster's unit)</source>
   <translation>Limiares (na unidade do raster)</translation>
  </message>
  <message>
   <location filename="../algorithms/service_polygons.py" />
   <source>Such as 51,61. By default the raster's own, or for field strength 51 dBµV/m.</source>
   <translation>Como 51,61. Por padrão, o do próprio raster ou, para intensidade de campo, 51 dBµV/m.</translation>
  </message>
  <message>
   <location filename="../algorithms/service_polygons.py" />
   <source>Smallest island or hole (km²)</source>
   <translation>Menor ilha ou buraco (km²)</translation>
  </message>
  <message>
   <location filename="../algorithms/service_polygons.py" />
   <source>By default only specks of a few cells go, and the area is kept.</source>
   <translation>Por padrão, saem apenas fragmentos de poucas células, e a área é mantida.</translation>
  </message>
  <message>
   <location filename="../algorithms/sfn_combine.py" />
   <source>Combine a single-frequency network</source>
   <translation>Combinar rede de frequência única</translation>
  </message>
  <message>
   <location filename="../algorithms/sfn_combine.py" />
   <source>Combines the fields of transmitters that share a frequency.</source>
   <translation>Combina os campos de transmissores que compartilham uma frequência.</translation>
  </message>
  <message>
   <location filename="../algorithms/sfn_combine.py" />
   <source>With the OFDM method, an echo inside the guard interval helps and a later one interferes. The combined field is then the useful power, and a cell is served where its CINR (carrier to interference and noise) reaches the required C/N.</source>
   <translation>Com o método OFDM, um eco dentro do intervalo de guarda contribui, e um mais tardio interfere. O campo combinado é então a potência útil, e uma célula é atendida quando a sua CINR (relação portadora/interferência mais ruído) atinge a C/N exigida.</translation>
  </message>
  <message>
   <location filename="../algorithms/sfn_combine.py" />
   <source>This needs rasters made by Coverage; the other methods take any raster in dBµV/m.</source>
   <translation>Isso requer rasters gerados por “Cobertura”; os outros métodos aceitam qualquer raster em dBµV/m.</translation>
  </message>
  <message>
   <location filename="../algorithms/sfn_combine.py" />
   <source>The best server is the number of the strongest band, from 1. Network gain is the combined field less the strongest. The probability is the share of locations in a cell that are served.</source>
   <translation>O melhor servidor é o número da banda mais forte, a partir de 1. O ganho de rede é o campo combinado menos o mais forte. A probabilidade é a parcela dos locais de uma célula que são atendidos.</translation>
  </message>
  <message>
   <location filename="../algorithms/sfn_combine.py" />
   <source>adds the powers, whenever they arrive</source>
   <translation>soma as potências, qualquer que seja o instante de chegada</translation>
  </message>
  <message>
   <location filename="../algorithms/sfn_combine.py" />
   <source>keeps the strongest signal</source>
   <translation>mantém o sinal mais forte</translation>
  </message>
  <message>
   <location filename="../algorithms/sfn_combine.py" />
   <source>weighs each signal by its arrival time, and maps self-interference</source>
   <translation>pondera cada sinal pelo instante de chegada e mapeia a autointerferência</translation>
  </message>
  <message>
   <location filename="../algorithms/sfn_combine.py" />
   <source>Of each signal over the locations in a cell, for the probability.</source>
   <translation>De cada sinal, entre os locais de uma célula, para o cálculo da probabilidade.</translation>
  </message>
  <message>
   <location filename="../algorithms/sfn_combine.py" />
   <source>Combined field strength</source>
   <translation>Intensidade de campo combinada</translation>
  </message>
  <message>
   <location filename="../algorithms/sfn_combine.py" />
   <source>CINR</source>
   <translation>CINR</translation>
  </message>
  <message>
   <location filename="../algorithms/sfn_combine.py" />
   <source>Network gain</source>
   <translation>Ganho de rede</translation>
  </message>
  <message>
   <location filename="../algorithms/sfn_combine.py" />
   <source>Margin, by the service</source>
   <translation>Margem, pelo serviço</translation>
  </message>
  <message>
   <location filename="../algorithms/sfn_combine.py" />
   <source>There is no margin map: only a service makes one.</source>
   <translation>Não há mapa de margem: só um serviço o produz.</translation>
  </message>
  <message>
   <location filename="../algorithms/sfn_combine.py" />
   <source>There is no CINR map: only the method ofdm makes one.</source>
   <translation>Não há mapa de CINR: só o método ofdm o gera.</translation>
  </message>
  <message>
   <location filename="../algorithms/sfn_combine.py" />
   <source>STD_DEV is not used, because PROBABILITY is not asked for.</source>
   <translation>STD_DEV não é usado, porque PROBABILITY não foi pedido.</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_fingerprints.py" />
   <source>Simulate fingerprints</source>
   <translation>Simular assinaturas</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_fingerprints.py" />
   <source>Simulates the readings of a turning antenna at each point of a layer.</source>
   <translation>Simula as leituras de uma antena giratória em cada ponto de uma camada.</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_fingerprints.py" />
   <source>It adds one field for each network and direction, in dBµV/m, named as the bands of the fingerprint database. Readings without noise, from the database's own model, flatter any method: add noise, and try another model.</source>
   <translation>Acrescenta um campo para cada rede e direção, em dBµV/m, com os nomes das bandas do banco de assinaturas. Leituras sem ruído, geradas com o mesmo modelo do banco, favorecem qualquer método: adicione ruído e teste outro modelo.</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_fingerprints.py" />
   <source>Receiver positions</source>
   <translation>Posições dos receptores</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_fingerprints.py" />
   <source>The standard deviation of each reading's own random error.</source>
   <translation>O desvio padrão do erro aleatório próprio de cada leitura.</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_fingerprints.py" />
   <source>Noise (dB)</source>
   <translation>Ruído (dB)</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_fingerprints.py" />
   <source>Added to every reading, as by a receiver that is not calibrated.</source>
   <translation>Somado a todas as leituras, como em um receptor não calibrado.</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_fingerprints.py" />
   <source>Gain error (dB)</source>
   <translation>Erro de ganho (dB)</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_fingerprints.py" />
   <source>North is unknown</source>
   <translation>O norte é desconhecido</translation>
  </message>
  <message>
   <location filename="../algorithms/simulate_fingerprints.py" />
   <source>Each turn starts at a random azimuth, as without a compass.</source>
   <translation>Cada giro começa em um azimute aleatório, como se não houvesse bússola.</translation>
  </message>
  <message>
   <location filename="../algorithms/site_transmitters.py" />
   <source>Site transmitters</source>
   <translation>Posicionar transmissores</translation>
  </message>
  <message>
   <location filename="../algorithms/site_transmitters.py" />
   <source>Finds the fewest transmitter sites that cover a target share of a region.</source>
   <translation>Determina o menor número de sítios de transmissão que cobre a parcela desejada de uma região.</translation>
  </message>
  <message>
   <location filename="../algorithms/site_transmitters.py" />
   <source>The output is a transmitter layer, ready for Coverage. If the target is out of reach, you get the best plan found and a warning.</source>
   <translation>A saída é uma camada de transmissores, pronta para Cobertura. Se a meta for inalcançável, você recebe o melhor plano encontrado e um aviso.</translation>
  </message>
  <message>
   <location filename="../algorithms/site_transmitters.py" />
   <source>The layer adds status (new or existing), ground_m, alone_percent (what the site covers by itself) and unique_percent (what the plan would lose without it).</source>
   <translation>A camada acrescenta status (new ou existing), ground_m, alone_percent (o que o local cobre sozinho) e unique_percent (o que o plano perderia sem ele).</translation>
  </message>
  <message>
   <location filename="../algorithms/site_transmitters.py" />
   <source>The upper bound says how good the plan is: no choice of as many of the candidates covers more. The candidates include every place that the search tried. If a large region is searched on a sample of its cells, the bound is for that sample.</source>
   <translation>O limite superior indica a qualidade do plano: nenhuma escolha do mesmo número de candidatos cobre mais. Os candidatos incluem todos os locais que a busca testou. Se a busca em uma região grande usar uma amostra das células, o limite vale para essa amostra.</translation>
  </message>
  <message>
   <location filename="../algorithms/site_transmitters.py" />
   <source>Sited transmitters</source>
   <translation>Transmissores posicionados</translation>
  </message>
  <message>
   <location filename="../algorithms/site_transmitters.py" />
   <source>Surfaces of the heuristic</source>
   <translation>Superfícies da heurística</translation>
  </message>
  <message>
   <location filename="../algorithms/site_transmitters.py" />
   <source>Covered (%)</source>
   <translation>Cobertura (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/site_transmitters.py" />
   <source>Upper bound (%)</source>
   <translation>Limite superior (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/site_transmitters.py" />
   <source>Served after self-interference (%)</source>
   <translation>Atendimento após a autointerferência (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/site_transmitters.py" />
   <source>New sites</source>
   <translation>Novos sítios</translation>
  </message>
  <message>
   <location filename="../algorithms/site_transmitters.py" />
   <source>Cost of the new sites</source>
   <translation>Custo dos novos sítios</translation>
  </message>
  <message>
   <location filename="../algorithms/site_transmitters.py" />
   <source>No surfaces were written: they exist only when the surface heuristic adds a site.</source>
   <translation>Nenhuma superfície foi gravada: elas só existem quando a heurística de superfícies acrescenta um sítio.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/algorithm.py" />
   <source>Start here</source>
   <translation>Comece aqui</translation>
  </message>
  <message>
   <location filename="../algorithms/support/algorithm.py" />
   <source>Data and set-up</source>
   <translation>Dados e configuração</translation>
  </message>
  <message>
   <location filename="../algorithms/support/algorithm.py" />
   <source>Prediction</source>
   <translation>Predição</translation>
  </message>
  <message>
   <location filename="../algorithms/support/algorithm.py" />
   <source>Networks and siting</source>
   <translation>Redes e posicionamento</translation>
  </message>
  <message>
   <location filename="../algorithms/support/algorithm.py" />
   <source>Statistics and comparisons</source>
   <translation>Estatísticas e comparações</translation>
  </message>
  <message>
   <location filename="../algorithms/support/algorithm.py" />
   <source>Measurements and interpolation</source>
   <translation>Medições e interpolação</translation>
  </message>
  <message>
   <location filename="../algorithms/support/algorithm.py" />
   <source>Model calibration</source>
   <translation>Calibração de modelos</translation>
  </message>
  <message>
   <location filename="../algorithms/support/algorithm.py" />
   <source>Localization</source>
   <translation>Localização</translation>
  </message>
  <message>
   <location filename="../algorithms/support/algorithm.py" />
   <source>Workflows</source>
   <translation>Fluxos de trabalho</translation>
  </message>
  <message>
   <location filename="../algorithms/support/algorithm.py" />
   <source>Cancelled. No output was written.</source>
   <translation>Cancelado. Nenhuma saída foi gravada.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/algorithm.py" />
   <source>There is not enough memory. Choose a larger cell size or a smaller area.</source>
   <translation>Não há memória suficiente. Escolha um tamanho de célula maior ou uma área menor.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/channels.py" />
   <source>If the measurements have a frequency or channel field, the value to keep.</source>
   <translation>Se as medições têm um campo de frequência ou de canal, o valor a manter.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/channels.py" />
   <source>Frequency or channel</source>
   <translation>Frequência ou canal</translation>
  </message>
  <message>
   <location filename="../algorithms/support/channels.py" />
   <source>CHANNEL is not used: no field holds a frequency or a channel.</source>
   <translation>CHANNEL não é usado: nenhum campo contém uma frequência ou um canal.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/channels.py" />
   <source>The measurements are of several channels: “{field}” has {values}.</source>
   <translation>As medições são de vários canais: “{field}” tem {values}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/channels.py" />
   <source>Only those on the drift's {value} are used (CHANNEL).</source>
   <translation>Só são usadas as de {value}, a frequência da deriva (CHANNEL).</translation>
  </message>
  <message>
   <location filename="../algorithms/support/channels.py" />
   <source>They are mapped as one, which suits none of them. Choose one as CHANNEL.</source>
   <translation>Elas são mapeadas como um só, o que não serve a nenhum deles. Escolha um em CHANNEL.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/cluster.py" />
   <source>Sends the predictions to a Dask cluster, for example tcp://localhost:8786. Its workers must see the rasters at the same paths. Use it only on a network that you trust.</source>
   <translation>Envia as predições a um cluster Dask, por exemplo tcp://localhost:8786. Os workers devem encontrar os rasters nos mesmos caminhos. Use apenas em uma rede confiável.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/cluster.py" />
   <source>Dask scheduler address</source>
   <translation>Endereço do escalonador Dask</translation>
  </message>
  <message>
   <location filename="../algorithms/support/cluster.py" />
   <source>Running on {count} {count:thread|threads} of the cluster.</source>
   <translation>Executando em {count} {count:thread|threads} do cluster.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/destinations.py" />
   <source>“{path}” is an input of this run, as part of “{label}”. Choose another file or layer for the output {name}.</source>
   <translation>“{path}” é uma entrada desta execução, como parte de “{label}”. Escolha outro arquivo ou outra camada para a saída {name}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/dialogs.py" />
   <source>More in the manual</source>
   <translation>Mais no manual</translation>
  </message>
  <message>
   <location filename="../algorithms/support/features.py" />
   <source>“{layer}” has no coordinate reference system (CRS). Assign one in the layer's properties.</source>
   <translation>“{layer}” não tem sistema de referência de coordenadas (SRC). Defina um nas propriedades da camada.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/features.py" />
   <source>“{layer}” is empty: it has no features, or none is selected.</source>
   <translation>A camada “{layer}” está vazia: não tem feições, ou nenhuma está selecionada.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/features.py" />
   <source>“{layer}” has no field “{field}”. Its fields are: {fields}.</source>
   <translation>“{layer}” não tem o campo “{field}”. Seus campos são: {fields}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/features.py" />
   <source>“{layer}”, feature {id}: “{field}” is “{value}”, where “{mark}” may set off decimals or thousands. Write the column with decimal points, and without grouping digits.</source>
   <translation>“{layer}”, feição {id}: “{field}” é “{value}”, em que “{mark}” pode separar decimais ou milhares. Escreva a coluna com ponto decimal e sem agrupar os dígitos.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/features.py" />
   <source>“{layer}”, feature {id}: “{field}” is “{value}”, which is not a number. Type only the number, or leave it empty.</source>
   <translation>“{layer}”, feição {id}: “{field}” é “{value}”, que não é um número. Digite apenas o número ou deixe em branco.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/features.py" />
   <source>“{layer}”, feature {id}: x = {x:.8g}, y = {y:.8g} is no place in {crs}.</source>
   <translation>“{layer}”, feição {id}: x = {x:.8g}, y = {y:.8g} não é uma posição válida em {crs}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/features.py" />
   <source>Latitude and longitude look swapped.</source>
   <translation>A latitude e a longitude parecem trocadas.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/features.py" />
   <source>Check its coordinates and the layer's CRS.</source>
   <translation>Verifique as coordenadas dela e o SRC da camada.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/fingerprints.py" />
   <source>Angular step (°)</source>
   <translation>Passo angular (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/fingerprints.py" />
   <source>How far the antenna turns between two readings. It must divide 360°.</source>
   <translation>Quanto a antena gira entre duas leituras. Deve ser um divisor de 360°.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/fingerprints.py" />
   <source>Receiving antenna pattern</source>
   <translation>Diagrama da antena receptora</translation>
  </message>
  <message>
   <location filename="../algorithms/support/fingerprints.py" />
   <source>An antenna pattern file, whose horizontal cut is used. Without it the antenna is a single beam, set by the beamwidth and the floor.</source>
   <translation>Um arquivo de diagrama de antena, do qual se usa o corte horizontal. Sem ele, a antena tem um único feixe, definido pela largura de feixe e pelo piso.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/fingerprints.py" />
   <source>Beamwidth at −3 dB (°)</source>
   <translation>Largura de feixe a −3 dB (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/fingerprints.py" />
   <source>Floor below the beam's peak (dB)</source>
   <translation>Piso abaixo do pico do feixe (dB)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/frequencies.py" />
   <source>By default, the frequency of the raster's first transmitter.</source>
   <translation>Por padrão, a frequência do primeiro transmissor do raster.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/frequencies.py" />
   <source>Count only the transmitters on (MHz)</source>
   <translation>Contar apenas os transmissores em (MHz)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/frequencies.py" />
   <source>Count the strongest transmitter on any frequency</source>
   <translation>Contar o transmissor mais forte em qualquer frequência</translation>
  </message>
  <message>
   <location filename="../algorithms/support/frequencies.py" />
   <source>For a network that carries one programme on several channels.</source>
   <translation>Para uma rede que leva uma programação em vários canais.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/geodata_styles.py" />
   <source>Trees</source>
   <translation>Árvores</translation>
  </message>
  <message>
   <location filename="../algorithms/support/geodata_styles.py" />
   <source>Shrubland</source>
   <translation>Arbustos</translation>
  </message>
  <message>
   <location filename="../algorithms/support/geodata_styles.py" />
   <source>Grassland</source>
   <translation>Campo</translation>
  </message>
  <message>
   <location filename="../algorithms/support/geodata_styles.py" />
   <source>Cropland</source>
   <translation>Lavoura</translation>
  </message>
  <message>
   <location filename="../algorithms/support/geodata_styles.py" />
   <source>Built-up</source>
   <translation>Área construída</translation>
  </message>
  <message>
   <location filename="../algorithms/support/geodata_styles.py" />
   <source>Bare ground</source>
   <translation>Solo exposto</translation>
  </message>
  <message>
   <location filename="../algorithms/support/geodata_styles.py" />
   <source>Snow and ice</source>
   <translation>Neve e gelo</translation>
  </message>
  <message>
   <location filename="../algorithms/support/geodata_styles.py" />
   <source>Water</source>
   <translation>Água</translation>
  </message>
  <message>
   <location filename="../algorithms/support/geodata_styles.py" />
   <source>Wetland</source>
   <translation>Área úmida</translation>
  </message>
  <message>
   <location filename="../algorithms/support/geodata_styles.py" />
   <source>Mangroves</source>
   <translation>Manguezais</translation>
  </message>
  <message>
   <location filename="../algorithms/support/geodata_styles.py" />
   <source>Moss and lichen</source>
   <translation>Musgos e líquens</translation>
  </message>
  <message>
   <location filename="../algorithms/support/geodata_styles.py" />
   <source>people</source>
   <translation>pessoas</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid.py" />
   <source>Extent</source>
   <translation>Extensão</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid.py" />
   <source>By default the cells are the input raster's, or else a round size in local UTM.</source>
   <translation>Por padrão, as células são as do raster de entrada ou, sem ele, têm um tamanho redondo no fuso UTM local.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid.py" />
   <source>Only cells inside these polygons are mapped: the land, say, and not the ocean.</source>
   <translation>Só as células dentro destes polígonos são mapeadas: a terra, por exemplo, e não o oceano.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid.py" />
   <source>Mask</source>
   <translation>Máscara</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid.py" />
   <source>The extent is empty.</source>
   <translation>A extensão está vazia.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid.py" />
   <source>The longitude</source>
   <translation>A longitude</translation>
  </message>
  <message>
   <location filename="../algorithms/support/grid.py" />
   <source>The latitude</source>
   <translation>A latitude</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>Column of longitude or easting</source>
   <translation>Coluna da longitude ou da coordenada E</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>Column of latitude or northing</source>
   <translation>Coluna da latitude ou da coordenada N</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>CRS of the coordinates</source>
   <translation>SRC das coordenadas</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>Needed for projected coordinates. By default a layer's own, or WGS 84.</source>
   <translation>Necessário para coordenadas projetadas. Por padrão, o da própria camada, ou WGS 84.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>Sheet or layer</source>
   <translation>Planilha ou camada</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>Needed if several hold positions.</source>
   <translation>Necessária se várias contiverem posições.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>Text encoding</source>
   <translation>Codificação do texto</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>Such as cp1251. Needed only if it is not UTF-8, UTF-16 or Windows-1252.</source>
   <translation>Por exemplo, cp1251. Necessária apenas se não for UTF-8, UTF-16 ou Windows-1252.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>Decimal mark</source>
   <translation>Separador decimal</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>Needed only if the file leaves it open whether 1,234 is more than a thousand.</source>
   <translation>Necessário apenas se o arquivo não deixar claro se 1,234 é mais de mil.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>degrees, such as 21.51 or 21°30'36"</source>
   <translation>graus, como 21.51 ou 21°30'36"</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>degrees and minutes in one number, such as NMEA's 2130.6</source>
   <translation>graus e minutos em um só número, como o 2130.6 do NMEA</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>degrees, minutes and seconds in one number, such as 213036</source>
   <translation>graus, minutos e segundos em um só número, como 213036</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>minutes and seconds as decimals, such as 21.3036</source>
   <translation>minutos e segundos como decimais, como 21.3036</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>By default the heading, or the size of the numbers, decides.</source>
   <translation>Por padrão, o cabeçalho ou o tamanho dos números decide.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>Format of the coordinates</source>
   <translation>Formato das coordenadas</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>Unit of the column of frequencies</source>
   <translation>Unidade da coluna de frequências</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>Skipped rows</source>
   <translation>Linhas ignoradas</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>Choose the file to import.</source>
   <translation>Escolha o arquivo a importar.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/imports.py" />
   <source>“{crs}” is not a coordinate reference system.</source>
   <translation>“{crs}” não é um sistema de referência de coordenadas.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interference.py" />
   <source>Proposed transmitters</source>
   <translation>Transmissores propostos</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interference.py" />
   <source>Or the proposed site</source>
   <translation>Ou o local proposto</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interference.py" />
   <source>In place of a layer, with the power and height below.</source>
   <translation>No lugar de uma camada, com a potência e a altura abaixo.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interference.py" />
   <source>With the same fields as the transmitters. A whole national list will do. A proposed transmitter replaces the station that has its name.</source>
   <translation>Com os mesmos campos dos transmissores. Pode ser uma lista nacional inteira. Um transmissor proposto substitui a estação que tem o seu nome.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interference.py" />
   <source>Existing stations</source>
   <translation>Estações existentes</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interference.py" />
   <source>By default the service's; or else 1,000 m, and less on a small DEM.</source>
   <translation>Por padrão, o do serviço; senão 1.000 m, e menos em um MDE pequeno.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interference.py" />
   <source>Highest ERP to try (kW)</source>
   <translation>Maior ERP a tentar (kW)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interference.py" />
   <source>The furthest from a station that its service is counted.</source>
   <translation>Até que distância de uma estação o seu serviço é contado.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interference.py" />
   <source>How far from a station's service an interferer counts. By default the service's distances, or else 300 km on the same channel and 100 km on others.</source>
   <translation>Até que distância do serviço de uma estação um interferente conta. Por padrão, as distâncias do serviço; senão 300 km no mesmo canal e 100 km nos outros.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interference.py" />
   <source>Search distance (km)</source>
   <translation>Distância de busca (km)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interference.py" />
   <source>Give the proposal either as a layer (TRANSMITTERS) or as a point (SITE).</source>
   <translation>Informe a proposta como uma camada (TRANSMITTERS) ou como um ponto (SITE), não ambos.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interpolation.py" />
   <source>Merge readings within (m)</source>
   <translation>Mesclar leituras a até (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interpolation.py" />
   <source>Readings this close together count as one place, with their mean level.</source>
   <translation>Leituras tão próximas entre si contam como um só local, com o seu nível médio.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interpolation.py" />
   <source>Drift (predicted coverage)</source>
   <translation>Deriva (cobertura predita)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interpolation.py" />
   <source>A raster that the level follows, best the output of “Coverage”. Its offset and unit do not matter. Several transmitters on one frequency are summed in power.</source>
   <translation>Um raster que o nível acompanha, de preferência a saída de “Cobertura”. O offset e a unidade dele não importam. Vários transmissores na mesma frequência são somados em potência.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interpolation.py" />
   <source>Set it to use only one transmitter of a coverage raster.</source>
   <translation>Informe-a para usar apenas um transmissor de um raster de cobertura.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interpolation.py" />
   <source>Drift band</source>
   <translation>Banda da deriva</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interpolation.py" />
   <source>Cells outside these polygons are no-data. Measurements outside them are still used.</source>
   <translation>As células fora destes polígonos ficam sem dados. As medições fora deles continuam sendo usadas.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interpolation.py" />
   <source>Leave-one-out RMSE (dB)</source>
   <translation>RMSE leave-one-out (dB)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/interpolation.py" />
   <source>The drift raster's band</source>
   <translation>A banda do raster de deriva</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>Ground height in metres above sea level, in any CRS. Without it the ground is flat.</source>
   <translation>Altitude do terreno em metros acima do nível do mar, em qualquer SRC. Sem ele, o terreno é plano.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>No-data is sea</source>
   <translation>Área sem dados é mar</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>Large no-data areas of the DEM are sea at 0 m. Small voids are always filled.</source>
   <translation>As grandes áreas sem dados do MDE são mar, a 0 m. Os pequenos vazios são sempre preenchidos.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>Land cover</source>
   <translation>Uso do solo</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>Gives each receiver its environment and clutter, and each path its share of sea.</source>
   <translation>Define o ambiente e o clutter de cada receptor, e a parcela de mar de cada percurso.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>Land-cover table</source>
   <translation>Tabela do uso do solo</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>Your own legend, with the columns code, environment and clutter_height_m.</source>
   <translation>Sua própria legenda, com as colunas code, environment e clutter_height_m.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>By default, the unit that the file states, or else metres.</source>
   <translation>Por padrão, a unidade que o arquivo declara ou, na falta dela, metros.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>Unit of the DEM</source>
   <translation>Unidade do MDE</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>told apart by depth, shape and land cover, with a warning if in doubt</source>
   <translation>distinguidos pela profundidade, pela forma e pelo uso do solo, com um aviso em caso de dúvida</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>sea floor: paths run over the surface, at 0 m</source>
   <translation>fundo do mar: os percursos passam sobre a superfície, a 0 m</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>dry land, at the DEM's heights</source>
   <translation>terra firme, nas alturas do MDE</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>Below sea level</source>
   <translation>Abaixo do nível do mar</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>added, unless the DEM is recorded as a surface model</source>
   <translation>somado, a menos que o MDE esteja registrado como modelo de superfície</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>the land cover's heights are added to the DEM's</source>
   <translation>as alturas do uso do solo são somadas às do MDE</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>the DEM already holds trees and buildings</source>
   <translation>o MDE já contém árvores e edifícios</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>Only P.1812 reads it.</source>
   <translation>Só a P.1812 o utiliza.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>Clutter along the path</source>
   <translation>Clutter ao longo do percurso</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>recognised from the raster's codes</source>
   <translation>reconhecida pelos códigos do raster</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>Land-cover legend</source>
   <translation>Legenda do uso do solo</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>No DEM was given: the ground is flat.</source>
   <translation>Nenhum MDE foi informado: o terreno é plano.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/landscape.py" />
   <source>The land-cover legend was not used: it needs a land-cover raster, and no table.</source>
   <translation>A legenda do uso do solo não foi usada: ela requer um raster de uso do solo, e nenhuma tabela.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/loading.py" />
   <source>The layer could not be styled: {reason}</source>
   <translation>Não foi possível aplicar o estilo à camada: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/support/loading.py" />
   <source>{title}: {name}, the first of {count} bands</source>
   <translation>{title}: {name}, a primeira de {count} bandas</translation>
  </message>
  <message>
   <location filename="../algorithms/support/loading.py" />
   <source>all {count} bands</source>
   <translation>todas as {count} bandas</translation>
  </message>
  <message>
   <location filename="../algorithms/support/loading.py" />
   <source>Strongest field</source>
   <translation>Campo mais forte</translation>
  </message>
  <message>
   <location filename="../algorithms/support/localization.py" />
   <source>{percent:.0f} % region</source>
   <translation>Região de {percent:.0f} %</translation>
  </message>
  <message>
   <location filename="../algorithms/support/localization.py" />
   <source>Unlikely</source>
   <translation>Improvável</translation>
  </message>
  <message>
   <location filename="../algorithms/support/measurements.py" />
   <source>Field with the measured level</source>
   <translation>Campo com o nível medido</translation>
  </message>
  <message>
   <location filename="../algorithms/support/measurements.py" />
   <source>field strength in dBµV/m</source>
   <translation>intensidade de campo em dBµV/m</translation>
  </message>
  <message>
   <location filename="../algorithms/support/measurements.py" />
   <source>received power in dBm</source>
   <translation>potência recebida em dBm</translation>
  </message>
  <message>
   <location filename="../algorithms/support/measurements.py" />
   <source>voltage across 50 Ω in dBµV</source>
   <translation>tensão sobre 50 Ω em dBµV</translation>
  </message>
  <message>
   <location filename="../algorithms/support/measurements.py" />
   <source>basic transmission loss in dB</source>
   <translation>perda básica de transmissão em dB</translation>
  </message>
  <message>
   <location filename="../algorithms/support/measurements.py" />
   <source>Unit of the measured level</source>
   <translation>Unidade do nível medido</translation>
  </message>
  <message>
   <location filename="../algorithms/support/measurements.py" />
   <source>Applies to dBm and dBµV.</source>
   <translation>Aplica-se a dBm e dBµV.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/measurements.py" />
   <source>Receiving antenna gain (dBi)</source>
   <translation>Ganho da antena receptora (dBi)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/measurements.py" />
   <source>Receiving cable loss (dB)</source>
   <translation>Perda no cabo de recepção (dB)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/measurements.py" />
   <source>No measurement has both a position and a number in “{field}”.</source>
   <translation>Nenhuma medição tem ao mesmo tempo uma posição e um número em “{field}”.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/measurements.py" />
   <source>{count} of {total} measurements {count:has|have} no position, or no number in “{field}”, and {count:was|were} skipped.</source>
   <translation>{count} de {total} medições {count:não tem|não têm} posição, ou não {count:tem|têm} número em “{field}”, e {count:foi ignorada|foram ignoradas}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network.py" />
   <source>Field-strength rasters (dBµV/m)</source>
   <translation>Rasters de intensidade de campo (dBµV/m)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network.py" />
   <source>Each band is one transmitter. Different grids are aligned to the finest.</source>
   <translation>Cada banda é um transmissor. Grades diferentes são alinhadas à mais fina.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network.py" />
   <source>Transmitters, for their delays</source>
   <translation>Transmissores, para os atrasos</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network.py" />
   <source>Their fields delay_us, network and erp_kw replace those stored in the rasters, so trying another needs no new prediction. They are matched by name, position and frequency.</source>
   <translation>Os seus campos delay_us, network e erp_kw substituem os guardados nos rasters, de modo que testar outro valor não exige nova predição. São associados por nome, posição e frequência.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network.py" />
   <source>Wanted network</source>
   <translation>Rede desejada</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network.py" />
   <source>A value of the transmitters' field network. For OFDM reception it is by default the first transmitter's, and other networks on its frequency interfere.</source>
   <translation>Um valor do campo network dos transmissores. Na recepção OFDM, o padrão é a rede do primeiro transmissor, e as outras redes na mesma frequência interferem.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network.py" />
   <source>What a lone signal needs. The noise lies the required C/N below it.</source>
   <translation>O que um sinal isolado precisa atingir. O ruído é este valor menos a C/N exigida.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/network.py" />
   <source>The transmitter layer has no field delay_us; the rasters' own delays apply.</source>
   <translation>A camada de transmissores não tem o campo delay_us; valem os atrasos dos próprios rasters.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/outputs.py" />
   <source>Choose where to write the output {name}.</source>
   <translation>Escolha onde gravar a saída {name}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/outputs.py" />
   <source>Cannot write a feature: {reason}</source>
   <translation>Não foi possível gravar uma feição: {reason}</translation>
  </message>
  <message>
   <location filename="../algorithms/support/outputs.py" />
   <source>Two outputs would both be “{path}”.</source>
   <translation>Duas saídas seriam gravadas em “{path}”.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/outputs.py" />
   <source>{name} replaces the whole of “{path}”, with its layers {layers}. To keep them, cancel, and choose “Save to GeoPackage” for that output.</source>
   <translation>{name} substitui todo o arquivo “{path}”, com suas camadas {layers}. Para mantê-las, cancele e escolha “Salvar em GeoPackage” para essa saída.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/parameters.py" />
   <source>The same seed gives the same result.</source>
   <translation>A mesma semente dá o mesmo resultado.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/parameters.py" />
   <source>Random seed</source>
   <translation>Semente aleatória</translation>
  </message>
  <message>
   <location filename="../algorithms/support/parameters.py" />
   <source>Report</source>
   <translation>Relatório</translation>
  </message>
  <message>
   <location filename="../algorithms/support/population.py" />
   <source>a density if the raster's unit or name says so, and else a count</source>
   <translation>uma densidade, se a unidade ou o nome do raster o disser; senão, uma contagem</translation>
  </message>
  <message>
   <location filename="../algorithms/support/population.py" />
   <source>people in each cell</source>
   <translation>pessoas em cada célula</translation>
  </message>
  <message>
   <location filename="../algorithms/support/population.py" />
   <source>people per km²</source>
   <translation>pessoas por km²</translation>
  </message>
  <message>
   <location filename="../algorithms/support/population.py" />
   <source>Unit of the population raster</source>
   <translation>Unidade do raster de população</translation>
  </message>
  <message>
   <location filename="../algorithms/support/printing/layers.py" />
   <source>Relief</source>
   <translation>Relevo</translation>
  </message>
  <message>
   <location filename="../algorithms/support/printing/pages.py" />
   <source>and {count} more</source>
   <translation>e mais {count}</translation>
  </message>
  <message>
   <location filename="../algorithms/support/printing/pages.py" />
   <source>Basis</source>
   <translation>Premissas</translation>
  </message>
  <message>
   <location filename="../algorithms/support/printing/printer.py" />
   <source>Layout: {title}</source>
   <translation>Layout: {title}</translation>
  </message>
  <message>
   <location filename="../algorithms/support/printing/printer.py" />
   <source>the disk may be full</source>
   <translation>o disco pode estar cheio</translation>
  </message>
  <message>
   <location filename="../algorithms/support/proxy.py" />
   <source>QGIS's proxy is of the type {kind}, and downloads need an HTTP proxy. Change it in Settings › Options › Network.</source>
   <translation>O proxy do QGIS é do tipo {kind}, e os downloads precisam de um proxy HTTP. Altere-o em Configurações › Opções › Rede.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/rasters.py" />
   <source>“{path}” exists, but QGIS cannot read it as “{label}”. It may be damaged, or of another kind.</source>
   <translation>“{path}” existe, mas o QGIS não consegue lê-lo como “{label}”. Ele pode estar danificado ou ser de outro tipo.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/record.py" />
   <source>{layer} (selection)</source>
   <translation>{layer} (seleção)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/record.py" />
   <source>yes</source>
   <translation>sim</translation>
  </message>
  <message>
   <location filename="../algorithms/support/record.py" />
   <source>no</source>
   <translation>não</translation>
  </message>
  <message>
   <location filename="../algorithms/support/run.py" />
   <source>“{label}” needs at least one raster.</source>
   <translation>“{label}” requer pelo menos um raster.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/run.py" />
   <source>“{layer}” is not a raster file. Export it as a GeoTIFF first.</source>
   <translation>“{layer}” não é um arquivo raster. Exporte a camada como GeoTIFF primeiro.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/run.py" />
   <source>{what} is “{value}”, which is not a number.</source>
   <translation>{what} é “{value}”, que não é um número.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/scenario.py" />
   <source>Propagation model</source>
   <translation>Modelo de propagação</translation>
  </message>
  <message>
   <location filename="../algorithms/support/scenario.py" />
   <source>Calibrated or tuned model</source>
   <translation>Modelo calibrado</translation>
  </message>
  <message>
   <location filename="../algorithms/support/scenario.py" />
   <source>A file from “Calibrate a model to measurements” or “Tune P.1546 to measurements”. It replaces the propagation model.</source>
   <translation>Um arquivo de “Calibrar um modelo com medições” ou de “Calibrar a P.1546 com medições”. Substitui o modelo de propagação.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/scenario.py" />
   <source>Your own curves: table</source>
   <translation>Curvas próprias: tabela</translation>
  </message>
  <message>
   <location filename="../algorithms/support/scenario.py" />
   <source>Receiver height above ground (m)</source>
   <translation>Altura do receptor acima do solo (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/scenario.py" />
   <source>Time (%)</source>
   <translation>Tempo (%)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/scenario.py" />
   <source>The share of time for which the field is exceeded: 50 for service, 10 or 1 for interference.</source>
   <translation>A parcela do tempo em que o campo é excedido: 50 para serviço, 10 ou 1 para interferência.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/scenario.py" />
   <source>The share of places in a small area at which the field is exceeded.</source>
   <translation>A parcela dos locais de uma pequena área em que o campo é excedido.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/scenario.py" />
   <source>Receiver environment</source>
   <translation>Ambiente do receptor</translation>
  </message>
  <message>
   <location filename="../algorithms/support/scenario.py" />
   <source>What surrounds the receiver, where no land cover says.</source>
   <translation>O que cerca o receptor, onde o uso do solo não o indica.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/scenario.py" />
   <source>Clutter height at the receiver (m)</source>
   <translation>Altura do clutter no receptor (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/scenario.py" />
   <source>By default 10 m in rural and suburban areas, 15 m in urban, 20 m in dense urban.</source>
   <translation>Por padrão, 10 m em áreas rurais e suburbanas, 15 m em urbanas e 20 m em urbanas densas.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/scenario.py" />
   <source>By default the transmitter's, or the horizontal part of an elliptical signal.</source>
   <translation>Por padrão, a do transmissor, ou a componente horizontal de um sinal elíptico.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/scenario.py" />
   <source>Polarization of the receiving antenna</source>
   <translation>Polarização da antena receptora</translation>
  </message>
  <message>
   <location filename="../algorithms/support/scenario.py" />
   <source>Cross-polar discrimination (dB)</source>
   <translation>Discriminação de polarização cruzada (dB)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/scenario.py" />
   <source>Engine: {engine}</source>
   <translation>Motor de cálculo: {engine}</translation>
  </message>
  <message>
   <location filename="../algorithms/support/scenario.py" />
   <source>Tuned model: {path}</source>
   <translation>Modelo calibrado: {path}</translation>
  </message>
  <message>
   <location filename="../algorithms/support/service.py" />
   <source>It sets the threshold, the timing, the receiving antenna and the share of locations.</source>
   <translation>Define o limiar, a temporização, a antena receptora e a parcela de locais.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/service.py" />
   <source>A file from “Define a service”, in place of a preset.</source>
   <translation>Um arquivo de “Definir um serviço”, no lugar de uma predefinição.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/service.py" />
   <source>Service file</source>
   <translation>Arquivo de serviço</translation>
  </message>
  <message>
   <location filename="../algorithms/support/service.py" />
   <source>The service file replaces the preset “{name}”.</source>
   <translation>O arquivo de serviço substitui a predefinição “{name}”.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/service.py" />
   <source>Choose a service (SERVICE), or give a file from “Define a service” (SERVICE_FILE).</source>
   <translation>Escolha um serviço (SERVICE) ou informe um arquivo de “Definir um serviço” (SERVICE_FILE).</translation>
  </message>
  <message>
   <location filename="../algorithms/support/service.py" />
   <source>The service prescribes the model {model}.</source>
   <translation>O serviço prescreve o modelo {model}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/service.py" />
   <source>Other stations, with the same fields as the transmitters. They may lie off the DEM.</source>
   <translation>Outras estações, com os mesmos campos dos transmissores. Podem estar fora do MDE.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/service.py" />
   <source>Interferers</source>
   <translation>Interferentes</translation>
  </message>
  <message>
   <location filename="../algorithms/support/service.py" />
   <source>They replace or add to the service's. Each is the interferer's offset in MHz, “=” and the ratio in dB, such as: 0 = 21; -8 = -30; ±16 = -43</source>
   <translation>Substituem as do serviço ou se somam a elas. Cada uma é o afastamento do interferente em MHz, “=” e a relação em dB, como: 0 = 21; -8 = -30; ±16 = -43</translation>
  </message>
  <message>
   <location filename="../algorithms/support/service.py" />
   <source>Your own protection ratios</source>
   <translation>Suas próprias relações de proteção</translation>
  </message>
  <message>
   <location filename="../algorithms/support/service.py" />
   <source>Counts, not densities, on any grid.</source>
   <translation>Contagens, não densidades, em qualquer grade.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/service.py" />
   <source>With it, people are counted in place of area.</source>
   <translation>Se informada, conta-se a população em vez da área.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/service.py" />
   <source>Population (people per cell)</source>
   <translation>População (habitantes por célula)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sfn.py" />
   <source>The standard, FFT size and bandwidth: ISDB-T and ISDB-Tb, DVB-T, DVB-T2, DAB mode I or ATSC 3.0. For “Custom”, set the useful symbol time, the guard time and the required C/N.</source>
   <translation>O padrão, o tamanho da FFT e a largura de banda: ISDB-T e ISDB-Tb, DVB-T, DVB-T2, DAB modo I ou ATSC 3.0. Para “Personalizado”, informe a duração útil do símbolo, o tempo de guarda e a C/N exigida.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sfn.py" />
   <source>OFDM system</source>
   <translation>Sistema OFDM</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sfn.py" />
   <source>A fraction of the useful symbol time or, for ATSC 3.0, a number of samples. By default 1/8; DAB has only its own, of 246 µs.</source>
   <translation>Uma fração da duração útil do símbolo ou, no ATSC 3.0, um número de amostras. Por padrão, 1/8; o DAB tem apenas o seu próprio, de 246 µs.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sfn.py" />
   <source>Required C/N (dB)</source>
   <translation>C/N exigida (dB)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sfn.py" />
   <source>Set it for your modulation and code rate. By default 19 dB for ISDB-T, 16.7 for DVB-T, 20 for DVB-T2, and 15 for DAB and ATSC 3.0.</source>
   <translation>Informe-a conforme a sua modulação e taxa de código. Por padrão, 19 dB para ISDB-T, 16,7 para DVB-T, 20 para DVB-T2 e 15 para DAB e ATSC 3.0.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sfn.py" />
   <source>where the ratio of useful to interfering power is highest</source>
   <translation>onde a relação entre a potência útil e a interferente é máxima</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sfn.py" />
   <source>the first signal that is strong enough opens the guard interval</source>
   <translation>o primeiro sinal suficientemente forte abre o intervalo de guarda</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sfn.py" />
   <source>the strongest signal lies in the middle of the guard interval</source>
   <translation>o sinal mais forte fica no meio do intervalo de guarda</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sfn.py" />
   <source>the power-weighted mean time lies in the middle</source>
   <translation>o instante médio, ponderado pela potência, fica no meio</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sfn.py" />
   <source>Where the receiver places its FFT window.</source>
   <translation>Onde o receptor posiciona a janela da FFT.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sfn.py" />
   <source>Window placement</source>
   <translation>Posição da janela</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sfn.py" />
   <source>A first signal is at most this far below the strongest (dB)</source>
   <translation>Diferença máxima do primeiro sinal para o mais forte (dB)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sfn.py" />
   <source>Useful symbol time, Tu (µs)</source>
   <translation>Duração útil do símbolo, Tu (µs)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sfn.py" />
   <source>Guard time, Tg (µs)</source>
   <translation>Tempo de guarda, Tg (µs)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sfn.py" />
   <source>Equaliser's limit, Tp (µs)</source>
   <translation>Limite do equalizador, Tp (µs)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/sfn.py" />
   <source>A signal later than this, or as far ahead of the guard interval, is all interference. By default 7/24 of Tu for DVB-T, and no limit for other systems.</source>
   <translation>Um sinal com atraso maior que este, ou igualmente adiantado em relação ao intervalo de guarda, é só interferência. Por padrão, 7/24 de Tu para DVB-T, e sem limite para os outros sistemas.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>Sites are added until this share is covered. For the best use of all of them, set 100.</source>
   <translation>Acrescentam-se sítios até que esta parcela esteja coberta. Para aproveitar todos eles ao máximo, informe 100.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>Maximum number of new sites</source>
   <translation>Número máximo de novos sítios</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>adds the best candidate, swaps sites for better ones, and refines their positions</source>
   <translation>acrescenta o melhor candidato, troca sítios por outros melhores e refina as posições</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>Rodrigues and Lovisolo's published search, in which sites are drawn to high ground and to gaps; it usually covers less</source>
   <translation>a busca publicada por Rodrigues e Lovisolo, em que os sítios são atraídos para terrenos altos e lacunas de cobertura; costuma cobrir menos</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>How to search.</source>
   <translation>Como fazer a busca.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>one signal alone reaches the threshold</source>
   <translation>um sinal sozinho atinge o limiar</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>the powers on one frequency together reach it</source>
   <translation>as potências de uma mesma frequência, somadas, o atingem</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>When a cell counts as covered.</source>
   <translation>Quando uma célula conta como coberta.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>Criterion</source>
   <translation>Critério</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>Candidate sites</source>
   <translation>Sítios candidatos</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>The only places to choose from; they are not moved. Each may have its own height_m, erp_kw and other transmitter fields. With a field named cost, “Add and swap sites” looks for the cheapest plan in place of the smallest. Without this layer, the candidates are summits and evenly spread places in and around the region.</source>
   <translation>Os únicos locais entre os quais escolher; eles não são deslocados. Cada um pode ter os seus próprios height_m, erp_kw e demais campos de transmissor. Com um campo chamado cost, “Acrescentar e trocar locais” procura o plano mais barato em vez do menor. Sem esta camada, os candidatos são cumes e locais distribuídos uniformemente na região e ao redor dela.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>Existing transmitters</source>
   <translation>Transmissores existentes</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>They stay in the plan, and the new sites fill their gaps.</source>
   <translation>Permanecem no plano, e os novos sítios preenchem as suas lacunas.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>Excluded areas</source>
   <translation>Áreas excluídas</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>No new site is put there. They still count as part of the region.</source>
   <translation>Nenhum sítio novo é colocado nelas. Continuam contando como parte da região.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>Of the grid on which coverage is counted. By default the DEM's own cells.</source>
   <translation>Da grade em que a cobertura é contada. Por padrão, as células do próprio MDE.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>Choose one to also get the plan's coverage after self-interference.</source>
   <translation>Escolha um para obter também a cobertura do plano após a autointerferência.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>Look for sites this far outside the region (km)</source>
   <translation>Buscar sítios até esta distância fora da região (km)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>By default 0.4 times the square root of its area. With 0, sites stay inside.</source>
   <translation>Por padrão, 0,4 vez a raiz quadrada da área da região. Com 0, os sítios ficam dentro dela.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>Candidates to take from the terrain</source>
   <translation>Candidatos a extrair do relevo</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>Each costs one prediction, so fewer are quicker.</source>
   <translation>Cada um custa uma predição; com menos, é mais rápido.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>Cells to search on</source>
   <translation>Células da busca</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>A region with more cells is searched on an even sample of them, and the plan is then counted in all. By default 12,000, or more if you give few candidates.</source>
   <translation>Em uma região com mais células, a busca usa uma amostra uniforme delas, e o plano é depois avaliado em todas. Por padrão, 12 000, ou mais se você informar poucos candidatos.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>Iterations of the surface heuristic</source>
   <translation>Iterações da heurística de superfícies</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>For each number of sites, and each of the five shares of the local maxima.</source>
   <translation>Para cada número de sítios e cada uma das cinco parcelas dos máximos locais.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/siting.py" />
   <source>{count} {count:candidate has|candidates have} no cost, and {count:was|were} given the highest, {cost:g}.</source>
   <translation>{count} {count:candidato não tem custo e recebeu|candidatos não têm custo e receberam} o mais alto, {cost:g}.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/styles.py" />
   <source>Protected</source>
   <translation>Protegido</translation>
  </message>
  <message>
   <location filename="../algorithms/support/styles.py" />
   <source>Interfering</source>
   <translation>Interferente</translation>
  </message>
  <message>
   <location filename="../algorithms/support/survey.py" />
   <source>Field with the group</source>
   <translation>Campo com o grupo</translation>
  </message>
  <message>
   <location filename="../algorithms/support/survey.py" />
   <source>Each polarization, route or region also gets results of its own.</source>
   <translation>Cada polarização, rota ou região também recebe os seus próprios resultados.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/survey.py" />
   <source>Field with the transmitter's name</source>
   <translation>Campo com o nome do transmissor</translation>
  </message>
  <message>
   <location filename="../algorithms/support/survey.py" />
   <source>Without it, a reading is the power sum of all the transmitters.</source>
   <translation>Sem ele, cada leitura é a soma de potências de todos os transmissores.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/survey.py" />
   <source>Field with the receiver's height above ground (m)</source>
   <translation>Campo com a altura do receptor acima do solo (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/survey.py" />
   <source>Where it is empty or not chosen, the dialog's receiver height applies.</source>
   <translation>Se estiver vazio ou não for escolhido, vale a altura do receptor informada no diálogo.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/survey.py" />
   <source>Folds of the spatial validation</source>
   <translation>Partições da validação espacial</translation>
  </message>
  <message>
   <location filename="../algorithms/support/survey.py" />
   <source>(empty)</source>
   <translation>(vazio)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/survey.py" />
   <source>“{layer}”, feature {id}: “{field}”</source>
   <translation>“{layer}”, feição {id}: “{field}”</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitter_form.py" />
   <source>Transmitter's power (kW)</source>
   <translation>Potência do transmissor (kW)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitter_form.py" />
   <source>Antenna gain (dBd)</source>
   <translation>Ganho da antena (dBd)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitter_form.py" />
   <source>Line loss (dB)</source>
   <translation>Perda na linha (dB)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitter_form.py" />
   <source>Antenna above ground (m)</source>
   <translation>Antena acima do solo (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitter_form.py" />
   <source>Antenna above sea level (m)</source>
   <translation>Antena acima do nível do mar (m)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitter_form.py" />
   <source>Delay (µs)</source>
   <translation>Atraso (µs)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitter_form.py" />
   <source>Mechanical tilt (° down)</source>
   <translation>Inclinação mecânica (° para baixo)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitter_form.py" />
   <source>Electrical tilt (° down)</source>
   <translation>Inclinação elétrica (° para baixo)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitter_form.py" />
   <source>Beamwidth (°)</source>
   <translation>Largura de feixe (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitter_form.py" />
   <source>Vertical beamwidth (°)</source>
   <translation>Largura de feixe vertical (°)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitter_form.py" />
   <source>Horizontal share of the ERP</source>
   <translation>Parcela horizontal da ERP</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitter_form.py" />
   <source>Polarization</source>
   <translation>Polarização</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitter_form.py" />
   <source>Single-frequency network</source>
   <translation>Rede de frequência única</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitter_form.py" />
   <source>Antenna pattern file</source>
   <translation>Arquivo do diagrama da antena</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitter_form.py" />
   <source>Attenuations from north (dB)</source>
   <translation>Atenuações a partir do norte (dB)</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitter_form.py" />
   <source>Horizontal</source>
   <translation>Horizontal</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitter_form.py" />
   <source>Vertical</source>
   <translation>Vertical</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitter_form.py" />
   <source>Elliptical</source>
   <translation>Elíptica</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitters.py" />
   <source>Points with any of the fields name, frequency_mhz, erp_kw, height_m, azimuth_deg, tilt_deg, pattern, polarization, delay_us and network, in any letter case. Where one is missing or empty, the frequency, power and height below apply. The pattern is an antenna file, relative to the layer's own; azimuth_deg turns it clockwise, and tilt_deg leans it down. Without a file, beamwidth_deg and vertical_beamwidth_deg shape the beam. Also read: electrical_tilt_deg, front_to_back_db, attenuations_db, horizontal_share; in place of erp_kw, power_kw with gain_dbd and line_loss_db; and in place of height_m, altitude_m, the antenna's height above sea level.</source>
   <translation>Pontos com quaisquer dos campos name, frequency_mhz, erp_kw, height_m, azimuth_deg, tilt_deg, pattern, polarization, delay_us e network, em maiúsculas ou minúsculas. Onde um deles falta ou está vazio, valem a frequência, a potência e a altura abaixo. O diagrama (pattern) é um arquivo de antena, relativo ao da camada; azimuth_deg o gira no sentido horário, e tilt_deg o inclina para baixo. Sem arquivo, beamwidth_deg e vertical_beamwidth_deg dão forma ao feixe. Também são lidos: electrical_tilt_deg, front_to_back_db, attenuations_db, horizontal_share; no lugar de erp_kw, power_kw com gain_dbd e line_loss_db; e no lugar de height_m, altitude_m, a altura da antena acima do nível do mar.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitters.py" />
   <source>Effective radiated power, over a half-wave dipole. ERP = EIRP − 2.15 dB.</source>
   <translation>Potência efetiva irradiada, em relação ao dipolo de meia onda. ERP = EIRP − 2,15 dB.</translation>
  </message>
  <message>
   <location filename="../algorithms/support/transmitters.py" />
   <source>{count} {count:transmitter has no position and was|transmitters have no position and were} skipped.</source>
   <translation>{count} {count:transmissor não tem posição e foi ignorado|transmissores não têm posição e foram ignorados}.</translation>
  </message>
  <message>
   <location filename="../algorithms/tune_p1546.py" />
   <source>Tune P.1546 to measurements</source>
   <translation>Calibrar a P.1546 com medições</translation>
  </message>
  <message>
   <location filename="../algorithms/tune_p1546.py" />
   <source>Fits the 21 coefficients of P.1546's curves to a region's readings, and saves a tuned model that the other algorithms take in place of a propagation model.</source>
   <translation>Ajusta os 21 coeficientes das curvas da P.1546 às leituras de uma região e salva um modelo calibrado, que os outros algoritmos aceitam no lugar de um modelo de propagação.</translation>
  </message>
  <message>
   <location filename="../algorithms/tune_p1546.py" />
   <source>“Calibrate a model to measurements” usually predicts better.</source>
   <translation>“Calibrar um modelo com medições” costuma prever melhor.</translation>
  </message>
  <message>
   <location filename="../algorithms/tune_p1546.py" />
   <source>Judge it by the RMSE at unseen places, which comes from leaving out blocks of ground. The report sets that beside a plain offset and a log-distance fit. The RMSE before tuning is that of the propagation model, or of the tuned model if one is given.</source>
   <translation>Avalie-o pelo RMSE em locais não vistos, obtido deixando de fora blocos de terreno. O relatório o compara com o de um offset simples e o de um ajuste log-distância. O RMSE antes da calibração é o do modelo de propagação, ou o do modelo calibrado, se for informado um.</translation>
  </message>
  <message>
   <location filename="../algorithms/tune_p1546.py" />
   <source>The saved model is tuned on all the readings. To save one group's model, select that group's features and run again.</source>
   <translation>O modelo salvo é calibrado com todas as leituras. Para salvar o modelo de um grupo, selecione as feições desse grupo e execute de novo.</translation>
  </message>
  <message>
   <location filename="../algorithms/tune_p1546.py" />
   <source>Recommended. It resists outliers, leaves the Recommendation only as far as the readings justify, and its curves always fall with distance.</source>
   <translation>Recomendado. Resiste a valores atípicos, só se afasta da Recomendação até onde as leituras justificam, e suas curvas sempre decrescem com a distância.</translation>
  </message>
  <message>
   <location filename="../algorithms/tune_p1546.py" />
   <source>Rodrigues's first method, one coefficient at a time.</source>
   <translation>O primeiro método de Rodrigues, um coeficiente de cada vez.</translation>
  </message>
  <message>
   <location filename="../algorithms/tune_p1546.py" />
   <source>Rodrigues's second method, with a damped Hessian.</source>
   <translation>O segundo método de Rodrigues, com hessiana amortecida.</translation>
  </message>
  <message>
   <location filename="../algorithms/tune_p1546.py" />
   <source>Random 2/3–1/3 splits in the report</source>
   <translation>Divisões aleatórias 2/3–1/3 no relatório</translation>
  </message>
  <message>
   <location filename="../algorithms/tune_p1546.py" />
   <source>Limit on iterations</source>
   <translation>Limite de iterações</translation>
  </message>
  <message>
   <location filename="../algorithms/tune_p1546.py" />
   <source>Tuned model</source>
   <translation>Modelo calibrado</translation>
  </message>
  <message>
   <location filename="../core/api/arguments.py" />
   <source>{parameter} is not used by the method {method}.</source>
   <translation>{parameter} não é usado pelo método {method}.</translation>
  </message>
  <message>
   <location filename="../core/api/arguments.py" />
   <source>a file's path</source>
   <translation>o caminho de um arquivo</translation>
  </message>
  <message>
   <location filename="../core/api/arguments.py" />
   <source>a number</source>
   <translation>um número</translation>
  </message>
  <message>
   <location filename="../core/api/arguments.py" />
   <source>The argument “{name}”</source>
   <translation>O argumento “{name}”</translation>
  </message>
  <message>
   <location filename="../core/api/arguments.py" />
   <source>a whole number</source>
   <translation>um número inteiro</translation>
  </message>
  <message>
   <location filename="../core/api/arguments.py" />
   <source>a number, or an array of numbers</source>
   <translation>um número, ou um array de números</translation>
  </message>
  <message>
   <location filename="../core/api/arguments.py" />
   <source>“lon” has the shape {lon} and “lat” {lat}; they must be the same.</source>
   <translation>“lon” tem a forma {lon} e “lat” {lat}; elas devem ser iguais.</translation>
  </message>
  <message>
   <location filename="../core/api/arguments.py" />
   <source>a raster's path, or a map</source>
   <translation>o caminho de um raster, ou um mapa</translation>
  </message>
  <message>
   <location filename="../core/api/arguments.py" />
   <source>an isofield.Transmitter, a list of them, or the path of a station list</source>
   <translation>um isofield.Transmitter, uma lista deles ou o caminho de uma lista de estações</translation>
  </message>
  <message>
   <location filename="../core/api/arguments.py" />
   <source>(west, south, east, north) in degrees</source>
   <translation>(oeste, sul, leste, norte) em graus</translation>
  </message>
  <message>
   <location filename="../core/api/arguments.py" />
   <source>No feature of “{layer}” has an area.</source>
   <translation>Nenhuma feição de “{layer}” tem área.</translation>
  </message>
  <message>
   <location filename="../core/api/arguments.py" />
   <source>{count} {count:zone has|zones have} no area, and no result.</source>
   <translation>{count} {count:zona não tem|zonas não têm} área, nem resultado.</translation>
  </message>
  <message>
   <location filename="../core/api/arguments.py" />
   <source>a polygon layer's path, or polygons in degrees</source>
   <translation>o caminho de uma camada de polígonos, ou polígonos em graus</translation>
  </message>
  <message>
   <location filename="../core/api/calibration/calibrating.py" />
   <source>The model {model} was left out. {reason}</source>
   <translation>O modelo {model} ficou de fora. {reason}</translation>
  </message>
  <message>
   <location filename="../core/api/calibration/calibrating.py" />
   <source>Base model: {model}</source>
   <translation>Modelo de base: {model}</translation>
  </message>
  <message>
   <location filename="../core/api/calibration/surveys.py" />
   <source>a model's id, or the path of a tuned model</source>
   <translation>o id de um modelo, ou o caminho de um modelo ajustado</translation>
  </message>
  <message>
   <location filename="../core/api/calibration/surveys.py" />
   <source>(lon, lat, level), a layer, or the path of a table</source>
   <translation>(lon, lat, nível), uma camada ou o caminho de uma tabela</translation>
  </message>
  <message>
   <location filename="../core/api/calibration/surveys.py" />
   <source>a value for each of the {count} positions</source>
   <translation>um valor para cada uma das {count} posições</translation>
  </message>
  <message>
   <location filename="../core/api/data/antennas.py" />
   <source>Choose an antenna file, or give a beamwidth.</source>
   <translation>Escolha um arquivo de antena ou informe uma largura de feixe.</translation>
  </message>
  <message>
   <location filename="../core/api/data/antennas.py" />
   <source>The vertical cut runs only from {low:g}° to {high:g}° of elevation. Beyond, its last value is used.</source>
   <translation>O corte vertical vai apenas de {low:g}° a {high:g}° de elevação. Além disso, usa-se o seu último valor.</translation>
  </message>
  <message>
   <location filename="../core/api/data/antennas.py" />
   <source>A beamwidth was not used, because the file has that cut.</source>
   <translation>Uma abertura de feixe não foi usada, pois o arquivo tem esse corte.</translation>
  </message>
  <message>
   <location filename="../core/api/data/downloads.py" />
   <source>An extent was given, so the transmitters and radius were not used.</source>
   <translation>Foi dada uma extensão; por isso os transmissores e o raio não foram usados.</translation>
  </message>
  <message>
   <location filename="../core/api/data/downloads.py" />
   <source>Give an extent, or transmitters and a radius.</source>
   <translation>Informe uma extensão, ou transmissores e um raio.</translation>
  </message>
  <message>
   <location filename="../core/api/data/importing.py" />
   <source>{count} {count:transmitter was|transmitters were} imported.</source>
   <translation>{count} {count:transmissor foi importado|transmissores foram importados}.</translation>
  </message>
  <message>
   <location filename="../core/api/data/importing.py" />
   <source>{count} {count:point was|points were} imported.</source>
   <translation>{count} {count:ponto foi importado|pontos foram importados}.</translation>
  </message>
  <message>
   <location filename="../core/api/data/importing.py" />
   <source>The setting</source>
   <translation>A configuração</translation>
  </message>
  <message>
   <location filename="../core/api/data/importing.py" />
   <source>a text</source>
   <translation>um texto</translation>
  </message>
  <message>
   <location filename="../core/api/data/importing.py" />
   <source>To keep the stations near a place, give both the place (CENTRE) and the DISTANCE.</source>
   <translation>Para manter as estações perto de um local, informe tanto o local (CENTRE) quanto a distância (DISTANCE).</translation>
  </message>
  <message>
   <location filename="../core/api/data/importing.py" />
   <source>(longitude, latitude) in degrees</source>
   <translation>(longitude, latitude) em graus</translation>
  </message>
  <message>
   <location filename="../core/api/delivery/comparing.py" />
   <source>The two rasters have no place in common. Check their CRS.</source>
   <translation>Os dois rasters não têm nenhum lugar em comum. Verifique o SRC deles.</translation>
  </message>
  <message>
   <location filename="../core/api/delivery/comparing.py" />
   <source>Total</source>
   <translation>Total</translation>
  </message>
  <message>
   <location filename="../core/api/delivery/comparing.py" />
   <source>BEFORE is in {before} and AFTER in {after}. Convert one of them first.</source>
   <translation>BEFORE está em {before} e AFTER em {after}. Converta um deles primeiro.</translation>
  </message>
  <message>
   <location filename="../core/api/delivery/comparing.py" />
   <source>The raster has no data in the zones. Check that they overlap, and their CRS.</source>
   <translation>O raster não tem dados nas zonas. Verifique se há sobreposição e confira os SRCs.</translation>
  </message>
  <message>
   <location filename="../core/api/delivery/comparing.py" />
   <source>{area:,.1f} km² count as gained or lost because one raster has no data there. Predict both with the same EXTENT, and a RADIUS that reaches it.</source>
   <translation>{area:,.1f} km² contam como ganhos ou perdidos porque um dos rasters não tem dados ali. Faça as duas predições com o mesmo EXTENT e um RADIUS que o alcance.</translation>
  </message>
  <message>
   <location filename="../core/api/delivery/exporting.py" />
   <source>POPULATION is not used: without a threshold, nobody counts as served.</source>
   <translation>POPULATION não é usado: sem um limiar, ninguém conta como atendido.</translation>
  </message>
  <message>
   <location filename="../core/api/delivery/exporting.py" />
   <source>The ending of “{path}”</source>
   <translation>A extensão de “{path}”</translation>
  </message>
  <message>
   <location filename="../core/api/delivery/exporting.py" />
   <source>“{path}” needs QGIS's print layout. Run the algorithm isofield:export_map, or choose the ending .html or .kmz.</source>
   <translation>“{path}” exige o layout de impressão do QGIS. Execute o algoritmo isofield:export_map ou escolha a extensão .html ou .kmz.</translation>
  </message>
  <message>
   <location filename="../core/api/delivery/exporting.py" />
   <source>THRESHOLD is not used for a map of “{title}”.</source>
   <translation>THRESHOLD não é usado em um mapa de “{title}”.</translation>
  </message>
  <message>
   <location filename="../core/api/delivery/exporting.py" />
   <source>Within the zones</source>
   <translation>Dentro das zonas</translation>
  </message>
  <message>
   <location filename="../core/api/delivery/exporting.py" />
   <source>In the whole raster</source>
   <translation>Em todo o raster</translation>
  </message>
  <message>
   <location filename="../core/api/delivery/inputs.py" />
   <source>In each cell, the highest of {count} bands counts.</source>
   <translation>Em cada célula, conta a mais alta de {count} bandas.</translation>
  </message>
  <message>
   <location filename="../core/api/delivery/inputs.py" />
   <source>“{name}” holds the codes of “{quantity}”. Choose a raster of field strength, margin or probability.</source>
   <translation>“{name}” contém os códigos de “{quantity}”. Escolha um raster de intensidade de campo, margem ou probabilidade.</translation>
  </message>
  <message>
   <location filename="../core/api/delivery/inputs.py" />
   <source>The threshold is {threshold:g} dBµV/m, the default.</source>
   <translation>O limiar é {threshold:g} dBµV/m, o padrão.</translation>
  </message>
  <message>
   <location filename="../core/api/delivery/inputs.py" />
   <source>“{name}” records no threshold. Set {parameter} in the raster's own unit.</source>
   <translation>“{name}” não registra um limiar. Defina {parameter} na unidade do próprio raster.</translation>
  </message>
  <message>
   <location filename="../core/api/delivery/inputs.py" />
   <source>Zone {number}</source>
   <translation>Zona {number}</translation>
  </message>
  <message>
   <location filename="../core/api/delivery/outlining.py" />
   <source>No area reaches {level:g}, so it has no polygon.</source>
   <translation>Nenhuma área atinge {level:g}, por isso não há polígono para esse limiar.</translation>
  </message>
  <message>
   <location filename="../core/api/delivery/outlining.py" />
   <source>at most {count} numbers</source>
   <translation>no máximo {count} números</translation>
  </message>
  <message>
   <location filename="../core/api/delivery/sites.py" />
   <source>TRANSMITTERS gives “{name}” another frequency, power or height than the raster was predicted with. The map states the raster's; predict again to change that.</source>
   <translation>TRANSMITTERS dá a “{name}” frequência, potência ou altura diferente da usada na predição do raster. O mapa informa a do raster; refaça a predição para mudar isso.</translation>
  </message>
  <message>
   <location filename="../core/api/interference/channels.py" />
   <source>The channel plan</source>
   <translation>O plano de canais</translation>
  </message>
  <message>
   <location filename="../core/api/interference/channels.py" />
   <source>Channels were read in the plan “{plan}”.</source>
   <translation>Os canais foram lidos conforme a canalização “{plan}”.</translation>
  </message>
  <message>
   <location filename="../core/api/interference/channels.py" />
   <source>In French territories, choose the plan (CHANNEL_PLAN).</source>
   <translation>Em territórios franceses, escolha o plano (CHANNEL_PLAN).</translation>
  </message>
  <message>
   <location filename="../core/api/interference/channels.py" />
   <source>There is no channel to try in the plan “{plan}”. List some (CHANNELS), or choose the service's own plan (CHANNEL_PLAN).</source>
   <translation>Não há canal a tentar no plano “{plan}”. Liste alguns (CHANNELS) ou escolha o plano do próprio serviço (CHANNEL_PLAN).</translation>
  </message>
  <message>
   <location filename="../core/api/interference/channels.py" />
   <source>Channel</source>
   <translation>Canal</translation>
  </message>
  <message>
   <location filename="../core/api/interference/inputs.py" />
   <source>The service has no protection ratio. Give your own.</source>
   <translation>O serviço não tem relação de proteção. Informe as suas.</translation>
  </message>
  <message>
   <location filename="../core/api/interference/study.py" />
   <source>Lost by {name}</source>
   <translation>Perdido por {name}</translation>
  </message>
  <message>
   <location filename="../core/api/interference/study.py" />
   <source>Still served</source>
   <translation>Continua atendido</translation>
  </message>
  <message>
   <location filename="../core/api/landscapes.py" />
   <source>A land-cover table was given, but no land-cover raster.</source>
   <translation>Foi informada uma tabela de uso do solo, mas nenhum raster de uso do solo.</translation>
  </message>
  <message>
   <location filename="../core/api/landscapes.py" />
   <source>The DEM is a surface model: its heights include trees and buildings.</source>
   <translation>O MDE é um modelo de superfície: suas alturas incluem árvores e edifícios.</translation>
  </message>
  <message>
   <location filename="../core/api/localization/fingerprints.py" />
   <source>The strongest field</source>
   <translation>O campo mais forte</translation>
  </message>
  <message>
   <location filename="../core/api/localization/fingerprints.py" />
   <source>{count} {count:point has|points have} no position, and no result.</source>
   <translation>{count} {count:ponto não tem posição e fica|pontos não têm posição e ficam} sem resultado.</translation>
  </message>
  <message>
   <location filename="../core/api/localization/fingerprints.py" />
   <source>The receiving antenna is nearly omnidirectional, so turning it tells little.</source>
   <translation>A antena receptora é quase onidirecional; por isso, girá-la informa pouco.</translation>
  </message>
  <message>
   <location filename="../core/api/localization/observations.py" />
   <source>The column “{field}” is chosen twice.</source>
   <translation>A coluna “{field}” foi escolhida duas vezes.</translation>
  </message>
  <message>
   <location filename="../core/api/localization/observations.py" />
   <source>“{field}” of “{layer}” is a coordinate, not a level. Take it out of the columns: a position must not help to find itself.</source>
   <translation>“{field}” de “{layer}” é uma coordenada, não um nível. Retire-a das colunas: uma posição não pode ajudar a encontrar a si mesma.</translation>
  </message>
  <message>
   <location filename="../core/api/localization/observations.py" />
   <source>Choose either a fingerprint database (DATABASE) or reference points (REFERENCES).</source>
   <translation>Escolha ou um banco de assinaturas (DATABASE) ou pontos de referência (REFERENCES).</translation>
  </message>
  <message>
   <location filename="../core/api/localization/observations.py" />
   <source>a fingerprint database, or its path</source>
   <translation>um banco de assinaturas, ou seu caminho</translation>
  </message>
  <message>
   <location filename="../core/api/localization/observations.py" />
   <source>Choose the columns (COLUMNS) that hold the measured levels.</source>
   <translation>Escolha as colunas (COLUMNS) que contêm os níveis medidos.</translation>
  </message>
  <message>
   <location filename="../core/api/localization/observations.py" />
   <source>a value for each observation</source>
   <translation>um valor para cada observação</translation>
  </message>
  <message>
   <location filename="../core/api/localization/observations.py" />
   <source>The times, such as “{value}”, do not put the observations in order. Give seconds, or a date and time such as 2024-05-31 14:03:20.</source>
   <translation>Os tempos, como “{value}”, não ordenam as observações. Informe segundos, ou data e hora como 2024-05-31 14:03:20.</translation>
  </message>
  <message>
   <location filename="../core/api/localization/observations.py" />
   <source>a point layer, or (lon, lat, levels)</source>
   <translation>uma camada de pontos, ou (lon, lat, níveis)</translation>
  </message>
  <message>
   <location filename="../core/api/localization/receivers.py" />
   <source>Without TIME_FIELD there are no tracks, so TRACK_FIELD and MAX_SPEED are unused.</source>
   <translation>Sem TIME_FIELD não há trajetórias, portanto TRACK_FIELD e MAX_SPEED não são usados.</translation>
  </message>
  <message>
   <location filename="../core/api/localization/transmitter.py" />
   <source>a level for each position</source>
   <translation>um nível para cada posição</translation>
  </message>
  <message>
   <location filename="../core/api/localization/transmitter.py" />
   <source>No reading has both a position and a level.</source>
   <translation>Nenhuma leitura tem posição e nível.</translation>
  </message>
  <message>
   <location filename="../core/api/localization/transmitter.py" />
   <source>{count} of {total} readings {count:has|have} no position or no level, and {count:was|were} skipped. If nothing was heard there, give the receiver's floor (FLOOR).</source>
   <translation>{count} de {total} leituras não {count:tem|têm} posição ou nível, e {count:foi ignorada|foram ignoradas}. Se nada foi ouvido ali, informe o piso do receptor (FLOOR).</translation>
  </message>
  <message>
   <location filename="../core/api/mapping/kriging.py" />
   <source>The variogram does not suit these measurements: its standard deviations are {factor:.2g} times the real errors, and so are not reliable. If it comes from another survey, leave VARIOGRAM empty, or fit one to this survey.</source>
   <translation>O variograma não convém a estas medições: seus desvios padrão são {factor:.2g} vezes os erros reais, e por isso não são confiáveis. Se ele vem de outra campanha, deixe VARIOGRAM vazio, ou ajuste um a esta campanha.</translation>
  </message>
  <message>
   <location filename="../core/api/mapping/readings.py" />
   <source>“{name}” holds “{quantity}”, whose values are codes, and cannot be the drift. Give a predicted field strength.</source>
   <translation>“{name}” contém “{quantity}”, cujos valores são códigos, e não pode ser a deriva. Informe uma intensidade de campo prevista.</translation>
  </message>
  <message>
   <location filename="../core/api/mapping/readings.py" />
   <source>The drift's maps are on different grids. Combine them first.</source>
   <translation>Os mapas da deriva estão em grades diferentes. Combine-os primeiro.</translation>
  </message>
  <message>
   <location filename="../core/api/mapping/readings.py" />
   <source>“readings” has the shape {readings} and the positions {positions}; they must be the same.</source>
   <translation>“readings” tem a forma {readings} e as posições, {positions}; elas devem ser iguais.</translation>
  </message>
  <message>
   <location filename="../core/api/mapping/readings.py" />
   <source>{count} of {total} measurements {count:has|have} no position or no level, and {count:was|were} skipped.</source>
   <translation>{count} de {total} medições não {count:tem|têm} posição ou nível, e {count:foi ignorada|foram ignoradas}.</translation>
  </message>
  <message>
   <location filename="../core/api/mapping/readings.py" />
   <source>a fitted variogram, or its file</source>
   <translation>um variograma ajustado, ou seu arquivo</translation>
  </message>
  <message>
   <location filename="../core/api/mapping/readings.py" />
   <source>Only one of the variogram and this run has a drift, so the standard deviations will be wrong. Fit the variogram with the same drift as here.</source>
   <translation>Ou o variograma ou esta execução tem deriva, mas não ambos; por isso, os desvios padrão ficarão errados. Ajuste o variograma com a mesma deriva usada aqui.</translation>
  </message>
  <message>
   <location filename="../core/api/mapping/surface.py" />
   <source>{count} {count:position lies|positions lie} where the drift has no data, and {count:has|have} no estimate.</source>
   <translation>{count} {count:posição fica|posições ficam} onde a deriva não tem dados, e não {count:tem|têm} estimativa.</translation>
  </message>
  <message>
   <location filename="../core/api/mapping/surface.py" />
   <source>Only kriging gives a standard deviation.</source>
   <translation>Só a krigagem dá um desvio padrão.</translation>
  </message>
  <message>
   <location filename="../core/api/mapping/surveys.py" />
   <source>Give either “transmitters”, or the measured “lon” and “lat”.</source>
   <translation>Informe ou “transmitters”, ou “lon” e “lat” medidos.</translation>
  </message>
  <message>
   <location filename="../core/api/maps.py" />
   <source>The transmitter</source>
   <translation>O transmissor</translation>
  </message>
  <message>
   <location filename="../core/api/maps.py" />
   <source>a raster's path, a result, or a list of them</source>
   <translation>o caminho de um raster, um resultado ou uma lista deles</translation>
  </message>
  <message>
   <location filename="../core/api/networks/combining.py" />
   <source>The map</source>
   <translation>O mapa</translation>
  </message>
  <message>
   <location filename="../core/api/networks/combining.py" />
   <source>The method</source>
   <translation>O método</translation>
  </message>
  <message>
   <location filename="../core/api/networks/combining.py" />
   <source>METHOD is not used, because the service says how signals add.</source>
   <translation>METHOD não é usado, porque o serviço diz como os sinais se somam.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/combining.py" />
   <source>the delays (delay_us)</source>
   <translation>os atrasos (delay_us)</translation>
  </message>
  <message>
   <location filename="../core/api/networks/combining.py" />
   <source>The method {method} takes no account of arrival times, so it ignores {unused}. Set METHOD to ofdm to see what echoes do.</source>
   <translation>O método {method} não considera os tempos de chegada, e por isso ignora {unused}. Defina METHOD como ofdm para ver o efeito dos ecos.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/inputs.py" />
   <source>{names} share a frequency and their field “network” is blank, so they are taken as one single-frequency network. Fill it in, with one name if that is so and different names if they interfere, and give that layer as TRANSMITTERS; no new prediction is needed.</source>
   <translation>{names} compartilham uma frequência e têm o campo “network” em branco, e por isso são tomados como uma só rede de frequência única. Preencha-o, com um só nome se for o caso e com nomes diferentes se eles interferem, e indique essa camada em TRANSMITTERS; não é preciso nova predição.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/inputs.py" />
   <source>A transmitter's own layer and its whole raster count once together.</source>
   <translation>A camada própria de um transmissor e o seu raster inteiro contam, juntos, uma só vez.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/inputs.py" />
   <source>No feature of TRANSMITTERS has the name or the position of a transmitter in the rasters, such as “{name}”, or several have both and one frequency.</source>
   <translation>Nenhuma feição de TRANSMITTERS tem o nome ou a posição de um transmissor dos rasters, como “{name}”, ou várias têm ambos e a mesma frequência.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/inputs.py" />
   <source>{count} {count:feature|features} of the transmitter layer {count:matches|match} no raster band.</source>
   <translation>{count} {count:feição|feições} da camada de transmissores não {count:corresponde|correspondem} a nenhuma banda dos rasters.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/inputs.py" />
   <source>{count} {count:transmitter,|transmitters, such as} “{name}”, {count:is|are} not in the layer; {count:its delay stays|their delays stay}.</source>
   <translation>{count} {count:transmissor,|transmissores, como} “{name}”, não {count:está|estão} na camada; {count:seu atraso é mantido|seus atrasos são mantidos}.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/judging.py" />
   <source>The fields are for 10 m above the ground and the service for 1.5 m, so a height loss of {loss:.1f} dB was added. Fields predicted with RX_HEIGHT 1.5 need none.</source>
   <translation>Os campos são para 10 m acima do solo e o serviço para 1,5 m, por isso somou-se uma perda de altura de {loss:.1f} dB. Campos previstos com RX_HEIGHT 1.5 não precisam dela.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/judging.py" />
   <source>The fields are for {percent:g} % of locations, so the service's own location margin was not added. Predict them with LOCATION_PERCENT 50 to judge by it.</source>
   <translation>Os campos são para {percent:g} % dos locais, por isso a margem de locais do serviço não foi somada. Preveja-os com LOCATION_PERCENT 50 para julgar por ela.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/judging.py" />
   <source>“{name}” was not made by Coverage, so it lacks its transmitter's position and frequency, which a service needs.</source>
   <translation>“{name}” não foi feito por Cobertura, e por isso não tem a posição e a frequência do transmissor, de que um serviço precisa.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/judging.py" />
   <source>The network</source>
   <translation>A rede</translation>
  </message>
  <message>
   <location filename="../core/api/networks/judging.py" />
   <source>A service cannot judge a map of “{quantity}”.</source>
   <translation>Um serviço não pode julgar um mapa de “{quantity}”.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/judging.py" />
   <source>The service's threshold depends on the frequency, which the raster does not record. Set FREQUENCY.</source>
   <translation>O limiar do serviço depende da frequência, que o raster não registra. Informe FREQUENCY.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/judging.py" />
   <source>The raster is already combined, so it is judged as one signal, without the service's antenna and its own account of echoes. Give the Coverage raster instead.</source>
   <translation>O raster já está combinado, por isso é julgado como um só sinal, sem a antena do serviço e sem o seu cálculo de ecos. Informe em seu lugar o raster de Cobertura.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/judging.py" />
   <source>“{name}” interferes, but was not predicted for the service's {percent:g} % of time, so it may do more harm. Service area predicts each at its own time.</source>
   <translation>“{name}” interfere, mas não foi previsto para os {percent:g} % do tempo do serviço, e pode causar mais dano. Área de serviço prevê cada um no seu próprio tempo.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/judging.py" />
   <source>The service is no OFDM system. Leave the timing parameters empty.</source>
   <translation>O serviço não é um sistema OFDM. Deixe vazios os parâmetros de temporização.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/reception.py" />
   <source>A keyword</source>
   <translation>Uma palavra-chave</translation>
  </message>
  <message>
   <location filename="../core/api/networks/reception.py" />
   <source>GUARD_INTERVAL is not used, because GUARD_TIME replaces it.</source>
   <translation>GUARD_INTERVAL não é usado, porque GUARD_TIME o substitui.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/reception.py" />
   <source>FIRST_WITHIN is not used, because WINDOW is not “first”.</source>
   <translation>FIRST_WITHIN não é usado, porque WINDOW não é “first”.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/reception.py" />
   <source>Useful symbol time {useful:.6g} µs, guard time {guard:.5g} µs, required C/N {required:g} dB, noise {noise:g} dBµV/m.</source>
   <translation>Duração útil do símbolo de {useful:.6g} µs, tempo de guarda de {guard:.5g} µs, C/N exigida de {required:g} dB, ruído de {noise:g} dBµV/m.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/reception.py" />
   <source>The network is on {mhz:g} MHz, below the UHF band, but is taken as ISDB-T, the default. Choose its SYSTEM, such as dab_1; if it is ISDB-T, set GUARD_INTERVAL.</source>
   <translation>A rede está em {mhz:g} MHz, abaixo da faixa de UHF, mas é tomada como ISDB-T, o padrão. Escolha o seu SYSTEM, como dab_1; se for ISDB-T, defina GUARD_INTERVAL.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/reception.py" />
   <source>A custom system also needs: {labels}.</source>
   <translation>Um sistema personalizado (custom) também requer: {labels}.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/stations.py" />
   <source>FREQUENCY is not used, because the raster records no transmitter.</source>
   <translation>FREQUENCY não é usado, porque o raster não registra nenhum transmissor.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/stations.py" />
   <source>No transmitter of the raster is on {mhz:g} MHz (FREQUENCY). It has: {listed} MHz.</source>
   <translation>Nenhum transmissor do raster está em {mhz:g} MHz (FREQUENCY). Ele tem: {listed} MHz.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/stations.py" />
   <source>The raster's transmitters are on several frequencies ({listed} MHz), and only those on {mhz:g} MHz were counted. Choose one with FREQUENCY, or set ANY_FREQUENCY if they all carry the same programme.</source>
   <translation>Os transmissores do raster estão em várias frequências ({listed} MHz), e só os de {mhz:g} MHz foram contados. Escolha uma com FREQUENCY, ou marque ANY_FREQUENCY se todos levam a mesma programação.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/stations.py" />
   <source>A zone's “{field}” is “{name}”, but the raster has {count} transmitters of that name. Give each transmitter a name of its own, and its zone the same.</source>
   <translation>O “{field}” de uma zona é “{name}”, mas o raster tem {count} transmissores com esse nome. Dê a cada transmissor um nome próprio, e o mesmo à sua zona.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/statistics.py" />
   <source>The target's basis</source>
   <translation>A base da meta</translation>
  </message>
  <message>
   <location filename="../core/api/networks/statistics.py" />
   <source>A target for people needs a population raster or field.</source>
   <translation>Uma meta de população exige um raster ou um campo de população.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/statistics.py" />
   <source>A station field needs zones.</source>
   <translation>Um campo de estação exige zonas.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/statistics.py" />
   <source>Each zone is judged by its own transmitter alone, whatever its frequency.</source>
   <translation>Cada zona é julgada apenas pelo seu próprio transmissor, qualquer que seja a frequência.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/statistics.py" />
   <source>A population field needs zones.</source>
   <translation>Um campo de população exige zonas.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/statistics.py" />
   <source>The field “{field}” holds no population.</source>
   <translation>O campo “{field}” não contém população.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/statistics.py" />
   <source>{count} {count:zone has|zones have} no population figure, and {count:is|are} left out of the total of people.</source>
   <translation>{count} {count:zona não tem|zonas não têm} valor de população e {count:fica|ficam} fora do total de habitantes.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/thresholds.py" />
   <source>The threshold is the raster's own: {threshold:g} {unit}.</source>
   <translation>O limiar é o do próprio raster: {threshold:g} {unit}.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/thresholds.py" />
   <source>“{name}” is judged against 51, the default for field strength in dBµV/m, but it seems to hold {quantity}. Set THRESHOLD in the raster's own unit.</source>
   <translation>“{name}” é julgado por 51, o padrão para intensidade de campo em dBµV/m, mas parece conter {quantity}. Defina THRESHOLD na unidade do próprio raster.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/thresholds.py" />
   <source>“{name}” was made for {threshold:g} dBµV/m, but is judged against 51, the default. Set THRESHOLD to change that.</source>
   <translation>“{name}” foi feito para {threshold:g} dBµV/m, mas é julgado por 51, o padrão. Defina THRESHOLD para mudar isso.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/timing.py" />
   <source>The service is no OFDM system, so delays change nothing.</source>
   <translation>O serviço não é um sistema OFDM, logo os atrasos nada mudam.</translation>
  </message>
  <message>
   <location filename="../core/api/networks/timing.py" />
   <source>Served: {before:.2f} % before and {after:.2f} % after. Without any interference it would be {ceiling:.2f} %.</source>
   <translation>Atendimento: {before:.2f} % antes e {after:.2f} % depois. Sem nenhuma interferência, seria de {ceiling:.2f} %.</translation>
  </message>
  <message>
   <location filename="../core/api/optimization/inputs.py" />
   <source>a list for each field, with a value for each site</source>
   <translation>uma lista para cada campo, com um valor para cada local</translation>
  </message>
  <message>
   <location filename="../core/api/optimization/inputs.py" />
   <source>“fixed” is “{value}”. Write 1 or 0.</source>
   <translation>“fixed” é “{value}”. Escreva 1 ou 0.</translation>
  </message>
  <message>
   <location filename="../core/api/optimization/inputs.py" />
   <source>a point layer, or rows of (lon, lat, dBµV/m)</source>
   <translation>uma camada de pontos, ou linhas de (lon, lat, dBµV/m)</translation>
  </message>
  <message>
   <location filename="../core/api/optimization/inputs.py" />
   <source>The protected points need the field max_dbuv_m: the highest field allowed there.</source>
   <translation>Os pontos protegidos precisam do campo max_dbuv_m: o maior campo permitido ali.</translation>
  </message>
  <message>
   <location filename="../core/api/optimization/inputs.py" />
   <source>The protected point “{name}” must be one point, with a number in max_dbuv_m. For a line, use QGIS's “Points along geometry” first.</source>
   <translation>O ponto protegido “{name}” deve ser um único ponto, com um número em max_dbuv_m. Para uma linha, use antes “Pontos ao longo da geometria” do QGIS.</translation>
  </message>
  <message>
   <location filename="../core/api/optimization/inputs.py" />
   <source>The cells are {size:g} m wide.</source>
   <translation>As células têm {size:g} m de lado.</translation>
  </message>
  <message>
   <location filename="../core/api/optimization/inputs.py" />
   <source>The cells, sites and heights make {paths:,} paths, and the limit is {limit:,}. Choose a larger CELL_SIZE, or leave it empty.</source>
   <translation>As células, os locais e as alturas somam {paths:,} trajetos, e o limite é {limit:,}. Escolha um CELL_SIZE maior, ou deixe-o vazio.</translation>
  </message>
  <message>
   <location filename="../core/api/optimization/inputs.py" />
   <source>“{field}” of “{name}”</source>
   <translation>“{field}” de “{name}”</translation>
  </message>
  <message>
   <location filename="../core/api/optimization/network.py" />
   <source>The goal</source>
   <translation>O objetivo</translation>
  </message>
  <message>
   <location filename="../core/api/optimization/network.py" />
   <source>{name} is not used with this GOAL, VARY and PROTECTED.</source>
   <translation>{name} não é usado com estes GOAL, VARY e PROTECTED.</translation>
  </message>
  <message>
   <location filename="../core/api/optimization/network.py" />
   <source>There are {count:,} sites, and the limit is {limit}. Optimize one part at a time, with the others as interferers.</source>
   <translation>Há {count:,} locais, e o limite é {limit}. Otimize uma parte de cada vez, com as outras como interferentes.</translation>
  </message>
  <message>
   <location filename="../core/api/optimization/network.py" />
   <source>Nothing can change. Choose something in VARY, and check the sites' limits.</source>
   <translation>Nada pode mudar. Escolha algo em VARY e confira os limites dos locais.</translation>
  </message>
  <message>
   <location filename="../core/api/optimization/network.py" />
   <source>No MAX_ERP or BUDGET is given, so the plan may use what the network does.</source>
   <translation>Sem MAX_ERP nem BUDGET, o plano pode usar o que a rede usa hoje.</translation>
  </message>
  <message>
   <location filename="../core/api/optimization/network.py" />
   <source>The network serves nothing today. Set TARGET_PERCENT.</source>
   <translation>A rede não atende nada hoje. Defina TARGET_PERCENT.</translation>
  </message>
  <message>
   <location filename="../core/api/optimization/network.py" />
   <source>The target is {percent:.2f} %.</source>
   <translation>A meta é {percent:.2f} %.</translation>
  </message>
  <message>
   <location filename="../core/api/optimization/serving.py" />
   <source>{threshold:g} dBµV/m, C/N {required:g} dB, guard time {guard:.4g} µs</source>
   <translation>{threshold:g} dBµV/m, C/N de {required:g} dB, tempo de guarda de {guard:.4g} µs</translation>
  </message>
  <message>
   <location filename="../core/api/population.py" />
   <source>The population's unit</source>
   <translation>A unidade da população</translation>
  </message>
  <message>
   <location filename="../core/api/population.py" />
   <source>Many cells of the population hold {value:g}, far more than any other, and were taken as no-data. If that is right, add it as a no-data value in the layer's properties.</source>
   <translation>Muitas células da população contêm {value:g}, muito mais que qualquer outra, e foram tomadas como sem dados. Se isso estiver certo, acrescente-o como valor sem dados nas propriedades da camada.</translation>
  </message>
  <message>
   <location filename="../core/api/population.py" />
   <source>The population is read as people per km², as its unit says.</source>
   <translation>A população é lida em pessoas por km², como diz a sua unidade.</translation>
  </message>
  <message>
   <location filename="../core/api/population.py" />
   <source>“{name}” looks like a density, and is read as people per km². Set POPULATION_UNIT to say whether it is that or a count for each cell.</source>
   <translation>“{name}” parece uma densidade, e é lido em pessoas por km². Defina POPULATION_UNIT para dizer se é isso ou uma contagem por célula.</translation>
  </message>
  <message>
   <location filename="../core/api/prediction/checkpoints.py" />
   <source>Resuming: {done} of {total} transmitters {done:was|were} finished by an earlier run.</source>
   <translation>Retomando: {done} de {total} transmissores {done:foi concluído|foram concluídos} em uma execução anterior.</translation>
  </message>
  <message>
   <location filename="../core/api/prediction/checkpoints.py" />
   <source>This run could not be resumed if it stopped. {why}</source>
   <translation>Se esta execução for interrompida, não poderá ser retomada. {why}</translation>
  </message>
  <message>
   <location filename="../core/api/prediction/fields.py" />
   <source>The maps would have {cells:,} cells, and the limit in memory is {limit:,}. Give a file as “output”, or a larger “cell_size_m”.</source>
   <translation>Os mapas teriam {cells:,} células, e o limite em memória é {limit:,}. Indique um arquivo em “output”, ou um “cell_size_m” maior.</translation>
  </message>
  <message>
   <location filename="../core/api/scenarios.py" />
   <source>There is no argument “{name}”. The settings of a prediction with “{model}” are: {names}.</source>
   <translation>Não existe o argumento “{name}”. As configurações de uma predição com “{model}” são: {names}.</translation>
  </message>
  <message>
   <location filename="../core/api/services/definition.py" />
   <source>FM's usual field is for a rooftop antenna. For other reception, give the threshold.</source>
   <translation>O campo usual de FM é para antena no telhado. Para outra recepção, informe o limiar.</translation>
  </message>
  <message>
   <location filename="../core/api/services/definition.py" />
   <source>The argument</source>
   <translation>O argumento</translation>
  </message>
  <message>
   <location filename="../core/api/services/definition.py" />
   <source>The threshold replaces the link budget, so its terms are not used.</source>
   <translation>O limiar substitui o balanço de enlace, cujos termos não são usados.</translation>
  </message>
  <message>
   <location filename="../core/api/services/inputs.py" />
   <source>a preset's id, or the path of a service file</source>
   <translation>o id de uma predefinição ou o caminho de um arquivo de serviço</translation>
  </message>
  <message>
   <location filename="../core/api/services/inputs.py" />
   <source>The service “{name}” needs {field:.1f} dBµV/m at {mhz:g} MHz, {height:g} m above the ground, for {locations:g} % of locations.</source>
   <translation>O serviço “{name}” exige {field:.1f} dBµV/m em {mhz:g} MHz, a {height:g} m do solo, para {locations:g} % dos locais.</translation>
  </message>
  <message>
   <location filename="../core/api/services/inputs.py" />
   <source>{parameter} is {typed}, which overrides the service's {own}.</source>
   <translation>{parameter} é {typed}, o que prevalece sobre o valor {own} do serviço.</translation>
  </message>
  <message>
   <location filename="../core/api/siting/sites.py" />
   <source>Siting needs a “region”.</source>
   <translation>A escolha de locais requer uma “region”.</translation>
  </message>
  <message>
   <location filename="../core/api/siting/sites.py" />
   <source>New site</source>
   <translation>Novo sítio</translation>
  </message>
  <message>
   <location filename="../core/api/siting/sites.py" />
   <source>{names} has no effect here with a service.</source>
   <translation>{names} não tem efeito aqui com um serviço.</translation>
  </message>
  <message>
   <location filename="../core/api/siting/sites.py" />
   <source>{names} has no effect without an OFDM system (SYSTEM).</source>
   <translation>{names} não tem efeito sem um sistema OFDM (SYSTEM).</translation>
  </message>
  <message>
   <location filename="../core/api/siting/sites.py" />
   <source>CANDIDATE_COUNT is not used, because CANDIDATES are given.</source>
   <translation>CANDIDATE_COUNT não é usado, porque CANDIDATES foi informado.</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibrated/calibration.py" />
   <source>The number of folds</source>
   <translation>O número de partições</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibrated/calibration.py" />
   <source>The number of transmitters</source>
   <translation>O número de transmissores</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibrated/calibration.py" />
   <source>{reason}: {count} {count:path|paths}.</source>
   <translation>{reason}: {count} {count:percurso|percursos}.</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibrated/calibration.py" />
   <source>It has no result for half of the readings.</source>
   <translation>Ele não tem resultado para metade das leituras.</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibrated/findings.py" />
   <source>Keep the model that you have. Where nobody measured, its typical error (RMSE) is {before:.1f} dB, and the calibrated model's {after:.1f} dB.</source>
   <translation>Mantenha o modelo atual. Onde ninguém mediu, seu erro típico (RMSE) é de {before:.1f} dB, e o do modelo calibrado, de {after:.1f} dB.</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibrated/findings.py" />
   <source>Plan with the calibrated model. Where nobody measured, its typical error (RMSE) is {after:.1f} dB, down from {before:.1f} dB. Nine readings in ten lie within {most:.0f} dB of its prediction.</source>
   <translation>Planeje com o modelo calibrado. Onde ninguém mediu, seu erro típico (RMSE) é de {after:.1f} dB, contra {before:.1f} dB antes. Nove em cada dez leituras ficam a até {most:.0f} dB da previsão.</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibrated/findings.py" />
   <source>Transmitter “{name}” is {gap:.0f} dB weaker than the others, for the power that it is said to have: it seems to radiate {percent:.2g} % of its licensed ERP. Check its power, feeder and antenna.</source>
   <translation>O transmissor “{name}” está {gap:.0f} dB mais fraco que os outros, para a potência declarada: parece irradiar {percent:.2g} % da ERP licenciada. Verifique a potência, a linha de transmissão e a antena.</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibrated/findings.py" />
   <source>The readings hardly fall with distance, so neither does the calibrated model. Check the transmitters and their antenna patterns, and do not use it beyond the survey.</source>
   <translation>As leituras quase não caem com a distância, e o modelo calibrado também não. Verifique os transmissores e seus diagramas de antena, e não o use além da área medida.</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibrated/model.py" />
   <source>The environment</source>
   <translation>O ambiente</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibrated/model.py" />
   <source>The receiver height</source>
   <translation>A altura do receptor</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibrated/model.py" />
   <source>Calibration to measurements</source>
   <translation>Calibração às medições</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibrated/model.py" />
   <source>Offset of the transmitter</source>
   <translation>Offset do transmissor</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibrated/model.py" />
   <source>Offset of the land cover</source>
   <translation>Offset do uso do solo</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibrated/model.py" />
   <source>The receiver environment is not one that the model was tuned in ({environments})</source>
   <translation>O ambiente do receptor não é um daqueles em que o modelo foi calibrado ({environments})</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibrated/model.py" />
   <source>The model was calibrated with land cover, and without it lacks its offsets</source>
   <translation>O modelo foi calibrado com o uso do solo e, sem ele, fica sem os seus offsets</translation>
  </message>
  <message>
   <location filename="../core/calibration/calibrated/model.py" />
   <source>A transmitter has the name of a measured one but stands elsewhere, so it does not get that one's offset</source>
   <translation>Um transmissor tem o nome de outro que foi medido, mas está em outro lugar e por isso não recebe o offset daquele</translation>
  </message>
  <message>
   <location filename="../core/calibration/comparison.py" />
   <source>The number of models</source>
   <translation>O número de modelos</translation>
  </message>
  <message>
   <location filename="../core/calibration/comparison.py" />
   <source>The number of groups</source>
   <translation>O número de grupos</translation>
  </message>
  <message>
   <location filename="../core/calibration/comparison.py" />
   <source>There are too few readings with a prediction: {count}, and a comparison needs {least}. Add readings, or check that the DEM covers them.</source>
   <translation>Há poucas leituras com predição: {count}, e uma comparação requer {least}. Acrescente leituras ou verifique se o MDE as abrange.</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>Untuned model</source>
   <translation>Modelo não calibrado</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>Untuned model plus an offset</source>
   <translation>Modelo não calibrado com offset</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>Log-distance fit</source>
   <translation>Ajuste log-distância</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>Once each model's mean error is removed, as a wrong power or gain calls for, {model} has the lowest, {rmse:.1f} dB.</source>
   <translation>Removido o erro médio de cada modelo, como pede uma potência ou um ganho errado, {model} tem o menor, {rmse:.1f} dB.</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>A tuned model is flattered by readings that it was tuned on.</source>
   <translation>Um modelo calibrado é favorecido pelas leituras usadas na sua calibração.</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>{model} is typically wrong by {rmse:.1f} dB (RMSE).</source>
   <translation>{model} erra tipicamente por {rmse:.1f} dB (RMSE).</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>{model} predicts these readings best: it is typically wrong by {rmse:.1f} dB (RMSE).</source>
   <translation>{model} prevê melhor estas leituras: erra tipicamente por {rmse:.1f} dB (RMSE).</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>The readings come from too few places to tell models apart.</source>
   <translation>As leituras vêm de poucos locais, insuficientes para distinguir os modelos.</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>These readings cannot tell it apart from: {models}.</source>
   <translation>Estas leituras não permitem distinguir esse modelo de: {models}.</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>Every other model is clearly worse.</source>
   <translation>Todos os outros modelos são claramente piores.</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>Tuning did not help: at places that it did not see, the tuned model's RMSE is {tuned:.1f} dB and the untuned model's {untuned:.1f} dB. Keep the untuned model.</source>
   <translation>A calibração não ajudou: em locais não vistos, o RMSE do modelo calibrado é de {tuned:.1f} dB, e o do não calibrado, de {untuned:.1f} dB. Mantenha o modelo não calibrado.</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>At places that it did not see, tuning lowers the RMSE from {untuned:.1f} to {tuned:.1f} dB. A plain offset gives {offset:.1f} dB, and a log-distance fit {log_distance:.1f} dB.</source>
   <translation>Em locais não vistos, a calibração reduz o RMSE de {untuned:.1f} para {tuned:.1f} dB. Um offset simples dá {offset:.1f} dB, e um ajuste log-distância, {log_distance:.1f} dB.</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>So tuning did not help any more than the better of those simple fits.</source>
   <translation>Portanto, a calibração não ajudou mais do que o melhor desses ajustes simples.</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>The tuned model is clearly the best.</source>
   <translation>O modelo calibrado é claramente o melhor.</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>Its lead over those simple fits could be chance.</source>
   <translation>Sua vantagem sobre esses ajustes simples pode ser obra do acaso.</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>The optimizer did not converge in {count} {count:iteration|iterations}. The model is the best that it found; raise the limit on iterations, or choose another method.</source>
   <translation>O otimizador não convergiu em {count} {count:iteração|iterações}. O modelo é o melhor que ele encontrou; aumente o limite de iterações ou escolha outro método.</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>The optimizer did not converge in {count} of the fits to parts of the readings, so {count:its|their} errors may be too high. Raise the limit on iterations.</source>
   <translation>O otimizador não convergiu em {count} dos ajustes a partes das leituras; por isso, os erros {count:dele|deles} podem estar superestimados. Aumente o limite de iterações.</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>The fit follows its own readings ({fitted:.1f} dB) far better than new places ({tuned:.1f} dB). Measure at more places.</source>
   <translation>O ajuste acompanha as suas próprias leituras ({fitted:.1f} dB) muito melhor do que locais novos ({tuned:.1f} dB). Meça em mais locais.</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>The readings hardly fall with distance, so the tuned curves are nearly flat. Check the transmitters and their antenna patterns before planning with this model.</source>
   <translation>As leituras quase não decrescem com a distância; por isso, as curvas calibradas são quase planas. Verifique os transmissores e os seus diagramas de antena antes de planejar com este modelo.</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>The terrain near the receivers explains little of the readings, so the tuned model shows few terrain shadows. The DEM may be too coarse.</source>
   <translation>O relevo perto dos receptores explica pouco das leituras; por isso, o modelo calibrado mostra poucas sombras de relevo. A resolução do MDE pode ser insuficiente.</translation>
  </message>
  <message>
   <location filename="../core/calibration/findings.py" />
   <source>Some tuned curves rise with distance, from {distance:.0f} km. Use the model only where it was fitted, or choose the method “regularized”.</source>
   <translation>Algumas curvas calibradas crescem com a distância, a partir de {distance:.0f} km. Use o modelo apenas onde foi ajustado ou escolha o método “regularized”.</translation>
  </message>
  <message>
   <location filename="../core/calibration/levels.py" />
   <source>Readings in {unit} cannot be converted, because the transmitters differ in frequency or power. Name the field that gives each reading's transmitter.</source>
   <translation>As leituras em {unit} não podem ser convertidas, porque os transmissores diferem em frequência ou potência. Indique o campo que identifica o transmissor de cada leitura.</translation>
  </message>
  <message>
   <location filename="../core/calibration/levels.py" />
   <source>No reading is stronger than the floor, {floor:g}. Give the floor in the readings' unit, {unit}.</source>
   <translation>Nenhuma leitura supera o piso, {floor:g}. Informe o piso na unidade das leituras, {unit}.</translation>
  </message>
  <message>
   <location filename="../core/calibration/levels.py" />
   <source>The readings look like another unit: taken as {unit}, their median is {excess:+.0f} dB relative to the free-space field.</source>
   <translation>As leituras parecem estar em outra unidade: tomadas como {unit}, sua mediana é de {excess:+.0f} dB em relação ao campo no espaço livre.</translation>
  </message>
  <message>
   <location filename="../core/calibration/levels.py" />
   <source>Check the unit, the receiver's gain and loss, and the transmitter's power.</source>
   <translation>Verifique a unidade, o ganho e a perda na recepção e a potência do transmissor.</translation>
  </message>
  <message>
   <location filename="../core/calibration/levels.py" />
   <source>They would be plausible as: {units}.</source>
   <translation>Elas seriam plausíveis como: {units}.</translation>
  </message>
  <message>
   <location filename="../core/calibration/survey.py" />
   <source>Each reading needs a position and a level. Leave out those that lack one.</source>
   <translation>Cada leitura requer uma posição e um nível. Retire aquelas em que falta um deles.</translation>
  </message>
  <message>
   <location filename="../core/calibration/survey.py" />
   <source>Another transmitter has the same name. Rename one.</source>
   <translation>Outro transmissor tem o mesmo nome. Renomeie um deles.</translation>
  </message>
  <message>
   <location filename="../core/calibration/survey.py" />
   <source>No measurement names a transmitter in “{field}”.</source>
   <translation>Nenhuma medição indica um transmissor em “{field}”.</translation>
  </message>
  <message>
   <location filename="../core/calibration/survey.py" />
   <source>{count} {count:measurement names|measurements name} no transmitter in “{field}”, and {count:was|were} skipped.</source>
   <translation>{count} {count:medição não indica|medições não indicam} um transmissor em “{field}” e {count:foi ignorada|foram ignoradas}.</translation>
  </message>
  <message>
   <location filename="../core/calibration/survey.py" />
   <source>There is no transmitter.</source>
   <translation>Não há nenhum transmissor.</translation>
  </message>
  <message>
   <location filename="../core/calibration/survey.py" />
   <source>Readings and transmitters make {count:,} paths, and the limit is {limit:,}. Select fewer, or name the field that gives each reading's transmitter.</source>
   <translation>As leituras e os transmissores formam {count:,} percursos, e o limite é {limit:,}. Selecione menos ou indique o campo que identifica o transmissor de cada leitura.</translation>
  </message>
  <message>
   <location filename="../core/calibration/survey.py" />
   <source>The readings have {count} different receiver heights, and the limit is {limit}. Round them, and check that they are heights above ground.</source>
   <translation>As leituras têm {count} alturas de receptor diferentes, e o limite é {limit}. Arredonde-as e verifique se são alturas acima do solo.</translation>
  </message>
  <message>
   <location filename="../core/calibration/survey.py" />
   <source>The transmitters have several frequencies; each point sums only its best server's.</source>
   <translation>Os transmissores têm várias frequências; cada ponto soma apenas os da frequência do seu melhor servidor.</translation>
  </message>
  <message>
   <location filename="../core/calibration/survey.py" />
   <source>{count} of {total} readings {count:has|have} no prediction, and {count:was|were} left out.</source>
   <translation>{count} de {total} leituras não {count:tem|têm} previsão e {count:foi excluída|foram excluídas}.</translation>
  </message>
  <message>
   <location filename="../core/calibration/survey.py" />
   <source>Their transmitters: {names}.</source>
   <translation>Seus transmissores: {names}.</translation>
  </message>
  <message>
   <location filename="../core/calibration/survey.py" />
   <source>There are too few readings to tune on: {count} {count:place has|places have} both a reading and a prediction, and tuning needs at least {least}. Measure at more places, or use “Compare models with measurements” to find the mean error.</source>
   <translation>Há poucas leituras para calibrar: {count} {count:local tem|locais têm} leitura e predição, e a calibração requer pelo menos {least}. Meça em mais locais ou use “Comparar modelos com medições” para obter o erro médio.</translation>
  </message>
  <message>
   <location filename="../core/calibration/survey.py" />
   <source>Readings scatter around the median, so predictions for {percent:g} % of locations are biased against them. Compare and tune at 50 %, and plan with the higher or lower share afterwards.</source>
   <translation>As leituras se espalham em torno da mediana; por isso, predições para {percent:g} % dos locais têm viés em relação a elas. Compare e calibre com 50 % e, depois, planeje com a porcentagem maior ou menor.</translation>
  </message>
  <message>
   <location filename="../core/calibration/tuning.py" />
   <source>The number of 2/3–1/3 splits</source>
   <translation>O número de divisões 2/3–1/3</translation>
  </message>
  <message>
   <location filename="../core/calibration/tuning.py" />
   <source>The limit on iterations</source>
   <translation>O limite de iterações</translation>
  </message>
  <message>
   <location filename="../core/calibration/tuning.py" />
   <source>Tuning starts from P.1546: choose p1546 or p1546_analytic.</source>
   <translation>A calibração parte da P.1546: escolha p1546 ou p1546_analytic.</translation>
  </message>
  <message>
   <location filename="../core/calibration/tuning.py" />
   <source>The group “{group}” has fewer than {least} places. It counts in the joint model, but is not tuned alone.</source>
   <translation>O grupo “{group}” tem menos de {least} locais. Ele entra no modelo conjunto, mas não é calibrado isoladamente.</translation>
  </message>
  <message>
   <location filename="../core/coverage/contours.py" />
   <source>{count} {count:radial leaves|radials leave} the DEM before the field falls to the threshold, and {count:ends|end} there. Use a larger DEM or, if {count:it reaches|they reach} no-data that is sea, choose “No-data is sea”.</source>
   <translation>{count} {count:radial sai|radiais saem} do MDE antes que o campo caia até o limiar, e {count:termina|terminam} ali. Use um MDE maior ou, se {count:ela chega|elas chegam} a uma área sem dados que é mar, marque “Área sem dados é mar”.</translation>
  </message>
  <message>
   <location filename="../core/coverage/contours.py" />
   <source>{count} {count:radial reaches|radials reach} the search radius before the field falls to the threshold, and {count:ends|end} there. Choose a larger radius.</source>
   <translation>{count} {count:radial atinge|radiais atingem} o raio de busca antes que o campo caia até o limiar, e {count:termina|terminam} ali. Escolha um raio maior.</translation>
  </message>
  <message>
   <location filename="../core/coverage/contours.py" />
   <source>{count} {count:radial reaches|radials reach} the model's longest distance before the field falls to the threshold, and {count:ends|end} there.</source>
   <translation>{count} {count:radial atinge|radiais atingem} a distância máxima do modelo antes que o campo caia até o limiar, e {count:termina|terminam} ali.</translation>
  </message>
  <message>
   <location filename="../core/coverage/contours.py" />
   <source>The number of radials</source>
   <translation>O número de radiais</translation>
  </message>
  <message>
   <location filename="../core/coverage/contours.py" />
   <source>The radius</source>
   <translation>O raio</translation>
  </message>
  <message>
   <location filename="../core/coverage/contours.py" />
   <source>The crossing</source>
   <translation>O cruzamento</translation>
  </message>
  <message>
   <location filename="../core/coverage/contours.py" />
   <source>The threshold</source>
   <translation>O limiar</translation>
  </message>
  <message>
   <location filename="../core/coverage/contours.py" />
   <source>On {count} {count:radial|radials} the field never reaches the threshold.</source>
   <translation>Em {count} {count:radial|radiais} o campo nunca atinge o limiar.</translation>
  </message>
  <message>
   <location filename="../core/coverage/grids.py" />
   <source>No transmitter's radius reaches the extent.</source>
   <translation>O raio de nenhum transmissor alcança a extensão.</translation>
  </message>
  <message>
   <location filename="../core/coverage/grids.py" />
   <source>The radius reaches beyond the DEM, so the map ends where the DEM does: about {percent:.0f} % of the area within the radius is missing. Use a larger DEM or a smaller RADIUS, or give an EXTENT.</source>
   <translation>O raio vai além do MDE, e por isso o mapa termina onde o MDE termina: faltam cerca de {percent:.0f} % da área dentro do raio. Use um MDE maior ou um raio (RADIUS) menor, ou informe uma extensão (EXTENT).</translation>
  </message>
  <message>
   <location filename="../core/coverage/grids.py" />
   <source>{count} {count:transmitter has|transmitters have} no cell with a result. Check the radius against the cell size and the extent.</source>
   <translation>{count} {count:transmissor não tem|transmissores não têm} nenhuma célula com resultado. Compare o raio com o tamanho da célula e a extensão.</translation>
  </message>
  <message>
   <location filename="../core/coverage/mask.py" />
   <source>No cell of the map lies in the mask (MASK). Check its extent and its CRS.</source>
   <translation>Nenhuma célula do mapa fica dentro da máscara (MASK). Verifique a sua extensão e o seu SRC.</translation>
  </message>
  <message>
   <location filename="../core/coverage/points.py" />
   <source>The point at latitude {lat:.5f}, longitude {lon:.5f} is {distance:.0f} km from the nearest transmitter; the distance must be from 0 to {limit:.0f} km.</source>
   <translation>O ponto de latitude {lat:.5f} e longitude {lon:.5f} está a {distance:.0f} km do transmissor mais próximo; a distância deve ser de 0 a {limit:.0f} km.</translation>
  </message>
  <message>
   <location filename="../core/coverage/population.py" />
   <source>The population raster has nobody in this area. Check its extent and its CRS.</source>
   <translation>O raster de população não tem habitantes nesta área. Verifique a extensão e o SRC dele.</translation>
  </message>
  <message>
   <location filename="../core/coverage/population.py" />
   <source>The area reaches beyond the population raster, and nobody is counted out there.</source>
   <translation>A área vai além do raster de população, e ninguém é contado fora dele.</translation>
  </message>
  <message>
   <location filename="../core/coverage/profile.py" />
   <source>Every path to the receiver leaves the DEM, or is outside the model's range.</source>
   <translation>Todos os percursos até o receptor saem do MDE ou estão fora da faixa de validade do modelo.</translation>
  </message>
  <message>
   <location filename="../core/coverage/radials.py" />
   <source>The contour lies beyond the DEM, where the land or sea at its edge was taken to go on</source>
   <translation>O contorno fica além do MDE, onde se supôs que a terra ou o mar da borda continua</translation>
  </message>
  <message>
   <location filename="../core/coverage/radials.py" />
   <source>The effective height is from only the part of its radial that the DEM has</source>
   <translation>A altura efetiva considera apenas a parte da radial contida no MDE</translation>
  </message>
  <message>
   <location filename="../core/coverage/statistics.py" />
   <source>A zone lies too far from the raster, or spans more than {limit:,} of its cells. Check the zones' CRS, and clip them to the area of interest.</source>
   <translation>Uma zona está longe demais do raster ou abrange mais de {limit:,} células dele. Verifique o SRC das zonas e recorte-as pela área de interesse.</translation>
  </message>
  <message>
   <location filename="../core/coverage/statistics.py" />
   <source>The standard deviation</source>
   <translation>O desvio padrão</translation>
  </message>
  <message>
   <location filename="../core/coverage/statistics.py" />
   <source>The raster has no cell with data.</source>
   <translation>O raster não tem nenhuma célula com dados.</translation>
  </message>
  <message>
   <location filename="../core/coverage/statistics.py" />
   <source>The raster has no data in {area:.4g} km² of the zones ({percent:.3g} %), which count as not covered.</source>
   <translation>O raster não tem dados em {area:.4g} km² das zonas ({percent:.3g} %), que contam como não cobertos.</translation>
  </message>
  <message>
   <location filename="../core/errors.py" />
   <source>from {low} to {high}</source>
   <translation>de {low} a {high}</translation>
  </message>
  <message>
   <location filename="../core/errors.py" />
   <source>at least {low}</source>
   <translation>no mínimo {low}</translation>
  </message>
  <message>
   <location filename="../core/errors.py" />
   <source>at most {high}</source>
   <translation>no máximo {high}</translation>
  </message>
  <message>
   <location filename="../core/errors.py" />
   <source>a finite number</source>
   <translation>um número finito</translation>
  </message>
  <message>
   <location filename="../core/errors.py" />
   <source>{what} is {value}; it must be {wanted}.</source>
   <translation>{what} é {value}; o valor deve ser {wanted}.</translation>
  </message>
  <message>
   <location filename="../core/errors.py" />
   <source>{what} is “{value}”; it must be one of: {choices}.</source>
   <translation>{what} é “{value}”; o valor deve ser um destes: {choices}.</translation>
  </message>
  <message>
   <location filename="../core/errors.py" />
   <source>The argument “{name}” is {value}; it must be {wanted}.</source>
   <translation>O argumento “{name}” é {value}; deve ser {wanted}.</translation>
  </message>
  <message>
   <location filename="../core/formats/agreement.py" />
   <source>receiver height</source>
   <translation>altura do receptor</translation>
  </message>
  <message>
   <location filename="../core/formats/agreement.py" />
   <source>location percentage</source>
   <translation>porcentagem de locais</translation>
  </message>
  <message>
   <location filename="../core/formats/agreement.py" />
   <source>time percentage</source>
   <translation>porcentagem de tempo</translation>
  </message>
  <message>
   <location filename="../core/formats/agreement.py" />
   <source>propagation model</source>
   <translation>modelo de propagação</translation>
  </message>
  <message>
   <location filename="../core/formats/agreement.py" />
   <source>service</source>
   <translation>serviço</translation>
  </message>
  <message>
   <location filename="../core/formats/agreement.py" />
   <source>“{one}” holds {one_quantity} and “{other}” holds {other_quantity}, which do not go together. Choose rasters of one quantity.</source>
   <translation>“{one}” contém {one_quantity} e “{other}” contém {other_quantity}, que não combinam. Escolha rasters de uma só grandeza.</translation>
  </message>
  <message>
   <location filename="../core/formats/agreement.py" />
   <source>The inputs differ in their {setting}: “{one}” is for {one_value} and “{other}” for {other_value}. Make them again with the same {parameter}.</source>
   <translation>As entradas diferem em {setting}: “{one}” é para {one_value} e “{other}” para {other_value}. Refaça-as com o mesmo {parameter}.</translation>
  </message>
  <message>
   <location filename="../core/formats/agreement.py" />
   <source>“{name}” holds {quantity}, but this needs field strength in dBµV/m.</source>
   <translation>“{name}” contém {quantity}, mas aqui é preciso intensidade de campo em dBµV/m.</translation>
  </message>
  <message>
   <location filename="../core/formats/agreement.py" />
   <source>“{name}” names no unit and is read as dBµV/m, but its values look like dBm. Convert it first: dBµV/m = dBm + 20 log f (MHz) + 77.2 − gain (dBi).</source>
   <translation>“{name}” não declara unidade e é lido em dBµV/m, mas os seus valores parecem dBm. Converta-o antes: dBµV/m = dBm + 20 log f (MHz) + 77,2 − ganho (dBi).</translation>
  </message>
  <message>
   <location filename="../core/formats/agreement.py" />
   <source>“{path}” says that its unit is {unit}, but it is read as dBµV/m.</source>
   <translation>“{path}” informa que sua unidade é {unit}, mas é lido como dBµV/m.</translation>
  </message>
  <message>
   <location filename="../core/formats/agreement.py" />
   <source>The raster already allows for the variation over locations.</source>
   <translation>O raster já leva em conta a variação entre locais.</translation>
  </message>
  <message>
   <location filename="../core/formats/agreement.py" />
   <source>The fields are for {percent:g} % of locations (LOCATION_PERCENT), so they already hold a location margin.</source>
   <translation>Os campos são para {percent:g} % dos locais (LOCATION_PERCENT), e por isso já contêm uma margem de locais.</translation>
  </message>
  <message>
   <location filename="../core/formats/agreement.py" />
   <source>STD_DEV counts it twice; use fields predicted for 50 % of locations.</source>
   <translation>STD_DEV a conta duas vezes; use campos preditos para 50 % dos locais.</translation>
  </message>
  <message>
   <location filename="../core/formats/agreement.py" />
   <source>The transmitter “{name}” is given more than once, in “{one}” and in “{other}”, and counts each time. Leave one out of FIELDS.</source>
   <translation>O transmissor “{name}” aparece mais de uma vez, em “{one}” e em “{other}”, e conta a cada vez. Retire um deles de FIELDS.</translation>
  </message>
  <message>
   <location filename="../core/formats/coverage.py" />
   <source>“coverages” must hold one coverage for each transmitter. An iterator can be used only once; keep it as a list to use it again.</source>
   <translation>“coverages” deve conter uma cobertura para cada transmissor. Um iterador só pode ser usado uma vez; guarde-o como lista para usá-lo de novo.</translation>
  </message>
  <message>
   <location filename="../core/formats/coverage.py" />
   <source>The coverage of “{own}”, to {own_radius:g} km, would be stored as “{name}”, to {radius:g} km. Give the transmitters in the order, and with the grid and the radius, that they were predicted with.</source>
   <translation>A cobertura de “{own}”, até {own_radius:g} km, seria guardada como “{name}”, até {radius:g} km. Indique os transmissores na ordem, e com a grade e o raio, com que foram preditos.</translation>
  </message>
  <message>
   <location filename="../core/formats/curves.py" />
   <source>The table has more than {limit:,} points.</source>
   <translation>A tabela tem mais de {limit:,} pontos.</translation>
  </message>
  <message>
   <location filename="../core/formats/curves.py" />
   <source>Convert “{column}” to the unit of “{name}”.</source>
   <translation>Converta “{column}” para a unidade de “{name}”.</translation>
  </message>
  <message>
   <location filename="../core/formats/curves.py" />
   <source>The heading “{column}” is not a height in metres. Give “distance_km” and a column for each height, or the columns “distance_km”, “height_m” and “field_dbuv_m”.</source>
   <translation>O cabeçalho “{column}” não é uma altura em metros. Informe “distance_km” e uma coluna para cada altura, ou as colunas “distance_km”, “height_m” e “field_dbuv_m”.</translation>
  </message>
  <message>
   <location filename="../core/formats/curves.py" />
   <source>The heading “{column}” may have decimals or thousands. Write it without grouping its digits, and without three decimals.</source>
   <translation>O cabeçalho “{column}” pode ter decimais ou milhares. Escreva-o sem agrupar os dígitos e sem três casas decimais.</translation>
  </message>
  <message>
   <location filename="../core/formats/curves.py" />
   <source>There is no column of fields. Add one for each height in metres.</source>
   <translation>Não há coluna de intensidade de campo. Acrescente uma para cada altura em metros.</translation>
  </message>
  <message>
   <location filename="../core/formats/curves.py" />
   <source>Each curve needs two or more distances.</source>
   <translation>Cada curva requer duas ou mais distâncias.</translation>
  </message>
  <message>
   <location filename="../core/formats/curves.py" />
   <source>There are two fields at {distance:g} km and {height:g} m. Remove one, or tell them apart with a column “frequency_mhz” or “time_percent”.</source>
   <translation>Há dois valores de campo para {distance:g} km e {height:g} m. Remova um deles ou distinga-os com uma coluna “frequency_mhz” ou “time_percent”.</translation>
  </message>
  <message>
   <location filename="../core/formats/curves.py" />
   <source>There is no field at {distance:g} km and {height:g} m. Give every curve the same distances.</source>
   <translation>Não há valor de campo para {distance:g} km e {height:g} m. Use as mesmas distâncias em todas as curvas.</translation>
  </message>
  <message>
   <location filename="../core/formats/dem.py" />
   <source>The DEM's unit</source>
   <translation>A unidade do MDE</translation>
  </message>
  <message>
   <location filename="../core/formats/dem.py" />
   <source>A DEM in memory must be in metres, not {unit}.</source>
   <translation>Um MDE em memória deve estar em metros, e não em {unit}.</translation>
  </message>
  <message>
   <location filename="../core/formats/dem.py" />
   <source>It was read as metres. If it is terrain, set “Unit of the DEM” (DEM_UNIT).</source>
   <translation>Ele foi lido em metros. Se for mesmo terreno, defina “Unidade do MDE” (DEM_UNIT).</translation>
  </message>
  <message>
   <location filename="../core/formats/dem.py" />
   <source>The DEM “{path}” does not hold heights, but: {content}. Choose a terrain raster.</source>
   <translation>O MDE “{path}” não contém alturas, mas: {content}. Escolha um raster de terreno.</translation>
  </message>
  <message>
   <location filename="../core/formats/dem.py" />
   <source>The DEM “{path}” is an RGB picture, not heights. If its colours encode heights, decode them with the Raster Calculator: R × 256 + G + B / 256 − 32768 for Terrarium, or (R × 65536 + G × 256 + B) / 10 − 10000 for Terrain-RGB.</source>
   <translation>O MDE “{path}” é uma imagem RGB, e não alturas. Se as cores codificam alturas, decodifique-as com a Calculadora Raster: R × 256 + G + B / 256 − 32768 para Terrarium, ou (R × 65536 + G × 256 + B) / 10 − 10000 para Terrain-RGB.</translation>
  </message>
  <message>
   <location filename="../core/formats/dem.py" />
   <source>The DEM has only values from 0 to 255, like a hillshade or a picture.</source>
   <translation>O MDE só tem valores de 0 a 255, como um relevo sombreado ou uma imagem.</translation>
  </message>
  <message>
   <location filename="../core/formats/dem.py" />
   <source>The DEM's name, with “{word}”, suggests that it is not terrain.</source>
   <translation>O nome do MDE, com “{word}”, sugere que ele não é terreno.</translation>
  </message>
  <message>
   <location filename="../core/formats/dem.py" />
   <source>The DEM's heights seem all to be under 9, as if in kilometres.</source>
   <translation>As alturas do MDE parecem ser todas menores que 9, como se estivessem em quilômetros.</translation>
  </message>
  <message>
   <location filename="../core/formats/description.py" />
   <source>Level</source>
   <translation>Nível</translation>
  </message>
  <message>
   <location filename="../core/formats/description.py" />
   <source>Standard deviation</source>
   <translation>Desvio-padrão</translation>
  </message>
  <message>
   <location filename="../core/formats/description.py" />
   <source>Category</source>
   <translation>Categoria</translation>
  </message>
  <message>
   <location filename="../core/formats/description.py" />
   <source>Fingerprint</source>
   <translation>Assinatura</translation>
  </message>
  <message>
   <location filename="../core/formats/description.py" />
   <source>Elevation</source>
   <translation>Altitude</translation>
  </message>
  <message>
   <location filename="../core/formats/description.py" />
   <source>Population</source>
   <translation>População</translation>
  </message>
  <message>
   <location filename="../core/formats/description.py" />
   <source>Errors</source>
   <translation>Erros</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/model_file.py" />
   <source>The model</source>
   <translation>O modelo</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/model_file.py" />
   <source>“{value}” is not a finite number.</source>
   <translation>“{value}” não é um número finito.</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/service.py" />
   <source>Brazil: digital TV, by Anatel's rules</source>
   <translation>Brasil: TV digital, pelas regras da Anatel</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/service.py" />
   <source>Brazil: FM radio, by Anatel's rules</source>
   <translation>Brasil: rádio FM, pelas regras da Anatel</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/service.py" />
   <source>United States: full-power TV, by OET-69</source>
   <translation>Estados Unidos: TV de potência plena, pelo OET-69</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/service.py" />
   <source>United States: FM radio, 60 dBµV/m</source>
   <translation>Estados Unidos: rádio FM, 60 dBµV/m</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/service.py" />
   <source>ISDB-T, rooftop, 95 % of locations</source>
   <translation>ISDB-T, antena no telhado, 95 % dos locais</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/service.py" />
   <source>DVB-T, rooftop, 95 % of locations</source>
   <translation>DVB-T, antena no telhado, 95 % dos locais</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/service.py" />
   <source>DVB-T2, rooftop, 95 % of locations</source>
   <translation>DVB-T2, antena no telhado, 95 % dos locais</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/service.py" />
   <source>DVB-T2, indoors, 95 % of locations</source>
   <translation>DVB-T2, em ambiente interno, 95 % dos locais</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/service.py" />
   <source>ATSC 3.0, rooftop, 95 % of locations</source>
   <translation>ATSC 3.0, antena no telhado, 95 % dos locais</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/service.py" />
   <source>DAB+, in cars, 99 % of locations (unconfirmed figures)</source>
   <translation>DAB+, em automóveis, 99 % dos locais (valores não confirmados)</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/service.py" />
   <source>DAB+, indoors, 95 % of locations (unconfirmed figures)</source>
   <translation>DAB+, em ambiente interno, 95 % dos locais (valores não confirmados)</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/service.py" />
   <source>FM stereo, rooftop, 54 dBµV/m</source>
   <translation>FM estéreo, antena no telhado, 54 dBµV/m</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/service.py" />
   <source>The service</source>
   <translation>O serviço</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/service.py" />
   <source>An entry</source>
   <translation>Uma entrada</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/service.py" />
   <source>its “{key}” cannot be {value}</source>
   <translation>seu “{key}” não pode ser {value}</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/tuned_model.py" />
   <source>“{name}” must be true or false.</source>
   <translation>“{name}” deve ser true ou false.</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/variogram.py" />
   <source>its “{key}” is not a number</source>
   <translation>o valor de “{key}” não é um número</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/versioned.py" />
   <source>“{path}” is not in the format “{format}”.</source>
   <translation>“{path}” não está no formato “{format}”.</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/versioned.py" />
   <source>it has no valid “version”</source>
   <translation>não tem um valor válido em “version”</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/versioned.py" />
   <source>“{path}” is version {version} of “{format}”, newer than this Isofield reads (version {known}). Update Isofield.</source>
   <translation>“{path}” está na versão {version} de “{format}”, mais recente do que a que este Isofield lê (versão {known}). Atualize o Isofield.</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/versioned.py" />
   <source>it lacks “{key}”</source>
   <translation>falta “{key}”</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/versioned.py" />
   <source>“{path}” is damaged: {reason}</source>
   <translation>O arquivo “{path}” está danificado: {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/documents/versioned.py" />
   <source>Cannot read “{path}”: {reason}</source>
   <translation>Não foi possível ler “{path}”: {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/drift.py" />
   <source>The drift raster has {count} bands; the first is used.</source>
   <translation>O raster de deriva tem {count} bandas; usa-se a primeira.</translation>
  </message>
  <message>
   <location filename="../core/formats/drift.py" />
   <source>The drift's transmitters have several frequencies; each cell sums only its best server's. If one transmitter was measured, choose its band.</source>
   <translation>Os transmissores da deriva têm várias frequências; cada célula soma apenas os da frequência do seu melhor servidor. Se foi medido um só transmissor, escolha a banda dele no raster.</translation>
  </message>
  <message>
   <location filename="../core/formats/drift.py" />
   <source>The drift is the power sum of {count} transmitters.</source>
   <translation>A deriva é a soma de potências de {count} transmissores.</translation>
  </message>
  <message>
   <location filename="../core/formats/fingerprints.py" />
   <source>“{path}” is not a fingerprint database. Make one with “Build fingerprint database”.</source>
   <translation>“{path}” não é um banco de assinaturas. Crie um com “Construir banco de assinaturas”.</translation>
  </message>
  <message>
   <location filename="../core/formats/fingerprints.py" />
   <source>The bands of the fingerprint database “{path}” were removed or reordered: it has {count}, and needs its original {wanted}. Build it again.</source>
   <translation>As bandas do banco de assinaturas “{path}” foram removidas ou reordenadas: ele tem {count} e precisa das {wanted} originais. Construa-o de novo.</translation>
  </message>
  <message>
   <location filename="../core/formats/land_cover.py" />
   <source>The code {code} has two meanings.</source>
   <translation>O código {code} tem dois significados.</translation>
  </message>
  <message>
   <location filename="../core/formats/land_cover.py" />
   <source>The code</source>
   <translation>O código</translation>
  </message>
  <message>
   <location filename="../core/formats/land_cover.py" />
   <source>The code {code} is not a whole number.</source>
   <translation>O código {code} não é um número inteiro.</translation>
  </message>
  <message>
   <location filename="../core/formats/land_cover.py" />
   <source>The clutter height</source>
   <translation>A altura do clutter</translation>
  </message>
  <message>
   <location filename="../core/formats/layers.py" />
   <source>The column</source>
   <translation>A coluna</translation>
  </message>
  <message>
   <location filename="../core/formats/layers.py" />
   <source>“{path}” has no coordinate reference system (CRS). Assign one.</source>
   <translation>“{path}” não tem sistema de referência de coordenadas (SRC). Defina um.</translation>
  </message>
  <message>
   <location filename="../core/formats/layers.py" />
   <source>Name one of the layers of “{path}”, as “{path}|layername=…”. It has: {names}.</source>
   <translation>Indique uma das camadas de “{path}”, como “{path}|layername=…”. Ele tem: {names}.</translation>
  </message>
  <message>
   <location filename="../core/formats/measurements.py" />
   <source>The distance to average over</source>
   <translation>A distância da média</translation>
  </message>
  <message>
   <location filename="../core/formats/measurements.py" />
   <source>{count} {count:place|places} where nothing was heard {count:was|were} kept.</source>
   <translation>{count} {count:local|locais} onde nada foi captado {count:foi mantido|foram mantidos}.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/lines.py" />
   <source>one number</source>
   <translation>um número</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/lines.py" />
   <source>two numbers</source>
   <translation>dois números</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/lines.py" />
   <source>“{text}” should be {wanted}.</source>
   <translation>“{text}” deveria ser {wanted}.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/lines.py" />
   <source>A cut has no values.</source>
   <translation>Um dos cortes não tem valores.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/lines.py" />
   <source>The cut ends after {found} of its {count:g} values. The file is truncated.</source>
   <translation>O corte termina após {found} dos seus {count:g} valores. O arquivo está truncado.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/lines.py" />
   <source>The file ends here, before the pattern does. It is truncated.</source>
   <translation>O arquivo termina aqui, antes do fim do diagrama. Ele está truncado.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/lines.py" />
   <source>The horizontal cut runs only from {low:g}° to {high:g}°. It must go all round; the file may be truncated.</source>
   <translation>O corte horizontal vai apenas de {low:g}° a {high:g}°. Ele deve dar a volta completa; o arquivo pode estar truncado.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/lines.py" />
   <source>The vertical cut has too few angles.</source>
   <translation>O corte vertical não tem ângulos suficientes.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/lines.py" />
   <source>The file does not say which way its vertical angles run. {sign} angles were read as below the horizon. To settle it, head their column “elevation” (upwards) or “depression” (downwards).</source>
   <translation>O arquivo não diz em que sentido crescem os ângulos verticais. Os ângulos {sign} foram lidos como abaixo do horizonte. Para definir isso, dê à coluna o título “elevação” (para cima) ou “depressão” (para baixo).</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/lines.py" />
   <source>Positive</source>
   <translation>positivos</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/lines.py" />
   <source>Negative</source>
   <translation>negativos</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/lines.py" />
   <source>The vertical cut peaks at {angle:g}°, so its angles were read from the zenith, not from the horizon.</source>
   <translation>O máximo do corte vertical está em {angle:g}°; por isso, os ângulos foram lidos a partir do zênite, e não do horizonte.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/lines.py" />
   <source>The vertical cut stops at the horizon. Above it, the beam was mirrored.</source>
   <translation>O corte vertical termina no horizonte. Acima dele, o feixe foi espelhado.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/lines.py" />
   <source>The relative field is 0 everywhere.</source>
   <translation>O campo relativo é 0 em todas as direções.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/lines.py" />
   <source>The angle is {angle:g}°; it must be from −360° to 360°.</source>
   <translation>O ângulo é {angle:g}°; o valor deve ser de −360° a 360°.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/lines.py" />
   <source>A relative field cannot be negative, as {level:g} is. Is it in dB?</source>
   <translation>Um campo relativo não pode ser negativo, como {level:g}. O valor está em dB?</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/lines.py" />
   <source>{level:g} is too large for a level of a pattern.</source>
   <translation>{level:g} é grande demais para um nível de diagrama.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/makers.py" />
   <source>The file has no co-polar cut (PATCUT H, AZ, V or EL).</source>
   <translation>O arquivo não tem corte copolar (PATCUT H, AZ, V ou EL).</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/makers.py" />
   <source>The file holds several patterns. The one for {frequency:g} MHz and polarization {polarization} was used.</source>
   <translation>O arquivo contém vários diagramas. Foi usado o de {frequency:g} MHz e polarização {polarization}.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/makers.py" />
   <source>CloudRF's converter added 1° to every angle of this file. That was undone.</source>
   <translation>O conversor do CloudRF somou 1° a todos os ângulos deste arquivo. Isso foi desfeito.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/makers.py" />
   <source>There may be at most {limit} vertical slices.</source>
   <translation>Pode haver no máximo {limit} cortes verticais.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/reader.py" />
   <source>The file is empty.</source>
   <translation>O arquivo está vazio.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/reader.py" />
   <source>This is not an antenna pattern in a known format: MSI (Planet), NSMA, EDX, Radio Mobile, SPLAT!, or a table with a column “azimuth” followed by one of relative field or dB.</source>
   <translation>Isto não é um diagrama de antena em formato conhecido: MSI (Planet), NSMA, EDX, Radio Mobile, SPLAT! ou uma tabela com uma coluna “azimuth” seguida de uma de campo relativo ou dB.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/reader.py" />
   <source>The file has {count} {count:value|values}, where Radio Mobile's have 360, 540, 541 or 720. It may be truncated.</source>
   <translation>O arquivo tem {count} {count:valor|valores}, mas os do Radio Mobile têm 360, 540, 541 ou 720. Ele pode estar truncado.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/reader.py" />
   <source>No value is negative, but Radio Mobile's are in dB below 0.</source>
   <translation>Nenhum valor é negativo, mas os do Radio Mobile são em dB abaixo de 0.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/reader.py" />
   <source>A tilt of {tilt:g}° is more than 90°.</source>
   <translation>Uma inclinação de {tilt:g}° ultrapassa 90°.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/tables.py" />
   <source>The angles run only from {low:g}° to {high:g}°, so they were read as a vertical cut, with the same gain at every azimuth.</source>
   <translation>Os ângulos vão apenas de {low:g}° a {high:g}°; por isso foram lidos como um corte vertical, com o mesmo ganho em todos os azimutes.</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/tables.py" />
   <source>The table holds several cuts, and only the first in each plane was used. Head the angles of a vertical cut “elevation” (upwards) or “depression” (downwards).</source>
   <translation>A tabela contém vários cortes, e só o primeiro de cada plano foi usado. Dê aos ângulos de um corte vertical o título “elevação” (para cima) ou “depressão” (para baixo).</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/tables.py" />
   <source>Table</source>
   <translation>Tabela</translation>
  </message>
  <message>
   <location filename="../core/formats/patterns/tables.py" />
   <source>The levels in “{column}” could be gains, attenuations or relative field. Head the column “gain (dB)”, “attenuation (dB)” or “relative field”.</source>
   <translation>Os níveis em “{column}” podem ser ganhos, atenuações ou campo relativo. Dê à coluna o cabeçalho “gain (dB)”, “attenuation (dB)” ou “relative field”.</translation>
  </message>
  <message>
   <location filename="../core/formats/rasters/reader.py" />
   <source>“{path}” is not a georeferenced raster.</source>
   <translation>“{path}” não é um raster georreferenciado.</translation>
  </message>
  <message>
   <location filename="../core/formats/rasters/spill.py" />
   <source>Cannot keep the fields in the temporary folder: {reason}. Free some space, or choose a larger cell size.</source>
   <translation>Não foi possível guardar os campos na pasta temporária: {reason}. Libere espaço ou escolha células maiores.</translation>
  </message>
  <message>
   <location filename="../core/formats/rasters/unreadable.py" />
   <source>Cannot read the raster “{path}”. {cause}</source>
   <translation>Não é possível ler o raster “{path}”. {cause}</translation>
  </message>
  <message>
   <location filename="../core/formats/rasters/unreadable.py" />
   <source>Cannot read the raster “{path}”; it may be truncated or damaged, or not a raster. GDAL says: {reason}</source>
   <translation>Não é possível ler o raster “{path}”; ele pode estar truncado ou danificado, ou não ser um raster. O GDAL informa: {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/rasters/unreadable.py" />
   <source>It is a folder. Choose a file in it, or join its tiles in a virtual raster.</source>
   <translation>É uma pasta. Escolha um arquivo dela ou junte suas folhas em um raster virtual.</translation>
  </message>
  <message>
   <location filename="../core/formats/rasters/unreadable.py" />
   <source>The file is missing.</source>
   <translation>O arquivo não existe.</translation>
  </message>
  <message>
   <location filename="../core/formats/rasters/unreadable.py" />
   <source>SPLAT!'s terrain tiles are not rasters. Use the .hgt file that this one was made from, or download the terrain.</source>
   <translation>As folhas de terreno do SPLAT! não são rasters. Use o arquivo .hgt que deu origem a esta ou baixe o terreno.</translation>
  </message>
  <message>
   <location filename="../core/formats/rasters/unreadable.py" />
   <source>It holds a web page or a link, not the data. Download it again.</source>
   <translation>Ele contém uma página da web ou um link, e não os dados. Baixe-o novamente.</translation>
  </message>
  <message>
   <location filename="../core/formats/rasters/unreadable.py" />
   <source>An SRTM tile's position is in its name, which must start like S23W044.</source>
   <translation>A posição de uma folha SRTM está em seu nome, que deve começar como S23W044.</translation>
  </message>
  <message>
   <location filename="../core/formats/rasters/unreadable.py" />
   <source>It holds points, lines or polygons. Make a raster of them first.</source>
   <translation>Ele contém pontos, linhas ou polígonos. Converta-os primeiro em raster.</translation>
  </message>
  <message>
   <location filename="../core/formats/rasters/writer.py" />
   <source>Rasters are written as GeoTIFF: give “{path}” the ending .tif.</source>
   <translation>Os rasters são gravados em GeoTIFF: use a terminação .tif em “{path}”.</translation>
  </message>
  <message>
   <location filename="../core/formats/staging.py" />
   <source>The outputs could not be written, nor the earlier files put back. Those are whole, as: {paths}</source>
   <translation>Não foi possível gravar as saídas nem repor os arquivos anteriores. Eles estão intactos, como: {paths}</translation>
  </message>
  <message>
   <location filename="../core/formats/staging.py" />
   <source>it is a folder</source>
   <translation>é uma pasta</translation>
  </message>
  <message>
   <location filename="../core/formats/staging.py" />
   <source>it is write-protected</source>
   <translation>está protegido contra gravação</translation>
  </message>
  <message>
   <location filename="../core/formats/staging.py" />
   <source>Cannot write “{path}”: {reason}. Choose another output, free some disk space, or close the program or remove the layer that holds the file.</source>
   <translation>Não é possível gravar “{path}”: {reason}. Escolha outra saída, libere espaço em disco, ou feche o programa ou remova a camada que mantém o arquivo aberto.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/attenuations.py" />
   <source>attenuations_db is “{text}”. It must be numbers with spaces between them, at equal steps of a full turn: 36 for every 10°, for example.</source>
   <translation>attenuations_db é “{text}”. Deve conter números separados por espaços, em passos iguais de uma volta completa: por exemplo, 36 números, um a cada 10°.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/attenuations.py" />
   <source>An attenuation</source>
   <translation>Uma atenuação</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/attenuations.py" />
   <source>The columns of attenuations must go all round in equal steps, from 0°.</source>
   <translation>As colunas de atenuações devem dar a volta completa em passos iguais, a partir de 0°.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/attenuations.py" />
   <source>{count} {count:pattern was|patterns were} taken from “{path}”.</source>
   <translation>{count} {count:diagrama foi tomado|diagramas foram tomados} de “{path}”.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/columns.py" />
   <source>channels</source>
   <translation>canais</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/columns.py" />
   <source>{line}, from {unit}</source>
   <translation>{line}, a partir de {unit}</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/columns.py" />
   <source>The columns were read as:</source>
   <translation>As colunas foram lidas assim:</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/columns.py" />
   <source>“{column}” needs one of these units: {units}. Add it to the heading, in brackets.</source>
   <translation>“{column}” requer uma destas unidades: {units}. Acrescente-a ao cabeçalho, entre parênteses.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/columns.py" />
   <source>Or choose the unit of power (POWER_UNIT).</source>
   <translation>Ou escolha a unidade de potência (POWER_UNIT).</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/fields.py" />
   <source>The field “{name}” gives {field}.</source>
   <translation>O campo “{name}” fornece {field}.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/fields.py" />
   <source>“{layer}” has the field “{name}”, which is not read, so {parameter} = {value:g} applies. Name it {field}, or use “Import transmitters”.</source>
   <translation>“{layer}” tem o campo “{name}”, que não é lido; por isso vale {parameter} = {value:g}. Dê-lhe o nome {field}, ou use “Importar transmissores”.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/fields.py" />
   <source>“{layer}”: {field} is empty for {count} {count:transmitter|transmitters}, so {parameter} = {value:g} applies to {count:it|them}: {names}.</source>
   <translation>“{layer}”: {field} está vazio em {count} {count:transmissor|transmissores}; por isso vale para {count:ele|eles} {parameter} = {value:g}: {names}.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/fields.py" />
   <source>{parameter} = {value:g} was not used, because “{layer}” gives every transmitter's {field}. Edit or empty that field to change it.</source>
   <translation>{parameter} = {value:g} não foi usado, porque “{layer}” informa {field} de todos os transmissores. Edite ou esvazie esse campo para alterá-lo.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/fields.py" />
   <source>“{layer}” has no field for these, so the parameters apply: {values}.</source>
   <translation>“{layer}” não tem campo para estes valores; por isso, valem os parâmetros: {values}.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/lists.py" />
   <source>The columns of “{path}” were joined by “id”.</source>
   <translation>As colunas de “{path}” foram unidas por “id”.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/lists.py" />
   <source>The list has the columns of {publisher}.</source>
   <translation>A lista tem as colunas de {publisher}.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/lists.py" />
   <source>The id “{id}” appears twice.</source>
   <translation>O id “{id}” aparece duas vezes.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/lists.py" />
   <source>The file has no rows of data.</source>
   <translation>O arquivo não tem linhas de dados.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/radiation.py" />
   <source>“height_m” is empty, and “{column}” was taken as the antenna's altitude above sea level. If it is the ground's, name the antenna's column (HEIGHT_FIELD); if it is right, choose sea_level (HEIGHT_REFERENCE).</source>
   <translation>“height_m” está vazio, e “{column}” foi tomada como a altitude da antena acima do nível do mar. Se for a do solo, indique a coluna da antena (HEIGHT_FIELD); se estiver certo, escolha sea_level (HEIGHT_REFERENCE).</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/radiation.py" />
   <source>{count} {count:station has|stations have} a polarization that is not known, and {count:was|were} taken as horizontal: {codes}. Write H, V, C or E instead.</source>
   <translation>{count} {count:estação tem|estações têm} uma polarização desconhecida, tomada como horizontal: {codes}. Escreva H, V, C ou E.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/radiation.py" />
   <source>The table has a power but no antenna gain, so the power was taken as ERP. If another column holds the ERP, name it (POWER_FIELD).</source>
   <translation>A tabela tem uma potência, mas não o ganho da antena; por isso a potência foi tomada como ERP. Se outra coluna contém a ERP, indique-a (POWER_FIELD).</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/radiation.py" />
   <source>“{taken}” was taken as the antenna's height above ground, and “{left}” was not. One of them may be above sea level: HEIGHT_FIELD settles it.</source>
   <translation>“{taken}” foi tomada como a altura da antena acima do solo, e “{left}” não. Uma delas pode ser acima do nível do mar: HEIGHT_FIELD resolve a dúvida.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/reader.py" />
   <source>No station is within {limit:g} km of the place; the nearest is {nearest:,.0f} km away.</source>
   <translation>Nenhuma estação está a até {limit:g} km do local; a mais próxima está a {nearest:,.0f} km.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/reader.py" />
   <source>{count} {count:station|stations} beyond {limit:g} km {count:was|were} left out.</source>
   <translation>{count} {count:estação|estações} além de {limit:g} km {count:foi deixada|foram deixadas} de fora.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/reader.py" />
   <source>What heights are above</source>
   <translation>A referência das alturas</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/reader.py" />
   <source>{count} {count:station is|stations are} in French territories. Channels there were read in the plan “americas”, by the longitude, but Europe's 8 MHz channels may apply. Choose the plan (CHANNEL_PLAN), or give frequencies.</source>
   <translation>{count} {count:estação está|estações estão} em territórios franceses. Os canais foram lidos na canalização “americas”, pela longitude, mas ali podem valer os canais europeus de 8 MHz. Escolha a canalização (CHANNEL_PLAN), ou informe frequências.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/reader.py" />
   <source>“{field}” is empty for {count} {count:transmitter|transmitters}: {names}. Fill it in, or predictions will use their own parameter in its place, by default {value:g}.</source>
   <translation>“{field}” está vazio em {count} {count:transmissor|transmissores}: {names}. Preencha-o, ou as predições usarão o próprio parâmetro no lugar, por padrão {value:g}.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/records.py" />
   <source>{count} {count:transmitter is|transmitters are} marked as directional, but {count:has|have} no pattern: {names}. Until you give one, the full ERP goes all round.</source>
   <translation>{count} {count:transmissor está marcado como diretivo, mas não tem|transmissores estão marcados como diretivos, mas não têm} diagrama: {names}. Até que você forneça um, toda a ERP vai em todas as direções.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/records.py" />
   <source>Some transmitters have an azimuth, but neither a horizontal pattern nor a beamwidth_deg. They radiate equally all round.</source>
   <translation>Alguns transmissores têm azimute, mas não têm diagrama horizontal nem beamwidth_deg. Eles irradiam igualmente em todas as direções.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/records.py" />
   <source>Some transmitters have a tilt, but neither a vertical pattern nor a vertical_beamwidth_deg. They have no beam for the tilt to lower.</source>
   <translation>Alguns transmissores têm inclinação, mas não têm diagrama vertical nem vertical_beamwidth_deg. Não há feixe a inclinar.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/records.py" />
   <source>“{path}”: {problem}</source>
   <translation>“{path}”: {problem}</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/records.py" />
   <source>It has the transmitter's power but no antenna gain. Give gain_dbd or gain_dbi, or give the radiated power as erp_kw.</source>
   <translation>Há a potência do transmissor, mas não o ganho da antena. Informe gain_dbd ou gain_dbi, ou informe a potência irradiada em erp_kw.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/records.py" />
   <source>The polarization</source>
   <translation>A polarização</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/regulators.py" />
   <source>{count} {count:station|stations} may be directional, as “{column}” shows, but the list has no pattern for {count:it|them}. Until you give one, the full ERP goes all round.</source>
   <translation>{count} {count:estação pode ser diretiva|estações podem ser diretivas}, como mostra “{column}”, mas a lista não tem diagrama para {count:ela|elas}. Até que você forneça um, toda a ERP vai em todas as direções.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/regulators.py" />
   <source>{count} {count:row is an application, a permit or a reserve|rows are applications, permits or reserves}, as “{column}” shows. Such rows are kept, so a station may appear twice: filter the layer before a study.</source>
   <translation>{count} {count:linha é um pedido, uma autorização de instalação ou uma reserva|linhas são pedidos, autorizações de instalação ou reservas}, como mostra “{column}”. Linhas assim são mantidas, de modo que uma estação pode aparecer duas vezes: filtre a camada antes de um estudo.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/regulators.py" />
   <source>Anatel's “Altura” was taken as the height above ground. A channel plan may give the height above the average terrain there, so check it.</source>
   <translation>A “Altura” da Anatel foi tomada como altura acima do solo. Um plano básico de canais pode trazer ali a altura sobre o nível médio do terreno; confira.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/regulators.py" />
   <source>{count} {count:station has|stations have} limits in “{column}”, which are not applied.</source>
   <translation>{count} {count:estação tem|estações têm} limitações em “{column}”, que não são aplicadas.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/regulators.py" />
   <source>It is a medium-wave station.</source>
   <translation>É uma estação de ondas médias.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/regulators.py" />
   <source>It is a receiver.</source>
   <translation>É um receptor.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/splat.py" />
   <source>A site file has four lines: name, latitude, longitude and antenna height.</source>
   <translation>Um arquivo de sítio tem quatro linhas: nome, latitude, longitude e altura da antena.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/splat.py" />
   <source>latitude</source>
   <translation>latitude</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/splat.py" />
   <source>longitude</source>
   <translation>longitude</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/splat.py" />
   <source>height</source>
   <translation>altura</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/splat.py" />
   <source>“{text}” is not a {what}.</source>
   <translation>“{text}” não é uma {what}.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/splat.py" />
   <source>The file has {count} of its 8 values. It is truncated.</source>
   <translation>O arquivo tem {count} dos seus 8 valores. Ele está truncado.</translation>
  </message>
  <message>
   <location filename="../core/formats/stations/splat.py" />
   <source>“{path}” asks for {time:g} % of time and {situations:g} % of situations. These, the ground and the climate are settings of the prediction, and are not imported.</source>
   <translation>“{path}” pede {time:g} % do tempo e {situations:g} % das situações. Esses valores, o solo e o clima são configurações da predição e não são importados.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/angles.py" />
   <source>Degrees, minutes and seconds are in {columns}.</source>
   <translation>Graus, minutos e segundos estão em {columns}.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/angles.py" />
   <source>The format of the coordinates</source>
   <translation>O formato das coordenadas</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/angles.py" />
   <source>“{column}” is “{value}”. Latitude and longitude look swapped.</source>
   <translation>“{column}” é “{value}”. A latitude e a longitude parecem trocadas.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/angles.py" />
   <source>The coordinates were read as {format}.</source>
   <translation>As coordenadas foram lidas como {format}.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/angles.py" />
   <source>Those without a minus sign count as north and east. If they are something else, choose their CRS or ANGLE_FORMAT.</source>
   <translation>As que não têm sinal de menos contam como norte e leste. Se forem outra coisa, escolha o SRC delas ou ANGLE_FORMAT.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/angles.py" />
   <source>No coordinate has decimals over .60, as if they were minutes and seconds. They were read as decimal degrees; if not, choose dd.mmss as ANGLE_FORMAT.</source>
   <translation>Nenhuma coordenada tem decimais acima de .60, como se fossem minutos e segundos. Foram lidas como graus decimais; se não forem, escolha dd.mmss em ANGLE_FORMAT.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/frequencies.py" />
   <source>The unit of frequency</source>
   <translation>A unidade de frequência</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/frequencies.py" />
   <source>“{column}” names no unit, and {value:.10g} is too large for MHz, so it was read as {unit}. FREQUENCY_UNIT settles it.</source>
   <translation>“{column}” não indica unidade, e {value:.10g} é grande demais para MHz; por isso foi lida em {unit}. FREQUENCY_UNIT resolve a dúvida.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/layout.py" />
   <source>The line has {count} {count:value|values}, but the header names {width} {width:column|columns}. Put values that hold “{separator}” in quotes, and give every column a name and a value.</source>
   <translation>A linha tem {count} {count:valor|valores}, mas o cabeçalho tem {width} {width:coluna|colunas}. Ponha entre aspas os valores que contêm “{separator}” e dê a cada coluna um nome e um valor.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/layout.py" />
   <source>A quotation mark is never closed. Close it or remove it.</source>
   <translation>Há aspas que não foram fechadas. Feche-as ou remova-as.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/levels.py" />
   <source>The levels are in “{column}”, as {unit}.</source>
   <translation>Os níveis estão em “{column}”, como {unit}.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/levels.py" />
   <source>The field is that of {erp:g} kW ERP.</source>
   <translation>O campo corresponde a uma ERP de {erp:g} kW.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/levels.py" />
   <source>“{column}” is {value:g}, which as {unit} is no plausible level.</source>
   <translation>“{column}” é {value:g}, o que não é um nível plausível em {unit}.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/levels.py" />
   <source>The voltages are not across 50 Ω, so {offset:+.2f} dB was added.</source>
   <translation>As tensões não são sobre 50 Ω; por isso foram somados {offset:+.2f} dB.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/levels.py" />
   <source>Any of the columns {columns} could be the level. Name the one to use.</source>
   <translation>Qualquer das colunas {columns} pode ser o nível. Indique qual usar.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/levels.py" />
   <source>No column has the name or the unit of a level. Name it; the columns are: {columns}.</source>
   <translation>Nenhuma coluna tem nome ou unidade de nível. Indique-a; as colunas são: {columns}.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/levels.py" />
   <source>“{column}” says that it is in {stated}, but was read as {unit}, as chosen.</source>
   <translation>A coluna “{column}” declara estar em {stated}, mas foi lida como {unit}, conforme escolhido.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/levels.py" />
   <source>The unit of “{column}” cannot be read as a level. Convert the column to dBµV/m, dBm or dBµV, and choose that unit (UNIT).</source>
   <translation>A unidade de “{column}” não pode ser lida como um nível. Converta a coluna para dBµV/m, dBm ou dBµV e escolha essa unidade (UNIT).</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/levels.py" />
   <source>“{column}” names no unit, and its numbers do not settle it. Choose the unit of the measured level (UNIT).</source>
   <translation>A coluna “{column}” não indica unidade, e seus números não permitem deduzi-la. Escolha a unidade do nível medido (UNIT).</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/levels.py" />
   <source>“{column}” names no unit, and was read as dBµV/m. If it is not, choose the unit.</source>
   <translation>A coluna “{column}” não indica unidade e foi lida como dBµV/m. Se não for o caso, escolha a unidade.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/levels.py" />
   <source>Converting these levels to field strength needs the frequency, which the file does not hold. Give it in MHz (FREQUENCY).</source>
   <translation>Converter estes níveis em intensidade de campo requer a frequência, que o arquivo não contém. Informe-a em MHz (FREQUENCY).</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/levels.py" />
   <source>The frequencies are in “{column}”, as {unit}.</source>
   <translation>As frequências estão em “{column}”, em {unit}.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/levels.py" />
   <source>“{column}” is “{value}”; it must be from 1 to 100000 MHz.</source>
   <translation>“{column}” é “{value}”; o valor deve ser de 1 a 100000 MHz.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/limits.py" />
   <source>The table has more than {limit:,} cells. Split it.</source>
   <translation>A tabela tem mais de {limit:,} células. Divida-a.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/positions.py" />
   <source>The feature is not a point.</source>
   <translation>A feição não é um ponto.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/positions.py" />
   <source>The position is 0, 0, which means no fix.</source>
   <translation>A posição é 0, 0, o que indica que o GPS não obteve posição.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/positions.py" />
   <source>x = {x:.9g}, y = {y:.9g} is no place on Earth.</source>
   <translation>x = {x:.9g}, y = {y:.9g} não é uma posição na Terra.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/positions.py" />
   <source>The positions are in the columns {columns}.</source>
   <translation>As posições estão nas colunas {columns}.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/positions.py" />
   <source>The grid reference cannot be read.</source>
   <translation>A referência de quadrícula não pode ser lida.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/positions.py" />
   <source>The positions are degrees, so WGS 84 replaced the projected CRS.</source>
   <translation>As posições estão em graus; por isso, o WGS 84 substituiu o SRC projetado.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/positions.py" />
   <source>Any of the columns {columns} could hold the position. Name the longitude and latitude columns.</source>
   <translation>Qualquer das colunas {columns} pode conter a posição. Indique as colunas de longitude e latitude.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/positions.py" />
   <source>No columns are named latitude and longitude, or x and y. Name them; the columns are: {columns}.</source>
   <translation>Não há colunas chamadas latitude e longitude, nem x e y. Indique-as; as colunas são: {columns}.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/positions.py" />
   <source>Longitude {x:.9g} and latitude {y:.9g} are no place on Earth.</source>
   <translation>A longitude {x:.9g} e a latitude {y:.9g} não são uma posição na Terra.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/positions.py" />
   <source>If they are projected coordinates, choose their CRS.</source>
   <translation>Se forem coordenadas projetadas, escolha o SRC delas.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/skipped_rows.py" />
   <source>No other row can be read either.</source>
   <translation>Nenhuma outra linha pôde ser lida.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/skipped_rows.py" />
   <source>{count} of {total} {total:row|rows} of “{path}” {count:was|were} skipped:</source>
   <translation>{count} de {total} {total:linha|linhas} de “{path}” {count:foi ignorada|foram ignoradas}:</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/skipped_rows.py" />
   <source>Line {line}: {reason}</source>
   <translation>Linha {line}: {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/skipped_rows.py" />
   <source>The output “Skipped rows” lists them all.</source>
   <translation>A saída “Linhas ignoradas” lista todas elas.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/sources.py" />
   <source>This is not a table or a layer that can be read; it may be truncated or damaged. GDAL says: {reason}</source>
   <translation>Isto não é uma tabela ou camada legível; o arquivo pode estar truncado ou danificado. O GDAL informa: {reason}</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/sources.py" />
   <source>it is not text</source>
   <translation>não é texto</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/sources.py" />
   <source>The XML is nested more than {limit} deep.</source>
   <translation>O XML tem mais de {limit} níveis de aninhamento.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/sources.py" />
   <source>The XML declares entities, which are never expanded. Remove its DOCTYPE.</source>
   <translation>O XML declara entidades, que nunca são expandidas. Remova o DOCTYPE.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/sources.py" />
   <source>The XML is truncated or damaged: {reason}.</source>
   <translation>O XML está truncado ou danificado: {reason}.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/sources.py" />
   <source>The XML has more than {limit} columns.</source>
   <translation>O XML tem mais de {limit} colunas.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/sources.py" />
   <source>It unpacks to more than {limit} MB. Split it.</source>
   <translation>Descompactado, o arquivo tem mais de {limit} MB. Divida-o.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/table.py" />
   <source>Any of the columns {columns} could be “{name}”. Name the one to use, or rename the others.</source>
   <translation>Qualquer das colunas {columns} pode ser “{name}”. Indique qual usar ou renomeie as outras.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/table.py" />
   <source>There is no column “{name}”. The columns are: {columns}.</source>
   <translation>Não há coluna “{name}”. As colunas são: {columns}.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/table.py" />
   <source>“{column}” names its own unit, {unit}, so {parameter} was not used.</source>
   <translation>“{column}” indica a própria unidade, {unit}; por isso {parameter} não foi usado.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/table.py" />
   <source>“{column}” is empty.</source>
   <translation>A coluna “{column}” está vazia.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/table.py" />
   <source>“{column}” is “{value}”, which is not a number.</source>
   <translation>“{column}” é “{value}”, que não é um número.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/table.py" />
   <source>“{column}” is “{value}”, where “{mark}” may set off decimals or thousands. Choose the decimal mark, or write the number without grouping its digits.</source>
   <translation>“{column}” é “{value}”, em que “{mark}” pode separar decimais ou milhares. Escolha o separador decimal ou escreva o número sem agrupar os dígitos.</translation>
  </message>
  <message>
   <location filename="../core/formats/tables/table.py" />
   <source>Name the sheet or layer to read. The file has: {names}.</source>
   <translation>Indique a planilha ou camada a ler. O arquivo tem: {names}.</translation>
  </message>
  <message>
   <location filename="../core/formats/text_files.py" />
   <source>“{path}”, line {line}: {problem}</source>
   <translation>“{path}”, linha {line}: {problem}</translation>
  </message>
  <message>
   <location filename="../core/formats/text_files.py" />
   <source>The file holds {size:.1f} MB, and the limit is {limit:g} MB. Check that it is the right file, or split it.</source>
   <translation>O arquivo tem {size:.1f} MB, e o limite é {limit:g} MB. Verifique se é o arquivo certo ou divida-o.</translation>
  </message>
  <message>
   <location filename="../core/formats/text_files.py" />
   <source>This is not a text file.</source>
   <translation>Este não é um arquivo de texto.</translation>
  </message>
  <message>
   <location filename="../core/formats/text_files.py" />
   <source>“{name}” is not an encoding. Try utf-8, cp1252 or cp1251.</source>
   <translation>“{name}” não é uma codificação. Tente utf-8, cp1252 ou cp1251.</translation>
  </message>
  <message>
   <location filename="../core/formats/text_files.py" />
   <source>The file is not valid {name}. Save it again as UTF-8.</source>
   <translation>O arquivo não é {name} válido. Salve-o de novo como UTF-8.</translation>
  </message>
  <message>
   <location filename="../core/formats/text_files.py" />
   <source>“{path}” is not UTF-8, and was read as Windows-1252 (Western European). If letters look wrong, name its encoding or save it as UTF-8.</source>
   <translation>“{path}” não está em UTF-8 e foi lido como Windows-1252 (Europa Ocidental). Se as letras parecerem erradas, indique a codificação ou salve-o como UTF-8.</translation>
  </message>
  <message>
   <location filename="../core/geo/crs.py" />
   <source>Coordinates cannot be converted from “{source}” to “{target}”.</source>
   <translation>Não é possível converter as coordenadas de “{source}” para “{target}”.</translation>
  </message>
  <message>
   <location filename="../core/geo/grid.py" />
   <source>The grid would have {cols:,} × {rows:,} cells, and the limit is {limit:,}. Choose a larger cell size or a smaller area.</source>
   <translation>A grade teria {cols:,} × {rows:,} células, e o limite é {limit:,}. Escolha um tamanho de célula maior ou uma área menor.</translation>
  </message>
  <message>
   <location filename="../core/geo/grid.py" />
   <source>The extent does not lie on the Earth. Check its CRS.</source>
   <translation>A extensão não fica na Terra. Verifique o SRC dela.</translation>
  </message>
  <message>
   <location filename="../core/geo/grid.py" />
   <source>The cell size</source>
   <translation>O tamanho da célula</translation>
  </message>
  <message>
   <location filename="../core/geo/grid.py" />
   <source>The area to compute lies outside the input raster.</source>
   <translation>A área a calcular está fora do raster de entrada.</translation>
  </message>
  <message>
   <location filename="../core/geo/region.py" />
   <source>The region is empty: it has no polygon with an area.</source>
   <translation>A região está vazia: não tem nenhum polígono com área.</translation>
  </message>
  <message>
   <location filename="../core/geodata/datasets.py" />
   <source>Copernicus surface model, 90 m</source>
   <translation>Modelo de superfície Copernicus, 90 m</translation>
  </message>
  <message>
   <location filename="../core/geodata/datasets.py" />
   <source>Copernicus surface model, 30 m</source>
   <translation>Modelo de superfície Copernicus, 30 m</translation>
  </message>
  <message>
   <location filename="../core/geodata/datasets.py" />
   <source>ESA WorldCover 2021 land cover, 10 m</source>
   <translation>Uso do solo ESA WorldCover 2021, 10 m</translation>
  </message>
  <message>
   <location filename="../core/geodata/datasets.py" />
   <source>GHS-POP 2020 population, 90 m</source>
   <translation>População GHS-POP 2020, 90 m</translation>
  </message>
  <message>
   <location filename="../core/geodata/download.py" />
   <source>The area is too large: {cols:,} × {rows:,} cells in {count:,} tiles, and the limits are {limit:,} cells and {tiles} tiles. Choose a smaller area, or coarser data.</source>
   <translation>A área é grande demais: {cols:,} × {rows:,} células em {count:,} folhas, e os limites são {limit:,} células e {tiles} folhas. Escolha uma área menor ou dados menos detalhados.</translation>
  </message>
  <message>
   <location filename="../core/geodata/download.py" />
   <source>The data set does not reach this latitude.</source>
   <translation>O conjunto de dados não alcança esta latitude.</translation>
  </message>
  <message>
   <location filename="../core/geodata/download.py" />
   <source>{title}: about {cols:,} × {rows:,} cells, from {count} {count:tile|tiles}.</source>
   <translation>{title}: cerca de {cols:,} × {rows:,} células, de {count} {count:folha|folhas}.</translation>
  </message>
  <message>
   <location filename="../core/geodata/download.py" />
   <source>The server has no data for this area: {names}.</source>
   <translation>O servidor não tem dados para esta área: {names}.</translation>
  </message>
  <message>
   <location filename="../core/geodata/download.py" />
   <source>The server lacks these tiles, which may hold land, so their area is no-data: {names}.</source>
   <translation>O servidor não tem estas folhas, que podem conter terra; por isso a área delas fica sem dados: {names}.</translation>
  </message>
  <message>
   <location filename="../core/geodata/download.py" />
   <source>These tiles are not published at 30 m, and were taken at 90 m: {names}.</source>
   <translation>Estas folhas não são publicadas a 30 m e foram tomadas a 90 m: {names}.</translation>
  </message>
  <message>
   <location filename="../core/geodata/download.py" />
   <source>The whole area is open sea. Check its position.</source>
   <translation>Toda a área é mar aberto. Confira a posição.</translation>
  </message>
  <message>
   <location filename="../core/geodata/examples.py" />
   <source>This Matplotlib was installed without its sample data: {reason}</source>
   <translation>Este Matplotlib foi instalado sem os seus dados de exemplo: {reason}</translation>
  </message>
  <message>
   <location filename="../core/geodata/remote_file.py" />
   <source>the file is truncated</source>
   <translation>o arquivo está truncado</translation>
  </message>
  <message>
   <location filename="../core/geodata/remote_file.py" />
   <source>the file has changed on the server</source>
   <translation>o arquivo mudou no servidor</translation>
  </message>
  <message>
   <location filename="../core/geodata/remote_file.py" />
   <source>{name}: {reason}. Trying again.</source>
   <translation>{name}: {reason}. Tentando de novo.</translation>
  </message>
  <message>
   <location filename="../core/geodata/remote_file.py" />
   <source>Cannot write to the download cache “{path}”: {reason}. Free some disk space, or set ISOFIELD_CACHE to another folder.</source>
   <translation>Não é possível gravar no cache de downloads “{path}”: {reason}. Libere espaço em disco ou aponte ISOFIELD_CACHE para outra pasta.</translation>
  </message>
  <message>
   <location filename="../core/geodata/tiff_layout.py" />
   <source>it is not a GeoTIFF</source>
   <translation>não é um GeoTIFF</translation>
  </message>
  <message>
   <location filename="../core/geodata/tiles.py" />
   <source>{name}: {size:.2f} MB downloaded.</source>
   <translation>{name}: {size:.2f} MB baixados.</translation>
  </message>
  <message>
   <location filename="../core/geodata/tiles.py" />
   <source>{name}: from the cache.</source>
   <translation>{name}: do cache.</translation>
  </message>
  <message>
   <location filename="../core/geodata/tiles.py" />
   <source>it does not lie where its name says</source>
   <translation>não fica onde o seu nome indica</translation>
  </message>
  <message>
   <location filename="../core/geodata/tiles.py" />
   <source>the file is damaged</source>
   <translation>o arquivo está danificado</translation>
  </message>
  <message>
   <location filename="../core/geodata/tiles.py" />
   <source>The server should have {url}, but answers “404 Not Found”. Try again later, or check ISOFIELD_MIRROR if you set it.</source>
   <translation>O servidor deveria ter {url}, mas responde “404 Not Found”. Tente mais tarde ou confira ISOFIELD_MIRROR, se você a definiu.</translation>
  </message>
  <message>
   <location filename="../core/geodata/transport.py" />
   <source>ISOFIELD_MIRROR is “{mirror}”; it must start with http:// or https://.</source>
   <translation>ISOFIELD_MIRROR é “{mirror}”; deve começar com http:// ou https://.</translation>
  </message>
  <message>
   <location filename="../core/geodata/transport.py" />
   <source>the server does not say how long the file is</source>
   <translation>o servidor não informa o tamanho do arquivo</translation>
  </message>
  <message>
   <location filename="../core/geodata/transport.py" />
   <source>the file is too large</source>
   <translation>o arquivo é grande demais</translation>
  </message>
  <message>
   <location filename="../core/geodata/transport.py" />
   <source>the connection was cut</source>
   <translation>a conexão foi interrompida</translation>
  </message>
  <message>
   <location filename="../core/geodata/transport.py" />
   <source>Cannot download {url}: {reason}. Check the connection and the proxy, and run again; the tiles that are complete are kept.</source>
   <translation>Não é possível baixar {url}: {reason}. Confira a conexão e o proxy e execute de novo; as folhas completas são mantidas.</translation>
  </message>
  <message>
   <location filename="../core/geostat/kriging.py" />
   <source>Kriging with a drift needs the drift at every position.</source>
   <translation>A krigagem com deriva requer a deriva em todas as posições.</translation>
  </message>
  <message>
   <location filename="../core/geostat/kriging.py" />
   <source>With only {count} places, the standard deviations are rough guesses.</source>
   <translation>Com apenas {count} locais, os desvios padrão são estimativas grosseiras.</translation>
  </message>
  <message>
   <location filename="../core/geostat/kriging.py" />
   <source>The measurements do not clearly follow the drift: its slope is {slope:.2f} ± {error:.2f}. Far from them, the map may be better without it.</source>
   <translation>As medições não acompanham claramente a deriva: o coeficiente angular é {slope:.2f} ± {error:.2f}. Longe delas, o mapa pode ficar melhor sem a deriva.</translation>
  </message>
  <message>
   <location filename="../core/geostat/kriging.py" />
   <source>A {model} variogram without a nugget makes the map overshoot. A nugget of {nugget:.3g} dB², estimated from the measurements, was added.</source>
   <translation>Um variograma {model} sem efeito pepita faz o mapa oscilar além dos valores medidos. Foi acrescentado um efeito pepita de {nugget:.3g} dB², estimado a partir das medições.</translation>
  </message>
  <message>
   <location filename="../core/geostat/maps.py" />
   <source>The surface swings beyond the measured levels in {share:.0f} % of the cells, and was held at the lowest or highest. Do not trust it far from the measurements; kriging with a nugget is steadier.</source>
   <translation>A superfície ultrapassa os níveis medidos em {share:.0f} % das células e foi limitada ao menor ou ao maior deles. Não confie nela longe das medições; a krigagem com efeito pepita é mais estável.</translation>
  </message>
  <message>
   <location filename="../core/geostat/maps.py" />
   <source>The map would be empty: no cell lies inside the mask and on the drift raster's data. Check the extent and the cell size.</source>
   <translation>O mapa ficaria vazio: nenhuma célula está dentro da máscara e sobre os dados do raster de deriva. Verifique a extensão e o tamanho da célula.</translation>
  </message>
  <message>
   <location filename="../core/geostat/maps.py" />
   <source>{count:,} {count:cell is|cells are} no-data because the drift raster is. Give a MASK or an EXTENT inside its data, or predict it with a larger radius.</source>
   <translation>{count:,} {count:célula fica|células ficam} sem dados porque o raster de deriva não tem dados {count:nela|nelas}. Informe uma máscara (MASK) ou extensão (EXTENT) dentro dos dados dele, ou calcule-o com um raio maior.</translation>
  </message>
  <message>
   <location filename="../core/geostat/maps.py" />
   <source>The map lies outside the measured area, so all of it is extrapolated.</source>
   <translation>O mapa está fora da área medida; por isso, é todo extrapolado.</translation>
  </message>
  <message>
   <location filename="../core/geostat/methods.py" />
   <source>a weighted mean; steady, with rings around measurements</source>
   <translation>uma média ponderada; estável, com anéis ao redor das medições</translation>
  </message>
  <message>
   <location filename="../core/geostat/methods.py" />
   <source>a blend of local quadratics, without those rings</source>
   <translation>uma combinação de quadráticas locais, sem esses anéis</translation>
  </message>
  <message>
   <location filename="../core/geostat/methods.py" />
   <source>the surface through the measurements that bends least</source>
   <translation>a superfície de menor curvatura que passa pelas medições</translation>
  </message>
  <message>
   <location filename="../core/geostat/methods.py" />
   <source>the radial basis function √(h² + R²)</source>
   <translation>a função de base radial √(h² + R²)</translation>
  </message>
  <message>
   <location filename="../core/geostat/methods.py" />
   <source>the radial basis function 1 / √(h² + R²)</source>
   <translation>a função de base radial 1 / √(h² + R²)</translation>
  </message>
  <message>
   <location filename="../core/geostat/methods.py" />
   <source>the radial basis function log(h² + R²)</source>
   <translation>a função de base radial log(h² + R²)</translation>
  </message>
  <message>
   <location filename="../core/geostat/methods.py" />
   <source>the radial basis function (h² + R²)^1.5</source>
   <translation>a função de base radial (h² + R²)^1,5</translation>
  </message>
  <message>
   <location filename="../core/geostat/methods.py" />
   <source>the radial basis function (h² + R²) log(h² + R²)</source>
   <translation>a função de base radial (h² + R²) log(h² + R²)</translation>
  </message>
  <message>
   <location filename="../core/geostat/patches.py" />
   <source>The number of neighbours</source>
   <translation>O número de vizinhos</translation>
  </message>
  <message>
   <location filename="../core/geostat/patches.py" />
   <source>Using all neighbours is limited to {limit:,} places, and the measurements have {count:,}. Set the number of neighbours to 32, say.</source>
   <translation>O uso de todos os vizinhos é limitado a {limit:,} locais, e as medições têm {count:,}. Defina o número de vizinhos como 32, por exemplo.</translation>
  </message>
  <message>
   <location filename="../core/geostat/patches.py" />
   <source>With all {count:,} places as neighbours, expect about {minutes} {minutes:minute|minutes} for every {cells:,} cells of the map. With NEIGHBOURS 32 it takes seconds, and is nearly the same.</source>
   <translation>Com todos os {count:,} locais como vizinhos, espere cerca de {minutes} {minutes:minuto|minutos} a cada {cells:,} células do mapa. Com NEIGHBOURS 32 leva segundos, e o resultado é quase o mesmo.</translation>
  </message>
  <message>
   <location filename="../core/geostat/pooled/covariance.py" />
   <source>The range</source>
   <translation>O alcance</translation>
  </message>
  <message>
   <location filename="../core/geostat/pooled/covariance.py" />
   <source>The partial sill</source>
   <translation>O patamar parcial</translation>
  </message>
  <message>
   <location filename="../core/geostat/pooled/kriging.py" />
   <source>Every measurement needs a position and a level in decibels.</source>
   <translation>Toda medição requer uma posição e um nível em decibéis.</translation>
  </message>
  <message>
   <location filename="../core/geostat/samples.py" />
   <source>Samples must lie at different places. Merge them first.</source>
   <translation>As amostras devem estar em locais diferentes. Mescle-as primeiro.</translation>
  </message>
  <message>
   <location filename="../core/geostat/samples.py" />
   <source>There are too few measurements: this needs at least {minimum} different places, and they have {count}.</source>
   <translation>Há poucas medições: são necessários pelo menos {minimum} locais diferentes, e elas têm {count}.</translation>
  </message>
  <message>
   <location filename="../core/geostat/samples.py" />
   <source>The drift is {value:.6g} at every measurement, so its effect cannot be estimated. Use a finer drift raster, or none.</source>
   <translation>A deriva vale {value:.6g} em todas as medições; por isso, não é possível estimar o seu efeito. Use um raster de deriva de resolução mais fina, ou nenhum.</translation>
  </message>
  <message>
   <location filename="../core/geostat/samples.py" />
   <source>{count} {count:reading lies|readings lie} within {distance:g} m of another and {count:was|were} merged into {count:their mean|their means}. {places} {places:place remains|places remain}.</source>
   <translation>{count} {count:leitura está|leituras estão} a até {distance:g} m de outra e {count:foi mesclada na média delas|foram mescladas nas suas médias}. {places:Resta|Restam} {places} {places:local|locais}.</translation>
  </message>
  <message>
   <location filename="../core/geostat/samples.py" />
   <source>There are {count:,} measurements, and the limit is {limit:,}. Average them over distance when importing.</source>
   <translation>Há {count:,} medições, e o limite é {limit:,}. Tire a média por trechos de distância ao importá-las.</translation>
  </message>
  <message>
   <location filename="../core/geostat/samples.py" />
   <source>The measurement at latitude {lat:.5f}, longitude {lon:.5f} is {distance:.0f} km from the others; the limit is {limit:.0f} km. Correct or remove it.</source>
   <translation>A medição de latitude {lat:.5f} e longitude {lon:.5f} está a {distance:.0f} km das demais; o limite é {limit:.0f} km. Corrija-a ou remova-a.</translation>
  </message>
  <message>
   <location filename="../core/geostat/samples.py" />
   <source>Readings at one place lie {spread:.0f} dB from their mean, more than fading explains. If they are of several channels, map one at a time (CHANNEL).</source>
   <translation>Leituras de um mesmo local ficam a {spread:.0f} dB de sua média, mais do que o desvanecimento explica. Se são de vários canais, mapeie um de cada vez (CHANNEL).</translation>
  </message>
  <message>
   <location filename="../core/geostat/samples.py" />
   <source>The drift raster has no data at any measurement. Use one that covers them.</source>
   <translation>O raster de deriva não tem dados em nenhuma medição. Use um que as abranja.</translation>
  </message>
  <message>
   <location filename="../core/geostat/samples.py" />
   <source>{count} of {total} measurements {count:lies|lie} where the drift raster has no data, and {count:was|were} skipped.</source>
   <translation>{count} de {total} medições {count:está|estão} onde o raster de deriva não tem dados e {count:foi ignorada|foram ignoradas}.</translation>
  </message>
  <message>
   <location filename="../core/geostat/shepard.py" />
   <source>The power</source>
   <translation>O expoente</translation>
  </message>
  <message>
   <location filename="../core/geostat/survey.py" />
   <source>Transmitters × radials × rings</source>
   <translation>O produto transmissores × radiais × anéis</translation>
  </message>
  <message>
   <location filename="../core/geostat/survey.py" />
   <source>No crossing of a radial and a ring lies inside the region. Use more radials or rings, or another radius.</source>
   <translation>Nenhum cruzamento de radial com anel fica dentro da região. Use mais radiais ou anéis, ou outro raio.</translation>
  </message>
  <message>
   <location filename="../core/geostat/survey.py" />
   <source>The number of new places</source>
   <translation>O número de novos locais</translation>
  </message>
  <message>
   <location filename="../core/geostat/survey.py" />
   <source>The region is {distance:.0f} km from the transmitters or measurements; the limit is {limit:.0f} km. Check the layers and their CRS.</source>
   <translation>A região está a {distance:.0f} km dos transmissores ou das medições; o limite é de {limit:.0f} km. Confira as camadas e o SRC delas.</translation>
  </message>
  <message>
   <location filename="../core/geostat/survey.py" />
   <source>The region's parts are too small and far apart. Plan each alone.</source>
   <translation>As partes da região são pequenas e afastadas demais. Planeje cada uma separadamente.</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/experimental.py" />
   <source>the classical mean of squared differences</source>
   <translation>a média clássica das diferenças quadráticas</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/experimental.py" />
   <source>Cressie and Hawkins's, which resists outliers</source>
   <translation>o de Cressie e Hawkins, que resiste a valores atípicos</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/experimental.py" />
   <source>Dowd's, from the median, which resists them most</source>
   <translation>o de Dowd, baseado na mediana, o que mais resiste a eles</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/experimental.py" />
   <source>The estimator</source>
   <translation>O estimador</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/experimental.py" />
   <source>The number of lag classes</source>
   <translation>O número de classes de lag</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/experimental.py" />
   <source>Too few lag classes hold pairs, up to the largest lag of {lag:.6g} m.</source>
   <translation>Poucas classes de lag contêm pares, até o lag máximo de {lag:.6g} m.</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/experimental.py" />
   <source>No pair of measurements lies within the largest lag, {lag:.6g} m.</source>
   <translation>Nenhum par de medições está dentro do lag máximo, de {lag:.6g} m.</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/experimental.py" />
   <source>The measurements are {closest:.0f} to {farthest:.0f} m apart. Change the largest lag, or use more lag classes.</source>
   <translation>As medições distam de {closest:.0f} a {farthest:.0f} m entre si. Altere o lag máximo ou use mais classes de lag.</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/least_squares.py" />
   <source>The experimental variogram is 0 at every lag, since most measurements are equal. Use the matheron estimator, or a larger lag.</source>
   <translation>O variograma experimental é 0 em todos os lags, pois a maioria das medições é igual. Use o estimador matheron ou um lag maior.</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/likelihood.py" />
   <source>Every measurement has the same value, {value:g}, and a constant has no variogram. Check that the right field is chosen.</source>
   <translation>Todas as medições têm o mesmo valor, {value:g}, e uma constante não tem variograma. Verifique se foi escolhido o campo certo.</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/model.py" />
   <source>rises without limit</source>
   <translation>cresce sem limite</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/model.py" />
   <source>rough at short distances, as shadowing usually is</source>
   <translation>irregular a curtas distâncias, como costuma ser o sombreamento</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/model.py" />
   <source>reaches its sill exactly at the range</source>
   <translation>atinge o patamar exatamente no alcance</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/model.py" />
   <source>very smooth</source>
   <translation>muito suave</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/model.py" />
   <source>between exponential and Gaussian</source>
   <translation>entre o exponencial e o gaussiano</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/model.py" />
   <source>The variogram model</source>
   <translation>O modelo de variograma</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/model.py" />
   <source>The nugget</source>
   <translation>O efeito pepita</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/model.py" />
   <source>The smoothness</source>
   <translation>A suavidade</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/model.py" />
   <source>The azimuth</source>
   <translation>O azimute</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/model.py" />
   <source>The anisotropy ratio</source>
   <translation>A razão de anisotropia</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/model.py" />
   <source>The nugget and the partial sill cannot both be 0.</source>
   <translation>O efeito pepita e o patamar parcial não podem ser ambos 0.</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/variography.py" />
   <source>least squares, but likelihood for matheron on fewer than 150 places</source>
   <translation>mínimos quadrados, mas verossimilhança para matheron com menos de 150 locais</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/variography.py" />
   <source>follows the experimental variogram and its estimator</source>
   <translation>segue o variograma experimental e o seu estimador</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/variography.py" />
   <source>restricted maximum likelihood, which is steady on few places</source>
   <translation>máxima verossimilhança restrita, que é estável com poucos locais</translation>
  </message>
  <message>
   <location filename="../core/geostat/variograms/variography.py" />
   <source>The fitting method</source>
   <translation>O método de ajuste</translation>
  </message>
  <message>
   <location filename="../core/localization/columns.py" />
   <source>The observations have an angular step of {observed:.4g}°, but the database has {stored:.4g}°. Build the database with the observations' step.</source>
   <translation>As observações têm passo angular de {observed:.4g}°, mas o do banco de assinaturas é de {stored:.4g}°. Construa o banco com o passo das observações.</translation>
  </message>
  <message>
   <location filename="../core/localization/columns.py" />
   <source>The observations' columns do not match the database: {count} of its {total} fields {count:is|are} missing ({missing}). The observations have: {fields}. Use the database of the same networks, or choose the columns in the order of its bands.</source>
   <translation>As colunas das observações não correspondem ao banco de assinaturas: {count:falta|faltam} {count} dos seus {total} campos ({missing}). As observações têm: {fields}. Use o banco das mesmas redes ou escolha as colunas na ordem das bandas dele.</translation>
  </message>
  <message>
   <location filename="../core/localization/fingerprints.py" />
   <source>The number of directions</source>
   <translation>O número de direções</translation>
  </message>
  <message>
   <location filename="../core/localization/fingerprints.py" />
   <source>The receiving pattern must be a list of gains in dB.</source>
   <translation>O diagrama de recepção deve ser uma lista de ganhos em dB.</translation>
  </message>
  <message>
   <location filename="../core/localization/fingerprints.py" />
   <source>The angular step</source>
   <translation>O passo angular</translation>
  </message>
  <message>
   <location filename="../core/localization/fingerprints.py" />
   <source>The angular step is {step:g}°; it must divide a full turn, as {near:.6g}° does.</source>
   <translation>O passo angular é {step:g}°; ele deve ser um divisor da volta completa, como {near:.6g}°.</translation>
  </message>
  <message>
   <location filename="../core/localization/fingerprints.py" />
   <source>No cell has a fingerprint, which needs a prediction from every transmitter. Check the extent, the DEM and the model's range of distances.</source>
   <translation>Nenhuma célula tem assinatura, que requer a predição de todos os transmissores. Verifique a extensão, o MDE e a faixa de distâncias do modelo.</translation>
  </message>
  <message>
   <location filename="../core/localization/locating.py" />
   <source>Check their unit, and whether north and the gain really are known.</source>
   <translation>Verifique a unidade deles e se o norte e o ganho são de fato conhecidos.</translation>
  </message>
  <message>
   <location filename="../core/localization/locating.py" />
   <source>The metric</source>
   <translation>A métrica</translation>
  </message>
  <message>
   <location filename="../core/localization/locating.py" />
   <source>The model error</source>
   <translation>O erro do modelo</translation>
  </message>
  <message>
   <location filename="../core/localization/locating.py" />
   <source>The receiver's floor</source>
   <translation>O piso do receptor</translation>
  </message>
  <message>
   <location filename="../core/localization/locating.py" />
   <source>The observed levels stray from the database's by about {error:.1f} dB.</source>
   <translation>Os níveis observados se afastam dos do banco de assinaturas em cerca de {error:.1f} dB.</translation>
  </message>
  <message>
   <location filename="../core/localization/locating.py" />
   <source>{count} of {total} {total:observation|observations} {count:has|have} no usable reading, and {count:gets|get} no position.</source>
   <translation>{count} de {total} {total:observação|observações} não {count:tem|têm} leitura utilizável e {count:fica|ficam} sem posição.</translation>
  </message>
  <message>
   <location filename="../core/localization/locating.py" />
   <source>The observations differ from their best matches by about {misfit:.0f} dB.</source>
   <translation>As observações diferem das suas melhores correspondências em cerca de {misfit:.0f} dB.</translation>
  </message>
  <message>
   <location filename="../core/localization/locating.py" />
   <source>Each observation has {given} {given:reading|readings}, but the fingerprints have {wanted}.</source>
   <translation>Cada observação tem {given} {given:leitura|leituras}, mas as assinaturas têm {wanted}.</translation>
  </message>
  <message>
   <location filename="../core/localization/locating.py" />
   <source>No reference point has both a position and a reading.</source>
   <translation>Nenhum ponto de referência tem ao mesmo tempo posição e leitura.</translation>
  </message>
  <message>
   <location filename="../core/localization/locating.py" />
   <source>{count} of {total} reference points {count:has|have} no position or no reading, and {count:was|were} skipped.</source>
   <translation>{count} de {total} pontos de referência {count:não tem|não têm} posição ou não {count:tem|têm} leitura e {count:foi ignorado|foram ignorados}.</translation>
  </message>
  <message>
   <location filename="../core/localization/synthesis.py" />
   <source>The database has {count} {count:fingerprint|fingerprints} of {bands} {bands:level|levels}.</source>
   <translation>O banco tem {count} {count:assinatura|assinaturas} de {bands} {bands:nível|níveis}.</translation>
  </message>
  <message>
   <location filename="../core/localization/synthesis.py" />
   <source>The noise</source>
   <translation>O ruído</translation>
  </message>
  <message>
   <location filename="../core/localization/synthesis.py" />
   <source>The gain error</source>
   <translation>O erro de ganho</translation>
  </message>
  <message>
   <location filename="../core/localization/tracks.py" />
   <source>The highest speed</source>
   <translation>A velocidade máxima</translation>
  </message>
  <message>
   <location filename="../core/localization/tracks.py" />
   <source>{count} of {total} {total:observation|observations} {count:has|have} no time, or no other near {count:its own|theirs}, and {count:was located on its|were located on their} own.</source>
   <translation>{count} de {total} {total:observação|observações} não {count:tem|têm} tempo, ou nenhuma outra próxima no tempo, e {count:foi localizada|foram localizadas} isoladamente.</translation>
  </message>
  <message>
   <location filename="../core/localization/tracks.py" />
   <source>{count} {count:journey seems|journeys seem} to move at up to {speed:.0f} km/h, and {count:was|were} held to {limit:g} km/h. Check MAX_SPEED, the times, and that TRACK_FIELD tells the receivers apart.</source>
   <translation>{count} {count:percurso parece|percursos parecem} chegar a {speed:.0f} km/h, e {count:foi limitado|foram limitados} a {limit:g} km/h. Verifique MAX_SPEED, os tempos, e se TRACK_FIELD distingue os receptores.</translation>
  </message>
  <message>
   <location filename="../core/localization/transmitter/drive.py" />
   <source>The transmitter was heard at {count} {count:place|places}, and locating it takes at least {fewest}. Measure at more places, around it if you can, and check the floor.</source>
   <translation>O transmissor foi ouvido em {count} {count:lugar|lugares}, e localizá-lo exige pelo menos {fewest}. Meça em mais lugares, ao redor dele se possível, e verifique o piso.</translation>
  </message>
  <message>
   <location filename="../core/localization/transmitter/drive.py" />
   <source>Every reading has the same level, which says nothing of where its source is.</source>
   <translation>Todas as leituras têm o mesmo nível, o que nada diz sobre onde está a fonte.</translation>
  </message>
  <message>
   <location filename="../core/localization/transmitter/finding.py" />
   <source>Unknown transmitter</source>
   <translation>Transmissor desconhecido</translation>
  </message>
  <message>
   <location filename="../core/localization/transmitter/finding.py" />
   <source>The search needs a model that is the same in both directions, and uses {search}. The power is estimated with {model}.</source>
   <translation>A busca precisa de um modelo igual nos dois sentidos, e usa {search}. A potência é estimada com {model}.</translation>
  </message>
  <message>
   <location filename="../core/localization/transmitter/finding.py" />
   <source>The 95 % region reaches the edge of the area searched, so the transmitter may lie beyond it. Widen the extent (and the DEM), or measure further that way.</source>
   <translation>A região de 95 % alcança a borda da área de busca, portanto o transmissor pode estar além dela. Amplie a extensão (e o MDE), ou meça mais adiante nessa direção.</translation>
  </message>
  <message>
   <location filename="../core/localization/transmitter/finding.py" />
   <source>The DEM has no data at {count} of the {total} places measured, which cannot be used. Use a larger DEM or, if that is sea, choose “No-data is sea”.</source>
   <translation>O MDE não tem dados em {count} dos {total} lugares medidos, que não podem ser usados. Use um MDE maior ou, se ali é mar, escolha “Sem dados é mar”.</translation>
  </message>
  <message>
   <location filename="../core/localization/transmitter/finding.py" />
   <source>The model has no result at the readings' distances. Choose another model.</source>
   <translation>O modelo não tem resultado nas distâncias das leituras. Escolha outro modelo.</translation>
  </message>
  <message>
   <location filename="../core/localization/transmitter/finding.py" />
   <source>The readings would take an ERP of {erp:.2g} kW. Check their unit, and the receiver's gain and loss.</source>
   <translation>As leituras exigiriam uma ERP de {erp:.2g} kW. Verifique a unidade delas, e o ganho e a perda do receptor.</translation>
  </message>
  <message>
   <location filename="../core/localization/transmitter/search.py" />
   <source>The DEM has no data in the area to search. Check the extent.</source>
   <translation>O MDE não tem dados na área de busca. Verifique a extensão.</translation>
  </message>
  <message>
   <location filename="../core/localization/unheard.py" />
   <source>The receiver's floor is {floor:g} dB, but the strongest reading is {strongest:.1f} dB. Give the floor in the readings' unit.</source>
   <translation>O piso do receptor é {floor:g} dB, mas a leitura mais forte é {strongest:.1f} dB. Informe o piso na unidade das leituras.</translation>
  </message>
  <message>
   <location filename="../core/localization/unheard.py" />
   <source>The {count} empty {count:reading does|readings do} not lie where levels are weak, so {count:it is|they are} left out. If {count:it was|they were} too weak to hear, give the receiver's floor (FLOOR).</source>
   <translation>{count:|As }{count} {count:leitura vazia não está|leituras vazias não estão} onde os níveis são fracos, por isso {count:fica|ficam} de fora. Se {count:era fraca|eram fracas} demais para ouvir, informe o piso do receptor (FLOOR).</translation>
  </message>
  <message>
   <location filename="../core/localization/unheard.py" />
   <source>Of {count} empty {count:reading|readings}, {unheard} {unheard:counts|count} as under a floor of {floor:.1f} dB (FLOOR). The other {left} {left:lies|lie} where the station is strong, and {left:is|are} left out.</source>
   <translation>De {count} {count:leitura vazia|leituras vazias}, {unheard} {unheard:conta|contam} como abaixo de um piso de {floor:.1f} dB (FLOOR). {left:A outra|As outras} {left} {left:está|estão} onde a estação é forte, e {left:fica|ficam} de fora.</translation>
  </message>
  <message>
   <location filename="../core/propagation/engine.py" />
   <source>Power (ERP) relative to 1 kW</source>
   <translation>Potência (ERP) em relação a 1 kW</translation>
  </message>
  <message>
   <location filename="../core/propagation/engine.py" />
   <source>Antenna pattern</source>
   <translation>Diagrama de antena</translation>
  </message>
  <message>
   <location filename="../core/propagation/engine.py" />
   <source>The vertical cut of “{pattern}” runs only from {low:g}° to {high:g}° of elevation, and its last value is used beyond</source>
   <translation>O corte vertical de “{pattern}” vai apenas de {low:g}° a {high:g}° de elevação, e além disso usa-se o seu último valor</translation>
  </message>
  <message>
   <location filename="../core/propagation/engine.py" />
   <source>The DEM has no data where it stands. If that is sea, choose “No-data is sea”.</source>
   <translation>O MDE não tem dados na posição dele. Se ali for mar, marque “Área sem dados é mar”.</translation>
  </message>
  <message>
   <location filename="../core/propagation/engine.py" />
   <source>{model} has no result outside {low:g} to {high:g} km</source>
   <translation>O modelo {model} não dá resultado fora da faixa de {low:g} a {high:g} km</translation>
  </message>
  <message>
   <location filename="../core/propagation/free_space.py" />
   <source>Free space</source>
   <translation>Espaço livre</translation>
  </message>
  <message>
   <location filename="../core/propagation/free_space.py" />
   <source>No ground and no obstacles: the usual upper bound.</source>
   <translation>Sem solo e sem obstáculos: o limite superior usual.</translation>
  </message>
  <message>
   <location filename="../core/propagation/mechanisms/average_terrain.py" />
   <source>FCC and own curves: stretch of each radial for the average terrain (km)</source>
   <translation>FCC e curvas próprias: trecho de cada radial para o nível médio do terreno (km)</translation>
  </message>
  <message>
   <location filename="../core/propagation/mechanisms/average_terrain.py" />
   <source>FCC and own curves: radials for the average terrain</source>
   <translation>FCC e curvas próprias: radiais para o nível médio do terreno</translation>
  </message>
  <message>
   <location filename="../core/propagation/mechanisms/average_terrain.py" />
   <source>The height above average terrain is outside {low:g} to {high:g} m, and was held to that</source>
   <translation>A altura sobre o nível médio do terreno está fora da faixa de {low:g} a {high:g} m e foi limitada a ela</translation>
  </message>
  <message>
   <location filename="../core/propagation/mechanisms/average_terrain.py" />
   <source>The DEM lacks part of the radial at {stretch} km, so the average terrain is that of the part it has</source>
   <translation>Falta no MDE parte da radial no trecho de {stretch} km; por isso, o nível médio do terreno é o da parte disponível</translation>
  </message>
  <message>
   <location filename="../core/propagation/mechanisms/ground.py" />
   <source>Relative permittivity of the ground</source>
   <translation>Permissividade relativa do solo</translation>
  </message>
  <message>
   <location filename="../core/propagation/mechanisms/ground.py" />
   <source>Conductivity of the ground (S/m)</source>
   <translation>Condutividade do solo (S/m)</translation>
  </message>
  <message>
   <location filename="../core/propagation/model.py" />
   <source>frequency</source>
   <translation>frequência</translation>
  </message>
  <message>
   <location filename="../core/propagation/model.py" />
   <source>transmitter height</source>
   <translation>altura do transmissor</translation>
  </message>
  <message>
   <location filename="../core/propagation/model.py" />
   <source>For {model}, the {quantity}</source>
   <translation>Para o modelo {model}, a {quantity}</translation>
  </message>
  <message>
   <location filename="../core/propagation/model.py" />
   <source>distance</source>
   <translation>distância</translation>
  </message>
  <message>
   <location filename="../core/propagation/model.py" />
   <source>The {quantity} is outside the range of {model}, {low:.4g} to {high:.4g} {unit}</source>
   <translation>A {quantity} está fora da faixa de validade do modelo {model}, de {low:.4g} a {high:.4g} {unit}</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/anderson.py" />
   <source>Like Free space + RMD, with two edges for a broad obstacle and a loss for poor clearance on either side of the obstacles.</source>
   <translation>Como Espaço livre + RMD, com dois gumes para um obstáculo largo e uma perda por desobstrução insuficiente de cada lado dos obstáculos.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/curves.py" />
   <source>The table has no curves for {time:g} % of time. Choose one of: {times}.</source>
   <translation>A tabela não tem curvas para {time:g} % do tempo. Escolha um destes valores: {times}.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/curves.py" />
   <source>Your own curves</source>
   <translation>Curvas próprias</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/curves.py" />
   <source>A table of field against distance and height from a file, for national or withdrawn curves such as ITU-R P.370's or Okumura's.</source>
   <translation>Uma tabela de campo em função da distância e da altura, lida de um arquivo, para curvas nacionais ou revogadas, como as da ITU-R P.370 ou as de Okumura.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/curves.py" />
   <source>Your own curves: correct for terrain irregularity Δh</source>
   <translation>Curvas próprias: corrigir pela irregularidade do relevo Δh</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/curves.py" />
   <source>Your own curves: add reflection and diffraction (RMD)</source>
   <translation>Curvas próprias: acrescentar reflexão e difração (RMD)</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/curves.py" />
   <source>The model “curves” needs a table of curves. Choose its file, or another model.</source>
   <translation>O modelo “curves” requer uma tabela de curvas. Escolha o arquivo dela ou outro modelo.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/curves.py" />
   <source>Curves at the height above average terrain</source>
   <translation>Curvas na altura sobre o nível médio do terreno</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/curves.py" />
   <source>Terrain irregularity</source>
   <translation>Irregularidade do relevo</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/curves.py" />
   <source>The curves begin at {first:g} km, and were extended to shorter paths</source>
   <translation>As curvas começam em {first:g} km e foram estendidas a percursos mais curtos</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/curves.py" />
   <source>Δh is above {limit:g} m, and was held to that</source>
   <translation>Δh está acima de {limit:g} m e foi limitado a esse valor</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/fcc/model.py" />
   <source>FCC curves</source>
   <translation>Curvas da FCC</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/fcc/model.py" />
   <source>The charts for FM and TV contours in the United States: F(50,50), F(50,10) or F(50,90) by the time percentage.</source>
   <translation>As curvas para contornos de FM e TV nos Estados Unidos: F(50,50), F(50,10) ou F(50,90), conforme a porcentagem de tempo.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/fcc/model.py" />
   <source>The FCC has no chart for this frequency; that for {low} to {high} MHz was read</source>
   <translation>A FCC não tem curvas para esta frequência; foram lidas as de {low} a {high} MHz</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/fcc/model.py" />
   <source>FCC curves + RMD</source>
   <translation>Curvas da FCC + RMD</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/fcc/model.py" />
   <source>The FCC's charts with each path's reflection and diffraction added. It counts some terrain loss twice, so it errs low.</source>
   <translation>As curvas da FCC acrescidas da reflexão e da difração de cada percurso. Parte da perda pelo relevo é contada duas vezes; por isso, tende a subestimar o campo.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/hata.py" />
   <source>A formula for low receivers in and around cities, 150 to 1500 MHz and 1 to 20 km.</source>
   <translation>Uma fórmula para receptores baixos em cidades e arredores, de 150 a 1500 MHz e de 1 a 20 km.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/hata.py" />
   <source>Hata: kind of area (auto follows the receiver environment)</source>
   <translation>Hata: tipo de área (auto segue o ambiente do receptor)</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/hata.py" />
   <source>Hata: never exceed the free-space field</source>
   <translation>Hata: nunca exceder o campo no espaço livre</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/hata.py" />
   <source>Median field at the effective height</source>
   <translation>Campo mediano na altura efetiva</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/hata.py" />
   <source>Limit to free space</source>
   <translation>Limitação ao espaço livre</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/hata.py" />
   <source>The effective height is outside the range of {model}, {low:g} to {high:g} m</source>
   <translation>A altura efetiva está fora da faixa de validade do modelo {model}, de {low:g} a {high:g} m</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/hata.py" />
   <source>Hata's formula refitted for 1500 to 2000 MHz.</source>
   <translation>A fórmula de Hata reajustada para 1500 a 2000 MHz.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/hata.py" />
   <source>Hata as in ITU-R P.1546</source>
   <translation>Hata conforme a ITU-R P.1546</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/hata.py" />
   <source>Hata's formula for a small city, extended to 100 km, whatever the environment.</source>
   <translation>A fórmula de Hata para cidade pequena, estendida até 100 km, qualquer que seja o ambiente.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/hata_davidson.py" />
   <source>Hata's formula extended to 30 MHz, 300 km and high sites, with optional diffraction.</source>
   <translation>A fórmula de Hata estendida a 30 MHz, 300 km e sítios altos, com difração opcional.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/hata_davidson.py" />
   <source>Hata-Davidson: add Epstein-Peterson diffraction</source>
   <translation>Hata-Davidson: acrescentar a difração de Epstein-Peterson</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/hata_davidson.py" />
   <source>Diffraction</source>
   <translation>Difração</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/itm/model.py" />
   <source>Path-specific, from the horizons and the terrain's roughness; usual in the Americas.</source>
   <translation>Específico do percurso, a partir dos horizontes e da rugosidade do relevo; usual nas Américas.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/itm/model.py" />
   <source>Longley-Rice: radio climate</source>
   <translation>Longley-Rice: clima radioelétrico</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/itm/model.py" />
   <source>Longley-Rice: refractivity at sea level (N-units)</source>
   <translation>Longley-Rice: refratividade ao nível do mar (unidades N)</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/itm/model.py" />
   <source>Longley-Rice: situations, or confidence (%)</source>
   <translation>Longley-Rice: situações, ou confiança (%)</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/itm/model.py" />
   <source>Longley-Rice: variability (0 single message, 1 accidental, 2 mobile, 3 broadcast; +10 without locations, +20 without situations)</source>
   <translation>Longley-Rice: variabilidade (0 mensagem única, 1 acidental, 2 móvel, 3 radiodifusão; +10 sem locais, +20 sem situações)</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/itm/model.py" />
   <source>The Longley-Rice variability mode</source>
   <translation>O modo de variabilidade do Longley-Rice</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/itm/model.py" />
   <source>For Longley-Rice, the ground's relative permittivity must be above 1.</source>
   <translation>No Longley-Rice, a permissividade relativa do solo deve ser maior que 1.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/itm/model.py" />
   <source>Reference attenuation</source>
   <translation>Atenuação de referência</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/itm/model.py" />
   <source>Median of the climate</source>
   <translation>Mediana do clima</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/itm/model.py" />
   <source>Variability</source>
   <translation>Variabilidade</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/itm/model.py" />
   <source>Damping of gain over free space</source>
   <translation>Amortecimento do ganho sobre o espaço livre</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/itm/model.py" />
   <source>Longley-Rice is less sure where a horizon or the path is steeper than 11°</source>
   <translation>O Longley-Rice é menos confiável quando um horizonte ou o percurso tem inclinação maior que 11°</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/itm/model.py" />
   <source>Longley-Rice is less sure where a horizon is under a tenth, or over three times, as far as on a smooth Earth</source>
   <translation>O Longley-Rice é menos confiável quando um horizonte está a menos de um décimo, ou a mais do triplo, da distância que teria na Terra lisa</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/itm/model.py" />
   <source>Longley-Rice is less sure where the surface refractivity is under 250 N-units</source>
   <translation>O Longley-Rice é menos confiável quando a refratividade na superfície é menor que 250 unidades N</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/itm/model.py" />
   <source>Longley-Rice is unreliable with so near a horizon on such conductive ground</source>
   <translation>O Longley-Rice não é confiável com um horizonte tão próximo sobre solo tão condutivo</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/okumura.py" />
   <source>Okumura (fitted curves)</source>
   <translation>Okumura (curvas ajustadas)</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/okumura.py" />
   <source>Published fits to Okumura's curves, to 100 km, with his corrections for hills, slope and paths over water.</source>
   <translation>Ajustes publicados às curvas de Okumura, até 100 km, com suas correções para colinas, inclinação e percursos sobre a água.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/okumura.py" />
   <source>Rolling hills</source>
   <translation>Terreno ondulado</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/okumura.py" />
   <source>Place on the hills</source>
   <translation>Posição nas colinas</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/okumura.py" />
   <source>General slope</source>
   <translation>Inclinação geral</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/okumura.py" />
   <source>Path over water</source>
   <translation>Percurso sobre a água</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/analytic.py" />
   <source>ITU-R P.1546, analytic curves</source>
   <translation>ITU-R P.1546, curvas analíticas</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/analytic.py" />
   <source>P.1546-6 with the equations of edition 1 for its land curves: where tuning starts.</source>
   <translation>A P.1546-6 com as equações da edição 1 para as curvas terrestres: o ponto de partida da calibração.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/model.py" />
   <source>The broadcast planner's standard: measured curves, corrected for terrain.</source>
   <translation>O padrão do planejamento de radiodifusão: curvas medidas, corrigidas pelo relevo.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/model.py" />
   <source>P.1546: type of sea</source>
   <translation>P.1546: tipo de mar</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/model.py" />
   <source>P.1546: clutter height at the transmitter (m)</source>
   <translation>P.1546: altura do clutter no transmissor (m)</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/model.py" />
   <source>P.1546: area width for location variability (m)</source>
   <translation>P.1546: largura da área para a variabilidade entre locais (m)</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/model.py" />
   <source>P.1546: apply the corrections that need the terrain profile</source>
   <translation>P.1546: aplicar as correções que exigem o perfil do relevo</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/model.py" />
   <source>P.1546: fixed effective height, in place of the terrain's (m)</source>
   <translation>P.1546: altura efetiva fixa, em vez da obtida do relevo (m)</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/model.py" />
   <source>Curves at the effective height</source>
   <translation>Curvas na altura efetiva</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/model.py" />
   <source>Terrain clearance angle</source>
   <translation>Ângulo de desobstrução do terreno</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/model.py" />
   <source>Tropospheric scatter</source>
   <translation>Espalhamento troposférico</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/model.py" />
   <source>Receiver height and clutter</source>
   <translation>Altura e clutter do receptor</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/model.py" />
   <source>Clutter at the transmitter</source>
   <translation>Clutter no transmissor</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/model.py" />
   <source>Slope of the path</source>
   <translation>Inclinação do percurso</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/model.py" />
   <source>Path under 1 km</source>
   <translation>Percurso menor que 1 km</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/model.py" />
   <source>Location variability</source>
   <translation>Variabilidade entre locais</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/model.py" />
   <source>Limit to the maximum field</source>
   <translation>Limitação ao campo máximo</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/model.py" />
   <source>The effective height is above 3000 m, and was held to that</source>
   <translation>A altura efetiva está acima de 3000 m e foi limitada a esse valor</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/model.py" />
   <source>P.1546 does not hold for a receiver less than 3 m above the sea</source>
   <translation>A P.1546 não vale para um receptor a menos de 3 m acima do mar</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/tuned.py" />
   <source>The number of factors</source>
   <translation>O número de fatores</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/tuned.py" />
   <source>The factor of {name}</source>
   <translation>O fator de {name}</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/tuned.py" />
   <source>An offset</source>
   <translation>Um offset</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/tuned.py" />
   <source>The weight of a correction</source>
   <translation>O peso de uma correção</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/tuned.py" />
   <source>“{name}” must be a lowest and a highest number.</source>
   <translation>“{name}” deve conter um valor mínimo e um máximo.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/tuned.py" />
   <source>Tuned P.1546</source>
   <translation>P.1546 calibrada</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/tuned.py" />
   <source>Tuning to measurements</source>
   <translation>Calibração com medições</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1546/tuned.py" />
   <source>The receiver height is outside the readings' {low:g} to {high:g} m, where a model tuned by an earlier Isofield can be several dB out. Tune it again</source>
   <translation>A altura do receptor está fora da faixa das leituras, de {low:g} a {high:g} m, onde um modelo calibrado por um Isofield anterior pode errar por vários dB. Calibre-o de novo</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1812/model.py" />
   <source>Path-specific: diffraction over the whole profile with its clutter, scatter and ducting.</source>
   <translation>Específico do percurso: difração sobre todo o perfil com o seu clutter, espalhamento e dutos.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1812/model.py" />
   <source>P.1812: refractivity lapse rate ΔN (N-units/km)</source>
   <translation>P.1812: gradiente de refratividade ΔN (unidades N/km)</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1812/model.py" />
   <source>P.1812: refractivity at sea level (N-units)</source>
   <translation>P.1812: refratividade ao nível do mar (unidades N)</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1812/model.py" />
   <source>P.1812: standard deviation over locations (dB)</source>
   <translation>P.1812: desvio padrão entre locais (dB)</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1812/model.py" />
   <source>P.1812: transmitter's distance from the coast, in place of the path's (km)</source>
   <translation>P.1812: distância do transmissor à costa, em vez da obtida do percurso (km)</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1812/model.py" />
   <source>P.1812: receiver's distance from the coast, in place of the path's (km)</source>
   <translation>P.1812: distância do receptor à costa, em vez da obtida do percurso (km)</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1812/model.py" />
   <source>Multipath and focusing</source>
   <translation>Multipercurso e focalização</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1812/model.py" />
   <source>Ducting and layer reflection</source>
   <translation>Dutos e reflexão em camadas</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p1812/model.py" />
   <source>P.1812 takes clutter from land cover only, so a built-up environment adds no loss</source>
   <translation>A P.1812 obtém o clutter apenas do uso do solo; por isso, um ambiente edificado não acrescenta perda</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p526.py" />
   <source>ITU-R P.526 with rounded obstacles</source>
   <translation>ITU-R P.526 com obstáculos arredondados</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p526.py" />
   <source>Free space and up to three rounded obstacles after Deygout and Assis, the kind of method that Anatel prescribes. It has no scatter, ducts or clutter.</source>
   <translation>Espaço livre e até três obstáculos arredondados segundo Deygout e Assis, o tipo de método que a Anatel prescreve. Não inclui espalhamento, dutos nem clutter.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p526.py" />
   <source>P.526: obstacles are rounded, not knife edges</source>
   <translation>P.526: os obstáculos são arredondados, não gumes de faca</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/p526.py" />
   <source>Rounded tops of the obstacles</source>
   <translation>Topos arredondados dos obstáculos</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/physical_optics/model.py" />
   <source>Physical optics</source>
   <translation>Óptica física</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/physical_optics/model.py" />
   <source>Marches the wave itself over the terrain: the most detailed, and the slowest. It computes along radials and interpolates between them.</source>
   <translation>Propaga a própria onda, passo a passo, sobre o relevo: o mais detalhado e o mais lento. Calcula ao longo de radiais e interpola entre elas.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/physical_optics/model.py" />
   <source>Physical optics: number of radials</source>
   <translation>Óptica física: número de radiais</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/physical_optics/model.py" />
   <source>Diffraction and reflection</source>
   <translation>Difração e reflexão</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/physical_optics/model.py" />
   <source>Physical optics leaves out the surface wave, so it understates the field with this polarization, frequency and ground</source>
   <translation>A óptica física desconsidera a onda de superfície e, por isso, subestima o campo com esta polarização, esta frequência e este solo</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/ray_model.py" />
   <source>Diffraction models: effective Earth radius factor k</source>
   <translation>Modelos de difração: fator k do raio efetivo da Terra</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/ray_model.py" />
   <source>Ground reflection</source>
   <translation>Reflexão no solo</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/ray_model.py" />
   <source>Diffraction models: RMS roughness of the ground that the DEM misses (m)</source>
   <translation>Modelos de difração: rugosidade RMS do solo não captada pelo MDE (m)</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/rmd.py" />
   <source>RMD: obstacles are rounded, not knife edges</source>
   <translation>RMD: obstáculos arredondados, em vez de gumes de faca</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/rmd.py" />
   <source>Free space + RMD</source>
   <translation>Espaço livre + RMD</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/rmd.py" />
   <source>One ground reflection in sight, and up to ten knife edges beyond: for hilly paths without clutter.</source>
   <translation>Uma reflexão no solo quando há visada, e até dez gumes de faca quando não há: para percursos acidentados sem clutter.</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/rough_earth.py" />
   <source>Rough Earth</source>
   <translation>Terra rugosa</translation>
  </message>
  <message>
   <location filename="../core/propagation/models/rough_earth.py" />
   <source>Reflection, knife edges, smooth-Earth diffraction or troposcatter, as each path calls for: the ray model for long paths, plains and sea.</source>
   <translation>Reflexão, gumes de faca, difração em Terra lisa ou espalhamento troposférico, conforme cada percurso: o modelo de raios para percursos longos, planícies e mar.</translation>
  </message>
  <message>
   <location filename="../core/propagation/notices.py" />
   <source>{count} void {count:cell|cells} of the DEM {count:was filled from its|were filled from their} neighbours (counted for each transmitter).</source>
   <translation>{count} {count:célula vazia do MDE foi preenchida|células vazias do MDE foram preenchidas} a partir das vizinhas ({count:contada|contadas} para cada transmissor).</translation>
  </message>
  <message>
   <location filename="../core/propagation/notices.py" />
   <source>{count} {count:path leaves|paths leave} the DEM or {count:crosses|cross} a large no-data area of it, and {count:has|have} no result. Use a larger DEM or, if that area is sea, choose “No-data is sea”.</source>
   <translation>{count} {count:percurso sai|percursos saem} do MDE ou {count:cruza|cruzam} uma grande área sem dados dele, e {count:fica|ficam} sem resultado. Use um MDE maior ou, se essa área for mar, marque “Área sem dados é mar”.</translation>
  </message>
  <message>
   <location filename="../core/propagation/notices.py" />
   <source>That is {percent:.3g} % of the cells.</source>
   <translation>Isso equivale a {percent:.3g} % das células.</translation>
  </message>
  <message>
   <location filename="../core/propagation/notices.py" />
   <source>{count} {count:receiver has|receivers have} no known land-cover class, and {count:uses|use} the chosen environment.</source>
   <translation>{count} {count:receptor não tem|receptores não têm} classe de uso do solo conhecida e {count:usa|usam} o ambiente escolhido.</translation>
  </message>
  <message>
   <location filename="../core/propagation/registry.py" />
   <source>An option of “{model}”</source>
   <translation>Uma opção de “{model}”</translation>
  </message>
  <message>
   <location filename="../core/propagation/scenario.py" />
   <source>a model, or its id</source>
   <translation>um modelo, ou o seu id</translation>
  </message>
  <message>
   <location filename="../core/propagation/scenario.py" />
   <source>The receiver's polarization</source>
   <translation>A polarização do receptor</translation>
  </message>
  <message>
   <location filename="../core/propagation/scenario.py" />
   <source>It lies outside the DEM, at latitude {lat:.5f}, longitude {lon:.5f}.</source>
   <translation>Está fora do MDE, na latitude {lat:.5f} e longitude {lon:.5f}.</translation>
  </message>
  <message>
   <location filename="../core/propagation/scenario.py" />
   <source>Check the layer's CRS, or use a larger DEM.</source>
   <translation>Verifique o SRC da camada ou use um MDE maior.</translation>
  </message>
  <message>
   <location filename="../core/propagation/single_path.py" />
   <source>Options go with a model's id; a model object has its own.</source>
   <translation>As opções acompanham o id de um modelo; um objeto de modelo já tem as suas.</translation>
  </message>
  <message>
   <location filename="../core/propagation/single_path.py" />
   <source>The path length</source>
   <translation>O comprimento do percurso</translation>
  </message>
  <message>
   <location filename="../core/propagation/single_path.py" />
   <source>A profile needs two or more distances, each above the last.</source>
   <translation>Um perfil requer duas ou mais distâncias, cada uma maior que a anterior.</translation>
  </message>
  <message>
   <location filename="../core/propagation/single_path.py" />
   <source>“{name}” needs a finite value for each distance.</source>
   <translation>“{name}” requer um valor finito para cada distância.</translation>
  </message>
  <message>
   <location filename="../core/radio/antenna.py" />
   <source>The mechanical tilt</source>
   <translation>A inclinação mecânica</translation>
  </message>
  <message>
   <location filename="../core/radio/antenna.py" />
   <source>The electrical tilt</source>
   <translation>A inclinação elétrica</translation>
  </message>
  <message>
   <location filename="../core/radio/antenna.py" />
   <source>The front-to-back ratio</source>
   <translation>A relação frente-costas</translation>
  </message>
  <message>
   <location filename="../core/radio/antenna.py" />
   <source>The beamwidth</source>
   <translation>A largura de feixe</translation>
  </message>
  <message>
   <location filename="../core/radio/antenna.py" />
   <source>The vertical beamwidth</source>
   <translation>A largura de feixe vertical</translation>
  </message>
  <message>
   <location filename="../core/radio/channels.py" />
   <source>Channel numbers vary in this region. Choose the channel plan, or give frequencies.</source>
   <translation>A numeração dos canais varia nesta região. Escolha a canalização ou informe as frequências.</translation>
  </message>
  <message>
   <location filename="../core/radio/channels.py" />
   <source>The plan “{plan}” has no channel “{channel}”.</source>
   <translation>A canalização “{plan}” não tem o canal “{channel}”.</translation>
  </message>
  <message>
   <location filename="../core/radio/channels.py" />
   <source>Cannot read the channels “{entry}”. Write numbers and rising ranges, such as: 14-36, 38-51</source>
   <translation>Não foi possível ler os canais “{entry}”. Escreva números e intervalos crescentes, como: 14-36, 38-51</translation>
  </message>
  <message>
   <location filename="../core/radio/fillers.py" />
   <source>{count} {count:reading|readings}, such as {value:g}, {count:is|are} no level in decibels, and {count:counts|count} as missing.</source>
   <translation>{count} {count:leitura|leituras}, como {value:g}, não {count:é|são} nível em decibéis, e {count:conta|contam} como {count:ausente|ausentes}.</translation>
  </message>
  <message>
   <location filename="../core/radio/local_means.py" />
   <source>The average</source>
   <translation>O tipo de média</translation>
  </message>
  <message>
   <location filename="../core/radio/plausibility.py" />
   <source>{count} {count:mast is|masts are} over {limit} m, up to {height:g} m: {names}. That looks like a height above sea level. height_m is above the ground; for an antenna above sea level give altitude_m, or import with HEIGHT_FIELD or HEIGHT_REFERENCE.</source>
   <translation>{count} {count:torre tem|torres têm} mais de {limit} m, até {height:g} m: {names}. Parece uma altura acima do nível do mar. height_m é acima do solo; para uma antena acima do nível do mar, informe altitude_m, ou importe com HEIGHT_FIELD ou HEIGHT_REFERENCE.</translation>
  </message>
  <message>
   <location filename="../core/radio/plausibility.py" />
   <source>kHz</source>
   <translation>kHz</translation>
  </message>
  <message>
   <location filename="../core/radio/plausibility.py" />
   <source>GHz, or a channel's number</source>
   <translation>GHz, ou o número de um canal</translation>
  </message>
  <message>
   <location filename="../core/radio/plausibility.py" />
   <source>medium wave, in kHz</source>
   <translation>ondas médias, em kHz</translation>
  </message>
  <message>
   <location filename="../core/radio/plausibility.py" />
   <source>{count} {count:frequency|frequencies}, such as {value:g}, {count:was read as MHz but looks|were read as MHz but look} like {meaning}. Check the unit.</source>
   <translation>{count} {count:frequência|frequências}, como {value:g}, {count:foi lida|foram lidas} em MHz, mas {count:parece|parecem} {meaning}. Verifique a unidade.</translation>
  </message>
  <message>
   <location filename="../core/radio/plausibility.py" />
   <source>{count} {count:reading is|readings are} under {limit} dBm, down to {value:g}, which is below any receiver's noise. Such readings are kept; empty any that mean “no signal”.</source>
   <translation>{count} {count:leitura está|leituras estão} abaixo de {limit} dBm, até {value:g}, o que fica abaixo do ruído de qualquer receptor. Leituras assim são mantidas; esvazie as que significam “sem sinal”.</translation>
  </message>
  <message>
   <location filename="../core/radio/plausibility.py" />
   <source>{count} {count:reading|readings}, such as {value:g}, {count:lies|lie} far from all the others. Such readings are kept; empty any that are faults or mean “no signal”.</source>
   <translation>{count} {count:leitura|leituras}, como {value:g}, {count:está|estão} longe de todas as outras. Leituras assim são mantidas; esvazie as que são falhas ou significam “sem sinal”.</translation>
  </message>
  <message>
   <location filename="../core/radio/plausibility.py" />
   <source>Transmitter “{name}” is {distance:,.0f} km from {count:its|the nearest of its} {count} {count:reading|readings}. Check its position, and the signs of its coordinates.</source>
   <translation>O transmissor “{name}” está a {distance:,.0f} km {count:de|da mais próxima de suas} {count} {count:leitura|leituras}. Verifique a posição e os sinais das coordenadas.</translation>
  </message>
  <message>
   <location filename="../core/radio/transmitter.py" />
   <source>The antenna gain</source>
   <translation>O ganho da antena</translation>
  </message>
  <message>
   <location filename="../core/radio/transmitter.py" />
   <source>The line loss</source>
   <translation>A perda na linha</translation>
  </message>
  <message>
   <location filename="../core/radio/transmitter.py" />
   <source>The frequency</source>
   <translation>A frequência</translation>
  </message>
  <message>
   <location filename="../core/radio/transmitter.py" />
   <source>The power (ERP)</source>
   <translation>A potência (ERP)</translation>
  </message>
  <message>
   <location filename="../core/radio/transmitter.py" />
   <source>The transmitter height</source>
   <translation>A altura do transmissor</translation>
  </message>
  <message>
   <location filename="../core/radio/transmitter.py" />
   <source>The antenna's altitude</source>
   <translation>A altitude da antena</translation>
  </message>
  <message>
   <location filename="../core/radio/transmitter.py" />
   <source>The delay</source>
   <translation>O atraso</translation>
  </message>
  <message>
   <location filename="../core/radio/transmitter.py" />
   <source>The horizontal share of the power</source>
   <translation>A parcela horizontal da potência</translation>
  </message>
  <message>
   <location filename="../core/radio/transmitter.py" />
   <source>It gives altitude_m, above sea level, but no DEM tells the ground's height there. Give a DEM that covers it, or height_m above the ground.</source>
   <translation>Ele informa altitude_m, acima do nível do mar, mas nenhum MDE dá a altura do solo ali. Forneça um MDE que o cubra, ou height_m acima do solo.</translation>
  </message>
  <message>
   <location filename="../core/radio/transmitter.py" />
   <source>Its altitude_m is {altitude:g} m above sea level, but the DEM's ground there is at {ground:.1f} m. Give the antenna's altitude, not the site's, or give height_m.</source>
   <translation>Sua altitude_m é {altitude:g} m acima do nível do mar, mas o solo do MDE ali está a {ground:.1f} m. Informe a altitude da antena, não a do local, ou informe height_m.</translation>
  </message>
  <message>
   <location filename="../core/radio/transmitter.py" />
   <source>Transmitter “{name}”: {problem}</source>
   <translation>Transmissor “{name}”: {problem}</translation>
  </message>
  <message>
   <location filename="../core/radio/units.py" />
   <source>The unit</source>
   <translation>A unidade</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>Antenna pattern: {name}</source>
   <translation>Diagrama de antena: {name}</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>from beamwidths</source>
   <translation>a partir das larguras de feixe</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>Property</source>
   <translation>Propriedade</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>Value</source>
   <translation>Valor</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>Seen from above, with true north at the top.</source>
   <translation>Visto de cima, com o norte verdadeiro no topo.</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>Gain by elevation. Negative angles are below the horizon.</source>
   <translation>Ganho por elevação. Os ângulos negativos ficam abaixo do horizonte.</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>Every 10°</source>
   <translation>A cada 10°</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>Gain (dB)</source>
   <translation>Ganho (dB)</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>Relative field</source>
   <translation>Campo relativo</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>At the horizon (dB)</source>
   <translation>No horizonte (dB)</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>The antenna radiates equally all round.</source>
   <translation>A antena irradia igualmente em todas as direções.</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>The antenna radiates most towards {azimuth:.0f}°, and up to {depth:.0f} dB less in other directions.</source>
   <translation>A antena irradia mais na direção de {azimuth:.0f}°, e até {depth:.0f} dB menos nas outras direções.</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>Its beam points at the horizon.</source>
   <translation>Seu feixe aponta para o horizonte.</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>Its beam points {angle:.1f}° below the horizon.</source>
   <translation>Seu feixe aponta {angle:.1f}° abaixo do horizonte.</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>Its beam points {angle:.1f}° above the horizon.</source>
   <translation>Seu feixe aponta {angle:.1f}° acima do horizonte.</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>Format</source>
   <translation>Formato</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>Gain stated in the file (dBi)</source>
   <translation>Ganho declarado no arquivo (dBi)</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>Gain stated in the file (dBd)</source>
   <translation>Ganho declarado no arquivo (dBd)</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>Azimuth of the maximum (°)</source>
   <translation>Azimute do máximo (°)</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>Elevation of the maximum (°)</source>
   <translation>Elevação do máximo (°)</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>At the horizon</source>
   <translation>No horizonte</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>At the beam's elevation, {angle:.1f}°</source>
   <translation>Na elevação do feixe, {angle:.1f}°</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>Towards {angle:g}°</source>
   <translation>Na direção {angle:g}°</translation>
  </message>
  <message>
   <location filename="../core/reports/antenna.py" />
   <source>Elevation (°)</source>
   <translation>Elevação (°)</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>Calibrated model, without its local correction</source>
   <translation>Modelo calibrado, sem a correção local</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>Model calibrated to measurements</source>
   <translation>Modelo calibrado com medições</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>This rests on {count:,} readings at {places:,} places, {distance} km from their transmitters, at {frequency} MHz, with the antenna {height} m above the ground. At other distances and frequencies the model still predicts, with a warning. At other antenna heights and shares of time, it changes as the base model does.</source>
   <translation>Isto se baseia em {count:,} leituras em {places:,} locais, a {distance} km dos transmissores, em {frequency} MHz, com a antena a {height} m do solo. Em outras distâncias e frequências o modelo ainda prevê, com um aviso. Em outras alturas de antena e porcentagens do tempo, varia como o modelo de base.</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>How well it predicts</source>
   <translation>Quão bem ele prevê</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>The ground was cut into blocks, in {folds} sets. Each set was hidden in turn, and predicted by a calibration that was made from the start without it. The other methods had the same test; the untuned model is {model}. On its own readings the saved model's RMSE is {rmse:.1f} dB, which flatters it.</source>
   <translation>O terreno foi dividido em blocos, em {folds} conjuntos. Cada conjunto foi ocultado por sua vez e previsto por uma calibração refeita do início sem ele. Os outros métodos passaram pelo mesmo teste; o modelo não calibrado é {model}. Nas próprias leituras, o RMSE do modelo salvo é de {rmse:.1f} dB, o que o favorece.</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>Nothing was heard in {count:,} readings. The calibrated model promises reception in {calibrated:.0f} % of them, and the log-distance fit in {line:.0f} %. In every error here, a prediction under the floor counts as the floor, which makes the RMSE smaller than the readings' scatter about the trend, {scatter:.1f} dB.</source>
   <translation>Nada foi captado em {count:,} leituras. O modelo calibrado promete recepção em {calibrated:.0f} % delas, e o ajuste log-distância, em {line:.0f} %. Em todos os erros aqui, uma previsão abaixo do piso conta como o piso, o que torna o RMSE menor que a dispersão das leituras em torno da tendência, {scatter:.1f} dB.</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>The calibrated model's mean error at each place, when that place was hidden. Red promises too much, and blue too little. Triangles are transmitters.</source>
   <translation>O erro médio do modelo calibrado em cada local, quando esse local estava oculto. O vermelho promete demais, e o azul, de menos. Os triângulos são transmissores.</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>Does each transmitter radiate as licensed?</source>
   <translation>Cada transmissor irradia conforme a licença?</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>Each is set against the others, after allowing for its stated power, its antenna and the terrain. A few decibels can come from its surroundings. A fault that all share cannot be told from an error of the model or of the receiver.</source>
   <translation>Cada um é comparado com os outros, descontados a potência declarada, a antena e o relevo. Alguns decibéis podem vir do entorno. Uma falha comum a todos não se distingue de um erro do modelo ou do receptor.</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>Weak: check it</source>
   <translation>Fraco: verificar</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>Transmitter</source>
   <translation>Transmissor</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>Readings</source>
   <translation>Leituras</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>Against the others (dB)</source>
   <translation>Em relação aos outros (dB)</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>Finding</source>
   <translation>Conclusão</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>What the calibration changes</source>
   <translation>O que a calibração altera</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>The base model is {model}. For 1 kW the field is a + b log d + c E + e log h, with the distance d in km, the base model's field E and the receiver's height h in m. Each transmitter's offset and the local correction are added to that.</source>
   <translation>O modelo de base é {model}. Para 1 kW, o campo é a + b log d + c E + e log h, com a distância d em km, o campo E do modelo de base e a altura h do receptor em m. A isso se somam o offset de cada transmissor e a correção local.</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>Coefficient</source>
   <translation>Coeficiente</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>The base was chosen on hidden blocks, by its error after the trend and the offsets. The first is kept unless another is better by more than chance.</source>
   <translation>A base foi escolhida em blocos ocultos, pelo erro após a tendência e os offsets. A primeira é mantida, a menos que outra seja melhor além do acaso.</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>Model</source>
   <translation>Modelo</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>RMSE (dB)</source>
   <translation>RMSE (dB)</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>Land-cover class</source>
   <translation>Classe de uso do solo</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>Offset (dB)</source>
   <translation>Offset (dB)</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>The local correction follows the readings nearby, of every transmitter. It fades with distance from them, and ends {range:.3g} km from the nearest.</source>
   <translation>A correção local segue as leituras próximas, de todos os transmissores. Diminui com a distância a elas e termina a {range:.3g} km da mais próxima.</translation>
  </message>
  <message>
   <location filename="../core/reports/calibration.py" />
   <source>There is no local correction, because neighbouring readings do not err alike.</source>
   <translation>Não há correção local, porque leituras vizinhas não erram de modo parecido.</translation>
  </message>
  <message>
   <location filename="../core/reports/document.py" />
   <source>Warnings</source>
   <translation>Avisos</translation>
  </message>
  <message>
   <location filename="../core/reports/document.py" />
   <source>Files and settings</source>
   <translation>Arquivos e configurações</translation>
  </message>
  <message>
   <location filename="../core/reports/document.py" />
   <source>Input</source>
   <translation>Entrada</translation>
  </message>
  <message>
   <location filename="../core/reports/document.py" />
   <source>Every other setting had its default.</source>
   <translation>As demais configurações ficaram com o valor padrão.</translation>
  </message>
  <message>
   <location filename="../core/reports/document.py" />
   <source>Install Matplotlib to see this chart: {caption}</source>
   <translation>Instale o Matplotlib para ver este gráfico: {caption}</translation>
  </message>
  <message>
   <location filename="../core/reports/document.py" />
   <source>{names} and {count} more</source>
   <translation>{names} e mais {count}</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/channels.py" />
   <source>Channel search</source>
   <translation>Busca de canal</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/channels.py" />
   <source>The loss of the worst victim, and the proposal's own, on each channel.</source>
   <translation>A perda da pior vítima, e a da própria proposta, em cada canal.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/channels.py" />
   <source>Channels that pass come first; then those with the least loss, caused and received. The highest ERP is for the proposal's own antenna, up to {erp:g} kW.</source>
   <translation>Os canais aprovados vêm primeiro; depois, os de menor perda, causada e recebida. A maior ERP vale para a antena da própria proposta, até {erp:g} kW.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/channels.py" />
   <source>Verdict</source>
   <translation>Veredito</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/channels.py" />
   <source>Caused (%)</source>
   <translation>Causada (%)</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/channels.py" />
   <source>Worst victim</source>
   <translation>Pior vítima</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/channels.py" />
   <source>Received (%)</source>
   <translation>Recebida (%)</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/channels.py" />
   <source>Highest ERP (kW)</source>
   <translation>Maior ERP (kW)</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/channels.py" />
   <source>Limited by</source>
   <translation>Limitada por</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/channels.py" />
   <source>The proposal, as a star, and the stations that took part.</source>
   <translation>A proposta, como estrela, e as estações que entraram no estudo.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/channels.py" />
   <source>No channel passes at the proposed power. Channel {channel} allows the most: {erp:g} kW.</source>
   <translation>Nenhum canal é aprovado com a potência proposta. O canal {channel} é o que mais permite: {erp:g} kW.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/channels.py" />
   <source>Channel {channel} ({mhz:g} MHz) is the best: no station loses more than {caused:.2f} %, the proposal loses {received:.1f} %, and {erp:g} kW would still pass. {count} of the {total} channels {count:passes|pass}.</source>
   <translation>O canal {channel} ({mhz:g} MHz) é o melhor: nenhuma estação perde mais de {caused:.2f} %, a proposta perde {received:.1f} %, e {erp:g} kW ainda seriam aprovados. {count} dos {total} canais {count:é aprovado|são aprovados}.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/channels.py" />
   <source>Tolerated</source>
   <translation>Tolerada</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/channels.py" />
   <source>Lost (%)</source>
   <translation>Perda (%)</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>Diffraction follows ITU-R P.526's own rounded obstacle, in place of Assis's equations.</source>
   <translation>A difração segue o obstáculo arredondado da própria ITU-R P.526, em vez das equações de Assis.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>Interference is judged by the share lost, against a tolerance that is not Anatel's.</source>
   <translation>A interferência é avaliada pela parcela perdida, contra uma tolerância que não é da Anatel.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>Every station has the usual protected level, whatever its class, and its contour comes from its own power and height. Analogue television is not modelled.</source>
   <translation>Toda estação tem o nível protegido usual, seja qual for a sua classe, e o seu contorno vem da sua própria potência e altura. A televisão analógica não é modelada.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>Each cell is judged at its centre, on Isofield's own grid, terrain and population; OET-69 uses the centroid of its census blocks.</source>
   <translation>Cada célula é avaliada no seu centro, com a grade, o terreno e a população do próprio Isofield; a OET-69 usa o centroide dos seus setores censitários.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>A path on which Longley-Rice sets an error code keeps its computed field; OET-69 counts it as served and free of interference.</source>
   <translation>Um percurso em que o Longley-Rice dá um código de erro mantém o campo calculado; a OET-69 o conta como atendido e livre de interferência.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>Every station is taken to have full power: the thresholds, emission masks and 2 % tolerance of Class A and low-power stations are not applied.</source>
   <translation>Toda estação é tomada como de plena potência: os limiares, as máscaras de emissão e a tolerância de 2 % das estações de Classe A e de baixa potência não são aplicados.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>No default elevation pattern is applied, and pending applications are not combined.</source>
   <translation>Nenhum diagrama de elevação padrão é aplicado, e os pedidos pendentes não são combinados.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>Every station is protected to the same level, at its own power and height: classes B and B1, and maximum class facilities, are not applied.</source>
   <translation>Toda estação é protegida no mesmo nível, com a sua própria potência e altura: as classes B e B1, e os máximos de cada classe, não são aplicados.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>Spacing tables, intermediate-frequency spacings, waivers and existing overlaps are not considered.</source>
   <translation>Tabelas de separação, separações de frequência intermediária, dispensas e sobreposições existentes não são consideradas.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>The proposal</source>
   <translation>A proposta</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>It replaces:</source>
   <translation>Ela substitui:</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>Fields were predicted with {model}, {height:g} m above the ground, at the centres of cells of {cell:.0f} m: wanted ones for {wanted:g} % of the time, and unwanted ones for {unwanted:g} %. A station's service is counted up to {radius:g} km from it. An interferer counts within {co:g} km of that service on the same channel, and within {adjacent:g} km on others. No station beyond {furthest:g} km from the proposal takes part.</source>
   <translation>Os campos foram previstos com {model}, a {height:g} m do solo, nos centros de células de {cell:.0f} m: os desejados para {wanted:g} % do tempo, e os indesejados para {unwanted:g} %. O serviço de uma estação é contado até {radius:g} km dela. Um interferente conta até {co:g} km desse serviço no mesmo canal, e até {adjacent:g} km nos outros. Nenhuma estação a mais de {furthest:g} km da proposta participa.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>A victim's loss is what it serves before the proposal less what it serves after, as a share of the first; the existing interferers count in both. It passes up to {tolerated:g} %. The proposal's own loss is against a clear channel.</source>
   <translation>A perda de uma vítima é o que ela atende antes da proposta menos o que atende depois, como parcela do primeiro; os interferentes existentes contam em ambos. Ela é aprovada até {tolerated:g} %. A perda da própria proposta é medida contra um canal livre.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>Departures from the regulator's procedure</source>
   <translation>Diferenças em relação ao procedimento do regulador</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>No regulator has approved this program or its results.</source>
   <translation>Nenhum regulador aprovou este programa ou os seus resultados.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>Only the cells inside a station's protected contour count.</source>
   <translation>Só contam as células dentro do contorno protegido de uma estação.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>A station also fails if an interferer's contour, for {time:g} % of the time at the protected level less the ratio, overlaps its protected contour.</source>
   <translation>Uma estação também é reprovada se o contorno de um interferente, para {time:g} % do tempo no nível protegido menos a relação, se sobrepõe ao seu contorno protegido.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>Stations on adjacent channels within {km:g} km of each other are taken to share a mast, so that only their ERPs are compared.</source>
   <translation>Considera-se que estações em canais adjacentes a até {km:g} km uma da outra dividem uma torre, de modo que só as suas ERPs são comparadas.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>Network</source>
   <translation>Rede</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>Latitude (°)</source>
   <translation>Latitude (°)</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>Longitude (°)</source>
   <translation>Longitude (°)</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>ERP (kW)</source>
   <translation>ERP (kW)</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>Height (m)</source>
   <translation>Altura (m)</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>Antenna</source>
   <translation>Antena</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>Distance (km)</source>
   <translation>Distância (km)</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>all round</source>
   <translation>onidirecional</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/method.py" />
   <source>shaped</source>
   <translation>diretiva</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>What the victims serve, and what the proposal takes from them.</source>
   <translation>O que as vítimas atendem, e o que a proposta tira delas.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>Victims</source>
   <translation>Vítimas</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>Interference received</source>
   <translation>Interferência recebida</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>The proposal passes: no station in the list is near enough to be harmed.</source>
   <translation>A proposta é aprovada: nenhuma estação da lista está perto o bastante para ser prejudicada.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>The proposal fails: it harms {count} of the {total} {total:station|stations} studied more than is allowed: {names}.</source>
   <translation>A proposta é reprovada: prejudica além do permitido {count} de {total} {total:estação estudada|estações estudadas}: {names}.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>The proposal passes for {total:the station|all the stations} studied ({total}).</source>
   <translation>A proposta é aprovada para {total:a estação estudada|todas as estações estudadas} ({total}).</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>Its contour overlaps that of {names}.</source>
   <translation>O seu contorno se sobrepõe ao de {names}.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>No station loses any of its service.</source>
   <translation>Nenhuma estação perde parte do seu serviço.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>The highest loss is {percent:.2f} %, by “{name}”; {tolerated:g} % is tolerated.</source>
   <translation>A maior perda é de {percent:.2f} %, de “{name}”; tolera-se {tolerated:g} %.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>“{name}” would serve {served:,.0f} {unit}: {percent:.1f} % less than on a clear channel.</source>
   <translation>“{name}” atenderia {served:,.0f} {unit}: {percent:.1f} % menos do que em um canal livre.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>Unit</source>
   <translation>Unidade</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>Without interference</source>
   <translation>Sem interferência</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>Lost (km²)</source>
   <translation>Perda (km²)</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>Contour's excess (dB)</source>
   <translation>Excesso no contorno (dB)</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>site inside</source>
   <translation>local dentro dele</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>Each lost cell is put down to its worst interferer.</source>
   <translation>Cada célula perdida é atribuída ao seu pior interferente.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>Interferer</source>
   <translation>Interferente</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>Harms</source>
   <translation>Prejudica</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>No power passes at this site and frequency.</source>
   <translation>Nenhuma potência é aprovada neste local e nesta frequência.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>The highest ERP tried, {erp:g} kW, passes all round.</source>
   <translation>A maior ERP tentada, {erp:g} kW, é aprovada em todas as direções.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>An antenna that stays within this mask passes. All azimuths were raised together, up to {erp:g} kW, and each stopped when it would take a place that a victim cannot spare. So a victim's tolerated loss goes to the places that it loses at the lowest power, whatever their azimuth.</source>
   <translation>Uma antena que fique dentro desta máscara é aprovada. Todos os azimutes subiram juntos, até {erp:g} kW, e cada um parou quando tiraria um lugar de que uma vítima não pode abrir mão. Assim, a perda tolerada de uma vítima vai para os lugares que ela perde com a menor potência, seja qual for o azimute.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>ERP by azimuth from true north, in dB over 1 kW.</source>
   <translation>ERP por azimute a partir do norte verdadeiro, em dB sobre 1 kW.</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>Azimuth</source>
   <translation>Azimute</translation>
  </message>
  <message>
   <location filename="../core/reports/interference/study.py" />
   <source>Victim that fails</source>
   <translation>Vítima reprovada</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Leaving out one place at a time, the RMSE is {rmse:.2f} dB.</source>
   <translation>Deixando de fora um local de cada vez, o RMSE é de {rmse:.2f} dB.</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>{share:.0f} % of the errors lie inside the 90 % interval.</source>
   <translation>{share:.0f} % dos erros ficam dentro do intervalo de 90 %.</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Map from measurements, by kriging</source>
   <translation>Mapa a partir de medições, por krigagem</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>The level around the measured places (dots), and how uncertain it is.</source>
   <translation>O nível ao redor dos locais medidos (pontos), e sua incerteza.</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Where the prediction (the drift) is higher by 10, the measured level is higher by {rise:.1f} ± {error:.1f} dB. The map follows the prediction by that much.</source>
   <translation>Onde a previsão (a deriva) é maior em 10, o nível medido é maior em {rise:.1f} ± {error:.1f} dB. O mapa segue a previsão nessa medida.</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Cross-validation</source>
   <translation>Validação cruzada</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>The variogram is the same throughout; it is not fitted again.</source>
   <translation>O variograma é sempre o mesmo; ele não é reajustado.</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Leave-one-out</source>
   <translation>Leave-one-out</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Spatial blocks</source>
   <translation>Blocos espaciais</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Validation</source>
   <translation>Validação</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Each place's estimate against its measurement. Perfect estimates lie on the line.</source>
   <translation>A estimativa de cada local em função da sua medição. As estimativas perfeitas ficam sobre a reta.</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Leave-one-out errors. If the standard deviations are right, they follow the curve.</source>
   <translation>Erros leave-one-out. Se os desvios padrão estiverem corretos, os erros seguem a curva.</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Next to the measurements, the map is typically wrong by {near:.2f} dB (RMS). There are too few of them to tell its error elsewhere.</source>
   <translation>Junto às medições, o mapa erra tipicamente {near:.2f} dB (RMS). Elas são poucas para dizer seu erro em outros lugares.</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Where nobody measured, the map is typically wrong by {far:.2f} dB (RMS), and by less than {most:.1f} dB at nine places in ten. Next to a measurement, it is typically wrong by {near:.2f} dB.</source>
   <translation>Onde ninguém mediu, o mapa erra tipicamente {far:.2f} dB (RMS), e menos de {most:.1f} dB em nove de cada dez locais. Junto a uma medição, erra tipicamente {near:.2f} dB.</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>The 90 % intervals hold far more or fewer errors than they should, so the standard deviations are not reliable. Try another variogram, or a drift.</source>
   <translation>Os intervalos de 90 % contêm muito mais ou muito menos erros do que deveriam; por isso, os desvios padrão não são confiáveis. Tente outro variograma ou uma deriva.</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Map this survey by “{far}”: where nobody measured, it is typically wrong by {far_rmse:.2f} dB (RMS), the least of all methods. Next to a measurement the best is “{near}”, with {near_rmse:.2f} dB.</source>
   <translation>Mapeie esta campanha com “{far}”: onde ninguém mediu, o erro típico é de {far_rmse:.2f} dB (RMS), o menor de todos os métodos. Junto a uma medição, o melhor é “{near}”, com {near_rmse:.2f} dB.</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Kriging with the prediction ({model})</source>
   <translation>Krigagem com a predição ({model})</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Kriging ({model})</source>
   <translation>Krigagem ({model})</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Comparison of interpolators</source>
   <translation>Comparação de interpoladores</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>The measured places.</source>
   <translation>Os locais medidos.</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>The levels have a standard deviation of {spread:.2f} dB; a method whose error is larger does worse than their mean. Differences of a few percent between methods are usually chance.</source>
   <translation>Os níveis têm desvio padrão de {spread:.2f} dB; um método com erro maior que esse é pior do que usar a média deles. Diferenças de poucos por cento entre métodos costumam ser obra do acaso.</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>The RMSE of each method. Shorter is better.</source>
   <translation>O RMSE de cada método. Quanto menor a barra, melhor.</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Each fold fits its own variogram.</source>
   <translation>Cada partição ajusta o seu próprio variograma.</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Name in the output table</source>
   <translation>Nome na tabela de saída</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Each variogram is fitted once, to all places.</source>
   <translation>Cada variograma é ajustado uma só vez, com todos os locais.</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>The errors, estimated minus measured, are those at {checked:,} of {count:,} places. Leave-one-out shows the error next to other measurements, and flatters a drive test. Leaving out spatial blocks shows the error in areas that were not visited.</source>
   <translation>Os erros, estimativa menos medição, são os de {checked:,} de {count:,} locais. O leave-one-out mostra o erro perto de outras medições e é otimista em um drive test. Deixar de fora blocos espaciais mostra o erro em áreas não visitadas.</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Mean error (dB)</source>
   <translation>Erro médio (dB)</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>MAE (dB)</source>
   <translation>MAE (dB)</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>MSE (dB²)</source>
   <translation>MSE (dB²)</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Inside the 90 % interval (%)</source>
   <translation>No intervalo de 90 % (%)</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Measured {field}</source>
   <translation>{field} medido</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Estimated {field}</source>
   <translation>{field} estimado</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Error, in standard deviations</source>
   <translation>Erro, em desvios padrão</translation>
  </message>
  <message>
   <location filename="../core/reports/interpolation.py" />
   <source>Density</source>
   <translation>Densidade</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Automatic</source>
   <translation>Automático</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Custom</source>
   <translation>Personalizado</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Rural</source>
   <translation>Rural</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Suburban</source>
   <translation>Suburbano</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Urban</source>
   <translation>Urbano</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Dense urban</source>
   <translation>Urbano denso</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Sea</source>
   <translation>Mar</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Large city</source>
   <translation>Cidade grande</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Small city</source>
   <translation>Cidade pequena</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Open country</source>
   <translation>Campo aberto</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>As the transmitter's</source>
   <translation>A mesma do transmissor</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Cold sea</source>
   <translation>Mar frio</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Warm sea</source>
   <translation>Mar quente</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Equatorial</source>
   <translation>Equatorial</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Continental subtropical</source>
   <translation>Subtropical continental</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Maritime subtropical</source>
   <translation>Subtropical marítimo</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Desert</source>
   <translation>Desértico</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Continental temperate</source>
   <translation>Temperado continental</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Maritime temperate, over land</source>
   <translation>Temperado marítimo, sobre a terra</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Maritime temperate, over sea</source>
   <translation>Temperado marítimo, sobre o mar</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>DAB, mode I</source>
   <translation>DAB, modo I</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Sum of powers</source>
   <translation>Soma das potências</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Strongest signal</source>
   <translation>Sinal mais forte</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>OFDM, with self-interference</source>
   <translation>OFDM, com autointerferência</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Best</source>
   <translation>Melhor</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>First</source>
   <translation>Primeiro</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Furthest</source>
   <translation>Mais distante</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Centre of gravity</source>
   <translation>Centro de gravidade</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Area</source>
   <translation>Área</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>People</source>
   <translation>Pessoas</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Least power</source>
   <translation>Menor potência</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Most served</source>
   <translation>Maior atendimento</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Height</source>
   <translation>Altura</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Delay</source>
   <translation>Atraso</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Omnidirectional</source>
   <translation>Onidirecional</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Add and swap sites</source>
   <translation>Acrescentar e trocar locais</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Rodrigues and Lovisolo's search</source>
   <translation>Busca de Rodrigues e Lovisolo</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>None</source>
   <translation>Nenhuma</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Fixed, on a roof</source>
   <translation>Fixa, no telhado</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Portable, outdoors</source>
   <translation>Portátil, ao ar livre</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Portable, indoors</source>
   <translation>Portátil, em ambiente interno</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Mobile</source>
   <translation>Móvel</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Stereo</source>
   <translation>Estéreo</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Mono</source>
   <translation>Mono</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Each alone</source>
   <translation>Cada um isoladamente</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Log-normal sum</source>
   <translation>Soma log-normal</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Terrain: Copernicus, 90 m</source>
   <translation>Relevo: Copernicus, 90 m</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Terrain: Copernicus, 30 m</source>
   <translation>Relevo: Copernicus, 30 m</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>People: GHS-POP</source>
   <translation>População: GHS-POP</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Feet</source>
   <translation>Pés</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Add</source>
   <translation>Acrescentar</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Leave out</source>
   <translation>Não acrescentar</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Land</source>
   <translation>Terra</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>People in each cell</source>
   <translation>Pessoas em cada célula</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>People per km²</source>
   <translation>Pessoas por km²</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Above the ground</source>
   <translation>Acima do solo</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Above sea level</source>
   <translation>Acima do nível do mar</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Degrees</source>
   <translation>Graus</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Point (1.5)</source>
   <translation>Ponto (1.5)</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Comma (1,5)</source>
   <translation>Vírgula (1,5)</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Path loss (dB)</source>
   <translation>Perda de percurso (dB)</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Power</source>
   <translation>Potência</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Decibels</source>
   <translation>Decibéis</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Median</source>
   <translation>Mediana</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>The Americas</source>
   <translation>Américas</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Europe and Africa</source>
   <translation>Europa e África</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Linear</source>
   <translation>Linear</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Exponential</source>
   <translation>Exponencial</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Spherical</source>
   <translation>Esférico</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Gaussian</source>
   <translation>Gaussiano</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Least squares</source>
   <translation>Mínimos quadrados</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Maximum likelihood</source>
   <translation>Máxima verossimilhança</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Inverse distance</source>
   <translation>Inverso da distância</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Modified Shepard</source>
   <translation>Shepard modificado</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Minimum curvature</source>
   <translation>Curvatura mínima</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Multiquadric</source>
   <translation>Multiquádrica</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Inverse multiquadric</source>
   <translation>Multiquádrica inversa</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Multilog</source>
   <translation>Multilog</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Natural cubic spline</source>
   <translation>Spline cúbica natural</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Thin-plate spline</source>
   <translation>Spline de placa fina</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Radials and rings</source>
   <translation>Radiais e anéis</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Where the map is least sure</source>
   <translation>Onde o mapa é mais incerto</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Held close to the Recommendation</source>
   <translation>Mantido próximo da Recomendação</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Gradient descent</source>
   <translation>Gradiente descendente</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Refined between cells</source>
   <translation>Refinado entre as células</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Mean squared error</source>
   <translation>Erro quadrático médio</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Circular correlation</source>
   <translation>Correlação circular</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Energy</source>
   <translation>Energia</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>Sector of {width}°</source>
   <translation>Setor de {width}°</translation>
  </message>
  <message>
   <location filename="../core/reports/labels.py" />
   <source>{count} samples (ATSC 3.0)</source>
   <translation>{count} amostras (ATSC 3.0)</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>Receiver localization</source>
   <translation>Localização de receptores</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>Error</source>
   <translation>Erro</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>Error, not ambiguous</source>
   <translation>Erro, sem ambiguidade</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>Distribution</source>
   <translation>Distribuição</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>Metres</source>
   <translation>Metros</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>Count</source>
   <translation>Contagem</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>Mean</source>
   <translation>Média</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>95th percentile</source>
   <translation>Percentil 95</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>99th percentile</source>
   <translation>Percentil 99</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>Largest</source>
   <translation>Máximo</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>The share of estimates within a distance.</source>
   <translation>A parcela das estimativas dentro de cada distância.</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>A line joins each estimate to its true position.</source>
   <translation>Uma linha liga cada estimativa à sua posição real.</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>The estimated positions.</source>
   <translation>As posições estimadas.</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>Item</source>
   <translation>Item</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>No receiver could be located.</source>
   <translation>Nenhum receptor pôde ser localizado.</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>{count:,} of {total:,} observations were located, typically to within {radius:,.0f} m.</source>
   <translation>{count:,} de {total:,} observações foram localizadas, tipicamente a menos de {radius:,.0f} m.</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>No located observation has a true position, so the errors are not known.</source>
   <translation>Nenhuma observação localizada tem posição real; por isso, os erros são desconhecidos.</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>The mean error is {mean:.1f} m and the median {median:.1f} m. The 95 % radius holds the true position for {held:.1f} % of {count} observations.</source>
   <translation>O erro médio é de {mean:.1f} m, e o mediano, de {median:.1f} m. O raio de 95 % contém a posição real em {held:.1f} % de {count} observações.</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>Ambiguous: a rival over {distance:.0f} m away</source>
   <translation>Ambíguas: concorrente a mais de {distance:.0f} m</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>Without a usable reading</source>
   <translation>Sem leitura utilizável</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>Journeys</source>
   <translation>Percursos</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>Distance (m)</source>
   <translation>Distância (m)</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>Estimates (%)</source>
   <translation>Estimativas (%)</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>Track</source>
   <translation>Trajetória</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>Estimate</source>
   <translation>Estimativa</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>Ambiguous estimate</source>
   <translation>Estimativa ambígua</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>East (km)</source>
   <translation>Leste (km)</translation>
  </message>
  <message>
   <location filename="../core/reports/localization.py" />
   <source>North (km)</source>
   <translation>Norte (km)</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/captions.py" />
   <source>{count} transmitters in all</source>
   <translation>{count} transmissores ao todo</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/captions.py" />
   <source>{count} transmitters</source>
   <translation>{count} transmissores</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/captions.py" />
   <source>receiver at {value:g} m</source>
   <translation>receptor a {value:g} m</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/captions.py" />
   <source>{value:g} % of time</source>
   <translation>{value:g} % do tempo</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/captions.py" />
   <source>{value:g} % of locations</source>
   <translation>{value:g} % dos locais</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/captions.py" />
   <source>out to {value:g} km</source>
   <translation>até {value:g} km</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/captions.py" />
   <source>guard time {value:.4g} µs</source>
   <translation>tempo de guarda de {value:.4g} µs</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/captions.py" />
   <source>served from {level}</source>
   <translation>atendido a partir de {level}</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/kmz.py" />
   <source>Install Matplotlib to have the legend on the screen as well as in text.</source>
   <translation>Instale o Matplotlib para ter a legenda na tela, além de em texto.</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/kmz.py" />
   <source>Legend</source>
   <translation>Legenda</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/legends.py" />
   <source>Lost</source>
   <translation>Perdida</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/legends.py" />
   <source>Kept</source>
   <translation>Mantida</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/legends.py" />
   <source>Gained</source>
   <translation>Ganha</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/legends.py" />
   <source>{values}: not served</source>
   <translation>{values}: não atendido</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/legends.py" />
   <source>{low} to {high}</source>
   <translation>{low} a {high}</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/paths.py" />
   <source>Ground above sea level (m)</source>
   <translation>Solo acima do nível do mar (m)</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/paths.py" />
   <source>Receiver</source>
   <translation>Receptor</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/pictures.py" />
   <source>The DEM has no heights in the map, so the map has no relief.</source>
   <translation>O MDE não tem altitudes na área do mapa, por isso o mapa fica sem relevo.</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>The strongest signal</source>
   <translation>O sinal mais forte</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>Power sum</source>
   <translation>Soma de potências</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>OFDM receiver, with echoes</source>
   <translation>Receptor OFDM, com ecos</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>Area (km²)</source>
   <translation>Área (km²)</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>Served (km²)</source>
   <translation>Atendida (km²)</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>Served</source>
   <translation>Atendidas</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>{percent:g} % of locations</source>
   <translation>{percent:g} % dos locais</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>{percent:g} % of time</source>
   <translation>{percent:g} % do tempo</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>{height:g} m above the ground</source>
   <translation>{height:g} m acima do solo</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>Served where</source>
   <translation>Atendido onde</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>Combined by</source>
   <translation>Combinação</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>Predicted for</source>
   <translation>Predição para</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>Cell size</source>
   <translation>Tamanho da célula</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>{area:,.1f} km² are served: {percent:.1f} % of the zones.</source>
   <translation>{area:,.1f} km² são atendidos: {percent:.1f} % das zonas.</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>{area:,.1f} km² are served: {percent:.1f} % of the area studied.</source>
   <translation>{area:,.1f} km² são atendidos: {percent:.1f} % da área estudada.</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>{people:,.0f} people live there: {percent:.1f} % of the population.</source>
   <translation>{people:,.0f} pessoas vivem ali: {percent:.1f} % da população.</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>Zone</source>
   <translation>Zona</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>Latitude</source>
   <translation>Latitude</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>Longitude</source>
   <translation>Longitude</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/sheet.py" />
   <source>Predicted</source>
   <translation>Previsto</translation>
  </message>
  <message>
   <location filename="../core/reports/maps/views.py" />
   <source>Best server, where {quantity} ≥ {threshold:.4g} {unit}</source>
   <translation>Melhor servidor, onde {quantity} ≥ {threshold:.4g} {unit}</translation>
  </message>
  <message>
   <location filename="../core/reports/model_comparison.py" />
   <source>Models compared with measurements</source>
   <translation>Modelos comparados com medições</translation>
  </message>
  <message>
   <location filename="../core/reports/model_comparison.py" />
   <source>There are {count} readings at {places} places. An error is predicted minus measured, so a positive mean says that the model promises too much.</source>
   <translation>Há {count} leituras em {places} locais. O erro é o valor predito menos o medido; assim, uma média positiva indica que o modelo é otimista.</translation>
  </message>
  <message>
   <location filename="../core/reports/model_comparison.py" />
   <source>Ranking</source>
   <translation>Classificação</translation>
  </message>
  <message>
   <location filename="../core/reports/model_comparison.py" />
   <source>The ranking uses the {count} readings that all its models can predict. A model that misses half of the readings is not ranked.</source>
   <translation>A classificação usa as {count} leituras que todos os seus modelos conseguem predizer. Um modelo que deixa de predizer metade das leituras não é classificado.</translation>
  </message>
  <message>
   <location filename="../core/reports/model_comparison.py" />
   <source>RMSE with its 95 % interval. Blue models cannot be told apart from the best.</source>
   <translation>RMSE com o seu intervalo de 95 %. Os modelos em azul são indistinguíveis do melhor.</translation>
  </message>
  <message>
   <location filename="../core/reports/model_comparison.py" />
   <source>Ranking without the bias</source>
   <translation>Classificação sem o viés</translation>
  </message>
  <message>
   <location filename="../core/reports/model_comparison.py" />
   <source>Here each model's mean error is removed first. A wrong power, gain or cable loss moves all the errors alike, so this shows which model has the right shape.</source>
   <translation>Aqui o erro médio de cada modelo é removido antes. Uma potência, um ganho ou uma perda de cabo errados deslocam todos os erros por igual; assim se vê qual modelo tem a forma certa.</translation>
  </message>
  <message>
   <location filename="../core/reports/model_comparison.py" />
   <source>Level against distance</source>
   <translation>Nível em função da distância</translation>
  </message>
  <message>
   <location filename="../core/reports/model_comparison.py" />
   <source>The errors of each model: median, middle half, and 5th to 95th percentile.</source>
   <translation>Os erros de cada modelo: mediana, intervalo interquartil e percentis 5 a 95.</translation>
  </message>
  <message>
   <location filename="../core/reports/model_comparison.py" />
   <source>A reading scores 5 for an error of up to 2 dB, one less for each further 2 dB, and 0 above 10 dB. The standard deviation is the error that would remain after an offset.</source>
   <translation>Uma leitura recebe nota 5 para um erro de até 2 dB, um ponto a menos a cada 2 dB adicionais e 0 acima de 10 dB. O desvio padrão é o erro que restaria após aplicar um offset.</translation>
  </message>
  <message>
   <location filename="../core/reports/model_comparison.py" />
   <source>Score</source>
   <translation>Nota</translation>
  </message>
  <message>
   <location filename="../core/reports/model_comparison.py" />
   <source>Group: {group}</source>
   <translation>Grupo: {group}</translation>
  </message>
  <message>
   <location filename="../core/reports/model_comparison.py" />
   <source>Predicted minus measured (dB)</source>
   <translation>Predito menos medido (dB)</translation>
  </message>
  <message>
   <location filename="../core/reports/model_errors.py" />
   <source>{low:.2f} to {high:.2f}</source>
   <translation>{low:.2f} a {high:.2f}</translation>
  </message>
  <message>
   <location filename="../core/reports/model_errors.py" />
   <source>Too few places to say</source>
   <translation>Locais insuficientes</translation>
  </message>
  <message>
   <location filename="../core/reports/model_errors.py" />
   <source>Worse</source>
   <translation>Pior</translation>
  </message>
  <message>
   <location filename="../core/reports/model_errors.py" />
   <source>Cannot be told apart</source>
   <translation>Indistinguível</translation>
  </message>
  <message>
   <location filename="../core/reports/model_errors.py" />
   <source>95 % interval</source>
   <translation>Intervalo de 95 %</translation>
  </message>
  <message>
   <location filename="../core/reports/model_errors.py" />
   <source>Above the best (dB)</source>
   <translation>Acima do melhor (dB)</translation>
  </message>
  <message>
   <location filename="../core/reports/model_errors.py" />
   <source>Against the best</source>
   <translation>Frente ao melhor</translation>
  </message>
  <message>
   <location filename="../core/reports/model_errors.py" />
   <source>The intervals come from resampling blocks of ground, since neighbouring readings err alike. A model is worse only if the interval of its gap lies above zero. That can hold although the intervals of the RMSE overlap, as the models share their errors.</source>
   <translation>Os intervalos vêm da reamostragem de blocos de terreno, pois leituras vizinhas têm erros parecidos. Um modelo só é pior se o intervalo da sua diferença ficar acima de zero. Isso pode ocorrer mesmo que os intervalos do RMSE se sobreponham, pois os modelos compartilham erros.</translation>
  </message>
  <message>
   <location filename="../core/reports/model_errors.py" />
   <source>Level against distance. A line joins a model's medians in bands of distance.</source>
   <translation>Nível em função da distância. Uma linha liga as medianas de cada modelo por faixa de distância.</translation>
  </message>
  <message>
   <location filename="../core/reports/model_errors.py" />
   <source>Left: where “{model}” promises too much (red) and too little (blue). Right: level against distance; a line joins a model's medians in bands of distance.</source>
   <translation>À esquerda: onde “{model}” promete demais (vermelho) e de menos (azul). À direita: nível em função da distância; uma linha une as medianas de um modelo em faixas de distância.</translation>
  </message>
  <message>
   <location filename="../core/reports/model_errors.py" />
   <source>Measured</source>
   <translation>Medido</translation>
  </message>
  <message>
   <location filename="../core/reports/model_errors.py" />
   <source>Field strength (dBµV/m)</source>
   <translation>Intensidade de campo (dBµV/m)</translation>
  </message>
  <message>
   <location filename="../core/reports/plots.py" />
   <source>Easting</source>
   <translation>Coordenada leste</translation>
  </message>
  <message>
   <location filename="../core/reports/plots.py" />
   <source>Northing</source>
   <translation>Coordenada norte</translation>
  </message>
  <message>
   <location filename="../core/reports/plots.py" />
   <source>Measured level</source>
   <translation>Nível medido</translation>
  </message>
  <message>
   <location filename="../core/reports/profile.py" />
   <source>The receiver gets {field:.1f} dBµV/m from “{name}”, {km:.1f} km away.</source>
   <translation>O receptor recebe {field:.1f} dBµV/m de “{name}”, a {km:.1f} km.</translation>
  </message>
  <message>
   <location filename="../core/reports/profile.py" />
   <source>The paths to the receiver. A dashed one is blocked by the ground.</source>
   <translation>Os percursos até o receptor. Um percurso tracejado é obstruído pelo terreno.</translation>
  </message>
  <message>
   <location filename="../core/reports/profile.py" />
   <source>{model}, {time:g} % of time, {locations:g} % of locations.</source>
   <translation>{model}, {time:g} % do tempo, {locations:g} % dos locais.</translation>
  </message>
  <message>
   <location filename="../core/reports/profile.py" />
   <source>Over sea (km)</source>
   <translation>Sobre o mar (km)</translation>
  </message>
  <message>
   <location filename="../core/reports/profile.py" />
   <source>Field (dBµV/m)</source>
   <translation>Campo (dBµV/m)</translation>
  </message>
  <message>
   <location filename="../core/reports/profile.py" />
   <source>The {count} strongest paths follow in detail.</source>
   <translation>Os {count} percursos mais fortes são detalhados a seguir.</translation>
  </message>
  <message>
   <location filename="../core/reports/profile.py" />
   <source>The terrain on an Earth of 4/3 the radius, and the field at a receiver along it.</source>
   <translation>O relevo sobre uma Terra com 4/3 do raio, e o campo em um receptor ao longo dele.</translation>
  </message>
  <message>
   <location filename="../core/reports/profile.py" />
   <source>Link budget</source>
   <translation>Balanço do enlace</translation>
  </message>
  <message>
   <location filename="../core/reports/profile.py" />
   <source>Term (dB)</source>
   <translation>Termo (dB)</translation>
  </message>
  <message>
   <location filename="../core/reports/profile.py" />
   <source>What the model was given</source>
   <translation>Dados de entrada do modelo</translation>
  </message>
  <message>
   <location filename="../core/reports/profile.py" />
   <source>The ground blocks the line of sight, most at {km:.1f} km, by {radii:.1f} Fresnel radii.</source>
   <translation>O terreno obstrui a linha de visada, sobretudo a {km:.1f} km, em {radii:.1f} raios de Fresnel.</translation>
  </message>
  <message>
   <location filename="../core/reports/profile.py" />
   <source>The receiver is in sight. The ray passes nearest the ground at {km:.1f} km, with {radii:.1f} Fresnel radii to spare; 0.6 counts as clear.</source>
   <translation>Há visada até o receptor. O raio direto passa mais perto do solo a {km:.1f} km, com folga de {radii:.1f} raios de Fresnel; a partir de 0.6, considera-se desobstruído.</translation>
  </message>
  <message>
   <location filename="../core/reports/profile.py" />
   <source>Terrain</source>
   <translation>Relevo</translation>
  </message>
  <message>
   <location filename="../core/reports/profile.py" />
   <source>Earth bulge</source>
   <translation>Curvatura da Terra</translation>
  </message>
  <message>
   <location filename="../core/reports/profile.py" />
   <source>Clutter</source>
   <translation>Clutter</translation>
  </message>
  <message>
   <location filename="../core/reports/profile.py" />
   <source>First Fresnel zone</source>
   <translation>Primeira zona de Fresnel</translation>
  </message>
  <message>
   <location filename="../core/reports/profile.py" />
   <source>Line of sight</source>
   <translation>Linha de visada</translation>
  </message>
  <message>
   <location filename="../core/reports/services/area.py" />
   <source>{people:,.0f} people live there: {percent:.1f} % of its population.</source>
   <translation>Ali vivem {people:,.0f} pessoas: {percent:.1f} % da sua população.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/area.py" />
   <source>The service goes on beyond the map's radius of {km:g} km.</source>
   <translation>O serviço continua além do raio do mapa, de {km:g} km.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/area.py" />
   <source>Flat ground was assumed for paths from these interferers: {names}.</source>
   <translation>Supôs-se terreno plano nos percursos destes interferentes: {names}.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/area.py" />
   <source>The margin of reception. Coloured ground is served, and grey ground is not.</source>
   <translation>A margem de recepção. O terreno colorido é atendido, e o cinza não.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/area.py" />
   <source>Each transmitter's median field was predicted with {model}, {height:g} m above the ground, in cells of {cell:.0f} m within {radius:g} km of a wanted transmitter. In each cell the antenna points at a network's strongest signal, and the network with the highest margin counts. Echoes are taken at the wanted field's time percentage.</source>
   <translation>O campo mediano de cada transmissor foi previsto com {model}, a {height:g} m do solo, em células de {cell:.0f} m a até {radius:g} km de um transmissor desejado. Em cada célula a antena aponta para o sinal mais forte de uma rede, e vale a rede de maior margem. Os ecos são tomados na porcentagem de tempo do campo desejado.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/area.py" />
   <source>Best server in (km²)</source>
   <translation>Melhor servidor em (km²)</translation>
  </message>
  <message>
   <location filename="../core/reports/services/area.py" />
   <source>Worst interferer in unserved area (km²)</source>
   <translation>Pior interferente em área não atendida (km²)</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>Network optimization</source>
   <translation>Otimização da rede</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>This is the best plan that the search found. It is not proved to be the optimum.</source>
   <translation>Este é o melhor plano que a busca encontrou. Não está provado que seja o ótimo.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>The margin before. A place is served from 0 dB.</source>
   <translation>A margem antes. Um lugar é atendido a partir de 0 dB.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>The margin with the plan, and the sites that stay on.</source>
   <translation>A margem com o plano, e os locais que ficam ligados.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>Each site was predicted with {model} at each of its heights, for receivers {height:g} m above the ground in {count:,} cells of {cell:.0f} m. The search traded the sites' settings against each other, and kept a change only if it gave a better plan. Transmitter power is the ERP less the antenna's gain, where that is known.</source>
   <translation>Cada local foi previsto com {model} em cada uma de suas alturas, para receptores a {height:g} m do solo em {count:,} células de {cell:.0f} m. A busca ponderou os ajustes dos locais entre si e só manteve uma mudança se ela deu um plano melhor. A potência do transmissor é a ERP menos o ganho da antena, onde ele é conhecido.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>With {on} of {count} {count:site|sites} and {power} kW, the plan serves {percent:.1f} % of {whole}. Today {old_power} kW serve {old_percent:.1f} %.</source>
   <translation>Com {on} de {count} {count:local|locais} e {power} kW, o plano atende {percent:.1f} % {whole}. Hoje, {old_power} kW atendem {old_percent:.1f} %.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>the people</source>
   <translation>da população</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>the area</source>
   <translation>da área</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>The target of {target:g} % was not reached; the best plan found serves {percent:.2f} %.</source>
   <translation>A meta de {target:g} % não foi atingida; o melhor plano encontrado atende {percent:.2f} %.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>too weak a signal</source>
   <translation>sinal fraco demais</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>interference between the network's own sites</source>
   <translation>interferência entre os locais da própria rede</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>outside interferers</source>
   <translation>interferentes externos</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>no prediction, for want of terrain or beyond the radius</source>
   <translation>sem previsão, por falta de terreno ou além do raio</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>What limits it: {causes}.</source>
   <translation>O que o limita: {causes}.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>At their power limit: {names}.</source>
   <translation>No limite de potência: {names}.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>Protected points at their cap: {names}.</source>
   <translation>Pontos protegidos no teto: {names}.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>The budget is spent.</source>
   <translation>O orçamento está esgotado.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>Served (%)</source>
   <translation>Atendido (%)</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>Sites on</source>
   <translation>Locais ligados</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>off</source>
   <translation>desligado</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>fixed</source>
   <translation>fixo</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>Transmitter power (kW)</source>
   <translation>Potência do transmissor (kW)</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>Each site's change</source>
   <translation>A mudança de cada local</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>directional</source>
   <translation>diretiva</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>omnidirectional</source>
   <translation>onidirecional</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>{width:g}° sector</source>
   <translation>setor de {width:g}°</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>towards {azimuth:g}°</source>
   <translation>apontada para {azimuth:g}°</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>tilt {tilt:g}°</source>
   <translation>inclinação de {tilt:g}°</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>electrical tilt {tilt:g}°</source>
   <translation>inclinação elétrica de {tilt:g}°</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>What more or less power would serve</source>
   <translation>O que mais ou menos potência atenderia</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>Each point has its own powers, with the plan's masts, antennas and delays.</source>
   <translation>Cada ponto tem suas próprias potências, com os mastros, as antenas e os atrasos do plano.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>kW for each further percent</source>
   <translation>kW para cada ponto percentual a mais</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>The power sum of the network's fields in dBµV/m, exceeded for {percent:g} % of time. No point is over its cap; those nearest to it come first.</source>
   <translation>A soma de potências dos campos da rede em dBµV/m, excedida em {percent:g} % do tempo. Nenhum ponto passa do teto; os mais próximos dele vêm primeiro.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/optimization.py" />
   <source>Cap</source>
   <translation>Teto</translation>
  </message>
  <message>
   <location filename="../core/reports/services/terms.py" />
   <source>Service: {name}</source>
   <translation>Serviço: {name}</translation>
  </message>
  <message>
   <location filename="../core/reports/services/terms.py" />
   <source>At {mhz:g} MHz the median field must reach {field:.1f} dBµV/m, predicted {height:g} m above the ground, to serve {locations:g} % of locations.</source>
   <translation>Em {mhz:g} MHz o campo mediano deve atingir {field:.1f} dBµV/m, previsto a {height:g} m do solo, para atender {locations:g} % dos locais.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/terms.py" />
   <source>The net bit rate is {rate:.3f} Mbit/s.</source>
   <translation>A taxa útil de bits é de {rate:.3f} Mbit/s.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/terms.py" />
   <source>Its formula is unconfirmed.</source>
   <translation>Sua fórmula não foi confirmada.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/terms.py" />
   <source>Term</source>
   <translation>Termo</translation>
  </message>
  <message>
   <location filename="../core/reports/services/terms.py" />
   <source>Source</source>
   <translation>Fonte</translation>
  </message>
  <message>
   <location filename="../core/reports/services/terms.py" />
   <source>Fields are those at the antenna's own height, so there is no height loss to add. Predict them for 50 % of locations: the location margin is already in the median field.</source>
   <translation>Os campos são os da altura da própria antena, logo não há perda de altura a somar. Preveja-os para 50 % dos locais: a margem de locais já está no campo mediano.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/terms.py" />
   <source>The C/N is that of 32k with PP7. The worked examples of ITU-R BT.2033 allow 0.7 dB more with PP4, and 1.1 dB more with PP1.</source>
   <translation>A C/N é a de 32k com PP7. Os exemplos da ITU-R BT.2033 admitem 0,7 dB a mais com PP4 e 1,1 dB a mais com PP1.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/terms.py" />
   <source>Reception and interference</source>
   <translation>Recepção e interferência</translation>
  </message>
  <message>
   <location filename="../core/reports/services/terms.py" />
   <source>Protection ratios</source>
   <translation>Relações de proteção</translation>
  </message>
  <message>
   <location filename="../core/reports/services/terms.py" />
   <source>Noise power (dBW)</source>
   <translation>Potência de ruído (dBW)</translation>
  </message>
  <message>
   <location filename="../core/reports/services/terms.py" />
   <source>Effective aperture (dBm²)</source>
   <translation>Abertura efetiva (dBm²)</translation>
  </message>
  <message>
   <location filename="../core/reports/services/terms.py" />
   <source>Location margin (dB)</source>
   <translation>Margem de locais (dB)</translation>
  </message>
  <message>
   <location filename="../core/reports/services/terms.py" />
   <source>Interferer's offset (MHz)</source>
   <translation>Afastamento do interferente (MHz)</translation>
  </message>
  <message>
   <location filename="../core/reports/services/terms.py" />
   <source>Ratio (dB)</source>
   <translation>Relação (dB)</translation>
  </message>
  <message>
   <location filename="../core/reports/services/terms.py" />
   <source>Against a steady field (dB)</source>
   <translation>Contra um campo contínuo (dB)</translation>
  </message>
  <message>
   <location filename="../core/reports/services/terms.py" />
   <source>Where the wanted field is near its threshold, the co-channel ratio rises by up to {rise:g} dB.</source>
   <translation>Onde o campo desejado está perto do limiar, a relação cocanal sobe até {rise:g} dB.</translation>
  </message>
  <message>
   <location filename="../core/reports/services/terms.py" />
   <source>given by you</source>
   <translation>informado por você</translation>
  </message>
  <message>
   <location filename="../core/reports/services/terms.py" />
   <source>unconfirmed</source>
   <translation>não confirmado</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Transmitter siting</source>
   <translation>Posicionamento de transmissores</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>The region and the sites.</source>
   <translation>A região e os sítios.</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Sites</source>
   <translation>Sítios</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Coverage against the number of sites</source>
   <translation>Cobertura em função do número de sítios</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>The best plan found, and the upper bound.</source>
   <translation>O melhor plano encontrado e o limite superior.</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Gap (percentage points)</source>
   <translation>Diferença (p.p.)</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Convergence</source>
   <translation>Convergência</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>The search, step by step. The numbers along the top count the new sites.</source>
   <translation>A busca, passo a passo. Os números no topo contam os novos sítios.</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Settings</source>
   <translation>Configurações</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Setting</source>
   <translation>Configuração</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>With {count} new {count:site|sites}, the signal is strong enough in {covered:.2f} % of the area.</source>
   <translation>Com {count} {count:novo local|novos locais}, o sinal é forte o bastante em {covered:.2f} % da área.</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>With {count} new {count:site|sites}, the signal is strong enough for {covered:.2f} % of the population.</source>
   <translation>Com {count} {count:novo local|novos locais}, o sinal é forte o bastante para {covered:.2f} % da população.</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Once the signals add up and interfere with each other, {served:.2f} % is served.</source>
   <translation>Depois que os sinais se somam e interferem entre si, o atendimento é de {served:.2f} %.</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>It costs {cost:,.10g}.</source>
   <translation>O custo é {cost:,.10g}.</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Among the places considered, the target takes at least {count} new sites.</source>
   <translation>Entre os lugares considerados, a meta exige pelo menos {count} novos locais.</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>The plan meets the target of {target:g} %.</source>
   <translation>O plano atinge a meta de {target:g} %.</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>The plan misses the target of {target:g} % because its transmitters interfere with each other; other delays or a longer guard interval may mend that.</source>
   <translation>O plano não atinge a meta de {target:g} % porque seus transmissores interferem entre si; outros atrasos ou um intervalo de guarda maior podem corrigir isso.</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>The plan misses the target of {target:g} %.</source>
   <translation>O plano não atinge a meta de {target:g} %.</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>However {count} new {count:site is|sites are} chosen among the {candidates:,} places considered, the coverage cannot pass {bound:.2f} %.</source>
   <translation>Qualquer que seja a escolha de {count} {count:novo local|novos locais} entre os {candidates:,} lugares considerados, a cobertura não passa de {bound:.2f} %.</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>The best choice among the candidates lies between the plan and the bound. The bound says nothing of other places, nor of the errors of the propagation model.</source>
   <translation>A melhor escolha entre os candidatos fica entre o plano e o limite. O limite nada diz sobre outros locais, nem sobre os erros do modelo de propagação.</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>The candidates include the {count} places that refinement tried, so the bound holds for those too.</source>
   <translation>Os candidatos incluem os {count} locais testados no refinamento; portanto, o limite também vale para eles.</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>The search, this curve and the bound use a sample of {searched:,} of the region's {cells:,} cells. The plan's coverage above is counted in all of them, and may differ a little.</source>
   <translation>A busca, esta curva e o limite usam uma amostra de {searched:,} das {cells:,} células da região. A cobertura do plano, acima, é contada em todas elas e pode diferir um pouco.</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>The curve ignores cost, so the cheapest plan may lie below it.</source>
   <translation>A curva ignora o custo; por isso, o plano mais barato pode ficar abaixo dela.</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Status</source>
   <translation>Situação</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>new</source>
   <translation>novo</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>existing</source>
   <translation>existente</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Ground (m)</source>
   <translation>Altitude (m)</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Covers alone (%)</source>
   <translation>Cobre sozinho (%)</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Lost without it (%)</source>
   <translation>Perda sem ele (%)</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Covered</source>
   <translation>Coberto</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Self-interference</source>
   <translation>Autointerferência</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Not covered</source>
   <translation>Não coberto</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>New</source>
   <translation>Novo</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Existing</source>
   <translation>Existente</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Upper bound</source>
   <translation>Limite superior</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Best plan found</source>
   <translation>Melhor plano encontrado</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Target</source>
   <translation>Meta</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Arrangement tried</source>
   <translation>Arranjo testado</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Best so far</source>
   <translation>Melhor até então</translation>
  </message>
  <message>
   <location filename="../core/reports/siting.py" />
   <source>Iteration</source>
   <translation>Iteração</translation>
  </message>
  <message>
   <location filename="../core/reports/terrain_numbers.py" />
   <source>Effective height of the transmitter (m)</source>
   <translation>Altura efetiva do transmissor (m)</translation>
  </message>
  <message>
   <location filename="../core/reports/terrain_numbers.py" />
   <source>Distance to the transmitter's horizon (km)</source>
   <translation>Distância ao horizonte do transmissor (km)</translation>
  </message>
  <message>
   <location filename="../core/reports/terrain_numbers.py" />
   <source>Distance to the receiver's horizon (km)</source>
   <translation>Distância ao horizonte do receptor (km)</translation>
  </message>
  <message>
   <location filename="../core/reports/terrain_numbers.py" />
   <source>Elevation of the transmitter's horizon (mrad)</source>
   <translation>Elevação do horizonte do transmissor (mrad)</translation>
  </message>
  <message>
   <location filename="../core/reports/terrain_numbers.py" />
   <source>Elevation of the receiver's horizon (mrad)</source>
   <translation>Elevação do horizonte do receptor (mrad)</translation>
  </message>
  <message>
   <location filename="../core/reports/terrain_numbers.py" />
   <source>Terrain irregularity, Δh (m)</source>
   <translation>Irregularidade do terreno, Δh (m)</translation>
  </message>
  <message>
   <location filename="../core/reports/terrain_numbers.py" />
   <source>Effective height of the receiver (m)</source>
   <translation>Altura efetiva do receptor (m)</translation>
  </message>
  <message>
   <location filename="../core/reports/terrain_numbers.py" />
   <source>Height above average terrain (m)</source>
   <translation>Altura sobre o nível médio do terreno (m)</translation>
  </message>
  <message>
   <location filename="../core/reports/terrain_numbers.py" />
   <source>Clearance angle at the transmitter (°)</source>
   <translation>Ângulo de desobstrução no transmissor (°)</translation>
  </message>
  <message>
   <location filename="../core/reports/terrain_numbers.py" />
   <source>Clearance angle at the receiver (°)</source>
   <translation>Ângulo de desobstrução no receptor (°)</translation>
  </message>
  <message>
   <location filename="../core/reports/terrain_numbers.py" />
   <source>Terrain roughness (m)</source>
   <translation>Rugosidade do terreno (m)</translation>
  </message>
  <message>
   <location filename="../core/reports/terrain_numbers.py" />
   <source>Surface refractivity (N-units)</source>
   <translation>Refratividade na superfície (unidades N)</translation>
  </message>
  <message>
   <location filename="../core/reports/terrain_numbers.py" />
   <source>Slope of the ground before the receiver (mrad)</source>
   <translation>Inclinação do solo antes do receptor (mrad)</translation>
  </message>
  <message>
   <location filename="../core/reports/terrain_numbers.py" />
   <source>Scattering angle (mrad)</source>
   <translation>Ângulo de espalhamento (mrad)</translation>
  </message>
  <message>
   <location filename="../core/reports/terrain_numbers.py" />
   <source>Obstacles in the line of sight</source>
   <translation>Obstáculos na linha de visada</translation>
  </message>
  <message>
   <location filename="../core/reports/terrain_numbers.py" />
   <source>Main obstacle, above the line of sight (m)</source>
   <translation>Obstáculo principal, acima da linha de visada (m)</translation>
  </message>
  <message>
   <location filename="../core/reports/terrain_numbers.py" />
   <source>Main obstacle, radius of its summit (m)</source>
   <translation>Obstáculo principal, raio do cume (m)</translation>
  </message>
  <message>
   <location filename="../core/reports/transmitter_search.py" />
   <source>Transmitter localization</source>
   <translation>Localização de transmissor</translation>
  </message>
  <message>
   <location filename="../core/reports/transmitter_search.py" />
   <source>The transmitter most likely stands at latitude {lat:.5f}, longitude {lon:.5f}, with an ERP of about {erp}. With 95 % probability it is within {radius:,.0f} m of there, in a region of {area:.3g} km².</source>
   <translation>O transmissor está mais provavelmente na latitude {lat:.5f}, longitude {lon:.5f}, com ERP de cerca de {erp}. Com 95 % de probabilidade, está a até {radius:,.0f} m dali, em uma região de {area:.3g} km².</translation>
  </message>
  <message>
   <location filename="../core/reports/transmitter_search.py" />
   <source>The readings lie to one side of it, so its distance and its power are poorly known. Measure next in and beyond the region, towards azimuth {azimuth:.0f}°.</source>
   <translation>As leituras ficam de um só lado dele, por isso sua distância e sua potência são mal conhecidas. Meça em seguida dentro e além da região, rumo ao azimute {azimuth:.0f}°.</translation>
  </message>
  <message>
   <location filename="../core/reports/transmitter_search.py" />
   <source>The region is cut short by the edge of the area searched.</source>
   <translation>A região é cortada pela borda da área de busca.</translation>
  </message>
  <message>
   <location filename="../core/reports/transmitter_search.py" />
   <source>The readings, and the regions that should hold the transmitter.</source>
   <translation>As leituras, e as regiões que devem conter o transmissor.</translation>
  </message>
  <message>
   <location filename="../core/reports/transmitter_search.py" />
   <source>How well the readings fit</source>
   <translation>Qualidade do ajuste às leituras</translation>
  </message>
  <message>
   <location filename="../core/reports/transmitter_search.py" />
   <source>Readings and predictions from that place.</source>
   <translation>Leituras e predições a partir desse lugar.</translation>
  </message>
  <message>
   <location filename="../core/reports/transmitter_search.py" />
   <source>The ERP is the power at which the model matches the readings on average, for an omnidirectional antenna at the assumed height. A wrong height, an uncalibrated receiver or the model's own bias moves it, often by 10 dB.</source>
   <translation>A ERP é a potência com que o modelo iguala as leituras em média, para uma antena omnidirecional na altura suposta. Uma altura errada, um receptor não calibrado ou o viés do próprio modelo a deslocam, muitas vezes em 10 dB.</translation>
  </message>
  <message>
   <location filename="../core/reports/transmitter_search.py" />
   <source>ERP over the likely places</source>
   <translation>ERP nos lugares prováveis</translation>
  </message>
  <message>
   <location filename="../core/reports/transmitter_search.py" />
   <source>Model for the position</source>
   <translation>Modelo para a posição</translation>
  </message>
  <message>
   <location filename="../core/reports/transmitter_search.py" />
   <source>Model for the power</source>
   <translation>Modelo para a potência</translation>
  </message>
  <message>
   <location filename="../core/reports/transmitter_search.py" />
   <source>Places where it was heard</source>
   <translation>Lugares onde foi ouvido</translation>
  </message>
  <message>
   <location filename="../core/reports/transmitter_search.py" />
   <source>Places where it was not</source>
   <translation>Lugares onde não foi</translation>
  </message>
  <message>
   <location filename="../core/reports/transmitter_search.py" />
   <source>Root-mean-square misfit (dB)</source>
   <translation>Desajuste quadrático médio (dB)</translation>
  </message>
  <message>
   <location filename="../core/reports/transmitter_search.py" />
   <source>Errors are correlated over (m)</source>
   <translation>Os erros são correlacionados ao longo de (m)</translation>
  </message>
  <message>
   <location filename="../core/reports/transmitter_search.py" />
   <source>Widest sector without readings (°)</source>
   <translation>Maior setor sem leituras (°)</translation>
  </message>
  <message>
   <location filename="../core/reports/transmitter_search.py" />
   <source>Not heard</source>
   <translation>Não ouvido</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>Offset of tropospheric scatter (dB)</source>
   <translation>Offset do espalhamento troposférico (dB)</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>Weight of the clearance-angle correction</source>
   <translation>Peso da correção do ângulo de desobstrução</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>Weight of the receiver correction</source>
   <translation>Peso da correção do receptor</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>Weight of the rise under 1 km</source>
   <translation>Peso do aumento abaixo de 1 km</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>Effective height (m)</source>
   <translation>Altura efetiva (m)</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>P.1546 tuned to measurements</source>
   <translation>P.1546 calibrada com medições</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>Errors at places that the fit did not see</source>
   <translation>Erros em locais não vistos no ajuste</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>The {count} readings were split into {folds} folds of ground blocks, and each fold was predicted by a fit to the others, with the method “{method}”. On the readings that it was fitted to, the saved model's RMSE is {rmse:.2f} dB, which flatters it.</source>
   <translation>As {count} leituras foram divididas em {folds} partições de blocos de terreno, e cada partição foi predita por um ajuste às demais, com o método “{method}”. Nas leituras a que foi ajustado, o modelo salvo tem RMSE de {rmse:.2f} dB, um valor otimista.</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>The error on the fitted readings, from the Recommendation's coefficients onwards.</source>
   <translation>O erro nas leituras do ajuste, partindo dos coeficientes da Recomendação.</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>The penalty for leaving the Recommendation was lowered in steps, down to {strength:g}. A million leaves only an offset, and 1 suits independent readings.</source>
   <translation>A penalidade por se afastar da Recomendação foi reduzida em etapas, até {strength:g}. Um milhão deixa apenas um offset, e 1 convém a leituras independentes.</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>All readings</source>
   <translation>Todas as leituras</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>Fitted distances</source>
   <translation>Distâncias do ajuste</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>Field for 1 kW ERP (dBµV/m)</source>
   <translation>Campo para ERP de 1 kW (dBµV/m)</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>Curves</source>
   <translation>Curvas</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>The land curves at {frequency:g} MHz, before the corrections: dashed as recommended, and solid as tuned, with the offset.</source>
   <translation>As curvas terrestres em {frequency:g} MHz, antes das correções: tracejadas, as da Recomendação; contínuas, as calibradas, com o offset.</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>The readings support the model only in these environments and ranges. Environments: {environments}.</source>
   <translation>As leituras só sustentam o modelo nestes ambientes e faixas. Ambientes: {environments}.</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>Quantity</source>
   <translation>Grandeza</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>From</source>
   <translation>De</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>To</source>
   <translation>Até</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>Coefficients</source>
   <translation>Coeficientes</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>These are the coefficients of the figure for {frequency} MHz and {time} % of time. Those of the other land figures change in the same proportion. The saved model is the one tuned on all readings.</source>
   <translation>Estes são os coeficientes da figura para {frequency} MHz e {time} % do tempo. Os das demais figuras de percurso terrestre variam na mesma proporção. O modelo salvo é o calibrado com todas as leituras.</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>Tuned on: {readings}</source>
   <translation>Calibrado com: {readings}</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>Recommendation</source>
   <translation>Recomendação</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>Cross-evaluation</source>
   <translation>Avaliação cruzada</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>The RMSE in dB of each row's model on each column's readings. In brackets is how much more that is than with the model tuned on that column; if it is small, the groups can share one model.</source>
   <translation>O RMSE, em dB, do modelo de cada linha nas leituras de cada coluna. Entre parênteses, quanto ele excede o do modelo calibrado com aquela coluna; se for pouco, os grupos podem compartilhar um modelo.</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>Tuned on</source>
   <translation>Calibrado com</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>Repeated 2/3–1/3 validation</source>
   <translation>Validação 2/3–1/3 repetida</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>The RMSE in dB on a random third of the places after tuning on the rest, {count} times over. Close neighbours fall on both sides of such a split, so on a drive test it is more hopeful than the blocks above.</source>
   <translation>O RMSE, em dB, em um terço aleatório dos locais após a calibração com os demais, repetido {count} vezes. Vizinhos próximos caem dos dois lados dessa divisão; por isso, em um drive test, ela é mais otimista do que os blocos acima.</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>Lowest</source>
   <translation>Mínimo</translation>
  </message>
  <message>
   <location filename="../core/reports/tuning.py" />
   <source>Highest</source>
   <translation>Máximo</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>The variogram is of the model “{model}”, with a nugget of {nugget:.2f} dB², a partial sill of {sill:.2f} dB² and a range of {range:.0f} m.</source>
   <translation>O variograma é do modelo “{model}”, com efeito pepita de {nugget:.2f} dB², patamar parcial de {sill:.2f} dB² e alcance de {range:.0f} m.</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>That range lies along the azimuth {azimuth:.0f}°; across it, the range is {across:.0f} m.</source>
   <translation>Esse alcance é o do azimute {azimuth:.0f}°; na direção perpendicular, o alcance é de {across:.0f} m.</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>Variogram of the measurements</source>
   <translation>Variograma das medições</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>The measured places, and their experimental variogram with the models. Larger dots hold more pairs.</source>
   <translation>Os locais medidos, e seu variograma experimental com os modelos. Pontos maiores reúnem mais pares.</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>Models</source>
   <translation>Modelos</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>Each is judged by kriging every place from the others.</source>
   <translation>Cada um é avaliado krigando cada local a partir dos demais.</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>Nugget (dB²)</source>
   <translation>Efeito pepita (dB²)</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>Partial sill (dB²)</source>
   <translation>Patamar parcial (dB²)</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>Range (m)</source>
   <translation>Alcance (m)</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>Directions</source>
   <translation>Direções</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>Pairs within 22.5° of each azimuth, and the chosen model. If the dots rise much faster in one direction than across it, fit an anisotropic variogram.</source>
   <translation>Pares a até 22,5° de cada azimute, e o modelo escolhido. Se os pontos subirem muito mais depressa em uma direção do que na perpendicular, ajuste um variograma anisotrópico.</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>Mean distance (m)</source>
   <translation>Distância média (m)</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>Semivariance (dB²)</source>
   <translation>Semivariância (dB²)</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>Pairs</source>
   <translation>Pares</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>A measurement says little about the places around it: near or far apart, two levels typically differ by {far:.1f} dB.</source>
   <translation>Uma medição diz pouco sobre os lugares ao redor: perto ou longe, dois níveis diferem tipicamente em {far:.1f} dB.</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>Two levels measured side by side typically differ by {near:.1f} dB, and by more and more with distance, right across the survey.</source>
   <translation>Dois níveis medidos lado a lado diferem tipicamente em {near:.1f} dB, e cada vez mais com a distância, por toda a campanha.</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>A measurement says something about places up to {range:,.0f} m away. Two levels typically differ by {near:.1f} dB side by side, and by {far:.1f} dB beyond that.</source>
   <translation>Uma medição diz algo sobre lugares a até {range:,.0f} m. Dois níveis diferem tipicamente em {near:.1f} dB lado a lado, e em {far:.1f} dB além dessa distância.</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>A map made with this variogram is typically wrong by {rmse:.2f} dB (RMS) next to a measurement.</source>
   <translation>Um mapa feito com este variograma erra tipicamente {rmse:.2f} dB (RMS) junto a uma medição.</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>The experimental variogram uses {used:,} of {count:,} places and the {estimator} estimator.</source>
   <translation>O variograma experimental usa {used:,} de {count:,} locais e o estimador {estimator}.</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>The models are fitted to it by weighted least squares.</source>
   <translation>Os modelos são ajustados a ele por mínimos quadrados ponderados.</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>The models are fitted to the measurements themselves, by restricted maximum likelihood, so they need not pass through its dots.</source>
   <translation>Os modelos são ajustados às próprias medições, por máxima verossimilhança restrita; por isso, não precisam passar pelos pontos dele.</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>The variogram is that of the residuals from the drift: krige with the same drift.</source>
   <translation>O variograma é o dos resíduos em relação à deriva: faça a krigagem com a mesma deriva.</translation>
  </message>
  <message>
   <location filename="../core/reports/variogram.py" />
   <source>Azimuth {azimuth}°</source>
   <translation>Azimute {azimuth}°</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>No Dask scheduler answers at “{address}” ({reason}). Check the address, or leave it empty to compute on this machine.</source>
   <translation>Nenhum escalonador Dask responde em “{address}” ({reason}). Verifique o endereço ou deixe-o em branco para calcular nesta máquina.</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>The Dask cluster failed during the run: {reason}</source>
   <translation>O cluster Dask falhou durante a execução: {reason}</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>The Dask scheduler at “{address}” has no worker.</source>
   <translation>O escalonador Dask em “{address}” não tem nenhum worker.</translation>
  </message>
  <message>
   <location filename="../core/runtime/cluster.py" />
   <source>The Dask worker {worker} does not run this version of Isofield ({ours}); it answers “{theirs}”. Install one version on the scheduler and all workers.</source>
   <translation>O worker Dask {worker} não executa esta versão do Isofield ({ours}); ele responde “{theirs}”. Instale a mesma versão no escalonador e em todos os workers.</translation>
  </message>
  <message>
   <location filename="../core/runtime/environment.py" />
   <source>Threads</source>
   <translation>Threads</translation>
  </message>
  <message>
   <location filename="../core/runtime/environment.py" />
   <source>installed</source>
   <translation>instalado</translation>
  </message>
  <message>
   <location filename="../core/runtime/installing.py" />
   <source>Nothing needs installing.</source>
   <translation>Não há nada a instalar.</translation>
  </message>
  <message>
   <location filename="../core/runtime/installing.py" />
   <source>{name} could not be installed ({reason}). Check the connection and the free disk space, or run this in a terminal: {command}</source>
   <translation>Não foi possível instalar {name} ({reason}). Verifique a conexão e o espaço livre em disco, ou execute isto em um terminal: {command}</translation>
  </message>
  <message>
   <location filename="../core/runtime/installing.py" />
   <source>{name} is installed in “{folder}”. Restart QGIS to use it.</source>
   <translation>{name} está instalado em “{folder}”. Reinicie o QGIS para usá-lo.</translation>
  </message>
  <message>
   <location filename="../core/runtime/packages.py" />
   <source>faster predictions</source>
   <translation>predições mais rápidas</translation>
  </message>
  <message>
   <location filename="../core/runtime/packages.py" />
   <source>the algorithm “Fit variogram”</source>
   <translation>o algoritmo “Ajustar variograma”</translation>
  </message>
  <message>
   <location filename="../core/runtime/packages.py" />
   <source>running on a Dask cluster</source>
   <translation>execução em um cluster Dask</translation>
  </message>
  <message>
   <location filename="../core/runtime/packages.py" />
   <source>charts in reports</source>
   <translation>gráficos nos relatórios</translation>
  </message>
  <message>
   <location filename="../core/runtime/packages.py" />
   <source>The Python package {name} is needed for {purpose}, and cannot be loaded ({reason}). Run this in a terminal, then restart QGIS: {command}</source>
   <translation>O pacote Python {name} é necessário para {purpose} e não pôde ser carregado ({reason}). Execute isto em um terminal e reinicie o QGIS: {command}</translation>
  </message>
  <message>
   <location filename="../core/runtime/packages.py" />
   <source>Or let “Check the environment” install it, with INSTALL ticked.</source>
   <translation>Ou deixe “Verificar o ambiente” instalá-lo, com INSTALL marcado.</translation>
  </message>
  <message>
   <location filename="../core/services/antennas.py" />
   <source>The receiving antenna</source>
   <translation>A antena receptora</translation>
  </message>
  <message>
   <location filename="../core/services/antennas.py" />
   <source>The antenna's discrimination</source>
   <translation>A discriminação da antena</translation>
  </message>
  <message>
   <location filename="../core/services/antennas.py" />
   <source>The antenna's angle</source>
   <translation>O ângulo da antena</translation>
  </message>
  <message>
   <location filename="../core/services/budget.py" />
   <source>The noise figure</source>
   <translation>A figura de ruído</translation>
  </message>
  <message>
   <location filename="../core/services/budget.py" />
   <source>The noise bandwidth</source>
   <translation>A largura de faixa de ruído</translation>
  </message>
  <message>
   <location filename="../core/services/definition.py" />
   <source>Isofield has no planning figure for {standard} with {mode}. Give the required C/N.</source>
   <translation>O Isofield não tem valor de planejamento para {standard} com {mode}. Informe a C/N exigida.</translation>
  </message>
  <message>
   <location filename="../core/services/definition.py" />
   <source>FM is planned with a stated field, not with a link budget. Leave the C/N and the receiver's terms empty, and give the threshold.</source>
   <translation>FM é planejada com um campo declarado, não com um balanço de enlace. Deixe vazios a C/N e os termos do receptor, e informe o limiar.</translation>
  </message>
  <message>
   <location filename="../core/services/definition.py" />
   <source>{standard} is no OFDM system. Leave the equaliser's limit empty.</source>
   <translation>{standard} não é um sistema OFDM. Deixe vazio o limite do equalizador.</translation>
  </message>
  <message>
   <location filename="../core/services/modes.py" />
   <source>The reception</source>
   <translation>A recepção</translation>
  </message>
  <message>
   <location filename="../core/services/modes.py" />
   <source>the modulation</source>
   <translation>a modulação</translation>
  </message>
  <message>
   <location filename="../core/services/modes.py" />
   <source>the code rate</source>
   <translation>a taxa de código</translation>
  </message>
  <message>
   <location filename="../core/services/modes.py" />
   <source>the FFT size</source>
   <translation>o tamanho da FFT</translation>
  </message>
  <message>
   <location filename="../core/services/modes.py" />
   <source>the bandwidth (MHz)</source>
   <translation>a largura de faixa (MHz)</translation>
  </message>
  <message>
   <location filename="../core/services/modes.py" />
   <source>the guard interval</source>
   <translation>o intervalo de guarda</translation>
  </message>
  <message>
   <location filename="../core/services/modes.py" />
   <source>the pilot pattern</source>
   <translation>o padrão de pilotos</translation>
  </message>
  <message>
   <location filename="../core/services/modes.py" />
   <source>For {standard}, {what}</source>
   <translation>Para {standard}, {what}</translation>
  </message>
  <message>
   <location filename="../core/services/modes.py" />
   <source>For {standard}, {what} cannot be chosen, but “{value}” was given. Leave it empty.</source>
   <translation>Para {standard}, não se escolhe {what}, mas foi informado “{value}”. Deixe em branco.</translation>
  </message>
  <message>
   <location filename="../core/services/modes.py" />
   <source>The standard</source>
   <translation>O padrão</translation>
  </message>
  <message>
   <location filename="../core/services/protection.py" />
   <source>The frequency offset</source>
   <translation>O afastamento de frequência</translation>
  </message>
  <message>
   <location filename="../core/services/protection.py" />
   <source>The protection ratio</source>
   <translation>A relação de proteção</translation>
  </message>
  <message>
   <location filename="../core/services/protection.py" />
   <source>Cannot read the protection ratio “{entry}”. Write each as the offset in MHz, “=” and the ratio in dB, such as: 0 = 21; -8 = -30; ±16 = -43</source>
   <translation>Não foi possível ler a relação de proteção “{entry}”. Escreva cada uma como o afastamento em MHz, “=” e a relação em dB, como: 0 = 21; -8 = -30; ±16 = -43</translation>
  </message>
  <message>
   <location filename="../core/services/screening.py" />
   <source>The service has no protection ratio for the frequency offset of {names}. The stricter of its two nearest ratios was used; you can give your own.</source>
   <translation>O serviço não tem relação de proteção para o afastamento de frequência de {names}. Usou-se a mais rigorosa das duas relações mais próximas; você pode informar a sua.</translation>
  </message>
  <message>
   <location filename="../core/services/screening.py" />
   <source>The service has no protection ratio against {names}, which therefore do not count as interference. To count them, give your own protection ratios.</source>
   <translation>O serviço não tem relação de proteção contra {names}, que por isso não contam como interferência. Para contá-los, informe suas próprias relações de proteção.</translation>
  </message>
  <message>
   <location filename="../core/services/screening.py" />
   <source>More than three channels from any wanted frequency, and not counted: {names}.</source>
   <translation>A mais de três canais de qualquer frequência desejada, e não contados: {names}.</translation>
  </message>
  <message>
   <location filename="../core/services/screening.py" />
   <source>Also among the wanted, and so no interferers: {names}.</source>
   <translation>Também entre os desejados, e por isso não interferentes: {names}.</translation>
  </message>
  <message>
   <location filename="../core/services/service.py" />
   <source>The bandwidth</source>
   <translation>A largura de faixa</translation>
  </message>
  <message>
   <location filename="../core/services/service.py" />
   <source>The man-made noise</source>
   <translation>O ruído artificial</translation>
  </message>
  <message>
   <location filename="../core/services/service.py" />
   <source>The entry loss</source>
   <translation>A perda de penetração</translation>
  </message>
  <message>
   <location filename="../core/services/service.py" />
   <source>The time percentage</source>
   <translation>A porcentagem de tempo</translation>
  </message>
  <message>
   <location filename="../core/services/service.py" />
   <source>The coverage target</source>
   <translation>A meta de cobertura</translation>
  </message>
  <message>
   <location filename="../core/services/service.py" />
   <source>The tolerated loss</source>
   <translation>A perda tolerada</translation>
  </message>
  <message>
   <location filename="../core/services/service.py" />
   <source>The search distance</source>
   <translation>A distância de busca</translation>
  </message>
  <message>
   <location filename="../core/services/service.py" />
   <source>The service has no band.</source>
   <translation>O serviço não tem nenhuma faixa.</translation>
  </message>
  <message>
   <location filename="../core/services/service.py" />
   <source>The required C/N</source>
   <translation>A C/N exigida</translation>
  </message>
  <message>
   <location filename="../core/services/service.py" />
   <source>The location percentage</source>
   <translation>A porcentagem de locais</translation>
  </message>
  <message>
   <location filename="../core/services/service.py" />
   <source>The way of adding interferers</source>
   <translation>O modo de somar interferentes</translation>
  </message>
  <message>
   <location filename="../core/services/service.py" />
   <source>The frequency {mhz:g} MHz lies outside the bands of the service “{name}” ({bands} MHz). Correct the frequency, or choose another service.</source>
   <translation>A frequência de {mhz:g} MHz está fora das faixas do serviço “{name}” ({bands} MHz). Corrija a frequência ou escolha outro serviço.</translation>
  </message>
  <message>
   <location filename="../core/services/terms.py" />
   <source>Receiver noise figure (dB)</source>
   <translation>Figura de ruído do receptor (dB)</translation>
  </message>
  <message>
   <location filename="../core/services/terms.py" />
   <source>Noise bandwidth (MHz)</source>
   <translation>Largura de faixa de ruído (MHz)</translation>
  </message>
  <message>
   <location filename="../core/services/terms.py" />
   <source>Receiving antenna's gain (dBd)</source>
   <translation>Ganho da antena receptora (dBd)</translation>
  </message>
  <message>
   <location filename="../core/services/terms.py" />
   <source>Feeder loss (dB)</source>
   <translation>Perda no cabo (dB)</translation>
  </message>
  <message>
   <location filename="../core/services/terms.py" />
   <source>Allowance for man-made noise (dB)</source>
   <translation>Margem para ruído artificial (dB)</translation>
  </message>
  <message>
   <location filename="../core/services/terms.py" />
   <source>Building entry loss (dB)</source>
   <translation>Perda de penetração em edificações (dB)</translation>
  </message>
  <message>
   <location filename="../core/services/terms.py" />
   <source>Standard deviation of the entry loss (dB)</source>
   <translation>Desvio padrão da perda de penetração (dB)</translation>
  </message>
  <message>
   <location filename="../core/services/terms.py" />
   <source>Receiving antenna</source>
   <translation>Antena receptora</translation>
  </message>
  <message>
   <location filename="../core/services/terms.py" />
   <source>Time for the wanted field (%)</source>
   <translation>Tempo para o campo desejado (%)</translation>
  </message>
  <message>
   <location filename="../core/services/terms.py" />
   <source>Time for interfering fields (%)</source>
   <translation>Tempo para os campos interferentes (%)</translation>
  </message>
  <message>
   <location filename="../core/services/terms.py" />
   <source>Adding of interferers</source>
   <translation>Soma dos interferentes</translation>
  </message>
  <message>
   <location filename="../core/services/terms.py" />
   <source>Protected contour</source>
   <translation>Contorno protegido</translation>
  </message>
  <message>
   <location filename="../core/services/terms.py" />
   <source>Tolerated loss (%)</source>
   <translation>Perda tolerada (%)</translation>
  </message>
  <message>
   <location filename="../core/services/terms.py" />
   <source>each interferer is tested alone</source>
   <translation>cada interferente é testado isoladamente</translation>
  </message>
  <message>
   <location filename="../core/services/terms.py" />
   <source>noise and interferers add as powers, at their medians</source>
   <translation>ruído e interferentes somam-se em potência, pelas medianas</translation>
  </message>
  <message>
   <location filename="../core/services/terms.py" />
   <source>all signals add, each varying over locations on its own</source>
   <translation>todos os sinais se somam, cada um variando com o local de forma independente</translation>
  </message>
  <message>
   <location filename="../core/services/terms.py" />
   <source>These terms are unconfirmed, so check them before a filing: {terms}.</source>
   <translation>Estes termos não foram confirmados; verifique-os antes de protocolar: {terms}.</translation>
  </message>
  <message>
   <location filename="../core/sfn/combine.py" />
   <source>The method ofdm needs arrival times: use make_network(fields, “ofdm”).</source>
   <translation>O método ofdm precisa dos tempos de chegada: use make_network(fields, “ofdm”).</translation>
  </message>
  <message>
   <location filename="../core/sfn/combine.py" />
   <source>The rasters have no cell with data.</source>
   <translation>Os rasters não têm nenhuma célula com dados.</translation>
  </message>
  <message>
   <location filename="../core/sfn/delays.py" />
   <source>Delays need a network of at least two transmitters.</source>
   <translation>Os atrasos exigem uma rede de pelo menos dois transmissores.</translation>
  </message>
  <message>
   <location filename="../core/sfn/echoes.py" />
   <source>“{name}” is still at {level:.0f} dBµV/m, {excess:.0f} dB above the noise, where its radius of {radius:g} km ends. Its interference beyond is missing, so too much may seem served. Run Coverage with a larger RADIUS.</source>
   <translation>“{name}” ainda tem {level:.0f} dBµV/m, {excess:.0f} dB acima do ruído, onde termina o seu raio de {radius:g} km. Falta a sua interferência além dele, e a área atendida pode parecer grande demais. Execute Cobertura com um RADIUS maior.</translation>
  </message>
  <message>
   <location filename="../core/sfn/fields.py" />
   <source>There is no field-strength raster to combine.</source>
   <translation>Não há raster de intensidade de campo a combinar.</translation>
  </message>
  <message>
   <location filename="../core/sfn/fields.py" />
   <source>The raster of “{name}” does not overlap any of the others. Check its CRS, leave it out, or predict all the transmitters in one run of Coverage.</source>
   <translation>O raster de “{name}” não se sobrepõe a nenhum dos outros. Verifique o SRC dele, deixe-o de fora ou faça a predição de todos os transmissores em uma só execução de “Cobertura”.</translation>
  </message>
  <message>
   <location filename="../core/sfn/network.py" />
   <source>“{name}” holds the value {value:g}, which is no field strength in dBµV/m. Check the raster's unit and its no-data value.</source>
   <translation>“{name}” contém o valor {value:g}, que não é uma intensidade de campo em dBµV/m. Verifique a unidade do raster e o seu valor sem dados.</translation>
  </message>
  <message>
   <location filename="../core/sfn/network.py" />
   <source>{count} {count:field was|fields were} resampled to the finest grid.</source>
   <translation>{count} {count:raster de campo foi reamostrado|rasters de campo foram reamostrados} para a grade mais fina.</translation>
  </message>
  <message>
   <location filename="../core/sfn/network.py" />
   <source>“{name}” was not made by Coverage, so it lacks its transmitter's position, frequency and delay, which arrival times need. Predict it with Coverage, or combine with the method power_sum or strongest.</source>
   <translation>O raster “{name}” não foi gerado por “Cobertura” e, por isso, não traz a posição, a frequência e o atraso do transmissor, necessários aos instantes de chegada. Gere-o com “Cobertura” ou combine com o método power_sum ou strongest.</translation>
  </message>
  <message>
   <location filename="../core/sfn/network.py" />
   <source>The wanted network is “{name}”; {count} {count:transmitter of another network|transmitters of other networks} {count:interferes|interfere}.</source>
   <translation>A rede desejada é “{name}”; {count} {count:transmissor de outra rede interfere|transmissores de outras redes interferem}.</translation>
  </message>
  <message>
   <location filename="../core/sfn/network.py" />
   <source>Several networks were combined. Name the wanted network to map it alone.</source>
   <translation>Várias redes foram combinadas. Indique a rede desejada para mapeá-la sozinha.</translation>
  </message>
  <message>
   <location filename="../core/sfn/network.py" />
   <source>{count} {count:transmitter of another network is|transmitters of other networks are} more than 10 kHz from {mhz:g} MHz, and {count:does|do} not count as interference.</source>
   <translation>{count} {count:transmissor de outra rede está|transmissores de outras redes estão} a mais de 10 kHz de {mhz:g} MHz e não {count:conta|contam} como interferência.</translation>
  </message>
  <message>
   <location filename="../core/sfn/network.py" />
   <source>The frequencies differ: “{one}” is on {one_mhz:g} MHz and “{other}” on {other_mhz:g} MHz.</source>
   <translation>As frequências diferem: “{one}” está em {one_mhz:g} MHz, e “{other}”, em {other_mhz:g} MHz.</translation>
  </message>
  <message>
   <location filename="../core/sfn/network.py" />
   <source>A single-frequency network has one frequency; combine each on its own.</source>
   <translation>Uma rede de frequência única tem uma só frequência; combine cada uma separadamente.</translation>
  </message>
  <message>
   <location filename="../core/sfn/network.py" />
   <source>The map shows the strongest signal on any frequency.</source>
   <translation>O mapa mostra o sinal mais forte em qualquer frequência.</translation>
  </message>
  <message>
   <location filename="../core/sfn/reception.py" />
   <source>The window placement</source>
   <translation>A posição da janela</translation>
  </message>
  <message>
   <location filename="../core/sfn/reception.py" />
   <source>The range for the first signal</source>
   <translation>A diferença máxima do primeiro sinal</translation>
  </message>
  <message>
   <location filename="../core/sfn/sites.py" />
   <source>The ERP in TRANSMITTERS (erp_kw) is not the one that was predicted, so these fields were scaled to it: {changes}.</source>
   <translation>A ERP em TRANSMITTERS (erp_kw) não é a que foi predita, e por isso estes campos foram ajustados a ela: {changes}.</translation>
  </message>
  <message>
   <location filename="../core/sfn/sites.py" />
   <source>“{name}” lies {distance:.1f} km from where it was predicted. Moving it needs a new prediction.</source>
   <translation>“{name}” fica a {distance:.1f} km de onde foi predito. Movê-lo exige nova predição.</translation>
  </message>
  <message>
   <location filename="../core/sfn/sites.py" />
   <source>“{name}” has {field} = {given:g} in TRANSMITTERS, but was predicted with {stored:g}, which still applies. Changing it needs a new prediction.</source>
   <translation>“{name}” tem {field} = {given:g} em TRANSMITTERS, mas foi predito com {stored:g}, que continua valendo. Mudá-lo exige nova predição.</translation>
  </message>
  <message>
   <location filename="../core/sfn/systems.py" />
   <source>The useful symbol time</source>
   <translation>A duração útil do símbolo</translation>
  </message>
  <message>
   <location filename="../core/sfn/systems.py" />
   <source>The guard time</source>
   <translation>O tempo de guarda</translation>
  </message>
  <message>
   <location filename="../core/sfn/systems.py" />
   <source>The equaliser's limit</source>
   <translation>O limite do equalizador</translation>
  </message>
  <message>
   <location filename="../core/sfn/systems.py" />
   <source>The system</source>
   <translation>O sistema</translation>
  </message>
  <message>
   <location filename="../core/sfn/systems.py" />
   <source>The system {system} has no guard interval of {guard}. Choose one of: {choices}.</source>
   <translation>O sistema {system} não tem intervalo de guarda de {guard}. Escolha um destes: {choices}.</translation>
  </message>
  <message>
   <location filename="../core/siting/candidates.py" />
   <source>Of {count} {count:candidate|candidates}, {barred} {barred:lies|lie} in an excluded area and {off_dem} outside the DEM's data.</source>
   <translation>De {count} {count:candidato|candidatos}, {barred} {barred:está|estão} em área excluída, e {off_dem}, fora dos dados do MDE.</translation>
  </message>
  <message>
   <location filename="../core/siting/candidates.py" />
   <source>No candidate is allowed: add others, or check the layers and their CRS.</source>
   <translation>Nenhum candidato é permitido: acrescente outros ou verifique as camadas e os seus SRCs.</translation>
  </message>
  <message>
   <location filename="../core/siting/candidates.py" />
   <source>They were skipped.</source>
   <translation>Eles foram ignorados.</translation>
  </message>
  <message>
   <location filename="../core/siting/candidates.py" />
   <source>No candidate is allowed: all the land in and around the region is excluded. Exclude less, widen the margin, or give candidates.</source>
   <translation>Nenhum candidato é permitido: todo o terreno na região e ao redor dela está excluído. Exclua menos, amplie a margem ou informe candidatos.</translation>
  </message>
  <message>
   <location filename="../core/siting/demand.py" />
   <source>The region is too thin for its cells, and so is empty. Choose a smaller cell size.</source>
   <translation>A região é estreita demais para as suas células e, por isso, fica vazia. Escolha um tamanho de célula menor.</translation>
  </message>
  <message>
   <location filename="../core/siting/demand.py" />
   <source>The region lies outside the DEM's data. Check the CRS of both, or use another DEM.</source>
   <translation>A região está fora dos dados do MDE. Verifique o SRC de ambos ou use outro MDE.</translation>
  </message>
  <message>
   <location filename="../core/siting/planner.py" />
   <source>Predicting from {candidates} {candidates:candidate|candidates} to {searched} of the region's {cells} cells.</source>
   <translation>Predizendo de {candidates} {candidates:candidato|candidatos} para {searched} das {cells} células da região.</translation>
  </message>
  <message>
   <location filename="../core/siting/planner.py" />
   <source>The target of {target:g} % was not reached: the best plan found covers {covered:.2f} %. Allow more sites, more power or higher masts, or lower the target.</source>
   <translation>A meta de {target:g} % não foi atingida: o melhor plano encontrado cobre {covered:.2f} %. Permita mais sítios, mais potência ou torres mais altas, ou reduza a meta.</translation>
  </message>
  <message>
   <location filename="../core/siting/planner.py" />
   <source>After self-interference the plan serves only {served:.2f} %. Optimize the delays, or choose a longer guard interval.</source>
   <translation>Após a autointerferência, o plano atende apenas {served:.2f} %. Otimize os atrasos ou escolha um intervalo de guarda maior.</translation>
  </message>
  <message>
   <location filename="../core/siting/planner.py" />
   <source>The coverage is counted in every cell. The upper bound is proven only for the {count:,} cells that were searched.</source>
   <translation>A cobertura é contada em todas as células. O limite superior só é comprovado para as {count:,} células da busca.</translation>
  </message>
  <message>
   <location filename="../core/siting/problem.py" />
   <source>At this cell size the region has only {count} {count:cell|cells}, and on a finer grid the plan may lose a point or more. To save time, lower the cells to search on instead.</source>
   <translation>Com este tamanho de célula, a região tem apenas {count} {count:célula|células}, e em uma grade mais fina o plano pode perder um ponto percentual ou mais. Para ganhar tempo, prefira reduzir as células da busca.</translation>
  </message>
  <message>
   <location filename="../core/siting/problem.py" />
   <source>{count} existing {count:transmitter is|transmitters are} on another frequency than the new sites, {count:namely|such as} “{name}” on {mhz:g} MHz. What {count:it covers|they cover} still counts as covered.</source>
   <translation>{count} {count:transmissor existente está|transmissores existentes estão} em frequência diferente da dos novos sítios, {count:a saber|como} “{name}”, em {mhz:g} MHz. O que {count:ele cobre|eles cobrem} ainda conta como coberto.</translation>
  </message>
  <message>
   <location filename="../core/siting/problem.py" />
   <source>{percent:.3g} % of the region's area lies outside the DEM's data, and counts as not covered.</source>
   <translation>Em {percent:.3g} % da área da região o MDE não tem dados, e essa parte conta como não coberta.</translation>
  </message>
  <message>
   <location filename="../core/siting/problem.py" />
   <source>{sites:,} {sites:site|sites} and {cells:,} cells make more paths than the limit of {limit:,}. Choose a larger cell size, or fewer sites, candidates or cells to search.</source>
   <translation>{sites:,} {sites:sítio|sítios} e {cells:,} células formam mais percursos do que o limite de {limit:,}. Escolha um tamanho de célula maior, ou menos sítios, candidatos ou células da busca.</translation>
  </message>
  <message>
   <location filename="../core/siting/request.py" />
   <source>The criterion</source>
   <translation>O critério</translation>
  </message>
  <message>
   <location filename="../core/siting/request.py" />
   <source>The maximum number of new sites</source>
   <translation>O número máximo de novos sítios</translation>
  </message>
  <message>
   <location filename="../core/siting/request.py" />
   <source>The margin</source>
   <translation>A margem</translation>
  </message>
  <message>
   <location filename="../core/siting/request.py" />
   <source>The number of cells to search</source>
   <translation>O número de células da busca</translation>
  </message>
  <message>
   <location filename="../core/siting/request.py" />
   <source>The number of iterations</source>
   <translation>O número de iterações</translation>
  </message>
  <message>
   <location filename="../core/siting/request.py" />
   <source>There must be one cost for each candidate.</source>
   <translation>Deve haver um custo para cada candidato.</translation>
  </message>
  <message>
   <location filename="../core/siting/request.py" />
   <source>The cost of “{name}”</source>
   <translation>O custo de “{name}”</translation>
  </message>
  <message>
   <location filename="../core/siting/request.py" />
   <source>The candidates have several frequencies ({frequencies} MHz), and a power sum needs one. Give them one frequency, or choose the strongest signal.</source>
   <translation>Os candidatos têm várias frequências ({frequencies} MHz), e a soma de potências requer uma só. Atribua-lhes a mesma frequência ou escolha o sinal mais forte.</translation>
  </message>
  <message>
   <location filename="../core/siting/request.py" />
   <source>The number of candidates</source>
   <translation>O número de candidatos</translation>
  </message>
  <message>
   <location filename="../core/siting/search.py" />
   <source>New sites: {count}. Covered: {percent:.2f} %.</source>
   <translation>Novos sítios: {count}. Cobertura: {percent:.2f} %.</translation>
  </message>
  <message>
   <location filename="../core/siting/search.py" />
   <source>Site {number}</source>
   <translation>Sítio {number}</translation>
  </message>
  <message>
   <location filename="../core/siting/tabu/surface_maps.py" />
   <source>Normalised height (AN)</source>
   <translation>Altura normalizada (AN)</translation>
  </message>
  <message>
   <location filename="../core/siting/tabu/surface_maps.py" />
   <source>Sites outside the region (SFR)</source>
   <translation>Sítios fora da região (SFR)</translation>
  </message>
  <message>
   <location filename="../core/siting/tabu/surface_maps.py" />
   <source>Coverage record (FRC)</source>
   <translation>Registro de cobertura (FRC)</translation>
  </message>
  <message>
   <location filename="../core/siting/tabu/surface_maps.py" />
   <source>Voronoi cell of a local maximum</source>
   <translation>Célula de Voronoi de um máximo local</translation>
  </message>
  <message>
   <location filename="../core/siting/tabu/surface_maps.py" />
   <source>Site {number}: uncovered areas (NC)</source>
   <translation>Sítio {number}: áreas não cobertas (NC)</translation>
  </message>
  <message>
   <location filename="../core/siting/tabu/surface_maps.py" />
   <source>Site {number}: search region (RB)</source>
   <translation>Sítio {number}: região de busca (RB)</translation>
  </message>
  <message>
   <location filename="../core/siting/tabu/surface_maps.py" />
   <source>Site {number}: candidate surface, without noise</source>
   <translation>Sítio {number}: superfície candidata, sem ruído</translation>
  </message>
  <message>
   <location filename="../core/studies/interference/doubts.py" />
   <source>{count} {count:station lies|stations lie} beyond the DEM, so {count:its|their} service was predicted over flat ground: {names}. Use a larger DEM.</source>
   <translation>{count} {count:estação está|estações estão} fora do MDE, e por isso o seu serviço foi previsto sobre terreno plano: {names}. Use um MDE maior.</translation>
  </message>
  <message>
   <location filename="../core/studies/interference/doubts.py" />
   <source>The service of {count} {count:station|stations} reaches the edge of the DEM or of the model's range: {names}. Only the part within is counted, and the rest is assumed to lose the same share. Use a larger DEM.</source>
   <translation>O serviço de {count} {count:estação|estações} chega à borda do MDE ou ao limite do modelo: {names}. Só a parte de dentro é contada, e supõe-se que o resto perca a mesma parcela. Use um MDE maior.</translation>
  </message>
  <message>
   <location filename="../core/studies/interference/doubts.py" />
   <source>The service of {count} {count:station|stations} reaches the radius, and is counted only that far: {names}. Choose a larger RADIUS.</source>
   <translation>O serviço de {count} {count:estação|estações} chega ao raio, e só é contado até ali: {names}. Escolha um RADIUS maior.</translation>
  </message>
  <message>
   <location filename="../core/studies/interference/doubts.py" />
   <source>{count} {count:station serves|stations serve} so few cells that {count:its|their} loss is coarse: {names}. Choose a smaller CELL_SIZE.</source>
   <translation>{count} {count:estação atende|estações atendem} tão poucas células que a sua perda é grosseira: {names}. Escolha um CELL_SIZE menor.</translation>
  </message>
  <message>
   <location filename="../core/studies/interference/doubts.py" />
   <source>The service of {count} {count:station|stations} reaches beyond the population raster, and nobody is counted out there: {names}.</source>
   <translation>O serviço de {count} {count:estação|estações} vai além do raster de população, e ninguém é contado ali: {names}.</translation>
  </message>
  <message>
   <location filename="../core/studies/interference/doubts.py" />
   <source>The population raster has nobody in the service area of {count} {count:station, which is|stations, which are} judged by area instead: {names}.</source>
   <translation>O raster de população não tem ninguém na área de serviço de {count} {count:estação, que é avaliada|estações, que são avaliadas} pela área: {names}.</translation>
  </message>
  <message>
   <location filename="../core/studies/interference/doubts.py" />
   <source>{paths:,} paths from {count} {count:station|stations} leave the DEM or the model's range: {names}. They were predicted over flat ground with no obstacle, from the antenna's height above the terrain around it, where the DEM tells that.</source>
   <translation>{paths:,} percursos de {count} {count:estação|estações} saem do MDE ou do alcance do modelo: {names}. Foram previstos sobre terreno plano sem obstáculos, com a altura da antena sobre o terreno ao redor, onde o MDE a informa.</translation>
  </message>
  <message>
   <location filename="../core/studies/interference/setting.py" />
   <source>The proposal replaces every one of the existing stations (EXISTING), so it was studied against no other. Is the same layer chosen twice?</source>
   <translation>A proposta substitui todas as estações existentes (EXISTING), por isso não foi estudada contra nenhuma outra. A mesma camada foi escolhida duas vezes?</translation>
  </message>
  <message>
   <location filename="../core/studies/interference/setting.py" />
   <source>These stations lie outside the service's bands. They count as interferers, but the harm to them is not studied: {names}.</source>
   <translation>Estas estações estão fora das faixas do serviço. Contam como interferentes, mas o prejuízo a elas não é estudado: {names}.</translation>
  </message>
  <message>
   <location filename="../core/studies/interference/stations.py" />
   <source>The proposal replaces the existing “{name}”, {km:.1f} km away on {mhz:g} MHz. To keep both, give it another name.</source>
   <translation>A proposta substitui a estação existente “{name}”, a {km:.1f} km, em {mhz:g} MHz. Para manter as duas, dê-lhe outro nome.</translation>
  </message>
  <message>
   <location filename="../core/studies/interference/stations.py" />
   <source>The altitude_m of {count} {count:station is|stations is} not above the DEM's ground, so a mast of {height:g} m was assumed: {names}. Give height_m.</source>
   <translation>O altitude_m de {count} {count:estação|estações} não está acima do solo do MDE, e por isso se supôs uma torre de {height:g} m: {names}. Informe height_m.</translation>
  </message>
  <message>
   <location filename="../core/studies/interference/stations.py" />
   <source>No DEM tells the ground under {count} {count:station that gives|stations that give} altitude_m, so it was taken to be at sea level: {names}.</source>
   <translation>Nenhum MDE informa o solo sob {count} {count:estação que dá|estações que dão} altitude_m, e por isso ele foi tomado ao nível do mar: {names}.</translation>
  </message>
  <message>
   <location filename="../core/studies/interference/study.py" />
   <source>Of {listed} existing {listed:station|stations}, {used} took part, and {count} {count:was|were} left out as too far away in distance or in frequency.</source>
   <translation>De {listed} {listed:estação existente|estações existentes}, {used} participaram, e {count} {count:ficou|ficaram} de fora por distância ou frequência.</translation>
  </message>
  <message>
   <location filename="../core/studies/optimization/fields.py" />
   <source>No cell has a result. Check the region against the DEM and the sites.</source>
   <translation>Nenhuma célula tem resultado. Confira a região com o MDE e os locais.</translation>
  </message>
  <message>
   <location filename="../core/studies/optimization/fields.py" />
   <source>{count:,} paths from interferers, or to protected points, leave the DEM or the model's range. They were predicted over flat ground at sea level, with no obstacle and no hill under the mast. A larger DEM gives their true fields.</source>
   <translation>{count:,} trajetos de interferentes, ou até pontos protegidos, saem do MDE ou do alcance do modelo. Foram previstos sobre terreno plano ao nível do mar, sem obstáculo e sem morro sob o mastro. Um MDE maior dá seus campos verdadeiros.</translation>
  </message>
  <message>
   <location filename="../core/studies/optimization/outcome.py" />
   <source>No plan was found that protects “{name}”: the field there stays at {field:.1f} dBµV/m, over its cap of {cap:g}. Let more vary (VARY), free a fixed site, or lower a min_erp_kw.</source>
   <translation>Não foi encontrado um plano que proteja “{name}”: o campo ali fica em {field:.1f} dBµV/m, acima do teto de {cap:g}. Deixe variar mais (VARY), libere um local fixo ou reduza um min_erp_kw.</translation>
  </message>
  <message>
   <location filename="../core/studies/optimization/outcome.py" />
   <source>No plan was found within the BUDGET of {budget:g}; the cheapest costs {cost:.4g}. Raise it, or let more vary.</source>
   <translation>Não foi encontrado um plano dentro do BUDGET de {budget:g}; o mais barato custa {cost:.4g}. Aumente-o, ou deixe variar mais.</translation>
  </message>
  <message>
   <location filename="../core/studies/optimization/outcome.py" />
   <source>The limits leave no site on. Check the protected points and the BUDGET.</source>
   <translation>Os limites não deixam nenhum local ligado. Confira os pontos protegidos e o BUDGET.</translation>
  </message>
  <message>
   <location filename="../core/studies/optimization/places.py" />
   <source>There is nothing to serve within the radius. Check the region and its CRS.</source>
   <translation>Não há nada a atender dentro do raio. Confira a região e seu SRC.</translation>
  </message>
  <message>
   <location filename="../core/studies/optimization/sites.py" />
   <source>Its min_{field} of {low:g} exceeds its upper limit of {high:g}. Correct one of them.</source>
   <translation>Seu min_{field} de {low:g} excede o limite superior de {high:g}. Corrija um deles.</translation>
  </message>
  <message>
   <location filename="../core/studies/service_area.py" />
   <source>{count:,} {count:path from an interferer leaves|paths from interferers leave} the DEM or the model's range. {count:It was|They were} predicted over flat ground at sea level, with no obstacle and no hill under the mast: {names}. A larger DEM gives {count:its true field|their true fields}.</source>
   <translation>{count:,} {count:percurso de interferente sai|percursos de interferentes saem} do MDE ou do alcance do modelo. {count:Foi previsto|Foram previstos} sobre terreno plano ao nível do mar, sem obstáculos e sem morro sob a torre: {names}. Um MDE maior dá {count:seu campo verdadeiro|seus campos verdadeiros}.</translation>
  </message>
  <message>
   <location filename="../core/studies/service_fields.py" />
   <source>No cell has a result. Check the radius against the cell size and the extent.</source>
   <translation>Nenhuma célula tem resultado. Confira o raio em relação ao tamanho da célula e à extensão.</translation>
  </message>
  <message>
   <location filename="../core/terrain/cover_presets.py" />
   <source>The land cover's codes ({codes}) are not recognised as those of any of: {legends}. Choose its legend (LAND_COVER_LEGEND), or give a table of its classes.</source>
   <translation>Os códigos do uso do solo ({codes}) não foram reconhecidos como os de nenhuma destas legendas: {legends}. Escolha a legenda (LAND_COVER_LEGEND) ou forneça uma tabela de classes.</translation>
  </message>
  <message>
   <location filename="../core/terrain/cover_presets.py" />
   <source>The land cover is read as {legend}.</source>
   <translation>O uso do solo é lido como {legend}.</translation>
  </message>
  <message>
   <location filename="../core/terrain/cover_presets.py" />
   <source>The land cover's codes ({codes}) fit several legends: {legends}. It was read as {legend}. Choose the right one in “Land-cover legend” (LAND_COVER_LEGEND).</source>
   <translation>Os códigos do uso do solo ({codes}) servem a várias legendas: {legends}. Ele foi lido como {legend}. Escolha a correta em “Legenda do uso do solo” (LAND_COVER_LEGEND).</translation>
  </message>
  <message>
   <location filename="../core/terrain/landscape.py" />
   <source>an open raster: use open_raster(path), or isofield.predict(dem=path)</source>
   <translation>um raster aberto: use open_raster(path) ou isofield.predict(dem=path)</translation>
  </message>
  <message>
   <location filename="../core/terrain/landscape.py" />
   <source>The DEM is a surface model, which already holds trees and buildings. So as not to count them twice, the land cover's clutter was not added along the paths. Set “Clutter along the path” (PATH_CLUTTER) to omit or to add.</source>
   <translation>O MDE é um modelo de superfície, que já contém árvores e edifícios. Para não contá-los duas vezes, o clutter do uso do solo não foi somado ao longo dos percursos. Defina “Clutter ao longo do percurso” (PATH_CLUTTER) como omit ou add.</translation>
  </message>
  <message>
   <location filename="../core/terrain/landscape.py" />
   <source>The paths cross {cols:,} × {rows:,} cells of the DEM, and the limit is {limit:,}. Choose a smaller radius or a coarser DEM.</source>
   <translation>Os percursos cruzam {cols:,} × {rows:,} células do MDE, e o limite é {limit:,}. Escolha um raio menor ou um MDE de menor resolução.</translation>
  </message>
  <message>
   <location filename="../core/terrain/sea_floor.py" />
   <source>Part of the DEM lies below sea level, and could be sea floor or dry land. It was taken as land. Set “Below sea level” (BELOW_SEA_LEVEL) to sea or to land.</source>
   <translation>Parte do MDE fica abaixo do nível do mar e pode ser fundo do mar ou terra firme. Ela foi tomada como terra. Defina “Abaixo do nível do mar” (BELOW_SEA_LEVEL) como sea ou land.</translation>
  </message>
  <message>
   <location filename="../core/terrain/summits.py" />
   <source>The terrain has no summit within {km:g} km.</source>
   <translation>O relevo não tem nenhum cume a até {km:g} km.</translation>
  </message>
  <message>
   <location filename="../gui/manual.py" />
   <source>Isofield manual</source>
   <translation>Manual do Isofield</translation>
  </message>
  <message>
   <location filename="../gui/manual.py" />
   <source>Back</source>
   <translation>Voltar</translation>
  </message>
  <message>
   <location filename="../gui/manual.py" />
   <source>Contents</source>
   <translation>Sumário</translation>
  </message>
  <message>
   <location filename="../gui/menu.py" />
   <source>Isofield planner</source>
   <translation>Planejador Isofield</translation>
  </message>
  <message>
   <location filename="../gui/panel/coordinates.py" />
   <source>“{text}” is no position. Type the latitude and then the longitude, such as -22.71, -43.55 or 22°42'36"S 43°33'W.</source>
   <translation>“{text}” não é uma posição. Digite a latitude e depois a longitude, como -22,71; -43,55 ou 22°42'36"S 43°33'O.</translation>
  </message>
  <message>
   <location filename="../gui/panel/data_page.py" />
   <source>Download around the masts: {data}</source>
   <translation>Baixar em torno das torres: {data}</translation>
  </message>
  <message>
   <location filename="../gui/panel/data_page.py" />
   <source>Radius</source>
   <translation>Raio</translation>
  </message>
  <message>
   <location filename="../gui/panel/data_page.py" />
   <source>Cell</source>
   <translation>Célula</translation>
  </message>
  <message>
   <location filename="../gui/panel/data_page.py" />
   <source>The service's: {model}</source>
   <translation>O do serviço: {model}</translation>
  </message>
  <message>
   <location filename="../gui/panel/data_page.py" />
   <source>A new layer</source>
   <translation>Uma nova camada</translation>
  </message>
  <message>
   <location filename="../gui/panel/dock.py" />
   <source>Data</source>
   <translation>Dados</translation>
  </message>
  <message>
   <location filename="../gui/panel/dock.py" />
   <source>Studies</source>
   <translation>Estudos</translation>
  </message>
  <message>
   <location filename="../gui/panel/dock.py" />
   <source>Help</source>
   <translation>Ajuda</translation>
  </message>
  <message>
   <location filename="../gui/panel/dock.py" />
   <source>Choose…</source>
   <translation>Escolha…</translation>
  </message>
  <message>
   <location filename="../gui/panel/figures.py" />
   <source>{field:.1f} dBµV/m: served, {margin:.1f} dB to spare</source>
   <translation>{field:.1f} dBµV/m: atendido, sobram {margin:.1f} dB</translation>
  </message>
  <message>
   <location filename="../gui/panel/figures.py" />
   <source>{field:.1f} dBµV/m: not served, {margin:.1f} dB short</source>
   <translation>{field:.1f} dBµV/m: não atendido, faltam {margin:.1f} dB</translation>
  </message>
  <message>
   <location filename="../gui/panel/figures.py" />
   <source>Download population</source>
   <translation>Baixar população</translation>
  </message>
  <message>
   <location filename="../gui/panel/figures.py" />
   <source>Or choose a raster of your own under Data.</source>
   <translation>Ou escolha um raster seu em Dados.</translation>
  </message>
  <message>
   <location filename="../gui/panel/figures.py" />
   <source>Pin</source>
   <translation>Fixar</translation>
  </message>
  <message>
   <location filename="../gui/panel/figures.py" />
   <source>Compare every later map with this one.</source>
   <translation>Compara os próximos mapas com este.</translation>
  </message>
  <message>
   <location filename="../gui/panel/figures.py" />
   <source>Keep</source>
   <translation>Guardar</translation>
  </message>
  <message>
   <location filename="../gui/panel/figures.py" />
   <source>Copy this state into ordinary layers.</source>
   <translation>Copia este estado para camadas comuns.</translation>
  </message>
  <message>
   <location filename="../gui/panel/figures.py" />
   <source>Install Numba for faster maps…</source>
   <translation>Instalar o Numba para acelerar os mapas…</translation>
  </message>
  <message>
   <location filename="../gui/panel/figures.py" />
   <source>Area served</source>
   <translation>Área atendida</translation>
  </message>
  <message>
   <location filename="../gui/panel/figures.py" />
   <source>People served</source>
   <translation>Pessoas atendidas</translation>
  </message>
  <message>
   <location filename="../gui/panel/figures.py" />
   <source>{area:,.1f} km²</source>
   <translation>{area:,.1f} km²</translation>
  </message>
  <message>
   <location filename="../gui/panel/figures.py" />
   <source>{count:,.0f}</source>
   <translation>{count:,.0f}</translation>
  </message>
  <message>
   <location filename="../gui/panel/figures.py" />
   <source>Point at the map to read the level.</source>
   <translation>Aponte no mapa para ler o nível.</translation>
  </message>
  <message>
   <location filename="../gui/panel/figures.py" />
   <source>{count:,.1f}</source>
   <translation>{count:,.1f}</translation>
  </message>
  <message>
   <location filename="../gui/panel/figures.py" />
   <source>{change} since the pin</source>
   <translation>{change} ante o fixado</translation>
  </message>
  <message>
   <location filename="../gui/panel/figures.py" />
   <source>As pinned</source>
   <translation>Igual ao fixado</translation>
  </message>
  <message>
   <location filename="../gui/panel/layers.py" />
   <source>Margin (live)</source>
   <translation>Margem (ao vivo)</translation>
  </message>
  <message>
   <location filename="../gui/panel/layers.py" />
   <source>Kept {number}: {area:,.1f} km²</source>
   <translation>Guardado {number}: {area:,.1f} km²</translation>
  </message>
  <message>
   <location filename="../gui/panel/layers.py" />
   <source>{name} (kept {number})</source>
   <translation>{name} (guardado {number})</translation>
  </message>
  <message>
   <location filename="../gui/panel/layers.py" />
   <source>World map</source>
   <translation>Mapa-múndi</translation>
  </message>
  <message>
   <location filename="../gui/panel/live_map.py" />
   <source>“{layer}” has more than {count} transmitters, too many for a live map. Filter the layer, or run “Service area” under Studies.</source>
   <translation>“{layer}” tem mais de {count} transmissores, demais para um mapa ao vivo. Filtre a camada, ou execute “Área de serviço” em Estudos.</translation>
  </message>
  <message>
   <location filename="../gui/panel/live_map.py" />
   <source>Mapping the service area</source>
   <translation>Mapeando a área de serviço</translation>
  </message>
  <message>
   <location filename="../gui/panel/mast_page.py" />
   <source>Add a transmitter</source>
   <translation>Acrescentar um transmissor</translation>
  </message>
  <message>
   <location filename="../gui/panel/mast_page.py" />
   <source>Drag a mast, or click a place for its path's profile</source>
   <translation>Arraste uma torre, ou clique em um local para ver o perfil do percurso</translation>
  </message>
  <message>
   <location filename="../gui/panel/mast_page.py" />
   <source>Snap to the nearest summit</source>
   <translation>Levar ao cume mais próximo</translation>
  </message>
  <message>
   <location filename="../gui/panel/mast_page.py" />
   <source>Edit every field</source>
   <translation>Editar todos os campos</translation>
  </message>
  <message>
   <location filename="../gui/panel/mast_page.py" />
   <source>Remove the transmitter</source>
   <translation>Remover o transmissor</translation>
  </message>
  <message>
   <location filename="../gui/panel/mast_page.py" />
   <source>Undo</source>
   <translation>Desfazer</translation>
  </message>
  <message>
   <location filename="../gui/panel/mast_page.py" />
   <source>Redo</source>
   <translation>Refazer</translation>
  </message>
  <message>
   <location filename="../gui/panel/mast_page.py" />
   <source>Latitude, longitude</source>
   <translation>Latitude; longitude</translation>
  </message>
  <message>
   <location filename="../gui/panel/mast_page.py" />
   <source>Effective radiated power, over a half-wave dipole.</source>
   <translation>Potência efetiva irradiada, em relação a um dipolo de meia onda.</translation>
  </message>
  <message>
   <location filename="../gui/panel/mast_page.py" />
   <source>Clockwise from true north.</source>
   <translation>No sentido horário, a partir do norte verdadeiro.</translation>
  </message>
  <message>
   <location filename="../gui/panel/mast_page.py" />
   <source>Mechanical, and positive downwards.</source>
   <translation>Mecânica, e positiva para baixo.</translation>
  </message>
  <message>
   <location filename="../gui/panel/mast_page.py" />
   <source>Mast</source>
   <translation>Torre</translation>
  </message>
  <message>
   <location filename="../gui/panel/mast_page.py" />
   <source>Position</source>
   <translation>Posição</translation>
  </message>
  <message>
   <location filename="../gui/panel/mast_page.py" />
   <source>ERP</source>
   <translation>ERP</translation>
  </message>
  <message>
   <location filename="../gui/panel/mast_page.py" />
   <source>Tilt</source>
   <translation>Tilt</translation>
  </message>
  <message>
   <location filename="../gui/panel/mast_page.py" />
   <source>Sector, {deg:g}° wide</source>
   <translation>Setorial, de {deg:g}°</translation>
  </message>
  <message>
   <location filename="../gui/panel/mast_page.py" />
   <source>The layer's own pattern</source>
   <translation>O diagrama da própria camada</translation>
  </message>
  <message>
   <location filename="../gui/panel/masts.py" />
   <source>Mast {number}</source>
   <translation>Torre {number}</translation>
  </message>
  <message>
   <location filename="../gui/panel/masts.py" />
   <source>Move a transmitter</source>
   <translation>Mover um transmissor</translation>
  </message>
  <message>
   <location filename="../gui/panel/masts.py" />
   <source>Change a transmitter</source>
   <translation>Alterar um transmissor</translation>
  </message>
  <message>
   <location filename="../gui/panel/masts.py" />
   <source>QGIS cannot make this change to “{layer}”. Export the layer as a GeoPackage, and choose that under Data.</source>
   <translation>O QGIS não consegue fazer esta alteração em “{layer}”. Exporte a camada como GeoPackage e escolha-a em Dados.</translation>
  </message>
  <message>
   <location filename="../gui/panel/notice.py" />
   <source>Cancel</source>
   <translation>Cancelar</translation>
  </message>
  <message>
   <location filename="../gui/panel/notice.py" />
   <source>Try the example</source>
   <translation>Experimentar o exemplo</translation>
  </message>
  <message>
   <location filename="../gui/panel/notice.py" />
   <source>Choose a service above. It says what field strength counts as served.</source>
   <translation>Escolha um serviço acima. Ele define a intensidade de campo que conta como atendimento.</translation>
  </message>
  <message>
   <location filename="../gui/panel/notice.py" />
   <source>Click on the map where the mast stands, or type its position and press Enter.</source>
   <translation>Clique no mapa onde fica a torre, ou digite a posição e tecle Enter.</translation>
  </message>
  <message>
   <location filename="../gui/panel/notice.py" />
   <source>The map needs terrain. Copernicus's is free, and needs no account.</source>
   <translation>O mapa precisa do relevo. O do Copernicus é gratuito e dispensa cadastro.</translation>
  </message>
  <message>
   <location filename="../gui/panel/notice.py" />
   <source>Tune to {mhz:g} MHz</source>
   <translation>Sintonizar em {mhz:g} MHz</translation>
  </message>
  <message>
   <location filename="../gui/panel/notice.py" />
   <source>Try again</source>
   <translation>Tentar de novo</translation>
  </message>
  <message>
   <location filename="../gui/panel/notice.py" />
   <source>Nearly the whole map is served. What lies beyond it is not counted.</source>
   <translation>Quase todo o mapa é atendido. O que fica além dele não é contado.</translation>
  </message>
  <message>
   <location filename="../gui/panel/notice.py" />
   <source>Raise the radius to {km:g} km</source>
   <translation>Aumentar o raio para {km:g} km</translation>
  </message>
  <message>
   <location filename="../gui/panel/notice.py" />
   <source>Download the terrain</source>
   <translation>Baixar o relevo</translation>
  </message>
  <message>
   <location filename="../gui/panel/notice.py" />
   <source>Use “{name}”</source>
   <translation>Usar “{name}”</translation>
  </message>
  <message>
   <location filename="../gui/panel/planner.py" />
   <source>Choose a service first.</source>
   <translation>Escolha primeiro um serviço.</translation>
  </message>
  <message>
   <location filename="../gui/panel/planner.py" />
   <source>Moved {distance:,.0f} m, to a summit {height:,.0f} m above sea level.</source>
   <translation>Deslocada {distance:,.0f} m, para um cume a {height:,.0f} m de altitude.</translation>
  </message>
  <message>
   <location filename="../gui/panel/planner.py" />
   <source>Looking for a summit</source>
   <translation>Procurando um cume</translation>
  </message>
  <message>
   <location filename="../gui/panel/planner.py" />
   <source>Downloading</source>
   <translation>Baixando</translation>
  </message>
  <message>
   <location filename="../gui/panel/planner.py" />
   <source>The layers are in the group “{name}”.</source>
   <translation>As camadas estão no grupo “{name}”.</translation>
  </message>
  <message>
   <location filename="../gui/panel/planner.py" />
   <source>Keeping the map</source>
   <translation>Guardando o mapa</translation>
  </message>
  <message>
   <location filename="../gui/panel/profile_dock.py" />
   <source>Link budget…</source>
   <translation>Balanço do enlace…</translation>
  </message>
  <message>
   <location filename="../gui/panel/profile_dock.py" />
   <source>{km:.1f} km from “{name}”, at {azimuth:.0f}°.</source>
   <translation>A {km:.1f} km de “{name}”, no azimute {azimuth:.0f}°.</translation>
  </message>
  <message>
   <location filename="../gui/panel/studies_page.py" />
   <source>Each opens filled in from the panel.</source>
   <translation>Cada um abre preenchido pelo painel.</translation>
  </message>
  <message>
   <location filename="../gui/panel/studies_page.py" />
   <source>Press Keep, make a change, and compare the two maps.</source>
   <translation>Clique em Guardar, faça uma alteração e compare os dois mapas.</translation>
  </message>
  <message>
   <location filename="../gui/panel/tasks.py" />
   <source>Stopped before it was finished.</source>
   <translation>Interrompido antes do fim.</translation>
  </message>
  <message>
   <location filename="../gui/panel/tasks.py" />
   <source>It failed: {reason}. QGIS's log has the details.</source>
   <translation>Falhou: {reason}. O registro do QGIS tem os detalhes.</translation>
  </message>
  <message>
   <location filename="../gui/panel/widgets.py" />
   <source>From a file…</source>
   <translation>De um arquivo…</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>Plan a network</source>
   <translation>Planejar uma rede</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>Sites transmitters in a region, predicts their coverage, combines them as a single-frequency network, and measures who is served after self-interference.</source>
   <translation>Posiciona transmissores em uma região, prediz a cobertura deles, combina-os em uma rede de frequência única e mede quem é atendido após a autointerferência.</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>Verify a licence</source>
   <translation>Verificar uma licença</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>Draws each transmitter's protected contour with its table of radials, and measures the area and population inside it that are covered over the real terrain.</source>
   <translation>Traça o contorno protegido de cada transmissor, com a sua tabela de radiais, e mede a área e a população que, dentro dele, são cobertas considerando o relevo real.</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>Time for the protected contour (%)</source>
   <translation>Tempo para o contorno protegido (%)</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>Time for the map (%)</source>
   <translation>Tempo para o mapa (%)</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>Apply for a licence</source>
   <translation>Solicitar uma licença</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>Imports the existing stations, draws a proposal's protected contour, studies the interference that it causes, and exports its coverage map.</source>
   <translation>Importa as estações existentes, traça o contorno protegido de uma proposta, estuda a interferência que ela causa e exporta seu mapa de cobertura.</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>List of the existing stations</source>
   <translation>Lista das estações existentes</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>Map from a drive test</source>
   <translation>Mapa a partir de um drive test</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>Imports a drive test at the transmitters' frequency, calibrates the best model to it, and maps each transmitter's field with the calibrated model.</source>
   <translation>Importa um drive test na frequência dos transmissores, calibra com ele o melhor modelo e mapeia o campo de cada transmissor com o modelo calibrado.</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>Antenna height of the drive test (m)</source>
   <translation>Altura da antena nas medições (m)</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>Receiver's floor (dBµV/m)</source>
   <translation>Piso do receptor (dBµV/m)</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>Antenna height of the map (m)</source>
   <translation>Altura da antena no mapa (m)</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>Calibrate and map</source>
   <translation>Calibrar e mapear</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>Imports a drive test, tunes P.1546 to it, predicts with the tuned model, kriges the measurements with that prediction as the drift, and measures the covered area.</source>
   <translation>Importa um drive test, calibra a P.1546 com ele, prediz com o modelo calibrado, faz a krigagem das medições com essa predição como deriva e mede a área coberta.</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>Report on the tuning</source>
   <translation>Relatório do ajuste</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>Report on the kriging</source>
   <translation>Relatório da krigagem</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>Study localization</source>
   <translation>Estudar a localização</translation>
  </message>
  <message>
   <location filename="../processing_provider/recipes.py" />
   <source>Builds a network's fingerprint database, simulates noisy receivers at known places, locates them, and reports the errors.</source>
   <translation>Constrói o banco de assinaturas de uma rede, simula receptores com ruído em locais conhecidos, localiza-os e informa os erros.</translation>
  </message>
  <message>
   <location filename="../processing_provider/workflow.py" />
   <source>Cancelled. The remaining steps were not run.</source>
   <translation>Cancelado. As etapas restantes não foram executadas.</translation>
  </message>
  <message>
   <location filename="../processing_provider/workflow.py" />
   <source>To change its steps, open a copy of this file in the Model Designer:</source>
   <translation>Para alterar as etapas, abra uma cópia deste arquivo no Modelador:</translation>
  </message>
 </context>
</TS>
